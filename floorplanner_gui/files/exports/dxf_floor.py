"""What a DXF shows of one floor."""

from ezdxf.colors import RGB

from ...arrange.rows.idle import unusable_rects
from ...geometry import PlanGeometry
from ...geometry.polygons import is_sound, polygons_only, rings_of, union_of
from ...geometry.spare import spare_rects
from ...geometry.symbols import (
    door_in,
    entry_of,
    floor_bounds,
    outer_walls,
    stairs_lines,
    windows_of,
)
from ...model import Placement, Project, Rect, Units
from ...model.colours import group_colours
from ...review import Survey, survey_of
from .dxf_pen import Pen
from .summary import shrink_factor

TITLE_HEIGHT, TITLE_SPACE = 800, 1800
INK, RED = RGB(22, 25, 29), RGB(208, 24, 31)
"""For text on a fill, which is pale whatever CAD's background is."""


def draw_floor(pen: Pen, project: Project, floor: str, units: Units) -> None:
    survey, unusable = survey_of(project, floor), unusable_rects(project, floor)
    colours = group_colours(project.groups)
    for placement in survey.placements:
        colour = colours[project.rooms[placement.room].group]
        pen.fill("FILLS", [placement.rect.ring], _pale(colour))
    for rect in unusable:
        pen.shade("UNUSABLE", rect.ring, 225)
    spare = spare_rects(survey.geometry.cut, survey.rects, unusable)
    _draw_walls(pen, survey.geometry, windows_of(survey.geometry, survey.rects, spare))
    _draw_plan(pen, survey.geometry)
    for placement in survey.placements:
        _draw_room(pen, project, survey, placement, units)
    bounds = floor_bounds(survey.geometry.plan) or Rect(0, 0, 0, 0)
    pen.title((bounds.x0, bounds.y1 + (TITLE_SPACE - TITLE_HEIGHT) // 2), floor, TITLE_HEIGHT)


def _pale(colour: str) -> RGB:
    return RGB(*(round(part + 0.6 * (255 - part)) for part in RGB.from_hex(colour)))


def _draw_walls(pen: Pen, geometry: PlanGeometry, windows: list[Rect]) -> None:
    pen.fill("WALLS", rings_of(polygons_only(outer_walls(geometry).difference(union_of(windows)))))
    for window in windows:
        pen.outline("WINDOWS", window.ring)


def _draw_plan(pen: Pen, geometry: PlanGeometry) -> None:
    plan = geometry.plan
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


def _draw_room(
    pen: Pen, project: Project, survey: Survey, placement: Placement, units: Units
) -> None:
    room, clear = project.rooms[placement.room], placement.rect
    pen.outline("ROOMS", placement.rect.ring)
    if wall := survey.door_wall(room.id):
        door = door_in(placement.rect, wall, placement.door)
        pen.door(door)
        clear = door.clear_of_swing(placement.rect)
    shrunk = f"shrunk to {shrink_factor(placement.scale)}" if placement.scale < 1 else ""
    lines = room.number, room.name, room.group, units.area(survey.net_area(room.id)), shrunk
    pen.label("LABELS", clear, lines, RED if shrunk else INK)
