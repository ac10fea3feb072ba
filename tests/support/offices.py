"""Random projects that use every rule, and the search run on them without child processes."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from floorplanner_gui.arrange.rows.idle import usable_areas
from floorplanner_gui.model import Near
from floorplanner_gui.solve import Request
from floorplanner_gui.solve.problem.formulation import Problem
from floorplanner_gui.solve.search.driver import Search
from tests.support.random_floors import office_plan, paper_plan
from tests.support.sketches import inner, project, with_group

ROOMS = (9, 12, 12, 14, 18, 18, 24, 36, inner(8), inner(15))
MOST_ROOMS = 45


def office(random, **rules):
    """Two or three floors of one random plan, about two thirds full at most."""
    plans = [random.choice((office_plan, paper_plan))(random)] * random.randint(2, 3)
    space = sum(usable_areas(project(plans, {})))
    rooms = random.choices(ROOMS, k=max(12, min(MOST_ROOMS, int(space / 25))))
    rules = {
        "floor_distance_power": random.choice((0.5, 1, 2)),
        "two_corners": random.random() < 0.5,
        "partition": random.choice((0, 100)),
        **rules,
    }
    return project(plans, {name: rooms[k::4] for k, name in enumerate("ABCD")}, **rules)


def with_own_rules(plain):
    rules = replace(plain.rules, side_by_side=((1, 2),), near=(Near("A", "B", 1.5),))
    limited = with_group(replace(plain, rules=rules), "C", floors=("F1",))
    return with_group(limited, "D", one_floor=True)


def searched(unsolved, rounds, threads=2, **options):
    with ThreadPoolExecutor(threads) as pool:
        search = Search(Problem(unsolved, Request(**options)), pool)
        for _ in range(rounds):
            list(search.explore())
        for _ in range(2 * search.polishes):
            list(search.polish())
    return unsolved.with_layout(search.best_layout())
