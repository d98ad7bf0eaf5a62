"""A bay file to a whole station: nodes first, then the wiring between them, then what that obliges each to send."""

import re
from pathlib import Path

import scl
from ied import yamlfile
from ied.bay import blocks, objects
from ied.bay.description import Bay, Node, Relay
from ied.bay.nodes import Draft, Place, draft
from ied.errors import InputError, suggest
from ied.files import save
from scl.model import Attribute, DataObject, ExtRef, Ied, LogicalDevice, SettingControl, Station, leaves


def build(path: str | Path) -> Station:
    """Raises InputError, naming the file, line and key of the first mistake."""
    file = yamlfile.read(path)
    return _Builder(file.parse(Bay), Place(file)).build()


def write(path: Path, out: Path, overwrite: bool = False) -> Station:
    """Builds the SCD of the bay file at `path`."""
    station = build(path)
    content = scl.dumps(station, re.sub(r"[^A-Za-z0-9-]", "_", path.stem)).encode()
    if out.exists():
        if out.samefile(path) or not out.is_file():
            raise InputError(f"{out}: the SCD cannot take its place; name another file with --out")
        if not overwrite and out.read_bytes() != content:
            raise InputError(f"{out} exists and differs; add --force to replace it, or name another file with --out")
    save({out.resolve(): content})
    return station


