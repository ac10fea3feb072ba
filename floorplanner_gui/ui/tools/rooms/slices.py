"""Work that is done a little at a time on the GUI thread, between the user's events."""

import time
from collections.abc import Callable, Iterator

from PySide6.QtCore import QObject, QTimer

SLICE_SECONDS = 0.0015
BREATH_MS = 5
"""After a slice that overran, the next waits so long, and so falls into another frame."""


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
            if (late := time.perf_counter() - deadline) > 0:
                self.start(steps, BREATH_MS if late > SLICE_SECONDS else 1)
                return


class Chase(Slices):
    """Work that must be done again whenever the pointer has moved, such as finding a ghost.

    Work under way is finished first, or a pointer that keeps moving would never see a result.
    """

    def __init__(self, parent: QObject, work: Callable[[], Iterator[object]]) -> None:
        super().__init__(parent)
        self._job, self._stale = work, False

    def again(self) -> None:
        self._stale = True
        if not self.running:
            self._steps = self._catching_up()
            self._work()
            if self.running:
                self._timer.start(BREATH_MS)  # The move of the pointer is painted first.

    def settle(self) -> None:
        """Do it for where the pointer is now, before this returns."""
        self.stop()
        for _ in self._job():
            pass

    def _catching_up(self) -> Iterator[object]:
        while self._stale:
            self._stale = False
            yield from self._job()
