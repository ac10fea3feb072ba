"""Random projects with a real facade, and the search for free form run without child processes."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from floorplanner_gui.arrange.rows.idle import usable_areas
from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.model import SOUND_RULES, Grid, Rect
from floorplanner_gui.solve import Request
from floorplanner_gui.solve.free_form.driver import TreeSearch
from floorplanner_gui.solve.free_form.problem import FreeFormProblem
from tests.support.in_process import ample_deadline
from tests.support.random_floors import GENERATORS
from tests.support.sketches import inner, plan, project

ROOMS = (9, 12, 12, 14, 18, 24, 36, inner(4), inner(8), inner(15), {"area": 45, "open": True})
MOST_ROOMS = 30


def sound(plans, groups, **rules):
    """A project under the rules of a new one, but for those given."""
    return replace(project(plans, groups), rules=replace(SOUND_RULES, **rules))


def deep_strip(length, depth):
    """Free floor from (0, 0) to (length, depth), with the corridor north of it."""
    corridor = (-3, depth, length, depth + 2)
    return plan((-3, 0, length, depth + 2), corridor, stairs={"Main": (-3, 0, 0, depth)})


def with_real_facade(bare, random):
    """Columns on a loose grid, and windows, a facade grid or both."""
    geometry, style = geometry_of(bare), random.randrange(3)
    bounds, windows = Rect.around(bare.outline), []
    for wall in (Rect(*row) for row in geometry.facade_walls.tolist()) if style else ():
        axis = int(wall.width == 0)
        low, high = wall.span(axis)
        windows += [
            wall.with_span(axis, at + 300, at + 1500) for at in range(low, high - 1800, 1800)
        ]
    columns = [
        Rect(x, y, x + 400, y + 400)
        for x in range(bounds.x0 + 2300, bounds.x1, 7200)
        for y in range(bounds.y0 + 1700, bounds.y1, 6100)
    ]
    grid = Grid(random.choice((600.0, 900.0)), bounds[:2]) if style == 2 else None
    grid = grid if style else Grid(random.choice((1219.2, 1350.0)))
    return replace(bare, columns=tuple(columns), windows=tuple(windows), grid=grid)


def real_office(random, **rules):
    """One or two floors with jogs, columns and windows, at most two thirds full."""
    plans = [with_real_facade(random.choice(GENERATORS)(random), random)] * random.randint(1, 2)
    space = sum(usable_areas(sound(plans, {})))
    rooms = random.choices(ROOMS, k=max(4, min(MOST_ROOMS, int(space / 28))))
    return sound(plans, {name: rooms[k::3] for k, name in enumerate("ABC")}, **rules)


def search_of(unsolved, rounds, threads=2, **options):
    with ThreadPoolExecutor(threads) as pool:
        search = TreeSearch(FreeFormProblem(unsolved, Request(iterations=rounds, **options)), pool)
        for _ in range(rounds):
            list(search.explore(ample_deadline()))
    return search


def searched(unsolved, rounds, threads=2, **options):
    return unsolved.with_layout(search_of(unsolved, rounds, threads, **options).best_layout())
