"""Makes areas fit for planning: square, without small jogs, and with steps for skew walls.

All lengths are in millimetres.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import parts_of, polygons_only, rings_of, true_corners, union_of
from ...model import Point, Rect, Ring, walls_of
from .morphology import opened
from .regions import merged, skew_walls
from .squaring import SKEW, square

_WIDEST_ALCOVE = 2600


def squared_areas(areas: Sequence[Polygon]) -> list[BaseGeometry]:
    """The areas in whole millimetres, with the walls that are nearly square made exactly so."""
    rings = [[shapely.get_coordinates(r) for r in shapely.get_rings(_plain(a))] for a in areas]
    sides = [np.stack([ring[:-1], ring[1:]], axis=1) for own in rings for ring in own]
    if not sides:
        return [Polygon() for _ in areas]
    ends, axes, _ = square(np.concatenate(sides))
    levels = iter(zip(axes.tolist(), ends[:, 0].tolist(), strict=True))

    def squared_ring(points: list[list[float]]) -> Ring:
        walls = [next(levels) for _ in points]
        corners = []
        for point, before, after in zip(points, walls[-1:] + walls[:-1], walls, strict=True):
            # Two walls along one axis may lie at two levels, and then need a corner each.
            for order in (after, before), (before, after):
                corner = list(point)
                for axis, start in order:
                    if axis != SKEW:
                        corner[1 - axis] = start[1 - axis]
                corners.append((round(corner[0]), round(corner[1])))
        return true_corners(tuple(corners))

    return [area_within([squared_ring(ring[:-1].tolist()) for ring in own]) for own in rings]


def smoothed(area: BaseGeometry, jog: float) -> BaseGeometry:
    """The area without steps of up to `jog` in its walls.

    Of the two walls at a step, the one whose line has less wall in all moves into the other's.
    """
    if not jog or area.area == area.envelope.area:
        return area
    return _by_rings(area, lambda ring: _smoothed(ring, jog))


def without_alcoves(area: BaseGeometry, depth: float, kept: BaseGeometry) -> BaseGeometry:
    """A corridor without the recesses in front of doors, but for those that touch `kept`."""
    alcoves = []
    for ring in rings_of(area):
        for k in range(len(ring)):
            before, a, b, c, d, after = (ring[(k + n) % len(ring)] for n in range(6))
            turns = _turn(before, a, b), _turn(a, b, c), _turn(b, c, d), _turn(c, d, after)
            deep = max(math.dist(a, b), math.dist(c, d))
            is_recess = turns == (-1, 1, 1, -1) and deep <= depth
            if is_recess and deep < math.dist(b, c) <= _WIDEST_ALCOVE:
                nearer = min(a, d, key=lambda corner: math.dist(corner, b if corner is a else c))
                alcoves.append(Rect.around((nearer, b, c)))
    alcoves = [rect for rect in alcoves if not kept.intersects(shapely.box(*rect))]
    return polygons_only(area.difference(union_of(alcoves))) if alcoves else area


def stepped(area: BaseGeometry, step: float) -> BaseGeometry:
    """The area, with steps about that deep inside the true line of each skew or curved wall."""
    if not skew_walls(area):
        return area
    boxes: list[Rect] = []

    def divided(ring: Ring) -> Ring:
        points = tuple(point for wall in walls_of(ring) for point in _divided(*wall, step))
        boxes.extend(_boxes_over_skew_walls(points, step))
        return points

    inside = merged([p for part in parts_of(area) for p in _parts(map(divided, rings_of(part)))])
    rest = polygons_only(shapely.set_precision(inside.difference(union_of(boxes)), 1))
    # Walls that cross each other can leave a sliver that no box covers.
    while skew := skew_walls(rest):
        rest = polygons_only(rest.difference(union_of(Rect.around(wall) for wall in skew)))
    return opened(rest, step / 2)


def _divided(a: Point, b: Point, step: float) -> Iterator[Point]:
    count = max(math.ceil(min(abs(b[0] - a[0]), abs(b[1] - a[1])) / step), 1)
    for k in range(count):
        yield round(a[0] + (b[0] - a[0]) * k / count), round(a[1] + (b[1] - a[1]) * k / count)


def _boxes_over_skew_walls(ring: Ring, step: float) -> Iterator[Rect]:
    """The short pieces of a curve share a box, until that is a step deep."""
    run: Ring = ()
    for a, b in walls_of(ring):
        is_skew = a[0] != b[0] and a[1] != b[1]
        box = Rect.around((*run, a, b))
        if run and (not is_skew or min(box.width, box.height) > step + 1):
            yield Rect.around(run)
            run = ()
        if is_skew:
            run += (a, b)
    if run:
        yield Rect.around(run)


def _smoothed(ring: Ring, jog: float) -> Ring:
    while len(ring) > 4:
        walls, count = walls_of(ring), len(ring)
        lines = [_line_of(*wall) for wall in walls]
        lengths = [math.dist(*wall) for wall in walls]
        wall_in_line: Counter[object] = Counter()
        for line, length in zip(lines, lengths, strict=True):
            wall_in_line[line] += round(length)
        points, touched = [list(point) for point in ring], set[int]()
        shortest = None
        for k in sorted(range(count), key=lengths.__getitem__):
            # Steps of about one size go in one pass; larger ones wait for what comes of these.
            if lengths[k] > jog or (shortest and lengths[k] > 2 * shortest):
                break
            before, after, near = k - 1, (k + 1) % count, {(k + n) % count for n in range(-2, 4)}
            first, second = lines[before], lines[after]
            if not (lines[k] and first and second) or near & touched:
                continue
            sides = (first, before), (second, after)
            (_, moving), (line, _) = sorted(sides, key=lambda side: wall_in_line[side[0]])
            if first[1] != second[1] and max(lengths[before], lengths[after]) > jog:
                # A thin spike or slot is cut back along its shorter side.
                moving, line = (
                    (before, second) if lengths[before] < lengths[after] else (after, first)
                )
            for corner in moving, (moving + 1) % count:
                points[corner][line[0]] = line[2]
            touched |= near
            shortest = shortest or lengths[k]
        if not touched:
            break
        ring = _corners(tuple((x, y) for x, y in points))
    return ring


def _line_of(a: Point, b: Point) -> tuple[int, bool, int] | None:
    """The coordinate that a wall keeps, which way it runs and its level; None if it is skew."""
    return (0, a < b, a[0]) if a[0] == b[0] else (1, a < b, a[1]) if a[1] == b[1] else None


def _corners(ring: Ring) -> Ring:
    while (fewer := true_corners(ring)) != ring:
        ring = fewer
    return ring


def _turn(a: Point, b: Point, c: Point) -> int:
    """1 for a turn to the left, and -1 for one to the right."""
    cross = (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0])
    return (cross > 0) - (cross < 0)


def _by_rings(area: BaseGeometry, change: Callable[[Ring], Ring]) -> BaseGeometry:
    return merged([p for part in parts_of(area) for p in _parts(map(change, rings_of(part)))])


def _parts(rings: Iterator[Ring]) -> list[Polygon]:
    return parts_of(area_within(list(rings)))


def area_within(rings: list[Ring]) -> BaseGeometry:
    """The first ring less the others, even if they have come to touch or cross."""
    if not rings or len(rings[0]) < 3:
        return Polygon()
    area = Polygon(rings[0], [ring for ring in rings[1:] if len(ring) > 2])
    valid = shapely.make_valid(area, method="structure", keep_collapsed=False)
    return polygons_only(shapely.set_precision(valid, 1))


def _plain(area: Polygon) -> BaseGeometry:
    """Without the repeated and in-between points that meshes and overlays leave."""
    return shapely.simplify(shapely.remove_repeated_points(area), 0.5)
