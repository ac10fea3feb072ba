"""While rooms are carried: the places that can take them light up, and the others fade."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QTransform

from ...drawing.floor import floor_bounds
from ...drawing.shapes import pen, qrect
from ...drawing.theme import Theme, faded
from ...edit.aiming import Opening, openings, swaps
from ...edit.moving import Handful
from ...model import Rect
from ..canvas.pictures import Layer, Pictures
from .slices import Slices

if TYPE_CHECKING:
    from ..canvas import Canvas

SECONDS_TO_PAINT = 0.003
BADGE = 6


class Lit(NamedTuple):
    """Of one floor."""

    places: tuple[Rect, ...]
    partners: tuple[Rect, ...]
    """The rooms with which the carried one can swap."""
    closed: tuple[Rect, ...]
    """The rooms that neither swap nor stand in one of `places`."""


class Lights:
    """Each place is really tried, floor by floor, starting under the pointer."""

    def __init__(self, canvas: "Canvas", held: Handful) -> None:
        self._canvas, self._held = canvas, held
        self.floors: dict[str, Lit] = {}
        self._wanted: list[str] = []
        self._pictures, self._slices = Pictures(), Slices(canvas)

    @property
    def complete(self) -> bool:
        return not self._slices.running

    def follow(self, floor: str) -> None:
        """See to the floors now in view, and to this one first."""
        level = self._held.project.floor_index
        missing = (name for name in self._canvas.visible_floors if name not in self.floors)
        self._wanted = sorted(missing, key=lambda name: abs(level[name] - level[floor]))
        if self._wanted and self.complete:
            self._slices.start(self._try_floors())

    def switch_off(self) -> None:
        self._slices.stop()
        self._slices.deleteLater()

    def paint(self, painter: QPainter) -> None:
        canvas, theme = self._canvas, self._canvas.look.theme
        layers = (
            Layer(
                floor,
                theme,
                floor_bounds(self._held.project.plan_of(floor)),
                canvas.transform(floor),
                partial(_paint_floor, lit=self.floors[floor], theme=theme),
            )
            for floor in canvas.shown_floors
            if floor in self.floors
        )
        if not self._pictures.paint(painter, layers, SECONDS_TO_PAINT, False):
            canvas.update()

    def _try_floors(self) -> Iterator[None]:
        while floor := next((name for name in self._wanted if name not in self.floors), None):
            found: list[Opening] = []
            for tries in (openings, swaps):
                for opening in tries(self._held, floor):
                    found += [opening] if opening else []
                    yield
            places = tuple(rect for rect, swapped in found if swapped is None)
            partners = tuple(rect for rect, swapped in found if swapped is not None)
            others = (p.rect for p in self._held.lifted.on(floor) if p.rect not in partners)
            closed = tuple(rect for rect in others if not any(map(rect.overlap, places)))
            self.floors[floor] = Lit(places, partners, closed)
            self._canvas.update()


def _paint_floor(painter: QPainter, lit: Lit, theme: Theme) -> None:
    to_pixels = painter.transform()
    places, partners, closed = ([to_pixels.mapRect(qrect(r)) for r in rects] for rects in lit)
    painter.setTransform(QTransform())
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    for box in closed:
        painter.fillRect(box, faded(theme.background, 0.72))
    for box in places:
        roomy = min(box.width(), box.height()) > 4 * BADGE
        painter.setPen(pen(theme.good, 3 if roomy else 1))
        painter.setBrush(faded(theme.good, 0.16 if roomy else 0.35))
        painter.drawRect(box)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for box in partners:
        if min(box.width(), box.height()) > 2.5 * BADGE:
            _paint_swap_sign(painter, box, theme)


def _paint_swap_sign(painter: QPainter, box: QRectF, theme: Theme) -> None:
    centre = box.topLeft() + QPointF(BADGE + 2, BADGE + 2)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(theme.good)
    painter.drawEllipse(centre, BADGE, BADGE)
    painter.setPen(pen(theme.background, 1))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for way in (1, -1):
        arrow = (-3, -1.2), (3, -1.2), (1, -3.2)
        painter.drawPolyline([centre + QPointF(x, y) * way for x, y in arrow])
