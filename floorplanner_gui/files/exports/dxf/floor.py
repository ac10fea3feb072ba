"""What a DXF shows of one floor. What is drawn later lies on top."""

import shapely
from ezdxf.colors import RGB

from ....geometry.footprints import rings_around
from ....geometry.polygons import is_sound, polygons_only, rings_of, union_of
from ....geometry.symbols import entry_of, label_space, stairs_lines
from ....model import Rect, Units
from ....model.colours import group_colours
from ..built_floor import BuiltFloor, Space
from ..summary import shrink_factor
from .blocks import insert_door, insert_furniture, insert_stamp, insert_window
from .pen import APPLICATION, Pen
from .single_ring import single_ring

INK, RED = RGB(22, 25, 29), RGB(208, 24, 31)
"""For text on a fill, which is pale whatever CAD's background is."""
_UNLISTED_FILLS = {"Passage": RGB(240, 237, 228), "Vacant": RGB(246, 246, 246)}
_AREA_LAYERS = {"Room": "ROOMS", "Passage": "A-AREA-CIRC", "Vacant": "A-AREA-VCNT"}
SHADING = 225
XDATA_TEXT = 1000


def draw_floor(pen: Pen, floor: BuiltFloor, units: Units) -> None:
    colours = group_colours(floor.project.groups)
    for space in floor.spaces:
        # The fill hides the slits by which the polyline reaches the columns.
        _draw_area(pen, space)
        if space.room:
            pen.fill("FILLS", floor.net_floor(space.shape), _pale(colours[space.room.group]))
        else:
            pen.fill(_AREA_LAYERS[space.kind], space.net, _UNLISTED_FILLS[space.kind])
    for space in floor.rooms:
        if not space.is_enclosed:
            for ring in rings_around(space.shape):
                pen.outline("A-AREA-OPEN", ring)
    pen.shade("UNUSABLE", floor.unusable, SHADING)
    for pieces in floor.furniture.values():
        for piece in pieces:
            insert_furniture(pen, piece)
    _draw_plan(pen, floor)
    _draw_walls(pen, floor)
    for doorway in floor.doorways:
        insert_door(pen, doorway.door)
        if doorway.space.room:
            pen.swing("DOORS", doorway.door)
    for window in floor.windows:
        insert_window(pen, window)
        pen.outline("WINDOWS", window.rect.ring)
    for space in floor.spaces:
        _stamp(pen, floor, space, units)


def _pale(colour: str) -> RGB:
    return RGB(*(round(part + 0.6 * (255 - part)) for part in RGB.from_hex(colour)))


def _draw_plan(pen: Pen, floor: BuiltFloor) -> None:
    plan, geometry = floor.plan, floor.geometry
    for ring in (plan.outline, *plan.courtyards):
        pen.outline("OUTLINE", ring)
    merged = not geometry.faults and all(map(is_sound, plan.corridors))
    for ring in rings_of(geometry.areas.drawn_corridor) if merged else plan.corridors:
        pen.outline("CORRIDOR", ring)
    for block in plan.blocked:
        pen.outline("BLOCKED", block.rect.ring)
        pen.label("NOTES", block.rect, [block.name])
    for stairs, frontage in zip(plan.stairs, geometry.stairs_frontages, strict=True):
        pen.outline("STAIRS", stairs.rect.ring)
        if stairs.rect.area:
            treads, arrows, landing = stairs_lines(stairs.rect, entry_of(frontage))
            for line in (*treads, *arrows):
                pen.outline("TREADS", line, closed=False)
            pen.label("NOTES", landing, [stairs.name])


def _draw_area(pen: Pen, space: Space) -> None:
    """One closed polyline, whose area is the space's net area."""
    ring = single_ring(space.net) or space.shape.rect.ring
    polyline = pen.outline(_AREA_LAYERS[space.kind], ring)
    if polyline is not None and space.room:
        # Extended data has no integer that is large enough for every id.
        polyline.set_xdata(APPLICATION, [(XDATA_TEXT, "ID"), (XDATA_TEXT, str(space.room.id))])


def _draw_walls(pen: Pen, floor: BuiltFloor) -> None:
    """Walls that join are one outline, which turns back on itself at each opening."""
    cuts = [door.holes for door in floor.doorways] + [window.holes for window in floor.windows]
    openings = union_of(hole for holes in cuts for hole in holes.values())
    for outer, faces, fill in (
        (True, "A-WALL-EXTR", "WALLS"),
        (False, "A-WALL-INTR", "A-WALL-PATT"),
    ):
        shapes = [wall.shape for wall in floor.walls if (wall.kind == "outer") == outer]
        solid = polygons_only(shapely.union_all(shapes).difference(openings))
        pen.fill(fill, solid)
        pen.outlines(faces, solid)
    pen.fill("S-COLS", union_of(floor.plan.columns))
    for column in floor.plan.columns:
        pen.outline("S-COLS", column.ring)


def _stamp(pen: Pen, floor: BuiltFloor, space: Space, units: Units) -> None:
    room, box, ink = space.room, _clear_box(floor, space), INK
    values = {
        "NAME": space.kind,
        "AREA": units.area(space.net_area),
        "FLOOR": floor.name,
        "KIND": space.kind,
        "NET_AREA": _figure(space.net_area, units),
        "GROSS_AREA": _figure(space.shape.area, units),
    }
    if room:
        placement = floor.project.layout.by_room[room.id]
        if placement.scale < 1:
            values["NOTE"], ink = f"shrunk to {shrink_factor(placement.scale)}", RED
        values |= {
            "ID": str(room.id),
            "NUMBER": room.number,
            "MARK": "" if room.number else f"#{room.id}",
            "NAME": room.name,
            "GROUP": room.group,
            "KIND": "Open room" if room.needs.open else space.kind,
            "ASKED_AREA": _figure(room.area, units),
            "VIA": "" if placement.via is None else str(placement.via),
        }
        lines = room.number, room.name, room.group, values["AREA"], values.get("NOTE", "")
        pen.label("LABELS", box, lines, ink)
    insert_stamp(pen, box, values, ink)


def _clear_box(floor: BuiltFloor, space: Space) -> Rect:
    """Where a stamp is clear of the walls, the door's swing and the columns."""
    bounds = space.shape.bounds
    obstacles = [column for column in floor.plan.columns if column.overlap(bounds)]
    box = label_space(space.shape, (*([space.door.swing] if space.door else []), *obstacles))
    inset = min(floor.wall_thickness // 2, box.width // 4, box.height // 4)
    return Rect(box.x0 + inset, box.y0 + inset, box.x1 - inset, box.y1 - inset)


def _figure(square_metres: float, units: Units) -> str:
    return f"{units.area_value(square_metres):.2f}"
