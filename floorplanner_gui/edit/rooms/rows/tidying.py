"""Closing the gaps between rooms. Pinned rooms stay, and so do the corners that rooms hold."""

from collections.abc import Callable, Collection

from ....arrange.rows.laying import walls_between
from ....arrange.rows.lengths import UM_PER_MM
from ....arrange.rows.reading import Row, Seat, rect_on
from ....model import MM2_PER_M2, Placement, Project
from ..draft import Draft
from .sizes import length_limits, size_on

USABLE_AREA = 6.0
"""In square metres. A smaller rest makes no spare room."""

Method = Callable[[Project, Row, float], list[Placement]]


def tidy_rows(
    method: Method, draft: Draft, floor: str, growth: float, rooms: Collection[int] | None
) -> Draft:
    """`method` is `share` or `gather`. With `rooms`, only their edges are meant."""
    edges = draft.geometry(floor).cut.edges
    if rooms is not None:
        edges = tuple({r.edge: 0 for r in draft.rows(floor) for s in r.seats if s.room in rooms})
    for edge in edges:
        # The rows are read again each time, since a room that is just a corner grows into one.
        for row in draft.rows(floor):
            if row.edge == edge and row.seats and row.spare > 0:
                draft = draft.putting(method(draft.base, row, growth))
    return draft


def share(project: Project, row: Row, growth: float) -> list[Placement]:
    """Rooms that are too small are served first. Then each grows in proportion to its length.

    None passes the aspect limit, or `growth` times the area that it asks for.
    """
    lengths = _made_whole(project, row)
    longest = [
        max(length, _longest(project, row, seat, growth))
        for length, seat in zip(lengths, row.seats, strict=True)
    ]
    spare, weight = row.high - row.low - sum(lengths), sum(lengths)
    # Those that reach their limit first go first, and leave the more for the others.
    for k in sorted(range(len(lengths)), key=lambda k: longest[k] / max(lengths[k], 1)):
        own = lengths[k]
        more = min(longest[k] - own, spare * own // weight if weight else 0)
        lengths[k], spare, weight = own + more, spare - more, weight - own
    return _packed(project, row, lengths)


def gather(project: Project, row: Row, growth: float) -> list[Placement]:
    """The gaps become one. If that is too small for a room, and rooms may grow, they share it."""
    rules = project.rules
    wide = row.spare >= max(rules.min_door, rules.min_window)
    slender = rules.max_aspect and row.spare * rules.max_aspect < row.edge.depth
    usable = row.area_of(row.spare) >= USABLE_AREA and wide and not slender
    if rules.grow_rooms and not usable and not (row.is_free(0) or row.is_free(1)):
        return share(project, row, growth)
    return _packed(project, row, [seat.length for seat in row.seats])


def _longest(project: Project, row: Row, seat: Seat, growth: float) -> int:
    needs = project.rooms[seat.room].needs
    more = growth * needs.area - seat.placement.rect.area
    in_proportion = length_limits(row.edge, seat, needs, project.rules)[1]
    return min(in_proportion, seat.length + int(more * MM2_PER_M2 / row.edge.depth))


def _made_whole(project: Project, row: Row) -> list[int]:
    """The rooms' lengths, with as much of what each lacks as the row can spare."""
    lengths, spare = [], row.spare
    for seat in row.seats:
        room = project.rooms[seat.room]
        asked = room.needs.scaled(seat.placement.scale)
        size = size_on(row.edge, seat.corners, asked, project.rules)
        more = min(spare, max(0, size.length - seat.length)) if size else 0
        lengths.append(seat.length + more)
        spare -= more
    return lengths


def _packed(project: Project, row: Row, lengths: list[int]) -> list[Placement]:
    exact = [length * UM_PER_MM for length in lengths]

    def starts(gap_at: int) -> list[int]:
        return [start for start, _ in walls_between(row.low, row.high, exact, gap_at)]

    def cost(gap_at: int) -> tuple[int, int]:
        moved = sum(abs(a - seat.start) for a, seat in zip(starts(gap_at), row.seats, strict=True))
        return _harm_of_gap(project, row, gap_at), moved

    first, last = int(row.seats[0].corners[0]), len(lengths) - row.seats[-1].corners[1]
    best = starts(min(range(first, last + 1), key=cost))
    return [
        seat.placement._replace(rect=rect_on(row.edge, start, start + length, seat.corners))
        for seat, start, length in zip(row.seats, best, lengths, strict=True)
    ]


def _harm_of_gap(project: Project, row: Row, index: int) -> int:
    """Best beside an empty corner; bad within a group; worst between rooms that must adjoin."""
    if index in (0, len(row.seats)):
        return -row.is_free(int(index > 0))
    a, b = row.seats[index - 1].room, row.seats[index].room
    if {(a, b), (b, a)} & set(project.rules.side_by_side):
        return 2
    return int(project.rooms[a].group == project.rooms[b].group)
