"""The whole gateway, as a process between an MMS server and a master."""

import json
import os
import resource
import select
import signal
import time
import uuid
from contextlib import closing
from pathlib import Path

import pytest
from open61850.mms import MmsClient
from open61850.mms.pdu import ObjectName
from py1815.master import sync

from goose import Publisher
from ied.errors import InputError
from ied.gateway.map import goose_stream
from ied.gateway.store import Store
from processbus import LocalPort
from tests.gateway.bench import (
    COUNT,
    DNP3,
    FREQUENCY,
    IOA,
    NOON,
    OVERFLOW,
    POSITION,
    POWER,
    SWITCH,
    TRIP,
    Cable,
    Ours,
    dissect,
    station,
)
from tests.mms.bench import Tap
from tests.waiting import until

ENABLED = {"commands": True}
INVALID = 0xC0
BURST = 10_000


def settled(master):
    """Wait until every point has been read."""
    for ioa in IOA.values():
        master.saw(ioa=ioa, cause=3, flags=0)
    return master


def test_trip_and_command_through_c104(ied, gateway, peer, tmp_path, request):
    station_side, centre_side = Tap(), Tap()
    ied.set((0, POSITION, 1))
    cable = Cable(lambda: station_side.to(ied.port))  # a tap takes one connection, and the client may need two
    request.addfinalizer(cable.close)
    gateway.configure(cable.port, iec104=ENABLED).start()
    ied.set((123, TRIP, True), (124, POWER, 59.5))
    heard = peer("iec104", centre_side.to(gateway.iec104), SWITCH, "double", IOA[POSITION], 2)
    assert ["single", IOA[TRIP], True, True, NOON + 123] in heard
    assert ["double", IOA[POSITION], 2, True, NOON + 900] in heard
    assert ["measured", IOA[POWER], 59.5, True, NOON + 124] in heard
    assert ied.operated() == [("CTRL/CSWI4.Pos", True)]
    (types,) = dissect(centre_side, tmp_path / "104.pcap", "iec60870_104", "iec60870_asdu.typeid")
    assert types == {"1", "3", "13", "30", "31", "36", "46", "70", "100"}
    (names,) = dissect(station_side, tmp_path / "mms.pcap", "tpkt", "mms.itemId", side="dstport")
    assert {"CSWI4$CO$Pos$Oper", "LLN0$BR$status01$RptEna"} <= names


def test_trip_and_command_through_opendnp3(foreign, gateway, peer, tmp_path):
    ied, tap = foreign, Tap()
    ied.set((0, POSITION, 1))
    gateway.configure(ied.port, dnp3=ENABLED).start()
    ied.set((123, TRIP, True), (124, POWER, 59.5))
    heard = peer("dnp3", tap.to(gateway.dnp3), 4, "double", DNP3[POSITION], 2)
    assert ["single", DNP3[TRIP], True, True, NOON + 123] in heard
    assert ["double", DNP3[POSITION], 2, True, NOON + 900] in heard
    assert ["measured", DNP3[POWER], 59.5, True, NOON + 124] in heard
    assert ied.operated() == [("CTRL/CSWI4.Pos", True)]
    fields = "dnp3.al.obj", "dnp.hdr.CRC.status", "dnp.data_chunk.CRC.status"
    found, *sums = dissect(tap, tmp_path / "dnp3.pcap", "dnp3", *fields)
    assert {int(one, 0) for one in found} == {0x0102, 0x0202, 0x0302, 0x0402, 0x0C01, 0x1E05, 0x2007}
    assert sums == [{"1"}, {"1"}]


def test_commands_return_the_true_result(ied, gateway, connect):
    gateway.configure(ied.port, iec104=ENABLED, dnp3=ENABLED, doubles=False).start()
    master = connect()
    for model in (1, 2, 3, 4):
        assert [master.ask(46, 100 + model, [order]) for order in (0x81, 0x01)] == [7, 7]
        assert master.expect(type=46).cause == 10
        assert ied.operated() == [(f"CTRL/CSWI{model}.Pos", False)]
    assert [master.ask(46, SWITCH, [0x82], cause=cause) for cause in (6, 8)] == [7, 9]
    with sync.Master() as other:
        outstation = other.add("gateway", host="127.0.0.1", port=gateway.dnp3, response_timeout=30)

        def close():
            return outstation.operate(binary_outputs={4: "close"}, mode="select").statuses[0].status.name

        assert close() == "SUCCESS"
        ied.stick()
        assert close() == "DOWNSTREAM_FAIL"
        assert [master.ask(46, SWITCH, [order]) for order in (0x82, 0x02)] == [7, 7]
        assert master.expect(type=46).cause == 10 | 0x40
        ied.interlock()
        assert close() == "BLOCKED"
        assert master.ask(46, SWITCH, [0x82]) == 7 | 0x40
    lines = [
        json.loads(line) for line in (gateway.path.with_suffix(".state") / "commands.log").read_text().splitlines()
    ]
    assert [line["cause"] for line in lines if line["result"] == "failed"] == (
        2 * ["time-limit-over"] + 2 * ["blocked-by-interlocking"]
    )
    assert sum(line["result"] == "requested" for line in lines) == len(lines) / 2 == 18


