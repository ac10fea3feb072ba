"""Gives changed rooms their way in, and asks the review whether a draft made anything worse."""

from collections.abc import Collection, Iterable
from functools import lru_cache

from ....geometry.footprints import room_walls, wide_part
from ....model import Footprint, Layout, Placement, Project, Rect, Units
from ....review import Problem, survey_of
from ....review.problems import floor_problems
from ...refusal import Refusal
from ..draft import Draft
from ..holding import Search
from ..keeping_rules import keeping_rules
from .patches import contact, touches
from .site import site_of

Trouble = set[tuple[str, int]]
"""Pairs of a kind of problem and a room."""

_OUTCOMES = {
    "overlap": "overlap another room",
    "outside": "leave the free floor",
    "door": "have no door",
    "window": "have no window",
    "small": "be too small",
    "aspect": "be past the aspect limit",
    "corner": "take only part of a corner",
    "narrow": "be too narrow",
    "large": "be larger than asked, and rooms may not grow",
    "shape": "have too ragged a shape",
    "facade": "have a wall that ends in a window or off the grid",
    "escape": "be too far from the stairs",
}


def problems_on(project: Project, floor: str) -> tuple[Problem, ...]:
    return floor_problems(project, floor, survey_of(project, floor), Units.METRIC)


def trouble_on(project: Project, floor: str) -> Trouble:
    return {(p.kind, room) for p in problems_on(project, floor) for room in p.rooms}


def judging(
    draft: Draft, since: Draft, arriving: Collection[int] = (), tolerating: Collection[str] = ()
) -> Search[Draft]:
    """The draft with its doors seen to. It is refused if a room has a problem that is new.

    Only the rooms that changed since the earlier draft are reviewed, with those that are entered
    through them. `arriving` rooms must be wholly sound, and the others may keep what they had.
    """
    changed = {room for room, now in draft.changes.items() if now and now != since.placement(room)}
    yield
    draft = keeping_rules(with_doors(draft, changed, arriving))
    for floor in sorted({p.floor for p in map(draft.placement, changed) if p}):
        concerned = _with_guests(draft, floor, changed)
        hosts = {p.via for p in concerned}
        near = {*concerned, *(p for p in draft.on(floor) if p.room in hosts)}
        part = draft.base.with_layout(Layout(tuple(sorted(near)), passages=draft.passages))
        yield from surveying(part, floor, walks=bool(part.rules.max_escape))
        problems = [p for p in problems_on(part, floor) if p.rooms and p.kind not in tolerating]
        known = trouble_on(draft.base, floor) if problems else set()
        for problem in sorted(problems, key=lambda problem: problem.rooms[0] not in arriving):
            room = problem.rooms[0]
            if room in arriving or (problem.kind, room) not in known:
                raise _refusal(part, problem, alone=[room] == list(arriving))
    return draft


def surveying(project: Project, floor: str, walks: bool = True) -> Search[None]:
    """Measure a floor in short steps. The review keeps the figures, and then finds them done."""
    for placement in project.layout.on(floor):
        if placement.annexes:
            yield
            width = project.rooms[placement.room].needs.least_width(project.rules)
            room_walls(wide_part(placement.shape, width))
    yield
    survey = survey_of(project, floor)
    yield
    if walks:
        _ = survey.walks
        yield


def refuse_lost_hosts(draft: Draft) -> None:
    """An open room may not leave a floor on which other rooms are still entered through it."""
    for room, now in draft.changes.items():
        old = draft.base.layout.by_room.get(room)
        if old and (now is None or now.floor != old.floor):
            for guest in (p for p in draft.on(old.floor) if p.via == room):
                raise Refusal(f"{draft.base.rooms[guest.room].label} would have no door")


def _refusal(project: Project, problem: Problem, alone: bool) -> Refusal:
    room, outcome = project.rooms[problem.rooms[0]], _OUTCOMES[problem.kind]
    if not alone:
        return Refusal(f"{room.label} would {outcome}")
    if problem.kind == "small":
        return Refusal(short=room.area - survey_of(project, problem.floor).net_area(room.id))
    return Refusal(
        f"no {problem.kind}" if problem.kind in ("door", "window") else f"it would {outcome}"
    )


def _with_guests(draft: Draft, floor: str, rooms: Collection[int]) -> list[Placement]:
    return [p for p in draft.on(floor) if p.room in rooms or p.via in rooms]


def with_doors(draft: Draft, rooms: Collection[int], arriving: Collection[int] = ()) -> Draft:
    """These rooms and their guests keep their way in while it serves, or else find another.

    An arriving room takes the corridor if it can, and else an open room of its group.
    """
    for floor in {p.floor for p in map(draft.placement, rooms) if p}:
        concerned = [p for p in _with_guests(draft, floor, rooms) if not p.pinned]
        # Open rooms come first, since one that is entered through another can be no host.
        for placement in sorted(concerned, key=lambda p: not draft.is_open(p.room)):
            hosts = [host.room for host in hosts_for(draft, placement.room, floor)]
            ways: list[int | None] = [None, *hosts]
            if placement.via in hosts and placement.room not in arriving:
                ways.insert(0, placement.via)
            via = next((w for w in ways if _leads_in(draft, placement, w)), placement.via)
            if via != placement.via:
                draft = draft.putting([placement._replace(via=via, door_side=None)])
    return draft


def hosts_for(draft: Draft, room: int, floor: str) -> list[Placement]:
    """The open rooms on a floor through which that room may be entered."""
    rooms = draft.base.rooms
    group = rooms[room].group
    return [
        p
        for p in draft.on(floor)
        if rooms[p.room].group == group and rooms[p.room].needs.open
        if p.via is None and p.room != room
    ]


def _leads_in(draft: Draft, placement: Placement, via: int | None) -> bool:
    least, bounds = max(draft.base.rules.min_door, 1), placement.shape.bounds
    lines: Iterable[Rect] = site_of(draft, placement.floor).corridor_walls
    if via is not None and (host := draft.placement(via)):
        lines = _walkable_walls(host.shape, least)
    own = _walkable_walls(placement.shape, least)
    return any(contact(a, b) >= least for b in lines if touches(bounds, b) for a in own)


@lru_cache(maxsize=4096)
def _walkable_walls(shape: Footprint, door: int) -> tuple[Rect, ...]:
    return tuple(wall.line for wall in room_walls(wide_part(shape, door)))
