import pytest
from open61850.ber import encode_tlv
from open61850.mms import MmsError

from tests.mms.files import DELETE, OBTAIN, OPEN, RENAME, call, fetch, listing, name

RECORD = bytes(range(256)) * 400


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "records/COMTRADE").mkdir(parents=True)
    (tmp_path / "records/COMTRADE/1.dat").write_bytes(RECORD)
    (tmp_path / "records-private").mkdir()
    (tmp_path / "records-private/note").write_text("not for clients")
    return tmp_path / "records"


@pytest.fixture
def reader(serve, connect, folder):
    return connect(serve(files=folder))


def test_list_and_read(reader, folder):
    (folder / "later.cfg").write_text("new")
    assert listing(reader) == listing(reader, "/") == {"COMTRADE/1.dat", "later.cfg"}
    assert listing(reader, "COMTRADE") == {"COMTRADE/1.dat"}
    assert fetch(reader, "COMTRADE/1.dat") == fetch(reader, "/COMTRADE/1.dat") == RECORD


def test_no_name_leaves_the_folder(reader, folder):
    private = folder.with_name("records-private")
    (folder / "link").symlink_to(private / "note")
    (folder / "door").symlink_to(private)
    (folder / "loop").symlink_to("loop")
    for path in (
        "../records-private/note",
        "COMTRADE/../../records-private/note",
        private / "note",
        "link",
        "door/note",
    ):
        with pytest.raises(MmsError):
            fetch(reader, path)
    for path in ("..", "../records-private", private, "door", "loop", "link", None):
        with pytest.raises(MmsError):
            listing(reader, path)
    assert listing(reader, "COMTRADE") == {"COMTRADE/1.dat"}


def test_nothing_is_written(reader, folder):
    for service, content in [
        (DELETE, encode_tlv(0x19, b"COMTRADE/1.dat")),
        (RENAME, name("COMTRADE/1.dat") + name("2.dat", 0xA1)),
        (OBTAIN, name("mine", 0xA1) + name("3.dat", 0xA2)),
    ]:
        with pytest.raises(MmsError):
            call(reader, service, content)
    assert sorted(path.name for path in folder.rglob("*")) == ["1.dat", "COMTRADE"]


def test_without_a_folder_there_are_no_files(client):
    with pytest.raises(MmsError):
        listing(client)
    assert not client.association.supports(OPEN)
