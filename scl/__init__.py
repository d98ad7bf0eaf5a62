"""IEC 61850 configuration files (SCL): read them into a typed model, check them, and write them."""

from scl.checks import check, validate
from scl.datasets import Entry, Resolver, Shape, Source, Unresolved, members, resolve
from scl.model import Problem, SclError, Station
from scl.reader import load
from scl.streams import Channel, Stream, sample_rate, sensor_phase, stream_channels
from scl.writer import dumps

__all__ = [
    "Channel",
    "Entry",
    "Problem",
    "Resolver",
    "SclError",
    "Shape",
    "Source",
    "Station",
    "Stream",
    "Unresolved",
    "check",
    "dumps",
    "load",
    "members",
    "resolve",
    "sample_rate",
    "sensor_phase",
    "stream_channels",
    "validate",
]
