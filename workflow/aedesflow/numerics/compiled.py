"""numba's compiler, with a cache on disk, under names that keep a function's type.

Every kernel goes through here, and none through `njit(cache=True)`: see kernel_cache.py.
"""

from collections.abc import Callable
from typing import Any, cast

import numba

from aedesflow.numerics.kernel_cache import KernelCache


def compiled[F: Callable[..., Any]](function: F) -> F:
    return _compile(function, error_model="numpy", fastmath={"contract"})


def compiled_sums[F: Callable[..., Any]](function: F) -> F:
    """The same, free to reorder sums so that they vectorise."""
    return _compile(function, error_model="numpy", fastmath={"contract", "reassoc"})


def compiled_parallel[F: Callable[..., Any]](function: F) -> F:
    """The same, letting other threads run meanwhile."""
    return _compile(function, error_model="numpy", nogil=True)


def compiled_exactly[F: Callable[..., Any]](function: F) -> F:
    """With Python's own rounding, and its error on a division by zero."""
    return _compile(function)


def inlined[F: Callable[..., Any]](function: F) -> F:
    """Copied into each kernel that calls it, and compiled as that kernel is."""
    return _compile(function, inline="always")


def _compile[F: Callable[..., Any]](function: F, **options: Any) -> F:
    kernel = numba.njit(**options)(function)
    # Only in our own modules can we tell which sources a kernel is built from.
    if function.__module__.startswith("aedesflow."):
        kernel._cache = KernelCache(function)
    return cast(F, kernel)
