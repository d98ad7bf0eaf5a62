"""Looking for the setting that explains a difference, by replaying the record with one setting varied at a time."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ied.protection.setting import Setting, Value
from ied.records.analysis.result import AGREES, Verdict
from ied.records.analysis.verdicts import Evidence, Signals

_FACTORS = (0.25, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.9, 0.95, 1.05, 1.1, 1.2, 1.35, 1.5, 2, 3, 5, 10)
_DEGREES = (-40, -30, -25, -20, -15, -10, -5, 5, 10, 15, 20, 25, 30, 40)
_UNEXPLAINED = "no single setting explains it: check the channels, the wiring and any blocking signal"
Settings = Mapping[str, list[tuple[Setting, Value]]]  # by node, measuring elements ahead of what they feed


class Trial(NamedTuple):
    name: str
    value: Value
    turned: bool = False  # a torque angle that turns the mho circle, where ours would keep its reach along the line


# Given nodes, what to try in them, and whether to run those nodes alone. None if the value is refused.
Rerun = Callable[[Sequence[str], Trial, bool], Signals | None]


@dataclass(frozen=True, slots=True)
class _Fit:
    """A value that mends the refs in `mended` and spoils nothing. `misfit` is as in `Evidence.misfit`."""

    nodes: tuple[str, ...]
    setting: Setting
    value: Value
    trial: Trial
    mended: list[str]
    misfit: tuple[int, float]

    @property
    def rank(self) -> tuple[tuple[int, float], int, float]:
        """The closest timing first; among equals, the smallest slip of the pen. A radian counts as a factor of e."""
        slip = 1.0
        if self.setting.cdc in ("ASG", "ING"):
            a, b = float(self.value), float(self.trial.value)
            slip = math.radians(abs(a - b)) if self.setting.unit == "°" else abs(math.log(b / a)) if a * b > 0 else 3.0
        return self.misfit, len(self.nodes), slip


def explain(
    verdicts: list[Verdict], evidence: Evidence, expected: Signals, settings: Settings, rerun: Rerun
) -> list[Verdict]:
    """The verdicts, with a cause for each that disagrees."""
    wrong = {each.element: each for each in verdicts if each.disagrees}
    shown = {ref.partition(".")[0] for ref in evidence.recorded}
    acting = {ref.partition(".")[0] for ref, spans in expected.items() if spans and ".Op." in ref}
    causes: dict[str, tuple[str, list[str]]] = {}
    for node in settings:
        left = [each for ref, each in wrong.items() if ref not in causes]
        # A node that was not recorded, but was due to operate, may be to blame for any of the others.
        targets = [each for each in left if each.element.startswith(f"{node}.") or node in acting - shown]
        if not targets or not settings[node]:
            continue
        # If the node does the same on its own, values can be sifted that way, which is much quicker.
        setting, value = settings[node][0]
        alone = rerun([node], Trial(setting.name, value), True) or {}
        sift = node in shown and all(alone.get(each.element) == expected.get(each.element) for each in targets)
        search = _Search(evidence, rerun, sift, evidence.misfit(expected)[0], left, targets)
        fits = sorted(search.fits(node, settings), key=lambda fit: fit.rank)
        if fits := [fit for fit in fits if fit.misfit[0] == fits[0].misfit[0]]:
            names = list(dict.fromkeys(fit.setting.name for fit in fits))
            said = [_said([fit for fit in fits if fit.setting.name == name]) for name in names]
            sentence = f"the record fits {node} {said[0]}" + f"; it also fits {', or '.join(said[1:3])}" * (
                len(said) > 1
            )
            for ref in fits[0].mended:
                cause = sentence if ref == targets[0].element else f"follows from {node} {names[0]}"
                causes[ref] = cause, [f"{node}.{name}" for name in names]
    for ref, each in wrong.items():
        cause, names = causes.get(ref, (_UNEXPLAINED, []))
        wrong[ref] = replace(each, cause="; ".join(filter(None, (each.cause, cause))), settings=names)
    return [wrong.get(each.element, each) for each in verdicts]


@dataclass(frozen=True, slots=True)
class _Search:
    evidence: Evidence
    rerun: Rerun
    sift: bool
    baseline: int  # how many signals disagree as things stand
    left: list[Verdict]  # those with no cause yet
    targets: list[Verdict]  # those that a value must mend

    def fits(self, node: str, settings: Settings) -> Iterator[_Fit]:
        delays = [each.recorded_ms - each.expected_ms for each in self.targets if each.expected_ms and each.recorded_ms]
        for setting, value in settings[node]:
            ways = (False, True) if setting.name == "TrqAng" else (False,)
            trials = [Trial(setting.name, x, turned) for turned in ways for x in _trials(setting, value, delays)]
            found = self._tried((node,), setting, value, trials)
            if found and setting.cdc == "ASG":  # a closer value may match the timing too
                best = min(found, key=lambda fit: fit.rank).trial
                step = 1 if setting.unit == "°" else float(best.value) / 100
                trials = [best._replace(value=float(best.value) + k * step) for k in (-4, -3, -2, -1, 1, 2, 3, 4)]
                found += self._tried((node,), setting, value, trials)
            # Zones often share a setting, and a mistake in it.
            twins = tuple(other for other, values in settings.items() if (setting, value) in values)
            if len(twins) > 1:
                found += self._tried(twins, setting, value, [fit.trial for fit in found])
            yield from found

    def _tried(self, nodes: tuple[str, ...], setting: Setting, value: Value, trials: Sequence[Trial]) -> list[_Fit]:
        found, targets = [], [each.element for each in self.targets]
        for trial in trials:
            signals = self.rerun(nodes, trial, self.sift)
            if signals is None or self._agreeing(targets, signals) != targets:
                continue
            signals = (self.rerun(nodes, trial, False) or {}) if self.sift else signals
            mended = self._agreeing([each.element for each in self.left], signals)
            count, milliseconds = self.evidence.misfit(signals)
            if set(targets) <= set(mended) and count <= self.baseline - len(mended):
                found.append(_Fit(nodes, setting, value, trial, mended, (count, round(milliseconds, 1))))
        return found

    def _agreeing(self, refs: list[str], signals: Signals) -> list[str]:
        return [ref for ref in refs if self.evidence.verdict(ref, signals.get(ref, [])).verdict == AGREES]


def _trials(setting: Setting, value: Value, delays: list[float]) -> Sequence[Value]:
    if setting.choices:
        return [choice for choice in setting.choices if choice != value]
    if isinstance(value, bool):
        return [not value]
    if not isinstance(value, int | float):
        return []
    trials = [value + step for step in _DEGREES] if setting.unit == "°" else [value * factor for factor in _FACTORS]
    if setting.unit == "ms":
        trials += [0, 100, 1000, 10_000, *(value + delay for delay in delays)]
    return sorted({round(trial) if setting.cdc == "ING" else float(f"{trial:.3g}") for trial in trials} - {value})


def _said(fits: list[_Fit]) -> str:
    """One setting's best values; `fits` come best first."""
    best, setting = fits[0], fits[0].setting
    alike = [fit.trial for fit in fits if (fit.misfit, fit.nodes) == (best.misfit, best.nodes)]
    trials = sorted(float(trial.value) for trial in alike if trial.turned == best.trial.turned)
    values = " to ".join(dict.fromkeys(_value(setting, trial) for trial in (trials[0], trials[-1])))
    unit = setting.unit if setting.unit in ("°", "") else f" {setting.unit}"
    shared = f" in {', '.join(node.partition('/')[2] for node in best.nodes)}" * (len(best.nodes) > 1)
    shared += " at the same diameter" * best.trial.turned
    return f"{setting.name} = {values}{unit}{shared} (on file: {_value(setting, float(best.value))}{unit})"


def _value(setting: Setting, value: float) -> str:
    if setting.cdc == "SPG":
        return "true" if value else "false"
    return setting.choices[int(value)] if setting.choices else f"{round(value, 1) if value > 10 else value:g}"
