"""The widgets that float over the canvas: the legend, and the options of the tool."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QHBoxLayout, QLayout, QWidget

from ...drawing.legend import Legend
from ...drawing.theme import faded
from ..theme import current_theme
from ..tools.base import Tool

if TYPE_CHECKING:
    from .widget import Canvas

_PADDING, _MARGIN, _SCALE_BAR = 8, 8, 220


def _paint_card(painter: QPainter, card: QWidget) -> None:
    theme = current_theme()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(faded(theme.faint_ink, 0.3), 1))
    painter.setBrush(faded(theme.background, 0.95))
    painter.drawRoundedRect(QRectF(card.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)


class LegendCard(QWidget):
    """In the bottom right corner. A click on a group highlights it."""

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._legend: Legend | None = None
        self._made_from: object = None
        self.setAccessibleName("Legend")
        self.setToolTip("Click a group to highlight it on all floors")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.hide()
        document = canvas.document
        for signal in (document.shown_changed, document.selection_changed, document.units_changed):
            signal.connect(self.refresh)

    @property
    def taken_height(self) -> int:
        """What it takes from the view beyond the strip that the scale bar has anyway."""
        return max(0, self.height() - 24) if self._legend else 0

    def refresh(self) -> None:
        canvas, look = self._canvas, self._canvas.look
        project = canvas.document.shown
        wanted = canvas.view.legend and bool(project.groups)
        made_from = wanted, project.groups, look, canvas.size()
        if made_from != self._made_from:
            self._made_from = made_from
            space = QSizeF(max(canvas.width() - _SCALE_BAR - 32, 100), canvas.height() / 6)
            self._legend = Legend(project, look, space) if wanted else None
            self._place()

    def _place(self) -> None:
        if self._legend:
            self.resize((self._legend.size + QSizeF(2 * _PADDING, 2 * _PADDING)).toSize())
            free = self._canvas.size() - self.size()
            self.move(free.width() - _MARGIN, free.height() - _MARGIN)
        self.setVisible(self._legend is not None)
        self.update()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            _paint_card(painter, self)
            if self._legend:
                self._legend.paint(painter, QPointF(_PADDING, _PADDING))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        document = self._canvas.document
        if self._legend and event.button() == Qt.MouseButton.LeftButton:
            group = self._legend.group_at(event.position() - QPointF(_PADDING, _PADDING))
            document.select((), None if group == document.highlighted_group else group)


class OptionsBar(QWidget):
    """In the top right corner, while the tool has options."""

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._held: QWidget | None = None
        self._made_for: object = None
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(8, 4, 8, 4)
        self._row.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.hide()

    def follow(self, tool: Tool) -> None:
        if self._made_for != (made_for := (tool, tool.options_key)):
            self._made_for = made_for
            self._hold(tool.options())

    def _hold(self, options: QWidget | None) -> None:
        if self._held is not None:
            if self.isAncestorOf(self.window().focusWidget() or self._canvas):
                self._canvas.setFocus()
            self._held.hide()
            self._held.deleteLater()
        self._held = options
        if options is not None:
            self._row.addWidget(options)
            options.show()
        self.setVisible(options is not None)
        self.place()

    def place(self) -> None:
        self.move(self._canvas.width() - self.width() - _MARGIN, _MARGIN)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            _paint_card(painter, self)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Keys that a field left unused are not meant for the tool, but for Escape."""
        event.setAccepted(event.key() != Qt.Key.Key_Escape)

    def resizeEvent(self, event: object) -> None:
        self.place()
