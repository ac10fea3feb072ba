"""What is written on a floor: in its rooms, spare stretches, stairs and blocked areas."""

from functools import lru_cache

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QTransform

from ..files.exports.summary import shrink_factor
from ..geometry.spare import LEAST_PIECE
from ..geometry.symbols import label_space
from ..model import Footprint, Rect, Room, Units
from .drafting import drafting_boxes
from .furnished_labels import among_furniture, saying_as_much
from .labels import Line, Wording, draw_label, fit_label, paint_label
from .ramp import Ramp
from .rooms import LIGHT_WALL, is_faded, room_fill, shows_leftovers
from .scene import RoomShape, Scene
from .shapes import qrect
from .shell import CORE_WALL
from .text import LINE_HEIGHT, text_width
from .theme import LIGHT, ink_on
from .view import View


def label_size(view: View) -> int:
    return size_at(view.scale)


def size_at(scale: float) -> int:
    """Lettering grows with the pixels to the millimetre, but more slowly than the rooms."""
    return 8 if scale < 0.008 else max(9, min(16, round(6.5 + 140 * scale)))


def paint_lettering(view: View, scene: Scene, ramp: Ramp | None, furnished: bool) -> None:
    for shape in scene.rooms if view.look.label_rooms else ():
        if view.shows(box := _inside_walls(view, shape.parts.clear)):
            _label_room(view, shape, box, ramp, scene if furnished else None)
    for spare in scene.spare if shows_leftovers(view, scene) else ():
        _label_area(view, label_space(spare), "spare", spare.area, view.theme.faint_ink)
    for vacant, parts in zip(scene.vacant, scene.vacant_parts, strict=True):
        _label_area(view, parts.clear, "vacant", vacant.area, LIGHT.faint_ink)


def paint_plan_names(view: View, scene: Scene) -> None:
    # With the overlay on, an unusable corner or edge has its label from that. Where rooms may have
    # any shape, floor that is in no corner or edge is as usable as any other.
    overlaid = view.look.show_places and not scene.free_form
    word = "dead floor" if scene.free_form else "unusable"
    unusable = scene.unusable if shows_leftovers(view, scene) else ()
    for piece in map(Footprint, scene.geometry.cut.unusable) if overlaid else unusable:
        if piece.area >= LEAST_PIECE or not scene.free_form:
            space = label_space(piece)
            _label_area(view, space, word, piece.area, view.theme.faint_ink, view.theme.floor)
    size, ink = label_size(view), view.theme.ink
    for name, rect in scene.shell.names:
        paint_label(
            view.painter,
            _inside_walls(view, rect, CORE_WALL // 2),
            ((Line(name, flexible=True),), (Line(name, shortens=True),)),
            size,
            ink,
        )


def lettered_boxes(scene: Scene, transform: QTransform, within: QRectF) -> list[QRectF]:
    """Pixels that take in all that may be written on a part of a floor, for a card to avoid."""
    spaces = [(parts.clear, "") for parts in scene.vacant_parts]
    spaces += [(label_space(piece), "") for piece in (*scene.spare, *scene.unusable)]
    spaces += [(rect, name) for name, rect in scene.shell.names]
    for room, placement, *_, parts in scene.rooms:
        text = max(room.name or room.group, room.number, key=len)
        spaces += [(parts.clear, text), (label_space(placement.shape), "")]
    size, boxes = size_at(transform.m11()), []
    for rect, text in spaces:
        if (space := transform.mapRect(qrect(rect))).intersects(within):
            long, short = text_width(text, size, bold=True) + 7 * size, 7 * size * LINE_HEIGHT
            # A label is turned only if it does not fit across its space.
            box = QRectF(0, 0, long, short if long <= space.width() else max(long, short))
            box.moveCenter(space.center())
            boxes.append(box & space)
    return boxes + drafting_boxes(scene.geometry.plan, transform)


def _inside_walls(view: View, rect: Rect, thickness: int = LIGHT_WALL) -> QRectF:
    inset = thickness * view.scale / 2
    return view.box(rect).adjusted(inset, inset, -inset, -inset)


def _label_room(
    view: View, shape: RoomShape, box: QRectF, ramp: Ramp | None, furnished: Scene | None
) -> None:
    """`furnished` is the scene, if its furniture is shown."""
    ink = ink_on(room_fill(view, shape, ramp)) if ramp else LIGHT.ink
    if is_faded(view, shape.room.group):
        ink = view.theme.faint_ink
    metres, units = ramp.metres.get(shape.room.id) if ramp else None, view.look.units
    wordings = room_wordings(shape.room, shape.style.tag, shape.area, shape.factor, metres, units)
    if label := fit_label(wordings, int(box.width()), int(box.height()), label_size(view)):
        centre, plate = box.center(), None
        if furnished:
            others = saying_as_much(label, wordings)
            if placing := among_furniture(furnished, shape, label, others, view.scale):
                label, centre = placing.label, view.spot(placing.centre)
                plate = placing.plate(room_fill(view, shape, ramp))
        draw_label(view.painter, label, centre, ink, plate)
    else:
        whole = view.box(label_space(shape.placement.shape))
        paint_label(view.painter, whole, wordings[-1:], label_size(view), ink)


@lru_cache(maxsize=8192)
def room_wordings(
    room: Room, tag: str, area: float, factor: float, metres: float | None, units: Units
) -> tuple[Wording, ...]:
    """From the fullest to the shortest."""
    figure = Line(units.compact_area(area) if metres is None else units.distance(metres))
    bare = Line(figure.text.rpartition(" ")[0])
    percent = shrink_factor(factor) if factor < 1 else ""
    note, code, number = Line(percent, bold=True), Line(tag, bold=True), Line(room.number)
    title = Line(room.name or room.group, bold=True, flexible=True)
    second = Line(" · ".join(filter(None, (room.number, tag)))) if room.name else number
    named = [(title, second, figure, note), (title, number, figure, note), (title, figure, note)]
    if percent:
        named.insert(0, (title, second, figure, Line(f"shrunk to {percent}", bold=True)))
    named.append((Line(f"{title.text} · {figure.text}"), note))
    if room.name:
        named.append((title._replace(shortens=True), figure, note))
    tagged = [(code, number, figure, note), (code, figure, note), (code, bare, note)]
    tagged += [(Line(f"{tag} · {text}"), note) for text in (figure.text, bare.text)]
    # A room's own name is worth turning the label for. Its group's is not: the tag says as much.
    level = [(first._replace(turns=False), *rest) for first, *rest in (*named, *tagged)]
    wordings = [*named, *level[len(named) :], *tagged] if room.name else [*level, *named, *tagged]
    return tuple(dict.fromkeys([*wordings, (code, note), (code,)]))


def _label_area(
    view: View,
    rect: Rect,
    word: str,
    square_metres: float,
    ink: QColor,
    plate: QColor | None = None,
) -> None:
    if view.shows(box := _inside_walls(view, rect, CORE_WALL)):
        area = Line(view.look.units.compact_area(square_metres))
        wordings = (Line(word), area), (Line(f"{word} {area.text}"),), (area,)
        paint_label(view.painter, box, wordings, label_size(view), ink, plate)
