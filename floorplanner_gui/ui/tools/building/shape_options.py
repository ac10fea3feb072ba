"""The fields of what is selected: its name, its position and its size."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QLineEdit

from ....edit.building.annotations import bearing_of, set_offset, turn_north
from ....edit.building.blocks import names_to_join
from ....edit.building.shapes import ANNOTATIONS, block_of, bounds_of, noun_for
from ....geometry.symbols import axis_of
from ....model import Plan, Rect
from ...fields import NumberField
from ...widgets import describe, icon_button, plain_label
from ..options import Options
from .shape_selection import ShapeSelection, carried_over
from .stairs import stairs_names

if TYPE_CHECKING:
    from ...canvas import Canvas

BEARING_TOOLTIP = "Where north is, in degrees clockwise from up. It holds for all floors"
Button = tuple[str, str, str, Callable[[], object]]
"""The icon, the name, the tooltip, and what it does."""


class ShapeOptions(Options):
    def __init__(self, canvas: "Canvas", selection: ShapeSelection, buttons: list[Button]) -> None:
        super().__init__(canvas)
        self._selection, self._shapes = selection, selection.shapes
        self._kind = self._shapes[0].kind if len(self._shapes) == 1 else None
        self._fields: dict[NumberField, Callable[[Plan], float]] = {}
        self._name = self._add_name()
        self._add_fields()
        self.add_together(*(icon_button(*button) for button in buttons))
        canvas.document.shown_changed.connect(self._show)
        self._show()

    def edit_name(self) -> None:
        if self._name:
            self._name.setFocus()
            self._name.selectAll()

    def _add_name(self) -> QLineEdit | None:
        document, field = self.canvas.document, None
        if self._kind == "stairs":
            names = stairs_names(names_to_join(document.project, document.floor))
            names.activated.connect(self._rename)
            self.add(names)
            field = names.lineEdit()
        elif self._kind == "blocked":
            field = describe(QLineEdit(), "Name", "What the area is for")
            field.setFixedWidth(124)
            self.add(field)
        else:
            self.add(plain_label(noun_for(self._shapes).capitalize()))
        if field:
            field.editingFinished.connect(self._rename)
            field.returnPressed.connect(self.canvas.setFocus)
        return field

    def _add_fields(self) -> None:
        selection, kind = self._selection, self._kind
        axes = [axis_of(self._bounds(selection.plan))] if kind == "window" else [0, 1]
        for axis in axes:
            side = "middle" if kind == "column" else f"{('west', 'south')[axis]} side"
            tooltip = "Where it is" if kind in ANNOTATIONS else f"Where its {side} is"
            read, write = partial(self._position, axis), partial(self._place, axis)
            self._add_live("XY"[axis], tooltip, read, write)
        if len(axes) == 2:
            self.join_last_two()
        for axis in axes if kind and kind not in ANNOTATIONS else ():
            tooltip = f"Its size from {('west to east', 'south to north')[axis]}"
            read, write = partial(self._size, axis), partial(selection.resize, axis)
            field = self._add_live(
                "Width" if kind == "window" else "↔↕"[axis], tooltip, read, write
            )
            field.setAccessibleName("Height" if axis and kind != "window" else "Width")
            if axis and len(axes) == 2:
                self.join_last_two()
        if kind == "dimension":
            number = self._shapes[0].number
            self._add_live(
                "Offset",
                "How far it stands off the points that it measures",
                lambda plan: plan.drafting.dimensions[number].offset,
                lambda offset: selection.edit(
                    "Move {}", lambda p, floor, pick: set_offset(p, floor, pick.shape, offset)
                ),
            )
        if kind == "north":
            field = self.add_number(
                "Degrees", BEARING_TOOLTIP, None, partial(self._set, self._turn)
            )
            self._fields[field] = lambda plan: bearing_of(plan.north)

    def _add_live(
        self, name: str, tooltip: str, read: Callable[[Plan], int], write: Callable[[int], object]
    ) -> NumberField:
        field = self.add_length(name, tooltip, None, partial(self._set, write))
        self._fields[field] = read
        return field

    def _bounds(self, plan: Plan) -> Rect:
        return bounds_of(plan, self._shapes)

    def _position(self, axis: int, plan: Plan) -> int:
        """A column is set out by its middle, and anything else by its west and south sides."""
        bounds = self._bounds(plan)
        return bounds.centre[axis] if self._kind == "column" else bounds[axis]

    def _size(self, axis: int, plan: Plan) -> int:
        low, high = self._bounds(plan).span(axis)
        return high - low

    def _place(self, axis: int, at: int) -> None:
        self._selection.move(axis, at - self._position(axis, self._selection.plan))

    def _turn(self, bearing: float) -> None:
        self._selection.edit("Turn {}", lambda project, *_: turn_north(project, bearing))

    @property
    def _is_current(self) -> bool:
        return self._selection.shapes == self._shapes and not self.isHidden()

    def _rename(self) -> None:
        if self._name and self._is_current:
            self._name.setModified(False)
            self._selection.rename(self._name.text())
            self._show()

    def _set(self, write: Callable[..., object], value: float) -> None:
        if self._is_current:
            self.canvas.hold_view()
            write(value)
            self._show()
            if bounds := self._selection.bounds:
                self.canvas.keep_in_view(self.canvas.document.floor, bounds)

    def _show(self) -> None:
        selection, document = self._selection, self.canvas.document
        plan = document.shown.plan_of(document.floor)
        if selection.shapes != self._shapes or not carried_over(
            selection.picks, selection.plan, plan
        ):
            return
        for field, read in self._fields.items():
            if field.value() != (value := read(plan)) or not field.isModified():
                field.set_value(value)
        if self._name and not self._name.isModified():
            self._name.setText(block_of(selection.plan, self._shapes[0]).name)
