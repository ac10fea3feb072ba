"""What tells format version 2 from version 1.

Version 1 kept keys that it did not know. If another tool had used one of the names that version 2
gives a meaning, it must not gain that meaning now. So such a key is set aside under a prefix when
a version-1 file is read, and has its own name back while the project is saved as version 1.
"""

from collections.abc import Iterator

from .json_text import Entry, Json

SET_ASIDE = "version-1:"
_NEW_KEYS = {
    "rules": ("min_width", "passage_width", "max_escape"),
    "plan": ("columns", "windows", "grid"),
    "floor": ("height",),
    "line": ("open", "min_width", "max_aspect", "people"),
    "layout": ("passages", "vacant"),
    "placement": ("annexes", "via"),
}


def set_aside_new_keys(content: Entry) -> None:
    """Changes the content of a version-1 file in place."""
    for entry, key in _slots(content):
        if key in entry:
            entry[SET_ASIDE + key] = entry.pop(key)


def with_lowest_version(content: Entry) -> Entry:
    """Version 1 wherever that can hold the project, so that programs written for it can read it."""
    slots = list(_slots(content))
    if not any(key in entry for entry, key in slots):
        content["version"] = 1
        for entry, key in slots:
            if SET_ASIDE + key in entry:
                entry[key] = entry.pop(SET_ASIDE + key)
    return content


def _slots(content: Entry) -> Iterator[tuple[Entry, str]]:
    """Each object of the file with each key that version 2 adds to it."""
    plans = content.get("plans")
    layouts = _objects([content.get("layout"), *_inner(content, "alternatives", "layout")])
    parts = {
        "rules": _objects([content.get("rules")]),
        "plan": _objects(list(plans.values()) if isinstance(plans, dict) else None),
        "floor": _objects(content.get("floors")),
        "line": [line for rooms in _inner(content, "groups", "rooms") for line in _objects(rooms)],
        "layout": layouts,
        "placement": [room for layout in layouts for room in _objects(layout.get("rooms"))],
    }
    return ((entry, key) for part in parts for entry in parts[part] for key in _NEW_KEYS[part])


def _inner(content: Entry, listed: str, key: str) -> list[Json]:
    return [entry.get(key) for entry in _objects(content.get(listed))]


def _objects(value: Json) -> list[Entry]:
    """The file is not validated yet, so anything may stand anywhere."""
    return [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []
