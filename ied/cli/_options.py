"""Arguments that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from ied.examples import FOLDER


def or_example(path: Path | None) -> Path | None:
    """A name such as `line-230kv` stands for the shipped example, unless there is a file of that name."""
    examples = {file.stem: file for file in FOLDER.glob("*.scd")}
    return path if path is None or path.is_file() else examples.get(str(path), path)


Scl = Annotated[
    Path, typer.Argument(help="An SCL file, or an example such as line-230kv.", callback=or_example, show_default=False)
]
Ieds = Annotated[
    list[str] | None,
    typer.Option("--ied", metavar="NAME", help="An IED to run; repeat it for more. Default: all relays."),
]
Interfaces = Annotated[
    list[str] | None,
    typer.Option("--interface", metavar="IF", help="The process bus; give two for PRP. Default: the local bus."),
]
Map = Annotated[
    list[str] | None, typer.Option("--map", metavar="INPUT=CHANNEL", help='Choose a channel, as in "MU_A IA=3".')
]
Settings = Annotated[
    Path | None, typer.Option("--settings", metavar="YAML", help="Settings and inputs, laid over the SCL file's.")
]
Json = Annotated[bool, typer.Option("--json", help="Write JSON alone to standard output.")]
