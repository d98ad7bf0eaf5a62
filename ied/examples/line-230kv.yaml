# The 230 kV system of Lopes and others (2014). The protected line is LT3.
#
#   S1 - bus1 = LT1, LT2 = bus2 - [A] - LT3 - [B] - bus3 - S2
version: 1
frequency: 60
buses: [bus1, bus2, bus3]

sources:
  S1: {bus: bus1, kv: 230, pu: 1.0, angle: 0, z1: 2.7 + j8.4, z0: 6.1 + j16.7}
  S2: {bus: bus3, kv: 230, pu: 0.95, angle: -10, z1: 1.7 + j6.4, z0: 4.1 + j14.7}

lines:
  LT1: &line
    from: bus1
    to: bus2
    km: 150
    z1: 0.0937011 + j0.677849  # ohms a kilometre
    z0: 0.246349 + j1.33113
    b1: 2.42979  # microsiemens a kilometre
    b0: 1.80723
  LT2: *line
  LT3: {<<: *line, from: bus2, to: bus3}

breakers:
  CB_A: {bus: bus2, to: LT3}
  CB_B: {bus: bus3, to: LT3}

units:
  MU_A: {bus: bus2, to: LT3}
  MU_B: {bus: bus3, to: LT3}
