"""Makes the whole corridor at once, at a given depth from the outline."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QWidget

from ...edit.corridors import corridor_at_depth, suggested_depth, usual_width
from ...model import InputError, Project
from ..widgets import text_button
from .base import Tool
from .entry import ENTER, Entry
from .marks import paint_tag
from .options import Options

if TYPE_CHECKING:
    from ..canvas import Canvas


class DepthCorridorTool(Tool):
    """The canvas shows the result from the start; Enter keeps it."""

    drafting = True

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self._entry, self._refusal = Entry(), ""
        self._depth = 0
        self._width: int | None = None
        for signal in (self.document.changed, self.document.floor_changed):
            signal.connect(self._preview)

    @property
    def hint(self) -> str:
        return "Type the depth of the rooms. Enter makes this the floor's corridor, Escape aborts."

    def activate(self) -> None:
        project, floor, units = self.document.project, self.document.floor, self.document.units
        self._width = usual_width(units)
        self._depth = suggested_depth(project, floor, self._width, units)
        self._preview()

    def deactivate(self) -> None:
        self._entry.clear()
        self.document.preview(None)

    def claims(self, event: QKeyEvent) -> bool:
        return self._entry.wants(event) or event.key() in ENTER

    def key(self, event: QKeyEvent) -> bool:
        if self._entry.take(event):
            self._preview()
        elif event.key() in ENTER:
            self._make()
        else:
            return False
        return True

    def options(self) -> QWidget:
        options = Options(self.canvas)
        tooltip = "From the facade to the corridor"
        depth = options.add_length("Room depth", tooltip, self._depth, self._set_depth)
        tooltip = "Around a core the corridor is this wide. Empty, it fills the middle of the floor"
        width = options.add_length("Width", tooltip, self._width, self._set_width)
        width.setPlaceholderText("fill")
        for field in (depth, width):
            field.textEdited.connect(self._entry.clear)
        options.add(text_button("Make corridor", "Replace the corridors by this one", self._make))
        return options

    def paint(self, painter: QPainter) -> None:
        theme, below_options = self.canvas.look.theme, QPointF(self.canvas.width(), 62)
        if self._entry:
            paint_tag(painter, below_options, f"Room depth {self._entry.shown}", theme, theme.ink)
        if self._refusal:
            middle = self.canvas.frame_of(self.document.floor).center()
            paint_tag(painter, middle, self._refusal, theme, theme.problem)

    def _set_depth(self, depth: int) -> None:
        self._depth = depth
        self._preview()

    def _set_width(self, width: int | None) -> None:
        self._width = width
        self._preview()

    def _made(self) -> Project:
        depth = self._entry.length(self.document.units) if self._entry else self._depth
        return corridor_at_depth(self.document.project, self.document.floor, depth, self._width)

    def _preview(self) -> None:
        if self.canvas.tool is self:
            try:
                made, self._refusal = self._made(), ""
            except InputError as error:
                made, self._refusal = None, str(error)
            self.document.preview(made)
            self.canvas.refresh()

    def _make(self) -> None:
        with self.refusals_told():
            made = self._made()
            self.canvas.set_tool(self.canvas.default_tool)
            self.document.apply("Make corridor", made)
            self.canvas.setFocus()
