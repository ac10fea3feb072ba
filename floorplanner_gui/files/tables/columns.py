"""Which column is which: by the user's word, the header's words, and what the cells hold."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import permutations

from ...model import InputError
from ...model.numerals import folded
from .choices import NO_COLUMN, ROLES
from .contents import Contents
from .header import Header
from .measures import size_in
from .sheet import column_index, column_letter

_MOST_NUMERIC_COLUMNS = 12
"""Among which a product of two is looked for."""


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
        return bool(self.spread) and self["area"] is None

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


def complete(columns: Columns, contents: Contents, chosen: Mapping[str, str]) -> None:
    """Fill the gaps from the cells alone, and say what is a guess."""
    proven = _take_product(columns, contents, chosen)
    _take_groups_as_columns(columns, contents)
    if not columns.header.row:
        _take_bare_numbers(columns, contents)
    _take_texts(columns, contents)
    if not columns.header.row and not chosen:
        found = (f"{column_letter(c)} as {role}" for role in ROLES for c in columns.of(role))
        columns.warnings.append(f"The list has no header. Columns were read: {', '.join(found)}.")
    elif not proven:
        columns.warnings += _doubts(columns, contents, chosen)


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
    named = all(sizes[c].m2_per_unit for c in found)
    # "Office, 12, 24" is a room; "Group, 12, 24" is a header.
    of_groups = any(meaning.get("group", 0) >= 7 for meaning in header.meanings)
    of_areas = any(
        "area" in meaning and contents[c].is_numeric for c, meaning in header.others(found)
    )
    if len(found) >= 2 and (named or of_groups or header.texts[0] == "") and not of_areas:
        columns.spread = tuple(found)
        columns.score += 20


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
    if count is not None and area is not None and total is not None:
        if contents.multiply([count], area, total):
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
        columns.roles["name"] = max(texts[:3], key=lambda c: contents[c].variety)
        texts.remove(columns.roles["name"] or 0)
    if columns.has_sizes and "group" not in columns.roles and columns["name"] is not None:
        columns.roles["group"] = columns.roles.pop("name")
    if texts and "group" not in columns.roles and not columns.header.text(texts[0]):
        if texts[0] < (columns["name"] or 0) or not columns.header.row:
            columns.roles["group"] = texts[0]


def _doubts(columns: Columns, contents: Contents, chosen: Mapping[str, str]) -> Iterator[str]:
    header, area = columns.header, columns["area"]
    for role, reading in (("count", "counts of rooms"), ("number", "room numbers")):
        for column in columns.of(role):
            unclear = "count or number" in header.meaning(column) and role not in chosen
            if unclear and (role == "count" or not columns.of("count")):
                if not contents[column].counts_or_numbers[1]:
                    yield (
                        f"Column {header.title(column)} could hold counts of rooms or room numbers. "
                        f"It was read as {reading}."
                    )
    for column in _unused(columns, contents):
        meaning, cells = header.meaning(column), contents[column]
        if "area" in meaning and cells.is_numeric and area is not None and "area" not in chosen:
            yield f"Areas were read from column {header.title(area)}, not {header.title(column)}."
        elif "count" in meaning and cells.is_whole and "count" not in chosen:
            yield f"Column {header.title(column)} may hold counts of rooms, and was not used."
        elif not meaning and cells.is_small_and_whole and not columns.of("count"):
            if "count" not in chosen and max(cells.values) > 1:
                yield f"Column {header.title(column)} may hold counts of rooms, and was not used."
