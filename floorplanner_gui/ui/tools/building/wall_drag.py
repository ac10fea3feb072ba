"""One drag of the wall tool, from the first move until it is kept or aborted."""

from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ....edit.building.imperial_rounding import settled
from ....edit.building.picking import Pick
from ....edit.building.shapes import WALLED, Shape
from ....edit.building.snapping import Snap, Snapper
from ....edit.building.wall_drags import RecessDrag, WallDrag, drag_of
from ....edit.building.wall_preview import Preview, preview_of
from ....model import InputError, Point, Project
from ...canvas.tool import Pointer
from ..entry import Entry
from ..marks import paint_guides, paint_tag, tag_box
from .snaps import snapper_on, subject_of

if TYPE_CHECKING:
    from ...canvas import Canvas


class Dragging:
    def __init__(
        self, canvas: "Canvas", pick: Pick, selected: Sequence[Shape], start: Pointer, entry: Entry
    ) -> None:
        self._canvas, self._document, self._entry = canvas, canvas.document, entry
        self._start = self._pointer = start
        self._by: Point = (0, 0)
        self._snaps: list[Snap] = []
        self._previewed: object = None
        self.preview: Preview | None = None
        project, floor = self._document.project, start.floor
        if start.shift and pick.part == "wall" and pick.shape.takes_recess:
            grip = snapper_on(canvas, floor, start.alt).point(start.point)[0]
            self.drag: WallDrag = RecessDrag(project, floor, pick, grip)
        else:
            self.drag = drag_of(project, floor, pick, start.point, selected)
        canvas.hold_view()

    def follow(self, pointer: Pointer | None = None) -> None:
        """Without a pointer, it is the typed text that changed."""
        pointer = self._pointer = pointer or self._pointer
        drag = self.drag
        x, y = self._canvas.to_plan(pointer.position, drag.floor)[1]
        by = x - drag.grip[0], y - drag.grip[1]
        if lengths := self._entry.so_far(self._document.units):
            self._by, self._snaps = drag.exact(by, lengths), []
        else:
            self._by, self._snaps = drag.snapped(by, self._snapper(pointer.alt))
        if self._previewed != (self._by, pointer.control):
            self._previewed, self.preview = (self._by, pointer.control), None
            with suppress(InputError):
                self.preview = preview_of(drag.project, self.result(), drag.floor)
            self._document.preview(self.preview.scored if self.preview else None)

    def _snapper(self, suspended: bool) -> Snapper:
        drag, shape = self.drag, self.drag.pick.shape
        moving = drag.shapes or ([] if shape.kind in WALLED else [shape])
        is_side = shape.kind == "column" and not drag.shapes
        subject = subject_of(moving) if moving and not is_side else "wall"
        return snapper_on(self._canvas, drag.floor, suspended, without=moving, subject=subject)

    def result(self) -> Project:
        if self._entry:
            self._entry.lengths(self._document.units)
        moved = self.drag.moved(self._by, alone=self._pointer.control)
        return settled(self.drag.project, moved, self.drag.floor, self._document.units)

    def paint(self, painter: QPainter, taken: Sequence[QRectF]) -> None:
        """The tag with the distance moved keeps clear of the boxes that are `taken`."""
        theme, units, (x, y) = self._canvas.look.theme, self._document.units, self.drag.anchor
        transform, at = self._canvas.transform(self.drag.floor), (x + self._by[0], y + self._by[1])
        paint_guides(painter, transform, at, self._snaps, theme)
        moves = zip(self._by, ("←→", "↓↑"), strict=True)
        text = "  ".join(f"{way[d > 0]} {units.length(abs(d))}" for d, way in moves if d)
        if text := self._entry.shown if self._entry else text:
            spot = _free_spot(self._pointer.position, text, taken)
            paint_tag(painter, spot, text, theme, theme.ink if self._entry else theme.accent)


def _free_spot(pointer: QPointF, text: str, taken: Sequence[QRectF]) -> QPointF:
    aside = tag_box(pointer, text).width() / 2 + 14
    spots = [pointer + QPointF(x, y) for y in (42, -42, 66) for x in (aside, -aside)]
    free = (spot for spot in spots if not any(map(tag_box(spot, text).intersects, taken)))
    return next(free, spots[0])
