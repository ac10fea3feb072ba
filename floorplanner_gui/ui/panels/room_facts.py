"""A placed room's shape, area and way in, in words."""

from ...geometry.footprints import rings_around
from ...model import Placement, Project, Units, Wall
from ...review import BuiltRoom

_SIDES = "east", "north", "west", "south"
_LEAST_LOST_AREA = 0.05
"""A difference of fewer square metres would be shown as none."""


def shape_text(built: BuiltRoom, units: Units) -> str:
    """Sizes are given from west to east, and then from south to north."""
    outer, *holes = rings_around(built.shape)
    bounds, main = built.shape.bounds, built.shape.rect
    whole = f"{units.length(bounds.width)} × {units.length(bounds.height)}"
    if len(outer) == 4 and not holes:
        return f"Rectangle, {whole}"
    corners = len(outer) + sum(map(len, holes))
    kind = "L-shaped" if corners == 6 else f"{corners} corners"
    part = f"{units.length(main.width)} × {units.length(main.height)}"
    return f"{kind}, {whole} overall\nMain part {part}"


def lost_area_text(built: BuiltRoom, units: Units) -> str:
    """The floor within the room's walls that does not count towards its area. Empty if all does."""
    losses = {
        "too narrow to use": built.shape.area - built.usable.area,
        "columns and partitions": built.usable.area - built.net_area,
    }
    shown = ((what, area) for what, area in losses.items() if area >= _LEAST_LOST_AREA)
    return "\n".join(f"{units.area(area)} {what}" for what, area in shown)


def way_in_text(project: Project, placement: Placement, door: Wall | None) -> str:
    """`door` is the wall on which the door is drawn."""
    if door is None:
        return "None: the room has no door"
    if placement.via is not None:
        host = project.rooms[placement.via]
        source = f"Through {' '.join(filter(None, (host.number, host.name))) or host.label}"
    else:
        passages = project.layout.passages_on(placement.floor)
        on_passage = any(passage.adjoins(door.line) for passage in passages)
        source = "From a passage" if on_passage else "From the corridor"
    return f"{source}, on the {_SIDES[door.side]} side"
