"""Tables and lists in plain text."""

import unicodedata
from collections.abc import Iterable, Sequence


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The first and last columns hold words and line up on the left; the others hold figures."""
    lines = [header, *rows]
    widths = [max(map(_width, column)) for column in zip(*lines, strict=True)]

    def padded(cell: str, column: int) -> str:
        gap = " " * (widths[column] - _width(cell))
        return cell + gap if column in (0, len(widths) - 1) else gap + cell

    return "\n".join("  ".join(map(padded, line, range(len(line)))).rstrip() for line in lines)


def bullets(title: str, items: Iterable[str]) -> str:
    """Nothing at all if there are no items."""
    lines = [f"  - {item}" for item in items]
    return "\n".join([title, *lines]) if lines else ""


def paragraphs(*parts: str) -> str:
    return "\n\n".join(filter(None, parts))


def _width(text: str) -> int:
    """In a terminal, Chinese and Japanese letters take two cells and accents none."""
    letters = (letter for letter in text if not unicodedata.combining(letter))
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in letters)
