import csv
import re
import shlex
from xml.etree import ElementTree

import pytest

from ied import bay, examples, records
from ied.device.replay import replay
from ied.device.wiring import wire
from ied.errors import InputError
from ied.lab.plans import Plan
from tests.lab.yard import FAULT, SWEEP, write_plan


@pytest.mark.parametrize(
    ("expectation", "found"),
    [
        ("signal: LINE_A/PTRC1.Tr, within_ms: 5", "a rise at 1"),
        ("signal: LINE_A/PTRC1.Tr, between_ms: [30, 60]", "a rise at 1"),
        ("signal: LINE_A/PTRC1.Tr, not_before_ms: 30", "a rise at 1"),
        ("signal: LINE_A/PTRC1.Tr, rises: false", "a rise at 1"),
        ("signal: LINE_A/PTRC1.Tr, rises: true, until_ms: 5", "none"),
        ("signal: LINE_A/PTRC1.Tr, rises: true, after: 0.25", "none"),
        ("signal: LINE_A/PTRC1.Tr, poles: B", "A"),
        ("signal: LINE_B/PTRC1.Tr, poles: A", "ABC"),
        ("signal: LINE_A/PTRC1.Tr, count: 2", "1"),
        ("signal: LINE_A/PTRC1.Tr, final: true, at: 0.1", "False"),
        ("signal: LINE_A/PTRC1.Tr, rises: false, after: LINE_A/PTOC1.Op", "that never rose"),
        ("signal: LINE_A/PTOC1.Op, rises: true", "none"),
        ("signal: LINE_A/MMXU1.Hz, value: 50, percent: 1, at: 0.19", ""),
        ("signal: CB_A/XCBR1.PosA, final: closed", "open"),
        ("breaker: CB_A, open: ABC", "A open"),
        ("breaker: CB_B, closed: ABC", "no pole"),
        ("measure: voltage, on: MU_A, at: 0.19, max: 100000", "1.3"),
    ],
)
def test_each_expectation_can_fail(case, expectation, found):
    (failure,) = case("duration: 0.3", FAULT, f"expect: [{{{expectation}}}]").failures
    assert failure.found.startswith(found)


def test_a_trip_before_its_time_a_refused_control_and_a_fault_that_never_strikes_fail(case):
    expect = "expect: [{signal: LINE_A/PTRC1.Tr, within_ms: 40}]"
    assert "at -" in case("duration: 0.3", "zero: 0.25", FAULT, expect).failures[0].found
    control = "commands: [{at: 0.1, control: LINE_A/CSWI1.Pos, value: close}]"
    assert "position-reached" in case("duration: 0.3", FAULT, control, expect).failures[0].found
    late = "events: [{kind: fault, type: AG, on: bus1, at: 0.2999, angle: 180}]"
    assert "ended first" in case("duration: 0.3", late, "expect: [{breaker: CB_A, closed: ABC}]").failures[0].found


NEVER = "expect: [{signal: LINE_A/PTRC1.Tr, rises: false}]"


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([FAULT], r":3: cases: this plan checks nothing"),
        (["expect: [{signal: LINE_A/PTRC1.Tr}]"], r":6: cases.0.expect.0: this checks nothing"),
        (["expect: [{signal: LINE_A/PTRC1.Trip, rises: false}]"], r":6: .*signal: .*did you mean Tr\?"),
        (["expect: [{signal: LINE_A/PDIS7.Op, rises: false}]"], r":6: .*did you mean PDIS1\?"),
        (["expect: [{signal: LINE_C/PDIS1.Op, rises: false}]"], r":6: .*not an IED"),
        (["expect: [{signal: MU_A/LLN0.Beh, final: 1}]"], r":6: .*does not run here"),
        (["expect: [{signal: CB_A/XCBR1.Pos, rises: false}]"], r":6: .*'becomes'"),
        (["expect: [{signal: CB_A/XCBR1.Pos, becomes: opened, rises: false}]"], r":6: .*did you mean open\?"),
        (["expect: [{signal: CB_A/XCBR1.Pos, becomes: true, rises: false}]"], r":6: .*never True"),
        (["expect: [{signal: LINE_A/PTRC1.Tr, whithin_ms: 5}]"], r":6: .*did you mean within_ms\?"),
        (["expect: [{signal: LINE_A/PTRC1.Tr, rises: false, after: 40}]"], r":6: .*has ended"),
        (["expect: [{signal: LINE_A/PTRC1.Tr, rises: false, until_ms: -1}]"], r":6: .*until_ms"),
        (["expect: [{breaker: CB_A, open: A, within_ms: 5}]"], r":6: .*does not go with 'breaker'"),
        (["expect: [{breaker: CB_A, open: A, when: 1 > 2}]"], r":6: .*true in no case"),
        (["expect: [{breaker: CB_A, open: A, when: type == AG}]", "sweep: {type: [AG]}"], r":6: .*needs quotes"),
        (["expect: [{breaker: CB_A, open: = ().__class__}]"], r":6: .*not allowed"),
        (["let: {x: = 9 ** 9 ** 9}", NEVER], r":6: cases.0.let.x"),
        (["sweep: {km: [10, 200]}", FAULT.replace("60", "$km"), NEVER], r":7: .*150 km long \(case one.2 \(km=200"),
        (["sweep: {km: [10]}", FAULT.replace("60", "$kms"), NEVER], r":7: .*did you mean km\?"),
        (["sweep: {km: {from: 0, to: 1, step: 1e-9}}", NEVER], r"limit of 100000 cases"),
        ([FAULT.replace("0.2", "200"), NEVER], r":6: .*the case ends at 0.3 s"),
        ([FAULT.replace("AG", "AX"), NEVER], r":6: cases.0.events.0.type"),
        (["changes: {sources.S3.angle: 5}", NEVER], r":6: .*sources.S3"),
        (["settings: {LINE_A/PDIS1: {PoRch: -5}}", NEVER], r":6: .*PoRch: -5 is outside"),
        (["settings: {LINE_A/PDIS1: {Reach: 5}}", NEVER], r":6: .*not a setting"),
        (["settings: {LINE_A/PDIS1: {Shape: quadrilateral}}", NEVER], r":6: .*resistive reach"),
        (["impairments: [{kind: stop, on: MU_A, to: LINE_B}]", NEVER], r":6: .*not a subscriber"),
        (["states: [{duration: 1, set: {MU_B I: 5}}]", "expect: [{signal: LINE_A/PDIS1.Op, rises: false}]"], "feeds"),
    ],
)
def test_a_mistake_is_named_by_line_and_key(case, lines, message):
    with pytest.raises(InputError, match=message):
        case("duration: 0.3", *lines)


