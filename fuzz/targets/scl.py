"""An SCL file, loaded, checked and wired as `ied check` does, and then started as `ied run` does."""

import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import scl
from fuzz.targets import saved
from ied import bay
from ied.device.host import Host
from ied.device.survey import survey
from ied.errors import InputError

TRACED, TEXT = ("scl.", "ied.device."), True
BAY = Path(__file__).parents[1] / "bay.yaml"
_RARE = b"""<SCL version="2007" revision="B"><IED name="V"><AccessPoint name="P"><Server><LDevice inst="D" ldName="N">
<LN0 lnClass="LLN0" inst="" lnType="Z"><DataSet name="S">
<FCDA ldInst="D" lnClass="LLN0" doName="H.har(1)" daName="f" fc="MX" ix="1"/>
<FCDA ldInst="D" lnClass="LLN0" doName="H" fc="MX"/>
</DataSet><GSEControl name="G" datSet="S" confRev="1" appID="G"/>
<SampledValueControl name="M" datSet="S" smvID="M" smpRate="80" nofASDU="1" smpMod="SmpPerPeriod"/>
<ReportControl name="R" datSet="S" bufTime="5"><RptEnabled max="2"/></ReportControl>
<DOI name="H"><SDI name="har" ix="1"><DAI name="f"><Val sGroup="1">1.5</Val></DAI></SDI></DOI>
<Inputs><ExtRef iedName="V" ldInst="D" lnClass="LLN0" doName="H" srcCBName="G" intAddr="Blk"/></Inputs>
<SettingControl numOfSGs="2" actSG="1"/></LN0></LDevice></Server></AccessPoint>
<AccessPoint name="Q"><ServerAt apName="P"/></AccessPoint></IED><DataTypeTemplates>
<LNodeType id="Z" lnClass="LLN0"><DO name="H" type="O"/></LNodeType>
<DOType id="O" cdc="HMV"><SDO name="sub" type="U" count="2"/>
<DA name="har" fc="MX" bType="Struct" type="A" count="num"/>
<DA name="num" fc="CF" bType="INT16U"><Val>3</Val></DA></DOType>
<DOType id="U" cdc="ENS"><DA name="stVal" fc="ST" bType="Enum" type="E"><Val>on</Val></DA></DOType>
<DAType id="A"><BDA name="f" bType="FLOAT32"/></DAType>
<EnumType id="E"><EnumVal ord="1">on</EnumVal></EnumType></DataTypeTemplates></SCL>"""


def seeds() -> Iterator[bytes]:
    text = scl.dumps(bay.build(BAY))
    yield b"\n".join(line.strip() for line in (text.encode() if isinstance(text, str) else text).splitlines())
    yield _RARE


def run(data: bytes) -> None:
    with suppress(scl.SclError, InputError):
        check_and_start(scl.load(saved("station.scd", data)))


def check_and_start(station: scl.Station) -> None:
    found = survey(station)
    json.dumps([found.as_json(), list(found.lines())])
    host = Host(found.wirings)
    for now in (10**9, 10**9 + 10**7):
        host.advance(now)
