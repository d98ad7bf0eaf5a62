"""The report as one HTML file, with no script and nothing to fetch."""

from html import escape

from ied.records.analysis.result import AGREES, LATE, MISSED, UNEXPECTED, Analysis
from ied.records.analysis.summary import Table, facts, headline, origin, tables

_STYLE = """
body { font: 14px/1.45 system-ui, sans-serif; color: #1e293b; background: #f1f5f9; margin: 0 }
article { max-width: 1080px; margin: 20px auto; padding: 24px 32px; background: #fff; border: 1px solid #e2e8f0 }
h1 { font-size: 24px; margin: 2px 0 } p { margin: 2px 0 } .quiet, dt, th { color: #64748b }
h2 { font-size: 12px; letter-spacing: .06em; text-transform: uppercase; color: #475569; margin: 26px 0 8px }
dl { display: flex; flex-wrap: wrap; gap: 8px 32px; margin: 16px 0 0; padding: 12px 16px; background: #f8fafc }
dt { font-size: 12px } dd { margin: 0; font-weight: 600 }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
th { text-align: left; font-weight: 500; font-size: 12px }
th, td { padding: 4px 14px 4px 0; border-bottom: 1px solid #e2e8f0; vertical-align: top }
td:not(:last-child) { white-space: nowrap; width: 1%; padding-right: 28px }
td, h1, p, dd { overflow-wrap: anywhere }
.good { color: #15803d } .bad { color: #b91c1c; font-weight: 600 } a { color: #1d4ed8 }
.columns { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(420px, 100%), 1fr)); gap: 0 32px }
section { overflow-x: auto; break-inside: avoid } svg { width: 100%; height: auto; display: block }
svg text { font-family: system-ui, sans-serif !important }
@media print { body { background: none } article { border: 0; margin: 0; break-after: page } }
"""
_CLASSES = {AGREES: "good", LATE: "bad", MISSED: "bad", UNEXPECTED: "bad"}


def html(*analyses: Analysis) -> str:
    """Several analyses share one page, under an index."""
    title = analyses[0].name if len(analyses) == 1 else f"{len(analyses)} records"
    index = "".join(
        f'<tr><td><a href="#r{n}">{escape(each.name)}</a></td><td>{escape(headline(each))}</td>'
        f'<td class="bad">{escape(_alarm(each))}</td></tr>'
        for n, each in enumerate(analyses)
    )
    return (
        '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>Disturbance report: {escape(title)}</title><style>{_STYLE}</style></head><body>"
        + (f"<article><h1>{title}</h1><table>{index}</table></article>" if len(analyses) != 1 else "")
        + "".join(f'<article id="r{n}">{_report(each)}</article>' for n, each in enumerate(analyses))
        + "</body></html>\n"
    )


def _report(analysis: Analysis) -> str:
    from ied.records.analysis.plots import figures  # matplotlib takes a second to load

    parts = figures(analysis) | {title: _table(table) for title, table in tables(analysis).items()}
    if analysis.notes:
        parts["Notes"] = "".join(f"<p>{escape(note[0].upper() + note[1:])}.</p>" for note in analysis.notes)

    def sections(*titles: str) -> str:
        return "".join(f"<section><h2>{title}</h2>{parts[title]}</section>" for title in titles if title in parts)

    pairs = facts(analysis.fault) if analysis.fault else []
    listed = "".join(f"<div><dt>{label}</dt><dd>{escape(value)}</dd></div>" for label, value in pairs)
    return (
        f'<p class="quiet">{escape(analysis.name)}</p><h1>{escape(headline(analysis))}</h1>'
        f'<p class="quiet">{escape(origin(analysis))}</p><p class="bad">{escape(_alarm(analysis))}</p>'
        + f"<dl>{listed}</dl>" * bool(listed)
        + sections("Relay", "Waveforms and timeline")
        + f'<div class="columns">{sections("R-X plane", "Differential plane", "Magnitudes")}</div>'
        + sections("Events", "Notes")
    )


def _alarm(analysis: Analysis) -> str:
    count = len(analysis.disagreements)
    return f"The relay differs from its settings in {count} signal{'s' * (count > 1)}" if count else ""


def _table(table: Table) -> str:
    heading = "".join(f"<th>{cell}</th>" for cell in table[0])
    rows = ("".join(f'<td class="{_CLASSES.get(cell, "")}">{escape(cell)}</td>' for cell in row) for row in table[1:])
    return f"<table><tr>{heading}</tr>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"
