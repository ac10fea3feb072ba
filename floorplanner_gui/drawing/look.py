"""How a plan is to be shown."""

from dataclasses import dataclass
from enum import Enum

from ..model import Project, Units
from .theme import LIGHT, Theme


class ColourBy(Enum):
    GROUP = "Group"
    WALK = "Walk to the group"
    STAIRS = "Distance to the stairs"


@dataclass(frozen=True)
class Look:
    theme: Theme = LIGHT
    units: Units = Units.METRIC
    colour_by: ColourBy = ColourBy.GROUP
    highlighted_group: str | None = None
    """All other groups fade."""
    selection: frozenset[int] = frozenset()
    moved: frozenset[int] = frozenset()
    """Rooms to mark as lying elsewhere than in another layout."""
    show_places: bool = False
    """The corners and edges, with their names and capacities."""
    show_marks: bool = True
    """Pins, rooms with problems, and the plan's faults."""
    show_pins: bool = True
    show_drafting: bool = True
    """Text notes, dimension lines and a north arrow that was put on the plan."""
    label_rooms: bool = True
    """Off for a sheet or a web page, which letter the rooms in their own way."""
    hurried: bool = False
    """For one step of a drag. What is slow to work out and can wait is left out."""
    ghost: bool = False
    """Faint lines only, to lie under another floor."""
    see_through: bool = False
    """Thin fills, for an underlay to show."""


def export_look(project: Project, units: Units) -> Look:
    """For what is handed on. Problems are marked only if the sheet setup asks for remarks."""
    return Look(units=units, show_pins=False, show_marks=project.sheet_setup.solver_remarks)
