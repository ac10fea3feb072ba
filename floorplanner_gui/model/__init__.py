"""Frozen values: project, plan, programme, rules, layout. Imports nothing else of ours."""

from .errors import InputError
from .layout import Alternative, Bound, Layout, Placement
from .needs import Needs
from .plan import Block, Floor, Frame, OwnDistance, Plan, Sketch, Underlay
from .programme import Group, Room, RoomLine
from .project import Project
from .rules import OBJECTIVES, SOUND_RULES, Near, Objective, Rules
from .shapes import MM2_PER_M2, MM_PER_M, Point, Rect, Ring, to_metres, to_mm, walls_of
from .units import Units

__all__ = [
    "MM2_PER_M2",
    "MM_PER_M",
    "OBJECTIVES",
    "SOUND_RULES",
    "Alternative",
    "Block",
    "Bound",
    "Floor",
    "Frame",
    "Group",
    "InputError",
    "Layout",
    "Near",
    "Needs",
    "Objective",
    "OwnDistance",
    "Placement",
    "Plan",
    "Point",
    "Project",
    "Rect",
    "Ring",
    "Room",
    "RoomLine",
    "Rules",
    "Sketch",
    "Underlay",
    "Units",
    "to_metres",
    "to_mm",
    "walls_of",
]  # fmt: skip
