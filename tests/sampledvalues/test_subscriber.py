from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from processbus import Batch, Link
from sampledvalues import BRIDGED, MISSING, RECEIVED, Publisher, StreamConfig, Subscriber

RATE, SECOND = 4800, 1_800_000_000
CONFIG = StreamConfig("MU", RATE, 1, Link("01:0c:cd:04:00:01", 0x4000), conf_rev=1)
OTHER = "02:00:00:00:00:02"


def sent(first, end, sign=1, late=0.0, config=CONFIG, source="02:00:00:00:00:01", **options):
    """Frames with their arrival times. Sample n has the value `sign * n`."""
    frames = Publisher(config, source).frames(first, sign * np.arange(first, end)[:, None], **options)
    times = ((first + n * config.asdus) / config.rate + late for n in range(len(frames)))
    return [(frame, SECOND * 10**9 + round(time * 1e9)) for frame, time in zip(frames, times, strict=True)]


def merged(*senders):
    return sorted((item for sender in senders for item in sender), key=lambda item: item[1])


class Bench:
    def __init__(self, *items, config=CONFIG):
        self.subscriber = Subscriber()
        self.stream = self.subscriber.add(config)
        self.feed(*items)

    def feed(self, *lists):
        for items in lists:
            self.subscriber.feed(Batch.of([frame for frame, _ in items], [time for _, time in items]))
        return self.stream

    @property
    def span(self):
        return self.stream.start - SECOND * RATE, self.stream.head - SECOND * RATE

    def ring(self, name):
        return getattr(self.stream, name)[np.arange(self.stream.start, self.stream.head) % self.stream.size].ravel()

    def good(self):
        return self.ring("values")[self.ring("status") != MISSING]


@given(st.sets(st.integers(1, 99), max_size=25), st.sets(st.integers(1, 99)), st.randoms(), st.integers(0, 200))
def test_loss_repeats_and_reordering(lost, repeated, random, cut):
    items = sent(4750, 4880)
    order = [n for n in [*range(1, 110), *repeated] if n not in lost]
    order = [0, *sorted(order, key=lambda n: n + random.uniform(0, 4)), *range(110, 130)]
    items = [items[n] for n in order]
    bench = Bench(items[:cut], items[cut:])
    status = [RECEIVED if n not in lost else MISSING if {n - 1, n + 1} & lost else BRIDGED for n in range(130)]
    assert bench.ring("status").tolist() == status
    assert bench.good().tolist() == [4750 + n for n in range(130) if status[n] != MISSING]
    assert bench.ring("quality").tolist() == [2 * (state == MISSING) for state in status]
    stream = bench.stream
    assert (stream.epoch, stream.lost, stream.repeated, stream.problem) == (1, len(lost), len(repeated - lost), "")


def test_a_gap_waits_for_two_milliseconds_of_samples():
    bench = Bench(sent(0, 10), sent(11, 20))
    assert bench.span == (0, 10)
    stream = bench.feed(sent(20, 21), sent(10, 11))
    assert (bench.span, stream.bridged, stream.late) == ((0, 21), 1, 1)


def test_a_bridge_is_no_better_than_its_ends():
    bench = Bench(sent(0, 5, quality=1), sent(6, 20, quality=0x802, synch=1))
    assert (bench.ring("quality")[5], bench.ring("synch")[5]) == (0x802, 0)


@pytest.mark.parametrize("count", [0, 700, 970, 1040, 1400, 3000, 4799, 9000])
def test_a_stray_frame_changes_nothing(count):
    stray = sent(count, count + 1, -1, config=replace(CONFIG, rate=65536))[0][0]
    bench = Bench(sent(0, 1000), [(stray, sent(999, 1000)[0][1])], sent(1000, 5000))
    assert bench.good().tolist() == list(range(5000))
    assert (bench.stream.epoch, bench.stream.problem) == (1, "")


@pytest.mark.parametrize("silence", [600, 2399, 2401, 4700, 4799, 4800, 4801, 9590, 9600, 4800 * 86400])
def test_return_after_silence(silence):
    bench = Bench(sent(0, 6000), sent(6000 + silence, 6010 + silence))
    start, head = bench.span
    assert (bench.stream.epoch, head) == (2, 6010 + silence) and head - start >= 7
    assert bench.good().tolist() == list(range(start, head))


@pytest.mark.parametrize("step", [-2000, -300, -20, 600, 2000])
def test_the_publishers_clock_steps(step):
    bench = Bench(sent(0, 3000), sent(3000 + step, 3010 + step, -1, late=-step / RATE))
    assert (bench.stream.epoch, bench.span) == (2, (3003 + step, 3010 + step))
    assert (bench.good() < 0).sum() == 7


@pytest.mark.parametrize(("step", "epoch", "seconds"), [(0.2, 1, 0), (-0.2, 1, 0), (3600, 2, 3600), (-7, 2, -7)])
def test_our_clock_steps(step, epoch, seconds):
    bench = Bench(sent(0, 100), sent(100, 200, late=step))
    assert (bench.stream.epoch, bench.span[1], bench.stream.lost) == (epoch, 200 + seconds * RATE, 0)


@pytest.mark.parametrize("interval", [0, 1000, 10**7, 10**9])
def test_meaningless_capture_times(interval):
    bench = Bench([(frame, n * interval) for n, (frame, _) in enumerate(sent(0, 15000))])
    assert bench.good().tolist() == list(range(15000))


