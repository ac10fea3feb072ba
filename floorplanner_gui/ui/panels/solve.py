"""The solver panel: method, objective and time, how the solve went, and the remedies."""

from functools import partial

from PySide6.QtWidgets import QComboBox, QFormLayout, QProgressBar, QScrollArea, QSpinBox, QWidget

from ...review import review
from ...solve import METHODS, Method
from ...solve.notes import notes_in
from ..figures import Figure, score_text, status_figure
from ..settings import remember
from ..solving.actions import remedy_offers
from ..solving.solver import LONGEST_SECONDS, Run, Solver
from ..widgets import column, describe, plain_label, row, set_tone, text_button
from ..workspace import Workspace
from .rules import ObjectiveChoice
from .score_chart import ScoreChart

_PAPER = "It minimises proximity, starts afresh, and may shrink rooms to make them fit."
_IN_ROWS = " It lays rooms out in one row along the corridor, with no passages."
_METHODS: dict[Method, tuple[str, str]] = {
    "auto": ("Automatic", "Improves the plan that is there. Never shrinks a room unasked."),
    "ilp": ("Paper: one ILP", "One model of the whole building. It minimises proximity."),
    "assign-ilp": ("Paper: floors by ILP", f"Floors first, then each floor’s plan. {_PAPER}"),
    "assign-greedy": (
        "Paper: floors by heuristic",
        f"Floors first, then each floor’s plan. {_PAPER}",
    ),
}


class SolvePanel(QScrollArea):
    def __init__(self, workspace: Workspace, solver: Solver) -> None:
        super().__init__(widgetResizable=True)
        self._document, self._solver = workspace.document, solver
        self.method = describe(QComboBox(), "Method", "How the rooms are placed")
        self.method.addItems([_METHODS[method][0] for method in METHODS])
        self.method.setCurrentIndex(METHODS.index(solver.method))
        self.objective = ObjectiveChoice(workspace.document)
        self.seconds = describe(QSpinBox(suffix=" s"), "Time limit", "How long to search at most")
        self.seconds.setRange(1, LONGEST_SECONDS)
        self.seconds.setValue(round(solver.seconds))
        self.seed = describe(QSpinBox(), "Seed", "Another seed leads the search another way")
        self.seed.setRange(0, 999_999)
        self._about = plain_label(muted=True, wrap=True)
        self.progress = QProgressBar(textVisible=False, maximum=1000)
        self.progress.setAccessibleName("Time used")
        self.chart = ScoreChart(workspace.document, solver)
        self.status, self.notes = plain_label(wrap=True), plain_label(wrap=True)
        self.status.setProperty("heading", True)
        self.remedies = {
            action_id: text_button(
                "", "Do this, and solve again", partial(workspace.trigger, action_id)
            )
            for action_id in ("solve.shrink", "solve.add_floors")
        }
        self._lay_out()
        self.method.currentIndexChanged.connect(self._take_options)
        for box in (self.seconds, self.seed):
            box.valueChanged.connect(self._take_options)
        for signal in (
            solver.state_changed, solver.progressed,
            self._document.changed, self._document.units_changed,
        ):  # fmt: skip
            signal.connect(self._refresh)
        self._refresh()

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.setVerticalSpacing(5)
        for field in (self.method, self.objective, self.seconds, self.seed):
            form.addRow(field.accessibleName(), field)
        outcome = self.status, self.notes, row(*self.remedies.values(), None)
        page = QWidget()
        page.setLayout(
            column(form, self._about, self.chart, self.progress, *outcome, None, spacing=10)
        )
        self.setWidget(page)

    def _take_options(self) -> None:
        solver = self._solver
        solver.method = METHODS[self.method.currentIndex()]
        solver.seconds, solver.seed = self.seconds.value(), self.seed.value()
        remember("seconds", self.seconds.value())
        self._refresh()

    def _refresh(self) -> None:
        solver, run = self._solver, self._solver.run
        in_rows = solver.method != "auto" and self._document.project.is_free_form
        self._about.setText(_METHODS[solver.method][1] + (_IN_ROWS if in_rows else ""))
        for field in (self.method, self.seconds, self.seed):
            field.setEnabled(not solver.running)
        self.objective.setEnabled(solver.method == "auto" and not solver.running)
        self.progress.setVisible(solver.running)
        offers = {action_id: text for text, action_id in remedy_offers(solver.remedies)}
        for action_id, button in self.remedies.items():
            button.setText(offers.get(action_id, ""))
            button.setAccessibleName(offers.get(action_id, "Remedy"))
            button.setVisible(action_id in offers)
        if run and solver.running:
            self._show_progress(run)
        else:
            self._show_outcome(run if solver.is_current else None)

    def _show_progress(self, run: Run) -> None:
        self.progress.setValue(min(round(1000 * run.seconds / run.request.seconds), 1000))
        self.status.setText(run.progress_text)
        set_tone(self.status, "")
        phase = run.reports[-1].phase if run.reports else "starting"
        self.notes.setText(phase[:1].upper() + phase[1:])

    def _show_outcome(self, run: Run | None) -> None:
        project, units = self._document.project, self._document.units
        notes = (
            [] if run is None else notes_in(run.solution, units) if run.solution else [run.message]
        )
        text, tone = Figure()
        if project.layout.placements:
            verdict = review(project, units)
            text, tone = status_figure(verdict, units)
            if verdict.status == "feasible" and verdict.lower_bound:
                least = score_text(verdict.lower_bound, units)
                notes.append(f"No plan has a {verdict.objective} below {least}.")
        self.status.setText(text)
        set_tone(self.status, tone)
        self.notes.setText("\n\n".join(notes))
