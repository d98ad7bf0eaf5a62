# A relay with the frequency elements and user logic, on the 230 kV line.
version: 1
frequency: 60
units:
  MU_A:
  MU_B:
ieds:
  LINE_A:
    points: [MU_A]
    nodes:
      PTOF1: {StrVal: 60.5, BlkVal: 53000, OpDlTmms: 0}
      PTUF1: {StrVal: 59.5, BlkVal: 53000, OpDlTmms: 0}
      MMXU1: {UpdTmms: 20}
      GAPC1:
        desc: Opens this end when the far end has opened, or has lost its voltage while this end has not
        Ind1Expr: MMXU1.PhV.phsA > 100000 and not LINE_B/PROT/MMXU1.PhV.phsA > 50000
        OpExpr: delay(Ind1 or CB_B/CTRL/XCBR1.Pos == open, 100)
      PTRC1: {inputs: {Op: [PTOF1.Op, PTUF1.Op, GAPC1.Op]}}
  LINE_B:
    points: [MU_B]
    nodes:
      MMXU1: {UpdTmms: 20}
  CB_A:
    device: CTRL
    nodes:
      XCBR1: {inputs: {Tr: LINE_A/PROT/PTRC1.Tr}}
  CB_B:
    device: CTRL
    nodes:
      XCBR1:
