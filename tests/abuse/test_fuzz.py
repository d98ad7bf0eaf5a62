"""The fuzzers' targets without atheris: their seeds, and some changes to them."""

import signal
import subprocess
import sys
from importlib import import_module

import pytest

from fuzz.mutation import mutate
from fuzz.targets import NAMES

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


@pytest.mark.parametrize("name", NAMES)
def test_seeds_and_their_neighbours_raise_nothing(name):
    target = import_module(f"fuzz.targets.{name}")
    for seed in target.seeds():
        for data in (seed, *(mutate(seed, k) for k in range(10))):
            target.run(data)


@pytest.mark.parametrize(("offset", "status"), [(-1, -signal.SIGSEGV), (4095, 0), (4096, -signal.SIGSEGV)])
def test_the_guards_catch_what_bounds_checks_cannot(offset, status, pytestconfig):
    script = "import ctypes, numpy, resource; from fuzz.guard import guarded; "
    script += "resource.setrlimit(resource.RLIMIT_CORE, (0, 0)); "
    script += f"ring = guarded(numpy.zeros(512)); ctypes.memset(ring.ctypes.data + {offset}, 1, 1)"
    assert subprocess.run([sys.executable, "-c", script], cwd=pytestconfig.rootpath).returncode == status
