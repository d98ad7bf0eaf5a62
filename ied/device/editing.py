"""Writes to settings and to plain data, and the choice of setting group. Each is taken whole or not at all."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ied.device import settings, values
from ied.device.device import Device
from ied.device.store import empty
from ied.messages import Edit, Reply, SelectGroup, Write
from ied.protection.catalogue import FUNCTION, MEASURING
from scl.model import Value

ACTIVE = "LLN0.SGCB.ActSG"


def write(device: Device, command: Write) -> Reply:
    store, edits, plain = device.store, dict(device.edits), {}
    touched: set[tuple[str, int]] = set()
    for key, given in command.values.items():
        if not (attribute := store.layout.attributes.get(key)):
            raise ValueError(f"{device.name} has no attribute {key!r:.100}")
        value, (ref, _, path) = values.typed(key, attribute, given), key.partition(".")
        if attribute.fc in values.SETTING:
            group = _group(device, key, command.group)
            edits[key, group] = _setting(device, key, value)
            touched.add((ref, group))
        elif attribute.fc not in ("ST", "MX"):
            raise ValueError(f"{key} is no status, measurement or setting")
        elif path.startswith("Beh.") or device.wiring.drives_itself(key):
            raise ValueError(f"{key} is driven by the IED itself")
        else:
            plain[key] = value
    for ref, group in touched:
        # A client checks one value at a time, which may not yet fit with the others.
        _validate(device, ref, group, edits, whole=not command.check_only)
    if not command.check_only:
        device.edits = edits
        for key, value in plain.items():
            store.set(key, value)
        if touched:
            _activate(device, {ref for ref, _ in touched})
        elif any(key.endswith((".Mod.stVal", ".Sim.stVal")) for key in plain):
            device.apply_modes()
    return Reply()


def select_group(device: Device, command: SelectGroup) -> Reply:
    control, ied = device.wiring.group_controls.get(command.device), device.wiring.ied
    if not control or command.group not in range(1, control.groups + 1):
        raise ValueError(f"{command.device} has no setting group {command.group}")
    governed = {ref for ref, _ in ied.nodes() if settings.group_control(ied, ref)[0] == command.device}
    for ref in sorted(governed):
        _validate(device, ref, command.group, device.edits)
    key = f"{command.device}/{ACTIVE}"
    device.groups[command.device] = device.edits[key, 0] = int(command.group)
    device.store.set(key, int(command.group))
    _activate(device, governed)
    return Reply()


def edits_of(device: Device) -> list[Edit]:
    return [Edit(device.name, *place, value, _in_file(device, *place)) for place, value in device.edits.items()]


def restore(device: Device, kept: Sequence[Edit]) -> Iterator[tuple[Edit, str]]:
    """Take up the edits of an earlier run. Gives each that no longer fits, with the reason.

    A node's edits of one group were made to go together, so they stand or fall together.
    """

    def batch(edit: Edit) -> tuple[bool, str, int]:
        return edit.ref.endswith(ACTIVE), edit.ref.partition(".")[0], edit.group

    for (selects, ref, group), members in groupby(sorted(kept, key=batch), batch):
        edits = list(members)
        try:
            for edit in edits:
                if not selects and edit.ref not in device.store.layout.attributes:
                    raise ValueError(f"the file no longer has {edit.ref}")
                if not selects and _group(device, edit.ref, group) != group:
                    raise ValueError(f"the file has moved {edit.ref} into or out of the setting groups")
                if (now := _in_file(device, edit.ref, group)) not in (edit.was, edit.value):
                    raise ValueError(f"the file has since changed {edit.ref} from {edit.was!r} to {now!r}")
            if selects:
                select_group(device, SelectGroup(device.name, ref.partition("/")[0], int(edits[0].value)))
            else:
                write(device, Write(device.name, {edit.ref: edit.value for edit in edits}, group))
        except ValueError as error:
            yield from ((edit, str(error)) for edit in edits)


def _in_file(device: Device, key: str, group: int) -> Value | None:
    if not (node := device.wiring.ied.node(key)):
        return None
    if key.endswith(ACTIVE):
        return node.setting_control.active if node.setting_control else None
    return node.value(key.partition(".")[2], group)


def _group(device: Device, key: str, asked: int) -> int:
    """Where an edit belongs: 0 for a setting that lies in no group."""
    inst, control = settings.group_control(device.wiring.ied, key)
    if asked not in range(control.groups + 1):
        raise ValueError(f"there is no setting group {asked}")
    return asked or device.groups.get(inst, 1) if device.store.layout.attributes[key].fc in ("SG", "SE") else 0


def _setting(device: Device, key: str, value: Value) -> Value:
    node, path = device.wiring.ied.node(key), key.partition(".")[2]
    if path == FUNCTION.path and value != device.store.values[key]:
        raise ValueError("a node's function is fixed at start-up")
    if node and (complaint := values.beyond_limits(node, path, value)):
        raise ValueError(f"{key.partition('.')[0]}: {complaint}")
    return value


def _validate(device: Device, ref: str, group: int, edits: settings.Edits, whole: bool = True) -> None:
    wiring, node, model = device.wiring, device.nodes.get(ref), device.wiring.ied.node(ref)
    group = group or device.groups.get(settings.group_control(wiring.ied, ref)[0], 1)
    if node:
        given, problems = wiring.settings_of(node.wiring, group, edits)
    elif model and model.ln_class == "LLN0":
        given, problems = settings.read(model, ref, MEASURING, group, edits)
    else:
        return
    if problems:
        raise ValueError(f"{ref}: {problems[0].message}")
    if node and whole:
        try:
            trial = node.wiring.kind(given)
        except ValueError as error:
            raise ValueError(f"{ref}: {error}") from None
        if lacking := node.wiring.lacks(trial.needs()):
            raise ValueError(f"{ref}: no input for {', '.join(lacking)}")
        if any(name not in node.wiring.inputs for name in trial.signals()):
            raise ValueError(f"{ref}: a signal that is not wired needs a restart")


def _activate(device: Device, refs: set[str]) -> None:
    """Bring these nodes' values and elements into line with their active groups."""
    ied, edits = device.wiring.ied, device.edits
    for ref, model in ((ref, model) for ref, model in ied.nodes() if ref in refs):
        group = device.groups.get(settings.group_control(ied, ref)[0], 1)
        grouped = [path for path, given in model.values.items() if any(given)]
        edited = [key.partition(".")[2] for key, _ in edits if key.startswith(f"{ref}.")]
        for path in {*grouped, *edited}:
            key = f"{ref}.{path}"
            value = edits.get((key, group), edits.get((key, 0), model.value(path, group)))
            # A group that says nothing must not inherit the last one's value.
            if attribute := device.store.layout.attributes.get(key):
                device.store.set(key, empty(attribute) if value is None else value)
        if (grouped or edited) and (node := device.nodes.get(ref)):
            node.element.configure(device.settings(model, ref, node.element.settings)[0])
    device.apply_modes()
