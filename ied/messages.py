"""What passes between the protection process and the station process.

Changes flow out, and commands flow in. `ref` and `value` are as in `scl.model`; times are UTC nanoseconds.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

from scl.model import Value

SECOND = 10**9
GOOD, INVALID, QUESTIONABLE, TEST = 0, 2, 3, 0x800  # in a quality
OK, WARNING, ALARM = 1, 2, 3  # Health
POSITIONS = ("intermediate", "open", "closed", "bad")  # by stVal


@dataclass(frozen=True, slots=True)
class Change:
    """An attribute took a new value. `time` is the sample's, and becomes the `t` of the attribute's object."""

    time: int
    ied: str
    ref: str
    value: Value

    def __reduce__(self) -> tuple:  # several times quicker than a frozen dataclass's own
        return Change, (self.time, self.ied, self.ref, self.value)


@dataclass(frozen=True, slots=True)
class Notice:
    """Something that the operator should be told, in words."""

    time: int
    ied: str
    text: str
    alarm: bool = False


@dataclass(frozen=True, slots=True)
class Reception:
    """How one subscription is doing. `problem` is empty while it is healthy."""

    service: str  # SV or GOOSE
    name: str  # svID or gocbRef
    problem: str
    counters: Mapping[str, int]


@dataclass(frozen=True, slots=True)
class Status:
    """An IED's health, sent twice a second."""

    time: int
    ied: str
    synchronised: bool
    receptions: tuple[Reception, ...]
    counters: Mapping[str, int]  # of the process that hosts it


@dataclass(frozen=True, slots=True)
class Control:
    """Operate a controllable object, such as `CTRL/CSWI1.Pos`. With `check_only`, say whether it would be accepted."""

    ied: str
    ref: str
    value: Value
    test: bool = False
    interlock_check: bool = True
    synchro_check: bool = False
    origin: int = 2  # orCat: 1 bay, 2 station, 3 remote
    check_only: bool = False


@dataclass(frozen=True, slots=True)
class Write:
    """Set attributes, all or none. `group` is their setting group, or 0 for the active one."""

    ied: str
    values: Mapping[str, Value]
    group: int = 0
    check_only: bool = False


@dataclass(frozen=True, slots=True)
class SelectGroup:
    """Activate a setting group. `device` is the `inst` of the logical device that holds the control block."""

    ied: str
    device: str
    group: int


@dataclass(frozen=True, slots=True)
class EnableGoose:
    ied: str
    ref: str  # PROT/LLN0.gcbTrip
    enabled: bool
    check_only: bool = False


@dataclass(frozen=True, slots=True)
class Filed:
    """Tells a recorder what is on disk: its last record's number, and the share of its quota in use."""

    ied: str
    ref: str  # PROT/RDRE1
    number: int
    used: int
    words: str = ""
    failed: bool = False


@dataclass(frozen=True, slots=True)
class Edit:
    """A setting, or an `ActSG`, as a client has left it. `group` is 0 outside the groups; `was` is the file's value."""

    ied: str
    ref: str
    group: int
    value: Value
    was: Value | None


@dataclass(frozen=True, slots=True)
class Edits:
    """All the edits so far. They precede a station's first values, and the reply to each command that adds one."""

    items: tuple[Edit, ...]


Event = Change | Notice | Status
Command = Control | Write | SelectGroup | EnableGoose | Filed


@dataclass(frozen=True, slots=True)
class Reply:
    """`cause` is the standard's AddCause in lower case, such as `blocked-by-interlocking`."""

    ok: bool = True
    reason: str = ""
    cause: str = ""
    # For an accepted control: it is complete when the attribute `awaits[0]` has the value `awaits[1]`.
    awaits: tuple[str, Value] | None = None
    timeout: float = 0.0  # seconds that this may take


class Backend(Protocol):
    """Whatever stands behind a server. `request` may be called from any thread, and answers within a second or so."""

    def request(self, command: Command) -> Reply: ...
