# Faults on and off the 230 kV line, with the relays opening their breakers.
version: 1
name: Line faults in closed loop
scl: line-230kv
network: line-230kv

common:
  duration: 0.35
  loop: closed

cases:
  - name: Zone 1 at both ends
    sweep:
      type: [AG, BC, CAG, ABC]
      km: {from: 45, to: 105, step: 15}
    events:
      - {kind: fault, type: $type, on: LT3, km: $km, rf: 1, at: 0.2}
    expect:
      - {signal: [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], within_ms: 40, poles: = poles(type)}
      - {breaker: [CB_A, CB_B], open: = poles(type)}

  - name: Faults on the lines behind
    count: 20
    draw:
      type: [AG, BG, CG, AB, BC, CA, ABG, BCG, CAG, ABC]
      km: {from: 0, to: 150}
      rf: {from: 0.1, to: 30, log: true}
      angle: {from: 0, to: 360}
    events:
      - {kind: fault, type: $type, on: LT1, km: $km, rf: $rf, angle: $angle, at: 0.2, duration: 0.08}
    expect:
      - {signal: [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], rises: false}
      - {breaker: [CB_A, CB_B], closed: ABC}

statistics:
  - name: Zone 1 from each end
    signals: [LINE_A/PDIS1.Op, LINE_B/PDIS1.Op]
    cases: Zone 1 at both ends
    by: km
    mean_ms: 25
