"""The form of a settings file. A key with nothing after it counts as absent, so a template loads as it is."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from ied.bay import description
from ied.bay.description import MAX_POINTS, Signals, listed, or_empty
from ied.yamlfile import Strict, Versioned

# Channels by `I`, `V` or a channel's own name. A plain name stands for both quantities.
Point = Annotated[dict[str, str], BeforeValidator(lambda given: given if isinstance(given, dict) else {"": given})]
Points = Annotated[list[Point], Field(max_length=MAX_POINTS), listed]


class Node(description.Node):
    points: Points = []  # type: ignore[assignment]
    ignore: Signals = []


class Relay(Strict):
    points: Points = []
    nodes: Annotated[dict[str, Annotated[Node, or_empty]], or_empty] = {}
    drive: Annotated[dict[str, Signals], or_empty] = {}


class Settings(Versioned):
    frequency: Literal[50, 60] | None = None
    ieds: Annotated[dict[str, Annotated[Relay, or_empty]], or_empty] = {}
    shared: Any = None  # a place for YAML anchors
