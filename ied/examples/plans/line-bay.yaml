# The functions around the breaker and the VTs, in closed loop.
version: 1
name: Reclosing, breaker failure and supervision
scl: line-230kv
network: line-230kv

shared:
  trips: &trips [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr]
  quiet: &quiet {signal: *trips, rises: false}
  dead: &dead {breakers.CB_A.closed: false, breakers.CB_B.closed: false}

cases:
  - name: One-pole reclosing succeeds
    duration: 1.6
    rows: [{type: AG, km: 10, rf: 0, angle: -10}, {type: BG, km: 140, rf: 5, angle: -40}, {type: CG, km: 75, rf: 150, angle: 20}]
    changes: {sources.S2.angle: $angle}
    events: [{kind: fault, type: $type, on: LT3, km: $km, rf: $rf, at: 0.2, transient: true}]
    expect:
      - {signal: *trips, within_ms: 45, poles: = poles(type), count: 1}
      - {signal: LINE_A/RREC1.OpCls, between_ms: [800, 850]}
      - {signal: LINE_B/RREC1.OpCls, between_ms: [1000, 1050]}
      - {signal: [LINE_A/RBRF1.OpIn, LINE_A/LopGAPC1.Alm, LINE_B/LopGAPC1.Alm], rises: false}
      - {breaker: [CB_A, CB_B], closed: ABC}

  - name: Reclosing fails, and the follower stays open
    duration: 1.6
    sweep: {km: [1, 149]}
    events: [{kind: fault, type: AG, on: LT3, km: $km, rf: 1, at: 0.2}]
    expect:
      - {signal: LINE_A/PTRC1.Tr, after: LINE_A/RREC1.OpCls, within_ms: 100}
      - {signal: LINE_A/RREC1.AutoRecSt, final: Unsuccessful}
      - {signal: LINE_B/RREC1.OpCls, rises: false}
      - {breaker: [CB_A, CB_B], open: ABC}

  - name: An evolving fault trips three poles
    duration: 1.4
    sweep: {second: [0.215, 0.26, 0.3, 0.6], km: [20, 140]}
    events:
      - {kind: fault, type: AG, on: LT3, km: $km, rf: 1, at: 0.2}
      - {kind: fault, type: BG, on: LT3, km: $km, rf: 1, at: $second}
    expect:
      - {signal: [LINE_A/PTRC1.Tr.phsC, LINE_B/PTRC1.Tr.phsC], after: $second, within_ms: 45}
      - {signal: [LINE_A/RREC1.OpCls, LINE_B/RREC1.OpCls], rises: false}
      - {breaker: [CB_A, CB_B], open: ABC}

  - name: A fault beyond the line in the dead time
    duration: 1.6
    sweep: {bus: [bus2, bus3], type: [BG, BC]}
    events:
      - {kind: fault, type: AG, on: LT3, km: 75, at: 0.2, transient: true}
      - {kind: fault, type: $type, on: $bus, rf: 1, at: 0.6, duration: 0.1}
    expect: [{signal: *trips, count: 1, poles: A}, {breaker: [CB_A, CB_B], closed: ABC}]

  - name: Group 2 trips three poles
    duration: 0.4
    commands: [{at: 0.1, group: LINE_A/PROT, value: 2}]
    events: [{kind: fault, type: AG, on: LT3, km: 50, at: 0.2}]
    expect: [{signal: LINE_A/PTRC1.Tr, poles: ABC}]

  - name: Stuck breaker
    duration: 0.7
    rows: [{type: AG, rf: 1, stuck: A}, {type: BC, rf: 1, stuck: ABC}, {type: AG, rf: 150, stuck: ABC}]
    events:
      - {kind: stick, on: CB_A, poles: $stuck}
      - {kind: fault, type: $type, on: LT3, km: 50, rf: $rf, at: 0.2}
    expect:
      - {signal: LINE_A/RBRF1.OpIn, after: LINE_A/PTRC1.Tr, between_ms: [100, 105]}
      - {signal: [LINE_A/RBRF1.OpEx, LINE_B/PSCH2.Op], after: LINE_A/PTRC1.Tr, between_ms: [250, 260]}
      - {signal: [LINE_B/RBRF1.OpIn, LINE_B/RBRF1.OpEx], rises: false}
      - {breaker: CB_B, open: ABC}

  - name: Stuck breaker with no current
    duration: 0.7
    changes: {breakers.CB_B.closed: false}
    events: [{kind: stick, on: CB_A}, {kind: step, pu: 1.4, at: 0.2}]
    settings: {LINE_A/RBRF1: {DetValA: 200}}
    expect: [{signal: LINE_A/RBRF1.OpEx, after: LINE_A/PTRC1.Tr, between_ms: [250, 260]}]

  - name: End zone
    duration: 0.6
    rows: [{place: CB_A}, {place: bus2}]
    events:
      - {kind: fault, type: ABC, on: $place, rf: 0.5, at: 0.2}
      - {kind: open, on: CB_A, at: 0.25}  # by the bus protection
    expect:
      - {signal: [LINE_A/RBRF1.OpEnd, LINE_B/PSCH2.Op], between_ms: [110, 135], when: place == 'CB_A'}
      - {signal: [LINE_A/RBRF1.OpEnd, LINE_B/PTRC1.Tr], rises: false, when: place == 'bus2'}

  - name: Pole discrepancy
    duration: 2.0
    sweep: {back: [true, false]}
    changes: {sources.S2.angle: -30}
    events: [{kind: open, on: CB_A, poles: B, at: 0.2}, {kind: close, on: CB_A, poles: B, at: 1.2, when: back}]
    expect:
      - {signal: LINE_A/PoleGAPC1.OpnPole, within_ms: 20}
      - {signal: [LINE_A/PoleGAPC1.Op, LINE_A/PTRC1.Tr], between_ms: [1500, 1560], when: not back}
      - {<<: *quiet, when: back}

  - name: Closing onto a fault
    duration: 0.55
    rows: [{type: ABC, km: 0}, {type: ABC, km: 149}, {type: AG, km: 149}]
    sweep: {end: [A, B]}
    changes: *dead
    zero: 0.4
    events: [{kind: fault, type: $type, on: LT3, km: $km}, {kind: close, on: CB_$end, at: 0.4}]
    expect: [{signal: [LINE_$(end)/PSOF1.Op, LINE_$(end)/PTRC1.Tr], within_ms: 35}, {breaker: CB_$end, open: ABC}]

  - name: Closing a healthy line, and then the load
    duration: 1.0
    sweep: {angle: [0, 90], cvt: [null, active]}
    changes: {<<: *dead, sources.S2.angle: -50, units.MU_A.cvt: $cvt, units.MU_B.cvt: $cvt}
    events: [{kind: close, on: CB_A, at: 0.4, angle: $angle}, {kind: close, on: CB_B, at: 0.6}]
    expect: [{signal: LINE_A/PSOF1.Armed, at: 0.35, final: true}, {signal: LINE_A/PSOF1.Armed, at: 0.55, final: false}, *quiet]

  - name: A blown fuse under heavy load
    duration: 0.8
    sweep: {fuse: [A, BC, ABC], angle: [-45, 45]}
    changes: {sources.S2.angle: $angle, field: true}
    events: [{kind: fuse, on: MU_A, phases: $fuse, at: 0.2, duration: 0.4}]
    expect: [{signal: LINE_A/LopGAPC1.Alm, within_ms: 12, count: 1, final: false}, *quiet]

  - name: Without the block, the same fuse trips
    duration: 0.3
    changes: {sources.S2.angle: -45}
    settings: {LINE_A/LopGAPC1: {Mod: "off"}}
    events: [{kind: fuse, on: MU_A, phases: ABC, at: 0.2}]
    expect: [{signal: LINE_A/PDIS1.Op, rises: true}]

  - name: A fuse that was blown from the start
    duration: 0.4
    sweep: {fuse: [A, ABC]}
    events: [{kind: fuse, on: MU_A, phases: $fuse}]
    expect: [{signal: LINE_A/LopGAPC1.Alm, final: true}, *quiet]

  - name: Emergency overcurrent
    duration: 0.95
    sweep: {fuse: [true, false]}
    zero: 0.3
    settings: {LINE_A/PDIS2: {Mod: "off"}}
    events:
      - {kind: fuse, on: MU_A, phases: ABC, at: 0.2, when: fuse}
      - {kind: fault, type: ABC, on: bus3, at: 0.3}
    expect:
      - {signal: [LINE_A/PTOC5.Op, LINE_A/PTRC1.Tr], between_ms: [500, 530], when: fuse}
      - {signal: [LINE_A/PTOC5.Str, LINE_A/LopGAPC1.Alm], rises: false, when: not fuse}

  - name: Overvoltage
    duration: 2.4
    sweep: {pu: [1.15, 1.27, 1.42]}
    events: [{kind: step, pu: $pu, at: 0.2}]
    expect:
      - {signal: [LINE_A/PTOV2.Op, LINE_A/PTRC1.Tr], within_ms: 35, when: pu > 1.4}
      - {signal: LINE_A/PTOV2.Op, rises: false, when: pu < 1.4}
      - {signal: LINE_A/PTRC1.Tr, between_ms: [2000, 2040], when: pu == 1.27}
      - {<<: *quiet, when: pu < 1.2}
