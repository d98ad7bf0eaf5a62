# A radial line with no load and no capacitance. The source's impedance equals the zone's reach, so its
# impedance_scale is the source impedance ratio.
version: 1
frequency: 60
buses: [near, far]
sources:
  S: {bus: near, kv: 230, z1: 7.157 + j81.803, z0: 14.314 + j163.606}
lines:
  L: {from: near, to: far, km: 150, z1: 0.0937011 + j0.677849, z0: 0.246349 + j1.33113}
units:
  MU: {bus: near, to: L}
