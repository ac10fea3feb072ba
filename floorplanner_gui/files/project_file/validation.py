"""From JSON values to checked keys."""

import math

from pydantic import ValidationError

from ...model import InputError
from .. import limits
from .complaints import complaint
from .json_text import Json
from .schema import FORMAT, VERSION, ProjectKeys
from .versions import set_aside_new_keys


def validate(content: Json) -> ProjectKeys:
    """Check types and ranges. References between the parts are checked as they are read."""
    _check_header(content)
    _check_counts(content)
    if content.get("version") == 1:
        set_aside_new_keys(content)
    try:
        return ProjectKeys.model_validate(content)
    except ValidationError as error:
        raise InputError(complaint(error, content)) from None


def _check_header(content: Json) -> None:
    if not isinstance(content, dict):
        raise InputError("It is not a Floorplanner project, which is one JSON object")
    if content.get("format") != FORMAT:
        raise InputError(f'It is not a Floorplanner project: its "format" is not "{FORMAT}"')
    version = content.get("version")
    if isinstance(version, int | float) and VERSION < version < math.inf:
        raise InputError(
            f"It has format version {version}, and this Floorplanner reads up to version "
            f"{VERSION}. Install a newer Floorplanner to open it"
        )


def _check_counts(content: Json) -> None:
    """Refuse an oversized project before an object is built for each of its parts."""
    most = {"floors": limits.MAX_FLOORS, "plans": limits.MAX_PLANS, "groups": limits.MAX_GROUPS}
    for key, limit in most.items():
        if isinstance(content.get(key), list | dict):
            limits.check_count(len(content[key]), limit, key)
    lines = sum(len(_list_at(group, "rooms")) for group in _list_at(content, "groups"))
    # A line with a count of 0 holds no room, so there may be more lines than rooms.
    if lines > 2 * limits.MAX_ROOMS:
        limits.check_count(lines, limits.MAX_ROOMS, "rooms")
    if isinstance(content.get("plans"), dict):
        for name, plan in content["plans"].items():
            # Each ring may repeat its first corner. The exact count follows once they are read.
            if (corners := _corners(plan)) > 2 * limits.MAX_CORNERS:
                limits.check_count(corners, limits.MAX_CORNERS, "corners", f"Plan “{name}”")


def _corners(plan: Json) -> int:
    rings = [_list_at(plan, "outline"), *_list_at(plan, "courtyards"), *_list_at(plan, "corridors")]
    blocks = len(_list_at(plan, "stairs")) + len(_list_at(plan, "blocked"))
    return 4 * blocks + sum(max(1, len(ring)) for ring in rings if isinstance(ring, list))


def _list_at(entry: Json, key: str) -> list[Json]:
    value = entry.get(key) if isinstance(entry, dict) else None
    return value if isinstance(value, list) else []
