"""Lines for a terminal. Names come from the wire and from files, so their control characters are spelt out."""

from collections.abc import Iterable, Sequence


def plain(text: object) -> str:
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in str(text))


def table(rows: Iterable[Sequence[object]], indent: int = 2) -> list[str]:
    cells = [[plain(cell) for cell in row] for row in rows]
    widths = [min(max(map(len, column)), 48) for column in zip(*cells, strict=True)]
    return [(" " * indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in cells]
