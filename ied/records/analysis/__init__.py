"""What happened in a record, and whether the relay did what its settings say."""

from ied.measure.location import Line
from ied.records.analysis.analyse import analyse
from ied.records.analysis.ends import join
from ied.records.analysis.page import html
from ied.records.analysis.result import Analysis, Fault, Verdict
from ied.records.analysis.summary import text

__all__ = ["Analysis", "Fault", "Line", "Verdict", "analyse", "html", "join", "text"]
