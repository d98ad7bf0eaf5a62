"""Habits of IEDs that the two test servers lack, played by a scripted connection."""

import pytest

from ied.mms.client import Refused
from ied.mms.client_data import Name, bit_string
from ied.mms.client_reports import Busy, Report, Reports
from processbus import ber
from tests.gateway.bench import TRIP, station

FIRST, SECOND = "BAYCTRL/LLN0$BR$status01", "BAYCTRL/LLN0$BR$status02"


class Script:
    def __init__(self, busy=(), refused=()):
        self.listeners, self.written, self.busy, self.refused, self.reports = [], [], busy, refused, []

    def subscribe(self, entries=(), wait=True):
        return Reports(self, station().ieds["BAY"], self.reports.append).subscribe({TRIP}, dict(entries), wait)

    def values(self, name, prefix=""):
        busy = any(part in str(name) for part in self.busy)
        return {prefix: True} if prefix else {".RptEna": busy, ".DatSet": "BAYCTRL/LLN0$Status", ".ResvTms": 0}

    def members(self, data_set):
        return [None, Name("BAYCTRL", "PTRC1$ST$Tr$general")]

    def layout(self, name):
        return [""]

    def read(self, name):
        return 0x84, b"\2\x64" if name.item.endswith("TrgOps") else b"\6\0\0"

    def write(self, name, element):
        if (attribute := name.item.rpartition("$")[2]) in self.refused:
            raise Refused("access denied")
        self.written.append(attribute)
        self.block = str(name).rpartition("$")[0]


def test_a_block_is_reserved_first_and_its_triggers_are_left_alone():
    assert (script := Script()).subscribe({SECOND: b"12345678"}) == set()
    assert (script.block, script.written) == (SECOND, ["ResvTms", "OptFlds", "EntryID", "RptEna", "GI"])


def test_our_own_block_is_waited_for_and_another_clients_is_passed_over():
    with pytest.raises(Busy):
        Script(busy=[FIRST]).subscribe({FIRST: b"12345678"})
    (script := Script(busy=[FIRST])).subscribe()
    assert (script.block, script.reports) == (SECOND, [])
    (script := Script(busy=[FIRST])).subscribe({FIRST: b"12345678"}, wait=False)
    assert (script.block, script.reports) == (SECOND, [Report({}, block=FIRST, gap=True)])
    assert Script(busy=["LLN0"]).subscribe() == {TRIP}


def test_a_refused_entry_is_a_gap_and_a_refused_interrogation_a_read():
    (script := Script(refused=["EntryID", "GI"])).subscribe({FIRST: b"12345678"})
    assert script.reports == [Report({}, block=FIRST, gap=True), Report({TRIP: True})]


def test_an_entry_counts_only_with_its_last_segment():
    (script := Script()).subscribe({FIRST: b"12345678"})
    for more, overflow in ((1, 1), (0, 0)):
        head = ber.element(0x8A, FIRST.encode()) + bit_string({6, 7, 9}, 10) + bytes([0x83, 1, overflow])
        head += ber.element(0x89, b"abcdefgh") + bytes([0x86, 1, 0, 0x83, 1, more])
        script.listeners[0]("RPT", head + bit_string({0, 1}, 2) + b"\x85\1\7\x83\1\1")
    script.listeners[0]("RPT", head)
    assert script.reports == [
        Report({TRIP: True}, 0, FIRST, b"", gap=True),
        Report({TRIP: True}, 0, FIRST, b"abcdefgh"),
        Report({}, gap=True),
    ]
