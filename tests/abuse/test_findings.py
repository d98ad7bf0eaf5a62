"""Each kind of input that a fuzzer has found. A target raises for anything but a result or a clear error."""

import numpy as np
import pytest

from fuzz.targets import comtrade, saved, scl, settings
from ied.records import Analog, Record
from scl import SclError, load

pytestmark = [pytest.mark.filterwarnings("error::RuntimeWarning"), pytest.mark.timeout(60)]


def changed(target, old, new):
    """The seeds that hold `old`, with `new` in its place."""
    assert (seeds := [seed for seed in target.seeds() if old.encode() in seed])
    return [seed.replace(old.encode(), new.encode()) for seed in seeds]


@pytest.mark.parametrize("number", ["1e308", "-1e308", "1e-320", "1e30", "1e-30", "4294967296", "9e7", "inf", "nan"])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        (",0.5,0,", ",{},0,"),  # gain
        (",1,12,", ",1,{},"),  # skew
        (",800,5,", ",800,{},"),  # ratio
        ("\n4000,", "\n{},"),  # rate
        ("\n1\n-3h30", "\n{}\n-3h30"),  # timestamp multiplier
        ("\n12,2750,", "\n12,{},"),  # timestamp
        (",2750,990,", ",2750,{},"),  # value
    ],
)
def test_extreme_numbers_in_a_record_neither_overflow_nor_hang(old, new, number):
    for data in changed(comtrade, old, new.format(number)):
        comtrade.run(data)


@pytest.mark.parametrize("word", ["!!bool x", "!!timestamp x", "!!int ''", "!!float ''", "!!set {a}", "!Blk"])
def test_yaml_tags(word):
    for data in changed(settings, "iec-normal", word):
        settings.run(data)


@pytest.mark.parametrize("number", ["9" * 400, "9" * 5000, "0x" + "f" * 400], ids=len)
def test_integers_that_no_float_can_hold(number):
    for data in changed(settings, "700.5", number):
        settings.run(data)


@pytest.mark.parametrize("known", ["BOOLEAN", "Dbpos", "Quality"])
def test_a_type_that_goose_cannot_carry(known):
    for data in changed(scl, f'bType="{known}"', 'bType="Other"'):
        scl.run(data)


def test_a_small_file_of_large_arrays_is_refused():
    [data] = changed(scl, "<Val>3</Val></DA></DOType>", "<Val>65536</Val></DA></DOType>")
    nodes = "".join(f'<LN lnClass="GGIO" inst="{number}" lnType="Z"/>' for number in range(250))
    with pytest.raises(SclError, match="expand past the limit"):
        load(saved("arrays.scd", data.replace(b"</LN0>", f"</LN0>{nodes}".encode())))


def test_a_skewed_channel_before_a_plain_one_is_resampled_once():
    times = np.arange(400) / 4000
    for skew in np.arange(1, 50) * 1e-6:  # the channels were grouped in the order of their skews' hashes
        analog = [Analog("", "", "", "", np.sin(377 * (times + late)), late) for late in (skew, 0.0)]
        skewed, plain = Record("", "", 60, 0, 0, times, analog).resampled(4800).analog
        np.testing.assert_allclose(skewed.values[20:-20], plain.values[20:-20], atol=1e-3)
