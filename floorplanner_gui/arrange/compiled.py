"""Numba as the search uses it, and random numbers for compiled code."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np

from .cache import cache_folder

numba.config.CACHE_DIR = str(cache_folder())

Array = Any
"""Of numbers or of records. Compiled code reads a record's fields as attributes."""
_Function = TypeVar("_Function", bound=Callable[..., Any])

# Without reference counting, passing a tuple of arrays is free; in return nothing may allocate.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "fastmath": {"contract", "reassoc", "nsz"}}
_MULTIPLIER, _INCREMENT = np.uint64(6364136223846793005), np.uint64(1442695040888963407)
_HALF = np.uint64(32)
signed = cast(Callable[[Any], int], np.int64)


def kernel(function: _Function) -> _Function:
    """Called from Python. It is cached on disk and lets other threads run."""
    return cast(_Function, numba.njit(cache=True, nogil=True, **_OPTIONS)(function))


def inlined(function: _Function) -> _Function:
    """Called only from compiled code."""
    wrappers = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(_Function, numba.njit(forceinline=True, **wrappers, **_OPTIONS)(function))


def records(count: int, /, **fields: Any) -> Array:
    return np.zeros(count, np.dtype(list(fields.items()), align=True))


def new_dice(seed: int) -> Array:
    return np.array([seed], dtype=np.uint64)


@inlined
def _roll(dice: Array) -> int:
    dice[0] = dice[0] * _MULTIPLIER + _INCREMENT
    return signed(dice[0] >> _HALF)


@inlined
def below(dice: Array, limit: int) -> int:
    return (_roll(dice) * limit) >> 32


@inlined
def uniform(dice: Array) -> float:
    """Above 0 and below 1."""
    return (_roll(dice) + 0.5) / 4294967296.0
