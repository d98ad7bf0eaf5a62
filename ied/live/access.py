"""Who may connect to the MMS servers."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from ied.errors import InputError
from ied.yamlfile import read_text

PASSWORD = "SOFTBAY_MMS_PASSWORD"


@dataclass(frozen=True, slots=True)
class Access:
    password: str | None = field(default=None, repr=False)
    tls: tuple[Path, Path, Path] | None = None  # certificate, key and authority

    @classmethod
    def of(cls, password_file: Path | None, certificate: Path | None, key: Path | None, ca: Path | None) -> "Access":
        """A password is never an argument, which every user of the machine could read."""
        password = read_text(password_file).rstrip("\r\n") if password_file else os.environ.get(PASSWORD)
        if password is not None and not (password.strip() and password.isprintable()):
            raise InputError(f"{password_file or PASSWORD}: the password must be one line, and not empty")
        if certificate and key and ca:
            return cls(password, (certificate, key, ca))
        if certificate or key or ca:
            raise InputError("TLS needs all of --tls-cert, --tls-key and --tls-ca")
        return cls(password)
