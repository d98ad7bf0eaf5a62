"""Watches an IED's subscriptions, and says what is wrong: in LSVS, LGOS and Health, and in words."""

from typing import Any

from ied.device.device import Device
from ied.device.messaging import Inbox
from ied.messages import ALARM, OK, SECOND, TEST, WARNING, Notice, Reception
from ied.protection.timers import MS
from sampledvalues import Stream
from scl.model import Value

PERIOD = 100 * MS
GRACE = 2000 * MS  # after start-up, before a silent peer is worth a notice
NOT_SYNCHRONISED = 0x20  # in a timestamp's quality
SILENT = "no samples arrive"


class Supervision:
    def __init__(self, device: Device) -> None:
        self.device = device
        self.due, self.stagger = 0, 0.0
        self.synchronised = False
        self._started: int | None = None
        self._problems: dict[str, str] = {}  # by control reference
        self._shown: dict[str, tuple] = {}  # what each subscription's nodes show
        self._told: dict[str, str] = {}
        self._seen: dict[str, tuple[int, ...]] = {}  # each stream's head, when that moved, samples missed, and epoch
        self._healths = [f"{ref}.Health.stVal" for ref in device.nodes]
        taps = {tap for wired in device.wiring.running for point in wired.points for tap in point if tap}
        self._used = {ref: sorted(column for stream, column in taps if stream == ref) for ref in device.streams}
        self._monitors: dict[str, list[str]] = {}
        for ref, node in device.wiring.ied.nodes():
            if path := {"LSVS": "SvCBRef.setSrcRef", "LGOS": "GoCBRef.setSrcRef"}.get(node.ln_class):
                target = str(node.value(path)).replace("$GO$", ".").replace("$MS$", ".").replace("$", ".")
                self._monitors.setdefault(target, []).append(ref)
        for key in self._healths:
            device.store.watch(key, self.hurry)

    def hurry(self) -> None:
        self.due = 0

    def heard(self, inbox: Inbox) -> None:
        """A subscription has changed. A new state alone is not worth a whole check."""
        ref, taken = inbox.source.control_ref, inbox.subscription
        if self._shown.get(ref) == (taken.problem, taken.valid, taken.simulated, taken.conf_rev):
            self._show(ref, {"LastStNum": taken.st_num & 0x7FFFFFFF})
            self.device.settle()
        else:
            self.hurry()

    def check(self, now: int) -> None:
        device, store = self.device, self.device.store
        self._started = now if self._started is None else self._started
        for ref, stream in device.streams.items():
            problem = self._stream_problem(ref, stream, now)
            config, arriving = stream.config, self._arriving(ref, now)
            received = (config.conf_rev or 0) if arriving else None
            self._report(ref, f"SV {config.sv_id}", problem, arriving, stream.simulated, config.conf_rev, received)
        for inbox in device.inboxes:
            source, taken = inbox.source, inbox.subscription
            name, expected = f"GOOSE {source.config.gocb_ref}", source.config.conf_rev
            self._report(
                source.control_ref, name, taken.problem, taken.valid, taken.simulated, expected, taken.conf_rev
            )
            self._show(
                source.control_ref, {"LastStNum": taken.st_num & 0x7FFFFFFF, "NdsCom": "ndsCom" in taken.problem}
            )
        blind = ALARM in map(store.values.get, self._healths)
        health = ALARM if blind else WARNING if any(self._problems.values()) else OK
        for inst in device.wiring.ied.devices:
            store.set(f"{inst}/LLN0.Health.stVal", health)
        # Only a global clock says what time it is; a local one only keeps streams in step.
        clocks = (
            self._last(stream, stream.synch) for ref, stream in device.streams.items() if self._arriving(ref, now)
        )
        self.synchronised = any(clock == 2 for clock in clocks)
        for outbox in device.outboxes.values():
            quality = outbox.publisher.time_quality & ~NOT_SYNCHRONISED
            outbox.publisher.time_quality = quality if self.synchronised else quality | NOT_SYNCHRONISED
        device.settle()
        self.due = now + PERIOD - (now - round(self.stagger * PERIOD)) % PERIOD

    def receptions(self) -> tuple[Reception, ...]:
        found = []
        for ref, stream in self.device.streams.items():
            names = ("frames", "lost", "bridged", "repeated", "reordered", "rejected")
            counters = {name: getattr(stream, name) for name in names}
            found.append(Reception("SV", stream.config.sv_id, self._problems.get(ref, ""), counters))
        for taken in (inbox.subscription for inbox in self.device.inboxes):
            counters = {"frames": taken.frames, "rejected": taken.rejected}
            found.append(Reception("GOOSE", taken.config.gocb_ref, taken.problem, counters))
        return tuple(found)

    def _arriving(self, ref: str, now: int) -> bool:
        head, moved, *_ = self._seen[ref]
        return bool(head) and now - moved < PERIOD

    def _stream_problem(self, ref: str, stream: Stream, now: int) -> str:
        head, moved, missed, epoch = self._seen.get(ref, (0, now, 0, 0))
        # In a backlog or a replay, samples are here before their time.
        moved = now if stream.head != head else max(moved, min(now, stream.arrival - self.device.skew))
        self._seen[ref] = stream.head, moved, stream.lost - stream.bridged, stream.epoch
        lanes = [lane for lane in self.device.lanes.values() if stream in lane.streams]
        if stream.problem:
            return stream.problem
        if not self._arriving(ref, now) or any(len(lane.streams) == 1 and not lane.flowing for lane in lanes):
            return SILENT
        if epoch and stream.epoch != epoch and self._problems.get(ref) != SILENT:
            return "the sample count has jumped"
        if stream.lost - stream.bridged > missed:
            return "samples are being lost"
        clock = self._last(stream, stream.synch)
        if not clock:
            return "not synchronised (smpSynch is 0)"
        source, words = self.device.wiring.streams[ref], self._last(stream, stream.quality)
        used = self._used[ref] if any(words) else []
        if invalid := [source.names[column] for column in used if words[column] & 3]:
            return f"invalid quality on {', '.join(invalid)}"
        if any(words[column] & TEST for column in used) and any(n.element.blind for x in lanes for n in x.clock.nodes):
            return "marked as test, and the IED is not in test mode"
        for lane in lanes:
            others = [other for other in lane.streams if other is not stream and other.head]
            if differing := [
                other.config.sv_id for other in others if self._last(other, other.synch) not in (0, clock)
            ]:
                return f"its clock (smpSynch {clock}) is not that of {', '.join(differing)}"
            if lane.skewed and all(
                self._arriving(s.control_ref, now) for s in lane.sources if s.control_ref in self._seen
            ):
                return f"too far out of step with {', '.join(other.config.sv_id for other in others)}"
        return ""

    def _report(
        self, ref: str, name: str, problem: str, up: bool, simulated: bool, expected: int | None, received: int | None
    ) -> None:
        device = self.device
        self._problems[ref] = problem
        if self._shown.get(ref) != (state := (problem, up, simulated, received)):
            self._shown[ref] = state
            shown = {"St": up, "SimSt": up and simulated, "ConfRevNum": expected, "RxConfRevNum": received}
            self._show(ref, {name: value for name, value in shown.items() if value is not None})
        waiting = ref not in self._told and device.now - (self._started or 0) < GRACE
        if problem != self._told.get(ref) and not (problem and waiting):
            self._told[ref] = problem
            device.store.events.append(
                Notice(device.stamp, device.name, f"{name}: {problem or 'healthy'}", bool(problem))
            )

    def _show(self, control_ref: str, values: dict[str, Value]) -> None:
        for node in self._monitors.get(control_ref, ()):
            for name, value in values.items():
                self.device.store.set(f"{node}.{name}.stVal", value)

    def _last(self, stream: Stream, ring: Any) -> Any:
        """The ring's entry for the sample that the IED has come to."""
        index = self.device.stamp * stream.config.rate // SECOND
        index = index if max(stream.start, stream.head - stream.size // 2) <= index < stream.head else stream.head - 1
        return ring[index & (stream.size - 1)].tolist()
