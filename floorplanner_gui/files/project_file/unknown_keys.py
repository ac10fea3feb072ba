"""Keys of other tools and later releases, carried through the model as JSON text."""

import json

from ...model import InputError
from .json_text import MAX_DEPTH, TOO_DEEP, Entry, Json, compact
from .schema import Keys

PLAN_PARTS = ("distances", "sketch", "underlay", "cad_frame", "grid", "drafting")
PROJECT_PARTS = ("sheet_setup",)
LAYOUT_PARTS = ("bound",)


def extra_of(keys: Keys, where: str, *parts: str) -> str:
    """`parts` name inner objects whose model values have no `extra` of their own."""
    unknown = _unknown(keys, parts) if parts else keys.model_extra or {}
    for key, value in unknown.items():
        _check(value, f"{where}.{key}".lstrip("."))
    return compact(unknown) if unknown else ""


def _unknown(keys: Keys, parts: tuple[str, ...]) -> Entry:
    unknown = dict(keys.model_extra or {})
    for part in parts:
        inner = getattr(keys, part)
        if isinstance(inner, Keys) and (found := _unknown(inner, tuple(type(inner).model_fields))):
            unknown[part] = found
    return unknown


def _check(value: Json, where: str) -> None:
    """Refuse what could not be written back."""
    level = [value]
    for _ in range(MAX_DEPTH):
        containers = (item for item in level if isinstance(item, list | dict))
        level = [v for item in containers for v in (item.values() if type(item) is dict else item)]
    if level:
        raise InputError(f"{TOO_DEEP} in {where}")
    try:
        compact(value)
    except ValueError:
        raise InputError(f"{where} must hold finite numbers, not NaN or infinity") from None


def with_extra(entry: Entry, extra: str, *parts: str) -> Entry:
    """The reverse of `extra_of`. The unknown keys of a part go when the part itself has gone."""
    return _merged(entry, json.loads(extra), parts) if extra else entry


def _merged(entry: Entry, unknown: Entry, parts: tuple[str, ...]) -> Entry:
    for key, value in unknown.items():
        if isinstance(entry.get(key), dict):
            _merged(entry[key], value, ())
        elif key not in parts:
            entry.setdefault(key, value)
    return entry


def joined(first: str, second: str) -> str:
    """The unknown keys of two objects that become one."""
    return compact(json.loads(second) | json.loads(first)) if first and second else first or second
