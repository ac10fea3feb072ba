"""Places windows in the facade."""

from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

from ....edit.building.wall_drags import window_near
from ....edit.building.windows import (
    facade_walls,
    nearest_wall,
    set_window,
    usual_window_width,
    wall_of,
    width_of,
)
from ....model import Rect
from ...canvas.tool import Pointer
from ...fields import NumberField
from ..options import Options
from .placing import PlacingTool
from .sketch_marks import SketchMarks
from .snaps import snapper_on
from .walls import repeat_button


class WindowTool(PlacingTool):
    width = 0
    _field: NumberField | None = None

    def activate(self) -> None:
        self.width = usual_window_width(self.plan, self.document.units)

    @property
    def hint(self) -> str:
        if not facade_walls(self.plan):
            return "Windows go in the walls of the outline or of a courtyard. Draw one first (O)."
        if self.is_dragging:
            return "Let go to place a window of this width. Alt: no snapping."
        if self.placed:
            return "Ctrl+D repeats this window along its wall or all round. Or click the next."
        return "Click an outer wall to place a window, or drag along it. Type a number for a width."

    def _aim(self, pointer: Pointer) -> Rect:
        snapper = snapper_on(self.canvas, self.floor, pointer.alt, subject="point")
        point = self.point_of(pointer)
        if not (self.pressed and self.is_dragging):
            return window_near(self.plan, point, self.width, snapper)
        wall = nearest_wall(self.plan, self.pressed.point)
        ends = (wall.stretch(p[wall.axis], p[wall.axis]) for p in (self.pressed.point, point))
        return wall.stretch(*(snapper.along(wall.axis, end.centre).value for end in ends))

    def place(self, pointer: Pointer) -> None:
        is_first, window = not self.plan.windows, self._aim(pointer)
        self.apply("Add window", set_window(self.document.project, self.floor, None, window))
        if self.is_dragging:
            self._set_width(width_of(window))
        if is_first:
            self.document.told.emit(
                "Only drawn windows give daylight now. Ctrl+D repeats this one."
            )

    def paint_aim(self, painter: QPainter, pointer: Pointer) -> None:
        if facade_walls(self.plan) and (wall := wall_of(self.plan, window := self._aim(pointer))):
            SketchMarks(painter, self.canvas, self.floor).window(self.plan, window, wall)

    def _set_width(self, width: int) -> None:
        if width > 0:
            self.width = width
        else:
            self.document.told.emit("A window’s width must be more than zero")
        if self._field:
            self._field.set_value(self.width)

    def options(self) -> QWidget:
        options = Options(self.canvas)
        self._field = options.add_length(
            "Width", "The width of the glass", self.width, self._set_width
        )
        options.add(repeat_button(self.canvas))
        self.first_field = self._field
        return options
