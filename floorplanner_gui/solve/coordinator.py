"""Runs a solve: starts the processes, keeps the best plan that they find, and ends them."""

import time
from collections.abc import Callable
from dataclasses import replace
from threading import Event

from ..arrange.cache import is_warm
from ..model import Bound, Project
from ..review import problem_digest, review
from .notes import closing_notes, rooms_wait
from .problem.preconditions import check_solvable, settled
from .processes.crew import Crew
from .processes.messages import Found, Job, Note, Phase, Proved, Role, Stacking
from .ranking import Rank, rank_of
from .request import Progress, Remedies, Request, Solution

GRACE_SECONDS = 1.2
"""Past the time limit, while there is no plan at all."""
LATE_SECONDS = 0.5
"""Past the time limit, for a result that is on its way."""


def solve(
    project: Project,
    request: Request,
    progress: Callable[[Progress], object] | None = None,
    stop: Event | None = None,
) -> Solution:
    """Blocks until the time is up, `stop` is set, or the plan is proven optimal."""
    began = time.monotonic()
    check_solvable(project)
    request = settled(project, request)
    with Crew() as crew:
        for role in _roles(request):
            crew.start(Job(role, project, request, began + request.seconds))
        run = _Run(project, request, crew, began, progress)
        while not run.is_over() and not (stop and stop.is_set()):
            if heard := crew.listen():
                run.hear(*heard)
    result = run.result()
    notes = [*crew.failures, *run.notes]
    if not notes and (not run.found or rooms_wait(result, request)):
        cause = "Stopped" if stop and stop.is_set() else "Time ran out"
        wanted = "every room was placed" if run.found else "a plan was found"
        notes.append(f"{cause} before {wanted}.")
    notes += closing_notes(result)
    if "search" in _roles(request) and not is_warm() and review(result).status == "feasible":
        notes.append("The search is not compiled yet. Solve again in a minute for a better plan.")
    remedies = run.remedies if result.unplaced else Remedies()
    return Solution(result, tuple(dict.fromkeys(notes)), remedies, bool(crew.failures))


def _roles(request: Request) -> tuple[Role, ...]:
    if request.method != "auto":
        return ("paper",)
    return ("construction",) if request.place_the_rest else ("construction", "search")


class _Run:
    def __init__(
        self,
        project: Project,
        request: Request,
        crew: Crew,
        began: float,
        progress: Callable[[Progress], object] | None,
    ) -> None:
        self.project, self.request, self.crew = project, request, crew
        self.began, self.progress = began, progress
        self.objective = request.objective or project.rules.objective
        self.phase, self.found, self.remedies = "Starting", False, Remedies()
        self.notes: list[str] = []
        self.best: Found | None = None
        self._own: Rank | None = None
        """Of the layout that the user had."""
        self.bound: float | None = None
        if request.method == "auto" and project.layout.placements and not request.unlike:
            layout = replace(project.layout, objective=self.objective)
            self.best = Found(layout, rank_of(project, layout, request, self.objective))
            self._own = self.best.rank
            self.bound = review(project.with_layout(layout)).lower_bound
            crew.tell("construction", self.best)
        self._announce(False)

    def is_over(self) -> bool:
        allowance = LATE_SECONDS if self.found else GRACE_SECONDS
        late = time.monotonic() > self.began + self.request.seconds + allowance
        return late or not self.crew.children

    def hear(self, role: Role, message: object) -> None:
        match message:
            case Found():
                self._consider(role, message)
            case Proved(bound):
                self.bound = max(bound, self.bound or 0.0)
                self._announce(False)
            case Phase(text):
                self.phase = text
                self._announce(False)
            case Note(text):
                self.notes.append(text)
            case Remedies():
                self.remedies = message
            case Stacking():
                self.crew.tell("search", message)
        if isinstance(message, Found | Proved) and self._is_proven():
            self.crew.end("construction")
            self.crew.tell("search", Proved(self.bound or 0.0))

    def result(self) -> Project:
        if self.best is None:
            return self.project
        layout = self.best.layout
        if self.bound is not None:
            bound = Bound(self.objective, self.bound, problem_digest(self.project))
            layout = replace(layout, bound=bound)
        return self.project.with_layout(layout)

    def _consider(self, role: Role, found: Found) -> None:
        self.found = True
        if self._own and not found.rank.clearly_beats(self._own):
            return
        if role == "paper" or self.best is None or found.rank < self.best.rank:
            self.best = found
            self.crew.tell("search" if role == "construction" else "construction", found)
            self._announce(True)

    def _is_proven(self) -> bool:
        if self.best is None or self.bound is None or self.request.unlike:
            return False
        if self.request.iterations is not None:
            return False  # Stopping early would make the plan depend on the clock.
        rank = self.best.rank
        is_whole = rank.complete and not rank.shrunk_area and self.request.shrink == 1
        return is_whole and rank.goal <= self.bound + 1e-6

    def _announce(self, new_plan: bool) -> None:
        if self.progress:
            project = self.result() if new_plan else None
            score = self.best.rank.score if self.best else None
            seconds = time.monotonic() - self.began
            self.progress(Progress(seconds, self.phase, project, score, self.bound))
