"""Small projects, written down in metres."""

from dataclasses import replace
from itertools import count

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
    to_mm,
)


def rect(*metres):
    return Rect(*map(to_mm, metres))


def ring(shape):
    """Of a rectangle (x0, y0, x1, y1), or of a list of points."""
    if isinstance(shape, list):
        return tuple((to_mm(x), to_mm(y)) for x, y in shape)
    return rect(*shape).ring


def plan(outline, *corridors, stairs=(), blocked=(), courtyards=(), name="Plan"):
    """`stairs` maps names to rectangles."""
    return Plan(
        name,
        ring(outline),
        tuple(map(ring, courtyards)),
        tuple(map(ring, corridors)),
        tuple(Block(title, rect(*where)) for title, where in dict(stairs).items()),
        tuple(Block("Shaft", rect(*where)) for where in blocked),
    )


def gallery(length, name="Plan"):
    """One edge, 4 m deep, from x = 0 to `length`. The stairs lie just west of it."""
    return plan((-2, 0, length, 6), (-2, 4, length, 6), stairs={"Main": (-2, 0, 0, 4)}, name=name)


def project(plans, groups, **rules):
    """`plans` has one for each floor, named F0, F1 and so on. Rooms are numbered from 1.

    `groups` maps names to rooms, each an area or the keywords of a line of the room list.
    """
    ids = count(1)

    def line(room):
        return RoomLine(ids=(next(ids),), **(room if isinstance(room, dict) else {"area": room}))

    return Project(
        plans=tuple(dict.fromkeys(plans)),
        floors=tuple(Floor(f"F{level}", own.name) for level, own in enumerate(plans)),
        groups=tuple(Group(name, tuple(map(line, rooms))) for name, rooms in groups.items()),
        rules=Rules(**rules),
    )


def inner(area):
    return {"area": area, "daylight": False}


def with_group(original, name, **changes):
    groups = (replace(g, **changes) if g.name == name else g for g in original.groups)
    return replace(original, groups=tuple(groups))


def placed(original, *rooms):
    """Rooms 1, 2 and so on, each as (floor, x0, y0, x1, y1)."""
    placements = (
        Placement(room, f"F{floor}", rect(*where)) for room, (floor, *where) in enumerate(rooms, 1)
    )
    return original.with_layout(Layout(tuple(placements)))
