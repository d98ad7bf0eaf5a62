<?xml version="1.0" encoding="UTF-8"?>
<SCL xmlns="http://www.iec.ch/61850/2003/SCL" version="2007" revision="B" release="4">
 <Header id="line-230kv" toolID="Softbay" />
 <Substation name="Station">
  <VoltageLevel name="Level" nomFreq="60">
   <Bay name="Bay">
    <ConductingEquipment name="MU_A_MU01_CTR" type="CTR">
     <SubEquipment name="TCTR1" phase="A">
      <LNode iedName="MU_A" ldInst="MU01" lnClass="TCTR" lnInst="1" />
     </SubEquipment>
     <SubEquipment name="TCTR2" phase="B">
      <LNode iedName="MU_A" ldInst="MU01" lnClass="TCTR" lnInst="2" />
     </SubEquipment>
     <SubEquipment name="TCTR3" phase="C">
      <LNode iedName="MU_A" ldInst="MU01" lnClass="TCTR" lnInst="3" />
     </SubEquipment>
     <SubEquipment name="TCTR4" phase="N">
      <LNode iedName="MU_A" ldInst="MU01" lnClass="TCTR" lnInst="4" />
     </SubEquipment>
    </ConductingEquipment>
    <ConductingEquipment name="MU_A_MU01_VTR" type="VTR">
     <SubEquipment name="TVTR1" phase="A">
      <LNode iedName="MU_A" ldInst="MU01" lnClass="TVTR" lnInst="1" />
     </SubEquipment>
     <SubEquipment name="TVTR2" phase="B">
      <LNode iedName="MU_A" ldInst="MU01" lnClass="TVTR" lnInst="2" />
     </SubEquipment>
     <SubEquipment name="TVTR3" phase="C">
      <LNode iedName="MU_A" ldInst="MU01" lnClass="TVTR" lnInst="3" />
     </SubEquipment>
     <SubEquipment name="TVTR4" phase="N">
      <LNode iedName="MU_A" ldInst="MU01" lnClass="TVTR" lnInst="4" />
     </SubEquipment>
    </ConductingEquipment>
    <ConductingEquipment name="MU_B_MU01_CTR" type="CTR">
     <SubEquipment name="TCTR1" phase="A">
      <LNode iedName="MU_B" ldInst="MU01" lnClass="TCTR" lnInst="1" />
     </SubEquipment>
     <SubEquipment name="TCTR2" phase="B">
      <LNode iedName="MU_B" ldInst="MU01" lnClass="TCTR" lnInst="2" />
     </SubEquipment>
     <SubEquipment name="TCTR3" phase="C">
      <LNode iedName="MU_B" ldInst="MU01" lnClass="TCTR" lnInst="3" />
     </SubEquipment>
     <SubEquipment name="TCTR4" phase="N">
      <LNode iedName="MU_B" ldInst="MU01" lnClass="TCTR" lnInst="4" />
     </SubEquipment>
    </ConductingEquipment>
    <ConductingEquipment name="MU_B_MU01_VTR" type="VTR">
     <SubEquipment name="TVTR1" phase="A">
      <LNode iedName="MU_B" ldInst="MU01" lnClass="TVTR" lnInst="1" />
     </SubEquipment>
     <SubEquipment name="TVTR2" phase="B">
      <LNode iedName="MU_B" ldInst="MU01" lnClass="TVTR" lnInst="2" />
     </SubEquipment>
     <SubEquipment name="TVTR3" phase="C">
      <LNode iedName="MU_B" ldInst="MU01" lnClass="TVTR" lnInst="3" />
     </SubEquipment>
     <SubEquipment name="TVTR4" phase="N">
      <LNode iedName="MU_B" ldInst="MU01" lnClass="TVTR" lnInst="4" />
     </SubEquipment>
    </ConductingEquipment>
   </Bay>
  </VoltageLevel>
 </Substation>
 <Communication>
  <SubNetwork name="Bus" type="8-MMS">
   <ConnectedAP iedName="LINE_A" apName="AP1">
    <Address>
     <P type="IP">127.0.1.1</P>
    </Address>
    <GSE ldInst="PROT" cbName="gcbTrip">
     <Address>
      <P type="MAC-Address">01-0C-CD-01-00-01</P>
      <P type="APPID">0001</P>
      <P type="VLAN-ID">000</P>
      <P type="VLAN-PRIORITY">4</P>
     </Address>
     <MinTime unit="s" multiplier="m">4</MinTime>
     <MaxTime unit="s" multiplier="m">1000</MaxTime>
    </GSE>
   </ConnectedAP>
   <ConnectedAP iedName="LINE_B" apName="AP1">
    <Address>
     <P type="IP">127.0.1.2</P>
    </Address>
    <GSE ldInst="PROT" cbName="gcbTrip">
     <Address>
      <P type="MAC-Address">01-0C-CD-01-00-02</P>
      <P type="APPID">0002</P>
      <P type="VLAN-ID">000</P>
      <P type="VLAN-PRIORITY">4</P>
     </Address>
     <MinTime unit="s" multiplier="m">4</MinTime>
     <MaxTime unit="s" multiplier="m">1000</MaxTime>
    </GSE>
   </ConnectedAP>
   <ConnectedAP iedName="CB_A" apName="AP1">
    <Address>
     <P type="IP">127.0.1.3</P>
    </Address>
    <GSE ldInst="CTRL" cbName="gcbTrip">
     <Address>
      <P type="MAC-Address">01-0C-CD-01-00-03</P>
      <P type="APPID">0003</P>
      <P type="VLAN-ID">000</P>
      <P type="VLAN-PRIORITY">4</P>
     </Address>
     <MinTime unit="s" multiplier="m">4</MinTime>
     <MaxTime unit="s" multiplier="m">1000</MaxTime>
    </GSE>
   </ConnectedAP>
   <ConnectedAP iedName="CB_B" apName="AP1">
    <Address>
     <P type="IP">127.0.1.4</P>
    </Address>
    <GSE ldInst="CTRL" cbName="gcbTrip">
     <Address>
      <P type="MAC-Address">01-0C-CD-01-00-04</P>
      <P type="APPID">0004</P>
      <P type="VLAN-ID">000</P>
      <P type="VLAN-PRIORITY">4</P>
     </Address>
     <MinTime unit="s" multiplier="m">4</MinTime>
     <MaxTime unit="s" multiplier="m">1000</MaxTime>
    </GSE>
   </ConnectedAP>
   <ConnectedAP iedName="MU_A" apName="AP1">
    <Address>
     <P type="IP">127.0.2.1</P>
    </Address>
    <SMV ldInst="MU01" cbName="MSVCB01">
     <Address>
      <P type="MAC-Address">01-0C-CD-04-00-01</P>
      <P type="APPID">4001</P>
      <P type="VLAN-ID">000</P>
      <P type="VLAN-PRIORITY">4</P>
     </Address>
    </SMV>
   </ConnectedAP>
   <ConnectedAP iedName="MU_B" apName="AP1">
    <Address>
     <P type="IP">127.0.2.2</P>
    </Address>
    <SMV ldInst="MU01" cbName="MSVCB01">
     <Address>
      <P type="MAC-Address">01-0C-CD-04-00-02</P>
      <P type="APPID">4002</P>
      <P type="VLAN-ID">000</P>
      <P type="VLAN-PRIORITY">4</P>
     </Address>
    </SMV>
   </ConnectedAP>
  </SubNetwork>
 </Communication>
 <IED name="LINE_A" desc="Line protection at bus 2" type="Relay" manufacturer="Softbay" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
  <Services nameLength="64">
   <DynAssociation />
   <GetDirectory />
   <GetDataObjectDefinition />
   <DataObjectDirectory />
   <GetDataSetValue />
   <DataSetDirectory />
   <ReadWrite />
   <GetCBValues />
   <SettingGroups>
    <SGEdit />
   </SettingGroups>
   <ConfDataSet max="3" />
   <ConfReportControl max="13" />
   <ConfLogControl max="1" />
   <GOOSE max="1" />
   <ClientServices goose="true" sv="true" />
  </Services>
  <AccessPoint name="AP1">
   <Server>
    <Authentication />
    <LDevice inst="PROT">
     <LN0 lnClass="LLN0" inst="" lnType="LLN0_1">
      <DataSet name="Signals">
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="general" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="phsA" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="phsB" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="phsC" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="general" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="phsA" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="phsB" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="phsC" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="q" fc="ST" />
      </DataSet>
      <DataSet name="Status">
       <FCDA ldInst="PROT" lnClass="LLN0" doName="Mod" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LLN0" doName="Beh" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LLN0" doName="Health" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LLN0" doName="Loc" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LPHD" lnInst="1" doName="PhyHealth" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LPHD" lnInst="1" doName="Proxy" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LPHD" lnInst="1" doName="Sim" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn1" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="2" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="2" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="2" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="4" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="4" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="4" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUV" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUV" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUV" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOF" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOF" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOF" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOF" lnInst="1" doName="BlkV" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUF" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUF" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUF" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUF" lnInst="1" doName="BlkV" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdTrg" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdStr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdMade" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="FltNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="MemUsed" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="MemAlm" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxBlk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="EchoWei" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="EchoWeiOp" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="RvBlk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="ChFail" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="ChFail" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="ChFail" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Armed" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" fc="ST" />
       <FCDA ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEnd" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="AutoRecSt" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="RecCyc" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="Prep3P" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="Op3P" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="FltLoop" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="TwoEnd" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="NdsCom" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="St" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="SimSt" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="ConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="RxConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="NdsCom" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="St" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="SimSt" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="ConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="RxConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="NdsCom" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="St" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="SimSt" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="ConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="RxConfRevNum" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Mod" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Beh" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Health" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Loc" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CILO" lnInst="1" doName="EnaOpn" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CILO" lnInst="1" doName="EnaCls" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="Pos" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" fc="ST" />
      </DataSet>
      <DataSet name="Measurements">
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="TotW" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="TotVAr" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="TotVA" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="TotPF" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="Hz" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="PPV" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="PhV" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="A" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MSQI" lnInst="1" doName="SeqA" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MSQI" lnInst="1" doName="SeqV" fc="MX" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="FltZ" fc="MX" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="FltDiskm" fc="MX" />
      </DataSet>
      <ReportControl name="brcbStatus" datSet="Status" confRev="1" buffered="true" indexed="true" bufTime="0" intgPd="0">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" entryID="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="true" />
       <RptEnabled max="3" />
      </ReportControl>
      <ReportControl name="urcbStatus" datSet="Status" confRev="1" buffered="false" indexed="true" bufTime="0" intgPd="0">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="false" />
       <RptEnabled max="5" />
      </ReportControl>
      <ReportControl name="urcbMeasurements" datSet="Measurements" confRev="1" buffered="false" indexed="true" bufTime="500" intgPd="1000">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="false" />
       <RptEnabled max="5" />
      </ReportControl>
      <LogControl name="lcbStatus" datSet="Status" ldInst="PROT" lnClass="LLN0" logName="EventLog" logEna="true" reasonCode="true" intgPd="0">
       <TrgOps dchg="true" qchg="true" />
      </LogControl>
      <DOI name="PhsrMth">
       <DAI name="setVal">
        <Val>fourier</Val>
       </DAI>
      </DOI>
      <DOI name="MimicTmms">
       <SDI name="setMag">
        <DAI name="f">
         <Val>30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SvLosTmms">
       <DAI name="setVal">
        <Val>50</Val>
       </DAI>
      </DOI>
      <DOI name="UnsynEna">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="IA" serviceType="SMV" iedName="MU_A" ldInst="MU01" lnClass="TCTR" lnInst="1" doName="AmpSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="IB" serviceType="SMV" iedName="MU_A" ldInst="MU01" lnClass="TCTR" lnInst="2" doName="AmpSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="IC" serviceType="SMV" iedName="MU_A" ldInst="MU01" lnClass="TCTR" lnInst="3" doName="AmpSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="IN" serviceType="SMV" iedName="MU_A" ldInst="MU01" lnClass="TCTR" lnInst="4" doName="AmpSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="VA" serviceType="SMV" iedName="MU_A" ldInst="MU01" lnClass="TVTR" lnInst="1" doName="VolSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="VB" serviceType="SMV" iedName="MU_A" ldInst="MU01" lnClass="TVTR" lnInst="2" doName="VolSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="VC" serviceType="SMV" iedName="MU_A" ldInst="MU01" lnClass="TVTR" lnInst="3" doName="VolSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="VN" serviceType="SMV" iedName="MU_A" ldInst="MU01" lnClass="TVTR" lnInst="4" doName="VolSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
      </Inputs>
      <Log name="EventLog" />
      <GSEControl name="gcbTrip" datSet="Signals" appID="LINE_A" confRev="1" />
      <SettingControl numOfSGs="2" actSG="1" />
     </LN0>
     <LN lnClass="LPHD" inst="1" lnType="LPHD_1">
      <DOI name="PhyNam">
       <DAI name="name">
        <Val>LINE_A</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PDIS" inst="1" desc="Zone 1, 80 %" lnType="PDIS_1">
      <DOI name="PoRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.12</Val>
         <Val sGroup="2">82.12</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3268</Val>
         <Val sGroup="2">0.3268</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-5.28</Val>
         <Val sGroup="2">-5.28</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">200</Val>
         <Val sGroup="2">200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GndStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">120</Val>
         <Val sGroup="2">120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">forward</Val>
        <Val sGroup="2">forward</Val>
       </DAI>
      </DOI>
      <DOI name="Shape">
       <DAI name="setVal">
        <Val sGroup="1">mho</Val>
        <Val sGroup="2">mho</Val>
       </DAI>
      </DOI>
      <DOI name="TrqAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">60</Val>
         <Val sGroup="2">60</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisPhRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisGndRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="TopEna">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="TiltAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-3</Val>
         <Val sGroup="2">-3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctMem">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="AngLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">30</Val>
         <Val sGroup="2">30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="GndEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctVRatio">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" />
      </Inputs>
     </LN>
     <LN lnClass="PDIS" inst="2" desc="Zone 2, 120 %" lnType="PDIS_1">
      <DOI name="PoRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">123.17</Val>
         <Val sGroup="2">123.17</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3268</Val>
         <Val sGroup="2">0.3268</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-5.28</Val>
         <Val sGroup="2">-5.28</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">200</Val>
         <Val sGroup="2">200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GndStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">120</Val>
         <Val sGroup="2">120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">400</Val>
        <Val sGroup="2">400</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">forward</Val>
        <Val sGroup="2">forward</Val>
       </DAI>
      </DOI>
      <DOI name="Shape">
       <DAI name="setVal">
        <Val sGroup="1">mho</Val>
        <Val sGroup="2">mho</Val>
       </DAI>
      </DOI>
      <DOI name="TrqAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">60</Val>
         <Val sGroup="2">60</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisPhRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisGndRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="TopEna">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="TiltAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-3</Val>
         <Val sGroup="2">-3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctMem">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="AngLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">30</Val>
         <Val sGroup="2">30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="GndEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctVRatio">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" />
      </Inputs>
     </LN>
     <LN lnClass="PDIS" inst="3" desc="Zone 3, reverse, 50 %" lnType="PDIS_1">
      <DOI name="PoRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">51.32</Val>
         <Val sGroup="2">51.32</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3268</Val>
         <Val sGroup="2">0.3268</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-5.28</Val>
         <Val sGroup="2">-5.28</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">140</Val>
         <Val sGroup="2">140</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GndStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">80</Val>
         <Val sGroup="2">80</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">reverse</Val>
        <Val sGroup="2">reverse</Val>
       </DAI>
      </DOI>
      <DOI name="Shape">
       <DAI name="setVal">
        <Val sGroup="1">mho</Val>
        <Val sGroup="2">mho</Val>
       </DAI>
      </DOI>
      <DOI name="TrqAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">60</Val>
         <Val sGroup="2">60</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisPhRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisGndRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="TopEna">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="TiltAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-3</Val>
         <Val sGroup="2">-3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctMem">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="AngLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">30</Val>
         <Val sGroup="2">30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="GndEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctVRatio">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
      </Inputs>
     </LN>
     <LN lnClass="RPSB" inst="1" desc="Swing blocking; out-of-step is an alarm" lnType="RPSB_1">
      <DOI name="SwgMth">
       <DAI name="setVal">
        <Val sGroup="1">blinders</Val>
        <Val sGroup="2">blinders</Val>
       </DAI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">102.64</Val>
         <Val sGroup="2">102.64</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3268</Val>
         <Val sGroup="2">0.3268</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-5.28</Val>
         <Val sGroup="2">-5.28</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">200</Val>
         <Val sGroup="2">200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgReact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">140</Val>
         <Val sGroup="2">140</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RvReact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgRis">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">100</Val>
         <Val sGroup="2">100</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">38</Val>
         <Val sGroup="2">38</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgTmms">
       <DAI name="setVal">
        <Val sGroup="1">20</Val>
        <Val sGroup="2">20</Val>
       </DAI>
      </DOI>
      <DOI name="MaxSlp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">10</Val>
         <Val sGroup="2">10</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RelRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">87</Val>
         <Val sGroup="2">87</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="UnBlkTmms">
       <DAI name="setVal">
        <Val sGroup="1">2000</Val>
        <Val sGroup="2">2000</Val>
       </DAI>
      </DOI>
      <DOI name="OpWay">
       <DAI name="setVal">
        <Val sGroup="1">way-out</Val>
        <Val sGroup="2">way-out</Val>
       </DAI>
      </DOI>
      <DOI name="SlpRis">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="MaxNumSlp">
       <DAI name="setVal">
        <Val sGroup="1">1</Val>
        <Val sGroup="2">1</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
      </Inputs>
     </LN>
     <LN lnClass="PIOC" inst="1" desc="High-set overcurrent" lnType="PIOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">1750</Val>
         <Val sGroup="2">1750</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PTOC" inst="1" desc="67N, forward" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">120</Val>
         <Val sGroup="2">120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">residual</Val>
        <Val sGroup="2">residual</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Normal Inverse</Val>
        <Val sGroup="2">IEC Normal Inverse</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3</Val>
         <Val sGroup="2">0.3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">800</Val>
        <Val sGroup="2">800</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">forward</Val>
        <Val sGroup="2">forward</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">79</Val>
         <Val sGroup="2">79</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">101</Val>
         <Val sGroup="2">101</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
      </Inputs>
     </LN>
     <LN lnClass="PTOC" inst="2" desc="67N, reverse" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">80</Val>
         <Val sGroup="2">80</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">residual</Val>
        <Val sGroup="2">residual</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Definite Time</Val>
        <Val sGroup="2">IEC Definite Time</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">reverse</Val>
        <Val sGroup="2">reverse</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">79</Val>
         <Val sGroup="2">79</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">101</Val>
         <Val sGroup="2">101</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
      </Inputs>
     </LN>
     <LN lnClass="PTOC" inst="3" desc="67Q, forward" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">120</Val>
         <Val sGroup="2">120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">negative</Val>
        <Val sGroup="2">negative</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Definite Time</Val>
        <Val sGroup="2">IEC Definite Time</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">forward</Val>
        <Val sGroup="2">forward</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82</Val>
         <Val sGroup="2">82</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">51</Val>
         <Val sGroup="2">51</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
      </Inputs>
     </LN>
     <LN lnClass="PTOC" inst="4" desc="67Q, reverse" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">80</Val>
         <Val sGroup="2">80</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">negative</Val>
        <Val sGroup="2">negative</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Definite Time</Val>
        <Val sGroup="2">IEC Definite Time</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">reverse</Val>
        <Val sGroup="2">reverse</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82</Val>
         <Val sGroup="2">82</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">51</Val>
         <Val sGroup="2">51</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
      </Inputs>
     </LN>
     <LN lnClass="PTOC" inst="5" desc="Emergency overcurrent" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">700</Val>
         <Val sGroup="2">700</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Definite Time</Val>
        <Val sGroup="2">IEC Definite Time</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">non-directional</Val>
        <Val sGroup="2">non-directional</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">75</Val>
         <Val sGroup="2">75</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="!Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
      </Inputs>
     </LN>
     <LN prefix="Lop" lnClass="GAPC" inst="1" desc="Loss of potential" lnType="GAPC_1">
      <DOI name="LivVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">93000</Val>
         <Val sGroup="2">93000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">200</Val>
        <Val sGroup="2">200</Val>
       </DAI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>loss-of-potential</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Inh" iedName="LINE_A" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
       <ExtRef intAddr="Inh" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
      </Inputs>
     </LN>
     <LN lnClass="PTOV" inst="1" desc="Overvoltage, 120 % on any phase" lnType="PTOV_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">159350</Val>
         <Val sGroup="2">159350</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="AllPhs">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">2000</Val>
        <Val sGroup="2">2000</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PTOV" inst="2" desc="Overvoltage, 135 % on all phases" lnType="PTOV_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">179270</Val>
         <Val sGroup="2">179270</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="AllPhs">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PTUV" inst="1" desc="Undervoltage alarm, 80 %" lnType="PTUV_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">106230</Val>
         <Val sGroup="2">106230</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="AllPhs">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">3000</Val>
        <Val sGroup="2">3000</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="BlkVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">13280</Val>
         <Val sGroup="2">13280</Val>
        </DAI>
       </SDI>
      </DOI>
     </LN>
     <LN lnClass="PTRC" inst="1" lnType="PTRC_1">
      <DOI name="TrMod">
       <DAI name="setVal">
        <Val sGroup="1">one-or-three</Val>
        <Val sGroup="2">three-pole</Val>
       </DAI>
      </DOI>
      <DOI name="TrPlsTmms">
       <DAI name="setVal">
        <Val sGroup="1">150</Val>
        <Val sGroup="2">150</Val>
       </DAI>
      </DOI>
      <DOI name="EvoTmms">
       <DAI name="setVal">
        <Val sGroup="1">2000</Val>
        <Val sGroup="2">2000</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Op" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op" iedName="LINE_A" ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op" iedName="LINE_A" ldInst="PROT" lnClass="PSCH" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op" iedName="LINE_A" ldInst="PROT" lnClass="PSCH" lnInst="3" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" lnClass="RREC" lnInst="1" doName="Op3P" />
       <ExtRef intAddr="Prep3P" iedName="LINE_A" ldInst="PROT" lnClass="RREC" lnInst="1" doName="Prep3P" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Str" />
      </Inputs>
     </LN>
     <LN lnClass="PTOF" inst="1" desc="Overfrequency alarm" lnType="PTOF_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">62</Val>
         <Val sGroup="2">62</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">93000</Val>
         <Val sGroup="2">93000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PTUF" inst="1" desc="Underfrequency alarm" lnType="PTUF_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">58</Val>
         <Val sGroup="2">58</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">93000</Val>
         <Val sGroup="2">93000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="ZLIN" inst="1" lnType="ZLIN_1">
      <DOI name="NomPPV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">230000</Val>
         <Val sGroup="2">230000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CTARtg">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">800</Val>
         <Val sGroup="2">800</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="MaxLodA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">640</Val>
         <Val sGroup="2">640</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="ChaA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">49</Val>
         <Val sGroup="2">49</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="MinFltA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">650</Val>
         <Val sGroup="2">650</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="StdResV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">2000</Val>
         <Val sGroup="2">2000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GapV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>line-ratings</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="MMXU" inst="1" lnType="MMXU_1">
      <DOI name="UpdTmms">
       <DAI name="setVal">
        <Val sGroup="1">200</Val>
        <Val sGroup="2">200</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="MSQI" inst="1" lnType="MSQI_1">
      <DOI name="UpdTmms">
       <DAI name="setVal">
        <Val sGroup="1">200</Val>
        <Val sGroup="2">200</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="RDRE" inst="1" desc="Records through a reclosure" lnType="RDRE_1">
      <DOI name="PreTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="PstTmms">
       <DAI name="setVal">
        <Val sGroup="1">1200</Val>
        <Val sGroup="2">1200</Val>
       </DAI>
      </DOI>
      <DOI name="MaxTmms">
       <DAI name="setVal">
        <Val sGroup="1">5000</Val>
        <Val sGroup="2">5000</Val>
       </DAI>
      </DOI>
      <DOI name="MaxNumRcd">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="MemMax">
       <DAI name="setVal">
        <Val sGroup="1">200</Val>
        <Val sGroup="2">200</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Trg" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
       <ExtRef intAddr="Trg" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" />
      </Inputs>
     </LN>
     <LN lnClass="PSCH" inst="1" desc="Permissive overreach" lnType="PSCH_1">
      <DOI name="SchTyp">
       <DAI name="setVal">
        <Val sGroup="1">pott</Val>
        <Val sGroup="2">pott</Val>
       </DAI>
      </DOI>
      <DOI name="DurTmms">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="RvTmms">
       <DAI name="setVal">
        <Val sGroup="1">40</Val>
        <Val sGroup="2">40</Val>
       </DAI>
      </DOI>
      <DOI name="CrdTmms">
       <DAI name="setVal">
        <Val sGroup="1">30</Val>
        <Val sGroup="2">30</Val>
       </DAI>
      </DOI>
      <DOI name="UnBlkTmms">
       <DAI name="setVal">
        <Val sGroup="1">150</Val>
        <Val sGroup="2">150</Val>
       </DAI>
      </DOI>
      <DOI name="WeiMod">
       <DAI name="setVal">
        <Val sGroup="1">echo-and-trip</Val>
        <Val sGroup="2">echo-and-trip</Val>
       </DAI>
      </DOI>
      <DOI name="WeiTmms">
       <DAI name="setVal">
        <Val sGroup="1">40</Val>
        <Val sGroup="2">40</Val>
       </DAI>
      </DOI>
      <DOI name="EchoTmms">
       <DAI name="setVal">
        <Val sGroup="1">85</Val>
        <Val sGroup="2">85</Val>
       </DAI>
      </DOI>
      <DOI name="WeiPPV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">172500</Val>
         <Val sGroup="2">172500</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="WeiResV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">40000</Val>
         <Val sGroup="2">40000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="ThrValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">200</Val>
         <Val sGroup="2">200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Fwd" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" />
       <ExtRef intAddr="Fwd" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Str" />
       <ExtRef intAddr="Fwd" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Str" />
       <ExtRef intAddr="Rev" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" />
       <ExtRef intAddr="Rev" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="2" doName="Str" />
       <ExtRef intAddr="Rev" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="4" doName="Str" />
       <ExtRef intAddr="Key" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" />
       <ExtRef intAddr="Unsure" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Unsure" iedName="LINE_A" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
       <ExtRef intAddr="Unsure" iedName="LINE_A" ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" />
       <ExtRef intAddr="Rx" serviceType="GOOSE" iedName="LINE_B" ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="PSCH" inst="2" desc="Direct transfer trip" lnType="PSCH_2">
      <DOI name="DurTmms">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>transfer-trip</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Key" iedName="LINE_A" ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" />
       <ExtRef intAddr="Key" iedName="LINE_A" ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEnd" />
       <ExtRef intAddr="Key" iedName="LINE_A" ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Op" />
       <ExtRef intAddr="Key" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" />
       <ExtRef intAddr="Key" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" />
       <ExtRef intAddr="Rx" serviceType="GOOSE" iedName="LINE_B" ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="PSCH" inst="3" desc="Direct underreach" lnType="PSCH_2">
      <DOI name="DurTmms">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>transfer-trip</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Key" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" />
       <ExtRef intAddr="Rx" serviceType="GOOSE" iedName="LINE_B" ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="PSOF" inst="1" desc="Switch onto fault" lnType="PSOF_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">300</Val>
         <Val sGroup="2">300</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SetPhV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">93000</Val>
         <Val sGroup="2">93000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="EnaTmms">
       <DAI name="setVal">
        <Val sGroup="1">300</Val>
        <Val sGroup="2">300</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Acc" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN prefix="Pole" lnClass="GAPC" inst="1" desc="Open pole and pole discrepancy" lnType="GAPC_2">
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">1500</Val>
        <Val sGroup="2">1500</Val>
       </DAI>
      </DOI>
      <DOI name="BlkValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">60</Val>
        <Val sGroup="2">60</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>pole-discrepancy</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="RBRF" inst="1" desc="Breaker failure" lnType="RBRF_1">
      <DOI name="DetValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">80</Val>
         <Val sGroup="2">80</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="FailTmms">
       <DAI name="setVal">
        <Val sGroup="1">250</Val>
        <Val sGroup="2">250</Val>
       </DAI>
      </DOI>
      <DOI name="TPTrTmms">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="FailMod">
       <DAI name="setVal">
        <Val sGroup="1">current</Val>
        <Val sGroup="2">current</Val>
       </DAI>
      </DOI>
      <DOI name="EndTmms">
       <DAI name="setVal">
        <Val sGroup="1">60</Val>
        <Val sGroup="2">60</Val>
       </DAI>
      </DOI>
      <DOI name="EndValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">600</Val>
         <Val sGroup="2">600</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
       <ExtRef intAddr="StrPos" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" />
       <ExtRef intAddr="StrPos" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" />
       <ExtRef intAddr="StrPos" iedName="LINE_A" ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Op" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="RREC" inst="1" desc="One-pole reclosing" lnType="RREC_1">
      <DOI name="Rec1Tmms">
       <DAI name="setVal">
        <Val sGroup="1">800</Val>
        <Val sGroup="2">800</Val>
       </DAI>
      </DOI>
      <DOI name="Rec3Tmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="RclTmms">
       <DAI name="setVal">
        <Val sGroup="1">5000</Val>
        <Val sGroup="2">5000</Val>
       </DAI>
      </DOI>
      <DOI name="MaxTmms">
       <DAI name="setVal">
        <Val sGroup="1">5000</Val>
        <Val sGroup="2">5000</Val>
       </DAI>
      </DOI>
      <DOI name="MaxCyc">
       <DAI name="setVal">
        <Val sGroup="1">1</Val>
        <Val sGroup="2">1</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Tr" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="RFLO" inst="1" lnType="RFLO_1">
      <DOI name="LinLenKm">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">150</Val>
         <Val sGroup="2">150</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z1Mag">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">102.64</Val>
         <Val sGroup="2">102.64</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z1Ang">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z0Mag">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">203.06</Val>
         <Val sGroup="2">203.06</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z0Ang">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">79.52</Val>
         <Val sGroup="2">79.52</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="FarZMag">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">6.62</Val>
         <Val sGroup="2">6.62</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="FarZAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">75.1</Val>
         <Val sGroup="2">75.1</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SerCap">
       <DAI name="setVal">
        <Val sGroup="1">none</Val>
        <Val sGroup="2">none</Val>
       </DAI>
      </DOI>
      <DOI name="DetValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">50</Val>
         <Val sGroup="2">50</Val>
        </DAI>
       </SDI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Tr" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" />
      </Inputs>
     </LN>
     <LN lnClass="LSVS" inst="1" lnType="LSVS_1">
      <DOI name="ConfRevNum">
       <DAI name="stVal">
        <Val>1</Val>
       </DAI>
      </DOI>
      <DOI name="SvCBRef">
       <DAI name="setSrcRef">
        <Val>MU_AMU01/LLN0.MSVCB01</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="LGOS" inst="1" lnType="LGOS_1">
      <DOI name="ConfRevNum">
       <DAI name="stVal">
        <Val>1</Val>
       </DAI>
      </DOI>
      <DOI name="GoCBRef">
       <DAI name="setSrcRef">
        <Val>LINE_BPROT/LLN0.gcbTrip</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="LGOS" inst="2" lnType="LGOS_1">
      <DOI name="ConfRevNum">
       <DAI name="stVal">
        <Val>1</Val>
       </DAI>
      </DOI>
      <DOI name="GoCBRef">
       <DAI name="setSrcRef">
        <Val>CB_ACTRL/LLN0.gcbTrip</Val>
       </DAI>
      </DOI>
     </LN>
    </LDevice>
    <LDevice inst="CTRL">
     <LN0 lnClass="LLN0" inst="" lnType="LLN0_1">
      <DOI name="PhsrMth">
       <DAI name="setVal">
        <Val>fourier</Val>
       </DAI>
      </DOI>
      <DOI name="MimicTmms">
       <SDI name="setMag">
        <DAI name="f">
         <Val>30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SvLosTmms">
       <DAI name="setVal">
        <Val>50</Val>
       </DAI>
      </DOI>
      <DOI name="UnsynEna">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <SettingControl numOfSGs="2" actSG="1" />
     </LN0>
     <LN lnClass="CILO" inst="1" desc="No closing during a trip" lnType="CILO_1">
      <Inputs>
       <ExtRef intAddr="BlkCls" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
      </Inputs>
     </LN>
     <LN lnClass="CSWI" inst="1" lnType="CSWI_1">
      <DOI name="PlsTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="MovTmms">
       <DAI name="setVal">
        <Val sGroup="1">2000</Val>
        <Val sGroup="2">2000</Val>
       </DAI>
      </DOI>
      <DOI name="BypEna">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_A" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="EnaOpn" iedName="LINE_A" ldInst="CTRL" lnClass="CILO" lnInst="1" doName="EnaOpn" />
       <ExtRef intAddr="EnaCls" iedName="LINE_A" ldInst="CTRL" lnClass="CILO" lnInst="1" doName="EnaCls" />
      </Inputs>
     </LN>
    </LDevice>
   </Server>
  </AccessPoint>
 </IED>
 <IED name="LINE_B" desc="Line protection at bus 3" type="Relay" manufacturer="Softbay" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
  <Services nameLength="64">
   <DynAssociation />
   <GetDirectory />
   <GetDataObjectDefinition />
   <DataObjectDirectory />
   <GetDataSetValue />
   <DataSetDirectory />
   <ReadWrite />
   <GetCBValues />
   <SettingGroups>
    <SGEdit />
   </SettingGroups>
   <ConfDataSet max="3" />
   <ConfReportControl max="13" />
   <ConfLogControl max="1" />
   <GOOSE max="1" />
   <ClientServices goose="true" sv="true" />
  </Services>
  <AccessPoint name="AP1">
   <Server>
    <Authentication />
    <LDevice inst="PROT">
     <LN0 lnClass="LLN0" inst="" lnType="LLN0_1">
      <DataSet name="Signals">
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="general" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="phsA" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="phsB" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="phsC" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="general" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="phsA" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="phsB" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="phsC" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" daName="q" fc="ST" />
      </DataSet>
      <DataSet name="Status">
       <FCDA ldInst="PROT" lnClass="LLN0" doName="Mod" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LLN0" doName="Beh" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LLN0" doName="Health" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LLN0" doName="Loc" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LPHD" lnInst="1" doName="PhyHealth" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LPHD" lnInst="1" doName="Proxy" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LPHD" lnInst="1" doName="Sim" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn1" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="2" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="2" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="2" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="4" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="4" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="4" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUV" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUV" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUV" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOF" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOF" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOF" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTOF" lnInst="1" doName="BlkV" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUF" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUF" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUF" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTUF" lnInst="1" doName="BlkV" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdTrg" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdStr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdMade" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="FltNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="MemUsed" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="MemAlm" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxBlk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="EchoWei" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="EchoWeiOp" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="RvBlk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="ChFail" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="ChFail" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="ChFail" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSCH" lnInst="3" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Armed" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" fc="ST" />
       <FCDA ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEnd" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RBRF" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="AutoRecSt" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="RecCyc" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="Prep3P" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="Op3P" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RREC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="FltLoop" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="TwoEnd" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="NdsCom" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="St" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="SimSt" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="ConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="RxConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="NdsCom" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="St" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="SimSt" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="ConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="1" doName="RxConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="NdsCom" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="St" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="SimSt" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="ConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LGOS" lnInst="2" doName="RxConfRevNum" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Mod" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Beh" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Health" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Loc" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CILO" lnInst="1" doName="EnaOpn" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CILO" lnInst="1" doName="EnaCls" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="Pos" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" fc="ST" />
      </DataSet>
      <DataSet name="Measurements">
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="TotW" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="TotVAr" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="TotVA" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="TotPF" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="Hz" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="PPV" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="PhV" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MMXU" lnInst="1" doName="A" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MSQI" lnInst="1" doName="SeqA" fc="MX" />
       <FCDA ldInst="PROT" lnClass="MSQI" lnInst="1" doName="SeqV" fc="MX" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="FltZ" fc="MX" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="FltDiskm" fc="MX" />
      </DataSet>
      <ReportControl name="brcbStatus" datSet="Status" confRev="1" buffered="true" indexed="true" bufTime="0" intgPd="0">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" entryID="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="true" />
       <RptEnabled max="3" />
      </ReportControl>
      <ReportControl name="urcbStatus" datSet="Status" confRev="1" buffered="false" indexed="true" bufTime="0" intgPd="0">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="false" />
       <RptEnabled max="5" />
      </ReportControl>
      <ReportControl name="urcbMeasurements" datSet="Measurements" confRev="1" buffered="false" indexed="true" bufTime="500" intgPd="1000">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="false" />
       <RptEnabled max="5" />
      </ReportControl>
      <LogControl name="lcbStatus" datSet="Status" ldInst="PROT" lnClass="LLN0" logName="EventLog" logEna="true" reasonCode="true" intgPd="0">
       <TrgOps dchg="true" qchg="true" />
      </LogControl>
      <DOI name="PhsrMth">
       <DAI name="setVal">
        <Val>fourier</Val>
       </DAI>
      </DOI>
      <DOI name="MimicTmms">
       <SDI name="setMag">
        <DAI name="f">
         <Val>30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SvLosTmms">
       <DAI name="setVal">
        <Val>50</Val>
       </DAI>
      </DOI>
      <DOI name="UnsynEna">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="IA" serviceType="SMV" iedName="MU_B" ldInst="MU01" lnClass="TCTR" lnInst="1" doName="AmpSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="IB" serviceType="SMV" iedName="MU_B" ldInst="MU01" lnClass="TCTR" lnInst="2" doName="AmpSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="IC" serviceType="SMV" iedName="MU_B" ldInst="MU01" lnClass="TCTR" lnInst="3" doName="AmpSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="IN" serviceType="SMV" iedName="MU_B" ldInst="MU01" lnClass="TCTR" lnInst="4" doName="AmpSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="VA" serviceType="SMV" iedName="MU_B" ldInst="MU01" lnClass="TVTR" lnInst="1" doName="VolSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="VB" serviceType="SMV" iedName="MU_B" ldInst="MU01" lnClass="TVTR" lnInst="2" doName="VolSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="VC" serviceType="SMV" iedName="MU_B" ldInst="MU01" lnClass="TVTR" lnInst="3" doName="VolSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
       <ExtRef intAddr="VN" serviceType="SMV" iedName="MU_B" ldInst="MU01" lnClass="TVTR" lnInst="4" doName="VolSv" srcCBName="MSVCB01" srcLDInst="MU01" srcLNClass="LLN0" />
      </Inputs>
      <Log name="EventLog" />
      <GSEControl name="gcbTrip" datSet="Signals" appID="LINE_B" confRev="1" />
      <SettingControl numOfSGs="2" actSG="1" />
     </LN0>
     <LN lnClass="LPHD" inst="1" lnType="LPHD_1">
      <DOI name="PhyNam">
       <DAI name="name">
        <Val>LINE_B</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PDIS" inst="1" desc="Zone 1, 80 %" lnType="PDIS_1">
      <DOI name="PoRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.12</Val>
         <Val sGroup="2">82.12</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3268</Val>
         <Val sGroup="2">0.3268</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-5.28</Val>
         <Val sGroup="2">-5.28</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">200</Val>
         <Val sGroup="2">200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GndStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">120</Val>
         <Val sGroup="2">120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">forward</Val>
        <Val sGroup="2">forward</Val>
       </DAI>
      </DOI>
      <DOI name="Shape">
       <DAI name="setVal">
        <Val sGroup="1">mho</Val>
        <Val sGroup="2">mho</Val>
       </DAI>
      </DOI>
      <DOI name="TrqAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">60</Val>
         <Val sGroup="2">60</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisPhRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisGndRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="TopEna">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="TiltAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-3</Val>
         <Val sGroup="2">-3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctMem">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="AngLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">30</Val>
         <Val sGroup="2">30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="GndEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctVRatio">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" />
      </Inputs>
     </LN>
     <LN lnClass="PDIS" inst="2" desc="Zone 2, 120 %" lnType="PDIS_1">
      <DOI name="PoRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">123.17</Val>
         <Val sGroup="2">123.17</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3268</Val>
         <Val sGroup="2">0.3268</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-5.28</Val>
         <Val sGroup="2">-5.28</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">200</Val>
         <Val sGroup="2">200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GndStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">120</Val>
         <Val sGroup="2">120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">400</Val>
        <Val sGroup="2">400</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">forward</Val>
        <Val sGroup="2">forward</Val>
       </DAI>
      </DOI>
      <DOI name="Shape">
       <DAI name="setVal">
        <Val sGroup="1">mho</Val>
        <Val sGroup="2">mho</Val>
       </DAI>
      </DOI>
      <DOI name="TrqAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">60</Val>
         <Val sGroup="2">60</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisPhRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisGndRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="TopEna">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="TiltAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-3</Val>
         <Val sGroup="2">-3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctMem">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="AngLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">30</Val>
         <Val sGroup="2">30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="GndEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctVRatio">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" />
      </Inputs>
     </LN>
     <LN lnClass="PDIS" inst="3" desc="Zone 3, reverse, 50 %" lnType="PDIS_1">
      <DOI name="PoRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">51.32</Val>
         <Val sGroup="2">51.32</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3268</Val>
         <Val sGroup="2">0.3268</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-5.28</Val>
         <Val sGroup="2">-5.28</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">140</Val>
         <Val sGroup="2">140</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GndStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">80</Val>
         <Val sGroup="2">80</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">reverse</Val>
        <Val sGroup="2">reverse</Val>
       </DAI>
      </DOI>
      <DOI name="Shape">
       <DAI name="setVal">
        <Val sGroup="1">mho</Val>
        <Val sGroup="2">mho</Val>
       </DAI>
      </DOI>
      <DOI name="TrqAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">60</Val>
         <Val sGroup="2">60</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisPhRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisGndRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="TopEna">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="TiltAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-3</Val>
         <Val sGroup="2">-3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctMem">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="AngLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">30</Val>
         <Val sGroup="2">30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="GndEna">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctVRatio">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
      </Inputs>
     </LN>
     <LN lnClass="RPSB" inst="1" desc="Swing blocking; out-of-step is an alarm" lnType="RPSB_1">
      <DOI name="SwgMth">
       <DAI name="setVal">
        <Val sGroup="1">blinders</Val>
        <Val sGroup="2">blinders</Val>
       </DAI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">102.64</Val>
         <Val sGroup="2">102.64</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3268</Val>
         <Val sGroup="2">0.3268</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">-5.28</Val>
         <Val sGroup="2">-5.28</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">200</Val>
         <Val sGroup="2">200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgReact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">140</Val>
         <Val sGroup="2">140</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RvReact">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgRis">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">100</Val>
         <Val sGroup="2">100</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">38</Val>
         <Val sGroup="2">38</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgTmms">
       <DAI name="setVal">
        <Val sGroup="1">20</Val>
        <Val sGroup="2">20</Val>
       </DAI>
      </DOI>
      <DOI name="MaxSlp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">10</Val>
         <Val sGroup="2">10</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RelRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">87</Val>
         <Val sGroup="2">87</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="UnBlkTmms">
       <DAI name="setVal">
        <Val sGroup="1">2000</Val>
        <Val sGroup="2">2000</Val>
       </DAI>
      </DOI>
      <DOI name="OpWay">
       <DAI name="setVal">
        <Val sGroup="1">way-out</Val>
        <Val sGroup="2">way-out</Val>
       </DAI>
      </DOI>
      <DOI name="SlpRis">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="MaxNumSlp">
       <DAI name="setVal">
        <Val sGroup="1">1</Val>
        <Val sGroup="2">1</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
      </Inputs>
     </LN>
     <LN lnClass="PIOC" inst="1" desc="High-set overcurrent" lnType="PIOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">1750</Val>
         <Val sGroup="2">1750</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PTOC" inst="1" desc="67N, forward" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">120</Val>
         <Val sGroup="2">120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">residual</Val>
        <Val sGroup="2">residual</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Normal Inverse</Val>
        <Val sGroup="2">IEC Normal Inverse</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0.3</Val>
         <Val sGroup="2">0.3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">800</Val>
        <Val sGroup="2">800</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">forward</Val>
        <Val sGroup="2">forward</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">79</Val>
         <Val sGroup="2">79</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">101</Val>
         <Val sGroup="2">101</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
      </Inputs>
     </LN>
     <LN lnClass="PTOC" inst="2" desc="67N, reverse" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">80</Val>
         <Val sGroup="2">80</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">residual</Val>
        <Val sGroup="2">residual</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Definite Time</Val>
        <Val sGroup="2">IEC Definite Time</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">reverse</Val>
        <Val sGroup="2">reverse</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">79</Val>
         <Val sGroup="2">79</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">101</Val>
         <Val sGroup="2">101</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
      </Inputs>
     </LN>
     <LN lnClass="PTOC" inst="3" desc="67Q, forward" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">120</Val>
         <Val sGroup="2">120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">negative</Val>
        <Val sGroup="2">negative</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Definite Time</Val>
        <Val sGroup="2">IEC Definite Time</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">forward</Val>
        <Val sGroup="2">forward</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82</Val>
         <Val sGroup="2">82</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">51</Val>
         <Val sGroup="2">51</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
      </Inputs>
     </LN>
     <LN lnClass="PTOC" inst="4" desc="67Q, reverse" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">80</Val>
         <Val sGroup="2">80</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">negative</Val>
        <Val sGroup="2">negative</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Definite Time</Val>
        <Val sGroup="2">IEC Definite Time</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">reverse</Val>
        <Val sGroup="2">reverse</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82</Val>
         <Val sGroup="2">82</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">51</Val>
         <Val sGroup="2">51</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
      </Inputs>
     </LN>
     <LN lnClass="PTOC" inst="5" desc="Emergency overcurrent" lnType="PTOC_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">700</Val>
         <Val sGroup="2">700</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="TmACrv">
       <DAI name="setCharact">
        <Val sGroup="1">IEC Definite Time</Val>
        <Val sGroup="2">IEC Definite Time</Val>
       </DAI>
      </DOI>
      <DOI name="TmMult">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val sGroup="1">non-directional</Val>
        <Val sGroup="2">non-directional</Val>
       </DAI>
      </DOI>
      <DOI name="ChrAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">75</Val>
         <Val sGroup="2">75</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CmpImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="!Blk" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
      </Inputs>
     </LN>
     <LN prefix="Lop" lnClass="GAPC" inst="1" desc="Loss of potential" lnType="GAPC_1">
      <DOI name="LivVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">93000</Val>
         <Val sGroup="2">93000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">200</Val>
        <Val sGroup="2">200</Val>
       </DAI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>loss-of-potential</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Inh" iedName="LINE_B" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
       <ExtRef intAddr="Inh" iedName="LINE_B" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
      </Inputs>
     </LN>
     <LN lnClass="PTOV" inst="1" desc="Overvoltage, 120 % on any phase" lnType="PTOV_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">159350</Val>
         <Val sGroup="2">159350</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="AllPhs">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">2000</Val>
        <Val sGroup="2">2000</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PTOV" inst="2" desc="Overvoltage, 135 % on all phases" lnType="PTOV_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">179270</Val>
         <Val sGroup="2">179270</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="AllPhs">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PTUV" inst="1" desc="Undervoltage alarm, 80 %" lnType="PTUV_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">106230</Val>
         <Val sGroup="2">106230</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpQty">
       <DAI name="setVal">
        <Val sGroup="1">phase</Val>
        <Val sGroup="2">phase</Val>
       </DAI>
      </DOI>
      <DOI name="AllPhs">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">3000</Val>
        <Val sGroup="2">3000</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="BlkVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">13280</Val>
         <Val sGroup="2">13280</Val>
        </DAI>
       </SDI>
      </DOI>
     </LN>
     <LN lnClass="PTRC" inst="1" lnType="PTRC_1">
      <DOI name="TrMod">
       <DAI name="setVal">
        <Val sGroup="1">one-or-three</Val>
        <Val sGroup="2">three-pole</Val>
       </DAI>
      </DOI>
      <DOI name="TrPlsTmms">
       <DAI name="setVal">
        <Val sGroup="1">150</Val>
        <Val sGroup="2">150</Val>
       </DAI>
      </DOI>
      <DOI name="EvoTmms">
       <DAI name="setVal">
        <Val sGroup="1">2000</Val>
        <Val sGroup="2">2000</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Op" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op" iedName="LINE_B" ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op" iedName="LINE_B" ldInst="PROT" lnClass="PSCH" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op" iedName="LINE_B" ldInst="PROT" lnClass="PSCH" lnInst="3" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_B" ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_B" ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_B" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_B" ldInst="PROT" lnClass="RREC" lnInst="1" doName="Op3P" />
       <ExtRef intAddr="Prep3P" iedName="LINE_B" ldInst="PROT" lnClass="RREC" lnInst="1" doName="Prep3P" />
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PIOC" lnInst="1" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Str" />
      </Inputs>
     </LN>
     <LN lnClass="PTOF" inst="1" desc="Overfrequency alarm" lnType="PTOF_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">62</Val>
         <Val sGroup="2">62</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">93000</Val>
         <Val sGroup="2">93000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PTUF" inst="1" desc="Underfrequency alarm" lnType="PTUF_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">58</Val>
         <Val sGroup="2">58</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">93000</Val>
         <Val sGroup="2">93000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="ZLIN" inst="1" lnType="ZLIN_1">
      <DOI name="NomPPV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">230000</Val>
         <Val sGroup="2">230000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CTARtg">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">800</Val>
         <Val sGroup="2">800</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="MaxLodA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">640</Val>
         <Val sGroup="2">640</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="ChaA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">49</Val>
         <Val sGroup="2">49</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="MinFltA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">650</Val>
         <Val sGroup="2">650</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="StdResV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">2000</Val>
         <Val sGroup="2">2000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GapV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">0</Val>
         <Val sGroup="2">0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>line-ratings</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="MMXU" inst="1" lnType="MMXU_1">
      <DOI name="UpdTmms">
       <DAI name="setVal">
        <Val sGroup="1">200</Val>
        <Val sGroup="2">200</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="MSQI" inst="1" lnType="MSQI_1">
      <DOI name="UpdTmms">
       <DAI name="setVal">
        <Val sGroup="1">200</Val>
        <Val sGroup="2">200</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="RDRE" inst="1" desc="Records through a reclosure" lnType="RDRE_1">
      <DOI name="PreTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="PstTmms">
       <DAI name="setVal">
        <Val sGroup="1">1200</Val>
        <Val sGroup="2">1200</Val>
       </DAI>
      </DOI>
      <DOI name="MaxTmms">
       <DAI name="setVal">
        <Val sGroup="1">5000</Val>
        <Val sGroup="2">5000</Val>
       </DAI>
      </DOI>
      <DOI name="MaxNumRcd">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="MemMax">
       <DAI name="setVal">
        <Val sGroup="1">200</Val>
        <Val sGroup="2">200</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Trg" iedName="LINE_B" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
       <ExtRef intAddr="Trg" iedName="LINE_B" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" />
      </Inputs>
     </LN>
     <LN lnClass="PSCH" inst="1" desc="Permissive overreach" lnType="PSCH_1">
      <DOI name="SchTyp">
       <DAI name="setVal">
        <Val sGroup="1">pott</Val>
        <Val sGroup="2">pott</Val>
       </DAI>
      </DOI>
      <DOI name="DurTmms">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="RvTmms">
       <DAI name="setVal">
        <Val sGroup="1">40</Val>
        <Val sGroup="2">40</Val>
       </DAI>
      </DOI>
      <DOI name="CrdTmms">
       <DAI name="setVal">
        <Val sGroup="1">30</Val>
        <Val sGroup="2">30</Val>
       </DAI>
      </DOI>
      <DOI name="UnBlkTmms">
       <DAI name="setVal">
        <Val sGroup="1">150</Val>
        <Val sGroup="2">150</Val>
       </DAI>
      </DOI>
      <DOI name="WeiMod">
       <DAI name="setVal">
        <Val sGroup="1">echo-and-trip</Val>
        <Val sGroup="2">echo-and-trip</Val>
       </DAI>
      </DOI>
      <DOI name="WeiTmms">
       <DAI name="setVal">
        <Val sGroup="1">40</Val>
        <Val sGroup="2">40</Val>
       </DAI>
      </DOI>
      <DOI name="EchoTmms">
       <DAI name="setVal">
        <Val sGroup="1">85</Val>
        <Val sGroup="2">85</Val>
       </DAI>
      </DOI>
      <DOI name="WeiPPV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">172500</Val>
         <Val sGroup="2">172500</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="WeiResV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">40000</Val>
         <Val sGroup="2">40000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="ThrValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">200</Val>
         <Val sGroup="2">200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Fwd" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" />
       <ExtRef intAddr="Fwd" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Str" />
       <ExtRef intAddr="Fwd" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="3" doName="Str" />
       <ExtRef intAddr="Rev" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" />
       <ExtRef intAddr="Rev" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="2" doName="Str" />
       <ExtRef intAddr="Rev" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="4" doName="Str" />
       <ExtRef intAddr="Key" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" />
       <ExtRef intAddr="Unsure" iedName="LINE_B" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
       <ExtRef intAddr="Unsure" iedName="LINE_B" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="OpnPole" />
       <ExtRef intAddr="Unsure" iedName="LINE_B" ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" />
       <ExtRef intAddr="Rx" serviceType="GOOSE" iedName="LINE_A" ldInst="PROT" lnClass="PSCH" lnInst="1" doName="TxPrm" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="PSCH" inst="2" desc="Direct transfer trip" lnType="PSCH_2">
      <DOI name="DurTmms">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>transfer-trip</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Key" iedName="LINE_B" ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" />
       <ExtRef intAddr="Key" iedName="LINE_B" ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEnd" />
       <ExtRef intAddr="Key" iedName="LINE_B" ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Op" />
       <ExtRef intAddr="Key" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" />
       <ExtRef intAddr="Key" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" />
       <ExtRef intAddr="Rx" serviceType="GOOSE" iedName="LINE_A" ldInst="PROT" lnClass="PSCH" lnInst="2" doName="TxTr" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="PSCH" inst="3" desc="Direct underreach" lnType="PSCH_2">
      <DOI name="DurTmms">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">true</Val>
        <Val sGroup="2">true</Val>
       </DAI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>transfer-trip</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Key" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="3" doName="Str" />
       <ExtRef intAddr="Rx" serviceType="GOOSE" iedName="LINE_A" ldInst="PROT" lnClass="PSCH" lnInst="3" doName="TxTr" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="PSOF" inst="1" desc="Switch onto fault" lnType="PSOF_1">
      <DOI name="StrVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">300</Val>
         <Val sGroup="2">300</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SetPhV">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">93000</Val>
         <Val sGroup="2">93000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="EnaTmms">
       <DAI name="setVal">
        <Val sGroup="1">300</Val>
        <Val sGroup="2">300</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Acc" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN prefix="Pole" lnClass="GAPC" inst="1" desc="Open pole and pole discrepancy" lnType="GAPC_2">
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">1500</Val>
        <Val sGroup="2">1500</Val>
       </DAI>
      </DOI>
      <DOI name="BlkValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">20</Val>
         <Val sGroup="2">20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val sGroup="1">60</Val>
        <Val sGroup="2">60</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>pole-discrepancy</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="RBRF" inst="1" desc="Breaker failure" lnType="RBRF_1">
      <DOI name="DetValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">80</Val>
         <Val sGroup="2">80</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="FailTmms">
       <DAI name="setVal">
        <Val sGroup="1">250</Val>
        <Val sGroup="2">250</Val>
       </DAI>
      </DOI>
      <DOI name="TPTrTmms">
       <DAI name="setVal">
        <Val sGroup="1">100</Val>
        <Val sGroup="2">100</Val>
       </DAI>
      </DOI>
      <DOI name="FailMod">
       <DAI name="setVal">
        <Val sGroup="1">current</Val>
        <Val sGroup="2">current</Val>
       </DAI>
      </DOI>
      <DOI name="EndTmms">
       <DAI name="setVal">
        <Val sGroup="1">60</Val>
        <Val sGroup="2">60</Val>
       </DAI>
      </DOI>
      <DOI name="EndValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">600</Val>
         <Val sGroup="2">600</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
       <ExtRef intAddr="StrPos" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" />
       <ExtRef intAddr="StrPos" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" />
       <ExtRef intAddr="StrPos" iedName="LINE_B" ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Op" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="RREC" inst="1" desc="One-pole reclosing" lnType="RREC_1">
      <DOI name="Rec1Tmms">
       <DAI name="setVal">
        <Val sGroup="1">1000</Val>
        <Val sGroup="2">1000</Val>
       </DAI>
      </DOI>
      <DOI name="Rec3Tmms">
       <DAI name="setVal">
        <Val sGroup="1">0</Val>
        <Val sGroup="2">0</Val>
       </DAI>
      </DOI>
      <DOI name="RclTmms">
       <DAI name="setVal">
        <Val sGroup="1">5000</Val>
        <Val sGroup="2">5000</Val>
       </DAI>
      </DOI>
      <DOI name="MaxTmms">
       <DAI name="setVal">
        <Val sGroup="1">5000</Val>
        <Val sGroup="2">5000</Val>
       </DAI>
      </DOI>
      <DOI name="MaxCyc">
       <DAI name="setVal">
        <Val sGroup="1">1</Val>
        <Val sGroup="2">1</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Tr" iedName="LINE_B" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="PTOC" lnInst="5" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="PTOV" lnInst="2" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="PSOF" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="PSCH" lnInst="2" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" prefix="Pole" lnClass="GAPC" lnInst="1" doName="Op" />
       <ExtRef intAddr="Blk" iedName="LINE_B" ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpEx" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="RFLO" inst="1" lnType="RFLO_1">
      <DOI name="LinLenKm">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">150</Val>
         <Val sGroup="2">150</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z1Mag">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">102.64</Val>
         <Val sGroup="2">102.64</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z1Ang">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">82.13</Val>
         <Val sGroup="2">82.13</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z0Mag">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">203.06</Val>
         <Val sGroup="2">203.06</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z0Ang">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">79.52</Val>
         <Val sGroup="2">79.52</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="FarZMag">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">60</Val>
         <Val sGroup="2">60</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="FarZAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">80.7</Val>
         <Val sGroup="2">80.7</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SerCap">
       <DAI name="setVal">
        <Val sGroup="1">none</Val>
        <Val sGroup="2">none</Val>
       </DAI>
      </DOI>
      <DOI name="DetValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val sGroup="1">50</Val>
         <Val sGroup="2">50</Val>
        </DAI>
       </SDI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Tr" iedName="LINE_B" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
       <ExtRef intAddr="Str" iedName="LINE_B" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" />
      </Inputs>
     </LN>
     <LN lnClass="LSVS" inst="1" lnType="LSVS_1">
      <DOI name="ConfRevNum">
       <DAI name="stVal">
        <Val>1</Val>
       </DAI>
      </DOI>
      <DOI name="SvCBRef">
       <DAI name="setSrcRef">
        <Val>MU_BMU01/LLN0.MSVCB01</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="LGOS" inst="1" lnType="LGOS_1">
      <DOI name="ConfRevNum">
       <DAI name="stVal">
        <Val>1</Val>
       </DAI>
      </DOI>
      <DOI name="GoCBRef">
       <DAI name="setSrcRef">
        <Val>LINE_APROT/LLN0.gcbTrip</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="LGOS" inst="2" lnType="LGOS_1">
      <DOI name="ConfRevNum">
       <DAI name="stVal">
        <Val>1</Val>
       </DAI>
      </DOI>
      <DOI name="GoCBRef">
       <DAI name="setSrcRef">
        <Val>CB_BCTRL/LLN0.gcbTrip</Val>
       </DAI>
      </DOI>
     </LN>
    </LDevice>
    <LDevice inst="CTRL">
     <LN0 lnClass="LLN0" inst="" lnType="LLN0_1">
      <DOI name="PhsrMth">
       <DAI name="setVal">
        <Val>fourier</Val>
       </DAI>
      </DOI>
      <DOI name="MimicTmms">
       <SDI name="setMag">
        <DAI name="f">
         <Val>30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SvLosTmms">
       <DAI name="setVal">
        <Val>50</Val>
       </DAI>
      </DOI>
      <DOI name="UnsynEna">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <SettingControl numOfSGs="2" actSG="1" />
     </LN0>
     <LN lnClass="CILO" inst="1" desc="No closing during a trip" lnType="CILO_1">
      <Inputs>
       <ExtRef intAddr="BlkCls" iedName="LINE_B" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
      </Inputs>
     </LN>
     <LN lnClass="CSWI" inst="1" lnType="CSWI_1">
      <DOI name="PlsTmms">
       <DAI name="setVal">
        <Val sGroup="1">500</Val>
        <Val sGroup="2">500</Val>
       </DAI>
      </DOI>
      <DOI name="MovTmms">
       <DAI name="setVal">
        <Val sGroup="1">2000</Val>
        <Val sGroup="2">2000</Val>
       </DAI>
      </DOI>
      <DOI name="BypEna">
       <DAI name="setVal">
        <Val sGroup="1">false</Val>
        <Val sGroup="2">false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Pos" serviceType="GOOSE" iedName="CB_B" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" srcCBName="gcbTrip" srcLDInst="CTRL" srcLNClass="LLN0" />
       <ExtRef intAddr="EnaOpn" iedName="LINE_B" ldInst="CTRL" lnClass="CILO" lnInst="1" doName="EnaOpn" />
       <ExtRef intAddr="EnaCls" iedName="LINE_B" ldInst="CTRL" lnClass="CILO" lnInst="1" doName="EnaCls" />
      </Inputs>
     </LN>
    </LDevice>
   </Server>
  </AccessPoint>
 </IED>
 <IED name="CB_A" desc="Breaker at bus 2" type="Relay" manufacturer="Softbay" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
  <Services nameLength="64">
   <DynAssociation />
   <GetDirectory />
   <GetDataObjectDefinition />
   <DataObjectDirectory />
   <GetDataSetValue />
   <DataSetDirectory />
   <ReadWrite />
   <GetCBValues />
   <ConfDataSet max="2" />
   <ConfReportControl max="8" />
   <ConfLogControl max="1" />
   <GOOSE max="1" />
   <ClientServices goose="true" sv="false" />
  </Services>
  <AccessPoint name="AP1">
   <Server>
    <Authentication />
    <LDevice inst="CTRL">
     <LN0 lnClass="LLN0" inst="" lnType="LLN0_1">
      <DataSet name="Signals">
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" daName="stVal" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" daName="stVal" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" daName="stVal" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" daName="q" fc="ST" />
      </DataSet>
      <DataSet name="Status">
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Mod" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Beh" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Health" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Loc" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LPHD" lnInst="1" doName="PhyHealth" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LPHD" lnInst="1" doName="Proxy" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LPHD" lnInst="1" doName="Sim" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="OpCnt" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="BlkOpn" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="BlkCls" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="NdsCom" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="St" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="SimSt" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="ConfRevNum" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="RxConfRevNum" fc="ST" />
      </DataSet>
      <ReportControl name="brcbStatus" datSet="Status" confRev="1" buffered="true" indexed="true" bufTime="0" intgPd="0">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" entryID="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="true" />
       <RptEnabled max="3" />
      </ReportControl>
      <ReportControl name="urcbStatus" datSet="Status" confRev="1" buffered="false" indexed="true" bufTime="0" intgPd="0">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="false" />
       <RptEnabled max="5" />
      </ReportControl>
      <LogControl name="lcbStatus" datSet="Status" ldInst="CTRL" lnClass="LLN0" logName="EventLog" logEna="true" reasonCode="true" intgPd="0">
       <TrgOps dchg="true" qchg="true" />
      </LogControl>
      <DOI name="PhsrMth">
       <DAI name="setVal">
        <Val>fourier</Val>
       </DAI>
      </DOI>
      <DOI name="MimicTmms">
       <SDI name="setMag">
        <DAI name="f">
         <Val>30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SvLosTmms">
       <DAI name="setVal">
        <Val>50</Val>
       </DAI>
      </DOI>
      <DOI name="UnsynEna">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <Log name="EventLog" />
      <GSEControl name="gcbTrip" datSet="Signals" appID="CB_A" confRev="1" />
     </LN0>
     <LN lnClass="LPHD" inst="1" lnType="LPHD_1">
      <DOI name="PhyNam">
       <DAI name="name">
        <Val>CB_A</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="XCBR" inst="1" lnType="XCBR_1">
      <DOI name="OpnTmms">
       <DAI name="setVal">
        <Val>40</Val>
       </DAI>
      </DOI>
      <DOI name="ClsTmms">
       <DAI name="setVal">
        <Val>60</Val>
       </DAI>
      </DOI>
      <DOI name="StrCls">
       <DAI name="setVal">
        <Val>true</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Tr" serviceType="GOOSE" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Tr" serviceType="GOOSE" iedName="LINE_A" ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Opn" serviceType="GOOSE" iedName="LINE_A" ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Cls" serviceType="GOOSE" iedName="LINE_A" ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Cls" serviceType="GOOSE" iedName="LINE_A" ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="LGOS" inst="1" lnType="LGOS_1">
      <DOI name="ConfRevNum">
       <DAI name="stVal">
        <Val>1</Val>
       </DAI>
      </DOI>
      <DOI name="GoCBRef">
       <DAI name="setSrcRef">
        <Val>LINE_APROT/LLN0.gcbTrip</Val>
       </DAI>
      </DOI>
     </LN>
    </LDevice>
   </Server>
  </AccessPoint>
 </IED>
 <IED name="CB_B" desc="Breaker at bus 3" type="Relay" manufacturer="Softbay" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
  <Services nameLength="64">
   <DynAssociation />
   <GetDirectory />
   <GetDataObjectDefinition />
   <DataObjectDirectory />
   <GetDataSetValue />
   <DataSetDirectory />
   <ReadWrite />
   <GetCBValues />
   <ConfDataSet max="2" />
   <ConfReportControl max="8" />
   <ConfLogControl max="1" />
   <GOOSE max="1" />
   <ClientServices goose="true" sv="false" />
  </Services>
  <AccessPoint name="AP1">
   <Server>
    <Authentication />
    <LDevice inst="CTRL">
     <LN0 lnClass="LLN0" inst="" lnType="LLN0_1">
      <DataSet name="Signals">
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" daName="stVal" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" daName="stVal" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" daName="q" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" daName="stVal" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" daName="q" fc="ST" />
      </DataSet>
      <DataSet name="Status">
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Mod" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Beh" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Health" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LLN0" doName="Loc" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LPHD" lnInst="1" doName="PhyHealth" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LPHD" lnInst="1" doName="Proxy" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LPHD" lnInst="1" doName="Sim" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosA" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosB" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="PosC" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="OpCnt" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="BlkOpn" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="BlkCls" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="NdsCom" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="St" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="SimSt" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="ConfRevNum" fc="ST" />
       <FCDA ldInst="CTRL" lnClass="LGOS" lnInst="1" doName="RxConfRevNum" fc="ST" />
      </DataSet>
      <ReportControl name="brcbStatus" datSet="Status" confRev="1" buffered="true" indexed="true" bufTime="0" intgPd="0">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" entryID="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="true" />
       <RptEnabled max="3" />
      </ReportControl>
      <ReportControl name="urcbStatus" datSet="Status" confRev="1" buffered="false" indexed="true" bufTime="0" intgPd="0">
       <TrgOps dchg="true" period="true" qchg="true" gi="true" />
       <OptFields configRef="true" dataSet="true" reasonCode="true" seqNum="true" timeStamp="true" bufOvfl="false" />
       <RptEnabled max="5" />
      </ReportControl>
      <LogControl name="lcbStatus" datSet="Status" ldInst="CTRL" lnClass="LLN0" logName="EventLog" logEna="true" reasonCode="true" intgPd="0">
       <TrgOps dchg="true" qchg="true" />
      </LogControl>
      <DOI name="PhsrMth">
       <DAI name="setVal">
        <Val>fourier</Val>
       </DAI>
      </DOI>
      <DOI name="MimicTmms">
       <SDI name="setMag">
        <DAI name="f">
         <Val>30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SvLosTmms">
       <DAI name="setVal">
        <Val>50</Val>
       </DAI>
      </DOI>
      <DOI name="UnsynEna">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <Log name="EventLog" />
      <GSEControl name="gcbTrip" datSet="Signals" appID="CB_B" confRev="1" />
     </LN0>
     <LN lnClass="LPHD" inst="1" lnType="LPHD_1">
      <DOI name="PhyNam">
       <DAI name="name">
        <Val>CB_B</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="XCBR" inst="1" lnType="XCBR_1">
      <DOI name="OpnTmms">
       <DAI name="setVal">
        <Val>40</Val>
       </DAI>
      </DOI>
      <DOI name="ClsTmms">
       <DAI name="setVal">
        <Val>60</Val>
       </DAI>
      </DOI>
      <DOI name="StrCls">
       <DAI name="setVal">
        <Val>true</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Tr" serviceType="GOOSE" iedName="LINE_B" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Tr" serviceType="GOOSE" iedName="LINE_B" ldInst="PROT" lnClass="RBRF" lnInst="1" doName="OpIn" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Opn" serviceType="GOOSE" iedName="LINE_B" ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpOpn" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Cls" serviceType="GOOSE" iedName="LINE_B" ldInst="CTRL" lnClass="CSWI" lnInst="1" doName="OpCls" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
       <ExtRef intAddr="Cls" serviceType="GOOSE" iedName="LINE_B" ldInst="PROT" lnClass="RREC" lnInst="1" doName="OpCls" srcCBName="gcbTrip" srcLDInst="PROT" srcLNClass="LLN0" />
      </Inputs>
     </LN>
     <LN lnClass="LGOS" inst="1" lnType="LGOS_1">
      <DOI name="ConfRevNum">
       <DAI name="stVal">
        <Val>1</Val>
       </DAI>
      </DOI>
      <DOI name="GoCBRef">
       <DAI name="setSrcRef">
        <Val>LINE_BPROT/LLN0.gcbTrip</Val>
       </DAI>
      </DOI>
     </LN>
    </LDevice>
   </Server>
  </AccessPoint>
 </IED>
 <IED name="MU_A" desc="Line at bus 2" type="Merging unit" manufacturer="Softbay" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
  <Services nameLength="64">
   <ConfDataSet max="1" />
   <SMVsc max="1" />
  </Services>
  <AccessPoint name="AP1">
   <Server>
    <Authentication />
    <LDevice inst="MU01">
     <LN0 lnClass="LLN0" inst="" lnType="LLN0_2">
      <DataSet name="PhsMeas1">
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="1" doName="VolSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="2" doName="VolSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="3" doName="VolSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="4" doName="VolSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="4" doName="VolSv" daName="q" fc="MX" />
      </DataSet>
      <SampledValueControl name="MSVCB01" datSet="PhsMeas1" smvID="MU_A" confRev="1" smpRate="80" smpMod="SmpPerPeriod" nofASDU="1">
       <SmvOpts />
      </SampledValueControl>
     </LN0>
     <LN lnClass="LPHD" inst="1" lnType="LPHD_1">
      <DOI name="PhyNam">
       <DAI name="name">
        <Val>MU_A</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="TCTR" inst="1" lnType="TCTR_1" />
     <LN lnClass="TCTR" inst="2" lnType="TCTR_1" />
     <LN lnClass="TCTR" inst="3" lnType="TCTR_1" />
     <LN lnClass="TCTR" inst="4" lnType="TCTR_1" />
     <LN lnClass="TVTR" inst="1" lnType="TVTR_1" />
     <LN lnClass="TVTR" inst="2" lnType="TVTR_1" />
     <LN lnClass="TVTR" inst="3" lnType="TVTR_1" />
     <LN lnClass="TVTR" inst="4" lnType="TVTR_1" />
    </LDevice>
   </Server>
  </AccessPoint>
 </IED>
 <IED name="MU_B" desc="Line at bus 3" type="Merging unit" manufacturer="Softbay" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
  <Services nameLength="64">
   <ConfDataSet max="1" />
   <SMVsc max="1" />
  </Services>
  <AccessPoint name="AP1">
   <Server>
    <Authentication />
    <LDevice inst="MU01">
     <LN0 lnClass="LLN0" inst="" lnType="LLN0_2">
      <DataSet name="PhsMeas1">
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="1" doName="VolSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="2" doName="VolSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="3" doName="VolSv" daName="q" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="4" doName="VolSv" daName="instMag.i" fc="MX" />
       <FCDA ldInst="MU01" lnClass="TVTR" lnInst="4" doName="VolSv" daName="q" fc="MX" />
      </DataSet>
      <SampledValueControl name="MSVCB01" datSet="PhsMeas1" smvID="MU_B" confRev="1" smpRate="80" smpMod="SmpPerPeriod" nofASDU="1">
       <SmvOpts />
      </SampledValueControl>
     </LN0>
     <LN lnClass="LPHD" inst="1" lnType="LPHD_1">
      <DOI name="PhyNam">
       <DAI name="name">
        <Val>MU_B</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="TCTR" inst="1" lnType="TCTR_1" />
     <LN lnClass="TCTR" inst="2" lnType="TCTR_1" />
     <LN lnClass="TCTR" inst="3" lnType="TCTR_1" />
     <LN lnClass="TCTR" inst="4" lnType="TCTR_1" />
     <LN lnClass="TVTR" inst="1" lnType="TVTR_1" />
     <LN lnClass="TVTR" inst="2" lnType="TVTR_1" />
     <LN lnClass="TVTR" inst="3" lnType="TVTR_1" />
     <LN lnClass="TVTR" inst="4" lnType="TVTR_1" />
    </LDevice>
   </Server>
  </AccessPoint>
 </IED>
 <DataTypeTemplates>
  <LNodeType id="LLN0_1" lnClass="LLN0">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="PhsrMth" type="ENG_PhsrMth_1" />
   <DO name="MimicTmms" type="ASG_MimicTmms_1" />
   <DO name="SvLosTmms" type="ING_SvLosTmms_1" />
   <DO name="UnsynEna" type="SPG_UnsynEna_1" />
   <DO name="NamPlt" type="LPL_NamPlt_1" />
   <DO name="Loc" type="SPS_Loc_1" />
  </LNodeType>
  <LNodeType id="LPHD_1" lnClass="LPHD">
   <DO name="PhyNam" type="DPL_PhyNam_1" />
   <DO name="PhyHealth" type="ENS_Health_1" />
   <DO name="Proxy" type="SPS_Loc_1" />
   <DO name="Sim" type="SPC_Sim_1" />
  </LNodeType>
  <LNodeType id="PDIS_1" lnClass="PDIS">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="PoRch" type="ASG_PoRch_1" />
   <DO name="LinAng" type="ASG_LinAng_1" />
   <DO name="K0Fact" type="ASG_K0Fact_1" />
   <DO name="K0FactAng" type="ASG_K0FactAng_1" />
   <DO name="PhStr" type="ASG_PhStr_1" />
   <DO name="GndStr" type="ASG_PhStr_1" />
   <DO name="OpDlTmms" type="ING_OpDlTmms_1" />
   <DO name="DirMod" type="ENG_DirMod_1" />
   <DO name="Shape" type="ENG_Shape_1" />
   <DO name="TrqAng" type="ASG_TrqAng_1" />
   <DO name="RisPhRch" type="ASG_RisPhRch_1" />
   <DO name="RisGndRch" type="ASG_RisPhRch_1" />
   <DO name="TopEna" type="SPG_TopEna_1" />
   <DO name="TiltAng" type="ASG_TiltAng_1" />
   <DO name="PctMem" type="ASG_PctMem_1" />
   <DO name="RisLod" type="ASG_RisLod_1" />
   <DO name="AngLod" type="ASG_AngLod_1" />
   <DO name="PhEna" type="SPG_TopEna_1" />
   <DO name="GndEna" type="SPG_TopEna_1" />
   <DO name="SerCapX" type="ASG_SerCapX_1" />
   <DO name="LinImp" type="ASG_LinImp_1" />
   <DO name="PctVRatio" type="ASG_PctVRatio_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="RPSB_1" lnClass="RPSB">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="BlkZn" type="SPS_Loc_1" />
   <DO name="BlkZn1" type="SPS_BlkZn1_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="SwgMth" type="ENG_SwgMth_1" />
   <DO name="LinImp" type="ASG_LinImp_2" />
   <DO name="LinAng" type="ASG_LinAng_2" />
   <DO name="K0Fact" type="ASG_K0Fact_2" />
   <DO name="K0FactAng" type="ASG_K0FactAng_2" />
   <DO name="PhStr" type="ASG_PhStr_2" />
   <DO name="SwgReact" type="ASG_SwgReact_1" />
   <DO name="RvReact" type="ASG_RvReact_1" />
   <DO name="SwgRis" type="ASG_SwgRis_1" />
   <DO name="SwgVal" type="ASG_SwgReact_1" />
   <DO name="SwgTmms" type="ING_OpDlTmms_1" />
   <DO name="MaxSlp" type="ASG_MaxSlp_1" />
   <DO name="RelRch" type="ASG_LinImp_2" />
   <DO name="RsDlTmms" type="ING_RsDlTmms_1" />
   <DO name="UnBlkTmms" type="ING_OpDlTmms_1" />
   <DO name="OpWay" type="ENG_OpWay_1" />
   <DO name="SlpRis" type="ASG_RvReact_1" />
   <DO name="MaxNumSlp" type="ING_MaxNumSlp_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="PIOC_1" lnClass="PIOC">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="StrVal" type="ASG_StrVal_1" />
   <DO name="OpQty" type="ENG_OpQty_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="PTOC_1" lnClass="PTOC">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="StrVal" type="ASG_StrVal_1" />
   <DO name="OpQty" type="ENG_OpQty_1" />
   <DO name="TmACrv" type="CURVE_TmACrv_1" />
   <DO name="TmMult" type="ASG_TmMult_1" />
   <DO name="OpDlTmms" type="ING_OpDlTmms_1" />
   <DO name="RsDlTmms" type="ING_OpDlTmms_1" />
   <DO name="DirMod" type="ENG_DirMod_2" />
   <DO name="ChrAng" type="ASG_ChrAng_1" />
   <DO name="CmpImp" type="ASG_LinImp_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="GAPC_1" lnClass="GAPC">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Alm" type="SPS_Loc_1" />
   <DO name="LivVal" type="ASG_LivVal_1" />
   <DO name="BlkValA" type="ASG_PhStr_2" />
   <DO name="OpDlTmms" type="ING_RsDlTmms_1" />
   <DO name="Func" type="VSG_Func_1" />
  </LNodeType>
  <LNodeType id="PTOV_1" lnClass="PTOV">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="StrVal" type="ASG_StrVal_2" />
   <DO name="OpQty" type="ENG_OpQty_2" />
   <DO name="AllPhs" type="SPG_TopEna_1" />
   <DO name="OpDlTmms" type="ING_OpDlTmms_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="PTUV_1" lnClass="PTUV">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="StrVal" type="ASG_StrVal_2" />
   <DO name="OpQty" type="ENG_OpQty_2" />
   <DO name="AllPhs" type="SPG_TopEna_1" />
   <DO name="OpDlTmms" type="ING_OpDlTmms_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
   <DO name="BlkVal" type="ASG_BlkVal_1" />
  </LNodeType>
  <LNodeType id="PTRC_1" lnClass="PTRC">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Tr" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="TrMod" type="ENG_TrMod_1" />
   <DO name="TrPlsTmms" type="ING_OpDlTmms_1" />
   <DO name="EvoTmms" type="ING_RsDlTmms_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="PTOF_1" lnClass="PTOF">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="BlkV" type="SPS_Loc_1" />
   <DO name="StrVal" type="ASG_StrVal_3" />
   <DO name="BlkVal" type="ASG_StrVal_2" />
   <DO name="OpDlTmms" type="ING_OpDlTmms_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="PTUF_1" lnClass="PTUF">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="BlkV" type="SPS_Loc_1" />
   <DO name="StrVal" type="ASG_StrVal_3" />
   <DO name="BlkVal" type="ASG_StrVal_2" />
   <DO name="OpDlTmms" type="ING_OpDlTmms_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="ZLIN_1" lnClass="ZLIN">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="NomPPV" type="ASG_BlkVal_1" />
   <DO name="CTARtg" type="ASG_CTARtg_1" />
   <DO name="MaxLodA" type="ASG_CTARtg_1" />
   <DO name="ChaA" type="ASG_CTARtg_1" />
   <DO name="MinFltA" type="ASG_CTARtg_1" />
   <DO name="StdResV" type="ASG_BlkVal_1" />
   <DO name="SerCapX" type="ASG_SerCapX_1" />
   <DO name="GapV" type="ASG_BlkVal_1" />
   <DO name="Func" type="VSG_Func_1" />
  </LNodeType>
  <LNodeType id="MMXU_1" lnClass="MMXU">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="TotW" type="MV_TotW_1" />
   <DO name="TotVAr" type="MV_TotVAr_1" />
   <DO name="TotVA" type="MV_TotVA_1" />
   <DO name="TotPF" type="MV_TotPF_1" />
   <DO name="Hz" type="MV_Hz_1" />
   <DO name="PPV" type="DEL_PPV_1" />
   <DO name="PhV" type="WYE_PhV_1" />
   <DO name="A" type="WYE_A_1" />
   <DO name="UpdTmms" type="ING_UpdTmms_1" />
  </LNodeType>
  <LNodeType id="MSQI_1" lnClass="MSQI">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="SeqA" type="SEQ_SeqA_1" />
   <DO name="SeqV" type="SEQ_SeqV_1" />
   <DO name="UpdTmms" type="ING_UpdTmms_1" />
  </LNodeType>
  <LNodeType id="RDRE_1" lnClass="RDRE">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="RcdTrg" type="SPC_Sim_1" />
   <DO name="RcdStr" type="SPS_Loc_1" />
   <DO name="RcdMade" type="SPS_Loc_1" />
   <DO name="FltNum" type="INS_FltNum_1" />
   <DO name="MemUsed" type="INS_FltNum_1" />
   <DO name="MemAlm" type="SPS_BlkZn1_1" />
   <DO name="PreTmms" type="ING_PreTmms_1" />
   <DO name="PstTmms" type="ING_PstTmms_1" />
   <DO name="MaxTmms" type="ING_MaxTmms_1" />
   <DO name="MaxNumRcd" type="ING_MaxNumRcd_1" />
   <DO name="MemMax" type="ING_MemMax_1" />
  </LNodeType>
  <LNodeType id="PSCH_1" lnClass="PSCH">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="TxPrm" type="ACT_Op_1" />
   <DO name="TxBlk" type="ACT_Op_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="EchoWei" type="SPS_Loc_1" />
   <DO name="EchoWeiOp" type="SPS_Loc_1" />
   <DO name="RvBlk" type="SPS_BlkZn1_1" />
   <DO name="ChFail" type="SPS_BlkZn1_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="SchTyp" type="ENG_SchTyp_1" />
   <DO name="DurTmms" type="ING_OpDlTmms_1" />
   <DO name="RvTmms" type="ING_RsDlTmms_1" />
   <DO name="CrdTmms" type="ING_OpDlTmms_1" />
   <DO name="UnBlkTmms" type="ING_OpDlTmms_1" />
   <DO name="WeiMod" type="ENG_WeiMod_1" />
   <DO name="WeiTmms" type="ING_OpDlTmms_1" />
   <DO name="EchoTmms" type="ING_RsDlTmms_1" />
   <DO name="WeiPPV" type="ASG_BlkVal_1" />
   <DO name="WeiResV" type="ASG_BlkVal_1" />
   <DO name="ThrValA" type="ASG_PhStr_2" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="PSCH_2" lnClass="PSCH">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="TxTr" type="ACT_Op_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="ChFail" type="SPS_BlkZn1_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="DurTmms" type="ING_OpDlTmms_1" />
   <DO name="OpDlTmms" type="ING_OpDlTmms_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
   <DO name="Func" type="VSG_Func_1" />
  </LNodeType>
  <LNodeType id="PSOF_1" lnClass="PSOF">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Armed" type="SPS_BlkZn1_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="StrVal" type="ASG_PhStr_1" />
   <DO name="SetPhV" type="ASG_StrVal_2" />
   <DO name="EnaTmms" type="ING_OpDlTmms_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="GAPC_2" lnClass="GAPC">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="OpnPole" type="ACT_OpnPole_1" />
   <DO name="Op" type="ACT_Op_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="OpDlTmms" type="ING_RsDlTmms_1" />
   <DO name="BlkValA" type="ASG_PhStr_2" />
   <DO name="RsDlTmms" type="ING_RsDlTmms_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
   <DO name="Func" type="VSG_Func_1" />
  </LNodeType>
  <LNodeType id="RBRF_1" lnClass="RBRF">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Str" type="ACD_Str_1" />
   <DO name="OpIn" type="ACT_Op_1" />
   <DO name="OpEx" type="ACT_Op_1" />
   <DO name="OpEnd" type="ACT_OpnPole_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="DetValA" type="ASG_PhStr_1" />
   <DO name="FailTmms" type="ING_OpDlTmms_1" />
   <DO name="TPTrTmms" type="ING_OpDlTmms_1" />
   <DO name="FailMod" type="ENG_FailMod_1" />
   <DO name="EndTmms" type="ING_RsDlTmms_1" />
   <DO name="EndValA" type="ASG_CTARtg_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="RREC_1" lnClass="RREC">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="OpCls" type="ACT_Op_1" />
   <DO name="AutoRecSt" type="ENS_AutoRecSt_1" />
   <DO name="RecCyc" type="INS_FltNum_1" />
   <DO name="Prep3P" type="SPS_BlkZn1_1" />
   <DO name="Op3P" type="ACT_OpnPole_1" />
   <DO name="Blk" type="SPS_Loc_1" />
   <DO name="Rec1Tmms" type="ING_OpDlTmms_1" />
   <DO name="Rec3Tmms" type="ING_OpDlTmms_1" />
   <DO name="RclTmms" type="ING_OpDlTmms_1" />
   <DO name="MaxTmms" type="ING_OpDlTmms_1" />
   <DO name="MaxCyc" type="ING_MaxCyc_1" />
   <DO name="BlkInvld" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="RFLO_1" lnClass="RFLO">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="FltLoop" type="ENS_FltLoop_1" />
   <DO name="FltZ" type="CMV_FltZ_1" />
   <DO name="FltDiskm" type="MV_FltDiskm_1" />
   <DO name="TwoEnd" type="SPS_BlkZn1_1" />
   <DO name="LinLenKm" type="ASG_LinLenKm_1" />
   <DO name="Z1Mag" type="ASG_Z1Mag_1" />
   <DO name="Z1Ang" type="ASG_Z1Ang_1" />
   <DO name="Z0Mag" type="ASG_Z0Mag_1" />
   <DO name="Z0Ang" type="ASG_Z1Ang_1" />
   <DO name="FarZMag" type="ASG_RvReact_1" />
   <DO name="FarZAng" type="ASG_Z1Ang_1" />
   <DO name="SerCap" type="ENG_SerCap_1" />
   <DO name="DetValA" type="ASG_PhStr_2" />
  </LNodeType>
  <LNodeType id="LSVS_1" lnClass="LSVS">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="NdsCom" type="SPS_Loc_1" />
   <DO name="St" type="SPS_Loc_1" />
   <DO name="SimSt" type="SPS_Loc_1" />
   <DO name="ConfRevNum" type="INS_FltNum_1" />
   <DO name="RxConfRevNum" type="INS_FltNum_1" />
   <DO name="SvCBRef" type="ORG_SvCBRef_1" />
  </LNodeType>
  <LNodeType id="LGOS_1" lnClass="LGOS">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="NdsCom" type="SPS_Loc_1" />
   <DO name="St" type="SPS_Loc_1" />
   <DO name="SimSt" type="SPS_Loc_1" />
   <DO name="ConfRevNum" type="INS_FltNum_1" />
   <DO name="RxConfRevNum" type="INS_FltNum_1" />
   <DO name="GoCBRef" type="ORG_SvCBRef_1" />
  </LNodeType>
  <LNodeType id="CILO_1" lnClass="CILO">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="EnaOpn" type="SPS_Loc_1" />
   <DO name="EnaCls" type="SPS_Loc_1" />
  </LNodeType>
  <LNodeType id="CSWI_1" lnClass="CSWI">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Pos" type="DPC_Pos_1" />
   <DO name="OpOpn" type="ACT_Op_1" />
   <DO name="OpCls" type="ACT_Op_1" />
   <DO name="PlsTmms" type="ING_RsDlTmms_1" />
   <DO name="MovTmms" type="ING_RsDlTmms_1" />
   <DO name="BypEna" type="SPG_TopEna_1" />
  </LNodeType>
  <LNodeType id="XCBR_1" lnClass="XCBR">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Pos" type="DPC_Pos_2" />
   <DO name="PosA" type="DPC_PosA_1" />
   <DO name="PosB" type="DPC_PosA_1" />
   <DO name="PosC" type="DPC_PosA_1" />
   <DO name="OpCnt" type="INS_FltNum_1" />
   <DO name="BlkOpn" type="SPC_Sim_1" />
   <DO name="BlkCls" type="SPC_Sim_1" />
   <DO name="OpnTmms" type="ING_OpnTmms_1" />
   <DO name="ClsTmms" type="ING_OpnTmms_1" />
   <DO name="StrCls" type="SPG_UnsynEna_1" />
  </LNodeType>
  <LNodeType id="LLN0_2" lnClass="LLN0">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="NamPlt" type="LPL_NamPlt_1" />
   <DO name="Loc" type="SPS_Loc_1" />
  </LNodeType>
  <LNodeType id="TCTR_1" lnClass="TCTR">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="AmpSv" type="SAV_AmpSv_1" />
  </LNodeType>
  <LNodeType id="TVTR_1" lnClass="TVTR">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="VolSv" type="SAV_VolSv_1" />
  </LNodeType>
  <DOType id="ENC_Mod_1" cdc="ENC">
   <DA name="origin" bType="Struct" type="origin_1" fc="ST" />
   <DA name="ctlNum" bType="INT8U" fc="ST" />
   <DA name="stVal" bType="Enum" type="stValKind_1" fc="ST" dchg="true">
    <Val>on</Val>
   </DA>
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
   <DA name="ctlModel" bType="Enum" type="ctlModelKind_1" fc="CF" dchg="true">
    <Val>direct-with-normal-security</Val>
   </DA>
   <DA name="Oper" bType="Struct" type="Oper_1" fc="CO" />
  </DOType>
  <DOType id="ENS_Beh_1" cdc="ENS">
   <DA name="stVal" bType="Enum" type="stValKind_1" fc="ST" dchg="true">
    <Val>on</Val>
   </DA>
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
  </DOType>
  <DOType id="ENS_Health_1" cdc="ENS">
   <DA name="stVal" bType="Enum" type="stValKind_2" fc="ST" dchg="true">
    <Val>Ok</Val>
   </DA>
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
  </DOType>
  <DOType id="ENG_PhsrMth_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_1" fc="SP" dchg="true" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_MimicTmms_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_1" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_1" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ING_SvLosTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>5</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>1000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="SPG_UnsynEna_1" cdc="SPG">
   <DA name="setVal" bType="BOOLEAN" fc="SP" dchg="true" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="LPL_NamPlt_1" cdc="LPL">
   <DA name="vendor" bType="VisString255" fc="DC">
    <Val>Softbay</Val>
   </DA>
   <DA name="swRev" bType="VisString255" fc="DC">
    <Val>1</Val>
   </DA>
   <DA name="ldNs" bType="VisString255" fc="EX">
    <Val>IEC 61850-7-4:2007B</Val>
   </DA>
   <DA name="configRev" bType="VisString255" fc="DC">
    <Val>1</Val>
   </DA>
  </DOType>
  <DOType id="SPS_Loc_1" cdc="SPS">
   <DA name="stVal" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
  </DOType>
  <DOType id="DPL_PhyNam_1" cdc="DPL">
   <DA name="vendor" bType="VisString255" fc="DC">
    <Val>Softbay</Val>
   </DA>
   <DA name="name" bType="VisString255" fc="DC">
    <Val />
   </DA>
  </DOType>
  <DOType id="SPC_Sim_1" cdc="SPC">
   <DA name="origin" bType="Struct" type="origin_1" fc="ST" />
   <DA name="ctlNum" bType="INT8U" fc="ST" />
   <DA name="stVal" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
   <DA name="ctlModel" bType="Enum" type="ctlModelKind_1" fc="CF" dchg="true">
    <Val>direct-with-normal-security</Val>
   </DA>
   <DA name="Oper" bType="Struct" type="Oper_2" fc="CO" />
  </DOType>
  <DOType id="ACD_Str_1" cdc="ACD">
   <DA name="general" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="dirGeneral" bType="Enum" type="dirGeneralKind_1" fc="ST" dchg="true" />
   <DA name="phsA" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="dirPhsA" bType="Enum" type="dirPhsAKind_1" fc="ST" dchg="true" />
   <DA name="phsB" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="dirPhsB" bType="Enum" type="dirPhsAKind_1" fc="ST" dchg="true" />
   <DA name="phsC" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="dirPhsC" bType="Enum" type="dirPhsAKind_1" fc="ST" dchg="true" />
   <DA name="neut" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="dirNeut" bType="Enum" type="dirPhsAKind_1" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
  </DOType>
  <DOType id="ACT_Op_1" cdc="ACT">
   <DA name="general" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="phsA" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="phsB" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="phsC" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="neut" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
  </DOType>
  <DOType id="ASG_PoRch_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_2" fc="CF" />
  </DOType>
  <DOType id="ASG_LinAng_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_3" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_3" fc="CF" />
  </DOType>
  <DOType id="ASG_K0Fact_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_4" fc="CF" />
  </DOType>
  <DOType id="ASG_K0FactAng_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_5" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_5" fc="CF" />
  </DOType>
  <DOType id="ASG_PhStr_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_4" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_1" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_6" fc="CF" />
  </DOType>
  <DOType id="ING_OpDlTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>3600000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
  </DOType>
  <DOType id="ENG_DirMod_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_2" fc="SE" />
  </DOType>
  <DOType id="ENG_Shape_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_3" fc="SE" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_TrqAng_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_3" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_RisPhRch_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_2" fc="CF" />
  </DOType>
  <DOType id="SPG_TopEna_1" cdc="SPG">
   <DA name="setVal" bType="BOOLEAN" fc="SE" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_TiltAng_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_6" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_7" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_PctMem_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="minVal" bType="Struct" type="minVal_7" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_8" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_RisLod_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_9" fc="CF" />
  </DOType>
  <DOType id="ASG_AngLod_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_7" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_10" fc="CF" />
  </DOType>
  <DOType id="ASG_SerCapX_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_1" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_LinImp_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_2" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_PctVRatio_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_11" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="SPS_BlkZn1_1" cdc="SPS">
   <DA name="stVal" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ENG_SwgMth_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_4" fc="SE" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_LinImp_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_2" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_LinAng_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_3" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_3" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_K0Fact_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_4" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_K0FactAng_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_5" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_5" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_PhStr_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_4" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_1" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_6" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_SwgReact_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_12" fc="CF" />
  </DOType>
  <DOType id="ASG_RvReact_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_12" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_SwgRis_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_12" fc="CF" />
  </DOType>
  <DOType id="ASG_MaxSlp_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_5" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_8" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_13" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ING_RsDlTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>3600000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ENG_OpWay_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_5" fc="SE" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ING_MaxNumSlp_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>1</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>20</Val>
   </DA>
  </DOType>
  <DOType id="ASG_StrVal_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_4" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_9" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_14" fc="CF" />
  </DOType>
  <DOType id="ENG_OpQty_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_6" fc="SE" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="CURVE_TmACrv_1" cdc="CURVE">
   <DA name="setCharact" bType="Enum" type="setCharactKind_1" fc="SE" />
  </DOType>
  <DOType id="ASG_TmMult_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_11" fc="CF" />
  </DOType>
  <DOType id="ENG_DirMod_2" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_7" fc="SE" />
  </DOType>
  <DOType id="ASG_ChrAng_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_10" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_3" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_LivVal_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_6" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_1" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_15" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="VSG_Func_1" cdc="VSG">
   <DA name="setVal" bType="VisString255" fc="SP" dchg="true" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_StrVal_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_6" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_1" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_15" fc="CF" />
  </DOType>
  <DOType id="ENG_OpQty_2" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_8" fc="SE" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_BlkVal_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_6" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_15" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ENG_TrMod_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_9" fc="SE" />
  </DOType>
  <DOType id="ASG_StrVal_3" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_5" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_11" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_16" fc="CF" />
  </DOType>
  <DOType id="ASG_CTARtg_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_4" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_6" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="MV_TotW_1" cdc="MV">
   <DA name="mag" bType="Struct" type="setMag_1" fc="MX" dchg="true" dupd="true" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="t" bType="Timestamp" fc="MX" />
   <DA name="units" bType="Struct" type="units_7" fc="CF" />
   <DA name="db" bType="INT32U" fc="CF" dchg="true" />
   <DA name="dbRef" bType="FLOAT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
  </DOType>
  <DOType id="MV_TotVAr_1" cdc="MV">
   <DA name="mag" bType="Struct" type="setMag_1" fc="MX" dchg="true" dupd="true" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="t" bType="Timestamp" fc="MX" />
   <DA name="units" bType="Struct" type="units_8" fc="CF" />
   <DA name="db" bType="INT32U" fc="CF" dchg="true" />
   <DA name="dbRef" bType="FLOAT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
  </DOType>
  <DOType id="MV_TotVA_1" cdc="MV">
   <DA name="mag" bType="Struct" type="setMag_1" fc="MX" dchg="true" dupd="true" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="t" bType="Timestamp" fc="MX" />
   <DA name="units" bType="Struct" type="units_9" fc="CF" />
   <DA name="db" bType="INT32U" fc="CF" dchg="true" />
   <DA name="dbRef" bType="FLOAT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
  </DOType>
  <DOType id="MV_TotPF_1" cdc="MV">
   <DA name="mag" bType="Struct" type="setMag_1" fc="MX" dchg="true" dupd="true" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="t" bType="Timestamp" fc="MX" />
   <DA name="db" bType="INT32U" fc="CF" dchg="true" />
   <DA name="dbRef" bType="FLOAT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
  </DOType>
  <DOType id="MV_Hz_1" cdc="MV">
   <DA name="mag" bType="Struct" type="setMag_1" fc="MX" dchg="true" dupd="true" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="t" bType="Timestamp" fc="MX" />
   <DA name="units" bType="Struct" type="units_5" fc="CF" />
   <DA name="db" bType="INT32U" fc="CF" dchg="true" />
   <DA name="dbRef" bType="FLOAT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
  </DOType>
  <DOType id="CMV_phsAB_1" cdc="CMV">
   <DA name="cVal" bType="Struct" type="cVal_1" fc="MX" dchg="true" dupd="true" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="t" bType="Timestamp" fc="MX" />
   <DA name="units" bType="Struct" type="units_6" fc="CF" />
   <DA name="db" bType="INT32U" fc="CF" dchg="true" />
   <DA name="dbRef" bType="FLOAT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
  </DOType>
  <DOType id="DEL_PPV_1" cdc="DEL">
   <SDO name="phsAB" type="CMV_phsAB_1" />
   <SDO name="phsBC" type="CMV_phsAB_1" />
   <SDO name="phsCA" type="CMV_phsAB_1" />
  </DOType>
  <DOType id="WYE_PhV_1" cdc="WYE">
   <SDO name="phsA" type="CMV_phsAB_1" />
   <SDO name="phsB" type="CMV_phsAB_1" />
   <SDO name="phsC" type="CMV_phsAB_1" />
   <SDO name="neut" type="CMV_phsAB_1" />
  </DOType>
  <DOType id="CMV_phsA_1" cdc="CMV">
   <DA name="cVal" bType="Struct" type="cVal_1" fc="MX" dchg="true" dupd="true" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="t" bType="Timestamp" fc="MX" />
   <DA name="units" bType="Struct" type="units_4" fc="CF" />
   <DA name="db" bType="INT32U" fc="CF" dchg="true" />
   <DA name="dbRef" bType="FLOAT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
  </DOType>
  <DOType id="WYE_A_1" cdc="WYE">
   <SDO name="phsA" type="CMV_phsA_1" />
   <SDO name="phsB" type="CMV_phsA_1" />
   <SDO name="phsC" type="CMV_phsA_1" />
   <SDO name="neut" type="CMV_phsA_1" />
  </DOType>
  <DOType id="ING_UpdTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>20</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>60000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="SEQ_SeqA_1" cdc="SEQ">
   <SDO name="c1" type="CMV_phsA_1" />
   <SDO name="c2" type="CMV_phsA_1" />
   <SDO name="c3" type="CMV_phsA_1" />
   <DA name="seqT" bType="Enum" type="seqTKind_1" fc="MX">
    <Val>pos-neg-zero</Val>
   </DA>
  </DOType>
  <DOType id="SEQ_SeqV_1" cdc="SEQ">
   <SDO name="c1" type="CMV_phsAB_1" />
   <SDO name="c2" type="CMV_phsAB_1" />
   <SDO name="c3" type="CMV_phsAB_1" />
   <DA name="seqT" bType="Enum" type="seqTKind_1" fc="MX">
    <Val>pos-neg-zero</Val>
   </DA>
  </DOType>
  <DOType id="INS_FltNum_1" cdc="INS">
   <DA name="stVal" bType="INT32" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
  </DOType>
  <DOType id="ING_PreTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>100</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>2000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
  </DOType>
  <DOType id="ING_PstTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>20</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>10000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
  </DOType>
  <DOType id="ING_MaxTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>100</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>30000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ING_MaxNumRcd_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>1</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>10000</Val>
   </DA>
  </DOType>
  <DOType id="ING_MemMax_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>1</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>100000</Val>
   </DA>
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ENG_SchTyp_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_10" fc="SE" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ENG_WeiMod_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_11" fc="SE" />
  </DOType>
  <DOType id="ACT_OpnPole_1" cdc="ACT">
   <DA name="general" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="phsA" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="phsB" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="phsC" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="neut" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ENG_FailMod_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_12" fc="SE" />
  </DOType>
  <DOType id="ENS_AutoRecSt_1" cdc="ENS">
   <DA name="stVal" bType="Enum" type="stValKind_3" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
  </DOType>
  <DOType id="ING_MaxCyc_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SE" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>1</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>5</Val>
   </DA>
  </DOType>
  <DOType id="ENS_FltLoop_1" cdc="ENS">
   <DA name="stVal" bType="Enum" type="stValKind_4" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
  </DOType>
  <DOType id="CMV_FltZ_1" cdc="CMV">
   <DA name="cVal" bType="Struct" type="cVal_1" fc="MX" dchg="true" dupd="true" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="t" bType="Timestamp" fc="MX" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="db" bType="INT32U" fc="CF" dchg="true" />
   <DA name="dbRef" bType="FLOAT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
  </DOType>
  <DOType id="MV_FltDiskm_1" cdc="MV">
   <DA name="mag" bType="Struct" type="setMag_1" fc="MX" dchg="true" dupd="true" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="t" bType="Timestamp" fc="MX" />
   <DA name="units" bType="Struct" type="units_10" fc="CF" />
   <DA name="db" bType="INT32U" fc="CF" dchg="true" />
   <DA name="dbRef" bType="FLOAT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
  </DOType>
  <DOType id="ASG_LinLenKm_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_10" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_9" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_17" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_Z1Mag_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_12" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_Z1Ang_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="maxVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_3" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_Z0Mag_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SE" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_18" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ENG_SerCap_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_13" fc="SE" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ORG_SvCBRef_1" cdc="ORG">
   <DA name="setSrcRef" bType="ObjRef" fc="SP" dchg="true" />
  </DOType>
  <DOType id="DPC_Pos_1" cdc="DPC">
   <DA name="origin" bType="Struct" type="origin_1" fc="ST" />
   <DA name="ctlNum" bType="INT8U" fc="ST" />
   <DA name="stVal" bType="Dbpos" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
   <DA name="stSeld" bType="BOOLEAN" fc="ST" dchg="true" />
   <DA name="ctlModel" bType="Enum" type="ctlModelKind_1" fc="CF" dchg="true">
    <Val>sbo-with-enhanced-security</Val>
   </DA>
   <DA name="sboTimeout" bType="INT32U" fc="CF" dchg="true">
    <Val>30000</Val>
   </DA>
   <DA name="operTimeout" bType="INT32U" fc="CF" dchg="true">
    <Val>10000</Val>
   </DA>
   <DA name="SBOw" bType="Struct" type="Oper_2" fc="CO" />
   <DA name="Oper" bType="Struct" type="Oper_2" fc="CO" />
   <DA name="Cancel" bType="Struct" type="Cancel_1" fc="CO" />
  </DOType>
  <DOType id="DPC_Pos_2" cdc="DPC">
   <DA name="stVal" bType="Dbpos" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
   <DA name="ctlModel" bType="Enum" type="ctlModelKind_1" fc="CF" dchg="true">
    <Val>status-only</Val>
   </DA>
  </DOType>
  <DOType id="DPC_PosA_1" cdc="DPC">
   <DA name="stVal" bType="Dbpos" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
   <DA name="ctlModel" bType="Enum" type="ctlModelKind_1" fc="CF" dchg="true">
    <Val>status-only</Val>
   </DA>
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ING_OpnTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>3600000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="SAV_AmpSv_1" cdc="SAV">
   <DA name="instMag" bType="Struct" type="instMag_1" fc="MX" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="units" bType="Struct" type="units_4" fc="CF" />
   <DA name="sVC" bType="Struct" type="sVC_1" fc="CF" />
  </DOType>
  <DOType id="SAV_VolSv_1" cdc="SAV">
   <DA name="instMag" bType="Struct" type="instMag_1" fc="MX" />
   <DA name="q" bType="Quality" fc="MX" qchg="true" />
   <DA name="units" bType="Struct" type="units_6" fc="CF" />
   <DA name="sVC" bType="Struct" type="sVC_2" fc="CF" />
  </DOType>
  <DAType id="origin_1">
   <BDA name="orCat" bType="Enum" type="orCatKind_1" />
   <BDA name="orIdent" bType="Octet64" />
  </DAType>
  <DAType id="Oper_1">
   <BDA name="ctlVal" bType="Enum" type="stValKind_1" />
   <BDA name="origin" bType="Struct" type="origin_1" />
   <BDA name="ctlNum" bType="INT8U" />
   <BDA name="T" bType="Timestamp" />
   <BDA name="Test" bType="BOOLEAN" />
   <BDA name="Check" bType="Check" />
   <ProtNs type="8-MMS">IEC 61850-8-1:2003</ProtNs>
  </DAType>
  <DAType id="setMag_1">
   <BDA name="f" bType="FLOAT32" />
  </DAType>
  <DAType id="units_1">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>s</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val>m</Val>
   </BDA>
  </DAType>
  <DAType id="minVal_1">
   <BDA name="f" bType="FLOAT32">
    <Val>1</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_1">
   <BDA name="f" bType="FLOAT32">
    <Val>1000</Val>
   </BDA>
  </DAType>
  <DAType id="Oper_2">
   <BDA name="ctlVal" bType="BOOLEAN" />
   <BDA name="origin" bType="Struct" type="origin_1" />
   <BDA name="ctlNum" bType="INT8U" />
   <BDA name="T" bType="Timestamp" />
   <BDA name="Test" bType="BOOLEAN" />
   <BDA name="Check" bType="Check" />
   <ProtNs type="8-MMS">IEC 61850-8-1:2003</ProtNs>
  </DAType>
  <DAType id="units_2">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>ohm</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val />
   </BDA>
  </DAType>
  <DAType id="minVal_2">
   <BDA name="f" bType="FLOAT32">
    <Val>0.01</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_2">
   <BDA name="f" bType="FLOAT32">
    <Val>3000</Val>
   </BDA>
  </DAType>
  <DAType id="units_3">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>deg</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val />
   </BDA>
  </DAType>
  <DAType id="minVal_3">
   <BDA name="f" bType="FLOAT32">
    <Val>20</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_3">
   <BDA name="f" bType="FLOAT32">
    <Val>90</Val>
   </BDA>
  </DAType>
  <DAType id="minVal_4">
   <BDA name="f" bType="FLOAT32">
    <Val>0</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_4">
   <BDA name="f" bType="FLOAT32">
    <Val>10</Val>
   </BDA>
  </DAType>
  <DAType id="minVal_5">
   <BDA name="f" bType="FLOAT32">
    <Val>-180</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_5">
   <BDA name="f" bType="FLOAT32">
    <Val>180</Val>
   </BDA>
  </DAType>
  <DAType id="units_4">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>A</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val />
   </BDA>
  </DAType>
  <DAType id="maxVal_6">
   <BDA name="f" bType="FLOAT32">
    <Val>100000</Val>
   </BDA>
  </DAType>
  <DAType id="minVal_6">
   <BDA name="f" bType="FLOAT32">
    <Val>-30</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_7">
   <BDA name="f" bType="FLOAT32">
    <Val>30</Val>
   </BDA>
  </DAType>
  <DAType id="minVal_7">
   <BDA name="f" bType="FLOAT32">
    <Val>5</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_8">
   <BDA name="f" bType="FLOAT32">
    <Val>400</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_9">
   <BDA name="f" bType="FLOAT32">
    <Val>10000</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_10">
   <BDA name="f" bType="FLOAT32">
    <Val>70</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_11">
   <BDA name="f" bType="FLOAT32">
    <Val>100</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_12">
   <BDA name="f" bType="FLOAT32">
    <Val>5000</Val>
   </BDA>
  </DAType>
  <DAType id="units_5">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>Hz</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val />
   </BDA>
  </DAType>
  <DAType id="minVal_8">
   <BDA name="f" bType="FLOAT32">
    <Val>2</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_13">
   <BDA name="f" bType="FLOAT32">
    <Val>15</Val>
   </BDA>
  </DAType>
  <DAType id="minVal_9">
   <BDA name="f" bType="FLOAT32">
    <Val>0.1</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_14">
   <BDA name="f" bType="FLOAT32">
    <Val>500000</Val>
   </BDA>
  </DAType>
  <DAType id="minVal_10">
   <BDA name="f" bType="FLOAT32">
    <Val>-90</Val>
   </BDA>
  </DAType>
  <DAType id="units_6">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>V</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val />
   </BDA>
  </DAType>
  <DAType id="maxVal_15">
   <BDA name="f" bType="FLOAT32">
    <Val>2000000</Val>
   </BDA>
  </DAType>
  <DAType id="minVal_11">
   <BDA name="f" bType="FLOAT32">
    <Val>41</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_16">
   <BDA name="f" bType="FLOAT32">
    <Val>69</Val>
   </BDA>
  </DAType>
  <DAType id="units_7">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>Watts</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val />
   </BDA>
  </DAType>
  <DAType id="units_8">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>VAr</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val />
   </BDA>
  </DAType>
  <DAType id="units_9">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>VA</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val />
   </BDA>
  </DAType>
  <DAType id="cVal_1">
   <BDA name="mag" bType="Struct" type="setMag_1" />
   <BDA name="ang" bType="Struct" type="setMag_1" />
  </DAType>
  <DAType id="units_10">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>m</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val>k</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_17">
   <BDA name="f" bType="FLOAT32">
    <Val>2000</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_18">
   <BDA name="f" bType="FLOAT32">
    <Val>20000</Val>
   </BDA>
  </DAType>
  <DAType id="Cancel_1">
   <BDA name="ctlVal" bType="BOOLEAN" />
   <BDA name="origin" bType="Struct" type="origin_1" />
   <BDA name="ctlNum" bType="INT8U" />
   <BDA name="T" bType="Timestamp" />
   <BDA name="Test" bType="BOOLEAN" />
   <ProtNs type="8-MMS">IEC 61850-8-1:2003</ProtNs>
  </DAType>
  <DAType id="instMag_1">
   <BDA name="i" bType="INT32" />
  </DAType>
  <DAType id="sVC_1">
   <BDA name="scaleFactor" bType="FLOAT32">
    <Val>0.001</Val>
   </BDA>
   <BDA name="offset" bType="FLOAT32">
    <Val>0</Val>
   </BDA>
  </DAType>
  <DAType id="sVC_2">
   <BDA name="scaleFactor" bType="FLOAT32">
    <Val>0.01</Val>
   </BDA>
   <BDA name="offset" bType="FLOAT32">
    <Val>0</Val>
   </BDA>
  </DAType>
  <EnumType id="orCatKind_1">
   <EnumVal ord="0">not-supported</EnumVal>
   <EnumVal ord="1">bay-control</EnumVal>
   <EnumVal ord="2">station-control</EnumVal>
   <EnumVal ord="3">remote-control</EnumVal>
   <EnumVal ord="4">automatic-bay</EnumVal>
   <EnumVal ord="5">automatic-station</EnumVal>
   <EnumVal ord="6">automatic-remote</EnumVal>
   <EnumVal ord="7">maintenance</EnumVal>
   <EnumVal ord="8">process</EnumVal>
  </EnumType>
  <EnumType id="stValKind_1">
   <EnumVal ord="1">on</EnumVal>
   <EnumVal ord="2">blocked</EnumVal>
   <EnumVal ord="3">test</EnumVal>
   <EnumVal ord="4">test/blocked</EnumVal>
   <EnumVal ord="5">off</EnumVal>
  </EnumType>
  <EnumType id="ctlModelKind_1">
   <EnumVal ord="0">status-only</EnumVal>
   <EnumVal ord="1">direct-with-normal-security</EnumVal>
   <EnumVal ord="2">sbo-with-normal-security</EnumVal>
   <EnumVal ord="3">direct-with-enhanced-security</EnumVal>
   <EnumVal ord="4">sbo-with-enhanced-security</EnumVal>
  </EnumType>
  <EnumType id="stValKind_2">
   <EnumVal ord="1">Ok</EnumVal>
   <EnumVal ord="2">Warning</EnumVal>
   <EnumVal ord="3">Alarm</EnumVal>
  </EnumType>
  <EnumType id="setValKind_1">
   <EnumVal ord="1">fourier</EnumVal>
   <EnumVal ord="2">cosine</EnumVal>
  </EnumType>
  <EnumType id="SIUnitKind_1">
   <EnumVal ord="1" />
   <EnumVal ord="2">m</EnumVal>
   <EnumVal ord="4">s</EnumVal>
   <EnumVal ord="5">A</EnumVal>
   <EnumVal ord="9">deg</EnumVal>
   <EnumVal ord="23">°C</EnumVal>
   <EnumVal ord="25">F</EnumVal>
   <EnumVal ord="27">S</EnumVal>
   <EnumVal ord="28">H</EnumVal>
   <EnumVal ord="29">V</EnumVal>
   <EnumVal ord="30">ohm</EnumVal>
   <EnumVal ord="33">Hz</EnumVal>
   <EnumVal ord="61">VA</EnumVal>
   <EnumVal ord="62">Watts</EnumVal>
   <EnumVal ord="63">VAr</EnumVal>
   <EnumVal ord="65">cos(phi)</EnumVal>
   <EnumVal ord="74">V/Hz</EnumVal>
   <EnumVal ord="75">Hz/s</EnumVal>
   <EnumVal ord="86">Ohm/m</EnumVal>
  </EnumType>
  <EnumType id="multiplierKind_1">
   <EnumVal ord="-6">µ</EnumVal>
   <EnumVal ord="-3">m</EnumVal>
   <EnumVal ord="0" />
   <EnumVal ord="3">k</EnumVal>
   <EnumVal ord="6">M</EnumVal>
  </EnumType>
  <EnumType id="dirGeneralKind_1">
   <EnumVal ord="0">unknown</EnumVal>
   <EnumVal ord="1">forward</EnumVal>
   <EnumVal ord="2">backward</EnumVal>
   <EnumVal ord="3">both</EnumVal>
  </EnumType>
  <EnumType id="dirPhsAKind_1">
   <EnumVal ord="0">unknown</EnumVal>
   <EnumVal ord="1">forward</EnumVal>
   <EnumVal ord="2">backward</EnumVal>
  </EnumType>
  <EnumType id="setValKind_2">
   <EnumVal ord="2">forward</EnumVal>
   <EnumVal ord="3">reverse</EnumVal>
  </EnumType>
  <EnumType id="setValKind_3">
   <EnumVal ord="1">mho</EnumVal>
   <EnumVal ord="2">quadrilateral</EnumVal>
  </EnumType>
  <EnumType id="setValKind_4">
   <EnumVal ord="1">blinders</EnumVal>
   <EnumVal ord="2">circles</EnumVal>
   <EnumVal ord="3">difference</EnumVal>
  </EnumType>
  <EnumType id="setValKind_5">
   <EnumVal ord="1">way-in</EnumVal>
   <EnumVal ord="2">way-out</EnumVal>
  </EnumType>
  <EnumType id="setValKind_6">
   <EnumVal ord="1">phase</EnumVal>
   <EnumVal ord="2">residual</EnumVal>
   <EnumVal ord="3">negative</EnumVal>
   <EnumVal ord="4">neutral</EnumVal>
  </EnumType>
  <EnumType id="setCharactKind_1">
   <EnumVal ord="1">ANSI Extremely Inverse</EnumVal>
   <EnumVal ord="2">ANSI Very Inverse</EnumVal>
   <EnumVal ord="4">ANSI Moderate Inverse</EnumVal>
   <EnumVal ord="9">IEC Normal Inverse</EnumVal>
   <EnumVal ord="10">IEC Very Inverse</EnumVal>
   <EnumVal ord="12">IEC Extremely Inverse</EnumVal>
   <EnumVal ord="13">IEC Short-Time Inverse</EnumVal>
   <EnumVal ord="14">IEC Long-Time Inverse</EnumVal>
   <EnumVal ord="15">IEC Definite Time</EnumVal>
  </EnumType>
  <EnumType id="setValKind_7">
   <EnumVal ord="1">non-directional</EnumVal>
   <EnumVal ord="2">forward</EnumVal>
   <EnumVal ord="3">reverse</EnumVal>
  </EnumType>
  <EnumType id="setValKind_8">
   <EnumVal ord="1">phase</EnumVal>
   <EnumVal ord="2">phase-to-phase</EnumVal>
   <EnumVal ord="3">residual</EnumVal>
   <EnumVal ord="4">negative</EnumVal>
   <EnumVal ord="5">positive</EnumVal>
  </EnumType>
  <EnumType id="setValKind_9">
   <EnumVal ord="1">three-pole</EnumVal>
   <EnumVal ord="2">one-or-three</EnumVal>
  </EnumType>
  <EnumType id="seqTKind_1">
   <EnumVal ord="0">pos-neg-zero</EnumVal>
   <EnumVal ord="1">dir-quad-zero</EnumVal>
  </EnumType>
  <EnumType id="setValKind_10">
   <EnumVal ord="2">putt</EnumVal>
   <EnumVal ord="3">pott</EnumVal>
   <EnumVal ord="4">unblocking</EnumVal>
   <EnumVal ord="5">blocking</EnumVal>
  </EnumType>
  <EnumType id="setValKind_11">
   <EnumVal ord="1">off</EnumVal>
   <EnumVal ord="3">echo</EnumVal>
   <EnumVal ord="4">echo-and-trip</EnumVal>
  </EnumType>
  <EnumType id="setValKind_12">
   <EnumVal ord="1">current</EnumVal>
   <EnumVal ord="2">contact</EnumVal>
   <EnumVal ord="3">either</EnumVal>
  </EnumType>
  <EnumType id="stValKind_3">
   <EnumVal ord="1">Ready</EnumVal>
   <EnumVal ord="2">InProgress</EnumVal>
   <EnumVal ord="3">Successful</EnumVal>
   <EnumVal ord="7">WaitToComplete</EnumVal>
   <EnumVal ord="8">CBclosed</EnumVal>
   <EnumVal ord="10">Unsuccessful</EnumVal>
   <EnumVal ord="11">Aborted</EnumVal>
   <EnumVal ord="12">NotReady</EnumVal>
  </EnumType>
  <EnumType id="stValKind_4">
   <EnumVal ord="1">PhaseAtoGround</EnumVal>
   <EnumVal ord="2">PhaseBtoGround</EnumVal>
   <EnumVal ord="3">PhaseCtoGround</EnumVal>
   <EnumVal ord="4">PhaseAtoB</EnumVal>
   <EnumVal ord="5">PhaseBtoC</EnumVal>
   <EnumVal ord="6">PhaseCtoA</EnumVal>
   <EnumVal ord="7">Others</EnumVal>
  </EnumType>
  <EnumType id="setValKind_13">
   <EnumVal ord="1">none</EnumVal>
   <EnumVal ord="2">near</EnumVal>
   <EnumVal ord="3">far</EnumVal>
  </EnumType>
 </DataTypeTemplates>
</SCL>
