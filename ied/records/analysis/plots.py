"""The report's figures, as SVG."""

import threading
import warnings
from io import StringIO

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from rich.cells import cell_len, set_cell_size

from ied.measure.location import impedance, sequences
from ied.records.analysis.bays import Bay, sliding
from ied.records.analysis.bias import Plane
from ied.records.analysis.result import Analysis

_PHASES = dict(zip("ABC", ("#c2410c", "#15803d", "#1d4ed8"), strict=True))
_INK, _GREY, _EXPECTED = "#1e293b", "#94a3b8", "#d97706"
_MOST_SIGNALS, _MOST_POINTS = 32, 3000
_STYLE = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.size": 9,
    "lines.linewidth": 1.0,
    "axes.grid": True,
    "grid.color": "#e2e8f0",
    "axes.edgecolor": _GREY,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlelocation": "left",
    "axes.titlesize": 9,
    "legend.frameon": False,
    "figure.constrained_layout.use": True,
}
_DRAWING = threading.Lock()  # the style is global to matplotlib


def figures(analysis: Analysis) -> dict[str, str]:
    """By title; those for which the record has no data are left out."""
    makers = {"Waveforms and timeline": _waveforms, "R-X plane": _impedance, "Differential plane": _differential}
    drawn = {}
    with _DRAWING, rc_context(_STYLE), warnings.catch_warnings(), np.errstate(all="ignore"):  # type: ignore[arg-type]
        warnings.filterwarnings("ignore", "Glyph")  # the browser draws the text, with its own fonts
        for title, make in makers.items():
            if figure := make(analysis):
                figure.savefig(
                    out := StringIO(), format="svg", metadata=dict.fromkeys(("Date", "Creator", "Type", "Format"))
                )
                drawn[title] = out.getvalue()[out.getvalue().index("<svg") :]
    return drawn


def _waveforms(analysis: Analysis) -> Figure | None:
    traces: list[tuple[str, np.ndarray, dict[str, np.ndarray], str]] = []
    for bay in analysis.bays:
        titles = f"{bay.name}: current", f"{bay.voltage_name or bay.name}: voltage"
        for name, x, unit in zip(titles, (bay.i, bay.v), "AV", strict=True):
            if np.nan_to_num(x).any():
                traces.append((name, _times(analysis, bay), dict(zip("ABC", x, strict=True)), unit))
    if not traces:
        traces = [(c.name, analysis.record.times * 1e3, {"": c.values}, c.unit) for c in analysis.record.analog[:4]]
    names = sorted({*analysis.digital, *analysis.expected}, key=lambda name: (_first(analysis, name), name))
    names = names[:_MOST_SIGNALS]
    heights = [1.35] * len(traces) + [0.21 * len(names) + 0.25] * bool(names)
    if not heights:
        return None
    figure = Figure(figsize=(11, sum(heights) + 0.5 + 0.2 * len(heights)))
    axes = figure.subplots(len(heights), sharex=True, height_ratios=heights, squeeze=False)[:, 0]
    first, last = _window(analysis)
    for ax, (name, times, curves, unit) in zip(axes, traces, strict=False):
        shown = (times >= first) & (times <= last)
        kilo = unit in ("A", "V") and max(np.abs(np.nan_to_num(x)).max() for x in curves.values()) > 3000
        for phase, x in curves.items():
            ax.plot(
                *_thinned(times[shown], x[shown] / (1e3 if kilo else 1)), color=_PHASES.get(phase, _INK), label=phase
            )
        ax.set(title=name, ylabel=f"k{unit}" if kilo else unit)
    if analysis.bays and traces and "A" in traces[0][2]:
        axes[0].legend(loc="lower right", bbox_to_anchor=(1, 0.96), ncols=3, borderpad=0)
    if names:
        _timeline(axes[-1], analysis, names, last)
    for ax in axes:
        for fault in analysis.faults:
            ax.axvspan(fault.inception_ms, fault.cleared_ms or last, color="#fef3c7", alpha=0.5, zorder=0, lw=0)
    axes[-1].set(xlim=(first, max(last, first + 0.1)), xlabel="ms from the first sample")
    return figure


