# The relay of the type tests. Its zone reaches 120 km along the line of type-test-line.yaml.
version: 1
frequency: 60
units:
  MU:
ieds:
  RELAY:
    points: [MU]
    nodes:
      PDIS1:
        PoRch: 82.115
        LinAng: 82.13
        K0Fact: 0.3268
        K0FactAng: -5.28
        PhStr: 20
        GndStr: 15
        RisPhRch: 30
        RisGndRch: 40
        OpDlTmms: 0
      PIOC1: {StrVal: 100000}
      PTOC1: {StrVal: 100000, OpDlTmms: 0}
