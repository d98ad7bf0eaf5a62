"""What the supervisor's children have in common.

A child reads its job from standard input and ends when that closes, so none outlives the supervisor. It answers on a
pipe with one line: `ready`, or why it cannot start.
"""

import os
import pickle
import signal
import sys
from collections.abc import Callable
from pathlib import Path

from ied.errors import InputError
from ied.live.job import Job
from processbus import PortError
from scl import SclError

READY = "ready"


def serve(main: Callable[[Job, Path, Callable[[str], None]], None]) -> None:
    """Run `main(job, socket path, ready)`. `ready` takes words for the user."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the whole group; the supervisor stops us in order
    try:
        job, path, pipe = pickle.load(sys.stdin.buffer)
    except EOFError:  # the start was called off
        return

    def answer(line: str) -> None:
        os.write(pipe, line.replace("\n", " ").encode(errors="replace") + b"\n")

    try:
        main(job, path, lambda words: answer(f"{READY} {words}"))
    except (InputError, PortError, SclError) as error:
        answer(f"error {error}")
    except OSError as error:
        answer(f"error {f'{error.filename}: ' if error.filename else ''}{error.strerror or error}")
