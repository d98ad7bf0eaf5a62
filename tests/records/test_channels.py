import pytest

from ied.errors import InputError
from ied.records import match, parse_map
from ied.records.circuits import circuits
from tests.records.samples import named

A = [f"MU_A I{phase}" for phase in "ABC"]
B = [f"MU_B I{phase}" for phase in "ABC"]
TWO = named(*(f"{line} I{phase},{phase},,A" for line in ("North", "South") for phase in "abc"), "Ua,,,V", "Ub,,,V")


def numbers(record, wanted, *maps):
    return {name: channel.values[0] for name, channel in match(record, wanted, parse_map(maps)).items()}


@pytest.mark.parametrize(
    "names",
    [
        "Ia Ib Ic 3I0",
        "IL1 IL2 IL3 IE",
        "I1 I2 I3 Io",
        "IR IS IT IN",
        "Iа Iв Iс 3Iо",
        "F1-IA F2-IB F3-IC F4-IG",
        "IAW IBW ICW IN",
        "Ia1 Ib1 Ic1 3I0",
        "东线A相电流 东线B相电流 东线C相电流 东线零序电流",
        "Ia_ВЛ-7 Ib_ВЛ-7 Ic_ВЛ-7 3Io_ВЛ-7",
    ],
)
def test_naming_habits(names):
    record = named(*(f"{name},,,A" for name in names.split()))
    assert list(numbers(record, [*A, "MU_A IN", "MU_A VA"]).values()) == [1, 2, 3, 4]


def test_phase_and_unit_alone():
    record = named("one,C,,A", "two,B,,A", "three,A,,A", "four,A,,V", "five,B,,V", "Va Mag,A,,V")
    assert numbers(record, [*A, "MU_A VA"]) == {"MU_A IA": 3, "MU_A IB": 2, "MU_A IC": 1, "MU_A VA": 4}


def test_exact_names_ignore_case_and_spaces():
    assert numbers(named("mu_b  ia,,,A", "MU_AIA,,,A"), A + B) == {"MU_A IA": 2, "MU_B IA": 1}


def test_one_unit_never_takes_the_channels_of_another():
    assert numbers(named(*(f"{name},{name[-1]},MU_B,A" for name in B)), A) == {}


def test_ambiguity_lists_the_candidates():
    for wanted in (A, A + B):
        with pytest.raises(InputError, match='North, South.*--map "MU_A IA=name or number"'):
            numbers(TWO, wanted)


def test_maps():
    assert numbers(TWO, [A[0], "MU_A VA"], "MU_A=-south,main") == {"MU_A IA": -4, "MU_A VA": 7}
    assert numbers(TWO, A + B, "mu_a ia=-2", "MU_B=North", "MU_B IC=south ic") == dict(
        zip([A[0], *B], [-2, 1, 2, 6], strict=True)
    )


@pytest.mark.parametrize(
    "maps, message",
    [
        (["MU_A"], "write it as"),
        (["MU_A=North", "mu_a=South"], "twice"),
        (["MU_C=North"], "did you mean MU_A"),
        (["MU_A=Nort"], "did you mean North"),
        (["MU_A IA=99"], "no channel 99"),
        (["MU_A IA=Ua"], "which is in V"),
    ],
)
def test_bad_maps(maps, message):
    with pytest.raises(InputError, match=message):
        numbers(TWO, A, *maps)


def test_phase_voltages_from_line_voltages():
    [circuit] = circuits(named("U21,,,V", "U32,,,V", "Vo,,,V"))
    a, b, c = (circuit.channels[role].values[0] for role in ("VA", "VB", "VC"))
    assert (a - b, b - c, a + b + c) == pytest.approx((1, 2, 3))
