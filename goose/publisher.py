"""Publishing one control block: a new state at once, then repeats at intervals that double up to MaxTime."""

from collections.abc import Sequence

from goose import message
from goose.config import GooseConfig
from goose.data import Codec, Value
from processbus import Link, ber, ethernet

NEVER = (1 << 63) - 1
_MS = 1_000_000
_LAST_NUMBER = 0xFFFFFFFF
_OTHER_FIELDS = 38  # at their longest, so that a state that fits once fits in every repeat
_DEFAULT_LINK = Link("01:0c:cd:01:00:00", 0)


class Publisher:
    def __init__(self, config: GooseConfig, source_mac: str | bytes = ethernet.DEFAULT_SOURCE) -> None:
        if config.types is None:
            raise ValueError(f"{config.gocb_ref}: a publisher needs the data set's types")
        self.config = config
        self.simulated = False
        self.time_quality = 0x0A  # the octet in each timestamp: 10 bits of accuracy, no flags
        self.st_num = self.sq_num = 0
        self.due = NEVER  # when `poll` next has a frame
        self._codec = Codec(config.types)
        self._header = (config.link or _DEFAULT_LINK).header(source_mac, ethernet.GOOSE)
        self._reference = _text(message.GOCB_REF, config.gocb_ref)
        self._names = _text(message.DATA_SET, config.data_set) + _text(message.GO_ID, config.go_id or config.gocb_ref)
        self._revision = (
            ber.integer(message.CONF_REV, 1 if config.conf_rev is None else config.conf_rev)
            + ber.element(message.NEEDS_COMMISSIONING, b"\0")
            + ber.integer(message.ENTRIES, len(config.types))
        )
        self._room = ethernet.MAX_PDU - _OTHER_FIELDS - len(self._reference + self._names + self._revision)
        self._longest = max(config.max_time_ms, 1)
        self._shortest = self._interval = min(max(config.min_time_ms, 1), self._longest)
        self._values: tuple[Value, ...] | None = None
        self._data = self._state = b""
        self._earliest = -NEVER

    def publish(self, values: Sequence[Value], now: int, stamp: int | None = None) -> bytes | None:
        """The frame for a new state, or None if nothing changed. `stamp` is the time of the change, if not `now`."""
        values = tuple(values)
        if values == self._values:
            return None
        data = ber.element(message.ALL_DATA, self._codec.encode(values, self.time_quality))
        if data == self._data:
            return None
        if len(data) > self._room:
            raise ValueError(f"{self.config.gocb_ref}: {len(data)} bytes of data do not fit a frame; send fewer values")
        self.st_num, self.sq_num, self._interval = self.st_num % _LAST_NUMBER + 1, 0, self._shortest
        time = ber.element(message.TIME, ber.utc_bytes(now if stamp is None else stamp, self.time_quality))
        self._state = self._names + time + ber.integer(message.ST_NUM, self.st_num)
        self._values, self._data = values, data
        return self._send(now)

    def poll(self, now: int) -> bytes | None:
        """The repeat that is due, if any. One is due at once when the clock has stepped back."""
        if self._earliest <= now < self.due:
            return None
        self.sq_num = self.sq_num % _LAST_NUMBER + 1
        self._interval = min(2 * self._interval, self._longest)
        return self._send(now)

    def _send(self, now: int) -> bytes:
        self.due, self._earliest = now + self._interval * _MS, now - 100 * _MS
        flag = b"\x87\1\1" if self.simulated else b"\x87\1\0"
        time_to_live = ber.integer(message.TIME_TO_LIVE, 3 * self._interval)
        sq_num = ber.integer(message.SQ_NUM, self.sq_num)
        fields = b"".join((self._reference, time_to_live, self._state, sq_num, flag, self._revision, self._data))
        return ethernet.wrap(self._header, ber.element(message.PDU, fields), self.simulated)


def _text(tag: int, text: str) -> bytes:
    return ber.element(tag, text.encode("latin-1", "replace"))
