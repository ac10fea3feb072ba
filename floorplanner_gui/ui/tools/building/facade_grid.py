"""Sets the facade grid: its module, and the point from which it is set out."""

from dataclasses import replace
from functools import partial

from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QComboBox, QCompleter, QWidget

from ....edit.building.grids import (
    USUAL_MODULES,
    module_text,
    parse_module,
    set_grid,
    usual_grid,
)
from ....edit.building.shapes import with_coordinate
from ....edit.building.snapping import Snap
from ....model import Grid, Rect
from ...canvas.tool import Pointer
from ...widgets import describe, icon_button
from ..marks import paint_guides, paint_handles
from ..options import Options
from .placing import PlacingTool
from .sketch_marks import SketchMarks
from .snaps import snapper_on


class GridOptions(Options):
    """It shows the plan's grid, or the one that Enter would give it."""

    def __init__(self, tool: "FacadeGridTool") -> None:
        super().__init__(tool.canvas)
        self._tool = tool
        self.module = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.module.addItems(list(USUAL_MODULES))
        # With a completer, 1.2 would be taken for the start of 1.25 m.
        self.module.setCompleter(QCompleter(self.module))
        self.module.setFixedWidth(104)
        self.module.activated.connect(self._set_module)
        if typed := self.module.lineEdit():
            typed.editingFinished.connect(
                lambda: self._set_module() if typed.isModified() else None
            )
            typed.returnPressed.connect(self._set_module)
        tooltip = "The distance between mullions. Choose a usual one, or type any"
        self.add(describe(self.module, "Module", tooltip), "Module")
        self._origin = [
            self.add_length(name, "A point where two lines cross", None, partial(self._move, axis))
            for axis, name in enumerate("XY")
        ]
        self.join_last_two()
        self._remove = icon_button("delete-outline", "Remove", "Remove the grid", tool.remove)
        self.add(self._remove)
        document = tool.document
        for signal in (document.changed, document.floor_changed, document.units_changed):
            signal.connect(self._show)
        self._show()

    def _set_module(self) -> None:
        if self.isHidden():
            return
        tool, text = self._tool, self.module.currentText()
        with tool.refusals_told():
            # Text that was only looked at is rounded, and must not change the grid.
            typed = text != module_text(tool.grid.module, tool.document.units)
            module = parse_module(text, tool.document.units) if typed else tool.grid.module
            tool.set(replace(tool.grid, module=module))
        self._show()
        self.canvas.setFocus()

    def _move(self, axis: int, to: int) -> None:
        tool = self._tool
        with tool.refusals_told():
            tool.set(replace(tool.grid, origin=with_coordinate(tool.grid.origin, axis, to)))
        self._show()

    def _show(self) -> None:
        document, grid = self._tool.document, self._tool.grid
        text = module_text(grid.module, document.units)
        self.module.setCurrentIndex(self.module.findText(text))
        self.module.setEditText(text)
        for field, value in zip(self._origin, grid.origin, strict=True):
            field.set_value(value)
        self._remove.setEnabled(document.project.plan_of(document.floor).grid is not None)


class FacadeGridTool(PlacingTool):
    @property
    def grid(self) -> Grid:
        return usual_grid(self.document.project.plan_of(self.document.floor), self.document.units)

    @property
    def hint(self) -> str:
        if self.document.project.plan_of(self.document.floor).grid:
            return "Walls meet the facade on these lines. Click to move the origin. Escape ends."
        return "Choose or type the module, or click the grid’s origin. Enter takes the grid shown."

    def set(self, grid: Grid) -> None:
        self.apply("Set facade grid", set_grid(self.document.project, self.document.floor, grid))

    def remove(self) -> None:
        self.apply("Remove facade grid", set_grid(self.document.project, self.document.floor, None))
        self.canvas.set_tool(self.canvas.default_tool)

    def _aim(self, pointer: Pointer) -> tuple[Grid, list[Snap]]:
        snapper = snapper_on(self.canvas, self.floor, pointer.alt, subject="point")
        origin, snaps = snapper.point(self.point_of(pointer))
        return replace(self.grid, origin=origin), snaps

    def place(self, pointer: Pointer) -> None:
        self.set(self._aim(pointer)[0])

    def confirm(self) -> None:
        self.set(self.grid)

    def options(self) -> QWidget:
        options = GridOptions(self)
        self.first_field = options.module.lineEdit()
        return options

    def paint(self, painter: QPainter) -> None:
        """The grid follows the pointer only while the button is held, so that it can be judged."""
        canvas, floor, theme = self.canvas, self.document.floor, self.canvas.look.theme
        plan, grid = self.document.project.plan_of(floor), self.grid
        if self.pointer:
            aimed, snaps = self._aim(self.pointer)
            grid, under = aimed if self.pressed else grid, canvas.transform(self.floor)
            paint_guides(painter, under, aimed.origin, snaps, theme)
            paint_handles(painter, [canvas.to_widget(self.floor, aimed.origin)], theme)
        within = Rect.around(plan.outline) if plan.outline else canvas.arrangement.frame
        SketchMarks(painter, canvas, floor).facade_grid(grid, within, 0.45, dashed=not plan.grid)
        paint_handles(painter, [canvas.to_widget(floor, grid.origin)], theme, lit=True)
