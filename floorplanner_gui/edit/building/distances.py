"""The planner's own distances. A cell is a pair of indices into a plan's distance matrix."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from ...geometry import Fault, geometry_of
from ...model import InputError, OwnDistance, Plan, Project

Cell = tuple[int, int]
_SAME_METRES = 0.0005


def is_editable(plan: Plan, cell: Cell) -> bool:
    """From a place to another place, or to stairs."""
    return cell[0] != cell[1] and min(cell) < len(geometry_of(plan).cut.places)


def set_distance(project: Project, floor: str, cell: Cell, metres: float) -> Project:
    """A figure equal to the computed one resets the cell."""
    plan = project.plan_of(floor)
    if not is_editable(plan, cell):
        raise InputError("Only a distance from a place to another, or to stairs, can be set")
    if metres < 0:
        raise InputError("A distance cannot be negative")
    geometry = geometry_of(plan)
    project = reset_distances(project, floor, [cell])
    if abs(metres - geometry.distances.computed[cell]) < _SAME_METRES:
        return project
    places, (start, end) = geometry.cut.places, sorted(cell)
    goal = places[end].rect.centre if end < len(places) else plan.stairs[end - len(places)].name
    own, plan = OwnDistance(places[start].rect.centre, goal, metres), project.plan_of(floor)
    return project.with_plan(replace(plan, distances=(*plan.distances, own)))


def reset_distances(project: Project, floor: str, cells: Iterable[Cell]) -> Project:
    own = geometry_of(project.plan_of(floor)).distances.own
    ordered = ((min(cell), max(cell)) for cell in cells)
    return remove_distances(project, floor, {own[cell] for cell in ordered if cell in own})


def remove_distances(project: Project, floor: str, figures: Collection[OwnDistance]) -> Project:
    plan, gone = project.plan_of(floor), set(figures)
    kept = tuple(own for own in plan.distances if own not in gone)
    return project.with_plan(replace(plan, distances=kept))


def meaningless_figures(project: Project) -> list[Fault]:
    """The figures whose places or stairs are no longer there, in plans that are otherwise sound."""
    plans = (geometry_of(plan) for plan in project.plans if plan.distances)
    sound = (plan for plan in plans if not any(fault.blocking for fault in plan.faults))
    return [fault for plan in sound for fault in plan.distances.meaningless.values()]
