"""Where a new underlay lies, and how large, before the user has said."""

from pathlib import Path

import numpy as np

from ...edit.building.frames import moved
from ...files.cad.squaring import main_direction
from ...files.cad.units import DRAWING_UNITS, UNIT_NAMES, is_plausible, likely_units
from ...model import Frame, Project, Rect, Underlay, Units
from ...model.numerals import MM_PER_INCH, trimmed
from .line_art import LineArt
from .source import Source, extent_of

_PICTURE_WIDTH_MM = 50_000
_MM_PER_POINT_AT_1_TO_100 = 100 * MM_PER_INCH / 72
_SET_SCALE = "Click two points of it, and type how far apart they are."


def first_placing(
    project: Project, floor: str, path: Path, source: Source, units: Units, unit: str | None = None
) -> tuple[Underlay, str]:
    """The underlay, and what the user should know of its scale. `unit` is a DXF's, if chosen."""
    plan, name = project.plan_of(floor), str(path.absolute())
    if (old := plan.underlay) and Path(old.path).name == path.name and not unit:
        page = old.page if old.page < source.pages else 0
        note = "The underlay keeps its place and scale."
        return Underlay(name, page, old.frame, old.opacity), note
    if isinstance(source, LineArt):
        for other in (plan, *project.plans):
            frame = other.cad_frame
            fits = (
                frame and other.outline and (not unit or DRAWING_UNITS[unit] == frame.mm_per_unit)
            )
            if frame and fits and extent_of(source, frame).overlap(Rect.around(other.outline)):
                return Underlay(name, frame=frame), "The drawing lies as the imported plan does."
        frame, note = _drawing_frame(source, units, unit)
    elif path.suffix.lower() == ".pdf":
        frame = Frame(mm_per_unit=_MM_PER_POINT_AT_1_TO_100)
        note = f"The page is shown as if it were at 1:100. {_SET_SCALE}"
    else:
        frame = Frame(mm_per_unit=_PICTURE_WIDTH_MM / float(source.bounds[1].max()))
        note = f"The picture has no scale yet. {_SET_SCALE}"
    extent = extent_of(source, frame)
    x, y = Rect.around(plan.outline)[:2] if plan.outline else (0, 0)
    return Underlay(name, frame=moved(frame, (x - extent.x0, y - extent.y0))), note


def _drawing_frame(source: LineArt, units: Units, chosen: str | None) -> tuple[Frame, str]:
    length, declared = float(np.ptp(source.bounds, axis=0).max()), source.drawing.unit
    unit = chosen or declared or likely_units(length)[0]
    note = "" if chosen or declared else "The drawing names no unit. "
    # A site or a sheet may well be larger than a building, but not smaller.
    if not chosen and not is_plausible(unit, length) and length * DRAWING_UNITS[unit] < 1e4:
        size = units.length(length * DRAWING_UNITS[unit])
        note += f"In {UNIT_NAMES[unit]} the drawing would be only {size} across. "
        unit = likely_units(length)[0]
    size = units.length(length * DRAWING_UNITS[unit])
    note += f"It is shown in {UNIT_NAMES[unit]}, {size} across"
    if degrees := main_direction(source.ends):
        note += f", and turned by {trimmed(-degrees, 2)}°"
    x, y = source.bounds[0].tolist()
    return Frame((x, y), degrees, DRAWING_UNITS[unit]), f"{note}. “Set the scale” corrects that."
