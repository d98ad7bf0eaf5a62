"""An element's settings, as a logical node gives them."""

from collections.abc import Container, Mapping, Sequence

from ied.protection.setting import Setting
from scl.cdc import si_unit
from scl.model import Ied, LogicalNode, Problem, SettingControl, Value

Edits = Mapping[tuple[str, int], Value]  # by reference and setting group; group 0 stands for all


def read(
    node: LogicalNode, ref: str, declared: Sequence[Setting], group: int, edits: Edits, withheld: Container[str] = ()
) -> tuple[dict[str, Value], list[Problem]]:
    """The values by name, and what is wrong. A missing setting is a warning; a bad one is an error."""
    values, problems, missing = {}, [], []
    for setting in declared:
        key, line = f"{ref}.{setting.path}", node.value_lines.get(setting.path, node.line)
        given = edits.get((key, group), edits.get((key, 0), node.value(setting.path, group)))
        if given is None:
            given = node.unreadable.get(setting.path, setting.default)
        if given is None or setting.name in withheld:
            missing.append(setting.name)
            continue
        if isinstance(given, float) and node.find(setting.path):
            given *= scale(node, setting) or 1.0
        try:
            values[setting.name] = setting.parse(given)
        except ValueError as error:
            problems.append(Problem(line, f"{setting.name}: {error}"))
    if missing:
        problems.append(Problem(node.line, f"no value for {', '.join(missing)}", "warning"))
    return values, problems


def scale(node: LogicalNode, setting: Setting) -> float | None:
    """What turns the node's number into the setting's unit, or None if its `units` do not tell."""
    unit, power = (node.value(f"{setting.name}.units.{part}") for part in ("SIUnit", "multiplier"))
    if f"{setting.name}.units.multiplier" in node.unreadable or not isinstance(power := power or 0, int):
        return None
    if not (wanted := si_unit(setting.unit)):
        return 1.0 if unit in (None, 1) and power in (0, -2 * (setting.unit == "%")) else None
    if setting.cdc != "ASG":  # a whole number's unit is in its name
        return 1.0 if unit is None or (unit, power) == wanted else None
    return 10.0 ** (power - wanted[1]) if unit == wanted[0] and abs(power) <= 24 else None


def group_control(ied: Ied, ref: str) -> tuple[str, SettingControl]:
    """The setting groups that govern a node, with the device that holds them: its own, or else the IED's first."""
    own = ref.partition("/")[0]
    for inst in (own, *ied.devices):
        if (zero := ied.node(f"{inst}/LLN0")) and zero.setting_control:
            return inst, zero.setting_control
    return own, SettingControl()
