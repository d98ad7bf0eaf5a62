version: 1
name: Distance protection with a series capacitor
scl: bays/line-series.yaml
network: line-440kv

shared:
  trips: &trips [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr]

common:
  duration: 0.5

cases:
  - name: Outside
    rows:
      - {place: AGV-ARA, percent: 0}
      - {place: AGV-ARA, percent: 10}
      - {place: RPR-SBO, percent: 0}
      - {place: RPR-SBO, percent: 10}
    sweep: {type: [AG, BC, BCG, ABC], angle: [0, 90], rf: [0, 5]}
    events: [{kind: fault, type: $type, on: $place, percent: $percent, rf: $rf, angle: $angle, at: 0.2, duration: 0.15}]
    expect: [{signal: [LINE_A/PDIS1.Op, LINE_B/PDIS1.Op], rises: false}, {signal: *trips, rises: false}]

  - name: Without the voltage-ratio check, zone 1 overreaches
    settings: {LINE_B/PDIS1: {PctVRatio: 0}}
    events: [{kind: fault, type: ABC, on: AGV, at: 0.2}]
    expect: [{signal: LINE_B/PDIS1.Op, rises: true}]

  - name: Inside
    duration: 0.35
    sweep: {type: [AG, BC, BCG, ABC], percent: [0, 10, 25, 40, 50, 75, 90, 99], angle: [0, 90]}
    events: [{kind: fault, type: $type, on: AGV-RPR, percent: $percent, rf: 1, angle: $angle, at: 0.2}]
    expect:
      - {signal: *trips, within_ms: 50}
      - {signal: LINE_B/PDIS1.Op, within_ms: 30, when: percent >= 90}

  # With a source weaker than the capacitor, and no MOV to short it, the voltage at LINE_A is inverted.
  - name: Voltage inversion
    loop: open
    sweep: {type: [AG, BC, ABC], percent: [0, 15]}
    changes: {sources.S_AGV.impedance_scale: 12, capacitors.C1.mov: null}
    events: [{kind: fault, type: $type, on: AGV-RPR, percent: $percent, rf: 1, at: 0.2}]
    expect:
      - {signal: LINE_A/PDIS2.Str, within_ms: 35, final: true}
      - {signal: LINE_A/PDIS3.Str, rises: false}
