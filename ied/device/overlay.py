"""Loads the configuration that the IEDs run from."""

from pathlib import Path

import scl


def load(path: str | Path) -> scl.Station:
    return scl.load(path)
