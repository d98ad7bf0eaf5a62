import json
from pathlib import Path
from typing import Annotated

import typer

from ied.cli._options import Interfaces, Json, Map, or_example


def command(
    record: Annotated[Path, typer.Argument(help="A COMTRADE record, or a capture of sampled values.")],
    interface: Interfaces = None,
    scl: Annotated[
        Path | None, typer.Option(help="Send this file's streams, and name its GOOSE signals.", callback=or_example)
    ] = None,
    map_: Map = None,
    rate: Annotated[
        int | None, typer.Option(min=200, max=65_536, help="Samples a second. Default: the file's, or 80 a cycle.")
    ] = None,
    lead: Annotated[float, typer.Option(min=0, max=60, help="Seconds of the record's first cycle to send first.")] = 0,
    simulated: Annotated[bool, typer.Option("--simulated", help="Set the simulation bit.")] = False,
    repeat: Annotated[int, typer.Option(min=1, max=10_000, help="How many shots.")] = 1,
    pause: Annotated[float, typer.Option(min=0.6, max=3600, help="Least seconds between shots.")] = 3.0,
    as_json: Json = False,
) -> None:
    """Publish a record as sampled values in real time, and time the GOOSE replies."""
    from ied.bus import report
    from ied.bus.injector import Injector
    from ied.bus.shot import prepare
    from ied.records import parse_map
    from processbus import open_port

    shot = prepare(record, scl, parse_map(map_), rate, lead)
    with open_port(interface or ()) as port:
        facts = Injector(port, shot, simulated).run(repeat, pause)
    print(json.dumps(facts) if as_json else "\n".join(report.injection(facts)))
