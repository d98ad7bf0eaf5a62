"""Test behaviour, from frames in to frames out."""

from dataclasses import replace

import numpy as np
import pytest

import goose
import sampledvalues
from ied.device.host import Host
from ied.device.wiring import wire
from ied.messages import INVALID, TEST, Control, EnableGoose, Write
from ied.protection.timers import MS
from processbus import CaptureReader, CaptureWriter
from scl import cdc
from scl.model import LogicalDevice, LogicalNode
from tests.live.running import SCALE
from tests.processbus.tools import write_frames
from tests.programs import tshark
from tests.signals import VOLTS, build, waves

ON, BLOCKED, TESTING, TEST_BLOCKED, OFF = range(1, 6)
NODES = {
    "PIOC1": {"StrVal": 1000, "inputs": {"Blk": "PEER/PROT/GGIO1.Ind1"}},
    "PTRC1": {"TrPlsTmms": 10, "inputs": {"Op": "PIOC1.Op"}},
    "XCBR1": {"inputs": {"Tr": "PTRC1.Tr"}, "controls": {"Pos": 1}},
}
SECOND = 1_767_225_600


@pytest.fixture(scope="module")
def station(tmp_path_factory):
    return build(
        tmp_path_factory.mktemp("bay"), NODES, others={"PEER": {"nodes": {"GGIO1": {"data": {"Ind1": "SPS"}}}}}
    )


class Bus:
    def __init__(self, station, folder):
        [self.wiring], self.sent, self.folder, self.count = wire(station, ["R"]), [], folder, 0
        self.host = Host([self.wiring], self.sent.append)
        self.values = self.host.devices["R"].store.values
        [samples], [message] = self.wiring.streams.values(), self.wiring.subscriptions.values()
        self.unit, self.peers = sampledvalues.Publisher(samples.config), {}
        for simulated in (False, True):
            self.peers[simulated] = goose.Publisher(message.config)
            self.peers[simulated].simulated = simulated
        self.host.advance(self.now)

    @property
    def now(self):
        return SECOND * 10**9 + self.count * 10**9 // 4800

    def mode(self, node, value):
        assert self.host.request(Control("R", f"PROT/{node}", value)).ok

    def run(self, amperes=100, simulated=None, quality=0, synch=2, peers=()):
        """A fifth of a second. `simulated` is the current of a second stream, which is marked so."""
        streams = [
            self.unit.frames(
                SECOND * 4800 + self.count,
                waves(current, VOLTS, 0.2, start=self.count) / SCALE,
                np.full((960, 8), quality),
                synch,
                marked,
            )
            for marked, current in ((False, amperes), (True, simulated))
            if current
        ]
        for first in range(0, 960, 48):
            self.count += 48
            for marked, *values in peers:
                if frame := self.peers[marked].publish(values, self.now) or self.peers[marked].poll(self.now):
                    self.host.deliver(frame, self.now - MS)
            if frames := [frame for each in zip(*streams, strict=True) for frame in each][first * len(streams) :]:
                with CaptureWriter(self.folder / "in.pcap") as writer:
                    for frame in frames[: 48 * len(streams)]:
                        writer.write(frame, self.now)
                for batch in CaptureReader(self.folder / "in.pcap"):
                    self.host.samples.feed(batch)
            self.host.advance(self.now)
        return self.trip

    @property
    def trip(self):
        """As last published: the value and its quality."""
        values = dict(zip(self.wiring.publications[0].leaves, goose.decode(self.sent[-1]).values, strict=True))
        return values["PROT/PTRC1.Tr.general"], values["PROT/PTRC1.Tr.q"]

    def shows(self, node, *names):
        return tuple(self.values[f"PROT/{node}.{name}.stVal"] for name in names)


@pytest.fixture
def bus(station, tmp_path):
    return Bus(station, tmp_path)


@pytest.mark.parametrize(
    ("mode", "trip", "opens"),
    [
        (ON, (True, 0), True),
        (BLOCKED, (True, 0), False),
        (TESTING, (True, TEST), True),
        (TEST_BLOCKED, (True, TEST), False),
        (OFF, (False, INVALID), False),
    ],
)
def test_each_mode_and_the_way_back(bus, mode, trip, opens):
    bus.mode("LLN0.Mod", mode)
    bus.run()
    assert bus.run(5000) == trip
    assert bus.shows("XCBR1", "Beh", "Mod", "Pos") == (mode, ON, 1 if opens else 2)
    assert bus.values["PROT/XCBR1.Beh.q"] == 0
    bus.run()
    bus.mode("LLN0.Mod", ON)
    assert (bus.run(), bus.run(5000)) == ((False, 0), (True, 0))


@pytest.mark.parametrize("own", range(1, 6))
def test_beh_joins_the_nodes_mode_with_the_devices(bus, own):
    table = {ON: "12345", BLOCKED: "22445", TESTING: "34345", TEST_BLOCKED: "44445", OFF: "55555"}
    bus.mode("PIOC1.Mod", own)
    for device, beh in enumerate(table[own], 1):
        bus.mode("LLN0.Mod", device)
        assert bus.shows("PIOC1", "Beh") == (int(beh),)


