"""Standard sheets and scales, and the largest scale at which a building fits a sheet."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from PySide6.QtCore import QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPageLayout, QPageSize

from ...model import Units

_Size = QPageSize.PageSizeId
SIZES = {
    Units.METRIC: (_Size.A3, _Size.A2, _Size.A1, _Size.A0),
    Units.IMPERIAL: (_Size.Tabloid, _Size.AnsiC, _Size.AnsiD, _Size.AnsiE),
}
MARGINS = QMarginsF(10, 10, 10, 10)
"""In millimetres."""
USUAL_PIXEL = 0.25
"""In millimetres. It is larger on large paper, and smaller on small."""
SMALLEST_READABLE = 200
"""At a smaller scale than one to this, an office has no space for its name."""
_INCHES_TO_THE_FOOT = {48: "1/4", 64: "3/16", 96: "1/8", 128: "3/32", 192: "1/16", 384: "1/32"}


class Scale(NamedTuple):
    ratio: int
    """200 for 1:200."""
    text: str


class Paper:
    """The part of a page that can be printed on, in pixels as on a screen."""

    def __init__(self, layout: QPageLayout) -> None:
        self.layout = layout
        size = layout.paintRect(QPageLayout.Unit.Millimeter).size()
        longest = max(size.width(), size.height())
        self.mm_per_pixel = min(max(USUAL_PIXEL, longest / 2000), longest / 1300)
        width, height = (int(side / self.mm_per_pixel) for side in (size.width(), size.height()))
        self.rect = QRectF(0, 0, width, height)

    @property
    def name(self) -> str:
        return self.layout.pageSize().name()

    def pixels_per_mm(self, scale: Scale) -> float:
        """To a millimetre of the building."""
        return 1 / (scale.ratio * self.mm_per_pixel)

    def largest_scale(self, building: QSizeF, space: QSizeF, units: Units) -> Scale:
        """`building` is in millimetres, and `space` in pixels."""
        most = min(
            max(space.width(), 1) / max(building.width(), 1),
            max(space.height(), 1) / max(building.height(), 1),
        )
        return next(scale for scale in standard_scales(units) if self.pixels_per_mm(scale) <= most)


def standard_scales(units: Units) -> Iterator[Scale]:
    """From the largest, without end."""
    if units is Units.METRIC:
        yield from (Scale(ratio, f"1:{ratio}") for ratio in (50, 100, 200, 250))
    else:
        for ratio, inches in _INCHES_TO_THE_FOOT.items():
            yield Scale(ratio, f'{inches}" = 1\'-0"')
    for power in count():
        for figure in (50 * 10**power, 100 * 10**power, 200 * 10**power):
            if units is Units.METRIC:
                yield Scale(10 * figure, f"1:{10 * figure}")
            else:
                yield Scale(12 * figure, f"1\" = {figure}'")


def standard_papers(units: Units) -> Iterator[Paper]:
    """From the smallest, each lying and then upright."""
    for size in SIZES[units]:
        for way in (QPageLayout.Orientation.Landscape, QPageLayout.Orientation.Portrait):
            yield Paper(QPageLayout(QPageSize(size), way, MARGINS, QPageLayout.Unit.Millimeter))
