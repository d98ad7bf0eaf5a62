import sqlite3
from contextlib import closing
from pathlib import Path
from threading import current_thread

import pytest

from ied.errors import InputError
from ied.gateway.points import Point, Sample
from ied.gateway.records import local_name
from ied.gateway.store import Queue, Store
from tests.waiting import until

ONE, TWO = Point("BAY", "one", "single"), Point("BAY", "two", "single")


def test_events_and_gaps_outlast_a_restart_and_a_changed_map(tmp_path):
    with closing(Store(tmp_path)) as store, store.db:
        Queue(store, "q", [ONE, TWO], limit=4).append((p, Sample(0, 0, t)) for t in range(3) for p in (ONE, TWO))
    with closing(Store(tmp_path)) as store:
        queue = Queue(store, "q", [TWO], limit=4)
        assert [(point, sample.time) for _, point, sample in queue.read(0, queue.last, 9)] == [(TWO, 1), (TWO, 2)]
        assert (queue.size, queue.gaps) == (2, 1)


def test_the_writer_seldom_waits_for_the_disk(tmp_path, monkeypatch):
    flushes = []
    monkeypatch.setattr("os.fdatasync", lambda file: flushes.append((Path(file.name).name, current_thread().name)))
    with closing(Store(tmp_path)) as store:
        queue, before = Queue(store, "q", [ONE], limit=5000), (tmp_path / "events.sqlite").stat().st_size
        for time in range(2000):
            with store.db:
                queue.append([(ONE, Sample(0, 0, time))])
        assert (tmp_path / "events.sqlite").stat().st_size == before  # no checkpoint yet
        until(lambda: ("events.sqlite-wal", "flush") in flushes)


def test_a_file_that_is_not_ours_is_left_alone(tmp_path):
    with closing(sqlite3.connect(path := tmp_path / "events.sqlite")) as db:
        db.execute("PRAGMA user_version = 2")
    with pytest.raises(InputError, match="later release"):
        Store(tmp_path)
    (other := tmp_path / "other").mkdir()
    (path := other / path.name).write_text("notes" * 100)
    with pytest.raises(InputError, match="not a database"):
        Store(other)
    assert path.read_text() == "notes" * 100


@pytest.mark.parametrize(
    ("remote", "local"),
    [("/COMTRADE/a.cfg", "a.cfg"), ("../../.b.cfg", "b.cfg"), ("LD\\COMTRADE\\x\x1b.dat", "LD_x_.dat")],
)
def test_a_record_stays_in_its_folder(remote, local):
    assert local_name(remote) == local
