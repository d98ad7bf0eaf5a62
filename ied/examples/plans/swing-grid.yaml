# The grid of Martins (2019), clean and with field noise, for each method. Nothing may trip.
# The paper reports a block about 4.2 ms after the slip starts. A timer blocks only once the swing nears the zones.
version: 1
name: Power swings on Martins's grid
scl: swing-525kv
network: swing-525kv

cases:
  - name: Slip
    sweep:
      method: [difference, blinders, circles]
      field: [false, true]
      hz: [-7, -4, -1, 1, 4, 7]
      load: [30, 60, 90]
      instant: [0, 1, 2, 3, 4, 5]  # sixths of a cycle
    duration: = 0.5 + 1 / abs(hz)
    changes: {sources.SA.angle: $load, field: $field}
    settings: {LINE_A/RPSB1: {SwgMth: $method}}
    events: [{kind: slip, on: SA, hz: $hz, at: = 0.2 + instant / 360}]
    expect:
      - {signal: [LINE_A/PDIS1.Str, LINE_A/PDIS2.Op, LINE_A/PTRC1.Tr], rises: false}
      - {signal: [LINE_A/RPSB1.BlkZn, LINE_A/RPSB1.Op], rises: true}
      - {breaker: CB_A, closed: ABC}

statistics:
  - name: Time to block by the difference function (published, 4.2 ms)
    signals: [LINE_A/RPSB1.BlkZn]
    when: method == 'difference'
    by: field
    max_ms: 8.3
  - name: Time to block by each method
    signals: [LINE_A/RPSB1.BlkZn]
    by: method
