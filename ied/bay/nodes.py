"""One entry under `nodes` to a logical node, checked against its element."""

import re
from dataclasses import dataclass, field, replace

from ied.bay import objects
from ied.bay.description import Data, Node, Relay
from ied.errors import InputError, suggest
from ied.protection.catalogue import FUNCTION, MEASURING, element_for, elements
from ied.protection.element import Element
from ied.protection.setting import Output, Setting
from ied.yamlfile import Keys, YamlFile
from scl import cdc
from scl.model import DataObject, LogicalNode, Value
from scl.values import from_text

PLAIN = "none"  # the function of a node that no element runs

_NAME = re.compile(r"(?a)(?:([A-Za-z]\w{0,31})/)?(?:LLN0|([A-Za-z]\w{0,10})??([A-Z]{4})(\d{1,4}))")
_DERIVED = ("LPHD", "LGOS", "LSVS")


@dataclass(frozen=True)
class Place:
    """Somewhere in the bay file."""

    file: YamlFile
    keys: Keys = ()

    def __truediv__(self, key: str | int) -> "Place":
        return Place(self.file, (*self.keys, key))

    def error(self, message: str) -> InputError:
        return self.file.error(self.keys, message)


@dataclass
class Draft:
    """A node whose inputs are not wired yet."""

    device: str
    node: LogicalNode
    place: Place
    kind: type[Element] | None = None
    points: list[str] = field(default_factory=list)
    signals: list[tuple[str, str, Place]] = field(default_factory=list)  # input, signal as written, where


def new_node(name: str, device: str, place: Place) -> tuple[str, LogicalNode]:
    """An empty node, with its logical device: the one that it names, or else `device`."""
    if not (parts := _NAME.fullmatch(name)) or len(name.rpartition("/")[2]) > 16:
        raise place.error("name a node by its class and a number, such as PDIS1, Z1PDIS1 or CTRL/XCBR1")
    return parts[1] or device, LogicalNode(parts[3] or "LLN0", parts[4] or "", parts[2] or "")


def draft(name: str, given: Node, relay: Relay, place: Place) -> Draft:
    device, node = new_node(name, relay.device, place)
    ln_class, node.desc = node.ln_class, given.desc
    if ln_class in _DERIVED:
        raise place.error(f"{ln_class} nodes are added for you; remove this one")
    kind = element(ln_class, given, place)
    made = Draft(device, node, place, kind, given.points)
    items = [*objects.COMMON, *output_objects(kind.outputs if kind else (), given, place)]
    settings = kind.settings if kind else MEASURING if ln_class == "LLN0" else ()
    groups = _settings(settings, given, relay.groups if kind else 1, place)
    for setting in settings:
        items.append(objects.of_setting(setting, "SE" if len(groups) > 1 else "SP"))
        node.values[setting.path] = {i + (len(groups) > 1): values[setting.name] for i, values in enumerate(groups)}
    if kind is not element_for(ln_class):
        items.append(objects.of_setting(FUNCTION, "SP"))
        node.values[FUNCTION.path] = {0: kind.function if kind else PLAIN}
    if ln_class == "LLN0":
        items += objects.OF_DEVICE
    by_name = {item.name: item for item in items}
    for key, data in given.data.items():
        if key in by_name:
            raise (place / "data" / key).error(f"{node.name} has this object already; choose another name")
        by_name[key] = data_object(key, data, node, place / "data" / key)
    node.objects = tuple(by_name.values())
    _check_points(kind, given, relay, place)
    _gather_signals(made, given, groups)
    return made


def element(ln_class: str, given: Node, place: Place) -> type[Element] | None:
    if given.function == PLAIN or (ln_class == "LLN0" and not given.function):
        return None
    kind = element_for(ln_class, given.function)
    if kind and kind.ln_class != ln_class:
        raise (place / "function").error(f"{kind.function} runs on a {kind.ln_class}; rename the node")
    if kind or (given.data and not given.function):
        return kind
    suitable = [name for name, other in elements().items() if other.ln_class == ln_class]
    if given.function:
        raise (place / "function").error(f"unknown function; {suggest(given.function, suitable or elements())}")
    if suitable:
        raise place.error(f"add 'function', one of {', '.join(suitable)}")
    classes = suggest(ln_class, sorted({other.ln_class for other in elements().values()}))
    raise place.error(f"no element runs a {ln_class}, so list its objects under 'data'; or else {classes}")


def output_objects(outputs: tuple[Output, ...], given: Node, place: Place) -> list[DataObject]:
    controllable = [output.name for output in outputs if output.cdc in cdc.CONTROLS]
    for name in given.controls:
        if name not in controllable:
            raise (place / "controls" / name).error(f"not a controllable object; {suggest(name, controllable)}")
    return [objects.of_output(replace(o, model=given.controls.get(o.name, o.model))) for o in outputs]


