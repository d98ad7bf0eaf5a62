"""From a simulated fault to the masters, and from their commands to the simulated breaker."""

import re
import subprocess
import sys
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from open61850.data import BoolData
from open61850.mms import MmsClient, decode_report, is_report
from open61850.mms.pdu import ObjectName
from py1815.master import sync

import scl
from ied.gateway import write_map
from ied.gateway.map import load
from ied.lab.demo import PlantClient
from ied.lab.demo.launch import free_ports
from tests.waiting import until


@pytest.fixture
def demo(free_port, tmp_path):
    """The map of a running demo's gateway."""
    command = [sys.executable, "-m", "ied", "demo", "--iec104", f"127.0.0.1:{free_port()}"]
    command += ["--mms", str(free_ports(free_port(), 2)), "--web", f"127.0.0.1:{free_port()}"]
    with (output := tmp_path / "demo.log").open("w") as log, subprocess.Popen(command, stdout=log) as process:
        try:
            while not (found := re.search(r"ready.*point list in (\S+\.csv)", output.read_text())):
                with pytest.raises(subprocess.TimeoutExpired):
                    process.wait(0.2)
            yield load(Path(found[1]).with_suffix(".yaml"))
        finally:
            process.terminate()


def test_commands_move_the_breaker_and_a_fault_reaches_both_masters(demo, gateway, connect):
    relay, plant = demo.file.ieds["LINE_A"].mms, PlantClient(demo.path.with_name("plant"))
    # The demo serves 104 only, so a second gateway serves DNP3 from the same relay.
    station = scl.load(demo.station.path)
    write_map(gateway.path, station, mms={"LINE_A": str(relay)}, iec104=None, dnp3=f":{gateway.dnp3}", commands=True)
    gateway.path.write_text(re.sub(r".*Pos\.stVal.*\n", "", gateway.path.read_text()))  # py1815 reads no double bits
    ioa = {row.ref: row.ioa for row in demo.file.points + demo.file.commands if row.ied == "LINE_A"}
    index = {row.ref: row.dnp3 for file in [load(gateway.path).file] for row in file.points + file.commands}
    switch, position, trip = "CTRL/CSWI1.Pos", "CTRL/CSWI1.Pos.stVal", "PROT/PTRC1.Tr.general"
    gateway.start()
    master = connect(demo.file.iec104.listen.port)
    master.saw(ioa=ioa[position], value=2, flags=0)
    assert master.interrogate(station=0xFFFF)[ioa[position]][:6] == (31, 20, 1, ioa[position], 2, 0)

    with ExitStack() as stack:
        outstation = stack.enter_context(sync.Master()).add("gw", host="127.0.0.1", port=gateway.dnp3)

        def by_104(value):
            confirmed = all(master.ask(46, ioa[switch], [select | 1 + value]) == 7 for select in (0x80, 0))
            return confirmed and master.expect(type=46).cause == 10

        def by_dnp3(value):
            return outstation.operate(binary_outputs={index[switch]: value}, mode="select").accepted

        for operate in (by_104, by_dnp3):
            for value in (False, True):
                until(lambda: operate(value))  # noqa: B023 (the synchronism check takes a moment to release)
                until(lambda: plant.state()["breakers"]["CB_A"] == [value] * 3)  # noqa: B023

        reports = []
        witness = MmsClient.connect(*relay, timeout=30, on_information_report=reports.append)
        stack.callback(witness.close)
        witness.write(ObjectName("LLN0$RP$urcbStatus05$RptEna", "LINE_APROT"), BoolData(True))
        members = [member.ref for member in station.ieds["LINE_A"].node("PROT/LLN0").data_sets["Status"].members]
        struck = plant.apply({"kind": "fault", "type": "ABC", "on": "LT3", "km": 50})

        def relay_times():
            entries = (entry for one in list(reports) if is_report(one) for entry in decode_report(one).entries)
            objects = (entry.value.members for entry in entries if members[entry.index] == "PROT/PTRC1.Tr")
            return [parts[-1].value for parts in objects if parts[0].value]

        def dnp3_times():
            outstation.scan("class1")
            events = outstation.store.events
            return [one.time_ms for one in events if (one.group, one.index, one.value) == (2, index[trip], True)]

        expected = (until(relay_times)[0] - datetime.fromtimestamp(0, UTC)) / timedelta(milliseconds=1)
        heard = master.expect(ioa=ioa[trip], value=1).ms
        assert heard == until(dnp3_times)[0] == pytest.approx(expected - 0.5, abs=0.502, rel=0)
        assert heard > struck / 1e6
        master.expect(ioa=ioa[position], value=1)
