"""Analytic waveforms, and a short way to put them through an IED."""

from dataclasses import dataclass

import numpy as np
import yaml

from ied import bay
from ied.device.bench import Bench
from ied.device.wiring import wire
from ied.messages import Change, Notice

RATE = 4800
TURN = np.exp(-2j * np.pi / 3 * np.arange(3))
VOLTS = 230e3 / 3**0.5
LINE = 150 * (0.0937011 + 0.677849j)


def waves(currents, voltages, seconds, hertz=60, rate=RATE, start=0):
    """Columns IA to VN, from three rms phasors each, or from phase A's alone."""
    t = (start + np.arange(round(seconds * rate))) / rate
    sets = [np.asarray(x) * (TURN if np.ndim(x) == 0 else 1) for x in (currents, voltages)]
    phasors = np.concatenate([[*x, x.sum()] for x in sets])
    return (2**0.5 * phasors * np.exp(2j * np.pi * hertz * t)[:, None]).real


def sequence(*states, **options):
    """States of (currents, voltages, seconds), one after another."""
    parts = []
    for state in states:
        parts.append(waves(*state, start=sum(map(len, parts)), **options))
    return np.concatenate(parts)


def load(seconds):
    return 400 * np.exp(-0.3j), VOLTS, seconds


def fault(seconds, share=0.5, source=20j):
    """Three phases, part-way along the example's line."""
    current = VOLTS / (source + share * LINE)
    return current, current * share * LINE, seconds


def build(folder, nodes, units=("MU",), frequency=60, others=None, **ied):
    """A station with one relay, R."""
    units = units if isinstance(units, dict) else dict.fromkeys(units)
    ieds = {"R": {"points": list(units)[:1], "nodes": nodes, **ied}, **(others or {})}
    (path := folder / "bay.yaml").write_text(yaml.safe_dump({"frequency": frequency, "units": units, "ieds": ieds}))
    return bay.build(path)


@dataclass
class Run:
    bench: Bench
    events: list

    def changes(self, ref, ied=None):
        found = (e for e in self.events if isinstance(e, Change) and e.ref.endswith(ref) and ied in (None, e.ied))
        return [((e.time - self.bench.start) / 1e6, e.value) for e in found]

    def rises(self, ref, ied=None):
        return [ms for ms, value in self.changes(ref, ied) if value is True]

    def value(self, ref, ied="R"):
        return self.bench.host.devices[ied].store.values[f"PROT/{ref}"]

    @property
    def alarms(self):
        return [e.text for e in self.events if isinstance(e, Notice) and e.alarm]


def play(station, samples, cuts=(), names=None):
    """`samples` are one unit's columns, or several by name."""
    run = Run(bench := Bench(wire(station, names or ["R"])), [])
    samples = samples if isinstance(samples, dict) else {next(iter(bench.sources)): samples}
    name = next(iter(samples))
    rate, length = bench.sources[name].config.rate, len(samples[name])
    edges = sorted({0, length, *range(0, length, rate // 2), *(cut for cut in cuts if cut < length)})
    for first, end in zip(edges, edges[1:], strict=False):
        for sv_id, values in samples.items():
            ratio = bench.sources[sv_id].config.rate / rate
            bench.write(sv_id, round(first * ratio), values[round(first * ratio) : round(end * ratio)])
        run.events += bench.advance(bench.time(name, end - 1))
    return run
