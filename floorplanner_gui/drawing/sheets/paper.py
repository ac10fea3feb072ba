"""Standard sheets and scales, and the largest scale at which a building fits a sheet."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from PySide6.QtCore import QMarginsF, QRectF
from PySide6.QtGui import QPageLayout, QPageSize

from ...model import InputError, Units
from ...model.sheet_setup import SheetSetup

_Size = QPageSize.PageSizeId
SIZES = {
    "A4": _Size.A4,
    "A3": _Size.A3,
    "A2": _Size.A2,
    "A1": _Size.A1,
    "A0": _Size.A0,
    "Letter": _Size.Letter,
    "Tabloid": _Size.Tabloid,
    "ANSI C": _Size.AnsiC,
    "ANSI D": _Size.AnsiD,
    "ANSI E": _Size.AnsiE,
    "Arch C": _Size.ArchC,
    "Arch D": _Size.ArchD,
    "Arch E": _Size.ArchE,
}
"""By the names that a project file uses."""
USUAL_SIZES = {
    Units.METRIC: ("A3", "A2", "A1", "A0"),
    Units.IMPERIAL: ("Tabloid", "ANSI C", "ANSI D", "ANSI E"),
}
"""What is tried, from the smallest, if the user names no paper."""
ORIENTATIONS = {
    "landscape": QPageLayout.Orientation.Landscape,
    "portrait": QPageLayout.Orientation.Portrait,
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
        size = self.layout.pageSize()
        return next((name for name, known in SIZES.items() if known == size.id()), size.name())

    @property
    def fineness(self) -> float:
        """A plan's pixels to one of the sheet's. On large paper, its lettering stays as fine."""
        return max(1.0, self.mm_per_pixel / USUAL_PIXEL)

    def pixels_per_mm(self, scale: Scale) -> float:
        """To a millimetre of the building."""
        return 1 / (scale.ratio * self.mm_per_pixel)


def scale_of(ratio: int, units: Units) -> Scale:
    """Any scale, named as an architect who works in those units would name it."""
    if units is Units.IMPERIAL and ratio in _INCHES_TO_THE_FOOT:
        return Scale(ratio, f'{_INCHES_TO_THE_FOOT[ratio]}" = 1\'-0"')
    if units is Units.IMPERIAL and ratio % 120 == 0:
        return Scale(ratio, f"1\" = {ratio // 12}'")
    return Scale(ratio, f"1:{ratio}")


def standard_scales(units: Units) -> Iterator[Scale]:
    """From the largest, without end."""
    first, step = ((50, 100, 200, 250), 10) if units is Units.METRIC else (_INCHES_TO_THE_FOOT, 12)
    yield from (scale_of(ratio, units) for ratio in first)
    for power in count():
        yield from (scale_of(step * figure * 10**power, units) for figure in (50, 100, 200))


def paper_named(name: str) -> str:
    """The key of `SIZES` for a name in any letter case, with or without its space."""
    for known in SIZES:
        if known.replace(" ", "").casefold() == "".join(name.split()).casefold():
            return known
    raise InputError(f"The sheet setup names the paper “{name}”. Choose one of {', '.join(SIZES)}")


def allowed_papers(setup: SheetSetup, units: Units) -> Iterator[list[Paper]]:
    """Each size that the setup allows, from the smallest, in each way that it may be turned."""
    ways = [ORIENTATIONS[setup.orientation]] if setup.orientation else ORIENTATIONS.values()
    for name in [paper_named(setup.paper)] if setup.paper else USUAL_SIZES[units]:
        size, unit = QPageSize(SIZES[name]), QPageLayout.Unit.Millimeter
        yield [Paper(QPageLayout(size, way, MARGINS, unit)) for way in ways]
