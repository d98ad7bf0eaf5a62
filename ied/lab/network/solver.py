"""Holds a circuit's state in the kernel's arrays, and remakes the kernel's matrix when a switch moves."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence

import numpy as np

from ied.errors import InputError
from ied.lab.network import kernel
from ied.lab.network.circuit import Circuit, Terms
from ied.lab.network.lines import LONGEST

MOST_UNKNOWNS = 2500


class Solver:
    """Starts at `step` in steady state, except for what it takes over from the solver `before` it."""

    def __init__(
        self, circuit: Circuit, sources: np.ndarray, channels: np.ndarray, step: int, before: "Solver | None"
    ) -> None:
        self.circuit, self._sources, self._channels = circuit, sources, channels
        size = len(circuit.index)
        if size > MOST_UNKNOWNS:
            raise InputError(
                f"the circuit has {size} unknowns, past the limit of {MOST_UNKNOWNS}; use fewer parts or faults"
            )
        self._g, e = _matrix(circuit.g, (size, size)), _matrix(circuit.e, (size, size))
        rows = (np.flatnonzero(e[1:].any(axis=1)) + 1).tolist()
        self._g += 1.5 / circuit.step * e
        waves, bends = list(circuit.waves.values()), list(circuit.bends.values())
        ends = [wave.voltage for wave in waves]
        drawn = [[(row, -weight) for row, weight in bend.rows] for bend in bends]
        self._inputs = _rows([*_each(rows), *ends, *_each(circuit.emfs), *drawn], size).T
        causes = _rows([*ends, *(bend.cause for bend in bends)], size)
        self._outputs = np.vstack([e[rows], causes, _rows([[]] * len(circuit.switches) + circuit.channels, size)])

        self._stored = np.zeros((len(rows), 2))
        delays = np.array([wave.delay / circuit.step for wave in waves])
        table = [(w.admittance, w.passing, d % 1, int(d)) for w, d in zip(waves, delays.clip(1), strict=True)]
        self._waves = np.array(table, kernel.WAVE)
        self._past = np.zeros((len(waves), 1 << int(LONGEST / circuit.omega / circuit.step + 3).bit_length()))
        self._bends, self._points = _curves(circuit)
        self.switches = np.array(
            [(0, 0, s.flashover, 0, s.closed, 0) for s in circuit.switches.values()], kernel.SWITCH
        )
        self.switch = dict(zip(circuit.switches, self.switches, strict=True))
        names = list(circuit.index)
        self._stores: list[Hashable] = [names[row] for row in rows]

        if before:
            _carry(circuit.switches, self.switches, before.circuit.switches, before.switches)
            _carry(circuit.bends, self._bends["holding"], before.circuit.bends, before._bends["holding"])
        self.refresh()
        self._settle(step, filters=before is None)
        for bend, holding in zip(bends, self._bends["holding"], strict=True):
            if holding:
                self._stored += bend.remanence * e[rows, bend.cause[0][0], None]
        if before:
            _carry(self._stores, self._stored, before._stores, before._stored)
            _carry(circuit.waves, self._past, before.circuit.waves, before._past)

    def refresh(self) -> None:
        """Call after any switch has moved."""
        a = self._g.copy()
        at = len(self._stored) + len(self._waves) + len(self._bends)
        for output, s, state in zip(self._outputs[at:], self.circuit.switches.values(), self.switches, strict=False):
            # The kernel watches the current of a closed switch and the voltage of an open gap.
            output[:] = 0
            if state["closed"]:
                a[s.current, s.a], a[s.current, s.b], a[s.current, s.current] = -1, 1, s.ohms + state["arc"]
                output[s.current] = 1
            else:
                a[s.current, s.current] = 1
                if s.flashover < np.inf:
                    output[s.a], output[s.b] = 1, -1
        self._unknowns = self._inputs.copy()
        self._unknowns[0] = 0
        kernel.eliminate(a[1:, 1:].copy(), self._unknowns[1:])
        whole = kernel.product(self._outputs, self._unknowns)
        linear = whole.shape[1] - len(self._bends)
        self._m = whole[:, :linear]
        rows, columns = np.nonzero(self._m)
        starts = np.searchsorted(rows, np.arange(len(whole) + 1)).astype(np.uint32)
        self.arrays = (
            *(self.circuit.step, starts, columns.astype(np.uint32), self._m[rows, columns], whole[:, linear:].T.copy()),
            *(self._stored, self._sources, self._waves, self._past, self._bends, self._points),
            *(self.switches, self._channels),
        )

    def phasor(self, terms: Terms) -> complex:
        """The fundamental that a sum of unknowns would have in steady state. Its value now is the imaginary part."""
        row = sum(weight * self._unknowns[i, : self._m.shape[1]] for i, weight in terms)
        return complex(sum((row * w).sum() for _, w in self._steady(harmonics=False)))

    def _emfs(self, harmonics: bool) -> dict[float, np.ndarray]:
        """The phasors of all sources, by angular frequency."""
        found: dict[float, np.ndarray] = defaultdict(lambda: np.zeros((len(self._sources), 3), complex))
        lag = np.exp(-2j * np.pi / 3 * np.arange(3))
        for k, s in enumerate(self._sources):
            swing = swing_of(s)
            angle, omega = s["angle"] + swing.imag, s["omega"] + (swing * (1j * s["swing_omega"] - s["damping"])).imag
            found[omega][k] = s["volts"] * np.exp(1j * angle) * (lag + s["unbalance"] / lag)
            for order, share in ((5, s["fifth"]), (7, s["seventh"])):
                if share and harmonics:
                    found[order * omega][k] = s["volts"] * share * (np.exp(1j * angle) * lag) ** order
        return found

    def _steady(self, harmonics: bool = True) -> Iterator[tuple[complex, np.ndarray]]:
        """For each frequency, its turn in one step and the phasors of w.

        These solve the stepped equations, not the continuous ones, so the start leaves no transient at all.
        """
        stores, waves = len(self._stored), self._waves
        n = stores + len(waves)
        for omega, emfs in self._emfs(harmonics).items():
            z = np.exp(1j * omega * self.circuit.step)
            leaving = self._leaving(self._m, np.eye(self._m.shape[1]))
            far = leaving[np.arange(len(waves)) ^ 1]
            delay = z ** -waves["steps"] * (1 - waves["fraction"] + waves["fraction"] / z)
            arriving = delay[:, None] * (far + leaving + waves["passing"][:, None] * (far - leaving)) / 2
            loop = np.vstack([(2 / z - 0.5 / z**2) / self.circuit.step * self._m[:stores], arriving])
            w = (loop[:, n:] * emfs.ravel()).sum(axis=1, keepdims=True)
            kernel.eliminate(np.eye(n) - loop[:, :n], w)
            yield z, np.concatenate([w[:, 0], emfs.ravel()])

    def _leaving(self, y: np.ndarray, w: np.ndarray) -> np.ndarray:
        ends = slice(len(self._stored), len(self._stored) + len(self._waves))
        passing, admittance = self._waves["passing"][:, None], self._waves["admittance"][:, None]
        return (1 + passing) * admittance * y[ends] - passing * w[ends]

    def _settle(self, step: int, filters: bool) -> None:
        c = self._channels
        ago = np.arange(1, self._past.shape[1] + 1)
        self.sizes = np.zeros(len(c))  # each channel's peak in steady state
        for z, w in self._steady():
            y = (self._m * w).sum(axis=1, keepdims=True)
            self._stored += (y[: len(self._stored)] * z ** -ago[:2]).imag
            self._past[:, (step - ago) % len(ago)] += (self._leaving(y, w[:, None]) * z**-ago).imag
            x = c["gain"] * y[-len(c) :, 0]
            self.sizes = np.hypot(self.sizes, abs(x))
            if filters:
                out = x * (c["b0"] + c["b1"] / z + c["b2"] / z**2) / (1 + c["a1"] / z + c["a2"] / z**2)
                c["s1"] += (out - c["b0"] * x).imag
                c["s2"] += ((c["b2"] * x - c["a2"] * out) / z).imag


def swing_of(source: np.void) -> complex:
    """The imaginary part is the angle that a source's swing adds now."""
    return source["swing"] * np.exp((1j * source["swing_omega"] - source["damping"]) * source["elapsed"])


