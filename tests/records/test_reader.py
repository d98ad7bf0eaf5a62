import csv
import struct
from datetime import UTC, datetime

import comtrade
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ied.errors import InputError
from ied.records import read
from tests.records.samples import CONFIG, DATA, pair

MARCH_2 = int(datetime(2024, 3, 2, 10, tzinfo=UTC).timestamp()) * 10**9


def check(record):
    assert (record.station, record.frequency, record.trigger - record.start) == ("Quay", 50, 1_500_000)
    assert [(c.name, c.unit) for c in record.analog] == [("IA", "A"), ("UA", "V")]
    np.testing.assert_allclose([c.values for c in record.analog], [[2000, 3000, 4000], [1100, 2200, 3300]])
    np.testing.assert_allclose(record.times, [0, 0.001, 0.002])
    assert record.digital[0].values.tolist() == [False, True, True]


def binary(code, rows=((2, 10, 0), (4, 20, 1), (6, 30, 1))):
    return b"".join(struct.pack(f"<II2{code}H", n + 1, n * 1000, *row) for n, row in enumerate(rows))


@pytest.mark.parametrize(
    "config, data",
    [
        (CONFIG, DATA),
        (CONFIG.replace("\n", "\r\n") + "\x1a", DATA.replace("\n", "\r\n") + "\x1a"),
        (CONFIG.replace("\n", "\r"), DATA.replace("\n", "\r")),
        (CONFIG.encode("utf-16"), DATA.encode("utf-16")),
        (CONFIG.encode("utf-8-sig"), DATA.encode("utf-8-sig")),
        (CONFIG.replace(",", " , ").replace("\n", " \n\n"), DATA.replace(",", ",  ").replace("\n", ",\n")),
        (CONFIG.lower().replace("quay", "Quay").replace(",ia", ",IA").replace(",ua", ",UA"), DATA),
        (CONFIG.replace("kA", "кА").replace(",V,", ",В,").encode("cp1251"), DATA),
        (CONFIG.replace("1999", "2000"), "0,,2,10,0\n1,,4,20,1\n2,,6,30,1"),
        (CONFIG.replace("1\n1000,3", "0\n0,3"), DATA),
        (CONFIG.replace("1\n1000,3", "0"), DATA),
        (CONFIG.replace("ASCII", "BINARY"), binary("h") + b"\x1a" * 40),
        (CONFIG.replace("ASCII", "BINARY32"), binary("i")),
        (CONFIG.replace("ASCII", "float32"), binary("f")),
    ],
)
def test_every_form_gives_the_same_record(tmp_path, config, data):
    record = read(pair(tmp_path, config, data))
    check(record)
    assert record.start == MARCH_2


@pytest.mark.parametrize("names", [("R.CFG", "R.DAT"), ("r.cfg", "R.Dat"), ("r.CFG", "r.dat")])
def test_either_case_of_extension(tmp_path, names):
    check(read(pair(tmp_path, names=names)))
    check(read(tmp_path / names[1]))


@pytest.mark.parametrize("mark", ["--- file type: {} ---\n", "-- File Type  {} ---\r\n"])
def test_combined_file(tmp_path, mark):
    (path := tmp_path / "r.cff").write_text(
        mark.format("CFG") + CONFIG + mark.format("HDR") + mark.format("DAT") + DATA
    )
    check(read(path))


def test_dates(tmp_path):
    old = CONFIG.replace(",1999", "").replace("02/03/2024", "03/02/24").removesuffix("1\n")
    assert read(pair(tmp_path, old)).start == MARCH_2
    zoned = CONFIG.replace("1999", "2013") + "-5h30,-5h30\n0,0\n"
    assert read(pair(tmp_path, zoned)).start == MARCH_2 + 19800 * 10**9
    assert "not a date" in read(pair(tmp_path, CONFIG.replace("02/03/2024", "00/00/0000"))).notes[0]


@pytest.mark.parametrize(
    "name, page",
    [
        ("Подстанция Южная", "cp1251"),
        ("ПС ЮЖНАЯ", "cp866"),
        ("ПС ЮЖНАЯ", "cp1251"),
        ("南山变电站", "gbk"),
        ("São João", "cp1252"),
    ],
)
def test_code_pages(tmp_path, name, page):
    record = read(pair(tmp_path, CONFIG.replace("Quay", name).encode(page)))
    assert record.station == name and page in record.notes[0]


def test_mixed_code_pages(tmp_path):
    config = CONFIG.encode().replace(b"Quay", "Подстанция Южная".encode("cp866"))
    record = read(pair(tmp_path, config.replace(b"Trip", "Отключение выключателя".encode("cp1251"))))
    assert (record.station, record.digital[0].name) == ("Подстанция Южная", "Отключение выключателя")


@pytest.mark.parametrize(
    "kind, data",
    [
        ("ASCII", DATA.replace(",4,", ",,")),
        ("ASCII", DATA.replace(",4,", ",99999,")),
        ("BINARY", binary("h", [(2, 10, 0), (-32768, 20, 1), (6, 30, 1)])),
        ("BINARY32", binary("i", [(2, 10, 0), (-(2**31), 20, 1), (6, 30, 1)])),
    ],
)
def test_missing_values(tmp_path, kind, data):
    record = read(pair(tmp_path, CONFIG.replace("ASCII", kind), data))
    np.testing.assert_array_equal(record.analog[0].values, [2000, np.nan, 4000])


