"""Dropping things on the window, and working the import dialogs."""

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication


def drop(window, content):
    """A path, or QMimeData."""
    data = content
    if not isinstance(content, QMimeData):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(content)])
    spot = QPointF(window.rect().center())
    how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(window, QDragEnterEvent(spot.toPoint(), *how))
    QApplication.sendEvent(window, QDropEvent(spot, *how))
    QApplication.processEvents()


def settle(dialog):
    for _ in range(6000):
        if dialog.reading:
            QTest.qWait(10)
    assert not dialog.reading


def pick(dialog, box, text):
    """Open the drop-down list and choose with the keyboard."""
    settle(dialog)
    box.showPopup()
    for key in (Qt.Key.Key_Home, *[Qt.Key.Key_Down] * box.findText(text), Qt.Key.Key_Return):
        QTest.keyClick(box.view(), key)
    settle(dialog)
    assert box.currentText() == text


def notes(dialog):
    return " ".join(dialog.notes.item(row).text() for row in range(dialog.notes.count()))
