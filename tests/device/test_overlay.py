import pickle
import re

import numpy as np
import pytest

import scl
from ied.device import overlay
from ied.device.wiring import wire
from ied.errors import InputError
from ied.lab.plans import Plan
from tests.device.own import OWN
from tests.device.vendor import relay
from tests.signals import VOLTS, build, play, sequence, waves

NODES = {"PTOC1": {"StrVal": 1000, "OpDlTmms": 20}, "MMXU1": None, "GGIO1": {"data": {"Ind1": "SPS"}}}
PLAN = """\
scl: bay.yaml
settings: {ieds: {R: {nodes: {PIOC1: {function: "mine.py:Mine", Level: 500}}}}}
cases:
  - name: Steps
    sweep: {amperes: [200, 400, 600, 800]}
    states:
      - {duration: 0.15, set: {MU I: 100}}
      - {duration: 0.1, set: {MU I: $amperes}}
    expect:
      - {signal: R/PIOC1.Op, rises: = amperes > 500}
"""
STEP = sequence((100, VOLTS, 0.15), (700, VOLTS, 0.1))


@pytest.fixture
def laid(tmp_path):
    (scd := tmp_path / "bay.scd").write_text(scl.dumps(build(tmp_path, NODES, groups=2)))

    def lay(text):
        (tmp_path / "s.yaml").write_text(f"ieds:\n  R:\n    {text}\n")
        return overlay.load(scd, tmp_path / "s.yaml")

    return lay


def test_settings_inputs_and_new_nodes(laid):
    assert not play(laid("nodes:"), STEP).rises("Op.general")
    station = laid("nodes: {PTOC1: {StrVal: [500, 900]}, PTRC1: {function: trip, inputs: {Op: PTOC1.Op}}}")
    assert play(station, STEP).rises("PTRC1.Tr.general")
    assert station.ieds["R"].node("PROT/PTOC1").value("StrVal.setMag.f", 2) == 900
    assert station.ieds["R"].node("PROT/PTRC1").value("TrPlsTmms.setVal", 1) == 150
    for blocked, initial in (("GGIO1.Ind1", "true"), ("not GGIO1.Ind1", "false")):
        station = laid(f"nodes: {{PTOC1: {{StrVal: 500, inputs: {{Blk: {blocked}}}}}, GGIO1: {{Ind1: {initial}}}}}")
        assert not play(station, STEP).rises("Op.general")


@pytest.mark.parametrize(
    ("point", "amperes", "degrees", "volts"),
    [
        ("MU", 100, 0, 1000),
        ("OTHER#2", 300, 0, 3000),
        ({"I": "OTHER", "V": "MU"}, 200, 0, 1000),
        ({"I": "-OTHER#2", "V": "MU"}, 300, 180, 1000),
        ({"I": "MU", "IA": "OTHER#2 IB", "V": "MU"}, 300, -120, 1000),
        ({"I": "MU", "IA": "-OTHER 3", "V": "MU"}, 200, -60, 1000),
    ],
)
def test_points(tmp_path, point, amperes, degrees, volts):
    station = relay(tmp_path, {"nodes": {"MMXU1": {"function": "measurement", "points": [point]}}})
    first, *others = (waves(100 * k, 1000 * k, 0.6, hertz=50, rate=4000) for k in (1, 2, 3))
    samples = {"MU": first, "OTHER": np.hstack(others)} if point != "MU" else first
    values = play(station, samples).bench.host.devices["R"].store.values
    current, voltage = (
        values[f"P/MMXU1.{name}.phsA.cVal.mag.f"] * np.exp(1j * np.radians(values[f"P/MMXU1.{name}.phsA.cVal.ang.f"]))
        for name in ("A", "PhV")
    )
    assert abs(voltage) == pytest.approx(volts, rel=0.01)
    assert current / voltage * volts == pytest.approx(amperes * np.exp(1j * np.radians(degrees)), rel=0.01)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("nodes: {PTOC2: {StrVal: 1}}", "nodes.PTOC2: R has no such node"),
        ("nodes: {PTOC1: {StrVl: 1}}", "PTOC1.StrVl: unknown setting; did you mean StrVal"),
        ("nodes: {PTOC1: {StrVal: -1}}", "PTOC1.StrVal: -1 is outside"),
        ("nodes: {PTOC1: {StrVal: [1, 2, 3]}}", "3 values for 2 setting group"),
        ("nodes: {PTOC1: {TmACrv: [definite, iec-very]}}", "needs a time multiplier (setting group 2)"),
        ("nodes: {PTOC1: {function: distance}}", "function: distance runs on a PDIS"),
        ("nodes: {PTOC1: {inputs: {Blk: GGIO1.Ind2}}}", "inputs.Blk.0: R/PROT/GGIO1.Ind2 does not exist"),
        ("nodes: {PTOC1: {inputs: {Block: GGIO1.Ind1}}}", "unknown input"),
        ("nodes: {PTOC1: {points: [MU, MU]}}", "takes 1 measuring point"),
        ("nodes: {PTOC1: {}, PROT/PTOC1: {}}", "given twice"),
        ("nodes: {GGIO1: {Ind1: 7}}", "GGIO1.Ind1: '7' will not do"),
        ("points: [MV]", "points.0: no merging unit or svID MV"),
        ("points: [MU#2]", "MU has no such channel"),
        ("points: [{IX: MU}]", "unknown channel"),
        ("points: [{IA: MU VA}]", "points.0.IA: MU VA is a voltage"),
        ("drive: {PROT/GGIO1.Ind1: MMXU1.Hz}", "it is BOOLEAN"),
        ("drive: {PROT/GGIO1.Mod: GGIO1.Beh}", "no mode"),
    ],
)
def test_a_mistake_is_named_by_file_line_and_key(laid, text, message):
    with pytest.raises(InputError, match=rf"s\.yaml:3: ieds\.R\..*{re.escape(message)}"):
        laid(text)