@pytest.mark.parametrize("kind, data", [("ASCII", DATA[:-5]), ("BINARY", binary("h")[:-5])])
def test_cut_short(tmp_path, kind, data):
    record = read(pair(tmp_path, CONFIG.replace("ASCII", kind), data))
    assert len(record.times) == 2 and "promises 3 samples; the data hold 2" in record.notes[-1]


def test_snapshots_and_envelopes_are_not_waveforms(tmp_path):
    stamps = [*range(40), *range(100, 140), *range(159, 300, 20)]
    data = "".join(f"{n},{ms * 1000},1,1,0\n" for n, ms in enumerate(stamps))
    record = read(pair(tmp_path, CONFIG.replace("1\n1000,3", "3\n1000,40\n1000,80\n50,88"), data))
    np.testing.assert_allclose(record.times * 1000, stamps)
    known = np.flatnonzero(np.isfinite(record.resampled(1000).analog[0].values))
    assert known.tolist() == stamps[:80]


@pytest.mark.parametrize(
    "config, data, message",
    [
        ("", DATA, "line 2: expected channel counts"),
        (CONFIG.replace("2A,1D", "3A,1D"), DATA, "line 5: expected analogue channel 3 of 3"),
        (CONFIG.replace("2A,1D", "99999999A,1D"), DATA, "at most 10000 channels"),
        (CONFIG.replace("0.5,1", "0,5,1"), DATA, "line 3"),
        (CONFIG.replace("ASCII", "XML"), DATA, "expected the data type"),
        (CONFIG, "", "no whole sample"),
        (CONFIG, DATA.replace(",4,", ",x,"), "sample 2 holds something that is not a number"),
        (CONFIG, DATA.replace(",", ";"), "sample 1 has 1 comma-separated fields"),
        (CONFIG.replace("1\n1000,3", "0\n0,3"), "1,0,2,10,0\n2,0,4,20,1\n", "timestamps do not rise"),
        (CONFIG.replace("ASCII", "BINARY"), DATA * 9, "no whole sample of the BINARY"),
    ],
)
def test_bad_input_names_the_cause(tmp_path, config, data, message):
    with pytest.raises(InputError, match=message):
        read(pair(tmp_path, config, data))


def test_missing_data_file(tmp_path):
    with pytest.raises(InputError, match="r.dat is missing"):
        read(pair(tmp_path, names=("r.cfg", "other.dat")))


@given(st.integers(0, len(CONFIG)), st.integers(0, 9), st.binary(max_size=4), st.sampled_from([DATA, binary("h")]))
def test_damage_gives_a_record_or_a_message(tmp_path_factory, at, cut, noise, data):
    config = CONFIG.encode()[:at] + noise + CONFIG.encode()[at + cut :]
    try:
        record = read(pair(tmp_path_factory.getbasetemp(), config, data))
    except InputError as error:
        assert "\n" not in str(error)
    else:
        assert all(len(channel.values) == len(record.times) for channel in record.analog)


def test_real_records(shared):
    with open(shared / "corpus/comtrade.tsv", encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    for row in rows:
        record = read(shared / "corpus" / row["file"])
        facts = len(record.analog), len(record.digital), record.frequency, len(record.times)
        assert facts == tuple(float(row[key]) for key in ("analog", "digital", "frequency", "samples_dat")), row["file"]
        apart = (record.trigger - record.start) / 1e6 - float(row["trigger_ms"])
        assert abs((apart + 1) % 86_400_000 - 1) < 0.06, row["file"]  # the table leaves out whole days
        if row["trip_channels_ms"]:
            number, _, name = row["trip_channels_ms"].partition(" @")[0].partition(" ")
            channel = record.digital[int(number[1:]) - 1]
            first = float(row["trip_channels_ms"].partition(" @")[2].split(";")[0].split(",")[0])
            assert channel.name.split() == name.split()
            assert record.times[np.argmax(channel.values != channel.values[0])] * 1e3 == pytest.approx(first, abs=1)


@pytest.mark.parametrize(
    "name, page",
    [("ge_c60", "ascii"), ("cn_220kv_line_xtz", "gbk"), ("ritm_binary32", "ascii"), ("sample_1999_binary", "ascii")],
)
def test_values_agree_with_another_reader(shared, name, page):
    path = shared / f"corpus/comtrade/{name}.cfg"
    ours, theirs = read(path), comtrade.load(str(path), encoding=page, ignore_warnings=True)
    for channel, described, values in zip(ours.analog, theirs.cfg.analog_channels, theirs.analog, strict=True):
        scale = described.primary / described.secondary if described.pors.upper() == "S" else 1
        scale *= 1000 if described.uu.startswith("k") else 1
        np.testing.assert_allclose(channel.values, np.array(values) * scale, rtol=1e-5, atol=1e-3)
    np.testing.assert_array_equal([channel.values for channel in ours.digital], theirs.status)
