"""A storey as tiles: its spaces, squared and grown to the middle of the walls between them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import networkx as nx
import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...geometry.footprints import rects_of
from ...geometry.polygons import parts_of, rings_of
from ...model import MM2_PER_M2, Block, InputError, Plan, Units
from ..cad.fittings import columns_on, is_column_sized, windows_on
from ..cad.morphology import is_wider
from ..cad.orthogonal import squared_areas
from ..cad.purposes import Purpose, purpose_of
from ..cad.regions import from_lowest
from .centre_lines import THICKEST_WALL, Lines, shared_out
from .contents import ModelSpace, listing
from .envelope import envelope_of
from .storeys import Section

LEAST_DOOR = 700
_LEAST_COURTYARD = 12 * MM2_PER_M2
_LINING, _CASING = 5, 80
_NEAR = 150
"""How far a door or a window may stand from the face of its wall."""


@dataclass(frozen=True, eq=False)
class Tile:
    space: ModelSpace
    purpose: Purpose
    area: BaseGeometry

    @property
    def label(self) -> str:
        return f"{self.space.number} {self.space.name}".strip() or "a space with no name"


@dataclass(frozen=True, eq=False)
class TiledStorey:
    section: Section
    shell: Plan
    """The outline, courtyards, columns and windows, and what is blocked between the tiles."""
    tiles: tuple[Tile, ...]
    lines: Lines
    warnings: tuple[str, ...]

    @cached_property
    def doors(self) -> "nx.Graph[Tile]":
        """Joins two tiles if a door leads from one to the other, or no wall parts them."""
        graph: nx.Graph[Tile] = nx.Graph()
        graph.add_nodes_from(self.tiles)
        doors = shapely.STRtree(self.section.shapes.get("door", []))
        areas = [tile.area for tile in self.tiles]
        for a, b in shapely.STRtree(areas).query(areas, "touches").T.tolist():
            first, second = self.tiles[a], self.tiles[b]
            if a < b and (wall := first.area.intersection(second.area)).length >= LEAST_DOOR:
                middles = shapely.centroid(doors.geometries[doors.query(wall, "dwithin", _NEAR)])
                meeting = first.space.shape.buffer(20).intersection(second.space.shape.boundary)
                if shapely.dwithin(middles, wall, 2 * _NEAR).any() or meeting.length >= LEAST_DOOR:
                    graph.add_edge(first, second)
        return graph


def tiled(section: Section, below: Lines | None, units: Units) -> TiledStorey | None:
    """None if all of the storey lies in the open, as a roof does."""
    # Some programs call every space external, which then says nothing.
    trusts_flag = sum(space.external for space in section.spaces) < len(section.spaces) / 2
    found = [(space, _purpose(space, section, trusts_flag)) for space in section.spaces]
    if all(purpose is Purpose.OUTSIDE for _, purpose in found):
        return None
    found += _unnamed_spaces(section)
    outdoors = [space.shape for space, purpose in found if purpose is Purpose.OUTSIDE]
    found = [(space, purpose) for space, purpose in found if purpose is not Purpose.OUTSIDE]
    parts = [parts_of(space.shape) for space, _ in found]
    squared = iter(squared_areas([part for own in parts for part in own]))
    shapes = [shapely.union_all([next(squared) for _ in own]) for own in parts]
    inside, warnings = envelope_of(shapes, outdoors, section.enclosure, units)
    shares = shared_out(inside, shapes, below)
    tiles = [Tile(*each, area) for each, area in zip(found, shares.areas, strict=True)]
    if lost := [tile for tile in tiles if tile.area.is_empty and tile.space.guid]:
        names = listing([tile.label for tile in lost])
        warnings.append(f"Left out, as too small or apart from the building: {names}.")
    if shares.inside.is_empty:
        raise InputError("Its spaces are too narrow for rooms.")
    outline, *courtyards = map(from_lowest, rings_of(shares.inside))
    shell = Plan(
        section.name,
        outline,
        tuple(courtyards),
        blocked=tuple(Block("No space", rect) for rect in rects_of(shares.rest)),
        columns=columns_on(shares.inside, [*section.shapes.get("column", []), *_casings(section)]),
        windows=windows_on(shares.inside, [*map(_long_axis, section.shapes.get("window", []))]),
    )
    kept = tuple(tile for tile in tiles if not tile.area.is_empty)
    return TiledStorey(section, shell, kept, shares.lines, tuple(warnings))


def _casings(section: Section) -> Iterator[BaseGeometry]:
    """The architect's model often has no columns, but only the thin walls around them."""
    spaces = shapely.STRtree([space.shape for space in section.spaces])
    walls = shapely.buffer(section.shapes.get("wall", []), _LINING, join_style="mitre")
    for part in parts_of(shapely.union_all(walls)):
        for hole in map(shapely.Polygon, part.interiors):
            is_small = is_column_sized(hole) and not is_wider(hole, THICKEST_WALL)
            if is_small and not len(spaces.query(hole.centroid, "intersects")):
                yield hole.envelope.buffer(_CASING, join_style="mitre")


def _long_axis(window: BaseGeometry) -> BaseGeometry:
    """The line of its glass. Its reveals would count as windows in a wall that runs across it."""
    corners = shapely.get_coordinates(shapely.oriented_envelope(window))
    if len(corners) < 5:
        return window
    middles = (corners[:4] + corners[1:]) / 2
    return max((shapely.LineString(middles[k::2]) for k in (0, 1)), key=lambda line: line.length)


def _purpose(space: ModelSpace, section: Section, trusts_flag: bool) -> Purpose:
    if space.external and trusts_flag:
        return Purpose.OUTSIDE
    purpose = purpose_of(space.name, space.categories)
    if purpose is Purpose.ROOM:
        flights = shapely.union_all([shapely.box(*flight) for flight in section.flights])
        lifts = shapely.union_all(section.shapes.get("lift", []))
        for shape, meaning in (flights, Purpose.STAIRS), (lifts, Purpose.LIFT):
            if space.shape.intersection(shape).area > 0.35 * space.shape.area:
                return meaning
    return purpose


def _unnamed_spaces(section: Section) -> Iterator[tuple[ModelSpace, Purpose]]:
    """What the walls enclose and no space covers: often stairwells and shafts, even corridors."""
    built = np.array([*section.enclosure, *(space.shape for space in section.spaces)], dtype=object)
    radius = THICKEST_WALL / 2
    grown = shapely.union_all(shapely.buffer(built, radius, join_style="mitre", mitre_limit=2))
    holes = (shapely.Polygon(ring) for part in parts_of(grown) for ring in part.interiors)
    gaps = (gap for hole in holes for gap in parts_of(hole.difference(grown)))
    doors, slabs = (shapely.STRtree(section.shapes.get(kind, [])) for kind in ("door", "slab"))
    for gap in gaps:
        shape = gap.buffer(radius, join_style="mitre", mitre_limit=2)
        space, middle = ModelSpace("", "", "", shape), gap.representative_point()
        purpose = _purpose(space, section, False)
        has_floor = len(slabs.query(middle, "intersects")) or not len(slabs.geometries)
        if purpose is Purpose.ROOM:
            is_covered = shapely.intersects(section.cover, middle).any()
            if shape.area >= _LEAST_COURTYARD and not is_covered:
                purpose = Purpose.OUTSIDE
            elif not (has_floor and len(doors.query(shape, "dwithin", _NEAR))):
                purpose = Purpose.SHAFT
        yield space, purpose
