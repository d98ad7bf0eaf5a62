"""A file to a light tree of elements, within stated limits.

expat runs without namespace processing, because real files hold namespace URIs that strict parsers refuse.
Private sections and other namespaces' elements are dropped as they are read.
"""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from xml.parsers import expat

from scl.model import Problem, SclError

MAX_BYTES = 200_000_000
MAX_ELEMENTS = 5_000_000
MAX_DEPTH = 64

# UTF-32's marks begin with UTF-16's, so they come first. Without a mark, the first "<" gives the width away.
_STARTS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
    b"<\0\0\0": "utf-32-le",
    b"\0\0\0<": "utf-32-be",
    b"<\0": "utf-16-le",
    b"\0<": "utf-16-be",
}
# Windows tools declare the narrow name and write the wider code page.
_WIDER = {"gb2312": "gb18030", "gbk": "gb18030", "shift_jis": "cp932", "euc-kr": "cp949", "windows-31j": "cp932"}
_DROPPED = {"Private", "Services", "History", "Text"}


class Element:
    __slots__ = ("tag", "attributes", "line", "children", "text")

    def __init__(self, tag: str, attributes: dict[str, str], line: int) -> None:
        self.tag, self.attributes, self.line = tag, attributes, line
        self.children: list[Element] = []
        self.text = ""

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, "").strip() or default

    def flags(self, *true_by_default: str) -> frozenset[str]:
        """The names of the attributes that are true."""
        given = dict.fromkeys(true_by_default, "true") | self.attributes
        return frozenset(name for name, text in given.items() if text.strip().lower() in ("true", "1"))

    def all(self, tag: str, *deeper: str) -> Iterator["Element"]:
        for child in self.children:
            if child.tag == tag:
                yield from child.all(*deeper) if deeper else (child,)

    def first(self, tag: str) -> "Element":
        """The child with this tag, or an empty one, whose attributes all take their defaults."""
        return next(self.all(tag), None) or Element(tag, {}, self.line)


def read_text(path: Path) -> str:
    try:
        with open(path, "rb") as file:
            raw = b"" if (too_big := path.stat().st_size > MAX_BYTES) else file.read(MAX_BYTES + 1)
    except OSError as error:
        raise SclError(f"{path}: {error.strerror}; check the path") from None
    if too_big or len(raw) > MAX_BYTES:
        raise SclError(f"{path}: larger than the limit of {MAX_BYTES // 10**6} MB; export fewer IEDs")
    if raw.startswith((b"PK\3\4", b"\x1f\x8b")):
        raise SclError(f"{path}: this is an archive; unpack the SCL file first")
    encoding = _encoding(raw)
    try:
        "<".encode(encoding)  # refuses codecs that are not for text
        # A file may be cut inside a character; the parser will say that it is cut.
        text = codecs.getincrementaldecoder(encoding)().decode(raw).rstrip("\x1a\0 \t\r\n")
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise SclError(f"{path}:{line}: not {encoding} text; save it as UTF-8, or declare its encoding") from None
    except (LookupError, UnicodeError):
        raise SclError(f"{path}:1: unknown encoding {encoding}; save the file as UTF-8") from None
    if not text:
        raise SclError(f"{path}: the file is empty")
    # The declaration has done its job. Its line ends stay, so that line numbers hold.
    return re.sub(r"\A[\s\ufeff]*<\?xml\s[^>]*>", lambda found: re.sub(r"[^\r\n]", "", found[0]), text)


def _encoding(raw: bytes) -> str:
    for start, encoding in _STARTS.items():
        if raw.startswith(start):
            return encoding
    declared = re.match(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""", raw[:1000])
    name = declared[1].decode().lower() if declared else "utf-8"
    # A declaration that could be read byte by byte is not in a wide encoding, whatever it says.
    return "utf-8" if name.startswith(("utf-16", "utf-32", "unicode")) else _WIDER.get(name, name)


def parse(path: Path) -> tuple[Element, Problem | None]:
    """The tree, and what is missing from it if the file is cut short."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    top = Element("", {}, 0)
    stack = [top]
    pieces: list[str] = []
    prefix, dropping, count = "", 0, 0

    def refuse(message: str) -> SclError:
        return SclError(f"{path}:{parser.CurrentLineNumber}: {message}")

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal prefix, dropping, count
        count += 1
        if count > MAX_ELEMENTS or len(stack) + dropping > MAX_DEPTH:
            raise refuse(f"past the limit of {MAX_ELEMENTS} elements or {MAX_DEPTH} levels")
        if count == 1:
            if tag.rpartition(":")[2] != "SCL":
                raise refuse(f"not an SCL file: it starts with <{tag:.40}>, not <SCL>")
            prefix = tag.removesuffix("SCL")
        tag = tag.removeprefix(prefix)
        if dropping or tag in _DROPPED or ":" in tag:
            dropping += 1
            return
        element = Element(tag, attributes, parser.CurrentLineNumber)
        stack[-1].children.append(element)
        stack.append(element)
        pieces.clear()

    def end(tag: str) -> None:
        nonlocal dropping
        if dropping:
            dropping -= 1
        elif not (element := stack.pop()).children and pieces:
            element.text = "".join(pieces).strip()
        pieces.clear()

    def doctype(*_: object) -> None:
        raise refuse("SCL needs no DOCTYPE or entities, and they are not read; remove the DOCTYPE")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = pieces.append, doctype
    text = read_text(path)
    try:
        parser.Parse(text.encode(errors="replace"), False)
    except expat.ExpatError as error:
        raise refuse(f"not well-formed XML ({expat.ErrorString(error.code)}); mend it or export it again") from None
    try:
        parser.Parse(b"", True)
    except expat.ExpatError:
        if not count:
            raise refuse("the file ends before any XML element, so it is cut short or not SCL") from None
        return top.children[0], Problem(parser.CurrentLineNumber, _cut_short(top.children[0], stack[1:]))
    return top.children[0], None


def _cut_short(root: Element, unclosed: list[Element]) -> str:
    where = " ".join(f"{e.tag} {e.get('name') or e.get('inst')}".strip() for e in unclosed[1:3]) or "SCL"
    absent = [tag for tag in ("Communication", "IED", "DataTypeTemplates") if not any(root.all(tag))]
    lacks = f", with no {' or '.join(absent)} section" * bool(absent)
    return f"the file is cut short inside {where!r:.80}{lacks}; copy or export it again"
