import json
from pathlib import Path

import pytest

import ied.examples
from ied import bay
from ied.audit import audit
from ied.device.overlay import load
from ied.errors import InputError

EXAMPLES = Path(ied.examples.__file__).parent
LINE, SWING, REACTOR = (f"bays/{name}.yaml" for name in ("line-230kv", "swing-525kv", "reactor"))
RECLOSING = "plans/bays/line-reclosing.yaml"


def changed(tmp_path, name, old, new):
    text = (EXAMPLES / name).read_text("utf-8")
    assert old in text
    (tmp_path / "bay.yaml").write_text(text.replace(old, new), "utf-8")
    return tmp_path / "bay.yaml"


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.scd")), ids=lambda path: path.stem)
def test_the_examples_pass(path):
    assert audit(load(path), "ons") == []


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        (
            LINE,
            "PoRch: 82.12",
            "PoRch: [82, 95]",
            "95 Ω; expected 71.85 to 92.38 Ω (zone 1: 70 to 90 % of the line) (setting group 2)",
        ),
        (LINE, "StdResV: 2000", "StdResV: 2000, SerCapX: 40", "expected at most 31.32 Ω"),
        (LINE, "StdResV: 2000", "StdResV: 2000, SerCapX: 40, GapV: 325269", "expected 21.92 to 28.19 Ω"),
        (LINE, "PoRch: 123.17", "PoRch: 110", "expected at least 123.2 Ω"),
        (LINE, "OpDlTmms: 400", "OpDlTmms: 300", "300 ms; expected 400 to 600 ms"),
        (LINE, "MaxLodA: 640", "MaxLodA: 1500", "(clear of load)"),
        (LINE, "PoRch: 51.32", "PoRch: 20", "expected at least 26.69 Ω"),
        (LINE, "reverse, StrVal: 80", "reverse, StrVal: 130", "more sensitive than LINE_B/PROT/PTOC1"),
        (LINE, "CTARtg: 800", "CTARtg: 2000", "expected 200 to 400 A"),
        (LINE, "OpQty: negative", "OpQty: phase", "phase directional"),
        (LINE, "PTOC2.Str, ", "", "no reverse 67N"),
        (LINE, "SchTyp: pott", "SchTyp: pott, WeiTmms: 10", "expected 33.33 to 50 ms"),
        (LINE, "SchTyp: pott", "SchTyp: pott, RvTmms: 0", "transient blocking"),
        (LINE, "WeiPPV: 172500", "WeiPPV: 100000", "expected 161000 to 184000 V"),
        (LINE, "StrVal: 300", "StrVal: 30", "expected 49 to 650 A"),
        (LINE, "[LopGAPC1.Alm, PoleGAPC1.OpnPole]}", "[]}", "loss of potential does not block"),
        (LINE, "Blk: not LopGAPC1.Alm", "Blk: []", "trips on overload"),
        (LINE, "AllPhs: true", "AllPhs: false", "all three phases"),
        (LINE, "Rec3Tmms: 0", "Rec3Tmms: 5000", "unchecked"),
        (LINE, "FailTmms: 250", "FailTmms: 500", "expected 200 to 300 ms"),
        (LINE, "StrPos: [PTOV1.Op, ", "StrPos: [", "PTOV1 trips without current"),
        (RECLOSING, "Rec3Tmms: 3000", "Rec3Tmms: 500", "expected 3000 to 10000 ms"),
        (RECLOSING, "StrVal: 960", "StrVal: 500", "stub bus"),
        (SWING, "Op: [PDIS1.Op]", "Op: [PDIS2.Op]", "expected a zone 1"),
        (SWING, "OpDlTmms: 400", "OpDlTmms: 0", "expected a zone 2"),
        (SWING, "SwgReact: 146", "SwgReact: 120", "encloses PROT/PDIS2"),
        (SWING, "MaxLodA: 2000", "MaxLodA: 2600", "outer zone"),
        (REACTOR, "StrVal: 150", "StrVal: 130", "expected at least 146.1 A"),
    ],
)
def test_a_breach_gives_the_value_and_the_range(tmp_path, name, old, new, said):
    problems = audit(bay.build(changed(tmp_path, name, old, new)), "ons")
    assert any(said in problem.message and problem.severity == "error" for problem in problems), problems


def test_a_missing_fact_is_named(tmp_path):
    problems = audit(bay.build(changed(tmp_path, LINE, "CTARtg: 800, ", "")), "ons")
    assert {(p.severity, p.message.partition("give ")[2][:6]) for p in problems} == {("warning", "CTARtg")}


def test_a_main_protection_is_told_what_it_lacks():
    problems = audit(bay.build(EXAMPLES / RECLOSING), "ons")
    assert [p.severity for p in problems if "lacks forward 67N, switch onto fault" in p.message] == ["warning"] * 2


def test_unknown_rules():
    with pytest.raises(InputError, match="ons"):
        audit(load(EXAMPLES / "swing-525kv.scd"), "nerc")


def test_the_command_points_at_the_value(cli, tmp_path):
    bay.write(changed(tmp_path, SWING, "PoRch: 88.44", "PoRch: 105"), scd := tmp_path / "bay.scd")
    done = cli("check", scd, "--rules", "ons", "--json")
    [problem] = json.loads(done.stdout)["problems"]
    assert done.returncode == 1 and "105" in scd.read_text("utf-8").splitlines()[problem["line"]]  # under its DAI
