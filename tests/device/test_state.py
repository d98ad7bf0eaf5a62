import errno
import os

import pytest

from ied.errors import InputError
from ied.live import state
from ied.messages import Edit, Notice

EDIT = Edit("R", "PROT/PTOC1.StrVal.setMag.f", 2, 777.0, 600.0)


def test_values_keep_their_types_and_an_undone_edit_is_forgotten(tmp_path):
    kept = [EDIT, Edit("R", "a", 0, True, False), Edit("R", "b", 0, 1, None), Edit("R", "c", 0, "1", "")]
    state.Keeper(tmp_path).keep(kept)
    assert repr(state.edits(tmp_path)) == repr(kept)
    state.Keeper(tmp_path).keep([Edit("R", EDIT.ref, 2, 600.0, 600.0)])
    assert state.edits(tmp_path) == kept[1:]


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "damaged"), (b'{"version": 1, "settings": [{"ied"', "damaged"), (b'{"version": 2}', "only version 1")],
)
def test_a_file_that_cannot_be_read_stops_the_start_and_is_left_alone(tmp_path, content, cause):
    (tmp_path / state.SETTINGS).write_bytes(content)
    with pytest.raises(InputError, match=cause):
        state.Keeper(tmp_path)
    assert (tmp_path / state.SETTINGS).read_bytes() == content


def test_a_full_disk_loses_nothing_and_is_told_once(tmp_path, monkeypatch, capsys):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    (keeper := state.Keeper(tmp_path)).keep([EDIT])
    later = Edit("R", "other", 0, 1, 0)
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        keeper.keep([later])
        keeper.handle([])
    assert state.edits(tmp_path) == [EDIT]
    assert capsys.readouterr().err.count("No space left") == 1
    keeper.handle([])
    assert state.edits(tmp_path) == [EDIT, later]


def test_the_event_log_is_bounded_and_outlives_a_torn_line(tmp_path, monkeypatch):
    monkeypatch.setattr(state, "MAX_EVENTS", 1000)
    for number in range(200):
        state.Keeper(tmp_path).handle([Notice(number, "R", "news")])
    with (tmp_path / state.EVENTS).open("ab") as file:
        file.write(b'{"version": 1, "time": 7')
    state.Keeper(tmp_path).handle([Notice(200, "R", "news")])
    times = [entry.time for entry in state.history(tmp_path)]
    assert times == list(range(times[0], 201)) and 10 < len(times) < 40
