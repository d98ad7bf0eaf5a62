# A 138 kV busbar with a strong infeed, two lines to other sources, and a line to a load.
version: 1
frequency: 60
buses: [main, north, south, town]

sources:
  grid: {bus: main, kv: 138, z1: 0.25 + j5, z0: 0.3 + j4.5}
  SN: {bus: north, kv: 138, angle: -8, z1: 0.6 + j9, z0: 1 + j12}
  SS: {bus: south, kv: 138, angle: -5, z1: 1 + j14, z0: 2 + j20}

lines:
  L2: &line {from: main, to: north, km: 30, z1: 0.08 + j0.42, z0: 0.3 + j1.3, b1: 3.4, b0: 2.1}
  L3: {<<: *line, to: south, km: 45}
  L4: {<<: *line, to: town, km: 20}

loads:
  homes: {bus: town, kv: 138, mw: 50, mvar: 15}

breakers:
  CB_1: {bus: main, to: grid}
  CB_2: {bus: main, to: L2}
  CB_3: {bus: main, to: L3}
  CB_4: {bus: main, to: L4}

units:  # each counts its current out of the busbar
  MU_1: {bus: main, to: grid}
  MU_2: {bus: main, to: L2}
  MU_3: {bus: main, to: L3}
  MU_4: {bus: main, to: L4}
