"""From the faces that lines enclose to an outline, a corridor and rectangles."""

from itertools import pairwise

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import bounds_of, parts_of, polygons_only, rings_of
from ...model import MM2_PER_M2, Rect, Ring
from .linework import Linework
from .morphology import closed, is_wider

_SMALLEST_COURTYARD = 2 * MM2_PER_M2
_WIDEST_JUNCTION_MM = 4000
_LONGEST_NICHE = 15
"""The length around it, in thicknesses of a wall."""


def merged(shapes: list[Polygon]) -> BaseGeometry:
    return polygons_only(shapely.union_all(shapes))


def filled(shapes: list[Polygon]) -> list[Polygon]:
    """Their union without its holes."""
    return parts_of(merged([Polygon(part.exterior) for part in parts_of(merged(shapes))]))


def building_of(
    faces: list[Polygon], corridor: BaseGeometry, wanted: shapely.Point
) -> tuple[Polygon, list[str]]:
    """The outline with its courtyards as holes, and notes on what was left out."""
    outer, notes = filled(faces), []
    shell = max(
        outer, key=lambda p: (p.contains(wanted), p.intersection(corridor).area > 0, p.area)
    )
    if len(outer) > 1 and not shell.contains(wanted):
        notes.append(
            f"The outline's layer has {len(outer)} separate shapes. The largest"
            f"{' with a corridor' * (not corridor.is_empty)} was taken; in the editor's preview, "
            "a click picks another."
        )
    corridor = corridor.intersection(shell)
    inner = [Polygon(hole) for face in faces for hole in face.interiors]
    inner = [ring for ring in inner if shell.covers(ring)]
    for ring in sorted(inner, key=lambda ring: -ring.area):
        holds_corridor = (
            0 < 0.8 * corridor.area < ring.intersection(corridor).area < ring.area / 1.5
        )
        if shell.covers(ring) and (holds_corridor or ring.area > 0.8 * shell.area):
            shell = ring
            notes.append("The outline is drawn more than once. The innermost line was taken.")
    inner = [ring for ring in inner if shell.contains_properly(ring)]
    holes = filled([ring for ring in inner if ring.area >= _SMALLEST_COURTYARD])
    if sum(hole.intersection(corridor).area for hole in holes) > corridor.area / 2:
        holes = []  # They are the rooms of a plan that shows every wall.
    if inner and not holes:
        notes.append("Shapes inside the outline on its layer were left out.")
    return Polygon(shell.exterior, [hole.exterior for hole in holes]), list(dict.fromkeys(notes))


def corridor_of(linework: Linework, thickest_wall: float) -> BaseGeometry:
    """The faces, less the walls beside the corridor and the islands that it runs around."""
    faces, shapes = without_walls(linework.faces, thickest_wall), linework.closed_shapes
    edge = shapely.union_all([part.exterior for part in filled(faces)])
    holes = merged([Polygon(hole) for face in faces for hole in face.interiors])
    drawn = merged(shapes)

    def is_island(face: Polygon) -> bool:
        if face.boundary.intersection(edge).length:
            return False
        point = face.representative_point()
        if holes.contains(point):
            return not any(Polygon(hole).area > face.area for hole in face.interiors)
        if linework.rings.all():
            return not drawn.contains(point)
        wide = 2 * shapely.maximum_inscribed_circle(face, 100).length > _WIDEST_JUNCTION_MM
        return wide and not drawn.contains(point)

    return merged([face for face in faces if not is_island(face)])


def without_walls(faces: list[Polygon], thickest: float) -> list[Polygon]:
    """A thin face is a wall, unless it is short or lies between others, as where shapes overlap."""
    wide = [face for face in faces if is_wider(face, thickest + 2)]
    if len(wide) == len(faces):
        return faces
    between = closed(merged(wide), thickest)
    return [
        face
        for face in faces
        if face in wide
        or between.intersection(face).area > face.area / 2
        or (face.length < _LONGEST_NICHE * thickest and face.intersection(between).length > 0)
    ]


def between_lines(linework: Linework, building: Polygon, thickest_wall: float) -> BaseGeometry:
    """A corridor of which only the sides are drawn, up to the outline."""
    along = linework.drawn.buffer(1)
    faces = linework.faces_with([building.boundary])
    lined = [f for f in faces if f.boundary.intersection(along).length > 0.7 * f.length]
    return merged(without_walls(lined, thickest_wall))


def bridged(corridor: BaseGeometry, widest: float) -> BaseGeometry:
    """Pieces that a wall with a door parts, joined."""
    grown = corridor.buffer(widest / 2 + 1, join_style="mitre")
    joined = polygons_only(
        shapely.set_precision(grown.buffer(-widest / 2 - 1, join_style="mitre"), 1)
    )
    is_better = 0 < len(parts_of(joined)) < len(parts_of(corridor)) and is_orthogonal(joined)
    return joined if is_better else corridor


def is_orthogonal(shape: BaseGeometry) -> bool:
    return not skew_walls(shape)


def skew_walls(shape: BaseGeometry) -> list[Ring]:
    walls = (wall for ring in rings_of(shape) for wall in pairwise(ring + ring[:1]))
    return [(a, b) for a, b in walls if a[0] != b[0] and a[1] != b[1]]


def simple_rings(shape: BaseGeometry) -> list[Ring]:
    """Rings whose union is the shape; a loop is cut in two."""
    found, waiting = [], parts_of(shape)
    while waiting:
        part = waiting.pop()
        if not part.interiors:
            found += rings_of(part)
            continue
        x0, y0, x1, y1 = part.bounds
        cut = part.interiors[0].bounds[0]
        for half in (shapely.box(x0, y0, cut, y1), shapely.box(cut, y0, x1, y1)):
            waiting += parts_of(part.intersection(half))
    return sorted(found)


def rectangles(shape: Polygon) -> list[Rect]:
    """An orthogonal shape, cut at each of its corners' x."""
    _, y0, _, y1 = shape.bounds
    xs = sorted({x for ring in rings_of(shape) for x, _ in ring})
    strips = (shape.intersection(shapely.box(a, y0, b, y1)) for a, b in pairwise(xs))
    found: list[Rect] = []
    for rect in (bounds_of(part) for strip in strips for part in parts_of(strip)):
        left = [r for r in found if r.x1 == rect.x0 and r.span(1) == rect.span(1)]
        found = [r for r in found if r not in left] + [rect._replace(x0=[*left, rect][0].x0)]
    return found


def from_lowest(ring: Ring) -> Ring:
    """The same ring, beginning at its leftmost and lowest corner."""
    start = ring.index(min(ring))
    return ring[start:] + ring[:start]
