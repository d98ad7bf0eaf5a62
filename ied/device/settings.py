"""An element's settings, as a logical node gives them."""

from collections.abc import Mapping, Sequence

from ied.protection.setting import Setting
from scl.model import Ied, LogicalNode, Problem, SettingControl, Value

Edits = Mapping[tuple[str, int], Value]  # by reference and setting group; group 0 stands for all


def read(
    node: LogicalNode, ref: str, declared: Sequence[Setting], group: int, edits: Edits
) -> tuple[dict[str, Value], list[Problem]]:
    """The values by name, and what is wrong. A missing setting is a warning; a bad one is an error."""
    values, problems, missing = {}, [], []
    for setting in declared:
        key, line = f"{ref}.{setting.path}", node.value_lines.get(setting.path, node.line)
        given = edits.get((key, group), edits.get((key, 0), node.value(setting.path, group)))
        if given is None:
            given = node.unreadable.get(setting.path, setting.default)
        if given is None:
            missing.append(setting.name)
            continue
        try:
            values[setting.name] = setting.parse(given)
        except ValueError as error:
            problems.append(Problem(line, f"{setting.name}: {error}"))
    if missing:
        problems.append(Problem(node.line, f"no value for {', '.join(missing)}", "warning"))
    return values, problems


def group_control(ied: Ied, ref: str) -> tuple[str, SettingControl]:
    """The setting groups that govern a node, with the device that holds them: its own, or else the IED's first."""
    own = ref.partition("/")[0]
    for inst in (own, *ied.devices):
        if (zero := ied.node(f"{inst}/LLN0")) and zero.setting_control:
            return inst, zero.setting_control
    return own, SettingControl()
