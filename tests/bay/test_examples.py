from pathlib import Path

import pytest

import ied.examples
import scl
from ied import bay

EXAMPLES = Path(ied.examples.__file__).parent
NAMES = sorted({path.stem for path in (*EXAMPLES.glob("*.scd"), *EXAMPLES.glob("bays/*.yaml"))})


@pytest.mark.parametrize("name", NAMES)
def test_the_shipped_file_is_what_its_bay_file_builds(name, tmp_path):
    bay.write(EXAMPLES / f"bays/{name}.yaml", tmp_path / "built.scd")
    same = (tmp_path / "built.scd").read_text("utf-8") == (EXAMPLES / f"{name}.scd").read_text("utf-8")
    assert same, f"run: ied new ied/examples/bays/{name}.yaml --out ied/examples/{name}.scd --force"


@pytest.mark.parametrize("name", NAMES)
def test_it_has_no_problems(name):
    assert scl.check(scl.load(EXAMPLES / f"{name}.scd")) == []


@pytest.mark.parametrize("name", NAMES)
def test_it_is_schema_valid(name, shared):
    assert scl.validate(EXAMPLES / f"{name}.scd", shared / "corpus/schema/SCL2007B4") == []
