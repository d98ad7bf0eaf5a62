"""Choosing which of a record's channels feeds each input. A wrong guess could trip, so doubt is an error."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ied.errors import InputError, suggest
from ied.records.circuits import Circuit, circuits, squash
from ied.records.record import Analog, Record

_OWN_FORM = re.compile(r"(\S+) [IV][ABCN]")


def parse_map(entries: Iterable[str] | None) -> dict[str, str]:
    """The `--map INPUT=CHANNEL` options as a mapping."""
    mapping: dict[str, str] = {}
    for entry in entries or ():
        key, _, value = (part.strip() for part in entry.partition("="))
        if not key or not value:
            raise InputError(f'--map {entry!r}: write it as --map "MU_A IA=name or number" or --map MU_A=circuit')
        if any(squash(key) == squash(other) for other in mapping):
            raise InputError(f"--map gives {key} twice; keep one")
        mapping[key] = value
    return mapping


def match(record: Record, wanted: Sequence[str], mapping: Mapping[str, str] | None = None) -> dict[str, Analog]:
    """The channel for each wanted input, such as "MU_A IA". An input that the record lacks is left out.

    `mapping` takes an input to a channel's name or number, or a unit to a circuit (several joined by commas).
    A leading minus inverts a channel, or a circuit's currents.
    """
    units: dict[str, dict[str, str]] = {}
    for name in wanted:
        unit, _, role = name.rpartition(" ")
        units.setdefault(unit, {})[role] = name
    given = {squash(key): value for key, value in (mapping or {}).items()}
    for key in mapping or {}:
        if squash(key) not in map(squash, [*wanted, *units]):
            raise InputError(f"--map {key}: there is no such input; {suggest(key, [*units, *wanted])}")
    groups = circuits(record)
    found: dict[str, Analog] = {}
    for unit, inputs in units.items():
        named = {name: channel for name in inputs.values() if (channel := _named(record, name, given))}
        if squash(unit) in given:
            channels = _mapped_circuits(groups, unit, given[squash(unit)])
        else:
            own = [group for group in groups if squash(group.name) == squash(unit) or _placed(group, unit)]
            channels = {role: channel for group in own for role, channel in group.channels.items()}
        found |= {name: channels[role] for role, name in inputs.items() if role in channels}
        found |= {name: each for name, each in named.items() if squash(name) in given or squash(unit) not in given}
    strangers = [group for group in groups if not _claimed(group)]
    if len(units) == 1 and not given.keys() & map(squash, units):
        [(unit, inputs)] = units.items()
        for kind in "IV":
            if not any(name in found for role, name in inputs.items() if role[0] == kind):
                found |= _only_circuit(strangers, unit, {r: name for r, name in inputs.items() if r[0] == kind})
    elif units and strangers and not found:
        raise _ambiguous(f"no channel is named for {' or '.join(units)}", strangers, wanted[0])
    return found


def _named(record: Record, name: str, given: Mapping[str, str]) -> Analog | None:
    text = given.get(squash(name), name)
    for sign, word in [(1, text), *([(-1, text[1:].strip())] if text.startswith("-") else [])]:
        numbers = [n for n, channel in enumerate(record.analog, 1) if squash(channel.name) == squash(word)]
        if word.isdecimal() and 0 < int(word) <= len(record.analog):
            numbers = [int(word)]
        if len(numbers) > 1:
            raise InputError(f'channels {numbers} are all named {word}; add --map "{name}={numbers[0]}" to choose one')
        if numbers:
            channel = record.analog[numbers[0] - 1]
            if (name.rpartition(" ")[2][0], channel.unit) in (("I", "V"), ("V", "A")):
                raise InputError(f"{name} cannot take {channel.name}, which is in {channel.unit}; map another channel")
            return channel if sign > 0 else replace(channel, values=-channel.values)
    if squash(name) in given:
        names = [channel.name for channel in record.analog]
        raise InputError(f"--map {name}: the record has no channel {text}; {suggest(text, names)}")
    return None


def _mapped_circuits(groups: list[Circuit], unit: str, text: str) -> dict[str, Analog]:
    channels: dict[str, Analog] = {}
    for word in (part.strip() for part in text.split(",")):
        name = word.removeprefix("-")
        chosen = [group for group in groups if squash(group.name) == squash(name)]
        chosen = chosen or [group for group in groups if _placed(group, name)]
        if len(chosen) != 1:
            hint = suggest(name, [group.name for group in chosen or groups])
            raise InputError(f"--map {unit}: the record has no single circuit {name}; {hint}")
        for role, channel in chosen[0].channels.items():
            inverted = word != name and role[0] == "I"
            channels.setdefault(role, replace(channel, values=-channel.values) if inverted else channel)
    return channels


def _placed(group: Circuit, name: str) -> bool:
    return any(squash(channel.circuit) == squash(name) for channel in group.channels.values())


def _claimed(group: Circuit) -> bool:
    """Whether its channels are named for a merging unit, as `MU_B IA` in circuit `MU_B` is."""
    forms = [(_OWN_FORM.fullmatch(channel.name), channel.circuit) for channel in group.channels.values()]
    return any(form and (form[1] == circuit or form[1].upper().startswith("MU")) for form, circuit in forms)


def _only_circuit(groups: list[Circuit], unit: str, inputs: dict[str, str]) -> dict[str, Analog]:
    able = [group for group in groups if any(role in group.channels for role in inputs if role[1:] != "N")]
    if len(able) > 1:
        first = next(iter(inputs.values()))
        raise _ambiguous(f"{len(able)} circuits could feed {first}", able, first)
    return {name: group.channels[role] for group in able for role, name in inputs.items() if role in group.channels}


def _ambiguous(problem: str, groups: list[Circuit], name: str) -> InputError:
    names = ", ".join(group.name for group in groups)
    unit = name.rpartition(" ")[0]
    return InputError(
        f'{problem}; the candidates are {names}. Add --map "{unit}={groups[0].name}" for a whole circuit (join a '
        f'current and a voltage circuit with a comma), or --map "{name}=name or number" for each channel'
    )
