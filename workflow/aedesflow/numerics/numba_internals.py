"""All that leans on numba's private names or writes LLVM by hand, and so may break with a release.

It is there for speed alone: with AEDESFLOW_PLAIN=1 it is never imported (see compiled.py). It has
two parts: the hook by which numba uses kernel_cache.py, and the vector type behind lanes.py, which
says what each operation does.
"""

import math
import operator
import os
import pickle
import sys
from collections.abc import Callable
from typing import Any

import llvmlite
import numba
import numpy as np
from llvmlite import ir
from numba import config, types
from numba.core.caching import NullCache
from numba.core.codegen import get_host_cpu_features
from numba.core.compiler import CompileResult
from numba.core.serialize import dumps
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from aedesflow.numerics.kernel_cache import KernelFiles

_TOOLS = (sys.implementation.cache_tag, numba.__version__, llvmlite.__version__, np.__version__)


def keep_on_disk(kernel: Any, files: KernelFiles) -> None:
    kernel._cache = _Cache(files)


class _Cache(NullCache):
    """Takes the place of a numba dispatcher's cache."""

    def __init__(self, files: KernelFiles) -> None:
        self._files = files

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        target_context.refresh()
        if content := self._files.read(_target(sig, target_context.codegen())):
            saved_for, parts = pickle.loads(content)
            # Two named tuples may print alike.
            if saved_for == sig:
                return CompileResult._rebuild(target_context, *parts)
        return None

    def save_overload(self, sig: Any, cres: Any) -> None:
        # Such code holds addresses that mean nothing to another process.
        if not (cres.lifted or cres.library.has_dynamic_globals):
            self._files.write(_target(sig, cres.codegen), dumps((sig, cres._reduce())))


def _target(signature: Any, codegen: Any) -> str:
    # The magic tuple is the platform, the processor and each of its features.
    return repr((signature, codegen.magic_tuple(), _TOOLS, os.environ.get("NUMBA_BOUNDSCHECK")))


# The same features that numba compiles for, and that name a cached kernel.
_CHOSEN = vars(config)["CPU_FEATURES"]
_FEATURES = get_host_cpu_features() if _CHOSEN is None else _CHOSEN
# Running sums are kept one register wide, which saves memory traffic.
SUMS = 8 if "+avx512f" in _FEATURES else 4
# Four registers a number hide the latency of a recursion; more would spill to memory.
LANES = 4 * SUMS
_DOUBLES = ir.VectorType(ir.DoubleType(), LANES)
_INTEGERS = ir.VectorType(ir.IntType(32), LANES)
_BITS = ir.VectorType(ir.IntType(64), LANES)
# A double is a sign, an exponent plus _BIAS, and _FRACTION bits.
_FRACTION, _BIAS = 52, 1023
# log 2, as a part whose small multiples are exact and the rest.
_LOG_2 = (0.693145751953125, 1.4286068203094173e-06)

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


def _repeat(builder: Any, value: Any, vector: Any = _DOUBLES) -> Any:
    first = builder.insert_element(ir.Constant(vector, ir.Undefined), value, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.Constant(_INTEGERS, None))


def _load(context: Any, builder: Any, signature: Any, arguments: Any, vector: Any) -> Any:
    address = _address(context, builder, signature.args[0], arguments[0], arguments[1], vector)
    return builder.load(address, align=4, typ=vector)


@_intrinsic
def splat(_: Any, value: Any) -> _Typed:
    return _lanes(types.float64), lambda c, b, s, args: _repeat(b, args[0])


@_intrinsic
def load(_: Any, array: Any, offset: Any) -> _Typed:
    return _lanes(array, types.intp), lambda c, b, s, args: _load(c, b, s, args, _DOUBLES)


@_intrinsic
def load_one(_: Any, array: Any, offset: Any) -> _Typed:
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
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.sitofp(_load(context, builder, signature, arguments, _INTEGERS), _DOUBLES)

    return _lanes(array, types.intp), generate


@_intrinsic
def look_up(_: Any, table: Any, origin: Any, indices: Any, offset: Any) -> _Typed:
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


def _is_negative(builder: Any, value: Any) -> Any:
    return builder.icmp_signed("<", builder.bitcast(value, _BITS), _BITS(None))


@_intrinsic
def where_negative(_: Any, signs: Any, yes: Any, no: Any) -> _Typed:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.select(_is_negative(builder, arguments[0]), arguments[1], arguments[2])

    return _lanes(_lanes, _lanes, _lanes), generate


@_intrinsic
def where_bits(_: Any, array: Any, offset: Any, bits: Any, yes: Any, no: Any) -> _Typed:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        integers = _load(context, builder, signature, arguments, _INTEGERS)
        chosen = builder.and_(integers, _repeat(builder, arguments[2], _INTEGERS))
        return builder.select(builder.icmp_signed("!=", chosen, _INTEGERS(None)), *arguments[3:])

    return _lanes(array, types.intp, types.int32, _lanes, _lanes), generate


