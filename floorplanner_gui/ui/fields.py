"""Fields for lengths, areas and plain numbers, read as people type them."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit, QToolTip

from ..model import InputError, to_mm
from ..model.numerals import trimmed, unmistakable
from ..model.typed import parse_number
from .document import Document
from .widgets import describe, plain_tooltip, set_tone


class TextField(QLineEdit):
    """Undo and Redo go to the project, unless there is typing in the field to take back."""

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            undoes = event.matches(QKeySequence.StandardKey.Undo) and not self.isUndoAvailable()
            redoes = event.matches(QKeySequence.StandardKey.Redo) and not self.isRedoAvailable()
            if undoes or redoes:
                event.ignore()
                return False
        return super().event(event)


class NumberField(TextField):
    """With a placeholder text the field may be left empty, which is the value None."""

    edited = Signal(object)
    """The user typed another value. Text that was only looked at never changes a number."""

    def __init__(self, name: str, tooltip: str) -> None:
        super().__init__()
        describe(self, name, tooltip)
        self._value: float | None = None
        self.editingFinished.connect(self._read)

    def value(self) -> float | None:
        return self._value

    def set_value(self, value: float | None) -> None:
        self._value = value
        self.show_value()

    def show_value(self) -> None:
        self.setText("" if self._value is None else self.format(self._value))
        set_tone(self, "")

    def format(self, value: float) -> str:
        return unmistakable(trimmed(value, 9))

    def parse(self, text: str) -> float:
        return parse_number(text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.isModified():
            self.show_value()
        else:
            super().keyPressEvent(event)

    def _read(self) -> None:
        if not self.isModified():
            return
        text = self.text().strip()
        try:
            value = None if not text and self.placeholderText() else self.parse(text)
        except InputError as error:
            set_tone(self, "error")
            below = self.mapToGlobal(self.rect().bottomLeft())
            QToolTip.showText(below, plain_tooltip(str(error)), self)
            return
        self.set_value(value)
        self.edited.emit(value)


class _MeasureField(NumberField):
    def __init__(self, document: Document, name: str, tooltip: str) -> None:
        super().__init__(name, tooltip)
        self._document = document
        self.play: float = 0
        """How far a measured value may be from a round one, and still be shown as that."""
        document.units_changed.connect(self.show_value)


class LengthField(_MeasureField):
    """The value is in whole millimetres."""

    def format(self, value: float) -> str:
        return self._document.units.exact_length(round(value), round(self.play))

    def parse(self, text: str) -> float:
        return self._document.units.parse_length(text)


class DistanceField(_MeasureField):
    """The value is a walk in metres."""

    def format(self, value: float) -> str:
        return self._document.units.exact_length(to_mm(value))

    def parse(self, text: str) -> float:
        return self._document.units.parse_distance(text)


class AreaField(_MeasureField):
    """The value is in square metres."""

    def format(self, value: float) -> str:
        return self._document.units.exact_area(value, self.play)

    def parse(self, text: str) -> float:
        return self._document.units.parse_area(text)
