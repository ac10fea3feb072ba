"""Places columns."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

from ....edit.building.columns import add_column, column_around, usual_column_size
from ....edit.building.shapes import with_coordinate
from ....edit.building.snapping import Snap
from ....model import Point, Rect
from ...canvas.tool import Pointer
from ...fields import NumberField
from ..options import Options
from .placing import PlacingTool
from .sketch_marks import Aim, SketchMarks
from .snaps import Subject, snapper_on
from .walls import repeat_button


class ColumnTool(PlacingTool):
    size: Point = (0, 0)
    _fields: Sequence[NumberField] = ()

    def activate(self) -> None:
        self.size = usual_column_size(self.plan, self.document.units)

    @property
    def hint(self) -> str:
        if self.is_dragging:
            return "Let go to place a column of this size. Alt: no snapping."
        if self.placed:
            return "Ctrl+D repeats this column over the floor or along a wall. Or click the next."
        return "Click to place a column, or drag its rectangle. Type a number for another size."

    def _aim(self, pointer: Pointer) -> tuple[Rect, Point, list[Snap]]:
        """The column, and the point that was snapped."""
        subject: Subject = "wall" if self.is_dragging else "column"
        snapper = snapper_on(self.canvas, self.floor, pointer.alt, subject=subject)
        point, snaps = snapper.point(self.point_of(pointer))
        if self.pressed and self.is_dragging:
            return Rect.between(snapper.point(self.pressed.point)[0], point), point, snaps
        return column_around(self.plan, point, self.size), point, snaps

    def place(self, pointer: Pointer) -> None:
        column = self._aim(pointer)[0]
        self.apply("Add column", add_column(self.document.project, self.floor, column))
        self._set_size((column.width, column.height))

    def paint_aim(self, painter: QPainter, pointer: Pointer) -> None:
        column, point, snaps = self._aim(pointer)
        marks = SketchMarks(painter, self.canvas, self.floor)
        if self.plan.grid and self.plan.outline:
            marks.facade_grid(self.plan.grid, Rect.around(self.plan.outline), 0.16)
        marks.guides(Aim(self.floor, (), point, snaps))
        if self.is_dragging:
            marks.rectangle(column)
        else:
            marks.position(Rect.between(point, point))
            marks.fill([column.ring])

    def _set_size(self, size: Point) -> None:
        self.size = size
        for field, length in zip(self._fields, size, strict=True):
            field.set_value(length)

    def _resize(self, axis: int, length: int) -> None:
        """A square column stays square when its width is typed."""
        if length <= 0:
            self.document.told.emit("A column’s size must be more than zero")
            self._set_size(self.size)
        elif axis == 0 and self.size[0] == self.size[1]:
            self._set_size((length, length))
        else:
            self._set_size(with_coordinate(self.size, axis, length))

    def options(self) -> QWidget:
        options = Options(self.canvas)
        sides = ("Width", "Its size from west to east"), ("Depth", "Its size from south to north")
        self._fields = [
            options.add_length(name, tooltip, self.size[axis], partial(self._resize, axis))
            for axis, (name, tooltip) in enumerate(sides)
        ]
        options.add(repeat_button(self.canvas))
        self.first_field = self._fields[0]
        return options
