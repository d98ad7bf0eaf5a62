"""A small station, written for these tests: a merging unit and a relay that subscribes to it."""

import scl

TEXT = """<?xml version="1.0" encoding="UTF-8"?>
<SCL xmlns="http://www.iec.ch/61850/2003/SCL" version="2007" revision="B" release="4">
<Header id="sample"/>
<Communication><SubNetwork name="Bus">
<ConnectedAP iedName="MU" apName="P1"><Address><P type="IP">127.0.0.2</P></Address>
<SMV ldInst="M" cbName="sv"><Address><P type="MAC-Address">01-0C-CD-04-00-01</P><P type="APPID">4010</P>
<P type="VLAN-ID">01A</P></Address></SMV></ConnectedAP>
<ConnectedAP iedName="RELAY" apName="P1"><Address><P type="IP">127.0.0.3</P></Address>
<GSE ldInst="P" cbName="go"><Address><P type="MAC-Address">01-0C-CD-01-00-01</P><P type="APPID">0010</P></Address>
<MinTime unit="s" multiplier="m">4</MinTime><MaxTime unit="s" multiplier="m">1000</MaxTime></GSE></ConnectedAP>
</SubNetwork></Communication>
<IED name="MU" desc="unit"><AccessPoint name="P1"><Server><Authentication/><LDevice inst="M">
<LN0 lnClass="LLN0" inst="" lnType="Zero"><DataSet name="samples">
<FCDA ldInst="M" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" fc="MX"/>
<FCDA ldInst="M" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" fc="MX"/>
<FCDA ldInst="M" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="q" fc="MX"/>
</DataSet><SampledValueControl name="sv" datSet="samples" smvID="one" smpRate="80" nofASDU="1" confRev="1">
<SmvOpts/></SampledValueControl></LN0>
<LN prefix="I01A" lnClass="TCTR" inst="1" lnType="Ct"/>
<LN prefix="I01B" lnClass="TCTR" inst="2" lnType="Ct"><DOI name="AmpSv"><SDI name="sVC">
<DAI name="scaleFactor"><Val>0.5</Val></DAI></SDI></DOI></LN>
</LDevice></Server></AccessPoint></IED>
<IED name="RELAY"><AccessPoint name="P1"><Server><Authentication/><LDevice inst="P">
<LN0 lnClass="LLN0" inst="" lnType="Zero"><DataSet name="out">
<FCDA ldInst="P" lnClass="PTOC" lnInst="1" doName="Op" fc="ST"/>
</DataSet><GSEControl name="go" datSet="out" appID="trip" confRev="3"/><SettingControl numOfSGs="2"/></LN0>
<LN lnClass="PTOC" inst="1" lnType="Oc">
<DOI name="Delay"><DAI name="setVal"><Val sGroup="1">100</Val><Val sGroup="2">200</Val></DAI></DOI>
<Inputs>
<ExtRef intAddr="IA" iedName="MU" ldInst="M" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" srcCBName="sv"/>
</Inputs></LN>
</LDevice></Server></AccessPoint></IED>
<DataTypeTemplates>
<LNodeType id="Zero" lnClass="LLN0"><DO name="Beh" type="Beh"/></LNodeType>
<LNodeType id="Ct" lnClass="TCTR"><DO name="AmpSv" type="Sav"/></LNodeType>
<LNodeType id="Oc" lnClass="PTOC"><DO name="Op" type="Act"/><DO name="Delay" type="Ing"/></LNodeType>
<DOType id="Beh" cdc="ENS"><DA name="stVal" fc="ST" bType="Enum" type="Modes"><Val>test</Val></DA></DOType>
<DOType id="Sav" cdc="SAV"><DA name="instMag" fc="MX" bType="Struct" type="Int"/><DA name="q" fc="MX" bType="Quality"/>
<DA name="sVC" fc="CF" bType="Struct" type="Scale"/></DOType>
<DOType id="Act" cdc="ACT"><DA name="general" fc="ST" bType="BOOLEAN" dchg="true"/>
<DA name="q" fc="ST" bType="Quality"/><DA name="d" fc="DC" bType="VisString255"/></DOType>
<DOType id="Ing" cdc="ING"><DA name="setVal" fc="SE" bType="INT32"><Val>7</Val></DA></DOType>
<DAType id="Int"><BDA name="i" bType="INT32"/></DAType>
<DAType id="Scale"><BDA name="scaleFactor" bType="FLOAT32"/><BDA name="offset" bType="FLOAT32"/></DAType>
<EnumType id="Modes"><EnumVal ord="1">on</EnumVal><EnumVal ord="3">test</EnumVal></EnumType>
</DataTypeTemplates>
</SCL>
"""


def edited(*edits):
    text = TEXT
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    return text


def load(folder, *edits):
    (folder / "s.scd").write_text(edited(*edits), encoding="utf-8")
    return scl.load(folder / "s.scd")


def line_of(fragment):
    return TEXT[: TEXT.index(fragment)].count("\n") + 1
