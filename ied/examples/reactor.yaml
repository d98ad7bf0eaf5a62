# A 400 km, 500 kV line with a shunt reactor at each end. Together they offset 63 % of its charging.
# Once both breakers open, the line rings against its reactors at about 48 Hz.
#
#   SA - west - [A] - near - L1 - far - [B] - east - SB
#                      R1          R2, the protected one
version: 1
frequency: 60
buses: [west, near, far, east]

sources:
  SA: {bus: west, kv: 500, z1: 1.5 + j30, z0: 4 + j45}
  SB: {bus: east, kv: 500, angle: -15, z1: 2 + j40, z0: 5 + j60}

lines:
  L1: {from: near, to: far, km: 400, z1: 0.018 + j0.33, z0: 0.3 + j1.2, b1: 4.8, b0: 3.2}

reactors:
  R1: {bus: near, kv: 500, mvar: 200}
  R2: {bus: far, kv: 500, mvar: 100}

breakers:
  CB_A: {bus: west, to: near}
  CB_B: {bus: east, to: far}

units:
  MU_R: {bus: far, to: R2, neutral: true}
  MU_N: {bus: far, to: R2, star_end: true}
