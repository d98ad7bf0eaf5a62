"""What a device does with each command from the station."""

from ied.device import modes, settings
from ied.device.device import Device
from ied.messages import Command, Control, EnableGoose, Reply, SelectGroup, Write
from ied.protection.catalogue import FUNCTION, MEASURING
from ied.protection.element import Order, Refused
from scl.model import Attribute, DataObject, Value

BAY, STATION, REMOTE = 1, 2, 3  # orCat; the automatic categories are three higher


def execute(device: Device, command: Command) -> Reply:
    try:
        match command:
            case Control():
                reply = _control(device, command)
            case Write():
                reply = _write(device, command)
            case SelectGroup():
                reply = _select_group(device, command)
            case EnableGoose():
                reply = _enable_goose(device, command)
    except Refused as refusal:
        return Reply(ok=False, reason=f"refused: {refusal}", cause=str(refusal))
    except ValueError as error:
        return Reply(ok=False, reason=str(error), cause="inconsistent-parameters")
    for inbox in device.inboxes:  # leaving simulation ends a subscription at once
        inbox.take()
    device.settle()
    return reply


def _control(device: Device, command: Control) -> Reply:
    ref, _, name = command.ref.partition(".")
    item, store = device.wiring.ied.find(command.ref), device.store
    if not isinstance(item, DataObject):
        raise Refused("not-supported")
    beh = modes.BEHAVIOURS[int(store.values[f"{ref}.Beh.stVal"])]
    # The mode itself can be changed in any mode, or a node that is off would stay so.
    if name not in ("Mod", "Sim") and (not beh.takes_controls or command.test != beh.testing):
        raise Refused("blocked-by-mode")
    if item.cdc in ("DPC", "BSC", "ISC", "APC"):
        _check_authority(device, ref, command.origin)
    key, wanted = _outcome(device, command, item)

    node = device.nodes.get(ref)
    if node and any(output.name == name for output in node.element.outputs):
        order = Order(name, command.value, command.origin, command.interlock_check, command.synchro_check)
        if node.failed:
            raise Refused("blocked-by-health")
        node.element.check(order)
        if command.check_only:
            return Reply()
        seconds = node.element.operate(order)
        node.wake()
        return Reply(awaits=(key, wanted), timeout=seconds) if seconds and beh.acts else Reply()

    if item.cdc == "DPC" and store.values[key] == wanted:
        raise Refused("position-reached")
    if not command.check_only and (beh.acts or name in ("Mod", "Sim")):
        store.set(key, wanted)
        if name in ("Mod", "Sim"):
            device.apply_modes()
    return Reply()


def _check_authority(device: Device, ref: str, origin: int) -> None:
    """In local, only the bay may switch. Otherwise the station may, and so may remote unless LocSta reserves it."""

    def is_set(name: str) -> bool:
        return any(device.store.values.get(f"{node}.{name}.stVal") for node in (ref, f"{ref.partition('/')[0]}/LLN0"))

    level = origin - 3 if 4 <= origin <= 6 else origin
    if (is_set("Loc") and level != BAY) or (is_set("LocSta") and level == REMOTE):
        raise Refused("blocked-by-switching-hierarchy")


def _outcome(device: Device, command: Control, item: DataObject) -> tuple[str, Value]:
    """The attribute that a control moves, and to what."""
    attributes = device.store.layout.attributes
    keys = (f"{command.ref}.{path}" for path in ("stVal", "valWTr.posVal", "mxVal.f", "mxVal.i"))
    key = next((key for key in keys if key in attributes), f"{command.ref}.stVal")
    value = command.value
    if item.cdc == "DPC":
        return key, 2 if value else 1
    if item.cdc == "BSC":  # stop, lower, higher
        value = int(device.store.values.get(key, 0)) + {1: -1, 2: 1}.get(int(value), 0)
    if item.name == "Mod" and value not in modes.BEHAVIOURS:
        raise ValueError(f"{value!r} is not a mode")
    return key, _typed(key, attributes[key], value) if key in attributes else value


def _typed(key: str, attribute: Attribute, value: Value) -> Value:
    """Whatever is stored may be published, so it must fit its type."""
    btype = attribute.btype
    if btype.startswith(("VisString", "Unicode", "ObjRef", "Octet")):
        fits = isinstance(value, bytes if btype.startswith("Octet") else str) and len(value) <= 255
    elif isinstance(value, str | bytes):
        fits = False
    elif btype.startswith("FLOAT"):
        fits, value = abs(value) < 3e38, float(value)
    elif btype == "BOOLEAN":
        fits, value = value in (0, 1), bool(value)
    else:
        bits = int("".join(filter(str.isdigit, btype)) or {"Dbpos": 2, "Quality": 14, "Enum": 8}.get(btype, 63))
        low = -(2 ** (bits - 1)) if btype == "Enum" or (btype.startswith("INT") and not btype.endswith("U")) else 0
        fits = low <= value < low + 2**bits and value == int(value) and value in (dict(attribute.enum) or [value])
        value = int(value) if fits else value
    if not fits:
        raise ValueError(f"{key} cannot take {value!r}: it is {btype}")
    return value


