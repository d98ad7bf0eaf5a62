# 2000 seeded faults and disturbances in closed loop: no false trip and no missed trip.
# Each draws its load, source strength, inception, VTs and noise. `--case GROUP` runs a part.
version: 1
name: Random faults and disturbances
scl: line-230kv
network: line-230kv
seed: 5

shared:
  trips: &trips [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr]
  quiet: &quiet {signal: *trips, rises: false}
  system: &system
    load: {from: -35, to: 35}
    scale1: {from: 0.5, to: 5, log: true}
    scale2: {from: 0.5, to: 5, log: true}
    at: {from: 0.2, to: 0.2167}
    field: [true, true, false]
    cvt: [null, passive, active]
  types: &types [AG, BG, CG, AB, BC, CA, ABG, BCG, CAG, ABC]
  passing: &passing {<<: *system, type: *types, rf: {from: 0.1, to: 100, log: true}, lasts: {from: 0.04, to: 0.25}}

common:
  duration: 0.6
  changes:
    sources.S2.angle: $load
    sources.S1.impedance_scale: $scale1
    sources.S2.impedance_scale: $scale2
    units.MU_A.cvt: $cvt
    units.MU_B.cvt: $cvt
    field: $field

cases:
  - name: On the line
    count: 700
    draw: {<<: *system, type: *types, km: {from: 0, to: 150}, rf: {from: 0.1, to: 10, log: true}, rg: {from: 0, to: 10}}
    events: [{kind: fault, type: $type, on: LT3, km: $km, rf: $rf, rg: $rg, at: $at}]
    expect:
      - {signal: *trips, within_ms: 60}
      - {breaker: [CB_A, CB_B], open: = poles(type)}
      - {signal: LINE_A/PDIS1.Op, rises: false, when: km > 135 and rf < 1}

  # One end may see too little of these until the other has opened.
  - name: Resistive, on the line
    count: 200
    draw: {<<: *system, type: [AG, BG, CG], km: {from: 0, to: 150}, rf: {from: 10, to: 200}}
    events: [{kind: fault, type: $type, on: LT3, km: $km, rf: $rf, at: $at}]
    expect: [{signal: *trips, within_ms: 160}, {breaker: [CB_A, CB_B], open: = poles(type)}]

  - name: On a bus
    count: 400
    draw: {<<: *passing, bus: [bus1, bus2, bus2, bus3, bus3]}
    events: [{kind: fault, type: $type, on: $bus, rf: $rf, at: $at, duration: $lasts}]
    expect: [*quiet]

  - name: On the line behind, cleared end by end
    count: 350
    draw: {<<: *passing, km: {from: 0, to: 150}, other: {from: 0.04, to: 0.25}}
    changes: {breakers.CB_1: {bus: bus1, to: LT2}, breakers.CB_2: {bus: bus2, to: LT2}}
    events:
      - {kind: fault, type: $type, on: LT2, km: $km, rf: $rf, at: $at}
      - {kind: open, on: CB_1, poles: = poles(type), at: = at + other}
      - {kind: open, on: CB_2, poles: = poles(type), at: = at + lasts}
    expect: [*quiet]

  - name: A blown fuse, then a fault outside
    count: 150
    draw: {<<: *passing, end: [A, B], fuse: [A, B, C, AB, BC, ABC], bus: [bus2, bus3]}
    duration: 0.8
    events:
      - {kind: fuse, on: MU_$end, phases: $fuse, at: $at}
      - {kind: fault, type: $type, on: $bus, rf: $rf, at: 0.5, duration: $lasts}
    expect: [*quiet]

  - name: A step of angle, voltage or frequency
    count: 100
    draw: {<<: *system, source: [S1, S2], degrees: {from: -25, to: 25}, pu: {from: 0.8, to: 1.15}, hz: {from: 58.5, to: 61.5}}
    events:
      - {kind: step, on: $source, degrees: $degrees, pu: $pu, at: $at}
      - {kind: ramp, hz: $hz, at: 0.3, duration: 0.25}
    expect: [*quiet]

  - name: Switching
    count: 100
    draw: {<<: *system, breaker: [CB_A, CB_B, CB_2], poles: [A, B, ABC, ABC], back: {from: 0.3, to: 0.5}}
    changes: {breakers.CB_2: {bus: bus2, to: LT2}}
    duration: 0.7
    events: [{kind: open, on: $breaker, poles: $poles, at: $at}, {kind: close, on: $breaker, poles: $poles, at: $back}]
    expect: [*quiet]

statistics:
  - {name: Trips for faults on the line, signals: *trips, cases: [On the line], mean_ms: 25}
