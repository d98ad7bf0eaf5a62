"""What a plan's cases run on: the station, the network, and the IEDs' wirings, made once for all cases."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import scl
from ied.device.bench import Bench
from ied.device.sources import GooseSource, StreamSource, goose_source
from ied.device.wiring import Wiring, wire
from ied.errors import suggest
from ied.lab.network import Event, Fault, Mistake, Network, Simulation
from ied.lab.network.model import require
from ied.lab.plans.cases import Case
from ied.lab.plans.form import Body, Form
from ied.lab.plant import switches
from ied.lab.testset import PhasorSource, units_of
from ied.lab.units import streams_for
from ied.messages import Write
from ied.protection.catalogue import MEASURING
from ied.protection.setting import choice
from ied.yamlfile import Keys
from scl.model import DataObject, Value

_MODE = choice("Mod", dict(enumerate(("on", "blocked", "test", "test/blocked", "off"), 1)), "Mode")
_ENDS = ("", ".general", ".stVal", ".mag.f", ".cVal.mag.f")


class Rig:
    """With `live`, the relays are someone else's, and only the breaker IEDs run here."""

    def __init__(self, form: Form, station: scl.Station, network: Network | None, live: bool = False) -> None:
        self.station, self.network, self.live = station, network, live
        self.ieds, self.renamed, self.goose_ms, self.rest = form.ieds, form.streams, form.goose_ms, form.rest
        self._known: dict[object, Any] = {}

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in ("wirings", "published")} | {
            "_known": {}
        }

    @cached_property
    def wirings(self) -> dict[str, Wiring]:
        """The IEDs that run here: the relays, and the breakers that they deal with."""
        others = (Wiring(self.station, ied) for ied in self.station.ieds.values())
        breakers = [each for each in others if self.network and switches(each, self.network)]
        if self.live:
            return {each.ied.name: each for each in breakers if each.ied.name not in self.ieds and not each.streams}
        relays = {each.ied.name: each for each in wire(self.station, self.ieds)}
        heard = {source.ied for each in relays.values() for source in each.subscriptions.values()}
        return {
            each.ied.name: each
            for each in breakers
            if each.ied.name in heard or any(source.ied in relays for source in each.subscriptions.values())
        } | relays

    @cached_property
    def published(self) -> dict[str, GooseSource]:
        """The GOOSE message that carries each `IED/reference`."""
        found: dict[str, GooseSource] = {}
        for ied in self.station.ieds.values():
            for ref, node in ied.nodes():
                for control in node.goose:
                    try:
                        source = goose_source(ied, ref, node, control)
                    except scl.Unresolved:
                        continue
                    found |= {f"{ied.name}/{leaf}": source for leaf in source.leaves}
        return found

    def network_of(self, body: Body) -> Network:
        if not self.network:
            raise Mistake([], "with no 'network' in the plan, a case needs 'states'")
        if (key := ("network", repr(body.changes))) not in self._known:
            try:
                self._keep(key, self.network.changed(body.changes) if body.changes else self.network)
            except Mistake as mistake:
                path = ".".join(map(str, mistake.keys))
                near = max(body.changes, key=lambda name: _shared_start(name, path))
                raise Mistake(["changes", near], mistake.message if path in near else str(mistake)) from None
        return self._known[key]

    def streams(self, body: Body) -> dict[str, StreamSource]:
        units = tuple(units_of(body.states) if body.states else self.network_of(body).units)
        if (key := ("streams", units)) not in self._known:
            self._keep(key, streams_for(self.station, units, self.renamed))
        return self._known[key]

    def source(self, case: Case, lead: float = 0) -> tuple[Simulation | PhasorSource, list[Event]]:
        """What gives a case's samples, and its events. All happens `lead` seconds later than the plan says."""
        body = case.body
        rate = next(iter(self.streams(body).values())).config.rate
        if body.states:
            return PhasorSource(body.states, self.station.frequency or 50, rate, lead), []
        # Any other event at 0 is part of the state that the case starts in.
        late = [each.at + lead * bool(each.at or isinstance(each, Fault)) for each in body.events]
        events = [each.model_copy(update={"at": at}) for each, at in zip(body.events, late, strict=True)]
        return Simulation(self.network_of(body), events, rate, case.seed), events

    def node(self, text: str, keys: Keys) -> tuple[str, str, str]:
        """The IED, node and rest of `IED/device/node.rest`. The device may be left out if the node's name is unique."""
        name, _, inner = text.strip().partition("/")
        require(keys, name, self.station.ieds, "an IED of the SCL file (write IED/node.object)")
        ref, _, rest = inner.partition(".")
        refs = [each for each, _ in self.station.ieds[name].nodes()]
        found = [each for each in refs if ref in (each, each.partition("/")[2])]
        if len(found) > 1:
            raise Mistake(keys, f"{name} has several {ref}; write {name}/{found[0]} or {name}/{found[1]}")
        if not found:
            names = refs if "/" in ref else [each.partition("/")[2] for each in refs]
            raise Mistake(keys, f"{name} has no node {ref}; {suggest(ref, names)}")
        return name, found[0], rest

    def key(self, text: str, keys: Keys = ()) -> str:
        """The attribute that a signal's name stands for."""
        if ("key", text) not in self._known:
            name, ref, rest = self.node(text, keys)
            node = self.station.ieds[name].node(ref)
            assert node
            paths = [path for path, _ in node.leaves()]
            if not (path := next((rest + end for end in _ENDS if rest + end in paths), "")):
                near = paths if "." in rest or isinstance(node.find(rest), DataObject) else _heads(paths)
                raise Mistake(keys, f"{name}/{ref} has no signal {rest!r}; {suggest(rest, near)}")
            self._keep(("key", text), f"{name}/{ref}.{path}")
        return self._known["key", text]

    def running(self, name: str, keys: Keys) -> Wiring:
        if name not in self.wirings:
            why = "a relay on the wire is out of the plan's reach" if self.live else "add it to 'ieds'"
            raise Mistake(keys, f"{name} does not run here; {why}")
        return self.wirings[name]

    def bench(self, body: Body) -> Bench:
        """The IEDs, with a case's settings."""
        bench = Bench(list(self.wirings.values()), delay_ms=self.goose_ms)
        for target, write in self.writes(body).items():
            if not (reply := bench.request(write)).ok:
                raise Mistake(["settings", target], reply.reason)
        return bench

    def writes(self, body: Body) -> dict[str, Write]:
        writes = {}
        for target, given in body.settings.items():
            keys = ["settings", target]
            name, ref, rest = self.node(target, keys)
            wired = next((each for each in self.running(name, keys).nodes if each.ref == ref), None)
            if rest:
                raise Mistake(keys, f"name the node alone, as in {name}/{ref}: {{{rest}: 1}}")
            if wired and wired.problems:
                raise Mistake(keys, f"{ref} is off ({wired.problems[0].message}); mend that in the plan's 'settings'")
            declared = wired.kind.settings if wired else MEASURING if ref.endswith("LLN0") else ()
            settings, values = {each.name: each for each in (*declared, _MODE)}, dict[str, Value]()
            for label, value in given.items():
                require([*keys, label], label, settings, f"a setting of {ref}")
                try:
                    path = "Mod.stVal" if label == "Mod" else settings[label].path
                    values[f"{ref}.{path}"] = settings[label].parse(value)
                except ValueError as error:
                    raise Mistake([*keys, label], str(error)) from None
            writes[target] = Write(name, values)
        return writes

    def _keep(self, key: object, value: object) -> None:
        if len(self._known) > 2000:
            self._known.clear()
        self._known[key] = value


def _heads(paths: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(path.partition(".")[0] for path in paths))


def _shared_start(a: str, b: str) -> int:
    return next((k for k, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
