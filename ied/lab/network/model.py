"""A whole network: its parts by name, and the checks that need more than one of them."""

import re
from collections.abc import Iterable, Mapping
from copy import deepcopy
from pathlib import Path
from typing import Any, Self

from pydantic import BaseModel, Field, ValidationError, model_validator

from ied import examples, yamlfile
from ied.errors import InputError, suggest
from ied.lab.network import parts
from ied.yamlfile import Keys, Versioned

MAX_PARTS = 200
_PLANT = ("sources", "lines", "transformers", "reactors", "loads")
_IN_BAYS = ("breakers", "units", "disconnectors", "capacitors")


class Mistake(InputError):
    """A wrong value at `keys`. Whoever knows the file turns it into `file.error(keys, message)`."""

    def __init__(self, keys: Keys, message: str) -> None:
        super().__init__(keys, message)
        self.keys, self.message = tuple(keys), message

    def __str__(self) -> str:
        return f"{'.'.join(map(str, self.keys))}: {self.message}"


def require(keys: Keys, name: str, choices: Iterable[str], what: str) -> None:
    if name not in (choices := list(choices)):
        raise Mistake(keys, f"{name!r} is not {what}; {suggest(name, choices)}")


class Network(Versioned):
    name: str = "network"
    frequency: float = Field(60, ge=10, le=100)  # rated: reactances are given at it
    actual_frequency: float | None = Field(None, ge=10, le=100)
    field: bool = False
    imperfections: parts.Imperfections = parts.Imperfections()
    snr_db: float | None = Field(None, ge=0, le=200)
    buses: list[str]
    sources: dict[str, parts.Source] = Field(min_length=1)
    lines: dict[str, parts.Line] = {}
    transformers: dict[str, parts.Transformer] = {}
    reactors: dict[str, parts.Reactor] = {}
    loads: dict[str, parts.Load] = {}
    breakers: dict[str, parts.Breaker] = {}
    units: dict[str, parts.Unit] = Field(min_length=1)
    disconnectors: dict[str, parts.Breaker] = {}
    capacitors: dict[str, parts.Capacitor] = {}

    def changed(self, changes: Mapping[str, Any]) -> "Network":
        """A checked copy with values replaced by dotted key. A part is added by a new name and removed by None."""
        data = self.model_dump(by_alias=True)
        for path, value in changes.items():
            keys = path.split(".")
            place = data
            for depth, key in enumerate(keys[:-1]):
                if place and key not in place:
                    raise Mistake(keys[: depth + 1], f"unknown key; {suggest(key, place)}")
                if place.get(key) is None:
                    place[key] = {}
                if not isinstance(place := place[key], dict):
                    raise Mistake(keys[: depth + 1], "has no keys of its own; give its whole value")
            if value is None and len(keys) == 2 and keys[0] in _PLANT + _IN_BAYS:
                require(keys, keys[1], place, f"one of the {keys[0]}")
                del place[keys[1]]
            else:
                place[keys[-1]] = value.model_dump(by_alias=True) if isinstance(value, BaseModel) else deepcopy(value)
        try:
            return Network.model_validate(data)
        except ValidationError as invalid:
            first = min(invalid.errors(), key=lambda error: error["type"] != "extra_forbidden")
        message = first["msg"].removeprefix("Value error, ")
        if first["type"] == "extra_forbidden":
            message = f"unknown key; {suggest(str(first['loc'][-1]), yamlfile.keys_of(Network, first['loc'][:-1]))}"
        raise Mistake(first["loc"], message[0].lower() + message[1:])

    def terminals(self) -> dict[str, list[str]]:
        """The buses that each source, line, transformer, reactor and load is joined to."""
        found: dict[str, list[str]] = {name: [line.start, line.to] for name, line in self.lines.items()}
        found |= {name: [w.bus for w in part.windings.values()] for name, part in self.transformers.items()}
        for kind in (self.sources, self.reactors, self.loads):
            found |= {name: [part.bus] for name, part in kind.items()}
        return found

    @model_validator(mode="after")
    def _check(self) -> Self:
        self._check_names()
        for name, line in self.lines.items():
            self._check_line(name, line)
        for name, transformer in self.transformers.items():
            _check_group(name, transformer)
            for label, winding in transformer.windings.items():
                require(("transformers", name, "windings", label, "bus"), winding.bus, self.buses, "a bus")
        terminals = self.terminals()
        for kind in ("sources", "reactors", "loads", *_IN_BAYS):
            for name, part in getattr(self, kind).items():
                require((kind, name, "bus"), part.bus, self.buses, "a bus")
                if kind in _IN_BAYS and part.to is not None:
                    joined = [other for other, buses in terminals.items() if part.bus in buses]
                    joined += [bus for bus in self.buses if bus != part.bus]
                    require((kind, name, "to"), part.to, joined, f"a part on {part.bus} or another bus")
        stars = {(name, reactor.bus) for name, reactor in self.reactors.items()}
        for name, transformer in self.transformers.items():
            pairs = zip(transformer.windings.values(), transformer.connections(), strict=True)
            stars |= {(name, winding.bus) for winding, (kind, _) in pairs if "N" in kind}
        for name, unit in self.units.items():
            for key in ("neutral", "star_end"):
                if getattr(unit, key) and (unit.to, unit.bus) not in stars:
                    raise Mistake(("units", name, key), f"{unit.to} has no earthed star point on {unit.bus}")
        return self

    def _check_names(self) -> None:
        places: list[tuple[Keys, str]] = [(("buses", i), bus) for i, bus in enumerate(self.buses)]
        places += [((kind, name), name) for kind in _PLANT + _IN_BAYS for name in getattr(self, kind)]
        if len(places) > MAX_PARTS:
            raise Mistake(places[MAX_PARTS][0], f"past the limit of {MAX_PARTS} buses and parts")
        seen: dict[str, Keys] = {}
        for keys, name in places:
            if not re.fullmatch(r"[\w-]{1,64}", name):
                raise Mistake(keys, "a name has up to 64 letters, digits, '_' and '-'")
            if seen.setdefault(name, keys) != keys:
                raise Mistake(keys, f"the name {name} is already used in {seen[name][0]}; rename one")

    def _check_line(self, name: str, line: parts.Line) -> None:
        require(("lines", name, "from"), line.start, self.buses, "a bus")
        require(("lines", name, "to"), line.to, [bus for bus in self.buses if bus != line.start], "another bus")
        if bool(line.b0) != bool(line.b1):
            raise Mistake(("lines", name), "give both b1 and b0, or neither")
        for key, z, b in (("b1", line.z1, line.b1), ("b0", line.z0, line.b0)):
            if (z[1] * b * 1e-6) ** 0.5 * line.km > 10:
                raise Mistake(("lines", name, key), "too large; give microsiemens and ohms a kilometre")
        if not line.coupling:
            return
        keys = ("lines", name, "coupling")
        taken = {other.coupling.line for label, other in self.lines.items() if other.coupling and label != name}
        free = [label for label, other in self.lines.items() if not other.coupling and label not in taken]
        require((*keys, "line"), line.coupling.line, free, "a line with no other coupling")
        for key in ("km", "z1", "z0", "b1", "b0"):
            if getattr(line, key) != getattr(self.lines[line.coupling.line], key):
                raise Mistake(("lines", name, key), f"must equal that of {line.coupling.line}, its coupled circuit")
        if line.coupling.z0m[0] > line.z0[0] or line.coupling.z0m[1] >= line.z0[1]:
            raise Mistake((*keys, "z0m"), "must be less than z0")


