"""User logic. A condition is True, False, or None while it hangs on a signal that is invalid or lost."""

import math
from collections.abc import Mapping
from typing import Any

from ied.protection.element import Element, Rank
from ied.protection.logic_parser import COMPARATORS, Term, parse
from ied.protection.metering import INVALID
from ied.protection.setting import OPERATE, START, Output, text

Truth = bool | None

INDICATIONS = tuple(f"Ind{k}" for k in range(1, 9))
NAMES = (*INDICATIONS, "Str", "Op")  # in the order in which they are worked out
EDGE_MS = 1


def _known(surely: bool, possibly: bool) -> Truth:
    return True if surely else None if possibly else False


class Logic(Element):
    """Drives each output from an expression over any signals: gates, comparisons, edges, timers and latches.

    An output that hangs on an invalid or lost signal is false, with invalid quality, so NOT cannot make a trip of it.
    """

    function, ln_class, rank = "logic", "GAPC", Rank.LOGIC
    settings = tuple(text(f"{name}Expr", f"Expression for `{name}`; empty for none", default="") for name in NAMES)
    outputs = (
        *(Output(name, "SPS", f"The value of `{name}Expr`", standard=True) for name in INDICATIONS),
        START,
        OPERATE,
    )

    _instant = -1
    _terms: Mapping[str, Term] = {}

    def prepare(self) -> None:
        terms: dict[str, Term] = {}
        for name in NAMES:
            if (written := getattr(self.s, f"{name}Expr")).strip():
                try:
                    terms[name] = parse(written, terms)
                except ValueError as error:
                    raise ValueError(f"{name}Expr: {error}") from None
        # A changed expression must not inherit the timers and latches of the old one.
        kept = tuple(f"{name} " for name, term in terms.items() if term == self._terms.get(name))
        self._marks = {key: mark for key, mark in self._marks.items() if key.startswith(kept)}
        self._levels = {key: level for key, level in self._levels.items() if key.startswith(kept)}
        self._terms, self._instant = terms, -1

    def signals(self) -> Mapping[str, list[str]]:
        return {ref: [ref] for term in self._terms.values() for ref in term.signals()}

    def logic(self) -> None:
        # Signals that change in one instant arrive one by one. Each pass starts afresh, so no latch keeps a glitch.
        if self._instant != self.instant:
            self._instant, self._before = self.instant, (self._marks, self._levels)
        self._marks, self._levels = self._before[0].copy(), self._before[1].copy()
        self._results: dict[str, Truth] = {}
        for name in NAMES:
            value = self._results[name] = self._truth(self._terms[name], name) if name in self._terms else False
            self.out[f"{name}.q"] = INVALID if value is None else 0
            (self.status if name in INDICATIONS else self.act)(name, bool(value))

    def _truth(self, term: Term, output: str) -> Truth:
        # Every part is worked out, needed or not, since a timer that is not called stops.
        parts: list[Any] = [self._truth(part, output) if isinstance(part, Term) else part for part in term.parts]
        match term.kind:
            case "true" | "false":
                return term.kind == "true"
            case "output":
                return self._results[parts[0]]
            case "signal":
                return value if isinstance(value := self._read(parts[0]), bool) else None
            case "valid":
                return self._read(parts[0]) is not None
            case "not":
                return None if parts[0] is None else not parts[0]
            case "and":
                return _known(all(parts), False not in parts)
            case "or":
                return _known(any(parts), None in parts)
            case comparator if comparator in COMPARATORS:
                left, right = (self._read(part) if isinstance(part, str) else part for part in parts)
                numbers = all(isinstance(x, int | float) and not math.isnan(x) for x in (left, right))
                return COMPARATORS[comparator](left, right) if numbers else None
        return self._remembered(term.kind, f"{output} {term.column}", *parts)

    def _remembered(self, kind: str, key: str, condition: Truth, second: Any = EDGE_MS) -> Truth:
        if kind in ("delay", "hold"):  # timed both ways; known where they agree
            timer = self.delay if kind == "delay" else self.hold
            return _known(timer(key, condition, second), timer(f"{key} possibly", condition is not False, second))
        if kind == "latch":
            return _known(self.latch(key, condition, second and not condition), condition is None)
        edge = False
        if condition is not None:  # an edge lies between two known values, so a start or a loss makes none
            edge = self._levels.get(f"{key} last", condition) != condition and condition == (kind != "fall")
            self._levels[f"{key} last"] = condition
        running = self.pulse(key, edge, second)
        self.rose(key, False)  # ready for the next edge
        return _known(running, condition is None)

    def _read(self, ref: str) -> Any:
        return next(iter(self.values(ref)), None)
