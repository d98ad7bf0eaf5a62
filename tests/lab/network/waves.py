"""Ways to look at samples."""

import numpy as np

from ied.lab.network import Simulation, load

CYCLE = 80
I_A, V_A, I_B, V_B = slice(0, 3), slice(4, 7), slice(8, 11), slice(12, 15)  # the first unit, and the second


def run(example, changes=None, events=(), seconds=0.4):
    return Simulation(load(example).changed(changes or {}), events).advance(round(seconds * 4800))


def phasors(samples, order=1):
    """Peak phasors of the last cycle."""
    return np.fft.rfft(samples[-CYCLE:], axis=0)[order] / (CYCLE / 2)


def misfit(ours, theirs):
    """The worst channel's rms difference, over the largest channel's rms."""
    return (np.linalg.norm(ours - theirs, axis=0) / np.linalg.norm(theirs, axis=0).max()).max()
