"""Takes an IED's reports.

Each attribute is taken from one block only, since two blocks would deliver its changes twice and out of order. A
buffered block is resumed after the last entry that was stored, on the instance that gave it. No setting of a block is
written unless something is missing from it, because an IED empties the buffer when its triggers change.
"""

import logging
from collections.abc import Callable, Iterator, Mapping, Set
from contextlib import suppress
from dataclasses import dataclass

from goose.data import INTEGER, OCTETS
from ied.mms.client import Connection, Refused
from ied.mms.client_data import Name, bit_string, leaves, named, set_bits
from processbus import FrameError, ber
from scl import Unresolved, members
from scl.model import Ied, Value

log = logging.getLogger(__name__)

SEQUENCE, TIME, REASON, DATA_SET, REFERENCE, OVERFLOW, ENTRY, REVISION, SEGMENTED = range(1, 10)  # OptFlds
DATA_CHANGE, QUALITY_CHANGE, INTERROGATION = 1, 2, 5  # TrgOps
RESERVE_SECONDS = 60
TRUE = b"\x83\1\1"
_FIELDS = (SEQUENCE, TIME, DATA_SET, OVERFLOW, ENTRY, REVISION)  # in their order on the wire


class Busy(Exception):
    """The block that holds our unread entries is enabled, most likely by our own dead connection."""


@dataclass(frozen=True, slots=True)
class Report:
    values: dict[str, Value | None]
    time: int = 0  # of the entry, where the report gives one
    block: str = ""
    entry: bytes = b""  # empty until the entry's last segment
    gap: bool = False  # entries were lost, and the block's stored entry is of no more use


@dataclass
class _Block:
    name: Name
    report_id: str
    members: list[list[str]]
    refs: Set[str]
    followed: bool  # whether we have had entries from it, so that an overflow is a loss to us


