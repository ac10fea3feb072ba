"""Finds which rooms and groups of a revised list the project already has."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import product
from typing import TypeVar

from ...model import Group, Project, Room
from ...model.numerals import folded, plain

SAME_AREA = 0.0005
"""In square metres: what is lost when square feet are written with two decimals."""
_LEAST_REPEATED, _REPEATED_SHARE = 4, 2 / 3
"""A few rows that repeat the project's are more likely a copy that is meant to be added."""
_MOST_PAIRS = 2_500
"""Names are compared letter by letter only where there are no more pairs of them than this."""

_Key = TypeVar("_Key", bound=Hashable)
_Pairs = Iterable[tuple[Room, Room]]
"""A room of the project, and the room of the list that it is."""


def is_revision(project: Project, groups: Sequence[Group]) -> bool:
    """Whether a list names so many of the project's rooms again that it must be a new edition."""
    known = {(key_of(room.group), key_of(room.name)) for room in project.rooms.values()}
    listed = {(key_of(group.name), key_of(line.name)) for group in groups for line in group.lines}
    return len(known & listed) >= max(_LEAST_REPEATED, _REPEATED_SHARE * len(known))


def match_groups(project: Project, listed: Sequence[Room]) -> dict[str, str]:
    """The project's group for each group of the list that it has, by the name in the list.

    A group that went and one that came are the same, renamed, if they have mostly the same rooms.
    """
    members = _by(listed, lambda room: room.group)
    found = {name: name for name in members if name in project.group_named}
    spare = {key_of(group.name): group.name for group in project.groups if group.name not in found}
    for name in members:
        if name not in found and key_of(name) in spare:
            found[name] = spare.pop(key_of(name))
    new = [name for name in members if name not in found]
    if len(new) * len(spare) > _MOST_PAIRS:
        return found
    before = {name: _traits(project.group_named[name].rooms()) for name in spare.values()}
    after = {name: _traits(members[name]) for name in new}
    likeness = {
        (name, old): 2
        * (after[name] & before[old]).total()
        / (after[name].total() + before[old].total())
        + 0.3 * _are_alike(name, old)
        for name, old in product(after, before)
    }
    for (name, old), share in sorted(likeness.items(), key=lambda item: -item[1]):
        if share > 0.5 and name not in found and before.pop(old, None) is not None:
            found[name] = old
    return found


def match_rooms(project: Project, listed: Sequence[Room]) -> dict[int, Room]:
    """The project's room for each listed room that it has, by the id in the list.

    Rooms are paired in rounds, from the surest sign to the weakest, and each round sees only the
    rooms that are left. Of alike rooms the pinned ones are kept first, and the unplaced ones last.
    """
    groups = match_groups(project, listed)
    new = [room._replace(group=groups.get(room.group, room.group)) for room in listed]
    automatic = set(project.auto_numbered)
    old = sorted(project.rooms.values(), key=_attachment(project), reverse=True)
    in_both = set(groups.values())
    homes = [_by(rooms, lambda room: key_of(room.name)) for rooms in (old, new)]
    spread = {n for home in homes for n, rooms in home.items() if len({r.group for r in rooms}) > 1}

    def name(room: Room) -> str:
        return key_of(room.name)

    def typed(room: Room) -> str:
        """An automatic number follows the plan, so it says nothing about which room it is."""
        return "" if room.id in automatic and project.rooms[room.id] is room else room.number

    rounds: list[tuple[Callable[[Room], Hashable], Callable[[list[Room], list[Room]], _Pairs]]] = [
        (lambda r: (r.group, r.name, r.needs, r.floors, r.people, r.number), _unchanged),
        (lambda r: typed(r) and (r.group, name(r), r.number), _any_size),
        (lambda r: (r.group, r.name, r.needs.daylight, r.floors), _unchanged),
        (lambda r: (r.group, name(r)), _unchanged),
        (lambda r: typed(r) and (name(r), r.number), _any_size),
        (lambda r: (r.group, name(r)), _any_size),
        (lambda r: typed(r) and (r.group, r.number), _any_size),
        # The room went to another group, or the list has no groups.
        (lambda r: name(r) not in spread and name(r), _any_size),
        (lambda r: r.group not in in_both and (name(r),), _unchanged),
        # The room was renamed.
        (lambda r: (r.group,), _alike_in_name),
        (lambda r: (r.group,), _unchanged),
    ]
    found: dict[int, Room] = {}
    for key, pair in rounds:
        waiting = _by(old, key)
        for value, arrivals in _by(new, key).items():
            if value and value in waiting:
                found.update((now.id, was) for was, now in pair(waiting[value], arrivals))
        taken = {room.id for room in found.values()}
        old = [room for room in old if room.id not in taken]
        new = [room for room in new if room.id not in found]
    return found


