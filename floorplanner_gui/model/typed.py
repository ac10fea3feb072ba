"""Lengths and areas as typed: 3,6 or 360 cm or 12' 6 1/2", whatever the locale and the units."""

import re

from .errors import InputError
from .numerals import (
    M2_PER_FT2,
    MM_PER_FOOT,
    MM_PER_INCH,
    NUMERAL,
    SQUARE_FEET,
    SQUARE_METRES,
    plain,
    read_numeral,
    trimmed,
    unmistakable,
)

LONGEST_TEXT = 100
LONGEST_MM = 1e10
LARGEST_M2 = 1e8
LIKELY_MM = (20.0, 1e6)
LIKELY_M2 = (0.5, 5000.0)
"""Of the two readings of "1,200", one outside such a range is not what was meant."""

_FEET = r"(?:'|ft\.?|feet|foot)"
_INCHES = r"""(?:"|''|in\.?|inch(?:es)?)"""
_MM_PER = {
    r"mm|millimet(?:er|re)s?": 1.0,
    r"cm|centimet(?:er|re)s?": 10.0,
    r"dm": 100.0,
    r"m|m[eè]t(?:er|re|ro)s?": 1000.0,
    _FEET: MM_PER_FOOT,
    _INCHES: MM_PER_INCH,
}
_M2_PER = {SQUARE_METRES: 1.0, SQUARE_FEET: M2_PER_FT2}
_QUANTITY = re.compile(rf"({NUMERAL}) ?(\D.*)?")
_DECIMAL = r"\d+(?:[.,]\d+)?"
_FEET_AND_INCHES = re.compile(
    rf"(?P<sign>[-+]?) ?(?:(?P<feet>{_DECIMAL}) ?{_FEET}[ -]*)?"
    rf"(?:(?P<inches>{_DECIMAL})(?![\d/])[ -]*)?(?:(?P<over>\d+)/(?P<under>[1-9]\d*))?"
    rf" ?(?P<mark>{_INCHES})?"
)
_METRES_AND_CENTIMETRES = re.compile(r"(\d+) ?m ?(\d\d) ?(?:cm)?")


def parse_number(text: str) -> float:
    """A number without a unit, such as a weight or a ratio."""
    values = read_numeral(_checked(text)).values
    if not values:
        raise InputError(f"“{text.strip()}” is not a number")
    if len(values) > 1:
        raise _ambiguous(text, values)
    return values[0]


def parse_millimetres(text: str, mm_per_unit: float) -> float:
    """`mm_per_unit` is for a number that names no unit."""
    typed = _checked(text)
    length = _feet_and_inches(typed)
    if length is None and (parts := _METRES_AND_CENTIMETRES.fullmatch(typed)):
        length = int(parts[1]) * 1000.0 + int(parts[2]) * 10
    if length is None:
        length = _quantity(text, _MM_PER, mm_per_unit, LIKELY_MM)
    if length is None:
        raise InputError(f"“{text.strip()}” is not a length; type it like 3.6, 360 cm or 12'6\"")
    if abs(length) > LONGEST_MM:
        raise InputError(f"“{text.strip()}” is too long for a building")
    return length


def parse_square_metres(text: str, m2_per_unit: float) -> float:
    """`m2_per_unit` is for a number that names no unit."""
    area = _quantity(text, _M2_PER, m2_per_unit, LIKELY_M2)
    if area is None:
        raise InputError(f"“{text.strip()}” is not an area; type it like 18, 14.5 m² or 150 sq ft")
    if area < 0:
        raise InputError(f"“{text.strip()}” is negative, and an area cannot be")
    if area > LARGEST_M2:
        raise InputError(f"“{text.strip()}” is too large for a building")
    return area


def _checked(text: str) -> str:
    if not text.strip():
        raise InputError("Type a number")
    if len(text) > LONGEST_TEXT:
        raise InputError(f"“{text[:20]}…” is too long to be a number")
    return plain(text)


def _feet_and_inches(typed: str) -> float | None:
    """Only compound forms: a lone 12' or 6" is a quantity like any other."""
    parts = _FEET_AND_INCHES.fullmatch(typed)
    if not parts:
        return None
    feet, inches, over = (
        float((parts[name] or "0").replace(",", ".")) for name in ("feet", "inches", "over")
    )
    # 1'200 is a Swiss thousand, not 200 inches.
    after_feet = parts["feet"] and (parts["inches"] or parts["over"]) and inches < 100
    if not (after_feet or (parts["over"] and parts["mark"])):
        return None
    length = feet * MM_PER_FOOT + (inches + over / int(parts["under"] or 1)) * MM_PER_INCH
    return -length if parts["sign"] == "-" else length


def _quantity(
    text: str, units: dict[str, float], factor: float, likely: tuple[float, float]
) -> float | None:
    parts = _QUANTITY.fullmatch(_checked(text))
    if not parts:
        return None
    if parts[2]:
        named = [size for pattern, size in units.items() if re.fullmatch(pattern, parts[2])]
        if not named:
            return None
        factor = named[0]
    values = read_numeral(parts[1]).values
    if len(values) > 1:
        meant = [value for value in values if likely[0] <= abs(value) * factor < likely[1]]
        if len(meant) != 1:
            raise _ambiguous(text, values)
        values = meant
    return values[0] * factor if values else None


def _ambiguous(text: str, values: list[float]) -> InputError:
    small, large = (trimmed(value, 3) for value in sorted(values, key=abs))
    clear = unmistakable(small)
    return InputError(f"“{text.strip()}” could mean {small} or {large}; type {clear} or {large}")
