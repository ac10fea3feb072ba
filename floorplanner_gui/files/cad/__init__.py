"""Floor plans from DXF.

file → `loading`, `flattening` → a `Drawing` of lines → `squaring` → `linework` (closed faces) →
`regions` and `blocks` → a plan, with the frame that leads back to the drawing's coordinates.
"""

from .drawing import Drawing
from .layers import Layers, guess_layers
from .loading import load_drawing
from .plans import read_plan, trace_plan
from .traced import TracedPlan
from .units import DRAWING_UNITS

__all__ = [
    "DRAWING_UNITS", "Drawing", "Layers", "TracedPlan", "guess_layers", "load_drawing", "read_plan",
    "trace_plan",
]  # fmt: skip
