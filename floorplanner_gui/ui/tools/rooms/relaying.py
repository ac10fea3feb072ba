"""The slower way to drop rooms: the solver re-lays their new neighbourhood in the background."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QApplication

from ....drawing.shapes import pen
from ....edit.rooms.deep.neighbourhood import Neighbourhood
from ....edit.rooms.draft import Draft
from ....edit.rooms.holding import Held
from ....model import InputError, Point
from ...news import named
from ...solving.job import SolveJob
from ...solving.solver import STOP_SECONDS
from .ghost import outline_in

if TYPE_CHECKING:
    from ...canvas import Canvas

POLL_MS = 50


class Relayer(QObject):
    """Runs one such solve at a time. It outlives the drag, if the rooms are dropped before it ends.

    Its plan is used only if it is sound, and only while the project is the one that it was for.
    """

    def __init__(self, canvas: "Canvas") -> None:
        super().__init__(canvas)
        self._canvas, self._document = canvas, canvas.document
        self.listener: Callable[[], object] | None = None
        """It is called when the solver has ended."""
        self._around: Neighbourhood | None = None
        self._job: SolveJob | None = None
        self._ending: list[SolveJob] = []
        self._result: Draft | None = None
        self._dropped: tuple[str, str] | None = None
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._document.changed.connect(self._give_way)
        canvas.add_overlay(self._paint)
        if application := QApplication.instance():
            application.aboutToQuit.connect(self._shut_down)

    @classmethod
    def of(cls, canvas: "Canvas") -> "Relayer":
        return canvas.findChild(cls) or cls(canvas)

    @property
    def running(self) -> bool:
        return self._job is not None

    def ask(self, held: Held, floor: str, point: Point) -> "Relayer":
        """Start to look for a way to put the rooms there, unless that was asked already."""
        if not self._is_for(held, floor, point):
            self.cancel()
            self._around = Neighbourhood(held, floor, point)
            self._start(self._around)
        return self

    def result_at(self, held: Held, floor: str, point: Point) -> Draft | None:
        return self._result if self._is_for(held, floor, point) else None

    def outlook(self, held: Held, floor: str, point: Point) -> str:
        if not self._is_for(held, floor, point):
            return "Rest or drop here to re-lay the rooms around"
        return "Re-laying the rooms around…" if self.running else "Re-laying found no way in time"

    def drop(self, text: str, reason: str) -> None:
        """Make the result an undo step of that name. Without one, the user is told the reason."""
        self._dropped = text, reason
        if self.running:
            self._document.told.emit("Re-laying the rooms around it to make space. Esc cancels.")
        else:
            self._land()

    def cancel(self) -> None:
        if self._job:
            self._job.ask_to_stop()
            self._ending = [job for job in (*self._ending, self._job) if not job.done]
        self._around = self._job = self._result = self._dropped = None
        self._timer.stop()
        self._canvas.update()

    def _give_way(self) -> None:
        """An edit ends the search. Whoever has dropped the rooms already expects them to land."""
        dropped = self._dropped
        self.cancel()
        if dropped:
            self._document.told.emit("The drop was given up, because the project was changed.")

    def _is_for(self, held: Held, floor: str, point: Point) -> bool:
        return self._around is not None and self._around.serves(held, floor, point)

    def _start(self, around: Neighbourhood) -> None:
        self._job = SolveJob(*around.task())
        self._timer.start()
        self._canvas.update()

    def _poll(self) -> None:
        job, around = self._job, self._around
        if job is None or around is None or not job.done:
            return
        # The plan must not change under a pointer that has begun another gesture.
        if self._dropped and QApplication.mouseButtons() != Qt.MouseButton.NoButton:
            return
        self._job = None
        self._timer.stop()
        try:
            self._result = around.accepted(job.solution().project)
        except InputError:
            self._result = None
        if self._result is None and around.widen():
            self._start(around)
        elif self._dropped:
            self._land()
        elif self.listener:
            self.listener()
        self._canvas.update()

    def _land(self) -> None:
        result, around, dropped, document = (
            self._result,
            self._around,
            self._dropped,
            self._document,
        )
        self.cancel()
        if around is None or dropped is None:
            return
        if result is None:
            document.told.emit(f"Not moved: {dropped[1]}. Re-laying found no way in time.")
            return
        document.apply(dropped[0], result.project())
        if others := sorted(result.changes.keys() - set(around.held.rooms)):
            document.told.emit(f"{named(document.project, others)} made way.")

    def _paint(self, painter: QPainter) -> None:
        """The rooms that the solver may move have a dashed outline while it works."""
        canvas, around = self._canvas, self._around
        if around and self.running:
            for placement in filter(None, map(around.held.standing.placement, around.rooms)):
                if placement.floor in canvas.shown_floors:
                    outline = outline_in(canvas, placement.floor, placement.shape)
                    painter.strokePath(outline, pen(canvas.look.theme.accent, 2, dashed=True))

    def _shut_down(self) -> None:
        self.cancel()
        for job in self._ending:
            job.end(STOP_SECONDS)
