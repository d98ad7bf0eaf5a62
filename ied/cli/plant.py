from pathlib import Path
from typing import Annotated

import typer

from ied.cli._options import Interfaces, Scl


def command(
    scl: Scl,
    network: Annotated[
        str | None,
        typer.Option(metavar="YAML", help="A network file or an example. Default: the SCL file's name with .yaml."),
    ] = None,
    interface: Interfaces = None,
) -> None:
    """Run a network live, with its merging units and breakers.

    Type events on standard input, such as: fault type=AG on=LT3 km=50
    """
    from ied.lab import yard_console

    yard_console.run(scl, network or Path(scl).with_suffix(".yaml"), interface or [])
