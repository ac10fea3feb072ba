"""What the user should know about a solver's result."""

from collections import defaultdict

from ..model import Project, Units
from ..review import rule_conflicts, unplaced_reasons
from ..review.unplaced import WAITING, cause_sentence, left_out, not_placed
from .request import Request, Solution

MOST_LISTED = 6


def closing_notes(project: Project, units: Units = Units.METRIC) -> list[str]:
    conflicts = [f"{conflict}." for conflict in rule_conflicts(project, units)]
    return [*conflicts, *_shrunk(project), *_left_over(project, units)]


def notes_in(solution: Solution, units: Units) -> list[str]:
    """The solution's notes, which a solver words in metres, in the user's units."""
    project = solution.project
    if units is Units.METRIC:
        return list(solution.notes)
    metric = closing_notes(project)
    reworded = dict(zip(metric, closing_notes(project, units), strict=False))
    return [reworded.get(note, note) for note in solution.notes]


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


def _left_over(project: Project, units: Units) -> list[str]:
    """The whole count and area, and then the rooms of each cause by name."""
    causes = left_out(project, units)
    notes = [f"{not_placed(c.rooms, units)} {cause_sentence(c.reason)}" for c in causes]
    if len(notes) > MOST_LISTED:
        rest = [room for cause in causes[MOST_LISTED - 1 :] for room in cause.rooms]
        notes[MOST_LISTED - 1 :] = [f"{not_placed(rest, units)} They have other causes."]
    if len(notes) > 1:
        rooms, area = sum(len(c.rooms) for c in causes), sum(c.area for c in causes)
        notes.insert(0, f"In all, {rooms:,} rooms with {units.area(area)} are left out.")
    return notes
