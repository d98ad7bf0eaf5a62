# Transformer T4 of Peres (2019): 100 MVA, 230/69 kV, YNd1. The winding resistances are ours.
#
#   SH - HV - [H] - T1 - [X] - LV - SX
version: 1
frequency: 60
buses: [HV, LV]

sources:  # z1 is the transformer's impedance at X/R = 20, so impedance_scale is the source impedance ratio
  SH: {bus: HV, kv: 230, angle: 0, z1: 3.4915 + j69.83, impedance_scale: 0.1}
  SX: {bus: LV, kv: 69, angle: -40, z1: 0.31424 + j6.2847, impedance_scale: 1}  # the load angle less 30 degrees

transformers:
  T1:
    mva: 100
    group: YNd1
    windings:
      H: {bus: HV, kv: 230, z: 0.9 + j34.914}
      X: {bus: LV, kv: 69, z: 0.24 + j9.427}
    magnetising:  # peak amperes and webers
      - [1.774, 547.951]
      - [16.148, 597.765]
      - [70.345, 647.578]
      - [165.663, 697.392]
      - [269.855, 747.206]

breakers:
  CB_H: {bus: HV, to: T1}
  CB_X: {bus: LV, to: T1}

units:
  MU_H: {bus: HV, to: T1, neutral: true}
  MU_X: {bus: LV, to: T1}