def test_a_users_element_runs_and_survives_pickling(laid, tmp_path):
    (tmp_path / "mine.py").write_text(OWN)
    station = pickle.loads(pickle.dumps(laid("nodes: {PIOC1: {function: 'mine.py:Mine', Level: 500}}")))
    [rise] = play(station, STEP).rises("PIOC1.Op.general")
    assert 150 < rise < 170


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("class Mine(Element):", "class Mine(Element)", "mine.py:5: SyntaxError"),
        ("class Mine", "class Mien", "has no Element Mine"),
        ("(CURRENTS,)", "(CURRENT,)", "mine.py:9: NameError"),
        ("(OPERATE,)", "(OPERATE)", "a single one needs a comma"),
        ("s.Level", "s.Levl", "mine.py: the kernel reads 'Levl', which is no setting"),
        ("size(p.i[0])", "sise(p.i[0])", "mine.py: TypingError: .*sise"),
        ("size(p.i[0])", "p.i[0]", "mine.py:13: TypingError"),
        ("def logic(self):", "def prepare(self):\n        1 / 0", "mine.py:16: ZeroDivisionError"),
        ('"PIOC"', '"PTOC"', "it runs on a PTOC"),
    ],
)
def test_a_mistake_in_a_users_element_is_one_line(laid, tmp_path, old, new, message):
    (tmp_path / "mine.py").write_text(OWN.replace(old, new))
    with pytest.raises(InputError, match=rf"s\.yaml:3: .*function: .*{message}") as caught:
        laid("nodes: {PIOC1: {function: 'mine.py:Mine', Level: 500}}")
    assert "\n" not in str(caught.value)


def test_a_users_element_runs_in_a_plans_workers(tmp_path):
    build(tmp_path, NODES)
    (tmp_path / "mine.py").write_text(OWN)
    (tmp_path / "plan.yaml").write_text(PLAN)
    result = Plan(tmp_path / "plan.yaml").run(jobs=2)
    result.check()
    assert len(result.outcomes) == 4


def test_code_named_in_an_scl_file_never_runs(laid, tmp_path):
    (code := tmp_path / "mine.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w').close()\n{OWN}")
    station = laid("nodes: {PTOC1: {function: none}}")
    station.ieds["R"].node("PROT/PTOC1").values["Func.setVal"] = {0: f"{code}:Mine"}
    (tmp_path / "bay.scd").write_text(scl.dumps(station))
    [wiring] = wire(laid("nodes: {PTOC1: {StrVal: 5}}"), ["R"])
    assert "code runs only if a --settings file names it" in wiring.remarks()[0]
    assert not (tmp_path / "ran").exists()