class Reports:
    def __init__(self, connection: Connection, ied: Ied, deliver: Callable[[Report], None]) -> None:
        self._connection, self._ied, self._deliver = connection, ied, deliver
        self._blocks: dict[str, _Block] = {}  # by data set
        connection.listeners.append(self._receive)

    def subscribe(self, wanted: Set[str], entries: Mapping[str, bytes], wait: bool) -> set[str]:
        """Enable blocks until none adds a wanted attribute, and return the attributes that are left.

        With `wait`, raise Busy rather than pass over a block that has an entry in `entries`.
        """
        left, offers = set(wanted), list(self._offers())

        def merit(offer: tuple[list[Name], set[str]]) -> tuple[bool, bool, int]:
            names, refs = offer
            return any(str(name) in entries for name in names), "$BR$" in names[0].item, len(refs & left)

        while offers := [offer for offer in offers if offer[1] & left]:
            offers.remove(best := max(offers, key=merit))
            problem = ""
            for name in sorted(best[0], key=lambda name: str(name) not in entries):
                try:
                    left -= self._enable(name, left, entries)
                    break
                except Refused as refusal:
                    if wait and str(name) in entries and str(refusal) == "in use":
                        raise Busy(f"{name} is still in use") from None
                    problem = f"{name}: {refusal}"
                    if str(name) in entries:
                        self._deliver(Report({}, block=str(name), gap=True))
            else:
                log.warning("%s: cannot take reports from %s", self._ied.name, problem)
        return left

    def _offers(self) -> Iterator[tuple[list[Name], set[str]]]:
        """The instances of each block in the SCL file, and the attributes that it should report."""
        for ref, node in self._ied.nodes():
            for control in node.reports:
                numbers = (
                    [f"{i + 1:02}" for i in range(min(max(control.instances, 1), 99))] if control.indexed else [""]
                )
                fc = "BR" if control.buffered else "RP"
                with suppress(Unresolved):
                    refs = {leaf for entry in members(self._ied, node, control.data_set) for leaf, _ in entry.leaves}
                    yield [Name.of(self._ied, f"{ref}.{control.name}{number}", fc) for number in numbers], refs

    def _enable(self, name: Name, wanted: set[str], entries: Mapping[str, bytes]) -> set[str]:
        connection, buffered = self._connection, "$BR$" in name.item
        state = connection.values(name)
        if state.get(".RptEna"):
            raise Refused("in use")
        data_set = str(state.get(".DatSet") or "").replace(".", "$")
        if "/" not in data_set:
            raise Refused("it has no data set")
        contents = connection.members(Name(*data_set.split("/", 1)))
        layouts = [self._refs(member) for member in contents]
        refs = {ref for layout in layouts for ref in layout} & wanted
        if not refs or data_set in self._blocks:
            raise Refused("its data set is not the one in the SCL file")
        if ".Resv" in state:
            connection.write(name.child("Resv"), TRUE)
        elif state.get(".ResvTms", -1) != -1:  # -1: reserved by the IED's configuration
            connection.write(name.child("ResvTms"), ber.integer(INTEGER, RESERVE_SECONDS))
        self._include(name.child("OptFlds"), {TIME, DATA_SET, *((OVERFLOW, ENTRY) if buffered else ())}, 10)
        triggers = self._include(name.child("TrgOps"), {DATA_CHANGE, QUALITY_CHANGE, INTERROGATION}, 6)
        if DATA_CHANGE not in triggers:
            raise Refused("it does not report changes")
        resumed = buffered and self._resume(name, entries.get(str(name)))
        self._blocks[data_set] = _Block(name, str(state.get(".RptID") or name), layouts, refs, resumed)
        try:
            connection.write(name.child("RptEna"), TRUE)
        except Refused:
            del self._blocks[data_set]
            raise
        if not (INTERROGATION in triggers and self._try(name.child("GI"), TRUE)):
            for member in filter(None, contents):
                values = connection.values(member, member.ref(self._ied))
                self._deliver(Report({ref: value for ref, value in values.items() if ref in refs}))
        log.info("%s: reports from %s%s", self._ied.name, name, ", resumed" * resumed)
        return refs

    def _refs(self, member: Name | None) -> list[str]:
        return [member.ref(self._ied) + path for path in self._connection.layout(member)] if member else []

    def _include(self, name: Name, wanted: set[int], count: int) -> set[int]:
        """Set more bits, if the IED allows it, and return those that are set."""
        present = set(set_bits(self._connection.read(name)[1]))
        if wanted <= present or not self._try(name, bit_string(present | wanted, count)):
            return present
        return present | wanted

    def _resume(self, name: Name, entry: bytes | None) -> bool:
        if entry:
            if self._try(name.child("EntryID"), ber.element(OCTETS, entry)):
                return True
            self._deliver(Report({}, block=str(name), gap=True))
        self._try(name.child("EntryID"), ber.element(OCTETS, bytes(8)))
        return False

    def _try(self, name: Name, element: bytes) -> bool:
        try:
            self._connection.write(name, element)
        except Refused:
            return False
        return True

    def _receive(self, name: str, content: bytes) -> None:
        if name == "RPT":
            try:
                self._deliver(self._read(ber.elements(content)))
            except (FrameError, StopIteration, LookupError) as error:
                log.warning("%s: a report cannot be read: %r", self._ied.name, error)
                self._deliver(Report({}, gap=True))

    def _read(self, items: Iterator[tuple[int, bytes]]) -> Report:
        report_id, options = next(items)[1].decode("latin-1"), set_bits(next(items)[1])
        fields = {option: leaves(*next(items))[0] for option in _FIELDS if option in options}
        more = SEGMENTED in options and next(items) and any(next(items)[1])
        blocks = self._blocks.copy()
        by_id = [block for block in blocks.values() if block.report_id == report_id]
        block = blocks.get(str(fields.get(DATA_SET)).replace(".", "$")) or by_id[0]
        included = set_bits(next(items)[1])
        for _ in included if REFERENCE in options else ():
            next(items)
        values: dict[str, Value | None] = {}
        for index in included:
            values.update(named(block.members[index], *next(items)))
        gap, block.followed = block.followed and bool(fields.get(OVERFLOW)), True
        time, entry = fields.get(TIME), fields.get(ENTRY)
        return Report(
            {ref: value for ref, value in values.items() if ref in block.refs},
            time if isinstance(time, int) else 0,
            str(block.name),
            entry if isinstance(entry, bytes) and not more else b"",
            gap,
        )
