from typing import Annotated

import typer

from ied.cli._options import Ieds, Interfaces, Scl, Settings
from ied.live import supervisor
from ied.live.job import Job, address


def command(
    scl: Scl,
    ied: Ieds = None,
    interface: Interfaces = None,
    mms: Annotated[
        str, typer.Option(metavar="HOST:PORT", help="The first IED's MMS server; the others take the following ports.")
    ] = "127.0.0.1:10102",
    settings: Settings = None,
    max_lag: Annotated[
        int, typer.Option(metavar="MS", min=5, max=1000, help="Samples that have waited longer are not acted on.")
    ] = 100,
) -> None:
    """Run IEDs live: sampled values in, GOOSE out, and an MMS server for each."""
    job = Job(scl, tuple(ied or ()), tuple(interface or ()), address(mms, "--mms"), max_lag, settings=settings)
    raise typer.Exit(supervisor.run(job))
