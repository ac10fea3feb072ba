"""One floor as it would be built: spaces, walls, doors and windows. DXF and IFC both show this."""

from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from typing import Literal, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...arrange.rows.idle import unusable_rects
from ...geometry.built_walls import NOMINAL_PARTITION, BuiltWall, built_walls, cut_through
from ...geometry.footprints import footprint_of, room_walls
from ...geometry.polygons import parts_of, polygons_only, union_of
from ...geometry.spare import spare_rects
from ...geometry.symbols import (
    OUTER_WALL,
    Door,
    bare_facade,
    beyond,
    door_of,
    entry_of,
    facade_of,
    stairs_opening,
    wall_pieces,
    windows_of,
)
from ...model import MM2_PER_M2, Block, Footprint, Placement, Point, Project, Rect, Room, Wall
from ...review import survey_of
from ...review.furniture import Piece, furnishing_of


class Space(NamedTuple):
    kind: Literal["Room", "Passage", "Vacant"]
    key: str
    """What tells it from the project's other spaces, and stays the same in the next export."""
    shape: Footprint
    """Up to the middle of its partitions."""
    net: BaseGeometry
    """The floor that `net_area` counts: between the partitions, and without the columns."""
    net_area: float
    room: Room | None = None
    door: Door | None = None

    @property
    def is_enclosed(self) -> bool:
        return self.kind == "Vacant" or (self.room is not None and not self.room.needs.open)


class Doorway(NamedTuple):
    space: Space
    door: Door
    """With its hinge on the face of the wall."""
    thickness: int
    """That of the wall. It is 0 if a faulty layout leaves no wall there."""
    holes: dict[int, Rect]
    """What it takes out of each wall, by that wall's index."""


class Window(NamedTuple):
    rect: Rect
    """As deep as the outer wall is thick."""
    wall: Wall
    """The stretch of the facade that it takes."""
    holes: dict[int, Rect]

    @property
    def axes(self) -> tuple[Point, int]:
        """The origin and the turn of axes whose x runs along its inner face, and y outdoors."""
        (x0, y0, x1, y1), side = self.wall
        return (x0, y0) if side in (1, 2) else (x1, y1), 90 * side - 90


