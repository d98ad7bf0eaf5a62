"""The form of a bay file."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field

from ied.yamlfile import Strict, Versioned
from scl import cdc

MAX_POINTS = 6
MAX_IEDS = 250  # of each kind: every one gets its own last byte in an address


def _shaped(pattern: str, advice: str) -> AfterValidator:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text):
            raise ValueError(advice)
        return text

    return AfterValidator(check)


def _control_model(given: Any) -> Any:
    return next((ordinal for ordinal, name in cdc.CONTROL_MODELS if name == given), given)


listed = BeforeValidator(lambda given: given if isinstance(given, list) else [] if given is None else [given])
or_empty = BeforeValidator(lambda given: {} if given is None else given)

Name = Annotated[str, _shaped(r"(?a)(?!None$)[A-Za-z]\w{0,31}", "use up to 32 of A-Z, 0-9 and _, with a letter first")]
ObjectName = Annotated[str, _shaped(r"[A-Z][0-9A-Za-z]{0,11}", "use up to 12 letters and digits, with a capital first")]
Text = Annotated[str, _shaped(r"[^\0-\x1f\ud800-\udfff\ufffe\uffff]{0,255}", "use one line of up to 255 characters")]
Mac = Annotated[
    str, _shaped(r"(?i)[0-9a-f][13579bdf]([-:][0-9a-f]{2}){5}", "give a multicast address: 01-0C-CD-01-00-01")
]
ControlModel = Annotated[int, Field(ge=0, le=4), BeforeValidator(_control_model)]
Points = Annotated[list[str], Field(max_length=MAX_POINTS), listed]
Signals = Annotated[list[str], listed]


class Publisher(Strict):
    """What an IED's GOOSE and a merging unit's samples have in common."""

    desc: Text = ""
    revision: int = Field(1, ge=1, lt=2**31)
    mac: Mac | None = None
    appid: int | None = Field(None, ge=0, le=0xFFFF)
    vlan: int = Field(0, ge=0, le=4094)
    priority: int = Field(4, ge=0, le=7)


class Unit(Publisher):
    rate: int | None = Field(None, ge=1000, le=65_535)
    asdus: int = Field(1, ge=1, le=8)


class Data(Strict):
    """A data object that no element drives."""

    cdc: str
    value: bool | int | float | Text | None = None
    model: ControlModel = 1
    unit: str = ""
    choices: dict[int, Annotated[str, _shaped(r"[ -~]{1,127}", "use plain ASCII")]] = {}
    standard: bool = True


class Node(Strict):
    """Any other key is a setting."""

    model_config = ConfigDict(extra="allow")

    function: str = ""
    desc: Text = ""
    points: Points = []
    inputs: dict[str, Signals] = {}
    controls: dict[str, ControlModel] = {}
    data: dict[ObjectName, Annotated[Data, BeforeValidator(lambda d: {"cdc": d} if isinstance(d, str) else d)]] = {}


class Relay(Publisher):
    device: Name = "PROT"
    points: Points = []
    groups: int = Field(1, ge=1, le=16)
    publish: Signals = []
    heartbeat_ms: int = Field(1000, ge=4, le=60_000)
    nodes: dict[str, Annotated[Node, or_empty]] = Field(min_length=1, max_length=500)


class Bay(Versioned):
    frequency: Literal[50, 60]
    units: dict[Name, Annotated[Unit, or_empty]] = Field({}, max_length=MAX_IEDS)
    ieds: dict[Name, Relay] = Field({}, max_length=MAX_IEDS)
    shared: Any = None  # a place for YAML anchors
