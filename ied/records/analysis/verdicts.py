"""Setting what a relay should have done beside what it did."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ied.records.analysis.result import AGREES, LATE, MISSED, NOT_RECORDED, UNEXPECTED, Spans, Verdict

Signals = Mapping[str, Spans]


@dataclass(frozen=True, slots=True)
class Evidence:
    """What the record shows: each ref's channel name and spans."""

    recorded: Mapping[str, tuple[str, Spans]]
    end: float  # ms
    cycle: float  # ms
    inception: float

    def verdict(self, ref: str, expected: Spans) -> Verdict:
        """Relays' filters differ by about a cycle, and their timers by about 5 %."""
        due = _rise(expected)
        if ref not in self.recorded:
            return Verdict(ref, None, due, None, NOT_RECORDED)
        channel, actual = self.recorded[ref]
        seen = _rise(actual)
        result = Verdict(ref, channel, due, seen, AGREES)
        if due is None:
            return result if seen is None else replace(result, verdict=UNEXPECTED)
        allowed = self.cycle + 0.05 * max(due - self.inception, 0)
        if seen is None and due + allowed > self.end:
            return replace(result, cause="the record ends too soon to tell")
        if seen is None:
            return replace(result, verdict=MISSED)
        if abs(seen - due) <= allowed:
            return result
        word = "late" if seen > due else "early"
        return replace(result, verdict=LATE if seen > due else UNEXPECTED, cause=f"{abs(seen - due):.0f} ms {word}")

    def misfit(self, expected: Signals) -> tuple[int, float]:
        """How many signals disagree, and by how many milliseconds the rest differ in all."""
        verdicts = [self.verdict(ref, expected.get(ref, [])) for ref in self.recorded]
        times = [(each.expected_ms, each.recorded_ms) for each in verdicts if each.verdict == AGREES]
        return len(verdicts) - len(times), sum(abs(a - b) for a, b in times if a is not None and b is not None)


def _rise(spans: Spans) -> float | None:
    return spans[0][0] if spans else None
