import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import scl
from scl.model import Address, Attribute
from scl.values import from_text, to_text
from tests.scl.sample import TEXT, line_of, load

INT = '<DAType id="Int"><BDA name="i" bType="INT32"/></DAType>'


def test_sample(tmp_path):
    station = load(tmp_path)
    relay = station.ieds["RELAY"]
    assert (station.edition, station.frequency, scl.check(station)) == ("2.1", None, [])
    assert [relay.node("P/PTOC1").value("Delay.setVal", group) for group in (1, 2, 3)] == [100, 200, 7]
    assert relay.node("P/LLN0").value("Beh.stVal") == 3
    assert relay.node("P/PTOC1").inputs[0].control == "M/LLN0.sv"
    (goose,) = relay.node("P/LLN0").goose
    assert (goose.go_id, goose.conf_rev, goose.min_time, goose.max_time) == ("trip", 3, 4, 1000)
    address = station.ieds["MU"].node("M/LLN0").streams[0].address
    assert address == Address("01:0c:cd:04:00:01", 0x4010, 0x1A, 4, line_of("<SMV"))


def test_an_unreadable_setting_does_not_become_the_default(tmp_path):
    station = load(tmp_path, (">100<", ">1,5<"))
    assert station.ieds["RELAY"].node("P/PTOC1").value("Delay.setVal", 1) is None
    assert [(p.line, p.severity) for p in station.problems] == [(line_of(">100<"), "error")]


def chain(length, width):
    parts = '<BDA name="a{}" bType="Struct" type="Int{}"/>'
    bodies = ["".join(parts.format(j, i + 1) for j in range(width)) for i in range(length)]
    types = [f'<DAType id="Int{i or ""}">{body}</DAType>' for i, body in enumerate(bodies)]
    return "".join(types) + INT.replace("Int", f"Int{length}")


@pytest.mark.parametrize(
    ("types", "cause"),
    [
        ("", "DAType 'Int', which is missing"),
        ('<DAType id="Int"><BDA name="i" bType="Struct" type="Int"/></DAType>', "contains itself"),
        (INT.replace("/>", ' count="4000000000"/>'), "expands past"),
        (INT.replace("/>", ' count="nowhere"/>'), "has no value"),
        (chain(9, 50), "expands past"),
        (chain(2000, 1), "nested past"),
    ],
    ids=["missing", "recursive", "long", "no length", "wide", "deep"],
)
def test_a_bad_type_spoils_only_its_users(tmp_path, types, cause):
    station = load(tmp_path, (INT, types))
    assert [cause in problem.message for problem in station.problems] == [True]
    assert station.ieds["MU"].node("M/I01ATCTR1").objects == ()
    assert station.ieds["RELAY"].find("P/PTOC1.Op.general").btype == "BOOLEAN"


def test_many_large_nodes_are_refused(tmp_path):
    nodes = "".join(f'<LN lnClass="TCTR" inst="{i}" lnType="Ct"/>' for i in range(300))
    with pytest.raises(scl.SclError, match="expand past the limit"):
        load(tmp_path, (INT, INT.replace("/>", ' count="90000"/>')), ("</LDevice>", nodes + "</LDevice>"))


def test_the_work_of_building_types_is_bounded(tmp_path, monkeypatch):
    monkeypatch.setattr("scl.templates.MAX_PARTS", 5)
    with pytest.raises(scl.SclError, match="limit of 5 parts"):
        load(tmp_path)


def test_an_array_takes_its_length_from_a_sibling(tmp_path):
    array = '<DA name="pts" fc="SP" bType="INT8" count="maxPts"/><DA name="maxPts" fc="CF" bType="INT16U"/>'
    values = '<DOI name="Op"><DAI name="maxPts"><Val>3</Val></DAI><DAI name="pts" ix="2"><Val>5</Val></DAI></DOI>'
    station = load(tmp_path, ('<DA name="d"', array + '<DA name="d"'), ("<Inputs>", values + "<Inputs>"))
    node = station.ieds["RELAY"].node("P/PTOC1")
    assert (node.find("Op.pts").count, node.value("Op.pts(2)"), station.problems) == (3, 5, [])


def test_ieds_without_a_server(tmp_path):
    client = '<IED name="HMI"><AccessPoint name="A"><LN lnClass="IHMI" inst="1" lnType="Zero"/></AccessPoint>'
    client += '<AccessPoint name="B"><ServerAt apName="A"/></AccessPoint></IED>'
    hmi = load(tmp_path, ("<DataTypeTemplates>", client + "<DataTypeTemplates>")).ieds["HMI"]
    assert (hmi.devices, [node.name for node in hmi.client_nodes]) == ({}, ["IHMI1"])


@pytest.mark.parametrize("junk", ["", "-1", "x(9", "²", "9" * 5000], ids=["blank", "minus", "bracket", "power", "long"])
def test_no_single_bad_value_crashes(tmp_path, junk):
    for found in list(re.finditer(r'(?<==")[^"]*|(?<=>)[^<\n]+', TEXT))[2:]:
        (tmp_path / "s.scd").write_text(TEXT[: found.start()] + junk + TEXT[found.end() :], encoding="utf-8")
        assert all(problem.line > 0 for problem in scl.check(scl.load(tmp_path / "s.scd")))


@given(
    st.one_of(
        st.tuples(st.just("FLOAT32"), st.floats(allow_nan=False, allow_infinity=False)),
        st.tuples(st.just("INT64"), st.integers(-(2**63), 2**63 - 1)),
        st.tuples(st.just("Dbpos"), st.integers(0, 3)),
        st.tuples(st.just("Octet64"), st.binary(min_size=1, max_size=64)),
        st.tuples(st.just("Timestamp"), st.integers(0, 4 * 10**9).map(lambda s: s * 10**9)),
    )
)
def test_values_round_trip(case):
    attribute = Attribute("x", "SP", case[0])
    assert from_text(to_text(case[1], attribute), attribute) == case[1]
