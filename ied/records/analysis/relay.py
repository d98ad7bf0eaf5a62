"""A relay as its SCL file describes it, and what it should have done with a record."""

import cmath
import math
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from pathlib import Path

import numpy as np

import scl
from ied.device import overlay, settings
from ied.device.inputs import Point
from ied.device.replay import replay
from ied.device.wiring import Wiring, wire
from ied.errors import InputError
from ied.measure.location import Line
from ied.records.analysis import names, zones
from ied.records.analysis.bays import Bay
from ied.records.analysis.bias import PLANES, Plane
from ied.records.analysis.causes import Trial, explain
from ied.records.analysis.result import NOT_JUDGED, Analysis, Spans, Verdict, spans
from ied.records.analysis.verdicts import Evidence
from ied.records.channels import match
from ied.records.circuits import squash
from ied.records.record import Record

_LEAVES = {"ACT": "general", "ACD": "general", "SPS": "stVal"}


class Relay:
    """`mapping` holds `--map` entries, for analogue inputs and for signals such as `PDIS1.Op`."""

    def __init__(self, station: scl.Station, ied: str | None = None, mapping: Mapping[str, str] | None = None) -> None:
        self.wiring, *others = wire(station, [ied] if ied else None)
        if others:
            listed = ", ".join(each.ied.name for each in (self.wiring, *others))
            raise InputError(f"{station.path} has several relays; choose one of {listed} with --ied")
        self.name = self.wiring.ied.name
        publishers = sorted({source.ied for source in self.wiring.subscriptions.values()} - {self.name})
        self._peers = [peer for name in publishers for peer in wire(station, [name]) if peer.running and peer.streams]
        self._signal_map = {key: value for key, value in (mapping or {}).items() if names.is_signal(key)}
        self._input_map = {key: value for key, value in (mapping or {}).items() if not names.is_signal(key)}
        protecting = [node for node in self.wiring.running if node.kind.ln_class[0] in "PR"]
        self._nodes = {node.ref: node for node in sorted(protecting, key=lambda node: (node.kind.rank, node.ref))}
        if not self._nodes:
            raise InputError(
                f"no protection runs in {self.name}; `ied check` says what it lacks, and --settings adds it"
            )
        self._values = {
            ref: settings.read(node.node, ref, node.kind.settings, self._group(ref), {})[0]
            for ref, node in self._nodes.items()
        }
        self._zones = {ref: self._values[ref] for ref, node in self._nodes.items() if node.kind.function == "distance"}
        self._main = min(self._nodes.values(), key=lambda node: (node.kind.ln_class != "PDIF", not node.points))
        self.k0 = next(map(zones.k0, self._zones.values()), None)

    @classmethod
    def load(cls, path: Path, ied: str | None, settings_file: Path | None, mapping: Mapping[str, str]) -> "Relay":
        return cls(overlay.load(path, settings_file), ied, mapping)

    @property
    def line(self) -> Line | None:
        """From the fault locator's settings."""
        km, z1, z0 = self._locator("LinLenKm"), self._impedance("Z1"), self._impedance("Z0")
        return Line(km, z1, z0, self.wiring.frequency) if km and z1 and z0 else None

    @property
    def far_source(self) -> complex:
        return self._impedance("FarZ")

    @property
    def units(self) -> tuple[str, str]:
        """The merging units of its own end and of the far end."""
        points = [self._names(point) for node in self._nodes.values() for point in node.points]
        inputs = [name for point in points for name in point if name] + _inputs(self._peers)
        near, far, *_ = dict.fromkeys([*(name.rpartition(" ")[0] for name in inputs), "MU_FAR", "MU_NEAR"])
        return near, far

    def bays(self, record: Record, cycle: int) -> list[Bay]:
        """Its measuring points in a uniform record: the first, and the second of a differential element."""
        channels = match(record, _inputs(self._company(record)), self._input_map)
        found = []
        for n, point in enumerate(self._main.points[:2]):
            inputs = self._names(point)
            rows = np.array([channels[name].values if name in channels else 0 * record.times for name in inputs])
            rows[[k for place, k in self._main.reversed if place == n]] *= -1
            if rows.any():
                found.append(Bay(next(filter(None, inputs)).rpartition(" ")[0], rows[:3], rows[4:7], cycle))
        return found

    def judge(self, analysis: Analysis) -> Analysis:
        """The analysis with the expected operation, the verdicts and the zones."""
        record, company = analysis.record, self._company(analysis.record)
        outputs = [(ref, out) for ref, node in self._nodes.items() for out in node.kind.outputs if out.cdc in _LEAVES]
        outputs = [(ref, out) for ref, out in outputs if self._nodes[ref].kind.ln_class != "RDRE"]  # follows the disk
        usual = [f"{ref}.{out.name}.{_LEAVES[out.cdc]}" for ref, out in outputs]
        phases = [f"{ref}.{out.name}.phs{phase}" for ref, out in outputs if out.cdc != "SPS" for phase in "ABC"]
        channels = names.channels(record, self.name, usual + phases, self._signal_map)
        recorded = {ref: (each.name, spans(record.times, each.values)) for ref, each in channels.items()}
        inception = analysis.fault.inception_ms if analysis.fault else 0.0
        evidence = Evidence(recorded, float(record.times[-1]) * 1e3, 1e3 / record.frequency, inception)
        rates = {source.config.rate for source in self.wiring.streams.values()}
        source = record.resampled(rates.pop()) if len(rates) == 1 else record  # once, for all the replays
        expected, notes = self._run(company, source)

        def rerun(nodes: Sequence[str], trial: Trial, alone: bool) -> dict[str, Spans] | None:
            if not (varied := self._varied(nodes, trial)):
                return None
            if alone:
                varied.nodes = [node for node in varied.nodes if node.ref in nodes]
            return self._run([varied] if alone else [varied, *company[1:]], source)[0]

        refs = sorted([*usual, *(ref for ref in phases if ref in recorded)], key=self._order)
        verdicts = self._from_rest([evidence.verdict(ref, expected.get(ref, [])) for ref in refs], notes)
        feeding = self._feeding(each.element for each in verdicts if each.disagrees)
        kinds = {node.kind for ref, node in self._nodes.items() if ref in feeding}  # a kind may share a wrong setting
        suspects = {ref: node.kind.settings for ref, node in self._nodes.items() if node.kind in kinds}
        declared = {ref: [(s, self._values[ref][s.name]) for s in known] for ref, known in suspects.items()}
        if not recorded:
            notes.append('no digital channel is named for a signal of the relay; add --map "PDIS1.Op=name or number"')
        earth = bool(analysis.fault and analysis.fault.type[1] == "G")
        shown = {ref: recorded[ref][0] if ref in recorded else ref for ref in refs}
        return replace(
            analysis,
            elements=explain(verdicts, evidence, expected, declared, rerun),
            expected={shown[ref]: expected[ref] for ref in refs if expected.get(ref)},
            zones={ref.partition("/")[2]: zones.outline(values, earth) for ref, values in self._zones.items()},
            plane=self._plane(analysis.bays),
            notes=list(dict.fromkeys([*analysis.notes, *self.wiring.remarks(), *notes])),
        )

    def _from_rest(self, verdicts: list[Verdict], notes: list[str]) -> list[Verdict]:
        """A replay starts from rest. It cannot judge a node that was active before the record, or those it feeds."""
        standing = [each.element for each in verdicts if each.recorded_ms == 0 and each.disagrees]
        active = {ref.partition(".")[0] for ref in standing}
        if standing:
            notes.append(
                f"the record begins with {', '.join(standing[:3])}{' and more' * (len(standing) > 3)} on, "
                "so differences in what depends on that are not judged"
            )
        return [
            replace(each, verdict=NOT_JUDGED, cause="the relay was not at rest when the record began")
            if each.disagrees and active & self._feeding([each.element])
            else each
            for each in verdicts
        ]

    def _plane(self, ends: list[Bay]) -> Plane | None:
        make, ref = PLANES.get(self._main.kind.function), self._main.ref
        whole = len(ends) == len(self._main.points) == 2 and self._names(self._main.points[1])[0].startswith(
            ends[1].name
        )
        return make(ref.partition("/")[2], self._values[ref], ends) if make and whole else None

    def _locator(self, name: str) -> float:
        """A setting of the first RFLO that has it, whether or not that runs; 0 if none has."""
        nodes = [(ref, node) for ref, node in self.wiring.ied.nodes() if node.ln_class == "RFLO"]
        given = (node.value(f"{name}.setMag.f", self._group(ref)) for ref, node in nodes)
        return next((value for value in given if isinstance(value, int | float) and value > 0), 0)

    def _impedance(self, name: str) -> complex:
        degrees = self._locator(f"{name}Ang")
        return cmath.rect(self._locator(f"{name}Mag"), math.radians(degrees)) if degrees else 0

    def _group(self, ref: str) -> int:
        return settings.group_control(self.wiring.ied, ref)[1].active

    def _feeding(self, signals: Iterable[str]) -> set[str]:
        """The nodes of these signals, and all that feed them. Another IED's are `IED/device/node`."""
        refs = {signal.partition(".")[0] for signal in signals}
        inputs = [wired for node in self.wiring.nodes if node.ref in refs for wired in node.inputs.values()]
        wider = refs | {signal.key.partition(".")[0] for wired in inputs for signal in wired}
        return refs if wider == refs else self._feeding(wider)

    def _order(self, ref: str) -> int:
        return list(self._nodes).index(ref.partition(".")[0])

    def _names(self, point: Point) -> list[str]:
        return [self.wiring.streams[tap[0]].names[tap[1]] if tap else "" for tap in point]

    def _company(self, record: Record) -> list[Wiring]:
        """This relay, and those that send it GOOSE if the record has their samples but not what they sent."""
        units = {
            squash(name.rpartition(" ")[0] or name) for name in [*(c.name for c in record.analog), *self._input_map]
        }
        sent = {each.name.strip().replace(" ", "/", 1) for each in record.digital} & self.wiring.objects.keys()
        return [self.wiring] + [
            peer
            for peer in self._peers
            if all(squash(source.config.sv_id) in units for source in peer.streams.values())
            and not any(key.startswith(f"{peer.ied.name}/") for key in sent)
        ]

    def _run(self, wirings: list[Wiring], record: Record) -> tuple[dict[str, Spans], list[str]]:
        result = replay(wirings, record, self._input_map)
        signals: dict[str, Spans] = {}
        for step in result.steps:
            if step.ied == self.name and step.value is True:
                signals.setdefault(step.ref, []).append((round(step.t_ms, 2), math.inf))
            elif step.ied == self.name and step.value is False and (known := signals.get(step.ref)):
                known[-1] = known[-1][0], round(step.t_ms, 2)
        # What is on only while the replay's filters fill, and before its peers are heard, is no part of the record.
        settled = 3e3 / self.wiring.frequency
        return {ref: [s for s in known if s[0] > 0 or s[1] > settled] for ref, known in signals.items()}, result.notes

    def _varied(self, nodes: Sequence[str], trial: Trial) -> Wiring | None:
        changed = {}
        for wired in map(self._nodes.__getitem__, nodes):
            values, known = self._values[wired.ref], {each.name: each for each in wired.kind.settings}
            new = zones.turned(values, float(trial.value)) if trial.turned else {trial.name: trial.value}
            try:
                if wired.lacks(wired.kind(values | {name: known[name].parse(x) for name, x in new.items()}).needs()):
                    return None
            except ValueError:
                return None
            paths = {known[name].path: {0: x} for name, x in new.items()}
            changed[wired.ref] = replace(wired, node=replace(wired.node, values=wired.node.values | paths))
        varied = copy(self.wiring)
        varied.nodes = [changed.get(each.ref, each) for each in varied.nodes]
        return varied


def _inputs(wirings: list[Wiring]) -> list[str]:
    return list(dict.fromkeys(name for each in wirings for source in each.streams.values() for name in source.names))
