"""Dimensions as DIMENSION entities, which a CAD program measures again when they are stretched."""

from math import atan2, degrees, dist, log10

from ezdxf.document import Drawing

from ....model import Units
from ....model.numerals import MM_PER_INCH
from .pen import Pen, Spot
from .text import TEXT_STYLE, width_of

STYLE = "FLOORPLANNER"
FIGURE_HEIGHT, TICK, GAP = 200, 70, 60
_FEET_AND_INCHES = ("in", "ft", "us-ft")
ARCHITECTURAL = 4
"""The value of DIMLUNIT for feet and inches."""


def define_dimension_style(drawing: Drawing, mm_per_unit: float, unit: str) -> None:
    """Figures are in the drawing's unit to a centimetre or better, or else in feet and inches."""
    sizes = {"dimtxt": FIGURE_HEIGHT, "dimtsz": TICK, "dimasz": 2 * TICK, "dimgap": GAP}
    sizes |= {"dimexe": 2 * TICK, "dimexo": 2 * TICK, "dimdle": 0}
    settings: dict[str, object] = {key: size / mm_per_unit for key, size in sizes.items()}
    settings |= {"dimtxsty": TEXT_STYLE, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtix": 1}
    settings |= {"dimscale": 1, "dimlfac": 1, "dimzin": 0, "dimdsep": ord("."), "dimtofl": 1}
    settings["dimdec"] = max(0, min(8, round(log10(mm_per_unit / 10))))
    if unit in _FEET_AND_INCHES:
        inches = round(mm_per_unit / MM_PER_INCH)
        settings |= {"dimlunit": ARCHITECTURAL, "dimlfac": inches, "dimdec": 3, "dimzin": 3}
        settings["dimfrac"] = 2
    drawing.dimstyles.new(STYLE, dxfattribs=settings).copy_to_header(drawing)


def add_dimension(pen: Pen, start: Spot, end: Spot, through: Spot) -> None:
    """The distance of two points, on a line parallel to them that goes through a third."""
    millimetres, (x0, y0), (x1, y1) = dist(start, end), pen.sited(start), pen.sited(end)
    if not millimetres:
        return
    # The figure reads from the bottom of the sheet or from its right.
    angle = (round(degrees(atan2(y1 - y0, x1 - x0)), 9) + 89) % 180 - 89
    figure = _figure(pen, millimetres)
    height = max(FIGURE_HEIGHT / 4, min(FIGURE_HEIGHT, 0.9 * millimetres / width_of(figure)))
    made = pen.space.add_linear_dim(
        pen.sited(through),
        (x0, y0),
        (x1, y1),
        text=figure,
        angle=angle,
        dimstyle=STYLE,
        override={"dimtxt": pen.length(height)} if height < FIGURE_HEIGHT else None,
        dxfattribs=pen.on("A-ANNO-DIMS"),
    )
    made.render()
    # ezdxf cannot write feet and inches, so it was given the figure to draw. The entity itself
    # keeps the mark that stands for its own measurement.
    made.dimension.dxf.text = "<>"
    made.dimension.dxf.actual_measurement = pen.length(millimetres)


def _figure(pen: Pen, millimetres: float) -> str:
    style = pen.space.doc.dimstyles.get(STYLE).dxf
    if style.dimlunit == ARCHITECTURAL:
        return Units.IMPERIAL.length(millimetres)
    return f"{pen.length(millimetres):.{style.dimdec}f}"
