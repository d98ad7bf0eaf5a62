"""Raw memory access for compiled code."""

from typing import Any

from numba import types
from numba.extending import intrinsic


@intrinsic
def array_at(_: Any, address: Any, length: Any, dtype: Any) -> Any:
    """A vector over memory that something else owns. Unlike `numba.carray`, it needs no reference counting."""
    vector = types.Array(dtype.dtype, 1, "C")

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        item = context.get_data_type(vector.dtype)
        step = context.get_constant(types.intp, context.get_abi_sizeof(item))
        array = context.make_array(vector)(context, builder)
        data = builder.inttoptr(args[0], item.as_pointer())
        context.populate_array(array, data=data, shape=[args[1]], strides=[step], itemsize=step, meminfo=None)
        return array._getvalue()

    return vector(types.int64, types.intp, dtype), generate


@intrinsic
def fence(_: Any) -> Any:
    """Keeps reads and writes on their side of this point, for memory that the kernel writes too."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.fence("acq_rel")
        return context.get_dummy_value()

    return types.none(), generate
