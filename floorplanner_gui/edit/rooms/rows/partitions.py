"""Trading area: moving the wall between two rooms, or giving a room another size."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ....arrange.rows.reading import Row, Seat, rect_on, seat_on
from ....geometry import geometry_of
from ....model import Placement, Point, Project, Rect
from ...refusal import Refusal, mildest
from ..draft import Draft
from ..holding import Moved, Search, at_once, distance_to
from ..keeping_rules import keeping_rules
from .handful import flush_side
from .seating import Mover, mover_of, seat_row
from .sizes import length_limits, size_on


class RowWall(NamedTuple):
    """A wall across a row. On one of its sides there may be a gap in place of a room."""

    project: Project
    row: Row
    below: Seat | None
    above: Seat | None
    at: int

    @property
    def rect(self) -> Rect:
        return self.row.edge.stretch(self.at, self.at)

    @property
    def seats(self) -> list[Seat]:
        return [seat for seat in (self.below, self.above) if seat]

    @property
    def axis(self) -> int:
        return self.row.edge.axis

    @property
    def rooms(self) -> list[int]:
        return [seat.room for seat in self.seats]

    def moving(self, to: int, magnet: float = 0) -> Search[Moved]:
        return at_once(lambda: Moved(moved(self.project, self, to, magnet)))


def walls_on(project: Project, floor: str) -> Iterator[RowWall]:
    """The walls that can move: not those of pinned rooms, nor those at the end of a row."""
    for row in Draft.of(project).rows(floor):
        for index, seat in enumerate(row.seats):
            low, high = row.hole(index, index + 1)
            if seat.start > low:
                yield RowWall(project, row, None, seat, seat.start)
            if seat.end < high:
                yield RowWall(project, row, seat, None, seat.end)
            elif seat.end == high and index + 1 < len(row.seats):
                yield RowWall(project, row, seat, row.seats[index + 1], seat.end)


def wall_at(project: Project, floor: str, point: Point, reach: float) -> RowWall | None:
    wall = min(walls_on(project, floor), key=lambda w: distance_to(w.rect, point), default=None)
    return wall if wall and distance_to(wall.rect, point) <= reach else None


def moved(project: Project, wall: RowWall, to: int, magnet: float = 0) -> Project:
    """The wall stops where a room would lose its door, its window or its proportions.

    Within `magnet` it is drawn to where it was, and to where a room has just the area asked for.
    """
    low, high, marks = _range_of(project, wall)
    nearest = min((wall.at, *marks, low, high), key=lambda mark: abs(mark - to))
    to = min(max(nearest if abs(nearest - to) <= magnet else to, low), high)
    edge, changed = wall.row.edge, []
    for seat in wall.seats:
        span = (seat.start, to) if seat is wall.below else (to, seat.end)
        placement = seat.placement._replace(rect=rect_on(edge, *span, seat.corners))
        changed.append(placement if to == wall.at else _unshrunk(project, placement))
    return Draft.of(project).putting(changed).project()


def resize(project: Project, room: int, area: float) -> Project:
    """Give a room that area. Its neighbours slide aside."""
    return _reseat(project, room, lambda mover, *_: mover._replace(area=area))


def _reseat(project: Project, room: int, sized: Callable[[Mover, Row, Seat], Mover]) -> Project:
    draft, asked = Draft.of(project), project.rooms[room]
    placement = mover_of(draft, room).placement._replace(scale=1.0)
    refusals = []
    for row, seat in draft.seats(room):
        middle = seat.middle + flush_side(row, seat)
        try:
            mover = sized(Mover(placement, asked.area, None, middle, seat.corners, True), row, seat)
            order = [mover if each == seat else each for each in row.seats]
            seated = seat_row(project, placement.floor, row, order)
            return keeping_rules(draft.putting(seated)).project()
        except Refusal as refusal:
            refusals.append(refusal)
    raise mildest(refusals) if refusals else Refusal(f"{asked.label} stands on no edge")


def width_axis(project: Project, room: int) -> int:
    """A room's width is measured along its edge."""
    placement = project.layout.by_room[room]
    edges = geometry_of(project.plan_of(placement.floor)).cut.edges
    return next((edge.axis for edge in edges if seat_on(edge, placement)), 0)


def set_width(project: Project, room: int, width: int) -> Project:
    """Give a room that width along its edge. Its neighbours slide aside."""
    asked = project.rooms[room]

    def widened(mover: Mover, row: Row, seat: Seat) -> Mover:
        low, high = seat.placement.rect.span(row.edge.axis)
        length = seat.length + width - (high - low)
        least, most = length_limits(row.edge, seat, asked.needs, project.rules)
        if length < least:
            raise Refusal("too narrow for its corner, door, window or proportions")
        if most < length <= row.edge.length:
            raise Refusal("too wide for its proportions")
        return mover._replace(origin=(row.edge, seat._replace(end=seat.start + length)))

    return _reseat(project, room, widened)


def _range_of(project: Project, wall: RowWall) -> tuple[int, int, list[int]]:
    row, marks = wall.row, []
    first = row.seats.index(wall.seats[0])
    low, high = row.hole(first, first + len(wall.seats))
    for seat in wall.seats:
        room = project.rooms[seat.room]
        fixed, way = (seat.start, 1) if seat is wall.below else (seat.end, -1)
        limits = length_limits(row.edge, seat, room.needs, project.rules)
        ends = sorted(fixed + way * length for length in limits)
        low, high = max(low, ends[0]), min(high, ends[1])
        if size := size_on(row.edge, seat.corners, room.needs, project.rules):
            marks.append(fixed + way * size.length)
    return min(low, wall.at), max(high, wall.at), marks


def _unshrunk(project: Project, placement: Placement) -> Placement:
    """A room that a solver shrank counts as whole again once it has the area asked for."""
    whole = placement.rect.area >= project.rooms[placement.room].area
    return placement._replace(scale=1.0) if whole else placement
