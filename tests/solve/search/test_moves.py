"""Each kind of move is made many times, and each predicted change is held against a recount."""

import math
from collections import Counter
from itertools import combinations, product
from random import Random

import numba
import numpy as np
import pytest

from floorplanner_gui.review import review
from floorplanner_gui.solve import Request
from floorplanner_gui.solve.first_fit import first_fit
from floorplanner_gui.solve.ordering import ordered
from floorplanner_gui.solve.problem import Problem
from floorplanner_gui.solve.rows import NOWHERE, WAYS
from floorplanner_gui.solve.search.compiled import below
from floorplanner_gui.solve.search.doors import moves as door_moves
from floorplanner_gui.solve.search.doors import run as door_run
from floorplanner_gui.solve.search.sites import board as site_board
from floorplanner_gui.solve.search.sites import moves as site_moves
from floorplanner_gui.solve.search.sites.run import seat_all
from floorplanner_gui.solve.search.tactics import Tactics
from floorplanner_gui.solve.search.window import Window
from floorplanner_gui.solve.seating import Seating, layout_of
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
def make_site_move(board, kind):
    room, other = below(board.dice, len(board.rooms)), below(board.dice, len(board.rooms))
    own, row = board.rooms[room].row, board.rooms[other].row
    if kind == 0:
        site_moves.shift(board, room, below(board.dice, len(board.rows) - 1))
    elif own == row:
        pass
    elif kind == 1:
        site_moves.swap(board, room, other)
    elif kind == 2:
        site_moves.swap_for_two(board, room, other)
    elif kind == 3:
        site_moves.trade_shares(board, room, other)
    elif kind == 4:
        site_moves.move_share(board, room, row)
    elif kind == 5:
        site_moves.trade_equal_rooms(board, room, other)
    elif kind == 6:
        site_moves.swap_rows(board, own, row)
    else:
        site_moves.exchange_groups(board, room, other)
    change, tally = math.nan, board.tally[0]
    if tally.changes and not tally.void and site_board.corners_are_free(board):
        change = site_board.try_changes(board)
        if below(board.dice, 4):
            site_board.commit(board)
        else:
            site_board.take_back(board)
            change = 0.0
    site_board.clear_proposal(board)
    return change


@numba.njit(_nrt=False)
def make_door_move(board, kind, allowance):
    door = board.doors[board.rooms[below(board.dice, len(board.rooms))]]
    other = board.doors[board.rooms[below(board.dice, len(board.rooms))]]
    tally, row, slot = board.tally[0], np.int64(other.row), np.int64(other.slot)
    tally.drafts, tally.moved, tally.pushed = 0, 0, 0.0
    if kind == 0 and row != door.row:
        door_moves.exchange(board, door, row, slot)
    elif kind == 1:
        door_moves.swap_with_twin(board, door, row, slot)
    elif kind == 2:
        door_moves.reorder(board, row, slot, below(board.dice, board.rows[row].count))
    elif kind == 3:
        door_moves.move_gap(board, row)
    elif kind == 4:
        door_moves.toggle_corner(board, row)
    elif kind == 5:
        door_moves.mirror_both_sides(board, door)
    return door_run._judge(board, allowance) if tally.drafts else 0.0


def window_of(seed, objective):
    """Odd seeds leave the lowest floor outside the window, and every third has no own rules."""
    project = office(Random(seed), objective=objective)
    problem = Problem(with_own_rules(project) if seed % 3 else project, Request())
    seating = ordered(problem, first_fit(problem, np.full(len(problem.rooms), NOWHERE)))
    rows = np.flatnonzero(problem.row_floor >= seed % 2)
    return Window(problem, seating, rows, rows[:0])


def seats_with(window, rows, ways):
    seats = window.base.seats.copy()
    seats[window.rooms] = window.rows[rows] * WAYS + ways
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
    for window in (window_of(seed, "proximity") for seed in SEEDS):
        problem, seats = window.problem, window.base.seats
        floors = problem.floors_of(seats[window.rooms])
        board = Tactics(problem).sites(window).board(floors, 0.0, 1.0, 7)
        seat_all(board, window.local_seats(seats), floors)
        before = recounted_proximity(problem, seats)
        for _ in range(40):
            if not math.isnan(predicted := make_site_move(board, SITE_MOVES.index(move))):
                seats = seats_with(window, board.rooms["row"], board.rooms["way"])
                after = recounted_proximity(problem, seats)
                assert predicted == pytest.approx(after - before, abs=1e-6)
                loads = Counter()
                for room in window.rooms:
                    loads[seats[room] // WAYS] += problem.need(room, seats[room])
                assert board.rows["load"][:-1].tolist() == [loads[row] for row in window.rows]
                before, changes = after, changes + (predicted != 0)
    assert changes >= 10


def seating_on(window, board):
    doors = board.doors[board.rooms]
    rows = board.rows[doors["row"]]
    ways = rows["ends"] & ((doors["slot"] == 0) + 2 * (doors["slot"] == rows["count"] - 1))
    ranks, gaps = window.base.ranks.copy(), window.base.gaps.copy()
    ranks[window.rooms], gaps[window.rows] = doors["slot"], board.rows["gap"]
    return Seating(seats_with(window, doors["row"], ways), ranks, gaps)


def reviewed_walks(problem, seating):
    """The sum of each room's mean walk, from rectangles."""
    verdict = review(problem.project.with_layout(layout_of(problem, seating)))
    assert not verdict.problems
    return verdict.goal("walk") * sum(len(group.walks) for group in verdict.groups.values())


@pytest.mark.parametrize("move", DOOR_MOVES)
def test_a_move_changes_the_walks_as_predicted(move):
    changes = 0
    for window in (window_of(seed, "walk") for seed in SEEDS):
        problem, seating = window.problem, window.base
        doors = Tactics(problem).doors(window)
        board = doors.board(seating, 1e12, 7)
        constant = reviewed_walks(problem, seating) - door_run.count_all(board)
        for turn in range(40):
            # A move that is turned down must leave no trace in the next prediction.
            if predicted := make_door_move(board, DOOR_MOVES.index(move), 1e6 * (turn % 4)):
                before, seating = doors.cost(seating), seating_on(window, board)
                assert predicted == pytest.approx(doors.cost(seating) - before, abs=2e-3)
                # A layout rounds each room up to whole millimetres, which adds up along a row.
                expected = pytest.approx(
                    doors.cost(seating) + constant, abs=0.01 * len(board.doors)
                )
                assert reviewed_walks(problem, seating) == expected
                changes += 1
    assert changes >= 10
