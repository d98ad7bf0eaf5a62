"""The public Python names, as docs/interfaces.md promises them and interfaces.txt lists them."""

import re
from importlib import import_module
from inspect import signature
from operator import attrgetter
from pathlib import Path

import pytest

HERE = Path(__file__).parent


def promised():
    """For each module, the parameters of each name."""
    blocks = (block.splitlines() for block in (HERE / "interfaces.txt").read_text().split("\n\n"))
    return {module: {name: rest for name, *rest in map(str.split, lines)} for module, *lines in blocks}


@pytest.mark.parametrize("path", promised())
def test_public_names_stay_and_parameters_are_only_appended(path):
    module, names = import_module(path), promised()[path]
    if path != "scl.model":  # whose classes are all public
        assert sorted(module.__all__) == sorted(name for name in names if "." not in name)
    for name, parameters in names.items():
        item = attrgetter(name)(module)
        if parameters:
            found = [parameter for parameter in signature(item).parameters if parameter != "self"]
            assert found[: len(parameters)] == parameters, name


def test_the_manual_imports_only_public_names():
    text = "".join(page.read_text() for page in (HERE.parent / "docs").rglob("*.md"))
    imports = re.findall(r"^from ((?:ied|scl|goose|sampledvalues|processbus)\S*) import (.*)", text, re.M)
    used = {(module, name) for module, names in imports for name in names.split(", ")}
    assert used and not used - {(module, name) for module, names in promised().items() for name in names}
