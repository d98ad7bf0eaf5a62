"""Disturbance records: COMTRADE files, their channels and their analysis."""

from ied.records.channels import match, parse_map
from ied.records.reader import read
from ied.records.record import Analog, Digital, Record
from ied.records.writer import write

__all__ = ["Analog", "Digital", "Record", "match", "parse_map", "read", "write"]
