# One end of a 525 kV tie line. Z1 is 110.55 ohms at 84.29°, and the electrical centre is at its middle.
# A swing passes 247 ohms beside the line at a load angle of 30°, 115 ohms at 60°, and 66 ohms at 90°.
version: 1
frequency: 60

units:
  MU_A: {desc: Line at bus A}

shared:
  line: &line
    LinAng: 84.29
    K0Fact: 0.6667
    K0FactAng: 0
    PhStr: 200
  # At 90° the load is 86 ohms at 34°, on the edge of zone 2, so load encroachment cuts it out.
  zone: &zone
    <<: *line
    GndStr: 120
    RisLod: 75
    AngLod: 40

ieds:
  LINE_A:
    desc: Line protection at bus A
    points: [MU_A]
    publish: [RPSB1.BlkZn, RPSB1.Op]
    nodes:
      PDIS1:
        <<: *zone
        desc: Zone 1, 80 %
        PoRch: 88.44
        OpDlTmms: 0
        TopEna: true  # heavy load draws a resistive fault on the far bus into the mho
        inputs: {Blk: [RPSB1.BlkZn1, LopGAPC1.Alm]}
      PDIS2: {<<: *zone, desc: "Zone 2, 120 %", PoRch: 132.66, OpDlTmms: 400, inputs: {Blk: [RPSB1.BlkZn, LopGAPC1.Alm]}}
      RPSB1:
        <<: *line
        desc: Swing blocking; out-of-step is an alarm
        SwgMth: difference
        LinImp: 110.55
        SwgReact: 146  # the inner zone clears zone 2 by a tenth
        SwgRis: 73
        RvReact: 15
        SwgVal: 30  # the outer blinder lies at 65°
        RelRch: 94  # 85 %
        SlpRis: 5  # 171°, for OpWay: way-in
      PTRC1:
        inputs:
          Op: [PDIS1.Op]
          Op3P: [PDIS2.Op]
          Str: [PDIS1.Str, PDIS2.Str]
      LopGAPC1: {function: loss-of-potential, LivVal: 212000, BlkValA: 50, inputs: {Inh: PTRC1.Tr}}
      ZLIN1: {function: line-ratings, NomPPV: 525000, MaxLodA: 2000}
      MMXU1:
      RDRE1: {PreTmms: 1000, inputs: {Trg: [PTRC1.Tr, PTRC1.Str, RPSB1.BlkZn]}}
      RFLO1: {LinLenKm: 200, Z1Mag: 110.55, Z1Ang: 84.29, Z0Mag: 331.65, Z0Ang: 84.29, inputs: {Tr: PTRC1.Tr, Str: PTRC1.Str}}
  CB_A:
    desc: Breaker at bus A
    device: CTRL
    publish: [XCBR1.Pos]
    nodes:
      XCBR1:
        inputs: {Tr: [LINE_A/PROT/PTRC1.Tr]}
