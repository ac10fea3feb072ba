"""What the rectangles on one floor amount to. Kept per floor, so that a drag recounts little."""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..geometry import PlanGeometry, geometry_of
from ..geometry.contact import lengths_of, lengths_on, longest, sides_on
from ..geometry.footprints import (
    lines_of,
    polygon_of,
    room_walls,
    stretches_on,
    wide_part,
    within_reach,
)
from ..geometry.polygons import Floats, Ints, polygons_only, union_of
from ..model import MM2_PER_M2, MM_PER_M, Footprint, Placement, Project, Rect, Rules, Wall

BODY_WIDTH = 1200
"""Unused floor is dead unless it can be entered this widely, in millimetres."""


class BuiltRoom(NamedTuple):
    """A placed room as it would be built. Doors and areas are read from here, and nowhere else."""

    placement: Placement
    shape: Footprint
    usable: Footprint
    """Without the parts that are narrower than the room's least width."""
    net_area: float
    """The usable area, less columns, and less half of each partition around it."""
    door: Wall | None
    """The longest wall on the corridor, or on the room that it is entered through. Walks start in
    its middle."""


class Survey:
    """Each array has a row for each of `placements`.

    Plain rectangles on the corridor are measured all at once, and the others one by one.
    """

    def __init__(
        self,
        geometry: PlanGeometry,
        placements: tuple[Placement, ...],
        rules: Rules,
        passages: tuple[Rect, ...] = (),
        widths: tuple[tuple[int, float], ...] = (),
    ) -> None:
        """`widths` gives the least width of each room that has annexes, by its id."""
        self.geometry, self.placements, self.passages = geometry, placements, passages
        self.circulation = geometry.with_passages(passages)
        """The plan, with the passages as corridor."""
        self._rules, self._widths = rules, dict(widths)
        self.row_of = {placement.room: row for row, placement in enumerate(placements)}
        self.rects = np.array([p.rect for p in placements], dtype=np.int64).reshape(-1, 4)
        on_corridor = sides_on(self.rects, self.circulation.corridor_walls)
        on_facade = sides_on(self.rects, geometry.facade_walls)
        self.door_walls = longest(on_corridor)
        self._door_sides = lengths_of(on_corridor).argmax(axis=1)
        self.window_lengths = lengths_of(longest(on_facade))
        size = self.rects[:, 2:] - self.rects[:, :2]
        outer = np.maximum(lengths_of(on_corridor), lengths_of(on_facade))
        partitions = (outer < size[:, [1, 0, 1, 0]]).reshape(-1, 2, 2).sum(axis=1)
        net = (size - partitions * rules.partition / 2).clip(0)
        self.net_areas: Floats = net.prod(axis=1) / MM2_PER_M2
        if geometry.plan.columns:
            columns = shared_areas(self.rects, geometry.columns).sum(axis=1)
            self.net_areas -= columns
            # A column that stands in a partition must not be taken off twice.
            for row in np.flatnonzero(columns * rules.partition).tolist():
                self.net_areas[row] = self._net_area(placements[row].shape)
        if geometry.plan.windows:
            self.window_lengths = lengths_on(self.rects, geometry.facade.windows)
        self.gates = np.arange(len(placements))
        """The row of the room whose door leads to the corridor: the host's, or the room's own."""
        for row, placement in enumerate(placements):
            if placement.annexes or placement.via is not None:
                self._measure(row, placement)
        self.door_lengths = lengths_of(self.door_walls)

    def built(self, room: int) -> BuiltRoom:
        row = self.row_of[room]
        placement, line = self.placements[row], self.door_wall(room)
        door = Wall(line, int(self._door_sides[row])) if line else None
        usable = self._usable(placement)
        return BuiltRoom(placement, placement.shape, usable, self.net_area(room), door)

    def door_wall(self, room: int) -> Rect | None:
        row = self.row_of[room]
        return Rect(*self.door_walls[row].tolist()) if self.door_lengths[row] else None

    def net_area(self, room: int) -> float:
        return float(self.net_areas[self.row_of[room]])

    def door_choices(self, placement: Placement) -> list[Wall]:
        """Every stretch of wall through which the room could be entered, the longest first."""
        lines = self.circulation.corridor_walls
        if placement.via is not None:
            if placement.via not in self.row_of or placement.via == placement.room:
                return []
            lines = lines_of(self._walkable_walls(self.placements[self.row_of[placement.via]]))
        return stretches_on(self._walkable_walls(placement), lines)

    def drawn_door(self, room: int) -> Wall | None:
        """The wall that the user moved the door to while that can hold one, or else `built`'s."""
        placement = self.placements[self.row_of[room]]
        for wall in self.door_choices(placement) if placement.door_side is not None else ():
            if wall.side == placement.door_side and wall.length >= self._rules.min_door:
                return wall
        return self.built(room).door

    def _measure(self, row: int, placement: Placement) -> None:
        door = next(iter(self.door_choices(placement)), Wall(Rect(0, 0, 0, 0), 0))
        self.door_walls[row], self._door_sides[row] = door
        self.gates[row] = row if placement.via is None else self.row_of.get(placement.via, row)
        if placement.annexes:
            usable = self._usable(placement)
            self.window_lengths[row] = self.geometry.facade.glass(usable)
            self.net_areas[row] = self._net_area(usable)

    def _net_area(self, usable: Footprint) -> float:
        """Each wall that is not wholly facade or corridor wall loses half a partition."""
        if self._rules.partition:
            columns = union_of(self.geometry.plan.columns)
            return self.inside_partitions(usable).difference(columns).area / MM2_PER_M2
        parts = np.array(usable.parts, dtype=np.int64)
        return usable.area - float(shared_areas(parts, self.geometry.columns).sum())

    def inside_partitions(self, shape: Footprint) -> BaseGeometry:
        """The floor between the faces of a room's partitions."""
        outer = np.vstack([self.circulation.corridor_walls, self.geometry.facade_walls])
        walls = room_walls(shape)
        inner = [wall.line for wall in walls if wall not in stretches_on([wall], outer)]
        lines = shapely.MultiLineString([(line[:2], line[2:]) for line in inner])
        partitions = lines.buffer(self._rules.partition / 2, cap_style="square", join_style="mitre")
        return polygon_of(shape).difference(partitions)

    def _usable(self, placement: Placement) -> Footprint:
        return wide_part(placement.shape, self._widths.get(placement.room, 0))

    def _walkable_walls(self, placement: Placement) -> tuple[Wall, ...]:
        return room_walls(wide_part(placement.shape, self._rules.min_door))

    @cached_property
    def doors(self) -> Floats:
        """The middle of each room's door wall."""
        middles: Floats = (self.door_walls[:, :2] + self.door_walls[:, 2:]) / 2
        return middles

    @cached_property
    def walks(self) -> tuple[Floats, Floats]:
        """Among the doors, and from each to each of the stairs. Infinite without a door."""
        doors, gates = self.doors, self.gates
        among, to_stairs = self.circulation.door_walks(doors[gates])
        if (gates != np.arange(len(gates))).any():
            straight = np.abs(doors[:, None] - doors).sum(axis=2) / MM_PER_M
            leads = straight[np.arange(len(gates)), gates]
            among = np.where(gates[:, None] == gates, straight, among + leads[:, None] + leads)
            to_stairs = to_stairs + leads[:, None]
        shut = (self.door_lengths == 0) | (self.door_lengths[gates] == 0)
        among[shut] = among[:, shut] = to_stairs[shut] = np.inf
        return among, to_stairs

    @cached_property
    def escapes(self) -> Floats:
        """From each room's farthest corner to its door, and on to the nearest stairs, in metres."""
        parts, owners = self.parts
        corners = parts[:, [[0, 1], [2, 1], [2, 3], [0, 3]]]
        inside = np.zeros(len(self.placements))
        farthest = np.abs(corners - self.doors[owners, None]).sum(axis=2).max(axis=1, initial=0)
        np.maximum.at(inside, owners, farthest / MM_PER_M)
        to_stairs = self.walks[1]
        escapes: Floats = inside + (to_stairs.min(axis=1) if to_stairs.shape[1] else 0)
        return escapes

    @cached_property
    def parts(self) -> tuple[Ints, Ints]:
        """All rooms as rectangles, of which no two of one room overlap, and the row of each."""
        more = [
            (*part, row)
            for row, placement in enumerate(self.placements)
            if placement.annexes
            for part in placement.shape.parts[1:]
        ]
        table = np.array(more, dtype=np.int64).reshape(-1, 5)
        rows = np.append(np.arange(len(self.rects)), table[:, 4])
        return np.vstack([self.rects, table[:, :4]]), rows

    @cached_property
    def unused(self) -> BaseGeometry:
        """The free floor that is in no room and no passage."""
        rooms = shapely.union_all(shapely.box(*self.parts[0].T))
        return polygons_only(self.circulation.areas.free.difference(rooms))

    @cached_property
    def dead(self) -> BaseGeometry:
        """The unused floor that nobody can walk into from the corridor."""
        corridor = self.circulation.areas.corridor
        entered = within_reach(self.unused.union(corridor), BODY_WIDTH, corridor)
        columns = union_of(self.geometry.plan.columns)
        return polygons_only(self.unused.difference(entered).difference(columns))

    @cached_property
    def shares(self) -> Floats:
        """The area that each room takes of each place."""
        places = np.array([p.rect for p in self.geometry.cut.places], np.int64).reshape(-1, 4)
        parts, owners = self.parts
        shares = np.zeros((len(self.placements), len(places)))
        np.add.at(shares, owners, shared_areas(parts, places))
        return shares

    @cached_property
    def places(self) -> list[tuple[int, ...]]:
        """A room counts at the corners that it covers, else at its edge."""
        places = self.geometry.cut.places
        half = np.array([p.capacity / 2 if p.kind == "corner" else np.inf for p in places])
        return [
            tuple(np.flatnonzero(share > half).tolist())
            or ((int(share.argmax()),) if share.any() else ())
            for share in self.shares
        ]

    @cached_property
    def in_free_area(self) -> list[bool]:
        free, (parts, owners) = self.circulation.areas.free, self.parts
        shapely.prepare(free)
        outside = owners[~np.atleast_1d(shapely.covers(free, shapely.box(*parts.T)))]
        return list(~np.isin(np.arange(len(self.placements)), outside))


def shared_areas(rects: Ints, others: Ints) -> Floats:
    width, height = (
        np.minimum(rects[:, None, axis + 2], others[:, axis + 2])
        - np.maximum(rects[:, None, axis], others[:, axis])
        for axis in (0, 1)
    )
    areas: Floats = width.clip(0) * height.clip(0) / MM2_PER_M2
    return areas


def survey_of(project: Project, floor: str, geometry: PlanGeometry | None = None) -> Survey:
    """`geometry` is that of the floor's plan, for a caller that has it at hand."""
    layout, rules = project.layout, project.rules
    placements = layout.on(floor)
    widths = tuple(
        (p.room, project.rooms[p.room].needs.least_width(rules)) for p in placements if p.annexes
    )
    geometry = geometry or geometry_of(project.plan_of(floor))
    return _cached_survey(geometry, placements, rules, layout.passages_on(floor), widths)


_cached_survey = lru_cache(maxsize=512)(Survey)
