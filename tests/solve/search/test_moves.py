"""Each kind of move is made many times, and each predicted change is held against a recount."""

import math
from collections import Counter
from itertools import combinations, product
from random import Random

import numba
import numpy as np
import pytest

from floorplanner_gui.arrange.compiled import below
from floorplanner_gui.review import review
from floorplanner_gui.solve import Request
from floorplanner_gui.solve.heuristics.first_fit import first_fit
from floorplanner_gui.solve.heuristics.ordering import ordered
from floorplanner_gui.solve.problem.formulation import Problem
from floorplanner_gui.solve.problem.seating import Seating, layout_of
from floorplanner_gui.solve.problem.seats import NOWHERE, WAYS
from floorplanner_gui.solve.search.doors import moves as door_moves
from floorplanner_gui.solve.search.doors import run as door_run
from floorplanner_gui.solve.search.sector import Sector
from floorplanner_gui.solve.search.sites import moves as site_moves
from floorplanner_gui.solve.search.sites import state as site_state
from floorplanner_gui.solve.search.sites.run import seat_all
from floorplanner_gui.solve.search.tactics import Tactics
from tests.support.offices import office, with_own_rules

SITE_MOVES = (
    "shift", "swap", "swap_for_two", "trade_shares", "move_share", "trade_equal_rooms",
    "swap_rows", "exchange_groups",
)  # fmt: skip
DOOR_MOVES = (
    "exchange", "swap_with_twin", "reorder", "move_gap", "toggle_corner", "mirror_both_sides",
)  # fmt: skip
SEEDS = range(6)
pytestmark = pytest.mark.usefixtures("warm_search")


@numba.njit(_nrt=False)
def make_site_move(state, kind):
    room, other = below(state.dice, len(state.rooms)), below(state.dice, len(state.rooms))
    own, row = state.rooms[room].row, state.rooms[other].row
    if kind == 0:
        site_moves.shift(state, room, below(state.dice, len(state.rows) - 1))
    elif own == row:
        pass
    elif kind == 1:
        site_moves.swap(state, room, other)
    elif kind == 2:
        site_moves.swap_for_two(state, room, other)
    elif kind == 3:
        site_moves.trade_shares(state, room, other)
    elif kind == 4:
        site_moves.move_share(state, room, row)
    elif kind == 5:
        site_moves.trade_equal_rooms(state, room, other)
    elif kind == 6:
        site_moves.swap_rows(state, own, row)
    else:
        site_moves.exchange_groups(state, room, other)
    change, tally = math.nan, state.tally[0]
    if tally.changes and not tally.void and site_state.corners_are_free(state):
        change = site_state.try_changes(state)
        if below(state.dice, 4):
            site_state.commit(state)
        else:
            site_state.take_back(state)
            change = 0.0
    site_state.clear_proposal(state)
    return change


@numba.njit(_nrt=False)
def make_door_move(state, kind, allowance):
    door = state.doors[state.rooms[below(state.dice, len(state.rooms))]]
    other = state.doors[state.rooms[below(state.dice, len(state.rooms))]]
    tally, row, slot = state.tally[0], np.int64(other.row), np.int64(other.slot)
    tally.drafts, tally.moved, tally.pushed = 0, 0, 0.0
    if kind == 0 and row != door.row:
        door_moves.exchange(state, door, row, slot)
    elif kind == 1:
        door_moves.swap_with_twin(state, door, row, slot)
    elif kind == 2:
        door_moves.reorder(state, row, slot, below(state.dice, state.rows[row].count))
    elif kind == 3:
        door_moves.move_gap(state, row)
    elif kind == 4:
        door_moves.toggle_corner(state, row)
    elif kind == 5:
        door_moves.mirror_both_sides(state, door)
    return door_run._judge(state, allowance) if tally.drafts else 0.0


