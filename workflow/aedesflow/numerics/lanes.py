"""LANES numbers at once, one for each of so many sites, so that a kernel is vector code.

The compiler can't by itself keep a recursion over weeks in vector registers. So each operation is
written here in plain NumPy, and replaced by its namesake in numba_internals.py, which LLVM maps to
whatever the processor has (AVX-512, AVX2, NEON). Lanes also take +, −, × and ÷, with each other
and with numbers. Offsets count the elements of a C-contiguous array.
"""

from collections.abc import Callable
from typing import Any, cast

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import PLAIN, compiled, inlined

if PLAIN:
    SUMS, LANES = 4, 16
else:
    from aedesflow.numerics import numba_internals

    SUMS, LANES = numba_internals.SUMS, numba_internals.LANES


def _operation[F: Callable[..., Any]](plain: F) -> F:
    return compiled(plain) if PLAIN else cast(F, getattr(numba_internals, plain.__name__))


@_operation
def splat(value: float) -> Floats:
    """The same number in every lane."""
    return np.full(LANES, value)


@_operation
def load(array: Floats, offset: int) -> Floats:
    return array.ravel()[offset : offset + LANES].copy()


@_operation
def load_one(array: Floats, offset: int) -> Floats:
    """One element, in every lane."""
    return np.full(LANES, array.ravel()[offset])


@_operation
def load_integers(array: Integers, offset: int) -> Floats:
    """From an array of int32."""
    return array.ravel()[offset : offset + LANES].astype(np.float64)


@_operation
def look_up(table: Floats, origin: int, indices: Integers, offset: int) -> Floats:
    """The table's elements at `origin` plus each lane's int32 index."""
    return table.ravel()[origin + indices.ravel()[offset : offset + LANES]]


@_operation
def store(array: Floats, offset: int, value: Floats) -> None:
    for lane in range(LANES):
        array.flat[offset + lane] = value[lane]


@_operation
def add_to_sums(array: Floats, offset: int, value: Floats) -> None:
    """Add all lanes into SUMS elements of the array."""
    for lane in range(LANES):
        array.flat[offset + lane % SUMS] += value[lane]


@_operation
def where_negative(signs: Floats, yes: Floats, no: Floats) -> Floats:
    """`yes` in the lanes whose sign bit is set, else `no`."""
    return np.where(np.signbit(signs), yes, no)


@_operation
def where_bits(array: Integers, offset: int, bits: int, yes: Floats, no: Floats) -> Floats:
    """`yes` in the lanes whose int32 has any of these bits, else `no`."""
    return np.where(array.ravel()[offset : offset + LANES] & bits != 0, yes, no)


@_operation
def any_negative(signs: Floats) -> bool:
    return bool(np.signbit(signs).any())


@_operation
def sum_of_lanes(value: Floats) -> float:
    return float(value.sum())


@_operation
def clip(value: Floats, lowest: float, highest: float) -> Floats:
    return np.minimum(np.maximum(value, lowest), highest)


@_operation
def exp(value: Floats) -> Floats:
    """Of numbers within ±700. Not for `compiled_sums`, which may undo the rounding in it."""
    return np.exp(value)


@inlined
def any_exp(value: Floats) -> Floats:
    """`exp` of any numbers: those beyond ±700 count as ±700."""
    return exp(clip(value, -700.0, 700.0))


@_operation
def log(value: Floats) -> Floats:
    """Of finite numbers above 1e-307."""
    return np.log(value)
