"""Telling what each disturbance was, from the phasors on either side of it.

A short circuit is a step that draws current and pulls a voltage down. Everything else that disturbs a waveform lacks
one of those: a blown fuse draws nothing, energising and overflux raise the voltage, and a swing is not a step.
"""

from dataclasses import dataclass

import numpy as np

from ied.measure.location import fault_type, sequences
from ied.records.analysis.bays import Bay, fitted, sliding
from ied.records.analysis.onsets import onsets

TYPES = ("AG", "BG", "CG", "AB", "BC", "CA", "ABG", "BCG", "CAG", "ABC")
STOPS = "the current stops"
SLIGHT = "a step in current, too slight to call a fault"
_LONGEST = 5  # cycles measured after a step
_INRUSH = 0.15  # second harmonic, of the fundamental


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    """`i0` and `v0` are what the bay would have carried, undisturbed, while `i` and `v` were measured."""

    bay: Bay
    at: int
    window: tuple[int, int]
    i0: np.ndarray
    v0: np.ndarray
    i: np.ndarray
    v: np.ndarray
    swinging: bool

    @property
    def change(self) -> np.ndarray:
        return self.i - self.i0

    @property
    def dip(self) -> float:
        """The largest fall of a phase or line voltage, per unit."""
        return _dip(np.abs(_loops(self.v0)), self.v)


def measure(bay: Bay, at: int, window: tuple[int, int]) -> Step:
    (i0, moving), (v0, _) = (_expected(x, bay.cycle, at, sum(window) / 2) for x in (bay.i, bay.v))
    return Step(bay, at, window, i0, v0, fitted(bay.i, bay.cycle, *window), fitted(bay.v, bay.cycle, *window), moving)


def _expected(x: np.ndarray, cycle: int, at: int, when: float) -> tuple[np.ndarray, bool]:
    """The phasors before `at`, carried on to `when`, and whether they were moving fast.

    In a swing, and off the nominal frequency, a phasor goes round a circle. Three points on it give the rest.
    """
    end = at - cycle // 8
    last = fitted(x, cycle, end - cycle, end)
    if end < 5 * cycle:
        return last, False
    a, b, c = (fitted(x, cycle, end - (back + 3) * cycle, end - back * cycle) for back in (2, 1, 0))
    turn = np.exp(1j * np.angle(np.vdot(b - a, c - b))) + 1e-9
    pace = np.linalg.norm(c - b)
    if not np.linalg.norm(c - b - turn * (b - a)) < 0.25 * pace:
        return last, False
    ahead = (when - end) / cycle + 1.5
    return c + (c - b) * turn * (turn**ahead - 1) / (turn - 1), bool(pace > 0.03 * np.linalg.norm(c))


