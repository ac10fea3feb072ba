"""The legend, beside the plan or under it, and never over it."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QPointF, QRectF, QSizeF, Qt, QTimer
from PySide6.QtGui import QGuiApplication, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from ...drawing.caching import Same
from ...drawing.drafting import drawn_bounds
from ...drawing.legend import Legend
from ...drawing.lettering import lettered_boxes
from ...drawing.look import ColourBy
from ...drawing.scene import scene_of
from ...drawing.text import draw_text
from ...model import Rect
from .arrangement import NAME_PIXELS
from .card import MARGIN, paint_card
from .still import Still
from .viewport import Viewport

if TYPE_CHECKING:
    from .widget import Canvas

_PADDING, _SCALE_BAR, _OPTIONS_BAR = 8, 220, 52
_MOST_ROWS, _WIDEST_COLUMN = 5, 210
_BUTTON = QSizeF(56, 22)


class LegendCard(QWidget):
    """In the bottom right corner. A click on a group highlights it.

    When the plan is zoomed or moved under it, it folds into a small button at a spot with no label.
    A click on that unfolds it until the pointer leaves.
    """

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.legend: Legend | None = None
        self._still = Still(self)
        self._beside = False
        self._sizes: tuple[object, list[tuple[bool, Legend]]] = None, []
        """The list of all groups, beside and under the plan. No floor's own list is larger."""
        self._made_from: object = None
        self.folded = self._held_open = False
        self._avoided: object = None
        """The view for which it was last placed."""
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._place)
        self.setAccessibleName("Legend")
        self.setToolTip("Click a group to highlight it on all floors")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.hide()
        canvas.add_overlay(self._follow_view)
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

    def _follow_view(self, painter: QPainter) -> None:
        """The canvas calls this for each frame, in which no widget may be moved."""
        canvas = self._canvas
        # The steps of a drag are not followed, since finding their labels would slow it down.
        project = (
            canvas.document.project if QGuiApplication.mouseButtons() else canvas.document.shown
        )
        view = canvas.transform(canvas.document.floor), canvas.arrangement, Same(project)
        if self.legend and view != self._avoided:
            self._avoided = view
            self._soon.start()

    def _place(self) -> None:
        canvas, box = self._canvas, None
        if self.legend:
            box = QRectF(QPointF(), self.legend.size + QSizeF(2 * _PADDING, 2 * _PADDING))
            box.moveBottomRight(QPointF(canvas.width() - MARGIN, canvas.height() - MARGIN))
            self.folded = not self._held_open and bool(self._floors_under(box))
            box = self._spot_for_button(box.bottomRight()) if self.folded else box
        if box:
            self.setGeometry(box.toRect())
        self.setVisible(box is not None)
        self.update()

    def _floors_under(self, box: QRectF) -> list[str]:
        canvas, project = self._canvas, self._canvas.document.shown
        name = NAME_PIXELS if canvas.view.all_floors else 0
        return [
            floor
            for floor in canvas.shown_floors
            if floor in project.floor_index
            and (bounds := drawn_bounds(project.plan_of(floor), 1 / canvas.mm_per_pixel))
            and canvas.rect_to_widget(floor, bounds).adjusted(0, -name, 0, 0).intersects(box)
        ]

    def _spot_for_button(self, corner: QPointF) -> QRectF | None:
        """The first along the bottom edge, from the right, where nothing is written."""
        canvas, box = self._canvas, QRectF(QPointF(), _BUTTON)
        box.moveBottomRight(corner)
        edge, lettered = QRectF(0, box.top(), canvas.width(), box.height()), []
        for floor in self._floors_under(edge):
            scene = scene_of(canvas.document.shown, floor)
            lettered += lettered_boxes(scene, canvas.transform(floor), edge)
        while box.left() >= _SCALE_BAR:
            if not any(map(box.intersects, lettered)):
                return box
            box.translate(-16, 0)
        return None

    def leaveEvent(self, event: QEvent) -> None:
        if self._held_open:
            self._held_open = False
            self._place()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._still.show(painter, (self.legend, self.folded), self._paint)

    def _paint(self, painter: QPainter) -> bool:
        paint_card(painter, self)
        if self.folded:
            ink = self._canvas.look.theme.ink
            draw_text(painter, QRectF(self.rect()).center(), "Legend", 11, ink, 0.5)
        elif self.legend:
            self.legend.paint(painter, QPointF(_PADDING, _PADDING))
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        document = self._canvas.document
        if self.folded:
            self._held_open = True
            self._place()
        elif self.legend and event.button() == Qt.MouseButton.LeftButton:
            group = self.legend.group_at(event.position() - QPointF(_PADDING, _PADDING))
            document.select((), None if group == document.highlighted_group else group)
