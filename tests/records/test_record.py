import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ied.errors import InputError
from ied.records import Analog, Digital
from tests.records.samples import record


def sine(times, hertz=50, skew=0.0):
    return record([Analog("x", "", "", "A", np.sin(2 * np.pi * hertz * (times + skew) + 1), skew)], times)


def error(resampled, hertz=50):
    return np.abs(resampled.analog[0].values - sine(resampled.times, hertz).analog[0].values)


def test_the_same_rate_passes_through():
    original = sine(np.arange(500) / 4800)
    np.testing.assert_array_equal(original.resampled(4800).analog[0].values, original.analog[0].values)


@given(st.integers(600, 20_000), st.sampled_from([50, 100]), st.sampled_from([0, 3e-4]))
def test_any_rate_keeps_a_sine(rate, hertz, skew):
    wrong = error(sine(np.arange(rate // 8) / rate, hertz, skew).resampled(4800), hertz)
    assert wrong[80:-80].max() < 1e-3


def test_a_rate_that_tracks_the_frequency():
    steps = 1 / np.linspace(1190, 1210, 600)
    assert error(sine(np.cumsum(steps) - steps[0]).resampled(4000))[40:-40].max() < 1e-3


def test_going_down_does_not_alias():
    assert np.abs(sine(np.arange(4000) / 20_000, 1050).resampled(1000).analog[0].values[10:-10]).max() < 1e-3


def test_digital_channels_hold():
    original = record([Analog("x", "", "", "A", np.zeros(4))], digital=[Digital("d", np.array([0, 0, 1, 0], bool))])
    assert original.resampled(8000).digital[0].values.tolist() == [0, 0, 0, 0, 1, 1, 0]


def test_an_absurd_span_is_refused():
    with pytest.raises(InputError, match="too long"):
        sine(np.array([0, 0.001, 0.002, 1e7])).resampled(4800)


def test_importing_is_light():
    code = "import sys, ied.records.analysis; print({'scipy', 'matplotlib', 'numba'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
