"""Mod and Beh.

A node's Beh joins its own Mod with that of each LLN0 above it: off if any is off, under test if any is, blocked if
any is. Siemens keeps a stage's mode in a setting, `Mode`, which joins them.
Mod, Beh and Health keep their normal quality in every mode, so that a client can always see the mode.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from ied.messages import INVALID, TEST
from scl.model import Attribute, Ied, LogicalNode, Value

ON, BLOCKED, TESTING, TEST_BLOCKED, OFF = 1, 2, 3, 4, 5
OWN_MODE = "Mode.setVal"
ALWAYS_NORMAL = (".Mod.q", ".Beh.q", ".Health.q")


@dataclass(frozen=True, slots=True)
class Behaviour:
    acts: bool  # on the plant
    testing: bool  # takes inputs marked test, and only controls marked test
    quality: int  # added to all that it publishes
    takes_controls: bool


BEHAVIOURS = {
    ON: Behaviour(acts=True, testing=False, quality=0, takes_controls=True),
    BLOCKED: Behaviour(acts=False, testing=False, quality=0, takes_controls=False),
    TESTING: Behaviour(acts=True, testing=True, quality=TEST, takes_controls=True),
    TEST_BLOCKED: Behaviour(acts=False, testing=True, quality=TEST, takes_controls=True),
    OFF: Behaviour(acts=False, testing=False, quality=INVALID, takes_controls=False),
}


@dataclass(frozen=True, slots=True)
class Sources:
    """The attributes that a node's Beh comes from."""

    mods: tuple[str, ...]
    own: str
    meanings: Mapping[object, int]  # of the values of `own`; any other is off

    @classmethod
    def of(cls, ied: Ied, ref: str) -> "Sources":
        nodes, inst = [ref], ref.partition("/")[0]
        while (zero := ied.node(f"{inst}/LLN0")) and f"{inst}/LLN0" not in nodes[1:]:
            nodes.append(f"{inst}/LLN0")
            parent = str(zero.value("GrRef.setSrcRef") or "").partition("/")[0]
            inst = next((d.inst for d in ied.devices.values() if parent in (d.name, d.inst, f"@{d.inst}")), "")
        meanings = _meanings(node) if (node := ied.node(ref)) else {}
        return cls(tuple(f"{node}.Mod.stVal" for node in nodes), f"{ref}.{OWN_MODE}", meanings)

    def behaviour(self, values: Mapping[str, Value]) -> int:
        own = self.meanings.get(values.get(self.own), OFF) if self.meanings else ON
        return combine(own, *map(values.get, self.mods))


def has_own_mode(node: LogicalNode) -> bool:
    return bool(_meanings(node))


def _meanings(node: LogicalNode) -> dict[object, int]:
    attribute, modes = node.find(OWN_MODE), {"on": ON, "test": TESTING, "off": OFF}
    names = attribute.enum if isinstance(attribute, Attribute) else ()
    found: dict[object, int] = {ordinal: modes[name.lower()] for ordinal, name in names if name.lower() in modes}
    return found if OFF in found.values() else {}


def combine(*modes: object) -> int:
    if OFF in modes:
        return OFF
    testing = TESTING in modes or TEST_BLOCKED in modes
    blocked = BLOCKED in modes or TEST_BLOCKED in modes
    return ON + blocked + 2 * testing
