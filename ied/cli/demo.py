from typing import Annotated

import typer

from ied.lab.demo import launch


def command(
    once: Annotated[bool, typer.Option("--once", help="Apply one fault, print what tripped, and stop.")] = False,
    iec104: Annotated[
        str | None, typer.Option(metavar="HOST:PORT", help="Run the gateway too, with commands allowed.")
    ] = None,
    web: Annotated[
        str | None,
        typer.Option(metavar="HOST:PORT", help="Serve the page here. Default: 127.0.0.1:8850, or a free port."),
    ] = None,
    mms: Annotated[
        int, typer.Option(metavar="PORT", min=1, max=65534, help="The first relay's MMS port, if it is free.")
    ] = launch.MMS_PORT,
) -> None:
    """Run a virtual substation: a 230 kV line with its merging units, relays and breakers."""
    raise typer.Exit(launch.run(once, iec104, web, mms))
