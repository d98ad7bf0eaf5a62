import json
import sys
from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from ied.cli._options import Settings, or_example
from ied.cli._output import show
from ied.errors import InputError
from ied.files import save
from ied.records import parse_map, read
from ied.records.analysis import Analysis, analyse, html, text
from ied.records.analysis.batch import each_record, line_from


def command(
    record: Annotated[Path, Argument(help="A COMTRADE record (.cfg or .cff), or a folder of them.")],
    scl: Annotated[
        Path | None, Option(help="Compare the record with the settings in this SCL file.", callback=or_example)
    ] = None,
    ied: Annotated[str | None, Option(help="The relay in the SCL file; needed if it has several.")] = None,
    settings: Settings = None,
    maps: Annotated[
        list[str] | None,
        Option("--map", help='Choose channels: "MU_A=circuit", "MU_A IA=channel" or "PDIS1.Op=channel".'),
    ] = None,
    km: Annotated[float | None, Option(help="The line's length, for a distance without --scl.")] = None,
    z1: Annotated[str | None, Option(help="The whole line's Z1 in primary ohms: 14+j101.7 or 102.6@82.1.")] = None,
    z0: Annotated[str | None, Option(help="The whole line's Z0.")] = None,
    far: Annotated[Path | None, Option(help="A record of the same fault from the line's other end.")] = None,
    circuit: Annotated[str, Option(help="The circuit to report on and to count the distance from.")] = "",
    as_json: Annotated[bool, Option("--json", help="Write JSON, one line a record.")] = False,
    page: Annotated[Path | None, Option("--html", help="Write the report with its plots to this file.")] = None,
) -> None:
    """Say what happened in a record, and whether the relay did what its settings say."""
    relay = None
    if scl:
        from ied.records.analysis.relay import Relay  # loads the engine

        relay = Relay.load(scl, ied, settings, parse_map(maps))
    elif ied or settings or maps:
        raise InputError("--ied, --settings and --map describe a relay; add --scl with its SCL file")
    done: list[Analysis] = []
    failed = False
    work = partial(analyse, line=line_from(km, z1, z0), circuit=circuit, far=read(far) if far else None, relay=relay)
    for result in each_record(record, work):
        if isinstance(result, InputError):
            print(f"ied: {result}", file=sys.stderr)
            failed = True
            continue
        show(json.dumps(result.as_json()) if as_json else text(result) + "\n" * record.is_dir())
        failed |= bool(result.disagreements)
        done += [result] * bool(page)
    if page:
        save({page: html(*done).encode(errors="replace")})
    raise Exit(int(failed))
