"""Someone who draws on a canvas, and thinks in metres."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

from floorplanner_gui.model import Rect, to_mm
from floorplanner_gui.ui.tools.building.shape_marks import figures_of

from .gestures import Hand

Key = Qt.Key
ALT, SHIFT = Qt.KeyboardModifier.AltModifier, Qt.KeyboardModifier.ShiftModifier
CONTROL = Qt.KeyboardModifier.ControlModifier


def ring(*points):
    return tuple((to_mm(x), to_mm(y)) for x, y in points)


def rect(*metres):
    return Rect(*map(to_mm, metres))


class Drafter(Hand):
    """The canvas is painted after each event, as it would be on a screen."""

    def __init__(self, canvas):
        super().__init__(canvas)
        self.document, self.told = canvas.document, []
        self.document.told.connect(self.told.append)

    @property
    def plan(self):
        return self.document.project.plan_of(self.document.floor)

    @property
    def steps(self):
        stack = self.document.undo_stack
        return [stack.text(k) for k in range(stack.index())]

    def position(self, point, floor=None):
        return super().position(point if isinstance(point, QPointF) else ring(point)[0], floor)

    def use(self, kind):
        self.canvas.set_tool(self.canvas.tool_of(kind))

    def clicks(self, *points):
        for point in points:
            self.click(point)

    def enter(self, text="", key=Key.Key_Return):
        self.type(text)
        self.canvas.repaint()
        self.key(key)

    def control(self, name):
        """Of the tool's options."""
        widgets = self.canvas.findChildren(QWidget)
        return next(w for w in widgets if w.accessibleName() == name and w.isVisible())

    def push(self, name):
        QTest.mouseClick(self.control(name), Qt.MouseButton.LeftButton)

    def fill(self, name, text, enter=True):
        control = self.control(name)
        field = control.lineEdit() if hasattr(control, "lineEdit") else control
        field.selectAll()
        QTest.keyClicks(field, text)
        if enter:
            QTest.keyClick(field, Key.Key_Return)

    def pick(self, name, text):
        """Choose from a list among the tool's options, with the arrow keys."""
        for _ in range(self.control(name).findText(text) - self.control(name).currentIndex()):
            QTest.keyClick(self.control(name), Key.Key_Down)
        assert self.control(name).currentText() == text

    def figures(self):
        """The dimensions of the selected shape: where each text is."""
        figures = figures_of(self.canvas, self.plan, self.canvas.tool.selection.pick)
        return {figure.text: figure.box.center() for figure in figures}

    def _send(self, *event):
        super()._send(*event)
        self.canvas.repaint()
