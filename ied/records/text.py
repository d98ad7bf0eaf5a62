"""Decoding configuration text that does not name its encoding.

Recorders write their local code page, and a file that has been edited may hold two. Only names depend on the choice,
so each candidate is scored by how much its result looks like its language.
"""

import codecs
import re

_RUSSIAN = "оеаинтсрвлкмдпуяызбгчйхжьшюцщэфъё"  # most frequent first
_ACCENTED = "áàâãäåæçéèêëíìîïñóòôõöøúùûüýßµ°º"
_MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
_OTHER_PAGE = 12  # how much better a line must read in another code page than in the file's


def narrow(data: bytes) -> bytes:
    """Text in which ASCII is ASCII: without a byte-order mark, and as UTF-8 if it was wider."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return data.decode(encoding, "replace").encode()
    if len(data) >= 8 and (not any(data[1:8:2]) or not any(data[0:8:2])):
        return data.decode("utf-16-le" if data[0] else "utf-16-be", "replace").encode()
    return data.removeprefix(codecs.BOM_UTF8)


def decode(lines: list[bytes]) -> tuple[list[str], str]:
    """The lines as text, and the code page that was assumed, if any was."""
    legacy = {line for line in lines if line.decode(errors="ignore").encode() != line}
    if not legacy:
        return [line.decode() for line in lines], ""
    costs = {line: {page: _cost(line, page) for page in ("cp1252", "cp1251", "cp866", "gbk")} for line in legacy}
    usual = min(next(iter(costs.values())), key=lambda page: sum(cost[page] for cost in costs.values()))

    def page_of(line: bytes) -> str:
        if line not in legacy:  # a few bytes of a code page can be valid UTF-8 by chance
            return usual if sum(byte > 127 for byte in line) < 5 and usual != "cp1252" else "utf-8"
        return min(costs[line], key=lambda page: costs[line][page] + _OTHER_PAGE * (page != usual))

    return [line.decode(page_of(line), "replace") for line in lines], usual


def _cost(line: bytes, page: str) -> float:
    """Roughly the negative log-likelihood of the line's non-ASCII characters."""
    text = line.decode(page, "replace")
    foreign = [char for char in text.lower() if not char.isascii()]
    if page == "gbk":  # the common characters and signs come first in GB 2312
        return sum(7.5 if b"\xa1" <= char.encode("gb2312", "ignore") < b"\xd8" else 15 for char in foreign)
    if page == "cp1252":
        return sum(3 if char in _ACCENTED else 10 for char in foreign) + 4 * len(re.findall(r"(?=[^ -~]{3})", text))
    odd = len(re.findall("[а-я][А-Я]", text)) + len(re.findall("[a-z][А-я]|[А-я][a-z]", text))
    odd -= len(re.findall(r",\s*[кКм]?[АВ]\s*(?=,)", text))  # a unit or a phase, which may be all the Cyrillic there is
    return sum(2.3 + _RUSSIAN.index(char) / 10 if char in _RUSSIAN else 10 for char in foreign) + 4 * odd
