"""Draws one floor's shapes and texts, given in plan millimetres, on that floor's DXF layers."""

from collections.abc import Iterable, Sequence
from textwrap import wrap

from ezdxf.colors import RGB
from ezdxf.document import Drawing
from ezdxf.entities.hatch import Hatch
from ezdxf.entities.insert import Insert
from ezdxf.entities.lwpolyline import LWPolyline
from ezdxf.entities.mtext import MText
from ezdxf.enums import MTextEntityAlignment as Anchor
from shapely.geometry.base import BaseGeometry

from ....edit.building.frames import to_drawing
from ....geometry.polygons import parts_of, rings_of
from ....geometry.symbols import Door
from ....model import Frame, Point, Rect, Ring
from ....model.plain_text import one_line
from .layers import LAYERS
from .text import TEXT_STYLE, escaped, fitted, width_of

APPLICATION = "FLOORPLANNER"
"""The name under which an entity's extended data is kept."""
LEAST_UNWRAPPED, WRAP_AT = 60, 30
Spot = tuple[float, float]


class Pen:
    def __init__(
        self, drawing: Drawing, frame: Frame, prefix: str, floor: str, visible: bool
    ) -> None:
        self.space, self.frame = drawing.modelspace(), frame
        self._prefix = prefix
        for name, (colour, weight, frozen) in LAYERS.items():
            layer = drawing.layers.add(f"{prefix}-{name}", color=colour, lineweight=weight)
            layer.description = one_line(floor)[:80]
            if frozen:
                layer.freeze()
            if not visible:
                layer.off()

    def on(self, layer: str) -> dict[str, str]:
        return {"layer": f"{self._prefix}-{layer}"}

    def sited(self, point: Spot) -> Spot:
        """In the drawing's coordinates."""
        x, y = to_drawing(self.frame, point).tolist()
        return x, y

    def length(self, millimetres: float) -> float:
        return millimetres / self.frame.mm_per_unit

    def outline(self, layer: str, ring: Ring, closed: bool = True) -> LWPolyline | None:
        if len(ring) < 2:
            return None
        points = to_drawing(self.frame, ring).tolist()
        return self.space.add_lwpolyline(points, close=closed, dxfattribs=self.on(layer))

    def outlines(self, layer: str, area: BaseGeometry) -> None:
        for ring in rings_of(area):
            self.outline(layer, ring)

    def fill(self, layer: str, area: BaseGeometry, colour: RGB | None = None) -> None:
        if not area.is_empty:
            hatch = self._hatch(layer, area)
            if colour:
                hatch.rgb = colour

    def shade(self, layer: str, area: BaseGeometry, step: int) -> None:
        if not area.is_empty:
            (x0, y0), (x1, y1) = self.sited((0, 0)), self.sited((-step, step))
            pattern = [[45 + self.frame.degrees, (0, 0), (x1 - x0, y1 - y0), []]]
            self._hatch(layer, area).set_pattern_fill("ANSI31", 256, definition=pattern)

    def swing(self, layer: str, door: Door) -> None:
        hinge, start = self.sited(door.hinge), door.start_degrees + self.frame.degrees
        self.space.add_line(hinge, self.sited(door.open), dxfattribs=self.on(layer))
        radius = self.length(door.width)
        self.space.add_arc(hinge, radius, start, start + 90, dxfattribs=self.on(layer))

    def insert(
        self, layer: str, block: str, at: Spot, degrees: float, width: float, depth: float
    ) -> Insert:
        """`width` and `depth` are the millimetres for one unit of the block along its x and y."""
        placing = {
            "xscale": self.length(width),
            "yscale": self.length(depth),
            "zscale": self.length(abs(width)),
            "rotation": (self.frame.degrees + degrees) % 360,
        }
        return self.space.add_blockref(block, self.sited(at), {**placing, **self.on(layer)})

    def label(self, layer: str, box: Rect, lines: Iterable[str], ink: RGB | None = None) -> None:
        """As large as fits in the box."""
        texts = [row for line in lines if (row := one_line(line)).strip()]
        if not texts:
            return
        if fitted([*map(width_of, texts)], box)[0] < LEAST_UNWRAPPED:
            texts = [row for text in texts for row in wrap(text, WRAP_AT)]
        height, degrees = fitted([*map(width_of, texts)], box)
        text = self.write(layer, texts, box.centre, height, degrees, Anchor.MIDDLE_CENTER)
        if ink:
            text.rgb = ink

    def write(
        self, layer: str, lines: Sequence[str], at: Point, height: int, degrees: int, anchor: int
    ) -> MText:
        style = {"style": TEXT_STYLE, "char_height": self.length(height), **self.on(layer)}
        content = "\\P".join(escaped(one_line(line)) for line in lines)
        text = self.space.add_mtext(content, dxfattribs=style)
        return text.set_location(self.sited(at), self.frame.degrees + degrees, anchor)

    def _hatch(self, layer: str, area: BaseGeometry) -> Hatch:
        hatch = self.space.add_hatch(color=256, dxfattribs=self.on(layer))
        for part in parts_of(area):
            for number, ring in enumerate(rings_of(part)):
                points, is_outer = to_drawing(self.frame, ring).tolist(), int(number == 0)
                hatch.paths.add_polyline_path(points, flags=is_outer)
        return hatch
