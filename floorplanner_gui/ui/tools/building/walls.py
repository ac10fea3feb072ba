"""Changes what is drawn: select shapes, drag a wall, a corner or a shape, type a dimension."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter
from PySide6.QtWidgets import QMenu, QWidget

from ....drawing.shapes import pen
from ....drawing.theme import faded
from ....edit.building.copies import COPIED
from ....edit.building.dimensions import Dimension, dimensions_of, set_dimension
from ....edit.building.picking import Pick, shapes_within
from ....edit.building.shapes import ANNOTATIONS, Shape, noun_for
from ....edit.building.sketching import with_sketch
from ....edit.building.wall_drags import drag_of
from ....model import Project, Rect
from ...canvas.tool import Pointer, Tool
from ...widgets import text_button
from ..entry import ARROWS, ENTER, Entry
from . import note_editor
from .applying import apply_drawn
from .clipboard import holds_shapes
from .picks import pick_under, wall_under
from .placing import PlacingTool
from .shape_commands import ShapeCommands
from .shape_marks import Figure, figures_of, paint_figures, paint_pick, paint_shapes
from .shape_options import Button, ShapeOptions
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
_TYPE_A_FIGURE = "Click a figure to type another."
_COPYING = "Ctrl+C copies, Ctrl+M mirrors, Ctrl+D repeats."
_SEVERAL = f"Drag any of them to move all. {_COPYING}"
_HINTS = {
    "blocked": f"{_TYPE_A_FIGURE} {_COPYING}",
    "stairs": f"{_TYPE_A_FIGURE} {_COPYING}",
    "column": f"{_TYPE_A_FIGURE} Ctrl+D repeats it, Ctrl+A selects all columns.",
    "window": "Drag it or its ends, or type a width. Ctrl+D repeats it. Click again for its wall.",
    "dimension": "Drag the line to set it off, or its ends to measure other points.",
    "note": "Drag it to move it. A double click or F2 edits its text.",
    "north": "Drag it to move it, or type its degrees above.",
}


class WallTool(Tool):
    """It is idle, or pressed, or dragging, or drawing a box, or waits for a figure to be typed."""

    drafting = True

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self.selection = ShapeSelection(self.document)
        self.commands = ShapeCommands(self, self.selection)
        self._entry = Entry()
        self._position: QPointF | None = None
        self._pressed: Pointer | None = None
        self._dragging: Dragging | None = None
        self._boxing = False
        self._typing_for: Dimension | None = None
        self._note_editor: note_editor.NoteEditor | None = None
        self._options: ShapeOptions | None = None
        for signal in (self.document.changed, self.document.floor_changed):
            signal.connect(self.abort)

    # State

    @property
    def busy(self) -> bool:
        return bool(self._pressed or self._typing_for)

    @property
    def hint(self) -> str:
        pick, shapes = self.selection.pick, self.selection.shapes
        if self._note_editor and self._note_editor.is_open:
            return note_editor.HINT
        if self._dragging:
            return "Type a distance for an exact move. Ctrl: leave other shapes. Alt: no snapping."
        if self._typing_for:
            return "Type the new length, then Enter."
        if not shapes:
            return (
                "Drag a wall, a corner or a shape, or click one to type its dimensions. "
                "A box or Shift-click selects several."
            )
        if len(served := self.selection.served()) > 1:
            return f"These stairs join {len(served)} floors, from {served[0]} to {served[-1]}."
        how = _HINTS.get(pick.shape.kind, _TYPE_A_FIGURE) if pick else _SEVERAL
        recess = " Shift-drag a wall for a recess." * bool(pick and pick.shape.takes_recess)
        return f"{how}{recess} Delete removes the {noun_for(shapes)}."

    @property
    def cursor(self) -> Qt.CursorShape:
        pointer = self._pointer
        if self._dragging:
            return _DRAG_CURSORS[self._dragging.drag.axes]
        if pointer and self._figure_at(pointer):
            return _Cursor.IBeamCursor
        if pointer and (pick := self._pick_at(pointer)) and self._is_movable(pick):
            project, selected = self.document.project, self.selection.shapes
            drag = drag_of(project, pointer.floor, pick, pointer.point, selected)
            return _DRAG_CURSORS[drag.axes]
        return _Cursor.ArrowCursor

    @property
    def _pointer(self) -> Pointer | None:
        """Asked anew, since the floors or the view may have changed while the pointer rested."""
        return None if self._position is None else self.canvas.pointer_at(self._position)

    def _pick_at(self, pointer: Pointer) -> Pick | None:
        selected = self.selection.pick
        return pick_under(self.canvas, pointer, selected.shape if selected else None)

    def _taken_by_drag(self, start: Pointer, now: Pointer) -> Pick | None:
        """A facade may be all glass, so a drag across an unselected window takes its wall."""
        pick = self._pick_at(start)
        if pick and pick.shape.kind == "window" and pick.shape not in self.selection.shapes:
            window, way = (
                self.selection.plan.windows[pick.shape.number],
                now.position - start.position,
            )
            if start.shift or (abs(way.y()) > abs(way.x())) == bool(window.width):
                return wall_under(self.canvas, start, Shape("outline"))
        return pick

    def _box(self) -> Rect | None:
        if not (self._boxing and self._pressed and self._position):
            return None
        corner = self.canvas.to_plan(self._position, self.document.floor)[1]
        return Rect.between(self._pressed.point, corner)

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
        self._boxing = False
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
        if start and not (self._dragging or self._boxing) and pointer.has_left(start):
            pick, selected = self._taken_by_drag(start, pointer), self.selection.shapes
            # With Shift, a box may begin anywhere but on a wall, such as in a corridor.
            if not pick or not self._is_movable(pick) or (start.shift and pick.part == "inside"):
                self._boxing = True
                return
            if len(selected) < 2 or pick.shape not in selected:
                self.selection.select(pick)
            self._dragging = Dragging(self.canvas, pick, self.selection.shapes, start, self._entry)
        if self._dragging:
            self._dragging.follow(pointer)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        if self._dragging:
            with self.refusals_told():
                self._keep(self._dragging)
            self.abort()
        elif self._pressed and (box := self._box()):
            kept = self.selection.shapes if self._pressed.shift else []
            self.selection.select_shapes([*kept, *shapes_within(self.selection.plan, box)])
            self.abort()
        elif start := self._pressed:
            self._pressed, self._typing_for = None, self._figure_at(start)
            if not self._typing_for:
                self._select_at(start)

    def _select_at(self, pointer: Pointer) -> None:
        pick = self._pick_at(pointer)
        if pointer.shift or pointer.control:
            if pick and pick.shape.kind != "outline":
                self.selection.toggle(pick.shape)
        elif pick and pick.shape.kind == "window" and pick == self.selection.pick:
            self.selection.select(wall_under(self.canvas, pointer, Shape("outline")))
        else:
            self.selection.select(pick)

    def double_click(self, pointer: Pointer) -> None:
        pick = self.selection.pick
        if pick and pick.part == "inside" and _has_text(pick.shape) and not self._typing_for:
            self._edit_text()
        else:
            self.press(pointer)

    def leave(self) -> None:
        self._position = None

    def _keep(self, dragging: Dragging) -> None:
        apply_drawn(self.document, dragging.drag.title, dragging.result())
        self.abort()

    # The keyboard

    def claims(self, event: QKeyEvent) -> bool:
        key, pick = event.key(), self.selection.pick
        if event.matches(QKeySequence.StandardKey.SelectAll):
            return not self.busy
        if not self.selection.picks:
            return False
        if self.busy:
            return self._entry.wants(event) or key in (*ENTER, *ARROWS, *_DELETE)
        has_length = pick is not None and (pick.part == "wall" or pick.shape.kind == "window")
        typing = has_length and self._entry.wants(event)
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
            lengths = dimensions_of(self.selection.plan, pick)
            wall = pick.number if pick.part == "wall" else 0
            self._typing_for = next((n for n in lengths if n.wall == wall), None)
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
            if bounds := self.selection.bounds:
                self.canvas.keep_in_view(self.document.floor, bounds)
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
            self._edit_text()
        elif event.key() == Qt.Key.Key_Escape:
            self.selection.select(None)
        else:
            self.selection.select_alike()

    def _edit_text(self) -> None:
        pick = self.selection.pick
        if pick and pick.shape.kind == "note":
            note = self.selection.plan.drafting.notes[pick.shape.number]
            self._note_editor = note_editor.NoteEditor(self.canvas, note)
        elif self._options:
            self._options.edit_name()

    # Menu, options and marks

    def fill_menu(self, menu: QMenu, pointer: Pointer) -> None:
        self.abort()
        selection, near = self.selection, None if pointer.keyboard else pointer.point
        if near:
            self.document.show_floor(pointer.floor)
            pick = self._pick_at(pointer)
            if not (pick and len(selection.shapes) > 1 and pick.shape in selection.shapes):
                selection.select(pick)
        pick, shapes = selection.pick, selection.shapes
        if selection.takes_recess:
            step = self.canvas.grid_step
            self.add_entry(menu, "Add a recess", lambda: selection.add_recess(step, near))
            if len(selection.ring) > 4:
                self.add_entry(menu, "Remove this wall", selection.remove_wall)
        if pick and _has_text(pick.shape):
            text = "Rename" if pick.shape.is_block else "Edit the text"
            self.add_entry(menu, f"{text}\tF2", self._edit_text)
        if len(selection.served()) > 1:
            self.add_entry(menu, "Separate from the stairs of other plans", selection.separate)
        self._add_copying(menu)
        if shapes:
            self.add_entry(menu, f"Delete the {noun_for(shapes)}\tDel", selection.delete)
        if selection.plan.sketch:
            cleared = with_sketch(self.document.project, self.document.floor, None)
            text = "Delete the unfinished shape"
            self.add_entry(menu, text, lambda: self.document.apply(text, cleared))

    def _add_copying(self, menu: QMenu) -> None:
        commands, pick = self.commands, self.selection.pick
        if self._can_copy:
            self.add_entry(menu, "Cut\tCtrl+X", commands.cut)
            self.add_entry(menu, "Copy\tCtrl+C", commands.copy)
        if holds_shapes():
            self.add_entry(menu, "Paste\tCtrl+V", commands.paste)
        if self._can_copy:
            self.add_entry(menu, "Mirror\tCtrl+M", commands.mirror)
            self.add_entry(menu, "Repeat\tCtrl+D", commands.repeat)
        if pick and self._can_copy:
            text = f"Select all {pick.shape.plural}\tCtrl+A"
            self.add_entry(menu, text, self.selection.select_alike)

    @property
    def _can_copy(self) -> bool:
        return any(shape.kind in COPIED for shape in self.selection.shapes)

    @property
    def options_key(self) -> object:
        """A window's fields depend on the way in which its wall runs."""
        selection = self.selection
        is_upright = len(selection.ring) == 2 and selection.ring[0][0] == selection.ring[1][0]
        return selection.picks and (selection.plan.name, selection.shapes, is_upright)

    def options(self) -> QWidget | None:
        shapes, buttons = self.selection.shapes, list[Button]()
        if not shapes:
            self._options = None
            return None
        noun = noun_for(shapes)
        if self._can_copy and not all(shape.kind in ANNOTATIONS for shape in shapes):
            buttons = [
                ("flip-horizontal", "Mirror", f"Mirror the {noun} (Ctrl+M)", self.commands.mirror),
                ("dots-grid", "Repeat", f"Repeat the {noun} (Ctrl+D)", self.commands.repeat),
            ]
        delete = "delete-outline", "Delete", f"Delete the {noun} (Del)", self.selection.delete
        self._options = ShapeOptions(self.canvas, self.selection, [*buttons, delete])
        return self._options

    def behind(self, project: Project) -> Project:
        preview = self._dragging and self._dragging.preview
        return preview.painted if preview else project

    def paint(self, painter: QPainter) -> None:
        canvas, floor, pointer = self.canvas, self.document.floor, self._pointer
        lit = self._typing_for
        if box := self._box():
            self._paint_box(painter, box)
        elif pointer and not self._dragging:
            under = self._figure_at(pointer)
            lit = lit or under
            if not under and (hovered := self._pick_at(pointer)):
                plan = self.document.project.plan_of(pointer.floor)
                paint_pick(painter, canvas, pointer.floor, plan, hovered, selected=False)
        plan, figures = self.document.shown.plan_of(floor), []
        picks = carried_over(self.selection.picks, self.selection.plan, plan)
        if len(picks) == 1:
            paint_pick(painter, canvas, floor, plan, picks[0], selected=True)
            typed = self._entry.shown if self._typing_for and self._entry else ""
            figures = figures_of(canvas, plan, picks[0])
            paint_figures(painter, canvas, figures, lit, typed)
        else:
            paint_shapes(painter, canvas, floor, plan, [pick.shape for pick in picks])
        if self._dragging:
            self._dragging.paint(painter, [figure.box for figure in figures])

    def _paint_box(self, painter: QPainter, box: Rect) -> None:
        canvas, floor, plan = self.canvas, self.document.floor, self.selection.plan
        paint_shapes(painter, canvas, floor, plan, shapes_within(plan, box), 0.7)
        painter.setPen(pen(canvas.look.theme.accent, 1, dashed=True))
        painter.setBrush(faded(canvas.look.theme.accent, 0.05))
        painter.drawRect(canvas.rect_to_widget(floor, box))


def _has_text(shape: Shape) -> bool:
    return shape.is_block or shape.kind == "note"


def run_command(canvas: "Canvas", command: Callable[[ShapeCommands], object]) -> None:
    """Run it on the selected shapes, or on what the tool in hand has just placed."""
    tool, walls = canvas.tool, canvas.tool_of(WallTool)
    if isinstance(tool, PlacingTool) and (placed := tool.placed):
        canvas.set_tool(walls)
        walls.selection.select_shapes(placed)
    walls.abort()
    with walls.refusals_told():
        command(walls.commands)
    canvas.refresh()


def repeat_button(canvas: "Canvas") -> QWidget:
    tooltip = "Repeat the one just placed along a wall, round the facade or over the floor (Ctrl+D)"
    return text_button("Repeat…", tooltip, partial(run_command, canvas, ShapeCommands.repeat))
