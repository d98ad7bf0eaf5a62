# In the manner of IEC 60255-151, from a test set.
version: 1
name: Overcurrent type tests
scl: parts/type-test-relay.yaml

cases:
  - name: Pickup within 1.5 %
    # One phase alone makes as much residual and neutral current, and a third as much negative sequence.
    rows:
      - {quantity: phase, factor: 1}
      - {quantity: residual, factor: 1}
      - {quantity: neutral, factor: 1}
      - {quantity: negative, factor: 3}
    sweep: {node: [PIOC1, PTOC1], amperes: [20, 500, 20000], hz: [57, 60, 63]}
    let: {level: = amperes * factor}
    settings:
      RELAY/$node: {StrVal: $amperes, OpQty: $quantity}
    states:
      - {duration: 0.5, hz: $hz, set: {MU V: 132790, MU IB: = 0.9 * level}}
      - {duration: 2, ramp: true, set: {MU IB: = 1.1 * level}}
    expect:
      - {signal: RELAY/$node.Str, level: MU IB, value: $level, percent: 1.5}

  - name: Inverse time within 5 % or 20 ms
    rows:
      - {curve: iec-normal, k: 0.14, c: 0, a: 0.02}
      - {curve: iec-very, k: 13.5, c: 0, a: 1}
      - {curve: iec-extremely, k: 80, c: 0, a: 2}
      - {curve: iec-short, k: 0.05, c: 0, a: 0.04}
      - {curve: iec-long, k: 120, c: 0, a: 1}
      - {curve: ieee-moderately, k: 0.0515, c: 0.114, a: 0.02}
      - {curve: ieee-very, k: 19.61, c: 0.491, a: 2}
      - {curve: ieee-extremely, k: 28.2, c: 0.1217, a: 2}
    sweep: {multiplier: [0.05, 0.3, 1], multiple: [1.2, 2, 5, 10, 20], angle: [0, 90]}
    let:
      ms: = 1000 * multiplier * (k / (multiple ** a - 1) + c)
      margin: = max(0.05 * ms, 20)
    when: ms < 31000
    plot: {x: multiple, y: curve}
    settings:
      RELAY/PTOC1: {StrVal: 500, TmACrv: $curve, TmMult: $multiplier}
    states:
      - {duration: 0.2, set: {MU V: 132790}}
      - {duration: = (ms + margin) / 1000 + 0.05, set: {MU IA: [= 500 * multiple, $angle]}}
    expect:
      - {signal: RELAY/PTOC1.Op, between_ms: ["= max(ms - margin, 0)", = ms + margin]}

  - name: Definite time within 5 % or 20 ms
    sweep: {ms: [0, 50, 400, 5000], multiple: [1.2, 2, 5, 20], angle: [0, 90]}
    let:
      margin: = max(0.05 * ms, 20)
    plot: {x: multiple, y: ms}
    settings:
      RELAY/PTOC1: {StrVal: 500, OpDlTmms: $ms}
    states:
      - {duration: 0.2, set: {MU V: 132790}}
      - {duration: = (ms + margin) / 1000 + 0.05, set: {MU IA: [= 500 * multiple, $angle]}}
    expect:
      - {signal: RELAY/PTOC1.Op, between_ms: ["= max(ms - margin, 0)", = ms + margin]}
