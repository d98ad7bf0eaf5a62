"""One MMS endpoint that shows every IED's data, for reading only."""

from collections.abc import Mapping, Sequence

from ied.gateway.map import Endpoint
from ied.gateway.points import OLD_DATA
from ied.messages import INVALID, Change, Command, Reply
from ied.mms.server import Server
from scl.model import Ied, Value

MIRRORED = ("ST", "MX", "SP", "SG", "CF", "DC", "EX")


class Proxy:
    def __init__(self, ieds: Sequence[Ied], listen: Endpoint) -> None:
        self.server = Server(ieds, self, *listen)
        self.refs: dict[str, set[str]] = {}
        self._qualities: set[tuple[str, str]] = set()
        for ied in ieds:
            leaves = {f"{at}.{path}": leaf for at, node in ied.nodes() for path, leaf in node.leaves()}
            self.refs[ied.name] = {ref for ref, leaf in leaves.items() if leaf.fc in MIRRORED}
            self._qualities |= {(ied.name, ref) for ref in self.refs[ied.name] if leaves[ref].btype == "Quality"}
            self.show(ied.name, dict.fromkeys(self.refs[ied.name]), 0)

    def show(self, ied: str, values: Mapping[str, Value | None], time: int) -> None:
        """None stands for a value that is lost: it stays, and its quality says so."""
        self.server.apply(
            Change(time, ied, ref, INVALID | OLD_DATA if value is None else value)
            for ref, value in values.items()
            if value is not None or (ied, ref) in self._qualities
        )

    def request(self, command: Command) -> Reply:
        return Reply(False, "the proxy is for reading only", "no-access-authority")
