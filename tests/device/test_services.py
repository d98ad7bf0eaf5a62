"""Independent MMS clients and `ied set`, against a real `ied run`."""

import asyncio
import json
import os
import signal
import uuid
from contextlib import closing

import pytest
from iec61850 import FC, ControlModel, IedConnection, IedError
from open61850.data import BoolData, FloatData
from open61850.mms import DataAccessError, MmsClient, MmsError
from open61850.mms.control import ControlError, Origin, operate
from open61850.mms.sgcb import confirm_edit_sg_values, read_sgcb, select_active_sg, select_edit_sg

import goose
import sampledvalues
import scl
from ied.device.wiring import wire
from ied.errors import InputError
from ied.live import state
from ied.live.remote import RunningIed
from processbus import LocalPort
from tests.device.own import OWN
from tests.live.running import Running, alive, stream
from tests.mms.security import make_keys, read_over_tls, use_password
from tests.signals import VOLTS, build, sequence
from tests.waiting import until

NODES = {
    "PIOC1": {"StrVal": [5000, 6000]},
    "PTRC1": {"inputs": {"Op": "PIOC1.Op"}},
    "GGIO1": {"data": {"Ind1": "SPS", "AnIn1": "MV"}},
    "XCBR1": {"inputs": {"Opn": "CSWI1.OpOpn", "Cls": "CSWI1.OpCls"}},
    "CILO1": {"inputs": {"BlkOpn": "GGIO1.Ind1", "BlkCls": "GGIO1.Ind1"}},
    "CSWI1": {"inputs": {"Pos": "XCBR1.Pos", "EnaOpn": "CILO1.EnaOpn", "EnaCls": "CILO1.EnaCls"}},
}
MODELS = dict(enumerate(("DIRECT_NORMAL", "SBO_NORMAL", "DIRECT_ENHANCED", "SBO_ENHANCED"), 1))
for n in (1, 2, 3):  # CSWI1 has the fourth model
    NODES[f"XCBR{n + 1}"] = {"inputs": {"Opn": f"CSWI{n + 1}.OpOpn", "Cls": f"CSWI{n + 1}.OpCls"}}
    NODES[f"CSWI{n + 1}"] = {"inputs": NODES["CSWI1"]["inputs"] | {"Pos": f"XCBR{n + 1}.Pos"}, "controls": {"Pos": n}}
PICKUP = "RPROT/PIOC1${}$StrVal$setMag$f"


class Lab:
    def __init__(self, folder, port):
        self.station = build(folder, NODES, groups=2, publish=["GGIO1.Ind1"])
        self.scd, self.port, self.bus, self.state = folder / "r.scd", port, uuid.uuid4().hex, folder / "state"
        self.scd.write_text(scl.dumps(self.station))
        [self.wiring] = wire(self.station)

    def run(self, *more):
        return Running(self.scd, "--mms", self.port, "--state", self.state, "--max-lag", 1000, *more, bus=self.bus)

    def client(self):
        return MmsClient.connect("127.0.0.1", self.port, timeout=30)

    def second(self, job):
        async def main():
            connection = await IedConnection.connect(f"127.0.0.1:{self.port}", timeout_ms=30000)
            try:
                return await job(connection)
            finally:
                await connection.abort()

        return asyncio.run(main())

    def heard(self, wires, key):
        place = self.wiring.publications[0].leaves.index(key)
        return [goose.decode(frame).values[place] for frame in wires.receive() if not sampledvalues.decode(frame)]

    def trips(self, amperes, **options):
        [source] = self.wiring.streams.values()
        with LocalPort(self.bus) as wires:
            samples = sequence((100, VOLTS, 0.15), (amperes, VOLTS, 0.1), (100, VOLTS, 0.2))
            stream(wires, source.config, samples, **options)
            until(lambda: not RunningIed("R").get("LSVS1.St"))
            return True in self.heard(wires, "PROT/PTRC1.Tr.general")


@pytest.fixture
def lab(tmp_path, free_port, monkeypatch):
    lab = Lab(tmp_path, free_port())
    monkeypatch.setenv("SOFTBAY_BUS", lab.bus)
    return lab


