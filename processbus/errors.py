class PortError(Exception):
    """A port cannot be opened or read. The message says what to do."""


class FrameError(ValueError):
    """A peer's frame breaks the protocol. The message says how."""
