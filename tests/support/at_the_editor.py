"""A user at the whole window, who moves rooms by mouse and keys. Points are in metres."""

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floorplanner_gui.ui.panels.tray import TrayPanel
from tests.support.at_the_window import thumbnail_centre
from tests.support.gestures import LEFT, NO_BUTTON, NO_KEYS, Hand

SHIFT, CONTROL, ALT = Qt.ShiftModifier, Qt.ControlModifier, Qt.AltModifier


class Planner:
    def __init__(self, editor, qtbot, project):
        self.editor, self.qtbot = editor, qtbot
        self.document, self.canvas, self.hand = editor.document, editor.canvas, Hand(editor.canvas)
        self.tray = editor.findChild(TrayPanel)
        self.told = []
        self.document.told.connect(self.told.append)
        self._grabber = None
        self.open(project)

    def open(self, project):
        self.editor.files.show(project)
        self.editor.panel("inspector")
        self.editor.activateWindow()
        self.canvas.setFocus()
        QApplication.processEvents()

    @property
    def project(self):
        return self.document.project

    @property
    def steps(self):
        return self.document.undo_stack.index()

    @property
    def gesture(self):
        return self.canvas.tool.gesture

    @property
    def notes(self):
        return [note.text for note in self.gesture.callout.notes]

    def at(self, x, y, floor=None):
        """On the screen, like all points that the methods below take."""
        point = self.canvas.to_widget(floor or self.document.floor, (x * 1000, y * 1000))
        return self.canvas.mapToGlobal(point)

    def room(self, room):
        placement = self.project.layout.by_room[room]
        return self.at(*(value / 1000 for value in placement.rect.centre), placement.floor)

    def card(self, room):
        cards = self.tray.cards
        index = next(k for k, stack in enumerate(cards.stacks.rows) if room in stack)
        return self.item(cards, index)

    def thumbnail(self, floor):
        return QPointF(thumbnail_centre(self.editor.floors, floor))

    def middle(self, widget):
        return QPointF(widget.mapToGlobal(widget.rect().center()))

    def item(self, view, row):
        QApplication.processEvents()
        centre = view.visualRect(view.model().index(row, 0)).center()
        return QPointF(view.viewport().mapToGlobal(centre))

    def move(self, point, keys=NO_KEYS):
        held = LEFT if self._grabber else NO_BUTTON
        self._send(QEvent.MouseMove, point, NO_BUTTON, held, keys)

    def press(self, point, keys=NO_KEYS, kind=QEvent.MouseButtonPress):
        """As on a real screen, the widget that is pressed gets all events until the release."""
        self.move(point, keys)
        self._grabber = self._under(point)
        self._send(kind, point, LEFT, LEFT, keys)

    def release(self, point, keys=NO_KEYS):
        self._send(QEvent.MouseButtonRelease, point, LEFT, NO_BUTTON, keys)
        self._grabber = None

    def click(self, point, keys=NO_KEYS):
        self.press(point, keys)
        self.release(point, keys)

    def double_click(self, point):
        self.click(point)
        self.press(point, kind=QEvent.MouseButtonDblClick)
        self.release(point)

    def carry(self, start, end, keys=NO_KEYS):
        """A drag that is not yet dropped."""
        self.press(start, keys)
        for share in (0.3, 0.6, 1):
            self.move(start + (end - start) * share, keys)
        self.editor.repaint()

    def drag(self, start, end, keys=NO_KEYS):
        self.carry(start, end, keys)
        self.release(end, keys)

    def key(self, key, keys=NO_KEYS):
        QTest.keyClick(QApplication.focusWidget(), key, keys)

    def type_into(self, field, text):
        field.setFocus()
        field.selectAll()
        QTest.keyClicks(field, text)
        self.key(Qt.Key_Return)

    def menu(self, point):
        return self.hand.menu(self.canvas.mapFromGlobal(point))

    def choose(self, menu, text, *rest):
        """Choose the entries that begin with these texts, one submenu after another."""
        action = next(a for a in menu.actions() if a.text().startswith(text))
        menu.setActiveAction(action)
        if QApplication.activePopupWidget() is menu:
            QTest.keyClick(menu, Qt.Key_Return)
        if rest:
            self.choose(QApplication.activePopupWidget(), *rest)

    def _under(self, point):
        window = QApplication.activeModalWidget() or self.editor
        return window.childAt(window.mapFromGlobal(point.toPoint()))

    def _send(self, kind, point, button, held, keys):
        widget = self._grabber or self._under(point)
        event = QMouseEvent(kind, widget.mapFromGlobal(point), point, button, held, keys)
        QApplication.sendEvent(widget, event)
