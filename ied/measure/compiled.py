"""Compiles kernels to C functions over records, so that one compiled loop can call them all."""

import hashlib
import inspect
import warnings
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import FunctionType
from typing import Any, TypeVar, cast

import numba
import numpy as np
from llvmlite import ir
from numba.extending import intrinsic, is_jitted

Record = Any  # a numpy record as a kernel sees it: fields are attributes
F = TypeVar("F", bound=Callable[..., Any])


def helper(function: F) -> F:
    """Marks a function that kernels call."""
    # Kernels allocate nothing, so they do without numba's reference counting. Inlining keeps two cached kernels from
    # sharing one helper's symbol when they give it different records.
    return cast(
        F,
        numba.njit(error_model="numpy", _nrt=False, no_cpython_wrapper=True, no_cfunc_wrapper=True, forceinline=True)(
            function
        ),
    )


@cache
def address_of(function: Any, name: str, arguments: tuple[np.dtype, ...]) -> int:
    """The address of `function`, compiled for these argument types and returning an integer."""
    # numba's cache sees only the function's own file. Naming it by every file it draws on keeps the cache true.
    files = sorted(_files(function) | {__file__, str(Path(__file__).with_name("point.py"))})
    digest = hashlib.sha256(b"".join(Path(file).read_bytes() for file in files) + repr(arguments).encode())
    copy = FunctionType(function.__code__, function.__globals__, closure=function.__closure__)
    copy.__qualname__ = f"{name}_{digest.hexdigest()[:12]}"
    signature = numba.int64(*map(numba.from_dtype, arguments))
    with warnings.catch_warnings():  # a helper's code is reused for a record that starts with the same fields
        warnings.simplefilter("ignore", numba.NumbaExperimentalFeatureWarning)
        _loaded.append(numba.cfunc(signature, cache=True, error_model="numpy", _nrt=False)(copy))
    return int(_loaded[-1].address)


_loaded: list[Any] = []  # machine code lives only as long as its object


def _files(function: Any) -> set[str]:
    found = [function]
    for each in found:  # a helper may name itself, as when it reads a field of its own name
        used = (each.__globals__.get(name) for name in each.__code__.co_names)
        found += [f.py_func for f in used if is_jitted(f) and f.py_func not in found]
    return set(map(inspect.getfile, found))


def pointer(dtype: Any) -> Callable[[int], Any]:
    """A kernel function that views an address as a record of `dtype`, or as an array of a scalar `dtype`."""
    target = numba.from_dtype(np.dtype(dtype))
    view = target if np.dtype(dtype).names else numba.types.CPointer(target)

    def typer(context: Any, address: Any) -> Any:
        return view(numba.int64), lambda ctx, builder, _, args: builder.inttoptr(args[0], ctx.get_value_type(view))

    return cast(Callable[[int], Any], intrinsic(typer))


def caller(count: int) -> Callable[[int, int], int]:
    """A kernel function that calls an address with the `count` words found at another.

    A C function ignores arguments beyond its own, so this serves kernels of any arity up to `count`.
    """
    word = ir.IntType(64)

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        function = builder.inttoptr(args[0], ir.FunctionType(word, [word] * count).as_pointer())
        words = builder.inttoptr(args[1], word.as_pointer())
        return builder.call(function, [builder.load(builder.gep(words, [word(k)])) for k in range(count)])

    def typer(context: Any, function: Any, words: Any) -> Any:
        return numba.int64(numba.int64, numba.int64), emit

    return cast(Callable[[int, int], int], intrinsic(typer))


class Fields:
    """A record as Python sees it. `address` is what a kernel is given."""

    array: np.ndarray
    address: int

    def __init__(self, fields: Any) -> None:
        array = np.zeros(1, np.dtype(fields, align=True))
        vars(self).update(array=array, address=array.ctypes.data)

    def __getattr__(self, name: str) -> Any:
        if name not in (self.array.dtype.fields or ()):
            raise AttributeError(name)
        column = self.array[name]
        return column.item() if column.ndim == 1 else column[0]

    def __setattr__(self, name: str, value: Any) -> None:
        self.array[name] = value
