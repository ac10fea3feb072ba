"""Small plans to edit, and plans filled or shaken by hand edits alone."""

from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import islice

from floorplanner_gui.edit.refusal import Refusal
from floorplanner_gui.edit.rooms import doors, moving, partitions, tidy
from floorplanner_gui.edit.rooms.deep import making, passages
from floorplanner_gui.edit.rooms.deep.snapping import snapped_shift
from floorplanner_gui.edit.rooms.moving import pick_up, swap, to_tray
from floorplanner_gui.edit.rooms.pins import rooms_of_group, set_pinned
from floorplanner_gui.edit.rooms.refit import refit
from floorplanner_gui.edit.rooms.rows.aiming import spots_on
from floorplanner_gui.edit.rooms.rows.handful import Handful
from floorplanner_gui.model import (
    SOUND_RULES,
    Block,
    Floor,
    Grid,
    Group,
    Layout,
    Passage,
    Placement,
    Plan,
    Project,
    Rect,
    RoomLine,
    Rules,
)
from tests.support.furnished import building

DIRECTIONS = EAST, NORTH, WEST, SOUTH = (1, 0), (0, 1), (-1, 0), (0, -1)


def metres(*values):
    return Rect(*(round(value * 1000) for value in values))


BAR = Plan(
    "Bar",
    metres(0, 0, 22, 11).ring,
    corridors=(metres(0, 4, 22, 6).ring,),
    stairs=(Block("A", metres(20, 0, 22, 4)),),
    blocked=(Block("Shaft", metres(20, 6, 22, 11)),),
)
"""A south edge 4 m deep and a north edge 5 m deep, each from x = 0 to 20 m."""
RING = Plan(
    "Ring",
    metres(0, 0, 24, 20).ring,
    corridors=(metres(4, 4, 20, 16).ring,),
    stairs=(Block("A", metres(6, 6, 18, 14)),),
)
"""Four edges 4 m deep, and four corners of 16 m²."""


def office(plan=BAR, **rules):
    """Rooms 1 to 3 of Sales stand on the lower floor's south edge, 4 and 5 of Legal on the north.

    They have 12, 16, 20, 20 and 40 m². Room 6 of Legal, 20 m², is in the tray.
    """
    groups = (
        Group("Sales", (RoomLine(12, (1,)), RoomLine(16, (2,)), RoomLine(20, (3,)))),
        Group("Legal", (RoomLine(20, (4, 6)), RoomLine(40, (5,)))),
    )
    rects = [(0, 0, 3, 4), (3, 0, 7, 4), (7, 0, 12, 4), (0, 6, 4, 11), (4, 6, 12, 11)]
    placed = [Placement(k, "Lower", metres(*rect)) for k, rect in enumerate(rects, 1)]
    floors = (Floor("Lower", plan.name), Floor("Upper", plan.name))
    layout = Layout(tuple(placed) if plan is BAR else ())
    return Project("Office", (plan,), floors, groups, Rules(**rules), layout)


def rect_of(project, room):
    return project.layout.by_room[room].rect


def drop(project, rooms, x, y, floor="Lower"):
    """At a point in metres. Raises the refusal, if there is one."""
    return pick_up(project, rooms).aim(floor, (round(x * 1000), round(y * 1000))).result()


def filled(project):
    """Each room goes to the first place that takes it."""
    floors = list(project.floor_index)
    for room in project.unplaced:
        held = Handful(project, [room.id])
        for spot in (spot for floor in floors for _, spot in spots_on(held, floor)):
            with suppress(Refusal):
                project = held.put(spot._replace(at=spot.edge.span[1], offset=-1e9)).project()
                break
    return project


@cache
def filled_example(name):
    return filled(building(name))


def random_edit(project, random, resizing=True, pinning=True):
    """One gesture, or the same project if that was refused."""
    rooms, floor = list(project.rooms), random.choice(project.floors).name
    room, direction = random.choice(rooms), random.choice(DIRECTIONS)
    some = random.sample(rooms, random.choice([1, 1, 1, 2, 4]))
    bounds = Rect.around(project.plan_of(floor).outline)
    point = [random.randint(*bounds.span(axis)) / 1000 for axis in (0, 1)]

    def drag_wall():
        walls = list(islice(partitions.partitions_on(project, floor), 30))
        if not walls:
            return project
        wall = random.choice(walls)
        return partitions.move_partition(wall, wall.at + random.randint(-3000, 3000), 100)

    edits = [
        *[lambda: drop(project, some, *point, floor)] * 4,
        lambda: drop(project, rooms_of_group(project, project.rooms[room].group), *point, floor),
        lambda: swap(project, *random.sample(rooms, 2)),
        lambda: moving.step(project, some, direction),
        lambda: moving.to_floor(project, some, floor),
        lambda: to_tray(project, [room]),
        *[lambda: set_pinned(project, some, random.random() < 0.15)] * pinning,
        lambda: partitions.resize(project, room),
        lambda: tidy.tidy(project, tidy.gather, [floor]),
    ]
    if resizing:
        edits += [
            drag_wall,
            lambda: partitions.stretch(project, room, direction, random.random() < 0.5),
            lambda: partitions.resize(project, room, random.uniform(2, 40)),
            lambda: tidy.tidy(project, tidy.share, [floor]),
        ]
    try:
        return random.choice(edits)()
    except Refusal:
        return project


