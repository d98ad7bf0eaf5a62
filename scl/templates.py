"""DataTypeTemplates to shared, immutable types.

A type that is missing, recursive or too large spoils the whole data object that uses it, and nothing else.
Keeping a part of the object would shift the layout of its data sets without a sign.
"""

from dataclasses import replace

from scl.document import Element
from scl.findings import Findings
from scl.model import Attribute, DataObject, SclError
from scl.values import from_text

MAX_TYPE_DEPTH = 12
MAX_OBJECT_SIZE = 100_000  # attributes in one data object, with arrays expanded
MAX_PARTS = 1_000_000  # built in all: a structure is built anew for each fc that uses it

TRIGGERS = frozenset({"dchg", "qchg", "dupd"})
_KINDS = {
    "LN": "LNodeType",
    "LN0": "LNodeType",
    "DO": "DOType",
    "SDO": "DOType",
    "Struct": "DAType",
    "Enum": "EnumType",
}

Item = DataObject | Attribute
Sized = tuple[tuple, int]  # the parts of a type, and how many attributes they expand to


class _Spoilt(Exception):
    """The cause is already among the findings."""


class Templates:
    def __init__(self, path: str, root: Element, findings: Findings) -> None:
        self._path, self._findings, self._parts_built = path, findings, 0
        self._types: dict[tuple[str, str], Element] = {}
        self._built: dict[tuple, Sized | None] = {}
        self._open: list[Element] = []
        self._enums: dict[Element, tuple[tuple[int, str], ...]] = {}
        self._lengths: dict[Element, set[str]] = {}
        for section in root.all("DataTypeTemplates"):
            for element in section.children:
                first = self._types.setdefault((element.tag, element.get("id")), element)
                if not element.get("id"):
                    findings.add(element, f"{element.tag} has no id, so nothing can use it", "warning")
                elif first is not element:
                    message = f"{element.tag} {element.get('id')} is defined again; line {first.line} is used"
                    findings.add(element, message, "warning")

    def objects(self, node: Element) -> Sized:
        """The data objects of an LN or LN0."""
        if (template := self._named_by(node)) is None:
            return (), 0
        key = (template, self._given_lengths(node, template))
        if (known := self._built.get(key)) is not None:
            return known
        objects, total = [], 0
        for element in template.all("DO"):
            try:
                item, size = self._object(element, tuple((a, n) for o, a, n in key[1] if o == element.get("name")))
            except _Spoilt:
                continue
            objects.append(item)
            total += size
        self._built[key] = built = (tuple(objects), total)
        return built

    def report_unused(self) -> None:
        """Dangling references that no node reached do no harm yet."""
        for template in self._types.values():
            for element in template.children:
                if element.get("bType", element.tag) in _KINDS:
                    self._named_by(element, "warning")

    def _named_by(self, element: Element, severity: str = "error") -> Element | None:
        kind, name = _KINDS.get(element.tag) or _KINDS[element.get("bType")], element.get("lnType", element.get("type"))
        found = self._types.get((kind, name)) if name else None
        if found is None:
            user = element.get("name") or element.get("prefix") + element.get("lnClass") + element.get("inst")
            self._findings.add(element, f"{user} needs {kind} '{name}', which is missing from the file", severity)
        return found

    def _given_lengths(self, node: Element, template: Element) -> tuple[tuple[str, str, str], ...]:
        """An array's `count` may name a sibling attribute, whose value each node can give."""
        if template not in self._lengths:
            used = (self._types.get(("DOType", element.get("type"))) for element in template.all("DO"))
            counts = {part.get("count", "0") for found in used if found for part in found.children}
            self._lengths[template] = {count for count in counts if not count.isdecimal()}
        if not (names := self._lengths[template]):
            return ()
        given = ((doi, dai) for doi in node.all("DOI") for dai in doi.all("DAI") if dai.get("name") in names)
        return tuple((doi.get("name"), dai.get("name"), val.text) for doi, dai in given for val in dai.all("Val"))

    def _object(self, element: Element, lengths: tuple = ()) -> tuple[DataObject, int]:
        template, (children, size) = self._parts(element, "", frozenset(), lengths)
        return DataObject(element.get("name"), template.get("cdc"), children, 0, "transient" in element.flags()), size

    def _attribute(self, element: Element, fc: str, triggers: frozenset[str]) -> tuple[Attribute, int]:
        if element.tag == "DA":
            fc, triggers = element.get("fc"), element.flags() & TRIGGERS
        attribute = Attribute(element.get("name"), fc, element.get("bType"), triggers=triggers)
        if attribute.btype == "Struct":
            _, (children, size) = self._parts(element, fc, triggers)
            return replace(attribute, children=children), size
        if attribute.btype == "Enum":  # without its names it is still one number on the wire
            attribute = replace(attribute, enum=self._enum(element))
        for val in element.all("Val"):
            try:
                return replace(attribute, default=from_text(val.text, attribute)), 1
            except ValueError as expected:
                self._findings.add(val, f"{attribute.name} is {val.text!r:.40}; expected {expected}", "warning")
        return attribute, 1

    def _enum(self, element: Element) -> tuple[tuple[int, str], ...]:
        if (template := self._named_by(element)) is None:
            return ()
        if template not in self._enums:
            names = []
            for value in template.all("EnumVal"):
                try:
                    names.append((int(value.get("ord")), value.text))
                except ValueError:
                    self._findings.add(value, f"EnumVal {value.text} has no whole number as its ord", "warning")
            self._enums[template] = tuple(names)
        return self._enums[template]

    def _parts(self, user: Element, fc: str, triggers: frozenset[str], lengths: tuple = ()) -> tuple[Element, Sized]:
        if (template := self._named_by(user)) is None:
            raise _Spoilt
        if template in self._open or len(self._open) >= MAX_TYPE_DEPTH:
            cause = "contains itself" if template in self._open else f"is nested past the limit of {MAX_TYPE_DEPTH}"
            raise self._spoil(user, f"{template.tag} {template.get('id')} {cause}")
        key = (template, fc, triggers, lengths, len(self._open))  # by depth too, or reuse could nest without bound
        if key not in self._built:
            self._built[key] = None
            self._open.append(template)
            try:
                self._built[key] = self._build(template, fc, triggers, dict(lengths))
            finally:
                self._open.pop()
        if (built := self._built[key]) is None:
            raise _Spoilt
        return template, built

    def _build(self, template: Element, fc: str, triggers: frozenset[str], lengths: dict[str, str]) -> Sized:
        parts: dict[tuple[str, str], Item] = {}
        total = 0
        self._parts_built += len(template.children)
        if self._parts_built > MAX_PARTS:
            raise SclError(f"{self._path}:{template.line}: the types expand past the limit of {MAX_PARTS} parts")
        for element in template.children:
            if element.tag not in ("SDO", "DA", "BDA"):
                continue
            item, size = self._object(element) if element.tag == "SDO" else self._attribute(element, fc, triggers)
            if count := self._count(element, template, lengths):
                item = replace(item, count=count)
            total += max(size, 1) * max(count, 1)
            if total > MAX_OBJECT_SIZE:
                raise self._spoil(element, f"{template.get('id')} expands past the limit of {MAX_OBJECT_SIZE} values")
            # Edition 1 may list one setting twice, as SG and as SE.
            parts[item.name, element.get("fc").replace("SG", "SE")] = item
        return tuple(parts.values()), total

    def _count(self, element: Element, template: Element, lengths: dict[str, str]) -> int:
        text = element.get("count", "0")
        if not text.isdecimal():
            defaults = (part.first("Val").text for part in template.children if part.get("name") == text)
            text = lengths.get(text) or next(defaults, "")
        if not text.isdecimal() or len(text) > 20:
            raise self._spoil(element, f"the length of {element.get('name')}, {element.get('count')}, has no value")
        return int(text)

    def _spoil(self, element: Element, cause: str) -> _Spoilt:
        self._findings.add(element, f"{cause}; the objects that use it are left out")
        return _Spoilt()
