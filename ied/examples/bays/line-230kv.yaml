# Both ends of a 150 km, 230 kV line. Z1 is 102.64 ohms at 82.13°, and the load is about 140 A.
# Setting group 1 trips one or three poles; group 2 always trips three.
# The bays have no bus VTs, so only one-pole trips reclose; line-reclosing shows three-pole reclosing.
version: 1
frequency: 60

units:
  MU_A: {desc: Line at bus 2}
  MU_B: {desc: Line at bus 3}

shared:
  zone: &zone
    LinAng: 82.13
    TrqAng: 60
    K0Fact: 0.3268
    K0FactAng: -5.28
    PhStr: 200
    GndStr: 120
    inputs: {Blk: [LopGAPC1.Alm, RPSB1.BlkZn]}

  # CmpImp is half the line: Z0 is 203 ohms at 79.5°.
  earth: &earth
    OpQty: residual
    ChrAng: 79
    CmpImp: 101
    OpDlTmms: 0
    inputs: &polarised {Blk: [LopGAPC1.Alm, PoleGAPC1.OpnPole]}
  negative: &negative {OpQty: negative, ChrAng: 82, CmpImp: 51, OpDlTmms: 0, inputs: *polarised}

  line_end: &line_end
    PDIS1: {<<: *zone, desc: "Zone 1, 80 %", PoRch: 82.12, OpDlTmms: 0}
    PDIS2: {<<: *zone, desc: "Zone 2, 120 %", PoRch: 123.17, OpDlTmms: 400}
    # Reaches well past the far zone 2's overreach of 20.5 ohms, and starts on less current. It does not trip.
    PDIS3:
      <<: *zone
      desc: Zone 3, reverse, 50 %
      DirMod: reverse
      PoRch: 51.32
      OpDlTmms: 0
      PhStr: 140
      GndStr: 80
      inputs: {Blk: LopGAPC1.Alm}
    RPSB1:
      desc: Swing blocking; out-of-step is an alarm
      LinImp: 102.64
      LinAng: 82.13
      K0Fact: 0.3268
      K0FactAng: -5.28
      PhStr: 200
      SwgReact: 140
      RvReact: 20
      SwgRis: 100
      SwgVal: 38
      RelRch: 87
      inputs: {Blk: LopGAPC1.Alm}
    # Half as much again as the greatest through-fault current, 1160 A for a fault on bus 2.
    PIOC1: {desc: High-set overcurrent, StrVal: 1750}
    # The CTs are rated 800 A. A start of PTOC1 or PTOC3 keys the scheme, and one of PTOC2 or PTOC4 holds it.
    PTOC1: {<<: *earth, desc: "67N, forward", DirMod: forward, StrVal: 120, TmACrv: iec-normal, TmMult: 0.3, OpDlTmms: 800}
    PTOC2: {<<: *earth, desc: "67N, reverse", DirMod: reverse, StrVal: 80}
    PTOC3: {<<: *negative, desc: "67Q, forward", DirMod: forward, StrVal: 120}
    PTOC4: {<<: *negative, desc: "67Q, reverse", DirMod: reverse, StrVal: 80}
    # Where there is a second main protection, add its `not ...Alm`, so that both must have lost their voltages.
    PTOC5: {desc: Emergency overcurrent, StrVal: 700, OpDlTmms: 500, BlkInvld: true, inputs: {Blk: not LopGAPC1.Alm}}
    LopGAPC1:
      desc: Loss of potential
      function: loss-of-potential
      LivVal: 93000
      BlkValA: 20
      inputs: {Inh: [PoleGAPC1.OpnPole, PTRC1.Tr]}
    PTOV1: {desc: "Overvoltage, 120 % on any phase", StrVal: 159350, OpDlTmms: 2000}
    PTOV2: {desc: "Overvoltage, 135 % on all phases", StrVal: 179270, AllPhs: true, OpDlTmms: 0}
    PTUV1: {desc: "Undervoltage alarm, 80 %", StrVal: 106230, BlkVal: 13280, OpDlTmms: 3000}
    PTRC1:
      TrMod: [one-or-three, three-pole]
      inputs:
        Op: [PDIS1.Op, PIOC1.Op, PSCH1.Op, PSCH3.Op]
        Op3P: [PDIS2.Op, PTOC1.Op, PTOC5.Op, PTOV1.Op, PTOV2.Op, PSOF1.Op, PSCH2.Op, PoleGAPC1.Op, RREC1.Op3P]
        Prep3P: RREC1.Prep3P
        Str: [PDIS1.Str, PDIS2.Str, PIOC1.Str, PTOC1.Str, PTOC3.Str, PTOC5.Str, PTOV1.Str, PTOV2.Str]
    PTOF1: {desc: Overfrequency alarm, StrVal: 62, BlkVal: 93000, OpDlTmms: 500}
    PTUF1: {desc: Underfrequency alarm, StrVal: 58, BlkVal: 93000, OpDlTmms: 500}
    ZLIN1: {function: line-ratings, NomPPV: 230000, CTARtg: 800, MaxLodA: 640, ChaA: 49, MinFltA: 650, StdResV: 2000}
    MMXU1:
    MSQI1:
    RDRE1: {desc: Records through a reclosure, PstTmms: 1200, inputs: {Trg: [PTRC1.Tr, PTRC1.Str]}}
    CTRL/CILO1: {desc: No closing during a trip, inputs: {BlkCls: PROT/PTRC1.Tr}}

  # These are completed at each end, with its breaker and its far end.
  scheme: &scheme {desc: Permissive overreach, SchTyp: pott, WeiMod: echo-and-trip, WeiPPV: 172500, WeiResV: 40000}
  scheme_inputs: &scheme_inputs
    Fwd: [PDIS2.Str, PTOC1.Str, PTOC3.Str]
    Rev: [PDIS3.Str, PTOC2.Str, PTOC4.Str]
    Key: PDIS1.Op
    Unsure: [LopGAPC1.Alm, PoleGAPC1.OpnPole, RPSB1.BlkZn]
  transfer: &transfer {desc: Direct transfer trip, function: transfer-trip}
  # For a resistive fault near one end, which the other cannot see. An end that looks behind, or is blind, ignores it.
  underreach: &underreach {desc: Direct underreach, function: transfer-trip, BlkInvld: true}
  transferred: &transferred [RBRF1.OpEx, RBRF1.OpEnd, PSOF1.Op, PTOV1.Op, PTOV2.Op]
  onto_fault: &onto_fault {desc: Switch onto fault, StrVal: 300, SetPhV: 93000}
  discrepancy: &discrepancy {desc: Open pole and pole discrepancy, function: pole-discrepancy, OpDlTmms: 1500, BlkValA: 20}
  failure: &failure {desc: Breaker failure, DetValA: 80, TPTrTmms: 100, FailTmms: 250, EndTmms: 60, EndValA: 600}
  reclosing: &reclosing {desc: One-pole reclosing, Rec3Tmms: 0, RclTmms: 5000}
  final: &final [PDIS2.Op, PTOC1.Op, PTOC5.Op, PTOV1.Op, PTOV2.Op, PSOF1.Op, PSCH2.Op, PoleGAPC1.Op, RBRF1.OpEx]
  locator: &locator
    {LinLenKm: 150, Z1Mag: 102.64, Z1Ang: 82.13, Z0Mag: 203.06, Z0Ang: 79.52, inputs: {Tr: PTRC1.Tr, Str: PTRC1.Str}}
  poles_a: &poles_a [CB_A/CTRL/XCBR1.PosA, CB_A/CTRL/XCBR1.PosB, CB_A/CTRL/XCBR1.PosC]
  poles_b: &poles_b [CB_B/CTRL/XCBR1.PosA, CB_B/CTRL/XCBR1.PosB, CB_B/CTRL/XCBR1.PosC]

