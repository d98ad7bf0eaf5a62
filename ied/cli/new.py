from pathlib import Path
from typing import Annotated

import typer


def command(
    bay: Annotated[Path, typer.Argument(metavar="BAY.yaml", help="The bay description.")],
    out: Annotated[Path | None, typer.Option(help="The SCD to write. By default, beside the bay file.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a file that is already there.")] = False,
) -> None:
    """Write an edition 2.1 SCD from a short description of a bay."""
    from ied.bay import write

    out = out or bay.parent / f"{bay.stem}.scd"
    station = write(bay, out, force)
    print(f"Wrote {out} with {', '.join(station.ieds)}")
