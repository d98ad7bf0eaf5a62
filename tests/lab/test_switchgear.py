import pytest

from ied import bay
from ied.device.bench import Bench
from ied.device.wiring import wire
from ied.messages import Control, Write
from ied.protection.timers import MS

OPEN, CLOSED = 1, 2
BAY = """
frequency: 50
ieds:
  OTHER:
    nodes:
      GGIO1: {data: {Trip: ACT, Close: SPS, Release: SPS}}
  BAY:
    nodes:
      XCBR1:
        controls: {Pos: 1}
        inputs: {Tr: OTHER/PROT/GGIO1.Trip, Opn: CSWI1.OpOpn, Cls: [CSWI1.OpCls, OTHER/PROT/GGIO1.Close]}
      CSWI1: {inputs: {Pos: XCBR1.Pos, Rel: OTHER/PROT/GGIO1.Release}}
      XSWI1: {OpnTmms: 300, inputs: {Opn: CSWI2.OpOpn, Cls: CSWI2.OpCls}}
      CILO2: {inputs: {OpnIfOpn: XCBR1.Pos, ClsIfOpn: XCBR1.Pos}}
      CSWI2: {inputs: {Pos: XSWI1.Pos, EnaOpn: CILO2.EnaOpn, EnaCls: CILO2.EnaCls}}
"""


class Bay:
    """Switchgear with no plant behind it."""

    def __init__(self, folder):
        (folder / "bay.yaml").write_text(BAY)
        self.bench = Bench(wire(bay.build(folder / "bay.yaml"), ["BAY"]))

    def wait(self, ms):
        self.bench.advance(self.bench.host.now + ms * MS)

    def send(self, ms=100, **signals):
        for name, value in signals.items():
            self.bench.signal(f"OTHER/PROT/GGIO1.{name.replace('_', '.')}", value, self.bench.host.now)
        self.wait(ms)

    def control(self, ref, value, **options):
        return self.bench.request(Control("BAY", f"PROT/{ref}", value, **options))

    def __getitem__(self, ref):
        return self.bench.host.devices["BAY"].store.values[f"PROT/{ref}.stVal"]

    @property
    def poles(self):
        return [self[f"XCBR1.Pos{pole}"] for pole in "ABC"]


@pytest.fixture
def yard(tmp_path):
    return Bay(tmp_path)


def test_a_trip_opens_its_own_pole_after_the_opening_time(yard):
    yard.send(38, Trip_phsB=True, Trip_general=True)
    assert yard["XCBR1.Pos"] == CLOSED
    yard.wait(4)
    assert (yard.poles, yard["XCBR1.Pos"], yard["XCBR1.OpCnt"]) == ([CLOSED, OPEN, CLOSED], 0, 1)
    assert yard.control("CSWI1.Pos", True).cause == "invalid-position"
    yard.send(Trip_phsA=True, Trip_phsC=True)
    assert (yard["XCBR1.Pos"], yard["CSWI1.Pos"], yard["XCBR1.OpCnt"]) == (OPEN, OPEN, 1)


def test_a_trip_wins_over_a_close_and_a_held_close_does_not_pump(yard):
    yard.send(Trip_general=True)
    yard.send(Close_stVal=True)
    yard.send(Trip_general=False)
    assert yard["XCBR1.Pos"] == OPEN
    yard.send(Close_stVal=False)
    yard.send(Close_stVal=True)
    assert yard["XCBR1.Pos"] == CLOSED
    yard.send(Trip_general=True)
    yard.send(Trip_general=False)
    assert (yard["XCBR1.Pos"], yard["XCBR1.OpCnt"]) == (OPEN, 2)


def test_a_trip_during_the_closing_stroke_opens_again(yard):
    assert yard.control("XCBR1.Pos", False).ok
    yard.wait(100)
    yard.send(10, Close_stVal=True)
    yard.send(200, Trip_general=True)
    assert (yard["XCBR1.Pos"], yard["XCBR1.OpCnt"]) == (OPEN, 2)


@pytest.mark.parametrize(("mode", "position"), [(1, OPEN), (2, CLOSED), (3, OPEN), (4, CLOSED), (5, CLOSED)])
def test_modes_that_block_move_nothing(yard, mode, position):
    assert yard.control("XCBR1.Mod", mode).ok
    yard.send(Trip_general=True)
    assert yard["XCBR1.Pos"] == position


def test_blocks_hold_until_they_are_lifted(yard):
    assert yard.control("XCBR1.BlkOpn", True).ok
    assert yard.control("XCBR1.Pos", False).cause == "blocked-by-process"
    yard.send(Trip_general=True)
    assert (yard["XCBR1.Pos"], yard["XCBR1.BlkOpn"]) == (CLOSED, True)
    yard.control("XCBR1.BlkOpn", False)
    yard.control("XCBR1.BlkCls", True)
    yard.wait(100)
    yard.send(Trip_general=False)
    yard.send(Close_stVal=True)
    assert yard["XCBR1.Pos"] == OPEN


def test_each_refusal_has_its_cause(yard):
    assert yard.control("CSWI1.Pos", True).cause == "position-reached"
    assert yard.control("CSWI2.Pos", False, interlock_check=False).cause == "blocked-by-interlocking"
    assert yard.control("CSWI1.Pos", False, test=True).cause == "blocked-by-mode"
    assert yard.control("CSWI1.Pos", False).awaits == ("PROT/CSWI1.Pos.stVal", OPEN)
    assert yard.control("CSWI1.Pos", False).cause == "command-already-in-execution"
    yard.wait(100)
    assert yard.control("CSWI1.Pos", True).cause == "blocked-by-synchrocheck"  # the release has never been heard
    assert yard.control("CSWI2.Pos", False).ok
    yard.send(400, Release_stVal=True)
    assert yard.control("CSWI1.Pos", True).ok
    yard.wait(100)
    assert (yard["CSWI1.Pos"], yard["CSWI2.Pos"]) == (CLOSED, OPEN)


def test_a_client_may_bypass_the_interlock_only_where_that_is_allowed(yard):
    assert yard.bench.request(Write("BAY", {"PROT/CSWI2.BypEna.setVal": True})).ok
    assert not yard.control("CSWI2.Pos", False).ok
    assert yard.control("CSWI2.Pos", False, interlock_check=False).ok
