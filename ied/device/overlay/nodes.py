"""One entry under `nodes`, applied to its logical node: the function, the settings and plain values."""

from dataclasses import dataclass

from ied.bay import objects
from ied.bay.nodes import PLAIN, Place, data_object, element, new_node, output_objects, per_group, setting_values
from ied.device import custom, foreign, settings, values
from ied.device.overlay.form import Node, Relay
from ied.device.stated import Stated, stated
from ied.errors import InputError, suggest
from ied.protection.catalogue import FUNCTION, MEASURING, element_for
from ied.protection.element import Element
from ied.protection.setting import Setting
from scl.model import Attribute, DataObject, Ied, LogicalNode, Value


@dataclass(frozen=True)
class Draft:
    """A node whose inputs are not wired yet."""

    ref: str
    node: LogicalNode
    kind: type[Element] | None
    given: Node
    place: Place


def edit_all(ied: Ied, relay: Relay, place: Place) -> list[Draft]:
    drafts: dict[str, Draft] = {}
    for name, given in relay.nodes.items():
        ref, node = _find(ied, name, given, place / name)
        if ref in drafts:
            raise (place / name).error(f"{ref} is given twice; keep one")
        drafts[ref] = Draft(ref, node, _function(node, given, place / name), given, place / name)
        _edit(drafts[ref], settings.group_control(ied, ref)[1].groups)
    return list(drafts.values())


def _find(ied: Ied, name: str, given: Node, place: Place) -> tuple[str, LogicalNode]:
    """A node that the IED lacks is added only with a `function`, so that a slip of the pen adds none."""
    nodes = dict(ied.nodes())
    found = [ref for ref in nodes if name in (ref, ref.partition("/")[2])]
    if len(found) > 1:
        raise place.error(f"several logical devices have one; write {' or '.join(found[:3])}")
    if found:
        return found[0], nodes[found[0]]
    if not given.function or not ied.devices:
        raise place.error(f"{ied.name} has no such node; {suggest(name, nodes)}")
    inst, node = new_node(name, next(iter(ied.devices)), place)
    if inst not in ied.devices:
        raise place.error(f"{ied.name} has no logical device {inst}; {suggest(inst, ied.devices)}")
    node.objects, node.attached = objects.COMMON, Stated(own=True)
    ied.devices[inst].nodes[node.name] = node
    return f"{inst}/{node.name}", node


def _function(node: LogicalNode, given: Node, place: Place) -> type[Element] | None:
    said = node.attached = stated(node)
    if not given.function:
        return custom.element_of(node)
    if custom.names_code(given.function):
        said.code, said.own = str(place.file.path.absolute().parent / given.function), True
        try:
            kind: type[Element] | None = custom.load(said.code)
        except InputError as error:
            raise (place / "function").error(str(error)) from None
        if kind and kind.ln_class != node.ln_class:
            raise (place / "function").error(f"it runs on a {kind.ln_class}; name such a node, or change its ln_class")
    else:
        said.code, kind = "", element(node.ln_class, given, place)
    if kind is not element_for(node.ln_class) or node.find(FUNCTION.name):
        _put(node, objects.of_setting(FUNCTION, "SP"))
        node.values[FUNCTION.path] = {0: kind.function if kind else PLAIN}
    return kind


def _edit(draft: Draft, groups: int) -> None:
    node, kind, given, place = draft.node, draft.kind, draft.given, draft.place
    declared = {s.name: s for s in (kind.settings if kind else MEASURING if node.ln_class == "LLN0" else ())}
    written = {key: value for key, value in (given.model_extra or {}).items() if value is not None}
    said, names = stated(node), [item.name for item in node.objects]
    said.wanted |= bool(given.function or given.points or any(given.inputs.values()) or written.keys() & declared)
    node.desc = given.desc or node.desc
    for i, name in enumerate(given.ignore):
        if name not in names:
            raise (place / "ignore" / i).error(f"{node.name} has no {name}; {suggest(name, names)}")
        said.ignored.add(name)
    for item in output_objects(kind.outputs if kind else (), given, place):
        if item.name in given.controls or (given.function and item.name not in names):
            _put(node, item)
    for name, data in given.data.items():
        if name in names:
            raise (place / "data" / name).error(f"{node.name} has this object already; choose another name")
        node.objects += (data_object(name, data, node, place / "data" / name),)

    for name in given.model_extra or {}:
        if name not in declared and name not in names:
            raise (place / name).error(f"unknown setting; {suggest(name, [*declared, *names, *Node.model_fields])}")
    for name, value in written.items():
        if name in declared:
            count = groups if kind else 1
            _set(node, declared[name], setting_values(declared[name], value, count, place / name))
            said.settings.add(name)
        else:
            _set_plain(node, name, value, groups, place / name)
    if kind and said.wanted:
        # A client can then see and edit the defaults too. A choice is left out, to show that nobody has made it.
        for setting in kind.settings:
            if setting.default is not None and not node.find(setting.name) and (said.own or not setting.choices):
                _set(node, setting, [setting.parse(setting.default)] * groups)
                said.settings.add(setting.name)
        _try(draft, kind, groups)


def _set(node: LogicalNode, setting: Setting, given: list[Value]) -> None:
    """The file's own object is kept if it can hold the values, in its own unit."""
    attribute, scale = node.find(setting.path), settings.scale(node, setting)
    if not (
        scale
        and isinstance(attribute, Attribute)
        and (not foreign.misreading(node, setting) or node.value(f"{setting.name}.dataNs") == objects.NAMESPACE)
        and (attribute.fc != "SP" or len(set(given)) == 1)
        and all(values.fits(attribute, value) for value in given)
    ):
        _put(node, objects.of_setting(setting, "SE" if len(given) > 1 else "SP"))
        scale = 1.0
    _store(node, setting.path, [value / scale if isinstance(value, float) else value for value in given])


def _set_plain(node: LogicalNode, name: str, given: object, groups: int, place: Place) -> None:
    try:
        path, attribute = values.main_attribute(node, name)
        each = per_group(given, groups if attribute.fc in ("SG", "SE") else 1, place)
        _store(node, path, [values.parse(str(one), attribute) for one in each])
    except ValueError as error:
        raise place.error(str(error)) from None


def _store(node: LogicalNode, path: str, each: list[Value]) -> None:
    attribute = node.find(path)
    grouped = len(each) > 1 and isinstance(attribute, Attribute) and attribute.fc != "SP"
    node.values[path] = dict(enumerate(each, 1)) if grouped else {0: each[0]}
    node.unreadable.pop(path, None)


def _put(node: LogicalNode, item: DataObject) -> None:
    """Add an object, or put it in the place of the one of its name."""
    node.objects = tuple(({old.name: old for old in node.objects} | {item.name: item}).values())
    for table in (node.values, node.unreadable):
        for path in [path for path in table if path.startswith(f"{item.name}.")]:
            del table[path]


def _try(draft: Draft, kind: type[Element], groups: int) -> None:
    """Settings that are all there must fit together. Those that are not leave the node off, and wiring says so."""
    for group in range(1, groups + 1):
        given, problems = settings.read(draft.node, draft.ref, kind.settings, group, {})
        try:
            if not problems:
                custom.rehearse(kind, given) if stated(draft.node).code else kind(given)
        except InputError as error:
            raise (draft.place / "function").error(str(error)) from None
        except ValueError as error:
            name, _, why = str(error).partition(": ")
            where, message = (draft.place / name, why) if name in given else (draft.place, str(error))
            raise where.error(message + f" (setting group {group})" * (groups > 1)) from None
