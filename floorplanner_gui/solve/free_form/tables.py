"""The building and the room list as the tables that every run of one solve shares."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from ...arrange.trees import records
from ...arrange.trees.pieces import MASK_BITS, FreeFloor, Piece
from ...arrange.trees.records import CLOSED, NONE, OPEN, PITCH
from ...geometry.footprints import largest_rects, polygon_of, wide_part
from ...geometry.polygons import bounds_of
from ...model import MM_PER_M, Point, Rect
from ..search.weights import weights_of
from .problem import FreeFormProblem

NO_ASPECT_LIMIT = 1e6
CHANGE_OF_STAIRS = 40.0
"""Metres that stand for the walk between two stairs on a floor in between."""
STAY, PULL, STRONG_PULL = 12.0, 0.3, 30.0
"""What a room pays for moving at all when few should move, for each metre from where it was, and
for each metre from where it was dropped."""


class Tables:
    """Rooms are numbered here as in the project's list, the ones that stay included."""

    def __init__(self, problem: FreeFormProblem) -> None:
        self.problem, project = problem, problem.project
        self.ids = list(project.rooms)
        self.index_of = {room: index for index, room in enumerate(self.ids)}
        self.free = np.array([self.index_of[room.id] for room in problem.rooms], dtype=np.int64)
        """The number here of each of the problem's rooms."""
        self.origins: list[Point] = [bounds_of(g.areas.inside)[:2] for g in problem.building.floors]
        self._features: list[tuple[Rect, tuple[int, int]]] = []
        self._set_floors()
        self._set_rooms()
        self._set_rooms_that_stay()
        self._set_bonds()
        self._set_wishes()
        self.features = np.array(self._features, records.FEATURE)

    def local(self, floor: int, rect: Rect) -> Rect:
        x, y = self.origins[floor]
        return Rect(rect.x0 - x, rect.y0 - y, rect.x1 - x, rect.y1 - y)

    def in_plan(self, floor: int, box: Iterable[int]) -> Rect:
        (x0, y0, x1, y1), (x, y) = map(int, box), self.origins[floor]
        return Rect(x0 + x, y0 + y, x1 + x, y1 + y)

    def _add(
        self, floor: int, rects: Iterable[Rect], tags: Iterable[tuple[int, int]] = ()
    ) -> tuple[int, int]:
        start, given = len(self._features), iter(tags)
        self._features += [(self.local(floor, rect), next(given, (0, 0))) for rect in rects]
        return start, len(self._features)

    def _set_floors(self) -> None:
        problem = self.problem
        names = sorted({s.name for floor in problem.building.floors for s in floor.plan.stairs})
        shared: dict[FreeFloor, np.ndarray] = {}
        self._lines: list[np.ndarray] = []
        self._first_lines: list[np.ndarray] = []
        self._first_station: dict[FreeFloor, int] = {}
        stations: list[np.ndarray] = []
        walks: list[np.ndarray] = []
        to_stairs, pieces = [], []
        for floor, free in enumerate(problem.free_floors):
            if free not in shared:
                self._first_station[free] = first = sum(map(len, stations))
                own = free.stations(self.origins[floor])
                own["row"] += sum(map(len, walks))
                own["nearby"] += first
                stations.append(own)
                walks.append(free.walks[0].astype(np.float32).ravel())
                table = np.full((len(own), len(names) + 1), 1e4, np.float32)
                table[:, [names.index(s.name) for s in free.geometry.plan.stairs]] = free.walks[1]
                table[:, -1] = own["escape"] + CHANGE_OF_STAIRS
                to_stairs.append(table)
                shared[free] = self._piece_records(floor, free, first, own)
            pieces.append(shared[free].copy())
            pieces[-1]["floor"] = floor
        self.first_pieces = np.cumsum([0, *map(len, pieces)])
        self.pieces, self.stations = np.concatenate(pieces), np.concatenate(stations)
        self.walks, self.to_stairs = np.concatenate(walks), np.vstack(to_stairs)
        self.lines = np.concatenate([np.zeros(0, records.LINE), *self._lines])
        self.first_lines = np.concatenate([[0], *self._first_lines])[1:].astype(np.int32)
        self.climbs = np.array(
            [problem.building.climb(k) for k in range(problem.floor_count)], "f4"
        )

    def _piece_records(
        self, floor: int, free: FreeFloor, first: int, stations: np.ndarray
    ) -> np.ndarray:
        table, cut = np.zeros(len(free.pieces), records.PIECE), free.geometry.cut
        table["root"], table["stations"] = NONE, (first, first + len(stations))
        table["has_windows"] = bool(free.geometry.plan.windows)
        has_corners = self.problem.project.keeps_corners_whole and cut.parallel
        corners = [place.rect for place in cut.places if has_corners and place.kind == "corner"]
        station = first + int((stations["piece"] == NONE).sum())
        present = self.problem.project.layout.on(self.problem.building.names[floor])
        for record, piece in zip(table, free.pieces, strict=True):
            ends = station + np.cumsum([0, *map(free.stations_on, piece.corridor)])
            station = ends[-1]
            record["bounds"] = self.local(floor, piece.bounds)
            record["parts"] = self._add(floor, piece.parts)
            record["columns"] = self._add(floor, piece.columns)
            record["corridor"] = self._add(floor, (w.line for w in piece.corridor), pairwise(ends))
            record["glass"] = self._add(floor, piece.glass)
            limits = piece.facade if free.geometry.facade.limits_walls else []
            record["facade"] = self._add(
                floor, limits, ((k % MASK_BITS, 0) for k in range(len(limits)))
            )
            record["corners"] = self._add(floor, filter(piece.bounds.overlap, corners))
            kept = [
                p.rect for p in present if self.problem.moves_few and p.rect.overlap(piece.bounds)
            ]
            record["line_offsets"] = [
                self._add_lines(floor, piece, axis, corners + kept) for axis in (0, 1)
            ]
        return table

    def _add_lines(self, floor: int, piece: Piece, axis: int, more: list[Rect]) -> int:
        lines, first = piece.lines(axis, more, self.origins[floor]), sum(map(len, self._lines))
        lines["skips"] += first
        steps = np.arange(lines["at"][0] // PITCH, lines["at"][-1] // PITCH + 1)
        offset = sum(map(len, self._first_lines)) - int(steps[0])
        self._first_lines.append(first + np.searchsorted(lines["at"], steps * PITCH))
        self._lines.append(lines)
        return offset

    def _set_rooms(self) -> None:
        problem, project = self.problem, self.problem.project
        rules, listed = project.rules, list(project.rooms.values())
        rooms = self.rooms = np.zeros(len(listed), records.ROOM)
        rooms["index"] = rooms["gate"] = np.arange(len(rooms))
        for field in ("leaf", "floor", "piece", "host", "home_floor"):
            rooms[field] = NONE
        counts = [group.count for group in project.groups]
        starts, group = np.cumsum([0, *counts]), np.repeat(np.arange(len(counts)), counts)
        rooms["group"], rooms["mates"] = group, np.column_stack([starts[group], starts[group + 1]])
        rooms["kind"] = [OPEN if room.needs.open else CLOSED for room in listed]
        rooms["has_open_mates"] = np.isin(group, group[rooms["kind"] == OPEN])
        rooms["area"][self.free], rooms["want"][self.free] = problem.area, problem.footprint
        rooms["daylight"][self.free] = problem.daylight
        # A room that is shrunk must still be as wide as the list asks.
        rooms["width"] = np.ceil([max(room.needs.least_width(rules), 1) for room in listed])
        rooms["aspect"] = [
            min(r.needs.aspect_limit(rules) or NO_ASPECT_LIMIT, NO_ASPECT_LIMIT) for r in listed
        ]
        weights = defaultdict(list, {g: [(g, 2 / (n - 1))] for g, n in enumerate(counts) if n > 1})
        for (first, second), weight in weights_of(problem, True).near.items():
            weights[first].append((second, weight))
            weights[second].append((first, weight))
        ties = [
            (starts[other], starts[other + 1], w)
            for g in range(len(counts))
            for other, w in weights[g]
        ]
        ends = np.cumsum([0, *(len(weights[g]) for g in range(len(counts)))])
        rooms["ties"], self.ties = (
            np.column_stack([ends[group], ends[group + 1]]),
            np.array(ties, records.TIE),
        )
        self.allowed = np.zeros((len(rooms), problem.floor_count), dtype=bool)
        self.allowed[self.free] = problem.allowed
        self.doors = np.zeros(len(rooms), records.DOOR)
        self.doors["floor"] = NONE

    def _set_rooms_that_stay(self) -> None:
        min_door = self.problem.project.rules.min_door
        for floor, survey in enumerate(self.problem.fixed_surveys):
            first = self._first_station[self.problem.free_floors[floor]]
            for row, placement in enumerate(survey.placements):
                index, shape = self.index_of[placement.room], wide_part(placement.shape, min_door)
                rects = largest_rects(polygon_of(shape)) if shape.annexes else [shape.rect]
                room, gate = self.rooms[index], survey.gates[row]
                room["count"] = count = min(len(rects), records.MOST_RECTS)
                room["rects"][:count] = [self.local(floor, rect) for rect in rects[:count]]
                room["floor"], room["bounds"] = floor, self.local(floor, shape.bounds)
                if placement.via is not None or not survey.door_lengths[row]:
                    room["kind"] = CLOSED
                if survey.door_lengths[row] and survey.door_lengths[gate]:
                    x, y = survey.doors[row] - self.origins[floor]
                    lead = np.abs(survey.doors[row] - survey.doors[gate]).sum() / MM_PER_M
                    host, station = (
                        self.index_of[survey.placements[gate].room],
                        self.stations[first + row],
                    )
                    self.doors[index] = (
                        floor,
                        first + row,
                        x,
                        y,
                        station["row"],
                        station["column"],
                        host,
                        lead,
                    )
                    room["door_station"], room["door_x"], room["door_y"] = first + row, x, y

    def _set_bonds(self) -> None:
        """Rooms that must share a wall: by a rule, or since one that stays is entered through
        one that may move."""
        project, bonds = self.problem.project, defaultdict(list)
        for first, second in project.rules.side_by_side:
            bonds[first].append((self.index_of[second], project.rules.min_door // 2 + 1))
            bonds[second].append((self.index_of[first], project.rules.min_door // 2 + 1))
        for placement in self.problem.fixed.placements:
            if placement.via is not None:
                bonds[placement.via].append((self.index_of[placement.room], project.rules.min_door))
        for room, tags in bonds.items():
            self.rooms["bonds"][self.index_of[room]] = self._add(
                0, [Rect(*self.origins[0], *self.origins[0])] * len(tags), tags
            )

    def _set_wishes(self) -> None:
        """What the request asks beyond a short walk: to differ from other plans, or to move few
        rooms."""
        problem, project, request = self.problem, self.problem.project, self.problem.request
        shunned = defaultdict(list)
        for placement in (
            p for layout in request.unlike for p in layout.placements if p.room in project.rooms
        ):
            shunned[project.rooms[placement.room].group].append(placement)
        for group, placements in shunned.items():
            start = len(self._features)
            for placement in placements:
                floor = project.floor_index[placement.floor]
                self._add(floor, [placement.rect], [(floor, 0)])
            members = [self.index_of[room.id] for room in project.group_named[group].rooms()]
            self.rooms["shunned"][members] = start, len(self._features)
        homes = {
            p.room: (p.floor, p.rect, STAY, PULL)
            for p in project.layout.placements
            if problem.moves_few
        }
        homes |= {
            room: (floor, Rect(*point, *point), 0, STRONG_PULL)
            for room, floor, point in request.near
        }
        for room, (name, rect, stay, pull) in homes.items():
            record, floor = self.rooms[self.index_of[room]], project.floor_index[name]
            record["home_floor"], record["home"] = floor, self.local(floor, rect)
            record["stay"], record["pull"] = stay, pull
            if request.near:
                self.allowed[self.index_of[room]] &= np.arange(problem.floor_count) == floor
