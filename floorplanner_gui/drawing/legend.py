"""The key to a plan's colours: the groups, or the ramp."""

from math import ceil

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QPainter

from ..model import Project
from ..model.plain_text import one_line
from .look import Look
from .palette import paint_swatch, palette_of
from .ramp import Ramp, ramp_colour, ramp_of
from .text import draw_text, text_width

ROW = 19
SIZE = 11
SWATCH = QSizeF(26, 14)
GAP = 7
NAME_WIDTHS = (260, 140, 100, 80, 60, 45)
"""Names are cut to the first of these that leaves space for every group."""
RAMP = QSizeF(190, 48)
RAMP_STEPS = 10


class Legend:
    """Fills columns from the top, within `space`. What does not fit is counted in the last row."""

    def __init__(
        self, project: Project, look: Look, space: QSizeF, floor: str | None = None
    ) -> None:
        """With a floor, only the groups on it are listed."""
        self._look, self._palette = look, palette_of(project)
        self._ramp = ramp_of(project, look)
        names = list(self._palette)
        if floor is not None:
            here = {project.rooms[placement.room].group for placement in project.layout.on(floor)}
            names = [name for name in names if name in here]
        tags = (text_width(self._palette[name].tag, SIZE, bold=True) for name in names)
        self._indent = SWATCH.width() + max(tags, default=0) + 2 * GAP
        widest = max((text_width(one_line(name), SIZE) for name in names), default=0)
        most_rows = max(1, int(space.height() / ROW))
        for limit in NAME_WIDTHS:
            self._column = min(self._indent + min(widest, limit) + 2 * GAP, space.width())
            cells = most_rows * max(1, int(space.width() / max(self._column, 1)))
            if len(names) <= cells:
                break
        self.squeezed = limit < min(widest, NAME_WIDTHS[0])
        self.groups = names if len(names) <= cells else names[: cells - 1]
        self.left_out = len(names) - len(self.groups)
        used = min(len(names), cells)
        columns = ceil(used / most_rows)
        self._rows = ceil(used / columns) if used else 0
        self.size = RAMP if self._ramp else QSizeF(columns * self._column, self._rows * ROW)

    @classmethod
    def across(
        cls, project: Project, look: Look, width: float, most_rows: int, floor: str | None = None
    ) -> "Legend":
        """In as few rows as the width allows."""
        for rows in range(1, most_rows + 1):
            legend = cls(project, look, QSizeF(width, rows * ROW), floor)
            if not (legend.left_out or legend.squeezed):
                break
        return legend

    def group_at(self, point: QPointF) -> str | None:
        """The point is measured from the legend's top left."""
        cells = enumerate(() if self._ramp else self.groups)
        return next((name for k, name in cells if self._cell(k).contains(point)), None)

    def paint(self, painter: QPainter, top_left: QPointF) -> None:
        painter.save()
        painter.translate(top_left)
        if self._ramp:
            self._paint_ramp(painter, self._ramp)
        else:
            for index, name in enumerate(self.groups):
                self._paint_group(painter, self._cell(index), name)
            if self.left_out:
                cell = self._cell(len(self.groups))
                at, ink = QPointF(cell.left(), cell.center().y()), self._look.theme.faint_ink
                draw_text(painter, at, f"and {self.left_out} more", SIZE, ink, width=cell.width())
        painter.restore()

    def _cell(self, index: int) -> QRectF:
        column, row = divmod(index, self._rows)
        return QRectF(column * self._column, row * ROW, self._column, ROW)

    def _paint_group(self, painter: QPainter, cell: QRectF, name: str) -> None:
        theme, style, chosen = self._look.theme, self._palette[name], self._look.highlighted_group
        ink = theme.ink if chosen in (None, name) else theme.faint_ink
        x, y = round(cell.left()), cell.center().y()
        corner = QPointF(x, round(y - SWATCH.height() / 2))
        paint_swatch(painter, QRectF(corner, SWATCH), style, theme)
        draw_text(painter, QPointF(x + SWATCH.width() + GAP, y), style.tag, SIZE, ink, bold=True)
        at, width = QPointF(x + self._indent, y), cell.width() - self._indent - GAP
        draw_text(painter, at, name, SIZE, ink, bold=name == chosen, width=width)

    def _paint_ramp(self, painter: QPainter, ramp: Ramp) -> None:
        look, width = self._look, RAMP.width()
        draw_text(painter, QPointF(0, 8), look.colour_by.value, SIZE, look.theme.ink, bold=True)
        for step in range(RAMP_STEPS):
            patch = QRectF(step * width / RAMP_STEPS, 19, width / RAMP_STEPS, 13)
            painter.fillRect(patch, ramp_colour((step + 0.5) / RAMP_STEPS))
        for share in (0, 0.5, 1):
            figure = look.units.distance(share * ramp.most)
            draw_text(painter, QPointF(share * width, 41), figure, 10, look.theme.ink, share)
