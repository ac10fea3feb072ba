"""Which rooms a request lets the solver move, and which stay as they are."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import networkx as nx

from ...arrange.rows.laying import walls_between
from ...arrange.rows.lengths import NO_FIT, length_on
from ...geometry import geometry_of
from ...model import Footprint, Layout, Placement, Project, Rect
from ...review import review
from ...review.binding import binding_problems
from ..request import Request
from .seats import free_rows


class Scope(NamedTuple):
    fixed: Layout
    free: frozenset[int]
    chains: list[list[int]]
    """Free rooms that must stand side by side, in order. Only the first may take a corner."""


def scope_of(project: Project, request: Request, in_rows: bool = True) -> Scope:
    placed = project.layout.by_room

    def may_move(room: int) -> bool:
        placement = placed.get(room)
        if request.rooms is not None and room not in request.rooms:
            return False
        if placement is None:
            return True
        on_open_floor = request.floors is None or placement.floor in request.floors
        return on_open_floor and not placement.pinned and not (in_rows and request.place_the_rest)

    free = set(filter(may_move, project.rooms))
    fixed, chains = _without(project, request, free), list[list[int]]()
    graph: nx.Graph[int] = nx.Graph(project.rules.side_by_side)
    for rooms in nx.connected_components(graph):
        if not in_rows:
            # A tree holds any set of neighbours, so a chain only says who shares a floor.
            chains += filter(None, [sorted(rooms & free)])
            continue
        ends = [room for room in rooms if len(graph[room]) == 1]
        if len(ends) != 2 or any(len(graph[room]) > 2 for room in rooms):
            free -= rooms  # No row can hold them; `rule_conflicts` says so.
            continue
        first = max(ends, key=lambda room: (project.rooms[room].area, -room))
        chain = list(nx.dfs_preorder_nodes(graph, first))
        if any(room in fixed.by_room for room in chain):
            fixed = _gather_beside_fixed(project, fixed, chain, free)
            free -= rooms
        elif chain := [room for room in chain if room in free]:
            chains.append(chain)
    return Scope(fixed, frozenset(free), chains)


def _without(project: Project, request: Request, free: set[int]) -> Layout:
    """The rooms that stay, with the passages of each floor on which one of them needs a passage.

    A request for some rooms or floors leaves all passages elsewhere, and all vacant rooms, alone.
    """
    layout = project.layout.without(free)
    if request.rooms is not None or request.place_the_rest:
        return layout
    kept = {
        passage.floor
        for passage in layout.passages
        if any(p.shape.adjoins(Footprint(passage.rect)) for p in layout.on(passage.floor))
    }
    closed = set() if request.floors is None else project.floor_index.keys() - request.floors
    return replace(
        layout,
        passages=tuple(passage for passage in layout.passages if passage.floor in kept | closed),
        vacant=tuple(room for room in layout.vacant if room.floor in closed),
    )


def _gather_beside_fixed(
    project: Project, fixed: Layout, chain: list[int], free: set[int]
) -> Layout:
    """A room that must adjoin one that stays has no choice, so it is put there and stays too."""
    for order in (chain, chain[::-1]):
        for known, room in pairwise(order):
            if known in fixed.by_room and room in free and room not in fixed.by_room:
                anchor, present = fixed.by_room[known], project.layout.by_room.get(room)
                options = [present] if present else []
                options += [
                    Placement(room, anchor.floor, rect)
                    for rect in _rects_beside(project, fixed, anchor, room)
                ]
                for trial in (fixed.with_placements([option]) for option in options):
                    problems = binding_problems(review(project.with_layout(trial)))
                    if not any(room in problem.rooms for problem in problems):
                        fixed = trial
                        break
    return fixed


def _rects_beside(project: Project, fixed: Layout, anchor: Placement, room: int) -> list[Rect]:
    """At both ends of every free stretch on the floor; the review picks those that adjoin."""
    asked = project.rooms[room]
    cut = geometry_of(project.plan_of(anchor.floor)).cut
    reach = Rect(anchor.rect.x0 - 1, anchor.rect.y0 - 1, anchor.rect.x1 + 1, anchor.rect.y1 + 1)
    rects = []
    for row in free_rows(
        0, cut, 0, [rect for p in fixed.on(anchor.floor) for rect in p.shape.rects]
    ):
        length = int(length_on(row.edge, [asked.needs], project.rules)[0])
        if length != NO_FIT and length <= row.length:
            spans = (walls_between(row.low, row.high, [length], gap)[0] for gap in (1, 0))
            rects += [row.edge.stretch(*span) for span in spans]
    return [rect for rect in rects if rect.overlap(reach)]
