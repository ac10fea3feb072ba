"""The overlay of corners and edges, with their names and capacities."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from ..geometry import Cut
from .labels import Line, paint_label
from .lettering import label_size
from .shapes import pen
from .theme import Theme, faded, mixed
from .view import View

COLOURS = {"edge": QColor("#2f7ed8"), "corner": QColor("#f28e1c"), "inner edge": QColor("#3aa655")}


def paint_places(view: View, cut: Cut) -> None:
    for place in cut.places:
        if view.shows(box := view.box(place.rect)):
            paint_place(view.painter, box, place.kind, view.theme)
            name, area = Line(place.name, True), Line(view.look.units.compact_area(place.capacity))
            in_one_line = Line(f"{name.text} · {area.text}")
            wordings = (name, Line(place.kind), area), (name, area), (in_one_line,), (name,)
            paint_label(view.painter, box, wordings, label_size(view) + 2, view.theme.ink)


def paint_place(painter: QPainter, box: QRectF, kind: str, theme: Theme) -> None:
    painter.setPen(pen(COLOURS[kind], 1.5 if min(box.width(), box.height()) > 15 else 1))
    painter.setBrush(faded(mixed(COLOURS[kind], theme.floor, 0.6 if theme.dark else 0.75), 0.88))
    painter.drawRect(box.adjusted(1, 1, -1, -1))
