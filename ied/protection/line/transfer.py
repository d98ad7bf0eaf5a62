"""Direct transfer trip."""

from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element, Rank
from ied.protection.setting import OPERATE, Input, Output, millis


class TransferTrip(Element):
    """Trips the far end with no check of its own there. It uses no samples, so it works while they are lost."""

    function, ln_class, usual, rank = "transfer-trip", "PSCH", False, Rank.SCHEME
    settings = (
        millis("DurTmms", "Least length of a signal sent", default=100, standard=True),
        millis("OpDlTmms", "Time for which a signal must be received", default=0, standard=True),
        BLOCK_ON_LOSS,
    )
    inputs = (Input("Key", "Decisions that trip the far end"), Input("Rx", "The far end's `TxTr`"), BLOCK)
    outputs = (
        Output("TxTr", "ACT", "Sent to the far end", standard=True),
        OPERATE,
        Output("ChFail", "SPS", "The far end's signal is invalid or lost"),
        BLOCKED,
    )

    def logic(self) -> None:
        blocked = self.blocked()
        keyed, received = self.phases("Key"), self.phases("Rx")
        sent = keyed | sum(self.pulse(f"send {k}", keyed >> k & 1, self.s.DurTmms) << k for k in range(3))
        self.act("TxTr", sent and not blocked, sent)
        self.act("Op", self.delay("receive", received and not blocked, self.s.OpDlTmms), received)
        self.status("ChFail", self.lost("Rx"))
