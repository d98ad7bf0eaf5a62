"""The timers, edges and latches that an element's logic is written with. Each keeps its state under a name."""

NEVER = 1 << 62
MS = 1_000_000


class Timers:
    """Call each one on every pass of the logic: a timer that is not called is not woken."""

    stagger = 0.0  # the share of its period by which `every` is put off, so that many IEDs do not all run at once

    def __init__(self) -> None:
        self.now = 0  # nanoseconds, on a clock that never steps
        self.due = NEVER  # when the logic must run again
        self._marks: dict[str, int] = {}
        self._levels: dict[str, bool] = {}

    def reached(self, time: int) -> bool:
        """Whether `time` has come. If not, the logic runs again when it does."""
        if time > self.now:
            self.due = min(self.due, time)
        return time <= self.now

    def delay(self, name: str, condition: object, ms: float) -> bool:
        """True once `condition` has held for `ms`."""
        if not condition:
            self._marks.pop(name, None)
            return False
        return self.reached(self._marks.setdefault(name, self.now) + round(ms * MS))

    def hold(self, name: str, condition: object, ms: float) -> bool:
        """True with `condition`, and for `ms` after it."""
        if self.fell(name, condition):
            self._marks[name] = self.now
        return bool(condition) or self._running(name, ms)

    def pulse(self, name: str, condition: object, ms: float) -> bool:
        """True for `ms` from a rise of `condition`. A rise during the pulse does not lengthen it."""
        if self.rose(name, condition) and not self._running(name, ms):
            self._marks[name] = self.now
        return self._running(name, ms)

    def every(self, name: str, ms: float) -> bool:
        """True on one pass in each `ms`."""
        if self._running(name, ms):
            return False
        period = round(ms * MS)
        self._marks[name] = self.now - (self.now - round(self.stagger * period)) % period
        return self._running(name, ms)

    def rose(self, name: str, condition: object) -> bool:
        before, self._levels[name] = self._levels.get(name, False), bool(condition)
        return bool(condition) and not before

    def fell(self, name: str, condition: object) -> bool:
        before, self._levels[name] = self._levels.get(name, False), bool(condition)
        return before and not condition

    def latch(self, name: str, set_: object, reset: object) -> bool:
        """Reset wins."""
        self._levels[name] = not reset and (bool(set_) or self._levels.get(name, False))
        return self._levels[name]

    def cancel(self, name: str) -> None:
        self._marks.pop(name, None)

    def _running(self, name: str, ms: float) -> bool:
        return name in self._marks and not self.reached(self._marks[name] + round(ms * MS))