def _matrix(entries: Sequence[tuple[int, int, float]], shape: tuple[int, int]) -> np.ndarray:
    matrix = np.zeros(shape)
    if entries:
        rows, columns, values = zip(*entries, strict=True)
        np.add.at(matrix, (rows, columns), values)
    return matrix


def _each(unknowns: Iterable[int]) -> list[Terms]:
    return [[(unknown, 1)] for unknown in unknowns]


def _rows(sums: Sequence[Terms], size: int) -> np.ndarray:
    return _matrix([(row, *term) for row, terms in enumerate(sums) for term in terms], (len(sums), size))


def _curves(circuit: Circuit) -> tuple[np.ndarray, np.ndarray]:
    bends = []
    points: list[tuple[float, float, float]] = []
    for bend in circuit.bends.values():
        bends.append((0, bend.holding, len(points), len(points) + len(bend.points) - 2))
        points += [(*a, (b[1] - a[1]) / (b[0] - a[0])) for a, b in zip(bend.points, bend.points[1:], strict=False)]
    return np.array(bends, kernel.BEND), np.array(points, float).reshape(-1, 3)


def _carry(keys: Iterable[Hashable], state: np.ndarray, old_keys: Iterable[Hashable], old: np.ndarray) -> None:
    places = {key: k for k, key in enumerate(old_keys)}
    for k, key in enumerate(keys):
        if key in places:
            state[k] = old[places[key]]
