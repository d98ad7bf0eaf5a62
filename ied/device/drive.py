"""Plain data that follow signals, such as a vendor's trip output behind one of our elements.

A flag is true while any of its signals is; any other value copies its one signal. A signal that is under test marks
the value as test, but never hides a real one.
"""

from collections.abc import Sequence

from ied.device import modes
from ied.device.inputs import Signal
from ied.device.store import Store
from ied.messages import INVALID, TEST
from ied.protection.signals import PHASES, Reading, Wire
from scl.model import Attribute

MARK = ">"  # starts the intAddr of such an input; the attribute's path follows


def check(path: str, attribute: Attribute, signals: Sequence[Signal]) -> None:
    """Raises ValueError."""
    if attribute.fc not in ("ST", "MX") or attribute.name in ("q", "t") or path.startswith(("Mod.", "Beh.", "Sim.")):
        raise ValueError("only a status or a measurement can be driven, and no mode")
    several = attribute.btype != "BOOLEAN" and (len(signals) > 1 or any(signal.inverted for signal in signals))
    if several or any(signal.btype != attribute.btype for signal in signals):
        raise ValueError(f"it is {attribute.btype}, so it takes signals of that type; only flags combine or invert")


class Drive:
    def __init__(self, target: Signal, signals: Sequence[Signal], store: Store) -> None:
        self.target, self.store = target, store
        self.wires = [Wire(store.values, s.key, s.data_object, s.inverted) for s in signals]
        self.beh, self.quality = f"{target.key.partition('.')[0]}.Beh.stVal", f"{target.data_object}.q"
        # A change of mode rewrites every quality in the node, this one too.
        for key in {self.beh, self.quality, *(key for wire in self.wires for key in wire.keys)}:
            store.watch(key, self.follow)
        self.follow()

    def follow(self) -> None:
        store, key, beh = self.store, self.target.key, int(self.store.values.get(self.beh, modes.ON))
        real = [wire for wire in self.wires if wire.read(False) is not None]
        usable = [wire for wire in self.wires if wire.read(True) is not None]
        testing = bool(usable) and (not real or (Reading(usable, True).on and not Reading(real, True).on))
        wires = [] if beh == modes.OFF else usable if testing else real
        store.set(self.quality, modes.BEHAVIOURS[beh].quality | TEST * testing | INVALID * (not wires))
        reading = Reading(wires, True)
        if self.target.btype == "BOOLEAN":
            store.set(key, reading.on)
        elif wires:
            store.set(key, reading.values[0])
        for k, phase in enumerate(PHASES if key.endswith(".general") else ()):
            store.set(f"{self.target.data_object}.{phase}", reading.general or bool(reading.phases >> k & 1))
