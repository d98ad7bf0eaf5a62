"""Breakers and disconnectors, their control, and interlocking."""

INTERMEDIATE, OPEN, CLOSED = 0, 1, 2  # a position's stVal
