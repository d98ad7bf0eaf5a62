"""Run in a namespace of its own: samples in over veth, a trip out, and a report to a client that is not libiec61850."""

import json
import subprocess
import sys

from open61850.data import BoolData
from open61850.mms import MmsClient, decode_report, is_report

import scl
from ied.device.wiring import wire
from ied.examples import FOLDER
from processbus import CaptureWriter, InterfacePort
from tests.live.running import Running, stream
from tests.signals import fault, load, play, sequence
from tests.waiting import until

SCD = FOLDER / "line-230kv.scd"


def main(capture):
    links = "link add relay type veth peer name unit\nlink set relay up\nlink set unit up\nlink set lo up"
    subprocess.run(["ip", "-batch", "-"], input=links, text=True, check=True)
    station = scl.load(SCD)
    [wiring] = wire(station, ["LINE_A"])
    [source] = [source for source in wiring.streams.values() if source.config.sv_id == "MU_A"]
    samples = sequence(load(0.5), fault(0.06), load(0.2))
    [replayed] = play(station, {"MU_A": samples}, names=["LINE_A"]).rises("PTRC1.Tr.general")

    members = [member.ref for member in wiring.ied.node("PROT/LLN0").data_sets["Status"].members]
    reports = []
    options = "--ied", "LINE_A", "--interface", "relay", "--mms", "127.0.0.1:102", "--max-lag", 1000
    with InterfacePort("unit") as port, Running(SCD, *options) as relay:
        client = MmsClient.connect(
            "127.0.0.1",
            102,
            timeout=30,
            on_information_report=lambda m: is_report(m) and reports.append(decode_report(m)),
        )
        client.write("LINE_APROT/LLN0$BR$brcbStatus01$RptEna", BoolData(True))
        start = stream(port, source.config, samples)
        relay.wait_for("PTRC1.Tr off")
        with CaptureWriter(capture) as writer:
            writer.send_many(port.receive())

        def trips():
            entries = (entry for report in reports for entry in report.entries)
            return [e.value for e in entries if members[e.index] == "PROT/PTRC1.Tr" and e.value.members[0].value]

        reported = until(trips)[0].members[-1].value.timestamp()
        client.close()
    print(json.dumps({"start": start / 1e9, "replayed": replayed, "reported": reported}))


if __name__ == "__main__":
    main(sys.argv[1])
