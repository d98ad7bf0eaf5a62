# A 138 kV busbar with four feeders, each with its own merging unit and breaker.
version: 1
frequency: 60

units:
  MU_1: {desc: Infeed}
  MU_2: {desc: Line to north}
  MU_3: {desc: Line to south}
  MU_4: {desc: Line to town}

shared:
  breaker: &breaker
    device: CTRL
    publish: [XCBR1.Pos]
    nodes:
      XCBR1: {inputs: {Tr: BUS/PROT/PTRC1.Tr}}

ieds:
  BUS:
    desc: Busbar protection
    points: [MU_1, MU_2, MU_3, MU_4]
    publish: [PDIF1.Op]
    nodes:
      # The pickup is above the greatest load, 700 A, so an open CT does not trip the busbar.
      PDIF1: {desc: 87B, function: busbar-differential, StrVal: 1000, ExtVal: 500}
      PTRC1:
        inputs: {Op: PDIF1.Op, Str: PDIF1.Str}
      RDRE1: {inputs: {Trg: [PTRC1.Tr, PTRC1.Str]}}
      MMXU1: {points: [MU_1]}
  CB_1: *breaker
  CB_2: *breaker
  CB_3: *breaker
  CB_4: *breaker