def sector_of(seed, objective):
    """Odd seeds leave the lowest floor outside the sector, and every third has no own rules."""
    project = office(Random(seed), objective=objective)
    problem = Problem(with_own_rules(project) if seed % 3 else project, Request())
    seating = ordered(problem, first_fit(problem, np.full(len(problem.rooms), NOWHERE)))
    rows = np.flatnonzero(problem.row_floor >= seed % 2)
    return Sector(problem, seating, rows, rows[:0])


def seats_with(sector, rows, ways):
    seats = sector.base.seats.copy()
    seats[sector.rooms] = sector.rows[rows] * WAYS + ways
    return seats


def recounted_proximity(problem, seats):
    """With the search's stand-in for `near`: the mean distance between the rooms' sites."""
    sites = np.arange(problem.first_site[-1])
    metres = problem.distances_among(sites, sites)
    cost = sum(metres[pair] for own in problem.sites_used(seats) for pair in combinations(own, 2))
    for first, second, weight in problem.near:
        a, b = (seats[problem.members[group]] for group in (first, second))
        ends = product(*(problem.seat_sites.flat[own[own != NOWHERE]] for own in (a, b)))
        cost += weight * sum(metres[pair] for pair in ends) / len(a) / len(b)
    return cost


@pytest.mark.parametrize("move", SITE_MOVES)
def test_a_move_changes_proximity_as_predicted(move):
    changes = 0
    for sector in (sector_of(seed, "proximity") for seed in SEEDS):
        problem, seats = sector.problem, sector.base.seats
        floors = problem.floors_of(seats[sector.rooms])
        state = Tactics(problem).sites(sector).state(floors, 0.0, 1.0, 7)
        seat_all(state, sector.local_seats(seats), floors)
        before = recounted_proximity(problem, seats)
        for _ in range(40):
            if not math.isnan(predicted := make_site_move(state, SITE_MOVES.index(move))):
                seats = seats_with(sector, state.rooms["row"], state.rooms["way"])
                after = recounted_proximity(problem, seats)
                assert predicted == pytest.approx(after - before, abs=1e-6)
                loads = Counter()
                for room in sector.rooms:
                    loads[seats[room] // WAYS] += problem.need(room, seats[room])
                assert state.rows["load"][:-1].tolist() == [loads[row] for row in sector.rows]
                before, changes = after, changes + (predicted != 0)
    assert changes >= 10


def seating_on(sector, state):
    doors = state.doors[state.rooms]
    rows = state.rows[doors["row"]]
    ways = rows["ends"] & ((doors["slot"] == 0) + 2 * (doors["slot"] == rows["count"] - 1))
    ranks, gaps = sector.base.ranks.copy(), sector.base.gaps.copy()
    ranks[sector.rooms], gaps[sector.rows] = doors["slot"], state.rows["gap"]
    return Seating(seats_with(sector, doors["row"], ways), ranks, gaps)


def reviewed_walks(problem, seating):
    """The sum of each room's mean walk, from rectangles."""
    verdict = review(problem.project.with_layout(layout_of(problem, seating)))
    assert not verdict.problems
    return verdict.goal("walk") * sum(len(group.walks) for group in verdict.groups.values())


@pytest.mark.parametrize("move", DOOR_MOVES)
def test_a_move_changes_the_walks_as_predicted(move):
    changes = 0
    for sector in (sector_of(seed, "walk") for seed in SEEDS):
        problem, seating = sector.problem, sector.base
        doors = Tactics(problem).doors(sector)
        state = doors.state(seating, 1e12, 7)
        constant = reviewed_walks(problem, seating) - door_run.count_all(state)
        for turn in range(40):
            # A move that is turned down must leave no trace in the next prediction.
            if predicted := make_door_move(state, DOOR_MOVES.index(move), 1e6 * (turn % 4)):
                before, seating = doors.cost(seating), seating_on(sector, state)
                assert predicted == pytest.approx(doors.cost(seating) - before, abs=2e-3)
                # A layout rounds each room up to whole millimetres, which adds up along a row.
                expected = pytest.approx(
                    doors.cost(seating) + constant, abs=0.01 * len(state.doors)
                )
                assert reviewed_walks(problem, seating) == expected
                changes += 1
    assert changes >= 10
