"""Rooms in hand over a free-form plan: what a point, a swap or an arrow key means for them."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from ....geometry.symbols import axis_of
from ....model import Placement, Point, Project, Rect
from ....review import survey_of
from ...refusal import Forbidden, Refusal
from ..draft import Draft
from ..holding import (
    LAST_RESORT_ZONE,
    MAGNET,
    STEP,
    STRIDE,
    SWAP_ZONE,
    Aim,
    Held,
    Search,
    Swap,
    distance_to,
    finished,
    first_of,
    is_beyond,
    refuse_if_pinned,
    room_at,
)
from ..keeping_rules import keeping_rules
from .carving import REACH, Arrival, carve, free_boxes, settle
from .dropping import MOST_TARGETS, ROOMY, distance_to_free, give_away, points_in, put
from .judging import judging, refuse_lost_hosts
from .patches import bounds_around, contact, overlaps, shifted, widened
from .site import side_of_square, site_of
from .trading import unused_of

GRAIN = 100
"""Points within a square of this side, in millimetres, are one target, and are searched once."""
MOST_PARTNERS = 4


class DeepHeld(Held):
    def __init__(self, project: Project, rooms: Iterable[int]) -> None:
        super().__init__(project, rooms)
        self.rooms.sort(key=self._rank)
        self._aims: dict[object, Aim] = {}
        self._swaps: dict[int, Swap | Refusal] = {}

    def aiming(
        self, floor: str, point: Point, grip: Point = (0, 0), swapping: bool = True
    ) -> Search[Aim]:
        first = self.standing.placement(self.rooms[0])
        middle = point[0] + grip[0], point[1] + grip[1]
        if self._is_home(floor, middle):
            return Aim(self.standing, None, first.rect if first else None)
        key = floor, point[0] // GRAIN, point[1] // GRAIN, grip, swapping
        if key not in self._aims:
            self._aims[key] = yield from self._aim_afresh(floor, point, middle, swapping)
        return self._aims[key]

    def swap(self, other: int) -> Draft:
        if self.standing.placement(other) is None:
            return DeepHeld(self.project, [other]).swap(self.rooms[0])
        refuse_if_pinned(self.project, other)
        return finished(self._exchange([other])).draft

    def trading(self, other: int) -> Search[Swap]:
        if other not in self._swaps:
            try:
                refuse_if_pinned(self.project, other)
                tries = map(self._exchange, self._partner_sets(other))
                self._swaps[other] = yield from first_of(tries)
            except Refusal as refusal:
                self._swaps[other] = refusal
        if isinstance(found := self._swaps[other], Refusal):
            raise found.with_traceback(None)
        return found

    def landing(self, floor: str, near: Point) -> Search[Draft]:
        self._check_floor(floor)
        points = islice(self._targets(floor, near), MOST_TARGETS)
        tries = (self._put(floor, point, point) for point in points)
        return (yield from first_of(tries, "there is no free floor"))

    def step(self, direction: Point) -> Draft:
        if not self.placed:
            raise Refusal("the room is in the tray")
        first, axis = self.placed[0], int(direction[1] != 0)
        floor, way = first.floor, direction[axis]
        extent = bounds_around(p.shape.bounds for p in self.placed if p.floor == floor)

        def onward(search: Search[Draft]) -> Search[Draft]:
            draft = yield from search
            now = draft.placement(first.room)
            if not now or (now.rect.centre[axis] - first.rect.centre[axis]) * way <= 0:
                raise Refusal("there is no place that way")
            return draft

        def tries() -> Iterator[Search[Draft]]:
            yield self._shift(floor, self._stride(extent, axis, way))
            ahead = [p.rect for p in self.lifted.on(floor) if is_beyond(extent, p.rect, direction)]
            for rect in sorted(ahead, key=lambda rect: distance_to(rect, extent.centre)):
                if contact(rect, extent):
                    # Just past the neighbour's middle means its far side.
                    past = rect.centre[0] + direction[0], rect.centre[1] + direction[1]
                    yield self._put(floor, past, past)
            points = self._targets(floor, extent.centre)
            beyond = (
                point for point in points if is_beyond(extent, Rect(*point, *point), direction)
            )
            yield from (self._put(floor, point, point) for point in islice(beyond, MOST_TARGETS))

        return finished(first_of(map(onward, tries())))

    def openings(self, floor: str) -> Iterator[Rect | None]:
        """The free floor on which the first room finds a sound place."""
        with suppress(Forbidden):
            self._check_floor(floor)
            framed: list[Rect] = []
            for box in self._roomy_boxes(floor):
                if not any(2 * box.overlap(other) > box.area for other in framed):
                    with suppress(Refusal):
                        yield from carve(
                            self.lifted, self._arrival(self.rooms[0], floor, box.centre)
                        )
                        framed.append(box)
                        yield box

    def places(self, floor: str) -> Iterator[tuple[str, Search[Draft]]]:
        for place in self.lifted.geometry(floor).cut.places:
            yield (
                f"{place.kind} {place.name}",
                self._put(floor, place.rect.centre, place.rect.centre),
            )

    def promising_moves(self, floor: str) -> Iterator[Search[Draft]]:
        rooms = self.project.rooms
        group = rooms[self.rooms[0]].group
        mates = [p.rect for p in self.lifted.on(floor) if rooms[p.room].group == group]
        points = [corner for rect in mates for corner in widened(rect, -STEP).ring[::2]]
        points += [box.centre for box in self._roomy_boxes(floor)]
        return (self._put(floor, point, point) for point in points[: 2 * MOST_TARGETS])

    def _aim_afresh(self, floor: str, point: Point, middle: Point, swapping: bool) -> Search[Aim]:
        if distance_to_free(self.lifted, floor, point) > REACH:
            return Aim(None, Forbidden("no room can stand here"))
        under = room_at(self.lifted.on(floor), point)
        ways = [self._aim_to_put(floor, point, middle)]
        if under and swapping and (share := self._off_middle(under, point)) <= LAST_RESORT_ZONE:
            alike = self.lifted.is_open(under.room) == self.lifted.is_open(self.rooms[0])
            if alike or not self.lifted.is_open(under.room):
                ways.insert(int(share > SWAP_ZONE), self.aiming_at_room(under))
        refused = []
        for way in ways:
            found = yield from way
            if found.draft:
                return found
            refused.append(found)
        return refused[0]

    def _aim_to_put(self, floor: str, point: Point, middle: Point) -> Search[Aim]:
        try:
            self._check_floor(floor)
            return Aim((yield from self._put(floor, point, middle)))
        except Refusal as refusal:
            return Aim(None, refusal)

    def _put(self, floor: str, point: Point, middle: Point) -> Search[Draft]:
        arrivals = [self._arrival(room, floor, point, middle) for room in self.rooms]
        vacated, first = self._vacated(floor), self.standing.placement(self.rooms[0])
        tries = [self._finish(put(self.lifted, arrivals, vacated))]
        if first and (len(self.rooms) > 1 or first.annexes):
            by = middle[0] - first.rect.centre[0], middle[1] - first.rect.centre[1]
            tries.insert(0, self._shift(floor, self._snapped(floor, by)))
        try:
            return (yield from first_of(tries[:-1]))
        except Refusal:
            return (yield from tries[-1])

    def _shift(self, floor: str, by: Point) -> Search[Draft]:
        """The rooms keep their shapes, and their places beside each other."""
        placed = self.placed
        if len(placed) < len(self.rooms) or len({p.floor for p in placed}) > 1:
            raise Refusal("the rooms are not on one floor")
        moved = [
            p._replace(
                floor=floor,
                rect=shifted(p.rect, by),
                annexes=tuple(shifted(a, by) for a in p.annexes),
            )
            for p in placed
        ]
        solid = site_of(self.lifted, floor).solid
        if any(overlaps(own, rect) for p in moved for own in p.shape.rects for rect in solid):
            raise Refusal("there is no place that way")
        return (yield from self._finish(settle(self.lifted, moved, self._vacated(floor))))

    def _snapped(self, floor: str, by: Point) -> Point:
        """A shift that brings a side of the rooms onto a wall nearby, or else keeps to the grid."""
        site = site_of(self.lifted, floor)
        extent = shifted(bounds_around(p.shape.bounds for p in self.placed), by)
        around, grid = widened(extent, REACH), site.geometry.plan.grid
        near = [
            r
            for r in (*site.solid, *(p.rect for p in self.lifted.on(floor)))
            if overlaps(r, around)
        ]

        def along(axis: int) -> int:
            gaps = [at - own for r in near for at in r.span(axis) for own in extent.span(axis)]
            gap, unit = min(gaps, key=abs, default=REACH), grid.module if grid else STEP
            return (
                by[axis] + gap if abs(gap) <= 3 * MAGNET else round(round(by[axis] / unit) * unit)
            )

        return along(0), along(1)

    def _stride(self, extent: Rect, axis: int, way: int) -> Point:
        """One step of an arrow key: a bay of the grid or a stride, but only up to the next wall."""
        floor = self.placed[0].floor
        site = site_of(self.lifted, floor)
        grid, side = site.geometry.plan.grid, extent[axis + 2 * (way > 0)]
        length = round(grid.module) if grid else STRIDE
        swept = extent.with_span(axis, *sorted((side, side + way * length)))
        closed = (p for p in self.lifted.on(floor) if not self.lifted.is_open(p.room))
        for rect in (*site.solid, *(rect for p in closed for rect in p.shape.rects)):
            if overlaps(rect, swept):
                length = min(length, max(0, (rect[axis + 2 * (way < 0)] - side) * way))
        return (0, way * length) if axis else (way * length, 0)

    def _exchange(self, partners: Sequence[int]) -> Search[Swap]:
        lifted, theirs = self.lifted.lifting(partners), sorted(partners, key=self._rank)
        tries = [self._take_over(lifted, theirs), self._change_over(lifted, theirs)]
        try:
            draft = yield from self._finish(tries[0])
        except Forbidden:
            raise
        except Refusal:
            draft = yield from self._finish(tries[1])
        return Swap(draft, tuple(partners))

    def _take_over(self, lifted: Draft, partners: Sequence[int]) -> Search[Draft]:
        """Each room takes the floor of the one of its rank, so that no wall moves."""
        if len(partners) != len(self.rooms):
            raise Refusal()
        moved = []
        for pair in zip(self.rooms, partners, strict=True):
            for room, other in (pair, pair[::-1]):
                if (place := self.standing.placement(other)) is None:
                    continue
                own = self._arrival(room, place.floor, (0, 0))
                if place.shape.area > ROOMY * max(own.needs.area, own.placement.shape.area):
                    raise Refusal()
                moved.append(
                    place._replace(room=room, scale=own.placement.scale, extra=own.placement.extra)
                )
        return (
            yield from judging(
                lifted.putting(moved), lifted, [placement.room for placement in moved]
            )
        )

    def _change_over(self, lifted: Draft, partners: Sequence[int]) -> Search[Draft]:
        """Each side is put down where the other stood. The larger goes first."""
        rooms, draft = self.project.rooms, lifted
        sides = [(self.rooms, partners), (partners, self.rooms)]
        for coming, leaving in sorted(sides, key=lambda side: -sum(rooms[r].area for r in side[0])):
            if stood := [p for p in map(self.standing.placement, leaving) if p]:
                floor = stood[0].floor
                here = [p for p in stood if p.floor == floor]
                arrivals = [self._arrival(room, floor, stood[0].rect.centre) for room in coming]
                draft = yield from put(draft, arrivals, [r for p in here for r in p.shape.parts])
        return draft

    def _partner_sets(self, other: int) -> Iterator[list[int]]:
        """Its group or its guests if several rooms are held, it alone, and it with neighbours."""
        rooms, target = self.project.rooms, self.project.layout.by_room[other]
        here = [p for p in self.lifted.on(target.floor) if not p.pinned]
        if len(self.rooms) > 1:
            host = other if target.via is None else target.via
            suite = [p.room for p in here if host in (p.room, p.via)]
            group = [p.room for p in here if rooms[p.room].group == rooms[other].group]
            for members in (group, suite):
                if len(members) > 1 and other in members and 0.5 < self._share(members) < 2:
                    yield members
        chosen = [target]
        yield [other]
        while (
            self._share([p.room for p in chosen]) < 0.95
            and len(chosen) < MOST_PARTNERS + len(self.rooms) - 1
        ):
            bounds = bounds_around(p.rect for p in chosen)
            beside = [
                p
                for p in here
                if p not in chosen and not self.lifted.is_open(p.room) and contact(p.rect, bounds)
            ]
            if not beside:
                return
            # The neighbour that leaves the least of their common bounds to others.
            chosen.append(
                min(
                    beside,
                    key=lambda p: (
                        round(bounds_around([bounds, p.rect]).area - p.rect.area, 1),
                        abs(self._share([q.room for q in (*chosen, p)]) - 1),
                    ),
                )
            )
            if self._share([p.room for p in chosen]) > 0.7:
                yield [p.room for p in chosen]

    def _share(self, others: Iterable[int]) -> float:
        """The area that those rooms ask for, over that of the rooms in hand."""
        rooms = self.project.rooms
        return sum(rooms[room].area for room in others) / sum(rooms[r].area for r in self.rooms)

    def _finish(self, search: Search[Draft]) -> Search[Draft]:
        """Sees to the floor that the rooms have left."""
        draft = yield from search
        if all(_same_place(p, draft.placement(p.room)) for p in self.placed) and len(
            self.placed
        ) == len(self.rooms):
            return self.standing
        for room in list(draft.changes):
            old, now = self.standing.placement(room), draft.placement(room)
            if old and old != now and (left := unused_of(draft, old.floor, old.shape.parts)):
                draft = yield from give_away(draft, old, left)
        refuse_lost_hosts(draft)
        was = self.project.layout.by_room
        return replace(draft, changes={r: p for r, p in draft.changes.items() if p != was.get(r)})

    def _arrival(self, room: int, floor: str, point: Point, middle: Point | None = None) -> Arrival:
        old = self.standing.placement(room) or Placement(room, floor, Rect(0, 0, 0, 0))
        needs = self.project.rooms[room].needs.scaled(old.scale)
        return Arrival(old._replace(floor=floor), needs, point, middle or point)

    def _vacated(self, floor: str) -> list[Rect]:
        return [rect for p in self.placed if p.floor == floor for rect in p.shape.parts]

    def _check_floor(self, floor: str) -> None:
        """Raises if a rule keeps the rooms off that floor, wherever they would stand."""
        nowhere = (self._arrival(room, floor, (0, 0)).placement for room in self.rooms)
        try:
            keeping_rules(self.lifted.putting(nowhere))
        except Forbidden:
            raise
        except Refusal:
            return

    def _is_home(self, floor: str, middle: Point) -> bool:
        placed = self.placed
        if len(placed) < len(self.rooms) or any(p.floor != floor for p in placed):
            return False
        return distance_to(Rect(*middle, *middle), placed[0].rect.centre) < 2 * MAGNET

    def _off_middle(self, other: Placement, point: Point) -> float:
        """From 0 in a room's middle to 1 at its walls. On the corridor, only its sides count."""
        door = survey_of(self.project, other.floor).door_wall(other.room)
        axes = (
            [axis_of(door)]
            if door and other.via is None and not self.lifted.is_open(other.room)
            else [0, 1]
        )
        spans = ((point[axis], *other.rect.span(axis)) for axis in axes)
        return max(abs(2 * at - low - high) / max(high - low, 1) for at, low, high in spans)

    def _roomy_boxes(self, floor: str) -> list[Rect]:
        least = self.project.rooms[self.rooms[0]].area - 0.01
        return sorted(
            (b for b in free_boxes(self.lifted, floor) if b.area >= least), key=lambda b: -b.area
        )

    def _targets(self, floor: str, near: Point) -> Iterator[Point]:
        """Points with a hope of space. Free floor comes first, and then the nearest."""
        draft, room = self.lifted, self.project.rooms[self.rooms[0]]
        inset = side_of_square(room.area) // 2
        roomy = self._roomy_boxes(floor)
        others = [box for box in free_boxes(draft, floor) if box not in roomy]
        others += [
            p.rect
            for p in draft.on(floor)
            if p.shape.area - self.project.rooms[p.room].area
            > (0.9 if draft.is_open(p.room) else 0.1) * room.area
        ]
        seen: list[Point] = []
        for boxes in (roomy, others):
            points = [p for box in boxes for p in points_in(box, near, inset)]
            for point in sorted(points, key=lambda p: distance_to(Rect(*p, *p), near)):
                if all(distance_to(Rect(*point, *point), other) > REACH for other in seen):
                    seen.append(point)
                    yield point

    def _rank(self, room: int) -> tuple[bool, float, bool, Rect, int]:
        """Open rooms first, since others are entered through them, and then large ones."""
        needs, placement = self.project.rooms[room].needs, self.standing.placement(room)
        rect = placement.rect if placement else Rect(0, 0, 0, 0)
        return not needs.open, -needs.area, not needs.daylight, rect, room


def _same_place(old: Placement, now: Placement | None) -> bool:
    return now is not None and (old.floor, old.shape) == (now.floor, now.shape)
