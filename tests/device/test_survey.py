import json
import re

import pytest

import scl
from ied.device import overlay
from ied.device.survey import survey
from ied.examples import FOLDER
from tests.device.vendor import relay
from tests.signals import build


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.scd")), ids=lambda path: path.stem)
def test_the_examples_have_no_problem(path):
    found = survey(overlay.load(path)).as_json()
    assert found["problems"] == []
    assert all(node["runs"] for ied in found["ieds"] for node in ied["nodes"])


def test_faults_in_every_group_are_told_once_with_their_lines(tmp_path, cli):
    nodes = {"PTOC1": {"StrVal": [400, 777], "OpDlTmms": 20}, "PTRC1": {"inputs": {"Op": "PTOC1.Op"}}}
    text = scl.dumps(build(tmp_path, nodes, groups=2)).replace(">777<", ">-777<")
    text = re.sub(r'(<ExtRef[^>]*)doName="Op"', r'\1doName="Oops"', text)
    (scd := tmp_path / "bad.scd").write_text(text)
    done = cli("check", scd, "--json")
    assert done.returncode == 1
    setting, dangling = json.loads(done.stdout)["problems"]
    assert "StrVal: -777 is outside 0.1 to 500000 (setting group 2)" in setting["message"]
    assert "-777" in "".join(text.splitlines()[setting["line"] - 1 :][:4])
    assert "Oops" in text.splitlines()[dangling["line"] - 1]


def test_settings_that_fit_only_in_the_active_group(tmp_path):
    station = build(tmp_path, {"PTOC1": {"StrVal": 400, "OpDlTmms": 20}}, groups=2)
    station.ieds["R"].node("PROT/PTOC1").values["TmACrv.setCharact"][2] = 9
    [problem] = survey(station).problems
    assert problem.message.endswith("needs a time multiplier (setting group 2)")


def test_a_filled_template_makes_the_node_run(tmp_path, cli):
    relay(tmp_path, maker="ABB", bound=False, StrVal=("ASG", 1.2, ""), MinOpTmms=("ING", 200))
    scd, blanks = tmp_path / "vendor.scd", tmp_path / "s.yaml"
    done = cli("check", scd, "--template", blanks)
    assert done.returncode == 0
    assert re.search(r"ID_PTOC1 +off: .*per unit", done.stdout)
    text = blanks.read_text()
    answers = {"points": "MU", "StrVal": 600, "OpQty": "phase", "TmACrv": "definite", "DirMod": "non-directional"}
    for key, value in (answers | {"ignore": "[MinOpTmms]"}).items():
        text = text.replace(f"{key}:  #", f"{key}: {value}  #", 1)
    blanks.write_text(text)
    found = survey(overlay.load(scd, blanks), ["R"]).as_json()
    assert ([node["runs"] for node in found["ieds"][0]["nodes"]], found["problems"]) == ([True], [])
    assert cli("check", scd, "--template", blanks).returncode == 2
    assert blanks.read_text() == text


def test_a_node_that_the_user_means_to_run_must_be_able_to(tmp_path):
    assert survey(relay(tmp_path, {"nodes": {"ID_PTOC1": {"StrVal": 5}}}, bound=False)).failed
    found = survey(relay(tmp_path, {"nodes": {"ID_PTOC1": {"Mode": "off"}}}), ["R"])
    assert not found.failed
    assert found.as_json()["ieds"][0]["nodes"][0]["lacks"] == ["its mode is off"]
