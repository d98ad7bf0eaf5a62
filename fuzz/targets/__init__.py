"""Each target has `seeds()`, and `run(data)`, which raises only for a finding. None of them needs atheris.

`TRACED` names the modules whose coverage guides the fuzzer. numba cannot compile a traced function.
"""

import atexit
import shutil
import tempfile
from functools import cache
from pathlib import Path

NAMES = ("sv", "goose", "scl", "comtrade", "settings")


@cache
def scratch() -> Path:
    folder = Path(tempfile.mkdtemp(prefix="softbay-fuzz-"))
    atexit.register(shutil.rmtree, folder)
    return folder


def saved(name: str, data: bytes) -> Path:
    (path := scratch() / name).write_bytes(data)
    return path
