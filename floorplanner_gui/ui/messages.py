"""Message boxes in which a user's text stays text."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QInputDialog, QLabel, QMessageBox, QWidget

from .settings import APP_NAME
from .widgets import menu_text

_LEAST_WIDTH = 340
"""Of a dialog that asks for text, so that its title is not cut."""


def show_error(parent: QWidget | None, text: str) -> None:
    box = _box(parent, QMessageBox.Icon.Warning, text)
    box.exec()
    box.deleteLater()


def ask(parent: QWidget | None, text: str, *choices: str, cancel: str = "Cancel") -> str | None:
    """The choice made, or None for `cancel` and Escape. The first choice is the default."""
    box = _box(parent, QMessageBox.Icon.Question, text)
    buttons = [box.addButton(menu_text(c), QMessageBox.ButtonRole.AcceptRole) for c in choices]
    box.setEscapeButton(box.addButton(cancel, QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    clicked = box.clickedButton()
    return next((c for c, button in zip(choices, buttons, strict=True) if button is clicked), None)


def ask_text(parent: QWidget | None, title: str, label: str, text: str = "") -> str | None:
    dialog = QInputDialog(parent)
    dialog.setTextValue(text)
    return dialog.textValue().strip() if _accepted(dialog, title, label) else None


def ask_choice(
    parent: QWidget | None,
    title: str,
    label: str,
    choices: list[str],
    *,
    editable: bool = False,
    present: str | None = None,
) -> str | None:
    """The dialog opens on the `present` choice, or else on the first."""
    dialog = QInputDialog(parent)
    dialog.setComboBoxEditable(editable)
    dialog.setComboBoxItems(choices)
    if present is not None:
        dialog.setTextValue(present)
    return dialog.textValue() if _accepted(dialog, title, label) else None


def _accepted(dialog: QInputDialog, title: str, label: str) -> bool:
    dialog.setWindowTitle(title)
    dialog.setLabelText(label)
    for child in dialog.findChildren(QLabel):
        child.setTextFormat(Qt.TextFormat.PlainText)
        child.setMinimumWidth(_LEAST_WIDTH)
    accepted = dialog.exec()
    dialog.deleteLater()
    return bool(accepted)


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, APP_NAME, "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText(text)
    return box
