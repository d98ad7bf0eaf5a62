import logging
from pathlib import Path
from typing import Annotated

import typer

import scl
from ied.cli._options import or_example
from ied.errors import InputError
from ied.gateway import map as maps
from ied.gateway import starter


def command(
    path: Annotated[Path, typer.Argument(metavar="MAP.yaml", help="The map to run, or to write with --from-scl.")],
    from_scl: Annotated[
        Path | None,
        typer.Option(callback=or_example, metavar="SCL", help="Write a starting map and its point list, and stop."),
    ] = None,
    ied: Annotated[list[str] | None, typer.Option(metavar="NAME", help="With --from-scl: only these IEDs.")] = None,
    points: Annotated[
        Path | None, typer.Option(metavar="CSV", help="Check the map, write its point list, and stop.")
    ] = None,
) -> None:
    """Present a station's IEDs to a control centre over IEC 60870-5-104 and DNP3."""
    if ied and not from_scl:
        raise InputError("--ied goes with --from-scl; to run fewer IEDs, edit the map")
    if from_scl:
        listing = points or path.with_suffix(".csv")
        for output in (path, listing):
            if output.exists():
                raise InputError(f"{output} exists already; move it away, or choose another name")
        station = scl.load(from_scl)
        starter.write_map(path, station, mms=starter.on_loopback(station, ied), dnp3="127.0.0.1:20000", listing=listing)
        print(f"wrote {path} and {listing}; set the IEDs' addresses, then run: ied gateway {path}")
    elif points:
        starter.write_list(points, maps.load(path))
        print(f"wrote {points}")
    else:
        from ied.gateway.service import run

        logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
        run(maps.load(path), lambda listeners: print(f"gateway ready: {listeners}", flush=True))
