# Teleprotection in closed loop. PSCH3 is off, so that the far end trips by the scheme alone.
version: 1
name: Teleprotection
scl: line-230kv
network: line-230kv

shared:
  quiet: &quiet {signal: [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], rises: false}
  # A second circuit beside the protected one, with breakers that the events open.
  parallel: &parallel
    lines.LT4: {from: bus2, to: bus3, km: 150, z1: 0.0937 + j0.6778, z0: 0.2463 + j1.331, b1: 2.43, b0: 1.81}
    breakers.CB_C: {bus: bus2, to: LT4}
    breakers.CB_D: {bus: bus3, to: LT4}

common:
  duration: 0.5
  let: {scheme: pott, wei: = 'echo-and-trip' if scheme == 'pott' else 'off', transient: 40}
  settings:
    LINE_A/PSCH1: &scheme {SchTyp: $scheme, WeiMod: $wei, RvTmms: $transient}
    LINE_B/PSCH1: *scheme
    LINE_A/PSCH3: {Mod: "off"}
    LINE_B/PSCH3: {Mod: "off"}

cases:
  - name: Permissive schemes clear the end of the line
    sweep: {scheme: [pott, putt, unblocking], type: [AG, BC, CAG, ABC]}
    events: [{kind: fault, type: $type, on: LT3, km: 145, rf: 0.5, at: 0.2}]
    expect:
      - {signal: LINE_A/PDIS1.Op, rises: false}
      - {signal: [LINE_A/PSCH1.Op, LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], within_ms: 35}
      - {breaker: [CB_A, CB_B], open: = poles(type)}

  - name: Permissive schemes hold for the buses
    sweep: {scheme: [pott, putt, unblocking], type: [AG, ABC], bus: [bus2, bus3]}
    events: [{kind: fault, type: $type, on: $bus, rf: 0.5, at: 0.2, duration: 0.1}]
    expect: [*quiet]

  - name: A resistive fault on the bus, between the far zone 2 and the near zone 3
    duration: 0.55
    sweep: {rf: [1.5, 2.1, 2.7]}
    events: [{kind: fault, type: ABC, on: bus3, rf: $rf, at: 0.2, duration: 0.25}]
    expect: [{signal: LINE_A/PSCH1.TxPrm, rises: true, when: rf < 2.5}, *quiet]

  - name: A swing through the line
    duration: 1.2
    sweep: {hz: [1, -1.5], blocking: ["on", "off"]}
    settings: {LINE_A/RPSB1: {Mod: $blocking}, LINE_B/RPSB1: {Mod: $blocking}}
    events: [{kind: slip, on: S2, hz: $hz, at: 0.2}]
    expect: [{<<: *quiet, when: blocking == 'on'}, {signal: LINE_A/PTRC1.Tr, rises: true, when: blocking == 'off'}]

  - name: 67N and 67Q clear a resistive fault
    rows: [{type: AG, rf: 150}, {type: CG, rf: 250}, {type: BC, rf: 200}]
    events: [{kind: fault, type: $type, on: LT3, km: 75, rf: $rf, at: 0.2}]
    expect:
      - {signal: LINE_A/PDIS2.Str, rises: false}
      - {signal: [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], within_ms: 45, poles: = poles(type)}

  # The weaker end sees only a low voltage and more load, and must echo.
  - name: A resistive three-phase fault
    sweep: {rf: [40, 50], km: [1, 75, 149]}
    events: [{kind: fault, type: ABC, on: LT3, km: $km, rf: $rf, at: 0.2}]
    expect: [{signal: [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], within_ms: 160, poles: ABC}]

  - name: 67N and 67Q hold for a resistive fault behind
    rows: [{type: AG, rf: 40}, {type: BC, rf: 30}]
    events: [{kind: fault, type: $type, on: bus2, rf: $rf, at: 0.2, duration: 0.2}]
    expect:
      - {signal: [LINE_B/PSCH1.TxPrm, LINE_A/PTOC4.Str], within_ms: 45}
      - {signal: [LINE_A/PTOC1.Str, LINE_A/PTOC3.Str, LINE_A/PSCH1.TxPrm], rises: false}
      - *quiet

  - name: 67N backs up a lost channel
    duration: 3.2
    impairments: [{kind: goose-loss, on: LINE_B, to: LINE_A, at: 0.1}, {kind: goose-loss, on: LINE_A, to: LINE_B, at: 0.1}]
    events: [{kind: fault, type: AG, on: LT3, km: 75, rf: 150, at: 0.2}]
    expect:
      - {signal: LINE_B/PTOC1.Op, between_ms: [800, 2000]}
      - {signal: [LINE_A/PSCH1.Op, LINE_B/PSCH1.Op], rises: false}
      - {breaker: [CB_A, CB_B], open: ABC}

  # CB_D opens first, and the current in the healthy line turns round while LINE_A's signal is still on its way.
  - name: Current reversal
    sweep: {type: [AG, BC], transient: [40, 0]}
    changes: *parallel
    impairments: [{kind: goose-delay, on: LINE_A, to: LINE_B, ms: 34}]
    events:
      - {kind: fault, type: $type, on: LT4, km: 148, rf: 0.5, at: 0.2}
      - {kind: open, on: CB_D, at: 0.26}
      - {kind: open, on: CB_C, at: 0.34}
    expect:
      - {signal: [LINE_A/PSCH1.TxPrm, LINE_B/PSCH1.RvBlk], within_ms: 40}
      - {<<: *quiet, when: transient > 0}
      - {signal: LINE_B/PSCH1.Op, rises: true, when: transient == 0}

  - name: A fault behind, then one on the line
    events:
      - {kind: fault, type: AG, on: bus3, rf: 0.5, at: 0.2, duration: 0.08}
      - {kind: fault, type: BG, on: LT3, km: 140, rf: 0.5, at: 0.29}
    expect:
      - {signal: [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], between_ms: [90, 125], poles: B}

  - name: Two circuits, two phases
    changes: *parallel
    events:
      - {kind: fault, type: AG, on: LT3, km: 140, at: 0.2}
      - {kind: fault, type: BG, on: LT4, km: 140, at: 0.2}
      - {kind: open, on: CB_C, poles: B, at: 0.25}
      - {kind: open, on: CB_D, poles: B, at: 0.25}
    expect: [{signal: [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], within_ms: 45, poles: A}]

  - name: Open far end
    sweep: {wei: [echo, "off"]}
    changes: {breakers.CB_B.closed: false}
    events: [{kind: fault, type: BC, on: LT3, km: 145, rf: 1, at: 0.2}]
    expect:
      - {signal: [LINE_B/PSCH1.EchoWei, LINE_A/PTRC1.Tr], within_ms: 75, count: 1, when: wei == 'echo'}
      - {signal: LINE_A/PTRC1.Tr, rises: false, when: wei == 'off'}
      - {signal: LINE_B/PTRC1.Tr, rises: false}

  - name: Weak far end
    sweep: {type: [AG, BC, ABC]}
    changes: {sources.S2.impedance_scale: 400}
    events: [{kind: fault, type: $type, on: LT3, km: 140, rf: 1, at: 0.2}]
    expect:
      - {signal: LINE_B/PSCH1.EchoWeiOp, within_ms: 75}
      - {signal: [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], within_ms: 75, poles: = poles(type)}

  - name: A fault behind the weak end
    sweep: {type: [AG, BC, ABC]}
    changes: {sources.S2.impedance_scale: 400}
    events: [{kind: fault, type: $type, on: bus3, rf: 1, at: 0.2, duration: 0.15}]
    expect: [{signal: LINE_A/PSCH1.TxPrm, rises: true}, {signal: LINE_B/PSCH1.EchoWei, rises: false}, *quiet]

  - name: An end that cannot look behind does not echo
    rows: [{fuse: ABC}, {fuse: A}, {fuse: ""}]
    impairments: [{kind: quality, on: MU_B, at: 0.15, when: not fuse}]
    events:
      - {kind: fuse, on: MU_B, phases: $fuse, at: 0.15, when: len(fuse) > 0}
      - {kind: fault, type: AG, on: bus3, rf: 0.5, at: 0.25, duration: 0.15}
    expect: [{signal: LINE_A/PSCH1.TxPrm, rises: true}, *quiet]

  - name: With the channel lost, zone 2 clears
    duration: 0.75
    impairments: [{kind: goose-loss, on: LINE_B, to: LINE_A}]
    events: [{kind: fault, type: AG, on: LT3, km: 145, at: 0.2}]
    expect:
      - {signal: LINE_A/PSCH1.ChFail, final: true}
      - {signal: LINE_A/PTRC1.Tr, between_ms: [400, 440], poles: ABC}

  # The far end's signal turns invalid with its samples, which is how a fault that cuts the channel looks here.
  - name: Unblocking permits for a moment
    duration: 0.6
    rows: [{scheme: unblocking, lost: 0.4}, {scheme: unblocking, lost: 0.15}, {scheme: pott, lost: 0.4}]
    let: {permits: = scheme == 'unblocking' and lost > 0.3}
    impairments: [{kind: quality, on: MU_B, at: $lost}]
    events: [{kind: fault, type: BC, on: LT3, km: 145, at: 0.4}]
    expect:
      - {signal: LINE_A/PSCH1.Op, within_ms: 35, when: permits}
      - {signal: LINE_A/PSCH1.Op, rises: false, when: not permits}

  - name: Zone 2 does not time out on a lost stream
    duration: 1.0
    sweep: {gap: [0.02, 0.2]}
    impairments: [{kind: stop, on: MU_A, at: 0.5, duration: $gap}]
    events: [{kind: fault, type: BC, on: bus3, at: 0.2, duration: 0.36}]
    expect: [{signal: LINE_A/PDIS2.Str, within_ms: 30}, *quiet]
