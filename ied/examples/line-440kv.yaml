# The 440 kV ring of Navarro (2002). The protected line is AGV-RPR, with a series capacitor at AGV.
#
#   AGV - [A] - C1 - AGV-RPR - [B] - RPR - RPR-SBO - SBO - ARA-SBO - ARA - AGV-ARA - AGV
version: 1
frequency: 60
buses: [AGV, RPR, SBO, ARA]

sources:
  S_AGV: {bus: AGV, kv: 440, pu: 1.04131, angle: 0, z1: 0.706 + j18.378, z0: 1.6669 + j18.316}
  S_ARA: {bus: ARA, kv: 440, pu: 0.99121, angle: -8, z1: 1.507 + j18.33, z0: 11.177 + j51.261}
  S_SBO: {bus: SBO, kv: 440, pu: 0.97451, angle: -20, z1: 2.3285 + j26.615, z0: 12.275 + j53.595}

lines:  # ohms and microsiemens a kilometre
  AGV-RPR: &north
    from: AGV
    to: RPR
    km: 322.93
    z1: 0.0451009 + j0.355359
    z0: 1.72906 + j0.819907
    b1: 4.63088
    b0: 3.15201
  RPR-SBO: {<<: *north, from: RPR, to: SBO, km: 173.3}
  AGV-ARA: &south
    from: AGV
    to: ARA
    km: 308.56
    z1: 0.0391953 + j0.354832
    z0: 0.763002 + j0.799481
    b1: 4.63122
    b0: 3.15723
  ARA-SBO: {<<: *south, from: ARA, to: SBO, km: 140}

breakers:
  CB_A: {bus: AGV, to: AGV-RPR}
  CB_B: {bus: RPR, to: AGV-RPR}

units:
  MU_A: {bus: AGV, to: AGV-RPR}
  MU_B: {bus: RPR, to: AGV-RPR}

capacitors:
  C1: {bus: AGV, to: AGV-RPR, ohms: 53.98, mov: {kv: 200, ka: 10, exponent: 15}}
