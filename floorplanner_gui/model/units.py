"""Lengths and areas as people read and type them. Stored numbers are always metric."""

from enum import Enum
from fractions import Fraction

from .numerals import M2_PER_FT2, MM_PER_FOOT, MM_PER_INCH, trimmed
from .shapes import MM_PER_M, to_metres
from .typed import parse_millimetres, parse_square_metres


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
            return f"{to_metres(millimetres):z.2f} m"
        return _feet_and_inches(millimetres, 8)

    def compact_length(self, millimetres: float) -> str:
        """For labels: 5.4 m and 10 m, or whole feet and inches."""
        if self is Units.METRIC:
            return f"{trimmed(to_metres(millimetres), 2)} m"
        return _feet_and_inches(millimetres, 1).removesuffix('-0"')

    def exact_length(self, millimetres: int) -> str:
        """For a field to edit: `parse_length` gives the same millimetre back."""
        if self is Units.METRIC:
            return f"{trimmed(to_metres(millimetres), 3)} m"
        return _feet_and_inches(millimetres, 32)

    def distance(self, metres: float) -> str:
        """A walk or a score, to one decimal."""
        return f"{self.distance_value(metres):z.1f} {self.length_symbol}"

    def area(self, square_metres: float) -> str:
        """18.0 m² or 194 ft²."""
        value = self.area_value(square_metres)
        decimals = 1 if self is Units.METRIC or 0 < abs(value) < 10 else 0
        return f"{value:z.{decimals}f} {self.area_symbol}"

    def compact_area(self, square_metres: float) -> str:
        """For labels: 18 m² and 14.5 m²."""
        return self.area(square_metres).replace(".0 ", " ")

    def exact_area(self, square_metres: float) -> str:
        """For a field to edit: 17.25 m²."""
        return f"{trimmed(self.area_value(square_metres), 2)} {self.area_symbol}"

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
