"""Scores whole readings of a sheet against each other, and names those that come close."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...model import InputError
from .choices import CLOSE, ROLES, Answer, Choices, Doubt
from .columns.casting import Casting
from .columns.contents import SAMPLE_ROWS, Contents, has_number
from .columns.header import likely_headers
from .columns.roles import Columns, Structure
from .formats.sheet import Sheet, column_letter
from .reading import read_sheet

_MOST_READINGS = 5
_WITHIN_REACH = 9
"""The rows can make up so many points that a way to cast the columns is behind."""
_NOUNS = {
    "count": "counts of rooms",
    "area": "areas",
    "total": "total areas",
    "group": "groups",
    "name": "names",
    "number": "room numbers",
}


class Chosen(NamedTuple):
    structure: Structure
    doubts: tuple[Doubt, ...]


class _Reading(NamedTuple):
    points: float
    structure: Structure
    rooms: object
    """What a planner would miss if another reading were right: groups, areas and counts."""


def choose(sheet: Sheet, choices: Choices) -> Chosen:
    """Reads the first rows in each of the likeliest ways, and takes the most coherent."""
    ways = sorted(_ways(sheet, choices), key=lambda way: -way[0].columns.points)
    least = ways[0][0].columns.points - _WITHIN_REACH
    likely = [way for way, _ in ways[:_MOST_READINGS] if way.columns.points > least]
    readings = sorted((_read(sheet, way, choices) for way in likely), key=lambda r: -r.points)
    best, columns = readings[0], readings[0].structure.columns
    casting = next(casting for way, casting in ways if way is best.structure)
    close = [
        other.structure.columns
        for other in readings[1:]
        if best.points - other.points < CLOSE and other.rooms and other.rooms != best.rooms
        if other.structure.columns.header is columns.header
    ]
    rivals = (*close[:1], *_headed_alike(columns, casting, choices))
    doubts = {doubt.text: doubt for rival in rivals if (doubt := _doubt(columns, rival))}
    if not columns.header.row and not choices.columns:
        found = (f"{column_letter(c)} as {role}" for role in ROLES for c in columns.of(role))
        warning = f"The list has no header. Columns were read: {', '.join(found)}."
        columns = replace(columns, warnings=(warning,))
    return Chosen(best.structure._replace(columns=columns), tuple(doubts.values())[:3])


def _ways(sheet: Sheet, choices: Choices) -> list[tuple[Structure, Casting]]:
    ways, refusals = [], []
    for header in likely_headers(sheet.rows, choices.header_row):
        start = bisect_right(sheet.rows, header.last_row, key=lambda row: row.number)
        above = [row for row in sheet.rows[:start] if row.number < header.row]
        body = sheet.rows[start:]
        try:
            casting = Casting(header, Contents(body), choices.columns)
        except InputError as error:
            refusals.append(error)
            continue
        # A room called "Office" that lacks an area must not outbid the header above it.
        unread = min(sum(map(has_number, above[:50])), 6)
        for way in casting.best_ways():
            ways.append((Structure(replace(way, points=way.points - unread), above, body), casting))
    if not ways:
        raise refusals[0]
    return ways


def _read(sheet: Sheet, structure: Structure, choices: Choices) -> _Reading:
    sample = structure._replace(body=structure.body[: SAMPLE_ROWS // 2])
    try:
        found = read_sheet(sheet, sample, choices)
    except InputError:
        # The error comes again if this reading is taken, and only then concerns the user.
        return _Reading(structure.columns.points, structure, None)
    rooms = [(room.group, room.area, room.count) for room in found.rooms]
    return _Reading(structure.columns.points + found.coherence, structure, rooms)


def _headed_alike(columns: Columns, casting: Casting, choices: Choices) -> Iterator[Columns]:
    """However well one column fits, the user may have meant another that is headed like it."""
    for role in ("area", "count"):
        if role not in choices.columns and not columns.spread and columns.has_areas:
            for column in filter(columns.is_free, casting.offers[role]):
                meaning = columns.header.meaning(column)
                if meaning.get(role, 0) >= 3 and "notes" not in meaning:
                    yield columns.cast(role, column)


def _doubt(taken: Columns, other: Columns) -> Doubt | None:
    """Says in one sentence where two readings part."""
    roles = [role for role in _NOUNS if taken.of(role) != other.of(role)]
    if not roles:
        return None
    role, title = roles[0], taken.header.title
    own, rival, noun = taken.of(role), other.of(role), _NOUNS[role]
    titles = ", ".join(map(title, own or rival))
    if own and rival:
        text = f"{noun.capitalize()} were read from column {titles}, not {title(rival[0])}."
    elif second := _role_of((own or rival)[0], other if own else taken):
        both, read = f"{noun} or {_NOUNS[second]}", noun if own else _NOUNS[second]
        text = f"Column {titles} could hold {both}. It was read as {read}."
    elif own:
        text = f"Column {titles} was read as {noun}, but may hold something else."
    else:
        text = f"Column {titles} may hold {noun}, and was not used."
    return Doubt(text, _answer(taken, roles), _answer(other, roles))


def _role_of(column: int, columns: Columns) -> str | None:
    return next((role for role in _NOUNS if column in columns.of(role)), None)


def _answer(columns: Columns, roles: Sequence[str]) -> Answer:
    parts = [f"{_NOUNS[role]} from {columns.letters(role)}" for role in roles if columns.of(role)]
    label = ", ".join(parts) or f"no {_NOUNS[roles[0]]}"
    return Answer(label[0].upper() + label[1:], {role: columns.letters(role) for role in roles})