def test_a_device_follows_the_one_above_it(tmp_path):
    station = build(tmp_path, {"GGIO1": {"data": {"Ind1": "SPS"}}})
    zero = LogicalNode("LLN0", objects=(cdc.setting("ORG", "GrRef"),), values={"GrRef.setSrcRef": {0: "@PROT"}})
    below = replace(station.ieds["R"].node("PROT/GGIO1"))
    station.ieds["R"].devices["SUB"] = LogicalDevice("SUB", "RSUB", {"LLN0": zero, "GGIO1": below})
    host = Host(wire(station, ["R"]))
    assert host.request(Control("R", "PROT/LLN0.Mod", TESTING)).ok
    assert host.devices["R"].store.values["SUB/GGIO1.Ind1.q"] == TEST


@pytest.mark.parametrize("mode", range(1, 6))
@pytest.mark.parametrize("test", [False, True])
def test_a_control_must_match_the_mode(bus, mode, test):
    bus.mode("XCBR1.Mod", mode)
    reply = bus.host.request(Control("R", "PROT/XCBR1.Pos", False, test))
    accepted = (mode, test) in ((ON, False), (TESTING, True), (TEST_BLOCKED, True))
    assert (reply.ok, reply.cause) == (accepted, "" if accepted else "blocked-by-mode")
    bus.run()
    assert bus.shows("XCBR1", "Pos") == (1 if accepted and mode != TEST_BLOCKED else 2,)


def test_test_samples_and_test_decisions_count_only_under_test(bus):
    bus.run(quality=TEST)
    assert not bus.run(5000, quality=TEST)[0]
    bus.mode("PIOC1.Mod", TESTING)
    assert not bus.run(5000, quality=TEST)[0]
    assert (bus.values["PROT/PIOC1.Op.general"], bus.values["PROT/PIOC1.Op.q"]) == (True, TEST)
    bus.mode("PTRC1.Mod", TESTING)
    assert bus.run(5000, quality=TEST) == (True, TEST)
    assert bus.shows("XCBR1", "Pos") == (2,)


@pytest.mark.parametrize(
    ("mode", "quality", "blocks"), [(ON, 0, True), (ON, TEST, False), (TESTING, TEST, True), (TESTING, INVALID, False)]
)
def test_a_goose_signal_counts_by_its_quality(bus, mode, quality, blocks):
    bus.mode("LLN0.Mod", mode)
    bus.run(peers=[(False, True, quality)])
    assert bus.run(5000, peers=[(False, True, quality)])[0] != blocks


def test_simulated_samples(bus):
    assert not bus.run(100, simulated=5000)[0]
    assert bus.shows("LSVS1", "St", "SimSt") == (True, False)
    bus.mode("LPHD1.Sim", True)
    assert bus.run(5000)[0], "until a simulated stream comes, the real one counts"
    assert not bus.run(5000, simulated=100)[0]
    assert bus.run(100, simulated=5000)[0]
    assert bus.shows("LSVS1", "St", "SimSt") == (True, True)
    bus.run(5000)
    assert (bus.run(5000)[0], bus.shows("LSVS1", "St")) == (False, (False,)), "no way back while Sim is set"
    bus.mode("LPHD1.Sim", False)
    bus.run(5000, simulated=100)
    assert bus.run(5000, simulated=100)[0]
    assert bus.shows("LSVS1", "St", "SimSt", "RxConfRevNum") == (True, False, 1)


def test_simulated_goose(bus):
    both = [(False, False, 0), (True, True, 0)]
    for sim in (False, True, False):
        bus.mode("LPHD1.Sim", sim)
        for _ in range(6):  # past the longest wait for a repeat
            bus.run(peers=both)
        assert bus.shows("LGOS1", "St", "SimSt") + bus.shows("PIOC1", "Blk") == (True, sim, sim)
    for _ in range(17):
        bus.run(0)
    assert bus.shows("LGOS1", "St") + bus.shows("LSVS1", "St") == (False, False)


@pytest.mark.parametrize(("synch", "flagged"), [(2, False), (1, True), (0, True)])
def test_time_quality_follows_the_merging_units_clock(bus, tmp_path, synch, flagged):
    bus.run(synch=synch)
    bus.mode("LLN0.Mod", TESTING)
    frame = bus.sent[-1]
    assert bool(frame[frame.index(b"\x84\x08") + 9] & 0x20) == flagged
    assert bus.host.statuses({})[0].synchronised != flagged
    assert tshark(write_frames(tmp_path / "out.pcap", [frame]), "goose.goID", "_ws.malformed") == [["R", ""]]


def test_a_disabled_control_block_is_silent_and_returns_with_the_present_state(bus):
    bus.run()
    assert bus.host.request(EnableGoose("R", "PROT/LLN0.gcbTrip", False)).ok
    count = len(bus.sent)
    bus.run(5000)
    assert len(bus.sent) == count
    assert bus.host.request(EnableGoose("R", "PROT/LLN0.gcbTrip", True)).ok
    assert bus.trip == (True, 0)
    assert not bus.host.request(Write("R", {"PROT/PTRC1.Tr.general": False})).ok


def test_lgos_shows_each_new_state_at_once(bus):
    bus.run(peers=[(False, False, 0)])
    for st_num, state in enumerate((True, False, True), 2):
        bus.host.deliver(bus.peers[False].publish((state, 0), bus.now), bus.now)
        bus.host.advance(bus.now)
        assert bus.shows("LGOS1", "LastStNum") + bus.shows("PIOC1", "Blk") == (st_num, state)
