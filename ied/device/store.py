"""The values of one IED, its own and those it subscribes to."""

from collections.abc import Callable
from sys import intern

from ied.device.settings import group_control
from ied.messages import INVALID, Change, Event
from scl.model import Attribute, DataObject, Ied, Value

_EMPTY: dict[str, Value] = {"BOOLEAN": False, "FLOAT32": 0.0, "FLOAT64": 0.0}


class Layout:
    """An IED's attributes and their first values. It never changes, so many runs can share one."""

    def __init__(self, ied: Ied, subscribed: dict[str, str]) -> None:
        self.attributes: dict[str, Attribute] = {}
        self.initial: dict[str, Value] = {f"{name}.q": INVALID for name in subscribed.values()}
        self.qualities: dict[str, list[str]] = {}  # by node
        self.stamps: dict[str, str] = {}  # the `t` that goes with each status and measurement
        for ref, node in ied.nodes():
            self.qualities[ref], group = [], group_control(ied, ref)[1].active
            for path, attribute in node.leaves():
                key = intern(f"{ref}.{path}")  # a look-up by the same object is quicker
                value = node.value(path, group) if path in node.values else attribute.default
                if not value and path in ("Mod.stVal", "Beh.stVal", "Health.stVal", "PhyHealth.stVal"):
                    value = 1  # on, and in order
                self.attributes[key] = attribute
                self.initial[key] = empty(attribute) if value is None else value
                if attribute.btype == "Quality" and attribute.fc in ("ST", "MX"):
                    self.qualities[ref].append(key)
            for item in node.objects:
                self._stamp(item, f"{ref}.{item.name}")
        self.public = {
            *self.attributes,
            *subscribed,
            *self.initial,
            *(f"{inst}/LLN0.SGCB.ActSG" for inst in ied.devices),
        }

    def _stamp(self, item: DataObject | Attribute, ref: str, stamp: str = "") -> None:
        if isinstance(item, DataObject):
            stamp = f"{ref}.t" if f"{ref}.t" in self.attributes else ""
        elif stamp and item.fc in ("ST", "MX") and ref != stamp:
            self.stamps[ref] = stamp
        for child in item.children:
            self._stamp(child, f"{ref}.{child.name}", stamp)


def empty(attribute: Attribute) -> Value:
    if attribute.btype.startswith(("VisString", "Unicode", "ObjRef", "Currency")):
        return ""
    if attribute.btype.startswith(("Octet", "EntryID")):
        return b""
    if attribute.enum and 0 not in dict(attribute.enum):
        return attribute.enum[0][0]
    return _EMPTY.get(attribute.btype, 0)


class Store:
    """Readers hear of a value at once. The outside hears at `commit`, so it never sees a glitch."""

    def __init__(self, name: str, layout: Layout, events: list[Event]) -> None:
        self.name, self.layout, self.events = name, layout, events
        self.values = dict(layout.initial)
        self.readers: dict[str, list[Callable[[], None]]] = {}
        self.before: dict[str, Value | None] = {}
        self.instant = 0  # counts the commits
        self.times: dict[str, int] = {}  # of each value's last change

    def set(self, key: str, value: Value) -> None:
        if (old := self.values.get(key)) != value:
            self.before.setdefault(key, old)
            self.values[key] = value
            for wake in self.readers.get(key, ()):
                wake()

    def watch(self, key: str, wake: Callable[[], None]) -> None:
        self.readers.setdefault(intern(key), []).append(wake)

    def stamp(self, time: int) -> None:
        """Set the `t` of each object that has changed in this instant."""
        values, stamps = self.values, self.layout.stamps
        for key, old in self.before.items():
            if key in stamps and values[key] != old:
                values[stamps[key]] = time

    def commit(self, time: int) -> None:
        values, layout = self.values, self.layout
        for key, old in self.before.items():
            if values[key] != old and key in layout.public:
                self.events.append(Change(time, self.name, key, values[key]))
                self.times[key] = time
        self.stamp(time)
        self.before.clear()
        self.instant += 1

    def snapshot(self) -> list[Change]:
        """Every value that has ever changed, oldest first."""
        return sorted(
            (Change(t, self.name, key, self.values[key]) for key, t in self.times.items()), key=lambda c: c.time
        )
