"""Closes the gaps that doors and windows leave in walls. Lengths are in millimetres."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ....geometry.polygons import Floats, parts_of
from ..morphology import opened, swept
from ..orthogonal import smoothed
from ..rays import cast, outwards
from ..regions import merged
from ..spaces import ends_of, lengths_of
from .masonry import SKIN, THICKEST_WALL, WIDEST_DOUBLE_DOOR, is_column

WIDEST_GAP = 6000
"""In the facade."""
_WIDEST_DOOR = 1250
_THINNEST_WALL = 45
_THICKEST_END = 1300
_THINNEST_OUTER_WALL = 240
_THICKEST_FRAME = 200
_WIDEST_PIER = 800
_WIDEST_WINDOW = 3700
_UNTIDINESS = 30


class Jamb(NamedTuple):
    """A short side of the masonry, from which an opening may begin."""

    side: Floats
    corners: int
    """How many of its two corners stand out. The end of a wall has two, and a reveal one."""
    depth: float
    """The length of the longer side that leads to such a corner."""
    of_column: bool


class Gap(NamedTuple):
    shape: Polygon
    span: Floats
    """Its centre line, from the jamb to the other side."""
    jamb: Jamb
    facing: Jamb | None


def openings_in(solid: BaseGeometry, envelope: BaseGeometry, swings: list[Floats]) -> list[Polygon]:
    """What would fill each door and window. `swings` are the lines of the doors when shut."""
    thick = smoothed(opened(solid, _THINNEST_WALL), _UNTIDINESS)
    facade = envelope.boundary.buffer(THICKEST_WALL)
    shapely.prepare(facade)
    # Without the thin lines of glazing and leaves, a reveal is the end of a wall like any other.
    gaps = [gap for gap in _gaps(thick, 0) if _is_opening(gap, facade, solid)]
    # A pier that has been joined to its neighbours is a wall, whose end may reach on.
    if piers := [
        gap.shape for gap in gaps if gap.jamb.of_column or (gap.facing and gap.facing.of_column)
    ]:
        ends = shapely.union_all(piers).buffer(2 * _THICKEST_END)
        joined = smoothed(merged([*parts_of(thick), *(gap.shape for gap in gaps)]), _UNTIDINESS)
        gaps += [
            g
            for g in _gaps(joined, 0)
            if ends.intersects(g.shape) and _is_opening(g, facade, solid)
        ]
    massive = opened(thick, _THICKEST_FRAME)
    gaps += [gap for gap in _gaps(massive, 0) if _is_window(gap, facade, solid)]
    walls = merged([*parts_of(solid), *(gap.shape for gap in gaps)])
    gaps += [g for g in _gaps(walls, _THINNEST_WALL) if _is_opening(g, facade, solid)]
    walls = merged([*parts_of(walls), *(gap.shape for gap in gaps)])
    shut = list(_shut_doors(walls, swings))
    doors = shapely.MultiLineString([swing.tolist() for swing in swings])
    shapely.prepare([walls, doors])
    kept = (
        gap.shape
        for gap in gaps
        if shapely.dwithin(doors, gap.shape, 100) or not _crosses_passage(gap, walls)
    )
    return [*kept, *shut]


def _gaps(solid: BaseGeometry, thinner_than: float) -> Iterator[Gap]:
    """From each jamb straight on to the next masonry; with a limit, only from such thin ends."""
    sides, jambs = _jambs(solid)
    sources = [
        jamb
        for jamb in jambs.values()
        if not thinner_than or (jamb.corners == 2 and _width(jamb) < thinner_than < jamb.depth / 2)
    ]
    if not sources:
        return
    own = np.array([jamb.side for jamb in sources])
    ahead, widths = outwards(own), lengths_of(own)
    across = (own[:, 1] - own[:, 0]) / widths[:, None]
    # Two single lines that were traced by hand may miss each other.
    spread = np.full(len(own), _UNTIDINESS) if thinner_than else 0.35 * widths
    offsets = np.array([0, -1, 1])[:, None, None] * spread[:, None] * across
    starts = (own.mean(axis=1) + offsets).reshape(-1, 2)
    far, entered = cast(starts, np.tile(ahead, (3, 1)), sides, WIDEST_GAP + 2 * SKIN)
    far, entered = far.reshape(3, -1), entered.reshape(3, -1)
    for k, jamb in enumerate(sources):
        ray = int(np.argmin(far[:, k].round()))
        if np.isfinite(length := far[ray, k]):
            facing = jambs.get(int(entered[ray, k]))
            if facing and outwards(facing.side[None])[0] @ ahead[k] > -0.98:
                facing = None
            is_square = ahead[k].prod() == 0
            back, on = -SKIN * ahead[k], (length + (SKIN if is_square else 20)) * ahead[k]
            side = jamb.side + (offsets[ray, k] * [[0], [1]] if thinner_than and ray == 2 else 0)
            side = side + (offsets[ray, k] * [[1], [0]] if thinner_than and ray == 1 else 0)
            shape = Polygon(np.round([*(side + back), *(side + on)[::-1]]))
            middle = jamb.side.mean(axis=0)
            if shape.is_valid:
                yield Gap(shape, np.array([middle, middle + length * ahead[k]]), jamb, facing)


def _jambs(solid: BaseGeometry) -> tuple[Floats, dict[int, Jamb]]:
    """All sides of the masonry, and the jambs by their positions among these."""
    all_sides, jambs, count = [np.zeros((0, 2, 2))], {}, 0
    for part in parts_of(shapely.orient_polygons(solid)):
        of_column = is_column(part)
        for ring in shapely.get_rings(part):
            sides = ends_of([ring])
            steps, lengths = (sides[:, 1] - sides[:, 0]) @ (1, 1j), lengths_of(sides)
            first = np.angle(steps / np.roll(steps, 1), deg=True) > 60
            second = np.roll(first, -1)
            depths = np.maximum(np.roll(lengths, 1) * first, np.roll(lengths, -1) * second)
            # Beside the end of a short wall lies its flank, which is short too but no end.
            ends = np.where(first & second, lengths, np.inf)
            is_flank = np.minimum(np.roll(ends, 1), np.roll(ends, -1)) < lengths / 1.2
            is_jamb = (first | second) & (lengths <= _THICKEST_END) & (of_column | ~is_flank)
            for k in np.flatnonzero(is_jamb).tolist():
                corners = int(first[k]) + int(second[k])
                jambs[count + k] = Jamb(sides[k], corners, float(depths[k]), of_column)
            all_sides.append(sides)
            count += len(sides)
    return np.concatenate(all_sides), jambs


def _is_opening(gap: Gap, facade: BaseGeometry, solid: BaseGeometry) -> bool:
    """The wider the gap, the surer it must be that one wall goes on beyond it."""
    jamb, facing, line = gap.jamb, gap.facing, shapely.LineString(gap.span)
    length, width, in_facade = line.length, _width(jamb), facade.covers(line)
    if jamb.corners == 1:
        return facing is not None and _is_niche(jamb, facing, length, in_facade)
    is_alike = facing is not None and 0.6 < _width(facing) / width < 1.6
    is_slim = width <= THICKEST_WALL + 2 * SKIN
    if in_facade:
        return is_alike or (is_slim and not jamb.of_column)
    if jamb.of_column:
        # The piers between windows stand closer than columns do, or are longer than thick.
        return is_alike and length <= (WIDEST_DOUBLE_DOOR if jamb.depth > 1.3 * width else 1600)
    if not (is_slim or (is_alike and jamb.depth > width)):
        return False
    if length <= _WIDEST_DOOR:
        # A pier that is wider than it stands out is no end of a wall.
        return facing is not None or jamb.depth >= min(width, 200)
    if _is_glazed(gap, solid):
        return True
    if facing is None or max(jamb.depth, facing.depth) < min(1.5 * width, THICKEST_WALL):
        return False
    if length <= WIDEST_DOUBLE_DOOR:
        return is_alike or not facing.of_column
    return is_alike and facing.corners == 2 and width >= _THINNEST_OUTER_WALL


def _is_glazed(gap: Gap, solid: BaseGeometry) -> bool:
    """Whether something thinner than the wall runs through the gap from end to end."""
    length = math.dist(*gap.span)
    return any(part.length > 1.8 * length for part in parts_of(solid.intersection(gap.shape)))


def _is_window(gap: Gap, facade: BaseGeometry, solid: BaseGeometry) -> bool:
    """Whether a frame stands between two ends of a thick wall, and no partition between columns."""
    jamb, facing, line = gap.jamb, gap.facing, shapely.LineString(gap.span)
    if facing is None or abs(_width(facing) - _width(jamb)) > _UNTIDINESS:
        return False
    are_columns = jamb.of_column and facing.of_column
    widest = WIDEST_GAP if not are_columns else _WIDEST_WINDOW if facade.covers(line) else 1600
    return jamb.corners == facing.corners == 2 and line.length <= widest and _is_glazed(gap, solid)


def _is_niche(jamb: Jamb, facing: Jamb, length: float, in_facade: bool) -> bool:
    """Whether the two are the reveals of a window or a shut door, and not piers along a wall."""
    width = _width(jamb)
    if facing.corners != 1 or abs(_width(facing) - width) > _UNTIDINESS or width > THICKEST_WALL:
        return False
    shorter, longer = sorted((jamb.depth, facing.depth))
    is_in_a_wall = shorter > max(width, 250) and longer > _WIDEST_PIER
    return is_in_a_wall and (in_facade or length <= WIDEST_DOUBLE_DOOR)


def _crosses_passage(gap: Gap, walls: BaseGeometry) -> bool:
    """Whether the space is no wider on either side, as where a corridor passes two wall ends."""
    start, end = gap.span
    ahead = (end - start) / np.linalg.norm(end - start)
    aside = ahead[::-1] * (1, -1)
    probes = [
        tip + side * aside * (_width(gap.jamb) / 2 + far)
        for tip in (start - 60 * ahead, end + 60 * ahead)
        for side in (-1, 1)
        for far in (300, 800)
    ]
    middles = [(start + end) / 2 + side * aside * (_width(gap.jamb) / 2 + 300) for side in (-1, 1)]
    is_lined = shapely.dwithin(walls, shapely.points(probes), 110).all()
    return bool(is_lined and not shapely.intersects(walls, shapely.points(middles)).any())


def _shut_doors(walls: BaseGeometry, swings: list[Floats]) -> Iterator[Polygon]:
    """A swing closes a gap that has no jambs to go by, if it is hinged on a wall."""
    shapely.prepare(walls)
    for hinge, tip in swings:
        ahead = (tip - hinge) / np.linalg.norm(tip - hinge)
        if np.abs(ahead).min() < 0.1:
            ahead = ahead.round()
        is_open = not shapely.dwithin(walls, shapely.Point((hinge + tip) / 2), 200)
        meets = shapely.dwithin(walls, shapely.Point(tip), 200) or (
            sum(np.linalg.norm(other[1] - tip) < 200 for other in swings) > 1
        )
        if is_open and meets and shapely.dwithin(walls, shapely.Point(hinge), 200):
            length = np.linalg.norm(tip - hinge)
            line = np.round([hinge - 200 * ahead, hinge + (length + 200) * ahead])
            yield from parts_of(swept(line[None], SKIN))


def _width(jamb: Jamb) -> float:
    return float(np.linalg.norm(jamb.side[1] - jamb.side[0]))
