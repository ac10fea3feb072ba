"""Walls with thickness: where they stand, and how they join."""

from itertools import combinations, pairwise
from random import Random

import pytest
import shapely

from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.geometry.built_walls import built_walls, cut_through
from floorplanner_gui.geometry.footprints import room_walls
from floorplanner_gui.geometry.symbols import outer_walls
from floorplanner_gui.model import Footprint, Plan, Rect
from tests.support.random_floors import jagged_plan

PLAN = Plan("Plan", Rect(0, 0, 12_000, 7000).ring, corridors=(Rect(0, 5000, 9000, 7000).ring,))
PAIR = Rect(0, 0, 4000, 5000), Rect(4000, 0, 8000, 5000)


def inner_walls(rooms, partition, plan=PLAN):
    enclosing = [wall for rect in rooms for wall in room_walls(Footprint(rect))]
    walls = built_walls(geometry_of(plan), enclosing, partition, shapely.Polygon())
    return [wall for wall in walls if wall.kind != "outer"]


def test_a_partition_is_centred_and_butts_against_a_wall_that_stands_in_the_corridor():
    assert {(wall.kind, wall.rect) for wall in inner_walls(PAIR, 100)} == {
        ("corridor", (0, 5000, 8050, 5100)),
        ("partition", (3950, 0, 4050, 5000)),
        ("partition", (7950, 0, 8050, 5000)),
    }


def test_nominal_walls_are_centred_on_every_line():
    assert {wall.rect for wall in inner_walls(PAIR, 0)} == {
        (0, 4950, 8050, 5050),
        (3950, 0, 4050, 4950),
        (7950, 0, 8050, 4950),
    }


def test_an_odd_thickness_is_kept():
    assert {wall.thickness for wall in inner_walls(PAIR, 125)} == {125}


def test_a_wall_that_is_partly_on_the_corridor_is_flush_with_the_room():
    walls = inner_walls([Rect(9000, 0, 12_000, 7000)], 100)
    assert {wall.rect for wall in walls} == {(8900, 5000, 9050, 7000), (8950, 0, 9050, 5000)}


def test_a_wall_stops_at_a_column():
    plan = Plan("Plan", PLAN.outline, columns=(Rect(3800, 2000, 4200, 2400),))
    walls = inner_walls([Rect(0, 0, 4000, 7000)], 100, plan)
    assert {wall.rect for wall in walls} == {(3950, 0, 4050, 2000), (3950, 2400, 4050, 7000)}


def test_a_door_cuts_only_the_wall_that_it_lies_in():
    walls = inner_walls(PAIR, 100)
    (holes,) = cut_through(walls, [Rect(3100, 5000, 4000, 5000)])
    assert [(walls[k].kind, hole) for k, hole in holes.items()] == [
        ("corridor", (3100, 5000, 4000, 5100))
    ]


@pytest.mark.parametrize("seed", range(8))
def test_outer_walls_make_up_the_whole_envelope_once(seed):
    geometry = geometry_of(jagged_plan(Random(seed)))
    shapes = [wall.shape for wall in built_walls(geometry, [], 0, shapely.Polygon())]
    assert shapely.union_all(shapes).equals(outer_walls(geometry))
    assert sum(shape.area for shape in shapes) == outer_walls(geometry).area


@pytest.mark.parametrize("seed", range(8))
def test_joins_leave_no_gap_and_no_overlap_even_where_walls_nearly_line_up(seed):
    random, whole = Random(seed), Rect(0, 0, 12_000, 7000)
    rooms = [
        Rect(x0, y0, x1, y1)
        for y0, y1 in pairwise((0, 2500, 4500, 7000))
        for x0, x1 in pairwise(
            (0, *(x + random.choice((0, 0, 30, 100, 700)) for x in (3000, 6000, 9000)), 12_000)
        )
        if random.random() < 0.7
    ]
    shapes = [wall.shape for wall in inner_walls(rooms, 100, Plan("Plan", whole.ring))]
    facade = shapely.box(*whole).exterior
    lines = shapely.union_all([shapely.box(*room).exterior for room in rooms]).difference(facade)
    expected = shapely.line_merge(lines).buffer(50, cap_style="square", join_style="mitre")
    assert shapely.union_all(shapes).equals(expected.intersection(shapely.box(*whole)))
    assert not [pair for pair in combinations(shapes, 2) if pair[0].intersection(pair[1]).area]
