"""The open project with its undo stack, and what all views of it share."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ..edit.rooms.refit import refit, refit_with_pins
from ..files.limits import check_limits
from ..model import InputError, Project, Units
from ..review.numbering import renumbered
from ..solve import Request
from .news import news_of, pins_question

_WITH_SOLVE = object()
"""Marks a step that takes in the plans of the solve that follows it."""
HOLD, FOLLOW = "Keep as pinned", "Follow the walls"


class Document(QObject):
    """Tools and panels call `apply`; the document announces the change; views only redraw."""

    changed = Signal()
    """`project` is another one."""
    shown_changed = Signal()
    """`shown` is another one: after every change, and for each step of a drag or a solve."""
    floor_changed = Signal()
    selection_changed = Signal()
    """The selected rooms or the highlighted group."""
    units_changed = Signal()
    told = Signal(str)
    """Something that the user should read, as plain text."""
    reveal_requested = Signal(str, object)
    """Bring a Rect on the named floor into view."""
    solve_requested = Signal(object)
    """A solve.Request. The window fills in its own time limit and seed."""

    def __init__(self, project: Project | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.project = project or Project()
        self.floor = self.project.floors[0].name
        self.selection: frozenset[int] = frozenset()
        self.highlighted_group: str | None = None
        self.units = Units.METRIC
        self.ask: Callable[[str, str, str], str | None] = lambda text, first, second: first
        """Puts a question with two answers to the user, who may also cancel. The window sets it."""
        self._preview: Project | None = None

    @property
    def shown(self) -> Project:
        """What the canvas and the live figures show: a preview if there is one."""
        return self._preview or self.project

    def reset(self, project: Project) -> None:
        """Start over with another project."""
        self.floor = project.floors[0].name
        self.selection, self.highlighted_group = frozenset(), None
        self._set(project)
        self.undo_stack.clear()
        self.floor_changed.emit()

    def apply(self, text: str, project: Project, merge: object | None = None) -> None:
        """Make one undo step, or none if nothing changed. The rooms are fitted to the change.

        Steps that follow each other with the same `merge` object become one.
        """
        if project == self.project:
            self.preview(None)
            return
        try:
            check_limits(project)
        except InputError as error:
            self.preview(None)
            self.told.emit(str(error))
            return
        before, fitted = self.project, self._fitted(project)
        if fitted is None:
            self.preview(None)
            return
        self.undo_stack.push(_Change(self, text, renumbered(fitted), merge))
        if news := news_of(before, project, self.project, self.units, problems=merge is None):
            self.told.emit(news)

    def apply_and_solve(self, text: str, project: Project, request: Request) -> None:
        """The change and the solve that it calls for are one undo step."""
        self.apply(text, project, merge=_WITH_SOLVE)
        self.solve_requested.emit(request)

    def preview(self, project: Project | None) -> None:
        """Show a project without making it the document's. None ends the preview."""
        if project is not self._preview:
            self._preview = project
            self.shown_changed.emit()

    def show_floor(self, floor: str) -> None:
        if floor != self.floor:
            self.floor = floor
            self.floor_changed.emit()

    def select(self, rooms: Iterable[int], group: str | None = None) -> None:
        chosen = frozenset(rooms), group
        if chosen != (self.selection, self.highlighted_group):
            self.selection, self.highlighted_group = chosen
            self.selection_changed.emit()

    def set_units(self, units: Units) -> None:
        if units is not self.units:
            self.units = units
            self.units_changed.emit()

    def _fitted(self, project: Project) -> Project | None:
        """A pinned room follows a moved wall only if the user says so. None if they cancel."""
        following, pinned = refit_with_pins(self.project, project)
        answer = self.ask(pins_question(project, pinned), HOLD, FOLLOW) if pinned else HOLD
        if answer is None:
            return None
        return following if answer == FOLLOW else refit(self.project, project)

    def _set(self, project: Project) -> None:
        floor, level = self.floor, self.project.floor_index.get(self.floor, 0)
        self.project, self._preview = project, None
        if floor not in project.floor_index:
            self.floor = project.floors[min(level, len(project.floors) - 1)].name
        self.selection = frozenset(room for room in self.selection if room in project.rooms)
        if self.highlighted_group not in project.group_named:
            self.highlighted_group = None
        self.changed.emit()
        self.shown_changed.emit()
        self.selection_changed.emit()
        if floor != self.floor:
            self.floor_changed.emit()


class _Change(QUndoCommand):
    def __init__(self, document: Document, text: str, after: Project, merge: object) -> None:
        super().__init__(text)
        self._document, self._before, self._after = document, document.project, after
        self._merge = merge

    def id(self) -> int:
        return -1 if self._merge is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Change) or other._merge is _WITH_SOLVE:
            return False
        if (
            self._merge is _WITH_SOLVE
            and renumbered(self._after.with_layout(other._after.layout)) == other._after
        ):
            self._merge = other._merge
        if other._merge is not self._merge:
            return False
        self._after = other._after
        self.setObsolete(self._after == self._before)
        return True

    def redo(self) -> None:
        self._document._set(self._after)

    def undo(self) -> None:
        self._document._set(self._before)
