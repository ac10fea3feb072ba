"""The rooms' fills, partitions, doors and windows."""

from PySide6.QtGui import QColor

from .palette import GroupStyle
from .ramp import Ramp
from .scene import RoomShape, Scene
from .shapes import Patches, qrect
from .theme import LIGHT, faded, ink_on, mixed
from .view import View

LIGHT_WALL = 80
"""How thick a partition is drawn if the rules give it no thickness."""
PATTERNS_FROM, PANES_FROM = 8.0, 44.0
"""Pixels to the metre."""
FADE = 0.82
OPEN = 0.42
"""How much paler an open room is than the closed rooms of its group."""
SHRUNK = QColor("#f9807c")
NO_FIGURE = QColor("#c4c7cc")


def is_faded(view: View, group: str) -> bool:
    return view.look.highlighted_group not in (None, group)


def room_fill(view: View, shape: RoomShape, ramp: Ramp | None) -> QColor:
    if ramp:
        fill = ramp.colour(shape.room.id) or NO_FIGURE
    else:
        fill = SHRUNK if shape.factor < 1 else _group_fill(view, shape.style, shape.room.needs.open)
    return _toned(view, shape.room.group, fill)


def paper_fill(shape: RoomShape) -> QColor:
    """A room's fill in an export, which is light, detailed and coloured by group."""
    if shape.factor < 1:
        return SHRUNK
    return mixed(shape.style.fill(LIGHT), LIGHT.floor, OPEN * shape.room.needs.open)


def _group_fill(view: View, style: GroupStyle, is_open: bool) -> QColor:
    fill = style.fill(view.theme)
    fill = fill if view.detailed else mixed(fill, style.colour, 0.35)
    return mixed(fill, LIGHT.floor, OPEN) if is_open else fill


def _toned(view: View, group: str, colour: QColor) -> QColor:
    return mixed(colour, view.theme.floor, FADE) if is_faded(view, group) else colour


def shows_leftovers(view: View, scene: Scene) -> bool:
    """Finding a deep floor's dead and spare parts is too slow for a thumbnail or a drag."""
    return not scene.free_form or (view.detailed and not view.look.hurried)


def vacant_fill(view: View) -> QColor:
    return mixed(LIGHT.background, view.theme.floor, 0.2)


def paint_fills(view: View, scene: Scene, ramp: Ramp | None) -> None:
    painter = view.painter
    if scene.vacant:
        view.fill_patches(Patches(scene.vacant), vacant_fill(view))
    if ramp:
        for shape in scene.rooms:
            view.fill_patches(Patches([shape.placement.shape]), room_fill(view, shape, ramp))
    else:
        for (group, is_open), patches in scene.fills.items():
            fill = _group_fill(view, scene.palette[group], is_open)
            view.fill_patches(patches, _toned(view, group, fill))
        for room in scene.short:
            shrunk = Patches([scene.survey.placements[scene.survey.row_of[room]].shape])
            view.fill_patches(shrunk, _toned(view, scene.group_of(room), SHRUNK))
        if view.detailed:
            _paint_bands(view, scene)
    if shows_leftovers(view, scene) and scene.hatch:
        view.smooth(True)
        painter.setPen(view.pen(faded(view.theme.faint_ink, 0.7), 0.8 if view.detailed else 0.4))
        painter.drawLines(scene.hatch)
        view.smooth(False)


def _paint_bands(view: View, scene: Scene) -> None:
    for group, (bands, pattern) in scene.bands.items():
        colour = scene.palette[group].colour
        view.fill(bands, _toned(view, group, colour))
        if pattern and view.scale * 1000 >= PATTERNS_FROM and not is_faded(view, group):
            view.smooth(True)
            view.painter.setPen(view.pen(ink_on(colour), max(1, min(1.5, view.scale * 25))))
            view.painter.drawLines(pattern)
            view.smooth(False)


def paint_partitions(view: View, scene: Scene) -> None:
    painter, theme = view.painter, view.theme
    if not view.detailed:
        if view.scale * 1000 >= 2:
            painter.setPen(view.pen(faded(theme.background, 0.55)))
            scene.outlines.draw(painter)
        return
    if not scene.free_form and scene.spare:
        painter.setPen(view.pen(faded(theme.faint_ink, 0.25), 0.8))
        painter.drawRects([qrect(shape.rect) for shape in scene.spare])
    if scene.open_edges:
        dashes = view.pen(LIGHT.faint_ink)
        dashes.setDashPattern([4, 5])
        painter.setPen(dashes)
        painter.drawLines(scene.open_edges)
    colour = theme.partition
    for lines, thickness in zip(scene.partitions, (scene.partition, 0), strict=True):
        if lines:
            painter.setPen(view.wall_pen(colour, thickness or LIGHT_WALL))
            painter.drawLines(lines)
    view.smooth(True)
    # In a small drawing a room's tag has to lie over the swing.
    strength = 0.8 if view.scale * 1000 >= PATTERNS_FROM else 0.4
    painter.strokePath(scene.doors, view.pen(faded(LIGHT.wall, strength), 0.7))
    painter.fillPath(scene.ways_in, LIGHT.faint_ink)
    view.smooth(False)


def paint_windows(view: View, scene: Scene) -> None:
    openings, panes = scene.windows
    view.smooth(True)
    view.fill(openings, view.theme.glass)
    if panes and view.scale * 1000 >= PANES_FROM:
        view.painter.setPen(view.pen(view.theme.wall, 0.6))
        view.painter.drawLines(panes)
