"""An unexpected error gives an autosave, a log file and a plain dialog, in that order."""

import platform
import sys
import threading
import time
import traceback
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, QUrl, Signal, qVersion
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QWidget

from ... import __version__
from ...model import InputError
from ..messages import ask, show_error
from ..settings import state_folder

MAX_LOG_BYTES = 1_000_000
QUIET_SECONDS = 60
"""An error that comes again within this time is not reported again."""


class ErrorReporter(QObject):
    _raised = Signal(object)

    def __init__(self, window: QWidget, autosave: Callable[[], bool]) -> None:
        super().__init__(window)
        self._window, self._autosave = window, autosave
        self._last_seen: dict[str, float] = {}
        self._reporting = False
        # Queued, because the error may come from another thread or from the middle of a paint.
        self._raised.connect(self._report, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self._hook
        threading.excepthook = lambda failure: self._raised.emit(failure.exc_value)

    def _hook(self, kind: type, error: BaseException, trace: TracebackType | None) -> None:
        self._raised.emit(error)

    def _report(self, error: BaseException) -> None:
        if isinstance(error, InputError):
            show_error(self._window, str(error))
            return
        # An error in painting comes again with each repaint, also the one behind this dialog.
        place = "".join(traceback.format_tb(error.__traceback__, limit=-1))
        before, self._last_seen[place] = self._last_seen.get(place), time.monotonic()
        if before is not None and time.monotonic() - before < QUIET_SECONDS:
            return
        saved, log = self._autosave(), _write_log(error)
        if not self._reporting:
            self._reporting = True
            self._tell(saved, log)
            self._reporting = False

    def _tell(self, saved: bool, log: Path | None) -> None:
        work = "Your work was autosaved." if saved else "Autosave failed, so save your work now."
        text = f"Something went wrong in Floorplanner. {work}"
        if log is None:
            show_error(self._window, f"{text}\n\nNo log file could be written.")
        elif ask(self._window, f"{text}\n\nThe details are in {log}", "Open log", cancel="Close"):
            QDesktopServices.openUrl(QUrl.fromLocalFile(log))


def log_path() -> Path:
    return state_folder() / "errors.log"


def _write_log(error: BaseException) -> Path | None:
    path = log_path()
    versions = f"Floorplanner {__version__}, Python {platform.python_version()}, Qt {qVersion()}"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > MAX_LOG_BYTES:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as log:
            print(f"\n{datetime.now():%Y-%m-%d %H:%M:%S} {versions}, {sys.platform}", file=log)
            traceback.print_exception(error, file=log)
    except OSError:
        return None
    return path
