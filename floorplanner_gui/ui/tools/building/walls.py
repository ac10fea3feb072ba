"""Changes what is drawn: drag a wall, a corner or a shape, type a dimension, rename, delete."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QMenu, QWidget

from ....edit.building.dimensions import Dimension, set_dimension, wall_lengths
from ....edit.building.picking import Pick, pick_at
from ....edit.building.sketching import with_sketch
from ....edit.building.snapping import REACH
from ....edit.building.wall_drags import WallDrag
from ....geometry.symbols import OUTER_WALL
from ....model import Project, Rect
from ...canvas.tool import Pointer, Tool
from ..entry import ARROWS, ENTER, Entry
from .shape_marks import Figure, figures_of, paint_figures, paint_pick
from .shape_options import ShapeOptions
from .shape_selection import ShapeSelection, carried_over
from .snaps import FREE_STEP
from .wall_drag import Dragging

if TYPE_CHECKING:
    from ...canvas import Canvas

_Cursor = Qt.CursorShape
_DRAG_CURSORS = {
    (0,): _Cursor.SizeHorCursor,
    (1,): _Cursor.SizeVerCursor,
    (0, 1): _Cursor.SizeAllCursor,
}
_DELETE = Qt.Key.Key_Delete, Qt.Key.Key_Backspace


class WallTool(Tool):
    """It is idle, or pressed, or dragging, or waits for a figure to be typed."""

    drafting = True

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self.selection = ShapeSelection(self.document)
        self._entry = Entry()
        self._position: QPointF | None = None
        self._pressed: Pointer | None = None
        self._dragging: Dragging | None = None
        self._typing_for: Dimension | None = None
        self._options: ShapeOptions | None = None
        for signal in (self.document.changed, self.document.floor_changed):
            signal.connect(self.abort)

    # State

    @property
    def busy(self) -> bool:
        return bool(self._pressed or self._typing_for)

    @property
    def hint(self) -> str:
        pick = self.selection.pick
        if self._dragging:
            return "Type a distance for an exact move. Ctrl: leave other shapes. Alt: no snapping."
        if self._typing_for:
            return "Type the new length, then Enter."
        if pick is None:
            return "Drag a wall, a corner or a shape. Click one to type its dimensions."
        if len(served := self.selection.served()) > 1:
            return f"These stairs join {len(served)} floors, from {served[0]} to {served[-1]}."
        recess = " Shift-drag a wall for a recess." * (not pick.shape.is_block)
        return f"Click a figure to type another.{recess} Delete removes the {pick.shape.noun}."

    @property
    def cursor(self) -> Qt.CursorShape:
        pointer = self._pointer
        if self._dragging:
            return _DRAG_CURSORS[self._dragging.drag.axes]
        if pointer and self._figure_at(pointer):
            return _Cursor.IBeamCursor
        if pointer and (pick := self._pick_at(pointer)) and self._is_movable(pick):
            drag = WallDrag(self.document.project, pointer.floor, pick, pointer.point)
            return _DRAG_CURSORS[drag.axes]
        return _Cursor.ArrowCursor

    @property
    def _pointer(self) -> Pointer | None:
        """Asked anew, since the floors or the view may have changed while the pointer rested."""
        return None if self._position is None else self.canvas.pointer_at(self._position)

    def _pick_at(self, pointer: Pointer) -> Pick | None:
        plan, selected = self.document.project.plan_of(pointer.floor), self.selection.pick
        reach = (REACH - 1) * self.canvas.mm_per_pixel
        favourite = selected.shape if selected else None
        pick = pick_at(plan, pointer.point, reach, favourite)
        if pick is None or (pick.part, pick.shape.kind) == ("inside", "courtyard"):
            # Outer walls are painted outside their line, and may be thicker than the reach.
            pick = pick_at(plan, pointer.point, reach + OUTER_WALL, favourite)
        return pick

    def _is_movable(self, pick: Pick) -> bool:
        """A stray drag across the floor must not carry off the whole building."""
        return pick.part != "inside" or pick.shape.kind != "outline"

    def _figures(self) -> list[Figure]:
        pick = self.selection.pick
        return figures_of(self.canvas, self.selection.plan, pick) if pick else []

    def _figure_at(self, pointer: Pointer) -> Dimension | None:
        return next(
            (f.dimension for f in self._figures() if f.box.contains(pointer.position)), None
        )

    # The mouse

    def deactivate(self) -> None:
        self.abort()
        self.selection.select(None)
        self._position = None

    def abort(self) -> None:
        dragging, self._dragging = self._dragging, None
        self._pressed = self._typing_for = None
        self._entry.clear()
        if dragging:
            self.document.preview(None)

    def press(self, pointer: Pointer) -> None:
        if self._typing_for and self._entry:
            with self.refusals_told():
                self._set_typed()
        self.abort()
        self._position, self._pressed = pointer.position, pointer

    def move(self, pointer: Pointer) -> None:
        self._position, start = pointer.position, self._pressed
        if start and not self._dragging and pointer.has_left(start):
            pick = self._pick_at(start)
            if pick and self._is_movable(pick):
                self.selection.select(pick)
                self._dragging = Dragging(self.canvas, pick, start, self._entry)
        if self._dragging:
            self._dragging.follow(pointer)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        if self._dragging:
            with self.refusals_told():
                self._keep(self._dragging)
            self.abort()
        elif start := self._pressed:
            self._pressed, self._typing_for = None, self._figure_at(start)
            if not self._typing_for:
                self.selection.select(self._pick_at(start))

    def double_click(self, pointer: Pointer) -> None:
        pick = self.selection.pick
        if pick and pick.part == "inside" and pick.shape.is_block and not self._typing_for:
            self._edit_name()
        else:
            self.press(pointer)

    def leave(self) -> None:
        self._position = None

    def _keep(self, dragging: Dragging) -> None:
        self.document.apply(dragging.drag.title, dragging.result())
        self.abort()

    # The keyboard

    def claims(self, event: QKeyEvent) -> bool:
        key, pick = event.key(), self.selection.pick
        if pick is None:
            return False
        if self.busy:
            return self._entry.wants(event) or key in (*ENTER, *ARROWS, *_DELETE)
        typing = pick.part == "wall" and self._entry.wants(event)
        return typing or key in (*ARROWS, *_DELETE, Qt.Key.Key_F2, Qt.Key.Key_Escape)

    def key(self, event: QKeyEvent) -> bool:
        if not self.claims(event):
            return False
        with self.refusals_told():
            if self._entry.take(event):
                self._typed()
            elif not self.busy:
                self._command(event)
            elif event.key() in ENTER and self._dragging:
                self._keep(self._dragging)
            elif event.key() in ENTER:
                self._set_typed()
        return True

    def _typed(self) -> None:
        if self._dragging:
            self._dragging.follow()
        elif not self._typing_for and (pick := self.selection.pick):
            lengths = wall_lengths(self.selection.ring)
            self._typing_for = next((n for n in lengths if n.wall == pick.number), None)
        if not (self._dragging or self._typing_for):
            self._entry.clear()

    def _set_typed(self) -> None:
        if self._entry and (dimension := self._typing_for):
            length = self._entry.length(self.document.units)
            self.canvas.hold_view()
            if not self.selection.edit(
                "Set dimension",
                lambda p, floor, pick: set_dimension(p, floor, pick, dimension, length),
            ):
                return
            if ring := self.selection.ring:
                self.canvas.keep_in_view(self.document.floor, Rect.around(ring))
        self.abort()

    def _command(self, event: QKeyEvent) -> None:
        self.canvas.hold_view()
        if way := ARROWS.get(event.key()):
            fine = event.modifiers() & Qt.KeyboardModifier.AltModifier
            step = round(FREE_STEP[self.document.units] if fine else self.canvas.grid_step)
            self.selection.nudge((way[0] * step, way[1] * step))
        elif event.key() in _DELETE:
            self.selection.delete()
        elif event.key() == Qt.Key.Key_F2:
            self._edit_name()
        else:
            self.selection.select(None)

    def _edit_name(self) -> None:
        if self._options:
            self._options.edit_name()

    # Menu, options and marks

    def fill_menu(self, menu: QMenu, pointer: Pointer) -> None:
        self.abort()
        selection, near = self.selection, None if pointer.keyboard else pointer.point
        if near:
            self.document.show_floor(pointer.floor)
            selection.select(self._pick_at(pointer))
        pick = selection.pick
        if selection.takes_recess:
            step = self.canvas.grid_step
            self.add_entry(menu, "Add a recess", lambda: selection.add_recess(step, near))
            if len(selection.ring) > 4:
                self.add_entry(menu, "Remove this wall", selection.remove_wall)
        if pick and pick.shape.is_block:
            self.add_entry(menu, "Rename\tF2", self._edit_name)
        if len(selection.served()) > 1:
            self.add_entry(menu, "Separate from the stairs of other plans", selection.separate)
        if pick:
            self.add_entry(menu, f"Delete the {pick.shape.noun}\tDel", selection.delete)
        if selection.plan.sketch:
            cleared = with_sketch(self.document.project, self.document.floor, None)
            text = "Delete the unfinished shape"
            self.add_entry(menu, text, lambda: self.document.apply(text, cleared))

    @property
    def options_key(self) -> object:
        pick = self.selection.pick
        return pick and (self.selection.plan.name, pick.shape)

    def options(self) -> QWidget | None:
        pick = self.selection.pick
        self._options = ShapeOptions(self.canvas, self.selection, pick.shape) if pick else None
        return self._options

    def behind(self, project: Project) -> Project:
        preview = self._dragging and self._dragging.preview
        return preview.painted if preview else project

    def paint(self, painter: QPainter) -> None:
        canvas, floor, pointer = self.canvas, self.document.floor, self._pointer
        lit = self._typing_for
        if pointer and not self._dragging:
            under = self._figure_at(pointer)
            lit = lit or under
            if not under and (hovered := self._pick_at(pointer)):
                plan = self.document.project.plan_of(pointer.floor)
                paint_pick(painter, canvas, pointer.floor, plan, hovered, selected=False)
        plan, pick = self.document.shown.plan_of(floor), self.selection.pick
        figures = []
        if pick := pick and carried_over(pick, self.selection.plan, plan):
            paint_pick(painter, canvas, floor, plan, pick, selected=True)
            typed = self._entry.shown if self._typing_for and self._entry else ""
            figures = figures_of(canvas, plan, pick)
            paint_figures(painter, canvas, figures, lit, typed)
        if self._dragging:
            self._dragging.paint(painter, [figure.box for figure in figures])
