"""Run in a namespace of its own: a relay on two LANs, each of which is cut in turn while the samples run."""

import json
import subprocess

import goose
import sampledvalues
import scl
from ied.device.wiring import wire
from ied.examples import FOLDER
from processbus import InterfacePort, PrpPort
from tests.live.running import Running, stream
from tests.signals import fault, load, play, sequence

SCD = FOLDER / "line-230kv.scd"
STEPS = {600: "link set relay_a down", 1200: "link set relay_a up", 4800: "link del relay_b"}  # by frame


def ip(*lines):
    subprocess.run(["ip", "-batch", "-"], input="\n".join(lines), text=True, check=True)


class Cutting(PrpPort):
    count = 0

    def send(self, frame):
        self.count += 1
        if self.count in STEPS:
            ip(STEPS[self.count])
        super().send(frame)


def main():
    ip(*(f"link add relay_{lan} type veth peer name unit_{lan}" for lan in "ab"))
    ip(*(f"link set {name} up" for name in ("lo", "relay_a", "relay_b", "unit_a", "unit_b")))
    [wiring] = wire(station := scl.load(SCD), ["LINE_A"])
    [source] = [source for source in wiring.streams.values() if source.config.sv_id == "MU_A"]
    samples = sequence(load(1.2), fault(0.06), load(0.2))
    [replayed] = play(station, {"MU_A": samples}, names=["LINE_A"]).rises("PTRC1.Tr.general")

    options = "--ied", "LINE_A", "--interface", "relay_a", "--interface", "relay_b", "--max-lag", 1000
    with Cutting(InterfacePort("unit_a"), InterfacePort("unit_b")) as port, Running(SCD, *options) as relay:
        start = stream(port, source.config, samples)
        relay.wait_for("PTRC1.Tr off")
        messages = [goose.decode(frame) for frame in port.receive() if not sampledvalues.decode(frame)]
    counts = [(message.st_num, message.sq_num) for message in messages]
    trip = next(message for message in messages if message.values[0])
    alarms = [line for line in relay.said("ALARM SV") if "no samples arrive" not in line]
    published = (trip.time - start) / 1e6
    print(json.dumps({"replayed": replayed, "published": published, "counts": counts, "alarms": alarms}))


if __name__ == "__main__":
    main()
