"""Lengths and areas as people read and type them. Stored numbers are always metric."""

from enum import Enum

from .errors import InputError
from .shapes import to_metres, to_mm


class Units(Enum):
    METRIC = "metric"
    IMPERIAL = "imperial"

    @property
    def area_symbol(self) -> str:
        return "m²"

    def length(self, millimetres: float) -> str:
        return f"{to_metres(millimetres):.2f} m"

    def distance(self, metres: float) -> str:
        """A walk or a score, to one decimal."""
        return f"{metres:.1f} m"

    def area(self, square_metres: float) -> str:
        return f"{square_metres:.1f} m²"

    def parse_length(self, text: str) -> int:
        """Millimetres, or an InputError."""
        return to_mm(self.parse_area(text))

    def parse_area(self, text: str) -> float:
        """Square metres, or an InputError."""
        try:
            return float(text.replace(",", "."))
        except ValueError:
            raise InputError(f"“{text}” is not a number") from None
