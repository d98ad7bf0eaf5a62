# Both ends of a 323 km, 440 kV line with a series capacitor at A. Each end subscribes to the other's merging unit.
# Setting group 1 is the fast one; group 2 has Navarro's counter, 16 counts at 960 Hz, and no external-fault detector.
version: 1
frequency: 60

units:
  MU_A: {desc: Line at AGV}
  MU_B: {desc: Line at RPR}

shared:
  line_end: &line_end
    PDIF1:
      desc: 87L
      function: line-differential
      points: [MU_A, MU_B]
      StrVal: 141
      PctSlp: 20
      CntTmms: [4, 16.7]
      ExtVal: [300, 0]
      ShuntB1: 1517  # 370 A of charging current
      ShuntB0: 1038
      SerCapX1: 53.98
      NoVStrVal: 1000  # two and a half times the charging current, for its inrush
    PTRC1:
      inputs: {Op: PDIF1.Op, Str: PDIF1.Str}
    MMXU1:
    RDRE1: {inputs: {Trg: [PTRC1.Tr, PTRC1.Str]}}
  locator: &locator
    {LinLenKm: 322.93, Z1Mag: 115.68, Z1Ang: 82.77, Z0Mag: 617.96, Z0Ang: 25.37, inputs: {Tr: PTRC1.Tr, Str: PTRC1.Str}}
  end_a: &end_a
    <<: *line_end
    RFLO1: {<<: *locator, desc: From both ends, points: [MU_A, MU_B], SerCap: near}
  end_b: &end_b
    <<: *line_end
    RFLO1: {<<: *locator, desc: From both ends, points: [MU_B, MU_A], SerCap: far}

ieds:
  LINE_A: {desc: Line protection at AGV, points: [MU_A], groups: 2, publish: [PDIF1.Op], nodes: *end_a}
  LINE_B: {desc: Line protection at RPR, points: [MU_B], groups: 2, publish: [PDIF1.Op], nodes: *end_b}
  CB_A:
    desc: Breaker at AGV
    device: CTRL
    publish: [XCBR1.Pos]
    nodes:
      XCBR1: {inputs: {Tr: LINE_A/PROT/PTRC1.Tr}}
  CB_B:
    desc: Breaker at RPR
    device: CTRL
    publish: [XCBR1.Pos]
    nodes:
      XCBR1: {inputs: {Tr: LINE_B/PROT/PTRC1.Tr}}
