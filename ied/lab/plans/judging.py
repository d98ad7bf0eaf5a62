"""A case's trace against its expectations."""

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ied.lab.network import Simulation
from ied.lab.plans.form import Expectation
from ied.lab.plans.rig import Rig
from ied.lab.plans.trace import Trace, duration_of
from ied.lab.testset import PhasorSource
from ied.messages import POSITIONS
from scl.model import Attribute, Value

_METERED = [f"{name}.{part}" for name in ("A", "PhV") for part in ("phsA", "phsB", "phsC", "neut")]


@dataclass(frozen=True, slots=True)
class Check:
    subject: str
    expected: str
    found: str
    passed: bool
    value: float | None = None  # a measured value, or a level

    def __str__(self) -> str:
        return f"{self.subject}: expected {self.expected}; found {self.found}"


def keys_of(rig: Rig, expected: Expectation) -> Iterator[str]:
    """The signals that an expectation looks at."""
    yield from map(rig.key, expected.signal)
    if isinstance(expected.after, str):
        yield rig.key(expected.after)
    for meter in (name for name in expected.on if "/" in name):
        name, ref, _ = rig.node(meter, ())
        yield from (f"{name}/{ref}.{part}.{leaf}" for part in _METERED for leaf in ("cVal.mag.f", "cVal.ang.f", "q"))


def judge(rig: Rig, trace: Trace) -> Iterator[Check]:
    for problem in trace.problems:
        yield Check("the run", "no problem", problem, False)
    if isinstance(trace.source, Simulation) and None in trace.source.inceptions:
        yield Check("a fault", "to strike", "the case ended first", False)
    for number, reply in trace.replies.items():
        command = trace.body.commands[number]
        wanted, got = command.refused or "accepted", "accepted" if reply.ok else reply.cause
        if command.refused or not reply.ok:
            yield Check(f"{command.target} at {command.at:g} s", wanted, reply.reason or got, wanted == got)
    for expected in trace.body.expect:
        for text in expected.signal:
            yield from _signal(rig, trace, expected, text)
        for name in expected.breaker:
            assert isinstance(trace.source, Simulation)
            state, poles = ("open", expected.open) if expected.open else ("closed", expected.closed)
            closed = dict(zip("ABC", trace.source.poles(name), strict=True))
            found = "".join(pole for pole in closed if closed[pole] == (state == "closed"))
            yield Check(name, f"{poles} {state} at the end", f"{found or 'no pole'} {state}", found == poles)
        if expected.measure:
            yield from _measure(rig, trace, expected)


def _signal(rig: Rig, trace: Trace, expected: Expectation, text: str) -> Iterator[Check]:
    key, time = rig.key(text), _time(trace, expected)
    name, _, ref = key.partition("/")
    attribute = rig.station.ieds[name].find(ref)
    assert isinstance(attribute, Attribute)
    words = dict(enumerate(POSITIONS) if attribute.btype == "Dbpos" else attribute.enum or ())
    if expected.final is not None:
        found = trace.value(key, time)
        when = "at the end" if expected.at is None else f"at {time:g} s"
        passed = found == _stored(expected.final, words)
        yield Check(text, f"{expected.final} {when}", str(words.get(found, found)), passed)  # type: ignore[arg-type]
    if expected.has_limits and not expected.level:
        found = trace.value(key, time)
        yield _limits(text, expected, float(found) if isinstance(found, int | float) else math.nan, "")
    if expected.of_rises:
        rises = trace.rises(key, True if expected.becomes is None else _stored(expected.becomes, words))
        yield from _rises(rig, trace, expected, text, rises)


