"""Switching the automatic room numbers on and off. `review/numbering.py` works them out."""

from dataclasses import replace

from ...model import Project
from ...review.numbering import renumbered


def number_rooms(project: Project, *, typed_too: bool = False) -> Project:
    """Number the rooms in walking order, and let their numbers follow the plan from now on.

    Numbers that were typed or imported stay, unless `typed_too` is set.
    """
    known = set(project.auto_numbered)
    rooms = (r.id for r in project.rooms.values() if typed_too or r.id in known or not r.number)
    return renumbered(replace(project, auto_numbered=tuple(sorted(rooms))))


def fix_numbers(project: Project) -> Project:
    """Let every room keep its present number, as if it had been typed."""
    return replace(project, auto_numbered=())
