"""All floors as one DXF drawing, each on layers of its own."""

from math import isclose
from pathlib import Path

import shapely
from ezdxf.document import Drawing
from ezdxf.enums import InsertUnits
from ezdxf.filemanagement import new

from ...edit.building.frames import to_drawing
from ...geometry.symbols import floor_bounds
from ...model import Frame, Project, Rect, Units
from .dxf_floor import TITLE_SPACE, draw_floor
from .dxf_pen import TEXT_STYLE, Pen
from .siting import imported_frames

_UNITS = {
    1: InsertUnits.Millimeters,
    10: InsertUnits.Centimeters,
    100: InsertUnits.Decimeters,
    1000: InsertUnits.Meters,
    25.4: InsertUnits.Inches,
    304.8: InsertUnits.Feet,
    914.4: InsertUnits.Yards,
}
GAP = 4000


def write_dxf(project: Project, path: Path, units: Units) -> None:
    bounds = [_with_title(floor_bounds(project.plan_of(name))) for name in project.floor_index]
    frames = imported_frames(project) or _one_above_another(bounds, units)
    drawing = _new_drawing(frames[0].mm_per_unit)
    digits = max(2, len(str(len(frames))))
    shown: list[shapely.Polygon] = []
    for level, (floor, frame) in enumerate(zip(project.floors, frames, strict=True)):
        # In the architect's coordinates floors lie on each other, so only the lowest is left on.
        footprint = shapely.Polygon(to_drawing(frame, bounds[level].ring))
        visible = not any(map(footprint.intersects, shown))
        if visible:
            shown.append(footprint)
        pen = Pen(drawing, frame, f"F{level + 1:0{digits}}", floor.name, visible)
        draw_floor(pen, project, floor.name, units)
    _open_on(drawing, *shapely.total_bounds(shown).tolist())
    drawing.saveas(path)


def _with_title(bounds: Rect | None) -> Rect:
    x0, y0, x1, y1 = bounds or Rect(0, 0, GAP, 0)
    return Rect(x0, y0, x1, y1 + TITLE_SPACE)


def _one_above_another(bounds: list[Rect], units: Units) -> list[Frame]:
    """The lowest floor keeps the project's coordinates."""
    height = max(rect.y1 for rect in bounds) - min(rect.y0 for rect in bounds)
    step = -((height + GAP) // -10_000) * 10_000 / units.mm_per_unit
    return [Frame((0, level * step), 0, units.mm_per_unit) for level in range(len(bounds))]


def _new_drawing(mm_per_unit: float) -> Drawing:
    known = (unit for size, unit in _UNITS.items() if isclose(size, mm_per_unit, rel_tol=1e-5))
    unit = next(known, InsertUnits.Unitless)
    drawing = new("R2010", units=int(unit))
    drawing.styles.add(TEXT_STYLE, font="arial.ttf")
    drawing.header["$LWDISPLAY"] = 1
    return drawing


def _open_on(drawing: Drawing, x0: float, y0: float, x1: float, y1: float) -> None:
    space = drawing.modelspace()
    space.dxf.extmin, space.dxf.extmax = (x0, y0, 0), (x1, y1, 0)
    drawing.header["$EXTMIN"], drawing.header["$EXTMAX"] = (x0, y0, 0), (x1, y1, 0)
    height = 1.1 * max(y1 - y0, (x1 - x0) / 1.3)
    drawing.set_modelspace_vport(height, ((x0 + x1) / 2, (y0 + y1) / 2))
