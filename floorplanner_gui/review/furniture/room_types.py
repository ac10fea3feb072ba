"""What a room is used for, and by how many. Only this module reads meaning into a room's name."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from ...model import Room

RoomType = Literal["office", "open plan", "meeting", "booth", "kitchen", "store", "unfurnished"]

_NAMES: dict[RoomType, str] = {
    "unfurnished": r"\b(wc|rr|jan|ups|lab|labor|it room)\b|toilet|restroom|washroom|shower|janitor"
    r"|clean|server|plant\b|\belec|\bmech|technik|\bcomms?\b|shaft|lobby|foyer|\bvest|entry"
    r"|entrance|corridor|\bflur|waiting|laborator|\bexam|treatment|x-ray|recycl?\b",
    "booth": r"booth|phone|focus|\bpod\b|quiet|telefon",
    "meeting": r"meeting|\bconf\b|conference|board ?room|huddle|seminar|training|classroom"
    r"|interview|\bteam (room|rm)|besprechung|konferenz|sitzung|r[ée]union|vergader",
    "kitchen": r"kitchen|pantry|\bbreak\b|\btea\b|coffee|\bcaf[eé]|canteen|lounge|küche|cuisine",
    "office": r"office|büro|bureau|kantoor",
    "store": r"\bstor(e|age|eroom)?\b|archiv|\bfil(es|ing)\b|\bcopy|print|supplies|\blager|kopier",
}
"""Patterns for the name in lower case. The first that matches decides."""
_FOR_ONE = r"director|manager|\bhead\b|chief|\bceo\b|partner|\bexec|single|private|einzel|leit"
_FOR_TWO = r"double|doppel"
_AREA_PER_SEAT: dict[RoomType, float] = {
    "office": 7.0,
    "open plan": 6.5,
    "meeting": 2.6,
    "kitchen": 4.0,
}
"""Square metres, for a room whose people the list does not give."""
_FIRST_DESK = 10
"""The square metres that the first person in an office takes."""


class Use(NamedTuple):
    type: RoomType
    seats: int
    is_asked: bool = False
    """Whether the room list gives the number of seats. Otherwise it is a guess."""


def use_of(room: Room) -> Use:
    return _use(room.name.lower(), room.needs.open, room.needs.daylight, room.area, room.people)


@lru_cache(maxsize=4096)
def _use(name: str, is_open: bool, daylight: bool, area: float, people: int | None) -> Use:
    named = next((kind for kind, words in _NAMES.items() if re.search(words, name)), None)
    # A dark room that is small or has no name is more likely a store or plant than an office.
    worked_in = daylight or is_open or people or (name and area >= _FIRST_DESK)
    kind: RoomType = named or ("office" if worked_in else "unfurnished")
    if kind == "office" and is_open:
        kind = "open plan"
    if kind == "unfurnished":
        return Use(kind, 0)
    if people is not None:
        return Use(kind, people, True)
    if kind == "booth" or (kind == "office" and re.search(_FOR_ONE, name)):
        return Use(kind, 1)
    if kind == "office" and re.search(_FOR_TWO, name):
        return Use(kind, 2)
    if kind == "store":
        return Use(kind, 0)
    if kind == "office":
        return Use(kind, 1 + int(max(0, area - _FIRST_DESK) / _AREA_PER_SEAT[kind]))
    return Use(kind, max(2, int(area / _AREA_PER_SEAT[kind]) // 2 * 2))
