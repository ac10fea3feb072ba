"""A request as numbers: rooms to seat, rows to seat them in, and what each seat takes."""

from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate

import numpy as np

from ...arrange.rows.lengths import (
    NO_FIT,
    UM_PER_MM,
    length_on,
    length_with_corner,
    spans_both_corners,
)
from ...geometry import Edge, building_of
from ...geometry.polygons import Bools, Floats, Ints
from ...model import MM2_PER_M2, Needs, Project
from ...review import review
from ..request import Request
from .scope import scope_of
from .seats import NOWHERE, PLAIN, WAYS, FreeRow, free_rows

MOST_SITES_FOR_A_TABLE = 500


class Problem:
    """Rooms, groups and floors are indices here. The rooms of a group are consecutive."""

    IN_ROWS = True

    def __init__(self, project: Project, request: Request) -> None:
        self.project, self.request = project, request
        self.building = building_of(project)
        self.objective = request.objective or project.rules.objective
        scope = scope_of(project, request, self.IN_ROWS)
        self.fixed = scope.fixed
        self.rooms = [room for room in project.rooms.values() if room.id in scope.free]
        index = {room.id: k for k, room in enumerate(self.rooms)}
        self.chains = [[index[room] for room in chain] for chain in scope.chains]
        groups = {group.name: k for k, group in enumerate(project.groups)}
        self.group = np.array([groups[room.group] for room in self.rooms], dtype=np.int64)
        self.near = [(groups[a], groups[b], weight) for a, b, weight in project.rules.near]
        self.wanted = [room.needs.scaled(request.shrink) for room in self.rooms]
        """What each room needs, once it is shrunk as far as the request allows."""
        self.area = np.array([needs.area for needs in self.wanted])
        self.daylight = np.array([needs.daylight for needs in self.wanted], dtype=bool)
        self.sizes = sorted(dict.fromkeys(self.wanted), key=lambda n: (n.area, n.daylight))
        """The different needs. `size` gives each room's index among them."""
        size_of = {needs: k for k, needs in enumerate(self.sizes)}
        self.size = np.array([size_of[needs] for needs in self.wanted], dtype=np.int64)
        places = (len(floor.cut.places) for floor in self.building.floors)
        self.first_site = list(accumulate(places, initial=0))
        self.site_floor = np.repeat(np.arange(len(project.floors)), np.diff(self.first_site))
        self.offer_only(
            [
                row
                for floor, name in enumerate(self.building.names)
                if request.floors is None or name in request.floors
                for row in self.rows_around(floor, [p.room for p in self.fixed.on(name)])
            ]
        )

    def offer_only(self, rows: list[FreeRow]) -> None:
        """In the order of their floors. Call it before anything is worked out from the rows."""
        self.rows, self.row_floor = rows, np.array([row.floor for row in rows], dtype=np.int64)

    def rows_around(self, floor: int, fixed_rooms: Sequence[int]) -> list[FreeRow]:
        taken = [rect for room in fixed_rooms for rect in self.fixed.by_room[room].shape.rects]
        taken += self.fixed.passages_on(self.building.names[floor])
        return list(
            free_rows(floor, self.building.floors[floor].cut, self.first_site[floor], taken)
        )

    @property
    def floor_count(self) -> int:
        return len(self.project.floors)

    @cached_property
    def members(self) -> list[Ints]:
        """Each group's rooms."""
        starts = np.searchsorted(self.group, np.arange(1, len(self.project.groups)))
        return np.split(np.arange(len(self.rooms)), starts)

    @cached_property
    def rows_on(self) -> list[Ints]:
        return [np.flatnonzero(self.row_floor == floor) for floor in range(self.floor_count)]

    @cached_property
    def row_lengths(self) -> Ints:
        return np.array([row.length for row in self.rows], dtype=np.int64)

    @cached_property
    def needs(self) -> tuple[Ints, Ints]:
        """What a seat takes of its row, by size, shape of row and way; and each row's shape."""
        shapes: dict[tuple[Edge, int, bool, bool], int] = {}
        tables: list[Ints] = []
        shape_of = []
        for row in self.rows:
            key = (row.edge, row.length, row.corners[0] != NOWHERE, row.corners[1] != NOWHERE)
            if key not in shapes:
                shapes[key] = len(tables)
                tables.append(self.needs_in(row, self.sizes))
            shape_of.append(shapes[key])
        table = np.array(tables, dtype=np.int64).reshape(len(tables), len(self.sizes), WAYS)
        return np.ascontiguousarray(table.swapaxes(0, 1)), np.array(shape_of, dtype=np.int64)

    def needs_in(self, row: FreeRow, wanted: Sequence[Needs]) -> Ints:
        rules = self.project.rules
        needs = np.column_stack(
            [
                length_on(row.edge, wanted, rules),
                *(length_with_corner(row.edge, end, wanted, rules) for end in (0, 1)),
                spans_both_corners(row.edge, wanted, rules),
            ]
        )
        grid = self.building.floors[row.floor].plan.grid
        if grid and row.edge.daylight:
            module = grid.module * UM_PER_MM
            needs = np.where(needs > 0, np.ceil(needs / module - 1e-6) * module, needs).astype(
                np.int64
            )
        needs[needs > row.length] = NO_FIT
        needs[:, [NOWHERE in row.corners_of(way) for way in range(WAYS)]] = NO_FIT
        return needs

    def needs_of(self, room: int, rows: Ints) -> Ints:
        """By row and way, under all that limits the room alone; NO_FIT where it may not sit."""
        table, shape = self.needs
        needs: Ints = table[self.size[room], shape[rows]]
        needs[~self.allowed[room, self.row_floor[rows]]] = NO_FIT
        if self.leader[room] != room:
            needs[:, PLAIN + 1 :] = NO_FIT
        return needs

    def need(self, room: int, seat: int) -> int:
        table, shape = self.needs
        return int(table[self.size[room], shape[seat // WAYS], seat % WAYS])

    @cached_property
    def leader(self) -> Ints:
        """The first room of each room's chain; itself if it is in none."""
        leader = np.arange(len(self.rooms))
        for chain in self.chains:
            leader[chain] = chain[0]
        return leader

    @cached_property
    def following(self) -> Ints:
        """The next room of each room's chain, or NOWHERE."""
        following = np.full(len(self.rooms), NOWHERE)
        for chain in self.chains:
            following[chain[:-1]] = chain[1:]
        return following

    @cached_property
    def kind(self) -> Ints:
        """Rooms of one kind can take each other's seats."""
        follows = self.leader != np.arange(len(self.rooms))
        facts = np.column_stack([self.size, follows, np.packbits(self.allowed, axis=1)])
        return np.unique(facts, axis=0, return_inverse=True)[1]

    @cached_property
    def seat_sites(self) -> Ints:
        """By row and way: the (first) site where a room counts; the row's if it has no corner."""
        sites = [[row.sites_of(way)[0] for way in range(WAYS)] for row in self.rows]
        table = np.array(sites, dtype=np.int64).reshape(-1, WAYS)
        return np.where(table == NOWHERE, table[:, :1], table)

    def floors_of(self, seats: Ints) -> Ints:
        return np.append(self.row_floor, NOWHERE)[seats // WAYS]

    def fits_by_size(self) -> Bools:
        """By size and floor: whether such a room fits some seat there."""
        table, shape = self.needs
        fits = (table != NO_FIT).any(axis=2)
        return np.column_stack([fits[:, shape[rows]].any(axis=1) for rows in self.rows_on])

    @cached_property
    def allowed(self) -> Bools:
        """By room and floor: its limits let it be there, and it fits some seat there."""
        allowed: Bools = self.fits_by_size()[self.size]
        for k, room in enumerate(self.rooms):
            if room.floors or self.project.group_named[room.group].floors:
                allowed[k] &= [self.project.allows(room, name) for name in self.building.names]
        for group in self.one_floor_groups:
            if floors := {self.site_floor[site] for site in self.fixed_sites[group]}:
                elsewhere = np.setdiff1d(np.arange(self.floor_count), list(floors))
                allowed[np.ix_(self.members[group], elsewhere)] = False
        for chain in self.chains:
            allowed[chain] = allowed[chain].all(axis=0)
        return allowed

    @cached_property
    def one_floor_groups(self) -> list[int]:
        return [k for k, group in enumerate(self.project.groups) if group.one_floor]

    @cached_property
    def fixed_sites(self) -> list[list[int]]:
        """For each group, the site of each of its rooms that stay."""
        sites: dict[str, list[int]] = {group.name: [] for group in self.project.groups}
        for floor, survey in enumerate(review(self.project.with_layout(self.fixed)).surveys):
            for placement, places in zip(survey.placements, survey.places, strict=True):
                group = self.project.rooms[placement.room].group
                sites[group] += [self.first_site[floor] + place for place in places]
        return list(sites.values())

    def site_distances(self, site: int) -> Floats:
        """To every site."""
        return np.concatenate([self.distances_on(site, other) for other in range(self.floor_count)])

    def distances_on(self, site: int, floor: int) -> Floats:
        """From a site to each site of one floor."""
        home = int(self.site_floor[site])
        place, building = site - self.first_site[home], self.building
        if home == floor:
            walks: Floats = building.place_distances(floor, floor)[place]
        else:
            here = building.places_to_stairs(home)[place, None]
            walks = building.across(home, here, floor, building.places_to_stairs(floor))[0]
        return walks

    def distances_among(self, starts: Ints, ends: Ints) -> Floats:
        """From each of some sites to each of some others."""
        if self.first_site[-1] <= MOST_SITES_FOR_A_TABLE:
            return self._all_distances[starts[:, None], ends]
        return self._distances_by_floor(starts, ends)

    @cached_property
    def _all_distances(self) -> Floats:
        sites = np.arange(self.first_site[-1])
        return self._distances_by_floor(sites, sites)

    def _distances_by_floor(self, starts: Ints, ends: Ints) -> Floats:
        table = np.zeros((len(starts), len(ends)))
        for here, rows, places in self._by_floor(starts):
            for there, columns, others in self._by_floor(ends):
                block = self.building.place_distances(here, there)
                table[rows[:, None], columns] = block[places[:, None], others]
        return table

    def _by_floor(self, sites: Ints) -> list[tuple[int, Ints, Ints]]:
        """Each floor with the positions of its sites in the list, and their places."""
        floors = self.site_floor[sites]
        found = [(f, np.flatnonzero(floors == f)) for f in sorted(set(floors.tolist()))]
        return [(floor, at, sites[at] - self.first_site[floor]) for floor, at in found]

    def sites_used(self, seats: Ints) -> list[set[int]]:
        """By group, the rooms that stay included."""
        sites = [set(fixed) for fixed in self.fixed_sites]
        for group, seat in zip(self.group.tolist(), seats.tolist(), strict=True):
            if seat != NOWHERE:
                sites[group].update(self.rows[seat // WAYS].sites_of(seat % WAYS))
        return sites

    @property
    def is_unrestricted(self) -> bool:
        """Whether every full plan of the project is a seating of this problem."""
        whole = len(self.rooms) == len(self.project.rooms) and self.request.floors is None
        return whole and self.request.shrink == 1 and not self.chains

    def site_area(self, site: int) -> float:
        floor = self.site_floor[site]
        return float(self.building.floors[floor].cut.places[site - self.first_site[floor]].capacity)

    @cached_property
    def floor_capacities(self) -> Floats:
        """Each floor's free area: all of it, and the part that rooms with windows can take."""
        capacities = np.zeros((self.floor_count, 2))
        corners: dict[int, bool] = {}
        for row in self.rows:
            capacities[row.floor] += row.area, row.area * row.edge.daylight
            for corner, joint in zip(row.corners, row.edge.joints, strict=True):
                if joint and corner != NOWHERE:
                    window = row.edge.daylight or joint.window.run + joint.window.own_length > 0
                    corners[corner] = corners.get(corner, False) or window
                    if window and not row.edge.daylight:
                        capacities[row.floor, 1] += row.area
        for corner, window in corners.items():
            capacities[self.site_floor[corner]] += np.array([1, window]) * self.site_area(corner)
        return capacities

    @cached_property
    def footprint(self) -> Floats:
        """The least area that each room takes up, with its partitions and any growth."""
        table, shape = self.needs
        least = np.full(len(self.sizes), np.inf)
        for k in np.unique(shape, return_index=True)[1]:
            row = self.rows[k]
            for way in range(WAYS):
                needs = table[:, shape[k], way]
                taken = (
                    row.rect_of(way, 0, 0).area + needs * row.edge.depth / UM_PER_MM / MM2_PER_M2
                )
                least = np.where(needs == NO_FIT, least, np.minimum(least, taken))
        least = least[self.size]
        footprint: Floats = np.where(np.isfinite(least), np.maximum(least, self.area), self.area)
        return footprint
