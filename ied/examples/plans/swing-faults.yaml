# Faults with and without a swing, stable swings and pole slips, in closed loop and for each method.
version: 1
name: Faults and power swings
scl: swing-525kv
network: swing-525kv
seed: 68

shared:
  types: &types [AG, BG, CG, AB, BC, CA, ABG, BCG, CAG, ABC]
  system: &system
    method: [difference, blinders, circles]
    load: {from: 30, to: 90}
    field: [true, true, false]
  slips: &slips {<<: *system, source: [SA, SB], speed: {from: 1, to: 7, log: true}, sign: [-1, 1]}
  swings: &swings {<<: *system, top: {from: 115, to: 170}, hz: {from: 0.4, to: 1.5}}
  slip: &slip {kind: slip, on: $source, hz: = sign * speed, at: 0.2}
  swing: &swing {kind: swing, on: SA, degrees: = top - load, hz: $hz, at: 0.2}
  fault: &fault {kind: fault, type: $type, on: LT, percent: $percent, rf: $rf, rg: 0.1, at: $at}
  outside: &outside {kind: fault, type: $type, on: $bus, rf: 0.5, rg: 0.1, at: $at, duration: $lasts}
  cleared: &cleared [{signal: LINE_A/PDIS1.Op, within_ms: 100}, {breaker: CB_A, open: ABC}]
  quiet: &quiet {signal: LINE_A/PTRC1.Tr, rises: false}
  in_step: &in_step {signal: LINE_A/RPSB1.Op, rises: false}

common:
  changes: {sources.SA.angle: $load, field: $field}
  settings: {LINE_A/RPSB1: {SwgMth: $method}}

