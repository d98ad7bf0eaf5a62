"""A settings file to fill in, with a blank for all that keeps a node off. Left blank, it changes nothing."""

import json
import re
from collections.abc import Iterator, Sequence

from ied.device import foreign, settings
from ied.device.wiring import NodeWiring, Wiring
from scl.model import Station


def template(station: Station, wirings: Sequence[Wiring]) -> str:
    streams = [c.sv_id for ied in station.ieds.values() for _, node in ied.nodes() for c in node.streams]
    lines = [
        "# Fill in the nodes that should run; one that is left blank stays off. Values are primary.",
        "# A list gives one value for each setting group.",
        "version: 1",
        f"frequency: {station.frequency:g}" if station.frequency in (50, 60) else _blank("frequency", "50 or 60"),
        "ieds:",
    ]
    for wiring in wirings:
        if off := [wired for wired in wiring.nodes if wired.problems]:
            choices = f"for every node that names none: {', '.join(streams[:20]) or 'the file has no stream'}"
            lines += [f"  {_key(wiring.ied.name)}:", f"    {_blank('points', choices)}", "    nodes:"]
            for wired in off:
                lines.append(f"      {_blank(wired.ref, f'{wired.kind.function} {wired.node.desc}')}")
                lines += (f"        {line}" for line in _node(wiring, wired))
            lines.append(f"    {_blank('drive', 'plain data, and the signals that each follows')}")
    return "\n".join(lines) + "\n"


def _node(wiring: Wiring, wired: NodeWiring) -> Iterator[str]:
    kind, group = wired.kind, settings.group_control(wiring.ied, wired.ref)[1].active
    given, _ = wiring.settings_of(wired, group, {})
    for setting in kind.settings:
        if setting.name not in given:
            yield _blank(setting.name, f"{setting.meaning}: {setting.range}")
    if any(doubt.name == "Mode" for doubt in foreign.doubts(wiring.ied, wired.ref, kind, group, {})):
        yield _blank("Mode", "on or off")
    if passed_over := foreign.unimplemented(wiring.ied, wired.ref, kind, group, {}):
        yield _blank("ignore", f"to run it without them, write [{', '.join(passed_over)}]")
    if wired.lacks(kind.points):
        yield _blank("points", f"up to {len(kind.points)}, in place of the IED's")
    if needed := [one for one in kind.inputs if one.required and not wired.inputs.get(one.name)]:
        yield "inputs:"
        yield from (f"  {_blank(one.name, one.meaning)}" for one in needed)


def _blank(key: str, comment: str) -> str:
    return f"{_key(key)}:  # {''.join(c if c.isprintable() else ' ' for c in comment).strip()}"


def _key(name: str) -> str:
    plain = re.fullmatch(r"(?a)[A-Za-z][\w/]*", name) and name.lower() not in ("true", "false", "null")
    return name if plain else json.dumps(name)
