"""Furniture is checked here with polygons, apart from the lattice on which it is laid out."""

import random
from dataclasses import replace
from itertools import combinations
from math import ceil

import pytest
import shapely

from floorplanner_gui.geometry.polygons import parts_of, union_of
from floorplanner_gui.geometry.symbols import door_of
from floorplanner_gui.model import Group, Layout, Placement, Rect, RoomLine
from floorplanner_gui.review import review, survey_of
from floorplanner_gui.review.binding import binding_problems
from floorplanner_gui.review.furniture import furnishing_of
from floorplanner_gui.review.furniture.room_types import use_of
from floorplanner_gui.solve.ranking import rank_of
from floorplanner_gui.solve.request import Request
from tests.support.deep_floor import DEEP, PLAN
from tests.support.furnished import fit_out


def with_people(project, people_of):
    groups = (
        replace(group, lines=tuple(replace(line, people=people_of(line)) for line in group.lines))
        for group in project.groups
    )
    return replace(project, groups=tuple(groups))


def one_room(name, rect, people=None, annexes=(), columns=(), **needs):
    line = RoomLine(rect.area, (1,), name, people=people, **needs)
    return replace(
        DEEP.with_plan(replace(PLAN, columns=columns, windows=(), grid=None)),
        groups=(Group("Team", (line,)),),
        layout=Layout((Placement(1, "Ground", rect, annexes=annexes),)),
    )


def pieces_in(project, room=1, kind=None):
    survey = survey_of(project, project.layout.by_room[room].floor)
    pieces = furnishing_of(survey, project.rooms[room], project.rules).pieces
    return [piece for piece in pieces if kind in (None, piece.kind)]


def walkable(floor, obstacles, width, door):
    """Where the middle of a way of that width can get to from the door."""
    free = floor.difference(union_of(obstacles)).buffer(1 - width / 2, join_style="mitre")
    return shapely.union_all([p for p in parts_of(free) if p.intersects(shapely.box(*door.swing))])


def assert_usable(project, room):
    placement, pieces = project.layout.by_room[room], pieces_in(project, room)
    survey, columns = survey_of(project, placement.floor), project.plan_of(placement.floor).columns
    door, *guests = (
        door_of(p, survey.drawn_door(p.room), columns)
        for p in (placement, *(p for p in survey.placements if p.via == room))
    )
    floor = union_of(placement.shape.rects).buffer(-50, join_style="mitre")
    floor = floor.difference(union_of(columns))
    assert all(floor.covers(shapely.box(*piece.rect)) for piece in pieces)
    assert not any(piece.rect.overlap(door.swing) for piece in pieces)
    assert not any(a.rect.overlap(b.rect) for a, b in combinations(pieces, 2))
    reached = walkable(floor, [p.rect for p in pieces if p.kind != "chair"], 700, door)
    assert all(reached.distance(shapely.box(*p.rect)) <= 450 for p in pieces if p.kind == "chair")
    through = walkable(floor, [piece.rect for piece in pieces], 900, door)
    assert all(through.distance(shapely.box(*guest.opening)) <= 510 for guest in guests)


def test_everybody_in_the_open_rooms_of_a_fit_out_has_a_usable_desk():
    project = with_people(fit_out(), lambda line: ceil(line.area / 6) if line.open else None)
    asked = {room.id: room.people for room in project.rooms.values() if room.people}
    assert sum(asked.values()) == 188
    for kind in ("desk", "chair"):
        assert {room: len(pieces_in(project, room, kind)) for room in asked} == asked
    assert {d.size for room in asked for d in pieces_in(project, room, "desk")} == {(1600, 800)}
    for room in project.rooms:
        assert_usable(project, room)


def test_crowding_never_blocks_the_way_to_a_seat_or_to_a_room_behind():
    project = with_people(fit_out(), lambda line: 100)
    for placement in project.layout.on(project.floors[0].name):
        assert_usable(project, placement.room)


@pytest.mark.parametrize("name", ["Office", "Meeting", "Kitchen", "Store", "Booth"])
def test_rooms_of_any_shape_with_columns_are_usable(name):
    pick, pieces = random.Random(name).randrange, 0
    for _ in range(12):
        rect = Rect(5000, 2000, pick(7000, 14_000), pick(4500, 12_000))
        annex = Rect(pick(0, 4500), pick(2500, 4000), 5000, pick(6000, 12_000))
        spots = [(pick(0, 14_000), pick(4000, 11_000)) for _ in range(3)]
        columns = tuple(Rect(x, y, x + 400, y + 400) for x, y in spots)
        project = one_room(name, rect, pick(1, 30), (annex,) * pick(2), columns)
        assert_usable(project, 1)
        pieces += len(pieces_in(project))
    assert pieces > 60


def test_desks_face_each_other_at_the_glass():
    first, second = pieces_in(one_room("Office", Rect(4000, 2000, 8000, 12_000), 2), kind="desk")
    assert first.rect.span(1) == second.rect.span(1) == (9900, 11_500)
    assert first.rect.adjoins(second.rect) and {first.front, second.front} == {0, 2}


@pytest.mark.parametrize(("width", "depth", "people"), [(3000, 3000, 4), (4000, 6000, 10)])
def test_a_meeting_sits_at_one_table(width, depth, people):
    project = one_room("Meeting", Rect(4000, 2000, 4000 + width, 2000 + depth), people)
    assert [piece.kind for piece in pieces_in(project)] == ["table"] + ["chair"] * people


@pytest.mark.parametrize(
    ("name", "area", "needs", "use"),
    [
        ("", 12, {}, ("office", 1)),
        ("", 12, {"daylight": False}, ("unfurnished", 0)),
        ("Büro", 25, {}, ("office", 3)),
        ("Director", 25, {}, ("office", 1)),
        ("Double office", 16, {}, ("office", 2)),
        ("Studio", 65, {"open": True}, ("open plan", 10)),
        ("CONFERENCE RM", 27, {}, ("meeting", 10)),
        ("Phone booth", 4, {}, ("booth", 1)),
        ("Teeküche", 16, {}, ("kitchen", 4)),
        ("STOR.", 8, {}, ("store", 0)),
        ("Server room", 30, {}, ("unfurnished", 0)),
        ("Meeting", 27, {"people": 3}, ("meeting", 3)),
    ],
)
def test_the_type_and_the_seats_are_guessed(name, area, needs, use):
    (room,) = Group("Team", (RoomLine(area, (1,), name, **needs),)).rooms()
    assert use_of(room)[:2] == use


def test_too_few_seats_are_a_problem_that_the_solver_ignores():
    rect = Rect(4000, 2000, 7000, 6000)
    crowded, fine = (one_room("Office", rect, people, daylight=False) for people in (9, 1))
    (problem,) = (p for p in review(crowded).problems if p not in review(fine).problems)
    seats = len(pieces_in(crowded, kind="desk"))
    assert (problem.kind, problem.rooms) == ("seats", (1,))
    assert problem.message.endswith(f"has too few seats: it has space for {seats} of 9")
    assert binding_problems(review(crowded)) == review(fine).problems
    ranks = (rank_of(p, p.layout, Request(), "walk") for p in (crowded, fine))
    assert len(set(ranks)) == 1


def test_a_guessed_number_of_seats_is_never_a_problem():
    project = one_room("Meeting", Rect(4000, 2000, 5200, 12_000))
    assert not pieces_in(project, kind="chair")
    assert "seats" not in {problem.kind for problem in review(project).problems}