def _check_group(name: str, transformer: parts.Transformer) -> None:
    keys = ("transformers", name, "group")
    connections = transformer.connections()
    shape = re.fullmatch(r"(YN?|ZN?|D)((YN?|ZN?|D)(1[01]|\d))+", transformer.group.upper())
    if not shape or len(connections) != len(transformer.windings):
        raise Mistake(keys, "write one connection for each winding, as in YNd1 or YNyn0d11")
    for kind, clock in connections:
        odd = ("Y" in kind) != ("Y" in connections[0][0])
        if clock % 2 != odd:
            raise Mistake(
                keys, f"{kind.lower()}{clock} cannot be wound; use an {'odd' if odd else 'even'} clock number"
            )
    if len({winding.bus for winding in transformer.windings.values()}) < len(connections):
        raise Mistake(("transformers", name, "windings"), "give each winding a bus of its own")


def load(path: str | Path) -> Network:
    """Reads a network file, or the example of that name."""
    path = Path(path)
    if not path.suffix and not path.is_file():
        shipped = {file.stem: file for file in sorted(Path(examples.__file__).parent.glob("*.yaml"))}
        if str(path) not in shipped:
            raise InputError(f"{path}: no such file or example; {suggest(str(path), shipped)}")
        path = shipped[str(path)]
    file = yamlfile.read(path)
    try:
        network = file.parse(Network)
    except Mistake as mistake:
        raise file.error(mistake.keys, mistake.message) from None
    return network if "name" in network.model_fields_set else network.model_copy(update={"name": path.stem})
