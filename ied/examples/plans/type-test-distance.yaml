# In the manner of IEC 60255-121: solid faults at a per cent of the zone's reach.
version: 1
name: Distance type tests
scl: parts/type-test-relay.yaml
network: parts/type-test-line.yaml

shared:
  grid: &grid
    shape: [mho, quadrilateral]
    cvt: [null, passive, active]
    sir: [0.5, 1, 2, 5, 10, 20, 30]
    type: [AG, BC, CAG, ABC]

common:
  let: {angle: 0}
  duration: 0.5
  changes: {sources.S.impedance_scale: $sir, units.MU.cvt: $cvt}
  settings: {RELAY/PDIS1: {Shape: $shape}}
  events:
    - {kind: fault, type: $type, on: L, km: = 1.2 * reach, angle: $angle, at: 0.2}

cases:
  - name: Reach within 2 %
    sweep: {<<: *grid, reach: [98, 102]}
    plot: {x: reach, y: sir}
    expect:
      - {signal: RELAY/PDIS1.Op, final: = reach < 100}
      - {signal: RELAY/PDIS1.Op, rises: true, when: reach < 100}
      - {signal: RELAY/PDIS1.Op, not_before_ms: 0, when: reach > 100}

  - name: Overreach under 5 %
    sweep: {<<: *grid, reach: [105], angle: [0, 45, 90, 135]}
    expect:
      - {signal: RELAY/PDIS1.Op, rises: false}

  - name: Operate time
    sweep: {<<: *grid, reach: [10, 50, 80]}
    plot: {x: reach, y: sir}
    expect:
      - {signal: RELAY/PDIS1.Op, within_ms: 100, poles: = phases(type)}

  # The CTs are turned round, so that the line lies behind the relay.
  - name: Reverse zone
    sweep: {<<: *grid, reach: [0, 98, 105]}
    changes: {units.MU.reverse: true}
    settings: {RELAY/PDIS1: {DirMod: reverse}}
    expect:
      - {signal: RELAY/PDIS1.Op, rises: = reach < 100}

  - name: Fault behind
    sweep: {<<: *grid, reach: [0, 10]}
    changes: {units.MU.reverse: true}
    expect:
      - {signal: RELAY/PDIS1.Str, rises: false}

statistics:
  - {name: Without a CVT, signals: RELAY/PDIS1.Op, cases: Operate time, when: cvt == null, by: sir}
  - {name: With a CVT, signals: RELAY/PDIS1.Op, cases: Operate time, when: cvt != null, by: sir}
