import pytest

from processbus import Link


def test_addresses_as_people_write_them():
    assert Link("01-0C-CD-04-00-01", 1) == Link("01:0c:cd:04:00:01", 1) == Link(b"\x01\x0c\xcd\x04\x00\x01", 1)


@pytest.mark.parametrize("change", [{"mac": "01-0C"}, {"appid": 0x10000}, {"vlan": 4096}, {"priority": 8}])
def test_impossible_links(change):
    with pytest.raises(ValueError, match="MAC address|outside"):
        Link(**{"mac": "01:0c:cd:04:00:01", "appid": 1} | change)