class BuiltFloor:
    """Each part is worked out when it is first read. Any project will do, however faulty."""

    def __init__(self, project: Project, name: str) -> None:
        self.project, self.name = project, name
        self.survey = survey_of(project, name)
        self.geometry, self.plan = self.survey.geometry, self.survey.geometry.plan
        self._partition, self._columns = project.rules.partition, union_of(self.plan.columns)

    @property
    def wall_thickness(self) -> int:
        """That of the inner walls."""
        return self._partition or NOMINAL_PARTITION

    @property
    def spaces(self) -> list[Space]:
        return [*self.rooms, *self.vacant, *self.passages]

    @cached_property
    def rooms(self) -> list[Space]:
        return [self._room(placement) for placement in self.survey.placements]

    @cached_property
    def vacant(self) -> list[Space]:
        shapes = [room.shape for room in self.project.layout.vacant if room.floor == self.name]
        return [self._unlisted("Vacant", shape, self.net_floor(shape)) for shape in shapes]

    @cached_property
    def passages(self) -> list[Space]:
        """Passages that touch each other are one space. Their walls stand inside them."""
        added = parts_of(union_of(self.survey.passages).difference(self.geometry.areas.corridor))
        walls = [wall.shape for wall in self.walls] if added and self._partition else []
        taken = shapely.union_all([self._columns, *walls])
        return [
            self._unlisted("Passage", footprint_of(part), polygons_only(part.difference(taken)))
            for part in added
        ]

    @cached_property
    def walls(self) -> list[BuiltWall]:
        rooms = [*self.rooms, *self.vacant]
        shapes = [room.shape for room in rooms if room.is_enclosed and room.shape.rect.area]
        enclosing = [wall for shape in shapes for wall in room_walls(shape)]
        enclosing += [*_around(self.plan.blocked), *self._stairs_walls()]
        clear = shapely.union_all([self.net_floor(r.shape) for r in rooms if self._partition])
        return built_walls(self.survey.circulation, enclosing, self._partition, clear)

    @cached_property
    def doorways(self) -> list[Doorway]:
        doors = [(s, s.door) for s in (*self.rooms, *self.vacant) if s.door and s.door.width]
        holes = cut_through(self.walls, [door.opening for _, door in doors])
        return [_doorway(*pair, own) for pair, own in zip(doors, holes, strict=True)]

    @cached_property
    def windows(self) -> list[Window]:
        """The plan's own. If it has none, they are assumed, as on the sheets."""
        spare, facade = self._spare(), facade_of(self.geometry)
        # In an inside corner a window can reach into the join, which the other wall may own.
        outer = {k: wall.rect for k, wall in enumerate(self.walls) if wall.kind == "outer"}
        return [
            Window(rect, wall, {k: h for k, r in outer.items() if (h := r.common(rect)) and h.area})
            for rect in dict.fromkeys(windows_of(self.geometry, self.survey.parts[0], spare))
            if (wall := _stretch_under(rect, facade))
        ]

    @cached_property
    def furniture(self) -> dict[int, list[Piece]]:
        """By the id of the room. There is none if the project has it switched off."""
        project = self.project
        shown = self.survey.row_of if project.sheet_setup.furniture else ()
        return {
            room: furnishing_of(self.survey, project.rooms[room], project.rules).pieces
            for room in shown
        }

    @cached_property
    def unusable(self) -> BaseGeometry:
        """Dead floor or, where rooms stand in rows, the places that no room of the list fits."""
        if not self.project.is_free_form:
            return union_of(unusable_rects(self.project, self.name))
        dead = self.survey.dead if self.survey.placements else shapely.MultiPolygon()
        vacant = union_of(rect for room in self.vacant for rect in room.shape.rects)
        return polygons_only(dead.difference(vacant))

    def _spare(self) -> list[Rect]:
        """What is not in a room and gets assumed windows all the same."""
        survey = self.survey
        if self.project.is_free_form:
            vacant = [part for room in self.vacant for part in room.shape.parts]
            return [*vacant, *bare_facade(self.geometry, np.vstack([survey.parts[0], *vacant]))]
        if not survey.placements:
            return []
        return spare_rects(self.geometry.cut, survey.rects, unusable_rects(self.project, self.name))

    def between_partitions(self, shape: Footprint) -> BaseGeometry:
        """The floor of a shape, columns and all. Faces are rounded as in `built_walls`."""
        if not self._partition:
            return union_of(shape.rects)
        return polygons_only(shapely.transform(self.survey.inside_partitions(shape), np.ceil))

    def net_floor(self, shape: Footprint) -> BaseGeometry:
        """The floor of a shape that no partition and no column stands on."""
        floor = self.between_partitions(shape)
        return polygons_only(floor.difference(self._columns)) if self.plan.columns else floor

    def _room(self, placement: Placement) -> Space:
        room, built = self.project.rooms[placement.room], self.survey.built(placement.room)
        wall = None if room.needs.open else self.survey.drawn_door(room.id)
        door = door_of(placement, wall, self.plan.columns) if wall else None
        net = self.net_floor(built.usable)
        return Space("Room", str(room.id), built.shape, net, built.net_area, room, door)

    def _unlisted(
        self, kind: Literal["Passage", "Vacant"], shape: Footprint, net: BaseGeometry
    ) -> Space:
        key = f"{kind} {self.name} {[*map(int, shape.rect)]}"
        door = self._vacant_door(shape) if kind == "Vacant" else None
        return Space(kind, key, shape, net, net.area / MM2_PER_M2, door=door)

    def _vacant_door(self, shape: Footprint) -> Door | None:
        """On the corridor or, failing that, on the wall to an open room."""
        hosts = [s.room.id for s in self.rooms if s.room and s.room.needs.open]
        for via in (None, *hosts):
            stand_in = Placement(-1, self.name, shape.rect, annexes=shape.annexes, via=via)
            for wall in self.survey.door_choices(stand_in):
                if wall.length >= self.project.rules.min_door:
                    return door_of(stand_in, wall, self.plan.columns)
        return None

    def _stairs_walls(self) -> Iterator[Wall]:
        """Stairs are walled in, except where they are entered."""
        for stairs, frontage in zip(self.plan.stairs, self.geometry.stairs_frontages, strict=True):
            entry = stairs_opening(stairs.rect, entry_of(frontage))
            for line, side in _around((stairs,)):
                pieces = wall_pieces(line, entry) if entry else [line]
                yield from (Wall(piece, side) for piece in pieces)


def built_floor(project: Project, name: str) -> BuiltFloor:
    return BuiltFloor(project, name)


def _around(blocks: tuple[Block, ...]) -> Iterator[Wall]:
    """Blocks of one name that touch are one room, such as an L-shaped WC, with no wall between."""
    for _, alike in groupby(sorted(blocks, key=lambda b: b.name), key=lambda b: b.name):
        if rects := [block.rect for block in alike if block.rect.area]:
            yield from room_walls(Footprint(rects[0], tuple(rects[1:])))


def _stretch_under(window: Rect, facade: list[Wall]) -> Wall | None:
    """The stretch of the facade that a window lies against with its inner face."""
    for line, side in facade:
        stretch = Wall(line.common(window) or line, side)
        if beyond(stretch, OUTER_WALL) == window:
            return stretch
    return None


def _doorway(space: Space, door: Door, holes: dict[int, Rect]) -> Doorway:
    if not holes:
        return Doorway(space, door, 0, holes)
    across = int(door.hinge[1] != door.open[1])
    near, far = max(holes.values(), key=lambda hole: hole.area).span(across)
    step = (far if door.open[across] > door.hinge[across] else near) - door.hinge[across]
    moved = Door(*((x, y + step) if across else (x + step, y) for x, y in door))
    return Doorway(space, moved, far - near, holes)
