"""Files and cells that are dropped on the window."""

from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent

from ..importing.room_lists import import_text
from ..menus.imports import can_import, import_file
from ..workspace import Workspace
from .project_files import ProjectFiles

_DRAGS = QEvent.Type.DragEnter, QEvent.Type.DragMove, QEvent.Type.Drop


class Drops(QObject):
    def __init__(self, workspace: Workspace, files: ProjectFiles) -> None:
        super().__init__(workspace)
        self._workspace, self._files = workspace, files
        workspace.parent_widget.setAcceptDrops(True)
        workspace.parent_widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in _DRAGS or not isinstance(event, QDropEvent):
            return False
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        text = "" if event.mimeData().hasUrls() else event.mimeData().text()
        if not paths and not text.strip():
            return False
        # Never a move: the program that the file comes from would delete it.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if event.type() == QEvent.Type.Drop:
            # That program waits until the drop returns, so dialogs come afterwards.
            QTimer.singleShot(0, self, lambda: self._take(paths, text))
        return True

    def _take(self, paths: list[Path], text: str) -> None:
        if text:
            import_text(self._workspace, text)
        for path in paths:
            if can_import(path):
                import_file(self._workspace, path)
            else:
                self._files.open(path)
