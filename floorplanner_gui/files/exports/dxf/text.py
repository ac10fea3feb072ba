"""Users' text as DXF holds it, and the size at which it fits a room."""

import re
from collections.abc import Sequence
from unicodedata import east_asian_width

from ....model import Rect
from ....model.plain_text import one_line

TEXT_STYLE = "FLOORPLANNER"
TEXT_HEIGHTS = (250, 200, 160, 125, 100, 80, 60, 40, 20)
LINE_STEP, LETTER_WIDTH, WIDE_LETTER_WIDTH = 5 / 3, 0.86, 1.45
"""In heights of a capital."""
LONGEST_VALUE = 255


def escaped(text: str) -> str:
    """MTEXT takes backslashes, braces, carets and %% for commands."""
    text = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    return re.sub(r"%(?=[%<])", "{%}", text)


def attribute_value(text: str) -> str:
    """An attribute has no escape that all programs know, so a space breaks up each command."""
    broken = re.sub(r"%(?=[%<])|\\(?=[UuMm]\+)|\^", r"\g<0> ", one_line(text))
    return broken[:LONGEST_VALUE].rstrip("^")


def fitted(widths: Sequence[float], box: Rect) -> tuple[int, int]:
    """The height and the angle for lines of those widths. They turn if that makes them larger."""
    level, turned = _height(widths, box.width, box.height), _height(widths, box.height, box.width)
    return (turned, 90) if turned > 1.3 * level else (level, 0)


def width_of(text: str) -> float:
    """In heights of a capital."""
    return sum(WIDE_LETTER_WIDTH if east_asian_width(c) in "WF" else LETTER_WIDTH for c in text)


def _height(widths: Sequence[float], width: int, depth: int) -> int:
    most = min(0.9 * width / max(*widths, 1), depth / (len(widths) * LINE_STEP))
    return next((height for height in TEXT_HEIGHTS if height <= most), TEXT_HEIGHTS[-1])
