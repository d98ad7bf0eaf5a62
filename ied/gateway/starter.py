"""Writes a starting map from an SCL file, and the point list of a map."""

import csv
import io
import json
import os
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from ied.errors import InputError, suggest
from ied.files import save
from ied.gateway import map as maps
from ied.gateway.dnp3 import objects
from ied.gateway.iec104 import asdu
from scl import Station
from scl.model import Ied

FIRST_MMS_PORT = 10102  # as `ied run` counts them
MAX_POINTS = 30_000

# Positions, trips, operations and measurements, by the node's class and the attribute's path.
USUAL = re.compile(
    r"(XCBR|XSWI|CSWI) Pos\.stVal"
    r"|PTRC Tr\.(general|phs[ABC])"
    r"|(P|RBRF|RREC|RPSB)\w* Op\w*\.general"
    r"|GGIO (Ind|Alm|SPCSO|DPCSO)\d*\.stVal"
    r"|(MMXU|MMXN|GGIO|RFLO) \w+(\.\w+\.cVal|\.cVal)?\.mag\.f"
)
SWITCHES = re.compile(r"(CSWI Pos|GGIO [SD]PCSO\d*)\.Oper\.ctlVal")


def write_map(
    path: Path,
    station: Station,
    *,
    mms: Mapping[str, str] | None = None,
    iec104: str | None = "127.0.0.1:2404",
    dnp3: str | None = None,
    commands: bool = False,
    timed_interrogation: bool = False,
    listing: Path | None = None,
) -> None:
    """Write a map, and its point list beside it or as `listing`. `mms` gives the IEDs and their addresses."""
    mms = on_loopback(station) if mms is None else mms
    listing = _csv(listing or path.with_suffix(".csv"))
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(f"{path}: give the map a name that ends in .yaml")
    for name in mms.keys() - station.ieds.keys():
        raise InputError(f"{station.path} has no IED {name}; {suggest(name, station.ieds)}")
    if not mms:
        raise InputError(f"{station.path}: no IED has positions, trips or measurements; write the map by hand")
    lines = ["version: 1", f"scl: {_quoted(os.path.relpath(Path(station.path).resolve(), path.resolve().parent))}"]
    for protocol, listen in (("iec104", iec104), ("dnp3", dnp3)):
        if listen:
            lines += ["", f"{protocol}:", f"  listen: {_address(listen)}", f"  commands: {json.dumps(commands)}"]
        if listen and protocol == "iec104":
            lines.append(f"  timed_interrogation: {json.dumps(timed_interrogation)}  # a c104 master needs true")
    lines += ["", "# proxy: {listen: 127.0.0.1:10101}", "# records: records", "", "ieds:"]
    for name, address in mms.items():
        given = ", ".join(ascii(ip).strip("'") for ip, _ in station.ieds[name].ip_addresses)
        lines.append(
            f"  {_quoted(name)}: {{mms: {_address(address)}}}" + f"  # the SCL file says {given}" * bool(given)
        )
    lines += _rows([station.ieds[name] for name in mms])
    save({path: "\n".join([*lines, ""]).encode()})
    write_list(listing, maps.load(path))


def on_loopback(station: Station, names: Sequence[str] | None = None) -> dict[str, str]:
    """Addresses for these IEDs, or for all that have something to show. The file's own addresses may be live plant."""
    names = names or [name for name, ied in station.ieds.items() if any(_matching(ied, USUAL))]
    return {name: f"127.0.0.1:{FIRST_MMS_PORT + i}" for i, name in enumerate(dict.fromkeys(names))}


def write_list(path: Path, plan: maps.Map) -> None:
    def types(kind: str) -> str:
        timed = plan.file.iec104 and plan.file.iec104.timed_interrogation
        return str(asdu.TIMED[kind]) if timed else f"{asdu.PLAIN[kind]} and {asdu.TIMED[kind]}"

    rows: list[list[object]] = []
    for point in plan.points:
        kind = point.kind
        groups = "g{}v{} and g{}v{}".format(*objects.STATIC[kind], *objects.EVENTS[kind])
        about = _about(plan.station.ieds[point.ied], point.ref)
        rows.append([point.ied, point.ref, kind, point.ioa, types(kind), point.dnp3, groups, point.deadband, about])
    for row in plan.file.commands:
        about = _about(plan.station.ieds[row.ied], row.ref)
        rows.append([row.ied, row.ref, "command", row.ioa, "45 or 46 or 58 or 59", row.dnp3, "g12v1", None, about])
    if plan.file.iec104:
        ioa = plan.file.iec104.overflow_ioa
        rows.append(["", "", "single", ioa, types("single"), None, "", None, "Events were lost"])
    text = io.StringIO()
    header = ["ied", "ref", "kind", "ioa", "iec104_types", "dnp3_index", "dnp3_objects", "deadband", "description"]
    csv.writer(text).writerows([header, *([_cell(cell) for cell in row] for row in rows)])
    save({_csv(path): text.getvalue().encode("utf-8-sig")})


def _rows(ieds: list[Ied]) -> Iterator[str]:
    points: list[tuple[Ied, str, str]] = [
        (ied, ref, kind) for ied in ieds for ref in _matching(ied, USUAL) if (kind := maps.kind_of(ied.find(ref)))
    ]
    controls = [(ied, ref.removesuffix(".Oper.ctlVal")) for ied in ieds for ref in _matching(ied, SWITCHES)]
    switches = [(ied, ref, "command") for ied, ref in controls if maps.switchable(ied, ref)]
    if (count := len(points) + len(switches)) > MAX_POINTS:
        raise InputError(f"{count} points are past the limit of {MAX_POINTS} in one map; choose IEDs with --ied")
    used: Counter[str] = Counter()
    for heading, rows in (("points", points), ("commands", switches)):
        yield from ("", f"{heading}:" if rows else f"{heading}: []")
        for ied, ref, space in rows:
            addresses = f"ioa: {used.total() + 1}, dnp3: {used[space]}"
            used[space] += 1
            yield f"  - {{ied: {_quoted(ied.name)}, ref: {_quoted(ref)}, {addresses}}}"


def _matching(ied: Ied, pattern: re.Pattern[str]) -> Iterator[str]:
    for ref, node in ied.nodes():
        paths = dict.fromkeys(path for path, _ in node.leaves())
        yield from (f"{ref}.{path}" for path in paths if pattern.fullmatch(f"{node.ln_class} {path}"))


def _csv(path: Path) -> Path:
    if path.suffix.lower() != ".csv":
        raise InputError(f"{path}: give the point list a name that ends in .csv")
    return path


def _about(ied: Ied, ref: str) -> str:
    node = ied.node(ref)
    return node.desc if node else ""


def _address(text: str) -> maps.Endpoint:
    try:
        return maps.endpoint(text)
    except ValueError as error:
        raise InputError(f"{text}: {error}") from None


def _quoted(text: str) -> str:
    plain = re.fullmatch(r"[A-Za-z][\w./-]*", text, re.ASCII) and text.lower() not in ("true", "false", "null")
    return text if plain else json.dumps(text, ensure_ascii=not text.isprintable())


def _cell(value: object) -> object:
    """Text that a spreadsheet will not take for a formula, even one that splits cells at semicolons or tabs."""
    return re.sub(r"(^|[;\t\r\n])(?= *[=+@-])", r"\1'", value.strip()) if isinstance(value, str) else value
