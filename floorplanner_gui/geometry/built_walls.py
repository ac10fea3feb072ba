"""A floor's walls as they would be built: each has a thickness, and no two overlap at a join."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from math import ceil
from typing import Literal, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..model import Point, Rect, Wall
from .footprints import stretches_on
from .plan_geometry import PlanGeometry
from .polygons import Ints, bounds_of, parts_of, polygons_only, union_of
from .symbols import OUTER_WALL, axis_of, facade_of

NOMINAL_PARTITION = 100
"""The thickness that inner walls get if the rules give none."""

WallKind = Literal["outer", "corridor", "partition"]
_PRECEDENCE: tuple[WallKind, ...] = ("outer", "corridor", "partition")


class BuiltWall(NamedTuple):
    kind: WallKind
    axis: int
    """The direction in which it runs: 0 along x, 1 along y."""
    shape: shapely.Polygon
    """A rectangle, unless a column or another wall takes a notch out of it."""

    @property
    def rect(self) -> Rect:
        return bounds_of(self.shape)

    @property
    def length(self) -> int:
        start, end = self.rect.span(self.axis)
        return end - start

    @property
    def thickness(self) -> int:
        near, far = self.rect.span(1 - self.axis)
        return far - near


class _Run(NamedTuple):
    """A straight wall before it is joined. It stands on the line at `level`, from `start` to `end`.

    `near` and `far` are the levels of its two faces.
    """

    axis: int
    level: int
    near: int
    far: int
    kind: WallKind
    start: int
    end: int

    def point(self, at: int) -> Point:
        return (self.level, at) if self.axis else (at, self.level)

    def rect(self, start: int, end: int) -> Rect:
        return Rect(self.near, self.near, self.far, self.far).with_span(self.axis, start, end)


def built_walls(
    geometry: PlanGeometry, enclosing: Iterable[Wall], partition: int, clear: BaseGeometry
) -> list[BuiltWall]:
    """The outer walls, and an inner wall on each stretch of `enclosing` that is not facade.

    The walls stand where the net areas assume them. Outer walls are outside the outline, a wall
    along the corridor is in the corridor, and a partition is centred on its line. With no
    `partition`, net areas leave no space for walls, so nominal ones are centred on every line.
    `geometry` has the passages as corridor. No wall enters a column or the area `clear`.
    """
    inside = geometry.areas.inside
    outer = _merged(_run(wall, 0, OUTER_WALL, "outer") for wall in facade_of(geometry))
    inner = _merged(run for wall in enclosing for run in _inner_runs(geometry, wall, partition))
    columns = union_of(geometry.plan.columns)
    outer_walls = _joined(outer, inside.union(columns))
    outside = shapely.union_all([wall.shape for wall in outer_walls])
    return outer_walls + _joined(inner, shapely.union_all([outside, columns, clear]))


def cut_through(walls: Sequence[BuiltWall], lines: Sequence[Rect]) -> list[dict[int, Rect]]:
    """For the line of each door, the hole that it makes in each wall, by its index."""
    rects = np.array([wall.rect for wall in walls], dtype=np.int64).reshape(-1, 4)
    axes = np.array([wall.axis for wall in walls], dtype=np.int64)
    found = []
    for line in lines:
        axis = axis_of(line)
        (start, end), level = line.span(axis), line[1 - axis]
        along = (axes == axis) & (rects[:, axis] < end) & (start < rects[:, axis + 2])
        on_line = (rects[:, 1 - axis] <= level) & (level <= rects[:, 3 - axis])
        holes = {}
        for index in np.flatnonzero(along & on_line).tolist():
            wall = Rect(*rects[index].tolist())
            holes[index] = wall.with_span(axis, max(start, wall[axis]), min(end, wall[axis + 2]))
        found.append(holes)
    return found


def _run(wall: Wall, inwards: float, outwards: float, kind: WallKind) -> _Run:
    """The wall reaches that far into and out of the area that it bounds.

    Half a millimetre is rounded up on both faces, so that an odd thickness stays as it is.
    """
    axis = 1 - wall.side % 2
    level = wall.line[1 - axis]
    below, above = (inwards, outwards) if wall.side < 2 else (outwards, inwards)
    return _Run(axis, level, ceil(level - below), ceil(level + above), kind, *wall.line.span(axis))


def _inner_runs(geometry: PlanGeometry, wall: Wall, partition: int) -> Iterator[_Run]:
    thickness = partition or NOMINAL_PARTITION
    half = thickness / 2
    on_corridor = stretches_on([wall], geometry.corridor_walls)
    for stretch in on_corridor:
        if not partition:
            yield _run(stretch, half, half, "corridor")
        else:
            # A room loses half a partition all along a wall that is only partly on the corridor.
            # The wall is thicker there, so that both of its faces stay flush.
            yield _run(stretch, 0 if stretch == wall else half, thickness, "corridor")
    run = _run(wall, half, half, "partition")
    taken = (*on_corridor, *stretches_on([wall], geometry.facade_walls))
    at = run.start
    for start, end in sorted([*(own.line.span(run.axis) for own in taken), (run.end, run.end)]):
        if at < start:
            yield run._replace(start=at, end=start)
        at = max(at, end)


def _merged(runs: Iterable[_Run]) -> list[_Run]:
    """Make one run of those that are alike and continue or repeat each other."""
    merged: list[_Run] = []
    for _, alike in groupby(sorted(runs), key=lambda run: run[:5]):
        merged.append(next(alike))
        for run in alike:  # noqa: B031
            if run.start <= merged[-1].end:
                merged[-1] = merged[-1]._replace(end=max(run.end, merged[-1].end))
            else:
                merged.append(run)
    return merged


def _joined(runs: list[_Run], clear: BaseGeometry) -> list[BuiltWall]:
    """Give each join to one of the walls that meet there.

    Each run first claims its stretch between the joins at its ends, and only then those joins.
    So a wall that goes through a join keeps it, and the other one butts against its face. At a
    corner or a crossing, the kind decides and then the length.
    """
    runs = sorted(runs, key=lambda run: (_PRECEDENCE.index(run.kind), run.start - run.end))
    lines = np.array([(*run.point(run.start), *run.point(run.end)) for run in runs], np.int64)
    cores, wholes = [], []
    for run in runs:
        first, last = (_join_at(run, at, runs, lines) for at in (run.start, run.end))
        cores.append(run.rect(first[1], max(first[1], last[0])))
        wholes.append(run.rect(first[0], last[1]))
    claims = [*cores, *wholes]
    table = np.array(claims, dtype=np.int64).reshape(-1, 4)
    granted: list[list[Rect]] = [[] for _ in runs]
    for index, claim in enumerate(claims):
        rest = [claim]
        for earlier in _overlapping(table[:index], claim):
            rest = [piece for rect in rest for piece in rect.without(claims[earlier])]
        granted[index % len(runs)] += rest
    clear = polygons_only(clear)
    shapely.prepare(clear)
    return [
        BuiltWall(run.kind, run.axis, part)
        for run, rects in zip(runs, granted, strict=True)
        for part in parts_of(_outside(union_of(rects), clear).simplify(0))
    ]


def _join_at(run: _Run, at: int, runs: list[_Run], lines: Ints) -> tuple[int, int]:
    """The span of a run that the walls across it cover at one of its ends."""
    point = run.point(at)
    meeting = np.flatnonzero(((lines[:, :2] <= point) & (point <= lines[:, 2:])).all(axis=1))
    across = [runs[index] for index in meeting.tolist() if runs[index].axis != run.axis]
    faces = [at, *(face for other in across for face in (other.near, other.far))]
    return min(faces), max(faces)


def _overlapping(rects: Ints, rect: Rect) -> list[int]:
    overlap = ((rects[:, :2] < rect[2:]) & (rects[:, 2:] > rect[:2])).all(axis=1)
    return list(np.flatnonzero(overlap).tolist())


def _outside(shape: BaseGeometry, clear: BaseGeometry) -> BaseGeometry:
    # Nearly every wall only touches the area, and the test is much quicker than the overlay.
    enters = clear.intersects(shape.buffer(-0.25, join_style="mitre"))
    return shape.difference(clear) if enters else shape
