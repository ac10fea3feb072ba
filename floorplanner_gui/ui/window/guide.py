"""The strip above the canvas: the next step, or how the solve is going and how it ended."""

from collections.abc import Mapping

from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QFrame, QPushButton

from ...model import Units
from ...review.shortage import missing_area
from ...solve.notes import notes_in
from ..solving.actions import remedy_offers
from ..solving.solver import Run, Solver
from ..widgets import ElidedLabel, describe, row, set_tone, text_button
from ..workspace import Workspace
from .next_step import Step, left_out_text, next_step

_MOST_OFFERS = 3
_MOST_KEPT_FOR_TEXT = 400


class Guide(QFrame):
    """Its height never changes, so that the plan does not move under the pointer."""

    def __init__(
        self, workspace: Workspace, solver: Solver, actions: Mapping[str, QAction]
    ) -> None:
        super().__init__()
        self._workspace, self._solver, self._actions = workspace, solver, actions
        self.step = Step("")
        self.setObjectName("guide")
        self.label = ElidedLabel(lines=2)
        self.buttons = [self._button(index) for index in range(_MOST_OFFERS)]
        layout = row(self.label, *self.buttons)
        layout.setStretch(0, 1)
        layout.setContentsMargins(14, 0, 8, 0)
        self.setLayout(layout)
        self.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 10)
        document = workspace.document
        for signal in (document.changed, document.floor_changed, document.units_changed):
            signal.connect(self._refresh)
        solver.state_changed.connect(self._refresh)
        solver.progressed.connect(self._refresh)
        self._refresh()

    def _button(self, index: int) -> QPushButton:
        return text_button("", "", lambda: self._workspace.trigger(self.step.offers[index][1]))

    def _refresh(self) -> None:
        document = self._workspace.document
        step = self._solving_step() or next_step(document.project, document.floor, document.units)
        self.step = step
        self.label.setText(step.text)
        set_tone(self.label, step.tone)
        for button, (label, action_id) in zip(self.buttons, step.offers, strict=False):
            describe(button, label, "").setText(label)
            button.setToolTip(self._actions[action_id].toolTip())
        self._fit_buttons()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_buttons()

    def _fit_buttons(self) -> None:
        """In a narrow window the later offers give way to the text. The menus have them all."""
        wanted = 0.6 * self.fontMetrics().horizontalAdvance(self.step.text)
        spare = self.width() - min(wanted, _MOST_KEPT_FOR_TEXT) - 30
        for index, button in enumerate(self.buttons):
            spare -= button.sizeHint().width() + 6
            button.setVisible(index < len(self.step.offers) and (index == 0 or spare >= 0))

    def _solving_step(self) -> Step | None:
        run = self._solver.run
        if run and self._solver.running:
            if not self._workspace.document.shown.layout.placements:
                return Step(f"{run.progress_text}. Looking for a first plan.")
            return Step(f"{run.progress_text}. The best plan so far is shown; Stop keeps it.")
        units = self._workspace.document.units
        return _outcome(run, units) if run and self._solver.is_current else None


def _outcome(run: Run, units: Units) -> Step | None:
    """None if the solve left nothing to explain."""
    again = (("Solve again", "solve.run"),)
    if run.solution is None:
        return Step(run.message, again if run.failed else (), "error") if run.message else None
    project, notes = run.ended_with or run.solution.project, notes_in(run.solution, units)
    details = ("Details", "solve.options")
    if run.failed:
        text = "The solver failed. The best plan until then is kept."
        return Step(text, (*again, details), "error")
    if project.unplaced and project.layout.placements:
        offers = remedy_offers(run.solution.remedies)
        if project.is_free_form and not missing_area(project):
            # The building is large enough, so more time is the cheapest remedy.
            offers = (*again, *offers)
        offers = (*offers[: _MOST_OFFERS - 1], details)
        return Step(left_out_text(project, units), offers, "warning")
    if notes and (project.unplaced or any(p.scale < 1 for p in project.layout.placements)):
        return Step(notes[0], (*remedy_offers(run.solution.remedies), details), "warning")
    return None
