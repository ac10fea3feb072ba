"""Gives each room its group and floor: from its own cells, the cells above, or a heading row."""

import re
from collections.abc import Callable
from itertools import pairwise

from ....edit.imports.floor_names import names_a_floor
from ....model.numerals import folded
from ..columns.contents import has_number
from ..columns.roles import Columns, Structure
from ..columns.vocabulary import meanings
from ..formats.sheet import SheetRow, shortened
from .entries import Entry
from .labels import DITTO, NOTHING

HEADER_AGAIN = "the header again"
OTHER_TABLE = "part of another table"


def find_earlier_table(structure: Structure) -> str | None:
    """Returns a warning if a table with areas stands above the one that was read."""
    for row, below in pairwise(structure.above):
        if has_number(below) and _is_header(list(map(row.text, range(len(row.cells))))):
            return _other_table(row.number)
    return None


def _other_table(row: int) -> str:
    return (
        f"Row {row} begins another table with other columns, which was not read. To read it, "
        "choose that row as the header."
    )


def find_repeated_headers(entries: list[Entry], columns: Columns) -> str | None:
    """A header may return on each page or section. Returns a warning if another table begins."""
    header = columns.header
    numeric = [*columns.of("area"), *columns.of("total"), *columns.of("count")]
    for index, entry in enumerate(entries):
        if entry.kind == "total" and columns["total"] is None:
            continue
        texts = [entry.row.text(column) for column in range(len(entry.row.cells))]
        if entry.kind == "room" and not columns.spread:
            continue
        same = [
            bool(t := folded(entry.row.text(c))) and t in folded(header.text(c)) for c in numeric
        ]
        if header.row and all(same) and (entry.kind != "room" or meanings(entry.label)):
            if entry.label and not meanings(entry.label):
                entry.skip("", "heading")
            else:
                entry.skip(HEADER_AGAIN)
        elif entry.kind == "skipped" and _is_header(texts):
            for later in entries[index:]:
                later.skip(f"{OTHER_TABLE}, which begins in row {entry.row.number}")
            return _other_table(entry.row.number)
    return None


def first_heading(structure: Structure, entries: list[Entry]) -> SheetRow | None:
    """Where each section has its own header, the first one's heading is in or above that."""
    header, name = structure.columns.header, structure.columns["name"]
    for before, entry in pairwise(entries):
        if entry.kind == "heading" and name is not None:
            return SheetRow(header.row, [*[""] * name, header.text(name)])
        if entry.reason == HEADER_AGAIN:
            return structure.above[-1] if before.kind == "words" and structure.above else None
    return None


def _is_header(texts: list[str]) -> bool:
    found = [meanings(text) for text in texts]
    areas = any(m.get("area", 0) > 3 or m.get("total", 0) > 3 for m in found)
    return areas and sum(map(bool, found)) >= 2 and not any(text[:1].isdigit() for text in texts)


