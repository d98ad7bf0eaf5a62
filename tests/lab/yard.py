"""A small bay for the 230 kV network: a distance relay and a breaker at each end, and no scheme between them."""

import textwrap

BAY = """
frequency: 60
units: {MU_A: , MU_B: }
shared:
  - &zone {PoRch: 82.12, LinAng: 82.13, K0Fact: 0.3268, K0FactAng: -5.28, PhStr: 200, GndStr: 120, OpDlTmms: 0}
ieds:
  LINE_A:
    points: [MU_A]
    groups: 2
    nodes:
      PDIS1: *zone
      PTOC1: {StrVal: 5000, OpDlTmms: 100}
      PTRC1: {TrMod: [one-or-three, three-pole], inputs: {Op: PDIS1.Op}}
      MMXU1:
      CILO1: {inputs: {BlkCls: PTRC1.Tr, ClsIfCls: CB_B/PROT/XCBR1.Pos}}
      CSWI1: {inputs: {Pos: CB_A/PROT/XCBR1.Pos, EnaCls: CILO1.EnaCls}}
  LINE_B:
    points: [MU_B]
    nodes:
      PDIS1: *zone
      PTRC1: {inputs: {Op: PDIS1.Op}}
  CB_A:
    nodes:
      XCBR1: {inputs: {Tr: LINE_A/PROT/PTRC1.Tr, Opn: LINE_A/PROT/CSWI1.OpOpn, Cls: LINE_A/PROT/CSWI1.OpCls}}
  CB_B:
    nodes:
      XCBR1: {inputs: {Tr: LINE_B/PROT/PTRC1.Tr}}
"""
HEAD = "scl: bay.yaml\nnetwork: line-230kv\n"
FAULT = "events: [{kind: fault, type: AG, on: LT3, km: 60, at: 0.2}]"
SWEEP = """
cases:
  - name: Zone 1
    duration: 0.3
    sweep: {type: [AG, BC], km: [20, 60, 140]}
    events: [{kind: fault, type: $type, on: LT3, km: $km, at: 0.2}]
    expect:
      - {signal: LINE_A/PTRC1.Tr, within_ms: 40, poles: = poles(type), when: km < 100}
      - {signal: LINE_A/PTRC1.Tr, rises: false, when: km > 100}
"""


def write_plan(folder, text):
    (folder / "bay.yaml").write_text(BAY)
    (folder / "plan.yaml").write_text(HEAD + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return folder / "plan.yaml"
