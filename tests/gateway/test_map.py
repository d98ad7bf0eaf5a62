import csv
import re

import pytest

import scl
from ied.cli.gateway import command
from ied.errors import InputError
from ied.gateway import write_map
from ied.gateway.map import load

MAP = """scl: station.scd
iec104: {listen: ":2404"}
ieds:
  BAY: {mms: 127.0.0.1:102}
points:
  - {ied: BAY, ref: CTRL/PTRC1.Tr.general, ioa: 1, dnp3: 0}
  - {ied: BAY, ref: CTRL/CSWI4.Pos.stVal, ioa: 2, dnp3: 0}
commands:
  - {ied: BAY, ref: CTRL/CSWI4.Pos, ioa: 3, dnp3: 0}
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("station.scd", "other.scd", ":1: .*not a file"),
        ('":2404"', "host.example:2404", ":2: .*IPv4"),
        ('iec104: {listen: ":2404"}', "", "nothing is served"),
        ("ieds:", "dnp3: {listen: localhost:2404}\nieds:", ":3: .*already used on line 2"),
        ("  BAY:", "  BAYS:", ":4: .*did you mean BAY"),
        ("mms: 127.0.0.1:102", "goose: [CTRL/LLN0.trap]", ":4: .*did you mean CTRL/LLN0.trip"),
        ("mms: 127.0.0.1:102", "goose: [CTRL/LLN0.trip]", ":7: .*no GOOSE in the map sends"),
        ("Tr.general", "Tr.generl", ":6: .*did you mean CTRL/PTRC1.Tr.general"),
        ("Tr.general", "Tr.q", ":6: .*no status or measured attribute"),
        ("Tr.general", "Tr(3).general", ":6: .*no status or measured attribute"),
        ("PTRC1", "PTRC2", ":6: .*did you mean CTRL/PTRC1"),
        ("Pos.stVal", "Pos", ":7: .*did you mean CTRL/CSWI4.Pos.stVal"),
        ("ioa: 1,", "ioa: 1, deadband: 1,", ":6: .*remove the deadband"),
        (", ioa: 1, dnp3: 0", "", ":6: .*add an `ioa`"),
        ("ioa: 1,", "ioa: 65535,", ":6: .*overflow_ioa"),
        ("ioa: 3", "ioa: 1", ":9: .*address 1 is already used on line 6"),
        ("CSWI4.Pos.stVal", "PTRC1.Tr.phsA", ":7: .*single index 0 is already used on line 6"),
        ("CSWI4.Pos,", "PTRC1.Tr,", ":9: .*no on/off control"),
    ],
)
def test_a_mistake_is_named_by_line(scd, old, new, message):
    (path := scd.with_name("map.yaml")).write_text(MAP.replace(old, new))
    with pytest.raises(InputError, match=message):
        load(path)


def test_a_starting_map_is_safe_and_overwrites_nothing(scd, cli):
    path = scd.with_name("map.yaml")
    assert cli("gateway", path, "--from-scl", scd).returncode == 0
    file = load(path).file
    assert {file.ieds["BAY"].mms.host, file.iec104.listen.host, file.dnp3.listen.host} == {"127.0.0.1"}
    assert not (file.iec104.commands or file.dnp3.commands)
    assert "# the SCL file says 192.0.2.7" in path.read_text()
    rows = list(csv.DictReader(path.with_suffix(".csv").read_text("utf-8-sig").splitlines()))
    assert len(rows) == len(file.points) + len(file.commands) + 1 == 15
    assert (rows[0]["ref"], rows[0]["ioa"], rows[0]["description"]) == ("CTRL/PTRC1.Tr.general", "1", "'=1+1;'@A1")
    path.write_text(MAP)
    with pytest.raises(InputError, match="exists already"):
        command(path, from_scl=scd)
    command(path, points=path.with_suffix(".csv"))
    assert path.read_text() == MAP and len(path.with_suffix(".csv").read_text().splitlines()) == 5


def test_real_files_give_maps_that_load(shared, tmp_path):
    written = 0
    for source in sorted((shared / "corpus" / "scl").iterdir()):
        if source.stat().st_size < 1_000_000:
            try:
                write_map(path := tmp_path / "map.yaml", scl.load(source))
            except InputError as error:
                assert "no IED has" in str(error)
                continue
            written += 1
            live = re.sub(r"#.*|scl:.*", "", path.read_text())
            assert set(re.findall(r"\d+\.\d+\.\d+\.\d+", live)) == {"127.0.0.1"}
    assert written >= 5
