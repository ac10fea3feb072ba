"""A small chart of the best score and the lower bound over time."""

from math import floor, isfinite, log10

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF, QTransform
from PySide6.QtWidgets import QWidget

from ..document import Document
from ..theme import current_theme
from ..widgets import describe
from ..window.solver import Run

Series = list[tuple[float, float]]
"""Seconds, and metres."""
_Align = Qt.AlignmentFlag
_HEADROOM = 2.5
"""The first plan can be many times worse than the last, and would flatten all that follows."""


class ScoreChart(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._run: Run | None = None
        self.scores: Series = []
        self.bounds: Series = []
        tooltip = "The best plan’s score, and the bound below which no plan can be, over time"
        describe(self, "Score over time", tooltip)
        self.setFixedHeight(180)

    def show_run(self, run: Run | None) -> None:
        self._run, reports = run, run.reports if run else []
        self.scores = [
            (r.seconds, r.score) for r in reports if r.score is not None and isfinite(r.score)
        ]
        self.bounds = [
            (r.seconds, r.bound) for r in reports if r.bound is not None and isfinite(r.bound)
        ]
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = current_theme()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(self.palette().mid().color())
            painter.setBrush(self.palette().base())
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
            painter.setPen(theme.faint_ink)
            if self._run is None or not self.scores:
                painter.drawText(self.rect(), _Align.AlignCenter, "The score appears here")
            else:
                self._paint_run(painter, self._run)

    def _paint_run(self, painter: QPainter, run: Run) -> None:
        theme, units = current_theme(), self._document.units
        area = QRectF(self.rect()).adjusted(52, 36, -14, -24)
        now = max(run.seconds, self.scores[-1][0], 0.1)
        end = now if run.ended_with else max(now, run.request.seconds)
        highest = min(max(score for _, score in self.scores), _HEADROOM * self.scores[-1][1])
        step = _round_step(units.distance_value(max(highest, 1)) / 4)
        ticks = [k * step for k in range(int(units.distance_value(max(highest, 1)) / step) + 2)]
        height_per_metre = units.distance_value(1) * area.height() / ticks[-1]
        to_pixels = QTransform(
            area.width() / end, 0, 0, -height_per_metre, area.left(), area.bottom()
        )
        self._paint_axes(painter, area, ticks, end)
        lines = [(self.scores, theme.accent, run.objective.title(), _Align.AlignLeft)]
        lines += [(self.bounds, theme.good, "Bound", _Align.AlignRight)] if self.bounds else []
        for series, colour, name, side in lines:
            painter.setPen(colour)
            text = f"{name} {units.distance(series[-1][1])}"
            painter.drawText(self.rect().adjusted(12, 7, -12, 0), side, text)
            dashed = series is self.bounds
            _paint_steps(painter, to_pixels.map(_steps(series, now)), area, colour, dashed)

    def _paint_axes(self, painter: QPainter, area: QRectF, ticks: list[float], end: float) -> None:
        theme = current_theme()
        painter.save()
        font = painter.font()
        font.setPixelSize(11)
        painter.setFont(font)
        for tick in ticks:
            y = round(area.bottom() - area.height() * tick / ticks[-1]) + 0.5
            painter.setPen(theme.grid)
            painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y))
            painter.setPen(theme.faint_ink)
            label = QRectF(0, y - 8, area.left() - 5, 16)
            painter.drawText(label, _Align.AlignRight | _Align.AlignVCenter, f"{tick:,g}")
        below = QRectF(area.left(), area.bottom() + 4, area.width(), 16)
        painter.drawText(below, _Align.AlignLeft, "0 s")
        painter.drawText(below, _Align.AlignRight, f"{round(end, 1):g} s")
        painter.restore()


def _round_step(least: float) -> float:
    power = 10.0 ** floor(log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)


def _steps(series: Series, until: float) -> QPolygonF:
    """Each value holds until the next."""
    ends = [*(seconds for seconds, _ in series[1:]), until]
    return QPolygonF(
        [
            QPointF(t, value)
            for (start, value), end in zip(series, ends, strict=True)
            for t in (start, end)
        ]
    )


def _paint_steps(
    painter: QPainter, line: QPolygonF, area: QRectF, colour: QColor, dashed: bool
) -> None:
    painter.save()
    painter.setClipRect(area.adjusted(-2, -2, 2, 2))
    painter.setPen(QPen(colour, 2, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine))
    painter.drawPolyline(line)
    painter.restore()
