version: 1
name: Three-pole reclosing, blocking scheme and stub bus
scl: bays/line-reclosing.yaml
network: line-230kv
ieds: [LINE_A, LINE_B, DS_A]

shared:
  trips: &trips [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr]
  quiet: &quiet {signal: *trips, rises: false}
  passing: &passing {kind: fault, type: BC, on: LT3, km: 75, at: 0.2, transient: true}

common:
  duration: 0.5
  let: {closed: true, shots: 1}
  changes:
    units.MU_BUS2: {bus: bus2}
    units.MU_BUS3: {bus: bus3}
    disconnectors.DS_A: {bus: bus2, to: LT3, closed: $closed}
  settings:  # a short dead time, to keep the cases short
    LINE_A/RREC1: {Rec3Tmms: 500, MaxCyc: $shots}
    LINE_B/RREC1: {Rec3Tmms: 500}

cases:
  - name: The leader closes, then the follower
    duration: 1.3
    events: [*passing]
    expect:
      - {signal: LINE_A/RREC1.OpCls, between_ms: [500, 530]}
      - {signal: LINE_B/RREC1.OpCls, after: LINE_A/RREC1.OpCls, between_ms: [110, 250]}
      - {signal: *trips, count: 1}
      - {breaker: [CB_A, CB_B], closed: ABC}

  - name: The follower refuses
    duration: 1.9
    rows: [{sign: AngInd}, {sign: VInd}, {sign: HzInd}]
    events:
      - *passing
      - {kind: step, on: S2, degrees: -35, at: 0.4, when: sign == 'AngInd'}
      - {kind: step, on: S2, pu: 0.84, at: 0.4, when: sign == 'VInd'}
      - {kind: slip, on: S2, hz: 0.3, at: 0.7, when: sign == 'HzInd'}
    expect:
      - {signal: LINE_B/RSYN1.$sign, final: true}
      - {signal: LINE_B/RREC1.AutoRecSt, final: Aborted}
      - {breaker: CB_A, closed: ABC}
      - {breaker: CB_B, open: ABC}

  - name: A permanent fault
    duration: 2.0
    sweep: {shots: [1, 2]}
    events: [{<<: *passing, transient: false}]
    expect:
      - {signal: LINE_A/RREC1.OpCls, count: $shots}
      - {signal: LINE_A/RREC1.AutoRecSt, final: Unsuccessful}
      - {signal: LINE_B/RREC1.OpCls, rises: false}
      - {breaker: [CB_A, CB_B], open: ABC}

  - name: The blocking scheme clears the end of the line
    sweep: {type: [AG, ABC], scale: [1, 400]}
    changes: {sources.S2.impedance_scale: $scale}
    events: [{kind: fault, type: $type, on: LT3, km: 145, at: 0.2}]
    expect: [{signal: LINE_A/PSCH1.Op, between_ms: [30, 60]}]

  - name: The blocking scheme holds
    sweep: {type: [AG, ABC], trouble: [none, channel, cut, fuse, samples]}
    impairments:
      - {kind: goose-loss, on: LINE_B, to: LINE_A, when: trouble == 'channel'}
      - {kind: goose-loss, on: LINE_B, to: LINE_A, at: 0.12, when: trouble == 'cut'}
      - {kind: stop, on: MU_B, at: 0.1, when: trouble == 'samples'}
    events:
      - {kind: fuse, on: MU_B, phases: ABC, at: 0.15, when: trouble == 'fuse'}
      - {kind: fault, type: $type, on: bus3, at: 0.2, duration: 0.15}
    expect: [{signal: LINE_A/PDIS2.Str, rises: true}, *quiet]

  - name: The blocking scheme holds where zone 3 does not reach
    events: [{kind: fault, type: ABC, on: bus3, rf: 2.1, at: 0.2, duration: 0.2}]
    expect: [{signal: LINE_A/PDIS2.Str, rises: true}, *quiet]

  - name: Stub bus
    sweep: {closed: [false, true]}
    events: [{kind: fault, type: AG, on: MU_A, rf: 20, at: 0.2}]
    expect:
      - {signal: LINE_A/PIOC1.Op, within_ms: 25, when: not closed}
      - {signal: LINE_A/PIOC1.Op, rises: false, when: closed}

  - name: Overload is an alarm
    duration: 1.2
    sweep: {angle: [-40, -55]}
    changes: {sources.S2.angle: $angle}
    expect: [{signal: LINE_A/PTOC1.Op, rises: = angle < -50}, *quiet]
