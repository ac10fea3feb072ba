"""Every solved layout passes the review, on random floors and under random rules."""

from random import Random

import pytest

from floorplanner_gui.arrange.rows.idle import usable_areas
from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.review import review
from tests.support.in_process import first_plan, solved_by_auto
from tests.support.random_floors import GENERATORS
from tests.support.sketches import inner, project

pytestmark = pytest.mark.parametrize("generator", GENERATORS)


def random_project(generator, random, most_rooms):
    drawn, floors = generator(random), random.randint(1, 2)
    groups, left = {name: [] for name in "ABC"}, 0.8 * floors * geometry_of(drawn).cut.capacity
    for area in random.choices([6, 12, 13.5, 18, 24, 36, 60], k=most_rooms):
        if (left := left - area) > 0 or not groups["A"]:
            name = random.choice("ABC") if groups["A"] else "A"
            groups[name].append(area if random.random() < 0.8 else inner(area))
    return project(
        [drawn] * floors,
        groups,
        min_door=random.choice([900, 1500]),
        min_window=random.choice([1000, 2400]),
        max_aspect=random.choice([None, 2.5, 4]),
        grow_rooms=random.random() < 0.6,
        two_corners=random.random() < 0.5,
        partition=random.choice([0, 0, 125]),
    )


def is_sound(solved):
    anything_fits = any(usable_areas(solved))
    return bool(solved.layout.placements) == anything_fits and not review(solved).problems


@pytest.mark.parametrize("seed", range(12))
def test_the_first_plan_has_no_problems(generator, seed):
    solved = first_plan(random_project(generator, Random(seed), most_rooms=150))
    assert is_sound(solved)


@pytest.mark.parametrize("objective", ["walk", "proximity"])
def test_the_searchs_plan_has_no_problems(generator, objective, warm_search):
    solved = solved_by_auto(
        random_project(generator, Random(objective), most_rooms=10), objective, 1
    )
    assert is_sound(solved)
