"""What the arrow keys mean. A direction is (1, 0) for east, (0, 1) for north, and so on."""

from collections.abc import Callable, Collection, Iterable, Iterator
from operator import itemgetter

from ...model import Placement, Point, Project, Rect
from ..refusal import Refusal, mildest
from .aiming import Aim, spots_on
from .draft import Draft
from .moving import Handful, Spot, distance_to
from .partitions import move_partition, partitions_on

STRIDE = 500
WALL_STRIDE = 100


def step(project: Project, rooms: Collection[int], direction: Point) -> Project:
    """Along a gap, past the next room, or else to the nearest place that way with space."""
    held = Handful(project, rooms)
    placed = [mover.placement for mover in held.movers if mover.placement.floor]
    if not placed:
        raise Refusal("the room is in the tray")
    floor = placed[0].floor
    extent = Rect.around(tuple(point for p in placed if p.floor == floor for point in p.rect.ring))
    elsewhere = (pair for pair in spots_on(held, floor) if _beyond(extent, pair[0], direction))
    spots = [*_along_row(held, floor, extent, direction), *_nearest_first(elsewhere, extent.centre)]
    return _first_that_fits(held, spots, "there is no place that way", itemgetter(0)).project()


def to_floor(project: Project, rooms: Collection[int], floor: str) -> Project:
    return onto_floor(Handful(project, rooms), floor).project()


def aim_at_floor(held: Handful, floor: str) -> Aim:
    """What it means to hold rooms over a floor as a whole."""
    try:
        return Aim(onto_floor(held, floor))
    except Refusal as refusal:
        return Aim(None, refusal)


def onto_floor(held: Handful, floor: str) -> Draft:
    """To the place there that is nearest to the rest of their group, or to where they are."""
    project = held.project
    if all(mover.placement.floor == floor for mover in held.movers):
        return Draft.of(project)
    group = project.rooms[held.rooms[0]].group
    mates = [p for p in held.lifted.on(floor) if project.rooms[p.room].group == group]
    near = mates[len(mates) // 2] if mates else held.movers[0].placement
    spots = _nearest_first(spots_on(held, floor), near.rect.centre)
    return _first_that_fits(held, spots, "there is no place for rooms", mildest)


def stretch(project: Project, room: int, direction: Point, outwards: bool) -> Project:
    """Move the room's wall that faces the direction, if outwards, or else the opposite one."""
    placement = project.layout.by_room.get(room)
    axis = int(direction[1] != 0)
    way = direction[axis]
    for wall in partitions_on(project, placement.floor) if placement else ():
        seat = wall.below if (way > 0) == outwards else wall.above
        if seat and seat.room == room and wall.row.edge.axis == axis:
            return move_partition(project, wall, wall.at + way * WALL_STRIDE, WALL_STRIDE * 0.6)
    raise Refusal("that wall cannot move")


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

    ahead = (p for p in project.layout.on(start.floor) if _beyond(start.rect, p.rect, direction))
    return min(ahead, key=remoteness, default=None)


def _along_row(held: Handful, floor: str, extent: Rect, direction: Point) -> Iterator[Spot]:
    for row in held.lifted.rows(floor):
        edge = row.edge
        way = direction[edge.axis]
        if not way or not row.rect.overlap(extent):
            continue
        low, high = extent.span(edge.axis)
        middle = (low + high) / 2
        yield Spot(floor, edge, middle, None, way * STRIDE)
        ahead = [seat for seat in row.seats[::way] if (seat.middle - middle) * way > 0]
        for seat in ahead:
            yield Spot(floor, edge, seat.middle + way, None, -way * edge.length)
        if row.is_free(end := int(way > 0)):
            yield Spot(floor, edge, edge.span[end], end)


def _nearest_first(spots: Iterable[tuple[Rect, Spot]], point: Point) -> list[Spot]:
    return [
        spot._replace(at=min(max(point[axis], rect[axis]), rect[axis + 2]))
        for rect, spot in sorted(spots, key=lambda pair: distance_to(pair[0], point))
        for axis in [spot.edge.axis]
    ]


def _first_that_fits(
    held: Handful, spots: list[Spot], otherwise: str, telling: Callable[[list[Refusal]], Refusal]
) -> Draft:
    refusals = []
    for spot in spots:
        try:
            draft = held.put(spot)
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        if any(draft.placement(mover.room) != mover.placement for mover in held.movers):
            return draft
    raise telling(refusals) if refusals else Refusal(otherwise)


def _beyond(start: Rect, other: Rect, direction: Point) -> bool:
    """Whether all of `other` lies past that side of `start`."""
    axis = int(direction[1] != 0)
    return other[axis] >= start[axis + 2] if direction[axis] > 0 else other[axis + 2] <= start[axis]
