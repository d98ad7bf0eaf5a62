"""A Station to an edition 2.1 SCD. The same model always gives the same text."""

import re
from typing import Any
from xml.etree.ElementTree import Element, indent, tostring

from scl.model import Address, Attribute, DataObject, ExtRef, Ied, LogicalNode, Station
from scl.type_writer import TypeWriter, add
from scl.values import to_text

_SENSORS = {"TCTR": "CTR", "TVTR": "VTR"}
_STREAM_OPTIONS = {"refreshTime", "sampleRate", "dataSet", "security", "timestamp", "synchSourceId"}
_REPORT_OPTIONS = {"seqNum", "timeStamp", "dataSet", "reasonCode", "dataRef", "entryID", "configRef"}


def dumps(station: Station, name: str = "Station") -> str:
    root = Element("SCL", xmlns="http://www.iec.ch/61850/2003/SCL", version="2007", revision="B", release="4")
    add(root, "Header", id=name, toolID="Softbay")
    _substation(root, station)
    if station.ieds:
        network = add(add(root, "Communication"), "SubNetwork", name="Bus", type="8-MMS")
        types = TypeWriter()
        for ied in station.ieds.values():
            _connect(network, ied)
            _ied(root, ied, station, types)
        if len(section := types.section()):
            root.append(section)
    indent(root, " ")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def _substation(root: Element, station: Station) -> None:
    """Only what the model holds: the nominal frequency, and the phases of the sensors."""
    frequency = None if station.frequency is None else f"{station.frequency:g}"
    level = add(add(root, "Substation", name="Station"), "VoltageLevel", name="Level", nomFreq=frequency)
    bay = add(level, "Bay", name="Bay")
    equipment: dict[str, Element] = {}
    for ied in station.ieds.values():
        for ref, node in ied.nodes():
            if node.phase and (kind := _SENSORS.get(node.ln_class)):
                name = f"{ied.name}_{ref.partition('/')[0]}_{kind}"
                if name not in equipment:
                    equipment[name] = add(bay, "ConductingEquipment", name=name, type=kind)
                part = add(equipment[name], "SubEquipment", name=node.name, phase=node.phase)
                add(part, "LNode", iedName=ied.name, **_target(ref, ied))


def _connect(network: Element, ied: Ied) -> None:
    points = [add(network, "ConnectedAP", iedName=ied.name, apName=name) for name in _access_points(ied)]
    for point, (ip, _) in zip(points, ied.ip_addresses, strict=False):
        _parameters(point, {"IPv6" if ":" in ip else "IP": ip})
    blocks = [(device.inst, node) for device in ied.devices.values() for node in device.nodes.values()]
    for inst, goose in ((inst, control) for inst, node in blocks for control in node.goose):
        if goose.address:
            element = _stream_address(add(points[0], "GSE", ldInst=inst, cbName=goose.name), goose.address)
            for tag, time in (("MinTime", goose.min_time), ("MaxTime", goose.max_time)):
                if time is not None:
                    add(element, tag, f"{time:.12g}", unit="s", multiplier="m")
    for inst, stream in ((inst, control) for inst, node in blocks for control in node.streams):
        if stream.address:
            _stream_address(add(points[0], "SMV", ldInst=inst, cbName=stream.name), stream.address)


def _access_points(ied: Ied) -> list[str]:
    return [f"AP{i + 1}" for i in range(len(ied.ip_addresses) or 1)]


def _stream_address(parent: Element, address: Address) -> Element:
    vlan = {} if address.vlan is None else {"VLAN-ID": f"{address.vlan:03X}"}
    where = {"MAC-Address": address.mac.upper().replace(":", "-"), "APPID": f"{address.appid:04X}"}
    _parameters(parent, where | vlan | {"VLAN-PRIORITY": str(address.priority)})
    return parent


def _parameters(parent: Element, values: dict[str, str]) -> None:
    address = add(parent, "Address")
    for kind, text in values.items():
        add(address, "P", text, type=kind)


