"""The drawn shapes of a plan, all seen as rings: find, read, replace and remove them."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Literal, NamedTuple, TypeVar

import shapely

from ...geometry.polygons import true_corners
from ...model import Block, Plan, Point, Project, Rect, Ring

Kind = Literal["outline", "courtyard", "corridor", "stairs", "blocked"]
_Item = TypeVar("_Item")


class Shape(NamedTuple):
    """One shape of a plan, by its position among those of its kind."""

    kind: Kind
    number: int = 0

    @property
    def is_block(self) -> bool:
        return self.kind in ("stairs", "blocked")

    @property
    def noun(self) -> str:
        return "blocked area" if self.kind == "blocked" else self.kind


def shapes_of(plan: Plan) -> Iterator[tuple[Shape, Ring]]:
    """From the outline inwards."""
    if plan.outline:
        yield Shape("outline"), tidy(plan.outline)
    for number, ring in enumerate(plan.courtyards):
        yield Shape("courtyard", number), tidy(ring)
    for number, ring in enumerate(plan.corridors):
        yield Shape("corridor", number), tidy(ring)
    for number, block in enumerate(plan.stairs):
        yield Shape("stairs", number), block.rect.ring
    for number, block in enumerate(plan.blocked):
        yield Shape("blocked", number), block.rect.ring


def ring_of(plan: Plan, shape: Shape) -> Ring:
    """Empty if the plan has no such shape."""
    return next((ring for found, ring in shapes_of(plan) if found == shape), ())


def block_of(plan: Plan, shape: Shape) -> Block:
    return (plan.stairs if shape.kind == "stairs" else plan.blocked)[shape.number]


@lru_cache(maxsize=1024)
def tidy(ring: Ring) -> Ring:
    """Only true corners. A ring with no area stays as it is, so that it can be mended."""
    corners = ring
    while (fewer := true_corners(corners)) != corners:
        corners = fewer
    return corners if len(corners) >= 3 else ring


def is_rectangle(ring: Ring) -> bool:
    return len(ring) == 4 and set(ring) == set(Rect.around(ring).ring)


def with_ring(plan: Plan, shape: Shape, ring: Ring) -> Plan:
    """Stairs and blocked areas take the rectangle around the ring."""
    match shape.kind:
        case "outline":
            return replace(plan, outline=tidy(ring))
        case "courtyard":
            return replace(plan, courtyards=_put(plan.courtyards, shape.number, tidy(ring)))
        case "corridor":
            return replace(plan, corridors=_put(plan.corridors, shape.number, tidy(ring)))
    return with_block(plan, shape, replace(block_of(plan, shape), rect=Rect.around(ring)))


def with_block(plan: Plan, shape: Shape, block: Block) -> Plan:
    if shape.kind == "stairs":
        return replace(plan, stairs=_put(plan.stairs, shape.number, block))
    return replace(plan, blocked=_put(plan.blocked, shape.number, block))


def remove_shape(project: Project, floor: str, shape: Shape) -> Project:
    plan = project.plan_of(floor)
    match shape.kind:
        case "outline":
            plan = replace(plan, outline=())
        case "courtyard":
            plan = replace(plan, courtyards=_put(plan.courtyards, shape.number))
        case "corridor":
            plan = replace(plan, corridors=_put(plan.corridors, shape.number))
        case "stairs":
            plan = replace(plan, stairs=_put(plan.stairs, shape.number))
        case "blocked":
            plan = replace(plan, blocked=_put(plan.blocked, shape.number))
    return project.with_plan(plan)


def encloses(ring: Ring, point: Point) -> bool:
    return len(ring) >= 3 and bool(shapely.intersects_xy(shapely.Polygon(ring), *point))


def _put(items: tuple[_Item, ...], number: int, *new: _Item) -> tuple[_Item, ...]:
    return (*items[:number], *new, *items[number + 1 :])
