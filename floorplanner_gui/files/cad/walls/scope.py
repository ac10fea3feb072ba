"""Which lines of a drawing are read as walls, in which unit and along which axes."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon

from ....edit.building.frames import to_plan
from ....geometry.polygons import Floats
from ....model import Frame, InputError
from ...limits import check_count
from ..drawing import LINE, PEN_WIDTH_MM, Drawing, Lines, like, lines_within, with_faces
from ..rays import cast, outwards
from ..spaces import as_lines, ends_of, lengths_of
from ..squaring import frame_of, main_direction
from ..strays import bulk_bounds
from ..units import DRAWING_UNITS
from .choices import Spot, WallChoices
from .enclosure import Enclosure, enclose
from .masonry import THICKEST_WALL
from .symbols import arcs_in, flights_in, swings_in

MAX_WALL_LINES = 60_000
_MOST_SYMBOL_LINES = 300_000
_NEARBY_MM, _FARTHEST_MM = 30_000, 1_000_000
_CROP_WALL_MM = 200
_SQUARE_DEGREES = 8
_MOST_SAMPLES = 300


class Scope(NamedTuple):
    """The choices that change the spaces. Marks do not, so a click need not find them anew."""

    drawing: Drawing
    layers: tuple[str, ...]
    crop: tuple[Spot, ...]
    dividers: tuple[tuple[Spot, Spot], ...]
    frame: Frame


def scope_of(drawing: Drawing, choices: WallChoices, unit: str) -> Scope:
    """The axes are those of the walls around the first mark, as buildings may stand askew."""
    ends, size = wall_lines(drawing, choices.walls, choices.crop)["ends"], DRAWING_UNITS[unit]
    low, high = bulk_bounds(ends)
    ends = ends[((ends >= low) & (ends <= high)).all(axis=(1, 2))]
    frame = frame_of(ends, size)
    if choices.marks:
        mark = shapely.Point(choices.marks[0][:2])
        near = ends[shapely.dwithin(as_lines(ends), mark, _NEARBY_MM / size)]
        if len(near) and abs((main_direction(near) - frame.degrees + 45) % 90 - 45) > 0.3:
            frame = frame_of(near, size)
    return Scope(drawing, (*choices.walls, *choices.windows), choices.crop, choices.dividers, frame)


def wall_lines(drawing: Drawing, layers: tuple[str, ...], crop: tuple[Spot, ...]) -> Lines:
    if not layers:
        raise InputError("Choose the layers that hold the walls")
    lines = drawing.lines_on(layers)
    if not len(lines):
        others = ", ".join(list(drawing.layers)[:40])
        raise InputError(f"Nothing is shown on “{layers[0]}”. These have lines: {others}")
    if crop:
        lines = lines_within(lines, Polygon(crop))
        if not len(lines):
            raise InputError("The crop holds no walls")
    return lines


def door_width(drawing: Drawing) -> float | None:
    """The usual radius of the quarter circles in the drawing, in its unit, if it has several."""
    arcs = arcs_in(drawing.lines["ends"][drawing.lines["curved"]][:_MOST_SYMBOL_LINES])
    radii = [arc.radius for arc in arcs if 80 < arc.degrees < 100]
    # Furniture has many more rounded corners than there are doors, but they are all smaller.
    large = [radius for radius in radii if radius > np.percentile(radii, 95) / 2]
    return float(np.median(large)) if len(large) >= 3 else None


def wall_thickness(lines: Lines) -> float | None:
    """The usual distance between two faces of a wall, in the drawing's unit, if walls have two."""
    ends = with_faces(lines[~lines["curved"]], 0)["ends"]
    lengths = lengths_of(ends)
    long = ends[np.argsort(-lengths)[: min(len(ends) // 4, _MOST_SAMPLES)]]
    long = long[lengths_of(long) > 0]
    if not len(long):
        return None
    usual, sides = float(np.median(lengths_of(long))), ends[lengths > 0]
    sides, normals = np.concatenate([sides, sides[:, ::-1]]), outwards(long)
    gaps = [
        cast(long.mean(axis=1) + way * normals * usual / 1000, way * normals, sides, usual / 4)[0]
        for way in (-1, 1)
    ]
    found = np.minimum(*gaps)
    return float(np.median(found)) if np.isfinite(found).mean() > 0.6 else None


def in_plan(lines: Lines, frame: Frame) -> Lines:
    """In millimetres, with the faces of wide polylines, and without strays far away."""
    lines = lines.copy()
    lines["ends"], lines["width"] = (
        to_plan(frame, lines["ends"]),
        lines["width"] * frame.mm_per_unit,
    )
    is_near = (np.abs(lines["ends"]) < 10 * _FARTHEST_MM).all(axis=(1, 2))
    return with_faces(lines[is_near & (lengths_of(lines["ends"]) > 0.5)], PEN_WIDTH_MM)


@lru_cache(maxsize=2)
def enclosure_in(scope: Scope) -> tuple[Enclosure, Floats]:
    """The spaces, and the middle of each flight of stairs."""
    drawing, frame = scope.drawing, scope.frame
    lines = in_plan(wall_lines(drawing, scope.layers, scope.crop), frame)
    check_count(len(lines), MAX_WALL_LINES, "lines on these layers", "Without a crop, the drawing")
    dividers = to_plan(frame, np.reshape(scope.dividers, (-1, 2, 2)))
    dividers = np.array([_divider(line) for line in dividers if (line[0] != line[1]).any()])
    dividers = dividers.reshape(-1, 2, 2)
    if scope.crop:
        lines = np.concatenate([lines, _walls_along(to_plan(frame, scope.crop), lines)])
    # Swings and treads tell of doors and stairs, on whichever layer they are.
    symbols = drawing.lines[drawing.shown & ~drawing.lines["note"]][:_MOST_SYMBOL_LINES]
    ends = in_plan(symbols, frame)["ends"]
    swings = [swing.shut for swing in swings_in(ends) if swing.shut is not None]
    flights = [ends[treads].mean(axis=(0, 1)) for treads in flights_in(ends)]
    return enclose(lines, dividers.round(), swings), np.reshape(flights, (-1, 2))


def _divider(line: Floats) -> Floats:
    """Squared if it nearly is, and a little longer, so that it reaches the walls at both ends."""
    middle, step = line.mean(axis=0), line[1] - line[0]
    if np.abs(step).min() < np.tan(np.radians(_SQUARE_DEGREES)) * np.abs(step).max():
        step[np.abs(step).argmin()] = 0
    half = step / 2 * (1 + THICKEST_WALL / 2 / np.linalg.norm(step))
    return np.array([middle - half, middle + half])


def _walls_along(crop: Floats, lines: Lines) -> Lines:
    """Walls just outside the crop, where its border runs through the building.

    That is from the first wall that a side cuts to the last. If two sides cut walls, the corner
    between them lies in the building too.
    """
    tips, sides = lines["ends"].reshape(-1, 2), ends_of([Polygon(crop)])
    on = [tips[shapely.dwithin(shapely.points(tips), side, 1)] for side in as_lines(sides)]
    found = []
    for k, (start, end) in enumerate(sides):
        if len(on[k]) > 1 and np.ptp(on[k], axis=0).any():
            shares = (on[k] - start) @ (end - start) / ((end - start) ** 2).sum()
            first = 0 if len(on[k - 1]) > 1 else shares.min()
            last = 1 if len(on[(k + 1) % len(sides)]) > 1 else shares.max()
            found.append([start + first * (end - start), start + last * (end - start)])
    inner = np.reshape(found, (-1, 2, 2))
    faces = np.concatenate([inner, inner + _CROP_WALL_MM * outwards(inner)[:, None]])
    return like(np.zeros(1, LINE)[0], faces)
