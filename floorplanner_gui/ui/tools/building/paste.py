"""Places the shapes from the clipboard."""

from PySide6.QtGui import QPainter

from ....edit.building.copies import shapes_in
from ....edit.building.shapes import bounds_of, noun_for, shifted, translated
from ....edit.building.snapping import Snap
from ....edit.building.wall_drags import snapped_shift
from ....model import Plan, Point
from ...canvas.tool import Pointer
from .copy_tool import CopyTool
from .sketch_marks import Aim, SketchMarks
from .snaps import snapper_on, subject_of


class PasteTool(CopyTool):
    """The shapes hang on the pointer by their middle. The floor may be changed meanwhile."""

    verb = "Paste"

    @property
    def hint(self) -> str:
        return (
            f"Click to place the {noun_for(shapes_in(self.copy))}. "
            "Enter pastes at the original’s position, Escape aborts. Alt: no snapping."
        )

    def _shift(self) -> tuple[Point, list[Snap]]:
        if self.pointer is None:
            return (0, 0), []
        shapes = shapes_in(self.copy)
        (x, y), middle = self.point_of(self.pointer), bounds_of(self.copy, shapes).centre
        snapper = snapper_on(self.canvas, self.floor, self.pointer.alt, subject=subject_of(shapes))
        return snapped_shift(self.plan, self.copy, shapes, (x - middle[0], y - middle[1]), snapper)

    def copies(self) -> Plan:
        return shifted(self.copy, self._shift()[0])

    def place(self, pointer: Pointer) -> None:
        self.finish(self.copies())

    def confirm(self) -> None:
        self.pointer = None
        self.finish(self.copy)

    def paint_own(self, painter: QPainter) -> None:
        by, snaps = self._shift()
        bounds = translated(bounds_of(self.copy, shapes_in(self.copy)), by)
        marks = SketchMarks(painter, self.canvas, self.floor)
        marks.guides(Aim(self.floor, (), bounds.centre, snaps))
        marks.position(bounds)
