"""No solver hands over a room that breaks a rule. The review has the last word on that."""

from dataclasses import replace

from ..model import Layout
from ..review import review
from ..review.binding import binding_problems
from .problem.formulation import Problem


def rooms_with_problems(problem: Problem, layout: Layout) -> set[int]:
    """Among those that the solver has placed. It must leave the others as they are."""
    found = binding_problems(review(problem.project.with_layout(layout)))
    return {room for each in found for room in each.rooms} - problem.fixed.by_room.keys()


def only_sound(problem: Problem, layout: Layout) -> Layout:
    """Without the rooms that have problems, and then without those that were entered through
    them."""
    found = binding_problems(review(problem.project.with_layout(layout)))
    if floors := {each.floor for each in found if each.kind == "passage"}:
        kept = (p for p in layout.passages if p.floor not in floors or p in problem.fixed.passages)
        layout = replace(layout, passages=tuple(kept))
    while unsound := rooms_with_problems(problem, layout):
        layout = layout.without(unsound)
    taken = layout.by_floor
    vacant = (
        v
        for v in layout.vacant
        if not any(v.shape.overlap(p.shape) for p in taken.get(v.floor, ()))
    )
    return replace(layout, vacant=tuple(vacant)) if layout.vacant else layout
