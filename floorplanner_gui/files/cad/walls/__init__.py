"""Plans from drawings that show nothing but walls.

lines → `symbols` (less swings, treads and frames) → `masonry` (solid walls) → `openings` (doors and
windows closed) → `enclosure` (spaces) → `naming` and `uses` → `assembling`, one package up.
`reading` leads through these steps.
"""

from .choices import Mark, WallChoices
from .reading import read_walls, trace_walls

__all__ = ["Mark", "WallChoices", "read_walls", "trace_walls"]