def test_a_stalled_publisher_ends_up_in_the_right_second():
    items = sent(0, 5 * RATE)
    resumes = items[4000][1]
    bench = Bench(items[:100], [(frame, max(time, resumes)) for frame, time in items[100:]])
    assert bench.span[1] == 5 * RATE


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ({"conf_rev": 2}, "confRev is 2, expected 1"),
        ({"layout": ("INT32",)}, "a sample has 4 bytes, expected 8 for 1 channels"),
        ({"link": Link("01:0c:cd:04:00:02", 0x4000)}, "sent to 01:0c:cd:04:00:02 with APPID 4000, expected 01:0c"),
        ({"link": Link("01:0c:cd:04:00:01", 0x4001)}, "APPID 4001"),
    ],
)
def test_mismatches_are_explained_and_recover(change, problem):
    bench = Bench(sent(0, 20, config=replace(CONFIG, **change)))
    assert problem in bench.stream.problem and (bench.stream.head, bench.stream.rejected) == (0, 20)
    assert bench.feed(sent(20, 30)).problem == "" and bench.span == (20, 30)


@pytest.mark.parametrize("rate", [4000, 12800])
def test_a_wrong_rate_stays_rejected(rate):
    wrong = sent(0, 3 * rate, config=replace(CONFIG, rate=rate))
    bench = Bench(wrong[: rate + 10])
    head = bench.stream.head
    assert bench.feed(wrong[rate + 10 :]).head == head
    assert bench.stream.problem.startswith(f"smpCnt shows a rate of {rate}")
    assert bench.feed(sent(3 * RATE, 4 * RATE + 10)).problem == "" and bench.span[1] == 4 * RATE + 10


def test_a_second_sender_is_ignored_until_the_first_is_silent():
    bench = Bench(merged(sent(0, 1000), sent(10, 1000, -1, late=-0.001, source=OTHER)))
    assert bench.good().tolist() == list(range(1000)) and OTHER in bench.stream.problem
    bench.feed(sent(1000, 1020, -1, late=60, source=OTHER))  # our clock stepped, and its burst came first
    assert (bench.stream.epoch, bench.span) == (1, (0, 1000))
    stream = bench.feed(sent(1020, 4000, -1, source=OTHER))
    assert (stream.epoch, stream.problem, bench.span[1]) == (2, "", 4000) and (bench.good() < 0).all()


@pytest.mark.parametrize("block", [1, 2, 5, 24])
@pytest.mark.parametrize("lead", [-700, -30, -3, 0, 3, 30, 700])
def test_two_senders_with_one_address_are_never_mixed(block, lead):
    bench = Bench(sent(1000, 1200))
    for turn, first in enumerate(range(1200, 2400, block)):
        ours, theirs = sent(first, first + block), sent(first + lead, first + lead + block, -1, late=-lead / RATE)
        for items in (ours, theirs):
            bench.feed(items)
            if turn >= 12:
                assert len(set(np.sign(bench.good()))) <= 1
    if lead == 0:
        assert "contradict" in bench.stream.problem
    assert bench.feed(sent(2400, 6000)).problem == ""
    assert bench.good()[-100:].tolist() == list(range(5900, 6000))


def test_simulation_latches():
    def both(first, end):
        return merged(sent(first, end), sent(first, end, -1, source=OTHER, simulated=True))

    bench = Bench(both(1, 10))
    stream = bench.stream
    assert (bench.good() > 0).all() and stream.problem == ""
    stream.accept_simulated = True
    bench.feed(sent(10, 20))
    assert (stream.simulated, bench.span) == (False, (1, 20))
    bench.feed(both(20, 30), sent(30, 5000))
    assert (stream.simulated, bench.span) == (True, (20, 30)) and (bench.good() < 0).all()
    stream.accept_simulated = False
    bench.feed(both(5000, 5010))
    assert (stream.simulated, bench.span) == (False, (5000, 5010)) and (bench.good() > 0).all()
    assert "only simulated" in Bench(sent(0, 5, simulated=True)).stream.problem


def test_frames_are_sorted_out():
    subscriber = Subscriber()
    first, second = subscriber.add(CONFIG), subscriber.add(CONFIG)
    ours, foreign = sent(0, 1)[0][0], sent(0, 1, config=replace(CONFIG, sv_id="L\x74"))[0][0]  # the same hash
    assert subscriber.feed(Batch.of([b"", ours, foreign, ours[:30], ours[:12] + b"\x88\xb8"])) == [0, 4]
    assert (first.frames, second.frames, subscriber.foreign, subscriber.malformed) == (1, 1, 1, 1)


def test_writing_blocks():
    bench = Bench()
    stream, first = bench.stream, bench.stream.size - 2
    stream.write(first, [[1], [2], [3]], 0x800)
    stream.write(first + 3, [[4]], synch=0)
    assert (bench.good().tolist(), stream.epoch) == ([1, 2, 3, 4], 1)
    assert bench.ring("quality").tolist() == [0x800] * 3 + [0] and bench.ring("synch").tolist() == [2, 2, 2, 0]
    stream.write(0, [[5]])
    assert (stream.epoch, stream.start, stream.head) == (2, 0, 1)
