import pytest

import scl
from tests.scl.sample import line_of, load

INPUT, BOUND = "<ExtRef", 'doName="AmpSv" srcCBName="sv"'
SECOND_STREAM = '<SampledValueControl name="sv2" datSet="out" smvID="one" smpRate="80" nofASDU="1"/>'


@pytest.mark.parametrize(
    ("old", "new", "where", "message"),
    [
        ('"IA" iedName="MU"', '"IA" iedName="GONE"', INPUT, "IED GONE is not in the file"),
        (BOUND, 'doName="VolSv"', INPUT, "has no VolSv"),
        (BOUND, 'doName="AmpSv" srcCBName="other"', INPUT, "no control block M/LLN0.other"),
        (BOUND, BOUND + ' daName="sVC"', INPUT, "is not in the data set"),
        (BOUND, BOUND + ' serviceType="GOOSE"', INPUT, "sends SMV, not GOOSE"),
        (BOUND, BOUND + ' serviceType="SMV" pServT="GOOSE"', INPUT, "expects GOOSE"),
        (BOUND, BOUND + ' pLN="TVTR"', INPUT, "expects a TVTR"),
        (BOUND, BOUND + ' pDO="Op"', INPUT, "is a SAV"),
        (BOUND, BOUND + ' daName="q" pDO="AmpSv" pDA="instMag.i"', INPUT, "is Quality"),
        ('doName="Op" fc="ST"', 'doName="Op" fc="MX"', 'doName="Op"', "nothing with fc MX"),
        ('datSet="out"', 'datSet="gone"', "<GSEControl", "data set gone"),
        ('datSet="out"', "", "<GSEControl", "has no data set"),
        ('cbName="go"', 'cbName="stop"', "<GSEControl", "has no address"),
        ("127.0.0.3", "127.0.0.2", "127.0.0.3", "duplicate IP address"),
        ("CD-01-00-01", "CD-04-00-01", "<GSE ", "duplicate MAC address"),
        ("<SettingControl", SECOND_STREAM + "<SettingControl", "<GSEControl", "duplicate svID one"),
        (">0010<", ">G1<", "<GSE ", "hexadecimal"),
        ('<IED name="RELAY"', '<IED name="MU"', '<IED name="RELAY"', "defined again"),
    ],
)
def test_each_fault_is_named_with_its_line(tmp_path, old, new, where, message):
    problems = scl.check(load(tmp_path, (old, new)))
    assert [problem.line for problem in problems if message in problem.message] == [line_of(where)]


def test_duplicate_appid(tmp_path):
    station = load(tmp_path)
    first = station.ieds["RELAY"].node("P/LLN0").goose[0]
    station.ieds["MU"].node("M/LLN0").goose.append(first)
    assert any("duplicate GOOSE APPID 0010" in problem.message for problem in scl.check(station))


def test_validate(tmp_path, shared):
    schema = shared / "corpus/schema/SCL2007B4"
    assert scl.validate(load(tmp_path).path, schema) == []
    problems = scl.validate(load(tmp_path, ('numOfSGs="2"', 'numOfSGs="two"')).path, schema)
    assert [problem.line for problem in problems] == [line_of("numOfSGs")]
    with pytest.raises(scl.SclError, match="SCL.xsd"):
        scl.validate(tmp_path / "s.scd", tmp_path)
