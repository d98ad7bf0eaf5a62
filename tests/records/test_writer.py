import comtrade
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ied.errors import InputError
from ied.records import Analog, Digital, read, write
from tests.records.samples import record


def example(values=(1.5, -2e4, 3.0, 0.0), states=17, times=None):
    digital = [Digital(f"D{n}", np.arange(len(values)) % (n + 2) == 1) for n in range(states)]
    return record([Analog("MU_A IA", "A", "MU_A", "A", np.array(values))], times, digital=digital)


@given(
    st.lists(st.floats(-1e9, 1e9) | st.just(np.nan), min_size=1, max_size=20),
    st.integers(0, 33),
    st.sampled_from(["r.cfg", "r.cff", "S.CFG"]),
)
def test_round_trip(tmp_path_factory, values, states, name):
    original = example(values, states)
    write(original, path := tmp_path_factory.getbasetemp() / name)
    back = read(path)
    assert (back.station, back.start, back.trigger) == (original.station, original.start, original.trigger)
    np.testing.assert_allclose(back.times, original.times, atol=1e-6)
    np.testing.assert_allclose(back.analog[0].values, values, atol=0.001 + 3e-9 * np.abs(np.nan_to_num(values)).max())
    assert [d.values.tolist() for d in back.digital] == [d.values.tolist() for d in original.digital]


def test_uneven_times_are_kept(tmp_path):
    write(example(times=np.array([0, 0.001, 0.002, 1.5])), tmp_path / "r.cfg")
    np.testing.assert_allclose(read(tmp_path / "r.cfg").times, [0, 0.001, 0.002, 1.5])


@pytest.mark.parametrize("name", ["r.cfg", "r.cff"])
def test_another_reader_accepts_it(tmp_path, name):
    write(original := example(), tmp_path / name)
    theirs = comtrade.load(str(tmp_path / name))
    assert (theirs.rev_year, theirs.analog_channel_ids, theirs.frequency) == ("2013", ["MU_A IA"], 50)
    np.testing.assert_allclose(theirs.analog[0], original.analog[0].values)
    np.testing.assert_allclose(theirs.time, original.times, atol=1e-7)
    np.testing.assert_array_equal(theirs.status, [d.values for d in original.digital])


def test_names_cannot_break_the_format(tmp_path):
    write(record([Analog("a,b\nc", "", "", "A", np.ones(3))]), tmp_path / "r.cfg")
    assert read(tmp_path / "r.cfg").analog[0].name == "a b c"


def test_a_failed_write_leaves_the_old_record(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    write(example(), tmp_path / "r.cfg")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(OSError, match="r.dat"):
        write(example([9.0]), tmp_path / "r.cfg")
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_other_extensions_are_refused(tmp_path):
    with pytest.raises(InputError, match="must end in .cfg or .cff"):
        write(example(), tmp_path / "r.txt")
