"""numba's compiler, with a cache on disk, under names that keep a function's type.

Every kernel goes through here, and none through `njit(cache=True)`: see kernel_cache.py.

With AEDESFLOW_PLAIN=1 in the environment, only numba's public compiler is used: nothing is cached,
and lanes are NumPy arrays. That is much slower, and the way on if a new numba breaks the rest.
"""

import os
from collections.abc import Callable
from typing import Any, cast

import numba

from aedesflow.numerics.kernel_cache import KernelFiles

PLAIN = os.environ.get("AEDESFLOW_PLAIN") == "1"
if not PLAIN:
    from aedesflow.numerics import numba_internals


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
    if not PLAIN and function.__module__.startswith("aedesflow."):
        numba_internals.keep_on_disk(kernel, KernelFiles(function))
    return cast(F, kernel)
