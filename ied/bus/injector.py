"""Sends a shot in real time, and times the GOOSE messages that change meanwhile."""

import select
import time
from contextlib import suppress

import goose
import sampledvalues
from ied.bus.inspection import Facts, address, named
from ied.bus.shot import Shot, Track
from ied.bus.tally import changed
from ied.messages import SECOND
from processbus import FrameError, Port

HEARTBEAT = 1.2  # seconds of listening before the first shot, to learn each message's state at rest
TAIL = 0.3  # and after each
TURN = 0.0002


class Injector:
    def __init__(self, port: Port, shot: Shot, simulated: bool = False) -> None:
        self.port, self.shot, self.simulated = port, shot, simulated
        self._states: dict[tuple[str, str], goose.Message] = {}
        self._replies: list[tuple[int, goose.Message, dict[int, goose.data.Value]]] = []
        self._rivals: set[str] = set()
        self._skew = time.time_ns() - time.monotonic_ns()

    def run(self, repeat: int = 1, pause: float = 3.0) -> Facts:
        """Ctrl-C ends it early, with the shots that are complete."""
        shots, notes = [], list(self.shot.notes)
        with suppress(KeyboardInterrupt):
            for number in range(repeat):
                shots.append(self._fire(max(pause - TAIL, 0.01) if number else HEARTBEAT))
        ours = {track.source.config.sv_id for track in self.shot.tracks if not self.simulated}
        notes += [f"another sender also publishes {name}; stop it, or use --simulated" for name in self._rivals & ours]
        notes += [f"{self.port.unsent} frames could not be sent"] * bool(self.port.unsent)
        notes += ["no GOOSE was heard: is a relay running on this bus?"] * (not self._states)
        configs = (track.source.config for track in self.shot.tracks)
        links = ((config, config.link or sampledvalues.publisher.DEFAULT_LINK) for config in configs)
        streams = [
            {"svID": c.sv_id, "rate": c.rate, **address(link, self.port.mac, self.simulated)} for c, link in links
        ]
        return {"streams": streams, "shots": shots, "notes": notes}

    def _now(self) -> int:
        return time.monotonic_ns() + self._skew

    def _fire(self, wait: float) -> Facts:
        tracks = self.shot.tracks
        publishers = [sampledvalues.Publisher(track.source.config, self.port.mac) for track in tracks]
        earliest = min(_time(track, 0) for track in tracks)
        second = -((earliest - self._now() - round(wait * SECOND)) // SECOND)
        self._idle(second * SECOND + earliest, watch=True)
        self._replies.clear()
        sent, late = [0] * len(tracks), 0
        while any(count < len(track.counts) for count, track in zip(sent, tracks, strict=True)):
            now = self._now() - second * SECOND
            for k, track in enumerate(tracks):
                rate, first = track.source.config.rate, sent[k]
                # A backlog leaves 5 ms at a time, so that no stream runs far ahead of another.
                end = min(now * rate // SECOND + 1 - track.first, len(track.counts), first + rate // 200 + 1)
                if end > first:
                    index, block = second * rate + track.first + first, track.counts[first:end]
                    self.port.send_many(publishers[k].frames(index, block, simulated=self.simulated))
                    sent[k], late = end, max(late, now - _time(track, first))
            self._listen(TURN)
        self._idle(self._now() + round(TAIL * SECOND))
        zero = second * SECOND + self.shot.zero
        return {
            "start_ns": zero,
            "late_ms": round(late / 1e6, 3),
            "replies": [self._reply(zero, *r) for r in self._replies],
        }

    def _reply(self, zero: int, arrival: int, message: goose.Message, values: dict[int, goose.data.Value]) -> Facts:
        return {
            "t_ms": round((arrival - zero) / 1e6, 3),
            "after_trigger_ms": round((arrival - zero - self.shot.trigger) / 1e6, 3),
            "stamp_ms": round((message.time - zero) / 1e6, 3),
            "gocbRef": message.gocb_ref,
            "stNum": message.st_num,
            "values": named(values, self.shot.file, message.gocb_ref, len(message.values)),
        }

    def _idle(self, until: int, watch: bool = False) -> None:
        while (left := until - self._now()) > 0:
            self._listen(left / SECOND, watch)

    def _listen(self, wait: float, watch: bool = False) -> None:
        """`watch` looks for other senders of sampled values too."""
        select.select(self.port.filenos(), [], [], wait)
        batch = self.port.receive()
        for k, frame in enumerate(batch):
            with suppress(FrameError):
                if message := goose.decode(frame):
                    before = self._states.get(key := (message.gocb_ref, message.source))
                    self._states[key] = message
                    if message.st_num != before.st_num if before else message.sq_num == 0:
                        self._replies.append((batch.time(k), message, changed(before, message)))
                elif watch and (samples := sampledvalues.decode(frame)):
                    self._rivals.add(samples.asdus[0].sv_id)


def _time(track: Track, row: int) -> int:
    return (track.first + row) * SECOND // track.source.config.rate
