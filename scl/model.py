"""The typed model of an SCL file.

A reference inside an IED is `PROT/PDIS1.Op.general`: the logical device's `inst`, then node, object and
attribute, with an array index as `har(3)`. Types are shared between nodes, so the model grows with the file.
`line` is the element's line in the file.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

# Enumerations are ordinals. Dbpos is 0 intermediate, 1 off, 2 on, 3 bad. Quality is the sampled-value word:
# validity in the two low bits (0 good, 2 invalid, 3 questionable), test 0x800. A timestamp is UTC nanoseconds.
Value = bool | int | float | str | bytes


class SclError(Exception):
    """The file cannot be used. The message names the file, the line and the cause."""


@dataclass(frozen=True, slots=True)
class Attribute:
    """A DA or BDA. Members of a structure inherit its `fc` and triggers."""

    name: str
    fc: str
    btype: str  # as SCL spells it: BOOLEAN, INT32, FLOAT32, Enum, Quality, Timestamp, Struct, ...
    children: tuple["Attribute", ...] = ()
    count: int = 0  # array length; 0 for a scalar
    enum: tuple[tuple[int, str], ...] = ()
    triggers: frozenset[str] = frozenset()  # dchg, qchg, dupd
    default: Value | None = None


@dataclass(frozen=True, slots=True)
class DataObject:
    """A DO or SDO."""

    name: str
    cdc: str
    children: tuple["DataObject | Attribute", ...] = ()
    count: int = 0
    transient: bool = False


@dataclass(frozen=True, slots=True)
class Member:
    """An FCDA. `ref` may name a whole object or structure."""

    ref: str
    fc: str
    line: int = 0


@dataclass(slots=True)
class DataSet:
    name: str
    members: list[Member] = field(default_factory=list)
    line: int = 0


@dataclass(frozen=True, slots=True)
class Address:
    """Where a GOOSE or SV stream goes."""

    mac: str  # 01:0c:cd:01:00:01
    appid: int
    vlan: int | None = None
    priority: int = 4
    line: int = 0


@dataclass(slots=True)
class GooseControl:
    name: str
    data_set: str
    go_id: str = ""
    conf_rev: int = 1
    address: Address | None = None
    min_time: float | None = None  # ms
    max_time: float | None = None
    line: int = 0


@dataclass(slots=True)
class SampledValueControl:
    name: str
    data_set: str
    sv_id: str
    smp_rate: int
    smp_mod: str = "SmpPerPeriod"
    asdus: int = 1
    conf_rev: int = 1
    options: frozenset[str] = frozenset()  # the SmvOpts that are true
    address: Address | None = None
    line: int = 0


@dataclass(slots=True)
class ReportControl:
    name: str
    data_set: str = ""
    buffered: bool = False
    rpt_id: str = ""
    conf_rev: int = 1
    buf_time: int = 0
    intg_pd: int = 0
    indexed: bool = True
    instances: int = 1
    triggers: frozenset[str] = frozenset()  # dchg, qchg, dupd, period, gi
    options: frozenset[str] = frozenset()  # the OptFields that are true
    line: int = 0


@dataclass(slots=True)
class LogControl:
    name: str
    data_set: str = ""
    log: str = ""  # PROT/LLN0.EventLog
    enabled: bool = True
    intg_pd: int = 0
    triggers: frozenset[str] = frozenset()
    reason_code: bool = True
    line: int = 0


@dataclass(slots=True)
class SettingControl:
    groups: int = 1
    active: int = 1
    line: int = 0


@dataclass(frozen=True, slots=True)
class ExtRef:
    """An input. It is unbound while `ied` is empty."""

    int_addr: str = ""
    ied: str = ""
    ref: str = ""  # in the source IED; it ends at the object where the file gives no daName
    service: str = ""  # GOOSE, SMV, Report, Poll, or empty
    control: str = ""  # the source's control block, as PROT/LLN0.gcbTrip, where the file names it
    desc: str = ""
    line: int = 0
    # What the input may be bound to, where the file says: pServT, pLN, pDO and pDA.
    expects_service: str = ""
    expects_class: str = ""
    expects_object: str = ""
    expects_attribute: str = ""


@dataclass(slots=True)
class LogicalNode:
    ln_class: str
    inst: str = ""
    prefix: str = ""
    desc: str = ""
    objects: tuple[DataObject, ...] = ()
    # DAI values by path in the node (`StrVal.setMag.f`), then by setting group; 0 stands for no sGroup.
    values: dict[str, dict[int, Value]] = field(default_factory=dict)
    value_lines: dict[str, int] = field(default_factory=dict)
    inputs: list[ExtRef] = field(default_factory=list)
    data_sets: dict[str, DataSet] = field(default_factory=dict)
    reports: list[ReportControl] = field(default_factory=list)
    log_controls: list[LogControl] = field(default_factory=list)
    logs: list[str] = field(default_factory=list)
    goose: list[GooseControl] = field(default_factory=list)
    streams: list[SampledValueControl] = field(default_factory=list)
    setting_control: SettingControl | None = None
    line: int = 0
    unreadable: dict[str, str] = field(default_factory=dict)  # by path, a DAI's text that is no value of its type
    phase: str = ""  # A, B, C or N, where the Substation section says
    attached: object = None  # for the application's own use; never read from a file, nor written to one

    @property
    def name(self) -> str:
        return f"{self.prefix}{self.ln_class}{self.inst}"

    def find(self, path: str) -> DataObject | Attribute | None:
        """The object or attribute at `Op.general`."""
        children: tuple[DataObject | Attribute, ...] = self.objects
        found = None
        for name in path.split("."):
            found = next((child for child in children if child.name == name.partition("(")[0]), None)
            if found is None:
                return None
            children = found.children
        return found

    def leaves(self) -> Iterator[tuple[str, Attribute]]:
        """Every basic attribute with its path, in the order of the type."""
        for item in self.objects:
            yield from leaves(item, item.name)

    def value(self, path: str, group: int = 0) -> Value | None:
        """The instance's value in a setting group, or else the type's default."""
        if path in self.unreadable:
            return None
        given = self.values.get(path, {})
        if (value := given.get(group, given.get(0))) is not None:
            return value
        item = self.find(path)
        return item.default if isinstance(item, Attribute) else None


def leaves(item: DataObject | Attribute, path: str) -> Iterator[tuple[str, Attribute]]:
    """The basic attributes at or under `item`, whose own path is `path`."""
    whole_array = item.count and not path.endswith(")")
    for here in [f"{path}({i})" for i in range(item.count)] if whole_array else [path]:
        if isinstance(item, Attribute) and item.btype != "Struct":
            yield here, item
        for child in item.children:
            yield from leaves(child, f"{here}.{child.name}")


@dataclass(slots=True)
class LogicalDevice:
    inst: str
    name: str  # on the wire: ldName, or the IED's name and `inst`
    nodes: dict[str, LogicalNode] = field(default_factory=dict)  # by name, LLN0 first
    desc: str = ""
    line: int = 0


@dataclass(slots=True)
class Ied:
    name: str
    devices: dict[str, LogicalDevice] = field(default_factory=dict)  # by inst
    client_nodes: list[LogicalNode] = field(default_factory=list)  # nodes outside any server
    ip_addresses: list[tuple[str, int]] = field(default_factory=list)  # with their lines; shown, never used
    manufacturer: str = ""
    type: str = ""
    desc: str = ""
    line: int = 0

    def nodes(self) -> Iterator[tuple[str, LogicalNode]]:
        """Every served node with its reference, `PROT/PDIS1`."""
        for device in self.devices.values():
            for name, node in device.nodes.items():
                yield f"{device.inst}/{name}", node

    def node(self, ref: str) -> LogicalNode | None:
        """The node that a reference is, or lies in."""
        inst, _, rest = ref.partition("/")
        device = self.devices.get(inst)
        return device.nodes.get(rest.partition(".")[0]) if device else None

    def find(self, ref: str) -> DataObject | Attribute | None:
        node = self.node(ref)
        return node.find(ref.partition(".")[2]) if node else None


@dataclass(frozen=True, slots=True)
class Problem:
    line: int
    message: str
    severity: str = "error"  # or warning


@dataclass(slots=True)
class Station:
    """One SCL file."""

    path: str = ""
    edition: str = "2.1"
    frequency: float | None = None  # nominal, where the file states it
    ieds: dict[str, Ied] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)  # what was wrong but did not stop the reading
