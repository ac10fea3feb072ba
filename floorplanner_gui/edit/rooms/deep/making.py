"""Drawing a room, and splitting and joining rooms. The room list changes with the plan."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from math import floor as rounded_down
from typing import NamedTuple

from ....geometry.footprints import room_walls
from ....model import Footprint, Placement, Point, Project, Rect
from ....review import survey_of
from ...programme.room_list import add_line, change_room, line_of, remove_rooms
from ...refusal import Refusal
from ..draft import Draft
from ..holding import distance_to, refuse_if_pinned
from .judging import with_doors
from .patches import area_of, less, overlaps, shape_from, with_shape
from .site import site_of
from .trading import covering, reshaped, without_vacant

NARROWEST = 600
"""In millimetres. Anything narrower is a slip of the mouse, and no room."""
NEW_GROUP = "Rooms"


class Made(NamedTuple):
    project: Project
    room: int


def make_way(draft: Draft, floor: str, rects: Sequence[Rect]) -> Draft:
    """The rooms there give that floor up. A closed one that loses most of it goes to the tray.

    Unlike a drop, this is what the user drew, so it may leave a neighbour with a problem.
    """
    for placement in covering(draft, floor, rects):
        refuse_if_pinned(draft.base, placement.room)
        left = less(placement.shape.parts, rects)
        smaller = reshaped(draft, placement, left) if left else None
        least = 0 if draft.is_open(placement.room) else placement.shape.area / 2
        if smaller and smaller.shape.area >= least and _is_wide(smaller.rect):
            draft = draft.putting([smaller])
        else:
            draft = draft.lifting([placement.room])
    return without_vacant(draft, floor, rects)


def draw_room(project: Project, floor: str, rect: Rect, room: int | None = None) -> Made:
    """The rectangle, as far as it is free floor, becomes that room from the tray, or a new one.

    A new room asks for what it has: its area, and daylight if it has a window. It joins the group
    of the open room that it was drawn in, or else of the nearest room.
    """
    draft = Draft.of(project)
    free = less([rect], site_of(draft, floor).solid) if rect.area else []
    inside = rect.common(site_of(draft, floor).bounds)
    free = [part for whole in free if inside and (part := whole.common(inside)) and part.area]
    if not free or not _is_wide((shape := shape_from(tuple(free), NARROWEST)).rect):
        raise Refusal("there is too little free floor in that rectangle")
    is_new = room is None
    if room is None:
        room = project.next_room_id
        project = add_line(project, _group_at(draft, floor, shape), shape.area)
    elif not project.allows(project.rooms[room], floor):
        raise Refusal(f"{project.rooms[room].label} is limited to other floors")
    draft = make_way(Draft.of(project).lifting([room]), floor, shape.rects)
    draft = draft.putting([with_shape(Placement(room, floor, rect), shape)])
    project = with_doors(draft, list(draft.changes), [room]).project()
    if is_new:
        project = _asking_what_it_has(project, room, shape.area, daylight=True)
    return Made(project, room)


def wall_through(placement: Placement, point: Point) -> tuple[int, Rect]:
    """A wall across the room that stands on its nearest wall, and the axis that it lies across."""
    nearest = min(room_walls(placement.shape), key=lambda wall: distance_to(wall.line, point))
    axis = 1 - nearest.side % 2
    return axis, placement.shape.bounds.with_span(axis, point[axis], point[axis])


def split_room(project: Project, room: int, axis: int, level: int) -> Made:
    """A new wall across `axis` makes two rooms, which share the area asked for.

    The larger part stays the room that it was. The other is a new room of the same kind.
    """
    refuse_if_pinned(project, room)
    placement, asked = project.layout.by_room[room], project.rooms[room]
    bounds, parts = placement.shape.bounds, placement.shape.parts
    low, high = bounds.span(axis)
    sides = [less(parts, [bounds.with_span(axis, *span)]) for span in ((level, high), (low, level))]
    if not low < level < high or not all(sides):
        raise Refusal("the wall misses the room")
    smaller = shape_from(tuple(min(sides, key=area_of)), NARROWEST)
    larger = shape_from(tuple(less(parts, smaller.rects)), NARROWEST)
    if not (_is_wide(smaller.rect) and _is_wide(larger.rect)):
        raise Refusal("one part would be too narrow for a room")
    group, index = line_of(project, room)
    line, new = project.group_named[group].lines[index], project.next_room_id
    kind = {**asked.needs._asdict(), "name": line.name, "floors": line.floors}
    draft = Draft.of(add_line(project, group, **kind))
    halves = [
        with_shape(placement, larger),
        Placement(new, placement.floor, *smaller[:1], annexes=smaller.annexes, via=placement.via),
    ]
    project = with_doors(draft.putting(halves), [room, new]).project()
    share = asked.area * smaller.area / placement.shape.area
    project = _asking_what_it_has(project, new, share, asked.needs.daylight)
    rest, given = (
        asked.area - project.rooms[new].area,
        survey_of(project, placement.floor).net_area(room),
    )
    if rest <= 0:
        raise Refusal("the room asks for too little area to share")
    # A new partition may leave the larger part a little less than the rest of what was asked.
    if rest > given:
        return Made(_asking_what_it_has(project, room, rest, False), new)
    project = change_room(project, room, area=round(rest, 6))
    return Made(project, new)


def join_rooms(project: Project, rooms: Collection[int]) -> Made:
    """The largest of the rooms takes the floor, the area and the rules of the others, which go."""
    placed = [p for p in map(project.layout.by_room.get, sorted(rooms)) if p]
    if len(placed) < max(2, len(rooms)) or len({p.floor for p in placed}) > 1:
        raise Refusal("select two or more rooms on one floor")
    for room in rooms:
        refuse_if_pinned(project, room)
    kept = max(placed, key=lambda p: (project.rooms[p.room].needs.open, p.shape.area))
    draft, parts = Draft.of(project), [part for p in placed for part in p.shape.parts]
    if any(overlaps(a, b) for k, a in enumerate(parts) for b in parts[:k]):
        raise Refusal("the rooms overlap")
    whole = reshaped(draft, kept, parts)
    if whole.shape.area < area_of(parts) - 1e-6:
        raise Refusal("the rooms share no wall")
    gone, asked = set(rooms) - {kept.room}, [project.rooms[room] for room in rooms]
    guests = [
        p._replace(via=kept.room)
        for p in draft.on(kept.floor)
        if p.via in gone and p.room not in rooms
    ]
    draft = draft.lifting(gone).putting(
        [whole._replace(via=None if kept.via in gone else kept.via), *guests]
    )
    project = with_doors(draft, [kept.room]).project()
    pairs = (
        (kept.room if a in gone else a, kept.room if b in gone else b)
        for a, b in project.rules.side_by_side
    )
    beside = tuple({frozenset(pair): pair for pair in pairs if pair[0] != pair[1]}.values())
    project = remove_rooms(
        replace(project, rules=replace(project.rules, side_by_side=beside)), gone
    )
    limits = [room.floors for room in asked if room.floors]
    floors = tuple(name for name in project.floor_index if all(name in limit for limit in limits))
    people = [room.people for room in asked if room.people is not None]
    changed = change_room(
        project,
        kept.room,
        area=round(sum(room.area for room in asked), 6),
        daylight=any(room.needs.daylight for room in asked),
        floors=(floors or project.rooms[kept.room].floors) if limits else (),
        people=sum(people) if people else None,
    )
    return Made(changed, kept.room)


def _asking_what_it_has(project: Project, room: int, most: float, daylight: bool) -> Project:
    """The room asks for its net area to a tenth, if that is less than `most`.

    With `daylight`, it also asks for a window just if it has one.
    """
    survey = survey_of(project, project.layout.by_room[room].floor)
    area = max(0.1, rounded_down(min(most, survey.net_area(room)) * 10 + 1e-6) / 10)
    project = change_room(project, room, area=area)
    if daylight:
        lit = survey.window_lengths[survey.row_of[room]] >= max(project.rules.min_window, 1)
        return change_room(project, room, daylight=bool(lit))
    return project


def _group_at(draft: Draft, floor: str, shape: Footprint) -> str:
    project = draft.base

    def closeness(placement: Placement) -> tuple[float, int]:
        away = min(distance_to(rect, shape.rect.centre) for rect in placement.shape.rects)
        return placement.shape.overlap(shape), -away

    if nearest := max(draft.on(floor), key=closeness, default=None):
        return project.rooms[nearest.room].group
    return project.groups[0].name if project.groups else NEW_GROUP


def _is_wide(rect: Rect) -> bool:
    return min(rect.width, rect.height) >= NARROWEST
