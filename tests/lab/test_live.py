import csv
import subprocess
import sys

import pytest

from ied import bay
from ied.errors import InputError
from tests.lab.yard import SWEEP, write_plan
from tests.programs import VETH, require

# The faults last, so that a relay that a busy machine has held up still trips.
PLAN = """
rest: 2.5
cases:
  - name: On the wire
    duration: 1.5
    sweep: {line: [LT3, LT1]}
    events: [{kind: fault, type: BC, on: $line, km: 60, at: 0.1}]
    expect:
      - {signal: LINE_A/PTRC1.Tr, poles: ABC, not_before_ms: 5, when: line == 'LT3'}
      - {breaker: CB_A, open: ABC, when: line == 'LT3'}
      - {signal: LINE_A/PTRC1.Tr, rises: false, when: line == 'LT1'}
      - {breaker: CB_A, closed: ABC, when: line == 'LT1'}
"""
SCRIPT = """
ip link set lo up; ip link add set type veth peer name relay; ip link set set up; ip link set relay up
"$0" -m ied run bay.scd --ied LINE_A --interface relay --max-lag 1000 > relay.log 2>&1 &
trap "kill $!; wait" EXIT
until grep -q ready relay.log; do kill -0 $! || exit 3; sleep 0.1; done
"$0" -m ied test plan.yaml --interface set --csv out.csv
"""


def test_a_plan_over_veth_against_a_separate_relay(tmp_path):
    require(VETH)
    write_plan(tmp_path, PLAN)
    bay.write(tmp_path / "bay.yaml", tmp_path / "bay.scd")
    command = ["unshare", "-rn", "sh", "-ec", SCRIPT, sys.executable]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=280)
    assert done.returncode == 0, done.stdout + done.stderr + (tmp_path / "relay.log").read_text()
    with open(tmp_path / "out.csv", encoding="utf-8-sig") as file:
        assert [row["verdict"] for row in csv.DictReader(file)] == ["passed", "passed"]
    assert "CSWI1.Pos open" in (tmp_path / "relay.log").read_text()


def test_a_silent_relay_does_not_pass_for_one_that_held_back(plan, monkeypatch, tmp_path):
    monkeypatch.setenv("SOFTBAY_BUS", str(tmp_path))
    result = plan("rest: 0.2" + SWEEP, live=True).run(only=["zone-1.3"])
    assert "no message received" in str(result.failed[0].failures[0])
    assert "--live" in result.rerun(result.failed[0])


def test_a_deaf_relay_does_not_pass_for_one_that_held_back(plan, monkeypatch, tmp_path, free_port):
    monkeypatch.setenv("SOFTBAY_BUS", str(tmp_path))
    loaded = plan("rest: 1.5" + SWEEP.replace("[AG, BC], km: [20, 60, 140]", "[AG], km: [20, 140]"), live=True)
    bay.write(tmp_path / "bay.yaml", scd := tmp_path / "deaf.scd")
    scd.write_text(scd.read_text().replace('smvID="MU_A"', 'smvID="OTHER"'))
    command = [sys.executable, "-m", "ied", "run", scd, "--ied", "LINE_A", "--mms", str(free_port())]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=tmp_path) as relay:
        try:
            assert any("ready" in line for line in relay.stdout)
            held, alone = loaded.run().outcomes[1], loaded.run(only=["zone-1.2"]).outcomes[0]
        finally:
            relay.terminate()
    assert "a sign that it hears the samples" in str(held.failures[-1])
    assert "nothing in this run shows that LINE_A heard" in alone.notes[-1]


def test_a_fault_at_zero_waits_for_the_end_of_the_rest(plan):
    loaded = plan(SWEEP.replace(", at: 0.2", ""), live=True)
    assert [event.at for event in loaded._rig.source(loaded.cases[0], lead=3)[1]] == [3]


def test_what_cannot_be_seen_on_the_wire_is_refused(plan):
    with pytest.raises(InputError, match="does not publish PROT/PDIS1.Op"):
        plan(SWEEP.replace("PTRC1.Tr", "PDIS1.Op"), live=True)
