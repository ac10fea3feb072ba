"""What an action may reach."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from .document import Document
from .messages import show_error
from .settings import last_folder, remember_folder

if TYPE_CHECKING:
    from .canvas import Canvas


class Workspace(QObject):
    panel_requested = Signal(str)
    panel_growth_requested = Signal(int)
    """The side panel would like to be so many pixels wider, or narrower if they are negative."""
    find_requested = Signal()
    action_requested = Signal(str)
    actions_changed = Signal()
    """Whether an action is enabled or checked may have changed, and no document signal says so."""

    def __init__(self, document: Document, canvas: "Canvas", parent: QWidget) -> None:
        super().__init__(parent)
        self.document, self.canvas, self.parent_widget = document, canvas, parent
        self.path: Path | None = None
        """The project's file, once it has one."""
        self.panel: str | None = None
        """The id of the open side panel."""

    def trigger(self, action_id: str) -> None:
        self.action_requested.emit(action_id)

    def show_panel(self, panel_id: str) -> None:
        self.panel_requested.emit(panel_id)

    def show_error(self, text: str) -> None:
        show_error(self.parent_widget, text)

    def choose_file(self, title: str, name_filter: str) -> Path | None:
        """Ask for a file to read."""
        dialog = self._file_dialog(title, name_filter)
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        return _chosen(dialog)

    def choose_target(self, title: str, name_filter: str, name: str) -> Path | None:
        """Ask for a file to write. One typed without an ending gets that of `name`."""
        dialog = self._file_dialog(title, name_filter)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(Path(name).suffix)
        dialog.selectFile(name)
        return _chosen(dialog)

    def _file_dialog(self, title: str, name_filter: str) -> QFileDialog:
        folder = self.path.parent if self.path else last_folder()
        return QFileDialog(self.parent_widget, title, str(folder), name_filter)


def _chosen(dialog: QFileDialog) -> Path | None:
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return None
    path = Path(dialog.selectedFiles()[0])
    remember_folder(path.parent)
    return path
