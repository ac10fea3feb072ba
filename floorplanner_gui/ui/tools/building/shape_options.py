"""The fields of the selected shape: its name, its position and its size."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QLineEdit

from ....edit.building.blocks import names_to_join
from ....edit.building.shapes import Shape, block_of, ring_of
from ....model import Rect
from ...widgets import describe, icon_button, plain_label
from ..options import Options
from .shape_selection import ShapeSelection
from .stairs import stairs_names

if TYPE_CHECKING:
    from ...canvas import Canvas

_FIELDS = (
    ("X", "Where its west side is"),
    ("Y", "Where its south side is"),
    ("↔", "Its size from west to east"),
    ("↕", "Its size from south to north"),
)


class ShapeOptions(Options):
    def __init__(self, canvas: "Canvas", selection: ShapeSelection, shape: Shape) -> None:
        super().__init__(canvas)
        self._selection, self._shape = selection, shape
        self._name = self._add_name()
        self._fields = [
            self.add_length(name, tooltip, None, partial(self._set, k))
            for k, (name, tooltip) in enumerate(_FIELDS)
        ]
        for field, name in zip(self._fields[2:], ("Width", "Height"), strict=True):
            field.setAccessibleName(name)
        tooltip = f"Delete the {shape.noun} (Del)"
        self.add(icon_button("delete-outline", "Delete", tooltip, selection.delete))
        canvas.document.shown_changed.connect(self._show)
        self._show()

    def edit_name(self) -> None:
        if self._name:
            self._name.setFocus()
            self._name.selectAll()

    def _add_name(self) -> QLineEdit | None:
        document, field = self.canvas.document, None
        if self._shape.kind == "stairs":
            names = stairs_names(names_to_join(document.project, document.floor))
            names.activated.connect(self._rename)
            self.add(names)
            field = names.lineEdit()
        elif self._shape.kind == "blocked":
            field = describe(QLineEdit(), "Name", "What the area is for")
            field.setFixedWidth(124)
            self.add(field)
        else:
            self.add(plain_label(self._shape.noun.capitalize()))
        if field:
            field.editingFinished.connect(self._rename)
            field.returnPressed.connect(self.canvas.setFocus)
        return field

    @property
    def _is_current(self) -> bool:
        pick = self._selection.pick
        return pick is not None and pick.shape == self._shape and not self.isHidden()

    def _rename(self) -> None:
        if self._name and self._is_current:
            self._name.setModified(False)
            self._selection.rename(self._name.text())
            self._show()

    def _set(self, field: int, value: int) -> None:
        if self._is_current:
            self.canvas.hold_view()
            (self._selection.place if field < 2 else self._selection.resize)(field % 2, value)
            self._show()
            if ring := self._selection.ring:
                self.canvas.keep_in_view(self.canvas.document.floor, Rect.around(ring))

    def _show(self) -> None:
        pick = self._selection.pick
        document = self.canvas.document
        ring = ring_of(document.shown.plan_of(document.floor), self._shape)
        if pick is None or pick.shape != self._shape or not ring:
            return
        rect = Rect.around(ring)
        values = rect.x0, rect.y0, rect.width, rect.height
        for field, value in zip(self._fields, values, strict=True):
            if field.value() != value or not field.isModified():
                field.set_value(value)
        if self._name and not self._name.isModified():
            self._name.setText(block_of(self._selection.plan, self._shape).name)
