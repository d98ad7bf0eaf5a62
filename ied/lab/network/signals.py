"""The two ends of a simulation as the kernel wants them: the sources' voltages and the merging units' channels."""

import numpy as np

from ied.lab.network import kernel
from ied.lab.network.model import Network
from ied.lab.network.parts import Source

QUANTITIES = ("IA", "IB", "IC", "IN", "VA", "VB", "VC", "VN")


def peak_volts(source: Source, pu: float) -> float:
    return pu * source.kv * 1e3 * (2 / 3) ** 0.5


def sources(network: Network) -> np.ndarray:
    table = np.zeros(len(network.sources), kernel.SOURCE)
    table["angle"] = [np.radians(source.angle % 360) for source in network.sources.values()]
    table["volts"] = [peak_volts(source, source.pu) for source in network.sources.values()]
    table["omega"] = 2 * np.pi * (network.actual_frequency or network.frequency)
    if network.field:
        for name in ("unbalance", "fifth", "seventh"):
            table[name] = getattr(network.imperfections, name)
    return table


def channels(network: Network, step: float, random: np.random.Generator) -> np.ndarray:
    table = np.zeros((len(network.units), len(QUANTITIES)), kernel.CHANNEL)
    table["gain"] = 1 + network.field * network.imperfections.ratio_error * random.uniform(-1, 1, table.shape)
    table["b0"] = 1
    for row, unit in zip(table, network.units.values(), strict=True):
        row["residual"][[3, 7]] = not unit.neutral, True
        if unit.antialias:
            # A second-order Butterworth filter, by the bilinear transform.
            k = np.pi * unit.antialias * step
            scale = 1 + 2**0.5 * k + k * k
            row["b0"], row["b1"], row["b2"] = np.array([1, 2, 1]) * k * k / scale
            row["a1"], row["a2"] = 2 * (k * k - 1) / scale, (1 - 2**0.5 * k + k * k) / scale
    return table.ravel()


def noise(network: Network, peaks: np.ndarray) -> np.ndarray:
    """Each channel's rms noise. `snr_db` counts from the largest phase of the same quantity at the start."""
    levels = [network.imperfections.noise_amperes, network.imperfections.noise_volts] * len(network.units)
    rms = network.field * np.array(levels)
    if network.snr_db is not None:
        rms = np.hypot(rms, peaks.reshape(-1, 4).max(axis=1) / 2**0.5 * 10 ** (-network.snr_db / 20))
    return rms.repeat(4)
