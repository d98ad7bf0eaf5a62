"""Each kind of input that a fuzzer has found. A target raises for anything but a result or a clear error."""

import pytest

from fuzz.targets import comtrade, settings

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
