"""What the user should know about a solver's result."""

from collections import Counter, defaultdict

from ..model import Project
from ..review import rule_conflicts, unplaced_reasons
from .request import Request

MOST_LISTED = 6
WAITING = "not placed yet"


def closing_notes(project: Project) -> list[str]:
    conflicts = [f"{conflict}." for conflict in rule_conflicts(project)]
    return [*conflicts, *_shrunk(project), *_left_over(project)]


def rooms_wait(project: Project, request: Request) -> bool:
    """Whether a solve of the whole building left out rooms that nothing keeps out."""
    whole = request.rooms is None and request.floors is None
    return whole and WAITING in unplaced_reasons(project).values()


def _shrunk(project: Project) -> list[str]:
    floors = defaultdict(list)
    for floor in project.floors:
        if (scale := min((p.scale for p in project.layout.on(floor.name)), default=1)) < 1:
            floors[scale].append(floor.name)
    notes = [
        f"Rooms on {'every floor' if len(names) == len(project.floors) else ', '.join(names)} "
        f"were shrunk to {scale * 100:.4g}% of their area."
        for scale, names in sorted(floors.items())
    ]
    if len(notes) > MOST_LISTED:
        notes[MOST_LISTED - 1 :] = ["Rooms on further floors were shrunk by less."]
    return notes


def _left_over(project: Project) -> list[str]:
    reasons = Counter(r for r in unplaced_reasons(project).values() if r != WAITING)
    return [
        f"{count} {'room is' if count == 1 else 'rooms are'} not placed: {reason}."
        for reason, count in reasons.most_common(MOST_LISTED)
    ]
