"""The error that a user can mend."""

from collections.abc import Iterable
from difflib import get_close_matches

__all__ = ["InputError"]


class InputError(Exception):
    """Unusable input. The message is one line: what is wrong, where, and what to do."""


def explain(error: OSError) -> str:
    return (f"{error.filename}: " if error.filename else "") + str(error.strerror or error)


def suggest(word: str, choices: Iterable[str]) -> str:
    """The likely fix for a name that is not among `choices`."""
    by_case = {choice.lower(): choice for choice in choices}
    if close := get_close_matches(word.lower(), by_case, n=1):
        return f"did you mean {by_case[close[0]]}?"
    names = list(by_case.values())
    return f"choose from {', '.join(names[:12])}{', ...' * (len(names) > 12)}" if names else "there is none"
