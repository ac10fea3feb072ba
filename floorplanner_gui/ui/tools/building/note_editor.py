"""The box in which a note is typed, at the note's own place on the canvas."""

from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QPlainTextEdit

from ....drawing.drafting import NOTE_SIZE, NOTE_WIDTH
from ....drawing.text import font
from ....edit.building.annotations import set_note
from ....edit.building.shapes import Shape
from ....model import TextNote
from ...widgets import describe, try_edit
from ..entry import ENTER

if TYPE_CHECKING:
    from ...canvas import Canvas

HINT = "Type the note. Enter keeps it, Shift+Enter begins a new line, Escape aborts."
_PADDING, _MOST_LINES = 14, 12


class NoteEditor(QPlainTextEdit):
    """It edits a note of the floor in view, or adds a new one. Clicking away keeps the text."""

    def __init__(self, canvas: "Canvas", note: TextNote) -> None:
        super().__init__(note.text, canvas)
        self._canvas, self._note, self._floor = canvas, note, canvas.document.floor
        self.is_open = True
        describe(self, "Note", HINT)
        self.setFont(font(NOTE_SIZE))
        self.setStyleSheet("QPlainTextEdit { border: 1px solid palette(highlight); }")
        self.setTabChangesFocus(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.textChanged.connect(self._fit)
        self.show()
        self._fit()
        self.selectAll()
        self.setFocus()

    def keep(self) -> None:
        """A note that is refused stays open, so that its text is not lost."""
        document, note = self._canvas.document, replace(self._note, text=self.toPlainText())
        if self.is_open and self._floor in document.project.floor_index:
            notes = document.project.plan_of(self._floor).drafting.notes
            shape = Shape("note", notes.index(self._note)) if self._note in notes else None
            self._canvas.hold_view()
            text = "Edit note" if shape else "Add note"
            if not try_edit(document, text, lambda p: set_note(p, self._floor, shape, note)):
                return
        self.abort()

    def abort(self) -> None:
        if self.is_open:
            self.is_open = False
            if self.window().focusWidget() is self:
                self._canvas.setFocus()
            self.hide()
            self.deleteLater()
            self._canvas.refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.abort()
        elif event.key() not in ENTER:
            super().keyPressEvent(event)
            event.accept()
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.insertPlainText("\n")
        else:
            self.keep()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.keep()

    def _fit(self) -> None:
        """It grows with its text, and stays within the canvas."""
        canvas, step = self._canvas, self.fontMetrics().lineSpacing()
        lines = min(max(round(self.document().size().height()), 1), _MOST_LINES)
        self.resize(min(NOTE_WIDTH + _PADDING, canvas.width()), lines * step + _PADDING)
        spot = canvas.to_widget(self._floor, self._note.at).toPoint()
        x = min(spot.x() - _PADDING // 2, canvas.width() - self.width())
        y = min(spot.y() - (step + _PADDING) // 2, canvas.height() - self.height())
        self.move(max(x, 0), max(y, 0))