def test_a_burst_survives_the_master_the_link_and_the_gateway(ied, gateway, connect):
    """Each is killed while events are on their way through it."""

    def burst(first, last):
        ied.set(*((n, COUNT, n) for n in range(first, last + 1)))

    def counts(items):
        return [
            (item.value, item.ms - NOON) for item in items if item.ioa == IOA[COUNT] and 0 < item.ms - NOON <= BURST
        ]

    with closing(Cable(lambda: ied.port)) as cable:
        gateway.configure(cable.port, doubles=False).start()
        first = settled(connect())
        burst(1, 3000)
        first.expect(ioa=IOA[COUNT], value=1000)
        first.acknowledging = False
        first.read()
        first.close()

        second = connect()
        second.expect(ioa=IOA[COUNT], value=3000)
        cable.lossy = True
        burst(3001, 6000)
        until(lambda: cable.swallowed > 10_000)
        cable.cut()
        second.expect(ioa=IOA[COUNT], flags=INVALID)
        second.expect(ioa=IOA[COUNT], value=5000)

        burst(6001, BURST)
        second.expect(ioa=IOA[COUNT], value=6500)
        gateway.kill()
        gateway.start()
        third = connect()
        third.expect(ioa=IOA[COUNT], value=BURST)
        heard = [counts(master.items) for master in (first, second, third)]
        for part in heard:
            assert part == [(n, n) for n in range(int(part[0][0]), int(part[-1][0]) + 1)]
        assert list(dict.fromkeys(sum(heard, []))) == [(n, n) for n in range(1, BURST + 1)]
        assert sum(map(len, heard)) - BURST <= 2 * 12 * 16  # repeats are at most a window of frames for each break
        assert not any(item.ioa == OVERFLOW for item in second.items + third.items)

        # DNP3 has had no master so far, so its queue holds all of them.
        with sync.Master() as other:
            outstation = other.add("gateway", host="127.0.0.1", port=gateway.dnp3, manual=True, confirm=True)
            events = [one for one in outstation.scan("class1").objects if one.group == 32 and one.index == DNP3[COUNT]]
        found = [(one.value, one.time_ms - NOON) for one in events if 0 < one.time_ms - NOON <= BURST]
        assert found == [(n, n) for n in range(1, BURST + 1)]


def test_quality_deadband_polling_and_a_lost_ied(servers, ours, scd, gateway, connect):
    gateway.configure(ours.port, iec104=ENABLED).start()
    master = settled(connect())
    ours.set((1, POWER, 100.0), (2, POWER, 105.0), (3, POWER, 111.0), (4, FREQUENCY, 50.0))
    assert master.saw(ioa=IOA[FREQUENCY], value=50).ms == NOON + 4
    master.saw(ioa=IOA[POWER], value=111)
    assert [item.value for item in master.items if item.ioa == IOA[POWER]] == [0, 100, 111]
    for quality, cause, flags in [(2, 3, 0x80), (3, 3, 0x40), (0x400, 3, 0x20), (0x1000, 3, 0x10), (0x800, 0x83, 0)]:
        ours.set((5, "CTRL/PTRC1.Tr.q", quality))
        assert master.expect(ioa=IOA[TRIP])[1::4] == (cause, flags)
    servers.set_time_quality(False)
    ours.set((6, COUNT, 1))
    assert master.expect(ioa=IOA[COUNT]).bad_time

    ours.stop()
    master.expect(ioa=IOA[TRIP], flags=INVALID)
    values = master.interrogate(station=0xFFFF)
    assert {ioa: (item.flags, item.station) for ioa, item in values.items() if ioa != OVERFLOW} == dict.fromkeys(
        IOA.values(), (INVALID, 1)
    )
    assert values[IOA[POWER]].value == 111
    assert master.ask(46, SWITCH, [0x82]) == 7 | 0x40
    Ours(servers, scd, ours.port)
    master.expect(ioa=IOA[TRIP], flags=0)
    assert master.saw(ioa=OVERFLOW, value=1)  # the new IED does not know our last entry


