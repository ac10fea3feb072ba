"""Runs a solve: starts the processes, keeps the best plan that they find, and ends them."""

import time
from collections.abc import Callable
from dataclasses import replace
from threading import Event

from ..arrange.cache import is_warm
from ..model import Bound, Project
from ..review import problem_digest, review
from ..review.numbering import renumbered
from .notes import closing_notes, rooms_wait
from .problem.preconditions import check_solvable, settled
from .processes.crew import SLOWEST_START_SECONDS, Crew
from .processes.messages import Found, Job, Note, Phase, Proved, Role, Stacking
from .ranking import Rank, rank_of
from .request import Progress, Remedies, Request, Solution
from .searching import searches_for

GRACE_SECONDS = 1.2
"""Past the time limit, while there is no plan at all."""
LATE_SECONDS = 0.5
"""Past the time limit, for a result that is on its way."""
ROWS_ONLY = (
    "This method lays rooms in one row along each corridor, each as deep as its strip. It keeps "
    "least widths, windows, columns and the grid by leaving rooms out. The automatic method has "
    "no such limit."
)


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
        for role in _roles(project, request):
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
    if request.method != "auto" and project.is_free_form and result.unplaced:
        notes.append(ROWS_ONLY)
    if run.found or not (stop and stop.is_set()):
        notes += closing_notes(result)
    is_cold = "search" in _roles(project, request) and not is_warm(*searches_for(project, request))
    if is_cold and (review(result).status == "feasible" or project.is_free_form):
        notes.append("The search is not compiled yet. Solve again in a minute for a better plan.")
    remedies = run.remedies if result.unplaced else Remedies()
    return Solution(result, tuple(dict.fromkeys(notes)), remedies, bool(crew.failures))


def _roles(project: Project, request: Request) -> tuple[Role, ...]:
    if request.method != "auto":
        return ("paper",)
    if project.is_free_form and (request.place_the_rest or request.near):
        return ("search",)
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
        if (
            request.method == "auto"
            and project.layout.placements
            and not (request.unlike or request.near)
        ):
            layout = replace(project.layout, objective=self.objective)
            self.best = Found(layout, rank_of(project, layout, request, self.objective))
            self._own = self.best.rank
            self.bound = review(project.with_layout(layout)).lower_bound
            crew.tell("construction", self.best)
        self._announce(False)

    def is_over(self) -> bool:
        allowance = LATE_SECONDS if self.found else GRACE_SECONDS
        if self.best is None and self._first_plan_is_coming:
            # The machine is too slow for any plan in that time, so the first is waited for.
            allowance = SLOWEST_START_SECONDS
        late = time.monotonic() > self.began + self.request.seconds + allowance
        return late or not self.crew.children

    @property
    def _first_plan_is_coming(self) -> bool:
        """The whole-building ILP may find none at all, so it is waited for only until it starts."""
        if "paper" in self.crew.children:
            return self.phase == "Starting" or self.request.method != "ilp"
        return "construction" in self.crew.children

    def hear(self, role: Role, message: object) -> None:
        match message:
            case Found():
                self._consider(role, message)
            case Proved(bound) if not self.project.is_free_form:
                # A bound is proven for rows, and rooms of other shapes may do better.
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
        return renumbered(self.project.with_layout(layout))

    def _consider(self, role: Role, found: Found) -> None:
        self.found = True
        if self._own and not found.rank.clearly_beats(self._own):
            return
        if self.best is None or role == "paper" or self._is_better(found, self.best):
            self.best = found
            self.crew.tell("search" if role == "construction" else "construction", found)
            self._announce(True)

    def _is_better(self, found: Found, best: Found) -> bool:
        if found.supersedes:
            return found.rank.places_as_well_as(best.rank)
        if best.supersedes:
            return not best.rank.places_as_well_as(found.rank)
        return found.rank < best.rank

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
