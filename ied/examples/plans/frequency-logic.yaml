# The frequency elements, with no delay and half a hertz from rated, and user logic. All in closed loop.
version: 1
name: Frequency and user logic
scl: bays/frequency-logic.yaml
network: line-230kv
ieds: [LINE_A, LINE_B]
seed: 81

shared:
  unstarted: &unstarted {signal: [LINE_A/PTOF1.Str, LINE_A/PTUF1.Str], rises: false}
  opened: &opened {breaker: CB_A, open: ABC}

common:
  duration: 0.8
  changes: {field: true}

cases:
  - name: Frequency ramp
    rows: [{node: PTOF1, hz: 61}, {node: PTUF1, hz: 59}]
    sweep: {seconds: [0.2, 0.5, 2]}
    zero: = 0.2 + seconds / 2  # as it passes the pickup
    duration: = 0.5 + seconds / 2
    events: [{kind: ramp, hz: $hz, at: 0.2, duration: $seconds}]
    expect: [{signal: LINE_A/$node.Op, within_ms: 150}, *opened]

  - name: Frequency short of the pickup
    sweep: {hz: [59.52, 60.48]}
    events: [{kind: step, hz: $hz, at: 0.2}]
    expect: [*unstarted]

  - name: Low frequency with low voltage
    events: [{kind: step, hz: 58, pu: 0.3, at: 0.2}]
    expect: [*unstarted, {signal: LINE_A/PTUF1.BlkV, final: true}]

  - name: Faults
    count: 100
    draw:
      type: [AG, BC, CAG, ABC]
      km: {from: 0, to: 150}
      rf: {from: 0.1, to: 50, log: true}
      lasts: {from: 0.02, to: 0.2}
      at: {from: 0.2, to: 0.2167}
      cvt: [null, passive, active]
    changes: {units.MU_A.cvt: $cvt}
    events: [{kind: fault, type: $type, on: LT3, km: $km, rf: $rf, at: $at, duration: $lasts}]
    expect: [*unstarted]

  - name: Phase jumps
    sweep: {degrees: [-90, -20, 5, 45, 180]}
    events: [{kind: step, degrees: $degrees, at: 0.3}]
    expect: [*unstarted]

  # The line's charging is 19.3 Mvar, so these reactors ring with it from 50 to 64 Hz.
  - name: Line ring-down
    sweep: {mvar: [13.5, 16, 18, 21, 22]}
    duration: 2
    changes:
      buses: [bus1, bus2, bus3, end]
      lines.LT3.to: end
      breakers.CB_B.to: end
      units.MU_B.to: end
      reactors.R1: {bus: end, kv: 230, mvar: $mvar}
    events: [{kind: open, on: CB_A, at: 0.3}, {kind: open, on: CB_B, at: 0.3}]
    expect: [*unstarted, {measure: voltage, on: MU_A, at: 0.6, min: 53000}]

  - name: Logic on a far position
    events: [{kind: open, on: CB_B, at: 0.3}]
    expect: [{signal: LINE_A/GAPC1.Op, between_ms: [100, 140]}, *opened]

  - name: Logic on a far measurement
    events: [{kind: fuse, on: MU_B, at: 0.3}]
    expect: [{signal: LINE_A/GAPC1.Op, between_ms: [100, 160]}, *opened]

  - name: Logic on a lost signal
    rows: [{kind: goose-loss, what: LINE_B}, {kind: stop, what: MU_B}]
    impairments: [{kind: $kind, on: $what, at: 0.3}]
    expect: [{signal: [LINE_A/GAPC1.Ind1, LINE_A/PTRC1.Tr], rises: false}, {breaker: CB_A, closed: ABC}]
