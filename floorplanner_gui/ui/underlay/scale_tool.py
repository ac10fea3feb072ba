"""Scale the underlay by two of its points and the length between them."""

import math

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QCheckBox, QWidget

from ...drawing.shapes import pen
from ...edit.building.frames import reshaped
from ...model import Point
from ..canvas.tool import Pointer
from ..fields import LengthField
from ..tools.marks import paint_handles, paint_tag
from ..tools.options import Options
from ..widgets import describe
from .tool import UnderlayTool

_HINTS = (
    "Click one end of a length that you know, such as a long wall or a dimension line.",
    "Click its other end.",
    "Type the true length, and press Enter.",
)
_FIELD_WIDTH = 110


class ScaleUnderlayTool(UnderlayTool):
    _points: tuple[Point, ...] = ()
    _hover: Point | None = None
    length: LengthField
    level: QCheckBox

    @property
    def hint(self) -> str:
        return _HINTS[len(self._points)]

    @property
    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.CrossCursor

    @property
    def busy(self) -> bool:
        return bool(self._points)

    def abort(self) -> None:
        self._points = ()
        self.length.setEnabled(False)

    def move(self, pointer: Pointer) -> None:
        self._hover = self.point_of_underlay(pointer)

    def leave(self) -> None:
        self._hover = None

    def press(self, pointer: Pointer) -> None:
        point = self.point_of_underlay(pointer)
        self._points = (*self._points, point) if len(self._points) == 1 else (point,)
        if len(set(self._points)) == 1:
            self._points = (point,)
        self.length.set_value(None)
        self.length.setEnabled(len(self._points) == 2)

    def release(self, pointer: Pointer) -> None:
        if len(self._points) == 2:
            self.length.setFocus()

    def options(self) -> QWidget:
        options = Options(self.canvas)
        tooltip = "How far apart the two points really are"
        self.length = LengthField(self.document, "True length", tooltip)
        self.length.setFixedWidth(_FIELD_WIDTH)
        self.length.setEnabled(False)
        self.length.edited.connect(self._scale)
        options.add(self.length, "True length")
        tooltip = "Also turn the underlay, so that the two points lie along the nearest axis"
        self.level = describe(QCheckBox("Straighten"), "Straighten", tooltip)
        self.level.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        options.add(self.level)
        self.add_page_choice(options)
        return options

    def paint(self, painter: QPainter) -> None:
        theme, floor = self.canvas.look.theme, self.document.floor
        points = (*self._points, *filter(None, [self._hover]))[:2]
        shown = [self.canvas.to_widget(floor, point) for point in points]
        if len(points) == 2:
            painter.setPen(pen(theme.accent, 2))
            painter.drawLine(line := QLineF(*shown))
            text = f"now {self.document.units.length(math.dist(*points))}"
            paint_tag(painter, line.center() - QPointF(0, 16), text, theme, theme.accent)
        paint_handles(painter, shown, theme)

    def _scale(self, length: float | None) -> None:
        if len(self._points) < 2 or not self.underlay or length is None:
            return
        if length <= 0:
            self.document.told.emit("The true length must be more than zero.")
            return
        (x0, y0), (x1, y1) = start, end = self._points
        slant = (math.degrees(math.atan2(y1 - y0, x1 - x0)) + 45) % 90 - 45
        turn = -slant if self.level.isChecked() else 0.0
        frame = reshaped(self.underlay.frame, start, length / math.dist(start, end), turn)
        self._points = ()
        self.change("Scale the underlay", frame=frame)
        self.finish()
        self.canvas.fit()
