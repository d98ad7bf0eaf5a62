"""The disturbance recorder's logic: when to record, and what became of the record."""

from ied.protection.element import Element, Order, Rank
from ied.protection.setting import Input, Output, integer
from ied.protection.timers import MS


class Recorder(Element):
    """Records all the IED's streams and binary signals, from before a trigger until after the last one has gone.

    A trigger during a record lengthens it, up to `MaxTmms`. One that still stands then starts no further record.
    """

    function, ln_class, rank = "recorder", "RDRE", Rank.BREAKER
    settings = (
        integer("PreTmms", "ms", 100, 2000, "Time recorded before the trigger", default=500, standard=True),
        integer(
            "PstTmms", "ms", 20, 10_000, "Time recorded after the last trigger has gone", default=500, standard=True
        ),
        integer("MaxTmms", "ms", 100, 30_000, "Longest time recorded after the trigger", default=5000),
        integer("MaxNumRcd", "", 1, 10_000, "Most records kept; the oldest go first", default=100, standard=True),
        integer("MemMax", "MB", 1, 100_000, "Most disk space that they may take", default=200),
    )
    inputs = (Input("Trg", "Trips, starts and other signals that start a record"),)
    outputs = (
        Output("RcdTrg", "SPC", "Starts a record", standard=True, model=1),
        Output("RcdStr", "SPS", "A record is being taken", standard=True),
        Output("RcdMade", "SPS", "The last record is on disk", standard=True),
        Output("FltNum", "INS", "The number of the last record on disk", standard=True),
        Output("MemUsed", "INS", "Share of `MemMax` in use, %", standard=True),
        Output("MemAlm", "SPS", "The last record could not be written"),
    )

    began: int | None = None
    ordered = made = failed = False
    number = used = 0

    def check(self, order: Order) -> None:
        """A record can always be asked for."""

    def operate(self, order: Order) -> float:
        self.ordered = bool(order.value)
        return 0.0

    def filed(self, number: int, used: int, failed: bool) -> None:
        """The station says what is on disk."""
        self.number, self.used, self.failed = number, used, failed
        self.made = number > 0 and not failed

    def logic(self) -> None:
        ordered, self.ordered = self.ordered, False
        fresh = [self.rose(f"trigger {k}", value) for k, value in enumerate(self.values("Trg"))]
        if ordered:
            self.hold("after", True, self.s.PstTmms)
        wanted = self.hold("after", self.on("Trg"), self.s.PstTmms)
        if self.began is None and (ordered or any(fresh)):
            self.began, self.made = self.now, False
        if self.began is not None and (not wanted or self.reached(self.began + self.s.MaxTmms * MS)):
            self.began = None
        self.status("RcdTrg", self.pulse("order", ordered, 100))
        self.status("RcdStr", self.began is not None)
        self.status("RcdMade", self.made)
        self.status("FltNum", self.number)
        self.status("MemUsed", self.used)
        self.status("MemAlm", self.failed)
