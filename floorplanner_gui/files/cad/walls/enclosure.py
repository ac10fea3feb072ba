"""The spaces that walls enclose, once their openings are closed. Lengths are in millimetres."""

from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ....geometry.polygons import Floats, parts_of, polygons_only
from ..drawing import Lines
from ..morphology import closed, grown, is_wider, opened, swept
from ..rays import cast, outwards, points_along
from ..regions import filled, merged
from ..spaces import Space, Use, ends_of
from .masonry import SKIN, THICKEST_WALL, is_column, masonry_of
from .openings import WIDEST_GAP, openings_in
from .uses import is_long

_NARROWEST_SPACE = 700
_THICKEST_WALL = 1300
_SMALLEST_COURTYARD = 16e6
_LEAST_WINDOWS = 3
_WIDEST_MOUTH = 0.2
"""As a part of the length around a space that is open to the outside."""


class Enclosure(NamedTuple):
    spaces: list[Space]
    """Each with the use that its walls suggest: room, blocked if solid, or outside."""
    columns: list[Polygon]
    openings: list[Polygon]
    mouths: BaseGeometry
    """The lines along which spaces are open to the outside."""
    frames: list[Polygon]


def enclose(lines: Lines, dividers: Floats, swings: list[Floats]) -> Enclosure:
    solid, frames = masonry_of(lines)
    openings = openings_in(solid, _envelope(solid), swings)
    walls = merged([*parts_of(solid), *openings, *parts_of(swept(dividers, SKIN))])
    envelope = _envelope(walls)
    floor = opened(polygons_only(envelope.difference(walls)), THICKEST_WALL - 100)
    shapes = [part for part in parts_of(floor) if is_wider(part, _NARROWEST_SPACE)]
    mouths = envelope.boundary.intersection(merged(shapes))
    shapes = [part for shape in shapes for part in parts_of(grown(shape, SKIN))]
    thickness = _Thickness(walls, envelope, shapes)
    gaps, spaces = shapely.STRtree(openings), []
    for shape in shapes:
        windows = len(parts_of(merged(list(gaps.geometries[gaps.query(shape, "dwithin", 10)]))))
        is_outside = _is_outside(shape, mouths.intersection(shape).length, windows, thickness)
        spaces.append(Space(shape, Use.OUTSIDE if is_outside else Use.ROOM))
    spaces += [Space(mass, Use.BLOCKED) for mass in parts_of(opened(solid, _THICKEST_WALL + 100))]
    spaces.sort(key=lambda space: space.shape.bounds)
    return Enclosure(spaces, _columns(solid, walls, thickness), openings, mouths, frames)


def corridor_between(walls: BaseGeometry, building: Polygon) -> BaseGeometry:
    """The narrow spaces that those walls alone part from the rest of a building, if any."""
    shell = building.envelope.buffer(THICKEST_WALL, join_style="mitre")
    solid = merged([*parts_of(walls), *parts_of(shell.difference(building))])
    doors = openings_in(solid, shell, [])
    lining = merged([*parts_of(walls), *doors]).buffer(2 * SKIN)
    found = merged(
        [
            space
            for space in parts_of(building.difference(merged([*parts_of(solid), *doors])))
            if space.boundary.intersection(lining).length > 0.7 * space.length
            and is_wider(space, _NARROWEST_SPACE)
            and is_long(space)
        ]
    )
    return found if found.area < building.area / 2 else Polygon()


def _envelope(walls: BaseGeometry) -> BaseGeometry:
    """All that lies within the outer face of the facade."""
    return merged(filled(parts_of(closed(merged(filled(parts_of(walls))), WIDEST_GAP))))


class _Thickness:
    """How thick the walls are, measured every half metre."""

    def __init__(self, walls: BaseGeometry, envelope: BaseGeometry, shapes: list[Polygon]) -> None:
        self._faces = ends_of([walls])[:, ::-1]
        self._outer_face = envelope.boundary
        outer = self._behind(ends_of([envelope])[:, ::-1])
        inner = self.around(merged(shapes))
        self.facade = float(np.median(outer)) if len(outer) else 0.0
        self.partition = float(np.percentile(inner, 30)) if len(inner) else 0.0

    def is_at_facade(self, shape: Polygon) -> bool:
        return bool(shapely.dwithin(self._outer_face, shape, 1.5 * self.facade))

    def around(self, area: BaseGeometry) -> Floats:
        return self._behind(ends_of([area]))

    def _behind(self, sides: Floats) -> Floats:
        starts, side = points_along(sides, 500)
        found, _ = cast(starts, outwards(sides)[side], self._faces, _THICKEST_WALL)
        return found[np.isfinite(found)]


def _is_outside(shape: Polygon, mouth: float, windows: int, thickness: _Thickness) -> bool:
    """A recess has a wide mouth. A courtyard or a deep slot has outer walls all around.

    `mouth` is the length on which the space is open to the outside.
    """
    if mouth > _WIDEST_MOUTH * shape.exterior.length:
        return True
    is_distinct = thickness.facade > 1.4 * thickness.partition and thickness.facade > 150
    may_be_a_court = shape.area >= _SMALLEST_COURTYARD and windows >= _LEAST_WINDOWS
    if not is_distinct or not (mouth or may_be_a_court):
        return False
    walls = thickness.around(Polygon(shape.exterior))
    is_alike = np.abs(walls - thickness.facade) < 0.15 * thickness.facade
    return bool(
        len(walls) and is_alike.mean() > 0.9 and (mouth or not thickness.is_at_facade(shape))
    )


def _columns(solid: BaseGeometry, walls: BaseGeometry, thickness: _Thickness) -> list[Polygon]:
    """Those that stand free, and the places where a wall is thicker for a short way."""
    found = [part for part in parts_of(walls) if is_column(part)]
    for wall in {thickness.partition, thickness.facade}:
        knots = parts_of(opened(walls, max(wall + 60, 190)))
        found += [
            k for k in knots if is_column(k) and solid.intersection(k).area > 0.97 * k.envelope.area
        ]
    return [shapely.box(*np.add(part.bounds, (SKIN, SKIN, -SKIN, -SKIN))) for part in found]
