"""The user's choices of what the canvas shows."""

from dataclasses import dataclass


@dataclass(frozen=True)
class View:
    all_floors: bool = False
    ghost: bool = False
    """Whether the floor below shows through, when one floor is shown."""
    legend: bool = True
    grid: bool = True
    snap: bool = True
    module: int | None = None
    """The grid's spacing in millimetres; None lets it follow the zoom."""
