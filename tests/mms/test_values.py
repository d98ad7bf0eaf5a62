import struct

from hypothesis import given
from hypothesis import strategies as st

from ied.messages import Change
from ied.mms.updates import instants
from ied.mms.values import TYPES, utc_time


@given(st.integers(0, 4 * 10**18))
def test_a_stamp_is_never_early_and_within_its_resolution(time):
    read = int.from_bytes(utc_time(time, 0)[:7]) * 10**9 >> 24
    assert 0 <= read - time <= 60


@given(st.floats(-1e38, 1e38))
def test_float32_is_rounded_as_on_the_wire(value):
    assert TYPES["FLOAT32"].fit(value) == struct.unpack("f", struct.pack("f", value))[0]


@given(st.lists(st.builds(Change, st.integers(0, 2), st.just("A"), st.sampled_from("xyz"), st.booleans())))
def test_instants_keep_every_change_in_order(changes):
    runs = list(instants(changes))
    assert [change for run in runs for change in run] == changes
    assert all(len({c.time for c in run}) == 1 and len({c.ref for c in run}) == len(run) for run in runs)
