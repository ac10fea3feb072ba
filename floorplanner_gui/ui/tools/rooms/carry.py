"""Carrying rooms: over the plan, over a floor's thumbnail, or to the tray."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRect, QRectF, Qt, QTimer
from PySide6.QtGui import QPainter

from ....drawing.shapes import pen
from ....drawing.theme import faded
from ....edit.rooms.aiming import Aim, aim, aim_at_room, room_at
from ....edit.rooms.draft import Draft
from ....edit.rooms.moving import Handful
from ....edit.rooms.nudging import aim_at_floor
from ...canvas.tool import Pointer
from .callout import Callout, Note, score_notes
from .gesture import Gesture
from .ghost import Ghost, paint_room
from .lights import Lights
from .targets import Target, scroll_step, target_at
from .wording import rooms_title, rooms_word, score_changes, sentence

if TYPE_CHECKING:
    from ...canvas import Canvas

HOVER_MS = 350
"""So long on a thumbnail shows its floor."""
SCROLL_MS = 20
REST_MS, REST_PIXELS = 110, 5
"""A pointer that moves no farther in that time is at rest."""


class Carry(Gesture):
    hint = "Drop in a green frame, or on a bright room to swap. Esc cancels."
    cursor = Qt.CursorShape.ClosedHandCursor

    def __init__(self, canvas: "Canvas", rooms: Collection[int], start: Pointer | None) -> None:
        """`start` is where they were seized, if on the plan. Raises a Refusal for a pinned room."""
        super().__init__(canvas)
        self._held = Handful(self.base, rooms)
        self.document.select(rooms)  # A highlighted group would fade the others, as if closed.
        self._grip, first = (0, 0), self._held.movers[0].placement
        if start and len(rooms) == 1:
            self._grip = (
                first.rect.centre[0] - start.point[0],
                first.rect.centre[1] - start.point[1],
            )
        self._pointer: Pointer | None = None
        self._target, self._aim = Target(), Aim(None)
        self._notes = self._describe(self._aim)
        self.ghost, self.callout = Ghost(canvas, self.base), Callout(canvas)
        self.lights = Lights(canvas, self._held)
        self._hover = QTimer(self.callout, singleShot=True, interval=HOVER_MS)
        self._hover.timeout.connect(self._show_hovered_floor)
        self._anchor = QPointF()
        self._passing = QTimer(self.callout, singleShot=True, interval=REST_MS)
        self._passing.timeout.connect(self.settle)
        self._scroll = QTimer(self.callout, interval=SCROLL_MS)
        self._scroll.timeout.connect(self._scroll_on)

    def move(self, pointer: Pointer) -> None:
        self._pointer, before = pointer, self._target
        self._target = target = target_at(self.canvas, pointer.position)
        if target != before:
            self._enter(before, target)
        if target.on_canvas:
            self._take(self._aim_on_plan(pointer))
        elif target != before:
            self._take(self._aim_outside(target))
        self.lights.follow(pointer.floor)
        if not self._scroll.isActive() and not scroll_step(self.canvas, pointer.position).isNull():
            self._scroll.start(HOVER_MS)
        self._show_notes(pointer)

    def finish(self) -> None:
        found, document, rooms = self._aim, self.document, self._held.rooms
        if found.refusal:
            document.told.emit(f"Not moved: {found.refusal.reason(document.units)}")
        if found.draft is None:
            return
        what = rooms_word(rooms)
        text = f"Move {what} to the tray" if self._target.tray else f"Move {what}"
        document.apply("Swap rooms" if found.swapped else text, self.ghost.project)
        if landed := found.draft.placement(rooms[0]):
            document.show_floor(landed.floor)

    def close(self) -> None:
        self._enter(self._target, Target())
        self._scroll.stop()
        self._passing.stop()
        self.lights.switch_off()
        self.callout.dismiss()

    def paint(self, painter: QPainter) -> None:
        self.ghost.paint_gaps(painter)
        self.lights.paint(painter)
        self.ghost.paint_rooms(painter)
        pointer, problem = self._pointer, self.canvas.look.theme.problem
        if pointer is None or not self._target.on_canvas or self._aim.draft:
            return
        if self._aim.target:
            painter.setPen(pen(problem, 2))
            painter.setBrush(faded(problem, 0.12))
            painter.drawRect(self.canvas.rect_to_widget(pointer.floor, self._aim.target))
        painter.setOpacity(0.8)
        first, box = self._held.movers[0], self._in_hand(pointer)
        paint_room(painter, self.canvas, self.canvas.look, box, first.room, first.area)

    def _in_hand(self, pointer: Pointer) -> QRectF:
        """Where the first room hangs from the pointer, for as long as it has nowhere to land."""
        first, scale = self._held.movers[0], 1 / self.canvas.mm_per_pixel
        rect, side = first.placement.rect, first.area**0.5 * 1000
        box = QRectF(0, 0, (rect.width or side) * scale, (rect.height or side) * scale)
        box.moveCenter(pointer.position + QPointF(self._grip[0], -self._grip[1]) * scale)
        return box

    def _landing_on_screen(self) -> QRect | None:
        if self._pointer is None or not self._target.on_canvas:
            return None
        box = self._in_hand(self._pointer)
        if self._aim.draft:
            box = QRectF()
            for landed in filter(None, map(self._aim.draft.placement, self._held.rooms)):
                box |= self.canvas.rect_to_widget(landed.floor, landed.rect)
        return box.translated(self.canvas.mapToGlobal(QPointF())).toRect()

    def _enter(self, left: Target, entered: Target) -> None:
        self._hover.stop()
        if entered.floor:
            self._hover.start()
        for tray, over in ((left.tray, False), (entered.tray, True)):
            if tray:
                tray.invite(over)

    def _aim_on_plan(self, pointer: Pointer) -> Aim:
        """A room that is only passed over slides aside; a swap shows when the pointer rests."""
        if (pointer.position - self._anchor).manhattanLength() > REST_PIXELS:
            self._anchor = pointer.position
            self._passing.start()
        at = partial(aim, self._held, pointer.floor, pointer.point, self._grip)
        under = room_at(self._held.lifted.on(pointer.floor), pointer.point)
        passing = under and under.room not in self._aim.swapped and self._passing.isActive()
        if passing and (sliding := at(swapping=False)).draft:
            return sliding
        return at()

    def settle(self) -> None:
        self._passing.stop()
        if self._pointer and self._target.on_canvas:
            self._take(self._aim_on_plan(self._pointer))
            self._show_notes(self._pointer)
            self.canvas.update()

    def _show_notes(self, pointer: Pointer) -> None:
        on_screen = self.canvas.mapToGlobal(pointer.position).toPoint()
        self.callout.show_at(on_screen, self._notes, self._landing_on_screen())

    def _aim_outside(self, target: Target) -> Aim:
        if target.floor:
            return aim_at_floor(self._held, target.floor)
        return Aim(self._held.lifted if target.tray else None)

    def _take(self, found: Aim) -> None:
        same = found.draft and self._aim.draft and found.draft.changes == self._aim.draft.changes
        same, self._aim = same and found.swapped == self._aim.swapped, found
        if not same:
            draft: Draft = found.draft or self._held.lifted
            self.ghost.show(draft.project(), draft.changes, self._held.rooms)
            self._notes = self._describe(found)

    def _describe(self, found: Aim) -> list[Note]:
        units, target = self.document.units, self._target
        title = Note(rooms_title(self.base, self._held.rooms, units), bold=True)
        if found.refusal:
            what = "Cannot swap: " if found.swapped else ""
            what = f"{target.floor}: " if target.floor else what
            reason = Note(sentence(what + found.refusal.reason(units)), "problem", True)
            return [title, reason, *self._other_way(found)]
        if found.draft is None:
            return [title]
        if target.tray:
            return [title, Note("Leave in the tray")]
        notes = [title]
        if found.swapped:
            notes.append(Note(f"Swap with {rooms_title(self.base, found.swapped, units)}"))
        elif target.floor:
            notes.append(Note(f"Move to {target.floor}"))
        return [*notes, *score_notes(score_changes(self.base, self.ghost.project, units), units)]

    def _other_way(self, refused: Aim) -> list[Note]:
        pointer = self._pointer
        if pointer and self._target.on_canvas and not refused.swapped:
            under = room_at(self._held.lifted.on(pointer.floor), pointer.point)
            if under and aim_at_room(self._held, under).draft:
                return [Note("The middle of this room would swap", "faint_ink")]
        return []

    def _show_hovered_floor(self) -> None:
        if self._target.floor:
            self.document.show_floor(self._target.floor)
            self.lights.follow(self._target.floor)

    def _scroll_on(self) -> None:
        """After a pause at the border, so that a drag can cross it on its way to the tray."""
        pointer = self._pointer
        if pointer is None or (step := scroll_step(self.canvas, pointer.position)).isNull():
            self._scroll.stop()
            return
        self._scroll.setInterval(SCROLL_MS)
        self.canvas.pan(step)
        floor, point = self.canvas.to_plan(pointer.position)
        self.move(replace(pointer, floor=floor, point=point))
