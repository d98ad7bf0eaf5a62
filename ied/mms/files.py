"""File services: reading and listing, inside one folder."""

import logging
import os
from pathlib import Path
from typing import Any

from ied.errors import InputError
from ied.mms.library import ffi
from ied.mms.native import lib

log = logging.getLogger(__name__)

_LIST, _OPEN = 0, 1
_ALLOWED, _DENIED, _ABSENT = 0, 96, 97
_PATH_LENGTH = 250  # the library's buffers hold 256 bytes


class Files:
    def __init__(self, server: Any, folder: Path) -> None:
        self._root = folder.resolve()
        if len(bytes(self._root)) > _PATH_LENGTH:
            raise InputError(f"{folder}: the path is longer than {_PATH_LENGTH} bytes: choose a shorter one")
        self._handler = ffi.callback("ServerFileAccess", self._access, error=_DENIED)
        lib.IedServer_setFilestoreBasepath(server, bytes(self._root) + b"/")
        lib.MmsServer_installFileAccessHandler(lib.IedServer_getMmsServer(server), self._handler, ffi.NULL)

    def _access(self, _: Any, _client: Any, service: int, name: Any, _other: Any) -> int:
        if service not in (_LIST, _OPEN):
            return _DENIED
        wanted = os.fsdecode(ffi.string(name)) if name else ""
        path = self._root / wanted.lstrip("/")  # to a client, the folder is the root
        if ".." in path.parts or "\\" in wanted or not self._is_inside(path):
            return _DENIED
        if os.path.isfile(path):
            return _ALLOWED
        if service == _OPEN or not os.path.isdir(path):
            return _ABSENT
        # The library lists the whole tree, and follows links as it goes.
        for entry in path.rglob("*"):
            if not self._is_inside(entry) or (entry.is_symlink() and not os.path.isfile(entry)):
                log.warning("%s: MMS lists no folder with such a link or so long a name: remove it", entry)
                return _DENIED
        return _ALLOWED

    def _is_inside(self, path: Path) -> bool:
        short = len(bytes(path)) - len(bytes(self._root)) <= _PATH_LENGTH
        return short and Path(os.path.realpath(path)).is_relative_to(self._root)
