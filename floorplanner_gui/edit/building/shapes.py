"""Everything that is drawn on a plan, seen as rings: find, read, replace and remove it.

A window or a dimension line is a ring of its two ends, and a note or the north arrow one of a
single point. So the same code moves, mirrors and copies them all.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any, Literal, NamedTuple, get_args

import shapely

from ...geometry.polygons import true_corners
from ...model import Block, Plan, Point, Rect, Ring, walls_of

Kind = Literal[
    "outline", "courtyard", "corridor", "stairs", "blocked",
    "column", "window", "dimension", "note", "north",
]  # fmt: skip
KINDS: tuple[Kind, ...] = get_args(Kind)
FACADES: tuple[Kind, ...] = "outline", "courtyard"
WALLED: tuple[Kind, ...] = *FACADES, "corridor", "stairs", "blocked"
"""The shapes whose walls bound the floor that rooms can take."""
ANNOTATIONS: tuple[Kind, ...] = "dimension", "note", "north"
_NOUNS = {"blocked": "blocked area", "dimension": "dimension line", "north": "north arrow"}
_PLAN_FIELDS = {
    "courtyard": "courtyards",
    "corridor": "corridors",
    "stairs": "stairs",
    "blocked": "blocked",
    "column": "columns",
    "window": "windows",
}
_DRAFTING_FIELDS = {"dimension": "dimensions", "note": "notes"}


class Shape(NamedTuple):
    """One shape of a plan, by its position among those of its kind."""

    kind: Kind
    number: int = 0

    @property
    def is_block(self) -> bool:
        return self.kind in ("stairs", "blocked")

    @property
    def takes_recess(self) -> bool:
        return self.kind in (*FACADES, "corridor")

    @property
    def noun(self) -> str:
        return _NOUNS.get(self.kind, self.kind)

    @property
    def plural(self) -> str:
        return self.noun if self.kind == "stairs" else f"{self.noun}s"


def noun_for(shapes: Collection[Shape]) -> str:
    """What to call them in a message: "column", "12 columns" or "3 shapes"."""
    first = next(iter(shapes))
    if len(shapes) == 1:
        return first.noun
    alike = all(shape.kind == first.kind for shape in shapes)
    return f"{len(shapes)} {first.plural if alike else 'shapes'}"


def items_of(plan: Plan, kind: Kind) -> tuple[Any, ...]:
    """The model's own values for the shapes of that kind."""
    if kind in _PLAN_FIELDS:
        return tuple(getattr(plan, _PLAN_FIELDS[kind]))
    if kind in _DRAFTING_FIELDS:
        return tuple(getattr(plan.drafting, _DRAFTING_FIELDS[kind]))
    single = plan.outline if kind == "outline" else plan.drafting.north_at
    return (single,) if single else ()


def with_items(plan: Plan, kind: Kind, items: Iterable[Any]) -> Plan:
    """A plan has one outline and one north arrow at most, so of those the last is taken."""
    kept: Any = tuple(items)
    if kind in _PLAN_FIELDS:
        return replace(plan, **{_PLAN_FIELDS[kind]: kept})
    if kind in _DRAFTING_FIELDS:
        return replace(plan, drafting=replace(plan.drafting, **{_DRAFTING_FIELDS[kind]: kept}))
    if kind == "outline":
        return replace(plan, outline=kept[-1] if kept else ())
    return replace(plan, drafting=replace(plan.drafting, north_at=kept[-1] if kept else None))


def with_item(plan: Plan, shape: Shape, item: object) -> Plan:
    items = items_of(plan, shape.kind)
    return with_items(plan, shape.kind, (*items[: shape.number], item, *items[shape.number + 1 :]))


def shapes_of(plan: Plan, kinds: Iterable[Kind] = KINDS) -> Iterator[tuple[Shape, Ring]]:
    """Each shape of those kinds with its ring, from the outline inwards."""
    for kind in kinds:
        for number, item in enumerate(items_of(plan, kind)):
            yield Shape(kind, number), _ring(kind, item)


def ring_of(plan: Plan, shape: Shape) -> Ring:
    """The ring is empty if the plan has no such shape."""
    items = items_of(plan, shape.kind)
    return _ring(shape.kind, items[shape.number]) if shape.number < len(items) else ()


def bounds_of(plan: Plan, shapes: Iterable[Shape]) -> Rect:
    return Rect.around(tuple(point for shape in shapes for point in ring_of(plan, shape)))


