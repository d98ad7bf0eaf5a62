"""One step of a point: phasors, sequence components and the voltage memory.

Both methods are a full-cycle Fourier sum X and one more step to take out DC offset:
the mimic filter, on currents, is X(n) − d·X(n − 1) turned back one step, where d is the offset's decay in a step;
the modified cosine filter rebuilds the phasor from the cosine sums of two steps, and needs no time constant.
"""

import math

from ied.measure.compiled import Record, helper
from ied.measure.point import HISTORY, IN, TURN, VN, WARM_UP, N, sample, sequence, size

MEMORY_CYCLES = 4  # time constant of the voltage memory
MEMORY_HOLD = 0.7  # s; longer than a zone 2, and short enough that a frequency error cannot turn it far
COLLAPSE = 0.1  # of the memory: below this, errors of the VTs decide the voltage's angle

_SCALE = 2**0.5 / N
_COS, _SIN = math.cos(2 * math.pi / N), math.sin(2 * math.pi / N)


@helper
def measure(p: Record, cosine: bool, decay: float) -> None:
    p.step += 1
    now, turn = p.step & (HISTORY - 1), TURN[p.step & (N - 1)]
    for neutral in (IN, VN):
        if not p.wired >> neutral & 1:
            _derive(p, neutral)
    back = decay * TURN[1]
    mimic = (1 - back).conjugate() * (_SCALE / size(1 - back) ** 2)
    p.valid = p.tested = 0
    for c in range(8):
        before = p.sums[c]
        p.fresh[c] += p.samples[c, now] * turn
        if p.step & (N - 1) == 0:  # start afresh each cycle, so that rounding cannot build up
            p.sums[c], p.fresh[c] = p.fresh[c], 0j
        else:
            p.sums[c] += (p.samples[c, now] - sample(p, c, N)) * turn
        if cosine:
            # Weights that peak between steps sum a slow decay to nearly nothing.
            newer = (p.sums[c] * turn.conjugate() * _HALF).real
            older = (before * turn.conjugate() * TURN[1] * _HALF).real
            value = complex(newer, (older - newer * _COS) / _SIN) * turn * _HALF.conjugate() * _SCALE
        else:
            value = (p.sums[c] - back * before) * mimic if c < 4 else p.sums[c] * _SCALE
        p.phasors[now, c] = value
        p.good[c] += p.wired >> c & 1
        p.untested[c] += 1
        p.valid |= (p.good[c] >= WARM_UP) << c
        p.tested |= (p.untested[c] < WARM_UP and p.untested[c] < p.step) << c
    for k in range(4):
        p.i[k], p.v[k] = p.phasors[now, k], p.phasors[now, k + 4]
    p.i012[0], p.i012[1], p.i012[2] = sequence(p.i[0], p.i[1], p.i[2])
    p.v012[0], p.v012[1], p.v012[2] = sequence(p.v[0], p.v[1], p.v[2])
    _remember(p)


_HALF = complex(math.cos(math.pi / N), math.sin(math.pi / N))


@helper
def _derive(p: Record, neutral: int) -> None:
    a, now = neutral - 3, p.step & (HISTORY - 1)
    p.samples[neutral, now] = p.samples[a, now] + p.samples[a + 1, now] + p.samples[a + 2, now]
    p.good[neutral] = min(p.good[a], p.good[a + 1], p.good[a + 2]) + 1
    p.untested[neutral] = min(p.untested[a], p.untested[a + 1], p.untested[a + 2])


@helper
def _remember(p: Record) -> None:
    """`level` is the voltage that the point has been used to. It outlasts the memory, so noise is never remembered."""
    v1, good = p.v012[1], min(p.good[4], p.good[5], p.good[6])
    live = size(v1) > COLLAPSE * p.level
    if good < 2 * N:
        p.memory, p.held = (v1 if live else 0j), 0.0
        return
    p.level = max(size(v1), p.level * (1 - p.dt / 600))
    if not live:
        p.held += p.dt
        if p.held > MEMORY_HOLD:
            p.memory = 0j
    else:
        p.held = 0.0
        # From nothing, start no faster than it would follow: a returning voltage has to fill the filter first.
        p.memory += (v1 - p.memory) * (1 / (MEMORY_CYCLES * N))
