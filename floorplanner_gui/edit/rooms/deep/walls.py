"""Moving any wall between rooms, or between a room and unused floor."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from math import ceil

from ....geometry.footprints import room_walls
from ....model import MM2_PER_M2, Placement, Point, Project, Rect
from ....review import survey_of
from ...refusal import Refusal
from ..draft import Draft
from ..holding import STEP, Moved, Search
from .judging import judging
from .patches import Span, less, overlaps, spans_less, touches, widened
from .site import Band, band_of, site_of
from .trading import cleared, covering, grown

SIGHT = 12_000
"""A wall snaps into line with others that are no farther than this, in millimetres."""

Face = tuple[Placement, int, Span]
"""A room, the way (1 or -1) in which its wall faces, and the wall's extent."""


@dataclass(frozen=True)
class DeepWall:
    """A straight stretch of wall. It moves along `axis`, and the rooms on both sides follow."""

    project: Project = field(repr=False, compare=False)
    floor: str
    rect: Rect
    axis: int
    faces: tuple[Face, ...]
    _results: dict[tuple[int, bool], Draft | Refusal] = field(
        default_factory=dict, repr=False, compare=False
    )
    _limits: dict[tuple[int, bool], Span] = field(default_factory=dict, repr=False, compare=False)

    @property
    def at(self) -> int:
        return self.rect[self.axis]

    @property
    def rooms(self) -> list[int]:
        return list(dict.fromkeys(placement.room for placement, _, _ in self.faces))

    @cached_property
    def band(self) -> Band:
        """What the wall sweeps if it goes through the whole building."""
        site = site_of(self._standing, self.floor)
        return band_of(
            site, self.rect.with_span(self.axis, *site.bounds.span(self.axis)), self.axis
        )

    def moving(self, to: int, magnet: float = 0) -> Search[Moved]:
        """The wall stops where a room would lose its door, its window or its proportions.

        It meets the facade only where a wall may. Within `magnet` it is drawn to where it was, into
        line with other walls, onto the grid, and to where a room has just the area asked for.
        With no magnet it goes anywhere, also into a window.
        """
        free = not magnet
        if not free:
            mark = min(self._marks, key=lambda mark: abs(mark - to))
            to = mark if abs(mark - to) <= magnet else to
            stop = self.band.nearest_stop(to)
            to = self.at if abs(to - self.at) <= abs(to - stop) else stop
        wished = yield from self._result(to, free)
        if isinstance(wished, Draft):
            return Moved(wished.project())
        last, beyond = yield from self._last_sound(to, free)
        found, why = (yield from self._result(last, free)), self._results[beyond, free]
        project = found.project() if isinstance(found, Draft) else self.project
        return Moved(project, why if isinstance(why, Refusal) else wished)

    def placing(self, to: int, tolerating: tuple[str, ...] = ()) -> Search[Draft]:
        """The wall at just that level. Refused for a new problem that is not tolerated."""
        standing, axis = self._standing, self.axis
        if to == self.at:
            return standing
        way, swept = 1 if to > self.at else -1, self.band.stretch(self.at, to)
        solid = [rect for rect in site_of(standing, self.floor).solid if overlaps(rect, swept)]
        for other in covering(standing, self.floor, [swept]):
            behind = any(p is other and facing == way for p, facing, _ in self.faces)
            if behind or not (other.room in self.rooms or standing.is_open(other.room)):
                raise Refusal(f"{self.project.rooms[other.room].label} is in the way")
        draft = cleared(standing, self.floor, [swept])
        for placement, facing, span in self.faces:
            if facing == way:
                yield
                strip = swept.with_span(1 - axis, *span)
                if any(
                    rect.span(1 - axis)[0] <= span[0] and span[1] <= rect.span(1 - axis)[1]
                    for rect in solid
                ):
                    raise Refusal("the free floor ends there")
                now = draft.placement(placement.room) or placement
                draft = draft.putting([grown(draft, now, less([strip], solid))])
        whole = [
            p._replace(scale=1.0)
            for p in draft.changes.values()
            if p and p.shape.area >= self.project.rooms[p.room].area
        ]
        return (yield from judging(draft.putting(whole), standing, tolerating=tolerating))

    def level_for(self, room: int, area: float) -> int:
        """Where the wall gives a room beside it that net area, to the next millimetre up."""
        own = [(way, high - low) for p, way, (low, high) in self.faces if p.room == room]
        way, length = own[0][0], sum(length for _, length in own) - self.project.rules.partition
        missing = area - survey_of(self.project, self.floor).net_area(room)
        return self.at + way * ceil(missing * MM2_PER_M2 / max(length, 1) - 1e-6)

    @cached_property
    def _standing(self) -> Draft:
        return Draft.of(self.project)

    @cached_property
    def _marks(self) -> list[int]:
        site, axis = site_of(self._standing, self.floor), self.axis
        around, rooms = widened(self.rect, SIGHT), self.project.rooms
        rects = [rect for p in self._standing.on(self.floor) for rect in p.shape.rects]
        rects += [*site.solid, *site.geometry.plan.columns]
        marks = {at for rect in rects if touches(rect, around) for at in rect.span(axis)}
        marks.update(self.level_for(room, rooms[room].area) for room in self.rooms)
        if grid := site.geometry.plan.grid:
            first, last = (
                round((at - grid.origin[axis]) / grid.module) for at in around.span(axis)
            )
            marks.update(round(grid.origin[axis] + k * grid.module) for k in range(first, last + 1))
        return [self.at, *sorted(marks)]

    def _result(self, to: int, free: bool) -> Search[Draft | Refusal]:
        if (to, free) not in self._results:
            try:
                found: Draft | Refusal = yield from self.placing(
                    to, ("small", "large", *["facade"] * free)
                )
            except Refusal as refusal:
                found = refusal
            self._results[to, free] = found
        return self._results[to, free]

    def _last_sound(self, refused: int, free: bool) -> Search[Span]:
        """By bisection: the farthest sound level short of the refused one, and the next beyond."""
        way = 1 if refused > self.at else -1
        known = self._limits.get((way, free))
        if known is None or (refused - known[0]) * way <= 0:
            steps = [*range(self.at, refused, way * STEP), *self._marks]
            stops = {at if free else self.band.nearest_stop(at) for at in steps}
            levels = [
                self.at,
                *sorted(at for at in stops if 0 < (at - self.at) * way < (refused - self.at) * way)[
                    ::way
                ],
            ]
            low, high = 0, len(levels)
            while high - low > 1:
                middle = (low + high) // 2
                sound = isinstance((yield from self._result(levels[middle], free)), Draft)
                low, high = (middle, high) if sound else (low, middle)
            known = self._limits[way, free] = levels[low], [*levels, refused][high]
        return known


