# The cases of Peres (2019), Tables 5.3, 5.4 and 5.7 and the switching cases, on the thesis's transformer T4.
# `p` is the per cent of turns, `zh` and `zx` the source impedance ratios, and `load` the load angle.
# The thesis gives no inception angle, so each case draws one.
version: 1
name: Transformer differential, Peres's cases
scl: transformer
network: transformer

shared:
  all: &all [TRAFO/PDIF1.Op, TRAFO/PDIF2.Op, TRAFO/PDIF3.Op, TRAFO/PDIF4.Op]
  compared: &compared [TRAFO/PDIF1.Op, TRAFO/PDIF2.Op, TRAFO/PDIF3.Op]
  stable: &stable [{signal: *all, rises: false}]
  seen: &seen [{signal: TRAFO/PDIF3.Op, within_ms: 6}]
  turns: &turns
    draw: &any_angle {angle: {from: 0, to: 360}}
    events: [{kind: fault, type: $type, on: T1, winding: $winding, percent: $p, rf: 0.02, angle: $angle, at: 0.2}]
    expect: *seen
  fault: &fault {kind: fault, type: $type, on: $place, rf: 0.5, rg: 0.1, angle: $angle, at: 0.2}
  percents: &percents {from: 1, to: 98, step: 1}
  ratios: &ratios [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]

common:
  duration: 0.28
  loop: open
  let: {zh: 0.1, zx: 1, load: -15}
  changes: {sources.SH.impedance_scale: $zh, sources.SX.impedance_scale: $zx, sources.SX.angle: = load - 30}

