import json
import subprocess
import sys

import pytest

from processbus import PortError, open_port
from tests.processbus.scenarios import SCENARIOS
from tests.programs import VETH, require


def test_interfaces_in_a_namespace(pytestconfig):
    require(VETH)
    command = ["unshare", "-rn", sys.executable, "-c", "from tests.processbus.scenarios import main; main()"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=pytestconfig.rootpath, timeout=240)
    assert done.stderr == ""
    failures = json.loads(done.stdout)
    assert len(failures) == len(SCENARIOS)
    assert not any(failures.values()), "\n".join(failures.values())


@pytest.mark.parametrize(
    ("names", "words"),
    [(["no-such"], "no interface 'no-such': use one of lo"), (["x", "x"], "two different"), ("xyz", "name one")],
)
def test_unusable_interfaces(names, words):
    with pytest.raises(PortError, match=words):
        open_port(list(names))


def test_importing_loads_neither_scapy_nor_numba():
    script = "import sys, processbus, goose, sampledvalues; sys.exit('scapy' in sys.modules or 'numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
