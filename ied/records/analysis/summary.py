"""An analysis in words and tables, for the terminal and for the page."""

from datetime import UTC, datetime, timedelta

import numpy as np
from rich.cells import cell_len

from ied.records.analysis.bays import sliding
from ied.records.analysis.result import NOT_RECORDED, Analysis, Fault, Spans

Table = list[list[str]]  # the first row is the heading
_MOST_ROWS = 40


def headline(analysis: Analysis) -> str:
    if fault := analysis.fault:
        where = "" if fault.km is None else f", {fault.km:.1f} km from {fault.circuit}"
        return f"{fault.type} fault at {fault.inception_ms:.1f} ms{where}"
    if not analysis.searched:
        return "Too little to judge"
    return "No fault" + (f": {analysis.events[0][1].partition(' (')[0]}" if analysis.events else " found")


def origin(analysis: Analysis) -> str:
    record = analysis.record
    start = datetime.fromtimestamp(0, UTC) + timedelta(microseconds=record.start // 1000)
    parts = [record.station, record.device, f"{start:%Y-%m-%d %H:%M:%S.%f}"[:-3], f"{record.times[-1] * 1e3:.0f} ms"]
    parts += [f"{record.rate:.0f} samples/s", f"{len(record.analog)} analogue and {len(record.digital)} digital"]
    return " · ".join(part for part in parts if part)


def facts(fault: Fault) -> list[tuple[str, str]]:
    found = [("Circuit", ", ".join(filter(None, (fault.circuit, fault.direction))))]
    if fault.cleared_ms is not None:
        found.append(("Cleared", f"after {fault.cleared_ms - fault.inception_ms:.0f} ms, at {fault.cleared_ms:.0f} ms"))
    elif fault.amperes:
        found.append(("Cleared", "not within the record"))
    if fault.amperes and fault.earth_amperes is not None:
        found.append(("Current", f"{_size(max(fault.amperes), 'A')}; 3I0 {_size(fault.earth_amperes, 'A')}"))
    if fault.ohms:
        z = complex(*fault.ohms)
        found.append(("Loop impedance", f"{abs(z):.2f} Ω at {np.angle(z, deg=True):.1f}°"))
    if fault.location:
        found.append(("Location", ("" if fault.km is None else f"{fault.km:.1f} km, ") + fault.location))
    return found


def tables(analysis: Analysis) -> dict[str, Table]:
    """By title; those with no rows are left out."""
    found = {"Relay": _elements(analysis), "Magnitudes": _magnitudes(analysis), "Events": _events(analysis)}
    return {title: table for title, table in found.items() if len(table) > 1}


def text(analysis: Analysis) -> str:
    lines = [f"{analysis.name}: {headline(analysis)}".removeprefix(": "), f"  {origin(analysis)}"]
    lines += [f"  {label}: {value}" for label, value in (facts(analysis.fault) if analysis.fault else [])]
    for table in tables(analysis).values():
        widths = [max(map(cell_len, column)) for column in zip(*table, strict=True)]
        padded = [[cell + " " * (w - cell_len(cell)) for cell, w in zip(row, widths, strict=True)] for row in table]
        lines += ["", *("  " + "  ".join(row).rstrip() for row in padded)]
    lines += [""] * bool(analysis.notes) + [f"  Note: {note}" for note in analysis.notes]
    return "\n".join("".join(char if char.isprintable() else " " for char in line) for line in lines)


def _elements(analysis: Analysis) -> Table:
    rows = [["Element", "Expected", "Recorded", "Verdict", "Likely cause"]]
    for each in analysis.elements:
        if each.expected_ms is not None or each.recorded_ms is not None:
            name = (
                each.element if each.element in (each.channel or each.element) else f"{each.element} ({each.channel})"
            )
            recorded = "" if each.verdict == NOT_RECORDED else _when(each.recorded_ms)
            rows.append([name, _when(each.expected_ms), recorded, each.verdict, each.cause])
    if quiet := len(analysis.elements) - len(rows) + 1:
        rows.append([f"{quiet} other signal{'s' * (quiet > 1)}", "off", "", "", ""])
    return rows


def _magnitudes(analysis: Analysis) -> Table:
    rows = [["Rms", "A", "B", "C"]]
    sets: list[tuple[str, object, str]] = []
    if fault := analysis.fault:
        sets += [("Current before", fault.amperes_before, "A"), ("Current in fault", fault.amperes, "A")]
        sets += [("Voltage before", fault.volts_before, "V"), ("Voltage in fault", fault.volts, "V")]
    for bay in [] if fault else analysis.bays[:1]:
        for quantity, x, unit in (("current", bay.i, "A"), ("voltage", bay.v, "V")):
            size = np.abs(sliding(x, bay.cycle))
            if (size := size[:, np.isfinite(size).all(axis=0)]).any():
                sets += [(f"Least {quantity}", size.min(axis=1).tolist(), unit)]
                sets += [(f"Most {quantity}", size.max(axis=1).tolist(), unit)]
    return rows + [[label, *(_size(x, unit) for x in sizes)] for label, sizes, unit in sets if isinstance(sizes, list)]


def _events(analysis: Analysis) -> Table:
    events = list(analysis.events)
    for fault in analysis.faults:
        events.append((fault.inception_ms, f"{fault.type} fault begins"))
        if fault.cleared_ms is not None:
            events.append((fault.cleared_ms, "the fault current ends"))
    events += [_first_change(name, spans) for name, spans in analysis.digital.items()]
    rows = [[_when(when), what] for when, what in sorted(events, key=lambda event: event[0])]
    more = [["", f"and {len(rows) - _MOST_ROWS} more, listed by --json"]] * (len(rows) > _MOST_ROWS)
    return [["Time", "Event"], *rows[:_MOST_ROWS], *more]


def _first_change(name: str, spans: Spans) -> tuple[float, str]:
    on, off = spans[0]
    again = f"; on again at {spans[1][0]:.0f} ms" + " and later" * (len(spans) > 2) if len(spans) > 1 else ""
    if on == 0:
        return off, f"{name}: off{again}"
    return on, f"{name}: on" + f" for {off - on:.0f} ms" * (off != np.inf) + again


def _when(ms: float | None) -> str:
    return "off" if ms is None else f"{ms:.1f} ms"


def _size(value: float, unit: str) -> str:
    return f"{value / 1e3:#.4g} k{unit}" if value >= 1000 else f"{value:.{0 if value >= 100 else 1}f} {unit}"
