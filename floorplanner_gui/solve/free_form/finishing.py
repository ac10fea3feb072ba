"""From the trees to a layout that the review accepts."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...arrange.trees.records import AXIS, BOX, LEAF, OWNER, PASSAGE_OWNER, PIECE_OF
from ...geometry.footprints import footprint_of, polygon_of
from ...geometry.polygons import Ints, bounds_of, parts_of, union_of
from ...model import MM2_PER_M2, Footprint, Layout, Passage, Placement, Rect
from ...review import review
from ..soundness import only_sound, rooms_with_problems
from .problem import FreeFormProblem
from .tables import Tables

MOST_GROWTH = 0.5
"""Dead floor joins a room only if it is less than this share of the room."""


class FloorPlan(NamedTuple):
    placements: list[Placement]
    passages: list[Passage]


def floor_plan(tables: Tables, floor: int, trees: Ints, rooms: np.ndarray) -> FloorPlan:
    """`rooms` are the records of a run that has planted these trees. Those at fault are left
    out."""
    problem, name = tables.problem, tables.problem.building.names[floor]
    pieces, passages = problem.free_floors[floor].pieces, []
    parts: defaultdict[int, list[Rect]] = defaultdict(list)
    for row in trees[trees[:, AXIS] == LEAF].tolist():
        box, piece = (
            tables.in_plan(floor, row[BOX:]),
            pieces[row[PIECE_OF] - tables.first_pieces[floor]],
        )
        inside = [own for part in piece.parts if (own := part.common(box)) and own.area]
        if row[OWNER] == PASSAGE_OWNER and inside:
            passages.append(Passage(name, Footprint(inside[0], tuple(inside)).bounds))
        parts[row[OWNER]] += inside
    placements = []
    for owner, rects in parts.items():
        room = rooms[owner]
        if owner >= 0 and not room["shape_fault"] + room["access_fault"]:
            shape = _footprint(rects, tables.in_plan(floor, room["rects"][0]))
            via = tables.ids[room["host"]] if 0 <= room["host"] < len(tables.ids) else None
            placements.append(
                Placement(tables.ids[owner], name, shape.rect, annexes=shape.annexes, via=via)
            )
    return FloorPlan(placements, passages)


def _footprint(rects: list[Rect], main: Rect) -> Footprint:
    """The main rectangle, with whatever else of the rectangles is joined to it."""
    if sum(rect.area for rect in rects) <= main.area + 1e-7:
        return Footprint(main)
    middle = shapely.Point(main.centre)
    return footprint_of(
        next(part for part in parts_of(union_of(rects)) if part.intersects(middle)), main
    )


def layout_from(problem: FreeFormProblem, plans: Collection[FloorPlan]) -> Layout:
    """The floors' rooms with those that stay. Each keeps what the user gave it beyond its place."""
    fixed, placements = (
        problem.fixed,
        [_as_before(problem, p) for plan in plans for p in plan.placements],
    )
    layout = replace(
        fixed.with_placements(placements),
        objective=problem.objective,
        passages=(*fixed.passages, *(passage for plan in plans for passage in plan.passages)),
    )
    if not problem.project.rules.grow_rooms:
        layout = _trimmed(problem, layout)
    layout = only_sound(problem, layout)
    if problem.project.rules.grow_rooms:
        layout = _changed_where_sound(problem, layout, list(_with_dead_floor(problem, layout)))
    return _shrunk_where_small(problem, layout)


def _as_before(problem: FreeFormProblem, placement: Placement) -> Placement:
    placement = placement._replace(scale=problem.request.shrink)
    before = problem.project.layout.by_room.get(placement.room)
    if before is None:
        return placement
    if (before.floor, before.rect) != (placement.floor, placement.rect):
        return placement._replace(door=before.door, extra=before.extra)
    is_same = not placement.annexes or polygon_of(before.shape).equals(polygon_of(placement.shape))
    annexes = before.annexes if is_same and placement.annexes else placement.annexes
    return before._replace(annexes=annexes, via=placement.via, scale=placement.scale)


def _shrunk_where_small(problem: FreeFormProblem, layout: Layout) -> Layout:
    """A room that was allowed to shrink may have all its area even so."""
    project = problem.project
    surveys = review(project.with_layout(layout)).surveys if problem.request.shrink < 1 else []
    whole = [
        p._replace(scale=1.0)
        for survey in surveys
        for p in survey.placements
        if p.room not in problem.fixed.by_room
        and survey.net_area(p.room) >= project.rooms[p.room].area
    ]
    return layout.with_placements(whole) if whole else layout


def _with_dead_floor(problem: FreeFormProblem, layout: Layout) -> Iterator[Placement]:
    """Each piece of dead floor joins the room with which it has most wall, unless it would bloat
    it."""
    for survey in review(problem.project.with_layout(layout)).surveys:
        free = [p for p in survey.placements if p.room not in problem.fixed.by_room]
        if not free or problem.request.place_the_rest or survey.unused.is_empty:
            continue
        grown: dict[Placement, BaseGeometry] = {}
        for dead in parts_of(survey.dead):
            bounds = Footprint(bounds_of(dead))
            walls = {
                p: polygon_of(p.shape).intersection(dead).length
                for p in free
                if p.shape.adjoins(bounds) and dead.area / MM2_PER_M2 < MOST_GROWTH * p.shape.area
            }
            if any(walls.values()):
                room = max(walls, key=walls.__getitem__)
                grown[room] = grown.get(room, polygon_of(room.shape)).union(dead)
        for room, polygon in grown.items():
            shape = footprint_of(polygon)
            yield room._replace(rect=shape.rect, annexes=shape.annexes)


def _changed_where_sound(
    problem: FreeFormProblem, layout: Layout, changes: list[Placement]
) -> Layout:
    while changes:
        trial = layout.with_placements(changes)
        unsound = rooms_with_problems(problem, trial)
        if not unsound:
            return trial
        kept = [placement for placement in changes if placement.room not in unsound]
        changes = kept if len(kept) < len(changes) else []
    return layout


def _trimmed(problem: FreeFormProblem, layout: Layout) -> Layout:
    """Where rooms may not grow, each gives up its surplus along the first side that can spare
    it."""
    project = problem.project
    waiting = {p.room for p in layout.placements} - problem.fixed.by_room.keys()
    for side in range(4):
        tried = layout
        # Partitions, columns and annexes make the first cut inexact, so a second follows.
        for _ in range(2):
            cuts = (
                _cut_back(p, side, survey.net_area(p.room) - project.rooms[p.room].area * p.scale)
                for survey in review(project.with_layout(tried)).surveys
                for p in survey.placements
                if p.room in waiting
            )
            tried = tried.with_placements(cuts)
        sound = waiting - rooms_with_problems(problem, tried)
        layout, waiting = (
            layout.with_placements(tried.by_room[room] for room in sound),
            waiting - sound,
        )
    return layout


def _cut_back(placement: Placement, side: int, surplus: float) -> Placement:
    rect, axis = placement.rect, side % 2
    (low, high), (near, far) = rect.span(axis), rect.span(1 - axis)
    length = min(max(int(surplus * MM2_PER_M2 / (far - near)), 0), high - low - 1)
    return placement._replace(
        rect=rect.with_span(axis, *((low, high - length) if side < 2 else (low + length, high)))
    )
