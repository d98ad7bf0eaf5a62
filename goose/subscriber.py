"""Subscribing.

A subscription is valid from an acceptable message until that message's time to live ends. While it is valid it keeps
to its sender and drops older states; once it is not, it takes any. Nothing is delivered before all of it is checked.
"""

from collections.abc import Container

from goose.config import GooseConfig
from goose.data import Codec, Value, flatten
from goose.message import Fields, read_entries, read_fields, read_reference
from goose.publisher import NEVER
from processbus import FrameError, ber, ethernet

_MS = 1_000_000
_STEP = 1000 * _MS  # a time this far before the last one means that the clock was set back


class Subscription:
    """`values` are the last good ones, or empty before any: use them only while `valid`."""

    def __init__(self, config: GooseConfig) -> None:
        self.config = config
        self.values: tuple[Value, ...] = ()
        self.valid = False
        self.problem = "no message received"
        self.time = self.time_quality = self.st_num = self.sq_num = 0
        self.conf_rev: int | None = None  # as last seen
        self.simulated = False  # whether it now follows the simulated stream
        self.frames = self.rejected = 0
        self._accept_simulated = False
        self._codec = None if config.types is None else Codec(config.types)
        self._source = self._data = b""
        self._deadline, self._lifetime = NEVER, 0

    @property
    def accept_simulated(self) -> bool:
        """LPHD.Sim. Clearing it while the simulated stream is in use makes the subscription invalid at once."""
        return self._accept_simulated

    @accept_simulated.setter
    def accept_simulated(self, accept: bool) -> None:
        self._accept_simulated = accept
        if self.simulated and not accept:
            self.simulated = False
            self._invalidate("no real message since simulation ended")

    def _invalidate(self, problem: str) -> bool:
        changed = self.valid or problem != self.problem
        self.valid, self.problem, self._deadline = False, problem, NEVER
        return changed

    def _take(self, fields: Fields, source: bytes, now: int, grace: int) -> bool:
        """Whether anything that a user sees has changed."""
        if fields.simulated != self.simulated and not (fields.simulated and self._accept_simulated):
            if fields.simulated and not self.valid and not self.frames:
                return self._invalidate("only simulated messages arrive, and simulation is not accepted")
            return False
        live = self.valid and now < self._deadline and fields.simulated == self.simulated
        if live and source != self._source:
            self.rejected += 1
            return False
        problem = self._objection(fields)
        if live and not problem and not 0 < (fields.st_num - self.st_num) % (1 << 32) < 1 << 31:
            self._repeat(fields, now, grace)
            return False
        if not problem:
            try:
                values = self._decode(fields)
            except _Mismatch as error:
                problem = f"the data set differs: {error}"
        self.conf_rev, self.simulated = fields.conf_rev, fields.simulated
        if problem:
            self.rejected += 1
            return self._invalidate(problem)
        self.values, self.valid, self.problem = tuple(values), True, ""
        self.time, self.time_quality, self.st_num = ber.utc_time(fields.time), fields.time[7], fields.st_num
        self._source, self._data = source, fields.data
        self._renew(fields, now, grace)
        return True

    def _repeat(self, fields: Fields, now: int, grace: int) -> None:
        # Other data under the same stNum keeps nothing alive, so a restarted sender is taken once the state expires.
        if fields.st_num != self.st_num or fields.data != self._data:
            self.rejected += 1
        elif fields.sq_num > self.sq_num or now + fields.time_to_live_ms * _MS + grace > self._deadline:
            self._renew(fields, now, grace)

    def _renew(self, fields: Fields, now: int, grace: int) -> None:
        self.frames += 1
        self.sq_num = fields.sq_num
        self._lifetime = fields.time_to_live_ms * _MS + grace
        self._deadline = now + self._lifetime

    def _objection(self, fields: Fields) -> str:
        if fields.needs_commissioning:
            return "the publisher needs commissioning (ndsCom)"
        if self.config.conf_rev not in (None, fields.conf_rev):
            return f"confRev is {fields.conf_rev}, expected {self.config.conf_rev}"
        return ""

    def _decode(self, fields: Fields) -> list[Value]:
        """Raises FrameError for broken data, and _Mismatch for sound data of other types."""
        if self._codec is None:
            return flatten(read_entries(fields))
        try:
            values = self._codec.decode(fields.data)
        except FrameError as error:
            read_entries(fields)
            raise _Mismatch(error) from None
        if fields.entries != len(self.config.types or ()):
            raise FrameError("numDatSetEntries does not match the data")
        return values


class _Mismatch(Exception):
    pass


class Subscriber:
    """`grace_ms` is added to each time to live, for publishers that keep poor time."""

    def __init__(self, grace_ms: int = 0) -> None:
        self.malformed = self.foreign = 0
        self.due = NEVER  # `expire` has nothing to do before this
        self._grace = grace_ms * _MS
        self._earliest = -NEVER
        self._subscriptions: list[Subscription] = []
        self._by_reference: dict[bytes, list[Subscription]] = {}

    def add(self, config: GooseConfig) -> Subscription:
        subscription = Subscription(config)
        self._subscriptions.append(subscription)
        device, slash, rest = config.gocb_ref.rpartition("/")
        dotted = rest.replace("$GO$", ".").replace("$", ".")
        for spelling in {rest, dotted, dotted.replace(".", "$"), dotted.replace(".", "$GO$")}:
            reference = (device + slash + spelling).encode("latin-1", "replace")
            self._by_reference.setdefault(reference, []).append(subscription)
        return subscription

    def feed(self, frame: bytes, now: int, among: Container[Subscription] | None = None) -> list[Subscription]:
        """Takes any frame, for all subscriptions or some. Returns those with a new state, validity or problem."""
        ethertype, at = ethernet.payload(frame)
        if ethertype != ethernet.GOOSE:
            return []
        changed = []
        try:
            reference, start, end, simulated = read_reference(frame, at)
            if reference not in self._by_reference:
                self.foreign += 1
                return []
            fields = read_fields(frame[start:end], simulated)
            for subscription in self._by_reference[reference]:
                wanted = among is None or subscription in among
                if wanted and subscription._take(fields, frame[6:12], now, self._grace):
                    changed.append(subscription)
                self.due = min(self.due, subscription._deadline)
        except FrameError:
            self.malformed += 1
        self._earliest = max(self._earliest, now - _STEP)
        return changed

    def expire(self, now: int) -> list[Subscription]:
        """Returns the subscriptions that have just run out. Cheap enough to call on every turn of a loop."""
        if self._earliest <= now < self.due:
            return []
        expired = []
        for subscription in self._subscriptions:
            if subscription.valid:
                subscription._deadline = min(subscription._deadline, now + subscription._lifetime)
                if now >= subscription._deadline:
                    subscription._invalidate("no message within the time to live")
                    expired.append(subscription)
        self.due = min((subscription._deadline for subscription in self._subscriptions), default=NEVER)
        self._earliest = now - _STEP
        return expired