def test_the_proxy_and_the_record_collector(ours, gateway, free_port, tmp_path):
    (folder := tmp_path / "files" / "COMTRADE").mkdir()
    files = {"one.cfg": b"station", "one.dat": os.urandom(200_000)}
    for name, content in {**files, "firmware.bin": b"no"}.items():
        (folder / name).write_bytes(content)
    (copies := tmp_path / "records" / "BAY").mkdir(parents=True)
    (copies / "one.cfg").write_bytes(b"an earlier record")
    gateway.configure(ours.port, records="records", proxy={"listen": f"127.0.0.1:{(port := free_port())}"})
    ours.set((1, "CTRL/CSWI1.Pos.stVal", 2), (1, "CTRL/LLN0.NamPlt.vendor", "Changed"))
    gateway.start("one.cfg")
    assert {path.name: path.read_bytes() for path in copies.iterdir() if path.is_file()} == files
    assert (copies / "older" / "1" / "one.cfg").read_bytes() == b"an earlier record"

    with closing(MmsClient.connect("127.0.0.1", port, timeout=30)) as client:

        def read(item):
            return client.read(ObjectName(item, "BAYCTRL")).value

        ours.set((123, TRIP, True))
        until(lambda: read("PTRC1$ST$Tr$general"))
        assert round(read("PTRC1$ST$Tr$t").timestamp() * 1000) == NOON + 123
        assert (read("CSWI1$ST$Pos$stVal"), read("CSWI1$ST$Pos$q")) == (b"\x80", b"\0\0")
        assert read("LLN0$DC$NamPlt$vendor") == "Changed"
        ours.stop()
        until(lambda: read("CSWI1$ST$Pos$q") == read("PTRC1$ST$Tr$q") == b"\x41\0")


@pytest.mark.parametrize(("number", "status"), [(signal.SIGINT, 0), (signal.SIGKILL, -9)])
def test_goose_and_its_process(gateway, connect, monkeypatch, number, status):
    monkeypatch.setenv("SOFTBAY_BUS", str(uuid.uuid4()))
    point = {"ied": "BAY", "ref": TRIP, "ioa": 1}
    gateway.configure(None, source={"goose": ["CTRL/LLN0.trip"]}, points=[point], commands=[]).start("")
    master = connect()
    with LocalPort() as bus:
        publisher = Publisher(goose_stream(station().ieds["BAY"], "CTRL/LLN0.trip")[0])
        bus.send(publisher.publish([True, 0], time.time_ns(), stamp=(NOON + 7) * 10**6))
        assert master.expect(ioa=1)[4:7] == (1, 0, NOON + 7)
    assert master.expect(ioa=1).flags == INVALID  # nothing repeats it
    pid = gateway.process.pid
    (child,) = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    assert "libiec61850" not in Path(f"/proc/{child}/maps").read_text()
    with closing(os.fdopen(os.pidfd_open(int(child)))) as watch:
        gateway.process.send_signal(number)
        assert gateway.process.wait(30) == status
        assert select.select([watch], [], [], 30)[0]


def test_a_full_disk_stops_the_gateway_and_loses_nothing(ours, gateway, connect, cli):
    gateway.configure(ours.port).start()
    master = settled(connect())
    master.acknowledging = False
    ours.set((1, COUNT, 1))
    master.expect(ioa=IOA[COUNT], value=1)
    resource.prlimit(gateway.process.pid, resource.RLIMIT_FSIZE, (4096, 4096))
    master.acknowledge(master.received)
    assert gateway.process.wait(30) == 2
    gateway.said("map.state: disk I/O error")
    gateway.kill()
    ours.set((2, COUNT, 2))

    gateway.start()
    (master := connect()).expect(ioa=IOA[COUNT], value=2)
    assert master.saw(ioa=IOA[COUNT], value=1).ms == NOON + 1

    with pytest.raises(InputError, match="another gateway is using this folder"):
        Store(gateway.path.with_suffix(".state"))
    done = cli("gateway", gateway.configure(ours.port, state="other").path)
    assert done.returncode == 2 and "iec104 cannot listen" in done.stderr and "in use" in done.stderr
    gateway.process.terminate()
    assert gateway.process.wait(30) == 0
