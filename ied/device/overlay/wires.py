"""`points`, `inputs` and `drive`, as ExtRefs in the model."""

import re
from contextlib import suppress

import scl
from ied.bay.nodes import Place
from ied.device import drive, values
from ied.device.inputs import CHANNEL, Inputs, ext_ref_to
from ied.device.overlay.form import Relay
from ied.device.overlay.nodes import Draft
from ied.device.sources import stream_source
from ied.errors import suggest
from ied.measure.point import CHANNELS
from scl.model import ExtRef, Ied, LogicalNode, Station


def connect(station: Station, ied: Ied, relay: Relay, drafts: list[Draft], place: Place) -> None:
    if relay.points:
        shared = _points(station, relay.points, place / "points")
        for node in (node for _, node in ied.nodes() if node.ln_class == "LLN0"):
            _repoint(node, shared)
    signals = _Signals(station, ied)
    for draft in drafts:
        kind, given = draft.kind, draft.given
        most = len(kind.points) if kind else len(given.points) * (draft.node.ln_class == "LLN0")
        if len(given.points) > most:
            raise (draft.place / "points").error(f"this node takes {most} measuring point(s); remove the others")
        if given.points:
            _repoint(draft.node, _points(station, given.points, draft.place / "points"))
        names = [one.name for one in kind.inputs] if kind else []
        for name, written in given.inputs.items():
            if name not in names:
                raise (draft.place / "inputs" / name).error(f"unknown input; {suggest(name, names)}")
            if written:
                signals.wire(draft.ref, name, written, draft.place / "inputs" / name)
    for target, written in relay.drive.items():
        signals.drive(target, written, place / "drive" / target)


class _Signals:
    def __init__(self, station: Station, ied: Ied) -> None:
        self.ied, self.inputs = ied, Inputs(station, ied)

    def wire(self, ref: str, name: str, written: list[str], place: Place) -> list[ExtRef]:
        """These signals take the place of those that the input had."""
        node, wires = self.ied.node(ref), []
        assert node
        for i, signal in enumerate(written):
            plain = re.sub(r"^\s*not\s+", "", signal)
            wires.append(ext_ref_to(plain.strip(), "!" * (plain != signal) + name, self.ied, ref, node.line))
            try:
                self.inputs.signal(wires[-1])
            except scl.Unresolved as cause:
                raise (place / i).error(str(cause)) from None
        node.inputs = [old for old in node.inputs if old.int_addr.lstrip("!") != name] + wires
        return wires

    def drive(self, target: str, written: list[str], place: Place) -> None:
        ref, _, path = target.partition(".")
        if not (node := self.ied.node(ref)):
            raise place.error(f"{self.ied.name} has no node {ref}; {suggest(ref, dict(self.ied.nodes()))}")
        try:
            path, attribute = values.main_attribute(node, path)
            wires = self.wire(ref, drive.MARK + path, written, place)
            drive.check(path, attribute, [self.inputs.signal(wire) for wire in wires])
        except ValueError as error:
            raise place.error(str(error)) from None


def _repoint(node: LogicalNode, wires: list[ExtRef]) -> None:
    node.inputs = [old for old in node.inputs if not CHANNEL.fullmatch(old.int_addr)] + wires


def _points(station: Station, points: list[dict[str, str]], place: Place) -> list[ExtRef]:
    if not station.frequency:
        raise place.error(f"{station.path} states no nominal frequency; add 'frequency: 50' or 60 at the top")
    streams, wires = _streams(station, station.frequency), list[ExtRef]()
    for i, point in enumerate(points):
        chosen: dict[str, tuple[bool, str, str, str]] = {}
        for key in sorted(point, key=len):  # a single channel overrides its group
            here, text = place / i / key if key else place / i, point[key].strip()
            if key not in ("", "I", "V", *CHANNELS):
                raise here.error(f"unknown channel; use I, V, or one of {', '.join(CHANNELS)}")
            for name, tap in _choose(streams, key, text.removeprefix("-").strip(), here).items():
                sensor = station.ieds[tap[0]].node(tap[1])
                if sensor and sensor.ln_class == {"I": "TVTR", "V": "TCTR"}[name[0]]:
                    raise here.error(f"{text} is a {'voltage' if name[0] == 'I' else 'current'}; name another channel")
                chosen[name] = text.startswith("-"), *tap
        for name, (inverted, ied, ref, control) in chosen.items():
            wires.append(ExtRef(f"{'-' * inverted}{name}{i + 1 if i else ''}", ied, ref, "SMV", control))
    return wires


Streams = dict[str, list[dict[str, tuple[str, str, str]]]]  # by name, the streams so called: IED, data, control block


def _streams(station: Station, hertz: float) -> Streams:
    """A stream goes by its svID, its IED, and `IED/control block`; a channel by `IA`, `#2 IA`, and its number."""
    found: Streams = {}
    for ied in station.ieds.values():
        for ref, node, control in ((r, n, c) for r, n in ied.nodes() for c in n.streams):
            with suppress(scl.Unresolved):  # scl.check reports it
                source, block = stream_source(ied, ref, node, control, hertz), f"{ref}.{control.name}"
                channels = {
                    label: (ied.name, channel.ref, block)
                    for number, (name, channel) in enumerate(zip(source.names, source.channels, strict=True), 1)
                    for label in (name.removeprefix(control.sv_id).strip(), str(number))
                    if channel.ref
                }
                for name in {control.sv_id, ied.name, f"{ied.name}/{block}"}:
                    found.setdefault(name, []).append(channels)
    return found


def _choose(streams: Streams, key: str, text: str, place: Place) -> dict[str, tuple[str, str, str]]:
    stream, _, channel = text.rpartition(" ") if key in CHANNELS and " " in text else (text, "", "")
    name, mark, number = (stream, "", "") if stream in streams else (part.strip() for part in stream.partition("#"))
    if name not in streams:
        raise place.error(f"no merging unit or svID {name}; {suggest(name, (n for n in streams if '/' not in n))}")
    if len(streams[name]) > 1:
        blocks = [f"{ied}/{block}" for one in streams[name] for ied, _, block in list(one.values())[:1]]
        raise place.error(f"{name} stands for several streams; write an svID, or {' or '.join(blocks[:4])}")
    channels, group = streams[name][0], f"#{number} " if mark and number != "1" else ""
    wanted = {one: group + (channel or one) for one in CHANNELS if one.startswith(key)}
    if not (found := {one: channels[label] for one, label in wanted.items() if label in channels}):
        there = ", ".join(label for label in channels if not label.isdecimal())
        raise place.error(f"{name} has no such channel; it has {there}")
    return found
