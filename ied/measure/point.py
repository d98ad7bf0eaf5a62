"""A measuring point: four currents and four voltages, as every kernel sees them.

A kernel runs once a step, N steps to a cycle of the tracked frequency. Phasors are primary rms values, and stand
still while the signal is steady. Kernels run only when the channels they need have been good for WARM_UP steps, so
they may look back LOOK_BACK steps at once, and up to HISTORY - 1 steps some cycles later.
"""

import numpy as np

from ied.measure.compiled import Record, helper

N = 32
HISTORY = 4 * N
WARM_UP = 3 * N
LOOK_BACK = 3 * N // 2

CHANNELS = ("IA", "IB", "IC", "IN", "VA", "VB", "VC", "VN")
IA, IB, IC, IN, VA, VB, VC, VN = range(8)
CURRENTS, NEUTRAL_CURRENT, VOLTAGES, NEUTRAL_VOLTAGE = 0x07, 0x08, 0x70, 0x80  # sets of channels

A = complex(-0.5, 0.75**0.5)  # a third of a turn
TURN = np.exp(-2j * np.pi * np.arange(N) / N)

POINT = np.dtype(
    [
        ("i", "c16", 4),  # A, B, C, N
        ("v", "c16", 4),
        ("i012", "c16", 3),  # zero, positive and negative sequence, from the phases
        ("v012", "c16", 3),
        ("memory", "c16"),  # positive-sequence voltage, slow to follow and held through a collapse; 0 once expired
        ("frequency", "f8"),  # measured, in Hz; 0 while there is nothing to measure
        ("nominal", "f8"),
        ("dt", "f8"),  # seconds a step
        ("step", "i8"),
        ("valid", "i8"),  # the set of channels that can be trusted
        ("samples", "f8", (8, HISTORY)),
        ("phasors", "c16", (HISTORY, 8)),
        # The rest is the measuring chain's own.
        ("sums", "c16", 8),
        ("fresh", "c16", 8),
        ("good", "i8", 8),
        ("untested", "i8", 8),
        ("tested", "i8"),
        ("wired", "i8"),
        ("held", "f8"),
        ("level", "f8"),
    ],
    align=True,
)


@helper
def sample(p: Record, channel: int, ago: int) -> float:
    """A channel's filtered, resampled value `ago` steps back."""
    return p.samples[channel, (p.step - ago) & (HISTORY - 1)]


@helper
def phasor(p: Record, channel: int, ago: int) -> complex:
    """A channel's phasor as it was `ago` steps back."""
    return p.phasors[(p.step - ago) & (HISTORY - 1), channel]


@helper
def harmonic(p: Record, channel: int, order: int) -> complex:
    """The rms phasor of a harmonic over the last cycle, by a plain Fourier filter."""
    total = 0j
    for ago in range(N):
        total += sample(p, channel, ago) * TURN[((p.step - ago) * order) & (N - 1)]
    return total * (2**0.5 / N)


@helper
def mean_square(p: Record, channel: int) -> float:
    total = 0.0
    for ago in range(N):
        total += sample(p, channel, ago) ** 2
    return total / N


@helper
def instant(p: Record, value: complex) -> float:
    """The value, at this step, of the sine that a phasor stands for."""
    return 2**0.5 * (value * TURN[-p.step & (N - 1)]).real


@helper
def sequence(a: complex, b: complex, c: complex) -> tuple[complex, complex, complex]:
    """Zero, positive and negative sequence."""
    third = 1 / 3
    return (a + b + c) * third, (a + A * b + A * A * c) * third, (a + A * A * b + A * c) * third


@helper
def size(x: complex) -> float:
    """`abs`, without its costly care for overflow."""
    return np.sqrt(x.real * x.real + x.imag * x.imag)


@helper
def dot(x: complex, y: complex) -> float:
    """Positive while the two lie within 90° of each other."""
    return x.real * y.real + x.imag * y.imag
