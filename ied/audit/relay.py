"""One IED in one setting group, as rules see it. A node's role comes from its settings and wires, never its name."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from ied.device.modes import OFF
from ied.device.wiring import NodeWiring, Wiring
from scl.model import Problem

ROUNDING = 0.005  # settings are typed to three or four figures


class Unknown(Exception):
    """A rule needs a fact that the file does not give. The argument says where it belongs."""


class Node:
    """Its settings are its attributes."""

    def __init__(self, wired: NodeWiring, values: Mapping[str, Any]) -> None:
        self.wired, self.values, self.ref = wired, values, wired.ref

    def __getattr__(self, name: str) -> Any:
        return self.values[name]

    def line(self, setting: str = "") -> int:
        path = next((each.path for each in self.wired.kind.settings if each.name == setting), "")
        return self.wired.node.value_lines.get(path, self.wired.node.line)

    def takes(self, other: "Node", *inputs: str, output: str = "", inverted: bool = False) -> bool:
        """Whether one of the other's outputs is wired to one of these inputs."""
        signals = (signal for name in inputs for signal in self.wired.inputs.get(name, ()))
        return any(s.key.startswith(f"{other.ref}.{output}") and s.inverted == inverted for s in signals)

    def must(self, holds: object, otherwise: str) -> Problem | None:
        return None if holds else Problem(self.line(), f"{self.ref}: {otherwise}")

    def within(self, setting: str, low: float, high: float, rule: str) -> Problem | None:
        value = self.values[setting]
        if low * (1 - ROUNDING) <= value <= high * (1 + ROUNDING):
            return None
        unit = next(each.unit for each in self.wired.kind.settings if each.name == setting)
        least, most = _figure(low), _figure(high)
        span = f"at least {least}" if high == math.inf else f"at most {most}" if low == 0 else f"{least} to {most}"
        return Problem(
            self.line(setting), f"{self.ref}.{setting} is {value:.6g} {unit}; expected {span} {unit} ({rule})"
        )


def _figure(value: float) -> str:
    return f"{value:.0f}" if value >= 1000 else f"{value:.4g}"


class Relay:
    def __init__(self, wiring: Wiring, group: int, station: Mapping[str, Wiring]) -> None:
        self.name, self.cycle_ms = wiring.ied.name, 1000 / (wiring.frequency or 60)
        self._wiring, self._group, self._station = wiring, group, station
        self._nodes = []
        for wired in wiring.running:
            values, problems = wiring.settings_of(wired, group, {})
            if not problems and wired.node.value("Mod.stVal") != OFF:
                self._nodes.append(Node(wired, values))

    def nodes(self, function: str, **settings: Any) -> list[Node]:
        found = (node for node in self._nodes if node.wired.kind.function == function)
        return [node for node in found if all(node.values[name] == value for name, value in settings.items())]

    def trips(self, node: Node, output: str = "Op") -> bool:
        return any(trip.takes(node, "Op", "Op3P", output=output) for trip in self.nodes("trip"))

    def far_ends(self) -> Iterator["Relay"]:
        """The IEDs whose signals its schemes receive, in their active groups."""
        signals = (s for scheme in self.nodes("teleprotection") for s in scheme.wired.inputs["Rx"])
        for name in sorted({signal.key.partition("/")[0] for signal in signals} & self._station.keys()):
            far = self._station[name]
            yield Relay(far, next((control.active for control in far.group_controls.values()), 1), self._station)

    def rating(self, name: str, function: str = "line-ratings") -> float:
        if value := next((node.values[name] for node in self.nodes(function)), 0):
            return float(value)
        raise Unknown(f"{name} on a node with the function {function}")

    @property
    def line_ohms(self) -> float:
        for _, node in self._wiring.ied.nodes():
            if node.ln_class == "RFLO" and (ohms := node.value("Z1Mag.setMag.f", self._group)):
                return float(ohms)
        raise Unknown("Z1Mag on an RFLO node")
