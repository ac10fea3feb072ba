"""Desks in benches that stand square to a wall, so that daylight falls on them from the side."""

from collections.abc import Iterator
from math import hypot
from typing import NamedTuple

from ...model import Rect, Wall
from .interior import Interior
from .pieces import Piece, Place, chair_at, in_front, spanning


class DeskSize(NamedTuple):
    width: int
    depth: int


class Spacing(NamedTuple):
    """All is in millimetres."""

    behind: int
    """From a desk's edge to what is behind its chair. Two benches are twice this apart."""
    off_glass: int
    aisle: int
    """Between the end of one bench and the start of the next."""


DESK, BOOTH_DESK = DeskSize(1600, 800), DeskSize(1000, 600)
SPACINGS = Spacing(1000, 500, 1200), Spacing(900, 0, 1000)
"""The tighter one is taken only if it seats more."""
LONGEST_BENCH = 3
"""Desks along one side."""
CHAIR_ROOM = 800
"""The width of the floor on which a chair is pulled out."""
SINGLE, DARK = 1700, 20_000
"""A desk without one opposite, or in a bench that does not start at glass, ranks as if it were
this many millimetres farther from the glass."""
SHIFTS, TRIED, MOST_PATTERNS = 8, 3, 4
"""How many shifts of a pattern are rated along a long wall, how many of the best patterns are
checked for their ways, and how many patterns one room may mix."""
HALL = 1000
"""A room whose bounds have this many square metres keeps to one pattern, to save time."""


def with_desks(room: Interior, count: int, size: DeskSize = DESK) -> Interior:
    """With that many more desks and chairs, or with as many as were found to fit."""
    goal, best = room.seats + count, room
    for spacing in SPACINGS:
        filled = room
        for _ in range(MOST_PATTERNS if room.bounds.area < HALL else 1):
            if (
                filled.seats >= goal
                or (more := _with_pattern(filled, goal, size, spacing)) is filled
            ):
                break
            filled = more
        if filled.seats > best.seats:
            best = filled
        if best.seats >= goal:
            break
    return best


def _with_pattern(room: Interior, goal: int, size: DeskSize, spacing: Spacing) -> Interior:
    """Adds the one pattern of benches that seats the most, and those nearest to the glass."""
    missing, best = goal - room.seats, room
    lit = [wall for wall in room.walls if _is_glazed(room, wall)]
    for walls in (lit, [wall for wall in room.walls if wall not in lit]):
        patterns = [
            _benches(room, wall, spine, size, spacing)
            for wall in walls
            for spine in _spines(room, wall, size, spacing)
        ]
        patterns.sort(key=lambda p: (-len(p[:missing]), sum(d[0] for d in p[:missing])))
        for pattern in patterns[:TRIED]:
            if room.seats + min(missing, len(pattern)) > best.seats:
                places = [_workplace(desk, spacing) for _, desk in pattern]
                best = max(best, room.with_some(places, missing), key=lambda r: r.seats)
        if best is not room and (best.seats >= goal or len(room.walls) > 4):
            # In a room with several wings, the next pattern may start at other glass.
            break
    return best


def _is_glazed(room: Interior, wall: Wall) -> bool:
    return any(g.side == wall.side and g.line.adjoins(wall.line) for g in room.shell.glass)


def _spines(room: Interior, wall: Wall, size: DeskSize, spacing: Spacing) -> list[int]:
    """Where along a wall the middle of a bench may lie. The tidiest choices come first."""
    (low, high), face = wall.line.span(1 - wall.side % 2), room.shell.wall_face
    low, high, half = low + face, high - face, size.depth + spacing.behind
    if high - low < half:
        return []
    centred = low + half + (high - low) % (2 * half) // 2
    spines = [centred] if high - low >= 2 * half else []
    spines += [low + half, high - half, low, high]
    if high - low > 4 * half or room.shell.columns:
        spines += [centred + 2 * half * k // SHIFTS for k in range(1, SHIFTS)]
    return list(dict.fromkeys(spine % (2 * half) for spine in spines))


def _benches(
    room: Interior, wall: Wall, spine: int, size: DeskSize, spacing: Spacing
) -> list[tuple[float, Piece]]:
    """The desks of a pattern that stand on clear floor, each with its rank, the best first."""
    along, period = 1 - wall.side % 2, 2 * (size.depth + spacing.behind)
    glazed, found = _is_glazed(room, wall), []
    for distance, row in _rows(room, wall, size, spacing, glazed):
        for middle in range(spine - period, room.bounds[along + 2] + size.depth, period):
            sides = (
                ((middle - size.depth, middle), along + 2),
                ((middle, middle + size.depth), along),
            )
            desks = [
                Piece("desk", rect, front)
                for span, front in sides
                if room.is_clear(rect := spanning(along, span, row))
                and room.is_clear(in_front(rect, front, spacing.behind, CHAIR_ROOM))
            ]
            if desks:
                rank = distance + SINGLE * (len(desks) == 1) + DARK * (not glazed)
                at = spanning(along, (middle, middle), row)
                found += [(rank + _exposure(room, at), desk) for desk in desks]
    return sorted(found, key=lambda ranked: ranked[0])


def _rows(
    room: Interior, wall: Wall, size: DeskSize, spacing: Spacing, glazed: bool
) -> Iterator[tuple[int, tuple[int, int]]]:
    """The distance from the wall and the span of each row of desks, going into the room."""
    across = wall.side % 2
    level = wall.line[across]
    depth = room.bounds[across + 2] - level if wall.side > 1 else level
    distance, count = max(room.shell.wall_face, spacing.off_glass * glazed), 0
    while distance + size.width <= depth:
        start = level + distance if wall.side > 1 else level - distance - size.width
        yield distance, (start, start + size.width)
        count += 1
        distance += size.width + spacing.aisle * (count % LONGEST_BENCH == 0)


def _exposure(room: Interior, spot: Rect) -> float:
    """A small addition to a rank, so that among equals the desks away from the door come first."""
    if not room.shell.entrance:
        return 0
    (x, y), (door_x, door_y) = spot.centre, room.shell.entrance.centre
    return -hypot(x - door_x, y - door_y) / 1000


def _workplace(desk: Piece, spacing: Spacing) -> Place:
    standing = in_front(desk.rect, desk.front, spacing.behind, CHAIR_ROOM)
    return Place((desk, chair_at(desk.rect, desk.front)), (standing,))
