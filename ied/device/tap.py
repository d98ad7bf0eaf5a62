"""The recorder's part in the protection process: it copies short slices of the rings, and notes binary signals."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field

from goose.data import flatten
from ied.device.bench import CLOSED, is_position
from ied.device.device import Device
from ied.device.host import Host
from ied.device.pieces import SECOND, Excerpt, Piece, Recording, nearest
from ied.messages import Change, Event
from ied.protection.recorder import Recorder
from ied.protection.timers import MS, NEVER
from sampledvalues import MISSING, Stream
from scl.model import Value

SLICE = 256  # the most samples of a stream that are copied in one turn of the loop
PATIENCE = 250 * MS  # for a stream that lags, before a record is closed without it
HISTORY = 3 * SECOND  # longer than any pre-trigger time
MOST_CHANGES = 20_000


@dataclass(slots=True)
class _Take:
    trigger: int
    start: int
    end: int  # the latest that it may be, until the record is over
    deadline: int = NEVER  # on the device's clock, once it is over
    cursors: dict[str, int] = field(default_factory=dict)


class Tap:
    """Serves one RDRE."""

    def __init__(self, device: Device, ref: str, element: Recorder) -> None:
        self.device, self.ref, self.element = device, ref, element
        self._flag, self._takes = f"{ref}.RcdStr.stVal", list[_Take]()
        self._oldest = {key: _level(key, device.store.values.get(key)) for key in _signals(device)}
        self._changes: deque[tuple[int, str, bool]] = deque()  # since `_oldest`
        self._leads = dict.fromkeys(device.streams, 0)

    @property
    def busy(self) -> bool:
        return bool(self._takes)

    def turn(self, events: Sequence[Event]) -> list[Piece]:
        """Call it with the IED's new events, and every few milliseconds while it is `busy`."""
        for event in events:
            if isinstance(event, Change) and event.ref in self._oldest and event.ied == self.device.name:
                self._note(event)
        pieces: list[Piece] = []
        for take in self._takes[:]:
            cuts = [self._cut(take, ref, stream) for ref, stream in self.device.streams.items()]
            pieces += filter(None, cuts)
            if take.deadline < NEVER and not any(cuts) and (self._whole(take) or self.device.now > take.deadline):
                self._takes.remove(take)
                pieces.append(self._close(take))
        return pieces

    def _note(self, event: Change) -> None:
        changes, s = self._changes, self.element.s
        changes.append((event.time, event.ref, _level(event.ref, event.value)))
        while len(changes) > MOST_CHANGES or (not self._takes and changes[0][0] < event.time - HISTORY):
            _, key, self._oldest[key] = changes.popleft()
        if event.ref == self._flag and event.value:
            self._takes.append(_Take(event.time, event.time - s.PreTmms * MS, event.time + s.MaxTmms * MS))
        elif event.ref == self._flag and self._takes:
            take = self._takes[-1]
            take.end, take.deadline = max(take.trigger, min(take.end, event.time)), self.device.now + PATIENCE

    def _cut(self, take: _Take, ref: str, stream: Stream) -> Excerpt | None:
        device, rate, size = self.device, stream.config.rate, stream.size
        if abs(stream.arrival - device.now - device.skew) < PATIENCE:  # streams choose their seconds separately
            self._leads[ref] = round(stream.head / rate - device.stamp / SECOND) * rate
        lead = self._leads[ref]
        first = take.cursors.get(ref, take.start * rate // SECOND) + lead
        first = max(first, stream.start, stream.head - size + rate // 8)
        row, last = first % size, nearest(take.end, rate) + lead
        count = min(stream.head - first, last + 1 - first, SLICE, size - row)
        # Whole slices are cheaper, and none must be left waiting when a stream stops.
        if count <= 0 or (stream.head - first < SLICE and take.deadline == NEVER and self._flowing(stream)):
            return None
        take.cursors[ref], rows = first + count - lead, slice(row, row + count)
        unusable = (stream.quality[rows] & 3 != 0) | (stream.status[rows, None] == MISSING)
        return Excerpt(device.name, self.ref, take.trigger, ref, first - lead, stream.values[rows].copy(), unusable)

    def _flowing(self, stream: Stream) -> bool:
        return self.device.now + self.device.skew - stream.arrival < 5 * MS

    def _whole(self, take: _Take) -> bool:
        streams = self.device.streams.items()
        return all(take.cursors.get(ref, 0) > nearest(take.end, stream.config.rate) for ref, stream in streams)

    def _close(self, take: _Take) -> Recording:
        device, s = self.device, self.element.s
        return Recording(
            device.name,
            self.ref,
            take.trigger,
            take.start,
            take.end,
            device.wiring.frequency,
            device.wiring.streams,
            dict(self._oldest),
            list(self._changes),
            s.MaxNumRcd,
            s.MemMax * 10**6,
        )


def taps(host: Host) -> list[Tap]:
    nodes = ((device, ref, node.element) for device in host.devices.values() for ref, node in device.nodes.items())
    return [Tap(device, ref, element) for device, ref, element in nodes if isinstance(element, Recorder)]


def _signals(device: Device) -> list[str]:
    """The IED's binary statuses and positions, then those that it subscribes to, with their qualities."""
    own = [
        key
        for key, attribute in device.store.layout.attributes.items()
        if attribute.fc == "ST" and _binary(key, attribute.btype)
    ]
    received = []
    for inbox in device.inboxes:
        btypes = flatten(inbox.source.config.types or ())
        received += [key for key, btype in zip(inbox.keys, btypes, strict=True) if _binary(key, btype)]
    return [*own, *received, *dict.fromkeys(f"{device.wiring.objects[key]}.q" for key in received)]


def _binary(key: str, btype: Value) -> bool:
    return btype == "BOOLEAN" or is_position(key)


def _level(key: str, value: Value | None) -> bool:
    """A position is true when closed, and a quality when its signal is invalid or lost."""
    if key.endswith(".q"):
        return bool(int(value or 0) & 3)
    return value == CLOSED if is_position(key) else bool(value)
