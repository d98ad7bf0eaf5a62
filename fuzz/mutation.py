"""Changes to the words and lines of a text, which mostly leave its syntax whole."""

import random
import re

_AWKWARD = (
    "0|-1|1|2|255|256|65536|4294967296|99999999999999999999|1e308|-1e308|1e-320|1e30|1e-30|nan|inf|0.5|1_0|0x10|²|٣|é"
    "|| |.|..|/|$|-|#0|#9|a.b.c.d|a/b/c|(0)|x(99999)|true|null|[]|{}|[[1]]|[1, 2, 3]|{a: 1}|not|!|*a|&a|? [a]|<<"
    "|!!set|!!int x|!!binary|!!bool x|!!timestamp x"
).encode().split(b"|") + [b"9" * 5000, b"9" * 400, b"(" * 400, b"not " * 400]
_WORDS = re.compile(rb'(?<==")[^"]*|(?<=>)[^<>\s]+'), re.compile(rb"[\w.+/-]+"), re.compile(rb"\w+")


def mutate(data: bytes, seed: int) -> bytes:
    chance = random.Random(seed)
    for _ in range(chance.choice((1, 1, 2, 3))):
        data = (_word if chance.random() < 0.75 else _line)(data, chance)
    return data


def _word(data: bytes, chance: random.Random) -> bytes:
    pattern = _WORDS[0] if data.startswith(b"<") and chance.random() < 0.8 else chance.choice(_WORDS[1:])
    if not (words := list(pattern.finditer(data))):
        return data
    old, new = chance.choice(words), chance.choice(_AWKWARD) if chance.random() < 0.6 else chance.choice(words)[0]
    if old[0] and chance.random() < 0.1:
        return data.replace(old[0], new[:100])
    return data[: old.start()] + new + data[old.end() :]


def _line(data: bytes, chance: random.Random) -> bytes:
    lines = data.split(b"\n")
    at = chance.randrange(len(lines))
    lines[at : at + chance.randrange(2)] = chance.choice(([], [chance.choice(lines)]))
    return b"\n".join(lines)
