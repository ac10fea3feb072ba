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
    return _callee(function, forceinline=True)


def internal(function: _Function) -> _Function:
    """The same for a long function, which would take too long to compile at each of its calls."""
    return _callee(function, forceinline=False)


def _callee(function: _Function, forceinline: bool) -> _Function:
    """Numba would compile it anew for each constant and each width of integer that it is given."""
    wrappers = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    dispatcher = numba.njit(forceinline=forceinline, **wrappers, **_OPTIONS)(function)
    if template_for := getattr(dispatcher, "get_call_template", None):
        dispatcher.get_call_template = lambda args, kws: template_for(
            tuple(map(_widest, args)), kws
        )
    return cast(_Function, dispatcher)


def _widest(kind: Any) -> Any:
    is_signed = isinstance(kind, numba.types.Integer) and kind.signed
    return numba.types.int64 if is_signed else numba.types.unliteral(kind)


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
