"""The server's side of libiec61850, loaded at its first use."""

from typing import Any

from ied.mms.library import load


class _Library:
    def __getattr__(self, name: str) -> Any:
        function = getattr(load("server.h"), name)
        setattr(self, name, function)
        return function


lib: Any = _Library()
