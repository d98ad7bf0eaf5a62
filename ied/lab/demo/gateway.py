"""The demo's gateway process, which ends with the demo however that ends."""

import os
import signal
import sys
import threading
from collections.abc import Callable
from pathlib import Path

from ied.gateway import map as maps
from ied.gateway.service import run
from ied.live import child
from ied.live.job import Job


def main(_: Job, path: Path, ready: Callable[[str], None]) -> None:
    def follow_parent() -> None:
        while os.read(sys.stdin.fileno(), 64):
            pass
        os.kill(os.getpid(), signal.SIGTERM)

    threading.Thread(target=follow_parent, daemon=True).start()
    run(maps.load(path), ready)


if __name__ == "__main__":
    child.serve(main)