def steps(bay: Bay) -> list[tuple[Step, str]]:
    """Each disturbance that has a name: a fault type such as "AG", or words for anything else."""
    cycle, found = bay.cycle, []
    marks = onsets(bay)
    holes = np.flatnonzero(np.isnan(bay.i + bay.v).any(axis=0)).tolist()
    rated = float(np.nan_to_num(np.abs(sequences(sliding(bay.v, cycle))[1])).max())
    for at in marks:
        ends = [n for n in marks if n > at + 1.25 * cycle] + holes[np.searchsorted(holes, at) :][:1]
        end = min(at + _LONGEST * cycle, bay.i.shape[1], *ends)
        if end - at < 1.25 * cycle or at < 1.125 * cycle:
            continue
        step = measure(bay, at, (at + cycle // 4, min(end, at + 3 * cycle // 2)))
        end = min(end, clearing(step, "ABC") or end, clearing(step, fault_type(step.change)) or end)
        first = at + max(cycle // 4, (end - at) // 4)
        settled = measure(bay, at, (first, end)) if end - first > cycle else step
        if np.isfinite([step.i0, step.v0, step.i, step.v]).all() and (
            name := _name(settled if step.swinging else step, settled, rated)
        ):
            found.append((settled, name))
    return found


def _name(early: Step, step: Step, rated: float) -> str:
    bay = step.bay
    before, after, change = (float(np.abs(x).max()) for x in (step.i0, step.i, early.change))
    noise = float(np.std(np.diff(bay.i[:, step.at - bay.cycle : step.at], 2))) / 2
    zero_v, positive_v, negative_v = np.abs(sequences(step.v))
    was_live = np.abs(step.v0).min() > 0.5 * rated > 0
    zero, positive, negative = np.abs(sequences(step.change))
    noticed = negative > max(0.5 * positive, 0.01 * before, 3 * noise) or positive > max(0.2 * before, 10 * noise)
    slight = SLIGHT if noticed and was_live and step.dip > 0 and _stands(early, step, rated) else ""
    if after < 0.1 * before and before > 10 * noise:
        return STOPS
    if not ((change > 0.05 * before or step.swinging) and min(change, after) > 10 * noise):
        if was_live and zero_v > 0.3 * positive_v > 3 * negative_v and step.dip > 0.3:
            return "ABC"[np.argmin(np.abs(step.v))] + "G"  # the star point shifts: an unearthed network
        if was_live and step.dip > 0.5 and before > 10 * noise:
            lost = " ".join(p for p, v in zip("ABC", step.v, strict=True) if abs(v) < 0.7 * rated)
            return f"voltage {lost} is lost with no change in current: a VT fuse or its wiring"
        return slight
    if after < 0.2 * np.abs(bay.i[:, slice(*step.window)]).max():
        return ""  # not a power-frequency current
    dead = (np.abs(step.i) < 0.1 * np.abs(step.i0)) & (np.abs(step.i0) > 0.5 * before)
    if dead.any() and after < 1.5 * before and not step.swinging:
        return "a pole opens"
    sag = _dip(rated * np.array([1, 1, 1, *[3**0.5] * 3]), step.v)
    worst = np.argmax(np.abs(step.change))
    second = abs(fitted(bay.i, bay.cycle, *step.window, harmonic=2)[worst]) / abs(step.change[worst])
    if was_live and step.dip < 0.002 and not step.swinging:
        return "the voltage rises" if positive_v > 1.05 * np.abs(step.v0).max() else slight
    if second > _INRUSH and sag < (0.15 if before > 0.1 * after else 0.3):
        return "magnetising inrush" if after > 1.5 * before else ""
    if max(zero, negative) > 0.2 * max(positive, 0.25 * after) or max(zero, negative) > 0.2 * after:
        # Saturated CTs distort the currents, but the fall in voltage has the same pattern.
        by_voltage = second > _INRUSH and was_live and step.dip > 0.2
        first, later = (each.v0 - each.v if by_voltage else each.change for each in (early, step))
        kind = fault_type(later) if fault_type(first) == "ABC" else fault_type(first)
        fall = np.abs(sequences(step.v0 - step.v))
        if kind in ("AB", "BC", "CA") and fall[0] > max(0.15 * fall[1], 0.02 * rated) and was_live:
            kind += "G"  # little or no earth current passes this bay, but the voltages show it
        if kind != "ABC" and (rated or after > 1.5 * before):
            return kind
    if _three_phase(early, step, rated, sag):
        return "ABC"
    return "the bay is energised" if rated and not was_live and sag < 0.2 else slight


def _three_phase(early: Step, step: Step, rated: float, sag: float) -> bool:
    """Load and swings are balanced too, but a fault is mostly reactive and its admittance stands still."""
    i0, i, v = (sequences(x)[1] for x in (step.i0, step.i, step.v))
    if not rated:
        return bool(abs(i) > 4 * abs(i0) > 0.04 * abs(i))
    if sag > 0.5:
        return bool(abs(i) > 1.2 * abs(i0) or step.dip > 0.3 and abs(i) > 0.5 * abs(i0))
    reactive = abs(np.sin(np.angle(v / i))) > 0.7 or abs(i) > 2 * abs(i0) and step.dip > 0.1
    large = step.swinging or abs(i - i0) > 0.2 * abs(i) > 0.1 * abs(i0)
    return bool(sag > 0.05 and reactive and large and _stands(early, step, rated))


def _stands(early: Step, step: Step, rated: float) -> bool:
    """Whether the admittance jumped and then stayed. One that is still moving belongs to a swing."""
    bay, (first, last) = step.bay, step.window
    middle = (first + last) // 2
    spans = [(first, max(middle, first + bay.cycle)), (min(middle, last - bay.cycle), last)]
    y1, y2 = (_admittance(fitted(bay.i, bay.cycle, *span), fitted(bay.v, bay.cycle, *span)) for span in spans)
    before = _admittance(early.i0, early.v0) if np.abs(early.v0).min() > 0.1 * rated else 0
    last_seen = _admittance(*(fitted(x, bay.cycle, step.at - bay.cycle, step.at) for x in (bay.i, bay.v)))
    moved = abs(last_seen - before) if step.swinging else 0  # as far as the swing would have taken it
    return abs(y2 - y1) < 0.3 * max(abs(_admittance(early.i, early.v) - before), moved)


def _admittance(i: np.ndarray, v: np.ndarray) -> complex:
    return complex(sequences(i)[1] / (sequences(v)[1] or 1))


def clearing(step: Step, kind: str) -> int | None:
    """The sample at which the fault current ends in the phases of `kind`, if it does within the record."""
    cycle = step.bay.cycle
    rows = ["ABC".index(phase) for phase in kind.rstrip("G")]
    load, fault = (np.sqrt(2) * np.abs(x[rows]).max() for x in (step.i0, step.i))
    level = load + 0.15 * (fault - load) if fault > 2 * load else 0.1 * fault
    size = np.abs(step.bay.i[rows, step.at :]).max(axis=0)
    high = np.append(np.flatnonzero(~(size < level)), len(size))
    for last in high[:-1][np.diff(high) > cycle][:1]:
        return int(step.at + last + np.argmin(size[last : last + cycle // 4] > 0.1 * level))
    return None


def swinging(bay: Bay) -> int | None:
    """The first sample of a balanced current that keeps moving against its voltage for six cycles or more."""
    i, v = (sequences(sliding(x, bay.cycle)[:, :: bay.cycle]) for x in (bay.i, bay.v))
    most, rated = (np.nan_to_num(np.abs(x[1])).max() for x in (i, v))
    current = i[1] * np.exp(-1j * np.angle(v[1]))
    moves = np.abs(np.diff(current))
    moving = (moves > 0.01 * most) & ((np.abs(i[2]) < 0.15 * most) & (np.abs(v[1]) > 0.1 * rated))[1:]
    for n in np.flatnonzero(moving[:-5]):
        run = moves[n : n + np.argmin(np.append(moving[n:], False))]
        if len(run) >= 6 and np.median(run) * len(run) > 0.3 * most > 0.075 * np.nanmax(np.abs(bay.i)):
            return int(n * bay.cycle)
    return None


def _loops(v: np.ndarray) -> np.ndarray:
    return np.concatenate([v, v - np.roll(v, -1)])


def _dip(before: np.ndarray, v: np.ndarray) -> float:
    return float(np.max(1 - np.abs(_loops(v)) / before)) if before.all() else 0.0
