# 87L where Navarro's cases leave off: CT saturation, the channel, switching and imperfect signals.
version: 1
name: Line differential, security and dependability
scl: line-440kv
network: line-440kv

shared:
  both: &both [LINE_A/PDIF1.Op, LINE_B/PDIF1.Op]
  stable: &stable [{signal: *both, rises: false}]
  any_fault: &any_fault
    type: [AG, BG, CG, AB, BC, CA, ABG, BCG, CAG, ABC]
    angle: {from: 0, to: 360}
    load: {from: -40, to: 10}
  # At a burden of 30 ohms these saturate within 4 ms on a fault behind AGV.
  weak_cts: &weak_cts
    units.MU_$(end).ct: {ratio: 200, knee: 200, burden: $burden, remanence: [$flux, = -flux, = flux / 2]}
  saturation: &saturation
    end: [A, B]
    burden: {from: 2, to: 30, log: true}
    flux: {from: -0.8, to: 0.8}
  outside: &outside
    line: [AGV-ARA, RPR-SBO]
    percent: {from: 0.1, to: 60, log: true}
    rf: {from: 0.1, to: 50, log: true}
  external: &external {kind: fault, type: $type, on: $line, percent: $percent, rf: $rf, angle: $angle, at: 0.1}
  channel: &channel
    - {kind: delay, on: MU_B, to: LINE_A, ms: $delay}
    - {kind: delay, on: MU_A, to: LINE_B, ms: = delay / 2}

common:
  duration: 0.35
  loop: open
  let: {load: -20}
  changes: {field: true, sources.S_SBO.angle: $load}

cases:
  - name: Internal
    count: 200
    draw: {<<: *any_fault, percent: {from: 1, to: 99}, rf: {from: 0.1, to: 150, log: true}}
    events: [&internal {kind: fault, type: $type, on: AGV-RPR, percent: $percent, rf: $rf, angle: $angle, at: 0.1}]
    expect: &tripped [{signal: *both, within_ms: 19, poles: = phases(type)}]

  - name: Internal with CT saturation
    count: 60
    draw: {<<: [*any_fault, *saturation], percent: {from: 1, to: 99}, rf: {from: 0.1, to: 20, log: true}}
    changes: *weak_cts
    events: [*internal]
    expect: [{signal: *both, within_ms: 19}]

  - name: External and cleared
    count: 100
    draw: {<<: [*any_fault, *outside]}
    events: [&cleared {<<: *external, duration: 0.1}]
    expect: *stable

  - name: External with CT saturation
    count: 200
    draw: {<<: [*any_fault, *outside, *saturation]}
    duration: 0.45
    changes: *weak_cts
    events: [*cleared]
    expect: *stable

  - name: External with CT saturation and channel delay
    count: 30
    draw: {<<: [*any_fault, *outside, *saturation], delay: [5, 10, 20]}
    changes: *weak_cts
    events: [*cleared]
    impairments: *channel
    expect: *stable

  - name: Internal with channel delay
    sweep: {type: [AG, BC, ABC], delay: [5, 20]}
    let: {percent: 50, rf: 10, angle: 0}
    loop: closed
    events: [*internal]
    impairments: *channel
    expect:
      - {signal: *both, within_ms: = 12 + delay, poles: = phases(type)}
      - {breaker: [CB_A, CB_B], open: ABC}

  - name: External turns internal
    count: 40
    draw: {<<: [*any_fault, *outside, *saturation], inner: [AG, BC, CAG], after: {from: 0.13, to: 0.2}}
    changes: *weak_cts
    zero: $after
    events: [*external, {kind: fault, type: $inner, on: AGV-RPR, percent: 50, rf: 5, at: $after}]
    expect: [{signal: *both, within_ms: 100}]

  - name: Channel or clock lost
    rows: [{kind: stop}, {kind: unsynchronised}]
    let: {type: ABC, line: RPR-SBO, percent: 1, rf: 1, angle: 0}
    events: [*cleared]
    impairments: [{kind: $kind, on: MU_B, to: LINE_A, at: 0.11}]
    expect:
      - {signal: *both, rises: false}
      - {signal: [LINE_A/PDIF1.Health, LINE_A/LLN0.Health], final: Alarm}
      - {signal: LINE_B/PDIF1.Health, final: Ok}

  - name: Energisation
    sweep: {end: [A, B], angle: {from: 0, to: 150, step: 30}}
    duration: 0.5
    changes: {breakers.CB_A.closed: false, breakers.CB_B.closed: false}
    events:
      - {kind: close, on: CB_$end, angle: $angle, at: 0.1}
      - {kind: close, on: "= 'CB_B' if end == 'A' else 'CB_A'", at: 0.3}
    expect: *stable

  - name: Opening and reclosing on trapped charge
    sweep: {poles: [A, ABC], angle: {from: 0, to: 315, step: 45}}
    duration: 0.6
    events:
      - {kind: open, on: CB_B, poles: $poles, at: 0.1}
      - {kind: open, on: CB_A, poles: $poles, at: 0.12}
      - {kind: close, on: CB_A, poles: $poles, angle: $angle, at: 0.4}
    expect: *stable

  - name: Blown VT fuse
    sweep: {end: [A, B], lost: [A, ABC], load: [-20, 10], at: [0.1, 0.104]}
    events: [{kind: fuse, on: MU_$end, phases: $lost, at: $at}]
    expect: *stable

  - name: Off frequency
    sweep: {hz: [55, 58, 62, 65]}
    duration: 1
    changes: {actual_frequency: $hz, snr_db: 25}
    events: [{kind: ramp, hz: 60, duration: 0.5, at: 0.3}]
    expect: *stable

  - name: Out of step
    sweep: {hz: [-3, 3]}
    duration: 1
    events: [{kind: slip, on: S_AGV, hz: $hz, at: 0.1}]
    expect: *stable

statistics:
  - {name: Internal faults, signals: *both, cases: Internal, by: type, mean_ms: 10}
  - {name: External faults that turn internal, signals: *both, cases: External turns internal, by: inner}
