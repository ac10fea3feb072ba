"""Solid walls from the lines of their faces. Lengths are in millimetres."""

from typing import NamedTuple

import networkx as nx
import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ....geometry.polygons import Bools, Floats, bounds_of, parts_of, polygons_only
from ..drawing import Lines
from ..fittings import LARGEST_COLUMN_MM
from ..morphology import grown, is_wider, shrunk, swept
from ..regions import merged
from ..spaces import as_lines, lengths_of
from ..squaring import SKEW, square
from .symbols import flights_in, is_door, is_stray_skew

SKIN = 1
"""By this much all masonry is too thick on each side, so that a single line has an area too."""
THICKEST_WALL = 600
"""Lines up to this far apart are always the two faces of one wall."""
_THICKEST_CLOSED_WALL, _THICKEST_FILLED_WALL = 780, 1300
WIDEST_DOUBLE_DOOR = 2600
_LARGEST_PIER = 1.1e6
_SLIMMEST_COLUMN = 180


class Masonry(NamedTuple):
    solid: BaseGeometry
    frames: list[Polygon]
    """Lines around the whole plan, such as the border of a sheet. They are not in `solid`."""


def masonry_of(lines: Lines) -> Masonry:
    lines = lines[~is_door(lines["ends"])]
    ends, axis, _ = square(lines["ends"])
    is_wall = ~is_stray_skew(ends, axis)
    for treads in flights_in(ends):
        is_wall[treads] = False
    is_wall &= (ends[:, 0] != ends[:, 1]).any(axis=1)
    is_wall[is_wall] = ~_is_furniture(ends[is_wall], lines["filled"][is_wall])
    ends, hatch_edges = ends[is_wall], ends[is_wall & lines["filled"]]
    ends = np.concatenate([ends, _skew_doors(ends, axis[is_wall] == SKEW)])
    reach = THICKEST_WALL // 2
    solid = shrunk(polygons_only(shapely.simplify(swept(ends, reach + SKIN), 0.01)), reach)
    solid = merged([*parts_of(solid), *_thick_walls(solid, hatch_edges)])
    frames = _frames(parts_of(solid))
    return Masonry(merged([part for part in parts_of(solid) if part not in frames]), frames)


def is_column(shape: BaseGeometry) -> bool:
    """Whether a piece of masonry has the size and the proportions of a column."""
    box = bounds_of(shape)
    narrow, wide = sorted((box.width, box.height))
    is_compact = shape.area > 0.45 * narrow * wide
    return narrow >= _SLIMMEST_COLUMN and wide <= min(LARGEST_COLUMN_MM, 3 * narrow) and is_compact


def _is_furniture(ends: Floats, filled: Bools) -> Bools:
    """For each line, whether it draws a bench, a table or a counter.

    Such a thing is too deep for a wall and too shallow for a room, and stands free among the walls.
    """
    lines, found = as_lines(ends), np.zeros(len(ends), bool)
    tree, hull = shapely.STRtree(lines), shapely.MultiPoint(ends.reshape(-1, 2)).convex_hull
    for group in nx.connected_components(nx.Graph(tree.query(lines, "dwithin", 30).T.tolist())):
        own = sorted(group)
        if not 4 <= len(own) <= 8 or filled[own].any():
            continue
        shape = shapely.build_area(shapely.MultiLineString(list(lines[own])))
        if (
            not is_wider(shape, THICKEST_WALL)
            or is_wider(shape, _THICKEST_FILLED_WALL)
            or is_column(shape)
        ):
            continue
        near = sorted(set(tree.query(shape, "dwithin", THICKEST_WALL).tolist()) - group)
        beside = shape.boundary.intersection(swept(ends[near], THICKEST_WALL)).length
        is_indoors = hull.boundary.distance(shape) > THICKEST_WALL / 2
        found[own] = is_indoors and beside < 0.65 * shape.length
    return found


def _skew_doors(ends: Floats, is_skew: Bools) -> Floats:
    """Lines across the gaps in skew walls that are single lines, and so have no jambs."""
    own = np.concatenate([ends[is_skew], ends[is_skew, ::-1]])
    touching, _ = shapely.STRtree(as_lines(ends)).query(shapely.points(own[:, 1]), "dwithin", 30)
    own = own[np.bincount(touching, minlength=len(own)) < 2]
    tips, ahead = own[:, 1], (own[:, 1] - own[:, 0]) @ (1, 1j) / lengths_of(own)
    points = np.asarray(shapely.points(tips))
    a, b = shapely.STRtree(points).query(points, "dwithin", WIDEST_DOUBLE_DOOR)
    steps = (tips[b] - tips[a]) @ (1, 1j) / ahead[a]
    face = (
        (a < b) & (steps.real > 0) & (np.abs(steps.imag) < 60) & (np.abs(ahead[a] + ahead[b]) < 0.1)
    )
    return np.stack([tips[a[face]], tips[b[face]]], axis=1)


def _thick_walls(solid: BaseGeometry, hatch_edges: Floats) -> list[Polygon]:
    """The insides of closed shapes that are too narrow to be spaces."""
    hatched = shapely.STRtree(as_lines(hatch_edges))
    found = []
    for hole in (Polygon(ring) for part in parts_of(solid) for ring in part.interiors):
        if hole.area <= _LARGEST_PIER or not is_wider(hole, _THICKEST_CLOSED_WALL):
            found.append(hole)
        elif len(hatch_edges) and not is_wider(hole, _THICKEST_FILLED_WALL):
            # A cupboard between hatched walls has their edges around it too, but also their backs.
            around = grown(hole, 30).difference(hole)
            near = hatched.geometries[hatched.query(around, "intersects")]
            is_edged = shapely.length(shapely.intersection(near, around)).sum() > 0.9 * hole.length
            if is_edged and solid.intersection(around).area < around.area / 2:
                found.append(hole)
    return found


def _frames(parts: list[Polygon]) -> list[Polygon]:
    """Lines that run around about as much wall as they are long, or more, and touch none of it."""
    tree, lengths = shapely.STRtree(parts), shapely.length(parts)
    found = []
    for part in (part for part in parts if part.interiors):
        within = tree.query(Polygon(part.exterior), "contains_properly")
        thickness = 2 * part.area / part.length
        inner = 2 * np.sum(shapely.area(tree.geometries[within])) / (lengths[within].sum() or 1)
        if lengths[within].sum() > 0.8 * part.length and thickness < inner / 3:
            found.append(part)
    return found
