import sqlite3
from contextlib import closing

import pytest
from open61850.data import BoolData, VisibleStringData

from ied.errors import InputError
from ied.mms.logs import ENTRIES
from tests.mms.bay import bay
from tests.mms.bench import Remote, change, define_data_set
from tests.waiting import until

LOG = "BAYPROT/LLN0$Events"


def pulses(count):
    return [change("PROT/PTOC1.Op.general", n % 2 == 0, n) for n in range(count)]


def newest(client):
    return int.from_bytes(client.read("BAYPROT/LLN0$LG$lcb$NewEntr").value, "little")


async def everything(c):
    entries, more = await c.query_journal_by_time(LOG, 10**12, 4 * 10**12)
    while more:
        page, more = await c.query_journal_after_entry(LOG, entries[-1].time_ms, entries[-1].entry_id)
        entries += page
    return entries


def test_every_transition_is_logged_while_the_log_is_on(client, port, host, second):
    host.apply(pulses(2000))
    until(lambda: newest(client) == 2000)
    client.write("BAYPROT/LLN0$LG$lcb$LogEna", BoolData(False))
    host.apply(pulses(1))
    until(lambda: client.read("BAYPROT/PTOC1$ST$Op$general").value)
    data = [entry.variables[0] for entry in second(port, everything)]
    assert [datum.value[0] for datum in data] == [True, False] * 1000
    assert {datum.data_ref for datum in data} == {"BAYPROT/PTOC1$ST$Op"}


def test_a_log_is_bounded(client, port, host, second):
    host.apply(pulses(ENTRIES + 50))
    until(lambda: newest(client) == ENTRIES + 50)
    assert len(second(port, everything)) == ENTRIES


def test_a_log_outlives_a_kill(serve, connect, second, free_port, tmp_path):
    victim = Remote()
    try:
        victim.start([bay()], port=(port := free_port()), log_dir=tmp_path)
        victim.apply(pulses(8000))
        client = connect(port)
        seen = until(lambda: newest(client))
    finally:
        victim.process.kill()
        victim.close()
    values = [entry.variables[0].value[0] for entry in second(serve(log_dir=tmp_path), everything)]
    assert len(values) >= seen
    assert values == [n % 2 == 0 for n in range(len(values))]


def test_a_file_that_is_not_our_log_is_left_alone(serve, tmp_path):
    path = tmp_path / "BAYPROT.LLN0.Events.sqlite"
    with closing(sqlite3.connect(path)) as db:
        db.execute("PRAGMA user_version = 2")
    with pytest.raises(InputError, match="format 2"):
        serve(log_dir=tmp_path)
    path.write_text("notes")
    with pytest.raises(InputError, match="move it away"):
        serve(log_dir=tmp_path)
    assert path.read_text() == "notes"


def test_a_log_of_a_dynamic_data_set(client, host):
    define_data_set(client, "LLN0$Mine", "CSWI2$ST$Pos")
    for name, value in [
        ("LogEna", BoolData(False)),
        ("DatSet", VisibleStringData("BAYPROT/LLN0$Mine")),
        ("LogEna", BoolData(True)),
    ]:
        client.write(f"BAYPROT/LLN0$LG$lcb${name}", value)
    host.apply([change("PROT/CSWI2.Pos.stVal", 2)])
    until(lambda: newest(client) == 1)
