"""The legend, beside the plan or under it."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from ...drawing.legend import Legend
from ...drawing.look import ColourBy
from ...model import Rect
from .card import MARGIN, paint_card
from .still import Still
from .viewport import Viewport

if TYPE_CHECKING:
    from .widget import Canvas

_PADDING, _SCALE_BAR, _OPTIONS_BAR = 8, 220, 52
_MOST_ROWS, _WIDEST_COLUMN = 5, 210


class LegendCard(QWidget):
    """In the bottom right corner. A click on a group highlights it."""

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.legend: Legend | None = None
        self._still = Still(self)
        self._beside = False
        self._sizes: tuple[object, list[tuple[bool, Legend]]] = None, []
        """The list of all groups, beside and under the plan. No floor's own list is larger."""
        self._made_from: object = None
        self.setAccessibleName("Legend")
        self.setToolTip("Click a group to highlight it on all floors")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.hide()
        document = canvas.document
        for signal in (document.shown_changed, document.selection_changed, document.units_changed):
            signal.connect(self.refresh)

    def make_way(self, area: QRectF, bounds: Rect) -> QRectF:
        """Go where the bounds can be shown largest, and return what is left of the area."""
        canvas = self._canvas
        if not (canvas.view.legend and canvas.document.project.groups):
            return area
        key = canvas.document.project.groups, canvas.size(), canvas.look.colour_by
        if key != self._sizes[0]:
            self._sizes = key, [(beside, self._made(beside)) for beside in (True, False)]

        def merit(choice: tuple[bool, Legend]) -> tuple[bool, float]:
            left = self._left_of(area, choice[0], choice[1].size)
            return not self._is_crowded(choice[1]), Viewport.fitting(bounds, left).scale

        self._beside, whole = max(self._sizes[1], key=merit)
        return self._left_of(area, self._beside, whole.size)

    def refresh(self) -> None:
        """If not all groups find space, those of the floor in view are listed."""
        canvas, look = self._canvas, self._canvas.look
        project = canvas.document.shown
        wanted = canvas.view.legend and bool(project.layout.placements)
        crowded = any(
            side == self._beside and self._is_crowded(one) for side, one in self._sizes[1]
        )
        floor = canvas.document.floor if crowded and not canvas.view.all_floors else None
        wanted &= floor is None or bool(project.layout.on(floor))
        here = floor and {project.rooms[placed.room].group for placed in project.layout.on(floor)}
        figures = look.colour_by is not ColourBy.GROUP and project.layout
        made_from = wanted, project.groups, here, figures, look, self._beside, canvas.size()
        if made_from != self._made_from:
            self._made_from = made_from
            self.legend = self._made(self._beside, floor) if wanted else None
            self._place()

    def _is_crowded(self, legend: Legend) -> bool:
        return self._canvas.look.colour_by is ColourBy.GROUP and bool(legend.left_out)

    def _made(self, beside: bool, floor: str | None = None) -> Legend:
        canvas, around = self._canvas, 2 * (MARGIN + _PADDING)
        project, look = canvas.document.shown, canvas.look
        if not beside:
            width = max(canvas.width() - _SCALE_BAR - around, 100.0)
            return Legend.across(project, look, width, _MOST_ROWS, floor)
        width = min(_WIDEST_COLUMN, canvas.width() / 4)
        return Legend(project, look, QSizeF(width, canvas.height() - _OPTIONS_BAR - around), floor)

    def _left_of(self, area: QRectF, beside: bool, size: QSizeF) -> QRectF:
        left, around = QRectF(area), 2 * (MARGIN + _PADDING)
        if beside:
            left.setRight(min(area.right(), self._canvas.width() - size.width() - around))
        else:
            left.setBottom(min(area.bottom(), self._canvas.height() - size.height() - around))
        return left

    def _place(self) -> None:
        if self.legend:
            self.resize((self.legend.size + QSizeF(2 * _PADDING, 2 * _PADDING)).toSize())
            free = self._canvas.size() - self.size()
            self.move(free.width() - MARGIN, free.height() - MARGIN)
        self.setVisible(self.legend is not None)
        self.update()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._still.show(painter, self.legend, self._paint)

    def _paint(self, painter: QPainter) -> bool:
        paint_card(painter, self)
        if self.legend:
            self.legend.paint(painter, QPointF(_PADDING, _PADDING))
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        document = self._canvas.document
        if self.legend and event.button() == Qt.MouseButton.LeftButton:
            group = self.legend.group_at(event.position() - QPointF(_PADDING, _PADDING))
            document.select((), None if group == document.highlighted_group else group)
