"""Keeps unsaved work on disk, and offers it back after a crash."""

from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from ...model import InputError
from ..background import wait_for, when_done
from ..messages import ask
from ..workspace import Workspace
from .project_files import ProjectFiles
from .recovery import Origin, Slot, abandoned_slots

DELAY_MS = 2000


class Autosave(QObject):
    def __init__(self, workspace: Workspace, files: ProjectFiles) -> None:
        super().__init__(workspace)
        self._workspace, self._files = workspace, files
        self.slot = Slot()
        # One thread, so that a late write never brings back what a save has cleared.
        self._writer = ThreadPoolExecutor(1)
        self._writing: Future[None] | None = None
        self._failing = False
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._write_in_background)
        files.state_changed.connect(self._note_change)

    def write_now(self) -> bool:
        """Whether all unsaved work is on disk now."""
        self._timer.stop()
        return self._submit().exception() is None

    def close(self) -> None:
        """The window closes in good order, so there is nothing to recover."""
        self._files.state_changed.disconnect(self._note_change)
        self._timer.stop()
        self._writer.submit(self.slot.clear).result()
        self.slot.release()

    def offer_recovery(self) -> bool:
        """Ask about each abandoned autosave until one is taken. Whether one was."""
        for slot in abandoned_slots():
            text = (
                f"Floorplanner did not close properly. It kept your unsaved work on "
                f"“{slot.origin.title}”, as of {slot.written:%H:%M on %d %B %Y}."
            )
            choice = ask(self._workspace.parent_widget, text, "Recover", "Discard", cancel="Later")
            if choice == "Discard":
                slot.clear()
            elif choice and self._recover(slot):
                return True
        return False

    def _recover(self, slot: Slot) -> bool:
        try:
            project = wait_for(self._workspace.parent_widget, "Recovering…", slot.read)
        except InputError as error:
            self._workspace.show_error(str(error))
            return False
        if not self._files.may_discard():
            return False
        _, path, fingerprint = slot.origin
        self._files.show(project, Path(path) if path else None, fingerprint, saved=False)
        if self.write_now():
            slot.clear()
        return True

    def _note_change(self) -> None:
        if not self._files.modified:
            self._timer.stop()
            self._submit()
        elif not self._timer.isActive():
            self._timer.start()

    def _write_in_background(self) -> None:
        if self._writing and not self._writing.done():
            self._timer.start()
            return
        writing = self._writing = self._submit()
        when_done(self, writing, lambda: self._report(writing.exception()))

    def _submit(self) -> Future[None]:
        if not self._files.modified:
            return self._writer.submit(self.slot.clear)
        origin = Origin(self._files.title, str(self._workspace.path or ""), self._files.fingerprint)
        return self._writer.submit(self.slot.write, self._workspace.document.project, origin)

    def _report(self, error: BaseException | None) -> None:
        if error and not self._failing:
            self._workspace.document.told.emit(f"Autosave failed, so save often. {error}")
        self._failing = error is not None
