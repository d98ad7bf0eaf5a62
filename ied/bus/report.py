"""The findings of `ied inspect` and `ied inject`, in words."""

from collections.abc import Iterator

from ied.bus.inspection import Facts
from ied.bus.text import plain, table

MOST_ROWS = 20  # of gaps or changes; JSON has the rest
_CLOCKS = {0: "none", 1: "local", 2: "global"}
_FLAGS = {0x800: "test", 0x1000: "operator blocked", 0x2000: "derived", 0x400: "substituted"}
_VALIDITY = ("good", "invalid", "invalid", "questionable")


def inspection(facts: Facts) -> Iterator[str]:
    lines = [*(_record(facts) if "analog" in facts else _survey(facts))]
    lines += [f"note: {note}" for note in facts["notes"]]
    lines += [f"Wrote {facts['out']}"] if "out" in facts else []
    return map(plain, lines)


def injection(facts: Facts) -> Iterator[str]:
    lines = [f"SV {each['svID']}: {each['rate']} samples/s to {_address(each)}" for each in facts["streams"]]
    for number, shot in enumerate(facts["shots"], 1):
        lines += ["", f"Shot {number}: the latest sample left {shot['late_ms']:.1f} ms late"]
        rows = [
            (f"{r['t_ms']:9.2f}", f"{r['after_trigger_ms']:9.2f}", f"{r['stamp_ms']:9.2f}", r["gocbRef"], words)
            for r in shot["replies"]
            if (words := _signals(r["values"]))
        ]
        heads = ("  arrival", "- trigger", "  stamped", "GOOSE (times in ms)", "changes")
        lines += table([heads, *rows]) if rows else ["  no GOOSE signal changed"]
    return map(plain, [*lines, *(f"note: {note}" for note in facts["notes"])])


def _signals(values: Facts) -> str:
    """Without qualities and times. A number without a name may be either."""
    shown = {name: value for name, value in values.items() if not name.endswith((".q", ".t"))}
    return _values({name: value for name, value in shown.items() if name[0] != "#" or isinstance(value, bool)})


def _values(values: Facts) -> str:
    """Attributes of one object that took one value share a phrase: `PROT/PTRC1.Tr.general+phsA on`."""
    groups: dict[tuple[str, str], list[str]] = {}
    for name, value in values.items():
        owner, dot, attribute = name.rpartition(".")
        shown = ("off", "on")[value] if isinstance(value, bool) else str(value)
        groups.setdefault((owner + dot, shown), []).append(attribute)
    return ", ".join(f"{owner}{'+'.join(names)} {shown}" for (owner, shown), names in groups.items())


def _record(facts: Facts) -> Iterator[str]:
    yield f"{facts['station']}, {facts['device']}: COMTRADE {facts['revision']}, {facts['data_type']}"
    yield (
        f"{facts['samples']} samples in {facts['duration_s']:g} s, at up to {facts['rate']:g} a second; "
        f"{facts['frequency']:g} Hz; from {facts['start']}, triggered at {facts['trigger_ms']:g} ms"
    )
    yield f"{len(facts['analog'])} analogue channels"
    yield from table(
        (
            n,
            c["name"],
            c["phase"],
            c["circuit"],
            "empty" if c["min"] is None else "{min:.6g} to {max:.6g} {unit}".format(**c),
        )
        for n, c in enumerate(facts["analog"], 1)
    )
    moving = [(n, c) for n, c in enumerate(facts["digital"], 1) if c["changes_ms"]]
    yield f"{len(facts['digital'])} digital channels, of which {len(moving)} change"
    yield from table(
        (n, c["name"], f"{'off' if c['initial'] else 'on'} at {_times(c['changes_ms'])} ms") for n, c in moving
    )


def _times(times: list[float]) -> str:
    return ", ".join(f"{time:.1f}" for time in times[:6]) + ", ..." * (len(times) > 6)


def _survey(facts: Facts) -> Iterator[str]:
    yield f"{facts['frames']} frames in {facts['duration_s']:.3f} s; {facts['other_frames']} are neither SV nor GOOSE"
    for stream in facts["sv"]:
        yield from ("", f"SV {stream['svID']}" + " (simulated)" * stream["simulated"], *table(_stream(stream)))
    for message in facts["goose"]:
        yield from ("", f"GOOSE {message['gocbRef']}" + " (simulated)" * message["simulated"])
        yield from table(_message(message))
    if "differences" in facts:
        yield from ("", f"{len(facts['differences'])} difference(s) from the SCL file")
        rows = [(f"{d['service']} {d['name']}", d["field"], d["file"], d["wire"]) for d in facts["differences"]]
        yield from table([("", "", "file", "wire"), *rows] if rows else [])


def _address(each: Facts) -> str:
    tag = "untagged" if each["vlan"] is None else f"VLAN {each['vlan']}, priority {each['priority']}"
    return f"{each['destination']}, APPID {each['appid']:04x}, {tag}"


def _stream(s: Facts) -> Iterator[tuple[str, str]]:
    yield "address", f"{s['source']} to {_address(s)}"
    yield "frames", "{frames}, each {noASDU} ASDU of {sample_bytes} bytes; confRev {confRev}".format(**s)
    yield "rate", (f"{s['rate']} samples/s" if s["rate"] else "not evident") + f"; smpCnt up to {s['smpCnt_max']}"
    yield "interval", "{interval_us} us, jitter {jitter_us} us, longest {longest_us} us".format(**s)
    yield "samples", "{missing} missing, {repeated} repeated, {reordered} out of order, {restarts} restarts".format(**s)
    yield from (("gap", "at {t_ms} ms, smpCnt {after} to {next}".format(**gap)) for gap in s["gaps"][:MOST_ROWS])
    yield "clock", ", ".join(f"{_CLOCKS.get(clock, 'local')} (smpSynch {clock})" for clock in s["smpSynch"])
    yield "quality", "; ".join(_quality(int(word, 16)) for word in s["quality_words"]) or "not read"
    yield "frequency", f"{s['frequency']:.3f} Hz" if s["frequency"] else "not evident"
    for each in s["phasors"]:
        value = "invalid" if each["rms"] is None else "{rms:12.3f} {unit} at {degrees:7.2f} deg".format(**each)
        yield each["name"].removeprefix(s["svID"]).strip(), value


def _quality(word: int) -> str:
    return ", ".join([_VALIDITY[word & 3], *(name for bit, name in _FLAGS.items() if word & bit)]) + f" ({word:#x})"


def _message(m: Facts) -> Iterator[tuple[str, str]]:
    yield "address", f"{m['source']} to {_address(m)}"
    yield "data", "{datSet}, {entries} entries; goID {goID}; confRev {confRev}".format(**m) + "; ndsCom" * m["ndsCom"]
    yield (
        "frames",
        "{frames}; {missing} missing; {expiries} after the time to live; {state_changes} changes".format(**m),
    )
    for change in m["changes"][:MOST_ROWS]:
        yield f"{change['t_ms']:.1f} ms", f"stNum {change['stNum']}: {_values(change['values']) or 'the same values'}"
