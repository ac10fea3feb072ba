"""The search process: it keeps to the clock, and exchanges plans with the coordinator."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from threading import Timer

from filelock import FileLock

from ...arrange.cache import cache_folder, is_warm, mark_warm
from ..problem.formulation import Problem
from ..problem.seating import seating_of
from ..problem.smallest import smallest_project
from ..processes.link import Link
from ..processes.messages import Found, Job, Phase, Proved, Stacking
from ..ranking import Rank
from ..request import Request
from .driver import Search

THREADS = 2
POLISH_SHARE, MOST_POLISH_SECONDS = 0.05, 2.0
POLISH_ROUNDS = 30


def search_rows(job: Job, link: Link) -> Rank | None:
    """Gives the rank of its best plan."""
    problem = Problem(job.project, job.request)
    if not problem.allowed.any():
        return None
    if not is_warm("rows"):
        link.send(Phase("Compiling the search, once"))
        compile_rows()
    with ThreadPoolExecutor(THREADS) as pool:
        session = _Session(problem, link, pool, job.deadline)
        session.run()
    return session.reported


class _Session:
    def __init__(
        self, problem: Problem, link: Link, pool: ThreadPoolExecutor, deadline: float
    ) -> None:
        self.problem, self.link, self.deadline = problem, link, deadline
        self.search = Search(problem, pool)
        self.reported: Rank | None = None
        self.is_proven = False
        self._shown = self.search.best

    def run(self) -> None:
        search, request = self.search, self.problem.request
        self.link.send(Phase("Searching"))
        polishing = min(POLISH_SHARE * request.seconds, MOST_POLISH_SECONDS) * search.polishes
        while self._goes_on() and self._round(search.explore, self.deadline - polishing):
            if request.iterations is None:
                self._hear()
        if search.polishes:
            self.link.send(Phase("Shortening the walks"))
            self._report()
            for _ in range(POLISH_ROUNDS if request.iterations is None else 1):
                if not self._round(search.polish, self.deadline):
                    break
        self._report()

    def _goes_on(self) -> bool:
        limit = self.problem.request.iterations
        if limit is not None:
            return self.search.rounds < limit
        return not (self.is_proven or self.search.is_exhausted)

    def _round(self, steps: Callable[[], Iterator[None]], deadline: float) -> bool:
        """False if the time is up."""
        seconds = deadline - self.link.report_seconds - time.monotonic()
        if seconds <= 0:
            return False
        halt = self.search.tactics.halt
        halt[0] = False
        timer = Timer(min(seconds, 1e6), halt.fill, [True])
        timer.start()
        for _ in steps():
            # With a round limit, only the last plan is reported: what is due depends on the clock.
            if self.link.report_due and self.problem.request.iterations is None:
                self._report()
        timer.cancel()
        return not halt[0]

    def _hear(self) -> None:
        found = None
        for message in self.link.received():
            match message:
                case Found():
                    found = message
                case Stacking(floors):
                    self.search.hints.append(floors)
                case Proved():
                    self.is_proven = True
        if found and not self.problem.request.unlike:
            self._report()
            if self.reported is None or found.rank < self.reported:
                self.search.adopt(seating_of(self.problem, found.layout))

    def _report(self) -> None:
        if self.search.best is not self._shown or self.reported is None:
            self._shown = self.search.best
            self.reported = self.link.report(self.problem, self.search.best_layout, self.reported)


def compile_rows() -> None:
    """Solves a tiny project. The lock makes a second process wait and then load the result."""
    with FileLock(cache_folder() / "rows lock"), ThreadPoolExecutor(1) as pool:
        search = Search(Problem(smallest_project(), Request(objective="proximity")), pool)
        for steps in (search.explore, search.polish):
            list(steps())
        mark_warm("rows")
