"""The drawing as a whole: its unit, and where each floor lies in it."""

from math import isclose
from pathlib import Path

import shapely
from ezdxf.document import Drawing
from ezdxf.filemanagement import new

from ....edit.building.frames import to_drawing
from ....model import Frame, Project, Rect, Units
from ...cad.units import DRAWING_UNITS, UNIT_CODES
from ..built_floor import built_floor
from ..siting import imported_frames
from .annotations import annotate, extent_of
from .blocks import define_blocks
from .dimensions import define_dimension_style
from .floor import draw_floor
from .pen import APPLICATION, Pen
from .text import TEXT_STYLE

GAP = 4000
UNITLESS, US_SURVEY_FEET = 0, 21
"""Values of $INSUNITS."""


def write_dxf(project: Project, path: Path, units: Units) -> None:
    floors = [built_floor(project, floor.name) for floor in project.floors]
    extents = [extent_of(floor.plan) for floor in floors]
    frames = imported_frames(project) or _one_above_another(extents, units)
    drawing = _new_drawing(frames[0].mm_per_unit)
    digits = max(2, len(str(len(frames))))
    shown: list[shapely.Polygon] = []
    for level, (floor, frame) in enumerate(zip(floors, frames, strict=True)):
        # In the architect's coordinates floors lie on each other, so only the lowest is left on.
        footprint = shapely.Polygon(to_drawing(frame, extents[level].ring))
        visible = not any(map(footprint.intersects, shown))
        if visible:
            shown.append(footprint)
        pen = Pen(drawing, frame, f"F{level + 1:0{digits}}", floor.name, visible)
        draw_floor(pen, floor, units)
        annotate(pen, floor)
    _open_on(drawing, *shapely.total_bounds(shown).tolist())
    drawing.saveas(path)


def _one_above_another(extents: list[Rect], units: Units) -> list[Frame]:
    """The lowest floor keeps the project's coordinates, and the others lie north of it."""
    height = max(rect.y1 for rect in extents) - min(rect.y0 for rect in extents)
    step = -((height + GAP) // -10_000) * 10_000 / units.mm_per_unit
    return [Frame((0, level * step), 0, units.mm_per_unit) for level in range(len(extents))]


def _new_drawing(mm_per_unit: float) -> Drawing:
    code = _unit_code(mm_per_unit)
    # The DXF of 2010, which more programs read, has no code for US survey feet.
    drawing = new("R2018" if code == US_SURVEY_FEET else "R2010", units=code)
    drawing.styles.add(TEXT_STYLE, font="arial.ttf")
    drawing.appids.add(APPLICATION)
    drawing.header["$LWDISPLAY"] = 1
    define_blocks(drawing)
    define_dimension_style(drawing, mm_per_unit, UNIT_CODES.get(code, ""))
    return drawing


def _unit_code(mm_per_unit: float) -> int:
    """The nearest unit counts, since the two kinds of foot differ by only two in a million."""
    sizes = {code: DRAWING_UNITS[name] for code, name in UNIT_CODES.items()}
    code = min(sizes, key=lambda code: abs(sizes[code] - mm_per_unit))
    return code if isclose(sizes[code], mm_per_unit, rel_tol=1e-5) else UNITLESS


def _open_on(drawing: Drawing, x0: float, y0: float, x1: float, y1: float) -> None:
    space = drawing.modelspace()
    space.dxf.extmin, space.dxf.extmax = (x0, y0, 0), (x1, y1, 0)
    drawing.header["$EXTMIN"], drawing.header["$EXTMAX"] = (x0, y0, 0), (x1, y1, 0)
    height = 1.1 * max(y1 - y0, (x1 - x0) / 1.3)
    drawing.set_modelspace_vport(height, ((x0 + x1) / 2, (y0 + y1) / 2))
