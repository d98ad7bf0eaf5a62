"""What a file holds, which of its nodes run, and what will not work."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import goose
import scl
from ied.device import foreign, modes, settings, values
from ied.device.stated import stated
from ied.device.wiring import NodeWiring, Wiring, wire
from ied.protection.catalogue import MEASURING
from scl.model import Attribute, LogicalNode, Problem, Station


@dataclass(frozen=True)
class Survey:
    station: Station
    wirings: list[Wiring]
    problems: list[Problem]

    @property
    def failed(self) -> bool:
        return any(problem.severity == "error" for problem in self.problems)

    def as_json(self) -> dict[str, Any]:
        station = self.station
        head = {"version": 1, "file": station.path, "edition": station.edition, "frequency": station.frequency}
        return head | {"ieds": [_summary(w) for w in self.wirings], "problems": [asdict(p) for p in self.problems]}

    def lines(self) -> Iterator[str]:
        """Text from the file is made harmless to a terminal."""
        return ("".join(c if c.isprintable() else ascii(c)[1:-1] for c in line) for line in self._lines())

    def _lines(self) -> Iterator[str]:
        station = self.station
        hertz = f"{station.frequency:g} Hz" if station.frequency else "no nominal frequency"
        yield f"{station.path}: edition {station.edition}, {hertz}, {len(station.ieds)} IED(s)"
        for ied in map(_summary, self.wirings):
            maker = " ".join(filter(None, (ied["manufacturer"], ied["type"])))
            yield ""
            yield f"{ied['name']}{f' ({maker})' * bool(maker)}: {ied['logical_nodes']} logical nodes"
            for verb in ("publishes", "subscribes"):
                yield from (f"  {verb} {name}" for name in ied[verb])
            width = max((len(node["ref"]) for node in ied["nodes"]), default=0)
            for node in ied["nodes"]:
                state = f"runs {node['function']}" if node["runs"] else "off"
                yield f"  {node['ref']:{width}}  {state}{': ' * bool(node['lacks'])}{'; '.join(node['lacks'])}"
            if ied["nodes"]:
                yield f"  the other {ied['logical_nodes'] - len(ied['nodes'])} nodes are plain data"
        yield ""
        for problem in self.problems:
            yield f"{station.path}:{problem.line}: {problem.severity}: {problem.message}"
        errors = sum(problem.severity == "error" for problem in self.problems)
        yield f"{errors} error(s), {len(self.problems) - errors} warning(s)"


def survey(station: Station, names: Sequence[str] | None = None, more: Sequence[Problem] = ()) -> Survey:
    """`names` narrows the nodes that are looked at; faults in the file itself are always listed."""
    wirings = wire(station, names or list(station.ieds)) if station.ieds or names else []
    problems = [*scl.check(station), *more]
    told = {problem.line for problem in problems}
    for wiring in wirings:
        # A dangling input or data set is in both lists.
        own = (p for p in _problems(wiring) if p.line not in told or not ("input " in p.message or "publ" in p.message))
        problems += (Problem(p.line, f"{wiring.ied.name}/{p.message}", p.severity) for p in own)
    return Survey(station, wirings, sorted(dict.fromkeys(problems), key=lambda problem: problem.line))


def _problems(wiring: Wiring) -> Iterator[Problem]:
    yield from wiring.problems
    for source in wiring.publications:
        try:
            goose.Publisher(source.config).publish([wiring.layout.initial[key] for key in source.leaves], 0)
        except ValueError as error:
            owner = wiring.ied.node(source.ref)
            lines = [c.line for c in (owner.goose if owner else ()) if source.ref.endswith(f".{c.name}")]
            yield Problem(lines[0], f"{source.ref} cannot be sent: {str(error).partition(': ')[2] or error}")
    wired = {each.ref: each for each in wiring.nodes}
    for ref, node in wiring.ied.nodes():
        found = list(_beyond_limits(node))
        beyond = {problem.line for problem in found}
        control, each = settings.group_control(wiring.ied, ref)[1], wired.get(ref)
        # That a vendor's node lacks what our element wants is no fault of the file, unless the user means it to run.
        if each and (not each.problems or stated(node).wanted or not foreign.is_foreign(wiring.ied, node)):
            by_group = {group: _in_group(wiring, each, group) for group in range(1, min(control.groups, 255) + 1)}
            for problem in dict.fromkeys((*each.problems, *(p for some in by_group.values() for p in some))):
                groups = [str(group) for group, some in by_group.items() if problem in some]
                where = f" (setting group {', '.join(groups)})" * (0 < len(groups) < len(by_group))
                if problem.line not in beyond or "is outside" not in problem.message:
                    found.append(Problem(problem.line, problem.message + where))
        elif node.ln_class == "LLN0" and not beyond:
            found += settings.read(node, ref, MEASURING, control.active, {})[1]
        yield from (Problem(problem.line, f"{ref}: {problem.message}", problem.severity) for problem in found)


def _in_group(wiring: Wiring, wired: NodeWiring, group: int) -> list[Problem]:
    given, problems = wiring.settings_of(wired, group, {})
    try:
        lacking = [] if problems else wired.lacks(wired.kind(given).needs())
    except ValueError as error:
        return [Problem(wired.node.line, str(error))]
    return problems + [Problem(wired.node.line, f"no input for {', '.join(lacking)}", "warning")] * bool(lacking)


def _beyond_limits(node: LogicalNode) -> Iterator[Problem]:
    for path, given in node.values.items():
        if ".set" in path and isinstance(node.find(path), Attribute):
            for group, value in given.items():
                if complaint := values.beyond_limits(node, path, value):
                    where = f" (setting group {group})" * bool(group)
                    yield Problem(node.value_lines.get(path, node.line), complaint + where)


def _summary(wiring: Wiring) -> dict[str, Any]:
    ied = wiring.ied
    streams = [f"SV {control.sv_id}" for _, node in ied.nodes() for control in node.streams]
    return {
        "name": ied.name,
        "manufacturer": ied.manufacturer,
        "type": ied.type,
        "logical_devices": len(ied.devices),
        "logical_nodes": len([*ied.nodes(), *ied.client_nodes]),
        "publishes": streams + [f"GOOSE {source.config.gocb_ref}" for source in wiring.publications],
        "subscribes": [f"SV {source.config.sv_id}" for source in wiring.streams.values()]
        + [f"GOOSE {source.config.gocb_ref}" for source in wiring.subscriptions.values()],
        "nodes": [_node(wiring, wired) for wired in wiring.nodes],
    }


def _node(wiring: Wiring, wired: NodeWiring) -> dict[str, Any]:
    lacks = [problem.message for problem in wired.problems]
    if not lacks and wiring.mode_sources[wired.ref].behaviour(wiring.layout.initial) == modes.OFF:
        lacks = ["its mode is off"]
    return {
        "ref": wired.ref,
        "line": wired.node.line,
        "function": wired.kind.function,
        "runs": not lacks,
        "lacks": lacks,
    }
