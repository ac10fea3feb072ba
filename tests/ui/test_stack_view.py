"""The 3D view in the editor."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QSlider

from floorplanner_gui.ui.dialogs.stack_view import StackView
from tests.support.awkward import NAME, OFFICE

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def view(editor):
    editor.files.show(OFFICE)
    for _ in range(2):
        editor.action("view.stack").trigger()
    (only,) = editor.findChildren(StackView)
    return only


def test_a_click_selects_the_room_and_goes_to_its_floor(editor, view):
    top = view.picture.transform(1, 3500).map(QPointF(21_800, 2500))
    QTest.mouseClick(view, LEFT, pos=top.toPoint())
    assert (editor.document.floor, editor.document.selection) == (NAME, {5})


def test_a_drag_turns_the_building_and_selects_nothing(editor, view):
    start = view.rect().center()
    QTest.mousePress(view, LEFT, pos=start)
    QTest.mouseMove(view, start + QPoint(100, 25))
    QTest.mouseRelease(view, LEFT, pos=start + QPoint(100, 25))
    assert view.camera[:2] == pytest.approx((70, 40))
    assert not editor.document.selection


def test_the_picture_follows_the_editor_and_the_slider(editor, view):
    document = editor.document
    for change in (
        lambda: document.apply("Unplace", OFFICE.with_layout(OFFICE.layout.without([1]))),
        lambda: document.select((), "Finance"),
        lambda: QTest.keyClick(view.window().findChild(QSlider), Qt.Key.Key_Home),
        lambda: QTest.keyClick(view, Qt.Key.Key_Left),
    ):
        before = view.grab().toImage()
        change()
        assert view.grab().toImage() != before