def test_settings_take_effect_and_outlive_a_kill(lab, cli, tmp_path):
    async def edit(c):
        await c.write_uint32("RPROT/LLN0.SGCB.EditSG", FC.SP, 1)
        with pytest.raises(IedError):
            await c.write_float("RPROT/PIOC1.StrVal.setMag.f", FC.SE, -1.0)
        await c.write_float("RPROT/PIOC1.StrVal.setMag.f", FC.SE, 1500.0)
        await c.write_bool("RPROT/LLN0.SGCB.CnfEdit", FC.SP, True)

    with lab.run() as running:
        assert not lab.trips(3000)
        lab.second(edit)
        assert lab.trips(1800)
        select_edit_sg(client := lab.client(), "RPROT", 2)
        with pytest.raises(DataAccessError):
            client.write(PICKUP.format("SE"), FloatData(1e9))
        client.write(PICKUP.format("SE"), FloatData(800.0))
        confirm_edit_sg_values(client, "RPROT")
        refused = cli("run", lab.scd, "--state", lab.state)
        assert (refused.returncode, "another run uses it" in refused.stderr) == (2, True)
        select_active_sg(client, "RPROT", 2)
        children = running.children().values()
        os.killpg(running.process.pid, signal.SIGKILL)
        client.close()
    until(lambda: not any(map(alive, children)))

    stored = json.loads((lab.state / state.SETTINGS).read_text())
    stored["settings"].append({"ied": "R", "ref": "PROT/PTOC9.StrVal.setMag.f", "group": 1, "value": 5.0, "was": 1.0})
    (lab.state / state.SETTINGS).write_text(json.dumps(stored))
    (tmp_path / "mine.py").write_text(OWN)
    (tmp_path / "s.yaml").write_text("ieds: {R: {nodes: {PIOC2: {function: 'mine.py:Mine', Level: 500}}}}")
    with lab.run("--settings", tmp_path / "s.yaml") as running:
        running.wait_for("PTOC9.StrVal.setMag.f = 5.0 (setting group 1) is not used")
        assert lab.trips(1000)
        running.wait_for("PIOC2.Op on")
        assert (read_sgcb(client := lab.client(), "RPROT").act_sg, client.read(PICKUP.format("SG")).value) == (2, 800)
        select_edit_sg(client, "RPROT", 1)
        assert client.read(PICKUP.format("SE")).value == 1500
        client.close()
    assert len(state.edits(lab.state)) == 4
    assert sum("PTRC1.Tr on" in entry.text for entry in state.history(lab.state)) == 2
    assert list((lab.state / state.LOGS).glob("*.sqlite"))


def test_plain_data_controls_and_goose(lab, cli):
    def cause(**options):
        with pytest.raises(ControlError) as refusal:
            switch(False, **options)
        return refusal.value.last_appl_error.add_cause

    def switch(close, **options):
        return operate(client, "RPROT/CSWI1$CO$Pos", close, termination_timeout=20, error_grace=5, **options)

    async def close(c):
        control = c.create_control_object("RPROT/CSWI1.Pos", ControlModel.SBO_ENHANCED)
        await control.select_with_value(True)
        await control.operate(True)

    with lab.run(), LocalPort(lab.bus) as wires:
        client, relay = lab.client(), RunningIed("R")
        assert cli("set", "R", "GGIO1.Ind1", "on").stdout == "PROT/GGIO1.Ind1.stVal = true\n"
        until(lambda: True in lab.heard(wires, "PROT/GGIO1.Ind1.stVal"))
        until(lambda: client.read("RPROT/GGIO1$ST$Ind1$stVal").value)
        assert cause() == 10  # interlocking
        relay.set("GGIO1.Ind1", False)
        relay.set("LLN0.Loc", True)
        assert cause(origin=Origin(3, b"scada")) == 2  # switching hierarchy
        relay.set("LLN0.Loc", False)
        assert cause(test=True) == 8  # mode
        assert switch(False).terminated and relay.get("XCBR1.Pos") == 1
        assert cause() == 5  # position reached
        lab.second(close)
        until(lambda: relay.get("XCBR1.Pos") == 2)

        operate(client, "RPROT/LLN0$CO$Mod", 3)
        until(lambda: 0x800 in lab.heard(wires, "PROT/GGIO1.Ind1.q"))
        client.write("RPROT/LLN0$GO$gcbTrip$GoEna", BoolData(False))
        wires.receive()
        relay.set("GGIO1.Ind1", True)
        assert not lab.heard(wires, "PROT/GGIO1.Ind1.stVal")
        client.write("RPROT/LLN0$GO$gcbTrip$GoEna", BoolData(True))
        until(lambda: True in lab.heard(wires, "PROT/GGIO1.Ind1.stVal"))

        relay.set("LLN0.SGCB.ActSG", 2)
        assert relay.get("PIOC1.StrVal") == 6000
        for ref, value, why in [
            ("GGIO1.AnIn1", "nan", "will not do"),
            ("PIOC1.Op", True, "driven by the IED"),
            ("PIOC1.StrVal", 0, "outside"),
            ("GGIO1.Ind2", 1, "did you mean Ind1"),
        ]:
            with pytest.raises(InputError, match=why):
                relay.set(ref, value)
        client.close()
    with pytest.raises(InputError, match="no `ied run` of yours"):
        RunningIed("R")