def _timeline(ax: Axes, analysis: Analysis, names: list[str], last: float) -> None:
    both = bool(analysis.expected)
    layers = [("recorded", analysis.digital, _INK, -0.32), ("expected", analysis.expected, _EXPECTED, 0.02)]
    for label, signals, colour, offset in layers[: 1 + both]:
        for row, name in enumerate(names):
            bars = [(on, min(off, last) - on) for on, off in signals.get(name, []) if on < last]
            ax.broken_barh(bars, (row + offset, 0.3 if both else 0.64), color=colour, lw=0.4, label=label * (row == 0))
    labels = [name if cell_len(name) <= 36 else set_cell_size(name[::-1], 35)[::-1].strip() for name in names]
    ax.set_yticks(range(len(names)), [a if a == b else "…" + a for a, b in zip(labels, names, strict=True)], size=8)
    ax.set(ylim=(len(names) - 0.4, -0.6), title="Digital signals")
    if both:
        ax.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, borderpad=0)


def _first(analysis: Analysis, name: str) -> float:
    return min(on or off for on, off in analysis.digital.get(name, []) + analysis.expected.get(name, []))


def _window(analysis: Analysis) -> tuple[float, float]:
    """Around the faults and what follows them; the whole record if there is none."""
    end = float(analysis.record.times[-1] * 1e3)
    if not analysis.fault:
        return 0.0, end
    start = analysis.fault.inception_ms
    marks = [fault.cleared_ms or fault.inception_ms + 80 for fault in analysis.faults]
    marks += [at for name in (*analysis.digital, *analysis.expected) if (at := _first(analysis, name)) < start + 1000]
    return max(start - 80, 0), min(max(marks) + 100, end)


def _times(analysis: Analysis, bay: Bay) -> np.ndarray:
    return np.arange(bay.i.shape[1]) * 1e3 / (bay.cycle * analysis.record.frequency)


