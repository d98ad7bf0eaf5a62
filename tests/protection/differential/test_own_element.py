"""The code of docs/own-elements.md, run as the page says."""

import json
import re
import uuid

import pytest

import ied.protection
import scl
from ied.device.wiring import wire
from ied.examples import FOLDER
from processbus import LocalPort
from tests.live.running import Running, stream
from tests.signals import TURN, VOLTS, load, sequence

SCD = FOLDER / "line-230kv.scd"


@pytest.fixture(scope="module")
def page(pytestconfig):
    return (pytestconfig.rootpath / "docs/own-elements.md").read_text()


@pytest.fixture(scope="module")
def folder(page, tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    blocks = re.findall(r"```(?:python|yaml)\n(.*?)```", page, re.DOTALL)
    for name, block in zip(("broken.py", "settings.yaml", "plan.yaml"), blocks, strict=True):
        (folder / name).write_text(block)
    return folder


def test_the_page_names_the_whole_interface(page):
    for name in ied.protection.__all__:
        assert getattr(ied.protection, name)
        assert f"`{name}" in page


def test_in_a_plan_and_a_replay(folder, cli):
    done = cli("test", "plan.yaml", "--record", "records", cwd=folder)
    assert done.returncode == 0, done.stdout + done.stderr
    record = "records/broken-conductor.1.cfg"
    done = cli("replay", SCD, record, "--ied", "LINE_A", "--settings", "settings.yaml", "--json", cwd=folder)
    rises = {step["ref"]: step["t_ms"] for step in map(json.loads, done.stdout.splitlines()) if step["value"] is True}
    assert 300 < rises["PROT/PTOC9.Op.general"] == rises["PROT/PTRC1.Tr.general"] < 360


def test_live(folder, free_port):
    bus, [wiring] = uuid.uuid4().hex, wire(scl.load(SCD), ["LINE_A"])
    [config] = [source.config for source in wiring.streams.values() if source.config.sv_id == "MU_A"]
    options = ("--settings", folder / "settings.yaml", "--mms", f"127.0.0.1:{free_port()}", "--max-lag", 1000)
    with Running(SCD, "--ied", "LINE_A", *options, bus=bus) as relay, LocalPort(bus) as port:
        stream(port, config, sequence(load(0.3), (100 * TURN * [0, 1, 1], VOLTS, 0.3)))
        relay.wait_for("PTRC1.Tr on ABC")
        assert relay.said("PTOC9.Op")
