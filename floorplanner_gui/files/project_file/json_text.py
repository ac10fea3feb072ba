"""Between bytes and JSON values: strict about damage, and readable when written."""

import json
import re
from itertools import islice
from typing import Any

from ...model import InputError
from ..limits import check_count

Json = Any
Entry = dict[str, Json]

MAX_DEPTH = 100
TOO_DEEP = f"Lists and objects are nested more than {MAX_DEPTH} deep"
_MAX_CONTAINERS = 2_000_000
"""More than a real project of the greatest size has. Each takes 20 times its text in memory."""
_WIDTH = 100
_STRUCTURE = re.compile(r"""("(?:[^"\\]++|\\.)*+")\s*+(:)?|[\[\]{}]""")

compact = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def decode(content: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark."""
    encoding = json.detect_encoding(content)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        before = content[: error.start].decode(encoding, "replace")
        if not before.lstrip().startswith("{"):
            raise InputError("It is not a Floorplanner project, which is JSON text") from None
        line = before.count("\n") + 1
        raise InputError(
            f"Line {line} is cut off, or is not UTF-8 or UTF-16 text. If the file is whole, "
            "save it again with the encoding UTF-8"
        ) from None


def parse_json(text: str) -> Json:
    text = text.lstrip("\ufeff").rstrip()
    if not text:
        raise InputError("The file is empty")
    containers = text.count("[") + text.count("{")
    check_count(containers, _MAX_CONTAINERS, "nested lists and objects", "The file")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(_syntax_fault(error)) from None
    except RecursionError:
        raise InputError(_structure_fault(text) or TOO_DEEP) from None
    except KeyError:
        raise InputError(_structure_fault(text) or "A key appears twice in one object") from None
    except ValueError:
        raise InputError("A number in the file has thousands of digits") from None


def _without_repeats(pairs: list[tuple[str, Json]]) -> Entry:
    """JSON readers keep the last of two equal keys, which would lose a whole plan in silence."""
    entry = dict(pairs)
    if len(entry) < len(pairs):
        raise KeyError
    return entry


def _structure_fault(text: str) -> str | None:
    """The first repeated key or too deep a list, with its line, which the parser does not tell."""
    open_keys: list[set[str]] = []
    for token in islice(_STRUCTURE.finditer(text), _MAX_CONTAINERS):
        fault = TOO_DEEP if len(open_keys) > MAX_DEPTH else None
        if token[2] and open_keys:
            if token[1] in open_keys[-1]:
                fault = f"The key {token[1][:60]} appears twice in one object"
            open_keys[-1].add(token[1])
        elif token[0] in "[{":
            open_keys.append(set())
        elif token[0] in "]}":
            del open_keys[-1:]
        if fault:
            line = text.count("\n", 0, token.start()) + 1
            return f"{fault}, at line {line}"
    return None


def _syntax_fault(error: json.JSONDecodeError) -> str:
    place = f"line {error.lineno}, column {error.colno}"
    rest = error.doc[error.pos :]
    if rest.startswith(("//", "/*", "#")) and "{" in error.doc:
        return f"There is a comment at {place}, which JSON does not allow"
    if not error.doc.lstrip().startswith(("{", "[")):
        return f"It is not a Floorplanner project, which is JSON text ({place})"
    if not rest or error.msg.startswith("Unterminated"):
        return f"The file is cut off: its JSON ends too early, at {place}"
    before = error.doc[: error.pos + rest.startswith(",")].rstrip()
    if before.endswith(",") and error.doc[len(before) :].lstrip().startswith(("}", "]")):
        line = before.count("\n") + 1
        return f"The comma at line {line} has nothing after it, which JSON does not allow"
    cause = error.msg.removesuffix(" at")
    return f"The JSON is damaged at {place}, before {rest[:20]!r}: {cause[0].lower()}{cause[1:]}"


def format_json(value: Json, indent: str = "") -> str:
    """One key to a line, but points, rectangles, short rings and rooms stay on one."""
    if not isinstance(value, dict | list) or not value or (indent and _is_flat(value)):
        return compact(value)
    inner = indent + " "
    if isinstance(value, dict):
        lines = [f"{compact(key)}: {format_json(item, inner)}" for key, item in value.items()]
    else:
        lines = [compact(item) if _is_record(item) else format_json(item, inner) for item in value]
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    return f"{opening}\n{inner}" + f",\n{inner}".join(lines) + f"\n{indent}{closing}"


def _is_flat(value: Json) -> bool:
    if not isinstance(value, list) or any(isinstance(item, dict) for item in value):
        return False
    return not any(isinstance(item, list) for item in value) or len(compact(value)) <= _WIDTH


def _is_record(value: Json) -> bool:
    """An object of plain values and lists of them."""
    return isinstance(value, dict) and not any(
        isinstance(part, dict) or (isinstance(part, list) and part and isinstance(part[0], dict))
        for part in value.values()
    )
