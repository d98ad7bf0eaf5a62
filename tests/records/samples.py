"""Small records, written from scratch."""

import numpy as np

from ied.records import Analog, Record

BALANCED = np.exp(-2j * np.pi / 3 * np.arange(3))
CONFIG = """Quay,R1,1999
3,2A,1D
1,IA,A,,kA,0.5,1,0,-32767,32767,600,5,P
2,UA,A,,V,0.1,0,0,-32767,32767,110000,100,S
1,Trip,,,0
50
1
1000,3
02/03/2024,10:00:00.000000
02/03/2024,10:00:00.001500
ASCII
1
"""
DATA = "1,0,2,10,0\n2,1000,4,20,1\n3,2000,6,30,1\n"


def pair(folder, config=CONFIG, data=DATA, names=("r.cfg", "r.dat")):
    for name, content in zip(names, (config, data), strict=True):
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / names[0]


def record(analog, times=None, frequency=50.0, digital=()):
    times = np.arange(len(analog[0].values)) / 4000 if times is None else times
    return Record("Quay", "R1", frequency, 10**18, 10**18 + 10**6, times, list(analog), list(digital))


def named(*specs):
    """Channels from "name,phase,circuit,unit"; each holds its own number."""
    return record([Analog(*spec.split(","), np.full(4, float(n))) for n, spec in enumerate(specs, 1)])


def staged(stages, end=0.5, rate=4000, frequency=50.0, name="Bay"):
    """One bay whose rms phasors step: `stages` is {seconds: (currents, voltages or None)}."""
    times = np.arange(round(end * rate)) / rate
    analog = []
    for column, (letter, unit) in enumerate((("I", "A"), ("V", "V"))):
        if stages[0][column] is not None:
            phasors = np.array([stage[column] for stage in stages.values()])
            now = phasors[np.searchsorted(list(stages), times, "right") - 1].T
            waves = (np.sqrt(2) * now * np.exp(2j * np.pi * frequency * times)).real
            analog += [Analog(f"{name} {letter}{p}", p, name, unit, x) for p, x in zip("ABC", waves, strict=True)]
    return record(analog, times, 50.0)
