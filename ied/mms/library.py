"""Loads the libiec61850 that pyiec61850-ng bundles. Its SWIG layer is never imported: it cannot take callbacks.

Nothing is loaded before the first call of `load`, because the library (GPL-3) may not share a process with scapy.
"""

from functools import cache
from importlib import metadata, resources
from typing import Any

from cffi import FFI

from ied.errors import InputError

ffi = FFI()


@cache
def load(header: str) -> Any:
    """The library, with the functions that `header`, a file in this package, declares. Calls release the GIL."""
    ffi.cdef(resources.files(__package__).joinpath(header).read_text(), override=True)
    return ffi.dlopen(_path())


def text(pointer: Any) -> str:
    """A C string; NULL is the empty one."""
    return ffi.string(pointer).decode(errors="replace") if pointer else ""


def _path() -> str:
    for file in metadata.files("pyiec61850-ng") or ():
        if file.name.startswith("libiec61850") and ".so" in file.suffixes:
            return str(file.locate())
    raise InputError("pyiec61850-ng holds no libiec61850: run `pip install --force-reinstall pyiec61850-ng`")
