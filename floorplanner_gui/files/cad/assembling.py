"""Puts an orthogonal plan together from the spaces of one floor. Lengths are in millimetres."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...geometry.footprints import footprint_of, rects_of, rings_around
from ...geometry.polygons import Floats, bounds_of, parts_of, polygons_only, rings_of, union_of
from ...model import MM2_PER_M2, Block, Footprint, InputError, Plan, Point, Rect, Units
from ...model.numerals import counted
from . import blocks
from .fittings import LARGEST_COLUMN_MM, columns_on, is_column_sized, parted_at, windows_on
from .morphology import closed, is_wider, opened
from .orthogonal import smoothed, squared_areas, stepped, without_alcoves
from .partitions import grown_into_walls
from .regions import from_lowest, merged, simple_rings, skew_walls
from .spaces import Space, Use, ends_of

JOG_MM = 350
"""Steps in a wall up to this size are smoothed, unless the user says otherwise."""
LARGEST_JOG_MM = 2000
_THICKEST_WALL = 700
_FACADE_STEP, _CORRIDOR_STEP, _ROOM_STEP = 800, 300, 600
_NARROWEST_ROOM = 600
_SMALLEST_COURTYARD = 12 * MM2_PER_M2
_LEAST_CHANGE = 50
_HAIR = 10


class Assembled(NamedTuple):
    plan: Plan
    rooms: dict[int, Footprint]
    """By their positions among the spaces. They do not overlap, and lie in the free area."""
    warnings: tuple[str, ...]
    changes: Floats
    """The true lines of the walls that were stepped, smoothed or left out."""


def assemble(
    name: str,
    spaces: Sequence[Space],
    columns: Sequence[BaseGeometry] = (),
    windows: Sequence[BaseGeometry] = (),
    jog: float = JOG_MM,
    units: Units = Units.METRIC,
) -> Assembled:
    """The outline is the inner face of the outer wall, and the corridor keeps its clear width.

    Of several buildings, the one with most corridor is taken. Coordinates stay as they are.
    """
    floor = _Floor(spaces, jog, units)
    inside, masses = floor.inside()
    corridor = floor.corridor(inside)
    shapes = floor.grown(inside, corridor)
    stairs = floor.stairs(shapes, inside, corridor)
    taken = corridor.union(union_of(block.rect for block in stairs))
    unused = [mass for mass in masses if not is_column_sized(mass)]
    blocked = floor.blocked(shapes, unused, inside.difference(taken))
    solid = union_of(block.rect for block in (*stairs, *blocked))
    rooms = floor.rooms(shapes, inside.difference(corridor).difference(solid))
    corners = (point for room in rooms.values() for ring in rings_around(room) for point in ring)
    outline, *courtyards = map(from_lowest, rings_of(inside))
    plan = Plan(
        name,
        outline,
        tuple(courtyards),
        tuple(map(from_lowest, simple_rings(corridor))),
        stairs,
        blocked,
        columns=columns_on(inside.difference(solid), [*columns, *filter(is_column_sized, masses)]),
        windows=parted_at(windows_on(inside, windows), corners),
    )
    return Assembled(plan, rooms, tuple(floor.warnings), np.reshape(floor.changes, (-1, 2, 2)))


class _Floor:
    """The steps of `assemble`, and the notes that they leave."""

    def __init__(self, spaces: Sequence[Space], jog: float, units: Units) -> None:
        self._spaces, self._jog, self._units = spaces, jog, units
        self._shapes = squared_areas([space.shape for space in spaces])
        self.warnings: list[str] = []
        self.changes: list[Any] = []

    def inside(self) -> tuple[Polygon, list[Polygon]]:
        """The floor within the facade, and the parts of it that are neither space nor wall."""
        used = self._all(*set(Use) - {Use.OUTSIDE})
        outside, corridor = self._all(Use.OUTSIDE), self._all(Use.CORRIDOR)
        buildings = parts_of(closed(used, LARGEST_COLUMN_MM).difference(outside))
        if not buildings:
            raise InputError("The walls enclose no space")
        true = max(buildings, key=lambda part: (part.intersection(corridor).area, part.area))
        if len(buildings) > 1:
            others = [part for part in buildings if part is not true]
            self.warnings.append(
                f"Spaces apart from the building were left out ({self._area(others)})."
            )
            self.changes += ends_of(others).tolist()
        holes = (Polygon(ring) for ring in true.interiors)
        courts = [
            hole.exterior
            for hole in holes
            if hole.area >= _SMALLEST_COURTYARD or hole.intersection(outside).area > hole.area / 4
        ]
        (whole,) = squared_areas([Polygon(true.exterior, courts)])
        pieces = parts_of(self._orthogonal(whole, _FACADE_STEP, "outline"))
        if not pieces:
            raise InputError("The walls enclose no space that is wide enough for a room")
        inside = max(pieces, key=lambda piece: piece.area)
        masses = opened(polygons_only(inside.difference(used)), _THICKEST_WALL + 10)
        # What is left between skew walls and their steps is no mass.
        plain = [
            mass for mass in parts_of(masses) if not (skew_walls(mass) and is_column_sized(mass))
        ]
        return inside, parts_of(stepped(merged(plain), _ROOM_STEP))

    def corridor(self, inside: Polygon) -> BaseGeometry:
        """Its pieces are joined through the walls between them, and drawn on to the facade."""
        pieces = self._all(Use.CORRIDOR)
        others = self._all(Use.ROOM, Use.STAIRS, Use.BLOCKED)
        joined = polygons_only(closed(pieces, _THICKEST_WALL).difference(others))
        true = merged([_without_columns(part) for part in parts_of(joined)])
        true = without_alcoves(true, 2 * self._jog, self._all(Use.STAIRS).buffer(_THICKEST_WALL))
        plain = self._orthogonal(true.intersection(inside), _CORRIDOR_STEP, "corridor")
        # Smoothing may have moved the facade away from the corridor's end.
        rest = polygons_only(inside.difference(plain))
        slivers = parts_of(rest.difference(opened(rest, min(self._jog, JOG_MM) + 4)))
        ends = [part for part in slivers if part.intersects(plain)]
        return polygons_only(merged([*parts_of(plain), *ends]).intersection(inside))

    def grown(self, inside: Polygon, corridor: BaseGeometry) -> dict[int, Polygon]:
        """The rooms, stairs and blocked spaces, with their shares of the walls."""
        free, shapes = inside.difference(corridor), {}
        for index, (space, shape) in enumerate(zip(self._spaces, self._shapes, strict=True)):
            if space.use not in (Use.CORRIDOR, Use.OUTSIDE) and shape.intersects(inside):
                plain = closed(_without_columns(_largest(shape)), _THICKEST_WALL)
                plain = stepped(smoothed(plain, self._jog), _ROOM_STEP)
                if not (part := _largest(plain.intersection(free))).is_empty:
                    shapes[index] = part
        around = inside.envelope.buffer(_THICKEST_WALL, join_style="mitre")
        grown = grown_into_walls(list(shapes.values()), around.difference(free))
        levels = shapely.get_coordinates(free)
        return {
            index: _largest(_snapped(shape, levels).intersection(free))
            for index, shape in zip(shapes, grown, strict=True)
        }

    def stairs(
        self, shapes: dict[int, Polygon], inside: Polygon, corridor: BaseGeometry
    ) -> tuple[Block, ...]:
        """Flights and landings that adjoin are one stairs, if they make up about a rectangle."""
        own = {k: shape for k, shape in shapes.items() if self._spaces[k].use is Use.STAIRS}
        found: list[Polygon] = []
        for part in parts_of(merged(list(own.values()))):
            members = [shape for shape in own.values() if part.covers(shape)]
            found += [part] if part.area > 0.9 * part.envelope.area else members
        free = inside.difference(corridor)
        rects = [blocks.reaching(_rect_for(shape, free), corridor) for shape in found]
        return blocks.named(rects, self._names(own), "Stairs")

    def blocked(
        self, shapes: dict[int, Polygon], masses: list[Polygon], free: BaseGeometry
    ) -> tuple[Block, ...]:
        """Also the rest of a stairwell that is no rectangle."""
        own = {k: shape for k, shape in shapes.items() if self._spaces[k].use is Use.BLOCKED}
        wells = [shape for k, shape in shapes.items() if self._spaces[k].use is Use.STAIRS]
        if masses:
            self.warnings.append(f"Floor that lies in no space was blocked ({self._area(masses)}).")
        rects: list[Rect] = []
        for shape in (*own.values(), *wells, *masses):
            parts = rects_of(shape.intersection(free))
            rects += [rect for rect in parts if min(rect.width, rect.height) > _LEAST_CHANGE]
            free = free.difference(shape)
        return blocks.named(rects, self._names(own), "Blocked")

    def rooms(self, shapes: dict[int, Polygon], free: BaseGeometry) -> dict[int, Footprint]:
        """Where two have grown into one corner, the smaller keeps it."""
        found = {}
        for index in sorted(shapes, key=lambda index: shapes[index].area):
            if self._spaces[index].use is Use.ROOM:
                part = _largest(opened(_largest(shapes[index].intersection(free)), _NARROWEST_ROOM))
                if not part.is_empty:
                    found[index], free = footprint_of(part), free.difference(part)
        return dict(sorted(found.items()))

    def _orthogonal(self, true: BaseGeometry, step: float, what: str) -> BaseGeometry:
        true = polygons_only(shapely.set_precision(polygons_only(true), 1))
        smooth = smoothed(true, self._jog)
        moved = true.boundary.difference(smooth.boundary.buffer(_LEAST_CHANGE))
        if true.area and moved.length:
            self.changes += ends_of([moved]).tolist()
            most = self._units.exact_length(round(self._jog))
            self.warnings.append(f"Jogs of up to {most} in the {what} were smoothed.")
        plain = stepped(smooth, step)
        if skew := skew_walls(smooth):
            self.changes += skew
            lost = self._area(parts_of(smooth.difference(plain)))
            walls = counted(len(skew), "skew or curved piece")
            self.warnings.append(
                f"The {what} was stepped inside {walls} of wall, which leaves out {lost}."
            )
            plain = polygons_only(smoothed(plain, min(self._jog, step / 2)).intersection(plain))
        return plain

    def _all(self, *uses: Use) -> BaseGeometry:
        pairs = zip(self._spaces, self._shapes, strict=True)
        return merged([p for space, shape in pairs if space.use in uses for p in parts_of(shape)])

    def _names(self, shapes: dict[int, Polygon]) -> list[tuple[Point, str]]:
        named = ((shape, self._spaces[k].name) for k, shape in shapes.items() if shape.area)
        return [(footprint_of(shape).rect.centre, name) for shape, name in named if name]

    def _area(self, shapes: list[Polygon]) -> str:
        return self._units.area(sum(shape.area for shape in shapes) / MM2_PER_M2)


def _snapped(area: BaseGeometry, corners: Floats) -> BaseGeometry:
    """A side that misses the line of one of the corners by a hair is moved into it."""

    def snap(points: Floats) -> Floats:
        nearest = np.abs(points[:, None] - corners).argmin(axis=1)
        levels = corners[nearest, [0, 1]]
        return np.where(np.abs(levels - points) <= _HAIR, levels, points)

    return shapely.make_valid(shapely.transform(area, snap), method="structure")


def _largest(area: BaseGeometry) -> Polygon:
    return max(parts_of(area), key=lambda part: part.area, default=Polygon())


def _without_columns(shape: Polygon) -> Polygon:
    """A space's floor goes on around a column or a screen that stands in it."""
    islands = (Polygon(ring) for ring in shape.interiors)
    kept = [i for i in islands if not is_column_sized(i) and is_wider(i, _THICKEST_WALL)]
    return Polygon(shape.exterior, [island.exterior for island in kept])


def _rect_for(shape: Polygon, free: BaseGeometry) -> Rect:
    """The rectangle around a shape that nearly is one, or else the largest inside it."""
    is_close = shape.area > 0.85 * shape.envelope.area and free.covers(shape.envelope)
    return bounds_of(shape) if is_close else footprint_of(shape).rect
