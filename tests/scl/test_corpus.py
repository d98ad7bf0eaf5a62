"""Files from other tools, against facts that were counted without this package."""

import csv

import pytest

import scl


@pytest.fixture(scope="module")
def corpus(shared):
    with open(shared / "corpus/scl.tsv", encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    return {row["file"][4:]: (row, scl.load(shared / "corpus" / row["file"])) for row in rows}


def test_facts(corpus):
    for name, (row, station) in corpus.items():
        ieds = station.ieds.values()
        nodes = [node for ied in ieds for node in (*dict(ied.nodes()).values(), *ied.client_nodes)]
        counted = {
            "ied_names": ",".join(station.ieds),
            "LDevice": sum(len(ied.devices) for ied in ieds),
            "LN+LN0": len(nodes),
            "DataSet": sum(len(node.data_sets) for node in nodes),
            "ReportControl": sum(len(node.reports) for node in nodes),
            "GSEControl": sum(len(node.goose) for node in nodes),
            "SampledValueControl": sum(len(node.streams) for node in nodes),
            "ExtRef": sum(len(node.inputs) for node in nodes),
            "SettingControl": sum(node.setting_control is not None for node in nodes),
            "duplicate_type_ids": sum("is defined again" in problem.message for problem in station.problems),
        }
        assert {key: str(value) for key, value in counted.items()} == {key: row[key] for key in counted}, name
        missing = sum("missing from the file" in problem.message for problem in station.problems)
        assert row["dangling_type_refs"].startswith(f"yes ({missing})" if missing else "no"), name


def test_schema_verdicts(corpus, shared):
    for name, (row, station) in corpus.items():
        if row["xsd"] != "not checked":
            verdict, schema = row["xsd"].split()[:2]
            assert bool(scl.validate(station.path, shared / f"corpus/schema/SCL{schema}")) == (verdict != "valid"), name


@pytest.mark.parametrize(
    ("name", "sv_id", "currents", "voltages"),
    [
        ("libiec_92le.icd", "xxxxMUnn01", "ABCN", "ABCN"),
        ("sel_487e_nr_pcs221s_sv.scd", "XAT_242_M1_PhsMeas2", "ABCN", "ABCN"),
        ("siemens_7ut85_6mu85_sv.scd", "24576", "ABCNAAAA", "ABCA"),
        ("siemens_7ut86_abb_omicron_station.scd", "MU_FieldA", "ACBN", "ABCN"),
    ],
)
def test_streams(corpus, name, sv_id, currents, voltages):
    nodes = ((ied, node) for ied in corpus[name][1].ieds.values() for _, node in ied.nodes())
    ((ied, node, control),) = ((ied, node, c) for ied, node in nodes for c in node.streams if c.sv_id == sv_id)
    expected = [("current", phase, 0.001) for phase in currents] + [("voltage", phase, 0.01) for phase in voltages]
    assert [(c.quantity, c.phase, c.scale) for c in scl.stream_channels(ied, node, control).channels] == expected
    assert scl.sample_rate(control, 50) == 4000


def test_vendors_bound_inputs_resolve(corpus):
    station = corpus["siemens_7ut86_abb_omicron_station.scd"][1]
    nodes = (node for ied in station.ieds.values() for node in (*dict(ied.nodes()).values(), *ied.client_nodes))
    inputs = [x for node in nodes for x in node.inputs if x.ied]
    assert len(inputs) == 64
    assert all(scl.resolve(station, x).positions for x in inputs)


def test_array_members(corpus):
    ied = corpus["libiec_arrays.cid"][1].ieds["test"]
    (node,) = (node for _, node in ied.nodes() if node.data_sets)
    shapes = [entry.shape for entry in scl.members(ied, node, "TestMHAI")]
    assert shapes[-2:] == [("FLOAT32",), "FLOAT32"]
    assert shapes[0][0] == shapes[2]
