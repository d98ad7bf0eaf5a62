"""An LN or LN0 element to a logical node, with its values, inputs, data sets and control blocks."""

from scl.document import Element
from scl.findings import Findings
from scl.model import (
    Attribute,
    DataObject,
    DataSet,
    ExtRef,
    GooseControl,
    LogControl,
    LogicalNode,
    Member,
    ReportControl,
    SampledValueControl,
    SettingControl,
)
from scl.values import from_text

MAX_REPORT_INSTANCES = 99  # their names end in two digits
MAX_GROUPS = 255


def read_node(element: Element, objects: tuple[DataObject, ...], ied: str, device: str, found: Findings) -> LogicalNode:
    ln_class = element.get("lnClass", "LLN0" if element.tag == "LN0" else "")
    inst, prefix = ("", "") if ln_class == "LLN0" else (element.get("inst"), element.get("prefix"))
    node = LogicalNode(ln_class, inst, prefix, element.get("desc"), objects, line=element.line)
    by_name = {item.name: (item,) for item in objects}
    for child in element.children:
        name, data_set, line = child.get("name"), child.get("datSet"), child.line
        match child.tag:
            case "DOI" if objects:
                _read_values(child, by_name.get(name.partition("(")[0], ()), "", node, found)
            case "Inputs":
                node.inputs += [_input(ext_ref, ied) for ext_ref in child.all("ExtRef")]
            case "DataSet" if name in node.data_sets:
                found.add(child, f"data set {name} is defined again; line {node.data_sets[name].line} is used")
            case "DataSet":
                node.data_sets[name] = DataSet(name, [_member(fcda, device) for fcda in child.all("FCDA")], line)
            case "ReportControl":
                node.reports.append(_report(child, found))
            case "LogControl":
                node.log_controls.append(_log_control(child, device, found))
            case "Log":
                node.logs.append(name)
            case "GSEControl" if child.get("type") == "GSSE":
                found.add(child, f"{name} is a GSSE control block, which is not supported", "warning")
            case "GSEControl":
                revision = found.integer(child, "confRev", 1)
                node.goose.append(GooseControl(name, data_set, child.get("appID"), revision, line=line))
            case "SampledValueControl":
                node.streams.append(_stream(child, found))
            case "SettingControl":
                groups = max(found.integer(child, "numOfSGs", 1, MAX_GROUPS), 1)
                node.setting_control = SettingControl(groups, max(found.integer(child, "actSG", 1, groups), 1), line)
    return node


def node_ref(element: Element, device: str = "", default_class: str = "") -> str:
    ln_class = element.get("lnClass", default_class)
    name = ln_class if ln_class == "LLN0" else element.get("prefix") + ln_class + element.get("lnInst")
    return f"{element.get('ldInst', device)}/{name}"


def _data_ref(element: Element, device: str = "") -> str:
    return ".".join(filter(None, (node_ref(element, device), element.get("doName"), element.get("daName"))))


def _read_values(element: Element, choices: tuple, parent: str, node: LogicalNode, found: Findings) -> None:
    name, _, index = element.get("name").rstrip(")").partition("(")
    index = element.get("ix", index)
    path = f"{parent}{name}({index})" if index else parent + name
    for item in choices:
        if item.name == name and (not index or (index.isdecimal() and len(index) < 9 and int(index) < item.count)):
            break
    else:
        found.add(element, f"{node.name}.{path} is not in the node's type, and is ignored", "warning")
        return
    for child in element.children:
        if child.tag in ("SDI", "DAI"):
            _read_values(child, item.children, path + ".", node, found)
        elif child.tag == "Val" and isinstance(item, Attribute):
            try:
                value = from_text(child.text, item)
            except ValueError as expected:
                severity = "error" if item.fc in ("SP", "SG", "SE") else "warning"
                found.add(child, f"{node.name}.{path} is {child.text!r:.40}; expected {expected}", severity)
                node.unreadable[path], node.value_lines[path] = child.text, element.line
                continue
            if value is not None:
                group = found.integer(child, "sGroup", 0) if child.attributes else 0
                node.values.setdefault(path, {})[group] = value
                node.value_lines[path] = element.line


def _member(element: Element, device: str) -> Member:
    ref = _data_ref(element, device)
    if element.get("ix") and "(" not in ref:
        ref += f"({element.get('ix')})"
    return Member(ref, element.get("fc"), element.line)


def _input(element: Element, own_ied: str) -> ExtRef:
    get = element.get
    ied = own_ied if get("iedName") == "@" else get("iedName")
    control = ""
    if ied and get("srcCBName"):
        node = get("srcPrefix") + get("srcLNClass", "LLN0") + get("srcLNInst")
        control = f"{get('srcLDInst', get('ldInst'))}/{node}.{get('srcCBName')}"
    ref = _data_ref(element) if ied and get("lnClass") else ""
    expected = get("pServT"), get("pLN"), get("pDO"), get("pDA")
    return ExtRef(get("intAddr"), ied, ref, get("serviceType"), control, get("desc"), element.line, *expected)


def _report(element: Element, found: Findings) -> ReportControl:
    flags = element.flags("indexed")
    return ReportControl(
        element.get("name"),
        element.get("datSet"),
        buffered="buffered" in flags,
        rpt_id=element.get("rptID"),
        conf_rev=found.integer(element, "confRev", 1),
        buf_time=found.integer(element, "bufTime", 0),
        intg_pd=found.integer(element, "intgPd", 0),
        indexed="indexed" in flags,
        instances=max(found.integer(element.first("RptEnabled"), "max", 1, MAX_REPORT_INSTANCES), 1),
        triggers=element.first("TrgOps").flags("gi"),
        options=element.first("OptFields").flags("bufOvfl"),
        line=element.line,
    )


def _log_control(element: Element, device: str, found: Findings) -> LogControl:
    flags = element.flags("logEna", "reasonCode")
    return LogControl(
        element.get("name"),
        element.get("datSet"),
        log=f"{node_ref(element, device, 'LLN0')}.{element.get('logName')}",
        enabled="logEna" in flags,
        intg_pd=found.integer(element, "intgPd", 0),
        triggers=element.first("TrgOps").flags() - {"gi"},
        reason_code="reasonCode" in flags,
        line=element.line,
    )


def _stream(element: Element, found: Findings) -> SampledValueControl:
    return SampledValueControl(
        element.get("name"),
        element.get("datSet"),
        sv_id=element.get("smvID"),
        smp_rate=found.integer(element, "smpRate", 0),
        smp_mod=element.get("smpMod", "SmpPerPeriod"),
        asdus=max(found.integer(element, "nofASDU", 1), 1),
        conf_rev=found.integer(element, "confRev", 1),
        options=element.first("SmvOpts").flags("sampleSynchronized"),
        line=element.line,
    )
