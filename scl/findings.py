"""Collects what is wrong with a file while the reading goes on."""

from scl.document import Element
from scl.model import Problem


class Findings:
    def __init__(self) -> None:
        self._found: dict[tuple[int, str], Problem] = {}

    def add(self, where: Element, message: str, severity: str = "error") -> None:
        """A fault in a shared type is met many times, and kept once."""
        self._found.setdefault((where.line, message), Problem(where.line, message, severity))

    def integer(self, element: Element, name: str, default: int, most: int = 2**32 - 1) -> int:
        text = element.get(name, str(default)).removeprefix("+")
        if text.isdecimal() and len(text) < 20 and int(text) <= most:
            return int(text)
        self.add(element, f"{element.tag} {name} is {text!r:.40}; it must be a whole number up to {most}")
        return default

    def problems(self) -> list[Problem]:
        return sorted(self._found.values(), key=lambda problem: problem.line)
