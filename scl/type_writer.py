"""The model's types to DataTypeTemplates. Equal types are written once, and named in the order of first use."""

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, tostring

from scl.model import Attribute, DataObject, LogicalNode
from scl.values import to_text

_ORDER = ("LNodeType", "DOType", "DAType", "EnumType")


def add(parent: Element, tag: str, text: object = None, /, **attributes: object) -> Element:
    """A child element. Attributes that are None are left out."""
    given = {name: value for name, value in attributes.items() if value is not None}
    child = SubElement(parent, tag, {k: str(v).lower() if isinstance(v, bool) else str(v) for k, v in given.items()})
    child.text = None if text is None else str(text)
    return child


class TypeWriter:
    def __init__(self) -> None:
        self._types: dict[bytes, Element] = {}
        self._names: Counter[str] = Counter()
        self._nodes: dict[tuple[str, int], str] = {}

    def node_type(self, node: LogicalNode) -> str:
        if (key := (node.ln_class, id(node.objects))) not in self._nodes:
            element = Element("LNodeType", lnClass=node.ln_class)
            for item in node.objects:
                add(element, "DO", name=item.name, type=self._object_type(item), transient=item.transient or None)
            self._nodes[key] = self._define(element, node.ln_class)
        return self._nodes[key]

    def section(self) -> Element:
        section = Element("DataTypeTemplates")
        section.extend(sorted(self._types.values(), key=lambda element: _ORDER.index(element.tag)))
        return section

    def _object_type(self, item: DataObject) -> str:
        element = Element("DOType", cdc=item.cdc)
        for child in item.children:
            if isinstance(child, DataObject):
                add(element, "SDO", name=child.name, type=self._object_type(child), count=child.count or None)
            else:
                self._attribute(element, "DA", child, fc=child.fc, **dict.fromkeys(sorted(child.triggers), True))
        return self._define(element, f"{item.cdc}_{item.name}")

    def _attribute(self, parent: Element, tag: str, item: Attribute, **more: object) -> None:
        kind = self._struct_type(item) if item.btype == "Struct" else self._enum_type(item) if item.enum else None
        element = add(parent, tag, name=item.name, bType=item.btype, type=kind, count=item.count or None, **more)
        if item.default is not None:
            add(element, "Val", to_text(item.default, item))

    def _struct_type(self, item: Attribute) -> str:
        element = Element("DAType")
        for child in item.children:
            self._attribute(element, "BDA", child)
        if item.name in ("Oper", "SBOw", "Cancel"):  # these belong to the mapping to MMS
            add(element, "ProtNs", "IEC 61850-8-1:2003", type="8-MMS")
        return self._define(element, item.name)

    def _enum_type(self, item: Attribute) -> str:
        element = Element("EnumType")
        for ordinal, name in item.enum:
            add(element, "EnumVal", name, ord=ordinal)
        return self._define(element, f"{item.name}Kind")

    def _define(self, element: Element, name: str) -> str:
        first = self._types.setdefault(tostring(element), element)
        if first is element:
            self._names[name] += 1
            element.attrib = {"id": f"{name}_{self._names[name]}", **element.attrib}
        return first.attrib["id"]
