"""Writes the reference page from the elements' own declarations."""

import inspect
from collections.abc import Iterable, Iterator, Sequence

from ied.protection.catalogue import MEASURING, elements
from ied.protection.setting import Output, Setting

INTRODUCTION = """# Elements

`make generate` writes this page from the code. A node runs the usual element of its class, or the one that its
`function` names. Values are primary. A setting with no default must be given, or the element stays off. An object
marked * is an extension, with its own `dataNs`.
"""


def page() -> str:
    parts = [
        INTRODUCTION,
        "## measuring\n",
        "On `LLN0`, for every element of its logical device.\n",
        _settings(MEASURING),
    ]
    for function, kind in sorted(elements().items(), key=lambda item: (item[1].ln_class, item[0])):
        most, least = len(kind.points), len(kind.points) - kind.optional_points
        points = f" Measuring points: {least}{f' to {most}' * (most > least)}." * bool(most)
        parts += [f"## {function}\n", f"`{kind.ln_class}`{', the usual element' * kind.usual}.{points}\n"]
        parts += [f"{inspect.getdoc(kind)}\n", _settings(kind.settings)]
        inputs = ((f"`{item.name}`", item.meaning + " (required)" * item.required) for item in kind.inputs)
        outputs = ((_name(item), item.cdc, item.meaning) for item in kind.outputs)
        parts += [_table(("Input", "Meaning"), inputs), _table(("Output", "Class", "Meaning"), outputs)]
    return "\n".join(part for part in parts if part)


def _settings(settings: Iterable[Setting]) -> str:
    def rows() -> Iterator[tuple[str, ...]]:
        for setting in settings:
            value = setting.choices.get(setting.default, setting.default)
            default = (
                f"{value:g}" if isinstance(value, float) else "" if value is None else str(value).lower() or "empty"
            )
            yield _name(setting), setting.range, default, setting.meaning

    return _table(("Setting", "Range", "Default", "Meaning"), rows())


def _name(item: Setting | Output) -> str:
    return f"`{item.name}`{'' if item.standard else '*'}"


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "".join(f"| {' | '.join(c.replace('|', '&#124;') for c in line)} |\n" for line in lines) * (len(lines) > 2)


if __name__ == "__main__":
    print(page(), end="")
