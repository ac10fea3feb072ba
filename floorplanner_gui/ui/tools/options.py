"""The parts of the bar in which a tool shows its options."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from ..fields import LengthField, NumberField
from ..widgets import column, plain_label, row

if TYPE_CHECKING:
    from ..canvas import Canvas

FIELD_WIDTH, NUMBER_WIDTH = 76, 48
_PADDING, _GAP = 18, 4
_AROUND = 36
"""In pixels: the margins of the bar, inside and outside."""


class Options(QWidget):
    """A row of labelled controls, which breaks into more rows if the canvas is too narrow."""

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__()
        self.canvas = canvas
        self._cells: list[QWidget] = []
        self._rows: list[list[QWidget]] = []
        self._column = column(spacing=_GAP)
        self.setLayout(self._column)
        canvas.resized.connect(self._wrap)

    def add(self, control: QWidget, label: str = "") -> None:
        self.add_together(*([plain_label(label, muted=True)] if label else []), control)

    def add_together(self, *controls: QWidget) -> None:
        """They stay side by side."""
        cell = QWidget(self)
        cell.setLayout(row(*controls, spacing=_GAP))
        self._cells.append(cell)

    def join_last_two(self) -> None:
        """They belong together, as X and Y do, so no row ends between them."""
        self._cells[-2:], pair = [], self._cells[-2:]
        self.add_together(*pair)

    def setVisible(self, visible: bool) -> None:
        if visible:
            self._wrap()
        super().setVisible(visible)

    def _wrap(self) -> None:
        rows: list[list[QWidget]] = []
        left = 0
        for cell in self._cells:
            cell.ensurePolished()
            if (width := cell.sizeHint().width() + 2 * _GAP) > left:
                rows.append([])
                left = self.canvas.width() - _AROUND
            rows[-1].append(cell)
            left -= width
        if rows != self._rows:
            self._rows = rows
            while old := self._column.takeAt(0):
                if layout := old.layout():
                    layout.deleteLater()
            for cells in rows:
                self._column.addLayout(row(None, *cells, spacing=2 * _GAP))

    def add_number(
        self,
        name: str,
        tooltip: str,
        value: float | None,
        edited: Callable[[float], object] | None = None,
    ) -> NumberField:
        field = NumberField(name, tooltip)
        self._add_field(field, NUMBER_WIDTH, value, edited)
        return field

    def add_length(
        self,
        name: str,
        tooltip: str,
        value: int | None,
        edited: Callable[[int], object] | None = None,
    ) -> LengthField:
        field = LengthField(self.canvas.document, name, tooltip)
        self._add_field(field, FIELD_WIDTH, value, edited)
        return field

    def _add_field(
        self,
        field: NumberField,
        width: int,
        value: float | None,
        edited: Callable[..., object] | None,
    ) -> None:
        """Enter hands the keyboard back to the canvas."""
        field.setFixedWidth(width)
        field.textChanged.connect(lambda: _widen(field))
        field.set_value(value)
        if edited:
            field.edited.connect(edited)
        field.edited.connect(self.canvas.refresh)
        field.returnPressed.connect(self.canvas.setFocus)
        self.add(field, field.accessibleName())


def _widen(field: NumberField) -> None:
    """Feet, inches and fractions need more space. It never narrows, so the bar holds still."""
    wanted = field.fontMetrics().horizontalAdvance(field.text()) + _PADDING
    field.setFixedWidth(min(max(field.width(), wanted), 2 * FIELD_WIDTH))
