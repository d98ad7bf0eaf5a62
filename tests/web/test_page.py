import json
import math
import subprocess
import sys

import pytest

from ied.live.link import mourning
from ied.messages import Change, Notice, Reception, Status
from ied.web import picture
from tests.waiting import until

NAME = "LINE_A_00001_20260101T120000Z"


def status(*receptions):
    return Status(1, "LINE_A", True, receptions, {"dropped": 4})


def changes(milliseconds, values):
    return [Change(milliseconds * 10**6, "LINE_A", f"PROT/{ref}", value) for ref, value in values.items()]


def state(page, query=""):
    return json.loads(page.ask(f"/api/state?{query}").text)


def test_a_client_is_sent_what_is_new_and_everything_after_a_restart(serve):
    page = serve()
    page.tell(changes(1, {"PDIS1.Op.general": True}))
    first = state(page)
    page.tell([*changes(2, {"MMXU1.Hz.mag.f": math.nan}), Notice(3, "LINE_A", "news")])
    later = state(page, f"run={first['run']}&serial={first['serial']}")
    assert later["relays"]["LINE_A"]["values"] == {"PROT/MMXU1.Hz.mag.f": None}
    assert [event["text"] for event in later["events"]] == ["news"]
    assert len(state(page, "run=earlier&serial=999")["events"]) == 2


def test_a_faults_targets_and_impedance_outlast_it(serve):
    page = serve()
    page.tell(
        changes(10_000, {"PDIS1.Str.general": True, "PDIS1.Str.phsB": True})
        + changes(10_020, {"MMXU1.A.phsB.cVal.mag.f": 2000.0})
        + changes(10_060, {"PDIS1.Str.general": False, "PDIS1.Str.phsB": False})
        + changes(10_120, {"RFLO1.FltZ.cVal.mag.f": 10.0, "RFLO1.FltZ.cVal.ang.f": 60.0, "RFLO1.FltLoop.stVal": 2})
        + changes(10_220, {"MMXU1.A.phsB.cVal.mag.f": 0.0, "RFLO1.FltZ.q": 2})
    )
    relay = state(page)["relays"]["LINE_A"]
    assert relay["targets"] == {"PROT/PDIS1.Str": {"time": 10_000, "phases": "B"}}
    assert (relay["located"]["loop"], relay["located"]["r"]) == ("BG", pytest.approx(5))
    assert relay["reading"]["values"] == {"PROT/MMXU1.A.phsB.cVal.mag.f": 2000}
    page.tell(changes(20_000, {"PTOC1.Str.general": True}))
    assert list(state(page)["relays"]["LINE_A"]["targets"]) == ["PROT/PTOC1.Str"]


def test_health_and_metrics(serve, monkeypatch):
    monkeypatch.setattr(picture, "SILENCE", 1000)
    page = serve()
    page.tell([status(Reception("SV", "MU_A", "", {"frames": 9})), *changes(1, {"PTRC1.Tr.general": True})])
    assert page.ask("/health").status == 200
    assert 'softbay_trips_total{ied="LINE_A"} 1' in page.ask("/metrics").text

    page.tell([status(Reception("SV", 'a"b\\c\nd', "no samples arrive", {"frames": 9}))])
    page.tell(changes(2, {"PDIS1.Health.stVal": 3}))
    health, lines = page.ask("/health"), page.ask("/metrics").text.splitlines()
    assert (health.status, json.loads(health.text)["status"]) == (503, "degraded")
    assert "no samples arrive" in health.text and "PROT/PDIS1 is blind" in health.text
    assert r'softbay_subscription_up{ied="LINE_A",service="SV",name="a\"b\\c\nd"} 0' in lines
    assert {'softbay_process_dropped_total{ied="LINE_A"} 4', 'softbay_blind_elements{ied="LINE_A"} 1'} < set(lines)
    assert lines.count("# TYPE softbay_subscription_frames_total counter") == 1

    monkeypatch.setattr(picture, "SILENCE", 0)
    assert json.loads(page.ask("/health").text)["status"] == "stopped"
    assert 'softbay_protection_up{ied="LINE_A"} 0' in (metrics := page.ask("/metrics").text)
    assert "subscription_up" not in metrics


def test_health_fails_as_soon_as_protection_is_known_to_have_died(serve, station, monkeypatch):
    monkeypatch.setattr(picture, "SILENCE", 1000)
    page = serve()
    page.tell([status()])
    page.tell(mourning(station))
    assert json.loads(page.ask("/health").text)["status"] == "stopped"
    assert 'softbay_protection_up{ied="LINE_A"} 0' in page.ask("/metrics").text


def test_only_records_in_the_folder_are_served(serve):
    page, linked = serve(), NAME.replace("00001", "00002")
    for folder in (page.records, page.records.parent):
        for suffix in ("cfg", "dat", "txt"):
            (folder / f"{NAME}.{suffix}").write_text(folder.name)
    for suffix in ("cfg", "dat"):
        (page.records / f"{linked}.{suffix}").symlink_to(page.records.parent / f"{NAME}.{suffix}")
    assert page.ask(f"/records/{NAME}.dat").text == "COMTRADE"
    for path in (f"../{NAME}.cfg", f"..%2F{NAME}.cfg", f"{NAME}.txt", f"{linked}.cfg", f"{linked}.html", "%00.cfg"):
        assert page.ask(f"/records/{path}").status == 404, path
    assert page.ask("/static/../page.py").status == 404


def test_a_damaged_record_gets_a_reason_in_place_of_a_report(serve):
    page = serve()
    for suffix in ("cfg", "dat"):
        (page.records / f"{NAME}.{suffix}").write_text("damaged")
    answer = until(lambda: (response := page.ask(f"/records/{NAME}.html")).status != 202 and response)
    assert answer.status == 422
    assert f"{NAME}.cfg" in answer.text


def test_the_station_loads_neither_the_engine_nor_scapy():
    code = "import sys, ied.station, ied.web.page; print({'numba', 'scapy', 'matplotlib'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
