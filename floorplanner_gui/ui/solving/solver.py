"""Solving in the window.

Each better plan goes into the document as part of one undo step. So what the user edits, saves or
keeps by Stop is always the plan on the screen, and an edit simply ends the solve.
"""

import time
from dataclasses import dataclass, field, replace

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication

from ...model import InputError, Layout, Objective, Project
from ...review import problem_digest
from ...solve import Method, Progress, Remedies, Request, Solution
from ..document import Document
from ..settings import recall
from .job import SolveJob, UnlikeSolves

POLL_MS = 100
LONGEST_SECONDS = 86_400
STOP_SECONDS = 3.0
"""A solver that takes longer to stop has hung."""
OVERTIME_SECONDS = 10.0
"""Past its time limit by so much, a solver is told to stop."""
HUNG = "The solver stopped answering. The best plan until then is kept."


@dataclass
class Run:
    """What is known of the current or the last solve."""

    request: Request
    objective: Objective
    started: float = field(default_factory=time.monotonic)
    reports: list[Progress] = field(default_factory=list)
    """Without their projects."""
    placed: int = 0
    """How many rooms the best plan so far has."""
    seconds: float = 0.0
    title: str = "Solving"
    solution: Solution | None = None
    message: str = ""
    """Why there is no solution."""
    failed: bool = False
    """The solver died or hung."""
    ended_with: Project | None = None

    @property
    def progress_text(self) -> str:
        return f"{self.title}, {self.seconds:.0f} of {self.request.seconds:g} s"

    def note(self, report: Progress) -> None:
        """Plans with fewer rooms lose their scores, which would look better than they are."""
        if report.project and (placed := len(report.project.layout.placements)) != self.placed:
            self.placed = placed
            self.reports = [replace(earlier, score=None) for earlier in self.reports]
        self.reports.append(replace(report, project=None))


class Solver(QObject):
    state_changed = Signal()
    """A solve began or ended."""
    progressed = Signal()
    first_plan_shown = Signal()
    """A building that had no room placed has its first plan."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.method: Method = "auto"
        self.seconds: float = min(
            max(recall("seconds", round(Request.seconds)), 1), LONGEST_SECONDS
        )
        self.seed = Request.seed
        self.run: Run | None = None
        self._job: SolveJob | None = None
        self._abandoned: list[SolveJob] = []
        self._series: UnlikeSolves | None = None
        self._found: list[Layout] = []
        self._layout = document.project.layout
        """The document's, unless the user has changed it."""
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._poll)
        document.changed.connect(self._check_edit)
        document.solve_requested.connect(self._serve)

    @property
    def running(self) -> bool:
        return self._job is not None

    @property
    def is_current(self) -> bool:
        """Whether the document is as the last solve left it."""
        return self.run is not None and self.run.ended_with is self._document.project

    @property
    def remedies(self) -> Remedies:
        solution = self.run.solution if self.run and self.is_current else None
        return solution.remedies if solution else Remedies()

    def solve(self) -> None:
        self._serve(Request(self.method))

    def stop(self) -> None:
        if self._job:
            self._job.ask_to_stop()

    def forget(self) -> None:
        """Another project is about to be shown."""
        self.run = None
        self._abandon()

    def shut_down(self) -> None:
        self.forget()
        for job in self._abandoned:
            job.end(STOP_SECONDS)

    def _serve(self, wanted: Request | UnlikeSolves) -> None:
        self._abandon()
        if isinstance(wanted, UnlikeSolves):
            self._series, self._found = wanted, []
            self._start_unlike(wanted)
        else:
            self._start(wanted, "Solving")

    def _start_unlike(self, series: UnlikeSolves) -> None:
        project = self._document.project
        known = (project.layout, *(a.layout for a in project.alternatives), *self._found)
        request = Request(unlike=tuple(layout for layout in known if layout.placements))
        self._start(request, f"Alternative {len(self._found) + 1} of {series.count}")

    def _start(self, request: Request, title: str) -> None:
        project = self._document.project
        request = replace(request, seconds=self.seconds, seed=self.seed + len(request.unlike))
        chosen = request.objective or project.rules.objective
        self.run = Run(request, chosen if request.method == "auto" else "proximity", title=title)
        self._layout = project.layout
        self._job = SolveJob(project, request)
        self._timer.start()
        self.state_changed.emit()

    def _poll(self) -> None:
        job, run = self._job, self.run
        # The plan must not change under a pointer that is dragging something.
        if job is None or run is None or QApplication.mouseButtons() != Qt.MouseButton.NoButton:
            return
        done, news = job.done, job.news()
        run.seconds = time.monotonic() - run.started
        for report in news:
            run.note(report)
        if plans := [report.project for report in news if report.project]:
            self._show(job, plans[-1].layout)
        self.progressed.emit()
        if done or job.seconds_stopping > STOP_SECONDS:
            self._finish(job, run)
        elif run.seconds > run.request.seconds + OVERTIME_SECONDS:
            job.ask_to_stop()

    def _show(self, job: SolveJob, layout: Layout) -> None:
        project = self._document.project.with_layout(layout)
        if self._series:
            self._document.preview(project)
        elif layout != self._layout:
            was_empty, self._layout = not self._layout.placements, layout
            self._document.apply("Solve", project, merge=job)
            if was_empty and layout.placements:
                self.first_plan_shown.emit()

    def _finish(self, job: SolveJob, run: Run) -> None:
        series = self._series
        try:
            if job.done:
                run.solution = job.solution()
                run.failed = run.solution.failed
                self._show(job, run.solution.project.layout)
            else:
                run.message, run.failed = HUNG, True
        except InputError as error:
            run.message = str(error)
        finally:
            run.ended_with = self._document.project
            self._abandon()
        if series:
            self._go_on(series, run.solution, job.stopped)
        elif not job.project.layout.placements:
            self._leave_empty_floor()

    def _leave_empty_floor(self) -> None:
        """A first plan that left the shown floor empty would look like no plan."""
        project = self._document.project
        used = [floor.name for floor in project.floors if project.layout.on(floor.name)]
        if used and self._document.floor not in used:
            self._document.show_floor(used[0])

    def _go_on(self, series: UnlikeSolves, solution: Solution | None, stopped: bool) -> None:
        if solution and solution.project.layout.placements:
            self._found.append(solution.project.layout)
            if len(self._found) < series.count and not stopped and not solution.failed:
                self._series = series
                self._start_unlike(series)
                return
        if self._found:
            series.done(self._found)

    def _check_edit(self) -> None:
        job, project = self._job, self._document.project
        if job is None or self.run is None:
            return
        if project.layout != self._layout or not _same_problem(job.project, project):
            self.run.message = "Solving stopped, because the project was changed."
            self._abandon()
            self._document.told.emit(self.run.message)

    def _abandon(self) -> None:
        """Take nothing more from the job."""
        if self._job and not self._job.done:
            self._job.ask_to_stop()
            self._abandoned = [job for job in (*self._abandoned, self._job) if not job.done]
        if self._series:
            self._document.preview(None)
        self._job = self._series = None
        self._timer.stop()
        self.state_changed.emit()


def _same_problem(before: Project, after: Project) -> bool:
    """New names of rooms and new colours leave a solve running."""
    return (
        before.floors == after.floors
        and before.rules == after.rules
        and problem_digest(before) == problem_digest(after)
    )
