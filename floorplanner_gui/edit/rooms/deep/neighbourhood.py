"""The rooms that the solver may re-lay to make space for a drop, and whether its plan will do."""

from collections.abc import Mapping
from dataclasses import replace

from ....geometry.footprints import polygon_of
from ....model import Placement, Point, Project
from ....solve import Request
from ...refusal import Refusal
from ..draft import Draft
from ..holding import Held, distance_to
from ..keeping_rules import keeping_rules
from .carving import REACH
from .judging import problems_on

SIZES = (4, 12, 45)
"""How many rooms around the point may move, in each try."""
SECONDS = (5.0, 6.0, 10.0)
"""The most that each try takes. It ends sooner if it finds a sound plan."""
SAME_SPOT = 1000
"""A plan for one point also serves for those within so many millimetres."""


class Neighbourhood:
    def __init__(self, held: Held, floor: str, point: Point) -> None:
        self.held, self.floor, self.point = held, floor, point
        self._tries = 0

    def serves(self, held: Held, floor: str, point: Point) -> bool:
        away = abs(point[0] - self.point[0]) + abs(point[1] - self.point[1])
        return held is self.held and floor == self.floor and away <= SAME_SPOT

    def widen(self) -> bool:
        """Let more rooms move, for longer. Returns False if that was the last try."""
        if self._tries == len(SIZES) - 1:
            return False
        self._tries += 1
        return True

    @property
    def rooms(self) -> frozenset[int]:
        """Those in hand, the nearest to the point, and the guests of any open room among them."""
        loose = [p for p in self.held.lifted.on(self.floor) if not p.pinned]
        nearest = {p.room for p in sorted(loose, key=self._distance)[: SIZES[self._tries]]}
        guests = (p.room for p in loose if p.via in nearest)
        return frozenset([*self.held.rooms, *nearest, *guests])

    def task(self) -> tuple[Project, Request]:
        """The floor that the rooms in hand have left is unused, so a neighbour may go there."""
        near = tuple((room, self.floor, self.point) for room in self.held.rooms)
        return self.held.lifted.project(), Request(
            rooms=self.rooms, near=near, seconds=SECONDS[self._tries]
        )

    def accepted(self, solved: Project) -> Draft | None:
        """The solver's plan, if the rooms are at the point and no room is lost or worse off."""
        base, placed = self.held.project, solved.layout.by_room
        landed = [placed.get(room) for room in self.held.rooms]
        if (
            not all(p and p.floor == self.floor for p in landed)
            or base.layout.by_room.keys() - placed
        ):
            return None
        if min(self._distance(p) for p in landed if p) > 2 * REACH:
            return None
        draft = self.held.standing.putting(_as_before(base, p, placed) for p in placed.values())
        draft = replace(draft, passages=solved.layout.passages, vacant=solved.layout.vacant)
        try:
            result = keeping_rules(draft).project()
        except Refusal:
            return None
        for floor in {p.floor for p in (*self.held.placed, *draft.changes.values()) if p}:
            known = {(problem.kind, problem.rooms) for problem in problems_on(base, floor)}
            if any((p.kind, p.rooms) not in known for p in problems_on(result, floor)):
                return None
        return draft

    def _distance(self, placement: Placement) -> int:
        return min(distance_to(rect, self.point) for rect in placement.shape.rects)


def _as_before(base: Project, now: Placement, solved: Mapping[int, Placement]) -> Placement:
    """A room that the solver left on the same floor area is unchanged, and keeps its door."""

    def stays(room: int) -> bool:
        old, new = base.layout.by_room.get(room), solved[room]
        if old is None or old.floor != new.floor:
            return False
        return old.shape == new.shape or polygon_of(old.shape).equals(polygon_of(new.shape))

    if not stays(now.room):
        return now
    old = base.layout.by_room[now.room]
    return old if old.via in (now.via, None) or (old.via in solved and stays(old.via)) else now
