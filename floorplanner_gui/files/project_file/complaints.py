"""Pydantic's findings in the words of someone who has the file open in a text editor."""

import json
from collections.abc import Sequence

from pydantic import ValidationError

from .json_text import Json

_NEEDS = {
    "float_type": "a number",
    "finite_number": "a finite number",
    "int_type": "a whole number",
    "string_type": "text in quotes",
    "string_unicode": "valid Unicode text",
    "bool_type": "true or false",
    "list_type": "a list",
    "tuple_type": "a list",
    "dict_type": "an object",
    "model_type": "an object",
    "literal_error": "{expected}",
    "string_pattern_mismatch": "a colour such as #3366cc",
    "greater_than": "greater than {gt:,.10g}",
    "greater_than_equal": "at least {ge:,.10g}",
    "less_than_equal": "at most {le:,.10g}",
    "too_short": "a list of at least {min_length}",
    "too_long": "a list of at most {max_length}",
}


def complaint(error: ValidationError, content: Json) -> str:
    first = error.errors(include_url=False)[0]
    place = _place(first["loc"], content) or "A key"
    if first["type"] == "missing":
        return f"{place} is missing"
    if first["type"] not in _NEEDS:
        return f"{place}: {first['msg']}"
    needs = _NEEDS[first["type"]].format(**first.get("ctx", {}))
    return f"{place} must be {needs}, but is {_shown(first['input'])}"


def _place(steps: Sequence[int | str], content: Json) -> str:
    """As in `groups[2].rooms[0].area (in “Finance”)`."""
    path, names = "", []
    for step in steps:
        if isinstance(step, str) and isinstance(content, list):
            continue  # The tag of a union, which is not in the file.
        path += f"[{step}]" if isinstance(step, int) else f".{step}"
        try:
            content = content[step]
        except (LookupError, TypeError):
            break
        if isinstance(content, dict) and isinstance(name := content.get("name"), str) and name:
            names.append(f"“{name[:60]}”")
    return path.strip(".") + (f" (in {', '.join(names)})" if names else "")


def _shown(value: Json) -> str:
    if isinstance(value, dict):
        return "an object"
    if isinstance(value, list):
        return f"a list of {len(value)}" if value else "an empty list"
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 40 else text[:40] + "…"
