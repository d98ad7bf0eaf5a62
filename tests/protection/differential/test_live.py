import uuid
from time import sleep, time

import numpy as np
import pytest
from open61850.mms import MmsClient

import sampledvalues
import scl
from ied.device.wiring import wire
from ied.examples import FOLDER
from ied.lab.network import Simulation, load
from processbus import LocalPort
from tests.live.running import SCALE, Running
from tests.waiting import until


def test_operate_and_restraint_currents_over_mms(free_port):
    path, bus, port = FOLDER / "transformer.scd", uuid.uuid4().hex, free_port()
    [wiring] = wire(scl.load(path), ["TRAFO"])
    configs = sorted((source.config for source in wiring.streams.values()), key=lambda config: config.sv_id)
    changes = {"transformers.T1.windings.H.tap": 1.1}
    ends = np.hsplit(Simulation(load("transformer").changed(changes)).advance(3000), 2)
    high = ends[0][:800, 0].std()
    with (
        Running(path, "--ied", "TRAFO", "--mms", f"127.0.0.1:{port}", "--max-lag", 1000, bus=bus),
        LocalPort(bus) as link,
    ):
        second = int(time() + 1.1)
        frames = [
            sampledvalues.Publisher(c).frames(second * 4800, x / SCALE) for c, x in zip(configs, ends, strict=True)
        ]
        for k in range(0, 3000, 4):
            sleep(max(0, second + (k + 4) / 4800 - time()))
            link.send_many([*frames[0][k : k + 4], *frames[1][k : k + 4]])
        client = MmsClient.connect("127.0.0.1", port, timeout=30)
        for name, share in (("DifAClc", 0.1), ("RstA", 2.1)):
            reference, wanted = f"TRAFOPROT/PDIF1$MX${name}$phsA$cVal$mag$f", pytest.approx(share * high, rel=0.1)
            until(lambda: client.read(reference).value == wanted, 30)  # noqa: B023
        client.close()
