import errno
import os

import comtrade
import numpy as np
import pytest

import scl
from ied import records
from ied.device.bench import Bench
from ied.device.pieces import Excerpt, Recording
from ied.device.recording import assemble
from ied.device.replay import replay
from ied.device.tap import SLICE, taps
from ied.device.wiring import wire
from ied.examples import FOLDER
from ied.live.archive import listing, store, sweep
from ied.messages import Change, Control, Notice
from tests.signals import RATE, TURN, VOLTS, build, fault, load, sequence, waves

NODES = {"PIOC1": {"StrVal": 1000}, "RDRE1": {"PreTmms": 200, "PstTmms": 100, "inputs": {"Trg": "PIOC1.Op"}}}


def run(wirings, samples, orders=(), prepare=None):
    """Feeds 10 ms at a time. Returns the bench, its events, and each recording with its excerpts."""
    bench, events, pieces = Bench(wirings), [], []
    if prepare:
        prepare(bench)
    found, lead = taps(bench.host), next(iter(samples))
    for tick in range(len(samples[lead]) * 100 // bench.sources[lead].config.rate):
        for name, values in samples.items():
            n = bench.sources[name].config.rate // 100
            if len(part := values[tick * n : (tick + 1) * n]):
                bench.write(name, tick * n, part)
        if tick in orders:
            assert bench.request(Control("R", "PROT/RDRE1.RcdTrg", True)).ok
        events += (new := bench.advance(bench.time(lead, (tick + 1) * bench.sources[lead].config.rate // 100 - 1)))
        pieces += [piece for tap in found for piece in tap.turn(new)]
    excerpts = [piece for piece in pieces if isinstance(piece, Excerpt)]
    assert all(len(each.values) <= SLICE for each in excerpts)
    whole = [piece for piece in pieces if isinstance(piece, Recording)]
    return bench, events, [(r, [e for e in excerpts if (e.ied, e.trigger) == (r.ied, r.trigger)]) for r in whole]


def relay(folder, **settings):
    return wire(build(folder, {**NODES, "RDRE1": NODES["RDRE1"] | settings}), ["R"])


def test_a_record_holds_the_samples_around_a_trip_and_another_reader_agrees(tmp_path):
    samples = sequence(load(3.5), fault(0.1), load(0.5))  # the ring wraps
    samples[round(3.35 * RATE) : round(3.36 * RATE), 5] = np.nan
    bench, events, [taken] = run(relay(tmp_path), {"MU": samples})
    filed = store(tmp_path / "r", *taken)
    [(number, path)] = listing(tmp_path / "r")
    record = records.read(path)
    on, off = (e.time for e in events if isinstance(e, Change) and e.ref == "PROT/PIOC1.Op.general")
    assert (number, filed.number, path.name) == (1, 1, "R_00001_20260101T000003Z.cfg")
    assert (record.trigger, record.trigger - record.start) == (pytest.approx(on, abs=1000), pytest.approx(2e8, abs=2e3))
    assert record.times[-1] == pytest.approx(0.3 + (off - on) / 1e9, abs=1 / RATE)
    first = round((record.start - bench.start) * RATE / 1e9)
    kept = np.column_stack([channel.values for channel in record.analog])
    np.testing.assert_allclose(kept, samples[first : first + len(kept)], atol=0.0051)
    assert np.isnan(kept).sum() == 48

    other = comtrade.load(str(path))
    states = other.status[other.status_channel_ids.index("R PROT/PIOC1.Op.general")]
    assert (other.rev_year, other.total_samples, list(states).index(1)) == ("2013", len(kept), 960)
    assert sum(states) == round((off - on) * RATE / 1e9)


def test_commands_retriggers_and_a_standing_trigger(tmp_path):
    samples = sequence(load(1), fault(0.05), load(0.08), fault(0.05), load(0.82), fault(1.5))
    _, _, taken = run(relay(tmp_path, MaxTmms=500), {"MU": samples}, orders=[10])
    lengths = [assemble(*each).times[-1] for each in taken]
    assert lengths == pytest.approx([0.2, 0.49, 0.7], abs=0.02)  # the first has no more past than the stream has


def test_streams_of_two_rates_share_a_record_and_one_may_stop(tmp_path):
    nodes = NODES | {"MMXU1": {"points": ["SLOW"]}}
    station = build(tmp_path, nodes, units={"MU": None, "SLOW": {"rate": 4000}})
    samples = {"MU": sequence(load(0.5), fault(0.1), load(0.7)), "SLOW": waves(*load(0.55), rate=4000)}
    _, _, [taken] = run(wire(station, ["R"]), samples)
    channels = {channel.name: channel.values for channel in assemble(*taken).analog}
    np.testing.assert_allclose(channels["SLOW VA"][20:900], channels["MU VA"][20:900], atol=VOLTS * 1e-3)
    assert np.isnan(channels["SLOW VA"][1300:]).all() and not np.isnan(channels["MU VA"]).any()


def test_the_quota_drops_the_oldest_and_leaves_other_files(tmp_path):
    _, _, [taken] = run(relay(tmp_path, MaxNumRcd=3), {"MU": sequence(load(1))}, orders=[50])
    (folder := tmp_path / "r").mkdir()
    strangers = [folder / name for name in ("mine.cfg", "mine.dat", "R_2_00001_20260101T000000Z.cfg")]
    litter = [folder / f".{'0' * 32}.tmp", folder / "R_00009_20260101T000000Z.dat"]
    for path in strangers + litter:
        path.touch()
    sweep(folder)
    assert set(folder.iterdir()) == set(strangers)
    for _ in range(5):
        store(folder, *taken)
    assert [number for number, _ in listing(folder, "R")] == [3, 4, 5] and len(list(folder.iterdir())) == 9

    _, _, [taken] = run(relay(tmp_path, MemMax=1, PstTmms=1500), {"MU": sequence(load(2.5))}, orders=[50])
    for _ in range(4):
        filed = store(folder, *taken)
    used = sum(path.stat().st_size for path in folder.iterdir())
    assert 0.5e6 < used <= 1e6 and (filed.number, filed.used) == (9, round(used / 1e4))


def test_a_full_disk_is_an_alarm_and_loses_no_older_record(tmp_path, monkeypatch):
    bench, _, [taken] = run(relay(tmp_path, MaxNumRcd=1), {"MU": sequence(load(1))}, orders=[50])
    values = bench.host.devices["R"].store.values

    def shown():
        return [values[f"PROT/RDRE1.{name}.stVal"] for name in ("RcdMade", "FltNum", "MemAlm")]

    def full(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    assert shown() == [False, 0, False]
    bench.request(store(tmp_path / "r", *taken))
    assert shown() == [True, 1, False]
    before = set((tmp_path / "r").iterdir())
    monkeypatch.setattr(os, "fsync", full)
    bench.request(store(tmp_path / "r", *taken))
    assert shown() == [False, 1, True] and set((tmp_path / "r").iterdir()) == before
    assert "No space left" in [e.text for e in bench.host.events if isinstance(e, Notice) and e.alarm][-1]


def decisions(events, start, ied):
    watched = (".Op.general", ".Tr.general", ".Tr.phsA", ".Tr.phsB", ".Tr.phsC", ".Str.general")
    own = (e for e in events if isinstance(e, Change) and e.ied == ied and e.ref.count("/") == 1)
    found = {}
    for event in own:
        if event.ref.endswith(watched) and event.value:
            found.setdefault(event.ref, (event.time - start) / 1e6)
    return found


@pytest.mark.parametrize("number", ["04", "06", "09"])
def test_one_ends_record_replays_to_its_decisions_with_the_far_ends_goose(shared, tmp_path, number):
    station = scl.load(FOLDER / "line-230kv.scd")
    source = {c.name: c.values for c in records.read(shared / f"records/line-230kv/{number}.cfg").analog}
    samples = {}
    for unit in ("MU_A", "MU_B"):
        i, v = (np.column_stack([source[f"{unit} {kind}{phase}"] for phase in "ABC"]) for kind in "IV")
        block = np.column_stack([i, i.sum(axis=1), v, v.sum(axis=1)])
        samples[unit] = np.vstack([block, np.full((2 * RATE, 8), np.nan)])
    bench, events, taken = run(wire(station, ["LINE_A", "LINE_B"]), samples, prepare=Bench.close_breakers)
    for each in taken:
        store(tmp_path, *each)
    for ied in ("LINE_A", "LINE_B"):
        [(_, path)] = listing(tmp_path, ied)
        first, again = decisions(events, bench.start, ied), replay(wire(station, [ied]), path).events
        assert "PROT/PSCH1.Op.general" in first
        assert decisions(again, bench.start, ied) == pytest.approx(first, abs=1.01 * 1000 / RATE)


def test_a_recorded_message_comes_back_whole_and_a_lost_one_stays_lost(tmp_path):
    trip = {"TrMod": "one-or-three", "inputs": {"Op": "FAR/PROT/PIOC1.Op"}}
    station = build(tmp_path, {"PTRC1": trip, "MMXU1": None}, others={"FAR": {"points": ["MU"], "nodes": NODES}})
    samples = waves(100 * TURN, VOLTS, 0.4)
    times = np.arange(len(samples)) / RATE
    analog = [records.Analog(f"MU I{phase}", phase, "MU", "A", samples[:, k]) for k, phase in enumerate("ABC")]
    levels = {"general": times >= 0.1, "phsB": times >= 0.1, "q": times < 0.2}

    def tripped(names):
        digital = [records.Digital(f"FAR PROT/PIOC1.Op.{name}", levels[name]) for name in names]
        steps = replay(wire(station, ["R"]), records.Record("", "", 60, 0, 0, times, analog, digital)).steps
        return {step.ref.rpartition(".")[2]: round(step.t_ms) for step in steps if ".Tr." in step.ref and step.value}

    assert tripped(["general", "phsB"]) == {"general": 100, "phsB": 100}
    assert tripped(levels) == {"general": 200, "phsB": 200}
