"""Other programs that the tests use. A test is skipped where its program cannot run."""

import shutil
import subprocess

import pytest

NETWORK = "unshare -rn true"
VETH = "unshare -rn ip link add type veth"
NO_PRIVILEGES = "unshare -U true"

PROCESS_BUS = ("-osv.decode_data_as_phsmeas:TRUE", "--enable-protocol", "prp")


def require(probe):
    if subprocess.run(probe, shell=True, capture_output=True).returncode:
        pytest.skip(f"this fails here: {probe}")


def tshark(path, *fields, options=PROCESS_BUS):
    """A row of these fields for each frame."""
    if not shutil.which("tshark"):
        pytest.skip("tshark is not installed")
    command = ["tshark", "-n", "-r", path, *options, "-Tfields", *(f"-e{field}" for field in fields)]
    output = subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout
    return [line.split("\t") for line in output.splitlines()]
