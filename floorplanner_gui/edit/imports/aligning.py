"""Floors that were drawn over each other in CAD lie over each other in the project."""

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from ...model import Block, Plan, Point, Rect, Ring
from ..building.frames import moved, to_plan

Move = Callable[[Point], Point]

_SAME_DEGREES = 0.05
_NEARBY = Rect(0, 0, 500_000, 500_000)
"""Where the underlay of a plan that is still empty lies."""


def aligned(plan: Plan, others: Iterable[Plan]) -> tuple[Plan, Move]:
    """In the coordinates of the first other plan that came from the same place in a drawing.

    The move that took it there comes with it, for the rooms on the plan.
    """
    for other in others if plan.cad_frame else ():
        if other.cad_frame and (found := _in_frame_of(plan, other)):
            return found
    return plan, lambda point: point


def moved_rect(rect: Rect, move: Move) -> Rect:
    return Rect.between(move((rect.x0, rect.y0)), move((rect.x1, rect.y1)))


def mapped(plan: Plan, move: Move) -> Plan:
    """With its shapes moved, or turned by right angles."""

    def ring(points: Ring) -> Ring:
        return tuple(map(move, points))

    def block(old: Block) -> Block:
        return replace(old, rect=moved_rect(old.rect, move))

    return replace(
        plan,
        outline=ring(plan.outline),
        courtyards=tuple(map(ring, plan.courtyards)),
        corridors=tuple(map(ring, plan.corridors)),
        stairs=tuple(map(block, plan.stairs)),
        blocked=tuple(map(block, plan.blocked)),
        columns=tuple(moved_rect(rect, move) for rect in plan.columns),
        windows=tuple(moved_rect(rect, move) for rect in plan.windows),
    )


def _in_frame_of(plan: Plan, other: Plan) -> tuple[Plan, Move] | None:
    own, theirs = plan.cad_frame, other.cad_frame
    assert own is not None and theirs is not None
    quarters = round((own.degrees - theirs.degrees) / 90)
    if abs(own.degrees - theirs.degrees - 90 * quarters) > _SAME_DEGREES:
        return None
    # The two files may be in different units.
    origin = np.array(own.origin) * own.mm_per_unit / theirs.mm_per_unit
    shift = complex(*np.round(to_plan(theirs, origin)))

    def move(point: Point) -> Point:
        turned = complex(*point) * 1j ** (quarters % 4) + shift
        return round(turned.real), round(turned.imag)

    result = mapped(plan, move)
    if not Rect.around(result.outline).overlap(Rect.around(other.outline or _NEARBY.ring)):
        return None
    frame = replace(own, degrees=own.degrees - 90 * quarters)
    return replace(result, cad_frame=moved(frame, (shift.real, shift.imag))), move
