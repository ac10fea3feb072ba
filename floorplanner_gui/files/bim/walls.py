"""A storey with no spaces goes the way of a drawing of walls."""

from dataclasses import replace

import shapely

from ...edit.building.frames import to_drawing
from ...model import Frame, InputError
from ..cad import Drawing, WallChoices, drawing_of, trace_walls
from ..cad.spaces import Use
from .contents import Kind, ModelSpace
from .storeys import Section

_AS_IT_IS = Frame(mm_per_unit=1.0)
_CATEGORIES = {Use.CORRIDOR: ("Corridor",), Use.OUTSIDE: ("Courtyard",)}


def drawing_of_storey(section: Section, frame: Frame = _AS_IT_IS) -> Drawing:
    """`frame` leads from the plan to the drawing's coordinates, which are millimetres."""
    kinds: tuple[Kind, ...] = "wall", "column", "window"
    layers = {
        f"{kind.title()}s": [
            shapely.transform(shape, lambda points: to_drawing(frame, points))
            for shape in section.shapes.get(kind, [])
        ]
        for kind in kinds
    }
    return drawing_of(section.name, layers, unit="mm")


def with_enclosed_spaces(section: Section) -> Section:
    """A curtain wall is all windows, so windows enclose rooms as walls do."""
    choices = WallChoices(walls=("Walls", "Columns", "Windows"), guess=True)
    traced = trace_walls(drawing_of_storey(section), choices)
    if not traced.spaces:
        raise InputError(traced.problem or "Its walls enclose no room.")
    spaces = (
        ModelSpace("", "", "", space.shape, categories=_CATEGORIES.get(space.use, ()))
        for space in traced.spaces
    )
    return replace(section, spaces=tuple(spaces))
