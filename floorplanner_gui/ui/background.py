"""Slow work off the GUI thread."""

from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, QObject, Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from .settings import APP_NAME
from .widgets import plain_label

_Result = TypeVar("_Result")
POLL_MS = 15
PATIENCE_MS = 400
"""Work that takes longer gets a progress dialog."""


def start_thread(work: Callable[[], _Result]) -> Future[_Result]:
    """The thread never touches Qt, so it may outlive the window that started it."""
    future: Future[_Result] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    Thread(target=run, daemon=True).start()
    return future


def run_in_background(
    owner: QObject,
    work: Callable[[], _Result],
    done: Callable[[_Result], object],
    failed: Callable[[BaseException], object] | None = None,
) -> None:
    """Call `done` or `failed` on the GUI thread, unless `owner` is gone by then."""
    future = start_thread(work)

    def deliver() -> None:
        error = future.exception()
        if error is not None and failed is not None:
            failed(error)
        else:
            done(future.result())

    when_done(owner, future, deliver)


def wait_for(parent: QWidget, text: str, work: Callable[[], _Result]) -> _Result:
    """Return the result of `work`, or raise its error. The window paints but takes no input."""
    future, loop = start_thread(work), QEventLoop(parent)
    when_done(loop, future, loop.quit)
    dialog = QProgressDialog(parent, Qt.WindowType.Dialog | Qt.WindowType.CustomizeWindowHint)
    dialog.setWindowTitle(APP_NAME)
    dialog.setLabel(plain_label(text))
    dialog.setCancelButton(None)
    dialog.setRange(0, 0)
    dialog.setMinimumDuration(PATIENCE_MS)
    dialog.setValue(0)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    dialog.reset()
    dialog.deleteLater()
    loop.deleteLater()
    return future.result()


def when_done(owner: QObject, future: Future[Any], call: Callable[[], object]) -> None:
    timer = QTimer(owner, interval=POLL_MS)

    def poll() -> None:
        if future.done():
            timer.stop()
            timer.deleteLater()
            call()

    timer.timeout.connect(poll)
    timer.start()
