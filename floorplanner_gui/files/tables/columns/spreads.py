"""Offers the ways in which several columns may all hold counts: one for each size or group."""

from collections.abc import Iterator
from dataclasses import replace

from ..values.measures import size_in
from .contents import Contents
from .roles import Columns

_SMALLEST_SIZE = 4


def spreads(columns: Columns, contents: Contents) -> Iterator[Columns]:
    if "count" not in columns.roles and columns.header.row:
        if columns["area"] is None:
            yield from _sizes(columns, contents)
        if columns["group"] is None:
            yield from _groups(columns, contents)


def _sizes(columns: Columns, contents: Contents) -> Iterator[Columns]:
    """Groups go down the side, and each column is headed by an area."""
    header = columns.header
    sizes = {c: size[0] for c, text in enumerate(header.texts) if (size := size_in(text))}
    found = [c for c in sizes if columns.is_free(c) and not contents[c].has_units]
    found = [c for c in found if contents[c].is_whole or not contents[c].filled]
    found = [c for c in found if not header.meaning(c).keys() & {"other", "standard"}]
    others = [meaning for c, meaning in header.others(found) if header.text(c)]
    with_units = all(sizes[c].m2_per_unit for c in found)
    beside_groups = with_units and any(m.get("group") == 9 for m in others)
    if not found or (len(found) > 1) + any(contents[c].filled for c in found) + beside_groups < 2:
        return
    points = 20
    if not with_units:
        # "Office, 12, 24" is a room; "Group, 12, 24" is a header.
        values = [sizes[c].rough for c in found]
        ordered = values in (sorted(set(values)), sorted(set(values), reverse=True))
        of_groups = all(m.get("group") in (7, 9) or "total" in m for m in others)
        two_rows = header.last_row > header.row
        if not (ordered and min(values) >= _SMALLEST_SIZE and (of_groups or two_rows)):
            return
        points = 20 if two_rows else 4
    yield replace(columns.cast("count", None, points).cast("area", None), spread=tuple(found))


def _groups(columns: Columns, contents: Contents) -> Iterator[Columns]:
    """Kinds of room go down the side, and each column is headed by a group."""
    header = columns.header
    numeric = [
        c for c in range(contents.width) if contents[c].is_numeric and c not in columns.matrix
    ]
    counts = [
        c
        for c in numeric
        if columns.is_free(c) and contents[c].is_whole and not header.text(c).isdigit()
        if header.text(c) and not header.meaning(c).keys() - {"group", "name"}
    ]
    if len(counts) < 2:
        return
    sums = [c for c in numeric if c not in counts][:6]
    found = replace(columns.cast("count", None).cast("group", None), spread=tuple(counts))
    if any(contents.multiply(counts, each, total) for total in sums for each in (None, *sums)):
        yield replace(found, points=found.points + 25)
    elif all(contents[c].is_small_and_whole for c in counts):
        titles = ", ".join(map(header.title, counts))
        warning = f"Columns {titles} were read as each group's count of rooms."
        # Seldom does each group need each kind of room, so full columns may be something else.
        has_gaps = any(contents[c].fullness < 1 or 0 in contents[c].values for c in counts)
        yield replace(found, points=found.points + (4 if has_gaps else 0.5), warnings=(warning,))
