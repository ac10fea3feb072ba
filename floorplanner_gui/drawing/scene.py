"""One floor's rooms as Qt shapes, worked out when first painted and kept while they stay put."""

from functools import cached_property
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainterPath

from ..arrange.rows.idle import unusable_rects
from ..geometry.contact import sides_on
from ..geometry.polygons import Ints
from ..geometry.spare import spare_rects
from ..geometry.symbols import Door, axis_of, door_in, sides_of, wall_pieces, windows_of
from ..model import Placement, Project, Rect, Room
from ..review import is_too_small, survey_of
from .caching import ProjectCache, Same
from .palette import GroupStyle, palette_of, pattern_lines
from .shapes import hatching, qline, qrect
from .shell import Shell

BAND_DEPTH = 450
HATCH_STEP = 450
GLAZING = 85
"""To each side of the middle of the wall."""


class RoomShape(NamedTuple):
    room: Room
    placement: Placement
    style: GroupStyle
    area: float
    factor: float
    """The share of the asked area, if the room was shrunk or is too small; else 1."""
    door: Door | None
    band: Rect
    """The strip in the group's colour, along the wall across from the door."""
    upright: bool
    """Whether the band runs from south to north."""
    clear: Rect
    """What the band and the door's swing leave free for the label."""


class Scene:
    def __init__(self, project: Project, floor: str) -> None:
        self.survey = survey_of(project, floor)
        self.geometry = self.survey.geometry
        self.shell = _shells.get(self.geometry, project, floor)
        self.palette = palette_of(project)
        self.partition = project.rules.partition
        key = self.geometry, Same(project.groups), project.rules
        self.unusable = _unusable.get(key, project, floor)
        self._listed = project.rooms

    def group_of(self, room: int) -> str:
        return self._listed[room].group

    @cached_property
    def rooms(self) -> list[RoomShape]:
        return [self._shape(placement) for placement in self.survey.placements]

    @cached_property
    def fills(self) -> dict[str, list[QRectF]]:
        """Each group's rooms. This is all that a thumbnail needs."""
        found: dict[str, list[QRectF]] = {}
        for placement, rect in zip(self.survey.placements, self.rects, strict=True):
            found.setdefault(self.group_of(placement.room), []).append(rect)
        return found

    @cached_property
    def rects(self) -> list[QRectF]:
        return [qrect(placement.rect) for placement in self.survey.placements]

    @cached_property
    def bands(self) -> dict[str, tuple[list[QRectF], list[QLineF]]]:
        """Each group's bands, and the lines of their pattern."""
        found: dict[str, tuple[list[QRectF], list[QLineF]]] = {}
        for shape in self.rooms:
            bands, lines = found.setdefault(shape.room.group, ([], []))
            bands.append(qrect(shape.band))
            lines += pattern_lines(shape.style.pattern, bands[-1], shape.upright)
        return found

    @cached_property
    def partitions(self) -> tuple[list[QLineF], list[QLineF]]:
        """The walls between rooms, and those with the doors in them."""
        between: dict[Rect, None] = {}
        fronts = []
        for shape, on_facade in zip(self.rooms, self._on_facade.tolist(), strict=True):
            opening = shape.door.opening if shape.door else None
            for side, outer in zip(sides_of(shape.placement.rect), on_facade, strict=True):
                pieces = wall_pieces(side, opening) if opening else [side]
                if pieces != [side]:
                    fronts += pieces
                elif list(side) != outer:
                    between[side] = None
        return [*map(qline, between)], [*map(qline, fronts)]

    @cached_property
    def doors(self) -> QPainterPath:
        path = QPainterPath()
        for door in (shape.door for shape in self.rooms if shape.door):
            (x, y), width = door.hinge, door.width
            circle = QRectF(x - width, y - width, 2 * width, 2 * width)
            # Qt's angles are for y down.
            path.arcMoveTo(circle, -door.start_degrees)
            path.arcTo(circle, -door.start_degrees, -90)
            path.moveTo(QPointF(x, y))
            path.lineTo(QPointF(*door.open))
        return path

    @cached_property
    def windows(self) -> tuple[list[QRectF], list[QLineF]]:
        """The openings, and the glass in each. They are slim, so that the wall stays heavy."""
        openings, panes = [], []
        for window in windows_of(self.geometry, self.survey.rects, self.spare):
            across = 1 - axis_of(window)
            middle = window.centre[across]
            openings.append(qrect(window.with_span(across, middle - GLAZING, middle + GLAZING)))
            panes.append(qline(window.with_span(across, middle, middle)))
        return openings, panes

    @cached_property
    def spare(self) -> list[Rect]:
        """None on a floor without rooms, which would be nothing else."""
        if not self.survey.placements:
            return []
        return spare_rects(self.geometry.cut, self.survey.rects, set(self.unusable))

    @cached_property
    def hatch(self) -> list[QLineF]:
        return [line for rect in self.unusable for line in hatching(rect, HATCH_STEP)]

    @cached_property
    def short(self) -> dict[int, float]:
        """The factor of each room that was shrunk or is too small."""
        factors = {}
        areas = self.survey.net_areas.tolist()
        for placement, area in zip(self.survey.placements, areas, strict=True):
            asked = self._listed[placement.room].area
            if is_too_small(placement.rect, area, asked * placement.scale):
                factors[placement.room] = area / asked
            elif placement.scale < 1:
                factors[placement.room] = placement.scale
        return factors

    @cached_property
    def pinned(self) -> list[Rect]:
        return [placement.rect for placement in self.survey.placements if placement.pinned]

    @cached_property
    def _on_facade(self) -> Ints:
        return sides_on(self.survey.rects, self.geometry.facade_walls)

    def _shape(self, placement: Placement) -> RoomShape:
        room, rect = self._listed[placement.room], placement.rect
        wall = self.survey.door_wall(room.id)
        door = door_in(rect, wall, placement.door) if wall else None
        across = 1 - axis_of(wall) if wall else 1
        low, high = rect.span(across)
        depth = min(BAND_DEPTH, (high - low) // 6)
        if wall and wall[across] == low:
            band, rest = (high - depth, high), (low, high - depth)
        else:
            band, rest = (low, low + depth), (low + depth, high)
        clear = rect.with_span(across, *rest)
        return RoomShape(
            room,
            placement,
            self.palette[room.group],
            self.survey.net_area(room.id),
            self.short.get(room.id, 1.0),
            door,
            rect.with_span(across, *band),
            across == 0,
            door.clear_of_swing(clear) if door else clear,
        )


def scene_of(project: Project, floor: str) -> Scene:
    key = survey_of(project, floor), Same(project.groups), project.rules
    return _scenes.get(key, project, floor)


_scenes = ProjectCache(Scene, size=320)
_shells = ProjectCache(lambda project, floor: Shell(survey_of(project, floor).geometry), size=256)
_unusable = ProjectCache(unusable_rects, size=256)
