"""Random orthogonal floor plans without faults. Each function takes a `random.Random`."""

from dataclasses import replace
from itertools import accumulate, pairwise, product

import networkx as nx
import shapely

from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.geometry.polygons import rings_of, union_of
from floorplanner_gui.model import Block, Plan, Rect, walls_of

DEPTHS = (3600, 4500, 5000, 5400, 6150)
WIDTHS = (1500, 1800, 2000, 2400)


def office_plan(random):
    """Wings along a network of corridors: bars, bends, junctions, combs and rings."""
    return _until_sound(_office, random)


def jagged_plan(random):
    """Cells of an uneven grid, with a corridor that wanders through them. Nobody would build it."""
    return _until_sound(_jagged, random)


def paper_plan(random):
    """The corridor has the outline's corners, and both rings start at the same one."""
    return _until_sound(_parallel, random)


GENERATORS = (office_plan, jagged_plan, paper_plan)


def moved(plan, move):
    """The plan with `move(x, y)` applied to every point."""

    def ring(points):
        return tuple(move(*point) for point in points)

    def blocks(originals):
        return tuple(replace(block, rect=Rect.around(ring(block.rect.ring))) for block in originals)

    return Plan(
        plan.name,
        ring(plan.outline),
        tuple(map(ring, plan.courtyards)),
        tuple(map(ring, plan.corridors)),
        blocks(plan.stairs),
        blocks(plan.blocked),
    )


def _until_sound(draw, random):
    while True:
        plan = draw(random)
        plan = plan and _with_blocks(plan, random)
        if plan and not geometry_of(plan).faults and geometry_of(plan).cut.capacity > 40:
            return plan


def _office(random):
    xs, ys = (_lines(random, 3, (9000, 12_600, 21_000, 24_300, 30_000)) for _ in "xy")
    grid = nx.grid_2d_graph(3, 3)
    network = nx.Graph([random.choice(list(grid.edges))])
    for _ in range(random.randrange(8)):
        network.add_edge(*random.choice(list(grid.edges(list(network)))))
    depth, width, regular = random.choice(DEPTHS), random.choice(WIDTHS), random.random() < 0.5
    corridors, wings = [], []
    for ends in network.edges:
        first, last = sorted(ends)
        axis = int(first[0] == last[0])
        line = Rect(xs[first[0]], ys[first[1]], xs[last[0]], ys[last[1]])
        corridor = _grown(line, [(width if regular else random.choice(WIDTHS)) // 2] * 4)
        margins = [depth if regular else random.choice((0, *DEPTHS)) for _ in range(4)]
        for end, node in enumerate((first, last)):
            if len(network[node]) == 1 and random.random() < 0.6:
                margins[axis + 2 * end] = 0
        corridors.append(corridor)
        wings.append(_grown(corridor, margins))
    outline, *courtyards = rings_of(union_of(wings))
    if random.random() < 0.2:
        courtyards = []
    return Plan("Office", outline, tuple(courtyards), tuple(rect.ring for rect in corridors))


def _jagged(random):
    xs, ys = (_lines(random, 8, (700, 1500, 2000, 3333, 5400, 7290)) for _ in "xy")
    cells = {
        (i, j): Rect(xs[i], ys[j], xs[i + 1], ys[j + 1]) for i, j in product(range(7), repeat=2)
    }
    floor = _blob(random, cells, random.randint(15, 45))
    outline, *courtyards = rings_of(union_of(cells[cell] for cell in floor))
    corridor = _blob(random, floor, len(floor) // 3)
    return Plan("Jagged", outline, tuple(courtyards), tuple(cells[c].ring for c in corridor))


def _parallel(random):
    xs, ys = (_lines(random, 4, (13_000, 14_400, 18_900)) for _ in "xy")
    cells = {
        (i, j): Rect(xs[i], ys[j], xs[i + 1], ys[j + 1]) for i, j in product(range(3), repeat=2)
    }
    outline, *holes = rings_of(
        union_of(cells[c] for c in _blob(random, cells, random.randint(1, 6)))
    )
    shifts = []
    for (x0, y0), (x1, y1) in walls_of(outline):
        depth = random.choice(DEPTHS[:4])
        shifts.append((depth * ((y0 > y1) - (y0 < y1)), depth * ((x1 > x0) - (x1 < x0))))
    corridor = tuple(
        (x + before[0] + after[0], y + before[1] + after[1])
        for (x, y), (before, after) in zip(outline, pairwise(shifts[-1:] + shifts), strict=True)
    )
    return None if holes else Plan("Parallel", outline, corridors=(corridor,))


def _with_blocks(plan, random):
    """Stairs, rooms that are given, and shafts that take part of an edge's depth."""
    edges = [edge for edge in geometry_of(plan).cut.edges if edge.length >= 3000]
    if not edges:
        return None
    rects = []
    for edge in random.sample(edges, min(len(edges), random.randint(1, 4))):
        low, high = edge.span
        start = random.choice((low, high - 3000, random.randrange(low, high - 2999, 50)))
        rect = edge.stretch(start, start + 3000)
        if rects and random.random() < 0.4:
            near, far = rect.span(1 - edge.axis)
            rect = rect.with_span(
                1 - edge.axis, *random.choice([(near, near + 900), (far - 900, far)])
            )
        rects.append(rect)
    stairs = [Block("Main", rects[0])]
    if len(rects) > 2 and geometry_of(plan).areas.corridor.intersects(shapely.box(*rects[-1])):
        stairs.append(Block("Escape", rects.pop()))
    return replace(plan, stairs=tuple(stairs), blocked=tuple(Block("WC", r) for r in rects[1:]))


def _lines(random, count, steps):
    return list(accumulate(random.choices(steps, k=count - 1), initial=0))


def _grown(rect, margins):
    west, south, east, north = margins
    return Rect(rect.x0 - west, rect.y0 - south, rect.x1 + east, rect.y1 + north)


def _blob(random, cells, size):
    """So many of the cells, all connected."""
    blob = [random.choice(sorted(cells))]
    while len(blob) < size:
        i, j = random.choice(blob)
        cell = random.choice([(i + 1, j), (i - 1, j), (i, j + 1), (i, j - 1)])
        if cell in cells and cell not in blob:
            blob.append(cell)
    return blob
