"""The parts of the bar in which a tool shows its options."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QHBoxLayout, QWidget

from ..fields import LengthField
from ..widgets import plain_label

if TYPE_CHECKING:
    from ..canvas import Canvas

FIELD_WIDTH = 76
_PADDING = 18


class Options(QWidget):
    def __init__(self, canvas: "Canvas") -> None:
        super().__init__()
        self.canvas = canvas
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(4)

    def add(self, control: QWidget, label: str = "") -> None:
        if label:
            if self._row.count():
                self._row.addSpacing(4)
            self._row.addWidget(plain_label(label, muted=True))
        self._row.addWidget(control)

    def add_length(
        self,
        name: str,
        tooltip: str,
        value: int | None,
        edited: Callable[[int], object] | None = None,
    ) -> LengthField:
        """Enter hands the keyboard back to the canvas."""
        field = LengthField(self.canvas.document, name, tooltip)
        field.setFixedWidth(FIELD_WIDTH)
        field.textChanged.connect(lambda: _widen(field))
        field.set_value(value)
        if edited:
            field.edited.connect(edited)
        field.edited.connect(self.canvas.refresh)
        field.returnPressed.connect(self.canvas.setFocus)
        self.add(field, name)
        return field


def _widen(field: LengthField) -> None:
    """Feet, inches and fractions need more space. It never narrows, so the bar holds still."""
    wanted = field.fontMetrics().horizontalAdvance(field.text()) + _PADDING
    field.setFixedWidth(min(max(field.width(), wanted), 2 * FIELD_WIDTH))
