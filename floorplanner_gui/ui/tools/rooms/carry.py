"""Carrying rooms: over the plan, over a floor's thumbnail, or to the tray."""

from collections.abc import Collection
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRect, QRectF, Qt, QTimer
from PySide6.QtGui import QPainter, QPainterPath

from ....drawing.shapes import pen
from ....drawing.theme import faded
from ....edit.refusal import Forbidden
from ....edit.rooms.deep.judging import surveying
from ....edit.rooms.draft import Draft
from ....edit.rooms.holding import Aim, Search, finished, room_at
from ....edit.rooms.moving import lifted_off, pick_up
from ....model import Point
from ....model.numerals import counted
from ....review import survey_of
from ...canvas.tool import Pointer
from .callout import Callout, Note, score_notes
from .gesture import Gesture
from .ghost import Ghost, paint_room
from .lights import Lights
from .relaying import Relayer
from .slices import Chase
from .targets import Target, scroll_step, target_at
from .wording import rooms_title, rooms_word, score_changes, sentence

if TYPE_CHECKING:
    from ...canvas import Canvas

HOVER_MS = 350
"""So long on a thumbnail shows its floor."""
SCROLL_MS = 20
REST_MS, REST_PIXELS = 110, 5
"""A pointer that moves no farther in that time is at rest."""
RELAY_MS = 400
"""After so long at rest where no quick way fits, the solver is asked to make space."""