def wall_at(
    project: Project, floor: str, point: Point, reach: float, alone: bool = False
) -> DeepWall | None:
    """The movable wall nearest to a point.

    It runs on as far as the closed rooms beside it do, so that they stay rectangles. If `alone`,
    it is just the stretch between the two rooms at the point.
    """
    around = widened(Rect(*point, *point), ceil(reach))
    nearby = {
        (abs(line[side % 2] - point[side % 2]), side % 2, line[side % 2])
        for placement in project.layout.on(floor)
        if placement.annexes or touches(placement.rect, around)
        for line, side in room_walls(placement.shape)
        if touches(line, around)
    }
    for _, axis, level in sorted(nearby):
        if wall := _wall(project, floor, axis, level, point[1 - axis], alone):
            return wall
    return None


def walls_of_room(project: Project, room: int) -> Iterator[tuple[DeepWall, int]]:
    """The room's movable walls, the longest first, each with the way in which it faces out."""
    placement, seen = project.layout.by_room[room], []
    for line, side in sorted(room_walls(placement.shape), key=lambda wall: -wall.length):
        axis = side % 2
        low, high = line.span(1 - axis)
        for along in ((low + high) // 2, low + 1, high - 1):
            wall = _wall(project, placement.floor, axis, line[axis], along, False)
            if wall and wall not in seen and room in wall.rooms:
                seen.append(wall)
                yield wall, 1 if side < 2 else -1


def _wall(
    project: Project, floor: str, axis: int, level: int, along: int, alone: bool
) -> DeepWall | None:
    draft = Draft.of(project)
    solid = site_of(draft, floor).solid
    fixed = [r.span(1 - axis) for r in solid if r[axis] <= level <= r[axis + 2]]
    faces = [
        (placement, 1 if side < 2 else -1, span)
        for placement in draft.on(floor)
        if placement.annexes or level in placement.rect.span(axis)
        for line, side in room_walls(placement.shape)
        if side % 2 == axis and line[axis] == level
        for span in spans_less([line.span(1 - axis)], fixed)
    ]
    here = [face for face in faces if face[2][0] <= along < face[2][1]]
    if not here or any(placement.pinned for placement, _, _ in here):
        return None
    low, high = max(span[0] for *_, span in here), min(span[1] for *_, span in here)
    others = [face[2] for face in faces if face not in here]
    low, high = shared = next(s for s in spans_less([(low, high)], others) if s[0] <= along < s[1])

    def beside(low: int, high: int) -> list[Face]:
        return [
            (p, way, (max(a, low), min(b, high)))
            for p, way, (a, b) in faces
            if a < high and low < b
        ]

    while not alone:
        closed = [
            (a, b) for p, _, (a, b) in faces if a < high and low < b and not draft.is_open(p.room)
        ]
        longer = (
            min(a for a, _ in [*closed, (low, high)]),
            max(b for _, b in [*closed, (low, high)]),
        )
        if longer == (low, high):
            break
        low, high = longer
    if any(placement.pinned for placement, _, _ in beside(low, high)):
        low, high = shared
    line = Rect(level, level, level, level).with_span(1 - axis, low, high)
    return DeepWall(
        project, floor, line, axis, tuple(sorted(beside(low, high), key=lambda f: (-f[1], f[2])))
    )
