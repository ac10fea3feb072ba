"""One solve on a worker thread, and what can be asked of the window's solver."""

import time
from collections.abc import Callable
from concurrent.futures import wait
from dataclasses import dataclass
from queue import SimpleQueue
from threading import Event

from ...model import Layout, Project
from ...solve import Progress, Request, Solution, solve
from ..background import start_thread


@dataclass(frozen=True)
class UnlikeSolves:
    """Sent through `Document.solve_requested`: solves in a row, each unlike those before it.

    The document's own layout stays. `done` gets the layouts found, which are fewer after a stop.
    """

    count: int
    done: Callable[[list[Layout]], object]


class SolveJob:
    """The thread only fills a queue; the GUI thread empties it at its own pace."""

    def __init__(self, project: Project, request: Request) -> None:
        self.project, self.request = project, request
        self._stop = Event()
        self._stopped_at = 0.0
        self._reports: SimpleQueue[Progress] = SimpleQueue()
        self._future = start_thread(lambda: solve(project, request, self._reports.put, self._stop))

    @property
    def done(self) -> bool:
        return self._future.done()

    @property
    def stopped(self) -> bool:
        return self._stop.is_set()

    @property
    def seconds_stopping(self) -> float:
        return time.monotonic() - self._stopped_at if self.stopped else 0.0

    def ask_to_stop(self) -> None:
        if not self.stopped:
            self._stopped_at = time.monotonic()
            self._stop.set()

    def news(self) -> list[Progress]:
        return [self._reports.get() for _ in range(self._reports.qsize())]

    def solution(self) -> Solution:
        """Raises what the solver raised."""
        return self._future.result()

    def end(self, seconds: float) -> None:
        """Stop, and wait that long for the solver to end its processes."""
        self.ask_to_stop()
        wait([self._future], seconds)
