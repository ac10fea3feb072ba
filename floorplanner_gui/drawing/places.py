"""The overlay of corners and edges, with their names and capacities."""

from PySide6.QtGui import QColor

from ..geometry import Cut
from .labels import Line, paint_label
from .lettering import label_size
from .shapes import pen
from .theme import faded, mixed
from .view import View

COLOURS = {"edge": QColor("#2f7ed8"), "corner": QColor("#f28e1c"), "inner edge": QColor("#3aa655")}


def paint_places(view: View, cut: Cut) -> None:
    painter, theme = view.painter, view.theme
    for place in cut.places:
        box = view.box(place.rect)
        if not view.shows(box):
            continue
        colour = COLOURS[place.kind]
        painter.setPen(pen(colour, 1.5 if view.detailed else 1))
        painter.setBrush(faded(mixed(colour, theme.floor, 0.6 if theme.dark else 0.75), 0.88))
        painter.drawRect(box.adjusted(1, 1, -1, -1))
        name, area = Line(place.name, bold=True), Line(view.look.units.area(place.capacity))
        wordings = (name, Line(place.kind), area), (name, area), (name,)
        paint_label(painter, box, wordings, label_size(view) + 1, theme.ink)
