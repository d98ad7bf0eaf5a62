"""What the supervisor's children have in common.

A child reads its job from standard input and ends when that closes, so none outlives the supervisor. It answers on a
pipe with one line: `ready`, or why it cannot start.
"""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from pathlib import Path

from ied.errors import InputError, explain
from ied.live.job import Job
from processbus import PortError
from scl import SclError

READY = "ready"


def when_dismissed(action: Callable[[], None]) -> None:
    """Run `action` on a thread of its own, once the supervisor has closed standard input or died."""

    def wait() -> None:
        while os.read(sys.stdin.fileno(), 64):
            pass
        action()

    threading.Thread(target=wait, daemon=True).start()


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
        answer(f"error {explain(error)}")
