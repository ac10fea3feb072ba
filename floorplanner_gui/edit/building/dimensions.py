"""The figures shown around a shape, and what typing another figure means."""

from typing import NamedTuple

import numpy as np

from ...geometry.polygons import Ints
from ...model import Plan, Project, Rect, Ring, walls_of
from .picking import Pick
from .shapes import (
    ANNOTATIONS,
    Shape,
    axis_across,
    inward_sides,
    is_rectangle,
    ring_of,
    with_coordinate,
)
from .snapping import as_lines, jambs_of, sides_of, wall_lines
from .walls import move_part, set_wall_length
from .windows import FacadeWall, wall_of


class Dimension(NamedTuple):
    measured: Rect
    side: int = 0
    """1 if it is written east or north of what it measures, -1 if opposite, 0 if on it."""
    wall: int | None = None
    """The wall whose length it is. None for a gap."""
    towards: int = 0
    """For a gap: 1 if it lies east or north of what it is measured from, else -1."""

    @property
    def axis(self) -> int:
        return int(not self.measured.width)

    @property
    def length(self) -> int:
        return self.measured.width + self.measured.height


def wall_lengths(ring: Ring) -> list[Dimension]:
    """The lengths of a ring's walls are written outside it. Skew walls have none."""
    walls = zip(walls_of(ring), inward_sides(ring), strict=True)
    return [
        Dimension(Rect.between(a, b), -inward, number)
        for number, ((a, b), inward) in enumerate(walls)
        if (a[0] == b[0]) != (a[1] == b[1])
    ]


def gaps_around(rect: Rect, walls: Ints, axes: tuple[int, ...] = (0, 1)) -> list[Dimension]:
    """The gaps from each side to the next wall. A side that touches one has no gap."""
    # Off the middle, where the rectangle's own figures stand.
    spot, gaps = (rect.x0 + rect.width // 5, rect.y0 + rect.height // 5), []
    for axis in axes:
        beside = spot[1 - axis]
        met = (walls[:, 1 - axis] <= beside) & (beside <= walls[:, 3 - axis])
        levels = walls[met & (walls[:, axis] == walls[:, axis + 2]), axis]
        low, high = rect.span(axis)
        for start, towards in ((low, -1), (high, 1)):
            ahead = (levels - start) * towards
            ahead = ahead[ahead > 0 if low == high else ahead >= 0]
            if len(ahead) and (gap := int(np.min(ahead))):
                ends = (with_coordinate(spot, axis, start + d) for d in (0, gap * towards))
                gaps.append(Dimension(Rect.between(*ends), towards=towards))
    return gaps


def dimensions_of(plan: Plan, pick: Pick) -> list[Dimension]:
    """The picked wall's length, the gaps beside what is picked, then the other walls."""
    if pick.shape.kind in ANNOTATIONS:
        return []
    if pick.shape.kind == "window":
        window = plan.windows[pick.shape.number]
        wall = wall_of(plan, window)
        return window_dimensions(plan, window, wall) if wall else []
    ring = ring_of(plan, pick.shape)
    lengths, gaps = wall_lengths(ring), []
    if pick.part == "wall":
        a, b = walls_of(ring)[pick.number]
        # A third of the way along, to keep clear of the wall's own figure.
        spot = a[0] + (b[0] - a[0]) // 3, a[1] + (b[1] - a[1]) // 3
        gaps = gaps_around(Rect.between(spot, spot), wall_lines(plan), (axis_across(a, b),))
    elif pick.part == "inside" and pick.shape.kind != "outline":
        walls = wall_lines(plan, without=[pick.shape])
        if pick.shape.kind == "column":
            others = [column for column in plan.columns if column.ring != ring]
            walls = np.vstack([walls, sides_of(as_lines(others))])
        gaps = gaps_around(Rect.around(ring), walls)
    own = [length for length in lengths if pick.part == "wall" and length.wall == pick.number]
    if is_rectangle(ring):
        lengths = [n for n in lengths if n.side == 1 and all(n.axis != o.axis for o in own)]
    return [*own, *gaps, *(length for length in lengths if length not in own)]


def window_dimensions(plan: Plan, window: Rect, wall: FacadeWall) -> list[Dimension]:
    """Its width is written outside, and the piers on either side of it inside."""
    own = [Shape("window", k) for k, other in enumerate(plan.windows) if other == window]
    stops = np.vstack([wall_lines(plan), jambs_of(plan, own)])
    piers = (gap._replace(side=wall.inward) for gap in gaps_around(window, stops, (wall.axis,)))
    return [Dimension(window, -wall.inward, 0), *piers]


def set_dimension(
    project: Project, floor: str, pick: Pick, dimension: Dimension, length: int
) -> Project:
    """A gap is set by moving what is picked."""
    if dimension.wall is not None:
        return set_wall_length(project, floor, pick.shape, dimension.wall, length)
    by = with_coordinate((0, 0), dimension.axis, (dimension.length - length) * dimension.towards)
    return move_part(project, floor, pick, by)
