# A 100 Mvar, 500 kV line reactor with CTs at both ends of its coils. Rated current is 115 A, and the CTs' is 200 A.
# It has no breaker of its own, so it trips both ends of its line.
version: 1
frequency: 60

units:
  MU_R: {desc: "Terminals, with the star point's CT"}
  MU_N: {desc: Star ends of the coils}

shared:
  breaker: &breaker
    device: CTRL
    publish: [XCBR1.Pos]
    nodes:
      XCBR1: {inputs: {Tr: REACTOR/PROT/PTRC1.Tr}}

ieds:
  REACTOR:
    desc: Reactor protection
    points: [MU_R]
    publish: [PDIF1.Op, PDIF2.Op]
    nodes:
      PDIF1:
        desc: "87: the two ends of the coils are its windings"
        function: transformer-differential
        points: [MU_R, MU_N]
        VecGrp: YNyn0
        RtdMVA: 100
        RtdV1: 500000
        RtdV2: 500000
        ZerSeqElm: false
        StrVal: 0.2
        PctSlp1: 20
        UnRstVal: 5
        ExtVal: 0.3
        ExtTmms: 3000  # the offset at energisation lasts seconds, and saturates the CTs late
      PDIF2: {desc: Restricted earth fault, function: restricted-earth-fault, StrVal: 20, ExtVal: 35, ExtTmms: 3000}
      PIOC1: {desc: "50, above any inrush", StrVal: 600}
      PTOC1: {desc: "51, at 1.3 times rated", StrVal: 150, OpDlTmms: 1000}
      # The only element that sees a fault on a few turns, which passes through the differential zones.
      PTOC2: {desc: "51G, at 10 % of the CT", OpQty: neutral, StrVal: 20, OpDlTmms: 1500}
      PTOC3: {desc: "51N, at 10 % of the CT", OpQty: residual, StrVal: 20, OpDlTmms: 1500, inputs: {Blk: PDIF2.ExtFlt}}
      PTRC1:
        inputs:
          Op: [PDIF1.Op, PDIF2.Op, PIOC1.Op, PTOC1.Op, PTOC2.Op, PTOC3.Op]
          Str: [PDIF1.Str, PDIF2.Str, PIOC1.Str, PTOC1.Str, PTOC2.Str, PTOC3.Str]
      RDRE1: {inputs: {Trg: [PTRC1.Tr, PTRC1.Str]}}
      ZREA1: {function: reactor-ratings, NomA: 115.5, CTARtg: 200}
      MMXU1:
  CB_A: {<<: *breaker, desc: Line breaker at the far end}
  CB_B: {<<: *breaker, desc: Line breaker at the reactor's end}
