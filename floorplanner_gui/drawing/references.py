"""The short text by which a room on a drawing is found in a key or a schedule."""

import re
from collections import Counter
from collections.abc import Mapping

from ..model import Project
from ..model.plain_text import one_line
from .caching import ProjectCache, Same

LONGEST = 16
"""A number of more letters than this would not fit on a leader."""


def references(project: Project) -> Mapping[int, str]:
    """By room id: its number if that is its alone, and else its id after a "#"."""
    return _references.get(Same(project.groups), project)


def _make_references(project: Project) -> Mapping[int, str]:
    numbers = {room.id: one_line(room.number).strip() for room in project.rooms.values()}
    uses = Counter([*numbers.values(), *(f"#{room}" for room in numbers)])
    return {
        room: f"#{room}"
        if not 0 < len(number) <= LONGEST
        else number
        if uses[number] == 1
        else f"{number} #{room}"
        for room, number in numbers.items()
    }


_references = ProjectCache(_make_references, size=4)


def in_order(reference: str) -> tuple[bool, list[str]]:
    """A key for sorting, by which 1.9 comes before 1.10, and rooms without a number come last."""
    return reference.startswith("#"), [part.zfill(12) for part in re.split(r"(\d+)", reference)]
