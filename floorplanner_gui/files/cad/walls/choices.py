"""What the user says about a drawing of walls. All points are in the drawing's coordinates."""

from typing import NamedTuple

from ..assembling import JOG_MM
from ..spaces import Use

Spot = tuple[float, float]


class Mark(NamedTuple):
    """A point, and the use of the space in which it lies. Of two in one space, the later holds."""

    x: float
    y: float
    use: Use


class WallChoices(NamedTuple):
    walls: tuple[str, ...] = ()
    windows: tuple[str, ...] = ()
    """The names of layers, as `walls` are."""
    marks: tuple[Mark, ...] = ()
    dividers: tuple[tuple[Spot, Spot], ...] = ()
    """Lines that part a space where no wall does."""
    crop: tuple[Spot, ...] = ()
    """The corners of the part of the drawing that is read; none for all of it."""
    jog: float = JOG_MM
    """In millimetres."""
    guess: bool = False
    """Whether spaces without a mark get the use that their text, treads or doors suggest."""
