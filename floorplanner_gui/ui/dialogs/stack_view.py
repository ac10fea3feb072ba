"""The floors in 3D, in a window beside the editor that follows every change."""

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QDialog, QSizePolicy, QSlider, QToolTip, QWidget

from ...drawing.axonometric import Axonometric, Camera
from ...drawing.legend import Legend
from ...drawing.look import Look
from ...review import survey_of
from ..document import Document
from ..theme import current_theme
from ..widgets import column, describe, plain_label, plain_tooltip, row, text_button

MARGIN, LEGEND_WIDTH = 16, 180
DEGREES_PER_PIXEL = 0.4
FLATTEST, STEEPEST = 8, 80
CLOSEST = 40
CLICK_PIXELS = 4
_TURNS = {
    Qt.Key.Key_Left: QPointF(-25, 0),
    Qt.Key.Key_Right: QPointF(25, 0),
    Qt.Key.Key_Up: QPointF(0, -12),
    Qt.Key.Key_Down: QPointF(0, 12),
}


class StackView(QWidget):
    """A drag turns the building. A click selects a room in the editor, or highlights a group."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.camera, self._zoom, self._shift = Camera(), 1.0, QPointF()
        self._last: QPointF | None = None
        """Where the pointer was last seen with a button down."""
        self._travelled = 0.0
        self.setAccessibleName("Floors in 3D")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(420, 300)
        for signal in (document.shown_changed, document.selection_changed, document.units_changed):
            signal.connect(self.refresh)

    def refresh(self) -> None:
        self.update()

    def reset(self) -> None:
        self.camera, self._zoom, self._shift = Camera(), 1.0, QPointF()
        self.update()

    def set_spread(self, spread: float) -> None:
        self.camera = self.camera._replace(spread=spread)
        self.update()

    @property
    def picture(self) -> Axonometric:
        area = self._stage()
        centre = area.center() + self._shift
        area.setSize(area.size() * self._zoom)
        area.moveCenter(centre)
        return Axonometric(self._document.shown, area, self._look(), self.camera)

    def _look(self) -> Look:
        document = self._document
        return Look(
            current_theme(),
            document.units,
            highlighted_group=document.highlighted_group,
            selection=document.selection,
        )

    def _legend_box(self) -> QRectF:
        corner = QPointF(self.width() - LEGEND_WIDTH, MARGIN)
        return QRectF(corner, QSizeF(LEGEND_WIDTH - MARGIN / 2, self.height() - 2 * MARGIN))

    def _legend(self) -> Legend:
        return Legend(self._document.shown, self._look(), self._legend_box().size())

    def _stage(self) -> QRectF:
        return QRectF(self.rect()).adjusted(MARGIN, MARGIN, -LEGEND_WIDTH - MARGIN, -MARGIN)

    def _turn(self, by: QPointF) -> None:
        turn, tilt, spread = self.camera
        tilt = max(FLATTEST, min(STEEPEST, tilt + by.y() * DEGREES_PER_PIXEL))
        self.camera = Camera((turn + by.x() * DEGREES_PER_PIXEL) % 360, tilt, spread)
        self.update()

    def _click(self, point: QPointF) -> None:
        document, box = self._document, self._legend_box()
        if box.contains(point):
            group = self._legend().group_at(point - box.topLeft())
            document.select((), None if group == document.highlighted_group else group)
        elif found := self.picture.at(point):
            floor, room = found
            document.show_floor(floor)
            document.select(() if room is None else [room], document.highlighted_group)
        else:
            document.select(())

    def _tooltip(self, point: QPointF) -> str:
        floor, room = (self._stage().contains(point) and self.picture.at(point)) or ("", None)
        if room is None:
            return floor
        project, units = self._document.shown, self._document.units
        area = units.area(survey_of(project, floor).net_area(room))
        return f"{project.rooms[room].label}, {area}, {floor}"

    # Qt's events

    def sizeHint(self) -> QSize:
        return QSize(820, 580)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), current_theme().background)
            self._legend().paint(painter, self._legend_box().topLeft())
            painter.setClipRect(0, 0, self.width() - LEGEND_WIDTH - MARGIN // 2, self.height())
            self.picture.paint(painter)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            text = self._tooltip(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), text and plain_tooltip(text), self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._last, self._travelled = event.position(), 0.0

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._last is None:
            return
        by, self._last = event.position() - self._last, event.position()
        self._travelled += by.manhattanLength()
        if not event.buttons() & Qt.MouseButton.LeftButton:
            self._shift += by
            self.update()
        elif self._travelled > CLICK_PIXELS:
            self._turn(by)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._travelled <= CLICK_PIXELS:
            self._click(event.position())
        self._last = None

    def wheelEvent(self, event: QWheelEvent) -> None:
        zoom = max(1.0, min(CLOSEST, self._zoom * 1.2 ** (event.angleDelta().y() / 120)))
        held = event.position() - self._stage().center()
        self._shift = held - (held - self._shift) * (zoom / self._zoom) if zoom > 1 else QPointF()
        self._zoom = zoom
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if by := next((by for key, by in _TURNS.items() if key == event.key()), None):
            self._turn(by)
        else:
            super().keyPressEvent(event)


class StackWindow(QDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle("3D view")
        self.view = StackView(document)
        self._spread = describe(
            QSlider(Qt.Orientation.Horizontal), "Floors apart", "Lift the floors off each other"
        )
        self._spread.setRange(0, 100)
        self._spread.setFixedWidth(150)
        self._spread.valueChanged.connect(lambda percent: self.view.set_spread(percent / 100))
        hint = plain_label("Drag to turn, scroll to zoom, click to select", muted=True)
        reset = text_button("Reset view", "Turn back, and show the whole building", self.reset)
        reset.setAutoDefault(False)
        bar = row(plain_label("Floors apart"), self._spread, None, hint, reset, spacing=10)
        bar.setContentsMargins(12, 6, 12, 8)
        self.setLayout(column(self.view, bar, spacing=0))

    def reset(self) -> None:
        """The floors go as far apart as suits this building, and stay so while it is turned."""
        self.view.reset()
        spread = self.view.picture.spread
        self._spread.setValue(round(100 * spread))
        self.view.set_spread(spread)
        self.view.setFocus()


def show_stack(parent: QWidget, document: Document) -> None:
    """An editor has one such window, which is kept when it is closed."""
    window = parent.findChild(StackWindow) or StackWindow(parent, document)
    if not window.isVisible():
        window.show()
        window.reset()
    window.raise_()
    window.activateWindow()
