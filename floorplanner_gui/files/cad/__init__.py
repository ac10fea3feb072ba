"""Floor plans from DXF, and from any other source of walls or spaces.

`loading` and `flattening` make a `Drawing` of lines from a file. From there, two ways lead to a
plan with the frame that leads back to the drawing's coordinates:

- Areas on layers of their own: `squaring` → `linework` (closed faces) → `regions` and `blocks`.
  `plans` leads through these.
- Walls: the package `walls` finds the spaces, and `assembling` makes the plan of them.
"""

from .drawing import Drawing, drawing_of
from .layers import Layers, WallLayers, guess_layers, guess_wall_layers
from .loading import load_drawing
from .plans import read_plan, trace_plan
from .spaces import Space, Use
from .traced import TracedPlan
from .units import DRAWING_UNITS
from .walls import Mark, WallChoices, read_walls, trace_walls

__all__ = [
    "DRAWING_UNITS", "Drawing", "Layers", "Mark", "Space", "TracedPlan", "Use", "WallChoices",
    "WallLayers", "drawing_of", "guess_layers", "guess_wall_layers", "load_drawing", "read_plan",
    "read_walls", "trace_plan", "trace_walls",
]  # fmt: skip
