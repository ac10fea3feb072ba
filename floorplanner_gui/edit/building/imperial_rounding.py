"""Feet and inches are no whole millimetres: 7' and 7' miss 14' by one. This closes such gaps."""

from dataclasses import replace

from ...model import Plan, Project, Ring, Units
from .shapes import WALLED, mapped, shapes_of

TOLERANCE = 3
"""In millimetres: just under the eighth of an inch that lengths are shown to."""


def settled(before: Project, after: Project, floor: str, units: Units) -> Project:
    """New walls that all but line up with a wall that stayed go exactly into its line."""
    if units is Units.METRIC or after.layout is not before.layout:
        return after
    plan = after.plan_of(floor)
    onto_x, onto_y = (_corrections(before.plan_of(floor), plan, axis) for axis in (0, 1))

    def corrected(ring: Ring) -> Ring:
        return tuple((onto_x.get(x, x), onto_y.get(y, y)) for x, y in ring)

    if not (onto_x or onto_y):
        return after
    plan = mapped(plan, lambda point: corrected((point,))[0])
    if plan.sketch:
        plan = replace(plan, sketch=replace(plan.sketch, points=corrected(plan.sketch.points)))
    return after.with_plan(plan)


def _corrections(before: Plan, after: Plan, axis: int) -> dict[int, int]:
    old, new = _levels(before, axis), _levels(after, axis)
    stayed = old & new
    nearest = {level: min(stayed, key=lambda s: abs(s - level)) for level in new - old if stayed}
    return {level: onto for level, onto in nearest.items() if abs(level - onto) <= TOLERANCE}


def _levels(plan: Plan, axis: int) -> set[int]:
    rings = [
        *(ring for _, ring in shapes_of(plan, WALLED)),
        plan.sketch.points if plan.sketch else (),
    ]
    return {point[axis] for ring in rings for point in ring}
