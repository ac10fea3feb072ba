"""Stairs and blocked areas: rectangles, named by the text inside them."""

from collections.abc import Iterator, Sequence

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...edit.names import unique_name
from ...geometry.polygons import bounds_of, parts_of
from ...model import Block, Point, Rect
from .linework import Linework
from .regions import filled, is_orthogonal, merged, rectangles

THICKEST_WALL_MM = 400


def shapes_inside(linework: Linework, building: Polygon) -> list[Polygon]:
    """Treads, arrows and crosses inside a shape make no difference."""
    return [s for s in filled(linework.faces) if s.intersection(building).area > s.area / 10]


def is_rectangle(shape: Polygon) -> bool:
    return bool(shape.area == shape.envelope.area)


def blocked_rects(linework: Linework, shapes: list[Polygon]) -> Iterator[Rect]:
    """Rectangles that touch stay apart, if they were drawn apart."""
    closed = {bounds_of(shape): shape for shape in linework.closed_shapes if is_rectangle(shape)}
    tree = shapely.STRtree(list(closed.values()))
    for shape in shapes:
        parts = list(tree.geometries[tree.query(shape, "covers")])
        if sum(part.area for part in parts) == shape.area == merged(parts).area:
            yield from map(bounds_of, parts)
        else:
            yield from rectangles(shape) if is_orthogonal(shape) else [bounds_of(shape)]


def reaching(rect: Rect, corridor: BaseGeometry) -> Rect:
    """Stairs that a wall's thickness parts from the corridor, drawn on to it."""
    if corridor.is_empty or corridor.intersects(shapely.box(*rect)):
        return rect
    choices = []
    for axis in (0, 1):
        low, high = rect.span(axis)
        around = rect.with_span(axis, low - THICKEST_WALL_MM, high + THICKEST_WALL_MM)
        for part in parts_of(corridor.intersection(shapely.box(*around))):
            start, end = bounds_of(part).span(axis)
            choices.append(rect.with_span(axis, min(low, end), max(high, start)))
    return min(choices, key=lambda choice: choice.area, default=rect)


def named(rects: list[Rect], labels: Sequence[tuple[Point, str]], kind: str) -> tuple[Block, ...]:
    names: dict[Rect, str] = {}
    for number, rect in enumerate(sorted(set(rects)), 1):
        inside = (" ".join(text.split()) for point, text in labels if rect.covers(point))
        name = next(inside, f"{kind} {number}")[:60]
        names[rect] = unique_name(name, names.values()) if kind == "Stairs" else name
    return tuple(Block(name, rect) for rect, name in names.items())