def _write(device: Device, command: Write) -> Reply:
    store, edits, plain = device.store, {}, {}
    for key, given in command.values.items():
        if not (attribute := store.layout.attributes.get(key)):
            raise ValueError(f"{device.name} has no attribute {key}")
        value, (ref, _, path) = _typed(key, attribute, given), key.partition(".")
        node = device.nodes.get(ref)
        if attribute.fc in ("SP", "SG", "SE"):
            inst, control = settings.group_control(device.wiring.ied, ref)
            if not 0 <= command.group <= control.groups:
                raise ValueError(f"there is no setting group {command.group}")
            if path == FUNCTION.path and value != store.values[key]:
                raise ValueError("a node's function is fixed by its SCL file")
            edits[key, 0 if attribute.fc == "SP" else command.group or device.groups.get(inst, 1)] = value
        elif path.startswith("Beh.") or (node and any(path.startswith(f"{o.name}.") for o in node.element.outputs)):
            raise ValueError(f"{key} is driven by the IED itself")
        else:
            plain[key] = value

    kept = dict(device.edits)
    device.edits.update(edits)
    try:
        for ref, group in {(key.partition(".")[0], group) for key, group in edits}:
            # One value at a time may not yet fit with the others, so only the whole is tried on the element.
            _validate(device, ref, group, whole=not command.check_only)
    except ValueError:
        device.edits = kept
        raise
    if command.check_only:
        device.edits = kept
        return Reply()
    _activate(device)
    for key, value in plain.items():
        store.set(key, value)
    if any(key.endswith((".Mod.stVal", ".Sim.stVal")) for key in plain):
        device.apply_modes()
    return Reply()


def _validate(device: Device, ref: str, group: int, whole: bool = True) -> None:
    node, model = device.nodes.get(ref), device.wiring.ied.node(ref)
    assert model
    declared = node.element.settings if node else MEASURING if model.ln_class == "LLN0" else ()
    values, problems = device.settings(model, ref, declared, group)
    if problems:
        raise ValueError(f"{ref}: {problems[0].message}")
    if node and whole:
        trial = node.wiring.kind(values)
        if lacking := node.wiring.lacks(trial.needs()):
            raise ValueError(f"{ref}: no input for {', '.join(lacking)}")
        if any(name not in node.wiring.inputs for name in trial.signals()):
            raise ValueError(f"{ref}: a signal that is not wired needs a restart")


def _activate(device: Device) -> None:
    """Bring the store and the elements into line with the active groups."""
    ied = device.wiring.ied
    for ref, model in ied.nodes():
        group = device.groups.get(settings.group_control(ied, ref)[0], 1)
        grouped = [path for path, given in model.values.items() if any(given)]
        edited = [key.partition(".")[2] for key, _ in device.edits if key.startswith(f"{ref}.")]
        for path in {*grouped, *edited}:
            key = f"{ref}.{path}"
            value = device.edits.get((key, group), device.edits.get((key, 0), model.value(path, group)))
            if value is not None:
                device.store.set(key, value)
        if (grouped or edited) and (node := device.nodes.get(ref)):
            node.element.configure(device.settings(model, ref, node.element.settings)[0])
            node.wake()
    device.retune()


def _select_group(device: Device, command: SelectGroup) -> Reply:
    control = device.wiring.group_controls.get(command.device)
    if not control or not 1 <= command.group <= control.groups:
        raise ValueError(f"{command.device} has no setting group {command.group}")
    for ref in (*device.nodes, *(f"{inst}/LLN0" for inst, _ in device.lanes)):
        if settings.group_control(device.wiring.ied, ref)[0] == command.device and device.wiring.ied.node(ref):
            _validate(device, ref, command.group)
    device.groups[command.device] = command.group
    device.store.set(f"{command.device}/LLN0.SGCB.ActSG", command.group)
    _activate(device)
    return Reply()


def _enable_goose(device: Device, command: EnableGoose) -> Reply:
    if not (outbox := device.outboxes.get(command.ref)):
        raise ValueError(f"{command.ref} cannot be published")
    outbox.enabled = outbox.stale = command.enabled
    return Reply()
