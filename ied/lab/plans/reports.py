"""A result as JUnit XML, as CSV, and on the terminal."""

import csv
import io
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree

from rich import progress, table
from rich.console import Console
from rich.text import Text

from ied.errors import InputError
from ied.lab.plans.cases import shown
from ied.lab.plans.results import Result, Table

MOST_MEASURES = 30  # lines on the terminal


def printable(text: str) -> str:
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", "?", text)


def junit(result: Result) -> bytes:
    suite = ElementTree.Element("testsuite", name=printable(result.name), time=f"{result.seconds:.3f}", errors="0")

    def add(group: str, name: str, seconds: float, failures: list[str]) -> ElementTree.Element:
        case = ElementTree.SubElement(suite, "testcase", classname=printable(group), name=printable(name))
        case.set("time", f"{seconds:.3f}")
        if failures:
            ElementTree.SubElement(case, "failure", message=printable(failures[0])).text = printable(
                "\n".join(failures)
            )
        return case

    for each in result.outcomes:
        failures = [*map(str, each.failures), *each.notes, result.rerun(each)] if each.failures else []
        case = add(each.case.group, str(each.case), each.seconds, failures)
        if not each.checks:
            ElementTree.SubElement(case, "skipped", message="no expectation applies")
    for one in result.tables:
        for check in one.checks:
            add(one.title, f"{check.subject}: {check.expected}", 0, [str(check)] * (not check.passed))
    for name, path in (("tests", "testcase"), ("failures", "*/failure"), ("skipped", "*/skipped")):
        suite.set(name, str(len(suite.findall(path))))
    (root := ElementTree.Element("testsuites")).append(suite)
    ElementTree.indent(root)
    return ElementTree.tostring(root, "utf-8", xml_declaration=True)


def spreadsheet(result: Result) -> bytes:
    """A row for each case. Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    rows = [
        {"case": each.case.id, "verdict": each.verdict}
        | {
            f"{name} " * (name in ("case", "verdict", "failures")) or name: v
            for name, v in each.case.parameters.items()
        }
        | {f"{signal} ms": time for signal, time in each.times.items()}
        | {check.subject: check.value for check in each.checks if check.value is not None}
        | {"failures": " | ".join(map(str, each.failures))}
        for each in result.outcomes
    ]
    heads = sorted(dict.fromkeys(name for row in rows for name in row), key="failures".__eq__)

    def cell(value: object) -> object:
        text = "" if value is None else printable(shown(value))
        return f"'{text}" if not isinstance(value, int | float) and text.lstrip()[:1] in ("=", "+", "-", "@") else text

    csv.writer(out := io.StringIO()).writerows([map(cell, heads), *([cell(row.get(n)) for n in heads] for row in rows)])
    return out.getvalue().encode("utf-8-sig")


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    """On standard error, if that is a terminal. It has no thread of its own, since workers are forked."""
    console = Console(stderr=True)
    columns = progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn()
    shy = not console.is_terminal
    with progress.Progress(*columns, console=console, auto_refresh=False, transient=True, disable=shy) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total, refresh=done % (total // 200 + 1) == 0)


def show(result: Result) -> None:
    measures = [(each, check) for each in result.outcomes for check in each.checks if check.value is not None]
    if len(result.outcomes) == 1:
        only = result.outcomes[0]
        lines = [f"{only.case}: {only.verdict}", *(f"  {each}" for each in (*only.checks, *only.notes))]
    else:
        lines = [f"{each.case.id}: {check}" for each, check in measures if len(measures) <= MOST_MEASURES]
    for line in lines:
        print(printable(line))
    for one in result.tables:
        view = table.Table(*Table.HEADS, title=Text(printable(one.title)), title_justify="left", box=None)
        view.columns[0].overflow = "fold"
        for row in one.rows:
            view.add_row(*(Text(printable(cell)) for cell in row.cells))
        Console(width=None if Console().is_terminal else 160).print(view)
    for line in (*result.failures(), f"{result.name}: {result.summary}"):
        print(printable(line))


def writers(junit_to: Path | None, csv_to: Path | None, html_to: Path | None) -> dict[Path, Callable[[Result], bytes]]:
    """What to write where. A path that cannot be written is refused now, and not after a long run."""
    wanted = [(path, writer) for path, writer in ((junit_to, junit), (csv_to, spreadsheet), (html_to, _html)) if path]
    if len({path.resolve() for path, _ in wanted}) < len(wanted):
        raise InputError("two reports have one name; give each its own")
    for path, _ in wanted:
        if path.suffix.lower() in (".yaml", ".yml", ".scd") or (path.exists() and not path.is_file()):
            raise InputError(f"{path}: a report cannot take its place; name another file")
        if not os.access(path.parent, os.W_OK):
            raise InputError(f"{path}: its folder is missing or read-only; make it, or name another")
    return dict(wanted)


def _html(result: Result) -> bytes:
    from ied.lab.plans.page import html  # matplotlib is slow to load

    return html(result)
