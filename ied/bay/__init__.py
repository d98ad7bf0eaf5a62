"""A station's SCL model from a short description of its bays."""

from ied.bay.station import build, write

__all__ = ["build", "write"]
