class SclError(Exception):
    """The file cannot be used. The message names the file, the line and the cause."""
