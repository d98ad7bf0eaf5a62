"""Controls: the mode, then local or remote, then the element's own checks."""

from ied.device import modes, values
from ied.device.device import Device
from ied.messages import Control, Reply
from ied.protection.element import Order, Refused
from scl.model import DataObject, Value

BAY, STATION, REMOTE = 1, 2, 3  # orCat; the automatic categories are three higher
_MODAL = ("Mod", "Sim")  # they can be changed in any mode, or a node that is off would stay so


def operate(device: Device, command: Control) -> Reply:
    ref, _, name = command.ref.partition(".")
    item, store = device.wiring.ied.find(command.ref), device.store
    if not isinstance(item, DataObject):
        raise Refused("not-supported")
    beh = modes.BEHAVIOURS[int(store.values[f"{ref}.Beh.stVal"])]
    if name not in _MODAL and (not beh.takes_controls or command.test != beh.testing):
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

    if not item.cdc.endswith("C") or device.wiring.drives_itself(key):
        raise Refused("not-supported")
    if item.cdc == "DPC" and store.values.get(key) == wanted:
        raise Refused("position-reached")
    if not command.check_only and (beh.acts or name in _MODAL):
        store.set(key, wanted)
        if name in _MODAL:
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
        if value not in (False, True):
            raise ValueError(f"{command.ref} takes true to close and false to open")
        return key, 2 if value else 1
    if item.cdc == "BSC":  # stop, lower, higher
        value = int(device.store.values.get(key, 0)) + {1: -1, 2: 1}.get(int(value), 0)
    return key, values.typed(key, attributes[key], value) if key in attributes else value
