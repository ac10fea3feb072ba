"""Lengths and areas as people read and type them. Stored numbers are always metric."""

from enum import Enum
from fractions import Fraction

from .numerals import M2_PER_FT2, MM_PER_FOOT, MM_PER_INCH, rounded, shortest, trimmed
from .shapes import MM_PER_M, to_metres
from .typed import parse_millimetres, parse_square_metres

_STEPS_PER_INCH = (1, 2, 4, 8, 16, 32)
_TYPED_DECIMALS = 4
_CONVERSION_ERROR = 1e-7
"""How far a typed area may be from itself after it was stored in square metres."""


class Units(Enum):
    METRIC = "metric"
    IMPERIAL = "imperial"

    @property
    def length_symbol(self) -> str:
        return "m" if self is Units.METRIC else "ft"

    @property
    def area_symbol(self) -> str:
        return f"{self.length_symbol}²"

    @property
    def mm_per_unit(self) -> float:
        return MM_PER_M if self is Units.METRIC else MM_PER_FOOT

    @property
    def m2_per_unit(self) -> float:
        return 1.0 if self is Units.METRIC else M2_PER_FT2

    def distance_value(self, metres: float) -> float:
        """In metres or feet, for a cell or an axis that names the unit itself."""
        return metres if self is Units.METRIC else metres * MM_PER_M / MM_PER_FOOT

    def area_value(self, square_metres: float) -> float:
        """In m² or ft², for a cell or an axis that names the unit itself."""
        return square_metres / self.m2_per_unit

    def length(self, millimetres: float) -> str:
        """5.40 m, or feet and inches to an eighth."""
        if self is Units.METRIC:
            return f"{rounded(to_metres(millimetres), 2)} m"
        return _feet_and_inches(millimetres, 8)

    def compact_length(self, millimetres: float) -> str:
        """For labels: 5.4 m and 10 m, or whole feet and inches."""
        if self is Units.METRIC:
            return f"{trimmed(to_metres(millimetres), 2)} m"
        return _feet_and_inches(millimetres, 1).removesuffix('-0"')

    def exact_length(self, millimetres: int, play: int = 0) -> str:
        """Write a length for a field, so that `parse_length` gives the same millimetre back.

        Inches get the coarsest fraction that does so: 28' is stored as 8534 mm, and reads back as
        28'. A length that was measured between two such roundings needs a `play` of 1 mm.
        """
        if self is Units.METRIC:
            return f"{trimmed(to_metres(millimetres), 3)} m"
        inches = millimetres / MM_PER_INCH
        for steps in _STEPS_PER_INCH:
            if abs(round(round(inches * steps) / steps * MM_PER_INCH) - millimetres) <= play:
                break
        return _feet_and_inches(millimetres, steps)

    def distance(self, metres: float) -> str:
        """A walk or a score, to one decimal."""
        return f"{rounded(self.distance_value(metres), 1)} {self.length_symbol}"

    def area(self, square_metres: float) -> str:
        """18.0 m² or 194 ft²."""
        value = self.area_value(square_metres)
        decimals = 1 if self is Units.METRIC or 0 < abs(value) < 10 else 0
        return f"{rounded(value, decimals)} {self.area_symbol}"

    def compact_area(self, square_metres: float) -> str:
        """For labels: 18 m² and 14.5 m²."""
        return self.area(square_metres).replace(".0 ", " ")

    def exact_area(self, square_metres: float, play: float = 0.0) -> str:
        """Write an area for a field: as it was typed, or else to two decimals.

        A measured area is as uncertain as its walls are rounded; `play` is that, in square metres.
        """
        value = self.area_value(square_metres)
        number = shortest(value, self.area_value(play) + _CONVERSION_ERROR, _TYPED_DECIMALS)
        return f"{number or trimmed(value, 2)} {self.area_symbol}"

    def listed_area(self, square_metres: float) -> str:
        """Write an area for the room list: as it was typed in these units, or else rounded."""
        number = shortest(self.area_value(square_metres), _CONVERSION_ERROR, 2)
        return f"{number} {self.area_symbol}" if number else self.compact_area(square_metres)

    def parse_length(self, text: str) -> int:
        """Millimetres, or an InputError. A unit in the text wins over this one."""
        return round(parse_millimetres(text, self.mm_per_unit))

    def parse_distance(self, text: str) -> float:
        """Metres, or an InputError."""
        return to_metres(self.parse_length(text))

    def parse_area(self, text: str) -> float:
        """Square metres, or an InputError. A unit in the text wins over this one."""
        return parse_square_metres(text, self.m2_per_unit)


def _feet_and_inches(millimetres: float, steps_per_inch: int) -> str:
    steps = round(millimetres / MM_PER_INCH * steps_per_inch)
    feet, rest = divmod(abs(steps), 12 * steps_per_inch)
    inches, part = divmod(rest, steps_per_inch)
    fraction = f" {Fraction(part, steps_per_inch)}" if part else ""
    sign = "-" if steps < 0 else ""
    return f"{sign}{feet}'-{inches}{fraction}\"" if feet else f'{sign}{inches}{fraction}"'
