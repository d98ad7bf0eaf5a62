"""One MMS association with an IED.

Any thread may call, but only one request is open at a time, because some IEDs allow no more. Types come from the IED
and not from its SCL file, so a stale file cannot put a value under the wrong name.
"""

import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from ied.mms.client_data import Name, named
from ied.mms.library import ffi, load, text
from processbus import ber
from scl.model import Value

TIMEOUT_MS = 5000
MAX_LEAVES = 20_000  # of one variable
MAX_FILES = 10_000

_ARRAY, _STRUCTURE = 0, 1
_FATAL = {1: "the connection was refused", 2: "the connection was lost", 3: "no answer in time"}
_ERRORS = {81: "no such object", 83: "access denied", 85: "invalid value", 86: "in use", 97: "no such file"}

Listener = Callable[[str, bytes], None]  # a variable's name, or RPT, and the content of its value


class Lost(Exception):
    """The association has ended, or never began."""


class Refused(Exception):
    """The IED answered a request with an error."""


class File(NamedTuple):
    name: str
    size: int
    modified: int  # UTC milliseconds


class Connection:
    """`listeners` are called on the library's thread, and must not make requests."""

    def __init__(self, host: str, port: int) -> None:
        self.listeners: list[Listener] = []
        self._lib = lib = load("client.h")
        self._lock = threading.Lock()
        self._layouts: dict[Name, list[str]] = {}
        self._handler = ffi.callback("ClientReport", self._unconfirmed)
        self._handle = lib.MmsConnection_create()
        lib.MmsConnection_setConnectTimeout(self._handle, TIMEOUT_MS)
        lib.MmsConnection_setRequestTimeout(self._handle, TIMEOUT_MS)
        lib.MmsConnection_setInformationReportHandler(self._handle, self._handler, ffi.NULL)
        if not lib.MmsConnection_connect(self._handle, ffi.new("int *"), host.encode(), port):
            self.close()
            raise Lost("cannot connect")

    def close(self) -> None:
        """No listener is called after this returns."""
        with self._lock:
            if self._handle:
                self._lib.MmsConnection_destroy(self._handle)
                self._handle = None

    def read(self, name: Name) -> tuple[int, bytes]:
        """The tag and content of a variable's value."""
        return self._take(self._call("readVariable", *_encoded(name), wanted=True))

    def values(self, name: Name, prefix: str = "") -> dict[str, Value | None]:
        """The leaves of a variable, each under `prefix` and its path."""
        return named([prefix + path for path in self.layout(name)], *self.read(name))

    def write(self, name: Name, element: bytes) -> None:
        value = self._lib.MmsValue_decodeMmsData(element, 0, len(element), ffi.NULL)
        if not value:
            raise ValueError(f"not MMS Data: {element.hex()}")
        try:
            self._call("writeVariable", *_encoded(name), value)
        finally:
            self._lib.MmsValue_delete(value)

    def layout(self, name: Name) -> list[str]:
        """The paths of a variable's leaves, such as `.mag.f`. A basic variable has the empty path."""
        if name not in self._layouts:
            kind = self._call("getVariableAccessAttributes", *_encoded(name), wanted=True)
            try:
                self._layouts[name] = self._paths(kind)
            finally:
                self._lib.MmsVariableSpecification_destroy(kind)
        return self._layouts[name]

    def members(self, data_set: Name) -> list[Name | None]:
        """None stands for an array's element, which this client does not follow."""
        lib, members = self._lib, []
        link = head = self._call("readNamedVariableListDirectory", *_encoded(data_set), ffi.NULL, wanted=True)
        while link := lib.LinkedList_getNext(link):
            member = ffi.cast("ClientMember *", lib.LinkedList_getData(link))
            members.append(Name(text(member.domain), text(member.item)) if member.index < 0 else None)
            lib.MmsVariableAccessSpecification_destroy(member)
        lib.LinkedList_destroyStatic(head)
        return members

    def files(self, folder: str) -> list[File]:
        found: list[File] = []

        def add(_: Any, name: Any, size: int, modified: int) -> None:
            found.append(File(ffi.string(name).decode("latin-1"), size, modified))

        handler, where = ffi.callback("ClientFileEntry", add), folder.encode("latin-1") or ffi.NULL
        while len(found) < MAX_FILES:
            count, after = len(found), found[-1].name.encode("latin-1") if found else ffi.NULL
            if not self._call("getFileDirectory", where, after, handler, ffi.NULL) or len(found) == count:
                break
        return found

    def download(self, name: str) -> Iterator[bytes]:
        """A file's content, one request for each piece."""
        pieces: list[bytes] = []
        handler = ffi.callback("ClientFileData", lambda _, file, data, size: pieces.append(ffi.buffer(data, size)[:]))
        file = self._call("fileOpen", name.encode("latin-1"), 0, ffi.new("uint32_t *"), ffi.new("uint64_t *"))
        try:
            more = True
            while more:
                more = self._call("fileRead", file, handler, ffi.NULL)
                yield pieces.pop() if pieces else b""
        finally:
            with suppress(Lost, Refused):
                self._call("fileClose", file)

    def _call(self, service: str, *arguments: Any, wanted: bool = False) -> Any:
        error = ffi.new("int *")
        with self._lock:
            if not self._handle:
                raise Lost("the connection is closed")
            result = getattr(self._lib, f"MmsConnection_{service}")(self._handle, error, *arguments)
        if error[0] in _FATAL:
            raise Lost(_FATAL[error[0]])
        if error[0] or (wanted and not result):
            raise Refused(_ERRORS.get(error[0], f"MMS error {error[0]}"))
        return result

    def _take(self, value: Any) -> tuple[int, bytes]:
        """Frees the value. Crossing into C once for all of it is far cheaper than once for each leaf."""
        buffer = ffi.new("uint8_t[]", self._lib.MmsValue_encodeMmsData(value, ffi.NULL, 0, False) + 8)
        size = self._lib.MmsValue_encodeMmsData(value, buffer, 0, True)
        self._lib.MmsValue_delete(value)
        return next(ber.elements(ffi.buffer(buffer, size)[:]), (0x80, b""))

    def _unconfirmed(self, _: Any, domain: Any, name: Any, value: Any, is_list: bool) -> None:
        if value:
            content = self._take(value)[1]
            for listener in tuple(self.listeners):
                listener(f"{text(domain)}/{text(name)}" if domain else text(name), content)

    def _paths(self, kind: Any) -> list[str]:
        lib = self._lib
        form = lib.MmsVariableSpecification_getType(kind)
        if form not in (_ARRAY, _STRUCTURE):
            return [""]
        indexes = range(lib.MmsVariableSpecification_getSize(kind))
        if form == _ARRAY:
            inner = self._paths(lib.MmsVariableSpecification_getArrayElementSpecification(kind))
            if len(indexes) * max(len(inner), 1) > MAX_LEAVES:
                raise Refused(f"an array has more than {MAX_LEAVES} values")
            return [f"({i}){path}" for i in indexes for path in inner]
        children = [lib.MmsVariableSpecification_getChildSpecificationByIndex(kind, i) for i in indexes]
        names = [text(lib.MmsVariableSpecification_getName(child)) for child in children]
        return [f".{name}{path}" for name, child in zip(names, children, strict=True) for path in self._paths(child)]


def _encoded(name: Name) -> tuple[bytes, bytes]:
    return name.domain.encode(), name.item.encode()