def test_a_plan_may_add_nodes_by_its_settings(plan):
    settings = "settings: {ieds: {LINE_A: {nodes: {PROT/PIOC1: {function: instantaneous-overcurrent, StrVal: 500}}}}}"
    text = (
        f"{settings}\ncases: [{{name: one, duration: 0.3, {FAULT}, expect: [{{signal: LINE_A/PIOC1.Op, poles: A}}]}}]"
    )
    assert plan(text).run().outcomes[0].verdict == "passed"
    with pytest.raises(InputError, match=r"plan.yaml:3: .*StrVal"):
        plan(text.replace("500", "-1"))


def test_draws_follow_the_seed_and_common_parts_join_each_case(plan):
    text = """
    seed: {}
    common: {{duration: 0.3, let: {{rf: 1, far: = km > 75}}, expect: [{{breaker: CB_A, open: A, when: far}}]}}
    cases:
      - {{name: drawn, count: 30, rows: [{{}}, {{rf: 9}}], draw: {{km: {{from: 10, to: 140}}, type: [AG, BC]}}}}
    """
    first, again, other = ([dict(case.names) for case in plan(text.format(seed)).cases] for seed in (1, 1, 2))
    assert first == again != other
    assert [names["rf"] for names in first] == [1] * 30 + [9] * 30
    assert all(10 <= names["km"] <= 140 for names in first)
    assert all(len(case.body.expect) == (case.names["km"] > 75) for case in plan(text.format(1)).cases)


@pytest.mark.parametrize(
    ("limits", "passed"),
    [("percent: 60, mean_ms: 25, max_ms: 30", True), ("mean_ms: 25", False), ("percent: 60, max_ms: 5", False)],
)
def test_statistics_have_limits(plan, limits, passed):
    result = plan(SWEEP + f"statistics: [{{signals: LINE_A/PDIS1.Op, by: type, {limits}}}]").run(jobs=1)
    assert [row.cells[1:3] for row in result.tables[0].rows] == [
        ["type=AG", "2 of 3"],
        ["type=BC", "2 of 3"],
        ["all", "4 of 6"],
    ]
    assert (result.failed, result.passed) == ([], passed)
    if not passed:
        with pytest.raises(AssertionError, match="LINE_A/PDIS1.Op"):
            result.check()


def test_reports_and_the_rerun_of_a_failure(cli, tmp_path):
    text = SWEEP.replace("Zone 1", "'<b>[/x] $ Zone'").replace("km: [20, 60, 140]", "km: [20, 99, 140], x: ['@A1']")
    path = write_plan(tmp_path, text.replace("40, poles", "= 40 if km < 50 else 2, poles"))
    done = cli("test", path, "--junit", "r.xml", "--csv", "r.csv", "--html", "r.html", "--jobs", 2, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (1, "")
    assert "4 passed, 2 failed" in done.stdout

    suite = ElementTree.parse(tmp_path / "r.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("6", "2")
    with open(tmp_path / "r.csv", encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [(row["verdict"], row["x"]) for row in rows[:2]] == [("passed", "'@A1"), ("failed", "'@A1")]
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;[/x]" in page
    assert re.findall(r'(?:src|href)="(\w+):', page) == ["data", "data"]

    again = cli(*shlex.split(re.search("rerun: ied (.*)", done.stdout)[1]), cwd=tmp_path)
    assert again.returncode == 1
    record = records.read(next((tmp_path / "records").glob("*.cfg")))
    recorded = record.times[next(d for d in record.digital if d.name == "LINE_A PROT/PTRC1.Tr.general").values.argmax()]
    steps = replay(wire(bay.build(tmp_path / "bay.yaml"), ["LINE_A"]), record).steps
    replayed = next(step.t_ms for step in steps if step.ref == "PROT/PTRC1.Tr.general")
    assert 1000 * recorded == pytest.approx(200 + float(rows[1]["LINE_A/PTRC1.Tr ms"]), abs=0.3)
    assert replayed == pytest.approx(1000 * recorded, abs=0.3)


def test_a_report_does_not_replace_the_plan(cli, tmp_path):
    path = write_plan(tmp_path, SWEEP)
    done = cli("test", path, "--csv", path)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert path.read_text().endswith(SWEEP)


@pytest.mark.parametrize("path", sorted((examples.FOLDER / "plans").glob("*.yaml")), ids=lambda path: path.stem)
def test_every_shipped_plan_loads(path):
    assert Plan(path).cases


@pytest.mark.parametrize(
    ("name", "stride"),
    [("cape-230kv", 1), ("closed-loop", 3), ("type-test-overcurrent", 7), ("type-test-distance", 11)],
)
def test_shipped_plans_pass(name, stride):
    plan = Plan(name)
    plan.run(only=[case.id for case in plan.cases[::stride]], jobs=1).check()
