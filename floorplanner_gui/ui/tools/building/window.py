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
)
from ....model import Rect
from ...canvas.tool import Pointer
from ..options import Options
from .placing import PlacingTool
from .sketch_marks import SketchMarks
from .snaps import snapper_on
from .walls import repeat_button


class WindowTool(PlacingTool):
    _width: int | None = None

    @property
    def width(self) -> int:
        return self._width or usual_window_width(self.plan, self.document.units)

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
        is_first = not self.plan.windows
        project = set_window(self.document.project, self.floor, None, self._aim(pointer))
        self.apply("Add window", project)
        if is_first:
            self.document.told.emit(
                "Only drawn windows give daylight now. Ctrl+D repeats this one."
            )

    def paint_aim(self, painter: QPainter, pointer: Pointer) -> None:
        if facade_walls(self.plan) and (wall := wall_of(self.plan, window := self._aim(pointer))):
            SketchMarks(painter, self.canvas, self.floor).window(self.plan, window, wall)

    @property
    def options_key(self) -> object:
        return self._width is None and self.width

    def options(self) -> QWidget:
        options = Options(self.canvas)

        def set_width(width: int) -> None:
            if width > 0:
                self._width = width
            else:
                self.document.told.emit("A window’s width must be more than zero")
                field.set_value(self.width)

        field = options.add_length("Width", "The width of the glass", self.width, set_width)
        options.add(repeat_button(self.canvas))
        self.first_field = field
        return options
