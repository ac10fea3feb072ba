"""Tells walls from the symbols that share their layer: door swings, stair treads and crosses.

Lines are pairs of ends, in millimetres.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from ....geometry.polygons import Bools, Floats, Ints
from ..spaces import as_lines, lengths_of
from ..squaring import SKEW

_DOOR_WIDTHS = 450, 1500
_LEAF_MM = 90
"""How far from its ideal line a door's leaf, with its thickness, may be drawn."""
_TOUCH_MM = 40
_LONG_WALL_MM = 2000
_GOINGS = 190, 380
_LEAST_TREADS = 5


class Arc(NamedTuple):
    centre: Floats
    radius: float
    tips: Floats
    degrees: float
    lines: slice


class Swing(NamedTuple):
    arc: Arc
    leaves: Ints
    """The lines that draw the door's leaf."""
    shut: Floats | None
    """From the hinge to where the leaf is when the door is shut, if that can be told."""


def arcs_in(ends: Floats) -> Iterator[Arc]:
    """Runs of lines of one length that turn evenly, whether drawn as arcs or as short pieces."""
    steps = (ends[:, 1] - ends[:, 0]) @ (1, 1j)
    turns = steps[1:] / steps[:-1]
    bends = np.abs(np.angle(turns, deg=True))
    goes_on = np.abs((ends[1:, 0] - ends[:-1, 1]) @ (1, 1j)) < np.abs(steps[1:]) / 100
    goes_on &= (bends > 0.5) & (bends < 35) & (np.abs(np.log(np.abs(turns))) < 0.5)
    edges = np.flatnonzero(np.diff(np.concatenate([[0], goes_on, [0]])))
    for first, last in edges.reshape(-1, 2).tolist():
        a, b, c = ends[first, 0], ends[(first + last + 1) // 2, 0], ends[last, 1]
        chords = np.array([b - a, c - a])
        if last - first >= 2 and abs(np.linalg.det(chords)) > 1e-3 * (chords[0] ** 2).sum():
            offset = np.linalg.solve(chords, (chords**2).sum(axis=1) / 2)
            radius, lines = math.hypot(*offset), slice(first, last + 1)
            degrees = math.degrees(np.abs(steps[lines]).sum() / radius)
            yield Arc(a + offset, radius, np.array([a, c]), degrees, lines)


def swings_in(ends: Floats) -> list[Swing]:
    tree, lengths, found = shapely.STRtree(as_lines(ends)), lengths_of(ends), []
    for arc in arcs_in(ends):
        if _DOOR_WIDTHS[0] <= arc.radius <= _DOOR_WIDTHS[1] and 25 < arc.degrees < 190:
            radii = np.stack([[arc.centre] * 2, arc.tips], axis=1)
            strips = shapely.buffer(as_lines(radii), _LEAF_MM, cap_style="square")
            along = [tree.query(strip, "contains") for strip in strips]
            has_leaf = [bool((lengths[lines] > 0.7 * arc.radius).any()) for lines in along]
            shut = radii[has_leaf.index(False)] if sum(has_leaf) == 1 else None
            leaves = np.concatenate([*along])
            found.append(Swing(arc, leaves[lengths[leaves] > 0.7 * arc.radius], shut))
    return found


def is_door(ends: Floats) -> Bools:
    """For each line, whether it draws a swing or its leaf."""
    found = np.zeros(len(ends), bool)
    for swing in swings_in(ends):
        found[swing.arc.lines] = found[swing.leaves] = True
    return found


def flights_in(ends: Floats) -> Iterator[list[int]]:
    """The treads of each flight of stairs along an axis: lines alike, one going apart."""
    low, high = ends.min(axis=1), ends.max(axis=1)
    for along in (0, 1):
        size, alike = high - low, defaultdict(list)
        is_tread = (size[:, 1 - along] < 20) & (size[:, along] > 600) & (size[:, along] < 6000)
        for line in np.flatnonzero(is_tread).tolist():
            alike[round(low[line, along] / 100), round(high[line, along] / 100)].append(line)
        for lines in (lines for lines in alike.values() if len(lines) >= _LEAST_TREADS):
            lines.sort(key=lambda line: low[line, 1 - along])
            levels = low[lines, 1 - along]
            # A tread may be drawn twice, or with its nosing.
            for run in np.split(
                np.arange(len(lines)), np.flatnonzero(np.diff(levels) > _GOINGS[1]) + 1
            ):
                if (np.diff(levels[run]) >= _GOINGS[0]).sum() >= _LEAST_TREADS - 1:
                    yield [lines[k] for k in run]


def is_stray_skew(ends: Floats, axis: Ints) -> Bools:
    """For each line, whether it is skew and no wall: part of a cross, or short and loose."""
    lines, skew, lengths = as_lines(ends), np.flatnonzero(axis == SKEW), lengths_of(ends)
    tree, found = shapely.STRtree(lines), np.zeros(len(ends), bool)
    middles = shapely.points(ends[skew].mean(axis=1))
    a, b = shapely.STRtree(middles).query(middles, "dwithin", _TOUCH_MM)
    crosses = shapely.crosses(lines[skew[a]], lines[skew[b]])
    found[skew[a[crosses & (lengths[skew[a]] > 500)]]] = True
    tips = shapely.points(ends[skew].reshape(-1, 2))
    tip, _ = tree.query(tips, "dwithin", _TOUCH_MM)
    is_loose = (np.bincount(tip, minlength=2 * len(skew)) < 2).reshape(-1, 2).any(axis=1)
    found[skew[is_loose & (lengths[skew] < _LONG_WALL_MM)]] = True
    return found
