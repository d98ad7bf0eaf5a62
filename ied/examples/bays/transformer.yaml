# A 100 MVA, 230/69 kV, YNd1 transformer. Rated current is 251 A and 837 A. The settings follow Peres's Table 5.6.
version: 1
frequency: 60

units:
  MU_H: {desc: "230 kV side, with the star point's CT"}
  MU_X: {desc: 69 kV side}

shared:
  ratings: &ratings {VecGrp: YNd1, RtdMVA: 100, RtdV1: 230000, RtdV2: 69000}
  breaker: &breaker
    device: CTRL
    publish: [XCBR1.Pos]
    nodes:
      XCBR1: {inputs: {Tr: TRAFO/PROT/PTRC1.Tr}}

ieds:
  TRAFO:
    desc: Transformer protection
    points: [MU_H, MU_X]
    publish: [PDIF1.Op, PDIF2.Op, PDIF3.Op, PDIF4.Op]
    nodes:
      PDIF1: {<<: *ratings, desc: 87T, function: transformer-differential, StrVal: 0.5, UnRstVal: 8}
      PDIF2: {<<: *ratings, desc: 87TQ, function: negative-sequence-differential, StrVal: 0.1, CntTmms: 8}
      PDIF3: {<<: *ratings, desc: Fast 87Q, function: fast-negative-sequence, StrVal: 0.002, VtInZn: true}
      PDIF4: {desc: Restricted earth fault, function: restricted-earth-fault, points: [MU_H], StrVal: 50, ExtVal: 125}
      PTRC1:
        inputs:
          Op: [PDIF1.Op, PDIF2.Op, PDIF3.Op, PDIF4.Op]
          Str: [PDIF1.Str, PDIF2.Str, PDIF4.Str]
      RDRE1: {inputs: {Trg: [PTRC1.Tr, PTRC1.Str]}}
      MMXU1: {points: [MU_H]}
      MMXU2: {points: [MU_X]}
  CB_H: {<<: *breaker, desc: 230 kV breaker}
  CB_X: {<<: *breaker, desc: 69 kV breaker}
