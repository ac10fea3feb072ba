"""Finds the rows that add floor for circulation, walls and ducts, and are no rooms.

Words alone cannot tell, since "Circulation" may be a hall and a language may be unknown. So a row
also gets points for how it differs from the rooms, and for being a round share of them.
"""

import re
from functools import lru_cache
from itertools import accumulate, takewhile
from math import isclose

from ....model.numerals import folded
from ..formats.sheet import shortened
from ..values.entries import Entry
from .habits import Habits

_ENOUGH = 2.5
_SURCHARGE = re.compile(
    r"allowances?|contingency|uplift|grossing|factor|faktor|facteur|coefficient|\w*zuschlag\w*"
    r"|\w*aufschlag|pauschale|\w*toeslag|opslagfactor|majoration|imprevus|imprevistos|maggiorazione"
)
_FABRIC = re.compile(
    r"walls|partitions|structur\w+|construction|columns|ducts|risers|shafts|voids|circulations"
    r"|\w*wae?nde|wandfla?e?chen?|konstruktion\w*|tragwerk|verkehr\w*|erschliessung\w*|schae?chte"
    r"|(?:technik|funktions)fla?e?chen?|murs|cloisons?|cloisonnements?|gaines|degagements|muros"
    r"|tabiques?|tabiqueria|estructuras?|estruturas?|paredes|ductos|conductos|patinillos"
    r"|circulaciones|circulacoes|\w*wanden|muren|constructie\w*|verkeers\w+|schachten|muri|murature"
    r"|unassigned|unallocated|tare|stue?tzen|kanae?le"
    r"|pareti|tramezzi|struttur[ae]|cavedi|connettivo|sciany|konstrukcja|vaggar|стены"
)
_ALSO_A_ROOM = re.compile(
    r"circula[tc]\w+|circolazione|distribuzione|komunikacja|kommunikation|plant|services?|technik"
    r"|engineering|mechanical|mep|installat\w+|instalaciones|impianti|corridors|flure|couloirs"
    r"|treppen|escaliers|escaleras"
    r"|pasillos|gangen|stairs|lifts|cores?|wall|duct|riser|shaft|reserve|gross|balance"
)
_FILLER = re.compile(
    r"and|und|et|y|e|en|i|och|for|fur|pour|para|of|de|des|der|the|incl|plus|add|zzgl|at|approx|ca"
    r"|internal|external|interior|exterior|general|primary|secondary|thickness|techniques?"
    r"|horizontale?s?|verti[ck]ale?s?|[%\d]+|m2|nuf|nf|nia|net"
)
_AREA = re.compile(r"areas?|space|fla?e?chen?|surfaces?|superficies?")
_PERCENT = re.compile(r"(\d+(?:[.,]\d+)?) ?(?:%|v\. ?h\.|percent|prozent)")


def find_allowances(entries: list[Entry]) -> None:
    rooms = [entry for entry in entries if entry.kind == "room"]
    habits = Habits([room for room in rooms if _word_points(room.label) < 1.5])
    for entry in entries:
        if entry.kind == "skipped" and _word_points(entry.label) + 2 * bool(_share(entry)) >= 3:
            _take(entry)
    points = [_own_points(entry, habits) if not entry.summary else 0.0 for entry in rooms]
    net = sum(room.amount for room, own in zip(rooms, points, strict=True) if own < 1.5)
    suspects = {id(room) for room, own in zip(rooms, points, strict=True) if own >= 2}
    last_plain = max((k for k, own in enumerate(points) if own < 1.5), default=-1)
    for index, (entry, own) in enumerate(zip(rooms, points, strict=True)):
        if own < 1 or _sums_up(entry, rooms[index + 1 : index + 30]):
            continue
        worded, share = _word_points(entry.label) > 0, _share(entry)
        if not worded and _sums_up(entry, rooms[max(index - 200, 0) : index][::-1]):
            continue
        percent = 100 * entry.amount / net if net else 0.0
        own += _is_share(percent, share, _word_points(entry.label) >= 1.5)
        beside = (*rooms[max(index - 1, 0) : index], *rooms[index + 1 : index + 2])
        is_last = index > last_plain
        own += (worded or is_last) and any(id(other) in suspects for other in beside)
        own += _word_points(entry.label) >= 1.5 and is_last and bool(net)
        if own >= _ENOUGH:
            _take(entry)


def _is_share(percent: float, stated: float | None, worded: bool) -> bool:
    """Whether that percentage of the rooms is the one that the row states, or is a round one."""
    if stated:
        return isclose(percent, stated, rel_tol=0.05)
    return worded and 0 < percent < 60 and abs(percent - 5 * round(percent / 5)) < 0.15


def _take(entry: Entry) -> None:
    entry.summary = "figure"
    entry.skip(f"“{shortened(entry.label)}” is an allowance, not a room")


def _own_points(entry: Entry, habits: Habits) -> float:
    if not entry.label:
        return 0.0
    lacks = habits.broken_by(entry, ("area", "count", "group", "number"))
    points = _word_points(entry.label) + 2 * bool(_share(entry))
    points += 1.5 if "area" in lacks else "count" in lacks
    points += len(lacks & {"group", "number"})
    is_like_a_room = bool(entry.number) + bool(entry.count) + 2 * ((entry.count or 0) > 1)
    return points - 0.6 * is_like_a_room


@lru_cache(maxsize=50_000)
def _word_points(label: str) -> float:
    """A label of nothing but such words is plain. "Circulation desk" has another, and is a room."""
    if not any(map(_is_telling, folded(label).split())):
        return 0.0
    words = [word for word in folded(label).split() if not _FILLER.fullmatch(word)]
    if any(map(_SURCHARGE.fullmatch, words[:1] + words[-1:])):
        return 4.0 if len(words) <= 3 else 2.0
    fabric = sum(bool(_FABRIC.fullmatch(word)) for word in words)
    either = sum(
        bool(_ALSO_A_ROOM.fullmatch(word)) for word in words if not _FABRIC.fullmatch(word)
    )
    if not fabric + either:
        return 0.0
    if fabric + either + sum(bool(_AREA.fullmatch(word)) for word in words) < len(words):
        return min(1.25 * fabric + either / 2, 2.0)
    return 4.0 if fabric or (len(words) > 1 and words[0].startswith("circ")) else 1.5


@lru_cache(maxsize=50_000)
def _is_telling(word: str) -> bool:
    return any(pattern.fullmatch(word) for pattern in (_SURCHARGE, _FABRIC, _ALSO_A_ROOM))


def _share(entry: Entry) -> float | None:
    """Finds the percentage in the row's label, or in a cell where a room has its count."""
    found = _PERCENT.search(entry.label) or (
        entry.kind == "skipped" and _PERCENT.search(entry.reason)
    )
    return float(found[1].replace(",", ".")) if found else None


def _sums_up(entry: Entry, neighbours: list[Entry]) -> bool:
    """Whether it is a group's row with the sum of those rooms, even one called "Circulation"."""
    rooms = takewhile(lambda room: _word_points(room.label) < 4, neighbours)
    sums = list(accumulate(room.amount for room in rooms))[1:]
    return any(isclose(entry.amount, value, rel_tol=0.002) for value in sums) and not _share(entry)
