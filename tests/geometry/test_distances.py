"""Between floors, and the planner's own figures."""

from dataclasses import replace

import pytest

from floorplanner_gui.geometry import building_of, geometry_of
from floorplanner_gui.model import OwnDistance
from tests.support.sketches import plan, project

WEST, EAST = {"West": (0, 0, 4, 5)}, {"East": (36, 0, 40, 5)}
SOUTH_WEST, SOUTH_EAST, NORTH = (10_000, 2000), (30_000, 2000), (20_000, 10_000)


def bar(stairs, name="Plan", blocked=(18, 0, 22, 5)):
    return plan((0, 0, 40, 12), (0, 5, 40, 7), stairs=stairs, blocked=[blocked], name=name)


def distance(plans, start, end, **rules):
    """Between places, each given as a floor and a point."""
    building = building_of(project(plans, {}, **rules))
    cell = tuple(building.floors[floor].cut.place_at(point) for floor, point in (start, end))
    return building.place_distances(start[0], end[0])[cell]


def test_places_are_as_far_apart_as_their_nearest_points_on_the_corridor():
    assert distance([bar(WEST)], (0, SOUTH_WEST), (0, SOUTH_EAST)) == 4
    assert distance([bar(WEST)], (0, SOUTH_WEST), (0, NORTH)) == 2


@pytest.mark.parametrize(("power", "climb"), [(1, 60), (2, 180), (0, 20)])
def test_between_floors_it_is_both_walks_and_the_climb(power, climb):
    ends = (0, SOUTH_EAST), (3, NORTH)
    assert distance([bar(WEST)] * 4, *ends, floor_distance_power=power) == 18 + climb + 2


def test_only_stairs_that_serve_both_floors_count():
    plans = [bar(WEST | EAST), bar(WEST | EAST), bar(WEST, "Setback")]
    assert distance(plans, (0, SOUTH_EAST), (1, SOUTH_EAST)) == 20
    assert distance(plans, (1, SOUTH_EAST), (2, SOUTH_EAST)) == 18 + 20 + 18


def test_floors_with_no_common_stairs_are_joined_by_changing_stairs():
    plans = [bar(WEST, "Podium"), bar(WEST | EAST, "Transfer"), bar(EAST, "Tower")]
    ends = (0, SOUTH_WEST), (2, SOUTH_EAST)
    assert distance(plans, *ends) == distance(plans, *ends[::-1]) == 20 + 32 + 20


def test_the_planners_figures_replace_computed_ones_in_both_directions():
    own = OwnDistance(SOUTH_WEST, SOUTH_EAST, 50), OwnDistance(NORTH, "West", 7)
    plans = [replace(bar(WEST), distances=own)] * 2
    assert distance(plans, (0, SOUTH_EAST), (0, SOUTH_WEST)) == 50
    assert distance(plans, (0, NORTH), (1, NORTH)) == 7 + 20 + 7
    assert set(geometry_of(plans[0]).distances.own.values()) == set(own)


@pytest.mark.parametrize(
    ("changed", "end", "why"),
    [
        (bar(WEST, blocked=(18, 7, 22, 12)), SOUTH_EAST, "both are now in the same place"),
        (bar(WEST, blocked=(28, 0, 32, 5)), SOUTH_EAST, "(30, 2) m is in no place"),
        (bar(EAST), "West", "those stairs are gone"),
    ],
)
def test_a_figure_that_a_change_makes_meaningless_is_named(changed, end, why):
    geometry = geometry_of(replace(changed, distances=(OwnDistance(SOUTH_WEST, end, 50),)))
    (fault,) = geometry.faults
    assert fault.text.endswith(why) and not fault.blocking
    assert (geometry.distances.matrix == geometry.distances.computed).all()
