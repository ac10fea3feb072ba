"""The planner's own distances: single cells in the model, a whole table in the file.

The table is for any reader of the format, so computed figures fill its gaps. `own` then lists the
cells that are the planner's, and `checksum` shows whether the table was edited by hand since.
"""

import logging
import math
import zlib
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from ...model import InputError, OwnDistance, Plan, Point
from ..limits import MAX_COST, MAX_OWN_PLACES
from .json_text import Entry
from .schema import DistanceKeys
from .values import metres, number, point_from

Row = Sequence[float]


def distances_from(keys: DistanceKeys, stairs: set[str], where: str) -> tuple[OwnDistance, ...]:
    table = keys.places, keys.matrix, keys.to_stairs
    if keys.own is not None and keys.checksum in (None, _checksum(*table)):
        return tuple(
            OwnDistance(point_from(start), end if isinstance(end, str) else point_from(end), length)
            for start, end, length in keys.own
        )
    _check_table(keys, stairs, where)
    return tuple(_cells(*table))


def _check_table(keys: DistanceKeys, stairs: set[str], where: str) -> None:
    count, matrix = len(keys.places), keys.matrix
    rows = {"matrix": matrix} | {f"matrix[{k}]": row for k, row in enumerate(matrix)}
    for name, row in (rows | {f"to_stairs.{k}": row for k, row in keys.to_stairs.items()}).items():
        if len(row) != count:
            raise InputError(f"{where}.{name} has {len(row)} entries, but there are {count} places")
    for name in keys.to_stairs:
        if name not in stairs:
            raise InputError(f"{where}.to_stairs names “{name}”, but the plan has no such stairs")
    for a in range(count):
        if matrix[a][a]:
            raise InputError(f"{where}.matrix[{a}][{a}] must be 0: it is from a place to itself")
    for a, b in combinations(range(count), 2):
        if not math.isclose(matrix[a][b], matrix[b][a], abs_tol=1e-6):
            raise InputError(
                f"{where}.matrix must be symmetric, but [{a}][{b}] is {matrix[a][b]:g} "
                f"and [{b}][{a}] is {matrix[b][a]:g}"
            )


def _cells(
    places: Sequence[Row], matrix: Sequence[Row], to_stairs: Mapping[str, Row]
) -> Iterator[OwnDistance]:
    points = [point_from(place) for place in places]
    for a, b in combinations(range(len(points)), 2):
        yield OwnDistance(points[a], points[b], matrix[a][b])
    for name, row in to_stairs.items():
        for point, length in zip(points, row, strict=True):
            yield OwnDistance(point, name, length)


def _checksum(places: Sequence[Row], matrix: Sequence[Row], to_stairs: Mapping[str, Row]) -> str:
    rows = (*places, *matrix, *(to_stairs[name] for name in sorted(to_stairs)))
    return f"{zlib.crc32(repr([list(map(number, row)) for row in rows]).encode()):08x}"


def distances_entry(plan: Plan) -> Entry:
    try:
        table = _table(plan)
    except Exception:
        # The cells alone restore the project, so no fault in the geometry may prevent a save.
        logging.getLogger(__name__).exception("No table of distances for %r", plan.name)
        table = _empty_table()
    if tuple(_cells(**table)) == plan.distances:
        return table
    own = [
        [metres(c.start), c.end if isinstance(c.end, str) else metres(c.end), number(c.metres)]
        for c in plan.distances
    ]
    return {**table, "own": own, "checksum": _checksum(**table)}


def _empty_table() -> Entry:
    return {"places": [], "matrix": [], "to_stairs": {}}


def _table(plan: Plan) -> Entry:
    """Over the places that the planner's figures mention and that still exist."""
    from ...geometry import geometry_of

    geometry = geometry_of(plan)
    if any(fault.blocking for fault in geometry.faults):
        return _empty_table()
    cut, matrix = geometry.cut, geometry.distances.matrix
    ends = dict.fromkeys(end for cell in plan.distances for end in (cell.start, cell.end))
    points: dict[int, Point] = {}
    for end in ends:
        if not isinstance(end, str) and (place := cut.place_at(end)) is not None:
            points.setdefault(place, end)
    places = list(points)[:MAX_OWN_PLACES]
    stairs = {s.name: len(cut.places) + k for k, s in enumerate(plan.stairs) if s.name in ends}

    def row(start: int) -> list[float]:
        return [number(min(matrix[start, end], MAX_COST)) for end in places]

    return {
        "places": [metres(points[place]) for place in places],
        "matrix": [row(place) for place in places],
        "to_stairs": {name: row(start) for name, start in stairs.items()},
    }
