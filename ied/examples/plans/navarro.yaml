# The 448 cases of Navarro (2002), with the example's settings and then with the published ones.
# A place below 0 % is on the line behind AGV, and one above 100 % on the line beyond RPR.
version: 1
name: Line differential, Navarro's cases
scl: line-440kv
network: line-440kv

common:
  duration: 0.2
  loop: open
  let:
    inside: = 0 < place < 100
    line: "= 'AGV-RPR' if inside else 'AGV-ARA' if place < 0 else 'RPR-SBO'"
  changes: {capacitors.C1.bypassed: = not capacitor}
  events:
    - {kind: fault, type: $type, on: $line, percent: = place if inside else 10, rf: $rf, angle: $angle, at: 0.1}
  expect:
    - {signal: &both [LINE_A/PDIF1.Op, LINE_B/PDIF1.Op], within_ms: 40, poles: = phases(type), when: inside}
    - {signal: *both, rises: false, when: not inside}

cases:
  - name: Example
    sweep: &grid
      capacitor: [false, true]
      type: [AG, AB, ABG, ABC]
      place: [-10, 10, 25, 50, 75, 90, 110]
      rf: [5, 10, 50, 100]
      angle: [0, 90]
    plot: {x: place, y: rf}
    settings:
      LINE_A/PDIF1: &example {SerCapX1: = 53.98 * capacitor}
      LINE_B/PDIF1: *example
  - name: Published
    sweep: *grid
    plot: {x: place, y: rf}
    settings:
      LINE_A/PDIF1: &published {SerCapX1: = 53.98 * capacitor, CntTmms: 16.7, ExtVal: 0, ShuntB1: 1458, ShuntB0: 0}
      LINE_B/PDIF1: *published

statistics:
  - {name: The example's settings, signals: *both, cases: Example, when: inside, by: rf, mean_ms: 10}
  - name: Published settings without the capacitor (18.9 ms in the paper)
    signals: *both
    cases: Published
    when: inside and not capacitor
    by: rf
    mean_ms: 20.9
  - name: Published settings with the capacitor (19.3 ms in the paper)
    signals: *both
    cases: Published
    when: inside and capacitor
    by: rf
    mean_ms: 21.3
