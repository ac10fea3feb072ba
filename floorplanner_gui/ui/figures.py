"""The figures that are always in view: area asked against area available, and the scores."""

from math import isfinite
from typing import NamedTuple

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from ..arrange.rows.idle import usable_areas
from ..geometry import building_of
from ..model import Project, Units
from ..model.numerals import counted
from ..review import Review, review, rule_conflicts
from .document import Document
from .widgets import Tone, describe, plain_label, row, set_tone

_PACE_MS = 50
_AT_REST_MS = 250
_MUCH_DEAD_FLOOR = 0.02
_TOOLTIPS = {
    "Area": "The area that the room list asks for, and the area that rooms can take on all floors",
    "Walk": "The mean walk from a room to the other doors of its group. Less is better",
    "Proximity": "The distances between the corners and edges of each group, added. Less is better",
    "Near": "The weighted walk between groups that should be near each other. Less is better",
    "Way out": "The longest way from a room’s farthest corner to the nearest stairs",
    "Dead floor": "The share of the free floor that is in no room, and that nobody can walk into",
    "Status": "Whether every room is placed, and whether it is proven that no plan scores less",
}


class Figure(NamedTuple):
    text: str = ""
    tone: Tone = ""


def area_figure(project: Project, units: Units) -> Figure:
    asked, available = project.asked_area, sum(usable_areas(project))
    text = f"{units.compact_area(asked)} asked of {units.compact_area(available)}"
    if asked > available + 1e-6:
        return Figure(text, "error")
    return Figure(f"{text} ({asked / available:.0%})" if asked else text)


def score_text(metres: float, units: Units) -> str:
    return units.distance(metres) if isfinite(metres) else "–"


def problem_count(project: Project, units: Units = Units.METRIC) -> int:
    """Neither unplaced rooms nor a plan that is still blank count."""
    if not any(plan.outline for plan in project.plans):
        return 0
    faults = sum(fault.blocking for fault in building_of(project).faults)
    return faults + len(rule_conflicts(project, units)) + len(review(project, units).problems)


def status_figure(verdict: Review, units: Units) -> Figure:
    if verdict.status == "partial":
        return Figure(f"{counted(len(verdict.project.unplaced), 'room')} unplaced", "warning")
    if problems := problem_count(verdict.project, units):
        return Figure(counted(problems, "problem"), "error")
    if verdict.status == "scaled":
        return Figure("Rooms shrunk", "warning")
    if verdict.status == "optimal":
        return Figure(f"Proven optimal for {verdict.objective}", "good")
    return Figure("Not proven optimal", "muted")


def figures_of(project: Project, units: Units) -> dict[str, Figure]:
    figures = {"Area": area_figure(project, units)}
    if project.layout.placements:
        verdict = review(project, units)
        scores = {"Walk": verdict.walk}
        # Proximity counts corners and edges, which mean little among open rooms and passages.
        if project.keeps_corners_whole or "proximity" in (
            verdict.objective,
            project.rules.objective,
        ):
            scores["Proximity"] = verdict.proximity
        if project.rules.max_escape:
            scores["Way out"] = verdict.escape
        if project.rules.near:
            scores["Near"] = verdict.near
        figures |= {name: Figure(f"{name} {score_text(s, units)}") for name, s in scores.items()}
        figures["Status"] = status_figure(verdict, units)
    return figures


def dead_floor_figure(project: Project, units: Units) -> Figure:
    if not project.layout.placements:
        return Figure()
    share = review(project, units).dead_floor
    return Figure(f"Dead floor {share:.1%}", "warning" if share > _MUCH_DEAD_FLOOR else "")


class FigureStrip(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.labels = {name: describe(plain_label(), name, tip) for name, tip in _TOOLTIPS.items()}
        layout = row(*self.labels.values(), spacing=18)
        layout.setContentsMargins(8, 0, 8, 0)
        self.setLayout(layout)
        # A drag shows a new project with every mouse move, more often than figures can be read.
        self._timer = QTimer(self, singleShot=True, interval=_PACE_MS)
        self._timer.timeout.connect(self._refresh)
        document.shown_changed.connect(self._refresh_soon)
        document.changed.connect(self._refresh)
        document.units_changed.connect(self._refresh)
        # Dead floor is slow to measure, so it waits until the plan has stopped changing.
        self._rest = QTimer(self, singleShot=True, interval=_AT_REST_MS)
        self._rest.timeout.connect(self._measure_dead_floor)
        document.changed.connect(self._rest.start)
        self._dead_floor = Figure()
        self._refresh()

    def _refresh_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _measure_dead_floor(self) -> None:
        self._dead_floor = dead_floor_figure(self._document.project, self._document.units)
        self._refresh()

    def _refresh(self) -> None:
        figures = figures_of(self._document.shown, self._document.units)
        if "Status" in figures:
            figures["Dead floor"] = self._dead_floor
        for name, label in self.labels.items():
            text, tone = figures.get(name, Figure())
            label.setText(text)
            label.setAccessibleName(text or name)
            label.setVisible(bool(text))
            set_tone(label, tone)
