"""One subscribed stream: rings of settled samples, and what is known about its health."""

import numpy as np
from numpy.typing import ArrayLike

from processbus.ethernet import mac_bytes
from sampledvalues import state
from sampledvalues.config import StreamConfig, locate
from sampledvalues.message import wrong_width


class _Field:
    """A read-only view of the state's field of the same name."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._at = state.FIELDS.index(name)

    def __get__(self, stream: "Stream", owner: type | None = None) -> int:
        return stream._cells[self._at]


class Stream:
    """Sample `index` (second * rate + smpCnt) is in row `index & (size - 1)` of the rings, which never move.

    Rows from `max(start, head - size + rate // 8)` to `head` are settled; the rest may hold samples that still wait.
    """

    head = _Field()  # one past the last settled sample
    start = _Field()  # the first sample of this run
    epoch = _Field()  # rises with each new run
    arrival = _Field()  # of the last accepted frame
    frames = _Field()  # accepted; the other counters are in samples
    lost = _Field()  # never arrived in time, the bridged ones included
    bridged = _Field()
    repeated = _Field()
    reordered = _Field()  # arrived after a later one, in time to be used
    late = _Field()  # arrived after being given up
    rejected = _Field()

    def __init__(self, config: StreamConfig) -> None:
        self.config = config
        self.size = 1 << max(3 * config.rate + config.rate // 8, 511).bit_length()
        self.values = np.zeros((self.size, config.channels))
        self.quality = np.zeros((self.size, config.channels), np.uint32)
        self.status = np.full(self.size, state.MISSING, np.uint8)
        self.synch = np.zeros(self.size, np.uint8)
        self._stamps = np.zeros(self.size, np.int64)
        self._name = np.frombuffer(config.sv_id.encode("latin-1", "replace"), np.uint8)
        channels, data_size = locate(config.types)
        self._layout = np.array([(c.offset, ord(c.kind), c.width, c.quality) for c in channels], np.int64)
        patience = max(round(config.rate * 0.002), config.asdus + 1, 3)
        fields = {
            "values": self.values.ctypes.data,
            "quality": self.quality.ctypes.data,
            "status": self.status.ctypes.data,
            "synch": self.synch.ctypes.data,
            "stamps": self._stamps.ctypes.data,
            "name": self._name.ctypes.data,
            "layout": self._layout.ctypes.data,
            "name_size": len(self._name),
            "data_size": data_size,
            "size": self.size,
            "channels": config.channels,
            "plain": tuple(config.types) == ("INT32", "Quality") * config.channels,
            "rate": config.rate,
            "conf_rev": -1 if config.conf_rev is None else config.conf_rev,
            "destination": int.from_bytes(mac_bytes(config.link.mac)) if config.link else -1,
            "appid": config.link.appid if config.link else -1,
            "patience": patience,
            "longest_gap": max(config.rate // 10, 4 * patience),
        }
        cells = np.array([fields.get(name, 0) for name in state.FIELDS], np.int64)
        self._address = cells.ctypes.data
        self._cells = cells.data
        self._state = cells.view(state.STATE)[0]

    @property
    def simulated(self) -> bool:
        """Whether the samples come from the simulated stream."""
        return bool(self._state["simulated"])

    @property
    def accept_simulated(self) -> bool:
        """LPHD.Sim: move to the simulated stream at its first frame, and stay there until this is cleared."""
        return bool(self._state["accept_simulated"])

    @accept_simulated.setter
    def accept_simulated(self, accept: bool) -> None:
        self._state["accept_simulated"] = accept
        if self.simulated and not accept:
            self._state["simulated"] = self._state["running"] = 0

    @property
    def problem(self) -> str:
        """Why frames are being rejected, or nothing."""
        code = self._cells[_PROBLEM]
        if code == state.FINE:
            return ""
        config, seen = self.config, int(self._state["detail"])
        address = (seen % (1 << 64)).to_bytes(8)
        mac, appid = address[:6].hex(":"), address[6:].hex()
        match code:
            case state.BAD_WIDTH:
                return wrong_width(seen >> 16, seen & 0xFFFF)
            case state.OTHER_ADDRESS if config.link:
                return f"sent to {mac} with APPID {appid}, expected {config.link.mac} with {config.link.appid:04x}"
            case state.ONLY_SIMULATED:
                return "only simulated frames arrive, and simulation is not accepted"
            case state.OTHER_REVISION:
                return f"confRev is {seen}, expected {config.conf_rev}"
            case state.OTHER_SIZE:
                size = self._state["data_size"]
                return f"a sample has {seen} bytes, expected {size} for {config.channels} channels"
            case state.COUNT_TOO_HIGH:
                return f"smpCnt reaches {seen}, too high for the expected rate of {config.rate} samples/s"
            case state.OTHER_RATE:
                return f"smpCnt shows a rate of {seen} samples/s, expected {config.rate}"
            case state.SECOND_SENDER:
                return f"a second sender, {mac} with APPID {appid}, uses this svID and is ignored"
        return "samples with one smpCnt contradict each other: two senders share this svID and source address"

    def write(
        self, first_index: int, values: ArrayLike, quality: ArrayLike | None = None, synch: ArrayLike = 2
    ) -> None:
        """Settles a block of samples without frames. One that does not follow on starts a new epoch."""
        block, record = np.asarray(values), self._state
        if block.ndim != 2 or block.shape[1] != self.config.channels or len(block) > self.size:
            raise ValueError(f"expected at most {self.size} rows of {self.config.channels}, not {block.shape}")
        if not self.epoch or first_index != self.head:
            record["epoch"] += 1
            record["start"] = first_index
        at = first_index & (self.size - 1)
        end = at + len(block)
        rows = slice(at, end) if end <= self.size else np.arange(at, end) & (self.size - 1)
        self.values[rows] = block
        self.quality[rows] = 0 if quality is None else quality
        self.status[rows] = state.RECEIVED
        self.synch[rows] = synch
        record["head"] = first_index + len(block)
        record["arrival"] = (self.head - 1) * 1_000_000_000 // self.config.rate
        record["running"] = 0  # frames that follow begin a run of their own


_PROBLEM = state.FIELDS.index("problem")
