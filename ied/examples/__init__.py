"""The shipped SCD files, networks and plans."""

from pathlib import Path

FOLDER = Path(__file__).parent
