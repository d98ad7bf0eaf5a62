import asyncio

import pytest
from iec61850 import FC, RcbWriteMask, TriggerOptions
from open61850.data import BoolData, UIntData, VisibleStringData
from open61850.mms import DataAccessError, ObjectName, rcb

from tests.mms.bench import change, define_data_set, ms_of
from tests.waiting import until

BUFFERED, UNBUFFERED = ObjectName("LLN0$BR$brcb01", "BAYPROT"), ObjectName("LLN0$RP$urcb01", "BAYPROT")
OP = "PROT/PTOC1.Op.general"


def enable(client, block, **options):
    rcb.enable(client, block, rcb.RcbSettings(**{"intg_pd_ms": 0, "general_interrogation": False} | options))


def events(client, count):
    """`Op.general` and its time, from each report."""
    until(lambda: len(client.reports) >= count)
    return [(op[0].value, ms_of(op[-1])) for op in (report.entries[0].value.members for report in client.reports)]


@pytest.mark.parametrize("block", [BUFFERED, UNBUFFERED], ids=str)
def test_an_instant_is_one_report_with_the_samples_time(client, host, block):
    enable(client, block)
    trip = [change(f"PROT/PTOC1.Op.{name}", True, 12) for name in ("general", "phsA", "phsB")]
    host.apply([*trip, change("PROT/PTOC1.Op.q", 3, 12), change("PROT/CSWI1.Pos.stVal", 1, 12), change(OP, False, 13)])
    assert events(client, 2) == [(True, 12), (False, 13)]
    op, position = client.reports[0].entries
    assert [flag.value for flag in op.value.members[:4]] == [True, True, True, b"\xc0\x00"]
    assert op.reason.data_change and op.reason.quality_change and position.value.value == b"\x40"


@pytest.mark.parametrize("buffer_time", [0, 50])
def test_no_transition_of_a_burst_is_lost(client, host, buffer_time):
    enable(client, BUFFERED, buf_tm_ms=buffer_time)
    burst = [(n % 2 == 0, n // 2) for n in range(3000)]  # each pulse begins and ends on one sample
    host.apply([change(OP, *event) for event in burst])
    assert events(client, len(burst)) == burst


def test_interrogation_and_integrity(client):
    enable(client, UNBUFFERED, intg_pd_ms=50, general_interrogation=True)
    until(lambda: any(report.entries[1].reason.general_interrogation for report in client.reports))
    until(lambda: sum(report.entries[1].reason.integrity for report in client.reports) >= 2)


@pytest.mark.parametrize("block", [BUFFERED, UNBUFFERED], ids=str)
def test_a_reserved_block_is_refused_to_another(client, connect, port, block):
    enable(client, block)
    client.write(f"{block}$RptEna", BoolData(False))
    with pytest.raises(DataAccessError):
        connect(port).write(f"{block}$RptEna", BoolData(True))
    rcb.disable(client, block)
    enable(connect(port), block)


def test_replay_after_a_reconnect(client, connect, port, host):
    enable(client, BUFFERED)
    host.apply([change(OP, True, 1), change(OP, False, 2)])
    events(client, 2)
    client.close()
    again = connect(port)
    until(lambda: not again.read(f"{BUFFERED}$RptEna").value)
    host.apply([change(OP, True, 3), change(OP, False, 4)])
    enable(again, BUFFERED, entry_id=client.reports[0].entry_id)
    assert events(again, 3) == [(False, 2), (True, 3), (False, 4)]


async def subscribe(c, ref, count, after=None, **fields):
    reports, block = [], await c.get_rcb_values(ref)
    await c.install_report_handler(ref, reports.append, rpt_id=block.rpt_id)
    if after:  # its set_rcb_values spells this name EntryId
        await c.write_octet_string(ref.replace("$BR$", ".") + ".EntryID", FC.BR, after)
    for name, value in (fields := fields | {"rpt_ena": True}).items():
        setattr(block, name, value)
    await c.set_rcb_values(block, RcbWriteMask.fields(*(name.removesuffix("_ms") for name in fields)))
    async with asyncio.timeout(20):
        while len(reports) < count:
            await c.poll_reports(20)
    block.rpt_ena = False
    await c.set_rcb_values(block, RcbWriteMask.fields("rpt_ena"))
    await c.uninstall_report_handler(ref)
    return reports


def test_reports_to_the_second_client(port, host, second):
    host.apply([change(OP, True, 1), change(OP, False, 2), change(OP, True, 3)])
    first = second(port, lambda c: subscribe(c, "BAYPROT/LLN0$BR$brcb01", 3, resv_tms=5))
    assert [report.entries[0].value[0] for report in first] == [True, False, True]
    again = second(port, lambda c: subscribe(c, "BAYPROT/LLN0$BR$brcb01", 2, after=first[0].entry_id))
    assert [report.entry_id for report in again] == [report.entry_id for report in first[1:]]
    options = TriggerOptions(integrity=True, general_interrogation=True)
    fields = {"resv": True, "trigger_options": options, "integrity_period_ms": 200, "gi": True}
    reasons = [r.entries[0].reason for r in second(port, lambda c: subscribe(c, "BAYPROT/LLN0$RP$urcb01", 2, **fields))]
    assert any(r.integrity for r in reasons) and any(r.general_interrogation for r in reasons)


def test_a_report_on_a_dynamic_data_set(client, host):
    define_data_set(client, "LLN0$Mine", "CSWI2$ST$Pos", "PTOC1$ST$Op$phsA")
    client.write(f"{UNBUFFERED}$DatSet", VisibleStringData("BAYPROT/LLN0$Mine"))
    enable(client, UNBUFFERED)
    host.apply([change("PROT/CSWI2.Pos.stVal", 2), change(OP, True), change("PROT/PTOC1.Op.phsA", True)])
    assert until(lambda: client.reports)[0].inclusion == [True, True]


@pytest.mark.parametrize(
    ("name", "start", "within", "beyond"),
    [
        ("TotW.mag", 100, 109, 111),  # 1 % of rangeC
        ("TotVAr.mag", 100, 101.5, 102.5),  # 1 % of dbRef
        ("Hz.mag", 60, 60 + 1 / 128, 60 + 1 / 64),
        ("A.phsA.cVal.mag", 1000, 1001.5, 1002.5),
        ("A.phsA.cVal.ang", 179.75, -179.75, -178.5),
    ],
)
def test_deadband(client, host, name, start, within, beyond):
    def read(name):
        return client.read(f"BAYPROT/MMXU1$MX${name.replace('.', '$')}$f").value

    raw = name.replace("cVal", "instCVal") if "cVal" in name else name.replace("mag", "instMag")
    for value, shown in [(start, start), (within, start), (beyond, beyond)]:
        host.apply([change(f"PROT/MMXU1.{name}.f", value)])
        until(lambda value=value: read(raw) == pytest.approx(value))
        assert read(name) == pytest.approx(shown)


def test_a_client_sets_the_deadband(client, host):
    client.write("BAYPROT/MMXU1$CF$TotW$db", UIntData(10_000))
    enable(client, ObjectName("LLN0$RP$values", "BAYPROT"))
    host.apply([change("PROT/MMXU1.TotW.mag.f", value, ms) for ms, value in enumerate([10, 60, 105, 115])])
    until(lambda: len(client.reports) >= 2)
    members = [report.entries[0].value.members for report in client.reports]
    assert [(mv[1].members[0].value, ms_of(mv[-1])) for mv in members] == [(10, 0), (115, 3)]
    assert host.take_commands() == []
