"""What a settings file has said of a node, beyond what the SCL model can hold."""

from dataclasses import dataclass, field

from scl.model import LogicalNode


@dataclass(slots=True)
class Stated:
    wanted: bool = False  # it has given the element something
    own: bool = False  # the node or its element is the user's, so nothing in it is a vendor's
    code: str = ""  # file.py:ClassName
    settings: set[str] = field(default_factory=set)
    ignored: set[str] = field(default_factory=set)


def stated(node: LogicalNode) -> Stated:
    return node.attached if isinstance(node.attached, Stated) else Stated()
