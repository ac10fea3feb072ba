"""The File menu."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from ..actions import Action
from ..messages import ask_text
from ..settings import recent_files, set_recent_files
from ..widgets import menu_text, plain_tooltip
from ..workspace import Workspace
from .project_files import ProjectFiles

_Key = QKeySequence.StandardKey


def opening_actions(files: ProjectFiles) -> tuple[Action, ...]:
    return (
        Action(
            "start.new", "&New", "File", "Start a blank project",
            lambda _: files.new(), _Key.New, "file-outline", section="open",
        ),
        Action(
            "start.open", "&Open…", "File", "Open a project",
            lambda _: files.choose_and_open(), _Key.Open, "folder-open-outline", section="open",
        ),
        Action(
            "file.save", "&Save", "File", "Save the project",
            lambda _: files.save(), _Key.Save, "content-save-outline",
            section="save", toolbar="Save",
        ),
        Action(
            "file.save_as", "Save &as…", "File", "Save the project under another name",
            lambda _: files.save_as(), (_Key.SaveAs, "Ctrl+Shift+S"), section="save",
        ),
        Action(
            "file.rename", "Rena&me project…", "File", "Change the name that drawings carry",
            _rename, section="save",
        ),
    )  # fmt: skip


def closing_actions(files: ProjectFiles) -> tuple[Action, ...]:
    return (
        Action(
            "file.close", "&Close project", "File", "Go back to the examples and recent projects",
            lambda _: files.close(), _Key.Close, section="close",
        ),
        Action(
            "start.quit", "&Quit", "File", "Close Floorplanner",
            lambda workspace: workspace.parent_widget.close(), (_Key.Quit, "Ctrl+Q"),
            section="close",
        ),
    )  # fmt: skip


def _rename(workspace: Workspace) -> None:
    document = workspace.document
    if name := ask_text(workspace.parent_widget, "Rename project", "Name", document.project.name):
        document.apply("Rename project", replace(document.project, name=name))


class RecentMenu(QMenu):
    def __init__(self, files: ProjectFiles, parent: QMenu) -> None:
        super().__init__("Open &recent", parent)
        self._files = files
        self.setToolTipsVisible(True)
        self.aboutToShow.connect(self._fill)

    def _fill(self) -> None:
        self.clear()
        paths = recent_files()
        for path in paths:
            action = self.addAction(menu_text(path.name), partial(self._open, path))
            action.setToolTip(plain_tooltip(str(path)))
        self.addSeparator()
        clear = self.addAction("Clear the list", lambda: set_recent_files([]))
        clear.setEnabled(bool(paths))

    def _open(self, path: Path) -> None:
        self._files.open(path)
