"""Grouping a record's channels into three-phase circuits, by the habits of those who name them.

A channel's role (`IA`, `VN`, `VAB`) comes from a token of its name such as `Ia`, `UL2`, `3U0` or `A相电流`, or failing
that from its phase and unit. What is left of the name tells the circuits apart.
"""

import re
from dataclasses import dataclass, field, replace

from ied.records.record import Analog, Record

CURRENTS, VOLTAGES = ("IA", "IB", "IC"), ("VA", "VB", "VC")
_LATIN = str.maketrans("АВСОавсо", "ABCOabco")  # Cyrillic letters that are typed for their Latin twins
_SPELLINGS = {
    "AB": "AB|L1-?L?2|12|21|RS",
    "BC": "BC|L2-?L?3|23|32|ST",
    "CA": "CA|L3-?L?1|31|13|TR",
    "A": "A[NGE]?|L1[-_]?[NE]?|1[NE]?|R",
    "B": "B[NGE]?|L2[-_]?[NE]?|2[NE]?|S|Y",
    "C": "C[NGE]?|L3[-_]?[NE]?|3[NE]?|T",
    "N": "N|G|E|EN|0|O|RES",
}
_PHASES = "|".join(_SPELLINGS.values())
_LETTERS = "A-Za-zА-я"
_TOKENS = [
    re.compile(rf"(?<![{_LETTERS}])(?:(?<!\d)3)?[IUV][ _]?(?P<phase>{_PHASES})(?![{_LETTERS}])", re.I),
    re.compile(r"(?P<phase>[ABC]{1,2}|零)[相序](?:电[流压])?", re.I),
    re.compile(r"(?:phase|phs|ph|ф[a-zа-я]*)[ ._]?(?P<phase>[ABCN])\b", re.I),
    re.compile(r"(?<![A-Za-z])[IUV](?P<phase>[ABCN])(?=[S-Z]\b)"),  # IAW, VBY: a letter for the terminal
    re.compile(r"(?<![A-Za-z])(?P<phase>L[123]|[ABCN])$"),
]
_DERIVED = re.compile(r"(?<![a-z])(mag|magnitude|rms|ang|angle|diff|bias|restr\w*|harm\w*)(?![a-z])|\+k", re.I)
_NOISE = re.compile(r"^[A-Z]\d+-|(?i:currents?|voltages?)|电[流压](?!\d)")  # a terminal, or the quantity in words


@dataclass(frozen=True, slots=True, eq=False)
class Circuit:
    """`channels` maps a role to its channel. A circuit may have only currents, or only voltages."""

    name: str
    channels: dict[str, Analog] = field(default_factory=dict)

    def has(self, roles: tuple[str, ...]) -> bool:
        return all(role in self.channels for role in roles)


def squash(name: str) -> str:
    """A name without the differences that people do not mean."""
    return "".join(name.translate(_LATIN).casefold().split())


def circuits(record: Record) -> list[Circuit]:
    """Every group with at least two phases of a quantity, in the record's order."""
    groups: list[tuple[tuple[str, str], Circuit]] = []
    for channel in record.analog:
        role, rest = _role(channel)
        if not role:
            continue
        # The circuit field is often blank, and sometimes a terminal number that differs for each phase.
        place = channel.circuit if sum(other.circuit == channel.circuit for other in record.analog) > 1 else ""
        key = (squash(rest), "" if rest else squash(place))
        free = [(k, group) for k, group in groups if role not in group.channels]
        found = [group for k, group in free if k == key]
        if not found and role[1:] == "N" and not rest.strip("0123456789D") and groups:  # 3I0 after Ia1, Ib1, Ic1
            found = [group for _, group in free if role[0] + "C" in group.channels][-1:]
        if not found:
            name = rest or place or "main"
            taken = sum(k == key for k, _ in groups)
            groups.append((key, Circuit(f"{name} #{taken + 1}" if taken else name)))
        (found[-1] if found else groups[-1][1]).channels[role] = channel
    phased = [(group, [role[0] for role in group.channels if role[1:] != "N"]) for _, group in groups]
    return [_with_star_voltages(group) for group, kinds in phased if max(kinds.count("I"), kinds.count("V")) > 1]


def _role(channel: Analog) -> tuple[str, str]:
    """The role, or "" if there is none, and the rest of the name."""
    name = channel.name.translate(_LATIN)
    token = next((found for pattern in _TOKENS if (found := pattern.search(name))), None)
    kind = {"A": "I", "V": "V"}.get(channel.unit, "")
    if token and not channel.unit:
        kind = {"I": "I", "U": "V", "V": "V"}.get(token[0].lstrip("3")[0].upper(), "")
    stated = "" if channel.phase.isdigit() else _phase(channel.phase.translate(_LATIN))
    phase = _phase(token["phase"]) if token else stated
    if token and token["phase"].isdigit() and stated:  # I1, I2, I3 may be mere numbers
        phase = stated
    if not kind or not phase or _DERIVED.search(name) or (kind == "I" and len(phase) > 1):
        return "", ""
    rest = f"{channel.name[: token.start()]} {channel.name[token.end() :]}" if token else ""
    return kind + phase, " ".join(_NOISE.sub("", rest).split()).strip(" _-:./")


def _phase(word: str) -> str:
    word = word.replace("零", "N")
    return next((phase for phase, spellings in _SPELLINGS.items() if re.fullmatch(spellings, word, re.I)), "")


def _with_star_voltages(circuit: Circuit) -> Circuit:
    """Phase voltages follow from two line voltages and the residual."""
    channels = circuit.channels
    if "VA" in channels or not circuit.has(("VAB", "VBC", "VN")):
        return circuit
    ab, bc, residual = (channels[role].values for role in ("VAB", "VBC", "VN"))
    for role, sums in zip(VOLTAGES, (2 * ab + bc, bc - ab, -ab - 2 * bc), strict=True):
        channels[role] = replace(channels["VAB"], name=f"{role} (derived)", phase=role[1], values=(sums + residual) / 3)
    return circuit
