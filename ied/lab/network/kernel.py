"""The compiled time step.

Derivatives follow the second-order backward formula (Gear), which damps what the step cannot resolve, so switching
and saturation leave no chatter. Between switchings the linear network is one sparse matrix, y = M w:

    w: history of each stored quantity | arriving waves   | source voltages
    y: each stored quantity            | voltages of ends | causes of bends | switches (current, voltage) | channels

Currents of bends (saturation, MOVs) are then found by Newton's method, and added through their own columns.
"""

import numpy as np
from numba import njit


def _record(floats: str, integers: str = "") -> np.dtype:
    return np.dtype([(name, "f8") for name in floats.split()] + [(name, "i8") for name in integers.split()], align=True)


SOURCE = _record("angle omega omega_rate volts volts_rate swing swing_omega damping elapsed unbalance fifth seventh")
WAVE = _record("admittance passing fraction", "steps")
BEND = _record("cause holding", "first last")
SWITCH = _record("current peak flashover arc", "closed opening")
CHANNEL = _record("gain b0 b1 b2 a1 a2 s1 s2", "residual")

CHOP = 0.01  # amperes that a parted contact breaks without waiting for a zero
_FLOOR = 1e-100  # keeps what decays clear of subnormal numbers, which are slow
_TURN = np.exp(2j * np.pi / 3)


@njit(cache=True)
def eliminate(a: np.ndarray, b: np.ndarray) -> None:
    """Solves a x = b into b, spoiling a. Unlike LAPACK it skips zeros and starts no threads."""
    n, columns = b.shape
    for k in range(n):
        pivot = k
        for i in range(k + 1, n):
            if a[i, k] != 0 and abs(a[i, k]) > abs(a[pivot, k]):
                pivot = i
        for j in range(k, n):
            a[k, j], a[pivot, j] = a[pivot, j], a[k, j]
        for j in range(columns):
            b[k, j], b[pivot, j] = b[pivot, j], b[k, j]
        for i in range(k + 1, n):
            if a[i, k] != 0:
                factor = a[i, k] / a[k, k]
                for j in range(k + 1, n):
                    a[i, j] -= factor * a[k, j]
                for j in range(columns):
                    b[i, j] -= factor * b[k, j]
    for k in range(n - 1, -1, -1):
        for i in range(k + 1, n):
            if a[k, i] != 0:
                for j in range(columns):
                    b[k, j] -= a[k, i] * b[i, j]
        for j in range(columns):
            b[k, j] /= a[k, k]


@njit(cache=True)
def product(sparse: np.ndarray, b: np.ndarray) -> np.ndarray:
    result = np.zeros((len(sparse), b.shape[1]))
    for i in range(len(sparse)):
        for k in range(len(b)):
            if sparse[i, k]:
                for j in range(b.shape[1]):
                    result[i, j] += sparse[i, k] * b[k, j]
    return result


@njit(cache=True, inline="always")
def _drive(sources: np.ndarray, h: float, w: np.ndarray, at: int) -> None:
    for k in range(len(sources)):
        s = sources[k]
        angle = s.angle
        if s.swing:
            angle += s.swing * np.sin(s.swing_omega * s.elapsed) * np.exp(-s.damping * s.elapsed)
            s.elapsed += h
        z = complex(np.cos(angle), np.sin(angle))
        z2 = z * z
        z5 = z2 * z2 * z
        forward, backward = z + s.seventh * z5 * z2, s.unbalance * z + s.fifth * z5
        w[at + 3 * k] = s.volts * (forward + backward).imag
        w[at + 3 * k + 1] = s.volts * (forward * _TURN.conjugate() + backward * _TURN).imag
        w[at + 3 * k + 2] = s.volts * (forward * _TURN + backward * _TURN.conjugate()).imag
        s.angle += (s.omega + s.omega_rate * h / 2) * h
        if s.angle > np.pi:
            s.angle -= 2 * np.pi
        s.omega += s.omega_rate * h
        s.volts += s.volts_rate * h


@njit(cache=True)
def _to_next_corner(bends: np.ndarray, points: np.ndarray, change: np.ndarray) -> float:
    """Whole Newton steps can go round in a circle; steps that end just past a corner cannot (Katzenelson)."""
    share = 1.0
    for k in range(len(bends)):
        for p in range(bends[k].first, bends[k].last + 1):
            for corner in (points[p, 0], -points[p, 0]):
                if (corner - bends[k].cause) * change[k, 0] > 0:
                    share = min(share, abs(corner - bends[k].cause) / abs(change[k, 0]) + 1e-9)
    return share


