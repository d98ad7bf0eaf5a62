<?xml version="1.0" encoding="UTF-8"?>
<SCL xmlns="http://www.iec.ch/61850/2003/SCL" version="2007" revision="B" release="4">
 <Header id="swing-525kv" toolID="Softbay" />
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
   <ConnectedAP iedName="CB_A" apName="AP1">
    <Address>
     <P type="IP">127.0.1.2</P>
    </Address>
    <GSE ldInst="CTRL" cbName="gcbTrip">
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
  </SubNetwork>
 </Communication>
 <IED name="LINE_A" desc="Line protection at bus A" type="Relay" manufacturer="Softbay" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
  <Services nameLength="64">
   <DynAssociation />
   <GetDirectory />
   <GetDataObjectDefinition />
   <DataObjectDirectory />
   <GetDataSetValue />
   <DataSetDirectory />
   <ReadWrite />
   <GetCBValues />
   <ConfDataSet max="3" />
   <ConfReportControl max="13" />
   <ConfLogControl max="1" />
   <GOOSE max="1" />
   <ClientServices goose="false" sv="true" />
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
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" daName="stVal" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" daName="q" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Op" daName="general" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Op" daName="phsA" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Op" daName="phsB" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Op" daName="phsC" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Op" daName="q" fc="ST" />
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
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn1" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RPSB" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Op" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Blk" fc="ST" />
       <FCDA ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdTrg" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdStr" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdMade" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="FltNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="MemUsed" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="MemAlm" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="FltLoop" fc="ST" />
       <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="TwoEnd" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="NdsCom" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="St" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="SimSt" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="ConfRevNum" fc="ST" />
       <FCDA ldInst="PROT" lnClass="LSVS" lnInst="1" doName="RxConfRevNum" fc="ST" />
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
         <Val>88.44</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>84.29</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0.6667</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val>200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GndStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val>120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val>0</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val>forward</Val>
       </DAI>
      </DOI>
      <DOI name="Shape">
       <DAI name="setVal">
        <Val>mho</Val>
       </DAI>
      </DOI>
      <DOI name="TrqAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisPhRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisGndRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="TopEna">
       <DAI name="setVal">
        <Val>true</Val>
       </DAI>
      </DOI>
      <DOI name="TiltAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>-3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctMem">
       <SDI name="setMag">
        <DAI name="f">
         <Val>20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val>75</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="AngLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val>40</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhEna">
       <DAI name="setVal">
        <Val>true</Val>
       </DAI>
      </DOI>
      <DOI name="GndEna">
       <DAI name="setVal">
        <Val>true</Val>
       </DAI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctVRatio">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn1" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
      </Inputs>
     </LN>
     <LN lnClass="PDIS" inst="2" desc="Zone 2, 120 %" lnType="PDIS_1">
      <DOI name="PoRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val>132.66</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>84.29</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0.6667</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val>200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GndStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val>120</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val>400</Val>
       </DAI>
      </DOI>
      <DOI name="DirMod">
       <DAI name="setVal">
        <Val>forward</Val>
       </DAI>
      </DOI>
      <DOI name="Shape">
       <DAI name="setVal">
        <Val>mho</Val>
       </DAI>
      </DOI>
      <DOI name="TrqAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisPhRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisGndRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="TopEna">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <DOI name="TiltAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>-3</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctMem">
       <SDI name="setMag">
        <DAI name="f">
         <Val>20</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RisLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val>75</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="AngLod">
       <SDI name="setMag">
        <DAI name="f">
         <Val>40</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhEna">
       <DAI name="setVal">
        <Val>true</Val>
       </DAI>
      </DOI>
      <DOI name="GndEna">
       <DAI name="setVal">
        <Val>true</Val>
       </DAI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PctVRatio">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" />
       <ExtRef intAddr="Blk" iedName="LINE_A" ldInst="PROT" prefix="Lop" lnClass="GAPC" lnInst="1" doName="Alm" />
      </Inputs>
     </LN>
     <LN lnClass="RPSB" inst="1" desc="Swing blocking; out-of-step is an alarm" lnType="RPSB_1">
      <DOI name="SwgMth">
       <DAI name="setVal">
        <Val>difference</Val>
       </DAI>
      </DOI>
      <DOI name="LinImp">
       <SDI name="setMag">
        <DAI name="f">
         <Val>110.55</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="LinAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>84.29</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0Fact">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0.6667</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="K0FactAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="PhStr">
       <SDI name="setMag">
        <DAI name="f">
         <Val>200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgReact">
       <SDI name="setMag">
        <DAI name="f">
         <Val>146</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RvReact">
       <SDI name="setMag">
        <DAI name="f">
         <Val>15</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgRis">
       <SDI name="setMag">
        <DAI name="f">
         <Val>73</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val>30</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SwgTmms">
       <DAI name="setVal">
        <Val>20</Val>
       </DAI>
      </DOI>
      <DOI name="MaxSlp">
       <SDI name="setMag">
        <DAI name="f">
         <Val>10</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RelRch">
       <SDI name="setMag">
        <DAI name="f">
         <Val>94</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="RsDlTmms">
       <DAI name="setVal">
        <Val>500</Val>
       </DAI>
      </DOI>
      <DOI name="UnBlkTmms">
       <DAI name="setVal">
        <Val>2000</Val>
       </DAI>
      </DOI>
      <DOI name="OpWay">
       <DAI name="setVal">
        <Val>way-out</Val>
       </DAI>
      </DOI>
      <DOI name="SlpRis">
       <SDI name="setMag">
        <DAI name="f">
         <Val>5</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="MaxNumSlp">
       <DAI name="setVal">
        <Val>1</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="PTRC" inst="1" lnType="PTRC_1">
      <DOI name="TrMod">
       <DAI name="setVal">
        <Val>three-pole</Val>
       </DAI>
      </DOI>
      <DOI name="TrPlsTmms">
       <DAI name="setVal">
        <Val>150</Val>
       </DAI>
      </DOI>
      <DOI name="EvoTmms">
       <DAI name="setVal">
        <Val>2000</Val>
       </DAI>
      </DOI>
      <DOI name="BlkInvld">
       <DAI name="setVal">
        <Val>false</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Op" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Op" />
       <ExtRef intAddr="Op3P" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Op" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="1" doName="Str" />
       <ExtRef intAddr="Str" iedName="LINE_A" ldInst="PROT" lnClass="PDIS" lnInst="2" doName="Str" />
      </Inputs>
     </LN>
     <LN prefix="Lop" lnClass="GAPC" inst="1" lnType="GAPC_1">
      <DOI name="LivVal">
       <SDI name="setMag">
        <DAI name="f">
         <Val>212000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="BlkValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val>50</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="OpDlTmms">
       <DAI name="setVal">
        <Val>200</Val>
       </DAI>
      </DOI>
      <DOI name="Func">
       <DAI name="setVal">
        <Val>loss-of-potential</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Inh" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
      </Inputs>
     </LN>
     <LN lnClass="ZLIN" inst="1" lnType="ZLIN_1">
      <DOI name="NomPPV">
       <SDI name="setMag">
        <DAI name="f">
         <Val>525000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="CTARtg">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="MaxLodA">
       <SDI name="setMag">
        <DAI name="f">
         <Val>2000</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="ChaA">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="MinFltA">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="StdResV">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SerCapX">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="GapV">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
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
        <Val>200</Val>
       </DAI>
      </DOI>
     </LN>
     <LN lnClass="RDRE" inst="1" lnType="RDRE_1">
      <DOI name="PreTmms">
       <DAI name="setVal">
        <Val>1000</Val>
       </DAI>
      </DOI>
      <DOI name="PstTmms">
       <DAI name="setVal">
        <Val>500</Val>
       </DAI>
      </DOI>
      <DOI name="MaxTmms">
       <DAI name="setVal">
        <Val>5000</Val>
       </DAI>
      </DOI>
      <DOI name="MaxNumRcd">
       <DAI name="setVal">
        <Val>100</Val>
       </DAI>
      </DOI>
      <DOI name="MemMax">
       <DAI name="setVal">
        <Val>200</Val>
       </DAI>
      </DOI>
      <Inputs>
       <ExtRef intAddr="Trg" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" />
       <ExtRef intAddr="Trg" iedName="LINE_A" ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" />
       <ExtRef intAddr="Trg" iedName="LINE_A" ldInst="PROT" lnClass="RPSB" lnInst="1" doName="BlkZn" />
      </Inputs>
     </LN>
     <LN lnClass="RFLO" inst="1" lnType="RFLO_1">
      <DOI name="LinLenKm">
       <SDI name="setMag">
        <DAI name="f">
         <Val>200</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z1Mag">
       <SDI name="setMag">
        <DAI name="f">
         <Val>110.55</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z1Ang">
       <SDI name="setMag">
        <DAI name="f">
         <Val>84.29</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z0Mag">
       <SDI name="setMag">
        <DAI name="f">
         <Val>331.65</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="Z0Ang">
       <SDI name="setMag">
        <DAI name="f">
         <Val>84.29</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="FarZMag">
       <SDI name="setMag">
        <DAI name="f">
         <Val>0</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="FarZAng">
       <SDI name="setMag">
        <DAI name="f">
         <Val>80</Val>
        </DAI>
       </SDI>
      </DOI>
      <DOI name="SerCap">
       <DAI name="setVal">
        <Val>none</Val>
       </DAI>
      </DOI>
      <DOI name="DetValA">
       <SDI name="setMag">
        <DAI name="f">
         <Val>50</Val>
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
    </LDevice>
   </Server>
  </AccessPoint>
 </IED>
 <IED name="CB_A" desc="Breaker at bus A" type="Relay" manufacturer="Softbay" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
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
 <IED name="MU_A" desc="Line at bus A" type="Merging unit" manufacturer="Softbay" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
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
   <DO name="TopEna" type="SPG_UnsynEna_1" />
   <DO name="TiltAng" type="ASG_TiltAng_1" />
   <DO name="PctMem" type="ASG_PctMem_1" />
   <DO name="RisLod" type="ASG_RisLod_1" />
   <DO name="AngLod" type="ASG_AngLod_1" />
   <DO name="PhEna" type="SPG_UnsynEna_1" />
   <DO name="GndEna" type="SPG_UnsynEna_1" />
   <DO name="SerCapX" type="ASG_SerCapX_1" />
   <DO name="LinImp" type="ASG_LinImp_1" />
   <DO name="PctVRatio" type="ASG_PctVRatio_1" />
   <DO name="BlkInvld" type="SPG_UnsynEna_1" />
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
   <DO name="BlkInvld" type="SPG_UnsynEna_1" />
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
   <DO name="BlkInvld" type="SPG_UnsynEna_1" />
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
  <LNodeType id="ZLIN_1" lnClass="ZLIN">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="NomPPV" type="ASG_NomPPV_1" />
   <DO name="CTARtg" type="ASG_CTARtg_1" />
   <DO name="MaxLodA" type="ASG_CTARtg_1" />
   <DO name="ChaA" type="ASG_CTARtg_1" />
   <DO name="MinFltA" type="ASG_CTARtg_1" />
   <DO name="StdResV" type="ASG_NomPPV_1" />
   <DO name="SerCapX" type="ASG_SerCapX_1" />
   <DO name="GapV" type="ASG_NomPPV_1" />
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
  <LNodeType id="XCBR_1" lnClass="XCBR">
   <DO name="Mod" type="ENC_Mod_1" />
   <DO name="Beh" type="ENS_Beh_1" />
   <DO name="Health" type="ENS_Health_1" />
   <DO name="Pos" type="DPC_Pos_1" />
   <DO name="PosA" type="DPC_PosA_1" />
   <DO name="PosB" type="DPC_PosA_1" />
   <DO name="PosC" type="DPC_PosA_1" />
   <DO name="OpCnt" type="INS_FltNum_1" />
   <DO name="BlkOpn" type="SPC_Sim_1" />
   <DO name="BlkCls" type="SPC_Sim_1" />
   <DO name="OpnTmms" type="ING_RsDlTmms_1" />
   <DO name="ClsTmms" type="ING_RsDlTmms_1" />
   <DO name="StrCls" type="SPG_UnsynEna_1" />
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
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_2" fc="CF" />
  </DOType>
  <DOType id="ASG_LinAng_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_3" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_3" fc="CF" />
  </DOType>
  <DOType id="ASG_K0Fact_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_4" fc="CF" />
  </DOType>
  <DOType id="ASG_K0FactAng_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_5" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_5" fc="CF" />
  </DOType>
  <DOType id="ASG_PhStr_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_4" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_1" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_6" fc="CF" />
  </DOType>
  <DOType id="ING_OpDlTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>0</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>3600000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
  </DOType>
  <DOType id="ENG_DirMod_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_2" fc="SP" dchg="true" />
  </DOType>
  <DOType id="ENG_Shape_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_3" fc="SP" dchg="true" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_TrqAng_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_3" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_RisPhRch_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_2" fc="CF" />
  </DOType>
  <DOType id="ASG_TiltAng_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_6" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_7" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_PctMem_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="minVal" bType="Struct" type="minVal_7" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_8" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_RisLod_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_9" fc="CF" />
  </DOType>
  <DOType id="ASG_AngLod_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_7" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_10" fc="CF" />
  </DOType>
  <DOType id="ASG_SerCapX_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_1" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_LinImp_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_2" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_PctVRatio_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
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
   <DA name="setVal" bType="Enum" type="setValKind_4" fc="SP" dchg="true" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_LinImp_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_2" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_LinAng_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_3" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_3" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_K0Fact_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_4" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_K0FactAng_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_5" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_5" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_PhStr_2" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_4" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_1" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_6" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_SwgReact_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_12" fc="CF" />
  </DOType>
  <DOType id="ASG_RvReact_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_12" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_SwgRis_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_12" fc="CF" />
  </DOType>
  <DOType id="ASG_MaxSlp_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_5" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_8" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_13" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ING_RsDlTmms_1" cdc="ING">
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
  <DOType id="ENG_OpWay_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_5" fc="SP" dchg="true" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ING_MaxNumSlp_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>1</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>20</Val>
   </DA>
  </DOType>
  <DOType id="ENG_TrMod_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_6" fc="SP" dchg="true" />
  </DOType>
  <DOType id="ASG_LivVal_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_6" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_1" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_14" fc="CF" />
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
  <DOType id="ASG_NomPPV_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_6" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_14" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_CTARtg_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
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
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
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
  <DOType id="INS_FltNum_1" cdc="INS">
   <DA name="stVal" bType="INT32" fc="ST" dchg="true" />
   <DA name="q" bType="Quality" fc="ST" qchg="true" />
   <DA name="t" bType="Timestamp" fc="ST" />
  </DOType>
  <DOType id="ING_PreTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>100</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>2000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
  </DOType>
  <DOType id="ING_PstTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>20</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>10000</Val>
   </DA>
   <DA name="units" bType="Struct" type="units_1" fc="CF" />
  </DOType>
  <DOType id="ING_MaxTmms_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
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
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
   <DA name="minVal" bType="INT32" fc="CF" dchg="true">
    <Val>1</Val>
   </DA>
   <DA name="maxVal" bType="INT32" fc="CF" dchg="true">
    <Val>10000</Val>
   </DA>
  </DOType>
  <DOType id="ING_MemMax_1" cdc="ING">
   <DA name="setVal" bType="INT32" fc="SP" dchg="true" />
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
  <DOType id="ENS_FltLoop_1" cdc="ENS">
   <DA name="stVal" bType="Enum" type="stValKind_3" fc="ST" dchg="true" />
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
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_10" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_9" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_15" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_Z1Mag_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_12" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_Z1Ang_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_3" fc="CF" />
   <DA name="minVal" bType="Struct" type="maxVal_4" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_3" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ASG_Z0Mag_1" cdc="ASG">
   <DA name="setMag" bType="Struct" type="setMag_1" fc="SP" dchg="true" />
   <DA name="units" bType="Struct" type="units_2" fc="CF" />
   <DA name="minVal" bType="Struct" type="minVal_2" fc="CF" />
   <DA name="maxVal" bType="Struct" type="maxVal_16" fc="CF" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ENG_SerCap_1" cdc="ENG">
   <DA name="setVal" bType="Enum" type="setValKind_7" fc="SP" dchg="true" />
   <DA name="dataNs" bType="VisString255" fc="EX">
    <Val>Softbay:2025A</Val>
   </DA>
  </DOType>
  <DOType id="ORG_SvCBRef_1" cdc="ORG">
   <DA name="setSrcRef" bType="ObjRef" fc="SP" dchg="true" />
  </DOType>
  <DOType id="DPC_Pos_1" cdc="DPC">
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
  <DAType id="units_6">
   <BDA name="SIUnit" bType="Enum" type="SIUnitKind_1">
    <Val>V</Val>
   </BDA>
   <BDA name="multiplier" bType="Enum" type="multiplierKind_1">
    <Val />
   </BDA>
  </DAType>
  <DAType id="maxVal_14">
   <BDA name="f" bType="FLOAT32">
    <Val>2000000</Val>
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
  <DAType id="minVal_9">
   <BDA name="f" bType="FLOAT32">
    <Val>0.1</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_15">
   <BDA name="f" bType="FLOAT32">
    <Val>2000</Val>
   </BDA>
  </DAType>
  <DAType id="maxVal_16">
   <BDA name="f" bType="FLOAT32">
    <Val>20000</Val>
   </BDA>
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
   <EnumVal ord="1">three-pole</EnumVal>
   <EnumVal ord="2">one-or-three</EnumVal>
  </EnumType>
  <EnumType id="stValKind_3">
   <EnumVal ord="1">PhaseAtoGround</EnumVal>
   <EnumVal ord="2">PhaseBtoGround</EnumVal>
   <EnumVal ord="3">PhaseCtoGround</EnumVal>
   <EnumVal ord="4">PhaseAtoB</EnumVal>
   <EnumVal ord="5">PhaseBtoC</EnumVal>
   <EnumVal ord="6">PhaseCtoA</EnumVal>
   <EnumVal ord="7">Others</EnumVal>
  </EnumType>
  <EnumType id="setValKind_7">
   <EnumVal ord="1">none</EnumVal>
   <EnumVal ord="2">near</EnumVal>
   <EnumVal ord="3">far</EnumVal>
  </EnumType>
 </DataTypeTemplates>
</SCL>
