"""What a caller asks of the solver, and what it gets back."""

from dataclasses import dataclass
from typing import Literal

from ..model import Layout, Objective, Point, Project

Method = Literal["auto", "ilp", "assign-ilp", "assign-greedy"]
METHODS: tuple[Method, ...] = ("auto", "ilp", "assign-ilp", "assign-greedy")


@dataclass(frozen=True)
class Request:
    method: Method = "auto"
    objective: Objective | None = None
    """None takes the project's rule. The paper's three methods always minimise proximity."""
    seconds: float = 10.0
    seed: int = 0
    iterations: int | None = None
    """Rounds of the search. With a seed it fixes the plan, provided that `seconds` suffices."""
    rooms: frozenset[int] | None = None
    """Only these rooms may move or be placed. Pinned rooms never move."""
    floors: frozenset[str] | None = None
    """Only rooms on these floors, or unplaced, may move, and only to these floors."""
    place_the_rest: bool = False
    """Fit the unplaced rooms in, moving as few placed rooms as possible."""
    shrink: float = 1.0
    """Below 1, the factor by which the user allows every room that moves to be shrunk."""
    unlike: tuple[Layout, ...] = ()
    """Start afresh, and look for a plan that differs from these."""
    near: tuple[tuple[int, str, Point], ...] = ()
    """Rooms, each with a floor and a point to go to. The other rooms that may move then stay as
    near
    to where they are as they can, and the solve ends with the first sound plan. Needs free form."""


@dataclass(frozen=True)
class Progress:
    """`project` holds a new best layout, or is None if only the phase or the bound changed."""

    seconds: float
    phase: str
    project: Project | None
    score: float | None
    bound: float | None


@dataclass(frozen=True)
class Remedies:
    """Ways to place the rooms that were left over; None where that way does not help."""

    shrink: float | None = None
    """Pass as `Request.shrink`."""
    add_floors: int | None = None
    """So many copies of the top floor."""


@dataclass(frozen=True)
class Solution:
    project: Project
    notes: tuple[str, ...] = ()
    """In words: why rooms are left over, which floors were shrunk, that a solver process died."""
    remedies: Remedies = Remedies()
    failed: bool = False
    """A solver process died or hung. The project holds the best plan found until then."""


@dataclass(frozen=True)
class FloorAssignment:
    """Costs are in metres, over unordered pairs of floors."""

    floors: dict[int, int]
    """The floor index by room id. Rooms that found no floor are missing."""
    cost: float
    lower_bound: float | None
    status: Literal["optimal", "feasible", "partial"]
