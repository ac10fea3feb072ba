"""A group is known by three things: its colour, the pattern on its band, and its tag."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap

from ..model import Project
from ..model.colours import group_colours, group_tags
from .caching import ProjectCache, Same
from .shapes import pen
from .theme import DARK, LIGHT, Theme, ink_on, mixed

Stroke = tuple[float, float, float, float]
"""A line within one cell of a band, in shares of the cell's length and of the band's depth."""

# Seven patterns and twenty colours have no common factor, so 140 groups each get their own pair.
PATTERNS: Mapping[str, tuple[Stroke, ...]] = {
    "plain": (),
    "slanted": ((0.15, 0.85, 0.85, 0.15),),
    "dashed": ((0.25, 0.5, 0.75, 0.5),),
    "zigzag": ((0, 0.8, 0.5, 0.2), (0.5, 0.2, 1, 0.8)),
    "barred": ((0.5, 0.1, 0.5, 0.9),),
    "ruled": ((0, 0.5, 1, 0.5),),
    "crossed": ((0.25, 0.2, 0.75, 0.8), (0.25, 0.8, 0.75, 0.2)),
}


@dataclass(frozen=True, eq=False)
class GroupStyle:
    colour: QColor
    pattern: str
    tag: str

    def fill(self, theme: Theme) -> QColor:
        """Pale enough for dark ink in both themes: dark tints of twenty colours all look alike."""
        return self._fills[theme.dark]

    @cached_property
    def _fills(self) -> tuple[QColor, QColor]:
        return tint(self.colour, LIGHT), tint(self.colour, DARK)


def tint(colour: QColor, theme: Theme) -> QColor:
    if theme.dark:
        return mixed(mixed(colour, LIGHT.background, 0.5), theme.floor, 0.09)
    return mixed(colour, LIGHT.background, 0.57)


def palette_of(project: Project) -> Mapping[str, GroupStyle]:
    """By the group's name."""
    return _palettes.get(Same(project.groups), project)


def _make_palette(project: Project) -> Mapping[str, GroupStyle]:
    colours, tags = group_colours(project.groups), group_tags(project.groups)
    patterns = list(PATTERNS)
    return {
        name: GroupStyle(QColor(colour), patterns[k % len(patterns)], tags[name])
        for k, (name, colour) in enumerate(colours.items())
    }


_palettes = ProjectCache(_make_palette, size=16)


def pattern_lines(pattern: str, band: QRectF, upright: bool = False) -> list[QLineF]:
    """A whole number of cells, so that nothing needs clipping."""
    x, y, length, depth = band.x(), band.y(), band.width(), band.height()
    if upright:
        x, y, length, depth = y, x, depth, length
    cells = max(1, min(200, round(length / (1.2 * depth or 1))))
    cell = length / cells
    lines = [
        (x + (k + u0) * cell, y + v0 * depth, x + (k + u1) * cell, y + v1 * depth)
        for k in range(cells)
        for u0, v0, u1, v1 in PATTERNS[pattern]
    ]
    return [QLineF(b, a, d, c) if upright else QLineF(a, b, c, d) for a, b, c, d in lines]


def paint_swatch(
    painter: QPainter, rect: QRectF, style: GroupStyle, theme: Theme, depth: float = 7.0
) -> None:
    """The group's fill with a band of that depth, as its rooms have them."""
    band = QRectF(rect.left(), rect.bottom() - depth, rect.width(), depth)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.fillRect(rect, style.fill(theme))
    painter.fillRect(band, style.colour)
    if depth >= 4 and (lines := pattern_lines(style.pattern, band)):
        painter.setPen(pen(ink_on(style.colour)))
        painter.drawLines(lines)
    painter.restore()


def swatch_icon(style: GroupStyle, theme: Theme) -> QIcon:
    pixmap = QPixmap(48, 48)
    pixmap.setDevicePixelRatio(3)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        paint_swatch(painter, QRectF(0, 1, 16, 14), style, theme)
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)  # Else Qt tints it in a selected row.
    return icon
