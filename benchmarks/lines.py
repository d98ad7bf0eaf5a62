"""A station of many lines, each a copy of the `line-230kv` example, and signals for it. Other benchmarks use it."""

import re
from pathlib import Path

import numpy as np
import yaml

from ied import bay, yamlfile
from ied.examples import FOLDER

RATE = 4800
VOLTS = 230e3 / 3**0.5
LINE = 150 * (0.0937011 + 0.677849j)
FAULT = 240  # samples


def station(folder: Path, relays: int) -> tuple[Path, list[str]]:
    """An SCD, and the names of its first `relays` line IEDs."""
    example = yamlfile.read(FOLDER / "bays/line-230kv.yaml").data
    whole: dict = {"frequency": 60, "units": {}, "ieds": {}}
    for line in range((relays + 1) // 2):
        for part in ("units", "ieds"):
            text = yaml.safe_dump(example[part], sort_keys=False)
            whole[part] |= yaml.safe_load(re.sub(r"\b((?:LINE|MU|CB)_[AB])\b", rf"\g<1>{line}", text))
    (folder / "lines.yaml").write_text(yaml.safe_dump(whole, sort_keys=False))
    bay.write(folder / "lines.yaml", folder / "lines.scd", True)
    return folder / "lines.scd", [name for name in whole["ieds"] if name.startswith("LINE")][:relays]


def second(faults: tuple[int, ...] = (), seed: int = 0) -> np.ndarray:
    """One second of load with 0.2 % noise, and a three-phase fault at mid-line from each of these samples."""
    current, voltage = np.full(RATE, 400 * np.exp(-0.3j)), np.full(RATE, VOLTS, complex)
    for first in faults:
        current[first : first + FAULT] = VOLTS / (60j + LINE / 2)
        voltage[first : first + FAULT] = current[first] * LINE / 2
    turning = 2**0.5 * np.exp(2j * np.pi * (60 * np.arange(RATE)[:, None] / RATE - np.arange(3) / 3))
    noise = 0.002 * np.random.default_rng(seed).standard_normal((2, RATE, 3))
    i, v = (current[:, None] * turning).real + 400 * noise[0], (voltage[:, None] * turning).real + VOLTS * noise[1]
    return np.column_stack([i, i.sum(1), v, v.sum(1)])