def _rises(rig: Rig, trace: Trace, expected: Expectation, text: str, rises: list[float]) -> Iterator[Check]:
    zero, after = trace.zero, expected.after
    if isinstance(after, str):
        if not (marks := trace.rises(rig.key(after))):
            yield Check(text, f"to count from {after}", "that never rose", False)
            return
        after = marks[0]
    if after is not None:
        zero, rises = after, [time for time in rises if time >= after]
    times = [ms for time in rises if (ms := round((time - zero) * 1000, 6)) <= _or(expected.until_ms, math.inf)]
    verb = "a rise" if expected.becomes is None else f"{expected.becomes}"
    found = f"{verb} at {times[0]:.1f} ms" if times else "none"
    if expected.count is not None:
        yield Check(text, f"{verb} {expected.count} time(s)", str(len(times)), len(times) == expected.count)
    if expected.rises is False:
        yield Check(text, "no rise" if expected.becomes is None else f"never {verb}", found, not times)
        return
    low, high = expected.between_ms or (0, math.inf)
    low, high = max(low, _or(expected.not_before_ms, low)), min(high, _or(expected.within_ms, high))
    span = f" from {low:.5g} ms" * bool(low) + f" by {high:.5g} ms" * (high < math.inf)
    if expected.must_rise:
        yield Check(text, verb + span, found, bool(times) and low <= times[0] <= high)
    elif expected.not_before_ms is not None:
        yield Check(text, f"nothing before {low:g} ms", found, not times or times[0] >= low)
    if times and expected.poles:
        poles = trace.poles(rig.key(text), rises[0])
        yield Check(text, f"poles {expected.poles}", poles or "none", poles == expected.poles)
    if times and expected.level:
        assert isinstance(trace.source, PhasorSource)
        level = trace.source.level(expected.level, rises[0] + trace.lead)
        yield _limits(f"{expected.level} when {text} rose", expected, level, "")


def _measure(rig: Rig, trace: Trace, expected: Expectation) -> Iterator[Check]:
    """Currents are summed over the places; the voltage is that of the first."""
    each = [_phasors(rig, trace, name, _time(trace, expected)) for name in expected.on]
    i, v, loop = sum(each)[:4], each[0][4:], expected.loop  # type: ignore[index]

    def across(values: np.ndarray) -> complex:
        if loop == "highest":
            return values[np.abs(values[:3]).argmax()]
        ends = [values["ABCN".index(letter)] for letter in loop.removesuffix("G")]
        return ends[0] - sum(ends[1:])

    if expected.measure == "impedance":
        k0 = cmath.rect(expected.k0[0], math.radians(expected.k0[1])) * (len(loop.removesuffix("G")) == 1)
        value, unit = across(v) / (across(i) + k0 * i[:3].sum() or math.nan), " Ω"
    else:
        value, unit = (across(i), " A") if expected.measure == "current" else (across(v), " V")
        value *= 2**0.5 if expected.peak else 1
    subject = f"{expected.measure} {loop} at {' + '.join(expected.on)}"
    yield _limits(subject, expected, float(abs(value)), unit)
    if expected.angle is not None and expected.degrees is not None:
        angle = math.degrees(cmath.phase(value if expected.measure == "impedance" else value * v[0].conjugate()))
        passed = abs((angle - expected.angle + 180) % 360 - 180) <= expected.degrees
        yield Check(
            f"angle of {subject}", f"{expected.angle:g}° ± {expected.degrees:g}°", f"{angle:.2f}°", passed, angle
        )


def _phasors(rig: Rig, trace: Trace, place: str, time: float) -> np.ndarray:
    if "/" not in place:
        return trace.phasors(place, time)
    name, ref, _ = rig.node(place, ())

    def read(part: str) -> complex:
        size, angle, quality = (
            trace.value(f"{name}/{ref}.{part}.{x}", time) for x in ("cVal.mag.f", "cVal.ang.f", "q")
        )
        if size is None or int(quality or 0) & 3:
            return math.nan
        return cmath.rect(float(size), math.radians(float(angle or 0)))

    return np.array(list(map(read, _METERED)), complex)


def _limits(subject: str, expected: Expectation, value: float, unit: str) -> Check:
    low, high = _or(expected.min, -math.inf), _or(expected.max, math.inf)
    wanted = [f"at least {low:g}{unit}"] * (low > -math.inf) + [f"at most {high:g}{unit}"] * (high < math.inf)
    found = f"{value:.5g}{unit}"
    if expected.value is not None and expected.percent is not None:
        margin = abs(expected.value) * expected.percent / 100
        low, high = max(low, expected.value - margin), min(high, expected.value + margin)
        wanted.append(f"{expected.value:g}{unit} ± {expected.percent:g} %")
        found += f" ({100 * (value / expected.value - 1):+.2f} %)" if expected.value else ""
    return Check(subject, ", ".join(wanted), found, bool(low <= value <= high), value)


def _stored(given: Value, words: Mapping[int, str]) -> Value:
    return next((ordinal for ordinal, word in words.items() if word == given), given)


def _time(trace: Trace, expected: Expectation) -> float:
    return _or(expected.at, duration_of(trace.body))


def _or(given: float | None, otherwise: float) -> float:
    return otherwise if given is None else given
