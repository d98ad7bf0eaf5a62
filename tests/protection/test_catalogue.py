import re
from collections import Counter
from xml.etree import ElementTree

import pytest

from ied.protection import manual
from ied.protection.catalogue import elements


def test_the_reference_page_is_current(pytestconfig):
    assert (pytestconfig.rootpath / "docs/elements.md").read_text() == manual.page(), "run `make generate`"


def test_a_class_has_at_most_one_usual_element():
    assert max(Counter(kind.ln_class for kind in elements().values() if kind.usual).values()) == 1


@pytest.fixture(scope="module")
def standard(shared):
    """The objects of each logical node class, with their common data classes."""
    root = ElementTree.parse(shared / "corpus/schema/nsd/IEC_61850-7-4_2007B5.nsd").getroot()
    classes = {item.get("name"): item for item in root.iter() if item.tag.endswith("LNClass")}

    def objects(name):
        own = {item.get("name"): item.get("type") for item in classes[name] if item.tag.endswith("DataObject")}
        return own | (objects(base) if (base := classes[name].get("base")) else {})

    return objects


@pytest.mark.parametrize("kind", elements().values(), ids=elements())
def test_objects_called_standard_are_so(standard, kind):
    known = standard(kind.ln_class)
    for item in (*kind.settings, *kind.outputs):
        assert re.fullmatch("[A-Z][A-Za-z0-9]{0,11}", item.name)
        listed = known.get(item.name) or known.get(item.name.rstrip("0123456789"))
        assert listed == item.cdc if item.standard else item.name not in known, item.name
