"""Starts the editor."""

import gc
import os
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from ..files.resources import examples, resource
from ..solve import start_warm_up
from .settings import APP_NAME, recall
from .theme import apply_theme
from .window.main_window import MainWindow
from .window.unexpected import ErrorReporter

_WARM_UP_AFTER_MS = 500


class _Application(QApplication):
    file_opened = Signal(object)
    """macOS hands over a double-clicked file in an event, not as an argument."""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self.file_opened.emit(Path(event.file()))
        return super().event(event)


def run(path: Path | None = None, example: str | None = None) -> int:
    """Show a project, a copy of an example, or else the welcome page. Returns the exit status."""
    # What is imported stays for good. Collections that skip it pause the window for less long.
    gc.freeze()
    app = _Application(qt_arguments())
    app.setApplicationName(APP_NAME)
    app.setDesktopFileName("floorplanner")
    app.setWindowIcon(QIcon(str(resource("icons", "floorplanner.png"))))
    apply_theme(recall("theme", "system"))
    app.styleHints().colorSchemeChanged.connect(lambda: apply_theme(recall("theme", "system")))
    window = MainWindow()
    ErrorReporter(window, window.autosave.write_now).install()
    app.file_opened.connect(window.files.open)
    window.show()
    QTimer.singleShot(0, window, lambda: _open_first(window, path, example))
    QTimer.singleShot(_WARM_UP_AFTER_MS, window, start_warm_up)
    _autosave_on_signals(window)
    return app.exec()


def qt_arguments() -> list[str]:
    """The command line as Qt is to know it.

    At the start, macOS hands over each argument of the process as a file to open, be it the name of
    an example or of Python's script. Qt drops those that it finds among its own arguments.
    """
    words = [word for word in (*sys.orig_argv[1:], *sys.argv) if not word.startswith("-")]
    known = [*words, *map(os.path.abspath, words)] if sys.platform == "darwin" else []
    return [sys.argv[0], *known]


def _open_first(window: MainWindow, path: Path | None, example: str | None) -> None:
    if window.autosave.offer_recovery():
        return
    if path:
        window.files.open(path)
    elif example:
        window.files.open(examples()[example], as_copy=True)
    if not window.editing:
        window.welcome.load_pictures()


def _autosave_on_signals(window: MainWindow) -> None:
    """Ctrl-C in the terminal or a shutdown ends the editor; the next start offers the work back."""

    def end(number: int, _frame: object) -> None:
        window.autosave.write_now()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, end)
    # Python runs its handlers only while it runs Python code.
    heartbeat = QTimer(window, interval=250)
    heartbeat.timeout.connect(lambda: None)
    heartbeat.start()
