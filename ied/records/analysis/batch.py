"""Analysing a file or a folder, and the options that describe a line."""

import cmath
import math
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from ied.errors import InputError
from ied.measure.location import Line
from ied.records.analysis.result import Analysis
from ied.records.reader import read
from ied.records.record import Record


def each_record(path: Path, work: Callable[[Record, str], Analysis]) -> Iterator[Analysis | InputError]:
    """In a folder, one unusable record does not stop the rest: its error takes its place."""
    if not path.is_dir():
        yield work(read(path), str(path))
        return
    files = sorted(file for file in path.rglob("*") if file.suffix.lower() in (".cfg", ".cff"))
    if not files:
        raise InputError(f"{path}: the folder holds no .cfg or .cff file")
    for file in files:
        try:
            yield work(read(file), str(file))
        except (InputError, OSError) as error:
            yield InputError(str(error) if str(file) in str(error) else f"{file}: {error}")


def line_from(km: float | None, z1: str | None, z0: str | None) -> Line | None:
    """The line of `--km`, `--z1` and `--z0`. Its frequency is left to the record."""
    if km is None and z1 is None and z0 is None:
        return None
    if km is None or z1 is None or z0 is None:
        raise InputError("a distance needs all of --km, --z1 and --z0, such as --km 150 --z1 14+j101.7 --z0 203@79.5")
    if not 0 < km <= 2000:
        raise InputError(f"--km {km:g}: give the line's length, above 0 and at most 2000 km")
    line = Line(km, _ohms("--z1", z1), _ohms("--z0", z0), 0.0)
    if line.z1.imag / km < 0.02:
        raise InputError(f"--z1 {z1} is too small for {km:g} km; give the ohms of the whole line, not of one kilometre")
    return line


def _ohms(option: str, text: str) -> complex:
    size, at, angle = text.replace(" ", "").replace("∠", "@").rstrip("°").partition("@")
    try:
        polar = cmath.rect(float(size), math.radians(float(angle))) if at else None
        value = polar or complex(re.sub(r"[jJ]([\d.]+)$", r"\1j", size))
    except ValueError:
        value = 0j
    if not (0 <= value.real < 1e5 and 0 < value.imag < 1e5):
        raise InputError(f"{option} {text}: write the line's primary ohms as 14+j101.7, or as 102.6@82.1 in degrees")
    return value
