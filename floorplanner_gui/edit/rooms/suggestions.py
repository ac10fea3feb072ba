"""The best few moves or swaps for one room."""

from collections.abc import Generator
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...geometry import building_of
from ...geometry.polygons import Floats
from ...model import Project
from ...review import Review
from ..refusal import Refusal
from .draft import Draft
from .holding import Search, Swap
from .moving import pick_up

MOST_RECOUNTS = 60
"""For moves, and as many for swaps. The most promising come first."""
MOST_SWAPS = 40
"""On a free-form plan even a swap that fails takes long, so only so many are tried."""
MOST_FLOORS = 6
LEAST_GAIN = 1e-6


class Suggestion(NamedTuple):
    project: Project
    gain: float
    """By how much it lowers what the solver minimises. Placing a room may well raise that."""
    floor: str
    place: str
    swapped: tuple[int, ...] = ()


def best_suggestions(found: list[Suggestion | None], count: int = 4) -> list[Suggestion]:
    """No two of them lead to the same place in the same way."""
    best: dict[tuple[str, str, bool], Suggestion] = {}
    for suggestion in sorted(filter(None, found), key=lambda suggestion: -suggestion.gain):
        key = suggestion.floor, suggestion.place, not suggestion.swapped
        best.setdefault(key, suggestion)
    return list(best.values())[:count]


def suggestions(project: Project, room: int) -> Generator[Suggestion | None, None, None]:
    """Gives None for each try that came to nothing, so that a caller can pause in between."""
    try:
        held = pick_up(project, [room])
    except Refusal:
        return
    now, placed = Review(project), room in project.layout.by_room
    floors = _floors_to_try(now, room)
    moves = (_as_swap(move) for floor in floors for move in held.promising_moves(floor))
    partners = (
        (other for other in _partners(now, room, floors) if other not in held.rooms)
        if placed
        else ()
    )
    swaps = islice(map(held.trading, partners), MOST_SWAPS if project.is_free_form else None)
    for searches in (moves, swaps):
        recounts = 0
        for search in searches:
            try:
                way = yield from search
            except Refusal:
                yield None
                continue
            found = _recounted(now, room, *way)
            yield found if found.gain > LEAST_GAIN or not placed else None
            recounts += 1
            if recounts == MOST_RECOUNTS:
                break


def _as_swap(move: Search[Draft]) -> Search[Swap]:
    return Swap((yield from move), ())


def _recounted(now: Review, room: int, draft: Draft, swapped: tuple[int, ...]) -> Suggestion:
    after, objective = Review(draft.project()), now.project.rules.objective
    floor = after.project.layout.by_room[room].floor
    survey = after.surveys[after.project.floor_index[floor]]
    place = next(
        (survey.geometry.cut.places[k].name for k in survey.places[survey.row_of[room]]), ""
    )
    gain = now.goal(objective) - after.goal(objective)
    return Suggestion(after.project, gain, floor, place, swapped)


def _floors_to_try(now: Review, room: int) -> list[str]:
    """Those nearest to the rest of the room's group."""
    project = now.project
    levels = [
        project.floor_index[p.floor] for p in project.layout.placements if _mates(now, room, p.room)
    ]
    own = project.layout.by_room.get(room)
    levels = levels or [project.floor_index[own.floor] if own else 0]
    allowed = [name for name in project.floor_index if project.allows(project.rooms[room], name)]
    allowed.sort(key=lambda name: sum(abs(project.floor_index[name] - k) for k in levels))
    return allowed if own is None else allowed[:MOST_FLOORS]


def _mates(now: Review, room: int, other: int) -> bool:
    return other != room and now.project.rooms[other].group == now.project.rooms[room].group


def _partners(now: Review, room: int, floors: list[str]) -> list[int]:
    """Other rooms, by how much trading doors with each would shorten both rooms' walks."""
    project, building = now.project, building_of(now.project)
    tried = {project.floor_index[name] for name in floors}
    others = [p.room for name in floors for p in project.layout.on(name) if p.room != room]
    groups = {project.rooms[member].group for member in (room, *others)}
    levels = sorted(tried.union(*(now.groups[group].floors for group in groups)))
    ids = [member for level in levels for member in now.surveys[level].row_of]
    index = {member: k for k, member in enumerate(ids)}
    names = np.array([project.rooms[member].group for member in ids])

    def walks_from(member: int) -> Floats:
        level = project.floor_index[project.layout.by_room[member].floor]
        among, to_stairs = now.surveys[level].walks
        row = now.surveys[level].row_of[member]
        parts = [
            among[[row]]
            if other == level
            else building.across(level, to_stairs[[row]], other, now.surveys[other].walks[1])
            for other in levels
        ]
        walks: Floats = np.nan_to_num(np.hstack(parts)[0], posinf=0)
        return walks

    def change(other: int) -> float:
        longer, total = walks_from(other) - from_here, 0.0
        for member, sign in ((room, 1), (other, -1)):
            mates = names == project.rooms[member].group
            mates[[index[room], index[other]]] = False
            total += sign * float(longer[mates].mean()) if mates.any() else 0.0
        return total

    from_here = walks_from(room)
    return sorted(others, key=change)
