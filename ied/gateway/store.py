"""The gateway's memory on disk: a queue of events for each protocol, and where each IED's reports stopped.

Events and the report entry that brought them are written in one transaction. After a crash, an event is therefore
either in the queues or still to come from the IED.

Events wait whenever the caller waits for the disk, which SQLite does only at a checkpoint. So checkpoints are rare,
and a thread flushes the log between them, which leaves them little to wait for.
"""

import os
import sqlite3
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from ied.errors import InputError
from ied.gateway.points import Event, Point, Sample

VERSION = 1
FLUSH_SECONDS = 0.5
SCHEMA = f"""
PRAGMA page_size = 1024;  -- an event rewrites a few whole pages
PRAGMA journal_mode = WAL;
PRAGMA synchronous = NORMAL;
PRAGMA wal_autocheckpoint = 32768;
CREATE TABLE IF NOT EXISTS events (
    queue TEXT, id INTEGER, point TEXT, value REAL, quality INTEGER, time INTEGER, PRIMARY KEY (queue, id)
) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS latest (point TEXT PRIMARY KEY, value REAL, quality INTEGER, time INTEGER) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS entries (ied TEXT, block TEXT, entry BLOB, PRIMARY KEY (ied, block)) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS gaps (queue TEXT PRIMARY KEY, count INTEGER) WITHOUT ROWID;
PRAGMA user_version = {VERSION};
"""


class Store:
    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        path = folder / "events.sqlite"
        try:
            self.db = sqlite3.connect(path, timeout=0)
            self.db.execute("PRAGMA locking_mode = EXCLUSIVE")
            if self.db.execute("PRAGMA user_version").fetchone()[0] > VERSION:
                raise InputError(f"{path}: written by a later release; upgrade Softbay, or choose another `state`")
            self.db.executescript(SCHEMA)
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise InputError(f"{folder}: another gateway is using this folder; choose another `state`") from None
            if error.sqlite_errorcode != sqlite3.SQLITE_NOTADB:
                raise  # such as a full disk: the file may hold events, and must stay
            raise InputError(f"{path}: {error}; move the file away, or choose another `state`") from None
        self._closed = threading.Event()
        threading.Thread(target=self._flush, args=(Path(f"{path}-wal"),), name="flush", daemon=True).start()

    def latest(self) -> dict[str, Sample]:
        return {name: Sample(*sample) for name, *sample in self.db.execute("SELECT * FROM latest")}

    def remember(self, events: Iterable[Event]) -> None:
        self.db.executemany("REPLACE INTO latest VALUES (?, ?, ?, ?)", [(p.name, *sample) for p, sample in events])

    def entries(self, ied: str) -> dict[str, bytes]:
        return dict(self.db.execute("SELECT block, entry FROM entries WHERE ied = ? AND length(entry)", (ied,)))

    def advance(self, ied: str, block: str, entry: bytes) -> None:
        self.db.execute("REPLACE INTO entries VALUES (?, ?, ?)", (ied, block, entry))

    def close(self) -> None:
        self._closed.set()
        self.db.close()

    def _flush(self, log: Path) -> None:
        while not self._closed.wait(FLUSH_SECONDS):
            with suppress(OSError), log.open("rb") as file:  # SQLite meets the same error, and reports it
                os.fdatasync(file)


class Queue:
    """Events that one protocol's master has not acknowledged. The caller commits `append` and `mark_gap`."""

    def __init__(self, store: Store, name: str, points: Iterable[Point], limit: int) -> None:
        self._db, self._name, self._limit = store.db, name, limit
        self.points = {point.name: point for point in points}
        self.wake: Callable[[], None] = lambda: None
        with self._db:
            for (point,) in self._run("SELECT DISTINCT point FROM events WHERE queue = ?").fetchall():
                if point not in self.points:  # it has left the map
                    self._run("DELETE FROM events WHERE queue = ? AND point = ?", point)
        self.size, self.last = self._run("SELECT count(*), ifnull(max(id), 0) FROM events WHERE queue = ?").fetchone()
        # How often events were lost without the master having acknowledged the news.
        self.gaps: int = self._run("SELECT ifnull(max(count), 0) FROM gaps WHERE queue = ?").fetchone()[0]

    def append(self, events: Iterable[Event]) -> None:
        mine = [(point.name, *sample) for point, sample in events if point.name in self.points]
        rows = [(self._name, number, *event) for number, event in enumerate(mine, self.last + 1)]
        self._db.executemany("INSERT INTO events VALUES (?, ?, ?, ?, ?, ?)", rows)
        self.last += len(rows)
        self.size += len(rows)
        if self.size > self._limit:
            oldest = "SELECT id FROM events WHERE queue = ?1 ORDER BY id LIMIT ?2"
            self._run(f"DELETE FROM events WHERE queue = ?1 AND id IN ({oldest})", self.size - self._limit)
            self.size = self._limit
            self.mark_gap()

    def mark_gap(self, count: int = 1) -> None:
        self.gaps += count
        self._run("REPLACE INTO gaps VALUES (?, ?)", self.gaps)

    def read(self, after: int, until: int, most: int) -> list[tuple[int, Point, Sample]]:
        if after >= until or not self.size:
            return []
        query = "SELECT * FROM events WHERE queue = ? AND id > ? AND id <= ? ORDER BY id LIMIT ?"
        rows = self._run(query, after, until, most)
        return [(number, self.points[name], Sample(*sample)) for _, number, name, *sample in rows]

    def acknowledge(self, until: int, gaps: int = 0) -> None:
        """The master has the events up to number `until`, and has heard of this many gaps."""
        with self._db:
            self.size -= self._run("DELETE FROM events WHERE queue = ? AND id <= ?", until).rowcount
            if gaps:
                self.mark_gap(-gaps)

    def _run(self, sql: str, *values: str | int) -> sqlite3.Cursor:
        return self._db.execute(sql, (self._name, *values))
