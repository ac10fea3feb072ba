"""Slow work off the GUI thread."""

from collections.abc import Callable
from concurrent.futures import CancelledError, Future
from threading import Event, Thread
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, QObject, Qt, QTimer
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QWidget

from .settings import APP_NAME
from .widgets import plain_label

_Result = TypeVar("_Result")
POLL_MS = 15
PATIENCE_MS = 400
"""Work that takes longer gets a progress dialog."""
_PROGRESS_WIDTH = 380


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


def wait_with_progress(
    parent: QWidget, text: str, work: Callable[[Callable[[str, float], None], Event], _Result]
) -> _Result:
    """As `wait_for`, with a progress bar and a button that raises CancelledError here at once.

    `work` gets a function to call with what it is doing and the share that is behind, and an event
    that is set when it should give up.
    """
    cancel, state = Event(), [(text, 0.0)]
    future = start_thread(lambda: work(lambda doing, share: state.append((doing, share)), cancel))
    dialog = QProgressDialog(parent)
    dialog.setWindowTitle(APP_NAME)
    dialog.setLabel(plain_label(text))
    dialog.setMinimumWidth(_PROGRESS_WIDTH)
    # The bar is set directly, since the dialog would run an event loop of its own for each value.
    bar = QProgressBar(dialog, textVisible=False)
    dialog.setBar(bar)
    dialog.canceled.connect(dialog.reject)

    def show_state() -> None:
        doing, share = state[-1]
        dialog.setLabelText(doing)
        bar.setRange(0, 100 if share else 0)
        bar.setValue(round(100 * share))

    timer = QTimer(dialog, interval=POLL_MS)
    timer.timeout.connect(show_state)
    timer.start()
    when_done(dialog, future, dialog.accept)
    is_done = dialog.exec()
    dialog.reset()
    dialog.deleteLater()
    if not is_done:
        cancel.set()
        raise CancelledError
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
