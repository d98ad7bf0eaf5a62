import pickle
import re
from importlib.resources import files

import pytest
from pydantic import TypeAdapter

from ied.errors import InputError
from ied.lab.network import Event, Fault, Mistake, load


@pytest.mark.parametrize(
    ("example", "right", "wrong", "message"),
    [
        ("line-230kv", "pu: 0.95", "puu: 0.95", "sources.S2.puu: unknown key; did you mean pu?"),
        ("line-230kv", "S2: {bus: bus3", "S2: {bus: Bus3", "sources.S2.bus: 'Bus3' is not a bus; did you mean bus3?"),
        ("line-230kv", "1.7 + j6.4", "6.4", "sources.S2.z1: write an impedance as 2.7 + j8.4"),
        ("line-230kv", "km: 150", "km: -150", ".km: input should be greater than"),
        ("line-230kv", "from: bus2", "from: bus3", "lines.LT3.to: 'bus3' is not another bus"),
        (
            "line-230kv",
            "MU_B: {bus: bus3, to: LT3",
            "MU_B: {bus: bus3, to: LT1",
            "units.MU_B.to: 'LT1' is not a part on",
        ),
        ("line-230kv", "CB_B:", "LT1:", "breakers.LT1: the name LT1 is already used in lines"),
        ("line-230kv", "MU_B:", "MU B:", "units.MU B: a name has"),
        ("transformer", "group: YNd1", "group: YNd2", "transformers.T1.group: d2 cannot be wound; use an odd clock"),
        ("transformer", "group: YNd1", "group: YNd1d1", "transformers.T1.group: write one connection for each"),
        ("transformer", "MU_X: {", "MU_X: {neutral: true, ", "units.MU_X.neutral: T1 has no earthed star point on LV"),
    ],
)
def test_mistakes_are_named_by_file_line_and_key(tmp_path, example, right, wrong, message):
    text = (files("ied.examples") / f"{example}.yaml").read_text()
    path = tmp_path / "mine.yaml"
    path.write_text(text.replace(right, wrong))
    line = text[: text.index(right)].count("\n") + 1
    with pytest.raises(InputError, match=f"^{re.escape(str(path))}:{line}: .*{re.escape(message)}"):
        load(path)


def test_unknown_example():
    with pytest.raises(InputError, match="did you mean line-230kv"):
        load("line-230")


def test_changed_copies_and_checks():
    network = load("line-230kv")
    other = network.changed({"sources.S2.z1": 1 + 5j, "units.MU_A.ct.burden": 8, "lines.LT2": None})
    assert (other.sources["S2"].z1, other.units["MU_A"].ct.burden, list(other.lines)) == ((1, 5), 8, ["LT1", "LT3"])
    assert network == load("line-230kv")
    for key, value, message in [
        ("sources.S2.angel", 1, "did you mean angle"),
        ("source.S2.angle", 1, "did you mean sources"),
        ("sources.S2.z1.x", 1, "give its whole value"),
        ("lines.LT3.km", 0, "lines.LT3.km: input should be greater"),
        ("lines.LT3", None, "breakers.CB_A.to"),
        ("lines.LT2.coupling", {"line": "LT1", "z0m": [0.1, 2]}, "must be less than z0"),
    ]:
        with pytest.raises(Mistake, match=message) as raised:
            network.changed({key: value})
        assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)


@pytest.mark.parametrize(
    ("fields", "key"),
    [
        ({"type": "AG", "on": "LT3"}, "km"),
        ({"type": "AG", "on": "LT3", "km": 151}, "km"),
        ({"type": "AG", "on": "bus2", "km": 5}, "km"),
        ({"type": "AG", "on": "LT4", "km": 5}, "on"),
        ({"type": "turn-turn", "on": "LT3", "percent": 5}, "on"),
    ],
)
def test_a_fault_must_fit_its_network(fields, key):
    event = TypeAdapter(Event).validate_python({"kind": "fault", **fields})
    assert isinstance(event, Fault)
    with pytest.raises(Mistake) as raised:
        event.check(load("line-230kv"))
    assert raised.value.keys == (key,)
