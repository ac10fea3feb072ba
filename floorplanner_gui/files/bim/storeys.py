"""Sorts a model's spaces and elements into storeys, in the coordinates of the plans."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from statistics import median
from typing import TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from ...edit.building.frames import to_plan
from ...edit.names import unique_name
from ...geometry.polygons import bounds_of, parts_of
from ...model import Frame, Rect
from ..cad.spaces import ends_of
from ..cad.squaring import frame_of
from .contents import Contents, Element, Kind, ModelSpace, Storey

LEAST_HEIGHT = 1800
"""Levels that are closer than this, such as the top of a slab and of its finish, are one storey."""
USUAL_HEIGHT = 3000
_CUT = 300, 1700
"""A wall or a column belongs to a storey if it stands between these heights above the floor."""
_LEAST_RISE = 1400
"""Stairs that climb less are a few steps within one storey."""
_FLIGHTS_APART = 400
_Shapes = TypeVar("_Shapes", BaseGeometry, NDArray[np.object_])


@dataclass(frozen=True)
class Section:
    """One storey, cut as for a floor plan."""

    name: str
    elevation: float
    height: int | None
    spaces: tuple[ModelSpace, ...]
    shapes: dict[Kind, list[BaseGeometry]]
    """Its elements. The slabs are those under its floor."""
    flights: tuple[Rect, ...]
    """Around each of the stairs that start or arrive here."""
    cover: list[BaseGeometry]
    """The slabs and roofs above it."""

    @property
    def enclosure(self) -> list[BaseGeometry]:
        """A curtain wall is all windows and doors, so these enclose rooms as walls do."""
        kinds: tuple[Kind, ...] = "wall", "window", "door", "column"
        return [shape for kind in kinds for shape in self.shapes.get(kind, [])]


def bare_storeys(contents: Contents, sections: Sequence[Section]) -> list[str]:
    """The names of those that have doors, and yet are none of the sections for want of spaces."""
    levels = _levels_of_walls(contents.storeys, contents.elements)
    has_doors = any(element.kind == "door" for element in contents.elements)
    return [
        storey.name
        for storey, _ in levels
        if has_doors and all(abs(storey.elevation - s.elevation) >= LEAST_HEIGHT for s in sections)
    ]


def plan_frame(contents: Contents) -> Frame:
    """The one frame that turns all storeys onto the axes, from the model's millimetres."""
    walls = [element.shape for element in contents.elements if element.kind == "wall"]
    return frame_of(ends_of([space.shape for space in contents.spaces] or walls), 1.0)


def in_plan(shapes: _Shapes, frame: Frame) -> _Shapes:
    return shapely.transform(shapes, lambda points: to_plan(frame, points))


def sections_of(contents: Contents, frame: Frame) -> Iterator[Section]:
    """Lowest first: the storeys that have spaces or, in a model without any, that have walls."""
    shapes = in_plan(np.array([e.shape for e in contents.elements], dtype=object), frame)
    kinds = np.array([element.kind for element in contents.elements], dtype=str)
    bottoms, tops = np.reshape([(e.bottom, e.top) for e in contents.elements], (-1, 2)).T
    storeys = contents.storeys or _assumed_storeys(contents)
    if contents.spaces:
        levels = _levels_of_spaces(storeys, contents.spaces)
    else:
        levels = _levels_of_walls(storeys, contents.elements)
    if not levels:
        return
    floors = [storey.elevation for storey, _ in levels]
    above = [s.elevation for s in storeys if s.elevation >= floors[-1] + LEAST_HEIGHT]
    ceilings = [*floors[1:], min(above, default=floors[-1] + (levels[-1][0].height or 0))]
    stairs = [
        replace(contents.elements[k], shape=shapes[k]) for k in np.flatnonzero(kinds == "stairs")
    ]
    flights, is_slab = _flights(stairs, floors), kinds == "slab"
    names: list[str] = []
    for level, (storey, own) in enumerate(levels):
        floor, height = floors[level], round(ceilings[level] - floors[level]) or None
        # A window high up in the wall still lights the room, and no partition can end in it.
        highest = np.where(kinds == "window", (height or USUAL_HEIGHT) - 2 * _CUT[0], _CUT[1])
        is_cut = (bottoms < floor + highest) & (tops > floor + _CUT[0])
        is_on = np.where(is_slab, np.abs(tops - floor) < LEAST_HEIGHT / 2, is_cut)
        names.append(unique_name(storey.name or f"Floor {level}", names))
        yield Section(
            names[-1],
            floor,
            height,
            tuple(_innermost([replace(space, shape=in_plan(space.shape, frame)) for space in own])),
            {kind: shapes[is_on & (kinds == kind)].tolist() for kind in set(kinds[is_on].tolist())},
            _wells([*flights.get(level, ()), *flights.get(level - 1, ())]),
            shapes[is_slab & (tops > floor + LEAST_HEIGHT)].tolist(),
        )


