# Both ends of a 150 km, 230 kV line. Z1 is 102.64 ohms at 82.13°, and the load is about 140 A.
# Setting group 1 trips one or three poles; group 2 always trips three.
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

  line_end: &line_end
    PDIS1: {<<: *zone, desc: "Zone 1, 80 %", PoRch: 82.12, OpDlTmms: 0}
    PDIS2: {<<: *zone, desc: "Zone 2, 120 %", PoRch: 123.17, OpDlTmms: 400}
    # Reaches well past the far zone 2's overreach of 20.5 ohms. It does not trip.
    PDIS3: {<<: *zone, desc: "Zone 3, reverse, 50 %", PoRch: 51.32, OpDlTmms: 0, DirMod: reverse}
    # Half as much again as the greatest through-fault current, 1160 A for a fault on bus 2.
    PIOC1: {desc: High-set overcurrent, StrVal: 1750}
    PTOC1: {desc: Earth-fault backup, OpQty: residual, StrVal: 120, TmACrv: iec-normal, TmMult: 0.3, OpDlTmms: 800}
    PTOV1: {desc: "Overvoltage, 120 %", StrVal: 159350, OpDlTmms: 2000}
    PTUV1: {desc: "Undervoltage alarm, 80 %", StrVal: 106230, BlkVal: 13280, OpDlTmms: 3000}
    PTRC1:
      TrMod: [one-or-three, three-pole]
      inputs:
        Op: [PDIS1.Op, PIOC1.Op]
        Op3P: [PDIS2.Op, PTOC1.Op, PTOV1.Op]
        Str: [PDIS1.Str, PDIS2.Str, PIOC1.Str, PTOC1.Str, PTOV1.Str]
    MMXU1:
    MSQI1:
    CTRL/CILO1: {desc: No closing during a trip, inputs: {BlkCls: PROT/PTRC1.Tr}}

ieds:
  LINE_A:
    desc: Line protection at bus 2
    points: [MU_A]
    groups: 2
    publish: &published [PDIS1.Op, PDIS2.Str, PDIS3.Str]
    nodes:
      <<: *line_end
      CTRL/CSWI1: {inputs: {Pos: CB_A/CTRL/XCBR1.Pos, EnaOpn: CILO1.EnaOpn, EnaCls: CILO1.EnaCls}}
  LINE_B:
    desc: Line protection at bus 3
    points: [MU_B]
    groups: 2
    publish: *published
    nodes:
      <<: *line_end
      CTRL/CSWI1: {inputs: {Pos: CB_B/CTRL/XCBR1.Pos, EnaOpn: CILO1.EnaOpn, EnaCls: CILO1.EnaCls}}
  CB_A:
    desc: Breaker at bus 2
    device: CTRL
    publish: &positions [XCBR1.Pos, XCBR1.PosA, XCBR1.PosB, XCBR1.PosC]
    nodes:
      XCBR1:
        inputs:
          Tr: [LINE_A/PROT/PTRC1.Tr]
          Opn: [LINE_A/CTRL/CSWI1.OpOpn]
          Cls: [LINE_A/CTRL/CSWI1.OpCls]
  CB_B:
    desc: Breaker at bus 3
    device: CTRL
    publish: *positions
    nodes:
      XCBR1:
        inputs:
          Tr: [LINE_B/PROT/PTRC1.Tr]
          Opn: [LINE_B/CTRL/CSWI1.OpOpn]
          Cls: [LINE_B/CTRL/CSWI1.OpCls]
