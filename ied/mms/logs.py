"""A log's entries, in SQLite: in memory, or in a file that a kill leaves whole."""

import sqlite3
from itertools import groupby
from pathlib import Path
from typing import Any

from ied.errors import InputError
from ied.mms.library import ffi

ENTRIES = 10_000

_VERSION = 1
_SCHEMA = f"""
    BEGIN;
    CREATE TABLE entry (id INTEGER PRIMARY KEY AUTOINCREMENT, ms INTEGER NOT NULL);
    CREATE TABLE datum (entry INTEGER NOT NULL, ref BLOB NOT NULL, value BLOB NOT NULL, reason INTEGER NOT NULL);
    CREATE INDEX by_entry ON datum (entry);
    PRAGMA user_version = {_VERSION};
    COMMIT;
"""
# Logs are seldom read, so a small cache does, and memory stays level.
_TUNING = "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA cache_size = 32;"
_LARGEST = 2**63 - 1


class Log:
    """`storage` is for libiec61850, which gives each value in its MMS encoding."""

    def __init__(self, ref: str, folder: Path | None) -> None:
        self._db = _open(folder / f"{ref.replace('/', '.').replace('$', '.')}.sqlite" if folder else None)
        self._handlers = {
            "addEntry": ffi.callback("ServerLogAdd", self._add, error=0),
            "addEntryData": ffi.callback("ServerLogAddData", self._add_datum, error=False),
            "getEntries": ffi.callback("ServerLogQuery", self._between, error=False),
            "getEntriesAfter": ffi.callback("ServerLogQuery", self._after, error=False),
            "getOldestAndNewestEntries": ffi.callback("ServerLogEnds", self._ends, error=False),
        }
        self.storage = ffi.new("ServerLog *", self._handlers)

    def commit(self) -> None:
        if self._db.in_transaction:
            self._db.commit()

    def close(self) -> None:
        self._db.close()

    def _add(self, _: Any, ms: int) -> int:
        entry = self._db.execute("INSERT INTO entry (ms) VALUES (?)", (ms,)).lastrowid or 0
        if entry > ENTRIES:
            self._db.execute("DELETE FROM entry WHERE id <= ?", (entry - ENTRIES,))
            self._db.execute("DELETE FROM datum WHERE entry <= ?", (entry - ENTRIES,))
        return entry

    def _add_datum(self, _: Any, entry: int, ref: Any, value: Any, size: int, reason: int) -> bool:
        row = entry, ffi.string(ref), ffi.buffer(value, size)[:], reason
        self._db.execute("INSERT INTO datum VALUES (?, ?, ?, ?)", row)
        return True

    def _between(self, _: Any, start: int, end: int, *receiver: Any) -> bool:
        return self._send("ms BETWEEN ? AND ?", (min(start, _LARGEST), min(end, _LARGEST)), *receiver)

    def _after(self, _: Any, _start: int, entry: int, *receiver: Any) -> bool:
        return self._send("id > ?", (min(entry, _LARGEST),), *receiver)

    def _send(self, where: str, limits: tuple[int, ...], on_entry: Any, on_datum: Any, context: Any) -> bool:
        """A callback answers False when the response is full."""
        rows = self._db.execute(
            f"SELECT ms, id, ref, value, reason FROM entry JOIN datum ON entry = id WHERE {where}"
            " ORDER BY id, datum.rowid",
            limits,
        )
        for (ms, entry), data in groupby(rows, lambda row: row[:2]):
            if not on_entry(context, ms, entry, True):
                return True
            if not all(on_datum(context, ref, value, len(value), reason, True) for *_, ref, value, reason in data):
                return True
            on_datum(context, ffi.NULL, ffi.NULL, 0, 0, False)
        on_entry(context, 0, 0, False)
        return True

    def _ends(self, _: Any, new_id: Any, new_ms: Any, old_id: Any, old_ms: Any) -> bool:
        for entry, ms, order in ((new_id, new_ms, "DESC"), (old_id, old_ms, "ASC")):
            row = self._db.execute(f"SELECT id, ms FROM entry ORDER BY id {order} LIMIT 1").fetchone()
            entry[0], ms[0] = row or (0, 0)
        return row is not None


def _open(path: Path | None) -> sqlite3.Connection:
    try:
        if path:
            path.parent.mkdir(parents=True, exist_ok=True)
        db = sqlite3.connect(path or ":memory:", check_same_thread=False)
        version = db.execute("PRAGMA user_version").fetchone()[0]
        if version not in (0, _VERSION):
            db.close()
            raise InputError(f"{path}: the log has format {version}, not {_VERSION}: move it away, or upgrade Softbay")
        db.executescript(_TUNING + ("" if version else _SCHEMA))
    except (OSError, sqlite3.Error) as error:
        raise InputError(f"{path}: cannot keep a log here ({error}): move it away, or choose another folder") from None
    return db
