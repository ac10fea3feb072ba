"""What is written on a floor: in its rooms, spare stretches, stairs and blocked areas."""

from functools import lru_cache
from math import floor

from PySide6.QtCore import QRectF

from ..model import Rect, Room, Units
from .labels import Line, Wording, paint_label
from .ramp import Ramp
from .rooms import is_faded, room_fill
from .scene import RoomShape, Scene
from .theme import faded, ink_on
from .view import View


def label_size(view: View) -> int:
    """Lettering grows with the zoom, but more slowly than the rooms."""
    return max(9, min(16, round(6.5 + 140 * view.scale)))


def paint_lettering(view: View, scene: Scene, ramp: Ramp | None) -> None:
    for shape in scene.rooms:
        if view.shows(box := view.box(shape.clear)):
            _label_room(view, shape, box, ramp)
    for word, rects in (("spare", scene.spare), ("unusable", scene.unusable)):
        for rect in rects:
            _label_area(view, rect, word)


def paint_core_names(view: View, scene: Scene) -> None:
    size, ink = max(9, label_size(view) - 1), view.theme.ink
    for name, rect in scene.shell.names:
        paint_label(view.painter, view.box(rect), ((Line(name, flexible=True),),), size, ink)


def _label_room(view: View, shape: RoomShape, box: QRectF, ramp: Ramp | None) -> None:
    theme, units = view.theme, view.look.units
    ink = ink_on(room_fill(view, shape, ramp)) if ramp else theme.ink
    if is_faded(view, shape.room.group):
        ink = faded(theme.faint_ink, 0.75)
    metres = ramp.metres.get(shape.room.id) if ramp else None
    wordings = room_wordings(shape.room, shape.style.tag, shape.area, shape.factor, metres, units)
    if not paint_label(view.painter, box, wordings, label_size(view), ink, theme.problem):
        whole = view.box(shape.placement.rect)
        paint_label(view.painter, whole, wordings[-1:], label_size(view), ink, theme.problem)


@lru_cache(maxsize=8192)
def room_wordings(
    room: Room, tag: str, area: float, factor: float, metres: float | None, units: Units
) -> tuple[Wording, ...]:
    """From the fullest to the shortest."""
    size = Line(units.compact_area(area))
    figure = size if metres is None else Line(units.distance(metres))
    bare = Line(figure.text.rpartition(" ")[0] or figure.text)
    # Rounded down, so that a room that is short never says 1.00.
    shrunk = f"×{floor(factor * 100 + 1e-6) / 100:.2f}" if factor < 1 else ""
    note, code, number = Line(shrunk, True, alarming=True), Line(tag, True), Line(room.number)
    figures = (size, note) if metres is None else (size, figure, note)
    if room.name:
        name = Line(room.name, True, flexible=True)
        full = [(name, Line(" · ".join(filter(None, (room.number, tag)))), *figures)]
        full.append((name, Line(f"{tag} · {figure.text}"), note))
    elif len(room.group) <= 24:
        full = [(Line(room.group, True, flexible=True), number, *figures)]
    else:
        full = []
    short = [(code, number, figure, note), (code, figure, note), (code, bare, note), (code, note)]
    return (*full, *short, (code,))


def _label_area(view: View, rect: Rect, word: str) -> None:
    if view.shows(box := view.box(rect)):
        area = Line(view.look.units.compact_area(rect.area))
        wordings = (Line(word), area), (Line(f"{word} {area.text}"),), (area,)
        ink = view.theme.faint_ink if word == "spare" else view.theme.ink
        paint_label(view.painter, box, wordings, label_size(view), ink)
