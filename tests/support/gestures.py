"""Real mouse and key events for a canvas, aimed at plan points in millimetres."""

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QMouseEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floorplanner_gui.ui.canvas import Canvas

LEFT = Qt.MouseButton.LeftButton
NO_BUTTON = Qt.MouseButton.NoButton
NO_KEYS = Qt.KeyboardModifier.NoModifier


def shown_canvas(qtbot, document, size=(1000, 700)):
    canvas = Canvas(document)
    qtbot.addWidget(canvas)
    canvas.resize(*size)
    with qtbot.waitExposed(canvas):
        canvas.show()
    return canvas


class Hand:
    """A point is (x, y) on `floor`, by default the current one, or a QPointF in the widget."""

    def __init__(self, canvas):
        self.canvas = canvas
        self._held = NO_BUTTON

    def position(self, point, floor=None):
        if isinstance(point, QPointF):
            return point
        return self.canvas.to_widget(floor or self.canvas.document.floor, point)

    def move(self, point, floor=None, modifiers=NO_KEYS):
        self._send(QEvent.Type.MouseMove, point, floor, NO_BUTTON, modifiers)

    def press(self, point, floor=None, modifiers=NO_KEYS, button=LEFT):
        self.move(point, floor, modifiers)
        self._held |= button
        self._send(QEvent.Type.MouseButtonPress, point, floor, button, modifiers)

    def release(self, point, floor=None, modifiers=NO_KEYS, button=LEFT):
        self._held &= ~button
        self._send(QEvent.Type.MouseButtonRelease, point, floor, button, modifiers)

    def click(self, point, floor=None, modifiers=NO_KEYS):
        position = self.position(point, floor)
        self.press(position, modifiers=modifiers)
        self.release(position, modifiers=modifiers)

    def double_click(self, point, floor=None):
        position = self.position(point, floor)
        self.click(position)
        self._held |= LEFT
        self._send(QEvent.Type.MouseButtonDblClick, position, None, LEFT, NO_KEYS)
        self.release(position)

    def drag(self, start, end, floor=None, to_floor=None, modifiers=NO_KEYS, button=LEFT):
        start, end = self.position(start, floor), self.position(end, to_floor or floor)
        self.press(start, modifiers=modifiers, button=button)
        self.move((start + end) / 2, modifiers=modifiers)
        self.move(end, modifiers=modifiers)
        self.release(end, modifiers=modifiers, button=button)

    def wheel(self, point, notches, floor=None):
        position = self.position(point, floor)
        event = QWheelEvent(
            position,
            self.canvas.mapToGlobal(position),
            QPoint(),
            QPoint(0, 120 * notches),
            self._held,
            NO_KEYS,
            Qt.ScrollPhase.NoScrollPhase,
            False,
        )
        QApplication.sendEvent(self.canvas, event)

    def key(self, key, modifiers=NO_KEYS):
        QTest.keyClick(self.canvas, key, modifiers)

    def type(self, text):
        QTest.keyClicks(self.canvas, text)

    def menu(self, point, floor=None):
        """Open the context menu there, and return it; None if there is none."""
        position = self.position(point, floor).toPoint()
        reason = QContextMenuEvent.Reason.Mouse
        event = QContextMenuEvent(reason, position, self.canvas.mapToGlobal(position))
        QApplication.sendEvent(self.canvas, event)
        return QApplication.activePopupWidget()

    def choose(self, point, text, floor=None):
        """Click the entry of the context menu that begins with that text."""
        menu = self.menu(point, floor)
        action = next(action for action in menu.actions() if action.text().startswith(text))
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())

    def _send(self, kind, point, floor, button, modifiers):
        position = self.position(point, floor)
        on_screen = self.canvas.mapToGlobal(position)
        event = QMouseEvent(kind, position, on_screen, button, self._held, modifiers)
        QApplication.sendEvent(self.canvas, event)
