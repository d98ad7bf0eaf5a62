"""How the client reads values. Its services are tested through the gateway, against two servers."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from goose.data import Codec
from ied.mms.client_data import bit_string, leaves, named, set_bits
from processbus import ber


@given(st.integers(1, 300).flatmap(lambda count: st.tuples(st.sets(st.integers(0, count - 1)), st.just(count))))
def test_bit_strings(case):
    assert set_bits(next(ber.elements(bit_string(*case)))[1]) == sorted(case[0])


@given(st.integers(1, 4 * 10**12))
def test_a_whole_millisecond_stays_whole(ms):
    assert leaves(0x91, ber.utc_bytes(ms * 10**6, 0)) == [ms * 10**6]


@pytest.mark.parametrize("content", [b"\3\x40\0", b"\0\x40\0"])
def test_an_invalid_quality_is_invalid_with_any_padding(content):
    assert leaves(0x84, content) == [2]


def test_a_value_of_another_shape_is_unknown():
    element = next(ber.elements(Codec([("BOOLEAN", "Quality")]).encode([True, 0], 0)))
    assert named(["v", "q"], *element) == {"v": True, "q": 0}
    assert named(["v", "q", "t"], *element) == dict.fromkeys("vqt")
    assert named(["v", "q"], 0x80, b"\x0a") == dict.fromkeys("vq")
