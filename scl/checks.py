"""What in a file will not work: references that lead nowhere or to the wrong thing, and clashing addresses."""

from collections.abc import Iterator
from pathlib import Path

from scl.datasets import Resolver, Unresolved, controls, entry
from scl.document import parse, read_text
from scl.model import (
    DataObject,
    ExtRef,
    GooseControl,
    Ied,
    LogControl,
    LogicalNode,
    Problem,
    ReportControl,
    SampledValueControl,
    SclError,
    Station,
)

Claim = tuple[str, str, int, str]  # a value that must be unique, its owner, its line, the severity of a clash


def check(station: Station) -> list[Problem]:
    """Every problem in the order of the file, with those that the reading found."""
    problems = [*station.problems, *_clashes(station)]
    resolver = Resolver(station)
    for ied in station.ieds.values():
        for ref, node in (*ied.nodes(), *((node.name, node) for node in ied.client_nodes)):
            problems += _data_sets(ied, node)
            problems += _control_blocks(ied, ref, node)
            for ext_ref in node.inputs:
                if ext_ref.ied and (fault := _input_fault(ext_ref, ied, resolver)):
                    name = f" {ext_ref.int_addr}" if ext_ref.int_addr else ""
                    problems.append(Problem(ext_ref.line, f"input{name} of {ied.name}/{ref}: {fault}"))
    return sorted(problems, key=lambda problem: problem.line)


def _data_sets(ied: Ied, node: LogicalNode) -> Iterator[Problem]:
    for data_set in node.data_sets.values():
        if not data_set.members:
            yield Problem(data_set.line, f"data set {data_set.name} of {ied.name} is empty", "warning")
        for member in data_set.members:
            if (owner := ied.node(member.ref)) and not owner.objects:
                continue  # its missing type is the cause, and is reported once
            try:
                entry(ied, member)
            except Unresolved as cause:
                yield Problem(member.line, f"data set {data_set.name}: {cause}")


def _control_blocks(ied: Ied, ref: str, node: LogicalNode) -> Iterator[Problem]:
    blocks: list[GooseControl | SampledValueControl | ReportControl | LogControl]
    blocks = [*node.goose, *node.streams, *node.reports, *node.log_controls]
    for block in blocks:
        name = f"{ied.name}/{ref}.{block.name}"
        if block.data_set and block.data_set not in node.data_sets:
            yield Problem(block.line, f"{name} names data set {block.data_set}, which does not exist")
        # A client may give a report or a log its data set later; nobody can do that for a stream.
        if not isinstance(block, GooseControl | SampledValueControl):
            continue
        if not block.data_set:
            yield Problem(block.line, f"{name} has no data set, so it sends nothing", "warning")
        elif block.address is None:
            yield Problem(block.line, f"{name} has no address in the Communication section", "warning")
        if isinstance(block, SampledValueControl) and not (block.smp_rate and block.sv_id):
            yield Problem(block.line, f"{name} needs both smvID and smpRate")
        if isinstance(block, GooseControl) and block.max_time and (block.min_time or 0) > block.max_time:
            yield Problem(block.address.line if block.address else block.line, f"{name} has MinTime above MaxTime")


def _input_fault(ext_ref: ExtRef, subscriber: Ied, resolver: Resolver) -> str:
    try:
        source = resolver(ext_ref, subscriber.name)
    except Unresolved as cause:
        return str(cause)
    if ext_ref.expects_service and ext_ref.service not in ("", ext_ref.expects_service):
        return f"it expects {ext_ref.expects_service}, but is bound by {ext_ref.service}"
    node = source.ied.node(ext_ref.ref)
    if node and ext_ref.expects_class not in ("", node.ln_class):
        return f"it expects a {ext_ref.expects_class}, but is bound to {ext_ref.ref}"
    # pDO and pDA stand for a type, not a name. The file gives that type only where such data exist in it.
    wanted, bound = _example(ext_ref, (subscriber, source.ied)), source.ied.find(ext_ref.ref)
    if wanted and node and bound:
        if isinstance(bound, DataObject):
            return "" if bound.cdc == wanted.cdc else f"it expects a {wanted.cdc}, but {ext_ref.ref} is a {bound.cdc}"
        path = f"{wanted.name}.{ext_ref.expects_attribute}"
        attribute = LogicalNode("", objects=(wanted,)).find(path)
        if attribute and not isinstance(attribute, DataObject) and attribute.btype != bound.btype:
            return f"it expects {path} ({attribute.btype}), but {ext_ref.ref} is {bound.btype}"
    return ""


def _example(ext_ref: ExtRef, ieds: tuple[Ied, ...]) -> DataObject | None:
    if not ext_ref.expects_object:
        return None
    nodes = (node for ied in ieds for _, node in ied.nodes() if ext_ref.expects_class in ("", node.ln_class))
    return next((item for node in nodes if isinstance(item := node.find(ext_ref.expects_object), DataObject)), None)


def _claims(ied: Ied) -> Iterator[Claim]:
    for address, line in ied.ip_addresses:
        if address != "0.0.0.0":  # stands for "not configured"
            yield f"IP address {address}", ied.name, line, "error"
    for device in ied.devices.values():
        yield f"logical device name {device.name}", f"{ied.name}/{device.inst}", device.line, "error"
    for service, ref, _, control in controls(ied):
        name = f"{ied.name}/{ref}.{control.name}"
        if isinstance(control, SampledValueControl) and control.sv_id:
            yield f"svID {control.sv_id}", name, control.line, "error"
        if not isinstance(control, ReportControl) and (where := control.address):
            # Streams may share these and still work, but switches and relays can then not filter them.
            yield f"MAC address {where.mac}", name, where.line, "warning"
            yield f"{service} APPID {where.appid:04X}", name, where.line, "warning"


def _clashes(station: Station) -> Iterator[Problem]:
    first: dict[str, tuple[str, int]] = {}
    claims = (claim for ied in station.ieds.values() for claim in _claims(ied))
    for value, owner, line, severity in sorted(claims, key=lambda claim: claim[2]):
        other, other_line = first.setdefault(value, (owner, line))
        if other != owner:
            yield Problem(line, f"duplicate {value}: {owner} shares it with {other} on line {other_line}", severity)


def validate(path: str | Path, schema_dir: str | Path) -> list[Problem]:
    """The file's departures from the user's copy of the schema, as warnings. `schema_dir` holds SCL.xsd."""
    from lxml import etree

    path, xsd = Path(path), Path(schema_dir)
    xsd = xsd if xsd.is_file() else xsd / "SCL.xsd"
    if not xsd.is_file():
        raise SclError(f"{xsd}: not found; name the folder that holds SCL.xsd")
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    try:
        schema = etree.XMLSchema(etree.parse(str(xsd), parser))
    except etree.LxmlError as error:
        raise SclError(f"{xsd}: not a usable schema ({error})") from None
    parse(path)  # refuses entities and files past the limits, so that the lenient parser below meets neither
    parser = etree.XMLParser(resolve_entities=False, no_network=True, recover=True, huge_tree=True)
    schema.validate(etree.fromstring(read_text(path).encode(errors="replace"), parser))
    faults = (*parser.error_log, *schema.error_log)
    return [Problem(f.line, f.message.replace("{http://www.iec.ch/61850/2003/SCL}", ""), "warning") for f in faults]