def _ied(root: Element, ied: Ied, station: Station, types: TypeWriter) -> None:
    element = add(root, "IED", name=ied.name, **_given(desc=ied.desc, type=ied.type, manufacturer=ied.manufacturer))
    element.attrib |= {"originalSclVersion": "2007", "originalSclRevision": "B", "originalSclRelease": "4"}
    _services(add(element, "Services", nameLength=64), ied)
    first, *others = (add(element, "AccessPoint", name=name) for name in _access_points(ied))
    if ied.devices:
        server = add(first, "Server")
        add(server, "Authentication")
        for device in ied.devices.values():
            name = None if device.name == ied.name + device.inst else device.name
            parent = add(server, "LDevice", inst=device.inst, ldName=name, desc=device.desc or None)
            for node in device.nodes.values():
                _node(parent, node, ied, station, types)
        for other in others:
            add(other, "ServerAt", apName="AP1")
    if ied.client_nodes:
        parent = add(element, "AccessPoint", name="Client") if ied.devices else first
        for node in ied.client_nodes:
            _node(parent, node, ied, station, types)


def _services(services: Element, ied: Ied) -> None:
    """What the IED's own blocks and inputs call for."""
    nodes = [node for _, node in ied.nodes()]
    inputs = {ext_ref.service for node in nodes for ext_ref in node.inputs}
    if any(node.reports for node in nodes):
        add(services, "DynAssociation")
        for tag in ("GetDirectory", "GetDataObjectDefinition", "DataObjectDirectory", "GetDataSetValue"):
            add(services, tag)
        for tag in ("DataSetDirectory", "ReadWrite", "GetCBValues"):
            add(services, tag)
    if any(node.setting_control for node in nodes):
        add(add(services, "SettingGroups"), "SGEdit")
    for tag, count in (
        ("ConfDataSet", sum(len(node.data_sets) for node in nodes)),
        ("ConfReportControl", sum(report.instances for node in nodes for report in node.reports)),
        ("ConfLogControl", sum(len(node.log_controls) for node in nodes)),
        ("GOOSE", sum(len(node.goose) for node in nodes)),
        ("SMVsc", sum(len(node.streams) for node in nodes)),
    ):
        if count:
            add(services, tag, max=count)
    if inputs & {"GOOSE", "SMV"}:
        add(services, "ClientServices", goose="GOOSE" in inputs, sv="SMV" in inputs)


def _node(parent: Element, node: LogicalNode, ied: Ied, station: Station, types: TypeWriter) -> None:
    names = {"prefix": node.prefix or None, "lnClass": node.ln_class, "inst": node.inst, "desc": node.desc or None}
    element = add(parent, "LN0" if node.ln_class == "LLN0" else "LN", **names, lnType=types.node_type(node))
    for data_set in node.data_sets.values():
        members = add(element, "DataSet", name=data_set.name)
        for member in data_set.members:
            index = re.search(r"\((\d+)\)", member.ref)
            add(members, "FCDA", **_target(member.ref, ied), fc=member.fc, ix=index and index[1])
    _reports_and_logs(element, node, ied)
    _values(element, node)
    if node.inputs:
        inputs = add(element, "Inputs")
        for ext_ref in node.inputs:
            _input(inputs, ext_ref, station.ieds.get(ext_ref.ied))
    for log in node.logs:
        add(element, "Log", name=log or None)
    for goose in node.goose:
        add(element, "GSEControl", **_block(goose), appID=goose.go_id or goose.name, confRev=goose.conf_rev)
    for stream in node.streams:
        rate = {"smpRate": stream.smp_rate, "smpMod": stream.smp_mod, "nofASDU": stream.asdus}
        block = add(
            element, "SampledValueControl", **_block(stream), smvID=stream.sv_id, confRev=stream.conf_rev, **rate
        )
        add(block, "SmvOpts", **_true(stream.options & _STREAM_OPTIONS))
    if groups := node.setting_control:
        add(element, "SettingControl", numOfSGs=groups.groups, actSG=groups.active)


