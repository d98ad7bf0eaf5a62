"""A settings file, laid over a small station that is then checked and started."""

import pickle
from collections.abc import Iterator
from contextlib import suppress

from fuzz.targets import saved
from fuzz.targets.scl import BAY, check_and_start
from ied import bay, yamlfile
from ied.device import overlay
from ied.errors import InputError

TRACED, TEXT = (
    ("ied.yamlfile", "ied.device.", "ied.bay.", "ied.protection.setting", "ied.protection.logic_parser"),
    True,
)
_STATION = pickle.dumps(bay.build(BAY))
_NODES = (
    "PTOC1: {StrVal: [900, 700.5], TmACrv: iec-normal, Mod: test, inputs: {Blk: not PTRC1.Tr}}",
    "PROT/PDIS1: {function: distance, PoRch: 80, LinAng: 82, K0Fact: 0.3, points: [{I: -MU, V: MU#1, IN: MU 4}]}",
    'GAPC1: {Ind1Expr: "PTOC1.Str and CB/CTRL/XCBR1.Pos == closed", OpExpr: "hold(delay(not Ind1, 100), 5) or 1 > 2"}',
    "LLN0: {PhsrMth: cosine, points: [MU]}\n      PTOC1: &a {function: none, ignore: [StrVal]}\n      PTRC1: {<<: *a}",
    "PTOC1: {function: none}\n    drive: {PROT/PTOC1.Op: [PROT/PTRC1.Tr]}",
)


def seeds() -> Iterator[bytes]:
    for nodes in _NODES:
        yield f"version: 1\nfrequency: 60\nieds:\n  R:\n    points: [MU]\n    nodes:\n      {nodes}\n".encode()


def run(data: bytes) -> None:
    if b".py" in data:  # a settings file may name code to run
        return
    with suppress(InputError):
        file = yamlfile.read(saved("settings.yaml", data))
        overlay.apply(station := pickle.loads(_STATION), file)
        check_and_start(station)
