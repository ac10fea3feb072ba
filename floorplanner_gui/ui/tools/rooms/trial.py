"""Shows what an edit would do while its shape is still being drawn or dragged."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtGui import QPainter

from ....edit.rooms.deep.judging import problems_on
from ....model import InputError, Project
from ....model.numerals import counted
from ....review import survey_of
from ....review.problems import floor_problems
from ...canvas.tool import Pointer
from ...news import named, sent_to_tray
from .callout import Callout, Note, score_notes
from .ghost import Ghost
from .wording import score_changes, sentence

if TYPE_CHECKING:
    from ...canvas import Canvas

MOST_PROBLEMS = 2


class Trial:
    """A ghost of the result, and a card with its figures, its new problems or its refusal."""

    def __init__(self, canvas: "Canvas") -> None:
        self._canvas, self._base = canvas, canvas.document.project
        self.ghost, self.callout = Ghost(canvas, self._base), Callout(canvas)
        self.result: Project | None = None
        self.refusal = ""
        self._tried: object = None
        self._notes: list[Note] = []

    def show(
        self,
        pointer: Pointer,
        floor: str,
        key: object,
        edit: Callable[[], Project],
        titles: Callable[[Project], list[str]],
    ) -> None:
        """The edit is made again only when `key` is another. `titles` describes its result."""
        if key != self._tried:
            self._tried = key
            try:
                self.result = result = edit()
            except InputError as refusal:
                self.result, self.refusal = None, str(refusal)
                self._notes = [Note(sentence(self.refusal), "problem", True)]
            else:
                self._notes = [Note(title, bold=True) for title in titles(result)]
                self._notes += self._consequences(result, floor)
            shown = self.result or self._base
            self.ghost.show_result(
                shown, shown.layout.by_room.keys() - self._base.layout.by_room.keys()
            )
        self.callout.show_at(self._canvas.mapToGlobal(pointer.position).toPoint(), self._notes)

    def apply(self, text: str) -> bool:
        """Make the result an undo step, or tell why there is none."""
        document, result = self._canvas.document, self.result
        if result is None:
            if self.refusal:
                document.told.emit(f"Cannot {text.lower()}: {self.refusal}")
            return False
        document.apply(text, result)
        if lost := self._lost(result):
            document.told.emit(sent_to_tray(result, lost))
        return True

    def close(self) -> None:
        self.callout.dismiss()

    def paint(self, painter: QPainter) -> None:
        self.ghost.paint_gaps(painter)
        self.ghost.paint_rooms(painter)

    def _lost(self, result: Project) -> list[int]:
        return [room for room in self._base.layout.by_room if room not in result.layout.by_room]

    def _consequences(self, result: Project, floor: str) -> list[Note]:
        units, notes = self._canvas.document.units, []
        if lost := self._lost(result):
            notes.append(Note(f"To the tray: {named(result, lost)}", "warning"))
        known = {(problem.kind, problem.rooms) for problem in problems_on(self._base, floor)}
        found = floor_problems(result, floor, survey_of(result, floor), units)
        new = [problem for problem in found if (problem.kind, problem.rooms) not in known]
        notes += [
            Note(p.message.replace(f" on {floor} ", " ", 1), "warning") for p in new[:MOST_PROBLEMS]
        ]
        if len(new) > MOST_PROBLEMS:
            notes.append(Note(counted(len(new) - MOST_PROBLEMS, "more problem"), "warning"))
        return [*notes, *score_notes(score_changes(self._base, result, units), units)]
