"""The unit of a drawing, which many files leave out or get wrong."""

import math

from ...model import Units
from ...model.numerals import MM_PER_FOOT, MM_PER_INCH

DRAWING_UNITS = {
    "mm": 1.0,
    "cm": 10.0,
    "dm": 100.0,
    "m": 1000.0,
    "km": 1e6,
    "in": MM_PER_INCH,
    "ft": MM_PER_FOOT,
    "yd": 3 * MM_PER_FOOT,
    "us-ft": 1_200_000 / 3937,
}
"""In millimetres."""
UNIT_NAMES = {
    "mm": "millimetres",
    "cm": "centimetres",
    "dm": "decimetres",
    "m": "metres",
    "km": "kilometres",
    "in": "inches",
    "ft": "feet",
    "yd": "yards",
    "us-ft": "US survey feet",
}
UNIT_CODES = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 7: "km", 10: "yd", 14: "dm", 21: "us-ft"}
"""By the value of $INSUNITS."""

_RARITY = {"m": 0.0, "mm": 0.0, "cm": 0.4, "in": 0.5, "ft": 0.6}
_USUAL_LENGTH, _LIKELY_LENGTHS = 45_000, (5_000, 500_000)
_USUAL_CORRIDOR, _LIKELY_CORRIDORS = 1_800, (750, 5_000)


def likely_units(length: float, corridor: float | None = None) -> list[str]:
    """The best first, for a building's length and its corridor's width in drawing units."""

    def oddness(unit: str) -> float:
        size = DRAWING_UNITS[unit]
        of_corridor = 3 * abs(math.log(corridor * size / _USUAL_CORRIDOR)) if corridor else 0
        of_length = abs(math.log(max(length * size, 1e-9) / _USUAL_LENGTH))
        return of_length / 2 + of_corridor + _RARITY[unit]

    return sorted(_RARITY, key=oddness)


def is_plausible(unit: str, length: float, corridor: float | None = None) -> bool:
    size = DRAWING_UNITS[unit]
    return _LIKELY_LENGTHS[0] <= length * size <= _LIKELY_LENGTHS[1] and (
        not corridor or _LIKELY_CORRIDORS[0] <= corridor * size <= _LIKELY_CORRIDORS[1]
    )


def size_warning(
    unit: str, length: float, corridor: float | None, units: Units, what: str = "building"
) -> str | None:
    if is_plausible(unit, length, corridor):
        return None

    def across(name: str, value: float = length) -> str:
        return units.length(value * DRAWING_UNITS[name])

    text = f"In {UNIT_NAMES[unit]} the {what} is {across(unit)} long"
    if corridor and is_plausible(unit, length):
        text += f" and its corridor {across(unit, corridor)} wide"
    better = [u for u in likely_units(length, corridor) if is_plausible(u, length, corridor)]
    others = ", ".join(f"{across(name)} in {UNIT_NAMES[name]} ({name})" for name in better)
    return f"{text}, which is implausible. Check the unit" + (
        f": it is {others}." if better else "."
    )


def assumed_unit_note(unit: str, length: float, units: Units, what: str = "building") -> str:
    return (
        f"The file names no unit. {UNIT_NAMES[unit].capitalize()} were assumed, which makes the "
        f"{what} {units.length(length * DRAWING_UNITS[unit])} long."
    )
