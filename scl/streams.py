"""What a sampled-value stream carries: each channel's quantity, phase, scale and place, and the rate."""

import re
from collections import Counter
from dataclasses import dataclass

from scl.datasets import Unresolved, members
from scl.model import Ied, LogicalNode, SampledValueControl

_QUANTITIES = {"TCTR": "current", "TVTR": "voltage"}
_DEFAULT_SCALES = {"current": 0.001, "voltage": 0.01}
_WIDTHS = {"BOOLEAN": 1, "INT8": 1, "INT8U": 1, "INT16": 2, "INT16U": 2, "INT64": 8, "FLOAT64": 8, "Timestamp": 8}
_FOUR_BYTES = {"INT32", "INT32U", "FLOAT32", "Quality", "Enum", "Dbpos"}
_PHASES = {"A": "A", "B": "B", "C": "C", "N": "N", "L1": "A", "L2": "B", "L3": "C", "RES": "N", "NEUT": "N"}
# I01A, InnB, IL1, RES. A bare digit is no phase: I5 may be the second group's phase A.
_IN_PREFIX = re.compile(r"(?:[IUV](?:nn|\d*)_?|.*phs)?(L[123]|[ABCN]|RES|NEUT)_?\d*", re.IGNORECASE)
_IN_TEXT = re.compile(
    r"\b(?:(?:phase|phs|ph)[ _.-]*|[IUV](?=L[123]|(?-i:[ABC]|N\b))|(?=L[123]))(L[123]|[ABCN])\b", re.I
)
_NEUTRAL = re.compile(r"\b(neutral|residual|earth|ground|3?[IUV][0o])\b", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Channel:
    """Primary amperes or volts are `sample * scale + offset`."""

    ref: str  # MU01/TCTR1.AmpSv
    quantity: str  # current, voltage, or empty for any other sensor
    phase: str  # A, B, C, N, or empty where nothing tells
    scale: float
    offset: float
    position: int  # of the sample among the stream's leaves
    quality: int | None  # of its quality


@dataclass(frozen=True, slots=True)
class Stream:
    channels: tuple[Channel, ...]
    layout: tuple[str, ...]  # the basic type of each leaf, in wire order

    def offsets(self) -> list[int]:
        """Where each leaf starts in an ASDU's sample bytes; the last item is their length."""
        offsets = [0]
        for btype in self.layout:
            if btype not in _WIDTHS and btype not in _FOUR_BYTES:
                raise Unresolved(f"a sampled-value data set with a {btype} is not supported")
            offsets.append(offsets[-1] + _WIDTHS.get(btype, 4))
        return offsets


def sample_rate(control: SampledValueControl, frequency: float) -> float:
    """Samples a second at a nominal frequency."""
    if control.smp_mod == "SecPerSmp":
        return 1 / control.smp_rate if control.smp_rate else 0.0
    # Edition 1 has no smpMod, and some of its files count per second: nothing samples 1000 times a cycle.
    per_second = control.smp_mod == "SmpPerSec" or control.smp_rate >= 1000
    return control.smp_rate if per_second else control.smp_rate * frequency


def stream_channels(ied: Ied, node: LogicalNode, control: SampledValueControl) -> Stream:
    """Raises Unresolved if the data set is missing or dangles."""
    leaves = [leaf for entry in members(ied, node, control.data_set) for leaf in entry.leaves]
    places: dict[str, list[int]] = {}
    for position, (ref, _) in enumerate(leaves):
        places.setdefault(ref, []).append(position)
    samples = [
        (position, found[1], sensor)
        for position, (ref, _) in enumerate(leaves)
        if (found := re.fullmatch(r"(.*)\.(?:instMag|mag)\.[if]", ref)) and (sensor := ied.node(ref))
    ]
    totals = Counter(sensor.ln_class for _, _, sensor in samples)
    seen: Counter[str] = Counter()
    channels = []
    for position, ref, sensor in samples:
        quantity = _QUANTITIES.get(sensor.ln_class, "")
        by_order = _phase_by_order(seen[sensor.ln_class], totals[sensor.ln_class]) if quantity else ""
        seen[sensor.ln_class] += 1
        path = ref.partition(".")[2]
        scale, offset = _scaling(sensor, path, quantity, leaves[position][0].endswith(".i"))
        quality = min(places.get(f"{ref}.q", ()), key=lambda place: abs(place - position - 1), default=None)
        channels.append(Channel(ref, quantity, sensor_phase(sensor) or by_order, scale, offset, position, quality))
    return Stream(tuple(channels), tuple(attribute.btype for _, attribute in leaves))


def sensor_phase(node: LogicalNode) -> str:
    """A TCTR's or TVTR's phase by the Substation section, its prefix or its descriptions; empty if none tells."""
    if node.phase:
        return node.phase
    if found := _IN_PREFIX.fullmatch(node.prefix):
        return _PHASES[found[1].upper()]
    for text in (node.desc, *(node.value(f"{name}.d") for name in ("AmpSv", "VolSv", "Amp", "Vol"))):
        named = {_PHASES[name.upper()] for name in _IN_TEXT.findall(str(text or ""))}
        if len(named) == 1:
            return named.pop()
        if not named and _NEUTRAL.search(str(text or "")):
            return "N"
    return ""


def _phase_by_order(index: int, total: int) -> str:
    """9-2LE sends A, B, C, N. Whole groups of four or three follow it; any other count would be a guess."""
    return "ABCN"[index % 4] if total % 4 == 0 else "ABC"[index % 3] if total % 3 == 0 else ""


def _scaling(sensor: LogicalNode, path: str, quantity: str, is_integer: bool) -> tuple[float, float]:
    def number(name: str) -> float:
        value = sensor.value(f"{path}.{name}")
        return float(value) if isinstance(value, int | float) else 0.0

    if is_integer and not number("sVC.scaleFactor"):  # tools write 0 for "not set"
        return _DEFAULT_SCALES.get(quantity, 1.0), 0.0
    unit = 10.0 ** max(-24, min(number("units.multiplier"), 24))
    return (number("sVC.scaleFactor") * unit, number("sVC.offset") * unit) if is_integer else (unit, 0.0)
