"""Operate-time and reach plots, as SVG."""

import io
import warnings
from collections.abc import Iterator, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ied.lab.plans import form
from ied.lab.plans.cases import shown
from ied.lab.plans.results import Outcome, Table

MOST_SIGNALS = 4  # of one group, that get plots of their own
MOST_SERIES = 10
VECTOR_POINTS = 500  # more are drawn as a bitmap


def of_group(outcomes: Sequence[Outcome], axes: form.Axes | None) -> Iterator[str]:
    """For each signal that rose: its time against one parameter, and where it operated against two."""
    x, y = (axes.x, axes.y) if axes else _axes(outcomes)
    if not x:
        return
    signals = dict.fromkeys(name for each in outcomes for name, time in each.times.items() if time is not None)
    for signal in list(signals)[:MOST_SIGNALS]:
        timed = [each for each in outcomes if signal in each.times]
        series: dict[str, list[Outcome]] = {}
        few = y and len({shown(each.case.names[y]) for each in timed}) <= MOST_SERIES
        for each in timed:
            series.setdefault(f"{y}={shown(each.case.names[y])}" if y and few else "", []).append(each)
        plot = _plot(f"Operate time of {signal}", x, "ms")
        for label, some in series.items():
            _times(plot, some, x, signal, label)
        yield _svg(plot)
        if any(each.times[signal] is None for each in timed):
            yield _reach(timed, x, y, signal)


def of_table(table: Table) -> str:
    """The signals side by side: against the parameter `by`, or else as the share that has operated by each time."""
    by, outcomes = table.statistic.by, table.outcomes
    plot = _plot(table.title, by or "ms", "ms" if by else "% of cases operated")
    for signal in table.statistic.signals:
        if by:
            _times(plot, outcomes, by, signal, signal)
        elif times := sorted(time for each in outcomes if (time := each.times[signal]) is not None):
            shares = [100 * k / len(outcomes) for k in range(len(times) + 1)]
            plot.step([times[0], *times], shares, where="post", label=_plain(signal))
    return _svg(plot)


def _axes(outcomes: Sequence[Outcome]) -> tuple[str | None, str | None]:
    """The number that takes the most values, and the parameter that takes the next most."""
    names = [name for name in outcomes[0].case.parameters if all(name in each.case.parameters for each in outcomes)]
    spread = {name: len({shown(each.case.parameters[name]) for each in outcomes}) for name in names}
    varied = sorted((name for name in names if spread[name] > 1), key=lambda name: -spread[name])
    numbers = [name for name in varied if not isinstance(_values(outcomes, name)[0], str)]
    x = next(iter(numbers or varied), None)
    return x, next((name for name in varied if name != x), None)


def _values(outcomes: Sequence[Outcome], name: str) -> list[Any]:
    values = [each.case.names[name] for each in outcomes]
    return values if all(type(value) in (int, float) for value in values) else [_plain(shown(v)) for v in values]


def _times(plot: Axes, outcomes: Sequence[Outcome], x: str, signal: str, label: str) -> None:
    pairs = zip(_values(outcomes, x), (each.times[signal] for each in outcomes), strict=True)
    if points := [pair for pair in pairs if pair[1] is not None]:
        xs, times = zip(*points, strict=True)
        plot.plot(xs, times, "o", ms=4, alpha=0.7, label=_plain(label), rasterized=len(points) > VECTOR_POINTS)


def _reach(outcomes: Sequence[Outcome], x: str, y: str | None, signal: str) -> str:
    plot = _plot(f"Reach of {signal}", x, y or "")
    xs, ys = _values(outcomes, x), _values(outcomes, y) if y else [""] * len(outcomes)
    kinds: dict[str, tuple[list[bool], dict[str, Any]]] = {
        "operated": ([each.times[signal] is not None for each in outcomes], {"marker": "o", "ms": 4, "c": "#1f77b4"}),
        "did not": (
            [each.times[signal] is None for each in outcomes],
            {"marker": "o", "ms": 7, "c": "#888", "mfc": "none"},
        ),
        "case failed": ([bool(each.failures) for each in outcomes], {"marker": "x", "ms": 9, "c": "#d62728"}),
    }
    for label, (chosen, style) in kinds.items():
        if points := [(a, b) for a, b, keep in zip(xs, ys, chosen, strict=True) if keep]:
            plot.plot(*zip(*points, strict=True), ls="", label=label, rasterized=len(points) > VECTOR_POINTS, **style)
    return _svg(plot)


def _plot(title: str, x: str, y: str) -> Axes:
    plot = Figure(figsize=(5.8, 3.6), layout="constrained").subplots()
    plot.set(xlabel=_plain(x), ylabel=_plain(y))
    plot.set_title(_plain(title), fontsize=10, loc="left")
    plot.grid(alpha=0.25)
    return plot


def _plain(text: str) -> str:
    return text[:70].replace("$", r"\$")


def _svg(plot: Axes) -> str:
    figure = plot.figure
    assert isinstance(figure, Figure)
    for (low, high), axis, scale in (
        (plot.dataLim.intervalx, plot.xaxis, plot.set_xscale),
        (plot.dataLim.intervaly, plot.yaxis, plot.set_yscale),
    ):
        if low > 0 and high > 30 * low and not axis.have_units():
            scale("log")
            axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 1000 * low else (1,)))
            axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
            axis.set_minor_formatter(NullFormatter())
    if plot.get_legend_handles_labels()[1]:
        figure.legend(loc="outside lower center", ncols=3, fontsize=8, frameon=False)
    with warnings.catch_warnings(action="ignore"):  # a glyph that the font lacks
        figure.savefig(out := io.StringIO(), format="svg", dpi=150, metadata={"Date": None})
    return out.getvalue()