@njit(cache=True)
def _saturate(bends: np.ndarray, points: np.ndarray, effects: np.ndarray, y: np.ndarray, at: int) -> None:
    """Adds to y the effect of the currents that the bends draw. A row of points is cause, current, slope onwards."""
    n = len(bends)
    currents, slopes = np.zeros(n), np.zeros(n)
    jacobian, change = np.empty((n, n)), np.empty((n, 1))
    share = 0.0  # of the last step that was taken
    for iteration in range(1000):
        settled = share == 1
        for k in range(n):
            size, p = abs(bends[k].cause), bends[k].first
            current = slope = 0.0
            if size > points[p, 0]:
                while p < bends[k].last and size > points[p + 1, 0]:
                    p += 1
                slope = points[p, 2]
                current = np.sign(bends[k].cause) * (points[p, 1] + slope * (size - points[p, 0]))
            # On straight pieces the last step was exact, unless it left its piece.
            settled = settled and slope == slopes[k] and current * currents[k] >= 0
            currents[k], slopes[k] = current, slope
        if settled:
            break
        for i in range(n):
            change[i, 0] = y[at + i] - bends[i].cause
            for k in range(n):
                change[i, 0] += effects[k, at + i] * currents[k]
                jacobian[i, k] = (i == k) - effects[k, at + i] * slopes[k]
        eliminate(jacobian, change)
        share = 1.0 if iteration < 6 else _to_next_corner(bends, points, change)
        for k in range(n):
            bends[k].cause += share * change[k, 0]
    for k in range(n):
        if currents[k]:
            bends[k].holding = 0
            for i in range(len(y)):
                y[i] += effects[k, i] * currents[k]


@njit(cache=True, inline="always")
def _watch(switches: np.ndarray, y: np.ndarray, at: int) -> bool:
    moved = False
    for k in range(len(switches)):
        s = switches[k]
        value = y[at + k]
        if s.closed:
            # Opening just before the zero, not just after, forces no current through an inductance.
            if s.opening and (value * (2 * value - s.current) <= 0 or value * s.current < 0 or abs(value) < CHOP):
                s.closed = s.opening = s.arc = 0
                moved = True
            s.current = value
            s.peak = max(s.peak, abs(value))
        elif abs(value) > s.flashover:
            s.closed = 1
            moved = True
    return moved


@njit(cache=True, error_model="numpy")
def run(
    out: np.ndarray,
    first: int,
    step: int,
    stop: int,
    per_sample: int,
    h: float,
    starts: np.ndarray,
    columns: np.ndarray,
    values: np.ndarray,
    effects: np.ndarray,
    stored: np.ndarray,
    sources: np.ndarray,
    waves: np.ndarray,
    past: np.ndarray,
    bends: np.ndarray,
    points: np.ndarray,
    switches: np.ndarray,
    channels: np.ndarray,
) -> tuple[int, bool]:
    """Solves steps until `stop`, or until a switch moves. Returns the next step and whether one moved."""
    at_waves, mask = len(stored), past.shape[1] - 1
    at_bends = at_waves + len(waves)
    at_switches = at_bends + len(bends)
    at_channels = at_switches + len(switches)
    w, y = np.empty(at_bends + 3 * len(sources)), np.empty(at_channels + len(channels))
    moved = False
    while step < stop and not moved:
        for k in range(at_waves):
            w[k] = (2 * stored[k, 0] - 0.5 * stored[k, 1]) / h
        for k in range(0, len(waves), 2):
            wave = waves[k]
            newer, older = (step - wave.steps) & mask, (step - wave.steps - 1) & mask
            near = past[k, newer] + wave.fraction * (past[k, older] - past[k, newer])
            far = past[k + 1, newer] + wave.fraction * (past[k + 1, older] - past[k + 1, newer])
            w[at_waves + k] = (far + near + wave.passing * (far - near)) / 2
            w[at_waves + k + 1] = (far + near - wave.passing * (far - near)) / 2
        _drive(sources, h, w, at_bends)
        for i in range(len(y)):
            total = _FLOOR
            for j in range(starts[i], starts[i + 1]):
                total += values[j] * w[columns[j]]
            y[i] = total
        for k in range(len(bends)):
            if bends[k].holding:
                for i in range(len(y)):
                    y[i] -= effects[k, i] * bends[k].holding
        for k in range(len(bends)):
            if abs(y[at_bends + k]) > points[bends[k].first, 0]:
                _saturate(bends, points, effects, y, at_bends)
                break
        for k in range(at_waves):
            stored[k, 1], stored[k, 0] = stored[k, 0], y[k]
        for k in range(len(waves)):
            wave = waves[k]
            leaving = (1 + wave.passing) * wave.admittance * y[at_waves + k] - wave.passing * w[at_waves + k]
            past[k, step & mask] = leaving
        moved = _watch(switches, y, at_switches)
        for k in range(len(channels)):
            c, i = channels[k], at_channels + k
            if c.residual:
                y[i] = y[i - 3] + y[i - 2] + y[i - 1]
            else:
                x = c.gain * y[i]
                y[i] = c.b0 * x + c.s1 + _FLOOR
                c.s1, c.s2 = c.b1 * x - c.a1 * y[i] + c.s2, c.b2 * x - c.a2 * y[i]
        if step % per_sample == 0:
            for k in range(len(channels)):
                out[step // per_sample - first, k] = y[at_channels + k]
        step += 1
    return step, moved
