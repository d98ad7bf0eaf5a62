import json
from typing import Annotated

import typer

from ied.cli._options import Json
from ied.live.remote import RunningIed


def command(
    ied: Annotated[str, typer.Argument(help="An IED of a running `ied run`.")],
    ref: Annotated[str, typer.Argument(help="Such as PROT/GGIO1.Ind1, or CTRL/XCBR1.Pos.q.")],
    value: Annotated[str | None, typer.Argument(help="Leave it out to read. Put -- before a negative number.")] = None,
    pid: Annotated[int | None, typer.Option(help="The process id of `ied run`, where several have this IED.")] = None,
    as_json: Json = False,
) -> None:
    """Set or read plain data, a mode or a setting in a running IED."""
    answer = RunningIed(ied, pid).ask(ref, value)
    print(json.dumps(answer) if as_json else f"{answer['ref']} = {answer['text']}")
