from typing import Annotated

import typer

from ied.lab.demo import launch


def command(
    once: Annotated[bool, typer.Option("--once", help="Apply one fault, print what tripped, and stop.")] = False,
    iec104: Annotated[
        str | None, typer.Option(metavar="HOST:PORT", help="Run the gateway too, with commands allowed.")
    ] = None,
) -> None:
    """Run a virtual substation: a 230 kV line with its merging units, relays and breakers."""
    raise typer.Exit(launch.run(once, iec104))
