"""Draws one floor's shapes and texts, given in plan millimetres, on that floor's DXF layers."""

import re
from collections.abc import Iterable, Sequence
from textwrap import wrap
from unicodedata import east_asian_width

from ezdxf.colors import RGB
from ezdxf.document import Drawing
from ezdxf.entities.hatch import Hatch
from ezdxf.entities.mtext import MText
from ezdxf.enums import MTextEntityAlignment as Anchor

from ...edit.building.frames import to_drawing
from ...geometry.symbols import Door
from ...model import Frame, Point, Rect, Ring
from ...model.plain_text import one_line

TEXT_STYLE = "FLOORPLANNER"
LAYERS = {
    "FILLS": (254, 0),
    "OUTLINE": (7, 50),
    "WALLS": (7, 50),
    "WINDOWS": (150, 18),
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
TEXT_HEIGHTS = (250, 200, 160, 125, 100, 80, 60, 40, 20)
LEAST_UNWRAPPED, WRAP_AT = 60, 30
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
        (x0, y0), (x1, y1) = self._sited([(0, 0), (-step, step)])
        pattern = [[45 + self._frame.degrees, (0, 0), (x1 - x0, y1 - y0), []]]
        self._hatch(layer, [ring]).set_pattern_fill("ANSI31", 256, definition=pattern)

    def door(self, door: Door) -> None:
        hinge, tip = self._sited([door.hinge, door.open])
        start, radius = door.start_degrees + self._frame.degrees, self._length(door.width)
        self._space.add_line(hinge, tip, dxfattribs=self._on("DOORS"))
        self._space.add_arc(hinge, radius, start, start + 90, dxfattribs=self._on("DOORS"))

    def label(self, layer: str, box: Rect, lines: Iterable[str], ink: RGB | None = None) -> None:
        """As large as fits in the box, and turned if that is much larger."""
        texts = [one_line(line) for line in lines if line]
        if not texts:
            return
        level, turned = _height(texts, box.width, box.height), _height(texts, box.height, box.width)
        if max(level, turned) < LEAST_UNWRAPPED:
            texts = [row for text in texts for row in wrap(text, WRAP_AT)]
            level = turned = _height(texts, box.width, box.height)
        height, degrees = (turned, 90) if turned > 1.3 * level else (level, 0)
        text = self._text(layer, texts, height, box.centre, degrees, Anchor.MIDDLE_CENTER)
        if ink:
            text.rgb = ink

    def title(self, corner: Point, text: str, height: int) -> None:
        self._text("NOTES", [one_line(text)], height, corner, 0, Anchor.BOTTOM_LEFT)

    def _text(
        self, layer: str, lines: list[str], height: int, at: Point, degrees: int, anchor: int
    ) -> MText:
        style = {"style": TEXT_STYLE, "char_height": self._length(height), **self._on(layer)}
        text = self._space.add_mtext("\\P".join(map(escaped, lines)), dxfattribs=style)
        return text.set_location(self._sited([at])[0], self._frame.degrees + degrees, anchor)

    def _hatch(self, layer: str, rings: Sequence[Ring]) -> Hatch:
        hatch = self._space.add_hatch(color=256, dxfattribs=self._on(layer))
        for ring in rings:
            hatch.paths.add_polyline_path(self._sited(ring), flags=0 if len(rings) > 1 else 1)
        return hatch

    def _on(self, layer: str) -> dict[str, str]:
        return {"layer": f"{self._prefix}-{layer}"}

    def _sited(self, points: Sequence[Point]) -> list[tuple[float, float]]:
        return [(x, y) for x, y in to_drawing(self._frame, points).tolist()]

    def _length(self, millimetres: float) -> float:
        return millimetres / self._frame.mm_per_unit


def escaped(text: str) -> str:
    """MTEXT takes backslashes, braces, carets and %% for commands."""
    text = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    return re.sub(r"%(?=[%<])", "{%}", text)


def _height(lines: list[str], width: int, depth: int) -> int:
    most = min(0.9 * width / max(*map(_width, lines), 1), depth / (len(lines) * LINE_STEP))
    return next((height for height in TEXT_HEIGHTS if height <= most), TEXT_HEIGHTS[-1])


def _width(text: str) -> float:
    return sum(WIDE_LETTER_WIDTH if east_asian_width(c) in "WF" else LETTER_WIDTH for c in text)
