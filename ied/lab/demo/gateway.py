"""The demo's gateway process, which ends with the demo however that ends."""

import os
import signal
from collections.abc import Callable
from pathlib import Path

from ied.gateway import map as maps
from ied.gateway.service import run
from ied.live import child
from ied.live.job import Job


def main(_: Job, path: Path, ready: Callable[[str], None]) -> None:
    child.when_dismissed(lambda: os.kill(os.getpid(), signal.SIGTERM))
    run(maps.load(path), ready)


if __name__ == "__main__":
    child.serve(main)
