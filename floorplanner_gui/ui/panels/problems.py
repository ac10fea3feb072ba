"""All that is wrong with the project. A click shows the place."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ...geometry import building_of
from ...geometry.faults import at
from ...geometry.polygons import bounds_of, parts_of
from ...model import MM2_PER_M2, Project, Rect, Units
from ...model.numerals import counted
from ...review import review, rule_conflicts
from ...review.advice import cramped_rooms
from ...review.naming import some_rooms
from ...review.unplaced import cause_sentence, left_out, not_placed
from ..theme import ALARM, icon
from ..widgets import LivePanel, column, describe, plain_label, set_tone
from ..workspace import Workspace

MOST_SHOWN = 300
LEAST_DEAD_AREA = 0.25
"""A pocket of fewer square metres is left out of the list, though the share counts it."""


class Entry(NamedTuple):
    text: str
    serious: bool = True
    rooms: tuple[int, ...] = ()
    floor: str | None = None
    where: Rect | None = None
    panel: str | None = None
    """The one in which it can be mended, if it has no place on the plan."""
    times: int = 1


def entries(project: Project, floor: str, units: Units) -> list[Entry]:
    """List what is serious first. A fault of a shared plan is shown on `floor` if possible."""
    found = [
        *_faults(project, floor),
        *_conflicts(project, units),
        *_room_problems(project, units),
        *_unplaced(project, units),
        *_cramped(project, units),
        *_dead_floor(project, units),
    ]
    return sorted(found, key=lambda entry: not entry.serious)


def _faults(project: Project, preferred: str) -> Iterator[Entry]:
    for fault in building_of(project).faults:
        floors = [floor.name for floor in project.floors if floor.plan == fault.plan]
        floor = preferred if preferred in floors else floors[0]
        yield Entry(fault.message, fault.blocking, floor=floor, where=fault.where)


def _conflicts(project: Project, units: Units) -> Iterator[Entry]:
    return (Entry(text, panel="rules") for text in rule_conflicts(project, units))


def _room_problems(project: Project, units: Units) -> Iterator[Entry]:
    """Rooms that are alike and break a rule in the same way share a line."""
    alike = defaultdict(list)
    for problem in review(project, units).problems:
        alike[problem.message, problem.floor].append(problem.rooms)
    for (message, floor), cases in alike.items():
        rooms = tuple(chain.from_iterable(cases))
        placed = (project.layout.by_room[room] for room in rooms)
        rects = [p.shape.bounds for p in placed if p.floor == floor]
        # A passage's problem has no rooms, and names the passage by its middle.
        rects = rects or [r for r in project.layout.passages_on(floor) if at(r.centre) in message]
        where = Rect.around(tuple(c for rect in rects for c in rect.ring)) if rects else None
        text = f"{message} ({len(cases)} times)" if len(cases) > 1 else message
        yield Entry(text, True, rooms, floor, where, times=len(cases))


def _unplaced(project: Project, units: Units) -> Iterator[Entry]:
    for rooms, reason in left_out(project, units):
        text = f"{not_placed(rooms, units)} {cause_sentence(reason)}"
        yield Entry(text, False, tuple(room.id for room in rooms))


def _cramped(project: Project, units: Units) -> Iterator[Entry]:
    if rooms := cramped_rooms(project):
        text = (
            f"Too narrow or too long to use: {some_rooms(rooms, units)}. "
            "“Use sound rules” in the Rules panel keeps such rooms out."
        )
        yield Entry(text, False, tuple(room.id for room in rooms))


def _dead_floor(project: Project, units: Units) -> Iterator[Entry]:
    """One line for each floor, which leads to its largest pocket."""
    for floor, survey in zip(project.floor_index, review(project, units).surveys, strict=True):
        pockets = parts_of(survey.dead) if survey.placements else []
        if pockets := [part for part in pockets if part.area >= LEAST_DEAD_AREA * MM2_PER_M2]:
            area = units.area(sum(part.area for part in pockets) / MM2_PER_M2)
            text = f"Dead floor on {floor}: {area} in {counted(len(pockets), 'pocket')}"
            largest = bounds_of(max(pockets, key=lambda part: part.area))
            yield Entry(f"{text} that nobody can walk into", False, (), floor, largest)


class ProblemsPanel(LivePanel):
    def __init__(self, workspace: Workspace) -> None:
        document = workspace.document
        super().__init__(document, document.changed, document.units_changed)
        self._workspace = workspace
        self._entries: list[Entry] = []
        self.summary = plain_label(wrap=True)
        self.list = describe(QListWidget(), "Problems", "Click a problem to see where it is")
        self.list.setWordWrap(True)
        self.list.setSpacing(3)
        self.list.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemSelectionChanged.connect(self._show_place)
        self.list.itemClicked.connect(self._go_there)
        self.list.itemActivated.connect(self._go_there)
        self.setLayout(column(self.summary, self.list))

    def refresh(self) -> None:
        document = self.document
        found = entries(document.project, document.floor, document.units)
        serious = sum(entry.times for entry in found if entry.serious)
        more = f" The first {MOST_SHOWN} are listed." if len(found) > MOST_SHOWN else ""
        waiting = len(document.project.unplaced)
        clear = "No problems. Every room is placed."
        if waiting:
            clear = f"No rule is broken. The tray holds {counted(waiting, 'room')}."
        self.summary.setText(f"{counted(serious, 'problem')}.{more}" if serious else clear)
        set_tone(self.summary, "error" if serious else "warning" if waiting else "good")
        if found[:MOST_SHOWN] == self._entries:
            return
        self._entries = []
        self.list.clear()
        self._entries = found[:MOST_SHOWN]
        grave = icon("alert-circle", ALARM)
        mild = icon("information-outline")
        for entry in self._entries:
            self.list.addItem(QListWidgetItem(grave if entry.serious else mild, entry.text))

    def _chosen(self) -> Entry | None:
        row = self.list.currentRow()
        return (
            self._entries[row] if self.list.selectedItems() and row < len(self._entries) else None
        )

    def _show_place(self) -> None:
        if entry := self._chosen():
            self.document.select(entry.rooms)
            if entry.floor:
                self.document.reveal_requested.emit(entry.floor, entry.where)

    def _go_there(self) -> None:
        self._show_place()
        if (entry := self._chosen()) and entry.panel:
            self._workspace.show_panel(entry.panel)
