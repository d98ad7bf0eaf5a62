"""A bus between the processes of one user, which needs no privileges and touches no network.

Each member reads one named pipe in a private folder, and senders write to every other member's pipe. A write of up
to PIPE_BUF is all or nothing, so records never interleave and there is no lock for a stalled member to hold.
A joining member rewrites the shared `roster` word, which makes senders list the folder again.
"""

import contextlib
import errno
import fcntl
import hashlib
import mmap
import os
import select
import stat
import struct
import time
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from processbus.batch import Batch
from processbus.errors import PortError
from processbus.ethernet import MAX_FRAME
from processbus.port import Port

_RECORD = struct.Struct("<Hq")  # a frame's length and time; or 0 and the number of frames that did not fit
_PIPE_SIZES = (1 << 22, 1 << 20, 1 << 18)  # Linux lets an ordinary user have the second
_SHORTEST = 14


@dataclass(slots=True)
class _Member:
    pipe: int
    lost: int = 0


class LocalPort(Port):
    """A member of the bus named `bus`, or by the variable SOFTBAY_BUS, or "default"."""

    def __init__(self, bus: str | None = None) -> None:
        from processbus.kernels import index_records

        self.bus = bus or os.environ.get("SOFTBAY_BUS") or "default"
        self.mac = (b"\x02" + os.urandom(5)).hex(":")
        self._prefix = hashlib.sha256(os.fsencode(self.bus)).hexdigest()[:24]
        self._name = f"{self._prefix}-{self.mac}"
        self._members: dict[str, _Member] = {}
        self._listed = b""
        self._index = index_records
        self._batch = Batch(_PIPE_SIZES[0] // (_RECORD.size + _SHORTEST), _PIPE_SIZES[0])
        index_records(self._batch.data, 0, self._batch.table)  # compile before frames wait for it
        try:
            self._join()
        except OSError as error:
            raise PortError(f"cannot join the local bus: {error}; mend that, or name an interface") from None

    def _join(self) -> None:
        self._folder = _private_folder()
        with open(self._folder / "roster", "a+b") as roster:
            roster.truncate(8)
            self._roster = mmap.mmap(roster.fileno(), 8)
        hidden = self._folder / f".{self._name}"  # under its real name, a pipe without a reader is swept away
        os.mkfifo(hidden, 0o600)
        self._pipe = open(os.open(hidden, os.O_RDWR | os.O_NONBLOCK), "rb", buffering=0)  # noqa: SIM115
        for size in _PIPE_SIZES:
            with contextlib.suppress(OSError):
                fcntl.fcntl(self._pipe, fcntl.F_SETPIPE_SZ, size)
                break
        hidden.rename(self._folder / self._name)
        self._roster[:] = os.urandom(8)
        for path in self._folder.glob("[!.]*-*"):  # sweep up after killed members of any bus
            if (pipe := _open_or_sweep(path)) is not None:
                os.close(pipe)

    def _list_members(self) -> None:
        listed = self._roster[:]
        for name in os.listdir(self._folder):
            if name.startswith(self._prefix) and name != self._name and name not in self._members:
                pipe = _open_or_sweep(self._folder / name)
                if pipe is not None:
                    self._members[name] = _Member(pipe)
        self._listed = listed

    def send(self, frame: bytes) -> None:
        self.send_many((frame,))

    def send_many(self, frames: Iterable[bytes]) -> None:
        if self._roster[:] != self._listed:
            with contextlib.suppress(OSError):  # out of descriptors: serve the known members, and try again next time
                self._list_members()
        now, records, count = time.time_ns(), b"", 0
        for frame in frames:
            if not _SHORTEST <= len(frame) <= MAX_FRAME:
                self.unsent += 1
                continue
            if len(records) + len(frame) > select.PIPE_BUF - 2 * _RECORD.size:
                self._write(records, count)
                records, count = b"", 0
            records += _RECORD.pack(len(frame), now) + frame
            count += 1
        if count:
            self._write(records, count)

    def _write(self, records: bytes, count: int) -> None:
        for name, member in list(self._members.items()):
            try:
                os.write(member.pipe, _RECORD.pack(0, member.lost) + records if member.lost else records)
                member.lost = 0
            except BlockingIOError:
                member.lost += count
            except BrokenPipeError:
                os.close(self._members.pop(name).pipe)
                (self._folder / name).unlink(missing_ok=True)

    def receive(self) -> Batch:
        batch = self._batch
        batch.count, lost = self._index(batch.data, self._pipe.readinto(batch.data.data) or 0, batch.table)
        self._overrun += lost
        return batch

    def filenos(self) -> list[int]:
        return [self._pipe.fileno()]

    def close(self) -> None:
        (self._folder / self._name).unlink(missing_ok=True)
        self._pipe.close()
        self._roster.close()
        while self._members:
            os.close(self._members.popitem()[1].pipe)


def _open_or_sweep(path: Path) -> int | None:
    """A member's pipe for writing. One that nobody reads is removed."""
    try:
        return os.open(path, os.O_WRONLY | os.O_NONBLOCK)
    except OSError as error:
        if error.errno not in (errno.ENXIO, errno.ENOENT):
            raise
        path.unlink(missing_ok=True)
        return None


def _private_folder() -> Path:
    # Not TMPDIR or XDG_RUNTIME_DIR: they differ between one user's processes.
    folder = Path("/dev/shm" if os.access("/dev/shm", os.W_OK) else "/tmp", f"softbay-bus-{_real_user()}")
    folder.mkdir(0o700, exist_ok=True)
    found = folder.lstat()
    if not stat.S_ISDIR(found.st_mode) or found.st_uid != os.geteuid() or found.st_mode & 0o077:
        raise PortError(f"the local bus's folder {folder} is not private to this user: remove it")
    return folder


def _real_user() -> int:
    """The user's number outside any user namespace, inside which everyone may be root."""
    user = os.geteuid()
    with contextlib.suppress(OSError):
        for line in Path("/proc/self/uid_map").read_text().splitlines():
            inside, outside, count = map(int, line.split())
            if inside <= user < inside + count:
                return outside + user - inside
    return user