def with_wall_moved(project, level, by):
    """The first plan's walls at that y move, with the stairs and blocked areas against them."""

    def ring(corners):
        return tuple((x, y + by * (y == level)) for x, y in corners)

    def blocks(some):
        return tuple(replace(block, rect=Rect.around(ring(block.rect.ring))) for block in some)

    plan = project.plans[0]
    rings = {"outline": ring(plan.outline), "corridors": tuple(map(ring, plan.corridors))}
    return project.with_plan(
        replace(plan, stairs=blocks(plan.stairs), blocked=blocks(plan.blocked), **rings)
    )


def wall_moved(project, level, by):
    return refit(project, with_wall_moved(project, level, by))


DEEP = Plan(
    "Deep",
    metres(0, 0, 30, 14).ring,
    corridors=(metres(0, 0, 30, 2).ring,),
    stairs=(Block("A", metres(27, 2, 30, 14)),),
    grid=Grid(1500, (0, 500)),
    columns=(metres(8.8, 7.8, 9.2, 8.2),),
)
"""A corridor along the south wall, and 12 m of floor behind it, from x = 0 to 27 m."""


def deep_office():
    """The lower floor has two groups, and is unused east of x = 21 m. The upper one is empty.

    Sales has the open room 1, with the offices 2, 3 and 4 behind it on the north facade, and the
    store 5 on the corridor. Legal has 6 and 7 east of a passage. Its room 8 is in the tray.
    """
    groups = (
        Group("Sales", (
            RoomLine(100, (1,), "Open plan", open=True), RoomLine(12, (2, 3), "Office"),
            RoomLine(18, (4,), "Director"), RoomLine(8, (5,), "Store", daylight=False),
        )),
        Group("Legal", (
            RoomLine(24, (6,), "Archive", daylight=False), RoomLine(24, (7,), "Counsel"),
            RoomLine(9, (8,), "Copier", daylight=False),
        )),
    )  # fmt: skip
    annexes = metres(3, 2, 15, 5), metres(10.5, 9.5, 15, 14)
    placed = (
        Placement(1, "Lower", metres(0, 5, 15, 9.5), annexes=annexes),
        Placement(2, "Lower", metres(0, 9.5, 3, 14), via=1),
        Placement(3, "Lower", metres(3, 9.5, 6, 14), via=1),
        Placement(4, "Lower", metres(6, 9.5, 10.5, 14), via=1),
        Placement(5, "Lower", metres(0, 2, 3, 5)),
        Placement(6, "Lower", metres(16.5, 2, 21, 8)),
        Placement(7, "Lower", metres(16.5, 8, 21, 14)),
    )
    layout = Layout(placed, passages=(Passage("Lower", metres(15, 2, 16.5, 14)),))
    floors = (Floor("Lower", "Deep"), Floor("Upper", "Deep"))
    return Project("Deep office", (DEEP,), floors, groups, SOUND_RULES, layout)


def changed_rooms(before, after):
    was, now = before.layout.by_room, after.layout.by_room
    return {room for room in was.keys() | now.keys() if was.get(room) != now.get(room)}


def random_redrawing(project, random):
    """One of the gestures that only a free-form plan has. Raises its refusal."""
    placement = random.choice(project.layout.placements or [None])
    if placement is None:
        return project
    room, floor, (x, y) = placement.room, placement.floor, placement.rect.centre
    corner = x + random.randint(-6000, 6000), y + random.randint(-6000, 6000)
    beside = [p.room for p in project.layout.on(floor) if p.shape.adjoins(placement.shape)]
    passage = random.choice(project.layout.passages or [None])
    tray = random.choice([None, *(room.id for room in project.unplaced)])
    axis = random.randrange(2)
    edits = [
        lambda: making.draw_room(project, floor, Rect.between((x, y), corner), tray).project,
        lambda: making.split_room(project, room, axis, (x, y)[axis]).project,
        lambda: making.join_rooms(project, {room, random.choice(beside)}).project,
        lambda: passages.add_passage(
            project, floor, passages.passage_between(project, floor, (x, y), (x, corner[1]))
        ),
        lambda: doors.next_doorway(project, room),
        lambda: doors.door_towards(project, room, corner),
        lambda: doors.flip_door(project, room),
    ]
    if passage:
        to = snapped_shift(project, passage.floor, passage.rect, (corner[0] - x, 0), 200)
        edits += [
            lambda: passages.move_passage(project, passage, to),
            lambda: passages.remove_passage(project, passage),
        ]
    return random.choice(edits)()
