class PortError(Exception):
    """A port cannot be opened or read. The message says what to do."""
