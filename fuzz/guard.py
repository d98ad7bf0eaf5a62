"""Arrays between pages that fault when touched.

Bounds checks compare an index with an array's length. They cannot tell whether an array that a kernel makes from an
address lies within the memory that it should.
"""

import ctypes
import mmap

import numpy as np

_MARGIN = 16 * 2**20


def guarded(array: np.ndarray) -> np.ndarray:
    """A copy that ends at the upper guard. It starts at the lower one too, if it fills whole pages."""
    inside = -(-array.nbytes // mmap.PAGESIZE) * mmap.PAGESIZE
    memory = np.frombuffer(mmap.mmap(-1, inside + 2 * _MARGIN), np.uint8)
    for offset in (0, _MARGIN + inside):
        if ctypes.CDLL(None).mprotect(ctypes.c_void_p(memory.ctypes.data + offset), ctypes.c_size_t(_MARGIN), 0):
            raise OSError("cannot protect the guard pages")
    copy = memory[_MARGIN + inside - array.nbytes : _MARGIN + inside].view(array.dtype).reshape(array.shape)
    copy[...] = array
    return copy
