"""How a room list names floors: "EG", "1. OG", "Level 2", "R+3", "Planta baja"."""

import re
from collections.abc import Sequence

from ...model.numerals import folded

_STOREY = (
    r"floor|level|lvl|store?y|etage|niveau|planta|piso|nivel|geschoss|ebene|stock|verdieping|og"
    r"|obergeschoss"
)
_GROUND = re.compile(
    r"ground(?: floor| level)?|gf|eg|erdgeschoss|rdc|rez de chaussee|planta baja|pb|begane grond"
)
_NUMBERED = re.compile(
    rf"(?:{_STOREY}|l|r) ?(\d{{1,3}})|(\d{{1,3}}) ?(?:st|nd|rd|th|er|e|eme|a|o)? ?(?:{_STOREY})"
)
_OTHER = re.compile(
    r"(?:first|second|third|fourth|fifth|top|upper|lower|premier|deuxieme|primera|segunda) "
    rf"(?:{_STOREY})|planta (?:primera|segunda|tercera|alta)|basement|sous sol|sotano|dg|og"
    r"|(?:\d )?(?:ug|(?:unter|ober|dach|keller)geschoss)"
)


def names_a_floor(text: str) -> bool:
    return any(pattern.fullmatch(folded(text)) for pattern in (_GROUND, _NUMBERED, _OTHER))


def floor_meant(name: str, floors: Sequence[str]) -> str | None:
    """The one floor of that name, or else the one whose name has the same number."""
    if name in floors:
        return name
    same = [floor for floor in floors if floor.casefold() == name.casefold()]
    if not same and (number := _number(name)) is not None:
        same = [floor for floor in floors if _number(floor) == number]
    return same[0] if len(same) == 1 else None


def _number(name: str) -> int | None:
    words, sign = folded(name), -1 if re.search(r"(?:^|[\sR])[-−]\d", name) else 1
    if _GROUND.fullmatch(words):
        return 0
    if re.fullmatch(r"[0-9]{1,3}", words):
        return sign * int(words)
    parts = _NUMBERED.fullmatch(words)
    return sign * int(parts[1] or parts[2]) if parts else None
