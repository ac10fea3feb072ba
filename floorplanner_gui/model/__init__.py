"""Frozen values: project, plan, programme, rules, layout. Imports nothing else of ours."""

from .errors import InputError
from .layout import Alternative, Bound, Layout, Passage, Placement, Vacant
from .needs import Needs
from .plan import (
    Block,
    DimensionLine,
    Drafting,
    Floor,
    Frame,
    Grid,
    OwnDistance,
    Plan,
    Sketch,
    TextNote,
    Underlay,
)
from .programme import Group, Room, RoomLine
from .project import Project, new_project
from .rules import OBJECTIVES, SOUND_RULES, Near, Objective, Rules
from .shapes import (
    MM2_PER_M2,
    MM_PER_M,
    Footprint,
    Point,
    Rect,
    Ring,
    Wall,
    to_metres,
    to_mm,
    walls_of,
)
from .sheet_setup import SheetSetup
from .units import Units

__all__ = [
    "MM2_PER_M2", "MM_PER_M", "OBJECTIVES", "SOUND_RULES", "Alternative", "Block", "Bound",
    "DimensionLine", "Drafting", "Floor", "Footprint", "Frame", "Grid", "Group", "InputError",
    "Layout", "Near", "Needs", "Objective", "OwnDistance", "Passage", "Placement", "Plan", "Point",
    "Project", "Rect", "Ring", "Room", "RoomLine", "Rules", "SheetSetup", "Sketch", "TextNote",
    "Underlay", "Units", "Vacant", "Wall", "new_project", "to_metres", "to_mm", "walls_of",
]  # fmt: skip
