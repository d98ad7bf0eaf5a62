"""Where the page is served, and who may see it."""

import ipaddress
import os
import re
import secrets
from dataclasses import dataclass, field

from ied.errors import InputError

PORT = 8850
TOKEN = "SOFTBAY_WEB_TOKEN"


@dataclass(frozen=True, slots=True)
class Site:
    host: str
    port: int
    token: str = field(default="", repr=False)
    invented: bool = False  # whether the user has yet to be told the token

    @classmethod
    def of(cls, host: str, port: int) -> "Site":
        """Any address but loopback gets a token: the user's, or else a new one."""
        if (token := os.environ.get(TOKEN)) is None:
            return cls(host, port) if is_loopback(host) else cls(host, port, secrets.token_urlsafe(24), invented=True)
        if not re.fullmatch(r"[\w.~-]{16,200}", token, re.ASCII):
            raise InputError(f"{TOKEN}: use 16 to 200 letters, digits, dots, hyphens or underscores")
        return cls(host, port, token)

    @property
    def url(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return f"http://{host}:{self.port}/" + f"?token={self.token}" * self.invented


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
