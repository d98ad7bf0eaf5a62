"""Finds the elements: every class in this package that names a `function`."""

import pkgutil
from functools import cache
from importlib import import_module

import ied.protection
from ied.protection.element import Element
from ied.protection.setting import choice, flag, integer, number, text

FUNCTION = text("Func", "The element that runs this node, where its class has several", default="")

FOURIER, COSINE = 1, 2

# These sit on LLN0, and hold for the measuring of all the elements in its logical device.
MEASURING = (
    choice(
        "PhsrMth", {FOURIER: "fourier", COSINE: "cosine"}, "Fourier with mimic, or modified cosine", default=FOURIER
    ),
    number("MimicTmms", "ms", 1, 1000, "Time constant of the DC offset that the mimic filter removes", default=30.0),
    integer("SvLosTmms", "ms", 5, 1000, "Silence after which a stream counts as lost", default=50),
    flag("UnsynEna", "Keep elements that use a single stream running while it is unsynchronised", default=False),
)


@cache
def elements() -> dict[str, type[Element]]:
    """By function."""
    found = {}
    for module in pkgutil.walk_packages(ied.protection.__path__, "ied.protection."):
        for item in vars(import_module(module.name)).values():
            if isinstance(item, type) and issubclass(item, Element) and "function" in vars(item):
                found[item.function] = item
    return dict(sorted(found.items()))


def element_for(ln_class: str, function: str = "") -> type[Element] | None:
    """The element that runs a node, or None if the node is plain data."""
    if function:
        return elements().get(function)
    return next((kind for kind in elements().values() if kind.ln_class == ln_class and kind.usual), None)
