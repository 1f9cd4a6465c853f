"""A numba type for LANES doubles at once, so that the kernel is vector code by construction.

LLVM maps it to whatever the processor has (AVX-512, AVX2, NEON). The auto-vectoriser can't keep
a recursion over weeks in registers; this can. Offsets count elements of a C-contiguous array.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import config, types
from numba.core.codegen import get_host_cpu_features
from numba.extending import intrinsic, models, overload, register_model

# The same features that numba compiles for, and that name a cached kernel.
_CHOSEN = vars(config)["CPU_FEATURES"]
_FEATURES = get_host_cpu_features() if _CHOSEN is None else _CHOSEN
# Running sums are kept one register wide, which saves memory traffic.
SUMS = 8 if "+avx512f" in _FEATURES else 4
# Four registers a number hide the latency of a recursion; more would spill to memory.
LANES = 4 * SUMS
_DOUBLES = ir.VectorType(ir.DoubleType(), LANES)
_INTEGERS = ir.VectorType(ir.IntType(32), LANES)

type _Typed = tuple[Any, Callable[..., Any]]
_intrinsic: Callable[[Callable[..., _Typed]], Callable[..., Any]] = intrinsic


class _Lanes(types.Type):
    def __init__(self) -> None:
        super().__init__(name="Lanes")


_lanes = _Lanes()
register_model(_Lanes)(lambda manager, kind: models.PrimitiveModel(manager, kind, _DOUBLES))


def _element(context: Any, builder: Any, kind: Any, array: Any, offset: Any) -> Any:
    return builder.gep(context.make_array(kind)(context, builder, array).data, [offset])


def _address(context: Any, builder: Any, kind: Any, array: Any, offset: Any, vector: Any) -> Any:
    return builder.bitcast(_element(context, builder, kind, array, offset), vector.as_pointer())


def _repeat(builder: Any, value: Any) -> Any:
    first = builder.insert_element(ir.Constant(_DOUBLES, ir.Undefined), value, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.Constant(_INTEGERS, None))


def _load(context: Any, builder: Any, signature: Any, arguments: Any, vector: Any) -> Any:
    address = _address(context, builder, signature.args[0], arguments[0], arguments[1], vector)
    return builder.load(address, align=4, typ=vector)


@_intrinsic
def splat(_: Any, value: Any) -> _Typed:
    """The same number in every lane."""
    return _lanes(types.float64), lambda c, b, s, args: _repeat(b, args[0])


@_intrinsic
def load(_: Any, array: Any, offset: Any) -> _Typed:
    return _lanes(array, types.intp), lambda c, b, s, args: _load(c, b, s, args, _DOUBLES)


@_intrinsic
def load_one(_: Any, array: Any, offset: Any) -> _Typed:
    """One element, in every lane."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return _repeat(builder, builder.load(_element(context, builder, array, *arguments)))

    return _lanes(array, types.intp), generate


@_intrinsic
def store(_: Any, array: Any, offset: Any, value: Any) -> _Typed:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        address = _address(context, builder, array, arguments[0], arguments[1], _DOUBLES)
        builder.store(arguments[2], address, align=8)

    return types.void(array, types.intp, _lanes), generate


@_intrinsic
def add_to_sums(_: Any, array: Any, offset: Any, value: Any) -> _Typed:
    """Add all lanes into SUMS elements of the array."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        narrow = ir.VectorType(ir.DoubleType(), SUMS)
        address = _address(context, builder, array, arguments[0], arguments[1], narrow)
        total = builder.load(address, align=8, typ=narrow)
        for first in range(0, LANES, SUMS):
            picked = ir.VectorType(ir.IntType(32), SUMS)(list(range(first, first + SUMS)))
            part = builder.shuffle_vector(arguments[2], arguments[2], picked)
            total = builder.fadd(total, part, flags=("contract",))
        builder.store(total, address, align=8)

    return types.void(array, types.intp, _lanes), generate


@_intrinsic
def load_integers(_: Any, array: Any, offset: Any) -> _Typed:
    """From an array of int32."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.sitofp(_load(context, builder, signature, arguments, _INTEGERS), _DOUBLES)

    return _lanes(array, types.intp), generate


@_intrinsic
def look_up(_: Any, table: Any, origin: Any, indices: Any, offset: Any) -> _Typed:
    """The table's elements at `origin` plus each lane's int32 index."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        # Plain loads, since the gather instructions of many processors are slower.
        row = _element(context, builder, table, *arguments[:2])
        first = _element(context, builder, indices, *arguments[2:])
        result = ir.Constant(_DOUBLES, ir.Undefined)
        for lane in map(ir.IntType(32), range(LANES)):
            index = builder.load(builder.gep(first, [lane]))
            result = builder.insert_element(result, builder.load(builder.gep(row, [index])), lane)
        return result

    return _lanes(table, types.intp, indices, types.intp), generate


@_intrinsic
def where_negative(_: Any, signs: Any, yes: Any, no: Any) -> _Typed:
    """`yes` in the lanes whose sign bit is set, else `no`."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        bits = ir.VectorType(ir.IntType(64), LANES)
        negative = builder.icmp_signed("<", builder.bitcast(arguments[0], bits), bits(None))
        return builder.select(negative, arguments[1], arguments[2])

    return _lanes(_lanes, _lanes, _lanes), generate


def _define(function: Callable[..., Any], instruction: str) -> None:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        # Fused multiply-adds and either sign of zero are allowed, and no other liberty.
        return getattr(builder, instruction)(*arguments, flags=("contract", "nsz"))

    apply = _intrinsic(lambda _, left, right: (_lanes(_lanes, _lanes), generate))
    overload(function)(
        lambda left, right: (
            (lambda left, right: apply(left, right)) if left == right == _lanes else None
        )
    )


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")
_define(operator.truediv, "fdiv")
