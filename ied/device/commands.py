"""What a device does with each command from the station."""

from ied.device import controls, editing
from ied.device.device import Device
from ied.messages import Command, Control, EnableGoose, Filed, Notice, Reply, SelectGroup, Write
from ied.protection.element import Refused
from ied.protection.recorder import Recorder


def execute(device: Device, command: Command) -> Reply:
    try:
        match command:
            case Control():
                reply = controls.operate(device, command)
            case Write():
                reply = editing.write(device, command)
            case SelectGroup():
                reply = editing.select_group(device, command)
            case EnableGoose():
                reply = _enable_goose(device, command)
            case Filed():
                reply = _filed(device, command)
    except Refused as refusal:
        return Reply(ok=False, reason=f"refused: {refusal}", cause=str(refusal))
    except ValueError as error:
        return Reply(ok=False, reason=str(error), cause="inconsistent-parameters")
    except Exception as error:  # neither a client nor a user's element may stop the protection
        return Reply(ok=False, reason=f"{type(error).__name__}: {error}", cause="unknown")
    for inbox in device.inboxes:  # leaving simulation ends a subscription at once
        inbox.take()
    device.settle()
    return reply


def _filed(device: Device, command: Filed) -> Reply:
    if not (node := device.nodes.get(command.ref)) or not isinstance(node.element, Recorder):
        raise ValueError(f"{command.ref} is no recorder")
    node.element.filed(command.number, command.used, command.failed)
    node.wake()
    if command.words:
        device.store.events.append(Notice(device.stamp, device.name, command.words, command.failed))
    return Reply()


def _enable_goose(device: Device, command: EnableGoose) -> Reply:
    if not (outbox := device.outboxes.get(command.ref)):
        raise ValueError(f"{command.ref} cannot be published")
    if not command.check_only:
        outbox.enabled = outbox.stale = bool(command.enabled)
    return Reply()
