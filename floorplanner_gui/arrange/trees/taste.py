"""What an architect would rather not see, though no rule forbids it."""

from typing import NamedTuple


class Taste(NamedTuple):
    """Each price is in metres of one room's mean walk."""

    stray: float = 6.0
    """For a square metre of a room's leaves that is not joined to the room."""
    island: float = 2.0
    """For having any such floor, or for vacant floor that cannot be entered."""
    annex: float = 0.5
    """For each leaf of a room beyond its first. Without it, leaves multiply while a run is hot."""
    vacancy: float = 1.5
    """For a vacant leaf."""
    dead: float = 4.0
    """For a square metre of vacant floor that could not be let as a room."""
    passage: float = 8.0
    passage_area: float = 0.8
    tail: float = 4.0
    """For a square metre of a room that is too narrow to use."""
    closed_bend: float = 10.0
    """For each largest rectangle of a closed room beyond its first: an L has one more."""
    open_bend: float = 5.0
    jog: float = 6.0
    """For a small step in a room's wall."""
    open_reach: float = 3.0
    """For an open room that is long for its area."""
    open_sprawl: float = 8.0
    """For an open room that is narrow everywhere, or has little of its area in one rectangle."""
    oblong: float = 6.0
    """For a closed room that is more than twice as long as wide."""
    surplus: float = 1.4
    """For a room that is much larger than asked."""
    wasted_glass: float = 2.0
    """For a metre of window in a room that needs none."""
    likeness: float = 6.0
    """For standing where the group stood in a plan that this one should differ from."""
    via: float = 0.5
    """For being entered through an open room."""
