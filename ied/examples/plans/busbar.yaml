# Faults on a busbar and just outside it, where one CT carries the whole fault current.
version: 1
name: Busbar differential
scl: busbar
network: busbar

shared:
  fault: &fault
    type: [AG, BG, CG, AB, BC, CA, ABG, BCG, CAG, ABC]
    angle: {from: 0, to: 360}
    rf: {from: 0.05, to: 20, log: true}
  saturation: &saturation {feeder: [1, 2, 3, 4], burden: {from: 0.5, to: 8, log: true}, flux: {from: -0.7, to: 0.7}}
  weak_ct: &weak_ct
    units.MU_$(feeder).ct: {ratio: 400, knee: 400, burden: $burden, remanence: [$flux, = -flux, = flux / 2]}
  internal: &internal {kind: fault, type: $type, on: main, rf: $rf, angle: $angle, at: 0.1}
  external: &external {<<: *internal, on: MU_$feeder}

common:
  duration: 0.3
  loop: open
  changes: {field: true}

cases:
  - name: Internal
    count: 60
    draw: {<<: [*fault, *saturation]}
    changes: *weak_ct
    loop: closed
    events: [*internal]
    expect:
      - {signal: BUS/PDIF1.Op, within_ms: 15, poles: = phases(type)}
      - {breaker: [CB_1, CB_2, CB_3, CB_4], open: ABC}
  - name: External with CT saturation
    count: 300
    draw: {<<: [*fault, *saturation], lasts: {from: 0.04, to: 0.15}}
    changes: *weak_ct
    duration: 0.35
    events: [{<<: *external, duration: $lasts}]
    expect: [{signal: BUS/PDIF1.Op, rises: false}]
  - name: External turns internal
    count: 40
    draw: {<<: [*fault, *saturation], rf: {from: 2, to: 20}, inner: [AG, BC, ABC], after: {from: 0.12, to: 0.18}}
    changes: *weak_ct
    zero: $after
    events: [*external, {kind: fault, type: $inner, on: main, rf: 0.5, at: $after}]
    expect: [{signal: BUS/PDIF1.Op, within_ms: 60}]
  - name: A feeder's stream is lost
    rows: [{kind: stop}, {kind: unsynchronised}]
    let: {type: ABC, feeder: 2, rf: 1, angle: 0}
    events: [*external]
    impairments: [{kind: $kind, on: MU_2, at: 0.11}]
    expect: [{signal: BUS/PDIF1.Op, rises: false}, {signal: BUS/PDIF1.Health, final: Alarm}]

statistics:
  - {name: Internal faults, signals: [BUS/PDIF1.Op], cases: Internal, by: type, mean_ms: 8}
  - {name: External faults that turn internal, signals: [BUS/PDIF1.Op], cases: External turns internal, by: inner}
