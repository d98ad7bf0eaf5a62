"""A .cff file, or a .cfg and a .dat with a mark between them: read, resampled and matched as a replay does."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from fuzz.targets import saved, scratch
from ied import records
from ied.errors import InputError

TRACED, TEXT = ("ied.records.",), True
MARK = b"\n=====\n"
_CHANNELS = "3,2A,1D\n1,IA,A,MU,A,0.5,0,0,-999,999{0}\n2,VA,A,MU,kV,0.1,1,12,-999,999{0}\n1,Trip,{1}0\n60\n"
_DATES = "01/02/2020,10:00:00.000000\n01/02/2020,10:00:00.001000\n"


def seeds() -> Iterator[bytes]:
    wave = np.sin(np.arange(12.0))
    analog, digital = [records.Analog("MU IA", "A", "MU", "A", wave)], [records.Digital("Trip", wave > 0)]
    record = records.Record("S", "D", 60, 10**18, 10**18, np.arange(12) / 4800, analog, digital)
    records.write(record, path := scratch() / "seed.cff")
    yield path.read_bytes()
    rows = np.array([(k + 1, 250 * k, 90 * k, -k, k % 2) for k in range(12)])
    text = "".join(",".join(map(str, row)) + "\n" for row in rows).encode()
    yield f"S,D\n{_CHANNELS.format('', '')}1\n4000,12\n{_DATES}ASCII".encode() + MARK + text
    later = f"S,D,2013\n{_CHANNELS.format(',800,5,S', ',,')}"
    for rates in ("0\n0,12", "2\n4000,6\n2000,12"):
        config = f"{later}{rates}\n{_DATES}{{}}\n1\n-3h30,0\n0,0\n"
        yield f"--- file type: CFG ---\n{config.format('ASCII')}--- file type: DAT ASCII ---\n".encode() + text
        for name, kind in (("BINARY", "<i2"), ("FLOAT32", "<f4")):
            data = np.array(list(map(tuple, rows)), f"<u4,<u4,{kind},{kind},<u2").tobytes()
            yield config.format(name).encode() + MARK + data


def run(data: bytes) -> None:
    config, pair, samples = data.partition(MARK)
    saved("record.dat", samples)
    with suppress(InputError):
        record = records.read(saved("record.cfg" if pair else "record.cff", config))
        assert np.isfinite(record.times).all() and (np.diff(record.times) >= 0).all()
        if not 1 < record.times[-1] < 1e6:  # those are within the limits, but slow
            records.match(record.resampled(4800), ["MU IA", "MU VA"], {})
