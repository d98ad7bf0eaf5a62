import re

import pytest

import scl
from scl import document
from tests.scl.sample import TEXT, edited, load


@pytest.mark.parametrize(
    ("declared", "actual", "word"),
    [
        ("UTF-8", "utf-8-sig", "保护"),
        ("UTF-16", "utf-16", "保护"),
        ("UTF-16", "utf-16-be", "保护"),
        ("UTF-32", "utf-32", "保护"),
        ("UTF-8", "utf-16", "relé"),
        ("utf-16", "utf-8", "relé"),
        ("GB2312", "gbk", "保護"),
        ("Shift_JIS", "shift_jis", "保護"),
        ("windows-1251", "cp1251", "защита"),
        ("ISO-8859-1", "latin-1", "relé"),
    ],
)
def test_encodings(tmp_path, declared, actual, word):
    (tmp_path / "e.cid").write_bytes(edited(("UTF-8", declared), ('"unit"', f'"{word}"')).encode(actual))
    assert scl.load(tmp_path / "e.cid").ieds["MU"].desc == word


@pytest.mark.parametrize(
    "edit",
    [
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("<?xml", "  <?xml"),
        ("</SCL>\n", "</SCL>\x1a"),
        (' version="2007"', ' xmlns:v="http://vendor/with space" version="2007"'),
        ("<Inputs>", '<Private type="x"><DOI name="Op"/><IED name="X"/></Private><v:DOI name="No"/><Inputs>'),
        (">100<", "> 100.0 <"),
    ],
)
def test_habits_of_tools_change_nothing(tmp_path, edit):
    assert load(tmp_path, edit) == load(tmp_path)


def test_prefixed_elements(tmp_path):
    plain = load(tmp_path)
    (tmp_path / "s.scd").write_text(re.sub(r"<(/?)(?=[A-Z])", r"<\1s:", TEXT).replace("xmlns=", "xmlns:s="))
    assert scl.load(tmp_path / "s.scd") == plain


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"PK\3\4", "archive"),
        (b"<html/>", "not an SCL file"),
        (b"<SCL>\n<IED></SCL>", ":2: not well-formed"),
        (TEXT[:2000].encode(), "cut short"),
        (b'<SCL>\n<IED desc="\xe9"/></SCL>', ":2: not utf-8"),
        (b'<?xml version="1.0" encoding="rot13"?><SCL/>', "unknown encoding"),
        (b'<!DOCTYPE SCL [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><SCL>&b;</SCL>', "DOCTYPE"),
        (b'<!DOCTYPE SCL SYSTEM "other.dtd"><SCL/>', "DOCTYPE"),
        (b"<SCL>" + b"<Private>" * 100, "64 levels"),
    ],
)
def test_refusals(tmp_path, content, message):
    (tmp_path / "bad.scd").write_bytes(content)
    with pytest.raises(scl.SclError, match=message):
        scl.load(tmp_path / "bad.scd")


def test_size_limit(tmp_path):
    with open(tmp_path / "big.scd", "wb") as file:
        file.truncate(document.MAX_BYTES + 1)
    with pytest.raises(scl.SclError, match="limit of 200 MB"):
        scl.load(tmp_path / "big.scd")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_cut_file_is_read_only_on_request(tmp_path, encoding):
    text = TEXT[: TEXT.index("<DataTypeTemplates")] + "<!-- é"
    (path := tmp_path / "cut.scd").write_bytes(text.encode(encoding)[:-1])
    with pytest.raises(scl.SclError, match="cut short"):
        scl.load(path)
    station = scl.load(path, partial=True)
    assert station.ieds.keys() == load(tmp_path).ieds.keys()
    assert "no DataTypeTemplates section" in station.problems[-1].message


def test_a_file_cut_anywhere_says_so(tmp_path):
    for end in range(TEXT.index("</IED>"), len(TEXT) - 2, 53):
        (tmp_path / "cut.scd").write_text(TEXT[:end])
        assert any("cut short" in p.message for p in scl.check(scl.load(tmp_path / "cut.scd", partial=True)))
