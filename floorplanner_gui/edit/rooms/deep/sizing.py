"""Gives a room on a free-form plan another area or width, and leaves its neighbours sound."""

from collections.abc import Callable, Iterator

from ....geometry.symbols import axis_of
from ....model import Placement, Project
from ....review import survey_of
from ...refusal import Refusal
from ..draft import Draft
from ..holding import Search, finished, first_of, refuse_if_pinned
from .carving import Arrival
from .patches import length_along
from .runs import insert, run_through
from .walls import DeepWall, walls_of_room

COLUMN_REACH = 100
"""Millimetres by which a wall may go farther to make up for a column."""


def resize(project: Project, room: int, area: float) -> Project:
    """One wall moves if it can, best into unused floor. Otherwise the rooms in line slide aside."""
    placement = _movable(project, room)
    if abs(survey_of(project, placement.floor).net_area(room) - area) < 0.01:
        return project

    def level(wall: DeepWall, way: int) -> int:
        to = wall.level_for(room, area)
        if (to - wall.at) * way > 0:
            # Columns in the strip that the room gains take from it.
            strip = wall.band.stretch(wall.at, to + way * COLUMN_REACH)
            columns = project.plan_of(placement.floor).columns
            to = wall.level_for(room, area + sum(map(strip.overlap, columns)))
        return wall.band.stop(to, way)

    searches = (*_pushes(project, room, level, (0, 1)), *_slides(project, placement, area))
    return finished(first_of(searches, "none of its walls can move")).project()


def width_axis(project: Project, room: int) -> int:
    """A room's width is measured along the wall with its door."""
    door = survey_of(project, project.layout.by_room[room].floor).door_wall(room)
    return axis_of(door) if door else 0


def set_width(project: Project, room: int, width: int) -> Project:
    placement, axis = _movable(project, room), width_axis(project, room)
    more = width - length_along(placement.rect, axis)
    searches = [*_pushes(project, room, lambda wall, way: wall.at + way * more, (axis,))]
    if more > 0 and not placement.annexes:
        area = placement.rect.with_span(axis, 0, width).area
        searches += _slides(project, placement, area, (axis,))
    return finished(first_of(searches, "none of its walls can move")).project()


def _movable(project: Project, room: int) -> Placement:
    refuse_if_pinned(project, room)
    if room not in project.layout.by_room:
        raise Refusal("the room is in the tray")
    return project.layout.by_room[room]


def _pushes(
    project: Project, room: int, level: Callable[[DeepWall, int], int], axes: tuple[int, ...]
) -> Iterator[Search[Draft]]:
    """Walls with fewer closed rooms beside them come first."""
    standing = Draft.of(project)

    def push(wall: DeepWall, way: int) -> Search[Draft]:
        to = level(wall, way)
        shrinking = (to - wall.at) * way < 0
        alone = sum(facing == way for _, facing, _ in wall.faces) == 1
        return wall.placing(to, ("small",) if shrinking and alone else ())

    walls = [pair for pair in walls_of_room(project, room) if pair[0].axis in axes]
    for wall, way in sorted(
        walls,
        key=lambda pair: (sum(not standing.is_open(r) for r in pair[0].rooms), len(pair[0].rooms)),
    ):
        yield push(wall, way)


def _slides(
    project: Project, placement: Placement, area: float, axes: tuple[int, ...] = (0, 1)
) -> Iterator[Search[Draft]]:
    if placement.annexes or (
        area < placement.rect.area and area < project.rooms[placement.room].area
    ):
        return
    lifted, centre = Draft.of(project).lifting([placement.room]), placement.rect.centre
    needs = project.rooms[placement.room].needs._replace(area=area)
    # With no size of its own to keep, the room gets just that area.
    bare = placement._replace(
        rect=placement.rect._replace(x1=placement.rect.x0, y1=placement.rect.y0), scale=1.0
    )
    for into_open in (False, True):
        for axis in axes:
            if run := run_through(lifted, placement.floor, placement.rect, axis, into_open):
                yield insert(lifted, run, [Arrival(bare, needs, centre, centre)])
