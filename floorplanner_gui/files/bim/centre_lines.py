"""Shares a floor out among its spaces, along the centre lines of the walls between them.

Walls that are nearly in line are given one line. These lines cut the floor into cells, and each
cell goes to one space. So no gap, overlap or small jog can arise. Lengths are in millimetres.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import Floats, Ints, parts_of, polygons_only, rings_of
from ...model import Rect
from ..cad.rays import cast, outwards, points_along
from ..cad.spaces import ends_of, lengths_of

SAME_LINE = 300
"""Walls that are nearer than this to each other's line share it."""
THICKEST_WALL = 700
_SPACING = 250
_SHORTEST_WALL = 500
_SKEW_STEP = 900
_AS_BELOW = 100
"""A line this near to one of the storey below is put over it."""
_LARGEST_PIER, _DEEPEST_CASING = 1300, 450
_NOBODY = -1

Lines = tuple[Ints, Ints]
"""Their x and their y."""


class Shares(NamedTuple):
    inside: BaseGeometry
    areas: list[BaseGeometry]
    """For each space, in one piece. It is empty if the space is too small for a cell."""
    rest: BaseGeometry
    """The floor that lies far from every space."""
    lines: Lines


def shared_out(inside: BaseGeometry, shapes: Sequence[BaseGeometry], below: Lines | None) -> Shares:
    """`inside` is orthogonal, and `shapes` are the spaces between the faces of their walls."""
    shapes = _without_notches(shapes)
    votes = _votes(inside, shapes)
    xs, ys = (_lines(*votes[axis], below[axis] if below else ()) for axis in (0, 1))
    cells = shapely.box(xs[:-1, None], ys[:-1], xs[1:, None], ys[1:])
    is_in = shapely.contains_xy(inside, (xs[:-1, None] + xs[1:, None]) / 2, (ys[:-1] + ys[1:]) / 2)
    whole = _largest(_joined(cells[is_in]))
    shapely.prepare(whole)
    cells = cells[is_in][shapely.covers(whole, cells[is_in])]
    owners = _owners(cells, shapes)
    areas = [_joined(cells[owners == index]) for index in range(len(shapes))]
    kept = [_largest(area) for area in areas]
    strays = [p for area, own in zip(areas, kept, strict=True) for p in parts_of(area - own)]
    rest = parts_of(_joined(cells[owners == _NOBODY]))
    for stray in strays:
        borders = shapely.length(shapely.intersection(np.array(kept, dtype=object), stray))
        if borders.any():
            kept[borders.argmax()] = _joined([kept[borders.argmax()], stray])
        else:
            rest.append(stray)
    return Shares(whole, kept, shapely.MultiPolygon(rest), (xs, ys))


def _without_notches(shapes: Sequence[BaseGeometry]) -> list[BaseGeometry]:
    """A space goes round each pier and casing in its walls, which would make a jog of each."""
    tree, plain = shapely.STRtree(shapes), []
    for index, shape in enumerate(shapes):
        while notches := [
            box
            for box in (shapely.box(*rect) for rect in _notches(shape))
            if box.difference(shape).area > 1
            and set(tree.query(box.buffer(-5), "intersects").tolist()) <= {index}
        ]:
            shape = shapely.simplify(shapely.union_all([shape, *notches]), 0)
        plain.append(shape)
    return plain


def _notches(shape: BaseGeometry) -> list[Rect]:
    """The small rectangles that the square, inward corners of a shape span."""
    found = []
    for ring in rings_of(shape):
        for a, b, c in zip(ring[-1:] + ring[:-1], ring, ring[1:] + ring[:1], strict=True):
            rect, turn = Rect.between(a, c), (b[0] - a[0]) * (c[1] - b[1])
            turn -= (b[1] - a[1]) * (c[0] - b[0])
            short, long = sorted((rect.width, rect.height))
            is_small = long <= _LARGEST_PIER or short <= _DEEPEST_CASING
            if turn < 0 and b in rect.ring and is_small:
                found.append(rect)
    return found


