"""Turns a building onto the axes, and makes walls that are nearly square exactly so."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely
from networkx.utils import UnionFind
from numpy.typing import NDArray

from ...edit.building.frames import moved, to_plan
from ...geometry.polygons import Floats, Ints
from ...model import Frame

SAME_WALL_MM = 25.0
"""Lines that are closer than this are one wall."""
GAP_MM = 150.0
"""The widest gap between loose lines that is closed."""
_NEARLY_SQUARE = ((2.0, 250.0), (1.0, 1000.0))
"""Degrees off the axis, and millimetres from end to end. A wall within either pair is squared."""
_IN_LINE_MM = 3.0
SKEW = -1


class Squared(NamedTuple):
    ends: Floats
    """In whole millimetres."""
    axis: Ints
    """Along which each line runs, or SKEW."""
    moved: Floats
    """How far each line's ends went sideways, at most."""


def main_direction(ends: Floats) -> float:
    """In degrees from -45 to 45: that of most of the lines' length, or square to it."""
    steps = ends[:, 1] - ends[:, 0]
    lengths = np.hypot(steps[:, 0], steps[:, 1])
    angles = np.degrees(np.arctan2(steps[:, 1], steps[:, 0]))
    votes = np.bincount(np.round(angles).astype(int) % 90, lengths, 90)
    peak = int(np.argmax(votes + (np.roll(votes, 1) + np.roll(votes, -1)) * 0.9))
    off = (angles - peak + 45) % 90 - 45
    near = np.abs(off) <= 2.5
    # If walls along the axes make up a fair part, it is the others that are out of true.
    level = near & (np.abs((angles + 45) % 90 - 45) < 0.005)
    if lengths[level].sum() >= 0.3 * lengths[near].sum():
        return 0.0
    return (peak + _weighted_median(off[near], lengths[near]) + 45) % 90 - 45


def frame_of(walls: Floats, mm_per_unit: float) -> Frame:
    """The frame with its origin at the walls' lower left. A turned building lies lengthwise."""
    x, y = walls[0, 0].tolist()
    frame = Frame((x, y), main_direction(walls), mm_per_unit)
    width, height = np.ptp(to_plan(frame, walls).reshape(-1, 2), axis=0)
    if abs(frame.degrees) > 2 and height > 1.01 * width:
        frame = replace(frame, degrees=frame.degrees + (90 if frame.degrees < 0 else -90))
    left, bottom = to_plan(frame, walls).reshape(-1, 2).min(axis=0).tolist()
    return moved(frame, (-left, -bottom))


def square(ends: Floats, slack: float = 1.0) -> Squared:
    """`slack` below 1 shrinks the tolerances, for a drawing that is much too small."""
    same, gap = SAME_WALL_MM * slack, GAP_MM * slack
    axis = _axes(ends, same)
    squared, shifts = ends.copy(), np.zeros(len(ends))
    for along in (0, 1):
        index = np.flatnonzero(axis == along)
        levels = _levels(ends[index], along, same, gap)
        shift = np.abs(ends[index, :, 1 - along] - levels[:, None]).max(axis=1, initial=0)
        # Short lines that each lean a little can add up to a skew or curved wall.
        kept = shift <= _NEARLY_SQUARE[-1][1] * 0.6
        axis[index[~kept]] = SKEW
        squared[index[kept], :, 1 - along] = levels[kept, None]
        shifts[index[kept]] = shift[kept]
    for along in (0, 1):
        index, crossing = np.flatnonzero(axis == along), np.flatnonzero(axis == 1 - along)
        tree = shapely.STRtree(np.asarray(shapely.linestrings(ends[crossing])))
        for end in (0, 1):
            tips = shapely.points(ends[index, end])
            mine, met = tree.query_nearest(tips, max_distance=same, all_matches=False)
            squared[index[mine], end, along] = squared[crossing[met], 0, along]
    _keep_skew_lines_joined(ends, squared, axis == SKEW, same)
    return Squared(np.round(squared), axis, shifts)


def _keep_skew_lines_joined(
    ends: Floats, squared: Floats, skew: NDArray[np.bool_], same: float
) -> None:
    """Their ends follow the squared lines that they met, so that the shape stays closed."""
    tips = squared[skew].reshape(-1, 2)
    tree = shapely.STRtree(np.asarray(shapely.points(ends[~skew].reshape(-1, 2))))
    mine, met = tree.query_nearest(shapely.points(tips), max_distance=same, all_matches=False)
    tips[mine] = squared[~skew].reshape(-1, 2)[met]
    squared[skew] = tips.reshape(-1, 2, 2)


def _axes(ends: Floats, same: float) -> Ints:
    steps = np.abs(ends[:, 1] - ends[:, 0])
    run, drift = steps.max(axis=1), steps.min(axis=1)
    allowed = [np.minimum(run * math.tan(math.radians(a)), most) for a, most in _NEARLY_SQUARE]
    nearly = drift <= np.max([*allowed, np.minimum(run / 5, same)], axis=0)
    return np.where(nearly, steps.argmax(axis=1), SKEW)


def _levels(ends: Floats, along: int, same: float, gap: float) -> Floats:
    """For each line, the coordinate of the straight wall that it is a part of."""
    if not len(ends):
        return np.zeros(0)
    u, v = ends[:, :, along], ends[:, :, 1 - along]
    low, high, slope = u.min(axis=1), u.max(axis=1), np.diff(v)[:, 0] / np.diff(u)[:, 0]
    lines = np.asarray(shapely.linestrings(ends))
    a, b = shapely.STRtree(lines).query(lines, "dwithin", gap)
    between = (np.maximum(low[a], low[b]) + np.minimum(high[a], high[b])) / 2

    def level_at(line: NDArray[np.intp]) -> Floats:
        level: Floats = v[line, 0] + slope[line] * (between - u[line, 0])
        return level

    joined = (a < b) & (np.abs(level_at(a) - level_at(b)) <= same)
    walls = UnionFind(range(len(ends)))
    for pair in zip(a[joined].tolist(), b[joined].tolist(), strict=True):
        walls.union(*pair)
    levels: Floats = v.mean(axis=1)
    weights = high - low
    for wall in walls.to_sets():
        if len(members := list(wall)) > 1:
            levels[members] = _weighted_median(levels[members], weights[members])
    # Walls that are in line but do not meet must not end up a millimetre apart.
    order = np.argsort(levels)
    breaks = np.flatnonzero(np.diff(levels[order]) > min(_IN_LINE_MM, same)) + 1
    for in_line in np.split(order, breaks):
        if np.ptp(levels[in_line]) <= same:
            levels[in_line] = _weighted_median(levels[in_line], weights[in_line])
    return levels


def _weighted_median(values: Floats, weights: Floats) -> float:
    order = np.argsort(values)
    running = np.cumsum(weights[order])
    return float(values[order][np.searchsorted(running, running[-1] / 2)])