cases:
  - name: Fault during a slip
    sweep: {type: *types}
    count: 20
    draw: {<<: *slips, percent: {from: 1, to: 70}, rf: [0.5, 0.5, 5], at: {from: 0.23, to: 1}}
    duration: = at + 0.2
    events: [*slip, *fault]
    expect: *cleared

  - name: Fault during a stable swing
    sweep: {type: *types}
    count: 6
    draw: {<<: *swings, percent: {from: 1, to: 70}, rf: [0.5], at: {from: 0.23, to: 1}}
    duration: = at + 0.2
    events: [*swing, *fault]
    expect: *cleared

  # At the middle of the line and at 180°, the fault changes nothing: only the standstill that follows shows it.
  - name: Three-phase fault near 180 degrees
    sweep: {method: [difference, blinders, circles], speed: [1, 4, 7], angle: [170, 180, 190], percent: [5, 50, 70]}
    let: {load: 30, field: true, source: SA, sign: 1, type: ABC, rf: 0.5, at: = 0.2 + (angle - 30) / (360 * speed)}
    duration: = at + 0.2
    events: [*slip, *fault]
    expect: *cleared

  # Clean, since each case draws its own noise. The times on and off must be equal; the test suite compares them.
  - name: Fault without a swing
    sweep:
      mode: ["on", "off"]
      type: [AG, BC, CAG, ABC]
      load: [30, 60, 90]
      percent: [5, 50, 70]
    let: {method: difference, field: false, rf: 0.5, at: 0.2}
    settings: {LINE_A/RPSB1: {Mod: $mode}}
    duration: 0.35
    events: [*fault]
    expect:
      - {signal: LINE_A/PDIS1.Op, within_ms: 30}
      - {signal: LINE_A/RPSB1.BlkZn, rises: false, when: mode == 'on'}

  # The healthy phase's load is as near as the fault.
  - name: Two phases to earth under heavy load
    sweep: {type: [ABG, BCG, CAG]}
    let: {method: difference, load: 90, field: true, percent: 74, rf: 0.5, at: 0.211}
    duration: 0.35
    events: [*fault]
    expect: *cleared

  # So little negative sequence is left that load encroachment could take the fault for load.
  - name: Far earth fault under heavy load
    sweep: {load: [77, 90], percent: [75, 99]}
    let: {method: difference, field: true, type: CG, rf: 0.5, at: 0.21}
    duration: 0.7
    events: [*fault]
    expect:
      - {signal: LINE_A/PDIS1.Op, within_ms: 30, when: percent < 80}
      - {signal: LINE_A/PDIS2.Op, between_ms: [400, 440], when: percent > 80}

  - name: Resistive fault on the far bus under heavy load
    sweep: {type: [AG, BC, CAG, ABC], top: [true, false], rf: [5, 10]}
    let: {method: difference, load: 90, field: true}
    settings: {LINE_A/PDIS1: {TopEna: $top}}
    duration: 0.5
    events: [{kind: fault, type: $type, on: busB, rf: $rf, rg: 0.1, at: 0.207, duration: 0.1}]
    expect: [{<<: *quiet, when: top}, {signal: LINE_A/PDIS1.Op, rises: true, when: not top}]

  - name: Clearing a fault that stands just outside zone 1
    let: {method: difference, load: 82.8, field: true}
    duration: 0.4
    events: [{kind: fault, type: ABC, on: busB, rf: 2.416, at: 0.2118, duration: 0.0663}]
    expect: [*quiet]

  - name: Zone 2 fault during a slip
    sweep: {type: [AG, BC, CAG, ABC], speed: [1, 4]}
    let: {method: difference, load: 30, field: true, source: SB, sign: 1, percent: 95, rf: 0.5, at: 0.4}
    duration: 1.4
    events: [*slip, *fault]
    expect: [{signal: LINE_A/PDIS2.Op, between_ms: [400, 900]}, {signal: LINE_A/PDIS1.Op, rises: false}]

  - name: Fault outside, then a swing
    count: 100
    draw: {<<: *swings, top: {from: 115, to: 160}, type: *types, bus: [busA, busB], lasts: {from: 0.06, to: 0.25}, late: [0, 1]}
    let: {at: 0.2}
    duration: 1.5
    events: [*outside, {<<: *swing, at: = 0.2 + late * lasts}]
    expect: [*quiet, *in_step]

  - name: Fault outside, then a slip
    count: 100
    draw: {<<: *slips, type: *types, bus: [busA, busB], lasts: {from: 0.06, to: 0.25}, late: [0, 1]}
    let: {at: 0.2}
    duration: 1.2
    events: [*outside, {<<: *slip, at: = 0.2 + late * lasts}]
    expect: [*quiet]

  - name: Fault outside during a slip
    count: 100
    draw: {<<: *slips, type: *types, bus: [busA, busB], lasts: {from: 0.06, to: 0.25}, at: {from: 0.23, to: 1}}
    duration: = at + 0.6
    events: [*slip, *outside]
    expect: [*quiet]

  - name: Stable swing
    count: 60
    draw: {<<: *swings, way: [way-in, way-out]}
    settings: {LINE_A/RPSB1: {OpWay: $way}}
    duration: = 0.3 + 1 / hz
    events: [*swing]
    expect: [*quiet, *in_step, {signal: LINE_A/RPSB1.BlkZn, rises: true}]

  # From 30° at 1 Hz, the angle is 171° after 392 ms, and leaves the inner zone at 275° after 682 ms.
  - name: Out of step
    rows: [{way: way-in, slips: 1, ms: 392}, {way: way-out, slips: 1, ms: 682}, {way: way-out, slips: 2, ms: 1682}]
    sweep: {method: [difference, blinders, circles]}
    let: {load: 30, field: true, source: SA, sign: 1, speed: 1}
    settings: {LINE_A/RPSB1: {OpWay: $way, MaxNumSlp: $slips}}
    duration: = 0.35 + ms / 1000
    events: [*slip]
    expect: [{signal: LINE_A/RPSB1.Op, between_ms: [= ms - 20, = ms + 30]}]

  - name: Swing with the element off
    let: {method: difference, load: 30, field: true, top: 150, hz: 0.8}
    settings: {LINE_A/RPSB1: {Mod: "off"}}
    duration: 0.6
    events: [*swing]
    expect: [{signal: LINE_A/PTRC1.Tr, rises: true}]

statistics:
  - name: Zone 1 during a swing
    signals: [LINE_A/PDIS1.Op]
    cases: [Fault during a slip, Fault during a stable swing]
    by: type
    mean_ms: 50
  - {name: Zone 1 near 180 degrees, signals: [LINE_A/PDIS1.Op], cases: [Three-phase fault near 180 degrees], by: percent}
  - {name: Zone 1 with RPSB on and off, signals: [LINE_A/PDIS1.Op], cases: [Fault without a swing], by: mode}
