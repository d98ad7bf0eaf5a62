# Small, so that a change is likely to meet something that is read.
units: {MU: }
frequency: 60
ieds:
  R:
    points: [MU]
    groups: 2
    nodes:
      PTOC1: {StrVal: [900, 800], OpDlTmms: 100, inputs: {Blk: not GAPC1.Op}}
      GAPC1: {OpExpr: "delay(CB/CTRL/XCBR1.Pos == open, 100)"}
      PTRC1: {inputs: {Op: PTOC1.Op}}
  CB:
    device: CTRL
    publish: [XCBR1.Pos]
    nodes:
      XCBR1: {inputs: {Tr: R/PROT/PTRC1.Tr}}
