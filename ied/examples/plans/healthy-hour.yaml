# An hour of healthy, noisy load through the transformer, a minute at a time.
version: 1
name: An hour of healthy load
scl: transformer
network: transformer

cases:
  - name: Healthy
    count: 60
    draw: {load: {from: -20, to: 20}, hz: {from: 59.8, to: 60.2}, snr: [null, 60, 40, 25]}
    duration: 60
    zero: 0
    loop: open
    changes: {field: true, snr_db: $snr, sources.SX.angle: = load - 30}
    events: [{kind: ramp, hz: $hz, duration: 50, at: 1}]
    expect:
      - {signal: [TRAFO/PDIF1.Op, TRAFO/PDIF2.Op, TRAFO/PDIF3.Op, TRAFO/PDIF4.Op], rises: false}
      - {signal: TRAFO/PDIF3.Rdy, rises: true}