def _thinned(times: np.ndarray, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Keeps the extremes of each bucket, so a long record shows its envelope and no alias."""
    if len(x) <= 2 * _MOST_POINTS:
        return times, x
    edges = np.arange(0, len(x), 2 * len(x) // _MOST_POINTS)
    return times[edges].repeat(2), np.stack([np.minimum.reduceat(x, edges), np.maximum.reduceat(x, edges)], 1).ravel()


def _during(analysis: Analysis, bay: Bay) -> slice:
    """From just before the first fault until it begins to clear."""
    if not (fault := analysis.fault):
        return slice(None, None, max(bay.i.shape[1] // _MOST_POINTS, 1))
    first, last = np.searchsorted(_times(analysis, bay), [fault.inception_ms, fault.cleared_ms or np.inf])
    return slice(max(first - 2, 0), min(last - bay.cycle // 8, first + 12 * bay.cycle))


def _impedance(analysis: Analysis) -> Figure | None:
    swing = any(what.startswith("power swing") for _, what in analysis.events)
    if not (analysis.fault or swing or analysis.zones) or not analysis.bays:
        return None
    bay, kind = analysis.bays[0], analysis.fault.type if analysis.fault else "AB"
    v, i = (sliding(x, bay.cycle)[:, _during(analysis, bay)] for x in (bay.v, bay.i))
    z = impedance(kind, v, i, analysis.k0 or 0)
    if not len(known := z[np.isfinite(z) & (z != 0)]):
        return None
    ax = (figure := Figure(figsize=(5.4, 4.8))).subplots()
    for (name, outline), colour in zip(
        analysis.zones.items(), ["#7c3aed", "#0891b2", "#db2777", _GREY] * 9, strict=False
    ):
        ax.fill(outline.real, outline.imag, fc=colour + "12", ec=colour, label=name)
    if analysis.z1:
        ax.plot([0, analysis.z1.real], [0, analysis.z1.imag], color=_GREY, lw=3, label="line")
    label = f"{kind[:2]} loop" + ", no earth compensation" * (kind[1] == "G" and analysis.k0 is None)
    ax.plot(z.real, z.imag, ".-", color=_INK, markevery=max(bay.cycle // 8, 1), ms=3, lw=0.8, label=label)
    settled = complex(np.median(known.real), np.median(known.imag))
    if analysis.fault and analysis.fault.ohms:
        ax.plot(*analysis.fault.ohms, "o", color="#dc2626", label="fault")
    extent = np.concatenate([[0, analysis.z1 or 0], *analysis.zones.values()])
    if analysis.fault:
        extent = np.append(extent, 1.3 * settled)
    elif not analysis.zones:
        extent = np.append(extent, np.percentile(np.abs(known), 40) * np.array([1 + 1j, -1 - 1j]))
    low, high = complex(extent.real.min(), extent.imag.min()), complex(extent.real.max(), extent.imag.max())
    middle, half = (low + high) / 2, 0.65 * max((high - low).real, (high - low).imag, 1)
    ax.set(xlim=(middle.real - 1.15 * half, middle.real + 1.15 * half), ylim=(middle.imag - half, middle.imag + half))
    ax.set(aspect="equal", xlabel="R, Ω", ylabel="X, Ω", title=bay.name)
    ax.axhline(0, color=_GREY, lw=0.8)
    ax.axvline(0, color=_GREY, lw=0.8)
    figure.legend(loc="outside lower center", ncols=3)
    return figure


def _plain_plane(near: Bay, far: Bay) -> Plane:
    """Without a differential element's settings."""
    a, b = (sliding(bay.i, bay.cycle) for bay in (near, far))
    title = f"{near.name} and {far.name}"
    v1, v2 = (sequences(sliding(bay.v, bay.cycle))[1] for bay in (near, far))
    live = np.flatnonzero((np.abs(v1) > 0.7 * np.nanmax(np.abs(v1))) & (np.abs(v2) > 0.7 * np.nanmax(np.abs(v2))))
    if len(live) and not 0.8 < abs(ratio := v1[live[0]] / v2[live[0]]) < 1.25:  # a transformer lies between
        turn = np.radians(30 * round(np.angle(ratio, deg=True) / 30))
        row = 2 / 3 * np.cos(turn + np.radians([0, 120, -120]))
        a, b = a - a.mean(axis=0), np.stack([np.roll(row, k) for k in range(3)]) @ b / abs(ratio)
        title += f", referred by the voltages' ratio of {abs(ratio):.2f} at {np.degrees(turn):.0f}°"
    return Plane(title, "A", "|I1| + |I2|", np.abs(a) + np.abs(b), np.abs(a + b))


def _differential(analysis: Analysis) -> Figure | None:
    if len(analysis.bays) < 2:
        return None
    plane, span = analysis.plane or _plain_plane(*analysis.bays), _during(analysis, analysis.bays[0])
    restraint, operate = plane.restraint[:, span], plane.operate[:, span]
    if not (most := np.nan_to_num([restraint, operate]).max(initial=0)):
        return None
    ax = (figure := Figure(figsize=(5.4, 4.8))).subplots()
    if plane.corners:
        most = max(most, 2 * plane.corners[1][0])
        x = np.linspace(0, 1.05 * most, 400)
        ax.fill_between(x, np.interp(x, *plane.corners), 2 * most, fc="#7c3aed12", ec="#7c3aed", label="operates")
    else:
        ax.plot([0, most], [0, most], "--", color=_GREY, label="all current flows in")
    for (phase, colour), x, y in zip(_PHASES.items(), restraint, operate, strict=True):
        ax.plot(x, y, "o-", color=colour, markevery=[-1], label=phase)
    ax.set(xlabel=f"restraint {plane.formula}, {plane.unit}", ylabel=f"differential |I1 + I2|, {plane.unit}")
    ax.set(xlim=(0, 1.05 * most), ylim=(-0.02 * most, 1.05 * most), title=plane.title)
    figure.legend(loc="outside lower center", ncols=4)
    return figure
