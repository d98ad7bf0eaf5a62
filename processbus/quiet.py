"""Keeps scapy's warnings off the user's terminal, where the ports report for themselves."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def quiet_scapy() -> Iterator[None]:
    log = logging.getLogger("scapy.runtime")
    was_disabled, log.disabled = log.disabled, True
    try:
        yield
    finally:
        log.disabled = was_disabled
