"""Mod and Beh.

A node's Beh joins its own Mod with LLN0's: off if either is off, under test if either is, blocked if either is.
Mod, Beh and Health keep their normal quality in every mode, so that a client can always see the mode.
"""

from dataclasses import dataclass

from ied.messages import INVALID, TEST

ON, BLOCKED, TESTING, TEST_BLOCKED, OFF = 1, 2, 3, 4, 5
OK, WARNING, ALARM = 1, 2, 3  # Health
ALWAYS_NORMAL = (".Mod.q", ".Beh.q", ".Health.q")


@dataclass(frozen=True, slots=True)
class Behaviour:
    acts: bool  # on the plant
    testing: bool  # takes inputs marked test, and only controls marked test
    quality: int  # added to all that it publishes
    takes_controls: bool


BEHAVIOURS = {
    ON: Behaviour(acts=True, testing=False, quality=0, takes_controls=True),
    BLOCKED: Behaviour(acts=False, testing=False, quality=0, takes_controls=False),
    TESTING: Behaviour(acts=True, testing=True, quality=TEST, takes_controls=True),
    TEST_BLOCKED: Behaviour(acts=False, testing=True, quality=TEST, takes_controls=True),
    OFF: Behaviour(acts=False, testing=False, quality=INVALID, takes_controls=False),
}


def combine(*modes: object) -> int:
    if OFF in modes:
        return OFF
    testing = TESTING in modes or TEST_BLOCKED in modes
    blocked = BLOCKED in modes or TEST_BLOCKED in modes
    return ON + blocked + 2 * testing
