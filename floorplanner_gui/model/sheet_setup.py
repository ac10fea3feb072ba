"""How a project is put on paper."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class SheetSetup:
    """Whatever is None is chosen to suit the building."""

    paper: str | None = None
    orientation: Literal["landscape", "portrait"] | None = None
    scale: int | None = None
    """The N of 1:N."""
    author: str = ""
    date: str = ""
    revision: str = ""
    dimensions: bool = True
    solver_remarks: bool = False
    furniture: bool = True
    """It holds for the canvas and for every export, and not only for paper."""
