"""Audits settings against a system operator's rules."""

from ied.audit import ons
from ied.audit.relay import Relay, Unknown
from ied.device.wiring import Wiring
from ied.errors import InputError, suggest
from scl.model import Problem, Station

__all__ = ["RULES", "audit"]

RULES = {"ons": ons.RULES}


def audit(station: Station, rules: str) -> list[Problem]:
    """An error for each breach, in any setting group; a warning for each rule that lacks a fact."""
    name = rules.lower()
    if name not in RULES:
        raise InputError(f"--rules {rules}: no such rules; {suggest(rules, RULES)}")
    wirings = {ied.name: Wiring(station, ied) for ied in station.ieds.values()}
    problems = []
    for wiring in wirings.values():
        count = max((control.groups for control in wiring.group_controls.values()), default=1)
        found: dict[Problem, list[int]] = {}
        for group in range(1, count + 1):
            relay = Relay(wiring, group, wirings)
            for rule, nodes in RULES[name]:
                for node in nodes(relay):
                    try:
                        for breach in filter(None, rule(relay, node)):
                            found.setdefault(breach, []).append(group)
                    except Unknown as lack:
                        text = f"{node.ref}: not fully checked; give {lack}"
                        found.setdefault(Problem(node.line(), text, "warning"), []).append(group)
        for problem, groups in found.items():
            where = f" (setting group {', '.join(map(str, groups))})" * (len(set(groups)) < count)
            problems.append(
                Problem(problem.line, f"{name}: {wiring.ied.name}/{problem.message}{where}", problem.severity)
            )
    if not any(node.points for wiring in wirings.values() for node in wiring.running):
        problems.append(Problem(1, f"{name}: nothing was audited, as no protection in the file can run", "warning"))
    return problems