def _reports_and_logs(element: Element, node: LogicalNode, ied: Ied) -> None:
    for report in node.reports:
        kind = {"buffered": report.buffered, "indexed": report.indexed, "rptID": report.rpt_id or None}
        times = {"bufTime": report.buf_time, "intgPd": report.intg_pd}
        block = add(element, "ReportControl", **_block(report), confRev=report.conf_rev, **kind, **times)
        add(block, "TrgOps", **_true(report.triggers - {"gi"}), gi="gi" in report.triggers)
        add(block, "OptFields", **_true(report.options & _REPORT_OPTIONS), bufOvfl="bufOvfl" in report.options)
        add(block, "RptEnabled", max=report.instances)
    for log in node.log_controls:
        holder, _, name = log.log.partition(".")
        state = {"logEna": log.enabled, "reasonCode": log.reason_code, "intgPd": log.intg_pd}
        block = add(element, "LogControl", **_block(log), **_target(holder, ied), logName=name, **state)
        add(block, "TrgOps", **_true(log.triggers))


def _values(element: Element, node: LogicalNode) -> None:
    made = {"": element}
    for path, groups in node.values.items():
        here = ""
        for step in path.split("."):
            parent, here = made[here], f"{here}.{step}" if here else step
            if here not in made:
                name, _, index = step.rstrip(")").partition("(")
                tag = "DOI" if parent is element else "DAI" if here == path else "SDI"
                made[here] = add(parent, tag, name=name, ix=index or None)
        if isinstance(attribute := node.find(path), Attribute):
            for group, value in groups.items():
                add(made[path], "Val", to_text(value, attribute), sGroup=group or None)


def _input(parent: Element, ext_ref: ExtRef, source: Ied | None) -> None:
    names = _given(intAddr=ext_ref.int_addr, desc=ext_ref.desc, serviceType=ext_ref.service, iedName=ext_ref.ied)
    if ext_ref.ref:
        names |= _target(ext_ref.ref, source)
    if ext_ref.control:
        holder, _, names["srcCBName"] = ext_ref.control.partition(".")
        renamed = {"ldInst": "srcLDInst", "prefix": "srcPrefix", "lnClass": "srcLNClass", "lnInst": "srcLNInst"}
        names |= {renamed[key]: value for key, value in _target(holder, source).items()}
    names |= _given(pServT=ext_ref.expects_service, pLN=ext_ref.expects_class)
    add(parent, "ExtRef", **names, **_given(pDO=ext_ref.expects_object, pDA=ext_ref.expects_attribute))


def _target(ref: str, ied: Ied | None) -> dict[str, str]:
    """A reference as SCL spells it. Only the types tell where the object ends and the attribute begins."""
    node_ref, *steps = ref.split(".")
    inst, _, name = node_ref.partition("/")
    parts = re.fullmatch(r"(.*?)(LLN0|[A-Z]{4})(\d*)", name)
    prefix, ln_class, ln_inst = parts.groups() if parts else ("", name, "")
    depth = 1
    while ied and depth < len(steps) and isinstance(ied.find(".".join([node_ref, *steps[: depth + 1]])), DataObject):
        depth += 1
    data = {"doName": ".".join(steps[:depth]), "daName": ".".join(steps[depth:])}
    return _given(ldInst=inst, prefix=prefix, lnClass=ln_class, lnInst=ln_inst, **data)


def _block(control: Any) -> dict[str, str]:
    return _given(name=control.name, datSet=control.data_set)


def _given(**texts: str) -> dict[str, str]:
    return {name: text for name, text in texts.items() if text}


def _true(names: frozenset[str]) -> dict[str, bool]:
    return dict.fromkeys(sorted(names), True)
