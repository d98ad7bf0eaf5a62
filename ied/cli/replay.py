import json
import sys
from dataclasses import asdict
from typing import Annotated

import typer

from ied.cli._options import Ieds, Json, Map, Scl, Settings


def command(
    scl: Scl,
    records: Annotated[list[str], typer.Argument(help="COMTRADE records, or captures (.pcap, .pcapng).")],
    ied: Ieds = None,
    settings: Settings = None,
    map_: Map = None,
    as_json: Json = False,
) -> None:
    """Run records or captures through the IEDs, offline, and list what each decided."""
    from ied.device.overlay import load
    from ied.device.replay import replay
    from ied.device.wiring import wire
    from ied.records import parse_map

    wirings, mapping = wire(load(scl, settings), ied), parse_map(map_)
    for line in (line for wiring in wirings for line in wiring.remarks()):
        print(line, file=sys.stderr)
    for path in records:
        result = replay(wirings, path, mapping)
        for note in result.notes:
            print(f"{path}: {note}", file=sys.stderr)
        if as_json:
            for step in result.steps:
                print(json.dumps({"record": path, **asdict(step)}, default=bytes.hex))
        else:
            print(path, *result.lines(), sep="\n")