cases:
  - name: ATC winding faults
    <<: *turns
    rows:
      - {case: 1, type: turn-earth, winding: H, p: 1, zx: 0.1, load: -5}
      - {case: 2, type: turn-turn, winding: X, p: 1, zx: 0.1, load: -5}
      - {case: 3, type: turn-earth, winding: X, p: 50, zx: 0.1, load: -5}
      - {case: 4, type: turn-turn, winding: H, p: 1, zx: 1, load: -15}
      - {case: 10, type: turn-earth, winding: H, p: 70, zx: 0.1, load: -5}
      - {case: 11, type: turn-turn, winding: X, p: 30, zx: 0.1, load: -5}
  - name: ATC terminal faults
    rows:
      - {case: 8, type: AG, place: MU_H, zx: 0.1, load: -5}
      - {case: 9, type: ABCG, place: MU_X, zx: 1, load: -15}
    draw: *any_angle
    events: [*fault]
    expect: [{signal: TRAFO/PDIF3.Op, within_ms: 6}, {signal: TRAFO/PDIF1.Op, within_ms: 30}]
  - name: ATC external faults  # each is cleared after 100 ms, as case 5 is
    rows:
      - {case: 5, type: ABCG, place: LV}
      - {case: 6, type: BC, place: HV}
      - {case: 7, type: BC, place: HV, burden: 40}
      - {case: 12, type: ABCG, place: LV, zx: 1, load: -15}
      - {case: 13, type: AG, place: LV}
      - {case: 14, type: CAG, place: HV}
      - {case: 15, type: AB, place: HV}
    draw: *any_angle
    let: {zx: 0.1, load: -5, burden: 1}
    duration: 0.6
    changes: {units.MU_H.ct: {ratio: 80, knee: 150, burden: $burden}, units.MU_X.ct: {ratio: 200, knee: 400}}
    events: [{<<: *fault, duration: 0.1}]
    expect: *stable

  - name: ASP 1 to 3  # ASP.4 is ACP.2
    <<: *turns
    rows: [{type: turn-earth, winding: X}, {type: turn-earth, winding: H}, {type: turn-turn, winding: H}]
    sweep: {p: *percents}
    plot: {x: p, y: angle}
  - name: ASP 5, 7 and 8
    <<: *turns
    rows:
      - {type: turn-earth, winding: X, p: 50, zh: 1, load: -5}
      - {type: turn-turn, winding: H, p: 1, zh: 1, load: 30}
      - {type: turn-turn, winding: X, p: 1, zh: 0.1, load: 15}
    sweep: {zx: *ratios}
  - name: ASP 6
    <<: *turns
    let: {type: turn-earth, winding: H, p: 10}
    sweep: {zh: *ratios}
  - name: ASP 9 to 12
    <<: *turns
    rows:
      - {type: turn-earth, winding: X, p: 50, zh: 1, zx: 1}
      - {type: turn-earth, winding: H, p: 10, zh: 0.1, zx: 1}
      - {type: turn-turn, winding: H, p: 1, zh: 0.1, zx: 1}
      - {type: turn-turn, winding: X, p: 1, zh: 0.1, zx: 0.1}
    sweep: {load: {from: -30, to: 30, step: 5}}

  - {<<: *turns, name: ACP 1, let: {type: turn-turn, winding: X, zx: 0.1, load: -5}, sweep: {p: *percents}}
  - {<<: *turns, name: ACP 2, let: {type: turn-turn, winding: X}, sweep: {p: *percents}}
  - name: ACP 2, 87TQ timed as published  # its first pickup, with no count and no harmonic blocking: never for service
    <<: *turns
    let: {type: turn-turn, winding: X}
    sweep: {p: {from: 2, to: 98, step: 1}}
    settings: {TRAFO/PDIF2: {CntTmms: 0, PctHa2: 0, PctHa5: 0}}
  - {<<: *turns, name: ACP 3, let: {type: turn-earth, winding: X, p: 5}, sweep: {zx: *ratios}}
  - name: ACP 4
    <<: *turns
    let: {type: turn-turn, winding: X, p: 15, zx: 0.1}
    sweep: {load: {from: -60, to: 60, step: 5}}

  - name: ATM 1, sympathetic inrush
    count: 4
    draw: *any_angle
    let: {zh: 1, load: -5}
    duration: 1.5
    changes:
      sources.SH.z1: [15, 70]
      transformers.T2:
        mva: 100
        group: YNd1
        windings: {H: {bus: HV, kv: 230, z: 0.9 + j34.914}, X: {bus: LV, kv: 69, z: 0.24 + j9.427}}
        remanence: [0.7, 0, -0.7]
      breakers.T2_H: {bus: HV, to: T2, closed: false}
      breakers.T2_X: {bus: LV, to: T2, closed: false}
    events: [{kind: close, on: T2_H, angle: $angle, at: 0.2}]
    expect: *stable
  - name: ATM 2 and 3, load rejected and restored
    count: 4
    draw: *any_angle
    let: {zx: 10, load: -5}
    duration: 1.3
    changes: {loads.town: {bus: LV, kv: 69, mw: 86, mvar: 28}}
    events: [{kind: open, on: town, at: 0.2}, {kind: close, on: town, angle: $angle, at: 1.1}]
    expect: *stable

statistics:
  - {name: "ACP.2, published as 18.5, 4.9 and 2.09 ms", signals: *compared, cases: ACP 2, by: p}
  - name: ACP.2, 87TQ timed as published
    signals: [TRAFO/PDIF2.Op]
    cases: ACP 2, 87TQ timed as published
    by: p
    mean_ms: 4.9
  - {name: ACP.1, signals: *compared, cases: ACP 1, by: p}
  - {name: ACP.3, signals: *compared, cases: ACP 3, by: zx}
  - {name: ACP.4, signals: *compared, cases: ACP 4, by: load}
  - name: Every winding fault
    signals: *compared
    cases: &winding_faults
      [ATC winding faults, ASP 1 to 3, "ASP 5, 7 and 8", ASP 6, ASP 9 to 12, ACP 1, ACP 2, ACP 3, ACP 4]
    by: type
  - {name: The fast element, signals: [TRAFO/PDIF3.Op], cases: *winding_faults, by: winding, mean_ms: 2.1}
