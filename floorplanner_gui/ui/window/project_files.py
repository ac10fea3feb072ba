"""New, Open and Save: which file the document belongs to, and whether it has unsaved work."""

import hashlib
from dataclasses import replace
from pathlib import Path
from uuid import uuid4

from PySide6.QtCore import QObject, Signal

from ...files.exports.identity import with_guid
from ...files.project_file import PROJECT_ENDINGS, load_project, save_project
from ...model import InputError, Project, new_project
from ...model.plain_text import file_stem
from ...review import review
from ..background import wait_for
from ..messages import ask
from ..settings import recent_files, set_recent_files
from ..workspace import Workspace

PROJECT_FILTER = f"Floorplanner projects ({' '.join(f'*{ending}' for ending in PROJECT_ENDINGS)})"


class ProjectFiles(QObject):
    """Methods that return a bool say whether the user went through with it."""

    replacing = Signal()
    replaced = Signal()
    """The document holds another project."""
    closed = Signal()
    state_changed = Signal()
    """The path, or whether there is unsaved work, may have changed."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._document = workspace, workspace.document
        self._parent = workspace.parent_widget
        self._saved: Project | None = self._document.project
        self.fingerprint = ""
        """Of the file, when it was last read or written."""
        self._document.changed.connect(self.state_changed)

    @property
    def modified(self) -> bool:
        return self._document.project != self._saved

    @property
    def title(self) -> str:
        path = self._workspace.path
        return path.name if path else self._document.project.name

    def show(
        self, project: Project, path: Path | None = None, fingerprint: str = "", saved: bool = True
    ) -> None:
        self.replacing.emit()
        self._workspace.path, self.fingerprint = path, fingerprint
        self._saved = project if saved else None
        self._document.reset(project)
        self.replaced.emit()

    def new(self) -> None:
        if self.may_discard():
            self.show(new_project())

    def close(self) -> None:
        if self.may_discard():
            self.show(new_project())
            self.closed.emit()

    def choose_and_open(self) -> None:
        if path := self._workspace.choose_file("Open", f"{PROJECT_FILTER};;All files (*)"):
            self.open(path)

    def open(self, path: Path, *, as_copy: bool = False) -> None:
        """A copy, such as of an example, has no file until it is saved."""
        path = path.absolute()
        try:
            project, fingerprint = wait_for(self._parent, "Opening…", lambda: read_project(path))
        except InputError as error:
            self._workspace.show_error(str(error))
            return
        had_work = self.modified
        if not self.may_discard():
            return
        if had_work and not self.modified:
            self.open(path, as_copy=as_copy)  # The work may have been saved to this very file.
            return
        if as_copy:
            project = replace(project, guid=uuid4().hex)
        else:
            set_recent_files([path, *recent_files()])
        self.show(project, None if as_copy else path, fingerprint)

    def save(self) -> bool:
        path = self._workspace.path
        if path is None:
            return self.save_as()
        on_disk = wait_for(self._parent, "Saving…", lambda: _fingerprint(path))
        if on_disk and on_disk != self.fingerprint:
            text = f"“{path.name}” was changed by someone else or by another window. Replace it?"
            choice = ask(self._parent, text, "Save as…", "Replace")
            if choice != "Replace":
                return choice is not None and self.save_as()
        return self._write(path)

    def save_as(self) -> bool:
        project, current = self._document.project, self._workspace.path
        name = current.name if current else file_stem(project.name) + PROJECT_ENDINGS[0]
        path = self._workspace.choose_target("Save as", PROJECT_FILTER, name)
        if path is None:
            return False
        if project.name == Project.name:
            self._document.apply("Name project", replace(self._document.project, name=path.stem))
        return self._write(path)

    def may_discard(self) -> bool:
        if not self.modified:
            return True
        choice = ask(self._parent, f"Save the changes to “{self.title}”?", "Save", "Don’t save")
        return self.save() if choice == "Save" else choice is not None

    def _write(self, path: Path) -> bool:
        project = self._document.project
        try:
            self.fingerprint = wait_for(self._parent, "Saving…", lambda: _save(project, path))
        except InputError as error:
            text = f"{error}.\n\nYour work is still open, and no file was changed."
            return ask(self._parent, text, "Save elsewhere…") is not None and self.save_as()
        self._workspace.path, self._saved = path, project
        set_recent_files([path, *recent_files()])
        self.state_changed.emit()
        self._document.told.emit(f"Saved “{path.name}”")
        return True


def read_project(path: Path) -> tuple[Project, str]:
    """With the file's fingerprint."""
    project = with_guid(load_project(path))
    fingerprint = _fingerprint(path)
    # What the first paint needs is worked out here, off the GUI thread, and then cached.
    verdict = review(project)
    _ = verdict.problems, verdict.walk, verdict.dead_floor
    return project, fingerprint


def _save(project: Project, path: Path) -> str:
    save_project(project, path)
    return _fingerprint(path)


def _fingerprint(path: Path) -> str:
    """Of the content, since synchronised folders touch files without changing them."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""