@_intrinsic
def any_negative(_: Any, signs: Any) -> _Typed:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        mask = builder.bitcast(_is_negative(builder, arguments[0]), ir.IntType(LANES))
        return builder.icmp_unsigned("!=", mask, mask.type(0))

    return types.boolean(_lanes), generate


@_intrinsic
def sum_of_lanes(_: Any, value: Any) -> _Typed:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        total = arguments[0]
        while half := total.type.count // 2:
            picks = ir.VectorType(ir.IntType(32), half)
            halves = (picks(list(range(first, first + half))) for first in (0, half))
            total = builder.fadd(*[builder.shuffle_vector(total, total, each) for each in halves])
        return builder.extract_element(total, ir.IntType(32)(0))

    return types.float64(_lanes), generate


@_intrinsic
def clip(_: Any, value: Any, lowest: Any, highest: Any) -> _Typed:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        result = arguments[0]
        for side, number in zip("<>", arguments[1:], strict=True):
            bound = _repeat(builder, number)
            result = builder.select(builder.fcmp_ordered(side, result, bound), bound, result)
        return result

    return _lanes(_lanes, types.float64, types.float64), generate


def _all(number: float) -> Any:
    return (_BITS if isinstance(number, int) else _DOUBLES)([number] * LANES)


def _multiply_add(builder: Any, first: Any, second: Any, added: Any) -> Any:
    fused = ("contract",)
    return builder.fadd(builder.fmul(first, second, flags=fused), added, flags=fused)


def _polynomial(builder: Any, x: Any, coefficients: list[float]) -> Any:
    total = _all(coefficients[-1])
    for coefficient in reversed(coefficients[:-1]):
        total = _multiply_add(builder, total, x, _all(coefficient))
    return total


@_intrinsic
def exp(_: Any, value: Any) -> _Typed:
    """2ⁿ exp(r), with n whole and r small enough for Taylor's series."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        # Adding so large a number rounds to a whole one, and leaves it in the lowest bits.
        rest, large = arguments[0], _all(1.5 * 2**_FRACTION)
        rounded = _multiply_add(builder, rest, _all(1 / math.log(2)), large)
        whole = builder.fsub(rounded, large)
        for part in _LOG_2:
            rest = _multiply_add(builder, whole, _all(-part), rest)
        series = _polynomial(builder, rest, [1 / math.factorial(n) for n in range(13)])
        exponent = builder.shl(builder.bitcast(rounded, _BITS), _all(_FRACTION))
        return builder.bitcast(builder.add(builder.bitcast(series, _BITS), exponent), _DOUBLES)

    return _lanes(_lanes), generate


@_intrinsic
def log(_: Any, value: Any) -> _Typed:
    """n log 2 + 2 artanh((m − 1) / (m + 1)), for 2ⁿ m with m between √½ and √2."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        bits, one = builder.bitcast(arguments[0], _BITS), _all(1.0)
        carry = _all(round((2 - math.sqrt(2)) * 2**_FRACTION))
        biased = builder.lshr(builder.add(bits, carry), _all(_FRACTION))
        exponent = builder.shl(builder.sub(biased, _all(_BIAS)), _all(_FRACTION))
        near_one = builder.bitcast(builder.sub(bits, exponent), _DOUBLES)
        whole = builder.sitofp(builder.trunc(biased, _INTEGERS), _DOUBLES)
        ratio = builder.fdiv(builder.fsub(near_one, one), builder.fadd(near_one, one))
        odd = [2 / n for n in range(1, 21, 2)]
        small = builder.fmul(ratio, _polynomial(builder, builder.fmul(ratio, ratio), odd))
        whole = builder.fsub(whole, _all(float(_BIAS)))
        return _multiply_add(builder, whole, _all(math.log(2)), small)

    return _lanes(_lanes), generate


def _define(function: Callable[..., Any], instruction: str) -> None:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        sides = [
            side
            if kind == _lanes
            else _repeat(builder, context.cast(builder, side, kind, types.float64))
            for kind, side in zip(signature.args, arguments, strict=True)
        ]
        # Fused multiply-adds and either sign of zero are allowed, and no other liberty.
        return getattr(builder, instruction)(*sides, flags=("contract", "nsz"))

    def result(a: Any, b: Any) -> Any:
        fits = all(isinstance(side, _Lanes | types.Float | types.Integer) for side in (a, b))
        return _lanes if fits and _lanes in (a, b) else None

    type_callable(function)(lambda _: result)
    for kinds in ((_Lanes, _Lanes), (_Lanes, types.Number), (types.Number, _Lanes)):
        lower_builtin(function, *kinds)(generate)


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")
_define(operator.truediv, "fdiv")
