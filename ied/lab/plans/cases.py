"""From a plan's groups to its cases. Each part of a case remembers its place in the file, for error messages."""

import math
import random
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any
from zlib import crc32

from ied.errors import InputError
from ied.lab.network import Mistake
from ied.lab.plans.expressions import evaluate, fill
from ied.lab.plans.form import Body, Form, Group, Range, Steps, Template
from ied.yamlfile import Keys, YamlFile

MAX_CASES = 100_000
Place = tuple[str | int, ...]


@dataclass(frozen=True)
class Case:
    id: str  # for `--case`
    group: str
    parameters: Mapping[str, Any]  # those that were swept or drawn
    names: Mapping[str, Any]  # and those worked out from them
    body: Body
    seed: int
    places: Mapping[Place, Place]  # from the body's keys to the file's

    def __str__(self) -> str:
        given = ", ".join(f"{name}={shown(value)}" for name, value in self.parameters.items())
        return f"{self.id} ({given})" if given else self.id

    def place(self, keys: Keys) -> Place:
        depth = next(n for n in (2, 1, 0) if tuple(keys[:n]) in self.places)
        return (*self.places[tuple(keys[:depth])], *keys[depth:])


def shown(value: Any) -> str:
    return f"{value:.6g}" if isinstance(value, float) else "none" if value is None else str(value)


def slug(name: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-") or "case"


def expand(file: YamlFile, form: Form) -> list[Case]:
    """Raises InputError, or a Mistake with the file's keys."""
    cases: list[Case] = []
    taken, total = set(), 0
    for number, group in enumerate(form.cases):
        here, name = ("cases", number), slug(group.name)
        if name in taken:
            raise Mistake((*here, "name"), "another case has this name, or one much like it; rename one")
        taken.add(name)
        total += len(group.rows) * group.count * math.prod(map(_length, group.sweep.values()))
        if total > MAX_CASES:
            raise Mistake(here, f"past the limit of {MAX_CASES} cases; split the plan")
        before, grid = len(cases), list(_parameters(group, random.Random(f"{form.seed} {name}"), here))
        for k, parameters in enumerate(grid, 1):
            names = dict(parameters)
            for template, keys in ((form.common, ("common",)), (group, here)):
                for key, text in template.let.items():
                    if key not in parameters:  # so a common value is a default
                        names[key] = fill(text, names, (*keys, "let", key))
            if evaluate(group.when, names, (*here, "when")):
                label = f"{name}.{k}" if len(grid) > 1 else name
                data, places = _merge(((form.common, ("common",)), (group, here)), names)
                body = _parse(file, data, places)
                cases.append(
                    Case(label, group.name, parameters, names, body, crc32(f"{form.seed} {label}".encode()), places)
                )
        if len(cases) == before:
            raise Mistake((*here, "when"), "this leaves no case; mend the condition")
    _check_used(form, cases)
    return cases


def _length(axis: Steps | list[Any]) -> int:
    return len(axis) if isinstance(axis, list) else int(min(abs(axis.to - axis.start) / axis.step + 1e-9, 1e12)) + 1


def _parameters(group: Group, chance: random.Random, here: Place) -> Iterator[dict[str, Any]]:
    def values(axis: Steps | list[Any]) -> list[Any]:
        if isinstance(axis, list):
            return axis
        step = math.copysign(axis.step, axis.to - axis.start)
        return [round(axis.start + k * step, 9) for k in range(_length(axis))]

    def drawn(name: str, source: Range | list[Any]) -> Any:
        # Only random() is promised to give the same numbers in every release of Python.
        if isinstance(source, list):
            return source[int(chance.random() * len(source))]
        if not source.log:
            return float(f"{source.start + (source.to - source.start) * chance.random():.6g}")
        if min(source.start, source.to) <= 0:
            raise Mistake((*here, "draw", name), "a logarithmic range must lie above 0")
        return float(f"{source.start * (source.to / source.start) ** chance.random():.6g}")

    for row, point, _ in product(group.rows, product(*map(values, group.sweep.values())), range(group.count)):
        swept = dict(zip(group.sweep, point, strict=True))
        yield row | swept | {name: drawn(name, source) for name, source in group.draw.items()}


def _merge(templates: tuple[tuple[Template, Place], ...], names: Mapping[str, Any]) -> tuple[dict, dict[Place, Place]]:
    """Lists are joined, without the items whose `when` is false. Otherwise the later template wins."""
    data: dict[str, Any] = {}
    places: dict[Place, Place] = {(): templates[-1][1]}
    for template, top in templates:
        for field in (field for field in Body.model_fields if field in template.model_fields_set):
            given, here = getattr(template, field), (*top, field)
            places[field,] = here
            if field in ("changes", "settings"):
                merged = data.setdefault(field, {})
                for key, value in given.items():
                    name, value = fill(key, names, (*here, key)), fill(value, names, (*here, key))
                    both = field == "settings" and isinstance(value, dict) and isinstance(merged.get(name), dict)
                    merged[name], places[field, name] = merged[name] | value if both else value, (*here, key)
            elif field in ("duration", "loop", "zero"):
                data[field] = fill(given, names, here)
            else:
                items = data.setdefault(field, [])
                for k, item in enumerate(given):
                    if isinstance(item, str):  # a parameter that holds a whole item, or null for none
                        item = fill(item, names, (*here, k))
                    elif evaluate(item.get("when", True), names, (*here, k, "when")):
                        item = fill({key: value for key, value in item.items() if key != "when"}, names, (*here, k))
                    else:
                        continue
                    if item is not None:
                        places[field, len(items)] = (*here, k)
                        items.append(item)
    return data, places


@dataclass(frozen=True)
class _Part(YamlFile):
    """A case's body as a file of its own, whose errors point into the plan."""

    whole: YamlFile
    places: Mapping[Place, Place]

    def _present(self, keys: Keys) -> Place:
        found: Place = ()
        data: Any = self.data
        for key in keys:
            if isinstance(data, dict) and key in data or isinstance(data, list) and key in range(len(data)):
                found, data = (*found, key), data[key]  # type: ignore[index]
        return found

    def error(self, keys: Keys, message: str) -> InputError:
        depth = next(n for n in (2, 1, 0) if tuple(keys[:n]) in self.places)
        return self.whole.error((*self.places[tuple(keys[:depth])], *keys[depth:]), message)


def _parse(file: YamlFile, data: dict[str, Any], places: Mapping[Place, Place]) -> Body:
    return _Part(file.path, data, {}, file, places).parse(Body)


def _check_used(form: Form, cases: list[Case]) -> None:
    used = {place for case in cases for place in case.places.values()}
    for template, top in ((form.common, ("common",)), *((group, ("cases", k)) for k, group in enumerate(form.cases))):
        for k in range(len(template.expect)):
            if (*top, "expect", k) not in used:
                raise Mistake((*top, "expect", k, "when"), "this is true in no case, so it checks nothing; mend it")
