"""Which of two plans is the better."""

from typing import NamedTuple

from ..model import Layout, Objective, Project
from ..review import review
from ..review.binding import binding_problems
from .request import Request

MOST_ALIKE = 0.25
"""Two plans really differ if no more than this share of the rooms has stayed with its group."""
LEAST_GAIN = 1e-3


class Rank(NamedTuple):
    """Less is better, and each field outweighs all that follow it."""

    problems: int
    unplaced_area: float
    shrunk_area: float
    """Beyond what the request allows."""
    moved: int
    """Counted only when placing the rest."""
    likeness: float
    goal: float
    walk: float
    score: float

    @property
    def complete(self) -> bool:
        return not (self.problems or self.unplaced_area)

    def places_as_well_as(self, other: "Rank") -> bool:
        """Whatever the scores."""
        return self[:-3] <= other[:-3]

    def clearly_beats(self, other: "Rank") -> bool:
        """By more than what rounding the walls anew can gain."""
        gain = max(other.goal - self.goal, other.walk - self.walk)
        scores_decide = self[:-3] == other[:-3]
        return self < other and (gain >= LEAST_GAIN or not scores_decide)


def rank_of(before: Project, layout: Layout, request: Request, objective: Objective) -> Rank:
    project = before.with_layout(layout)
    verdict, rooms = review(project), project.rooms
    shrunk = sum(rooms[p.room].area * max(0, request.shrink - p.scale) for p in layout.placements)
    alike = max((likeness(project, other) for other in request.unlike), default=0.0)
    return Rank(
        len(binding_problems(verdict)),
        round(sum(room.area for room in project.unplaced), 6),
        round(shrunk, 6),
        _moved(before.layout, layout) if request.place_the_rest else 0,
        max(alike, MOST_ALIKE),
        round(verdict.goal(objective), 6),
        round(verdict.walk, 6),
        verdict.score(objective),
    )


def likeness(project: Project, other: Layout) -> float:
    """The share of the placed rooms whose middle lies in a room of the same group in `other`."""
    rooms, placements = project.rooms, project.layout.placements
    stayed = sum(
        any(
            old.room in rooms
            and rooms[old.room].group == rooms[new.room].group
            and old.shape.covers(new.rect.centre)
            for old in other.on(new.floor)
        )
        for new in placements
    )
    return stayed / max(1, len(placements))


def _moved(before: Layout, after: Layout) -> int:
    now = after.by_room
    return sum(
        old.room not in now or (now[old.room].floor, now[old.room].rect) != (old.floor, old.rect)
        for old in before.placements
    )
