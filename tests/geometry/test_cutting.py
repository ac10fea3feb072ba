"""The corners and edges of particular floors, worked out on paper."""

from collections import Counter

import pytest

from floorplanner_gui.api import load_project
from floorplanner_gui.arrange.rows.idle import unusable_rects, usable_areas
from floorplanner_gui.arrange.rows.lengths import UM_PER_MM, length_with_corner
from floorplanner_gui.geometry import building_of, geometry_of
from floorplanner_gui.model import Needs, Rules
from tests.support.sketches import inner, plan, project, rect

ELL = [(0, 0), (40, 0), (40, 12), (12, 12), (12, 36), (0, 36)]
RING = (5, 5, 35, 7), (5, 23, 35, 25), (5, 5, 7, 25), (33, 5, 35, 25)

FLOORS = {
    "through corridor": (plan((0, 0, 40, 12), (0, 5, 40, 7)), {"edge": 400}),
    "dead end": (plan((0, 0, 40, 12), (0, 5, 34, 7)), {"edge": 352, "corner": 60}),
    "along one facade": (plan((0, 0, 40, 7), (0, 0, 40, 2)), {"edge": 200}),
    "bend": (plan(ELL, (5, 5, 40, 7), (5, 5, 7, 36)), {"edge": 590, "corner": 50}),
    "T junction": (plan((0, 0, 40, 16), (0, 5, 40, 7), (19, 5, 21, 16)), {"edge": 542}),
    "cross": (plan((0, 0, 40, 12), (0, 5, 40, 7), (19, 0, 21, 12)), {"edge": 380}),
    "change of width": (plan((0, 0, 40, 12), (0, 5, 40, 7), (16, 4, 24, 8)), {"edge": 384}),
    "ring around a core": (
        plan((0, 0, 40, 30), *RING),
        {"edge": 500, "corner": 100, "inner edge": 416},
    ),
    "ring around a courtyard": (
        plan((0, 0, 40, 30), *RING, courtyards=[(11, 11, 29, 19)]),
        {"edge": 708, "corner": 164},
    ),
    "two parallel corridors": (
        plan((0, 0, 50, 20), (0, 5, 50, 7), (0, 13, 50, 15), (0, 5, 2, 15), (48, 5, 50, 15)),
        {"edge": 500, "inner edge": 276},
    ),
}


@pytest.mark.parametrize(("drawn", "capacities"), FLOORS.values(), ids=FLOORS)
def test_common_floors_lose_no_area(drawn, capacities):
    cut, found = geometry_of(drawn).cut, Counter()
    for place in cut.places:
        found[place.kind] += place.capacity
    assert dict(found) == pytest.approx(capacities)
    assert not cut.unusable


@pytest.mark.parametrize(
    ("example", "capacity"), [("M-18S", 99), ("M-9M", 171), ("C-11L", 318), ("M-3XL", 512)]
)
def test_the_papers_floors_have_the_published_capacities(example, capacity):
    cut = building_of(load_project(example)).floors[0].cut
    assert cut.parallel and cut.capacity == pytest.approx(capacity)


def test_the_direction_start_and_extra_points_of_a_ring_do_not_matter():
    plain = plan((0, 0, 20, 12), (4, 4, 16, 8))
    odd = plan([(20, 12), (20, 5), (20, 0), (0, 0), (0, 0), (0, 12)], (4, 4, 11, 8), (9, 4, 16, 8))
    assert geometry_of(odd).cut.parallel
    assert {p.rect for p in geometry_of(odd).cut.places} == {
        p.rect for p in geometry_of(plain).cut.places
    }


def test_area_behind_a_shaft_is_reported():
    cut = geometry_of(plan((0, 0, 40, 12), (0, 5, 40, 7), blocked=[(10, 7, 12, 9)])).cut
    assert cut.unusable == (rect(10, 9, 12, 12),)


@pytest.mark.parametrize(
    ("rooms", "rules", "usable"),
    [
        ([20], {}, 600),
        ([20], {"grow_rooms": False}, 500),
        ([20, 30], {"grow_rooms": False}, 600),
        ([20, inner(20)], {}, 1016),
    ],
)
def test_places_that_no_room_of_the_list_fits_are_reported(rooms, rules, usable):
    building = project([plan((0, 0, 40, 30), *RING)], {"A": rooms}, **rules)
    assert usable_areas(building) == [usable]
    assert sum(lost.area for lost in unusable_rects(building, "F0")) == 1016 - usable


def test_a_room_grown_to_fill_a_square_corner_has_one_longest_wall_on_the_corridor():
    cut = geometry_of(FLOORS["bend"][0]).cut
    corner = cut.place_at((9000, 9000))
    lengths = [
        length_with_corner(edge, end, [Needs(12, False), Needs(25, False)], Rules()).tolist()
        for edge in cut.edges
        for end, joint in enumerate(edge.joints)
        if joint and joint.place == corner
    ]
    assert lengths == [[5 * UM_PER_MM, 0]] * 2
