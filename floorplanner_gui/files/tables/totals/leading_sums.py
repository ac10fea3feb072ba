"""Finds headings that carry the sum of the rooms below them."""

import re
from collections.abc import Callable

from ....model.numerals import folded
from ..values.entries import Entry
from .tally import Runs


def find_leading_sums(entries: list[Entry], step: float) -> list[str]:
    """Returns a warning if nothing but the numbers tells."""
    rooms = [entry for entry in entries if entry.kind == "room"]
    if not _find_leading(entries, step, _stands_out(rooms)) and _is_partitioned(rooms):
        return ["Rows whose area is the sum of the rows below were read as headings."]
    return []


def _stands_out(rooms: list[Entry]) -> Callable[[Entry], bool]:
    """A test for rows that lack what most rows have, or are written in another way."""
    traits: list[Callable[[Entry], object]] = [
        lambda entry: entry.name,
        lambda entry: entry.number,
        lambda entry: entry.count,
        lambda entry: entry.area,
        lambda entry: entry.row.indented,
        lambda entry: not entry.label.isupper(),
        lambda entry: re.match(r"\w+[.-]0*[1-9a-z]", entry.number or entry.label),
    ]
    usual = [trait for trait in traits if 2 * sum(bool(trait(e)) for e in rooms) >= len(rooms)]
    return lambda entry: not all(trait(entry) for trait in usual)


def _find_leading(entries: list[Entry], step: float, stands_out: Callable[[Entry], bool]) -> bool:
    # One room as large as the next few can be chance. A list with such headings begins with one.
    first = next((entry for entry in entries if entry.kind == "room"), None)
    if first is None or not stands_out(first):
        return False
    first_use: dict[str, int] = {}
    for entry in entries:
        for text in (entry.label, entry.group):
            first_use.setdefault(folded(text), entry.row.number)
    runs, found, group = Runs(step), [], None
    for entry in reversed(entries):
        if entry.kind != "room":
            if entry.kind != "skipped":
                runs.mark()
            continue
        is_new = entry.label and first_use[folded(entry.label)] == entry.row.number
        span = runs.matching(entry.stated) if is_new and stands_out(entry) else None
        if span and entry.count in (None, 1, span.rooms) and not entry.summary:
            found.append((entry, span))
            runs.mark()
        elif not (entry.name or entry.group or entry.number) or entry.summary:
            runs.mark()
        else:
            if entry.group and group and entry.group != group:
                runs.mark()
            runs.now, group = runs.now.plus(entry), entry.group
    if not found or found[-1][0] is not first or all(span.rooms < 2 for _, span in found):
        return False
    for entry, _ in found:
        entry.skip("", "heading")
    return True


def _is_partitioned(rooms: list[Entry]) -> bool:
    """Whether the whole list falls into sums and their parts, with no other sign of it."""
    heads: list[Entry] = []
    rest, parts = 0.0, 0
    for entry in rooms:
        if entry.group or entry.number or rest < -1e-6:
            return False
        if rest < 1e-6:
            if heads and parts < 2:
                return False
            heads.append(entry)
            rest, parts = entry.amount, 0
        else:
            rest, parts = rest - entry.amount, parts + 1
    labels = [folded(entry.label) for entry in rooms]
    if abs(rest) > 1e-6 or len(heads) < 2 or parts < 2 or len(heads) > 500:
        return False
    if any(labels.count(folded(head.label)) > 1 for head in heads):
        return False
    for head in heads:
        head.skip("", "heading")
    return True
