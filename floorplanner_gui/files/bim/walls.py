"""A storey with no spaces goes the way of a drawing of walls."""

from dataclasses import replace

from ...model import InputError
from ..cad import Drawing, WallChoices, drawing_of, trace_walls
from ..cad.spaces import Use
from .contents import ModelSpace
from .storeys import Section

_CATEGORIES = {Use.CORRIDOR: ("Corridor",), Use.OUTSIDE: ("Courtyard",)}


def drawing_of_storey(section: Section) -> Drawing:
    layers = {
        f"{kind.title()}s": section.shapes.get(kind, []) for kind in ("wall", "column", "window")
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
