"""Makes the whole corridor at once, at a given depth from the outline."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QWidget

from ....edit.building.corridors import (
    corridor_at_depth,
    covering_rects,
    suggested_depth,
    usual_width,
)
from ....geometry import geometry_of
from ....geometry.polygons import rings_of
from ....model import InputError, Project
from ...canvas.tool import Tool
from ...widgets import text_button
from ..entry import ENTER, Entry, type_into
from ..marks import paint_tag
from ..options import Options
from .sketch_marks import SketchMarks

if TYPE_CHECKING:
    from ...canvas import Canvas


class DepthOptions(Options):
    def __init__(self, tool: "DepthCorridorTool") -> None:
        super().__init__(tool.canvas)
        document = tool.document
        width = usual_width(document.units)
        depth = suggested_depth(document.project, document.floor, width, document.units)
        self.room_depth = self.add_length("Room depth", "From the facade to the corridor", depth)
        tooltip = (
            "Where the floor is deep enough for a core, the corridor is a ring this wide. "
            "Left empty, it takes all the middle of the floor"
        )
        self.ring_width = self.add_length("Ring width", tooltip, width)
        self.ring_width.setPlaceholderText("no ring")
        for field in (self.room_depth, self.ring_width):
            field.textChanged.connect(tool.preview)
            field.returnPressed.connect(tool.make)
        self.add(text_button("Make corridor", "Replace the corridors by this one", tool.make))


class DepthCorridorTool(Tool):
    """The canvas shows the result from the start; Enter keeps it."""

    drafting = True

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self._options: DepthOptions | None = None
        self._refusal = ""
        for signal in (self.document.changed, self.document.floor_changed):
            signal.connect(self.preview)

    @property
    def hint(self) -> str:
        return "Type the depth of the rooms. Enter makes this the floor’s corridor, Escape aborts."

    def options(self) -> QWidget:
        options = self._options = DepthOptions(self)
        self.preview()
        return options

    def deactivate(self) -> None:
        self._options = None
        self.document.preview(None)

    def claims(self, event: QKeyEvent) -> bool:
        return Entry().wants(event) or event.key() in ENTER

    def key(self, event: QKeyEvent) -> bool:
        if event.key() in ENTER:
            self.make()
        elif self._options and Entry().wants(event):
            type_into(self._options.room_depth, event)
        return self.claims(event)

    def preview(self) -> None:
        if self._options:
            try:
                made, self._refusal = self._made(self._options), ""
            except InputError as error:
                made, self._refusal = None, str(error)
            self.document.preview(made)
            self.canvas.update()

    def make(self) -> None:
        if self._options:
            with self.refusals_told():
                made = self._made(self._options)
                self.canvas.set_tool(self.canvas.default_tool)
                self.document.apply("Make corridor", made)

    def _made(self, options: DepthOptions) -> Project:
        parse, width = self.document.units.parse_length, options.ring_width.text().strip()
        depth, document = parse(options.room_depth.text()), self.document
        ring = parse(width) if width else None
        return corridor_at_depth(document.project, document.floor, depth, ring)

    def paint(self, painter: QPainter) -> None:
        floor, theme = self.document.floor, self.canvas.look.theme
        if self._refusal:
            middle = self.canvas.frame_of(floor).center()
            paint_tag(painter, middle, self._refusal, theme, theme.problem)
            return
        marks = SketchMarks(painter, self.canvas, floor)
        corridor = geometry_of(self.document.shown.plan_of(floor)).areas.drawn_corridor
        marks.fill(rings_of(corridor))
        for piece in covering_rects(corridor)[:1]:
            marks.section(piece)
