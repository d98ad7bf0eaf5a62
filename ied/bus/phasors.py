"""Frequency and phasors of a stream's last samples, by least squares, so that gaps do no harm."""

import numpy as np

from ied.bus.tally import StreamTally
from ied.device.sources import StreamSource

WINDOW = 0.1  # seconds


def estimate(tally: StreamTally, source: StreamSource) -> tuple[float | None, np.ndarray] | None:
    """The frequency, if a sine stands out, and each channel's rms phasor, NaN if invalid. None if samples are few."""
    rate = source.config.rate
    _, rows, counts, invalid = tally.block(source.config)
    recent = rows > rows[-1] - WINDOW * rate
    times = (rows[recent] - rows[-1]) / rate
    if len(times) < 16 or np.ptp(times) < 0.015:
        return None
    scales, offsets = np.array([(channel.scale, channel.offset) for channel in source.channels]).T
    bad = invalid[recent].any(axis=0)
    values = np.where(bad, 0, counts[recent]) * scales + offsets
    # Channels count by their size in counts, so that a dead one's noise does not decide.
    weights = 1 / np.where(scales, scales, 1)

    def fit(hertz: float) -> tuple[float, np.ndarray]:
        turn = 2 * np.pi * hertz * times
        basis = np.column_stack([np.cos(turn), -np.sin(turn), np.ones(len(times))])
        parts = np.linalg.lstsq(basis, values, rcond=None)[0]
        return float((((values - basis @ parts) * weights) ** 2).sum()), (parts[0] + 1j * parts[1]) / 2**0.5

    hertz = 55.0
    for step in (2, 0.2, 0.02, 0.002):
        hertz = min((hertz + k * step for k in range(-7, 8)), key=lambda trial: fit(trial)[0])
    residue, phasors = fit(hertz)
    clear = residue < 0.25 * (((values - values.mean(axis=0)) * weights) ** 2).sum()
    return round(hertz, 3) if clear else None, np.where(bad, np.nan, phasors)
