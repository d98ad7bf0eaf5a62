import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    if "IED_SHARED" not in os.environ:
        pytest.skip("IED_SHARED does not name the folder of reference records and real files")
    return Path(os.environ["IED_SHARED"])


@pytest.fixture(scope="session")
def cli():
    """Runs `ied` as a user would."""

    def run(*args, **options):
        command = [sys.executable, "-m", "ied", *map(str, args)]
        return subprocess.run(command, capture_output=True, text=True, timeout=240, **options)

    return run


@pytest.fixture
def free_port():
    """A function that gives an unused TCP port on loopback."""

    def find():
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            return probe.getsockname()[1]

    return find
