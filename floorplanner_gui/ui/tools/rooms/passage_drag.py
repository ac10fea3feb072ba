"""Dragging a passage, or one of its ends."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ....edit.rooms.deep.passages import move_passage
from ....edit.rooms.deep.snapping import snapped_level, snapped_shift
from ....model import Passage
from ...canvas.tool import Pointer
from .drawing import magnet_for, size_text
from .gesture import Gesture
from .trial import Trial

if TYPE_CHECKING:
    from ...canvas import Canvas

END_PIXELS = 8


class PassageDrag(Gesture):
    hint = "The rooms beside the passage follow it. Alt turns snapping off; Esc cancels."
    cursor = Qt.CursorShape.ClosedHandCursor

    def __init__(self, canvas: "Canvas", start: Pointer, passage: Passage) -> None:
        super().__init__(canvas)
        self._start, self._passage, self._trial = start, passage, Trial(canvas)
        self.callout = self._trial.callout
        self._end = end_at(canvas, passage, start)

    def move(self, pointer: Pointer) -> None:
        passage, base = self._passage, self.base
        point = self.canvas.to_plan(pointer.position, passage.floor)[1]
        rect, magnet = passage.rect, magnet_for(self.canvas, pointer)
        if self._end is None:
            by = point[0] - self._start.point[0], point[1] - self._start.point[1]
            to = snapped_shift(base, passage.floor, rect, by, magnet)
        else:
            axis = self._end % 2
            wall = rect.with_span(axis, point[axis], point[axis])
            ends = rect[(self._end + 2) % 4], snapped_level(base, passage.floor, wall, axis, magnet)
            to = rect.with_span(axis, min(ends), max(ends))
        title = f"Passage, {size_text(to, self.document.units)}"
        edit = partial(move_passage, base, passage, to)
        self._trial.show(pointer, passage.floor, to, edit, lambda _: [title])

    def finish(self) -> None:
        self._trial.apply("Move passage")

    def close(self) -> None:
        self._trial.close()

    def paint(self, painter: QPainter) -> None:
        self._trial.paint(painter)


def end_at(canvas: "Canvas", passage: Passage, pointer: Pointer) -> int | None:
    """The end of a passage that the pointer is on, as an index into its rectangle."""
    rect = passage.rect
    axis = int(rect.height > rect.width)
    reach = min(END_PIXELS * canvas.mm_per_pixel, max(rect.width, rect.height) / 5)
    return next((k for k in (axis, axis + 2) if abs(rect[k] - pointer.point[axis]) <= reach), None)
