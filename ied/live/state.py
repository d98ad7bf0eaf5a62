"""The folder of `--state`: edited settings, the event log, the MMS logs and the records.

The settings file is replaced whole, so a kill leaves the old one or the new. The event log is only appended to, and a
torn line is passed over.
"""

import fcntl
import json
import os
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from ied.device.narration import narrate
from ied.errors import InputError
from ied.files import remove_drafts, save
from ied.live.output import say
from ied.messages import Edit, Event, Notice

SETTINGS, EVENTS, OLDER_EVENTS, LOGS, RECORDS = "settings.json", "events.jsonl", "events.1.jsonl", "logs", "records"
MAX_SETTINGS = 20_000_000  # bytes
MAX_EVENTS = 2_000_000  # bytes in each of the two files


class _Stored(BaseModel):
    version: Literal[1]
    settings: list[Edit]


@dataclass(frozen=True, slots=True)
class Entry:
    time: int
    ied: str
    text: str
    alarm: bool


@contextmanager
def claim(folder: Path) -> Iterator[None]:
    """Make the folder, and keep other runs out of it. The lock ends with the process, however that ends."""
    try:
        for part in (LOGS, RECORDS):
            (folder / part).mkdir(parents=True, exist_ok=True)
        lock = (folder / "lock").open("a")
    except OSError as error:
        raise InputError(f"--state {folder}: {error.strerror}; name a folder that you can write to") from None
    with lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"--state {folder}: another run uses it; stop that one, or name another folder") from None
        remove_drafts(folder)
        yield


def edits(folder: Path) -> list[Edit]:
    path = folder / SETTINGS
    try:
        if path.stat().st_size > MAX_SETTINGS:
            raise InputError(f"{path}: larger than the limit of {MAX_SETTINGS // 10**6} MB")
        return _Stored.model_validate(json.loads(path.read_bytes())).settings
    except FileNotFoundError:
        return []
    except (ValueError, RecursionError) as error:
        later = isinstance(error, ValidationError) and error.errors()[0]["loc"] == ("version",)
        cause = "this release reads only version 1" if later else "it is damaged"
        raise InputError(f"{path}: {cause}; mend it, or move it away to start from the file's settings") from None


def history(folder: Path) -> list[Entry]:
    """The event log, oldest first."""
    found = []
    for name in (OLDER_EVENTS, EVENTS):
        with suppress(FileNotFoundError), (folder / name).open("rb") as file:
            for line in file:
                with suppress(ValueError, TypeError):
                    fields: dict[str, Any] = dict(json.loads(line))
                    if fields.pop("version", None) == 1:
                        found.append(Entry(**fields))
    return found


class Keeper:
    """Writes the folder. While the disk takes nothing, it says so once, and keeps trying."""

    words = ""

    def __init__(self, folder: Path) -> None:
        self._folder, self._lock = folder, threading.Lock()
        # Those that no longer fit stay too: the user may go back to the earlier file.
        self._edits = self._saved = {(e.ied, e.ref, e.group): e for e in edits(folder)}
        self._lines: list[bytes] = []
        self._failing: set[str] = set()

    def keep(self, news: Sequence[Edit]) -> None:
        with self._lock:
            merged = self._edits | {(e.ied, e.ref, e.group): e for e in news if not isinstance(e.value, bytes)}
            self._edits = {place: edit for place, edit in merged.items() if edit.value != edit.was}
            if self._edits != self._saved:
                with self._writing(SETTINGS) as path:
                    content = {"version": 1, "settings": [asdict(edit) for edit in self._edits.values()]}
                    save({path: json.dumps(content, indent=1).encode()})
                    self._saved = self._edits
                    os.fsync(folder := os.open(self._folder, os.O_RDONLY))
                    os.close(folder)

    def handle(self, events: Sequence[Event]) -> None:
        if SETTINGS in self._failing:
            self.keep(())
        for event, text in narrate(events):
            entry = Entry(event.time, event.ied, text, isinstance(event, Notice) and event.alarm)
            self._lines.append(json.dumps({"version": 1, **asdict(entry)}).encode() + b"\n")
        del self._lines[:-10_000]
        if self._lines:
            with self._writing(EVENTS) as path:
                self._append(path)

    def _append(self, path: Path) -> None:
        if path.exists() and path.stat().st_size > MAX_EVENTS:
            path.replace(self._folder / OLDER_EVENTS)
        with path.open("ab+", buffering=0) as file:
            size = file.tell()
            torn = size > 0 and os.pread(file.fileno(), 1, size - 1) != b"\n"
            data = b"\n" * torn + b"".join(self._lines)
            if file.write(data) < len(data):
                file.truncate(size)
                raise OSError(0, "No space left on device")
        self._lines.clear()

    @contextmanager
    def _writing(self, name: str) -> Iterator[Path]:
        path, words = self._folder / name, ""
        try:
            yield path
            words = f"{path} is up to date again" * (name in self._failing)
            self._failing.discard(name)
        except OSError as error:
            words = f"ALARM {path}: {error.strerror}; changes hold, but are not kept" * (name not in self._failing)
            self._failing.add(name)
        if words:
            say(words, sys.stderr)
