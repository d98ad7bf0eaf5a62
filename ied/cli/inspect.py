import json
from pathlib import Path
from typing import Annotated

import typer

from ied.cli._options import Interfaces, Json, or_example


def command(
    file: Annotated[Path | None, typer.Argument(help="A capture or a COMTRADE record. Default: the live bus.")] = None,
    interface: Interfaces = None,
    seconds: Annotated[float, typer.Option(min=0.01, max=86_400, help="How long to listen to the live bus.")] = 2.0,
    scl: Annotated[
        Path | None, typer.Option(help="List how the wire differs from this file; exit 1 if so.", callback=or_example)
    ] = None,
    rate: Annotated[
        int | None, typer.Option(min=200, max=65_536, help="Samples a second, where the frames do not show it.")
    ] = None,
    out: Annotated[Path | None, typer.Option(help="Write the sampled values as a record (.cfg or .cff).")] = None,
    as_json: Json = False,
) -> None:
    """Show what a capture, a record or the live bus holds."""
    from ied.bus import report
    from ied.bus.inspection import inspect

    facts = inspect(file, interface or (), seconds, scl, rate, out)
    print(json.dumps(facts) if as_json else "\n".join(report.inspection(facts)))
    raise typer.Exit(1 if facts.get("differences") else 0)
