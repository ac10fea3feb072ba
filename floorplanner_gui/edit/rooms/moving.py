"""Picks rooms up on either kind of plan, and moves them by command.

A direction is (1, 0) for east, (0, 1) for north, and so on.
"""

from collections.abc import Collection, Iterable

from ...model import Placement, Point, Project
from .deep.held import DeepHeld
from .deep.judging import with_doors
from .draft import Draft
from .holding import Held, distance_to, finished, is_beyond, refuse_if_pinned
from .rows.held import RowHeld


def pick_up(project: Project, rooms: Iterable[int]) -> Held:
    """The rooms and their companions. Raises a Refusal if one of the rooms is pinned."""
    return _held(project, with_companions(project, rooms))


def with_companions(project: Project, rooms: Iterable[int]) -> list[int]:
    """The rooms, those that must stay beside them, and those that are entered through them."""
    placed, chosen = project.layout.by_room, list(rooms)
    for room in chosen:  # The list grows as it is read, since companions have companions.
        if own := placed.get(room):
            partners = (
                pair[pair[0] == room] for pair in project.rules.side_by_side if room in pair
            )
            near = [p for p in map(placed.get, partners) if p and p.shape.adjoins(own.shape)]
            near += [p for p in project.layout.on(own.floor) if p.via == room]
            free = (p.room for p in near if p.floor == own.floor and not p.pinned)
            chosen += [other for other in dict.fromkeys(free) if other not in chosen]
    return chosen


def swap(project: Project, first: int, second: int) -> Project:
    """If one of the two is in the tray, the other goes there."""
    for own, other in ((first, second), (second, first)):
        rooms = with_companions(project, [own])
        if len(rooms) > 1 and other not in rooms and other in project.layout.by_room:
            return finished(_held(project, rooms).trading(other)).draft.project()
    return _held(project, [first]).swap(second).project()


def to_tray(project: Project, rooms: Iterable[int]) -> Project:
    return lifted_off(project, rooms).project()


def lifted_off(project: Project, rooms: Iterable[int]) -> Draft:
    """Rooms that were entered through these stay, and find another way in if there is one."""
    gone = list(rooms)
    for room in gone:
        refuse_if_pinned(project, room)
    guests = [p.room for p in project.layout.placements if p.via in gone]
    return with_doors(Draft.of(project).lifting(gone), guests)


def step(project: Project, rooms: Collection[int], direction: Point) -> Project:
    return pick_up(project, rooms).step(direction).project()


def to_floor(project: Project, rooms: Collection[int], floor: str) -> Project:
    return finished(pick_up(project, rooms).aiming_at_floor(floor)).result()


def room_towards(project: Project, room: int, direction: Point) -> Placement | None:
    """The nearest room that way, those straight ahead first."""
    start = project.layout.by_room.get(room)
    if start is None:
        return None
    across = int(direction[0] != 0)
    centre = start.rect.centre

    def remoteness(other: Placement) -> int:
        aside = max(other.rect[across] - centre[across], centre[across] - other.rect[across + 2], 0)
        return distance_to(other.rect, centre) + 3 * aside

    ahead = (p for p in project.layout.on(start.floor) if is_beyond(start.rect, p.rect, direction))
    return min(ahead, key=remoteness, default=None)


def _held(project: Project, rooms: Iterable[int]) -> Held:
    return (DeepHeld if project.is_free_form else RowHeld)(project, rooms)
