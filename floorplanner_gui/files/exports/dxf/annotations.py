"""What a DXF says round a floor: its name, dimensions, facade grid, north and the user's notes."""

from itertools import pairwise
from math import dist

from ezdxf.enums import MTextEntityAlignment as Anchor

from ....geometry.dimension_chains import chains_on
from ....geometry.symbols import OUTER_WALL, beyond, facade_of, floor_bounds, grid_lines
from ....model import DimensionLine, Plan, Point, Rect
from ..built_floor import BuiltFloor
from .blocks import NORTH
from .dimensions import add_dimension
from .pen import Pen, Spot

CHAIN_STEP, MOST_CHAINS = 700, 3
MARGIN = (MOST_CHAINS + 1) * CHAIN_STEP
TITLE_HEIGHT, NOTE_HEIGHT, NORTH_RADIUS, GRID_TICK = 800, 250, 600, 200


def extent_of(plan: Plan) -> Rect:
    """Around a floor with all that is written beside it."""
    x0, y0, x1, y1 = _bounds(plan)
    top = y1 + 2 * CHAIN_STEP + 2 * TITLE_HEIGHT
    points = [(x0 - MARGIN, y0 - MARGIN), (x1 + MARGIN, top), _north_at(plan)]
    points += [note.at for note in plan.drafting.notes]
    for line in plan.drafting.dimensions:
        x, y = _line_through(line)
        points += [line.start, line.end, (round(x), round(y))]
    return Rect.around(tuple(points))


def annotate(pen: Pen, floor: BuiltFloor) -> None:
    plan, bounds = floor.plan, _bounds(floor.plan)
    corner = bounds.x0, bounds.y1 + 2 * CHAIN_STEP
    pen.write("NOTES", [floor.name], corner, TITLE_HEIGHT, 0, Anchor.BOTTOM_LEFT)
    pen.insert("A-ANNO-SYMB", NORTH, _north_at(plan), plan.north, NORTH_RADIUS, NORTH_RADIUS)
    _draw_grid(pen, floor)
    for side in range(4):
        _draw_chains(pen, floor, side)
    for line in plan.drafting.dimensions:
        add_dimension(pen, line.start, line.end, _line_through(line))
    for note in plan.drafting.notes:
        # A note's point is at the left of its first line, half way up the letters.
        top = note.at[0], note.at[1] + NOTE_HEIGHT // 2
        pen.write("A-ANNO-NOTE", note.text.splitlines(), top, NOTE_HEIGHT, 0, Anchor.TOP_LEFT)


def _bounds(plan: Plan) -> Rect:
    return floor_bounds(plan) or Rect(0, 0, MARGIN, 0)


def _north_at(plan: Plan) -> Point:
    bounds = _bounds(plan)
    return plan.drafting.north_at or (bounds.x1 + 2 * CHAIN_STEP, bounds.y1 + 2 * CHAIN_STEP)


def _line_through(line: DimensionLine) -> Spot:
    """A point of the line on which the user's dimension is drawn."""
    (x0, y0), (x1, y1) = line.start, line.end
    share = line.offset / (dist(line.start, line.end) or 1)
    return x0 - (y1 - y0) * share, y0 + (x1 - x0) * share


def _draw_chains(pen: Pen, floor: BuiltFloor, side: int) -> None:
    rooms = [space.shape for space in (*floor.rooms, *floor.vacant)]
    edge = _bounds(floor.plan)[side % 2 + 2 * (side < 2)]
    outwards = 1 if side < 2 else -1

    def point(along: int, level: int) -> Point:
        return (along, level) if side % 2 else (level, along)

    for number, chain in enumerate(chains_on(floor.geometry, rooms, side), 1):
        # Extension lines begin beyond the chain before, so that they cross none of its figures.
        foot = edge + outwards * ((number - 1) * CHAIN_STEP + GRID_TICK)
        through = point(chain[0], foot + outwards * CHAIN_STEP)
        for start, end in pairwise(chain):
            add_dimension(pen, point(start, foot), point(end, foot), through)


def _draw_grid(pen: Pen, floor: BuiltFloor) -> None:
    """A tick outside the facade for each line on which a wall may end."""
    if not (grid := floor.plan.grid):
        return
    for wall in facade_of(floor.geometry):
        strip = beyond(wall, OUTER_WALL + GRID_TICK).without(beyond(wall, OUTER_WALL))[0]
        for at in grid_lines(grid, wall):
            x0, y0, x1, y1 = strip.with_span(1 - wall.side % 2, at, at)
            pen.outline("A-GRID", ((x0, y0), (x1, y1)), closed=False)
