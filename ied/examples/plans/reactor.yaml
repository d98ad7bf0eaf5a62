# A line reactor: its faults, and the switching that it must ride through.
version: 1
name: Shunt reactor
scl: reactor
network: reactor

shared:
  stable: &stable [{signal: REACTOR/PTRC1.Tr, rises: false}]
  types: &types [AG, BG, CG, AB, BC, CA, ABG, BCG, CAG, ABC]
  angle: &angle {from: 0, to: 360}
  # Unlike CTs at the two ends of the coils, so that the offset saturates them at different times.
  saturation: &saturation {burden: {from: 1, to: 15, log: true}, flux: {from: -0.7, to: 0.7}, angle: *angle}
  cts: &cts
    units.MU_R.ct: {ratio: 40, knee: 200, burden: $burden, remanence: [$flux, = -flux, 0]}
    units.MU_N.ct: {ratio: 40, knee: 100, burden: 2}
  tripped: &tripped {breaker: [CB_A, CB_B], open: ABC}

common:
  duration: 0.35
  loop: closed
  changes: {field: true}

cases:
  - name: Terminal faults
    count: 20
    draw: {type: *types, angle: *angle}
    events: [{kind: fault, type: $type, on: MU_R, rf: 1, angle: $angle, at: 0.2}]
    expect: [{signal: REACTOR/PDIF1.Op, within_ms: 30, poles: = phases(type)}, *tripped]
  - name: Coil to earth
    sweep: {p: [1, 2, 5, 10, 25, 50, 90], angle: [0, 90]}
    events: [{kind: fault, type: turn-earth, on: R2, percent: $p, rf: 0.5, angle: $angle, at: 0.2}]
    expect: [{signal: [REACTOR/PDIF1.Op, REACTOR/PDIF2.Op], within_ms: 40}, *tripped]
  - name: Turn to turn
    sweep: {p: [10, 25]}
    duration: 1.9
    events: [{kind: fault, type: turn-turn, on: R2, percent: $p, rf: 0.1, at: 0.2}]
    expect:
      - {signal: REACTOR/PTRC1.Tr, within_ms: 1600}
      - {signal: [REACTOR/PDIF1.Op, REACTOR/PDIF2.Op], rises: false}
  - name: Energised on to a fault
    count: 10
    draw: {<<: *saturation, p: [10, 50, 90]}
    changes: {<<: *cts, breakers.CB_A.closed: false, breakers.CB_B.closed: false}
    duration: 0.5
    zero: 0.2
    events:
      - {kind: fault, type: turn-earth, on: R2, percent: $p, rf: 0.5}
      - {kind: close, on: CB_B, at: = 0.2 + angle / 21600}
    expect: [{signal: REACTOR/PTRC1.Tr, within_ms: 150}]  # a saturated CT holds both zones until its offset eases

  - name: Energisation
    count: 30
    draw: {<<: *saturation, end: [A, B]}
    changes: {<<: *cts, breakers.CB_A.closed: false, breakers.CB_B.closed: false}
    duration: 4
    loop: open
    events: [{kind: close, on: CB_$end, angle: $angle, at: 0.2}]
    expect: *stable
  - name: Ring-down
    count: 10
    draw: *saturation
    changes: *cts
    duration: 4
    loop: open
    events: [{kind: open, on: CB_A, at: 0.2}, {kind: open, on: CB_B, at: = 0.22 + angle / 21600}]
    expect: *stable
  - name: Line fault, ring-down and reclosing
    count: 30
    draw: {<<: *saturation, type: *types, km: {from: 5, to: 395}}
    changes: *cts
    duration: 3.5
    loop: open
    events:
      - {kind: fault, type: $type, on: L1, km: $km, rf: 2, angle: $angle, at: 0.2, duration: 0.2}
      - {kind: open, on: CB_A, poles: = poles(type), at: 0.26}
      - {kind: open, on: CB_B, poles: = poles(type), at: 0.27}
      - {kind: close, on: CB_A, at: 1}
      - {kind: close, on: CB_B, at: 1.1}
    expect: *stable

statistics:
  - {name: Coil to earth, signals: [REACTOR/PDIF1.Op, REACTOR/PDIF2.Op], cases: Coil to earth, by: p}
  - {name: Terminal faults, signals: [REACTOR/PDIF1.Op], cases: Terminal faults, by: type}
