"""Fills in the columns that the header left open, from the cells alone."""

import re
from collections.abc import Iterator, Mapping
from itertools import permutations

from ..choices import ROLES
from ..formats.sheet import column_letter
from .contents import Contents
from .roles import Columns
from .vocabulary import COUNT_OF_SOMETHING

_MOST_NUMERIC_COLUMNS = 12
"""Among which a product of two is looked for."""


def complete(columns: Columns, contents: Contents, chosen: Mapping[str, str]) -> None:
    """Each guess leaves a warning in `columns`."""
    proven = _take_product(columns, contents, chosen)
    _take_groups_as_columns(columns, contents)
    if not columns.header.row:
        _take_bare_numbers(columns, contents)
    _take_texts(columns, contents)
    if not columns.header.row and not chosen:
        found = (f"{column_letter(c)} as {role}" for role in ROLES for c in columns.of(role))
        columns.warnings.append(f"The list has no header. Columns were read: {', '.join(found)}.")
    else:
        columns.warnings += _unused_rivals(columns, contents, chosen)
        if not proven:
            columns.warnings += _unclear_counts(columns, contents, chosen)


def _unused(columns: Columns, contents: Contents) -> list[int]:
    """Free columns whose header does not say that they are something else."""
    known = {"other", "floor", "daylight", "no daylight"}
    return [
        column
        for column in range(contents.width)
        if columns.is_free(column)
        and contents[column].filled
        and not known & columns.header.meaning(column).keys()
    ]


def _take_product(columns: Columns, contents: Contents, chosen: Mapping[str, str]) -> bool:
    """If one column is the product of two others, that settles what all three are."""
    roles = "count", "area", "total"
    if columns.spread:
        return False
    count, area, total = held = tuple(columns[role] for role in roles)
    if not (count is None or area is None or total is None) and contents.multiply(
        [count], area, total
    ):
        return True
    used = [column for column in (*held, columns["number"]) if column is not None]
    numeric = [c for c in (*used, *_unused(columns, contents)) if contents[c].is_numeric]
    found = []
    for three in permutations(numeric[:_MOST_NUMERIC_COLUMNS], 3):
        if (
            all(
                now == was
                for role, now, was in zip(roles, three, held, strict=True)
                if role in chosen
            )
            and (count is None or three[0] == count)
            and (area is None or area in three[1:])
            and (area is not None or total is None or total == three[2])
            # Width times depth is a room's area too, and so is people times the area for each.
            and (
                three[2] != area or "area" in columns.header.meaning(three[1]) or count is not None
            )
            and contents[three[0]].is_whole
            and contents.multiply(three[:1], three[1], three[2])
        ):
            found.append(three)
    if not found or (columns.header.row and not columns.has_areas):
        return False
    best = min(found, key=lambda three: sum(contents[three[0]].values))
    if columns["number"] in best:
        del columns.roles["number"]
    columns.roles.update(zip(roles, best, strict=True))
    return True


def _take_groups_as_columns(columns: Columns, contents: Contents) -> None:
    """Room types down the side, and a column of counts for each group."""
    header, area = columns.header, columns["area"]
    if columns.spread or area is None or "group" in columns.roles or not header.row:
        return
    unused = [c for c in _unused(columns, contents) if contents[c].is_whole and header.text(c)]
    counts = [c for c in unused if not header.meaning(c).keys() - {"group"}]
    if len(counts) < 2:
        return
    if all(re.fullmatch(r"20\d\d", header.text(column)) for column in counts):
        latest = max(counts, key=header.text)
        if columns.roles.setdefault("count", latest) == latest:
            columns.warnings.append(f"Column {header.title(latest)} was read as counts of rooms.")
        return
    sums = [c for c in (columns["count"], columns["total"], *unused) if c is not None]
    confirmed = any(
        contents.multiply(counts, each, total)
        for total in sums
        for each in (None, area)
        if total not in counts
    )
    likely = "count" not in columns.roles and all(contents[c].is_small_and_whole for c in counts)
    if confirmed or (likely and "number" not in columns.roles):
        columns.spread = tuple(counts)
        columns.roles.pop("count", None)
        if not confirmed:
            titles = ", ".join(map(header.title, counts))
            columns.warnings.append(f"Columns {titles} were read as each group's count of rooms.")


def _take_bare_numbers(columns: Columns, contents: Contents) -> None:
    unused = _unused(columns, contents)
    numeric = [c for c in unused if not contents[c].is_text]
    if len(numeric) == len(unused) and not columns.has_areas:
        return
    if numeric and "area" not in columns.roles and not columns.has_areas:
        area = max(numeric, key=lambda c: (not contents[c].is_small_and_whole, c))
        columns.roles["area"] = area
        numeric.remove(area)
    for column in numeric:
        columns.roles.setdefault(contents[column].counts_or_numbers[0], column)


def _take_texts(columns: Columns, contents: Contents) -> None:
    texts = [c for c in _unused(columns, contents) if contents[c].is_text]
    for column in list(texts):
        if contents[column].names_units:
            columns.roles.setdefault("unit", column)
            texts.remove(column)
        elif contents[column].is_yes_or_no:
            if not columns.header.row:
                columns.roles.setdefault("daylight", column)
            texts.remove(column)
    if texts and columns.has_sizes:
        if "group" not in columns.roles:
            columns.roles["group"] = texts[0]
    elif texts and "name" not in columns.roles:
        # Of two that vary as much, the first is usually the group.
        second = texts[1:2] if not columns.header.row else []
        # Remarks vary as much as names, but stand behind the numbers.
        before = [c for c in texts if c < (columns["area"] or columns["total"] or 0)]
        name = max((before or texts)[:3], key=lambda c: (contents[c].variety, c in second))
        columns.roles["name"] = name
        texts.remove(name)
    if columns.has_sizes and "group" not in columns.roles and columns["name"] is not None:
        columns.roles["group"] = columns.roles.pop("name")
    leads = texts and (texts[0] < (columns["name"] or 0) or not columns.header.row)
    if leads and not columns.header.text(texts[0]):
        columns.roles.setdefault("group", texts[0])


def _unclear_counts(
    columns: Columns, contents: Contents, chosen: Mapping[str, str]
) -> Iterator[str]:
    header, counts = columns.header, columns.of("count")
    role, reading = ("count", "counts of rooms") if counts else ("number", "room numbers")
    for column in columns.of(role) if role not in chosen else ():
        meaning, title = header.meaning(column), header.title(column)
        if "count or number" in meaning and not contents[column].counts_or_numbers[1]:
            both = "counts of rooms or room numbers"
            yield f"Column {title} could hold {both}. It was read as {reading}."
        elif meaning.get("count") == COUNT_OF_SOMETHING:
            yield f"Column {title} was read as {reading}."


def _unused_rivals(
    columns: Columns, contents: Contents, chosen: Mapping[str, str]
) -> Iterator[str]:
    header, area = columns.header, columns["area"]
    for column in filter(header.text, _unused(columns, contents)):
        meaning, cells = header.meaning(column), contents[column]
        is_unknown = not meaning and not columns.of("count")
        says_counts = "count" in meaning and cells.is_whole and not columns.spread
        like_counts = is_unknown and cells.is_small_and_whole and max(cells.values) > 1
        if "area" in meaning and cells.is_numeric and area is not None and "area" not in chosen:
            yield f"Areas were read from column {header.title(area)}, not {header.title(column)}."
        elif (like_counts or says_counts) and "count" not in chosen:
            yield f"Column {header.title(column)} may hold counts of rooms, and was not used."
