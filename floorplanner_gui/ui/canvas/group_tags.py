"""One tag for each group on a floor too small for labels, so that colour is not the only key."""

from collections import defaultdict

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from ...drawing.look import ColourBy, Look
from ...drawing.rooms import room_fill
from ...drawing.scene import scene_of
from ...drawing.text import draw_text, text_width
from ...drawing.theme import ink_on
from ...drawing.view import View
from ...model import Project

SIZE = 9
_MOST_TRIES = 6
_LEAST_SCALE = 0.002
"""Pixels to the millimetre. Below it, a row of rooms is not as deep as a tag is high."""


def paint_group_tags(painter: QPainter, project: Project, floor: str, look: Look) -> None:
    """The painter maps plan millimetres to pixels."""
    view = View(painter, look)
    by_group = look.colour_by is ColourBy.GROUP and not (look.ghost or look.show_places)
    if view.detailed or view.scale < _LEAST_SCALE or not by_group:
        return
    scene = scene_of(project, floor)
    boxes: dict[str, list[QRectF]] = defaultdict(list)
    shapes = {}
    for shape in scene.rooms:
        boxes[shape.room.group] += map(view.box, shape.placement.shape.parts)
        shapes[shape.room.group] = shape
    painter.save()
    view.use_pixels()
    for group, shape in shapes.items():
        tag = shape.style.tag
        if (spot := spot_within(boxes[group], text_width(tag, SIZE, bold=True))) is not None:
            draw_text(painter, spot, tag, SIZE, ink_on(room_fill(view, shape, None)), 0.5, True)
    painter.restore()


def spot_within(rooms: list[QRectF], width: float) -> QPointF | None:
    """Where a tag of that width lies wholly on these rooms, as near their middle as can be."""
    centres = [room.center() for room in rooms]
    middle = sum(centres, QPointF()) / len(centres)
    for centre in sorted(centres, key=lambda point: QLineF(point, middle).length())[:_MOST_TRIES]:
        box = QRectF(0, 0, width, SIZE)
        box.moveCenter(centre)
        parts = (box & room for room in rooms)
        if sum(part.width() * part.height() for part in parts) >= 0.95 * width * SIZE:
            return centre
    return None
