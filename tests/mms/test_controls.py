from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from iec61850 import ControlAddCause, ControlModel
from open61850.data import BitStringData, FloatData, IntData, StructureData
from open61850.mms import DataAccessError
from open61850.mms.control import ControlError, Origin, cancel_value, oper_value, operate

from ied.messages import Control, Reply
from tests.mms.bay import bay
from tests.mms.bench import change
from tests.waiting import until

MODELS = {
    1: ControlModel.DIRECT_NORMAL,
    2: ControlModel.SBO_NORMAL,
    3: ControlModel.DIRECT_ENHANCED,
    4: ControlModel.SBO_ENHANCED,
}


def close(client, model, **options):
    return operate(client, f"BAYPROT/CSWI{model}$CO$Pos", True, termination_timeout=20, error_grace=5, **options)


def cause(client, model):
    with pytest.raises(ControlError) as refusal:
        close(client, model)
    return refusal.value.last_appl_error.add_cause


@pytest.mark.parametrize("model", MODELS)
def test_a_command_is_checked_and_then_given_once(client, host, model):
    result = close(client, model, origin=Origin(3, b"scada"), ctl_num=9, test=True, interlock_check=False)
    assert result.terminated == (model > 2)
    command = Control("BAY", f"PROT/CSWI{model}.Pos", True, True, False, True, 3)
    assert host.take_commands() == [replace(command, check_only=True)] * (2 if model == 4 else 1) + [command]
    origin, number, *_ = client.read(f"BAYPROT/CSWI{model}$ST$Pos").members
    assert [item.value for item in (*origin.members, number)] == [3, b"scada", 9]


@pytest.mark.parametrize("model", MODELS)
def test_the_second_client_operates_and_hears_why_not(port, host, second, model):
    async def command(c):
        control = c.create_control_object(f"BAYPROT/CSWI{model}.Pos", MODELS[model])
        if model == 2:
            assert await control.select()
        if model == 4 and not (selection := await control.select_with_value(False)).success:
            return selection
        return await control.operate(False)

    assert second(port, command).success
    assert [(c.ref, c.value) for c in host.take_commands() if not c.check_only] == [(f"PROT/CSWI{model}.Pos", False)]
    if model > 2:  # this client reads an AddCause only from a termination
        host.answer(Reply(awaits=(f"PROT/CSWI{model}.Pos.stVal", 1), timeout=0.05))
        assert second(port, command).add_cause == ControlAddCause.TIME_LIMIT_OVER
    if model != 3:  # there it would wait 5 s for a termination
        host.answer(Reply(False, cause="blocked-by-interlocking"))
        assert not second(port, command).success


@pytest.mark.parametrize("check_only", [True, False])
@pytest.mark.parametrize("model", MODELS)
def test_a_refusal_gives_its_cause(client, host, model, check_only):
    host.answer(Reply(False, cause="blocked-by-switching-hierarchy"), check_only=check_only)
    assert cause(client, model) == 2
    assert all(command.check_only for command in host.take_commands()) == check_only


def test_a_failing_backend_refuses(client, host):
    host.answer(TimeoutError("no answer"))
    assert cause(client, 3) == 13


@pytest.mark.parametrize("model", [3, 4])
def test_termination_waits_for_the_position(client, host, model):
    status = f"PROT/CSWI{model}.Pos.stVal"
    host.answer(Reply(awaits=(status, 2), timeout=0.05), [change(status, 1)], check_only=False)
    assert cause(client, model) == 16
    host.answer(Reply(awaits=(status, 2), timeout=60), [change(status, 0)], check_only=False)
    with ThreadPoolExecutor() as pool:
        closing = pool.submit(close, client, model)
        until(lambda: client.read(f"BAYPROT/CSWI{model}$ST$Pos$stVal").value == b"\0")
        assert not closing.done()
        host.apply([change(status, 2, 1), change(status, 1, 2)])  # closed onto a fault
        assert closing.result().terminated


def test_termination_where_the_value_is_there_already(client, host):
    host.apply([change("PROT/CSWI3.Pos.stVal", 2)])
    host.answer(Reply(awaits=("PROT/CSWI3.Pos.stVal", 2), timeout=60))
    assert close(client, 3).terminated


def test_a_selection_runs_out(serve, connect):
    source = bay()
    source.node("PROT/CSWI2").values["Pos.sboTimeout"] = {0: 50}
    port = serve(source)
    first, other = connect(port), connect(port)
    assert first.read("BAYPROT/CSWI2$CO$Pos$SBO").value
    until(lambda: other.read("BAYPROT/CSWI2$CO$Pos$SBO").value)
    assert first.read("BAYPROT/CSWI4$CF$Pos$sboTimeout").value == 30_000


def test_no_command_passes_without_its_selection(client, connect, port, host):
    def refused(client, ref, value):
        with pytest.raises(DataAccessError):
            client.write(f"BAYPROT/{ref}$CO$Pos$Oper", oper_value(value))

    for node in ("CSWI0", "CSWI2", "CSWI4"):
        refused(client, node, True)
    refused(client, "CSWI1", FloatData(1.0))
    client.write("BAYPROT/CSWI4$CO$Pos$SBOw", oper_value(True))
    refused(connect(port), "CSWI4", True)
    client.write("BAYPROT/CSWI4$CO$Pos$Cancel", cancel_value(True))
    refused(client, "CSWI4", True)
    assert all(command.check_only for command in host.take_commands())


@pytest.mark.parametrize(
    ("name", "written", "value"),
    [("AnOut", StructureData([FloatData(0.1)]), 0.1), ("Mod", IntData(3), 3), ("Tap", BitStringData(b"\x80", 6), 2)],
)
def test_other_kinds_of_value(client, host, name, written, value):
    operate(client, f"BAYPROT/GGIO1$CO${name}", written, ctl_num=5)
    assert host.take_commands()[-1].value == value
    assert client.read(f"BAYPROT/GGIO1${'MX' if name == 'AnOut' else 'ST'}${name}$ctlNum").value == 5
