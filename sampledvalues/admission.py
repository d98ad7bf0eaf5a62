"""Compiled: decides whether a sample belongs to a stream, and where.

A run has one sender and one unbroken count. By how far a sample lies from `head`:

    at head                 settles at once
    up to 100 ms ahead      waits; when 2 ms of samples wait, the gap before them is given up
    up to 100 ms behind     is a repeat, a straggler or a contradiction, and is dropped
    further                 is dropped, unless four frames in a row count on from it: then a new run starts

Counts cannot show a silence of whole seconds, so half a second without a frame also ends a run.
"""

from typing import Any

from sampledvalues import ring, state
from sampledvalues.ring import compiled, report

_SECOND = 1_000_000_000
_QUIET = _SECOND // 10
_CONFIRM = 4  # frames
_USUAL_RATES = (4000, 4800, 5760, 12800, 14400, 15360)


@compiled
def is_quiet(stream: Any, time: int) -> bool:
    return not stream.running or abs(time - stream.arrival) > _QUIET


@compiled
def _reject(stream: Any, problem: int, detail: int, linger: int) -> bool:
    stream.rejected += 1
    report(stream, problem, detail, linger)
    return False


@compiled
def offer(stream: Any, asdu: Any, data: Any, opens_frame: bool) -> bool:
    """Whether the sample was taken."""
    quiet = is_quiet(stream, asdu.time)
    # A capture on Linux's `any` interface has no destination.
    if stream.appid >= 0 and (asdu.appid != stream.appid or asdu.destination not in (stream.destination, 0)):
        return quiet and _reject(stream, state.OTHER_ADDRESS, asdu.destination << 16 | asdu.appid, 1)
    if asdu.simulated != stream.simulated:
        if not asdu.simulated:
            return False
        if not stream.accept_simulated:
            return quiet and _reject(stream, state.ONLY_SIMULATED, 0, 1)
        stream.simulated, stream.running, stream.wrong_rate = 1, 0, 0
    other = stream.running and asdu.sender != stream.sender
    if other:
        # One that was heard beside ours must outlast it by count too, which no step of the clock can fake.
        stream.rival_run += 1
        if not quiet or stream.rival_run <= (stream.rate // 2 if stream.contested else _CONFIRM):
            return _reject(stream, state.SECOND_SENDER, asdu.sender, stream.rate // 2)
    if stream.conf_rev >= 0 and asdu.conf_rev != stream.conf_rev:
        return _reject(stream, state.OTHER_REVISION, asdu.conf_rev, 1)
    if len(data) != stream.data_size:
        return _reject(stream, state.OTHER_SIZE, len(data), 1)
    if other:
        stream.running = stream.wrong_rate = stream.linger = 0
    stream.contested, stream.rival_run = stream.running and stream.problem == state.SECOND_SENDER, 0

    # Two silences in a row say that the times are meaningless, not that the stream has stopped twice.
    silence = abs(asdu.time - stream.heard) > _SECOND // 2
    if opens_frame:
        if silence and not (stream.paused and asdu.count == (stream.previous + 1) % stream.rate):
            stream.running = stream.wrong_rate = stream.wary = stream.doubt = stream.linger = 0
        stream.paused = silence or not stream.epoch
    previous, stream.previous, stream.heard = stream.previous, asdu.count, asdu.time
    if not _rate_fits(stream, asdu.count, previous):
        return False
    if not stream.running:
        return _begin(stream, asdu, data)
    return _place(stream, asdu, data, previous, opens_frame)


@compiled
def _rate_fits(stream: Any, count: int, previous: int) -> bool:
    """Once the count has shown another rate, everything is rejected until it shows ours."""
    stream.over_run = stream.over_run + 1 if count >= stream.rate else 0
    if stream.over_run >= _CONFIRM and not stream.wrong_rate:
        stream.wrong_rate, stream.running = -1, 0
    if stream.wrong_rate:
        if count == 0 and (previous + 1 >= stream.rate or previous + 1 in _USUAL_RATES):
            stream.wrong_rate = 0 if previous + 1 == stream.rate else previous + 1
        elif 0 < stream.wrong_rate <= count < stream.rate and count == previous + 1:
            stream.wrong_rate = 0
    if stream.wrong_rate > 0:
        return _reject(stream, state.OTHER_RATE, stream.wrong_rate, 1)
    if count >= stream.rate:
        return _reject(stream, state.COUNT_TOO_HIGH, count, 1)
    if stream.wrong_rate:
        stream.rejected += 1
    return not stream.wrong_rate


@compiled
def _nearest(stream: Any, asdu: Any) -> int:
    """The index with this count that lies nearest to the arrival."""
    second = (asdu.time - asdu.count * _SECOND // stream.rate + _SECOND // 2) // _SECOND
    return max(second, 0) * stream.rate + asdu.count


@compiled
def _begin(stream: Any, asdu: Any, data: Any) -> bool:
    stream.epoch += 1
    stream.running, stream.sender, stream.second_began = 1, asdu.sender, asdu.time
    stream.start = stream.head = _nearest(stream, asdu)
    stream.held = stream.jump_run = 0
    if not stream.doubt:
        report(stream, state.FINE, 0, 0)
    ring.store(stream, stream.head, data, asdu.synch)
    ring.settle(stream, False)
    return True


@compiled
def _began_in_wrong_second(stream: Any, asdu: Any) -> bool:
    """A run that began with a stalled sender's backlog shows it once the sender keeps real time again."""
    age = stream.head - stream.start
    if age > 3 * stream.rate or age % stream.rate:
        return False
    elapsed, stream.second_began = asdu.time - stream.second_began, asdu.time
    lead = stream.head // stream.rate * _SECOND + asdu.count * _SECOND // stream.rate - asdu.time
    return abs(elapsed - _SECOND) < _QUIET and abs(lead) > _SECOND * 3 // 4


@compiled
def _place(stream: Any, asdu: Any, data: Any, previous: int, opens_frame: bool) -> bool:
    half = stream.rate // 2
    ahead = (asdu.count - stream.head + half) % stream.rate - half
    index = stream.head + ahead
    if asdu.count != previous + 1:
        _note_break(stream, asdu.count, previous, ring.has(stream, index) and ring.agrees(stream, index, data))
    # What waits may be a twin's. Then the count that closes the gap runs on into it, so allow time to see that.
    suspect = stream.turns >= _CONFIRM - 1
    if ahead == 0 and stream.held and ring.has(stream, index):
        if not ring.agrees(stream, index, data):
            _doubt(stream)
        stream.repeated += 1
        ring.give_up(stream)
        return False
    if ahead == 0:
        if _began_in_wrong_second(stream, asdu):
            return _begin(stream, asdu, data)
        if stream.held and stream.top - index > 2 * stream.patience:
            ring.discard_held(stream)  # the count goes on where it was, so those were strays
        stream.reordered += stream.held > 0
        stream.jump_run = 0
        ring.store(stream, index, data, asdu.synch)
        ring.settle(stream, suspect)
        return True
    near = abs(ahead) <= stream.longest_gap
    known = near and ring.has(stream, index)
    if near and ahead > 0 and not known:
        ring.store(stream, index, data, asdu.synch)
        stream.top = max(stream.top, index) if stream.held else index
        stream.held += 1
        stream.jump_run = 0
        while stream.held >= stream.patience * (1 + suspect):
            ring.give_up(stream)
        return True

    contradicts = known and not ring.agrees(stream, index, data)
    if asdu.count != stream.jump_next or not stream.jump_run:
        stream.jump_run, stream.jump_wrap = 0, previous + 1 if asdu.count == 0 else 0
        stream.jump_noted = 0
    if contradicts:
        _contradiction(stream)
    stream.jump_run += opens_frame
    stream.jump_next = (asdu.count + 1) % stream.rate
    # Repeats and stragglers come in bursts too: they are a new count only if the old one has stopped.
    if stream.jump_run >= _CONFIRM and (contradicts or not near or abs(asdu.time - stream.arrival) > _QUIET // 5):
        if stream.jump_wrap < stream.rate and stream.jump_wrap in _USUAL_RATES:
            stream.wrong_rate, stream.running = stream.jump_wrap, 0
            return _reject(stream, state.OTHER_RATE, stream.wrong_rate, 1)
        _contradiction(stream)
        return _begin(stream, asdu, data)
    if contradicts or not near:
        stream.rejected += 1
        if contradicts and index >= stream.head - 2 * stream.patience:
            ring.distrust(stream, index)
    elif known:
        stream.repeated += 1
    else:
        stream.late += 1
    return False


@compiled
def _contradiction(stream: Any) -> None:
    """One may be a stray or a restart. A second soon after means two senders, whose samples cannot be told apart."""
    if stream.jump_noted:
        return
    stream.jump_noted = 1
    if stream.wary:
        _doubt(stream)
    stream.wary = stream.rate // 4


@compiled
def _note_break(stream: Any, count: int, previous: int, copy: bool) -> None:
    """Two counts that take turns are two senders, even if they are too far apart ever to contradict each other."""
    apart = (count - previous - 1) % stream.rate
    if apart:
        apart = min(apart, stream.rate - apart)
        stream.turns = stream.turns + 1 if count == stream.resumes and apart > 2 and not copy else 0
        stream.resumes = (previous + 1) % stream.rate
        if stream.turns >= _CONFIRM and apart > stream.patience:
            _doubt(stream)


@compiled
def _doubt(stream: Any) -> None:
    stream.doubt = stream.rate // 4
    report(stream, state.CONTRADICTION, 0, stream.doubt)
    for recent in range(max(stream.start, stream.head - 2 * stream.patience), stream.head):
        ring.distrust(stream, recent)
