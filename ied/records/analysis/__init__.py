"""What happened in a record, and whether the relay did what its settings say."""

from typing import TYPE_CHECKING, Any

from ied.measure.location import Line
from ied.records.analysis.analyse import analyse
from ied.records.analysis.ends import join
from ied.records.analysis.page import html
from ied.records.analysis.result import Analysis, Fault, Verdict
from ied.records.analysis.summary import text

if TYPE_CHECKING:
    from ied.records.analysis.relay import Relay

__all__ = ["Analysis", "Fault", "Line", "Relay", "Verdict", "analyse", "html", "join", "text"]


def __getattr__(name: str) -> Any:
    """A Relay loads the engine and its compiler, which an analysis without one can do without."""
    if name != "Relay":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from ied.records.analysis.relay import Relay

    return Relay
