"""What an export says in words about the plan as a whole."""

from typing import NamedTuple

from ...arrange.rows.idle import usable_areas
from ...geometry import building_of
from ...model import MM2_PER_M2, Project, Units
from ...review import review, rule_conflicts


def counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'' if count == 1 else 's'}"


def shrink_factor(factor: float) -> str:
    """A percentage that is rounded down, so that a room that is short never says 100%."""
    return f"{int(factor * 100 + 1e-6)}%"


def verdict(project: Project) -> str:
    judged, placements = review(project), project.layout.placements
    counts = (
        (sum(fault.blocking for fault in building_of(project).faults), "fault", " in the building"),
        (len(judged.problems), "problem", ""),
        (len(project.unplaced) if placements else 0, "room", " not placed"),
        (sum(placement.scale < 1 for placement in placements), "room", " shrunk"),
    )
    if wrong := [counted(count, thing) + state for count, thing, state in counts if count]:
        return ", ".join(wrong)
    if not placements:
        return "Not solved yet" if project.rooms else "No rooms listed"
    if judged.status == "optimal":
        return f"Proven optimal for {judged.objective}"
    return "Valid, not proven optimal"


class FloorAreas(NamedTuple):
    rooms: int
    available: float
    placed: float
    """The rooms' net area."""
    spare: float
    """What no placed room and no passage takes. It includes the vacant rooms."""


def floor_areas(project: Project) -> dict[str, FloorAreas]:
    found, surveys = {}, review(project).surveys
    for floor, survey, usable in zip(project.floors, surveys, _available(project), strict=True):
        taken = sum(placement.shape.area for placement in survey.placements)
        taken += (survey.geometry.areas.free.area - survey.circulation.areas.free.area) / MM2_PER_M2
        placed, spare = float(survey.net_areas.sum()), max(0.0, usable - taken)
        found[floor.name] = FloorAreas(len(survey.placements), usable, placed, spare)
    return found


def _available(project: Project) -> list[float]:
    """Rooms of any shape can take all of a floor's free area; rooms in rows only some of it."""
    if not project.is_free_form:
        return usable_areas(project)
    return [floor.areas.free.area / MM2_PER_M2 for floor in building_of(project).floors]


def scores(project: Project, units: Units) -> dict[str, str]:
    """The scores by their titles. There are none before a room is placed."""
    if not project.layout.placements:
        return {}
    judged = review(project, units)
    found = {"Walk": judged.walk, "Proximity": judged.proximity}
    if project.rules.near:
        found["Near rules"] = judged.near
    if judged.lower_bound and judged.status != "optimal":
        found[f"Bound on {judged.objective}"] = judged.lower_bound
    return {title: units.distance(metres) for title, metres in found.items()}


def totals(project: Project, units: Units) -> dict[str, str]:
    return {
        "Rooms placed": f"{len(project.layout.placements)} of {len(project.rooms)}",
        "Area asked": units.area(project.asked_area),
        "Area available": units.area(sum(_available(project))),
    }


def open_points(project: Project, units: Units) -> list[str]:
    """Faults of the building, rules that cannot be met, and problems of the placed rooms."""
    faults = [fault.message for fault in building_of(project).faults]
    problems = [problem.message for problem in review(project, units).problems]
    return [*faults, *rule_conflicts(project, units), *problems]


def floor_totals(project: Project, floor: str, units: Units) -> str:
    survey = review(project, units).surveys[project.floor_index[floor]]
    if not survey.placements:
        return "No rooms"
    area = units.area(float(survey.net_areas.sum()))
    return f"{counted(len(survey.placements), 'room')} · {area}"
