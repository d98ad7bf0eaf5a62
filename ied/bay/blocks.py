"""What is sent: a merging unit's stream, an IED's GOOSE, and its reports and log."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count

from ied.bay import objects
from ied.bay.description import Publisher, Relay, Unit
from ied.bay.nodes import Place
from scl import cdc
from scl.datasets import entry
from scl.model import (
    Address,
    DataObject,
    DataSet,
    GooseControl,
    Ied,
    LogControl,
    LogicalDevice,
    LogicalNode,
    Member,
    ReportControl,
    SampledValueControl,
    leaves,
)

GOOSE, STREAM = "gcbTrip", "MU01/LLN0.MSVCB01"
CHANNELS = {
    f"{letter}{phase}": f"MU01/{sensor}{i}.{data}"
    for letter, sensor, data in (("I", "TCTR", "AmpSv"), ("V", "TVTR", "VolSv"))
    for i, phase in enumerate("ABCN", 1)
}
MAX_PUBLISHED = 170  # attributes: as floats, with the longest names, they still fit one frame

_SENSORS = {"TCTR": cdc.measurement("SAV", "AmpSv", "A", 0.001), "TVTR": cdc.measurement("SAV", "VolSv", "V", 0.01)}
_SIGNAL = {"general", "phsA", "phsB", "phsC", "stVal", "posVal", "f", "q"}
_TRIGGERS = frozenset({"dchg", "qchg", "period", "gi"})
_FIELDS = frozenset({"seqNum", "timeStamp", "dataSet", "reasonCode", "configRef"})


def addresses(publishers: Mapping[str, Publisher], kind: int, first_appid: int, place: Place) -> dict[str, Address]:
    """Each publisher's own address, or else the next free one. `kind` is the fourth byte: 1 GOOSE, 4 samples."""
    macs = {name: p.mac.lower().replace("-", ":") for name, p in publishers.items() if p.mac}
    appids = {name: p.appid for name, p in publishers.items() if p.appid is not None}
    for key, chosen in (("mac", macs), ("appid", appids)):
        owners: dict[object, str] = {}
        for name, value in chosen.items():
            if owners.setdefault(value, name) != name:
                raise (place / name / key).error(f"{owners[value]} has the same; choose another")
    free_macs = (m for n in count(1) if (m := f"01:0c:cd:{kind:02x}:00:{n:02x}") not in macs.values())
    free_appids = (appid for appid in count(first_appid) if appid not in appids.values())
    return {
        name: Address(
            macs.get(name) or next(free_macs), appids[name] if name in appids else next(free_appids), p.vlan, p.priority
        )
        for name, p in publishers.items()
    }


def merging_unit(name: str, unit: Unit, frequency: int, address: Address, place: Place) -> Ied:
    rate = unit.rate or 80 * frequency
    if rate % unit.asdus:
        raise (place / "asdus").error(f"{rate} samples do not fill whole frames of {unit.asdus}; change one of them")
    samples = [Member(f"{ref}.{leaf}", "MX") for ref in CHANNELS.values() for leaf in ("instMag.i", "q")]
    # 9-2LE counts per cycle, and IEC 61869-9 per second.
    per_cycle = (rate / frequency, unit.asdus) in ((80, 1), (256, 8))
    timing = (rate // frequency, "SmpPerPeriod") if per_cycle else (rate, "SmpPerSec")
    options = frozenset({"sampleSynchronized"})
    stream = SampledValueControl("MSVCB01", "PhsMeas1", name, *timing, unit.asdus, unit.revision, options, address)
    zero = LogicalNode("LLN0", objects=objects.COMMON + objects.OF_DEVICE, streams=[stream])
    zero.data_sets["PhsMeas1"] = DataSet("PhsMeas1", samples)
    nodes = [zero, objects.physical_device(name)]
    for ln_class, sample in _SENSORS.items():
        items = (*objects.COMMON, sample)
        nodes += [LogicalNode(ln_class, str(i), objects=items, phase=phase) for i, phase in enumerate("ABCN", 1)]
    device = LogicalDevice("MU01", f"{name}MU01", {node.name: node for node in nodes})
    return Ied(name, {device.inst: device}, manufacturer=objects.VENDOR, type="Merging unit", desc=unit.desc)


def add_goose(ied: Ied, refs: Iterable[str], relay: Relay, address: Address, place: Place) -> None:
    """Publishes the usual attributes of each signal's object, and the very attribute that is named."""
    named: dict[str, set[str]] = {}
    for ref in refs:
        named.setdefault(_object_of(ied, ref), set()).add(ref)
    members = {
        leaf: Member(leaf, attribute.fc)
        for holder, wanted in named.items()
        for leaf, attribute in entry(ied, Member(holder, "")).leaves
        if leaf in wanted or (attribute.name in _SIGNAL and attribute.fc in ("ST", "MX"))
    }
    if len(members) > MAX_PUBLISHED:
        raise place.error(f"its GOOSE would carry {len(members)} values, past the limit of {MAX_PUBLISHED}; split it")
    if members:
        zero = _first_node(ied)
        zero.data_sets["Signals"] = DataSet("Signals", list(members.values()))
        zero.goose.append(GooseControl(GOOSE, "Signals", ied.name, relay.revision, address, 4.0, relay.heartbeat_ms))


def add_reports(ied: Ied, revision: int) -> None:
    zero, found = _first_node(ied), {"ST": DataSet("Status"), "MX": DataSet("Measurements")}
    for ref, node in ied.nodes():
        for item in node.objects:
            if node.ln_class == "LLN0" or item not in objects.COMMON:
                for fc in found.keys() & {attribute.fc for _, attribute in leaves(item, item.name)}:
                    found[fc].members.append(Member(f"{ref}.{item.name}", fc))
    zero.data_sets |= {data_set.name: data_set for data_set in found.values() if data_set.members}

    def report(name: str, data_set: str, instances: int, buffered: bool = False, period: int = 0) -> None:
        fields = _FIELDS | {"entryID", "bufOvfl"} if buffered else _FIELDS
        block = ReportControl(name, data_set, buffered, conf_rev=revision, buf_time=period // 2, intg_pd=period)
        zero.reports.append(replace(block, instances=instances, triggers=_TRIGGERS, options=fields))

    report("brcbStatus", "Status", 3, buffered=True)
    report("urcbStatus", "Status", 5)
    if found["MX"].members:
        report("urcbMeasurements", "Measurements", 5, period=1000)
    zero.logs.append("EventLog")
    log = f"{next(iter(ied.devices))}/LLN0.EventLog"
    zero.log_controls.append(LogControl("lcbStatus", "Status", log, triggers=frozenset({"dchg", "qchg"})))


def _first_node(ied: Ied) -> LogicalNode:
    return next(ied.nodes())[1]


def _object_of(ied: Ied, ref: str) -> str:
    while not isinstance(ied.find(ref), DataObject):
        ref = ref.rpartition(".")[0]
    return ref
