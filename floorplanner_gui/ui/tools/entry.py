"""Lengths that are typed straight onto the canvas."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from ...files.limits import MAX_PLAN_EXTENT
from ...model import InputError, Point, Units, to_mm

ENTER = Qt.Key.Key_Return, Qt.Key.Key_Enter
ARROWS: dict[int, Point] = {
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Down: (0, -1),
}


def type_into(field: QLineEdit, event: QKeyEvent) -> None:
    """A key that was pressed on the canvas begins a new text in one of the tool's fields."""
    field.setFocus()
    field.selectAll()
    field.insert(event.text())


class Entry:
    """It begins with a digit or a decimal mark, so that letters stay shortcuts until then."""

    def __init__(self) -> None:
        self.text = ""

    def __bool__(self) -> bool:
        return bool(self.text)

    @property
    def shown(self) -> str:
        return f"{self.text}|"

    def clear(self) -> None:
        self.text = ""

    def wants(self, event: QKeyEvent) -> bool:
        typed = event.text()
        # AltGr arrives as Control with Alt.
        held = event.modifiers() & (
            Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
        )
        printable = bool(typed) and typed.isprintable()
        printable &= held != Qt.KeyboardModifier.ControlModifier
        if not self.text:
            return printable and typed in "0123456789.,"
        return printable or event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Escape)

    def take(self, event: QKeyEvent) -> bool:
        if not self.wants(event):
            return False
        if event.key() == Qt.Key.Key_Escape:
            self.clear()
        elif event.key() == Qt.Key.Key_Backspace:
            self.text = self.text[:-1]
        else:
            self.text += event.text()
        return True

    def lengths(self, units: Units) -> list[int]:
        """One in millimetres, or two from text such as 40 x 18."""
        parts = re.split(r"[xX×*;]", self.text)
        if len(parts) > 2:
            raise InputError(f"“{self.text}” has too many lengths; type one, or two like 40 x 18")
        lengths = [units.parse_length(part) for part in parts]
        if min(lengths) < 0:
            raise InputError("A length cannot be negative")
        if max(lengths) > to_mm(MAX_PLAN_EXTENT):
            raise InputError(f"“{self.text}” is too long for a building")
        return lengths

    def length(self, units: Units) -> int:
        first, *more = self.lengths(units)
        if more:
            raise InputError(f"“{self.text}” is two lengths, and only one is needed here")
        return first

    def so_far(self, units: Units) -> list[int]:
        """For a preview: nothing while the text cannot be read."""
        try:
            return self.lengths(units)
        except InputError:
            return []
