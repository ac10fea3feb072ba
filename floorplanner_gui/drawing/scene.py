"""One floor's rooms as Qt shapes, worked out when first painted and kept while they stay put."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainterPath
from shapely.geometry.base import BaseGeometry

from ..arrange.rows.idle import unusable_rects
from ..geometry.dimension_chains import Chain, chains_on
from ..geometry.polygons import union_of
from ..geometry.spare import spare_pieces, spare_rects
from ..geometry.symbols import Door, axis_of, bare_facade, wall_pieces, windows_of
from ..model import Footprint, Placement, Project, Rect, Ring, Room
from ..review import is_too_small, survey_of
from ..review.furniture import Furnishing, furnishing_of
from .caching import ProjectCache, Same
from .palette import GroupStyle, palette_of, pattern_lines
from .room_shape import RoomParts, room_parts
from .shapes import Patches, hatching, path_of, qline, qrect
from .shell import Shell

HATCH_STEP = 450
GLAZING = 85
"""Millimetres to each side of the middle of the wall."""


class RoomShape(NamedTuple):
    room: Room
    placement: Placement
    style: GroupStyle
    area: float
    factor: float
    """The share of the asked area, if the room was shrunk or is too small; else 1."""
    parts: RoomParts


class Scene:
    def __init__(self, project: Project, floor: str) -> None:
        self.survey = survey_of(project, floor)
        self.geometry = self.survey.geometry
        self.shell = _shells.get(self.geometry, project, floor)
        self.palette = palette_of(project)
        self.partition = project.rules.partition
        self.free_form = project.is_free_form
        self.vacant = _vacant_on(project, floor)
        self._idle: tuple[Rect, ...] = ()
        if not self.free_form:
            key = self.geometry, Same(project.groups), project.rules
            self._idle = _unusable.get(key, project, floor)
        self._listed, self._floor, self._rules = project.rooms, floor, project.rules

    def group_of(self, room: int) -> str:
        return self._listed[room].group

    def furnishing(self, shape: RoomShape) -> Furnishing:
        return furnishing_of(self.survey, shape.room, self._rules)

    @cached_property
    def rooms(self) -> list[RoomShape]:
        return [self._shape(placement) for placement in self.survey.placements]

    @cached_property
    def vacant_parts(self) -> list[RoomParts]:
        """A vacant room is drawn with the door that it would have if someone moved in."""
        found = []
        for shape in self.vacant:
            placement = Placement(0, self._floor, shape.rect, annexes=shape.annexes)
            entrance = next(iter(self.survey.door_choices(placement)), None)
            found.append(room_parts(self.geometry, placement, entrance, False))
        return found

    @cached_property
    def fills(self) -> dict[tuple[str, bool], Patches]:
        """The rooms by their group and by whether they are open. A thumbnail needs no more."""
        found: dict[tuple[str, bool], list[Footprint]] = {}
        for placement in self.survey.placements:
            room = self._listed[placement.room]
            found.setdefault((room.group, room.needs.open), []).append(placement.shape)
        return {kind: Patches(shapes) for kind, shapes in found.items()}

    @cached_property
    def outlines(self) -> Patches:
        return Patches([*(placement.shape for placement in self.survey.placements), *self.vacant])

    @cached_property
    def corridor(self) -> QPainterPath:
        """The drawn corridor together with the layout's passages."""
        if not self.survey.passages:
            return self.shell.corridor
        return path_of(self.survey.circulation.corridor_rings)

    @cached_property
    def bands(self) -> dict[str, tuple[list[QRectF], list[QLineF]]]:
        """Each group's bands, and the lines of their pattern."""
        found: dict[str, tuple[list[QRectF], list[QLineF]]] = {}
        for shape in self.rooms:
            if shape.parts.band:
                bands, lines = found.setdefault(shape.room.group, ([], []))
                bands.append(qrect(shape.parts.band))
                lines += _pattern(shape.style.pattern, shape.parts.band, shape.parts.upright)
        return found

    @cached_property
    def partitions(self) -> tuple[list[QLineF], list[QLineF]]:
        """The walls between closed rooms, and those with the doors in them."""
        between = dict.fromkeys(wall for parts in self._closed for wall in parts.walls)
        return [*map(qline, between)], [qline(w) for parts in self._closed for w in parts.front]

    @cached_property
    def open_edges(self) -> list[QLineF]:
        """Where an open room ends. A neighbour's wall is painted over this line."""
        edges = {s.room.id: list(s.parts.walls) for s in self.rooms if s.room.needs.open}
        for shape in self.rooms:
            host, door = shape.placement.via, shape.parts.door
            if host in edges and door and not shape.room.needs.open:
                edges[host] = [w for wall in edges[host] for w in wall_pieces(wall, door.opening)]
        return [*map(qline, dict.fromkeys(wall for walls in edges.values() for wall in walls))]

    @cached_property
    def doors(self) -> QPainterPath:
        return door_path(parts.door for parts in self._closed if parts.door)

    @cached_property
    def ways_in(self) -> QPainterPath:
        """A small arrowhead where each open room is entered, which is where its walks start."""
        doors = (shape.parts.door for shape in self.rooms if shape.room.needs.open)
        return path_of(_arrowhead(door) for door in doors if door)

    @cached_property
    def windows(self) -> tuple[list[QRectF], list[QLineF]]:
        """The openings, and the glass in each. They are slim, so that the wall stays heavy."""
        openings, panes = [], []
        rooms = self.survey.parts[0]
        spare: Iterable[Rect] = bare_facade(self.geometry, rooms)
        if not self.free_form:
            spare = (shape.rect for shape in self.spare)
        elif self.vacant:
            vacant = [part for shape in self.vacant for part in shape.parts]
            spare = [*vacant, *bare_facade(self.geometry, np.vstack([rooms, vacant]))]
        for window in windows_of(self.geometry, rooms, spare):
            across = 1 - axis_of(window)
            middle = window.centre[across]
            openings.append(qrect(window.with_span(across, middle - GLAZING, middle + GLAZING)))
            panes.append(qline(window.with_span(across, middle, middle)))
        return openings, panes

    @cached_property
    def spare(self) -> list[Footprint]:
        """What a room could still take. A floor without rooms, being nothing else, has none."""
        if not self.survey.placements:
            return []
        if not self.free_form:
            rects = spare_rects(self.geometry.cut, self.survey.rects, set(self._idle))
            return [*map(Footprint, rects)]
        unused = self.survey.unused.difference(self.survey.dead)
        return spare_pieces(unused.difference(self._vacant_floor))

    @cached_property
    def unusable(self) -> list[Footprint]:
        """In rows, what no room of the list fits. Where rooms have any shape, the dead floor."""
        if not (self.free_form and self.survey.placements):
            return [*map(Footprint, self._idle)]
        return spare_pieces(self.survey.dead.difference(self._vacant_floor), least=0)

    @cached_property
    def hatch(self) -> list[QLineF]:
        rects = (rect for piece in self.unusable for rect in piece.rects)
        return [line for rect in rects for line in hatching(rect, HATCH_STEP)]

    @cached_property
    def short(self) -> dict[int, float]:
        """The factor of each room that was shrunk or is too small."""
        factors = {}
        areas = self.survey.net_areas.tolist()
        for placement, area in zip(self.survey.placements, areas, strict=True):
            asked = self._listed[placement.room].area
            bounds = placement.shape.bounds if placement.annexes else placement.rect
            if is_too_small(bounds, area, asked * placement.scale):
                factors[placement.room] = area / asked
            elif placement.scale < 1:
                factors[placement.room] = placement.scale
        return factors

    @cached_property
    def chains(self) -> list[list[Chain]]:
        """What a sheet dimensions on the east, north, west and south side."""
        rooms = [*(placement.shape for placement in self.survey.placements), *self.vacant]
        return [chains_on(self.geometry, rooms, side) for side in range(4)]

    @cached_property
    def pinned(self) -> list[Rect]:
        return [placement.rect for placement in self.survey.placements if placement.pinned]

    @cached_property
    def _closed(self) -> list[RoomParts]:
        closed = [shape.parts for shape in self.rooms if not shape.room.needs.open]
        return closed + self.vacant_parts

    @cached_property
    def _vacant_floor(self) -> BaseGeometry:
        return union_of(rect for shape in self.vacant for rect in shape.rects)

    def _shape(self, placement: Placement) -> RoomShape:
        room, survey = self._listed[placement.room], self.survey
        entrance, in_row = survey.drawn_door(room.id), not self.free_form
        parts = room_parts(self.geometry, placement, entrance, room.needs.open, in_row)
        area, factor = survey.net_area(room.id), self.short.get(room.id, 1.0)
        return RoomShape(room, placement, self.palette[room.group], area, factor, parts)


