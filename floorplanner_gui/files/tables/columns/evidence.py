"""Gives each column points for each role: some for its heading, and some for its cells.

A column that is not used has no points, so a role with fewer than none is unlikely.
"""

import re
from collections.abc import Callable, Mapping
from statistics import mean
from typing import NamedTuple

from ..values.measures import people_in
from .contents import Column, Contents
from .header import Header


class _Unheaded(NamedTuple):
    """The points for a role that the column's heading does not name."""

    no_header: float
    empty_heading: float
    other_heading: float


_DIGIT = re.compile(r"\d")
_UNHEADED = {
    "name": _Unheaded(0, 0, 0),
    "group": _Unheaded(2, 1, -2),
    "area": _Unheaded(0, -3, -3),
    "total": _Unheaded(0, -2, -2),
    "count": _Unheaded(1, -1, -2),
    "number": _Unheaded(0, -1, -2.5),
}
_LABELS = {"name", "group", "number", "unit"}
_TELLS_LITTLE = {*_LABELS, "area", "total", "count", "count or number"}
"""People use these words loosely, so only the plainest of them speak against a name or a group."""


def points_by_role(header: Header, contents: Contents) -> dict[str, dict[int, float]]:
    """Gives, for each role, the columns that could have it and their points."""
    found: dict[str, dict[int, float]] = {role: {} for role in _CELLS}
    for index in range(max(contents.width, len(header.texts))):
        column, meaning = contents[index], _meaning(header, index)
        if column.omits_ones and meaning.get("number", 0) < 9:
            meaning = {r: points for r, points in meaning.items() if r not in _LABELS}
        if header.is_result(index) or not (meaning or column.filled):
            continue
        for role, cell_points in _CELLS.items():
            said = meaning.get(role, 0)
            if not column.filled and role in ("name", "group"):
                # The column may hold nothing but headings.
                cells = -1.0 if said and (contents.has_any(index) or said >= 8) else None
            else:
                cells = cell_points(column, said)
            if cells is not None:
                found[role][index] = cells + (said or _unheaded(role, header, index, meaning))
                found[role][index] -= meaning.get("notes", 0) * (role in ("name", "group"))
    return found


def _meaning(header: Header, index: int) -> dict[str, float]:
    meaning: dict[str, float] = {r.removeprefix("no "): p for r, p in header.meaning(index).items()}
    if either := meaning.pop("count or number", 0):
        meaning |= {"count": either, "number": either}
    if re.fullmatch(r"20[2-9]\d", header.text(index)):
        # Of the counts for several years, the latest are the ones to plan for.
        meaning["count"] = 3 + int(header.text(index)[2:]) / 100
    return meaning


def _unheaded(role: str, header: Header, index: int, meaning: Mapping[str, float]) -> float:
    if role not in _UNHEADED:
        return 0.0
    if role == "total" and "area" in meaning:
        return meaning["area"] - 3
    usual = _UNHEADED[role][2 if header.text(index) else 1 if header.row else 0]
    if role in ("name", "group"):
        against = (max(0, p - 5) if r in _TELLS_LITTLE else p for r, p in meaning.items())
        return (0 if "name" in meaning else usual) - max(against, default=0)
    return usual - max(meaning.values(), default=0)


def _is_no_name(column: Column) -> bool:
    return column.is_yes_or_no or column.names_units or column.is_open_or_closed


def _name(column: Column, said: float) -> float | None:
    if not column.is_text:
        return -4.0 if said >= 8 else None
    if not said and (_is_no_name(column) or column.is_compass or column.names_floors):
        return None
    points = 3 + 2 * column.variety - 3 * (1 - column.fullness)
    return points - 0.9 * column.grouping - 2 * column.is_remarks - 4 * column.is_codes


def _group(column: Column, said: float) -> float | None:
    if said < 7 and (not column.is_text or _is_no_name(column)):
        return None
    against = 10 * column.is_compass + 6 * column.is_remarks + 4 * column.names_floors
    # "N" and "S" alone may be compass points too, and are no groups.
    against += 10 * (column.is_text and column.is_yes_or_no and max(map(len, column.texts)) == 1)
    all_differ = column.variety == 1 and len(column.cells) > 2
    all_same = len(set(column.filled)) == 1 and len(column.filled) > 9
    return column.grouping * (0.4 if said else 1) - against - 2 * (all_differ or all_same)


def _area(column: Column, said: float) -> float | None:
    if not (column.may_hold_areas if said else column.is_numeric) or column.is_multipliers:
        return None
    if column.has_units:
        return 3.0 if said else 5.0
    if said:
        return 0.0
    unlike = 2 * column.is_small_and_whole + 0.6 * column.order + 3 * (1 - column.fullness)
    return (not column.is_whole) - unlike


def _total(column: Column, said: float) -> float | None:
    return 3.0 * column.has_units if column.is_numeric else None


def _count(column: Column, said: float) -> float | None:
    if not column.is_numeric or column.has_units:
        return None
    if column.is_multipliers:
        return 12.0
    if not said and (not column.is_whole or max(column.values) <= 1):
        return None
    if said:
        # Under a heading that may also mean room numbers, the cells decide.
        return -column.numbering * (0.5 if 5 <= said <= 7 else 0.05)
    # A count of none is rare, unlike a rank or a floor of that number. So is a large count.
    return -column.numbering / 2 - 2 * (0 in column.values) - min(mean(column.values) / 40, 2)


def _number(column: Column, said: float) -> float | None:
    if not column.filled or column.has_units:
        return None
    if said >= 7 or (said and (column.is_codes or not column.is_text)):
        return column.numbering / 2
    if said >= 5:
        return -2.0
    if column.is_codes:
        return 4.0
    if column.is_text or column.variety < 0.7 or not (column.is_whole or column.order):
        return None
    return min(column.numbering / 2, 1 + column.order)


def _if_headed(test: Callable[[Column], bool]) -> Callable[[Column, float], float | None]:
    return lambda column, said: 0.0 if said and test(column) else None


def _floor(column: Column, said: float) -> float | None:
    return 0.0 if said else 1.0 if column.names_floors else None


def _people(column: Column, said: float) -> float | None:
    return 5.0 if column.mostly(people_in) else 0.0 if said and column.is_numeric else None


def _open(column: Column, said: float) -> float | None:
    return 3.0 if column.is_open_or_closed else 0.0 if said and column.is_yes_or_no else None


def _daylight(column: Column, said: float) -> float | None:
    return 0.0 if said and column.is_yes_or_no and not column.is_compass else None


def _unit(column: Column, said: float) -> float | None:
    return 3.0 if column.names_units else None


_CELLS: dict[str, Callable[[Column, float], float | None]] = {
    "area": _area,
    "total": _total,
    "count": _count,
    "number": _number,
    "name": _name,
    "group": _group,
    "floor": _floor,
    "daylight": _daylight,
    "people": _people,
    "open": _open,
    "unit": _unit,
    "standard": _if_headed(lambda column: column.is_numeric),
    "width": _if_headed(lambda column: True),
    "aspect": _if_headed(lambda column: not column.filled or column.mostly(_DIGIT.search, 0)),
    "near": _if_headed(lambda column: bool(column.filled) and not column.is_yes_or_no),
}
"""The points for a column's cells, given those of its heading; None if the cells rule it out."""
