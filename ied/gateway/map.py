"""The map file: its form, and its check against the SCL file. Every mistake is found before anything starts."""

from collections.abc import Hashable
from dataclasses import dataclass
from ipaddress import IPv4Address
from pathlib import Path
from typing import Annotated, NamedTuple

from pydantic import BeforeValidator, Field, IPvAnyNetwork

import scl
from goose import GooseConfig
from ied import yamlfile
from ied.errors import InputError, suggest
from ied.gateway.points import Kind, Point
from ied.mms.client_data import Name
from ied.yamlfile import Keys, Strict, Versioned, YamlFile
from scl.model import Attribute, DataObject, Ied, Station, leaves

OVERFLOW_IOA = 65535


class Endpoint(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"{self.host}:{self.port}"


def endpoint(text: object) -> Endpoint:
    host, _, port = str(text).strip().rpartition(":")
    try:
        if 0 < int(port) < 65536:
            return Endpoint(str(IPv4Address("127.0.0.1" if host.lower() in ("", "localhost") else host)), int(port))
    except ValueError:
        pass
    raise ValueError("write an IPv4 address and a port, as in 127.0.0.1:2404")


Address = Annotated[Endpoint, BeforeValidator(endpoint)]
Ioa = Annotated[int, Field(ge=1, le=0xFFFFFF, strict=True)]
Index = Annotated[int, Field(ge=0, le=0xFFFF, strict=True)]


class Listener(Strict):
    listen: Address
    masters: list[IPvAnyNetwork] | None = None
    commands: bool = False
    direct_operate: bool = False


class Iec104(Listener):
    listen: Address = Endpoint("127.0.0.1", 2404)
    common_address: int = Field(1, ge=1, le=65534)
    overflow_ioa: Ioa = OVERFLOW_IOA
    timed_interrogation: bool = False
    k: int = Field(12, ge=1, le=1000)
    t1: float = Field(15, gt=0, le=255)
    t3: float = Field(20, gt=0, le=172800)


class Dnp3(Listener):
    listen: Address = Endpoint("127.0.0.1", 20000)
    address: int = Field(1024, ge=0, le=65519)
    master_address: int = Field(1, ge=0, le=65519)
    unsolicited: bool = True


class Proxy(Strict):
    listen: Address


class Source(Strict):
    mms: Address | None = None
    poll: float = Field(1, ge=0.05, le=60)
    reports: bool = True
    goose: list[str] = []


class Output(Strict):
    ied: str
    ref: str
    ioa: Ioa | None = None
    dnp3: Index | None = None


class Input(Output):
    deadband: float = Field(0, ge=0)


class MapFile(Versioned):
    scl: str
    state: str | None = None
    queue_limit: int = Field(100_000, ge=1, le=10_000_000)
    select_timeout: float = Field(10, gt=0, le=600)
    records: str | None = None
    interface: str | None = None
    iec104: Iec104 | None = None
    dnp3: Dnp3 | None = None
    proxy: Proxy | None = None
    ieds: dict[str, Source] = Field(min_length=1)
    points: list[Input] = []
    commands: list[Output] = []


@dataclass(frozen=True)
class Map:
    path: Path
    file: MapFile
    station: Station
    points: list[Point]

    @property
    def state(self) -> Path:
        return self.path.parent / (self.file.state or f"{self.path.stem}.state")


def load(path: Path) -> Map:
    source = yamlfile.read(path)
    file = source.parse(MapFile)
    if not (path.parent / file.scl).is_file():
        raise source.error(["scl"], f"{path.parent / file.scl} is not a file; the path counts from the map's folder")
    station = scl.load(path.parent / file.scl)
    if not (file.iec104 or file.dnp3 or file.proxy):
        raise source.error([], "nothing is served; add `iec104`, `dnp3` or `proxy` with a `listen` address")
    check = _Check(source, file, station)
    points = [check.point(("points", i), row) for i, row in enumerate(file.points)]
    for i, row in enumerate(file.commands):
        check.command(("commands", i), row)
    return Map(path, file, station, points)


def kind_of(item: DataObject | Attribute | None) -> Kind | None:
    if not isinstance(item, Attribute) or item.fc not in ("ST", "MX"):
        return None
    if item.btype.startswith(("INT", "FLOAT", "Enum")):
        return "measured"
    return "single" if item.btype == "BOOLEAN" else "double" if item.btype == "Dbpos" else None


def switchable(ied: Ied, ref: str) -> bool:
    value = ied.find(f"{ref}.Oper.ctlVal")
    return isinstance(value, Attribute) and value.btype == "BOOLEAN"


def goose_stream(ied: Ied, ref: str) -> tuple[GooseConfig, list[str]]:
    """What a GOOSE control block sends: its form, and its attributes in order. Raises Unresolved."""
    blocks = {f"{at}.{block.name}": (node, block) for at, node in ied.nodes() for block in node.goose}
    if ref not in blocks:
        raise scl.Unresolved(f"{ied.name} has no GOOSE control block {ref}; {suggest(ref, blocks)}")
    node, block = blocks[ref]
    entries = scl.members(ied, node, block.data_set)
    config = GooseConfig(str(Name.of(ied, ref, "GO")), conf_rev=block.conf_rev, types=[e.shape for e in entries])
    return config, [attribute for entry in entries for attribute, _ in entry.leaves]


class _Check:
    def __init__(self, source: YamlFile, file: MapFile, station: Station) -> None:
        self._source, self._file, self._station = source, file, station
        self._taken: dict[Hashable, Keys] = {}
        self._goose: dict[tuple[str, str], tuple[str, list[str]]] = {}
        for name in ("iec104", "dnp3", "proxy"):
            if listener := getattr(file, name):
                self._take((name, "listen"), str(listener.listen))
        for name, entry in file.ieds.items():
            self._ied(("ieds", name), name, entry)

    def point(self, keys: Keys, row: Input) -> Point:
        ied = self._owner(keys, row)
        kind = kind_of(ied.find(row.ref))
        if not kind or row.ref not in _attributes(ied, row.ref):
            choices = [ref for ref, leaf in _attributes(ied, row.ref).items() if kind_of(leaf)]
            raise self._unknown(keys, ied, row.ref, "status or measured attribute", choices)
        if row.deadband and kind != "measured":
            raise self._source.error((*keys, "deadband"), f"{row.ref} is a {kind} point; remove the deadband")
        self._claim(keys, row, kind)
        goose, sent = self._goose.get((row.ied, row.ref), ("", []))
        if not goose and not self._file.ieds[row.ied].mms:
            raise self._source.error(keys, f"no GOOSE in the map sends {row.ref}; give {row.ied} an `mms` address")
        holder = row.ref
        while not isinstance(item := ied.find(holder), DataObject):
            holder = holder.rpartition(".")[0]
        q, t = (ref if (ref in sent if goose else ied.find(ref)) else "" for ref in (f"{holder}.q", f"{holder}.t"))
        return Point(row.ied, row.ref, kind, q, t, row.ioa, row.dnp3, row.deadband, item.transient, goose)

    def command(self, keys: Keys, row: Output) -> None:
        ied = self._owner(keys, row)
        if not switchable(ied, row.ref):
            objects = [ref.removesuffix(".Oper.ctlVal") for ref in _attributes(ied, row.ref)]
            raise self._unknown(keys, ied, row.ref, "on/off control", [ref for ref in objects if switchable(ied, ref)])
        if not self._file.ieds[row.ied].mms:
            raise self._source.error(keys, f"commands go by MMS; give {row.ied} an `mms` address")
        self._claim(keys, row, "command")

    def _ied(self, keys: Keys, name: str, entry: Source) -> None:
        if name not in self._station.ieds:
            raise self._source.error(keys, f"{self._file.scl} has no such IED; {suggest(name, self._station.ieds)}")
        if not (entry.mms or entry.goose):
            raise self._source.error(keys, "add an `mms` address, or a list of `goose` control blocks")
        if not self._station.ieds[name].devices:
            raise self._source.error(keys, f"{name} has no Server in {self._file.scl}; remove it from the map")
        for i, ref in enumerate(entry.goose):
            try:
                _, sent = goose_stream(self._station.ieds[name], ref)
            except scl.Unresolved as error:
                raise self._source.error((*keys, "goose", i), str(error)) from None
            for attribute in sent:
                self._goose.setdefault((name, attribute), (ref, sent))

    def _owner(self, keys: Keys, row: Output) -> Ied:
        if row.ied not in self._file.ieds:
            raise self._source.error(
                (*keys, "ied"), f"{row.ied} is not under `ieds`; {suggest(row.ied, self._file.ieds)}"
            )
        return self._station.ieds[row.ied]

    def _unknown(self, keys: Keys, ied: Ied, ref: str, what: str, choices: list[str]) -> InputError:
        node = ref.partition(".")[0]
        hint = suggest(ref, choices) if ied.node(ref) else suggest(node, dict(ied.nodes()))
        return self._source.error((*keys, "ref"), f"{ied.name} has no {what} {ref}; {hint}")

    def _claim(self, keys: Keys, row: Output, kind: str) -> None:
        if row.ioa is None and row.dnp3 is None:
            raise self._source.error(keys, "add an `ioa` or a `dnp3` index")
        if self._file.iec104 and row.ioa == self._file.iec104.overflow_ioa:
            raise self._source.error((*keys, "ioa"), f"{row.ioa} is iec104's `overflow_ioa`; change one of them")
        self._take((*keys, "ref"), f"{row.ied}/{row.ref}")
        if row.ioa is not None:
            self._take((*keys, "ioa"), f"address {row.ioa}")
        if row.dnp3 is not None:
            self._take((*keys, "dnp3"), f"{kind} index {row.dnp3}")

    def _take(self, keys: Keys, what: str) -> None:
        if (first := self._taken.setdefault(what, keys)) != keys:
            raise self._source.error(keys, f"{what} is already used on line {self._source.line(first)}; change one")


def _attributes(ied: Ied, ref: str) -> dict[str, Attribute]:
    """The attributes of the object that `ref` lies in or, if there is none, of its node."""
    node_ref, _, path = ref.partition(".")
    top = f"{node_ref}.{path.partition('.')[0].partition('(')[0]}"
    if item := ied.find(top):
        return dict(leaves(item, top))
    node = ied.node(ref)
    return {f"{node_ref}.{path}": leaf for path, leaf in node.leaves()} if node else {}
