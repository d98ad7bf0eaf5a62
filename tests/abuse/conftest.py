import subprocess

import pytest


@pytest.fixture(scope="session")
def namespaces():
    probe = "ip link add type veth && ip link add type bridge && mount -t tmpfs disk /mnt"
    if subprocess.run(["unshare", "-rnm", "sh", "-c", probe], capture_output=True).returncode:
        pytest.skip("cannot make namespaces with links, bridges and mounts")