def block_of(plan: Plan, shape: Shape) -> Block:
    return (plan.stairs if shape.kind == "stairs" else plan.blocked)[shape.number]


def with_ring(plan: Plan, shape: Shape, ring: Ring) -> Plan:
    """Stairs, blocked areas, columns and windows take the rectangle around the ring."""
    item = items_of(plan, shape.kind)[shape.number]
    return with_item(plan, shape, _reshaped(shape.kind, item, ring))


def mapped(
    plan: Plan, move: Callable[[Point], Point], shapes: Collection[Shape] | None = None
) -> Plan:
    """The plan with every point of those shapes, or of all shapes, put through `move`."""
    chosen = None if shapes is None else set(shapes)
    for kind in KINDS if chosen is None else {shape.kind for shape in chosen}:
        items = list(items_of(plan, kind))
        for shape, ring in shapes_of(plan, [kind]):
            if (chosen is None or shape in chosen) and (moved := tuple(map(move, ring))) != ring:
                items[shape.number] = _reshaped(kind, items[shape.number], moved)
        plan = with_items(plan, kind, items)
    return plan


def shifted(plan: Plan, by: Point, shapes: Collection[Shape] | None = None) -> Plan:
    return mapped(plan, lambda point: (point[0] + by[0], point[1] + by[1]), shapes)


def without(plan: Plan, shapes: Collection[Shape]) -> Plan:
    gone = set(shapes)
    for kind in {shape.kind for shape in gone}:
        items = enumerate(items_of(plan, kind))
        plan = with_items(plan, kind, (item for k, item in items if (kind, k) not in gone))
    return plan


def added_shapes(before: Plan, after: Plan) -> list[Shape]:
    """New shapes come last among their kind, so these are what an edit has added."""
    return [
        Shape(kind, number)
        for kind in KINDS
        for number in range(len(items_of(before, kind)), len(items_of(after, kind)))
    ]


@lru_cache(maxsize=1024)
def tidy(ring: Ring) -> Ring:
    """Only true corners are kept. A ring with no area stays as it is, so that it can be mended."""
    corners = ring
    while (fewer := true_corners(corners)) != corners:
        corners = fewer
    return corners if len(corners) >= 3 else ring


def is_rectangle(ring: Ring) -> bool:
    return len(ring) == 4 and set(ring) == set(Rect.around(ring).ring)


def encloses(ring: Ring, point: Point) -> bool:
    return len(ring) >= 3 and bool(shapely.intersects_xy(shapely.Polygon(ring), *point))


def axis_across(a: Point, b: Point) -> int:
    """The axis along which the wall from a to b can be moved."""
    return int(abs(b[0] - a[0]) > abs(b[1] - a[1]))


def with_coordinate(point: Point, axis: int, value: int) -> Point:
    return (point[0], value) if axis else (value, point[1])


def translated(rect: Rect, by: Point) -> Rect:
    return Rect(rect.x0 + by[0], rect.y0 + by[1], rect.x1 + by[0], rect.y1 + by[1])


def is_anticlockwise(ring: Ring) -> bool:
    return len(ring) < 3 or bool(shapely.LinearRing(ring).is_ccw)


def inward_sides(ring: Ring) -> list[int]:
    """For each wall, this is 1 if the shape lies on its east or north side, and else -1."""
    anticlockwise = is_anticlockwise(ring)
    on_the_left = (b[0] > a[0] if axis_across(a, b) else b[1] < a[1] for a, b in walls_of(ring))
    return [1 if left == anticlockwise else -1 for left in on_the_left]


def _ring(kind: Kind, item: Any) -> Ring:
    match kind:
        case "stairs" | "blocked":
            return Rect(*item.rect).ring
        case "column":
            return Rect(*item).ring
        case "window":
            return (item.x0, item.y0), (item.x1, item.y1)
        case "dimension":
            return item.start, item.end
        case "note":
            return (item.at,)
        case "north":
            return (item,)
    return tidy(item)


def _reshaped(kind: Kind, item: Any, ring: Ring) -> object:
    match kind:
        case "stairs" | "blocked":
            return replace(item, rect=Rect.around(ring))
        case "column" | "window":
            return Rect.around(ring)
        case "dimension":
            return replace(item, start=ring[0], end=ring[1])
        case "note":
            return replace(item, at=ring[0])
        case "north":
            return ring[0]
    return tidy(ring)
