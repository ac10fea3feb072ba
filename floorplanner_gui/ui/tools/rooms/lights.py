"""While rooms are carried: the places that can take them light up, and the others fade."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtGui import QPainter, QTransform

from ....drawing.floor import floor_bounds
from ....drawing.shapes import pen, qrect
from ....drawing.theme import Theme, faded
from ....edit.rooms.holding import Held
from ....model import Rect
from ...canvas.pictures import Layer, Pictures
from .slices import Slices

if TYPE_CHECKING:
    from ...canvas import Canvas

SECONDS_TO_PAINT = 0.003


class Lit(NamedTuple):
    """Of one floor."""

    places: list[Rect]
    rooms: list[Rect]
    closed: list[Rect] | None = None
    """The rooms that neither stand in `places` nor can swap. None until all were tried."""


class Lights:
    """Each place is really tried, floor by floor, starting under the pointer.

    The frames of all floors in view come first, since trying the swaps takes far longer. On a
    free-form plan no room fades, since the solver may make space anywhere.
    """

    def __init__(self, canvas: "Canvas", held: Held, paused: Callable[[], bool]) -> None:
        self._canvas, self._held = canvas, held
        self.floors: dict[str, Lit] = {}
        self._view: object = None
        self._in_view: list[str] = []
        self._wanted: list[str] = []
        self._pictures, self._slices = Pictures(), Slices(canvas, paused)

    @property
    def complete(self) -> bool:
        return not self._slices.running

    def follow(self, floor: str) -> None:
        """See to the floors now in view, and to this one first."""
        canvas, level = self._canvas, self._held.project.floor_index
        if (view := (canvas.shown_floors, canvas.frame_of(canvas.shown_floors[0]))) != self._view:
            self._view, self._in_view = view, canvas.visible_floors
        missing = (name for name in self._in_view if not self._is_done(name))
        self._wanted = sorted(missing, key=lambda name: abs(level[name] - level[floor]))
        if self._wanted and self.complete:
            self._slices.start(self._try_floors())

    def switch_off(self) -> None:
        self._slices.stop()
        self._slices.deleteLater()

    def paint(self, painter: QPainter) -> None:
        canvas, theme = self._canvas, self._canvas.look.theme
        layers = (
            Layer(
                floor,
                (theme, bool(self.floors[floor].closed)),
                floor_bounds(self._held.project.plan_of(floor)),
                canvas.transform(floor),
                partial(_paint_floor, lit=self.floors[floor], theme=theme),
            )
            for floor in canvas.shown_floors
            if floor in self.floors
        )
        if not self._pictures.paint(painter, layers, SECONDS_TO_PAINT, False):
            canvas.update()

    def _is_done(self, floor: str) -> bool:
        return floor in self.floors and self.floors[floor].closed is not None

    def _try_floors(self) -> Iterator[None]:
        while waiting := [name for name in self._wanted if not self._is_done(name)]:
            floor = min(waiting, key=self.floors.__contains__)
            yield from self._try_swaps(floor) if floor in self.floors else self._try_places(floor)
            self._canvas.update()

    def _try_places(self, floor: str) -> Iterator[None]:
        places: list[Rect] = []
        for place in self._held.openings(floor):
            places += [place] if place else []
            yield
        self.floors[floor] = Lit(
            places,
            [rect for other in self._held.lifted.on(floor) for rect in other.shape.rects],
            [] if self._held.project.is_free_form else None,
        )

    def _try_swaps(self, floor: str) -> Iterator[None]:
        lit, closed = self.floors[floor], []
        for other in self._held.lifted.on(floor):
            inside = 2 * sum(map(other.rect.overlap, lit.places)) > other.rect.area
            if not (inside or (yield from self._held.aiming_at_room(other)).draft):
                closed.append(other.rect)
            yield
        self.floors[floor] = lit._replace(closed=closed)


def _paint_floor(painter: QPainter, lit: Lit, theme: Theme) -> None:
    to_pixels = painter.transform()
    places, rooms, closed = ([to_pixels.mapRect(qrect(r)) for r in rects or ()] for rects in lit)
    painter.setTransform(QTransform())
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    for box in places:
        painter.fillRect(box, faded(theme.good, 0.22))
    # Green over a group's colour would only muddy it.
    painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Clear)
    for box in rooms:
        painter.fillRect(box, theme.background)
    painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
    for box in closed:
        painter.fillRect(box, faded(theme.background, 0.72))
    for box in places:
        painter.setPen(pen(theme.good, 3 if min(box.width(), box.height()) > 18 else 1.5))
        painter.drawRect(box)
