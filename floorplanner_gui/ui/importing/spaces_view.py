"""A drawing in which spaces are clicked, and dividing lines and a crop are drawn."""

import shapely
from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPainterPath
from PySide6.QtWidgets import QApplication
from shapely import Polygon

from ...drawing.shapes import pen
from ...drawing.theme import Theme, faded
from ...edit.building.frames import to_drawing, to_plan
from ...files.cad import Mark, Space, Use, WallChoices
from ...files.cad.walls.choices import Spot
from ...model import Frame
from ..underlay.line_art import LineArt
from .drawing_view import DrawingView
from .space_tools import Line, Tool


class SpacesView(DrawingView):
    """A line is drawn by a drag or by two clicks. Meanwhile the other mouse buttons pan."""

    chose = Signal(object)
    """The choices, with what the user has just marked or drawn."""

    def __init__(self, art: LineArt) -> None:
        super().__init__(art)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.choices = WallChoices()
        self._tool: Tool | None = None
        self._start: Spot | None = None
        self._pointer: Spot | None = None
        self.clicked.connect(self._mark)

    def set_tool(self, tool: Tool | None) -> None:
        """With none, the drawing is only looked at."""
        self._tool, self._start = tool, None
        self.setCursor(
            Qt.CursorShape.CrossCursor if isinstance(tool, Line) else Qt.CursorShape.ArrowCursor
        )
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self._draws(event):
            super().mousePressEvent(event)
        elif self._start is None:
            self._start = self._pointer = self.point_at(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._pointer = self.point_at(event.position())
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if not self._draws(event):
            super().mouseReleaseEvent(event)
        elif self._start is not None:
            step = event.position() - self.transform().map(QPointF(*self._start))
            if step.manhattanLength() >= QApplication.startDragDistance():
                self._finish(self._start, self.point_at(event.position()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._start is not None:
            self.set_tool(self._tool)
        else:
            super().keyPressEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._pointer = None
        self.update()

    def paint_over(self, painter: QPainter, theme: Theme) -> None:
        if self._tool is None:
            return
        choices = self.choices
        if self._start and self._pointer:
            choices = self._with_line(self._start, self._pointer)
        if choices.crop:
            around = QPainterPath()
            around.addRect(QRectF(self.rect()))
            around.addPath(border := self.path_around(Polygon(choices.crop)))
            painter.fillPath(around, faded(theme.background, 0.7))
            painter.strokePath(border, pen(theme.moved, 1.5))
        painter.setPen(pen(theme.moved, 2.5))
        painter.drawLines([self.transform().map(QLineF(*a, *b)) for a, b in choices.dividers])
        if (
            isinstance(self._tool, Use)
            and self._pointer
            and (space := self._space_at(self._pointer))
        ):
            painter.strokePath(self.path_around(space.shape), pen(theme.accent, 2.5))

    def _draws(self, event: QMouseEvent) -> bool:
        return isinstance(self._tool, Line) and event.button() == Qt.MouseButton.LeftButton

    def _space_at(self, point: Spot) -> Space | None:
        spaces = self.traced.spaces if self.traced else []
        return next((space for space in spaces if shapely.contains_xy(space.shape, *point)), None)

    def _mark(self, x: float, y: float) -> None:
        """The space changes its colour at once, since the plan may take a while to follow."""
        if self.traced and isinstance(self._tool, Use) and (space := self._space_at((x, y))):
            # The first click on a space that was guessed right only confirms the guess.
            is_marked = any(shapely.contains_xy(space.shape, m.x, m.y) for m in self.choices.marks)
            use = Use.ROOM if is_marked and space.use is self._tool else self._tool
            spaces = self.traced.spaces
            spaces[spaces.index(space)] = space._replace(use=use)
            self.repaint_all()
            self.chose.emit(self.choices._replace(marks=(*self.choices.marks, Mark(x, y, use))))

    def _finish(self, start: Spot, end: Spot) -> None:
        choices = self._with_line(start, end)
        self.set_tool(self._tool)
        if not choices.crop or Polygon(choices.crop).area:
            self.chose.emit(choices)

    def _with_line(self, start: Spot, end: Spot) -> WallChoices:
        """A crop lies along the building's axes, however the building is turned."""
        if self._tool is Line.DIVIDER:
            return self.choices._replace(dividers=(*self.choices.dividers, (start, end)))
        frame = (self.traced.frame if self.traced else None) or Frame()
        (x0, y0), (x1, y1) = to_plan(frame, (start, end)).tolist()
        corners = to_drawing(frame, ((x0, y0), (x1, y0), (x1, y1), (x0, y1))).tolist()
        return self.choices._replace(crop=tuple((x, y) for x, y in corners))
