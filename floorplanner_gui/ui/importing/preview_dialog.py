"""What the two import dialogs share: a reading that follows the controls, and notes on it."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from ..background import run_in_background
from ..theme import current_theme, icon
from ..widgets import describe, heading, plain_label

_SIZE = QSize(1060, 660)
_NOTES_HEIGHT = 96


class PreviewDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, accept_tooltip: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.resize(_SIZE.boundedTo(self.screen().availableSize() - QSize(40, 60)))
        self.summary = heading("Reading…")
        self.summary.setWordWrap(True)
        self.notes = describe(QListWidget(), "Notes", "What to check before importing")
        self.notes.setWordWrap(True)
        self.notes.setFixedHeight(_NOTES_HEIGHT)
        self.notes.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.notes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.buttons = QDialogButtonBox()
        self.import_button = self.buttons.addButton(
            "Import", QDialogButtonBox.ButtonRole.AcceptRole
        )
        cancel = self.buttons.addButton(QDialogButtonBox.StandardButton.Cancel)
        describe(self.import_button, "Import", accept_tooltip).setDefault(True)
        describe(cancel, "Cancel", "Leave the project as it is")
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.reading = False
        self._stale = False

    def job(self) -> Callable[[], Any]:
        """The reading that the controls ask for. It runs on another thread."""
        raise NotImplementedError

    def show_result(self, result: Any) -> None:
        raise NotImplementedError

    def read_again(self) -> None:
        """One reading runs at a time, and only the latest is shown."""
        self.import_button.setEnabled(False)
        self._stale = self.reading
        if not self.reading:
            self.reading = True
            run_in_background(self, self.job(), self._finish)

    def show_notes(self, problem: str, warnings: Iterable[str], facts: Iterable[str] = ()) -> None:
        theme = current_theme()
        self.notes.clear()
        for texts, symbol, colour in (
            ([problem] if problem else [], "alert-circle-outline", theme.problem),
            (warnings, "alert-outline", theme.warning),
            (facts, "information-outline", theme.ink),
        ):
            for text in texts:
                item = QListWidgetItem(icon(symbol), text, self.notes)
                item.setForeground(QBrush(colour))
        self.import_button.setEnabled(not problem)

    def choice(
        self, name: str, tooltip: str, options: Iterable[tuple[str, object]] = ()
    ) -> QComboBox:
        """A drop-down list whose every use starts a new reading."""
        box = describe(QComboBox(), name, tooltip)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(14)
        for text, value in options:
            box.addItem(text, value)
        box.activated.connect(partial(self.chosen, box))
        return box

    def chosen(self, box: QComboBox, index: int) -> None:
        self.read_again()

    def _finish(self, result: Any) -> None:
        self.reading = False
        if self._stale:
            self.read_again()
        else:
            self.show_result(result)


def labelled(control: QWidget) -> tuple[QWidget, QWidget]:
    """A label with the control's name, and the control."""
    return plain_label(control.accessibleName(), muted=True), control
