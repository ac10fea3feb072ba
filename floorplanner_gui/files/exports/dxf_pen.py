"""Draws one floor's shapes and texts, given in plan millimetres, on that floor's DXF layers."""

import re
from collections.abc import Iterable, Sequence
from math import ceil
from typing import Any
from unicodedata import east_asian_width

from ezdxf.colors import RGB
from ezdxf.document import Drawing
from ezdxf.enums import MTextEntityAlignment

from ...geometry.symbols import Door
from ...model import Frame, Point, Rect, Ring
from ...model.plain_text import one_line
from .siting import sited

TEXT_STYLE = "FLOORPLANNER"
LAYERS = {
    "FILLS": (254, 0),
    "OUTLINE": (7, 50),
    "WALLS": (7, 50),
    "WINDOWS": (4, 18),
    "CORRIDOR": (8, 18),
    "STAIRS": (7, 35),
    "TREADS": (8, 13),
    "BLOCKED": (7, 35),
    "UNUSABLE": (8, 9),
    "ROOMS": (7, 25),
    "DOORS": (32, 13),
    "LABELS": (7, 18),
    "NOTES": (7, 18),
}
"""Each with its colour index, and its line weight in hundredths of a millimetre."""
TEXT_HEIGHTS = (300, 250, 200, 160, 125, 100, 80, 60, 40)
LINE_STEP, LETTER_WIDTH, WIDE_LETTER_WIDTH = 5 / 3, 0.86, 1.45
"""In heights of a capital."""


class Pen:
    def __init__(
        self, drawing: Drawing, frame: Frame, prefix: str, floor: str, visible: bool
    ) -> None:
        self._space, self._frame, self._prefix = drawing.modelspace(), frame, prefix
        for name, (colour, weight) in LAYERS.items():
            layer = drawing.layers.add(f"{prefix}-{name}", color=colour, lineweight=weight)
            layer.description = one_line(floor)[:80]
            if not visible:
                layer.off()

    def outline(self, layer: str, ring: Ring, closed: bool = True) -> None:
        if len(ring) > 1:
            self._space.add_lwpolyline(self._sited(ring), close=closed, dxfattribs=self._on(layer))

    def fill(self, layer: str, rings: Sequence[Ring], colour: RGB | None = None) -> None:
        if rings:
            hatch = self._hatch(layer, rings)
            if colour:
                hatch.rgb = colour

    def shade(self, layer: str, ring: Ring, step: int) -> None:
        pattern = [[45 + self._frame.degrees, (0, 0), self._across_diagonal(step), []]]
        self._hatch(layer, [ring]).set_pattern_fill("ANSI31", 256, definition=pattern)

    def door(self, door: Door) -> None:
        hinge, tip = self._sited([door.hinge, door.open])
        start, radius = door.start_degrees + self._frame.degrees, self._length(door.width)
        self._space.add_line(hinge, tip, dxfattribs=self._on("DOORS"))
        self._space.add_arc(hinge, radius, start, start + 90, dxfattribs=self._on("DOORS"))

    def label(self, layer: str, box: Rect, lines: Iterable[str], ink: RGB | None = None) -> None:
        """As large as fits in the box, and turned if that is larger. CAD wraps a long line."""
        texts = [one_line(line) for line in lines if line]
        if not texts:
            return
        ways = (0, box.width, box.height), (90, box.height, box.width)
        fitting = ((h, way) for h in TEXT_HEIGHTS for way in ways if _fits(texts, h, *way[1:]))
        height, (degrees, width, _) = next(fitting, (TEXT_HEIGHTS[-1], ways[0]))
        text = self._text(
            layer, texts, height, box.centre, degrees, MTextEntityAlignment.MIDDLE_CENTER
        )
        text.dxf.width = self._length(0.92 * width)
        if ink:
            text.rgb = ink

    def title(self, corner: Point, text: str, height: int) -> None:
        self._text("NOTES", [one_line(text)], height, corner, 0, MTextEntityAlignment.BOTTOM_LEFT)

    def _text(
        self, layer: str, lines: list[str], height: int, at: Point, degrees: int, anchor: int
    ) -> Any:
        style = {"style": TEXT_STYLE, "char_height": self._length(height), **self._on(layer)}
        text = self._space.add_mtext("\\P".join(map(escaped, lines)), dxfattribs=style)
        return text.set_location(sited(self._frame, at), self._frame.degrees + degrees, anchor)

    def _hatch(self, layer: str, rings: Sequence[Ring]) -> Any:
        hatch = self._space.add_hatch(color=256, dxfattribs=self._on(layer))
        for ring in rings:
            hatch.paths.add_polyline_path(self._sited(ring), flags=0 if len(rings) > 1 else 1)
        return hatch

    def _across_diagonal(self, step: int) -> tuple[float, float]:
        return sited(Frame((0, 0), self._frame.degrees, self._frame.mm_per_unit), (-step, step))

    def _on(self, layer: str) -> dict[str, str]:
        return {"layer": f"{self._prefix}-{layer}"}

    def _sited(self, points: Iterable[Point]) -> list[tuple[float, float]]:
        return [sited(self._frame, point) for point in points]

    def _length(self, millimetres: float) -> float:
        return millimetres / self._frame.mm_per_unit


def escaped(text: str) -> str:
    """MTEXT takes backslashes, braces, carets and %% for commands."""
    text = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    return re.sub(r"%(?=[%<])", "{%}", text)


def _fits(lines: list[str], height: int, width: int, depth: int) -> bool:
    space = 0.92 * width / height
    if any(_width(word) > space for line in lines for word in line.split()):
        return False
    # Only a long line may be wrapped, and wrapping wastes some of each row.
    if any(_width(line) > space for line in lines if _width(line) < 12):
        return False
    rows = sum(1 if _width(line) <= space else ceil(1.4 * _width(line) / space) for line in lines)
    return rows * LINE_STEP * height <= depth


def _width(text: str) -> float:
    return sum(WIDE_LETTER_WIDTH if east_asian_width(c) in "WF" else LETTER_WIDTH for c in text)
