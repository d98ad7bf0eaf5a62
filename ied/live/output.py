"""Printing that never waits. A pipe that nobody reads, or a paused terminal, must not hold up a relay."""

import logging
import select
import sys
from collections import Counter
from contextlib import suppress
from typing import TextIO

_dropped = Counter[TextIO]()


def say(line: str, file: TextIO | None = None) -> None:
    """A line that cannot be written now is dropped, and the next that can says so."""
    file = file or sys.stdout
    _dropped[file] += 1
    with suppress(OSError):  # a closed pipe or a full disk
        if _has_room(file):
            note = f"{_dropped[file] - 1} lines were dropped: this output was blocked\n" * (_dropped[file] > 1)
            file.write(f"{note}{line[:900]}\n")  # a pipe with room takes 4096 bytes
            file.flush()
            del _dropped[file]


class Handler(logging.Handler):
    """For the libraries' logs. A message that repeats the last, as under a full disk, is left out for a minute."""

    _last, _time = "", 0.0

    def emit(self, record: logging.LogRecord) -> None:
        if (line := self.format(record)) != self._last or abs(record.created - self._time) > 60:
            self._last, self._time = line, record.created
            say(line, sys.stderr)


def _has_room(file: TextIO) -> bool:
    try:
        return bool(select.select([], [file], [], 0)[1])
    except ValueError:  # it has no descriptor
        return True