class Carry(Gesture):
    """The search for what a drop would do goes on between the frames, and never holds one up."""

    cursor = Qt.CursorShape.ClosedHandCursor

    def __init__(self, canvas: "Canvas", rooms: Collection[int], start: Pointer | None) -> None:
        """`start` is where they were seized, if on the plan. Raises a Refusal for a pinned room."""
        super().__init__(canvas)
        self._chosen, self._held = list(rooms), pick_up(self.base, rooms)
        self.document.select(rooms)  # A highlighted group would fade the others, as if closed.
        self._grip, first = (0, 0), self._held.standing.placement(self._held.rooms[0])
        self.hint = "Drop in a green frame, or on a bright room to swap. Esc cancels."
        if self.base.is_free_form:
            self.hint = "Drop anywhere: others make way. The middle of a room swaps. Esc cancels."
        if start and first and (len(self._held.rooms) == 1 or self.base.is_free_form):
            x, y = first.rect.centre
            self._grip = x - start.point[0], y - start.point[1]
        self._pointer: Pointer | None = None
        self._target, self._aim = Target(), Aim(None)
        self._notes = self._describe(self._aim)
        self.ghost, self.callout = Ghost(canvas, self.base), Callout(canvas)
        self._searching = Chase(self.callout, self._following)
        self.lights = Lights(canvas, self._held, paused=lambda: self._searching.running)
        self._relayer = Relayer.of(canvas)
        self._hover = QTimer(self.callout, singleShot=True, interval=HOVER_MS)
        self._hover.timeout.connect(self._show_hovered_floor)
        self._anchor = QPointF()
        self._passing = QTimer(self.callout, singleShot=True, interval=REST_MS)
        self._passing.timeout.connect(self._searching.again)
        self._resting = QTimer(self.callout, singleShot=True, interval=RELAY_MS)
        self._resting.timeout.connect(self._ask_solver)
        self._scroll = QTimer(self.callout, interval=SCROLL_MS)
        self._scroll.timeout.connect(self._scroll_on)

    @property
    def searching(self) -> bool:
        """Whether the ghost has yet to catch up with the pointer."""
        return self._searching.running

    def move(self, pointer: Pointer) -> None:
        self._pointer, before = pointer, self._target
        self._target = target = target_at(self.canvas, pointer.position)
        if target != before:
            self._enter(before, target)
        if (pointer.position - self._anchor).manhattanLength() > REST_PIXELS:
            self._anchor = pointer.position
            self._passing.start()
            self._resting.start()
        if target.on_canvas or target != before:
            self._searching.again()
        self.lights.follow(pointer.floor)
        if not self._scroll.isActive() and not scroll_step(self.canvas, pointer.position).isNull():
            self._scroll.start(HOVER_MS)
        self._show_notes()

    def settle(self) -> None:
        self._passing.stop()
        self._searching.settle()

    def finish(self) -> None:
        found, document, rooms = self._aim, self.document, self._held.rooms
        what = rooms_word(self._chosen if self._target.tray else rooms)
        if (spot := self._spot_to_relay()) is not None:
            reason = found.refusal.reason(document.units) if found.refusal else ""
            self._relayer.ask(self._held, *spot).drop(f"Move {what}", reason)
            return
        self._relayer.cancel()
        if found.refusal:
            document.told.emit(f"Not moved: {found.refusal.reason(document.units)}")
        if found.draft is None:
            return
        text = f"Move {what} to the tray" if self._target.tray else f"Move {what}"
        document.apply("Swap rooms" if found.swapped else text, self.ghost.project)
        if landed := found.draft.placement(rooms[0]):
            document.show_floor(landed.floor)

    def abort(self) -> None:
        self._relayer.cancel()

    def close(self) -> None:
        self._enter(self._target, Target())
        for timer in (self._scroll, self._passing, self._resting, self._searching):
            timer.stop()
        self._relayer.listener = None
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
        room, box, outline = self._held.rooms[0], self._in_hand(pointer), QPainterPath()
        outline.addRect(box)
        placement = self._held.standing.placement(room)
        area = self.base.rooms[room].area
        if placement:
            area = survey_of(self.base, placement.floor).net_area(room)
        paint_room(painter, self.canvas, self.base, outline, box, room, area)

    def _in_hand(self, pointer: Pointer) -> QRectF:
        """Where the first room hangs from the pointer, for as long as it has nowhere to land."""
        room, scale = self._held.rooms[0], 1 / self.canvas.mm_per_pixel
        placement, side = (
            self._held.standing.placement(room),
            self.base.rooms[room].area ** 0.5 * 1000,
        )
        size = (placement.rect.width, placement.rect.height) if placement else (side, side)
        box = QRectF(0, 0, size[0] * scale, size[1] * scale)
        box.moveCenter(pointer.position + QPointF(self._grip[0], -self._grip[1]) * scale)
        return box

    def _landing_on_screen(self) -> QRect | None:
        if self._pointer is None or not self._target.on_canvas:
            return None
        box = self._in_hand(self._pointer)
        if self._aim.draft:
            box = QRectF()
            for landed in filter(None, map(self._aim.draft.placement, self._held.rooms)):
                box |= self.canvas.rect_to_widget(landed.floor, landed.shape.bounds)
        return box.translated(self.canvas.mapToGlobal(QPointF())).toRect()

    def _enter(self, left: Target, entered: Target) -> None:
        self._hover.stop()
        if entered.floor:
            self._hover.start()
        for tray, over in ((left.tray, False), (entered.tray, True)):
            if tray:
                tray.invite(over)

    def _following(self) -> Search[None]:
        if self._pointer is None:
            return
        found = yield from self._aiming(self._pointer, self._target)
        if self._is_news(found):
            draft: Draft = found.draft or self._held.lifted
            project = draft.project()
            floors = {p.floor for p in (*self._held.placed, *draft.changes.values()) if p}
            for floor in floors if found.draft and self.base.is_free_form else ():
                yield from surveying(project, floor)
                _ = survey_of(project, floor).places
                yield
            self.ghost.show(project, draft.changes, self._held.rooms)
            self._aim = found
            self._notes = self._describe(found)
            self._show_notes()
            self.canvas.update()

    def _aiming(self, pointer: Pointer, target: Target) -> Search[Aim]:
        """A room that is only passed over slides aside; a swap shows when the pointer rests."""
        held, floor, point = self._held, pointer.floor, pointer.point
        if target.floor:
            return (yield from held.aiming_at_floor(target.floor))
        if not target.on_canvas:
            return Aim(lifted_off(self.base, self._chosen) if target.tray else None)
        under = room_at(held.lifted.on(floor), point)
        if under and under.room not in self._aim.swapped and self._passing.isActive():
            sliding = yield from held.aiming(floor, point, self._grip, swapping=False)
            if sliding.draft:
                return sliding
        found = yield from held.aiming(floor, point, self._grip)
        relaid = None if found.draft else self._relayer.result_at(held, floor, point)
        return Aim(relaid) if relaid else found

    def _is_news(self, found: Aim) -> bool:
        shown = self._aim
        if found.draft and shown.draft:
            return (found.draft.changes, found.swapped) != (shown.draft.changes, shown.swapped)
        return True

    def _spot_to_relay(self) -> tuple[str, Point] | None:
        """Where the pointer is, if no quick way fits there and re-laying the neighbours might."""
        pointer, refusal = self._pointer, self._aim.refusal
        if not (pointer and refusal and self._target.on_canvas and self.base.is_free_form):
            return None
        return None if isinstance(refusal, Forbidden) else (pointer.floor, pointer.point)

    def _ask_solver(self) -> None:
        if self.searching:
            self._resting.start()
        elif (spot := self._spot_to_relay()) is not None:
            self._relayer.ask(self._held, *spot).listener = self._searching.again
            self._searching.again()

    def _show_notes(self) -> None:
        if self._pointer:
            on_screen = self.canvas.mapToGlobal(self._pointer.position).toPoint()
            self.callout.show_at(on_screen, self._notes, self._landing_on_screen())

    def _describe(self, found: Aim) -> list[Note]:
        units, target = self.document.units, self._target
        rooms = self._chosen if target.tray else self._held.rooms
        title = Note(rooms_title(self.base, rooms, units), bold=True)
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
        others = found.draft.changes.keys() - {*rooms, *found.swapped}
        if others and self.base.is_free_form:
            verb = "changes" if len(others) == 1 else "change"
            notes.append(Note(f"{counted(len(others), 'other room')} {verb}", "faint_ink"))
        return [*notes, *score_notes(score_changes(self.base, self.ghost.project, units), units)]

    def _other_way(self, refused: Aim) -> list[Note]:
        pointer = self._pointer
        if (spot := self._spot_to_relay()) is not None:
            return [Note(self._relayer.outlook(self._held, *spot), "faint_ink")]
        if (
            pointer
            and self._target.on_canvas
            and not refused.swapped
            and not self.base.is_free_form
        ):
            under = room_at(self._held.lifted.on(pointer.floor), pointer.point)
            if under and finished(self._held.aiming_at_room(under)).draft:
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