def key_of(name: str) -> str:
    """The same for "Finance", "finance " and "FINANCE."."""
    return plain(name).casefold().removesuffix(".")


def _attachment(project: Project) -> Callable[[Room], tuple[bool, ...]]:
    """A sort key that is the higher, the more of the planner's work would go with the room."""
    placed = project.layout.by_room
    ruled = {room for pair in project.rules.side_by_side for room in pair}
    return lambda room: (
        room.id in placed and placed[room.id].pinned,
        room.id in ruled,
        room.id in placed,
        bool(room.floors),
    )


def _unchanged(old: list[Room], new: list[Room]) -> Iterator[tuple[Room, Room]]:
    """Pairs the rooms that have the same area."""
    waiting = _by(reversed(old), lambda room: round(room.area / SAME_AREA))
    for room in new:
        for step in (0, -1, 1):
            rooms = waiting.get(round(room.area / SAME_AREA) + step)
            if rooms and abs(rooms[-1].area - room.area) <= SAME_AREA:
                yield rooms.pop(), room
                break


def _any_size(old: list[Room], new: list[Room]) -> _Pairs:
    """Pairs small with small and large with large, and leaves out the least alike in area."""
    count = min(len(old), len(new))

    def nearest(rooms: list[Room], others: list[Room]) -> list[Room]:
        sizes = {room.area for room in others[:50]}
        rooms = sorted(rooms, key=lambda room: min(abs(room.area - size) for size in sizes))
        return sorted(rooms[:count], key=lambda room: room.area)

    return zip(nearest(old, new), nearest(new, old), strict=True)


def _alike_in_name(old: list[Room], new: list[Room]) -> Iterator[tuple[Room, Room]]:
    """Pairs "Meeting" with "Meeting room", unless either is also like a third name."""
    before, after = (_by(rooms, lambda room: room.name) for rooms in (old, new))
    if len(before) * len(after) > _MOST_PAIRS:
        return
    alike = [pair for pair in product(before, after) if _are_alike(*pair)]
    was_in, now_in = Counter(was for was, _ in alike), Counter(now for _, now in alike)
    for was, now in alike:
        if was_in[was] == now_in[now] == 1:
            yield from _any_size(before[was], after[now])


def _are_alike(first: str, second: str) -> bool:
    """Whether one name is the other with more words, or with a slip of the pen mended."""
    first, second = folded(first), folded(second)
    shorter, longer = sorted((set(first.split()), set(second.split())), key=len)
    if shorter and shorter <= longer:
        return True
    # "Lab 1" and "Lab 2" differ in one letter too, and are two rooms.
    is_slip = all(len(word) > 3 and word.isalpha() for word in shorter ^ longer)
    return bool(shorter) and is_slip and SequenceMatcher(None, first, second).ratio() >= 0.85


def _traits(rooms: list[Room]) -> Counter[tuple[str, float | None]]:
    """Each room counts once for its name, and once more for its name with its area."""
    return Counter((key_of(r.name), area) for r in rooms for area in (None, round(r.area, 2)))


def _by(rooms: Iterable[Room], key: Callable[[Room], _Key]) -> dict[_Key, list[Room]]:
    found = defaultdict(list)
    for room in rooms:
        found[key(room)].append(room)
    return found
