"""Which corner, wall or shape of a plan a point means."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ...model import Plan, Point, Rect, Ring, walls_of
from .shapes import KINDS, WALLED, Shape, encloses, shapes_of


class Pick(NamedTuple):
    shape: Shape
    part: Literal["corner", "wall", "inside"] = "inside"
    number: int = 0
    """The number of the corner, or of the wall that starts there."""


def pick_at(plan: Plan, point: Point, reach: float, favourite: Shape | None = None) -> Pick | None:
    """Among the shapes with walls, corners come before walls, and walls before insides.

    Of shapes that share a wall, the favourite is meant, or else the innermost one that the point
    is in, or else the outermost.
    """
    walled = shapes_of(plan, WALLED)
    rings = {shape: ring for shape, ring in walled if ring and _near(ring, point, reach)}
    around = [shape for shape, ring in rings.items() if encloses(ring, point)]
    order = [favourite, *reversed(around), *rings]
    parts = [part for shape, ring in rings.items() for part in _parts(shape, ring, point, reach)]
    if parts:
        # Walls that coincide are equally near, so the order of shapes decides among them.
        nearest = min(distance for distance, _, _ in parts)
        close = [(order.index(p.shape), rank, p) for d, rank, p in parts if d <= nearest + 1]
        return min(close)[2]
    return Pick(around[-1]) if around else None


def column_at(plan: Plan, point: Point, reach: float, selected: Shape | None) -> Pick | None:
    """A column's sides can be taken once it is selected, if it is large enough on the screen."""
    distances = [distance_to(column, point) for column in plan.columns]
    if not distances or min(distances) > reach / 2:
        return None
    shape = Shape("column", distances.index(min(distances)))
    column = plan.columns[shape.number]
    if shape == selected and min(column.width, column.height) >= 3 * reach:
        for _, _, pick in sorted(_parts(shape, column.ring, point, reach * 0.7)):
            return pick
    return Pick(shape)


def window_at(plan: Plan, point: Point, reach: float, selected: Shape | None) -> Pick | None:
    """A window's ends can be taken once it is selected."""
    if selected and selected.kind == "window":
        window = plan.windows[selected.number]
        ends = (window.x0, window.y0), (window.x1, window.y1)
        for _, _, pick in _parts(selected, ends, point, reach):
            return pick if pick.part == "corner" else Pick(selected)
    distances = [
        # Beyond its ends lies the pier, by which the wall itself is taken.
        distance_to(window, point)
        if window.x0 < point[0] < window.x1 or window.y0 < point[1] < window.y1
        else math.inf
        for window in plan.windows
    ]
    if distances and min(distances) <= reach:
        return Pick(Shape("window", distances.index(min(distances))))
    return None


def shapes_within(plan: Plan, box: Rect) -> list[Shape]:
    """The shapes that lie wholly in a box, but for the outline."""
    return [shape for shape, ring in shapes_of(plan, KINDS[1:]) if all(map(box.covers, ring))]


def _near(ring: Ring, point: Point, reach: float) -> bool:
    return distance_to(Rect.around(ring), point) <= reach


def _parts(
    shape: Shape, ring: Ring, point: Point, reach: float
) -> Iterator[tuple[float, float, Pick]]:
    """For each wall in reach: its distance, a rank within the shape, and it or its corner."""
    for number, (a, b) in enumerate(walls_of(ring)):
        distance = distance_to_line(a, b, point)
        if distance > reach:
            continue
        # A short wall keeps its middle third, or it could never be taken.
        grip = min(reach * 1.2, math.dist(a, b) / 3)
        to_end, end = min((math.dist(a, point), number), (math.dist(b, point), number + 1))
        if math.sqrt(max(to_end**2 - distance**2, 0)) <= grip:
            yield distance, 0, Pick(shape, "corner", end % len(ring))
        else:
            yield distance, 1, Pick(shape, "wall", number)


def distance_to(rect: Rect, point: Point) -> float:
    x, y = point
    return math.hypot(max(rect.x0 - x, 0, x - rect.x1), max(rect.y0 - y, 0, y - rect.y1))


def distance_to_line(a: Point, b: Point, point: Point) -> float:
    dx, dy = b[0] - a[0], b[1] - a[1]
    along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy or 1)
    along = min(max(along, 0), 1)
    return math.dist((a[0] + along * dx, a[1] + along * dy), point)
