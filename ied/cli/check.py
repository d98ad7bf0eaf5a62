import json
from pathlib import Path
from typing import Annotated

import typer

from ied.cli._options import Json, Scl, Settings
from ied.cli._output import show
from ied.errors import InputError


def command(
    scl: Scl,
    settings: Settings = None,
    ied: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="List only this IED's nodes; repeat it for more.")
    ] = None,
    schema: Annotated[Path | None, typer.Option(metavar="DIR", help="Validate against SCL.xsd in this folder.")] = None,
    template: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a settings file with a blank for all that is lacking.")
    ] = None,
    rules: Annotated[
        str | None, typer.Option(metavar="NAME", help="Audit the settings against a set of rules, such as ons.")
    ] = None,
    as_json: Json = False,
) -> None:
    """List what an SCL file holds, which nodes run, and what will not work."""
    from ied.device.overlay import load
    from ied.device.overlay.template import template as blanks
    from ied.device.survey import survey
    from ied.files import save
    from scl import validate

    station = load(scl, settings, partial=True)
    more = validate(scl, schema) if schema else []
    if rules:
        from ied.audit import audit

        more += audit(station, rules)
    found = survey(station, ied, more)
    if template:
        content = blanks(station, found.wirings).encode()
        if template.exists() and template.read_bytes() != content:
            raise InputError(f"{template} exists, and may hold your work; name another file")
        save({template: content})
    show(json.dumps(found.as_json()) if as_json else "\n".join(found.lines()))
    raise typer.Exit(int(found.failed))