@lru_cache(maxsize=8192)
def _pattern(pattern: str, band: Rect, upright: bool) -> list[QLineF]:
    return pattern_lines(pattern, qrect(band), upright)


def door_path(doors: Iterable[Door]) -> QPainterPath:
    """Each door's leaf and swing, in plan millimetres."""
    path = QPainterPath()
    for door in doors:
        (x, y), width = door.hinge, door.width
        circle = QRectF(x - width, y - width, 2 * width, 2 * width)
        # Qt's angles are for y down.
        path.arcMoveTo(circle, -door.start_degrees)
        path.arcTo(circle, -door.start_degrees, -90)
        path.moveTo(QPointF(x, y))
        path.lineTo(QPointF(*door.open))
    return path


def _arrowhead(door: Door) -> Ring:
    (x, y), (hinge_x, hinge_y) = door.opening.centre, door.hinge
    along_x, along_y = (door.shut[0] - hinge_x) // 4, (door.shut[1] - hinge_y) // 4
    tip = x + (door.open[0] - hinge_x) // 3, y + (door.open[1] - hinge_y) // 3
    return (x - along_x, y - along_y), tip, (x + along_x, y + along_y)


def _vacant_on(project: Project, floor: str) -> tuple[Footprint, ...]:
    return tuple(vacant.shape for vacant in project.layout.vacant if vacant.floor == floor)


def scene_of(project: Project, floor: str) -> Scene:
    shapes = survey_of(project, floor), _vacant_on(project, floor), project.is_free_form
    return _scenes.get((*shapes, Same(project.groups), project.rules), project, floor)


_scenes = ProjectCache(Scene, size=320)
_shells = ProjectCache(lambda project, floor: Shell(survey_of(project, floor).geometry), size=256)
_unusable = ProjectCache(unusable_rects, size=256)
