"""Memory for what is slow to work out and is needed for every frame."""

import threading
from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Generic, TypeVar

from ..model import Project

Value = TypeVar("Value")


class ProjectCache(Generic[Value]):
    """Keeps `make(project, *more)` for as long as the key is the same.

    Hashing a whole project takes longer than painting a floor, so the caller names what the value
    depends on. Each thread has its own values, since Qt's paths and fonts must not be shared.
    """

    def __init__(self, make: Callable[..., Value], size: int) -> None:
        self._make = make
        self._slot = lru_cache(maxsize=size)(self._new_slot)

    def get(self, key: Hashable, project: Project, *more: object) -> Value:
        slot = self._slot(threading.get_ident(), key)
        if not slot:
            slot.append(self._make(project, *more))
        return slot[0]

    @staticmethod
    def _new_slot(thread: int, key: Hashable) -> list[Value]:
        return []


class Same:
    """A key that is equal only for the very same object, which it keeps alive."""

    def __init__(self, value: object) -> None:
        self._value = value

    def __hash__(self) -> int:
        return id(self._value)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Same) and other._value is self._value
