"""Work that is done a little at a time on the GUI thread, between the user's events."""

import time
from collections.abc import Callable, Iterator

from PySide6.QtCore import QObject, QTimer

SLICE_SECONDS = 0.002


class Slices(QObject):
    """For work that shares the review's caches, and is often dropped half done."""

    def __init__(self, parent: QObject, paused: Callable[[], bool] = lambda: False) -> None:
        super().__init__(parent)
        self._paused = paused
        self._steps: Iterator[object] | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._work)

    @property
    def running(self) -> bool:
        return self._steps is not None

    def start(self, steps: Iterator[object], after_ms: int = 0) -> None:
        """Takes the place of any work under way."""
        self._steps = steps
        self._timer.start(after_ms)

    def run(self, steps: Iterator[object]) -> None:
        """Like `start`, but the first slice is done before this returns."""
        self._steps = steps
        self._work()

    def stop(self) -> None:
        self._steps = None
        self._timer.stop()

    def _work(self) -> None:
        steps, self._steps = self._steps, None
        if steps is None:
            return
        if self._paused():
            self.start(steps, 100)
            return
        deadline = time.perf_counter() + SLICE_SECONDS
        for _ in steps:
            if time.perf_counter() > deadline:
                self.start(steps, 1)
                return
