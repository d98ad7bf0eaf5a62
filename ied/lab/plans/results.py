"""The outcome of a plan, and its statistics."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

from ied.lab.plans.cases import Case, shown
from ied.lab.plans.expressions import evaluate
from ied.lab.plans.form import Form, Statistic
from ied.lab.plans.judging import Check


@dataclass(frozen=True, slots=True)
class Outcome:
    case: Case
    checks: Sequence[Check]
    times: Mapping[str, float | None]  # each watched signal's operate time in ms; None if it never rose
    notes: Sequence[str]
    seconds: float

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.passed]

    @property
    def verdict(self) -> str:
        return "failed" if self.failures else "passed" if self.checks else "unchecked"


@dataclass(frozen=True, slots=True)
class Row:
    """One signal's operate times over some cases."""

    signal: str
    part: str  # the value of the parameter `by`; empty for all the cases
    cases: int
    times: Sequence[float]  # of those in which it rose

    @property
    def cells(self) -> list[str]:
        figures = [f"{f(self.times):.1f}" if self.times else "-" for f in (min, fmean, max)]
        return [self.signal, self.part or "all", f"{len(self.times)} of {self.cases}", *figures]


@dataclass(frozen=True, slots=True)
class Table:
    HEADS = ("Signal", "Cases", "Operated", "Least ms", "Mean ms", "Most ms")

    title: str
    rows: Sequence[Row]
    checks: Sequence[Check]
    outcomes: Sequence[Outcome]
    statistic: Statistic


@dataclass(frozen=True, slots=True)
class Result:
    name: str
    path: Path
    form: Form
    outcomes: Sequence[Outcome]
    tables: Sequence[Table]
    seconds: float
    options: Sequence[str] = ()  # those that a rerun needs too

    @property
    def failed(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.failures]

    @property
    def passed(self) -> bool:
        return not self.failed and all(check.passed for table in self.tables for check in table.checks)

    @property
    def summary(self) -> str:
        verdicts = [outcome.verdict for outcome in self.outcomes]
        counts = [f"{verdicts.count(word)} {word}" for word in ("passed", "failed", "unchecked") if word in verdicts]
        limits = [check.passed for table in self.tables for check in table.checks]
        counts += [f"{sum(limits)} of {len(limits)} statistical limits met"] * bool(limits)
        return f"{len(verdicts)} case(s) in {self.seconds:.1f} s: {', '.join(counts)}"

    def rerun(self, outcome: Outcome) -> str:
        """The command that runs one case again and keeps its record."""
        return shlex.join(
            ["ied", "test", str(self.path), *self.options, "--case", outcome.case.id, "--record", "records"]
        )

    def failures(self, most: int = 10) -> list[str]:
        lines = []
        for outcome in self.failed[:most]:
            lines += [f"FAILED {outcome.case}", *(f"  {each}" for each in (*outcome.failures, *outcome.notes[:3]))]
            lines.append(f"  rerun: {self.rerun(outcome)}")
        lines += [f"and {len(self.failed) - most} more; --csv or --html lists them all"] * (len(self.failed) > most)
        return lines + [f"FAILED {t.title}: {check}" for t in self.tables for check in t.checks if not check.passed]

    def check(self) -> None:
        """Raises AssertionError, saying what failed."""
        if not self.passed:
            raise AssertionError("\n".join([f"{self.name}: {self.summary}", *self.failures()]))


def counts_in(statistic: Statistic, case: Case, keys: Sequence[str | int] = ()) -> bool:
    named = not statistic.cases or case.group in statistic.cases
    return named and bool(evaluate(statistic.when, case.names, (*keys, "when")))


def tabulate(statistic: Statistic, outcomes: Sequence[Outcome], judged: bool) -> Table:
    """The limits hold for each signal over all its cases."""
    chosen = [outcome for outcome in outcomes if counts_in(statistic, outcome.case)]
    parts: dict[str, list[Outcome]] = {}
    for outcome in chosen if statistic.by else ():
        parts.setdefault(f"{statistic.by}={shown(outcome.case.names[str(statistic.by)])}", []).append(outcome)
    rows = [
        Row(signal, part, len(some), [time for each in some if (time := each.times[signal]) is not None])
        for part, some in {**parts, "": chosen}.items()
        for signal in statistic.signals
    ]
    checks = []
    for row in rows[-len(statistic.signals) :] if judged and statistic.has_limits else ():
        least = 100 if statistic.percent is None else statistic.percent
        passed = 100 * len(row.times) >= least * row.cases and min(row.times, default=0) >= 0
        early = ", some before their time" * (min(row.times, default=0) < 0)
        checks.append(Check(row.signal, f"to operate in {least:g} % of the cases", row.cells[2] + early, passed))
        for word, limit, figure in (("mean", statistic.mean_ms, fmean), ("longest", statistic.max_ms, max)):
            if limit is not None:
                found = figure(row.times) if row.times else float("nan")
                checks.append(
                    Check(row.signal, f"a {word} time of {limit:g} ms at most", f"{found:.2f} ms", found <= limit)
                )
    return Table(statistic.name or "Operate times", rows, checks, chosen, statistic)
