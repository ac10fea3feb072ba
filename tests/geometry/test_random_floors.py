"""What must hold on any orthogonal floor."""

from itertools import combinations, pairwise, product
from random import Random

import networkx as nx
import numpy as np
import pytest
import shapely

from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.model import Rect
from tests.support.random_floors import GENERATORS, moved, paper_plan

MOVES = {
    "quarter turn": lambda x, y: (-y, x),
    "half turn": lambda x, y: (-x, -y),
    "mirror": lambda x, y: (-x, y),
    "mirror on the diagonal": lambda x, y: (y, x),
    "shift to survey coordinates": lambda x, y: (x + 512_345_679, y - 5_400_000_001),
}


@pytest.fixture(
    scope="module",
    params=list(product(GENERATORS, range(8))),
    ids=lambda param: f"{param[0].__name__}-{param[1]}",
)
def plan(request):
    generator, seed = request.param
    return generator(Random(seed))


def boxes(rects):
    return shapely.union_all([shapely.box(*rect) for rect in rects])


def free_area(plan):
    taken = [
        *map(shapely.Polygon, plan.corridors),
        boxes(b.rect for b in plan.stairs + plan.blocked),
    ]
    return shapely.Polygon(plan.outline, plan.courtyards).difference(shapely.union_all(taken))


def pieces_of(cut):
    corners = [place.rect for place in cut.places if place.kind == "corner"]
    return [*corners, *(edge.rect for edge in cut.edges), *cut.unusable]


def shares_a_side(a, b):
    return len({*a.ring} & {*b.ring}) == 2


def points_on_corridor_walls(geometry, count):
    random = Random(0)
    walls = random.choices(geometry.corridor_walls.tolist(), k=count)
    return [(random.randint(x0, x1), random.randint(y0, y1)) for x0, y0, x1, y1 in walls]


def test_places_never_overlap(plan):
    pieces = pieces_of(geometry_of(plan).cut)
    assert not any(a.overlap(b) for a, b in combinations(pieces, 2))


def test_places_and_unusable_area_make_up_the_free_area(plan):
    cut, free = geometry_of(plan).cut, free_area(plan)
    assert cut.capacity + cut.unusable_area == pytest.approx(free.area / 1e6, abs=1e-6)
    assert boxes(pieces_of(cut)).symmetric_difference(free).area == 0


def test_an_edge_has_the_corridor_along_one_side_and_any_facade_opposite(plan):
    geometry = geometry_of(plan)
    for edge in geometry.cut.edges:
        sides = [
            shapely.LineString(edge.rect.with_span(1 - edge.axis, at, at).ring[::2])
            for at in edge.rect.span(1 - edge.axis)
        ]
        assert geometry.areas.corridor.boundary.covers(sides[edge.door_side])
        assert geometry.areas.inside.boundary.covers(sides[1 - edge.door_side]) == edge.daylight


def test_distances_are_symmetric_and_finite(plan):
    matrix = geometry_of(plan).distances.matrix
    assert np.array_equal(matrix, matrix.T)
    assert np.isfinite(matrix).all() and matrix.min() == 0 and not matrix.diagonal().any()


def test_walks_equal_those_on_a_grid_through_every_corner(plan):
    geometry, corridor = geometry_of(plan), geometry_of(plan).areas.corridor
    doors = points_on_corridor_walls(geometry, 4)
    frontages = Random(0).sample(geometry.frontages, 2)
    ends = [point for frontage in frontages for wall in frontage for point in wall.ring]
    points = np.vstack([shapely.get_coordinates(corridor), doors, ends])
    xs, ys = (np.unique(points[:, axis]).tolist() for axis in (0, 1))
    steps = [((a, y), (b, y)) for a, b in pairwise(xs) for y in ys]
    steps += [((x, a), (x, b)) for a, b in pairwise(ys) for x in xs]
    inside = shapely.intersects_xy(corridor, np.mean(steps, axis=1))
    grid = nx.Graph()
    for a, b in (step for step, keep in zip(steps, inside, strict=True) if keep):
        grid.add_edge(a, b, weight=(b[0] - a[0] + b[1] - a[1]) / 1000)

    among = geometry.door_walks(np.array(doors, float))[0]
    for door, walks in zip(doors, among, strict=True):
        lengths = nx.single_source_dijkstra_path_length(grid, door)
        assert walks == pytest.approx([lengths[other] for other in doors])
    drawn = geometry.path(doors[0], doors[1])
    assert np.abs(np.diff(drawn, axis=0)).sum() / 1000 == pytest.approx(among[0, 1])

    starts, goals = ({n for n in grid if any(w.covers(n) for w in f)} for f in frontages)
    lengths = nx.multi_source_dijkstra_path_length(grid, starts)
    cell = tuple(map(geometry.frontages.index, frontages))
    assert geometry.distances.matrix[cell] == pytest.approx(min(lengths[goal] for goal in goals))


def test_turning_mirroring_and_shifting_change_no_capacity_and_no_walk(plan):
    def figures(geometry, doors):
        places = sorted((place.kind, place.capacity) for place in geometry.cut.places)
        among, to_stairs = geometry.door_walks(np.array(doors, float))
        distances = np.sort(geometry.distances.matrix, axis=None)
        capacities = [capacity for _, capacity in places]
        return [kind for kind, _ in places], [*capacities, *among.flat, *to_stairs.flat, *distances]

    doors = points_on_corridor_walls(geometry_of(plan), 6)
    kinds, numbers = figures(geometry_of(plan), doors)
    for name, move in MOVES.items():
        other = figures(geometry_of(moved(plan, move)), [move(*door) for door in doors])
        assert other[0] == kinds, name
        assert np.allclose(other[1], numbers, rtol=0, atol=1e-6), name


@pytest.mark.parametrize("seed", range(20))
def test_a_plan_of_the_papers_kind_keeps_the_papers_decomposition(seed):
    plan = paper_plan(Random(seed))
    free, cut = free_area(plan), geometry_of(plan).cut
    spanned = list(map(Rect.between, plan.outline, plan.corridors[0]))
    edges = shapely.get_parts(free.difference(boxes(spanned)))
    # A corner that blocked areas cut off from both its edges can hold no room.
    cut_off = {c for c in spanned if not any(shares_a_side(c, e.rect) for e in cut.edges)}
    assert {place.rect for place in cut.places if place.kind == "corner"} == {*spanned} - cut_off
    assert sorted(place.rect for place in cut.places if place.kind != "corner") == sorted(
        edge.bounds for edge in edges
    )
