from hypothesis import given
from hypothesis import strategies as st

from goose.data import Codec, decode_untyped

MEMBERS = st.one_of(
    st.tuples(st.just("BOOLEAN"), st.booleans()),
    st.tuples(st.just("Dbpos"), st.integers(0, 3)),
    st.tuples(st.just("Quality"), st.sampled_from([0, 2, 3, 0x800, 0x802, 0x42])),
)


@given(st.lists(MEMBERS, min_size=1, max_size=30))
def test_the_quick_codec_agrees_with_the_general_one(members):
    types, values = map(list, zip(*members, strict=True))
    codec = Codec(types)
    data = codec.encode(values, 0)
    assert data == codec.take(iter(values), 0)
    assert repr(codec.decode(data)) == repr(decode_untyped(data)) == repr(values)
