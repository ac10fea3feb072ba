"""What pasting, mirroring and repeating share: a ghost of the copies, and one step to add them."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QPainter

from ....edit.building.copies import NO_SHAPES, fitting_part, paste, shapes_in, why_left_out
from ....edit.building.shapes import Shape, added_shapes, bounds_of, noun_for
from ....model import InputError, Plan, Project
from ..marks import paint_tag
from .placing import PlacingTool
from .shape_marks import paint_shapes

if TYPE_CHECKING:
    from ...canvas import Canvas

Ending = Callable[[Sequence[Shape]], None]


class CopyTool(PlacingTool):
    """It is taken up for one gesture, and then hands the shapes to select to its `Ending`."""

    verb = ""

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self.copy: Plan = NO_SHAPES
        self.originals: Sequence[Shape] = ()
        self._source = NO_SHAPES
        self._ending: Ending | None = None
        for signal in (self.document.changed, self.document.floor_changed):
            signal.connect(self._end_if_stale)

    def start(self, copy: Plan, originals: Sequence[Shape], ending: Ending) -> None:
        """`originals` are the shapes in view that the copy was made of, if they matter."""
        self.canvas.set_tool(self.canvas.default_tool)
        self.copy, self.originals, self._ending = copy, originals, ending
        self._source = self.document.project.plan_of(self.document.floor)
        self.canvas.set_tool(self)
        self.canvas.setFocus()

    # What differs from tool to tool

    def copies(self) -> Plan:
        """The shapes that would be added now."""
        raise NotImplementedError

    def added(self, copies: Plan) -> Project:
        return paste(self.document.project, self.floor, copies)

    def fitting(self, copies: Plan) -> Plan:
        return fitting_part(self.plan, copies)

    def paint_own(self, painter: QPainter) -> None:
        """Paint what the tool shows besides the ghost."""

    # Steps

    @property
    def floor(self) -> str:
        return self.document.floor if self.originals else super().floor

    @property
    def plan(self) -> Plan:
        """The canvas may ask for the hint of a changed project before this tool has heard of it."""
        return self._source if self.originals else super().plan

    def finish(self, copies: Plan) -> None:
        fitting, changed = self.fitting(copies), self.added(copies)
        before, ending, self._ending = self.plan, self._ending, None
        try:
            self.apply(f"{self.verb} {noun_for(shapes_in(self.copy))}", changed)
        finally:
            self._ending = ending
        after = self.document.project.plan_of(self.document.floor)
        self._end(self.selected_after(before, after))
        if news := self.news(copies, fitting):
            self.document.told.emit(news)

    def selected_after(self, before: Plan, after: Plan) -> Sequence[Shape]:
        return added_shapes(before, after)

    def news(self, copies: Plan, fitting: Plan) -> str:
        reasons = why_left_out(copies, fitting)
        return reasons and f"Not all could be added: {reasons}."

    def _end(self, selected: Sequence[Shape]) -> None:
        ending, self._ending = self._ending, None
        if ending:
            ending(selected)

    def _end_if_stale(self) -> None:
        """The originals are known by their numbers, which hold only in the plan that they had."""
        plan = self.document.project.plan_of(self.document.floor)
        if self.originals and plan != self._source:
            self._end(())

    # Events

    def deactivate(self) -> None:
        super().deactivate()
        self._ending, self.originals = None, ()

    def claims(self, event: QKeyEvent) -> bool:
        return event.key() == Qt.Key.Key_Escape or super().claims(event)

    def key(self, event: QKeyEvent) -> bool:
        if event.key() != Qt.Key.Key_Escape:
            return super().key(event)
        self._end(self.originals)
        return True

    def paint(self, painter: QPainter) -> None:
        canvas, theme = self.canvas, self.canvas.look.theme
        paint_shapes(painter, canvas, self.floor, self.plan, self.originals, strength=0.6)
        try:
            copies = self.copies()
        except InputError as error:
            spot = QPointF(canvas.rect().center())
            paint_tag(painter, spot, str(error), theme, theme.problem)
            return
        fitting = self.fitting(copies)
        if shapes_in(fitting):
            paint_shapes(painter, canvas, self.floor, fitting, shapes_in(fitting), ghost=True)
        elif shapes := shapes_in(copies):
            paint_shapes(painter, canvas, self.floor, copies, shapes, 0.5, ghost=True)
            spot = canvas.to_widget(self.floor, bounds_of(copies, shapes).centre) - QPointF(0, 24)
            paint_tag(painter, spot, why_left_out(copies, fitting), theme, theme.problem)
        self.paint_own(painter)