def _settings(settings: tuple[Setting, ...], given: Node, count: int, place: Place) -> list[dict[str, Value]]:
    """Each group's values. A list gives one value a group, and anything else holds for all."""
    written, names = given.model_extra or {}, [setting.name for setting in settings]
    for key in written:
        if key not in names:
            raise (place / key).error(f"unknown setting; {suggest(key, [*names, *Node.model_fields])}")
    groups: list[dict[str, Value]] = [{} for _ in range(count)]
    for setting in settings:
        value, here = written.get(setting.name, setting.default), place / setting.name
        if value is None:
            raise place.error(f"add the setting {setting.name} ({setting.meaning}: {setting.range})")
        for values, one in zip(groups, setting_values(setting, value, count, here), strict=True):
            values[setting.name] = one
    return groups


def per_group(given: object, count: int, place: Place) -> list[object]:
    if isinstance(given, list) and len(given) != count:
        raise place.error(f"{len(given)} values for {count} setting group(s); give one a group, or one for all")
    return given if isinstance(given, list) else [given] * count


def setting_values(setting: Setting, given: object, count: int, place: Place) -> list[Value]:
    try:
        values = [setting.parse(one) for one in per_group(given, count, place)]
    except ValueError as error:
        raise place.error(str(error)) from None
    if any(isinstance(value, str) and not re.fullmatch(r"[ -~]{0,255}", value) for value in values):
        raise place.error("use one line of up to 255 ASCII characters")
    return values


def data_object(name: str, data: Data, node: LogicalNode, place: Place) -> DataObject:
    classes = (*cdc.STATUSES, *cdc.CONTROLS, *cdc.MEASUREMENTS, *cdc.SETTINGS)
    if data.cdc not in classes:
        raise place.error(f"unknown common data class {data.cdc}; {suggest(data.cdc, classes)}")
    if (data.cdc in ("ENS", "ENC", "ENG")) != bool(data.choices) or len({*data.choices.values()}) < len(data.choices):
        raise place.error("ENS, ENC and ENG, and only they, take distinct 'choices', such as {1: low, 2: high}")
    if data.cdc in cdc.SETTINGS:
        setting = Setting(name, data.cdc, "", unit=data.unit, choices=data.choices, standard=data.standard)
        item = objects.of_setting(setting, "SP")
    else:
        declared = Output(name, data.cdc, data.unit, standard=data.standard, choices=data.choices, model=data.model)
        item = objects.of_output(declared)
    if data.value is not None:
        leaves = LogicalNode("", objects=(item,)).leaves()
        path, attribute = next(leaf for leaf in leaves if leaf[0].split(".")[1] not in ("origin", "ctlNum"))
        try:
            if (value := from_text(str(data.value), attribute)) is not None:
                node.values[path] = {0: value}
        except ValueError as expected:
            raise (place / "value").error(f"expected {expected}") from None
    return item


def _check_points(kind: type[Element] | None, given: Node, relay: Relay, place: Place) -> None:
    most = len(kind.points) if kind else 0
    if len(given.points) > most:
        raise (place / "points").error(f"this node takes {most} measuring point(s); remove the others")
    if kind and len(given.points or relay.points) < (least := most - kind.optional_points):
        raise (place / "points").error(f"name {least} merging unit(s) under 'points', here or on the IED")


def _gather_signals(made: Draft, given: Node, groups: list[dict[str, Value]]) -> None:
    place, declared = made.place, made.kind.inputs if made.kind else ()
    names = [one.name for one in declared]
    for name, signals in given.inputs.items():
        if made.kind and name not in names:
            raise (place / "inputs" / name).error(f"unknown input; {suggest(name, names)}")
        if not re.fullmatch(r"(?a)\w{1,64}", name):
            raise (place / "inputs" / name).error("name an input with letters, digits and _")
        made.signals += [(name, signal, place / "inputs" / name / i) for i, signal in enumerate(signals)]
    for one in declared:
        if one.required and not given.inputs.get(one.name):
            raise (place / "inputs").error(f"wire the input {one.name} ({one.meaning})")
    for number, values in enumerate(groups, 1):
        try:
            named = made.kind(values).signals() if made.kind else {}
        except ValueError as error:
            name, _, why = str(error).partition(": ")
            where, message = (place / name, why) if name in values else (place, str(error))
            raise where.error(message + f" (setting group {number})" * (len(groups) > 1)) from None
        for name, signals in named.items():
            for signal in signals:
                setting = next((key for key, value in values.items() if signal in str(value)), name)
                made.signals.append((name, signal, place / setting))