def find_headings(entries: list[Entry], columns: Columns) -> None:
    """Tells headings from rooms that lack an area."""
    rooms = [entry for entry in entries if entry.kind == "room"]
    if not rooms:
        return
    grouped = any(entry.group for entry in rooms)
    before = {id(b): a for a, b in pairwise(entries)}
    after = {id(a): b for a, b in pairwise(entries)}
    words = [e for e in entries if e.kind == "words" and e.row.number < rooms[-1].row.number]
    candidates = []
    capitals = 2 * sum(entry.label.isupper() for entry in rooms) > len(rooms)
    for entry in words:
        if entry.count and entry.name and (capitals or not entry.name.isupper()):
            continue
        if entry.name and (entry.group or (entry.floor and entry.floor != entry.name)):
            continue
        if not entry.name or names_a_floor(entry.label) or _numbers_next(entry, after[id(entry)]):
            entry.kind = "heading" if entry.label or entry.floor else "words"
        elif not grouped and not (entry.number and _is_alike(entry, after[id(entry)])):
            candidates.append(entry)

    def opens(entry: Entry) -> bool:
        return entry.row.number < rooms[0].row.number

    marked: list[Callable[[Entry], bool]] = [
        lambda entry: opens(entry) or before[id(entry)].kind == "total",
        lambda entry: entry.label.isupper() and not capitals,
        lambda entry: entry.label.endswith(":"),
        lambda entry: after[id(entry)].row.indented and not entry.row.indented,
    ]

    def is_marked(entry: Entry) -> bool:
        return any(style(entry) for style in marked)

    def is_apart(entry: Entry) -> bool:
        return is_marked(entry) or before[id(entry)].row.number < entry.row.number - 1

    # A dash holds the place of a room's area, unless the list writes all its headings so.
    dashed = {id(entry) for entry in candidates if entry.row.text(columns["area"])}
    if not 1 < len(dashed) == len(candidates) or not opens(candidates[0]):
        is_styled = marked[1:]
        candidates = [
            entry
            for entry in candidates
            if id(entry) not in dashed
            or (len(entry.label) > 3 and any(s(entry) for s in is_styled))
        ]
    # Where headings are in capitals, a row that is not is a room that lacks its area.
    if len(loud := list(filter(marked[1], candidates))) > 1 and loud[0] is candidates[0]:
        candidates = loud if 2 * len(loud) > len(candidates) else candidates
    later = [entry for entry in candidates if not opens(entry)]
    # A list that sets its headings apart does so with all of them.
    style = next(
        (s for s in (is_marked, is_apart) if 2 * sum(map(s, later)) >= len(later) > 0), None
    )
    begins_with_one = len(later) < len(candidates)
    for entry in candidates:
        if style(entry) if style else (begins_with_one or is_apart(entry)):
            entry.kind = "heading"


def _numbers_next(entry: Entry, following: Entry) -> bool:
    """Whether it is the 2 or 2.0 before 2.1."""
    stem = re.sub(r"[.-]0*$", "", entry.number)
    return bool(stem) and following.number.startswith((f"{stem}.", f"{stem}-"))


def _is_alike(entry: Entry, following: Entry) -> bool:
    """Whether its number is a room's number like the next, and not that of a section."""
    own, other = entry.number, following.number
    same_kind = own[0].isdigit() == other[:1].isdigit()
    return len(own) >= len(other) > 0 and same_kind and not own.endswith("00")


def hand_down(entries: list[Entry]) -> None:
    """Fill each room's empty group and floor."""
    rooms = [entry for entry in entries if entry.kind == "room"]
    for role in ("group", "floor"):
        own = [getattr(entry, role) for entry in rooms]
        repeats = sum(bool(a) and a == b for a, b in pairwise(own))
        # Where a group is written on each row, an empty cell means that there is none.
        # A floor is often given for a few rooms only, so it is never carried down.
        carries = role == "group" and (3 * repeats < own.count("") or not repeats)
        heading = above = ""
        for entry in entries:
            text = getattr(entry, role)
            if entry.kind == "heading":
                if title := _title(entry, role):
                    heading = above = title
                    entry.reason = f"the heading of the {role} “{shortened(title)}”"
            elif entry.kind != "total":
                if text.lower() in DITTO:
                    text = above
                elif text in NOTHING:
                    text = "" if text else above if carries else heading
                above = text if text or entry.kind == "room" else above
                setattr(entry, role, text)
    for previous, entry in pairwise(rooms):
        if entry.name.lower() in DITTO:
            entry.name = previous.name


def _title(heading: Entry, role: str) -> str:
    kind, colon, rest = heading.label.partition(":")
    named = meanings(kind) if colon and rest.strip() else {}
    title = rest.strip() if named.keys() & {"group", "floor"} else heading.label.rstrip(": ")
    is_floor = "floor" in named or (not heading.group and names_a_floor(title))
    if role == "floor":
        return title if is_floor else ""
    return "" if is_floor else heading.group.rstrip(": ") if heading.group and not named else title