class _Builder:
    def __init__(self, bay: Bay, top: Place) -> None:
        self.bay, self.top = bay, top
        self.relays: dict[str, Ied] = {}
        self.published: dict[str, list[str]] = {name: [] for name in bay.ieds}

    def build(self) -> Station:
        bay, top = self.bay, self.top
        if not bay.ieds and not bay.units:
            raise top.error("describe at least one IED under 'ieds', or a merging unit under 'units'")
        drafts = {name: self._make(name, relay, top / "ieds" / name) for name, relay in bay.ieds.items()}
        for name, relay in bay.ieds.items():
            self._publish(self.relays[name], relay, top / "ieds" / name / "publish")
        for name, relay in bay.ieds.items():
            self._wire(self.relays[name], relay, drafts[name], top / "ieds" / name)
        for name, address in blocks.addresses(bay.ieds, 1, 1, top / "ieds").items():
            ied, relay = self.relays[name], bay.ieds[name]
            blocks.add_goose(ied, self.published[name], relay, address, top / "ieds" / name)
            blocks.add_reports(ied, relay.revision)
            ied.ip_addresses.append((f"127.0.1.{list(bay.ieds).index(name) + 1}", 0))
        station = Station(str(top.file.path), frequency=float(bay.frequency), ieds=dict(self.relays))
        for i, (name, address) in enumerate(blocks.addresses(bay.units, 4, 0x4001, top / "units").items(), 1):
            station.ieds[name] = blocks.merging_unit(
                name, bay.units[name], bay.frequency, address, top / "units" / name
            )
            station.ieds[name].ip_addresses.append((f"127.0.2.{i}", 0))
        for problem in scl.check(station):
            raise top.error(problem.message)
        return station

    def _make(self, name: str, relay: Relay, place: Place) -> list[Draft]:
        if name in self.bay.units:
            raise place.error("a merging unit has this name too; rename one of them")
        drafts = [draft(key, node, relay, place / "nodes" / key) for key, node in relay.nodes.items()]
        ied = self.relays[name] = Ied(name, manufacturer=objects.VENDOR, type="Relay", desc=relay.desc)
        for inst in sorted(dict.fromkeys(one.device for one in drafts), key=lambda inst: inst != relay.device):
            own = [one for one in drafts if one.device == inst]
            if all(one.node.name != "LLN0" for one in own):
                own.append(draft(f"{inst}/LLN0", Node(), relay, place))
            device = ied.devices[inst] = LogicalDevice(inst, name + inst)
            for one in sorted(own, key=lambda one: one.node.name != "LLN0"):
                if device.nodes.setdefault(one.node.name, one.node) is not one.node:
                    raise one.place.error(f"{inst}/{one.node.name} is given twice; keep one")
                if len(ied.devices) == len(device.nodes) == 1:
                    device.nodes["LPHD1"] = objects.physical_device(name)
            if relay.groups > 1 and any(one.kind and one.kind.settings for one in own):
                device.nodes["LLN0"].setting_control = SettingControl(relay.groups)
        return drafts

    def _publish(self, ied: Ied, relay: Relay, place: Place) -> None:
        trips = (f"{ref}.{name}" for ref, node in ied.nodes() if node.ln_class == "PTRC" for name in ("Tr", "Str"))
        self.published[ied.name] += [ref for ref in trips if ied.find(ref)]
        for i, signal in enumerate(relay.publish):
            source, ref = self._signal(signal, ied, next(iter(ied.devices)), place / i)
            if source is not ied:
                raise (place / i).error(f"an IED publishes only its own signals; move this to {source.name}")
            self.published[ied.name].append(ref)

    def _wire(self, ied: Ied, relay: Relay, drafts: list[Draft], place: Place) -> None:
        users = [one.device for one in drafts if one.kind and one.kind.points and not one.points]
        for inst in dict.fromkeys(users or list(ied.devices)[:1]):
            ied.devices[inst].nodes["LLN0"].inputs += self._points(relay.points, place / "points")
        for one in drafts:
            one.node.inputs += self._points(one.points, one.place / "points")
            wires = (self._input(name, signal, ied, one.device, where) for name, signal, where in one.signals)
            one.node.inputs += dict.fromkeys(wires)
        home = next(iter(ied.devices.values()))
        inputs = [ext_ref for _, node in ied.nodes() for ext_ref in node.inputs]
        for ln_class, service in (("LSVS", "SMV"), ("LGOS", "GOOSE")):
            sources = dict.fromkeys((x.ied, x.control) for x in inputs if x.service == service)
            for i, (name, control) in enumerate(sources, 1):
                revision = (self.bay.units.get(name) or self.bay.ieds[name]).revision
                home.nodes[f"{ln_class}{i}"] = objects.supervision(ln_class, i, name + control, revision)

    def _points(self, units: list[str], place: Place) -> list[ExtRef]:
        inputs = []
        for i, unit in enumerate(units):
            if unit not in self.bay.units:
                raise (place / i).error(f"no merging unit {unit} under 'units'; {suggest(unit, self.bay.units)}")
            if unit in units[:i]:
                raise (place / i).error(f"{unit} is named twice; each point is another merging unit")
            for name, ref in blocks.CHANNELS.items():
                inputs.append(ExtRef(f"{name}{i + 1 if i else ''}", unit, ref, "SMV", blocks.STREAM))
        return inputs

    def _input(self, name: str, signal: str, ied: Ied, device: str, place: Place) -> ExtRef:
        plain = re.sub(r"^\s*not\s+", "", signal)
        source, ref = self._signal(plain, ied, device, place)
        ref = next((ref + end for end in (".mag.f", ".cVal.mag.f") if source.find(ref + end)), ref)
        item = source.find(ref)
        if isinstance(item, DataObject) and not any(child.name in ("general", "stVal") for child in item.children):
            raise place.error(f"{plain} holds several values; name one of its attributes")
        address = name if plain == signal else f"!{name}"
        if source is ied:
            return ExtRef(address, ied.name, ref)
        self.published[source.name].append(ref)
        return ExtRef(address, source.name, ref, "GOOSE", f"{next(iter(source.devices))}/LLN0.{blocks.GOOSE}")

    def _signal(self, signal: str, ied: Ied, device: str, place: Place) -> tuple[Ied, str]:
        """`PDIS1.Op`, `CTRL/XCBR1.Pos` or `LINE_B/PROT/PDIS1.Op.general`, as its IED and its reference there."""
        *where, rest = signal.strip().split("/")
        node_name, *path = rest.split(".")
        if len(where) > 2 or not path or "(" in rest:
            raise place.error(f"write {signal!r:.80} as NODE.Object, DEVICE/NODE.Object or IED/DEVICE/NODE.Object")
        name, inst = [ied.name, device][: 2 - len(where)] + where

        def need(word: str, choices: list[str], owner: str) -> None:
            if word not in choices:
                raise place.error(f"{owner} has no {word!r:.40}; {suggest(word, choices)}")

        need(name, list(self.relays), "'ieds'")
        source = self.relays[name]
        if inst not in source.devices and inst in self.relays:
            raise place.error(f"name the logical device too: {inst}/{next(iter(self.relays[inst].devices))}/{rest}")
        need(inst, list(source.devices), name)
        need(node_name, list(source.devices[inst].nodes), f"{name}/{inst}")
        item: DataObject | Attribute = DataObject(node_name, "", source.devices[inst].nodes[node_name].objects)
        for step in path:
            need(step, [child.name for child in item.children], item.name)
            item = next(child for child in item.children if child.name == step)
        if isinstance(item, Attribute) and item.children:
            raise place.error(f"{item.name} is a structure; go on to {' or '.join(c.name for c in item.children)}")
        if not any(leaf.fc in ("ST", "MX") for _, leaf in leaves(item, item.name)):
            raise place.error(f"{rest} is no status or measurement, so it cannot be a signal")
        return source, f"{inst}/{rest}"
