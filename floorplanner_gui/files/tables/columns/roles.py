"""Which column is which: by the user's word, or by the header's if the cells allow it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from ....model import InputError
from ....model.numerals import folded
from ..choices import NO_COLUMN, ROLES
from ..formats.sheet import column_index, column_letter
from ..values.measures import size_in
from .contents import Contents
from .header import Header

_SMALLEST_SIZE = 4


@dataclass
class Columns:
    header: Header
    roles: dict[str, int | None] = field(default_factory=dict)
    """None where the user wants no such column."""
    spread: tuple[int, ...] = ()
    """Columns of counts, each for the size or the group in its header."""
    score: int = 0
    """How much of the header was understood."""
    warnings: list[str] = field(default_factory=list)

    def __getitem__(self, role: str) -> int | None:
        return self.roles.get(role)

    @property
    def has_sizes(self) -> bool:
        sizes = (size_in(self.header.text(column)) for column in self.spread)
        return self["area"] is None and any(sizes)

    @property
    def has_areas(self) -> bool:
        return self["area"] is not None or self["total"] is not None or self.has_sizes

    def is_free(self, column: int) -> bool:
        return column not in self.roles.values() and column not in self.spread

    def of(self, role: str) -> tuple[int, ...]:
        if role == "count" and self.spread:
            return self.spread
        return () if (column := self[role]) is None else (column,)


def find_columns(header: Header, contents: Contents, chosen: Mapping[str, str]) -> Columns:
    columns = Columns(header)
    _take_chosen(columns, chosen, contents.width)
    _take_sizes(columns, contents)
    offers = sorted(_offers(header, contents), key=lambda offer: -offer[0])
    for score, role, column in offers:
        ruled_out = columns.spread and (role == "count" or (columns.has_sizes and role == "area"))
        if role not in columns.roles and columns.is_free(column) and not ruled_out:
            columns.roles[role] = column
            columns.score += score
    return columns


def _take_chosen(columns: Columns, chosen: Mapping[str, str], width: int) -> None:
    for role, names in chosen.items():
        if role not in ROLES:
            raise InputError(f"“{role}” is no kind of column; use {', '.join(ROLES)}")
        if names.lower() in (NO_COLUMN, ""):
            columns.roles[role] = None
            continue
        several = role == "count" and names not in columns.header.texts
        parts = names.split(",") if several else [names]
        found = [_column_named(name.strip(), columns.header, width) for name in parts]
        if not all(map(columns.is_free, found)):
            raise InputError(f"column “{names}” is chosen twice")
        if len(found) > 1:
            columns.spread = tuple(found)
        else:
            columns.roles[role] = found[0]
        columns.score += 9


def _column_named(name: str, header: Header, width: int) -> int:
    for column, text in enumerate(header.texts):
        if text and folded(text) == folded(name) and name != column_letter(column_index(name[:2])):
            return column
    column = -1
    if re.fullmatch(r"[A-Za-z]{1,3}", name):
        column = column_index(name)
    elif re.fullmatch(r"[0-9]{1,4}", name):
        column = int(name) - 1
    if 0 <= column < max(width, len(header.texts)):
        return column
    if name in header.texts:
        return header.texts.index(name)
    known = ", ".join(header.title(c) for c in range(min(width, 20)))
    raise InputError(f"there is no column “{name}”; there are {known}")


def _take_sizes(columns: Columns, contents: Contents) -> None:
    header = columns.header
    if columns.spread or "count" in columns.roles or columns["area"] is not None:
        return
    sizes = {c: size[0] for c, text in enumerate(header.texts) if (size := size_in(text))}
    found = [c for c in sizes if columns.is_free(c) and not contents[c].has_units]
    found = [c for c in found if contents[c].is_whole or not contents[c].filled]
    others = [meaning for c, meaning in header.others(found) if header.text(c)]
    with_units = all(sizes[c].m2_per_unit for c in found)
    beside_groups = with_units and any(m.get("group") == 9 for m in others)
    if (len(found) > 1) + any(contents[c].filled for c in found) + beside_groups < 2:
        return
    if with_units:
        score = 20
    else:
        # "Office, 12, 24" is a room; "Group, 12, 24" is a header.
        values = [sizes[c].rough for c in found]
        ordered = values in (sorted(set(values)), sorted(set(values), reverse=True))
        of_groups = all(m.get("group") in (7, 9) or "total" in m for m in others)
        two_rows = header.last_row > header.row
        if not (ordered and min(values) >= _SMALLEST_SIZE and (of_groups or two_rows)):
            return
        score = 20 if two_rows else 4
    columns.spread = tuple(found)
    columns.score += score


def _offers(header: Header, contents: Contents) -> Iterator[tuple[int, str, int]]:
    """Each role that a column's header suggests and its cells allow, with a score."""
    for index in range(max(contents.width, len(header.texts))):
        column, meanings = contents[index], dict(header.meaning(index))
        if column.has_units and not meanings.keys() & {"area", "total", "other"}:
            meanings["area"] = 2
        if "count or number" in meanings and column.filled:
            meanings = {"number": 2, column.counts_or_numbers[0]: meanings["count or number"]}
        words = column.is_text or (not column.filled and contents.has_any(index))
        allowed = {
            "area": column.is_numeric,
            "total": column.is_numeric,
            "count": column.is_numeric and not column.has_units,
            "name": words or meanings.get("name", 0) >= 8,
            "group": words or (bool(column.filled) and meanings.get("group", 0) >= 7),
            "number": bool(column.filled),
            "floor": True,
            "daylight": column.is_yes_or_no,
            "unit": column.names_units,
        }
        for role, score in meanings.items():
            role = role.removeprefix("no ")
            if allowed.get(role):
                # Spanish "Nombre" is a name and French "Nombre" a count.
                yield score - 6 * (role == "name" and not words), role, index
