# The two-machine system of Martins (2019). The line is 11 + j110 ohms; its length is ours.
#
#   SA - busA - [A] - LT - busB - SB
version: 1
frequency: 60
buses: [busA, busB]

sources:
  SA: {bus: busA, kv: 525, angle: 30, z1: 1 + j11, z0: 3 + j33}  # its angle is the load angle
  SB: {bus: busB, kv: 525, angle: 0, z1: 1 + j11, z0: 3 + j33}

lines:
  LT: {from: busA, to: busB, km: 200, z1: 0.055 + j0.55, z0: 0.165 + j1.65}

breakers:
  CB_A: {bus: busA, to: LT}
  CB_B: {bus: busB, to: LT}

units:
  MU_A: {bus: busA, to: LT}
