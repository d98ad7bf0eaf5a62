import gzip
import struct

import pytest

from processbus import CaptureReader, CaptureWriter, PortError
from tests.processbus.tools import CAPTURES, facts, numbered, read_frames, write_frames
from tests.programs import tshark

FRAMES = [numbered(n, vlan=n % 3 or None, size=60 + n % 7) for n in range(600)]
START = 1_800_000_000_123_456_789
formats = pytest.mark.parametrize("name", ["a.pcap", "a.PCAPNG"])


@formats
def test_frames_and_times_survive(tmp_path, name):
    with CaptureWriter(tmp_path / name) as writer:
        for n, frame in enumerate(FRAMES):
            writer.write(frame, START + n)
    (tmp_path / "zipped").write_bytes(gzip.compress((tmp_path / name).read_bytes()))
    for path in (name, "zipped"):
        with CaptureReader(tmp_path / path) as reader:
            found = [(batch.frame(i), batch.time(i)) for batch in reader for i in range(len(batch))]
        assert found == [(frame, START + n) for n, frame in enumerate(FRAMES)]
        assert reader.problem == ""
    assert tshark(tmp_path / name, "frame.time_epoch", "vlan.id", "vlan.priority")[2] == [
        "1800000000.123456791",
        "2",
        "6",
    ]


@formats
def test_a_file_cut_anywhere_gives_its_whole_frames_or_a_clear_error(tmp_path, name, capfd):
    path = tmp_path / name
    ends = [write_frames(path, FRAMES[:count]).stat().st_size for count in range(3)]
    whole = path.read_bytes()
    for size in range(len(whole)):
        path.write_bytes(whole[:size])
        try:
            with CaptureReader(path) as reader:
                assert list(reader.receive()) == FRAMES[: int(size >= ends[1])]
            assert size < ends[0] or bool(reader.problem) == (size not in ends)
        except PortError:
            assert size < ends[0]
    assert capfd.readouterr().err == ""


def pcap(link, frame):
    return struct.pack(">IHH8xII4I", 0xA1B2C3D4, 2, 4, 65535, link, 1, 2, len(frame), len(frame)) + frame


def test_a_capture_on_any_interface(tmp_path):
    frame = numbered(1)
    (tmp_path / "v1").write_bytes(pcap(113, b"\0\2\0\1\0\6" + frame[6:12] + bytes(2) + frame[12:]))
    (tmp_path / "v2").write_bytes(pcap(276, frame[12:14] + bytes(10) + frame[6:12] + bytes(2) + frame[14:]))
    assert read_frames(tmp_path / "v1") == read_frames(tmp_path / "v2") == [bytes(6) + frame[6:]]


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"", "not a capture"), (b"<SCL/>" * 9, "not a capture"), (pcap(105, bytes(40)), "link type 105")],
)
def test_foreign_files(tmp_path, content, words):
    (tmp_path / "x").write_bytes(content)
    with pytest.raises(PortError, match=words):
        read_frames(tmp_path / "x")


@pytest.mark.parametrize("port", [CaptureReader, CaptureWriter])
def test_a_path_that_cannot_be_used(tmp_path, port):
    with pytest.raises(PortError, match="No such file"):
        port(tmp_path / "no" / "a.pcap")


@pytest.mark.parametrize("name", CAPTURES)
def test_real_captures(shared, name):
    with CaptureReader(shared / "corpus/pcap" / name) as reader:
        times = [batch.time(i) for batch in reader for i in range(len(batch))]
    expected = facts(shared, name)
    assert (len(times), reader.problem) == (int(expected["frames"]), "")
    assert (times[-1] - times[0]) / 1e9 == pytest.approx(float(expected["duration_s"]), abs=0.001)
