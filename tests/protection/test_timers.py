from ied.protection.timers import MS, NEVER, Timers


def trace(use, levels):
    """The output at each (ms, level), and when the timer asks to be woken."""
    timers, seen = Timers(), []
    for ms, level in levels:
        timers.now, timers.due = ms * MS, NEVER
        seen.append((use(timers, level), None if timers.due == NEVER else timers.due // MS))
    return seen


def test_delay_starts_again_after_a_break():
    seen = trace(lambda t, x: t.delay("t", x, 10), [(0, 1), (9, 0), (10, 1), (20, 1), (21, 0)])
    assert seen == [(False, 10), (False, None), (False, 20), (True, None), (False, None)]


def test_hold_counts_from_the_fall():
    seen = trace(lambda t, x: t.hold("t", x, 10), [(0, 0), (1, 1), (50, 0), (59, 0), (60, 0)])
    assert seen == [(False, None), (True, None), (True, 60), (True, 60), (False, None)]


def test_pulse_is_not_lengthened():
    seen = trace(lambda t, x: t.pulse("t", x, 10), [(0, 1), (2, 0), (4, 1), (10, 1)])
    assert seen == [(True, 10), (True, 10), (True, 10), (False, None)]


def test_reset_wins_in_a_latch():
    seen = trace(lambda t, x: t.latch("t", *x), [(0, (1, 0)), (1, (0, 0)), (2, (1, 1))])
    assert [output for output, _ in seen] == [True, True, False]