ieds:
  LINE_A:
    desc: Line protection at bus 2
    points: [MU_A]
    groups: 2
    publish: &published [PDIS1.Op, PDIS2.Str, PDIS3.Str, RBRF1.OpEx]
    nodes:
      <<: *line_end
      PSCH1:
        <<: *scheme
        inputs: {<<: *scheme_inputs, Rx: LINE_B/PROT/PSCH1.TxPrm, Pos: *poles_a}
      PSCH2: {<<: *transfer, inputs: {Key: *transferred, Rx: LINE_B/PROT/PSCH2.TxTr}}
      PSCH3: {<<: *underreach, inputs: {Key: PDIS1.Op, Blk: PDIS3.Str, Rx: LINE_B/PROT/PSCH3.TxTr}}
      PSOF1: {<<: *onto_fault, inputs: {Acc: PDIS2.Str, Pos: *poles_a}}
      PoleGAPC1: {<<: *discrepancy, inputs: {Pos: *poles_a}}
      RBRF1: {<<: *failure, inputs: {Str: PTRC1.Tr, StrPos: [PTOV1.Op, PTOV2.Op, PSCH2.Op], Pos: *poles_a}}
      RREC1: {<<: *reclosing, Rec1Tmms: 800, inputs: {Tr: PTRC1.Tr, Blk: *final, Pos: *poles_a}}
      RFLO1: {<<: *locator, FarZMag: 6.62, FarZAng: 75.1}
      CTRL/CSWI1: {inputs: {Pos: CB_A/CTRL/XCBR1.Pos, EnaOpn: CILO1.EnaOpn, EnaCls: CILO1.EnaCls}}
  LINE_B:
    desc: Line protection at bus 3
    points: [MU_B]
    groups: 2
    publish: *published
    nodes:
      <<: *line_end
      PSCH1:
        <<: *scheme
        inputs: {<<: *scheme_inputs, Rx: LINE_A/PROT/PSCH1.TxPrm, Pos: *poles_b}
      PSCH2: {<<: *transfer, inputs: {Key: *transferred, Rx: LINE_A/PROT/PSCH2.TxTr}}
      PSCH3: {<<: *underreach, inputs: {Key: PDIS1.Op, Blk: PDIS3.Str, Rx: LINE_A/PROT/PSCH3.TxTr}}
      PSOF1: {<<: *onto_fault, inputs: {Acc: PDIS2.Str, Pos: *poles_b}}
      PoleGAPC1: {<<: *discrepancy, inputs: {Pos: *poles_b}}
      RBRF1: {<<: *failure, inputs: {Str: PTRC1.Tr, StrPos: [PTOV1.Op, PTOV2.Op, PSCH2.Op], Pos: *poles_b}}
      RREC1: {<<: *reclosing, Rec1Tmms: 1000, inputs: {Tr: PTRC1.Tr, Blk: *final, Pos: *poles_b}}
      RFLO1: {<<: *locator, FarZMag: 60, FarZAng: 80.7}
      CTRL/CSWI1: {inputs: {Pos: CB_B/CTRL/XCBR1.Pos, EnaOpn: CILO1.EnaOpn, EnaCls: CILO1.EnaCls}}
  CB_A:
    desc: Breaker at bus 2
    device: CTRL
    publish: &positions [XCBR1.Pos, XCBR1.PosA, XCBR1.PosB, XCBR1.PosC]
    nodes:
      XCBR1:
        inputs:
          Tr: [LINE_A/PROT/PTRC1.Tr, LINE_A/PROT/RBRF1.OpIn]
          Opn: [LINE_A/CTRL/CSWI1.OpOpn]
          Cls: [LINE_A/CTRL/CSWI1.OpCls, LINE_A/PROT/RREC1.OpCls]
  CB_B:
    desc: Breaker at bus 3
    device: CTRL
    publish: *positions
    nodes:
      XCBR1:
        inputs:
          Tr: [LINE_B/PROT/PTRC1.Tr, LINE_B/PROT/RBRF1.OpIn]
          Opn: [LINE_B/CTRL/CSWI1.OpOpn]
          Cls: [LINE_B/CTRL/CSWI1.OpCls, LINE_B/PROT/RREC1.OpCls]
