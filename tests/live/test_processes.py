import os
import signal
import uuid
from pathlib import Path

from open61850.mms import MmsClient

import scl
from ied.device.wiring import wire
from ied.examples import FOLDER
from ied.lab.demo.launch import free_ports
from processbus import LocalPort
from tests.live.running import Running, alive, stream
from tests.signals import fault, load, sequence
from tests.waiting import until

SCD = FOLDER / "line-230kv.scd"


def test_one_protection_process_outlives_another(free_port):
    bus, port = uuid.uuid4().hex, free_ports(free_port(), 2)
    [wiring] = wire(scl.load(SCD), ["LINE_A"])
    [config] = [source.config for source in wiring.streams.values()]
    with Running(SCD, "--processes", 2, "--mms", port, "--max-lag", 1000, bus=bus) as relay:
        pid = relay.process.pid
        first, second, station = map(int, Path(f"/proc/{pid}/task/{pid}/children").read_text().split())
        relay.wait_for("LINE_A GOOSE LINE_BPROT/LLN0$GO$gcbTrip: healthy")
        os.kill(second, signal.SIGKILL)
        relay.wait_for("LINE_B ALARM the protection process has stopped")
        with LocalPort(bus) as unit:
            stream(unit, config, sequence(load(0.3), fault(0.06)))
        relay.wait_for("LINE_A PROT/PTRC1.Tr on ABC")
        relay.wait_for("LINE_A ALARM GOOSE LINE_BPROT/LLN0$GO$gcbTrip: no message within")
        for name, offset, validity in (("LINE_A", 0, 0), ("LINE_B", 1, 1)):
            client = MmsClient.connect("127.0.0.1", port + offset, timeout=30)
            assert client.read(f"{name}PROT/PTRC1$ST$Tr$q").value[0] >> 6 == validity
            client.close()

        os.kill(station, signal.SIGKILL)
        relay.wait_for("cannot start without every protection process")
        assert alive(first)
    assert relay.finish() == 1 and not relay.said("Traceback")
    until(lambda: not alive(first))


def test_the_station_says_when_protection_hangs(free_port):
    with Running(SCD, "--ied", "LINE_A", "--mms", port := free_port(), bus=uuid.uuid4().hex) as relay:
        client = MmsClient.connect("127.0.0.1", port, timeout=30)

        def invalid():  # the trip, and a zone that has no samples
            return [client.read(f"LINE_APROT/{ref}$q").value[0] >> 6 for ref in ("PTRC1$ST$Tr", "PDIS1$ST$Op")]

        until(lambda: invalid() == [0, 1])
        os.kill(pid := relay.children()["protection"], signal.SIGSTOP)
        try:
            relay.wait_for("LINE_A ALARM the protection process is silent")
            until(lambda: invalid() == [1, 1])
            assert not relay.said("answers again")
        finally:
            os.kill(pid, signal.SIGCONT)
        relay.wait_for("LINE_A the protection process answers again")
        until(lambda: invalid() == [0, 1])
        client.close()
