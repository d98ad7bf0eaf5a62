# Random cases that must not operate any transformer element, and the faults that must, in the hardest conditions.
version: 1
name: Transformer differential, security and dependability
scl: transformer
network: transformer

shared:
  system: &system
    angle: {from: 0, to: 360}
    zh: {from: 0.1, to: 10, log: true}
    zx: {from: 0.1, to: 10, log: true}
    load: {from: -30, to: 30}
    field: [true, true, false]
  stable: &stable [{signal: [TRAFO/PDIF1.Op, TRAFO/PDIF2.Op, TRAFO/PDIF3.Op, TRAFO/PDIF4.Op], rises: false}]
  fast: &fast [{signal: TRAFO/PDIF3.Op, within_ms: 6}, {signal: TRAFO/PTRC1.Tr, within_ms: 8}]
  types: &types [AG, BG, CG, AB, BC, CA, ABG, BCG, CAG, ABC]
  fault: &fault {kind: fault, type: $type, on: $place, rf: $rf, rg: 0.1, angle: $angle, at: 0.2}
  turns: &turns {kind: fault, type: $type, on: T1, winding: $winding, percent: $p, phase: $phase, rf: 0.02, at: 0.2}
  winding: &winding {type: [turn-turn, turn-earth], winding: [H, X], phase: [A, B, C]}
  saturation: &saturation {side: [H, X], burden: {from: 1, to: 40, log: true}, flux: {from: -0.8, to: 0.8}}
  weak_cts: &weak_cts
    units.MU_$(side).ct:
      {ratio: "= 80 if side == 'H' else 200", knee: 200, burden: $burden, remanence: [$flux, = -flux, = flux / 2]}
  dead: &dead
    breakers.CB_H.closed: false
    breakers.CB_X.closed: false
    transformers.T1.remanence: [$core, = -core * share, = -core * (1 - share)]
  remanence: &remanence {core: {from: -0.8, to: 0.8}, share: {from: 0, to: 1}, breaker: [CB_H, CB_X]}
  energise: &energise {kind: close, on: $breaker, angle: $angle, at: 0.2}

common:
  duration: 0.6
  loop: open
  changes:
    field: $field
    sources.SH.impedance_scale: $zh
    sources.SX.impedance_scale: $zx
    sources.SX.angle: = load - 30

