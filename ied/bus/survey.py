"""Sorts the frames of a capture or a live bus by stream and sender."""

import select
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

import goose
import sampledvalues
from ied.bus.declared import Declared, assumed
from ied.bus.tally import MessageTally, StreamTally
from ied.device.recording import placed
from ied.device.sources import StreamSource
from ied.errors import InputError
from ied.messages import SECOND
from ied.records import Record
from processbus import Batch, CaptureReader, FrameError, open_port

MOST_SENDERS = 1000
MOST_KEPT = 2_000_000  # samples of all streams together, to make a record of


class Survey:
    """With `keep`, every sample is kept, so that a record can be made."""

    def __init__(self, keep: bool = False) -> None:
        self.streams: dict[tuple[str, str, bool], StreamTally] = {}  # by name, source and simulation bit
        self.messages: dict[tuple[str, str, bool], MessageTally] = {}
        self.frames = self.other = self.malformed = self.unlisted = self.first = self.last = 0
        self.fault = ""  # of the first malformed frame
        self.notes: list[str] = []
        self._keep, self._kept = keep, 0

    def read(self, path: Path) -> "Survey":
        with CaptureReader(path) as reader:
            for batch in reader:
                self.feed(batch)
            self.notes += [reader.problem] * bool(reader.problem)
        return self

    def listen(self, interfaces: Sequence[str], seconds: float) -> "Survey":
        """Ctrl-C ends it early."""
        with open_port(interfaces) as port, suppress(KeyboardInterrupt):
            end = time.monotonic() + seconds
            while (left := end - time.monotonic()) > 0:
                select.select(port.filenos(), [], [], left)
                self.feed(port.receive())
            if port.dropped:
                self.notes.append(f"{port.dropped} frames were dropped here, unread: some gaps are not the sender's")
        return self

    def feed(self, batch: Batch) -> None:
        for k, frame in enumerate(batch):
            self.last = when = batch.time(k)
            self.first, self.frames = self.first if self.frames else when, self.frames + 1
            try:
                if samples := sampledvalues.decode(frame):
                    self._samples(samples, when)
                elif message := goose.decode(frame):
                    key = message.gocb_ref, message.source, message.simulated
                    if self._has_room(key in self.messages):
                        self.messages.setdefault(key, MessageTally(message, frame)).add(message, frame, when)
                else:
                    self.other += 1
            except FrameError as error:
                self.malformed, self.fault = self.malformed + 1, self.fault or f"frame {self.frames}: {error}"
        if self._keep and self._kept > MOST_KEPT:
            raise InputError(f"more than {MOST_KEPT} samples cannot become one record; cut the capture with editcap")

    def _samples(self, message: sampledvalues.Message, when: int) -> None:
        self._kept += len(message.asdus)
        for sv_id in dict.fromkeys(asdu.sv_id for asdu in message.asdus):
            key = sv_id, message.source, message.simulated
            if self._has_room(key in self.streams):
                if key not in self.streams:
                    self.streams[key] = StreamTally(sv_id, message, self._keep)
                self.streams[key].add(message, [asdu for asdu in message.asdus if asdu.sv_id == sv_id], when)

    def _has_room(self, known: bool) -> bool:
        room = known or len(self.streams) + len(self.messages) < MOST_SENDERS
        self.unlisted += not room
        return room

    def sources(self, file: Declared, rate: int | None) -> list[tuple[StreamTally, StreamSource]]:
        """Each svID's busiest sender, with its definition. Raises InputError unless all can be read."""
        found: dict[str, tuple[StreamTally, StreamSource]] = {}
        for tally in sorted(self.streams.values(), key=lambda tally: -tally.samples):
            if not (source := definition(tally, file, rate)):
                raise InputError(f"the frames do not show the rate or layout of {tally.sv_id!r}; give --rate or --scl")
            found.setdefault(tally.sv_id, (tally, source))
        if not found:
            raise InputError("there are no sampled values to make a record of")
        return [found[name] for name in sorted(found)]

    def record(self, file: Declared, rate: int | None, hertz: float) -> Record:
        """All streams on the time base of their counts, at the highest of their rates. Lost samples are NaN."""
        blocks = [(source, *tally.block(source.config)) for tally, source in self.sources(file, rate)]
        fastest = max(source.config.rate for source, *_ in blocks)
        start = min(first * fastest // source.config.rate for source, first, *_ in blocks)
        count = 1 + max((first + rows.max()) * fastest // s.config.rate for s, first, rows, *_ in blocks) - start
        if count * len(blocks) > 4 * MOST_KEPT:
            raise InputError(f"the samples span {count / fastest:.0f} s, too long for one record; cut the capture")
        channels = []
        for source, first, rows, values, invalid in blocks:
            channels += placed(source, [(first + rows, np.where(invalid, np.nan, values))], start, count, fastest)
        began = start * SECOND // fastest
        return Record("Softbay", "capture", hertz, began, began, np.arange(count) / fastest, channels, [], self.notes)


def definition(tally: StreamTally, file: Declared, rate: int | None = None) -> StreamSource | None:
    """How to read a stream: as the file says, where that fits the wire, or else as INT32 and quality pairs."""
    stated, size = file.streams.get(tally.sv_id), tally.sizes.usual
    if not (rate := rate or tally.rate or (stated.config.rate if stated else None)):
        return None
    wire = {"link": tally.links.usual, "conf_rev": tally.revisions.usual, "asdus": min(tally.asdus.usual, 64)}
    if stated and sampledvalues.config.locate(stated.config.types)[1] == size:
        return replace(stated, config=replace(stated.config, rate=rate, **wire))
    return assumed(sampledvalues.StreamConfig(tally.sv_id, rate, size // 8, **wire)) if size and not size % 8 else None
