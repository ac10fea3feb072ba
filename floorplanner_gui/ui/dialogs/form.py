"""A small dialog of labelled fields."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QWidget

from ...model import InputError
from ..widgets import plain_label, set_tone


class Form(QDialog):
    """It stays open, with the reason, for as long as `commit` raises an InputError."""

    def __init__(self, parent: QWidget, title: str, explanation: str, *fields: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._commit: Callable[[], object] = lambda: None
        self._complaint = plain_label(wrap=True)
        set_tone(self._complaint, "error")
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.setSpacing(8)
        form.setSizeConstraint(QFormLayout.SizeConstraint.SetFixedSize)
        about = plain_label(explanation, muted=True, wrap=True)
        about.setMinimumWidth(400)
        form.addRow(about)
        for field in fields:
            form.addRow(field.accessibleName(), field)
        form.addRow(self._complaint)
        form.addRow(buttons)

    def run(self, commit: Callable[[], object] = lambda: None) -> bool:
        self._commit = commit
        accepted = self.exec()
        self.deleteLater()
        return bool(accepted)

    def accept(self) -> None:
        try:
            self._commit()
        except InputError as error:
            self._complaint.setText(str(error))
        else:
            super().accept()
