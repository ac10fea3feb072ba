"""What the tools share that place something with a click or a short drag."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QLineEdit

from ....edit.building.shapes import Shape, added_shapes
from ....model import Plan, Point, Project
from ...canvas.tool import Pointer, Tool
from ..entry import ENTER, Entry, type_into
from .applying import apply_drawn

if TYPE_CHECKING:
    from ...canvas import Canvas


class PlacingTool(Tool):
    """It is idle, or pressed, or dragging. A digit that is typed goes to its first field."""

    drafting = True

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self.pointer: Pointer | None = None
        self.pressed: Pointer | None = None
        self.is_dragging = False
        self.first_field: QLineEdit | None = None
        self._placed: list[Shape] = []
        self._placed_in: Plan | None = None
        self.document.floor_changed.connect(self.abort)

    # What differs from tool to tool

    def place(self, pointer: Pointer) -> None:
        """The button came up. An InputError is told to the user."""

    def confirm(self) -> None:
        """Enter was pressed. By default that is a click."""
        if self.pointer:
            self.document.show_floor(self.floor)
            self.place(self.pointer)

    def paint_aim(self, painter: QPainter, pointer: Pointer) -> None:
        """Show what a click would do."""

    # State

    @property
    def busy(self) -> bool:
        return self.pressed is not None

    @property
    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.CrossCursor

    @property
    def floor(self) -> str:
        """The floor under the pointer, or that on which the gesture began."""
        if self.busy or self.pointer is None:
            return self.document.floor
        return self.canvas.to_plan(self.pointer.position)[0]

    @property
    def plan(self) -> Plan:
        return self.document.project.plan_of(self.floor)

    @property
    def placed(self) -> list[Shape]:
        """What the last gesture added, for as long as the plan in view is as it left it."""
        in_view = self.document.project.plan_of(self.document.floor)
        return self._placed if in_view is self._placed_in else []

    def point_of(self, pointer: Pointer) -> Point:
        """A press keeps its point. A resting pointer is asked anew, as the view may have moved."""
        if pointer is self.pressed:
            return pointer.point
        return self.canvas.to_plan(pointer.position, self.floor)[1]

    def apply(self, text: str, changed: Project) -> None:
        document = self.document
        before = document.project.plan_of(document.floor)
        self.canvas.hold_view()
        apply_drawn(document, text, changed)
        self._placed_in = document.project.plan_of(document.floor)
        self._placed = added_shapes(before, self._placed_in)

    # Events

    def deactivate(self) -> None:
        self.abort()
        self.pointer = self.first_field = None

    def abort(self) -> None:
        self.pressed, self.is_dragging = None, False

    def press(self, pointer: Pointer) -> None:
        self.pointer = self.pressed = pointer

    def double_click(self, pointer: Pointer) -> None:
        """Its first click has placed the thing already."""

    def move(self, pointer: Pointer) -> None:
        self.pointer = pointer
        self.is_dragging |= self.pressed is not None and pointer.has_left(self.pressed)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        if self.pressed:
            with self.refusals_told():
                self.place(pointer if self.is_dragging else self.pressed)
            self.pressed, self.is_dragging = None, False

    def leave(self) -> None:
        if not self.busy:
            self.pointer = None

    def claims(self, event: QKeyEvent) -> bool:
        plain = not event.modifiers() & Qt.KeyboardModifier.ControlModifier
        return (plain and event.key() in ENTER) or bool(self.first_field and Entry().wants(event))

    def key(self, event: QKeyEvent) -> bool:
        if not self.claims(event):
            return False
        if event.key() in ENTER:
            with self.refusals_told():
                self.confirm()
            self.pressed, self.is_dragging = None, False
        elif self.first_field:
            type_into(self.first_field, event)
        return True

    def paint(self, painter: QPainter) -> None:
        if self.pointer:
            self.paint_aim(painter, self.pointer)
