"""A result as one HTML file, which loads nothing from anywhere."""

from base64 import b64encode
from collections.abc import Iterable, Iterator, Sequence
from html import escape

from ied.lab.plans import plots
from ied.lab.plans.reports import printable
from ied.lab.plans.results import Outcome, Result, Table

MOST_ROWS = 500  # of passed cases in one group
_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; margin: 2rem auto; max-width: 72rem; padding: 0 1rem; color: #1c2530 }
table { border-collapse: collapse; margin: .8rem 0 }
th, td { border-bottom: 1px solid #d8dde3; padding: .25rem .9rem .25rem 0; text-align: left; vertical-align: top }
td { white-space: pre-line; font-variant-numeric: tabular-nums }
h2 { margin-top: 2.2rem } img { max-width: 100% } summary { cursor: pointer }
.passed { color: #17692f } .failed { color: #b3261e }
"""


def html(result: Result) -> bytes:
    verdict, title = "passed" if result.passed else "failed", escape(result.name)
    parts = [
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>',
        f'<h1>{title}</h1><p><b class="{verdict}">{verdict.upper()}</b> {escape(result.summary)}</p>',
    ]
    for table in result.tables:
        parts += [f"<h2>{escape(table.title)}</h2>", _table(Table.HEADS, (row.cells for row in table.rows))]
        parts += [f'<p class="{"passed" if c.passed else "failed"}">{escape(str(c))}</p>' for c in table.checks]
        parts.append(_image(plots.of_table(table), table.title))
    for group in result.form.cases:
        if outcomes := [each for each in result.outcomes if each.case.group == group.name]:
            parts.append(f"<h2>{escape(group.name)}</h2>")
            parts += [_image(svg, f"A plot of {group.name}") for svg in plots.of_group(outcomes, group.plot)]
            parts += _cases(result, outcomes)
    return printable("\n".join(parts)).encode()


def _cases(result: Result, outcomes: Sequence[Outcome]) -> Iterator[str]:
    if failed := [each for each in outcomes if each.failures]:
        yield f'<p class="failed">{len(failed)} of {len(outcomes)} failed</p>'
        rows = ((str(e.case), "\n".join(map(str, (*e.failures, *e.notes))), result.rerun(e)) for e in failed)
        yield _table(("Case", "Failure", "To run it again"), rows)
    if others := [each for each in outcomes if not each.failures]:
        cut = f"; the first {MOST_ROWS} are listed" * (len(others) > MOST_ROWS)
        yield f"<details{' open' * (len(others) <= 12)}><summary>{len(others)} without a failure{cut}</summary>"
        rows = ((str(e.case), e.verdict, "\n".join(map(str, e.checks))) for e in others[:MOST_ROWS])
        yield _table(("Case", "Verdict", "Checks"), rows) + "</details>"


def _table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body = "".join(f"<tr>{''.join(f'<td>{escape(cell)}</td>' for cell in row)}</tr>" for row in rows)
    return f"<table><tr>{''.join(f'<th>{head}</th>' for head in heads)}</tr>{body}</table>"


def _image(svg: str, words: str) -> str:
    return f'<img alt="{escape(words)}" src="data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}">'
