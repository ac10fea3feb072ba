"""The search for rooms of any shape as a job: it keeps to the clock, and reports its plans."""

import time
from concurrent.futures import ThreadPoolExecutor

from filelock import FileLock

from ...arrange.cache import cache_folder, is_warm, mark_warm
from ...model import Project
from ..problem.smallest import smallest_project
from ..processes.link import Link
from ..processes.messages import Job, Phase, Stacking
from ..request import Request
from .dividing import THREADS
from .driver import TreeSearch
from .problem import FreeFormProblem

LEAST_ROUND_SECONDS = 0.15
TRIAL_ROUNDS = 3


def search_trees(job: Job, link: Link) -> None:
    problem = FreeFormProblem(job.project, job.request)
    if not problem.allowed.any():
        return
    if not is_warm("trees"):
        link.send(Phase("Compiling the search, once"))
        compile_trees()
    with ThreadPoolExecutor(THREADS) as pool:
        search, limit, shown = TreeSearch(problem, pool), job.request.iterations, 0
        link.send(Phase("Searching"))

        def report() -> None:
            nonlocal shown
            if search.version != shown:
                shown = search.version
                link.report(problem, search.best_layout, supersedes=problem.objective == "walk")

        while search.rounds < limit if limit is not None else not search.is_exhausted:
            deadline = job.deadline - 2 * link.report_seconds
            if search.rounds and deadline < time.monotonic() + LEAST_ROUND_SECONDS:
                break
            search.divider.hints += [m.floors for m in link.received() if isinstance(m, Stacking)][
                -1:
            ]
            for _ in search.explore(deadline):
                # What is due depends on the clock, so a limit of rounds reports only its end.
                if link.report_due and limit is None and not job.request.near:
                    report()
        report()


def all_fit(project: Project, request: Request, deadline: float) -> bool:
    """Whether a short search places every room."""
    problem = FreeFormProblem(project, request)
    if not is_warm("trees") or not problem.allowed.any(axis=1).all():
        return False
    with ThreadPoolExecutor(1) as pool:
        search = TreeSearch(problem, pool)
        while (
            not search.is_complete and search.rounds < TRIAL_ROUNDS and time.monotonic() < deadline
        ):
            list(search.explore(deadline))
    return search.is_complete and len(search.best_layout().placements) == len(project.rooms)


def compile_trees() -> None:
    """Solves a tiny project. The lock makes a second process wait and then load the result."""
    with FileLock(cache_folder() / "trees lock"), ThreadPoolExecutor(1) as pool:
        search = TreeSearch(FreeFormProblem(smallest_project(), Request()), pool)
        list(search.explore(time.monotonic()))
        mark_warm("trees")
