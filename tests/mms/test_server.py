import subprocess
import sys

import pytest
from iec61850 import FC
from open61850.data import BoolData, VisibleStringData
from open61850.mms import DataAccessError, MmsClient, MmsError

from ied.errors import InputError
from ied.messages import EnableGoose, Reply
from scl.model import Ied
from tests.mms.bay import bay
from tests.mms.bench import ROOT, change
from tests.programs import require
from tests.waiting import until


def test_importing_loads_no_library():
    code = "import ied.mms.server; assert 'libiec61850' not in open('/proc/self/maps').read()"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_unusable_places(host, port):
    for options, advice in [
        ({"port": port}, "the port is in use"),
        ({"port": 70000}, "from 1 to 65535"),
        ({"port": port, "host": "::1"}, "an IPv4 address"),
    ]:
        with pytest.raises(InputError, match=advice):
            host.start([bay()], **options)
    with pytest.raises(InputError, match="HMI: there is no logical device"):
        host.start([Ied("HMI")], port=port)


def test_a_privileged_port():
    unprivileged = ["unshare", "-rn", "unshare", "-U"]  # in a network of its own, over which it has no rights
    require(" ".join([*unprivileged, "true"]))
    code = "from ied.mms.server import Server; from tests.mms.bay import bay; Server([bay()], None, '0.0.0.0').start()"
    run = subprocess.run([*unprivileged, sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT)
    assert "InputError: cannot serve MMS on 0.0.0.0:102: a port below 1024 needs root" in run.stderr


def test_stopping_drops_clients_and_frees_the_port(client, host, port, connect):
    host.stop()
    until(lambda: not client.is_connected)
    host.start([bay("NEXT")], port=port)
    assert connect(port).get_name_list(9) == ["NEXTPROT"]


def test_several_ieds_and_servers(serve, connect, host):
    proxy, single = connect(serve(bay("A"), bay("B"))), connect(serve(bay("B")))
    host.apply([change("PROT/PTOC1.Op.general", True, ied="B")])
    until(lambda: all(client.read("BPROT/PTOC1$ST$Op$general").value for client in (proxy, single)))
    assert not proxy.read("APROT/PTOC1$ST$Op$general").value
    proxy.write("APROT/LLN0$GO$gcb$GoEna", BoolData(False))
    assert {command.ied for command in host.take_commands()} == {"A"}


def test_five_clients(port, connect):
    clients = [connect(port) for _ in range(5)]
    with pytest.raises((MmsError, OSError)):
        MmsClient.connect("127.0.0.1", port)
    assert all(client.read("BAYPROT/LLN0$DC$NamPlt$vendor").value == "Softbay" for client in clients)


def test_goose_control_block(client, host, port, second):
    enabled, name, data_set, revision, _, address, *_ = client.read("BAYPROT/LLN0$GO$gcb").members
    assert [item.value for item in (enabled, name, data_set, revision)] == [True, "trip", "BAYPROT/LLN0$Trip", 7]
    assert [item.value for item in address.members] == [bytes.fromhex("010ccd010005"), 4, 3, 0x1005]
    client.write("BAYPROT/LLN0$GO$gcb$GoEna", BoolData(False))
    assert not client.read("BAYPROT/LLN0$GO$gcb$GoEna").value
    with pytest.raises(DataAccessError):
        client.write("BAYPROT/LLN0$GO$gcb$GoID", VisibleStringData("other"))
    client.write("BAYPROT/LLN0$GO$gcb$GoEna", BoolData(True))
    given = [command for command in host.take_commands() if not command.check_only]
    assert given == [EnableGoose("BAY", "PROT/LLN0.gcb", on) for on in (False, True)]
    host.answer(Reply(False))
    with pytest.raises(DataAccessError):
        client.write("BAYPROT/LLN0$GO$gcb$GoEna", BoolData(False))
    assert client.read("BAYPROT/LLN0$GO$gcb$GoEna").value
    host.apply([change("PROT/PTOC1.Op.general", True)])
    until(lambda: client.read("BAYPROT/PTOC1$ST$Op$general").value)
    assert host.packet_sockets() == []


def test_sampled_value_control_block(client, port, second):
    values = [client.read(f"BAYPROT/LLN0$MS$msvcb${name}").value for name in ("MsvID", "SmpRate", "noASDU")]
    assert values == ["MU01", 80, 2]
    assert second(port, lambda c: c.read_string("BAYPROT/LLN0.msvcb.MsvID", FC.MS)) == "MU01"
    with pytest.raises(DataAccessError):
        client.write("BAYPROT/LLN0$MS$msvcb$SvEna", BoolData(True))
