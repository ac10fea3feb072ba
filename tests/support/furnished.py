"""Example buildings with their rooms laid out in list order: quick, valid, and with no solver."""

import json
from functools import cache
from pathlib import Path

from floorplanner_gui.arrange.rows.laying import walls_between
from floorplanner_gui.arrange.rows.lengths import NO_FIT, UM_PER_MM, length_on
from floorplanner_gui.files.project_file import load_project
from floorplanner_gui.files.resources import examples
from floorplanner_gui.geometry import building_of
from floorplanner_gui.model import Layout, Placement
from tests.support.as_built import with_reported_layout

BUILDINGS = Path(__file__).parent.parent / "buildings"


def building(name):
    """The tests' own building of that name, or else the example."""
    own = BUILDINGS / f"{name}.json"
    return load_project(own if own.exists() else examples()[name])


@cache
def furnished(name):
    return furnish(building(name))


@cache
def fit_out():
    """Two deep floors around a core, with open rooms, rooms behind them, passages and a grid."""
    built = json.loads((BUILDINGS / "gridded" / "as_built" / "fit-out.json").read_text("utf-8"))
    return with_reported_layout(load_project(BUILDINGS / "gridded" / "fit-out.json"), built)


def furnish(project):
    """Corners stay empty, so a full building leaves some rooms unplaced."""
    waiting, placements = list(project.rooms.values()), []
    for floor, geometry in zip(project.floors, building_of(project).floors, strict=True):
        for edge in sorted(geometry.cut.edges, key=lambda edge: edge.daylight):
            row = _fill(edge, waiting[:80], project.rules)
            spans = walls_between(*edge.span, list(row.values()), len(row))
            placements += [
                Placement(room, floor.name, edge.stretch(*span))
                for room, span in zip(row, spans, strict=True)
            ]
            waiting = [room for room in waiting if room.id not in row]
    return project.with_layout(Layout().with_placements(placements))


def _fill(edge, rooms, rules):
    needs = [room.needs for room in rooms]
    row, left = {}, edge.length * UM_PER_MM
    for room, length in zip(rooms, length_on(edge, needs, rules).tolist(), strict=True):
        if length != NO_FIT and length <= left:
            row[room.id] = length
            left -= length
    return row
