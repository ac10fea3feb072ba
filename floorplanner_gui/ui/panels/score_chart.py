"""Charts of the best score and the lower bound over time."""

from math import ceil, floor, isfinite, log10

from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from ...model import Units
from ..document import Document
from ..solving.solver import Run, Solver
from ..theme import current_theme
from ..widgets import describe

Series = list[tuple[float, float]]
"""Seconds, and metres or feet."""
_Align = Qt.AlignmentFlag
_HEADROOM = 2.5
"""The first plan can be many times worse than the last, and would flatten all that follows."""


class Curves:
    """A run's two curves, and axes that fit them."""

    def __init__(self, run: Run, units: Units) -> None:
        self.scores = _series([(r.seconds, r.score) for r in run.reports], units)
        self.bounds = _series([(r.seconds, r.bound) for r in run.reports], units)
        self._now = max(run.seconds, *(report.seconds for report in run.reports[-1:]), 0.1)
        self.end = self._now if run.ended_with else max(self._now, run.request.seconds)
        self.captions = [
            f"{name} {series[-1][1]:.1f} {units.length_symbol}"
            for name, series in ((run.objective.title(), self.scores), ("Bound", self.bounds))
            if series
        ]

    @property
    def ticks(self) -> list[float]:
        values = [value for _, value in (*self.scores, *self.bounds[-1:])]
        low = min(values)
        high = max(min(max(values), _HEADROOM * self.scores[-1][1]), 1.1 * low, 1)
        power = 10.0 ** floor(log10((high - low) / 4))
        step = next(k * power for k in (1, 2, 5, 10) if 4 * k * power >= high - low)
        return [k * step for k in range(floor(low / step), ceil(high / step) + 1)]

    def paint(self, painter: QPainter, area: QRectF) -> None:
        theme, ticks = current_theme(), self.ticks

        def spot(seconds: float, value: float) -> QPointF:
            share = (value - ticks[0]) / (ticks[-1] - ticks[0])
            x = area.left() + area.width() * seconds / self.end
            return QPointF(x, area.bottom() - area.height() * share)

        painter.save()
        painter.setClipRect(area.adjusted(-2, -2, 2, 2))
        for series, pen in (
            (self.bounds, QPen(theme.good, 2, Qt.PenStyle.DashLine)),
            (self.scores, QPen(theme.accent, 2)),
        ):
            ends = [*(seconds for seconds, _ in series[1:]), self._now]
            steps = zip(series, ends, strict=False)
            painter.setPen(pen)
            painter.drawPolyline(QPolygonF([spot(t, v) for (s, v), e in steps for t in (s, e)]))
        painter.restore()

    def paint_captions(self, painter: QPainter, area: QRect) -> None:
        theme = current_theme()
        looks = (theme.accent, _Align.AlignLeft), (theme.good, _Align.AlignRight)
        for caption, (colour, side) in zip(self.captions, looks, strict=False):
            painter.setPen(colour)
            painter.drawText(area, side, caption)


def _series(points: list[tuple[float, float | None]], units: Units) -> Series:
    return [(t, units.distance_value(v)) for t, v in points if v is not None and isfinite(v)]


def _curves(solver: Solver, document: Document) -> Curves | None:
    curves = Curves(solver.run, document.units) if solver.run else None
    return curves if curves and curves.scores else None


def _begin(widget: QWidget, painter: QPainter) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(widget.palette().mid().color())
    painter.setBrush(widget.palette().base())
    painter.drawRoundedRect(QRectF(widget.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
    painter.setPen(current_theme().faint_ink)


def _use_small_font(painter: QPainter) -> None:
    font = painter.font()
    font.setPixelSize(11)
    painter.setFont(font)


class ScoreChart(QWidget):
    def __init__(self, document: Document, solver: Solver) -> None:
        super().__init__()
        self._document, self._solver = document, solver
        tooltip = "The best plan’s score, and the bound below which no plan can be, over time"
        describe(self, "Score over time", tooltip)
        self.setFixedHeight(180)
        for signal in (solver.progressed, solver.state_changed, document.units_changed):
            signal.connect(self.update)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            _begin(self, painter)
            if curves := _curves(self._solver, self._document):
                area = QRectF(self.rect()).adjusted(52, 38, -14, -26)
                curves.paint_captions(painter, self.rect().adjusted(12, 7, -12, 0))
                _paint_axes(painter, area, curves)
                curves.paint(painter, area)
            else:
                painter.drawText(self.rect(), _Align.AlignCenter, "The score appears here")


def _paint_axes(painter: QPainter, area: QRectF, curves: Curves) -> None:
    theme, ticks = current_theme(), curves.ticks
    _use_small_font(painter)
    for position, tick in enumerate(ticks):
        y = round(area.bottom() - area.height() * position / (len(ticks) - 1)) + 0.5
        painter.setPen(theme.grid)
        painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y))
        painter.setPen(theme.faint_ink)
        label = QRectF(0, y - 8, area.left() - 5, 16)
        painter.drawText(label, _Align.AlignRight | _Align.AlignVCenter, f"{tick:g}")
    below = QRectF(area.left(), area.bottom() + 6, area.width(), 16)
    painter.drawText(below, _Align.AlignLeft, "0 s")
    painter.drawText(below, _Align.AlignRight, f"{round(curves.end, 1):g} s")


class MiniChart(QAbstractButton):
    """For the toolbar, so that a solve can be watched whichever panel is open."""

    def __init__(self, document: Document, solver: Solver) -> None:
        super().__init__()
        self._document, self._solver = document, solver
        describe(self, "Score over time", "Score and bound over time. Click for the solver panel")
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for signal in (solver.progressed, solver.state_changed, document.changed):
            signal.connect(self._refresh)
        document.units_changed.connect(self._refresh)
        self.hide()

    def sizeHint(self) -> QSize:
        return QSize(250, 42)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            _begin(self, painter)
            if curves := _curves(self._solver, self._document):
                _use_small_font(painter)
                curves.paint_captions(painter, self.rect().adjusted(8, 2, -8, 0))
                curves.paint(painter, QRectF(self.rect()).adjusted(8, 19, -8, -5))

    def _refresh(self) -> None:
        solver = self._solver
        wanted = solver.running or solver.is_current
        self.setVisible(wanted and _curves(solver, self._document) is not None)
        self.update()
