"""Against a fault worked out on sequence networks of a line without capacitance."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ied.measure.location import End, Line, before_capacitor, fault_type, single_ended, two_ended

LINE = Line(10.0, 0.5 + 4j, 2 + 12j, 0.01)  # the capacitance goes with the frequency
TURN = np.exp(2j * np.pi / 3)
PHASES = np.array([[1, 1, 1], [1, TURN**2, TURN], [1, TURN, TURN**2]])
TYPES = ["AG", "BG", "CG", "AB", "BC", "CA", "ABG", "BCG", "CAG", "ABC"]


def fault(kind, share, ohms, far_source):
    """Voltages and currents at both ends, and the change in the near currents."""
    line = np.array([LINE.z0, LINE.z1, LINE.z1])
    near, far = (2 + share) * line, (far_source + 1 - share) * line
    sources = np.array([[0, 64e3, 0], [0, 62e3 * np.exp(-0.1j), 0]])
    load = (sources[0] - sources[1]) / (near + far)
    thevenin = PHASES @ np.diag(near * far / (near + far)) @ np.linalg.inv(PHASES)
    joined = np.array([phase in kind for phase in "ABC"], float)
    admittance = (np.diag(joined) - ("G" not in kind) * np.outer(joined, joined) / joined.sum()) / ohms
    at_fault = np.linalg.solve(np.eye(3) + thevenin @ admittance, PHASES @ (sources[0] - load * near))
    total = np.linalg.solve(PHASES, admittance @ at_fault)
    change = total * far / (near + far)
    i, far_i = load + change, total - change - load
    v, far_v = sources[0] - 2 * line * i, sources[1] - far_source * line * far_i
    return [PHASES @ x for x in (v, i, far_v, far_i, change)]


@given(st.sampled_from(TYPES), st.floats(0.01, 0.99), st.floats(0.01, 10))
def test_type_and_distance_under_load(kind, share, ohms):
    v, i, far_v, far_i, change = fault(kind, share, ohms, 1.0)
    assert fault_type(change) == kind
    assert single_ended(LINE, kind, v, i, change) == pytest.approx(10 * share, abs=0.01)


@given(st.sampled_from(TYPES), st.floats(0.01, 0.99), st.floats(0.01, 30))
def test_two_ends_need_no_homogeneous_sources(kind, share, ohms):
    v, i, far_v, far_i, _ = fault(kind, share, ohms, np.exp(-0.5j))
    assert two_ended(LINE, kind, v, i, far_v, far_i) == pytest.approx(10 * share, abs=0.01)


@given(st.sampled_from(TYPES), st.floats(0.01, 0.99), st.floats(0.01, 30), st.sampled_from([0, 3.5]))
def test_the_voltages_that_a_varistor_spoils_are_not_used(kind, share, ohms, reactance):
    v, i, far_v, far_i, _ = fault(kind, share, ohms, np.exp(-0.5j))
    v0, i0, far_v0, far_i0, _ = fault(kind, share, 1e12, np.exp(-0.5j))
    bus = np.where([phase in kind for phase in "ABC"], 12345, far_v - 1j * reactance * far_i)
    far = End(bus, far_i, far_v0 - 1j * reactance * far_i0, far_i0)
    assert before_capacitor(LINE, kind, End(v, i, v0, i0), far) == pytest.approx(10 * share, abs=0.01)


def test_no_current_gives_no_distance():
    assert single_ended(LINE, "AG", *np.zeros((3, 3), complex)) is None
