"""Current and voltage transformers. They load nothing, and their outputs are scaled back to primary values."""

from collections.abc import Hashable
from math import sqrt

from ied.lab.network.circuit import EARTH, Circuit, Terms
from ied.lab.network.parts import Ct

# A CVT in per unit of its burden: our own values, for a unit of ordinary capacitance at rated burden.
_DIVIDER = 0.1  # reactance of the capacitor divider, and of the reactor that tunes it out
_LOSS = 0.005
_BURDEN = 0.8 + 0.6j
_DAMPER, _TANK = 0.5, 0.25  # the active ferroresonance filter: a resistor behind a tuned tank


def current_transformer(circuit: Circuit, key: Hashable, primary: int, ct: Ct | None, phase: int = 0) -> Terms:
    if ct is None:
        return [(primary, 1)]
    knee = sqrt(2) * ct.knee / circuit.omega
    curve = ct.curve or [(0.05, knee), (0.5, 1.1 * knee), (10, 1.2 * knee), (200, 1.3 * knee)]
    flux = circuit.core(key, curve, ct.remanence[phase] * (curve[0][1] if ct.curve else knee))
    secondary = circuit.branch(key, EARTH, EARTH, complex(ct.resistance + ct.burden, ct.burden_x))
    circuit.equation(secondary, [], [(flux, -1)])
    circuit.equation(flux, [(primary, -1 / ct.ratio), (secondary, 1)])
    return [(secondary, ct.ratio)]


def voltage_transformer(circuit: Circuit, key: Hashable, primary: int, cvt: str | None) -> Terms:
    if cvt is None:
        return [(primary, 1)]
    divider, output = circuit.node(key, "divider"), circuit.node(key, "output")
    farads = 1 / (circuit.omega * _DIVIDER)
    circuit.equation(divider, [], [(divider, farads), (primary, -farads)])
    circuit.branch((key, "reactor"), divider, output, complex(_LOSS, _DIVIDER))
    circuit.branch((key, "burden"), output, EARTH, _BURDEN)
    if cvt == "active":
        tank = circuit.node(key, "tank")
        circuit.branch((key, "damper"), output, tank, _DAMPER)
        circuit.branch((key, "tank"), tank, EARTH, _TANK * 1j)
        circuit.shunt([(tank, 1)], farads=1 / (circuit.omega * _TANK))
    return [(output, abs(1 + _LOSS / _BURDEN))]