_Level = tuple[Storey, list[ModelSpace]]


def _assumed_storeys(contents: Contents) -> list[Storey]:
    walls = (element for element in contents.elements if element.kind == "wall")
    bottoms = {round(part.bottom) for part in contents.spaces or walls}
    return [Storey("", bottom) for bottom in sorted(bottoms)]


def _levels_of_spaces(storeys: Sequence[Storey], spaces: Sequence[ModelSpace]) -> list[_Level]:
    elevations = np.array([storey.elevation for storey in storeys])
    members: dict[int, list[ModelSpace]] = {}
    for space in spaces:
        nearest = int(np.abs(elevations - space.bottom).argmin())
        members.setdefault(nearest if space.storey is None else space.storey, []).append(space)
    found = []
    for index, own in members.items():
        storey, bottom = storeys[index], median(space.bottom for space in own)
        # The spaces know better than a storey whose elevation has another datum.
        is_off = abs(bottom - storey.elevation) > LEAST_HEIGHT / 2
        found.append((replace(storey, elevation=bottom) if is_off else storey, own))
    levels: list[_Level] = []
    for storey, own in sorted(found, key=lambda level: level[0].elevation):
        if levels and storey.elevation - levels[-1][0].elevation < LEAST_HEIGHT:
            lower, theirs = levels.pop()
            storey, own = lower if len(theirs) >= len(own) else storey, theirs + own
        levels.append((storey, own))
    return levels


def _levels_of_walls(storeys: Sequence[Storey], elements: Sequence[Element]) -> list[_Level]:
    """Of levels that are close, the one on which most doors stand is the floor."""

    tall = [element for element in elements if element.top - element.bottom > LEAST_HEIGHT]
    feet = {kind: np.array([e.bottom for e in tall if e.kind == kind]) for kind in ("door", "wall")}

    def standing(storey: Storey, kind: Kind) -> int:
        return int((np.abs(feet[kind] - storey.elevation) < _CUT[0]).sum())

    has_doors = any(standing(storey, "door") for storey in storeys)
    chosen: list[Storey] = []
    for storey in sorted(storeys, key=lambda s: (-standing(s, "door"), -standing(s, "wall"))):
        is_apart = all(abs(storey.elevation - c.elevation) >= LEAST_HEIGHT for c in chosen)
        if is_apart and standing(storey, "door" if has_doors else "wall"):
            chosen.append(storey)
    return [(storey, []) for storey in sorted(chosen, key=lambda storey: storey.elevation)]


def _flights(stairs: list[Element], floors: list[float]) -> dict[int, list[Rect]]:
    """The stairs that climb from each level. Flights that lie side by side are one of them."""
    found: dict[int, list[Rect]] = {}
    for level, (floor, ceiling) in enumerate(zip(floors, [*floors[1:], np.inf], strict=True)):
        own = [
            e for e in stairs if e.bottom < ceiling - _CUT[0] and e.top > floor + _LEAST_RISE / 2
        ]
        grown = [shapely.envelope(flight.shape).buffer(_FLIGHTS_APART / 2) for flight in own]
        for well in parts_of(shapely.union_all(grown)):
            within = [flight for flight in own if well.intersects(flight.shape)]
            if max(e.top for e in within) - min(e.bottom for e in within) >= _LEAST_RISE:
                whole = shapely.GeometryCollection([flight.shape for flight in within])
                found.setdefault(level, []).append(bounds_of(whole))
    return found


def _wells(flights: list[Rect]) -> tuple[Rect, ...]:
    """The stairs that arrive on a floor and those that go on beside them are one."""
    wells: list[Rect] = []
    for flight in flights:
        for well in list(wells):
            both = Rect.around(flight.ring + well.ring)
            is_near = shapely.dwithin(shapely.box(*flight), shapely.box(*well), _FLIGHTS_APART)
            if is_near and both.area <= 1.5 * (flight.area + well.area):
                wells.remove(well)
                flight = both
        wells.append(flight)
    return tuple(wells)


def _innermost(spaces: list[ModelSpace]) -> Iterator[ModelSpace]:
    """Without spaces that only sum up others, such as a flat or a gross area, and without twins."""
    shapes = np.array([space.shape for space in spaces], dtype=object)
    tree, areas = shapely.STRtree(shapes), shapely.area(shapes)
    for index, space in enumerate(spaces):
        others = tree.query(space.shape)
        others = others[(areas[others] < areas[index] * 0.999) | (others < index)]
        shared = shapely.area(shapely.intersection(shapes[others], space.shape))
        held = shared[shared > 0.9 * areas[others]]
        if held.sum() < 0.6 * areas[index]:
            yield space
