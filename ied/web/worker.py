"""A short-lived process for what loads numba, which the station must not: the catalogue, or a record's report."""

import json
import pickle
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path

from ied.device.overlay import load
from ied.errors import InputError
from ied.live.job import Job
from ied.live.mms import enter_edit
from ied.messages import Edit
from ied.web.catalogue import describe
from scl import SclError
from scl.model import Station


def make(job: Job, running: Station, edits: Sequence[Edit], record: Path | None = None, ied: str = "") -> str:
    # The file may have changed since the start, so only the peers are taken from it.
    station = load(job.scl, job.settings)
    station.ieds |= running.ieds
    for edit in edits:
        enter_edit(station.ieds[edit.ied], edit)
    if not record:
        return json.dumps(describe(station, list(running.ieds), edits))
    from ied.records import read
    from ied.records.analysis import analyse, html
    from ied.records.analysis.relay import Relay

    return html(analyse(read(record), record.name, relay=Relay(station, ied) if ied else None))


if __name__ == "__main__":
    try:
        with redirect_stdout(sys.stderr):  # a user's element may print
            text = make(*pickle.load(sys.stdin.buffer))
    except (InputError, SclError, OSError) as error:
        sys.exit(str(error))
    sys.stdout.buffer.write(text.encode(errors="replace"))
