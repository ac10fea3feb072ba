"""Small plans to edit, and plans filled or shaken by hand edits alone."""

from contextlib import suppress
from functools import cache

from floorplanner_gui.edit.refusal import Refusal
from floorplanner_gui.edit.rooms import moving, partitions, tidy
from floorplanner_gui.edit.rooms.moving import pick_up, swap, to_tray
from floorplanner_gui.edit.rooms.pins import rooms_of_group, set_pinned
from floorplanner_gui.edit.rooms.rows.aiming import spots_on
from floorplanner_gui.edit.rooms.rows.handful import Handful
from floorplanner_gui.files.project_file import load_project
from floorplanner_gui.files.resources import examples
from floorplanner_gui.model import (
    Block,
    Floor,
    Group,
    Layout,
    Placement,
    Plan,
    Project,
    Rect,
    RoomLine,
    Rules,
)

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
    return filled(load_project(examples()[name]))


def random_edit(project, random, resizing=True):
    """One gesture, or the same project if that was refused."""
    rooms, floor = list(project.rooms), random.choice(project.floors).name
    room, direction = random.choice(rooms), random.choice(DIRECTIONS)
    some = random.sample(rooms, random.choice([1, 1, 1, 2, 4]))
    bounds = Rect.around(project.plan_of(floor).outline)
    point = [random.randint(*bounds.span(axis)) / 1000 for axis in (0, 1)]

    def drag_wall():
        walls = list(partitions.partitions_on(project, floor))
        if not walls:
            return project
        wall = random.choice(walls)
        return wall.moved(wall.at + random.randint(-3000, 3000), 100)

    edits = [
        *[lambda: drop(project, some, *point, floor)] * 4,
        lambda: drop(project, rooms_of_group(project, project.rooms[room].group), *point, floor),
        lambda: swap(project, *random.sample(rooms, 2)),
        lambda: moving.step(project, some, direction),
        lambda: moving.to_floor(project, some, floor),
        lambda: to_tray(project, [room]),
        lambda: set_pinned(project, some, random.random() < 0.15),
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
