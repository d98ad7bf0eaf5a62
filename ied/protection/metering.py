"""Measurements for the station."""

import cmath
import math

import numpy as np

from ied.measure.compiled import Record
from ied.measure.point import CURRENTS, HISTORY, VOLTAGES, N
from ied.measure.resample import gain
from ied.protection.element import Element
from ied.protection.setting import Output, integer
from ied.protection.signals import PHASES

INVALID = 2


class Meter(Element):
    """Reads its point at intervals. Currents and voltages are judged apart, so either may be absent."""

    settings = (integer("UpdTmms", "ms", 20, 60_000, "Time between readings", default=200),)
    points = (0,)

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        return p.valid

    def logic(self) -> None:
        changed = self.rose("currents", self.has(CURRENTS)) | self.rose("voltages", self.has(VOLTAGES))
        if self.every("reading", self.s.UpdTmms) or changed or not self.has(CURRENTS | VOLTAGES):
            p = self.p[0]
            # Angles count from phase A's voltage, or from its current where there is no voltage.
            self.reference = cmath.exp(-1j * cmath.phase(p.v[0] if self.has(VOLTAGES) else p.i[0]))
            self.read(p)

    def read(self, p: Record) -> None:
        raise NotImplementedError

    def has(self, channels: int) -> bool:
        return self.pickups & channels == channels

    def scalar(self, name: str, value: float, valid: bool) -> None:
        self.out[f"{name}.q"] = 0 if valid else INVALID
        if valid:
            self.out[f"{name}.mag.f"] = float(value)

    def vectors(self, name: str, parts: tuple[str, ...], values: list[complex], channels: int) -> None:
        valid = self.has(channels)
        for part, value in zip(parts, values, strict=True):
            self.out[f"{name}.{part}.q"] = 0 if valid else INVALID
            if valid:
                size, angle = cmath.polar(value * self.reference)
                self.out[f"{name}.{part}.cVal.mag.f"] = size
                self.out[f"{name}.{part}.cVal.ang.f"] = math.degrees(angle)


class Measurement(Meter):
    """Fundamental currents, voltages and power, and the frequency. Power is positive into the protected object."""

    function, ln_class = "measurement", "MMXU"
    outputs = (
        Output("TotW", "MV", "Active power, W", standard=True),
        Output("TotVAr", "MV", "Reactive power, var", standard=True),
        Output("TotVA", "MV", "Apparent power, VA", standard=True),
        Output("TotPF", "MV", "Power factor", standard=True),
        Output("Hz", "MV", "Frequency, Hz", standard=True),
        Output("PPV", "DEL", "Phase-to-phase voltages, V", standard=True),
        Output("PhV", "WYE", "Phase voltages, V", standard=True),
        Output("A", "WYE", "Currents, A", standard=True),
    )

    def read(self, p: Record) -> None:
        i, v = p.i.tolist(), p.v.tolist()
        self.vectors("A", PHASES, i[:3], CURRENTS)
        self.vectors("A", ("neut",), i[3:], 0x08)
        self.vectors("PhV", PHASES, v[:3], VOLTAGES)
        self.vectors("PhV", ("neut",), v[3:], 0x80)
        self.vectors("PPV", ("phsAB", "phsBC", "phsCA"), [v[k] - v[(k + 1) % 3] for k in range(3)], VOLTAGES)
        power, both = sum(v[k] * i[k].conjugate() for k in range(3)), self.has(CURRENTS | VOLTAGES)
        self.scalar("TotW", power.real, both)
        self.scalar("TotVAr", power.imag, both)
        self.scalar("TotVA", abs(power), both)
        self.scalar("TotPF", power.real / (abs(power) or 1), both)
        self.scalar("Hz", p.frequency, bool(self.pickups and p.frequency))


class Sequence(Meter):
    """Positive, negative and zero sequence, as `c1`, `c2` and `c3`."""

    function, ln_class = "sequence", "MSQI"
    outputs = (
        Output("SeqA", "SEQ", "Sequence currents, A", standard=True),
        Output("SeqV", "SEQ", "Sequence voltages, V", standard=True),
    )

    def read(self, p: Record) -> None:
        self.vectors("SeqA", ("c3", "c1", "c2"), p.i012.tolist(), CURRENTS)
        self.vectors("SeqV", ("c3", "c1", "c2"), p.v012.tolist(), VOLTAGES)


class Harmonics(Meter):
    """Total harmonic distortion, of orders 2 to 11."""

    function, ln_class = "harmonics", "MHAI"
    outputs = (
        Output("ThdA", "WYE", "Distortion of the currents, %", standard=True),
        Output("ThdPhV", "WYE", "Distortion of the voltages, %", standard=True),
    )

    def read(self, p: Record) -> None:
        cycle = p.samples[:, (p.step - np.arange(N)) % HISTORY]
        spectrum = np.abs(np.fft.rfft(cycle)[:, 1:12]) / gain(np.arange(1, 12) / (N * (p.dt or 1)))
        distortion = 100 * np.linalg.norm(spectrum[:, 1:], axis=1) / np.maximum(spectrum[:, 0], 1e-9)
        self.reference = 1
        self.vectors("ThdA", PHASES, distortion[:3].tolist(), CURRENTS)
        self.vectors("ThdPhV", PHASES, distortion[4:7].tolist(), VOLTAGES)
