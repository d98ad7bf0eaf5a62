"""An SCL file of any edition and kind to a Station. Faults in the model are listed, and do not stop the reading."""

import gc
from collections import Counter
from pathlib import Path

from scl import document
from scl.communication import connect
from scl.document import Element
from scl.findings import Findings
from scl.model import Ied, LogicalDevice, LogicalNode, SclError, Station
from scl.nodes import node_ref, read_node
from scl.templates import Templates

MAX_ATTRIBUTES = 20_000_000  # in all nodes together, with types and arrays expanded
SPARE, EACH_NODE = 250_000, 1000  # of those, so that a small file cannot ask for gigabytes


def load(path: str | Path, partial: bool = False) -> Station:
    """A file that is cut short is refused. With `partial` it loads as far as it goes: to look at, never to run."""
    # Millions of new objects and no cycles: collecting on the way would only cost time.
    collecting = gc.isenabled()
    gc.disable()
    try:
        return _Reader(Path(path), partial).read()
    finally:
        if collecting:
            gc.enable()


class _Reader:
    def __init__(self, path: Path, partial: bool) -> None:
        self.path = path
        self.root, self.cut = document.parse(path)
        if self.cut and not (partial and any(self.root.all("IED"))):
            raise SclError(f"{path}:{self.cut.line}: {self.cut.message}")
        self.findings = Findings()
        self.templates = Templates(str(path), self.root, self.findings)
        self.size, self.allowed = 0, SPARE

    def read(self) -> Station:
        station = Station(str(self.path), _edition(self.root))
        for element in self.root.all("IED"):
            if self._is_new(element, element.get("name"), station.ieds):
                station.ieds[element.get("name")] = self._ied(element)
        self.templates.report_unused()
        connect(self.root, station.ieds, self.findings)
        stated: list[str] = []
        for element in self.root.children:
            if element.tag in ("Substation", "Line", "Process"):
                _read_plant(element, station.ieds, "", stated)
        station.frequency = _frequency(stated, station)
        station.problems = self.findings.problems() + ([self.cut] if self.cut else [])
        return station

    def _is_new(self, element: Element, name: str, known: dict) -> bool:
        if name in known:
            self.findings.add(element, f"{element.tag} {name} is defined again; line {known[name].line} is used")
        return name not in known

    def _ied(self, element: Element) -> Ied:
        get = element.get
        ied = Ied(get("name"), manufacturer=get("manufacturer"), type=get("type"), desc=get("desc"), line=element.line)
        ied.client_nodes = [self._node(child, ied.name, "") for child in element.all("AccessPoint", "LN")]
        for child in element.all("AccessPoint", "Server", "LDevice"):
            if self._is_new(child, child.get("inst"), ied.devices):
                ied.devices[child.get("inst")] = self._device(child, ied.name)
        return ied

    def _device(self, element: Element, ied: str) -> LogicalDevice:
        inst = element.get("inst")
        device = LogicalDevice(inst, element.get("ldName", ied + inst), desc=element.get("desc"), line=element.line)
        for child in (*element.all("LN0"), *element.all("LN")):
            node = self._node(child, ied, inst)
            if self._is_new(child, node.name, device.nodes):
                device.nodes[node.name] = node
        if "LLN0" not in device.nodes:
            self.findings.add(element, f"logical device {ied}/{inst} has no LN0", "warning")
        return device

    def _node(self, element: Element, ied: str, device: str) -> LogicalNode:
        objects, size = self.templates.objects(element)
        self.size, self.allowed = self.size + size, min(self.allowed + EACH_NODE, MAX_ATTRIBUTES)
        if self.size > self.allowed:
            raise SclError(f"{self.path}:{element.line}: the types expand past the limit of {self.allowed} values")
        return read_node(element, objects, ied, device, self.findings)


def _edition(root: Element) -> str:
    if root.get("version", "2003") == "2003":
        return "1"
    return "2" if (root.get("revision"), root.get("release", "1")) < ("B", "2") else "2.1"


def _read_plant(element: Element, ieds: dict[str, Ied], phase: str, frequencies: list[str]) -> None:
    """Takes from the primary plant each sensor's phase, and the nominal frequencies."""
    phase = element.get("phase", phase)
    if element.get("nomFreq"):
        frequencies.append(element.get("nomFreq"))
    if element.tag == "LNode" and phase in ("A", "B", "C", "N"):
        # A device's own description may leave out which IED and logical device it means.
        ied = ieds.get(element.get("iedName", next(iter(ieds)) if len(ieds) == 1 else ""))
        if ied and (node := ied.node(node_ref(element, next(iter(ied.devices)) if len(ied.devices) == 1 else ""))):
            node.phase = phase
    for child in element.children:
        _read_plant(child, ieds, phase, frequencies)


def _frequency(stated: list[str], station: Station) -> float | None:
    """The commonest of the voltage levels' frequencies, or else of the sensors' ratings. Direct current is 0."""
    levels = [float(text) for text in stated if text.replace(".", "", 1).isdecimal()]
    sensors = (node for ied in station.ieds.values() for _, node in ied.nodes() if node.ln_class in ("TCTR", "TVTR"))
    ratings = [node.value("HzRtg.setMag.f") or node.value("HzRtg.setMag.i") for node in sensors]
    for values in (levels, ratings):
        if counts := Counter(float(hz) for hz in values if isinstance(hz, int | float) and 10 <= hz <= 400):
            return counts.most_common(1)[0][0]
    return None
