"""Reads every YAML file that users write, so that each mistake is named by file, line and key."""

import codecs
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from ied.errors import InputError, suggest

MAX_BYTES = 8_000_000
MAX_DEPTH = 32
MAX_NODES = 500_000  # after aliases are expanded

Keys = Sequence[str | int]
M = TypeVar("M", bound=BaseModel)


class Strict(BaseModel):
    """A part of a user's file: an unknown key is a mistake."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, coerce_numbers_to_str=True)


class Versioned(Strict):
    """The top of a user's file."""

    version: Literal[1] = 1


@dataclass(frozen=True)
class YamlFile:
    path: Path
    data: Any
    lines: dict[tuple[str | int, ...], int]

    def line(self, keys: Keys) -> int:
        return self.lines.get(self._present(keys), 1)

    def error(self, keys: Keys, message: str) -> InputError:
        name = ".".join(map(str, keys))
        return InputError(f"{self.path}:{self.line(keys)}: {name + ': ' if name else ''}{message}")

    def parse(self, model: type[M]) -> M:
        if not isinstance(self.data, dict):
            raise self.error((), "expected lines of the form 'key: value'")
        try:
            return model.model_validate(self.data)
        except ValidationError as invalid:
            # A misspelt key also shows as a missing one; the spelling is the cause.
            first = min(invalid.errors(), key=lambda e: (e["type"] != "extra_forbidden", -len(self._present(e["loc"]))))
        keys, last = self._present(first["loc"]), first["loc"][-1:]
        if first["type"] == "extra_forbidden":
            raise self.error(keys, f"unknown key; {suggest(str(last[0]), keys_of(model, keys[:-1]))}")
        if first["type"] == "missing":
            raise self.error(keys, f"add the key '{last[0]}'")
        if first["type"] == "union_tag_not_found":
            raise self.error(keys, f"add the key {first['ctx']['discriminator']}")
        if keys == ("version",):
            raise self.error(keys, "this release reads only `version: 1`, without quotes; a later one needs an upgrade")
        message = first["msg"].removeprefix("Value error, ")
        found = "" if isinstance(first["input"], dict | list) else f" (found {first['input']!r:.60})"
        raise self.error(keys, message[0].lower() + message[1:] + found)

    def _present(self, keys: Keys) -> tuple[str | int, ...]:
        """The keys that are in the file: pydantic adds the names of union members."""
        found: tuple[str | int, ...] = ()
        for key in keys:
            if (*found, key) in self.lines:
                found = (*found, key)
        return found


def read(path: str | Path) -> YamlFile:
    path = Path(path)
    loader = _Loader(read_text(path))
    lines: dict[tuple[str | int, ...], int] = {}
    try:
        root = loader.get_single_node()
        if root is None:
            raise InputError(f"{path}: the file is empty")
        _index(root, (), lines)
        return YamlFile(path, loader.construct_document(root), lines)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        hint = "; indent with spaces, not tabs" if "'\\t'" in str(error.problem) else ""
        raise InputError(f"{path}:{line}: {error.problem}{hint}") from None
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None


def read_text(path: Path) -> str:
    """UTF-8, or UTF-16 with its mark. A code page would be a guess, so it is refused by line."""
    try:
        with open(path, "rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}; check the path") from None
    if len(raw) > MAX_BYTES:
        raise InputError(f"{path}: larger than the limit of {MAX_BYTES // 10**6} MB")
    encoding = "utf-16" if raw[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) else "utf-8-sig"
    try:
        text = raw.decode(encoding).rstrip("\x1a").replace("\xa0", " ")
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}:{line}: not UTF-8 text; save the file as UTF-8") from None
    if control := yaml.reader.Reader.NON_PRINTABLE.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(f"{path}:{line}: not plain text; save the file as UTF-8")
    return re.sub(r"[ \t]+(?=\r|\n|$)", "", text) if "\t" in text else text


class _Loader(yaml.SafeLoader):
    """Resolves scalars as YAML 1.2 does: `on`, `off`, `010` and `1:30` stay as typed, and `1e-3` is a number."""

    yaml_implicit_resolvers: dict[Any, Any] = {}
    depth = 0

    def compose_node(self, parent: Any, index: Any) -> Any:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise _problem(f"nested deeper than the limit of {MAX_DEPTH}", self.get_mark())
        event = self.peek_event()
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise _problem("a word that starts with ! is a YAML tag; put it in quotes", event.start_mark)
        node = super().compose_node(parent, index)
        self.depth -= 1
        return node


for _tag, _pattern in {
    "bool": "true|True|TRUE|false|False|FALSE",
    "null": "~|null|Null|NULL|",
    "int": "[-+]?(0|[1-9][0-9_]{0,63}|0x[0-9a-fA-F]{1,64})",  # a longer one may not fit a float
    "float": r"[-+]?(([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)",
    "merge": "<<",
}.items():
    _Loader.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"^(?:{_pattern})$"), None)


def _problem(message: str, mark: Any) -> yaml.MarkedYAMLError:
    return yaml.MarkedYAMLError(problem=message, problem_mark=mark)


def _index(node: yaml.Node, keys: tuple[str | int, ...], lines: dict[tuple[str | int, ...], int]) -> None:
    if len(keys) > MAX_DEPTH or len(lines) > MAX_NODES:
        raise _problem(f"past the limit of {MAX_NODES} values or {MAX_DEPTH} levels", node.start_mark)
    children: list[tuple[str | int, yaml.Node, yaml.Node]] = []
    if isinstance(node, yaml.MappingNode):
        children = [(int(k.value) if str(k.value).isdecimal() else str(k.value), k, v) for k, v in node.value]
    elif isinstance(node, yaml.SequenceNode):
        children = [(i, item, item) for i, item in enumerate(node.value)]
    for key, marked, child in children:
        if (*keys, key) in lines:
            raise _problem(f"'{key}' is already given on line {lines[(*keys, key)]}; keep one", marked.start_mark)
        lines[(*keys, key)] = marked.start_mark.line + 1
        _index(child, (*keys, key), lines)


def keys_of(model: type[BaseModel], keys: Keys) -> list[str]:
    """The keys that the model allows at a place in the file."""
    schema = model.model_json_schema()

    def forms(part: Any) -> list[dict[str, Any]]:
        if not isinstance(part, dict):
            return []
        if "$ref" in part:
            return forms(schema["$defs"][part["$ref"].rpartition("/")[2]])
        choices = part.get("anyOf") or part.get("oneOf") or []
        return [part, *(form for choice in choices for form in forms(choice))]

    parts = forms(schema)
    for key in keys:
        inner = [p.get("properties", {}).get(key) or p.get("items") or p.get("additionalProperties") for p in parts]
        parts = [form for each in inner for form in forms(each)]
    return [name for part in parts for name in part.get("properties", {})]