def _votes(inside: BaseGeometry, shapes: Sequence[BaseGeometry]) -> list[tuple[Floats, Floats]]:
    """For x and for y: the levels at which walls ask for a line, and the weight of each."""
    sides, facade = ends_of(shapes), ends_of([inside])
    steps = np.abs(sides[:, 1] - sides[:, 0])
    is_square, is_long = steps.min(axis=1) == 0, lengths_of(sides) >= _SHORTEST_WALL
    walls = sides[is_square & is_long]
    starts, wall = points_along(walls, _SPACING)
    normals = outwards(walls)[wall]
    gaps, _ = cast(starts - normals, normals, sides, THICKEST_WALL)
    is_inner = np.isfinite(gaps) | ~shapely.dwithin(
        inside.boundary, shapely.points(starts + normals * THICKEST_WALL / 2), THICKEST_WALL / 2
    )
    middles = starts + normals * np.where(np.isfinite(gaps), (gaps - 1) / 2, 0)[:, None]
    votes = []
    for axis in (0, 1):
        inner = middles[is_inner & (normals[:, axis] != 0), axis]
        outer = facade[facade[:, 0, axis] == facade[:, 1, axis]]
        # A skew wall gets its steps from a coarse grid, wherever no other wall gives a line.
        skew = points_along(sides[~is_square], _SKEW_STEP / 2)[0][:, axis]
        coarse = np.unique(np.round(skew / _SKEW_STEP)) * _SKEW_STEP
        weights = np.ones(len(inner)), 4 * lengths_of(outer) / _SPACING, np.full(len(coarse), 0.1)
        votes.append((np.concatenate([inner, outer[:, 0, axis], coarse]), np.concatenate(weights)))
    return votes


def _lines(levels: Floats, weights: Floats, below: Sequence[int] | Ints) -> Ints:
    """The level with most votes becomes a line, and takes in all that are near; and so on."""
    distinct, index = np.unique(np.round(levels / 10).astype(np.int64) * 10, return_inverse=True)
    chosen: list[int] = []
    for level in distinct[np.argsort(-np.bincount(index, weights), kind="stable")].tolist():
        under = min(below, key=lambda line: abs(line - level), default=level)
        for line in (int(under), level) if abs(under - level) <= _AS_BELOW else (level,):
            if all(abs(line - other) >= SAME_LINE for other in chosen):
                chosen.append(line)
                break
    return np.array(sorted(chosen), dtype=np.int64)


def _owners(cells: np.typing.NDArray[np.object_], shapes: Sequence[BaseGeometry]) -> Ints:
    """The space that covers most of each cell, or else the nearest. Of two, the smaller wins."""
    tree, owners = shapely.STRtree(shapes), np.full(len(cells), _NOBODY)
    cell, shape = tree.query(cells, "intersects")
    covered = np.ones(len(cell))
    shapely.prepare(tree.geometries)
    partly = ~shapely.covers(tree.geometries[shape], cells[cell])
    common = shapely.intersection(cells[cell[partly]], tree.geometries[shape[partly]])
    covered[partly] = shapely.area(common) / shapely.area(cells[cell[partly]])
    order = np.lexsort((-shapely.area(tree.geometries[shape]), covered.round(2)))
    order = order[covered[order] > 0]
    owners[cell[order]] = shape[order]
    (bare,) = np.nonzero(owners == _NOBODY)
    middles = shapely.centroid(cells[bare])
    cell, shape = tree.query_nearest(middles, max_distance=THICKEST_WALL, all_matches=False)
    owners[bare[cell]] = shape
    return owners


def _joined(cells: Sequence[BaseGeometry] | np.typing.NDArray[np.object_]) -> BaseGeometry:
    return polygons_only(shapely.simplify(shapely.union_all(cells), 0))


def _largest(area: BaseGeometry) -> BaseGeometry:
    return max(parts_of(area), key=lambda part: part.area, default=shapely.Polygon())
