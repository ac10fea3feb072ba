"""Asks which of two close readings of a room list is meant."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from ...files.tables.choices import Doubt
from ..widgets import menu_text, plain_label, row, set_tone, text_button


class DoubtBar(QWidget):
    """Shows one doubt at a time, and is hidden while there is none."""

    answered = Signal(object)
    """The user chose this `Answer`."""

    def __init__(self) -> None:
        super().__init__()
        self._doubt: Doubt | None = None
        self.text = plain_label(wrap=True)
        set_tone(self.text, "warning")
        self.taken = text_button(
            "Keep", "Keep the reading that is shown", partial(self._answer, True)
        )
        self.other = text_button(
            "Change", "Read the list in the other way", partial(self._answer, False)
        )
        for button in (self.taken, self.other):
            button.setAutoDefault(False)
        layout = row(self.text, self.taken, self.other, spacing=8)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hide()

    def ask(self, doubt: Doubt | None) -> None:
        self._doubt = doubt
        if doubt:
            self.text.setText(f"{doubt.text} Which is right?")
            for button, answer in ((self.taken, doubt.taken), (self.other, doubt.other)):
                button.setText(menu_text(answer.label))
                button.setAccessibleName(answer.label)
        self.setVisible(bool(doubt))

    def _answer(self, keep: bool) -> None:
        if self._doubt:
            self.answered.emit(self._doubt.taken if keep else self._doubt.other)