cases:
  - name: Winding faults
    count: 300
    draw: {<<: [*system, *winding], p: [1, 1, 2, 3, 5, 10, 25, 50, 75, 98]}
    duration: 0.24
    events: [{<<: *turns, angle: $angle}]
    expect: *fast
  - name: One per cent at the slowest angles
    count: 100
    draw: {<<: [*system, *winding], p: [1], angle: {from: 130, to: 180}}
    duration: 0.24
    events: [{<<: *turns, angle: $angle}]
    expect: *fast
  - name: Terminal faults
    count: 100
    draw: {<<: *system, type: *types, place: [MU_H, MU_X], rf: [0.5]}
    duration: 0.26
    events: [*fault]
    expect: [{signal: TRAFO/PDIF3.Op, within_ms: 6}, {signal: TRAFO/PDIF1.Op, within_ms: 30}]
  - name: Terminal faults with CT saturation
    count: 50
    draw: {<<: [*system, *saturation], type: *types, place: [MU_H, MU_X], rf: [0.5]}
    changes: *weak_cts
    duration: 0.3
    events: [*fault]
    expect: [{signal: TRAFO/PTRC1.Tr, within_ms: 40}]
  - name: Energised on to a fault
    count: 60
    draw: {<<: [*system, *winding, *remanence], p: [25, 50, 75]}
    changes: *dead
    zero: 0.2
    events: [{<<: *turns, at: 0}, {<<: *energise, angle: null}]
    # Fed from the star side alone, one earth on the delta draws no current.
    when: breaker == 'CB_X' or winding == 'H' or type == 'turn-turn'
    expect: [{signal: TRAFO/PTRC1.Tr, within_ms: 400}]
  - name: External turns internal
    count: 60
    draw: {<<: [*system, *saturation], type: *types, place: [HV, LV], rf: [0.5], inner: *types, after: {from: 0.24, to: 0.3},
      burden: {from: 1, to: 15, log: true}}
    let: {terminal: "= 'MU_H' if place == 'HV' else 'MU_X'"}
    changes: *weak_cts
    when: type != 'ABC'  # that can leave too little voltage to drive the second fault
    zero: $after
    events: [*fault, {kind: fault, type: $inner, on: $terminal, rf: 0.5, rg: 0.1, at: $after}]
    expect: [{signal: TRAFO/PTRC1.Tr, within_ms: 250}]
  - name: Turns internal and the external is cleared  # what the group above leaves out
    count: 80
    draw: {<<: [*system, *saturation], type: [ABC, ABC, AG, BC, CAG], place: [HV, LV], rf: [0.5], inner: [AG, BG, CG, AB],
      after: {from: 0.24, to: 0.3}, burden: {from: 5, to: 40}}
    let: {terminal: "= 'MU_H' if place == 'HV' else 'MU_X'"}
    changes: *weak_cts
    zero: $after
    when: burden < 30  # beyond that a CT can pass too little of the fault: see the manual's limits
    duration: 0.7
    events: [{<<: *fault, duration: 0.15}, {kind: fault, type: $inner, on: $terminal, rf: 0.5, rg: 0.1, at: $after}]
    expect: [{signal: TRAFO/PTRC1.Tr, within_ms: 250}]

  - name: Inrush
    count: 150
    draw: {<<: [*system, *remanence]}
    changes: *dead
    duration: 1
    events: [*energise]
    expect: *stable
  - name: Inrush with CT saturation
    count: 100
    draw: {<<: [*system, *remanence, *saturation], burden: {from: 1, to: 10}}
    changes: {<<: [*dead, *weak_cts]}
    duration: 1.5
    events: [*energise]
    expect: *stable
  - name: Sympathetic inrush
    count: 60
    draw: {<<: [*system, *remanence, *saturation], burden: {from: 1, to: 10}, resistance: {from: 3, to: 20}, loaded: [true, false]}
    duration: 2
    changes:
      <<: *weak_cts
      breakers.CB_X.closed: $loaded
      sources.SH.z1: [$resistance, 70]
      transformers.T2:
        mva: 200
        group: YNd1
        windings: {H: {bus: HV, kv: 230, z: 0.4 + j17}, X: {bus: LV, kv: 69, z: 0.12 + j4.7}}
        remanence: [$core, 0, = -core]
      breakers.T2_H: {bus: HV, to: T2, closed: false}
      breakers.T2_X: {bus: LV, to: T2, closed: false}
    events: [{<<: *energise, on: "= 'T2_H' if breaker == 'CB_H' else 'T2_X'"}]
    expect: *stable
  - name: External and cleared
    count: 150
    draw: {<<: *system, type: *types, place: [HV, LV], rf: {from: 0.1, to: 500, log: true}, lasts: {from: 0.04, to: 0.2}}
    duration: 1.1
    events: [&cleared {<<: *fault, duration: $lasts}]
    expect: *stable
  - name: External with CT saturation
    count: 300
    draw: {<<: [*system, *saturation], type: *types, place: [HV, LV], rf: {from: 0.1, to: 5, log: true}, lasts: {from: 0.04, to: 0.3}}
    changes: *weak_cts
    duration: 1.2
    events: [*cleared]
    expect: *stable
  - name: External, cleared late and reclosed on to
    count: 60
    draw:
      <<: [*system, *saturation]
      type: *types
      place: [HV, LV]
      rf: {from: 0.1, to: 5, log: true}
      lasts: [0.1, 1.6]
      dead: {from: 0.3, to: 1.2}
    changes: {<<: *weak_cts, units.MU_H.cvt: active}
    duration: = 0.5 + lasts + dead
    events: [*cleared, {<<: *fault, at: = 0.2 + lasts + dead, duration: 0.1}]
    expect: *stable
  - name: External with the deepest saturation
    count: 60
    draw:
      <<: [*system, *saturation]
      type: [ABG, BCG, CAG, ABC]
      place: [HV, LV]
      rf: [0.1]
      lasts: [0.4, 1.3]
      burden: {from: 20, to: 40}
      zh: {from: 0.1, to: 0.5}
      zx: {from: 0.1, to: 0.5}
    changes: *weak_cts
    duration: = 0.4 + lasts
    events: [*cleared]
    expect: *stable
  - name: Overflux
    count: 100
    draw: {<<: *system, pu: {from: 1.1, to: 1.4}, over: {from: 0.001, to: 0.7, log: true}, at: {from: 0.2, to: 0.217}}
    duration: 1
    events: [{kind: ramp, pu: $pu, duration: $over, at: $at}]
    expect: *stable
  - name: Voltage jumps
    count: 60
    draw: {<<: *system, degrees: {from: -30, to: 30}, pu: {from: 0.8, to: 1.1}, at: {from: 0.2, to: 0.217}}
    events: [{kind: step, degrees: $degrees, pu: $pu, at: $at}]
    expect: *stable
  - name: Load steps with a tap error
    count: 60
    draw: {<<: *system, tap: [0.9, 1.1], mw: {from: 1, to: 100, log: true}}
    changes: {transformers.T1.windings.H.tap: $tap, loads.town: {bus: LV, kv: 69, mw: $mw, mvar: = mw / 3}}
    duration: 1.2
    events: [{kind: open, on: town, at: 0.2}, {kind: close, on: town, angle: $angle, at: 1}]
    expect: *stable
  - name: External with a tap error
    count: 60
    draw: {<<: *system, tap: [0.9, 1.1], type: *types, place: [HV, LV], rf: {from: 0.1, to: 500, log: true}, lasts: [0.1]}
    changes: {transformers.T1.windings.H.tap: $tap}
    events: [*cleared]
    expect: *stable
  - name: Switched off
    count: 30
    draw: {<<: *system, breaker: [CB_H, CB_X], at: {from: 0.2, to: 0.217}}
    duration: 1.2
    events:
      - {kind: open, on: $breaker, at: $at}
      - {kind: open, on: "= 'CB_X' if breaker == 'CB_H' else 'CB_H'", at: = at + 0.8}
    expect: *stable
  - name: Off frequency
    count: 40
    draw: {<<: *system, hz: [58, 62], to: [57, 60, 63], over: {from: 0.01, to: 1, log: true}}
    changes: {actual_frequency: $hz}
    duration: 1.5
    events: [{kind: ramp, hz: $to, duration: $over, at: 0.4}]
    expect: *stable
  - name: Noise
    count: 30
    draw: {<<: *system, snr: [25, 25, 40]}
    changes: {snr_db: $snr}
    duration: 2
    expect: *stable
  - name: Lost samples
    count: 10
    draw: *system
    duration: 1
    impairments: [{kind: loss, on: MU_X, percent: 0.5}]
    expect: *stable

statistics:
  - {name: Winding faults, signals: [TRAFO/PDIF3.Op], cases: Winding faults, by: p, mean_ms: 2.1}
  - {name: Terminal faults, signals: [TRAFO/PDIF1.Op, TRAFO/PDIF3.Op], cases: Terminal faults, by: place}
  - {name: Energised on to a fault, signals: [TRAFO/PTRC1.Tr], cases: Energised on to a fault, by: p}
  - {name: External turns internal, signals: [TRAFO/PTRC1.Tr], cases: External turns internal, by: place}
