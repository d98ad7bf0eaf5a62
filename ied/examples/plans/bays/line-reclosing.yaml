# The 230 kV line with what line-230kv leaves out: bus VTs for three-pole reclosing, a line disconnector with
# stub-bus protection, an overload alarm, and a blocking scheme. LINE_A leads and LINE_B follows.
# The short heartbeat stops the blocking scheme 110 ms after its channel falls silent.
version: 1
frequency: 60

units: {MU_A: , MU_B: , MU_BUS2: , MU_BUS3: }

shared:
  zone: &zone
    LinAng: 82.13
    TrqAng: 60
    K0Fact: 0.3268
    K0FactAng: -5.28
    PhStr: 200
    GndStr: 120
    inputs: {Blk: LopGAPC1.Alm}
  line_end: &line_end
    PDIS1: {<<: *zone, PoRch: 82.12, OpDlTmms: 0}
    PDIS2: {<<: *zone, PoRch: 123.17, OpDlTmms: 400}
    PDIS3: {<<: *zone, PoRch: 51.32, OpDlTmms: 0, DirMod: reverse, PhStr: 140, GndStr: 80}
    LopGAPC1: {function: loss-of-potential, LivVal: 93000, BlkValA: 20, inputs: {Inh: PTRC1.Tr}}
    ZLIN1: {function: line-ratings, NomPPV: 230000, CTARtg: 800, MaxLodA: 640, ChaA: 49, MinFltA: 650, StdResV: 2000}
    RFLO1: {LinLenKm: 150, Z1Mag: 102.64, Z1Ang: 82.13, Z0Mag: 203.06, Z0Ang: 79.52, inputs: {Tr: PTRC1.Tr}}
  scheme: &scheme {Fwd: PDIS2.Str, Rev: PDIS3.Str, Key: PDIS1.Op, Unsure: LopGAPC1.Alm}
  check: &check
    DifV: 20000
    DifAng: 35
    DifHz: 0.2
    LivLinVal: 106000
    LivBusVal: 106000
    DeaLinVal: 40000
    DeaBusVal: 40000
    inputs: {Blk: LopGAPC1.Alm}
  reclosing: &reclosing {Rec1Tmms: 0, Rec3Tmms: 3000, RclTmms: 10000, MaxTmms: 1000}

ieds:
  LINE_A:
    points: [MU_A]
    heartbeat_ms: 20
    nodes:
      <<: *line_end
      PSCH1: {SchTyp: blocking, inputs: {<<: *scheme, Rx: LINE_B/PROT/PSCH1.TxBlk}}
      PIOC1: {function: stub-bus, StrVal: 960, inputs: {Pos: DS_A/CTRL/XSWI1.Pos}}
      PTOC1: {desc: "Overload alarm, as for a centre breaker", StrVal: 600, OpDlTmms: 1000}
      PTRC1: {inputs: {Op: [PDIS1.Op, PDIS2.Op, PSCH1.Op, PIOC1.Op]}}
      RSYN1: {<<: *check, LivDeaMod: dead-line, points: [MU_A, MU_BUS2]}
      RREC1: {<<: *reclosing, inputs: {Tr: PTRC1.Tr, Rel: RSYN1.Rel, Blk: [PDIS2.Op, PIOC1.Op], Pos: CB_A/CTRL/XCBR1.Pos}}
  LINE_B:
    points: [MU_B]
    heartbeat_ms: 20
    nodes:
      <<: *line_end
      PSCH1: {SchTyp: blocking, inputs: {<<: *scheme, Rx: LINE_A/PROT/PSCH1.TxBlk}}
      PTRC1: {inputs: {Op: [PDIS1.Op, PDIS2.Op, PSCH1.Op]}}
      RSYN1: {<<: *check, points: [MU_B, MU_BUS3]}
      RREC1: {<<: *reclosing, inputs: {Tr: PTRC1.Tr, Rel: RSYN1.Rel, Blk: PDIS2.Op, Pos: CB_B/CTRL/XCBR1.Pos}}
  CB_A:
    device: CTRL
    nodes:
      XCBR1: {inputs: {Tr: LINE_A/PROT/PTRC1.Tr, Cls: LINE_A/PROT/RREC1.OpCls}}
  CB_B:
    device: CTRL
    nodes:
      XCBR1: {inputs: {Tr: LINE_B/PROT/PTRC1.Tr, Cls: LINE_B/PROT/RREC1.OpCls}}
  DS_A:
    device: CTRL
    nodes:
      XSWI1:
