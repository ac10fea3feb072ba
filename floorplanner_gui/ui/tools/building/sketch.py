"""What all drawing tools share: click corners, type lengths, or drag a rectangle.

The corners so far are in the plan itself, so a half-drawn shape is saved like anything else. They
and the finished shape merge into one undo step.
"""

import math
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter
from PySide6.QtWidgets import QMenu

from ....edit.building.shapes import with_coordinate
from ....edit.building.sketching import closed, corner_at, next_axis, with_sketch
from ....edit.building.snapping import REACH, Snap, Snapper
from ....model import InputError, Plan, Point, Project, Rect, Ring, Sketch
from ...canvas.tool import Pointer, Tool
from ..entry import ARROWS, ENTER, Entry
from .applying import apply_drawn
from .sketch_marks import Aim, SketchMarks
from .snaps import snapper_on

if TYPE_CHECKING:
    from ...canvas import Canvas


class SketchTool(Tool):
    """It is idle, or pressed, or dragging a rectangle, or has corners and aims at the next."""

    drafting = True
    kind = ""
    """As a saved sketch names it."""
    noun = ""
    opening = ""
    """The hint before the first corner."""

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self._entry = Entry()
        self._pointer: Pointer | None = None
        self._pressed: Pointer | None = None
        self._dragged_from: Point | None = None
        self._undo_step = object()
        self._displaced: dict[str, Sketch | None] = {}
        """By plan: another tool's sketch, to be put back when this one ends."""

    # What differs from tool to tool

    def add(self, project: Project, corners: Ring) -> Project:
        """The project with the finished shape. An InputError leaves the sketch as it is."""
        raise NotImplementedError

    def finished(self, corners: Ring) -> Ring:
        """What `add` is given for these clicked corners."""
        return closed(corners)

    def dragged(self, start: Point, end: Point) -> Ring:
        """What `add` is given for a drag."""
        return Rect.between(start, end).ring

    def snapper(self, floor: str, suspended: bool) -> Snapper:
        return snapper_on(self.canvas, floor, suspended, self.corners)

    def paint_aim(self, marks: SketchMarks, aim: Aim) -> None:
        if aim.dragged_from is not None:
            marks.rectangle(Rect.between(aim.dragged_from, aim.point))
        elif aim.corners:
            marks.area(aim.corners if aim.closes else (*aim.corners, aim.point))
            marks.walls(aim)
        else:
            marks.position(Rect.between(aim.point, aim.point))

    # State

    @property
    def plan(self) -> Plan:
        return self.document.project.plan_of(self.document.floor)

    @property
    def corners(self) -> Ring:
        sketch = self.plan.sketch
        return sketch.points if sketch and sketch.kind == self.kind else ()

    @property
    def busy(self) -> bool:
        return bool(self.corners or self._pressed or self._entry)

    @property
    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.CrossCursor

    @property
    def hint(self) -> str:
        if self._entry:
            return (
                "Enter draws it towards the pointer, an arrow key that way. 40 x 18: a rectangle."
            )
        if self._dragged_from is not None:
            return "Let go to finish, or type a size such as 40 x 18. Alt: no snapping."
        if self.corners:
            return (
                "Click the next corner or type a length. Enter or a double click finishes, "
                "Backspace takes a corner back, Escape aborts."
            )
        return self.opening

    def _aim(self, pointer: Pointer) -> Aim:
        """Where the next corner would go."""
        floor, corners = self._floor_at(pointer), self.corners
        point, typed = self.canvas.to_plan(pointer.position, floor)[1], self._typed_so_far()
        snapper = self.snapper(floor, pointer.alt)
        start = self._dragged_from or (corners[0] if len(corners) == 1 else None)
        if len(typed) == 2 and len(corners) <= 1:
            start = start or snapper.point(point)[0]
            x, y = (
                start[k] + typed[k] * (-1 if self._is_behind(point, start, k) else 1)
                for k in (0, 1)
            )
            return Aim(floor, (), (x, y), dragged_from=start)
        if not corners:
            return Aim(floor, (), *snapper.point(point), dragged_from=self._dragged_from)
        if len(corners) > 2 and not typed and math.dist(point, corners[0]) <= self._reach:
            return Aim(floor, corners, corners[0], closes=True)
        axis, last = next_axis(corners, point), corners[-1]
        if typed:
            snap = Snap(last[axis] + typed[0] * (-1 if point[axis] < last[axis] else 1))
        else:
            snap = snapper.along(axis, with_coordinate(last, axis, point[axis]))
        end = with_coordinate(last, axis, snap.value)
        return Aim(floor, corners, end, [snap], closes=len(corners) > 2 and end == corners[0])

    def _floor_at(self, pointer: Pointer) -> str:
        """Asked anew, since floors may have changed while the pointer rested."""
        return self.document.floor if self.busy else self.canvas.to_plan(pointer.position)[0]

    def _typed_so_far(self) -> list[int]:
        return self._entry.so_far(self.document.units)

    def _is_behind(self, point: Point, start: Point, axis: int) -> bool:
        """A pointer that rests on the start means east and north."""
        return point[axis] < start[axis] - 2 * self._reach

    @property
    def _reach(self) -> float:
        return REACH * self.canvas.mm_per_pixel

    # Steps

    def _take(self, aim: Aim) -> None:
        if aim.dragged_from is not None:
            self._finish(self.dragged(aim.dragged_from, aim.point))
        elif aim.closes:
            self._finish(self.finished((*aim.corners, aim.point)))
        elif aim.point not in aim.corners[-1:]:
            self._set_corners((*aim.corners, aim.point))

    def _take_typed(self, direction: Point | None = None) -> None:
        pointer = self._pointer or self.canvas.pointer_at(self._origin())
        lengths, aim = self._entry.lengths(self.document.units), self._aim(pointer)
        if len(lengths) == 2 and aim.dragged_from is None:
            raise InputError("A size such as 40 x 18 works only before the second corner")
        if len(lengths) == 1:
            if aim.dragged_from is not None:
                raise InputError("Type both sides, like 40 x 18")
            corners = aim.corners or (aim.point,)
            way = direction or (aim.point[0] - corners[-1][0], aim.point[1] - corners[-1][1])
            axis = int(way[1] != 0)
            end = corner_at(corners, axis, -lengths[0] if way[axis] < 0 else lengths[0])
            aim = Aim(aim.floor, corners, end, closes=len(corners) > 2 and end == corners[0])
        self._take(aim)
        self.canvas.keep_in_view(self.document.floor, Rect.around((*aim.corners[-1:], aim.point)))

    def _origin(self) -> QPointF:
        return self.canvas.to_widget(self.document.floor, (0, 0))

    def _set_corners(self, corners: Ring) -> None:
        if not self.corners:
            self._undo_step, self._displaced[self.plan.name] = object(), self.plan.sketch
        sketch = Sketch(self.kind, corners)
        floor, project = self.document.floor, self.document.project
        self._apply(with_sketch(project, floor, sketch) if corners else self._without_sketch())

    def _take_back(self) -> None:
        self._set_corners(self.corners[:-1])

    def _close(self) -> None:
        self._finish(self.finished(self.corners))

    def _finish(self, corners: Ring) -> None:
        if not self.corners:
            self._undo_step = object()
        self._apply(self.add(self._without_sketch(), corners))

    def _without_sketch(self) -> Project:
        project, earlier = self.document.project, self._displaced.get(self.plan.name)
        return with_sketch(project, self.document.floor, earlier) if self.corners else project

    def _apply(self, project: Project) -> None:
        self._let_go()
        self.canvas.hold_view()
        apply_drawn(self.document, f"Draw {self.noun}", project, self._undo_step)
        if not self.corners:
            self._undo_step = object()
            self._displaced.pop(self.plan.name, None)

    def _let_go(self) -> None:
        self._pressed = self._dragged_from = None
        self._entry.clear()

    # Events

    def deactivate(self) -> None:
        """The corners stay in the plan, and this tool goes on with them when it is next used."""
        self._let_go()
        self._pointer = None

    def abort(self) -> None:
        self._let_go()
        if self.corners:
            self._set_corners(())

    def press(self, pointer: Pointer) -> None:
        self._pointer = self._pressed = pointer

    def move(self, pointer: Pointer) -> None:
        self._pointer, start = pointer, self._pressed
        if start and self._dragged_from is None and not self.corners and pointer.has_left(start):
            self._dragged_from = self._aim(start).point

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        if self._pressed:
            with self.refusals_told():
                if self._entry:
                    self._take_typed()
                else:
                    self._take(
                        self._aim(pointer if self.corners or self._dragged_from else self._pressed)
                    )
            self._pressed = self._dragged_from = None

    def double_click(self, pointer: Pointer) -> None:
        if len(self.corners) > 1:
            with self.refusals_told():
                self._close()

    def leave(self) -> None:
        if not self.busy:
            self._pointer = None

    def claims(self, event: QKeyEvent) -> bool:
        confirms = event.key() in ENTER or event.key() in ARROWS
        return self._entry.wants(event) or (self.busy and (confirms or _takes_back(event)))

    def key(self, event: QKeyEvent) -> bool:
        if self._entry.take(event):
            return True
        if not self.claims(event):
            return False
        with self.refusals_told():
            if self._entry and not _takes_back(event):
                self._take_typed(ARROWS.get(event.key()))
            elif self.corners and event.key() in ENTER:
                self._close()
            elif self.corners and _takes_back(event):
                self._take_back()
        return True

    def fill_menu(self, menu: QMenu, pointer: Pointer) -> None:
        if self.corners:
            self.add_entry(menu, f"Finish the {self.noun}\tEnter", self._close)
            self.add_entry(menu, "Take a corner back\tBackspace", self._take_back)
            self.add_entry(menu, "Abort\tEsc", self.abort)

    def behind(self, project: Project) -> Project:
        return with_sketch(project, self.document.floor, None) if self.corners else project

    def paint(self, painter: QPainter) -> None:
        corners = self.corners
        if self._pointer:
            aim = self._aim(self._pointer)
        elif corners or self._entry:
            aim = Aim(self.document.floor, corners, corners[-1] if corners else (0, 0))
        else:
            return
        marks = SketchMarks(painter, self.canvas, aim.floor)
        marks.guides(aim)
        self.paint_aim(marks, aim)
        marks.target(aim, self._entry.shown if self._entry else "")


def _takes_back(event: QKeyEvent) -> bool:
    return event.key() == Qt.Key.Key_Backspace or event.matches(QKeySequence.StandardKey.Undo)
