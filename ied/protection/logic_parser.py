"""Reads an expression of user logic into a tree.

    either     = both {"or" both}
    both       = factor {"and" factor}
    factor     = "not" factor | "(" either ")" | function "(" arguments ")" | "true" | "false" | earlier output
               | signal [comparator (number | "open" | "closed" | signal)]

Keywords may be in any case. Nothing is ever executed as Python.
"""

import operator
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass

from ied.errors import suggest

MAX_LENGTH = 255  # all that a VisString255 holds
MAX_DEPTH = 16
MAX_MS = 3_600_000

COMPARATORS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
# What each takes: a condition, a time in milliseconds, a signal.
FUNCTIONS = {"rise": "c", "fall": "c", "delay": "ct", "hold": "ct", "pulse": "ct", "latch": "cc", "valid": "s"}
POSITIONS = {"open": 1.0, "closed": 2.0}

_NUMBER = re.compile(r"(?a)-?\d+(\.\d+)?([eE][-+]?\d+)?")
_SIGNAL = re.compile(r"(?a)([A-Za-z]\w*/){0,2}[A-Za-z]\w*(\.[A-Za-z]\w*)+")
_TOKEN = re.compile(rf"(?a){_NUMBER.pattern}(?![\w.])|[\w./]+|[<>=!]=|\S")
_POSITION = re.compile(r".*\.Pos[ABC]?(\.stVal)?")


@dataclass(frozen=True, slots=True)
class Term:
    """`kind` is a keyword, a function, a comparator, `signal` or `output`. `column` tells two like terms apart."""

    kind: str
    column: int
    parts: tuple["Term | str | float", ...] = ()

    def signals(self) -> list[str]:
        named = [part for part in self.parts if isinstance(part, str) and self.kind != "output"]
        return named + [ref for part in self.parts if isinstance(part, Term) for ref in part.signals()]


def parse(text: str, outputs: Collection[str] = ()) -> Term:
    """`outputs` are the bare names that may be used. Raises ValueError, with the column of the mistake."""
    if len(text) > MAX_LENGTH:
        raise ValueError(f"{len(text)} characters, past the limit of {MAX_LENGTH}; move a part to another output")
    parser = _Parser(text, outputs)
    term = parser.either()
    if parser.word:
        raise parser.expected("'and', 'or' or the end")
    return term


class _Parser:
    def __init__(self, text: str, outputs: Collection[str]) -> None:
        self._tokens = iter([*((m[0], m.start() + 1) for m in _TOKEN.finditer(text)), ("", len(text) + 1)])
        self._outputs, self._depth = outputs, 0
        self.word, self.column = next(self._tokens)

    def expected(self, what: str) -> ValueError:
        return ValueError(
            f"column {self.column}: expected {what}, found {ascii(self.word) if self.word else 'the end'}"
        )

    def either(self) -> Term:
        return self._chain("or", lambda: self._chain("and", self._factor))

    def _take(self) -> str:
        word, (self.word, self.column) = self.word, next(self._tokens)
        return word

    def _skip(self, word: str) -> None:
        if self.word != word:
            raise self.expected(repr(word))
        self._take()

    def _chain(self, keyword: str, part: Callable[[], Term]) -> Term:
        column, parts = self.column, [part()]
        while self.word.lower() == keyword:
            self._take()
            parts.append(part())
        return Term(keyword, column, tuple(parts)) if len(parts) > 1 else parts[0]

    def _factor(self) -> Term:
        word, column = self.word.lower(), self.column
        if word in ("true", "false"):
            return Term(self._take().lower(), column)
        if self.word in self._outputs:
            return Term("output", column, (self._take(),))
        if word not in ("not", "(", *FUNCTIONS):
            return self._comparison()
        if self._depth == MAX_DEPTH:
            raise ValueError(f"column {column}: nested more than {MAX_DEPTH} deep; move a part to another output")
        self._take()
        self._depth += 1
        if word == "not":
            term = Term(word, column, (self._factor(),))
        else:
            term = self.either() if word == "(" else Term(word, column, self._arguments(FUNCTIONS[word]))
            self._skip(")")
        self._depth -= 1
        return term

    def _arguments(self, kinds: str) -> tuple[Term | str | float, ...]:
        parts: list[Term | str | float] = []
        for kind in kinds:
            self._skip("," if parts else "(")
            parts.append(self.either() if kind == "c" else self._signal() if kind == "s" else self._time())
        return tuple(parts)

    def _time(self) -> float:
        if not _NUMBER.fullmatch(self.word) or not 0 <= float(self.word) <= MAX_MS:
            raise self.expected(f"milliseconds from 0 to {MAX_MS}, with no unit")
        return float(self._take())

    def _signal(self) -> str:
        if not _SIGNAL.fullmatch(self.word):
            raise self.expected("a signal such as PDIS1.Op")
        return self._take()

    def _comparison(self) -> Term:
        column = self.column
        if self.word.isidentifier() and self.word.isascii() and self.word.lower() not in ("and", "or"):
            hint = suggest(self.word, [*FUNCTIONS, *self._outputs])
            raise ValueError(f"column {column}: {self.word} is no signal, function or earlier output; {hint}")
        ref = self._signal()
        if self.word not in COMPARATORS:
            if self.word == "=" or _POSITION.fullmatch(ref):
                raise self.expected("a comparison such as '== open' or '== closed'")
            return Term("signal", column, (ref,))
        comparator = self._take()
        if self.word.lower() in POSITIONS:
            return Term(comparator, column, (ref, POSITIONS[self._take().lower()]))
        if _NUMBER.fullmatch(self.word):
            return Term(comparator, column, (ref, float(self._take())))
        if not _SIGNAL.fullmatch(self.word):
            raise self.expected("a number with no unit, 'open', 'closed' or a signal")
        return Term(comparator, column, (ref, self._take()))