def test_both_clients_switch_in_every_control_model(lab):
    async def close(c):
        control = c.create_control_object(f"RPROT/CSWI{n}.Pos", getattr(ControlModel, MODELS[model]))
        assert model != 2 or await control.select()
        assert model != 4 or (await control.select_with_value(True)).success
        assert (await control.operate(True)).success

    with lab.run(), closing(lab.client()) as client:
        relay = RunningIed("R")
        for n, model in [(2, 1), (3, 2), (4, 3), (1, 4)]:
            name, position = f"RPROT/CSWI{n}$CO$Pos", f"CSWI{n}.Pos"
            assert client.read(f"RPROT/CSWI{n}$CF$Pos$ctlModel").value == model
            relay.set("GGIO1.Ind1", True)
            with pytest.raises(ControlError) as refusal:
                operate(client, name, False, error_grace=5)
            assert refusal.value.last_appl_error.add_cause == 10  # interlocking
            relay.set("GGIO1.Ind1", False)
            assert operate(client, name, False, termination_timeout=20).terminated == (model > 2)
            until(lambda position=position: relay.get(position) == 1)
            lab.second(close)
            until(lambda position=position: relay.get(position) == 2)


def test_five_modes_and_simulation(lab):
    with lab.run(), closing(lab.client()) as client:
        relay = RunningIed("R")
        for mode, quality, test in [(2, 0, None), (3, 0x800, True), (4, 0x800, True), (5, 2, None), (1, 0, False)]:
            operate(client, "RPROT/LLN0$CO$Mod", mode)
            until(lambda mode=mode: client.read("RPROT/PIOC1$ST$Beh$stVal").value == mode)
            assert relay.get("GGIO1.Ind1.q") == quality
            for marked in {True, False} - {test}:
                with pytest.raises(ControlError) as refusal:
                    operate(client, "RPROT/CSWI1$CO$Pos", False, test=marked, error_grace=5)
                assert refusal.value.last_appl_error.add_cause == 8  # mode
        assert not lab.trips(9000, simulated=True)
        operate(client, "RPROT/LPHD1$CO$Sim", True)
        assert lab.trips(9000, simulated=True)


def test_password_and_tls(lab, tmp_path, tmp_path_factory, monkeypatch):
    keys = make_keys(tmp_path_factory.mktemp("keys"))
    lab.scd.write_text(lab.scd.read_text().replace('"R"', '"BAY"'))
    with lab.run("--tls-cert", keys / "server.pem", "--tls-key", keys / "server.key", "--tls-ca", keys / "ca.pem"):
        assert read_over_tls(lab.port, keys, "client") == "Softbay"
        with pytest.raises(IedError):
            read_over_tls(lab.port, keys, "stranger")
    monkeypatch.setenv("SOFTBAY_MMS_PASSWORD", "sesame")
    with lab.run() as running:
        assert running.said("by password") and not running.said("sesame")
        with pytest.raises(MmsError):
            lab.client()
        use_password(monkeypatch, "sesame")
        with closing(lab.client()) as client:
            assert client.read("BAYPROT/LLN0$DC$NamPlt$vendor").value == "Softbay"
