# Distance protection of the series-compensated line of line-440kv: Z1 is 115.7 ohms at 82.8°, XC is 53.98 ohms.
# The capacitor lies just ahead of LINE_A, which sees inverted voltages, and at the far end for LINE_B.
version: 1
frequency: 60

units: {MU_A: , MU_B: }

shared:
  zone: &zone {LinAng: 82.8, K0Fact: 1.6255, K0FactAng: -67.35, PhStr: 400, GndStr: 200, SerCapX: 53.98}
  # Half of the compensated line, 62.5 ohms.
  negative: &negative {OpQty: negative, ChrAng: 80, CmpImp: 31, OpDlTmms: 0}
  line_end: &line_end
    PDIS1: {<<: *zone, desc: "Zone 1, 80 %", PoRch: 92.5, OpDlTmms: 0, LinImp: 115.7, PctVRatio: 50}
    PDIS2: {<<: *zone, desc: "Zone 2, 150 %", PoRch: 174, TrqAng: 60, OpDlTmms: 400}
    PDIS3: {<<: *zone, desc: "Zone 3, reverse", PoRch: 174, TrqAng: 60, OpDlTmms: 0, DirMod: reverse, PhStr: 250, GndStr: 130}
    PTOC1: {<<: *negative, DirMod: forward, StrVal: 150}
    PTOC2: {<<: *negative, DirMod: reverse, StrVal: 100}
    PTRC1: {inputs: {Op: [PDIS1.Op, PDIS2.Op, PSCH1.Op]}}
  scheme: &scheme {Fwd: [PDIS2.Str, PTOC1.Str], Rev: [PDIS3.Str, PTOC2.Str], Key: PDIS1.Op}

ieds:
  LINE_A:
    points: [MU_A]
    nodes:
      <<: *line_end
      PSCH1: {SchTyp: pott, inputs: {<<: *scheme, Rx: LINE_B/PROT/PSCH1.TxPrm}}
  LINE_B:
    points: [MU_B]
    nodes:
      <<: *line_end
      PSCH1: {SchTyp: pott, inputs: {<<: *scheme, Rx: LINE_A/PROT/PSCH1.TxPrm}}
  CB_A:
    device: CTRL
    nodes:
      XCBR1: {inputs: {Tr: LINE_A/PROT/PTRC1.Tr}}
  CB_B:
    device: CTRL
    nodes:
      XCBR1: {inputs: {Tr: LINE_B/PROT/PTRC1.Tr}}
