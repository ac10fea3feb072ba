"""Which rooms of a revised list are rooms that the project already has."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

from ...model import Project, Room
from ...model.numerals import plain

SAME_AREA = 0.0005
"""In square metres: what is lost when square feet are written with two decimals."""


def match_rooms(project: Project, listed: Sequence[Room]) -> dict[int, Room]:
    """By the id in the list: the project's room. Of alike rooms, placed ones are kept first."""
    placed = project.layout.by_room
    left = sorted(
        project.rooms.values(), key=lambda r: -1 - placed[r.id].pinned if r.id in placed else 0
    )
    before, now = {key_of(r.group) for r in left}, {key_of(r.group) for r in listed}

    def group(room: Room) -> str:
        """Groups that went and groups that came may be the same, renamed."""
        name = key_of(room.group)
        return name if name in before and name in now else ""

    def full(room: Room) -> tuple[Hashable, ...]:
        return room.group, room.name, room.needs.daylight, room.floors, room.number

    keys: list[tuple[Callable[[Room], Hashable], bool]] = [
        (lambda room: room.number and (key_of(room.group), room.number), True),
        (lambda room: room.number and (key_of(room.name), room.number), True),
        (full, True),
        (lambda room: (key_of(room.group), key_of(room.name)), True),
        (lambda room: (group(room), key_of(room.name)), True),
        (lambda room: group(room), True),
        (lambda room: room.number and (group(room), room.number), False),
    ]
    found: dict[int, Room] = {}
    for key, same_area in keys:
        waiting: defaultdict[Hashable, list[Room]] = defaultdict(list)
        for room in reversed(left):
            waiting[key(room), _bucket(room) if same_area else 0].append(room)
        for room in listed:
            if room.id not in found and (name := key(room)):
                for bucket in (_bucket(room) + step for step in (0, -1, 1)) if same_area else [0]:
                    old = waiting.get((name, bucket))
                    if old and (not same_area or abs(old[-1].area - room.area) <= SAME_AREA):
                        found[room.id] = old.pop()
                        break
        taken = {room.id for room in found.values()}
        left = [room for room in left if room.id not in taken]
    return found


def key_of(name: str) -> str:
    """The same for "Finance", "finance " and "FINANCE."."""
    return plain(name).casefold().removesuffix(".")


def _bucket(room: Room) -> int:
    return round(room.area / SAME_AREA)
