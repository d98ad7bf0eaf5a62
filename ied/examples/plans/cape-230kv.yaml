# The 230 kV system against the figures that Lopes and others (2014) give for CAPE.
version: 1
name: Impedances and fault currents against CAPE
scl: line-230kv
network: line-230kv
ieds: [LINE_A]

common:
  duration: 0.7
  loop: open

cases:
  - name: Impedance
    rows:
      - {type: ABC, km: 50, rf: 1, rg: 0, loop: BC, ohms: 34.44, angle: 78.46, zone: 1}
      - {type: BC, km: 75, rf: 10, rg: 0, loop: BC, ohms: 54.88, angle: 66.96, zone: 1}
      - {type: BCG, km: 100, rf: 5, rg: 2, loop: BC, ohms: 73.58, angle: 66.09, zone: 1}
      - {type: ABG, km: 125, rf: 5, rg: 2, loop: AB, ohms: 96.55, angle: 60.92, zone: 2}
      - {type: ABG, km: 125, rf: 1, rg: 1, loop: AB, ohms: 85.80, angle: 77.56, zone: 2}
      - {type: BG, km: 125, rf: 0, rg: 0, loop: BG, ohms: 89.13, angle: 81.32, zone: 2}
    events:
      - {kind: fault, type: $type, on: LT3, km: $km, rf: $rf, rg: $rg, at: 0.2}
    expect:
      # From the relay's own phasors.
      - measure: impedance
        on: LINE_A/MMXU1
        loop: $loop
        k0: [0.3268, -5.28]
        value: $ohms
        percent: 4
        angle: $angle
        degrees: 1.5
      - {signal: LINE_A/PDIS1.Op, rises: = zone == 1}
      - {signal: LINE_A/PDIS2.Op, between_ms: [400, 450]}

  # Merging units on every path into the fault add up to its current.
  - name: Current in a line fault
    rows:
      - {type: AG, line: LT2, near: bus1, far: bus2, km: 75, rf: 0.5, rg: 0.5, amperes: 3441}
      - {type: AB, line: LT3, near: bus2, far: bus3, km: 25, rf: 3, rg: 0, amperes: 3799}
    changes:
      units.U1: {bus: $near, to: $line}
      units.U2: {bus: $far, to: $line}
    events:
      - {kind: fault, type: $type, on: $line, km: $km, rf: $rf, rg: $rg, at: 0.2}
    expect:
      - {measure: current, on: [U1, U2], peak: true, value: $amperes, percent: 2}

  - name: Current in a fault on bus 1
    changes:
      units.U1: {bus: bus1, to: S1}
      units.U2: {bus: bus1, to: LT1}
      units.U3: {bus: bus1, to: LT2}
    events:
      - {kind: fault, type: ABCG, on: bus1, rf: 1, at: 0.2}
    expect:
      - {measure: current, on: [U1, U2, U3], peak: true, value: 21497, percent: 2}

  - name: Current in a fault on bus 3
    changes:
      units.U1: {bus: bus3, to: S2}
    events:
      - {kind: fault, type: CAG, on: bus3, rf: 1, at: 0.2}
    expect:
      - {measure: current, on: [U1, MU_B], peak: true, value: 24728, percent: 2}
