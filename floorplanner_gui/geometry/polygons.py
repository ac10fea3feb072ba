"""A plan's rings as Shapely areas. Coordinates are whole millimetres, so every result is exact."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ..model import Plan, Rect, Ring, walls_of

Bools = NDArray[np.bool_]
Floats = NDArray[np.float64]
Ints = NDArray[np.int64]


@dataclass(frozen=True)
class Areas:
    inside: BaseGeometry
    """Within the outline, less the courtyards."""
    drawn_corridor: BaseGeometry
    """The union of the corridors, before stairs and blocked areas are taken out."""
    solid: BaseGeometry
    corridor: BaseGeometry
    free: BaseGeometry


def areas_of(plan: Plan) -> Areas:
    """Rings that are skew or cross themselves are left out; `plan_faults` names them."""
    inside = polygons_only(_union([plan.outline]).difference(_union(plan.courtyards)))
    solid = union_of(block.rect for block in (*plan.stairs, *plan.blocked))
    drawn = polygons_only(_union(plan.corridors).intersection(inside))
    corridor = polygons_only(drawn.difference(solid))
    free = polygons_only(inside.difference(drawn).difference(solid))
    return Areas(inside, drawn, solid, corridor, free)


def _union(rings: Iterable[Ring]) -> BaseGeometry:
    return polygons_only(shapely.union_all([Polygon(ring) for ring in rings if is_sound(ring)]))


def union_of(rects: Iterable[Rect]) -> BaseGeometry:
    return polygons_only(shapely.union_all(boxes_of([rect for rect in rects if rect.area])))


def boxes_of(rects: Sequence[Rect]) -> NDArray[np.object_]:
    x0, y0, x1, y1 = np.array(rects, dtype=float).reshape(-1, 4).T
    return np.asarray(shapely.box(x0, y0, x1, y1))


def is_sound(ring: Ring) -> bool:
    """Whether the ring is orthogonal and encloses an area without crossing itself."""
    orthogonal = all(a[0] == b[0] or a[1] == b[1] for a, b in walls_of(ring))
    return len(set(ring)) >= 4 and orthogonal and bool(Polygon(ring).is_valid)


def parts_of(shape: BaseGeometry) -> list[Polygon]:
    return [part for part in shapely.get_parts(shape) if isinstance(part, Polygon) and part.area]


def polygons_only(shape: BaseGeometry) -> BaseGeometry:
    """Drop the lines and points that an overlay leaves where shapes only touch."""
    return shapely.MultiPolygon(parts_of(shape))


def bounds_of(shape: BaseGeometry) -> Rect:
    return Rect(*(round(value) for value in shape.bounds))


def rings_of(shape: BaseGeometry) -> list[Ring]:
    """Outer rings anticlockwise and holes clockwise, so that the area lies left of each wall."""
    rings = shapely.get_rings(parts_of(shapely.orient_polygons(shape)))
    corners = (shapely.get_coordinates(ring)[:-1].round().astype(np.int64) for ring in rings)
    return [true_corners(tuple((x, y) for x, y in points.tolist())) for points in corners]


def true_corners(ring: Ring) -> Ring:
    """The ring without repeated points, or points in the middle of a straight wall."""
    points = [a for a, b in walls_of(ring) if a != b]
    return tuple(
        b
        for a, b, c in zip(points[-1:] + points[:-1], points, points[1:] + points[:1], strict=True)
        if not (a[0] == b[0] == c[0] or a[1] == b[1] == c[1])
    )


def walls_around(shape: BaseGeometry) -> Ints:
    """The straight stretches of the boundary, one row (x0, y0, x1, y1) each."""
    walls = [Rect.between(a, b) for ring in rings_of(shape) for a, b in walls_of(ring)]
    return np.array(walls, dtype=np.int64).reshape(-1, 4)
