"""Finding the digital channel that recorded each of a relay's signals."""

import re
from collections.abc import Iterable, Mapping

from ied.errors import InputError, suggest
from ied.records.circuits import squash
from ied.records.record import Digital, Record

_START = r"start|\bstr\b|pick ?up|\bpkp\b|\bpu\b|anr|partida|пуск|\bио\b|[启起]动"
_TRIP = r"trip|\bop\b|operate|\baus\b|disparo|откл|сраб|跳闸|动作|出口"
_OTHER = r"block|\bblk|fail|alarm|\boff\b|recv|receiv|send|dpo|блок|вывод|неиспр|闭锁|告警|压板"
_ROMAN = {"1": "i|ⅰ", "2": "ii|ⅱ", "3": "iii|ⅲ", "4": "iv|ⅳ", "5": "v|ⅴ"}


def is_signal(key: str) -> bool:
    """Whether a `--map` key names a signal, such as PDIS1.Op, and not an analogue input."""
    return "." in key


def channels(record: Record, ied: str, refs: Iterable[str], mapping: Mapping[str, str]) -> dict[str, Digital]:
    """By ref: the mapped channel, else the one named as the ref, else the only one that a vendor's habit suggests."""
    spellings = {ref: _spellings(ied, ref) for ref in refs}
    found = {}
    for ref, names in spellings.items():
        if len(exact := [each for each in record.digital if squash(each.name) in names]) == 1:
            found[ref] = exact[0]
    if not any(re.search(r"/\w+\.\w", each.name) for each in record.digital):  # refs that are absent were not recorded
        for ref in spellings.keys() - found.keys():
            if len(likely := [each for each in record.digital if _by_habit(ref, each.name)]) == 1:
                found[ref] = likely[0]
    for key, value in mapping.items():
        if len(meant := [ref for ref, names in spellings.items() if squash(key) in names]) != 1:
            raise InputError(f"--map {key}: {ied} has no single signal of that name; {suggest(key, spellings)}")
        found[meant[0]] = _mapped(record, key, value)
    return found


def _spellings(ied: str, ref: str) -> set[str]:
    whole = [f"{ied} {ref}", f"{ied}/{ref}", ref, ref.partition("/")[2]]
    return {squash(form) for name in whole for form in (name, name.removesuffix(".general").removesuffix(".stVal"))}


def _mapped(record: Record, key: str, value: str) -> Digital:
    word = value.removeprefix("-").strip()
    named = [each for each in record.digital if squash(each.name) == squash(word)]
    if word.isdecimal() and 0 < int(word) <= len(record.digital):
        named = [record.digital[int(word) - 1]]
    if len(named) != 1:
        hint = "give its number" if named else suggest(word, [each.name for each in record.digital])
        raise InputError(f"--map {key}: the record has no single digital channel {word}; {hint}")
    return Digital(f"not {named[0].name}", ~named[0].values) if value.startswith("-") else named[0]


def _by_habit(ref: str, name: str) -> bool:
    parts = re.search(r"(PDIS|PTRC|PDIF|RPSB)(\d+)\.(\w+)\.(\w+)$", ref)
    name = re.sub(r"^\[\d+\]|\s+on$", "", name.lower()).replace("_", " ").strip()
    if not parts or re.search(_OTHER, name) and parts[1] != "RPSB":
        return False
    kind, number, signal, leaf = parts.groups()
    starts, trips = bool(re.search(_START, name)), bool(re.search(_TRIP, name))
    if kind == "PTRC" and signal == "Tr":
        pole = leaf[-1].lower() if leaf.startswith("phs") else ""
        if pole:
            pole = f"(?:{pole}|l{'abc'.index(pole) + 1})"
            return bool(re.fullmatch(rf"trip ?(ph\w* )?{pole}|tp{pole}|{pole} trip|(.*\W)?{pole}相?跳(闸|出口)", name))
        return bool(
            re.fullmatch(r"((general|gen\.?|any|relay) )?trip|отключение|срабат\.? ?защиты|保护(跳闸|动作)", name)
        )
    if leaf != "general" and kind != "RPSB":
        return False
    if kind == "PDIS":
        n = f"(?:{number}|{_ROMAN.get(number, number)})"
        if short := re.fullmatch(rf"z{number}(t?)", name):
            return signal == ("Op" if short[1] or number == "1" else "Str")
        zone = rf"\b(z|zm0?|zon[ea] ?|21[- ]?z?){number}\b|\b{n} ?ст\w*\.? ?дз|дз\W*{n}\b|距离{n}段"
        return bool(re.search(zone, name)) and (signal == "Str" if starts else signal == "Op" and trips)
    if kind == "PDIF":
        differential = re.search(r"\b87[lt]?\b|diff|дзл|дзт|差动", name)
        return bool(differential) and number == "1" and signal == "Op" and not starts
    return signal == "BlkZn" and bool(re.fullmatch(r"osb|psb|68|power swing( block\w*)?|振荡闭锁", name))
