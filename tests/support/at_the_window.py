"""Real clicks and keys for the main window, its menus and its dialogs."""

from contextlib import contextmanager

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QProgressDialog, QPushButton

from floorplanner_gui.edit.programme.room_list import add_line
from floorplanner_gui.model import (
    SOUND_RULES,
    Block,
    Floor,
    Layout,
    Passage,
    Placement,
    Plan,
    Project,
    Rect,
)

LEFT = Qt.MouseButton.LeftButton


def small_office(rooms=6):
    """Two floors of 180 m² for rooms, and two groups with that many rooms of 15 m² each."""
    plan = Plan(
        "Wing",
        outline=Rect(0, 0, 20_000, 12_000).ring,
        corridors=(Rect(0, 5_000, 20_000, 7_000).ring,),
        stairs=(Block("Stairs", Rect(0, 0, 4_000, 5_000)),),
    )
    project = Project("Office", (plan,), (Floor("Ground", "Wing"), Floor("First", "Wing")))
    for group in ("Finance", "Design"):
        project = add_line(project, group, 15.0, rooms, name="Office")
    return project


def deep_office():
    """A strip 10 m deep: an L-shaped open plan, an office behind it, and a room on a passage."""
    plan = Plan(
        "Deep",
        outline=Rect(0, 0, 20_000, 12_000).ring,
        corridors=(Rect(0, 0, 20_000, 2_000).ring,),
        columns=(Rect(6_000, 5_000, 6_500, 5_500),),
    )
    project = Project("Deep", (plan,), (Floor("Ground", "Deep"),), rules=SOUND_RULES)
    project = add_line(project, "Sales", 100.0, name="Open plan", open=True)
    project = add_line(project, "Sales", 16.0, name="Office")
    project = add_line(project, "Legal", 20.0, name="Counsel")
    annex = Rect(4_000, 8_000, 12_000, 12_000)
    placements = (
        Placement(1, "Ground", Rect(0, 2_000, 12_000, 8_000), annexes=(annex,)),
        Placement(2, "Ground", Rect(0, 8_000, 4_000, 12_000), via=1),
        Placement(3, "Ground", Rect(13_200, 8_000, 20_000, 12_000)),
    )
    passage = Passage("Ground", Rect(12_000, 2_000, 13_200, 12_000))
    return project.with_layout(Layout(placements, passages=(passage,)))


def thumbnail_centre(panel, floor):
    """On the screen."""
    rect = panel.list.visualItemRect(panel.list.item(panel.list.row_of(floor)))
    return panel.list.viewport().mapToGlobal(rect.center())


def click(widget, position=None):
    assert widget.isVisible() and widget.isEnabled()
    QTest.mouseClick(widget, LEFT, pos=position or widget.rect().center())


def click_row(view, row, column=0):
    QApplication.processEvents()
    index = view.model().index(row, column)
    view.scrollTo(index)
    click(view.viewport(), view.visualRect(index).center())


def click_button(parent, text):
    buttons = [button for button in parent.findChildren(QAbstractButton) if button.isVisible()]
    click(next(button for button in buttons if button.text().replace("&", "") == text))


def choose(menu, text):
    action = next(action for action in menu.actions() if action.text().replace("&", "") == text)
    click(menu, menu.actionGeometry(action).center())


def press(window, keys):
    """Such as "Ctrl+S", to whatever has the focus."""
    QApplication.processEvents()
    window.activateWindow()
    assert QTest.qWaitForWindowActive(window)
    QTest.keySequence(window.focusWidget() or window, QKeySequence(keys))


def type_in(window, text):
    """To whatever has the focus, which tabs and line ends may move."""
    for letter in text:
        key = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(letter)
        if key:
            QTest.keyClick(window.focusWidget(), key)
        elif letter.isascii():
            action, key = QTest.KeyAction.Click, Qt.Key(ord(letter.upper()))
            QTest.sendKeyEvent(action, window.focusWidget(), key, letter, _NO_MODIFIER)
        else:  # The QTest of PySide 6.7 garbles such letters.
            event = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_unknown, _NO_MODIFIER, letter)
            QApplication.sendEvent(window.focusWidget(), event)


_NO_MODIFIER = Qt.KeyboardModifier.NoModifier


def retype(field, text):
    click(field)
    field.selectAll()
    QTest.keyClick(field, Qt.Key.Key_Delete)
    type_in(field.window(), f"{text}\n")


def typing(text):
    """An answer for a dialog that asks for a name or a file."""

    def answer(dialog):
        # Pasted, since a file dialog's list of completions takes the focus when offscreen.
        QApplication.clipboard().setText(text)
        dialog.focusWidget().selectAll()
        QTest.keySequence(dialog.focusWidget(), QKeySequence.StandardKey.Paste)
        if popup := QApplication.activePopupWidget():
            popup.close()
        type_in(dialog, "\n")

    return answer


def confirm(dialog):
    """An answer that presses the default button, once the dialog has worked out its preview."""
    button = next(button for button in dialog.findChildren(QPushButton) if button.isDefault())
    for _ in range(3000):
        if not button.isEnabled():
            QTest.qWait(10)
    click(button)


@contextmanager
def answering(*answers):
    """Answer each dialog that opens: by a button's text, or a function. Gives their texts."""
    waiting, texts, errors = list(answers), [], []
    timers = []

    def look_soon():
        # A new timer each time, since an answer may itself wait for the next dialog.
        timers.append(QTimer(singleShot=True, interval=5, timeout=look))
        timers[-1].start()

    def look():
        dialog = QApplication.activeModalWidget()
        look_soon()
        if dialog is None or isinstance(dialog, QProgressDialog) or dialog.property("answered"):
            return
        dialog.setProperty("answered", True)
        texts.append(dialog.text() if hasattr(dialog, "text") else dialog.windowTitle())
        try:
            answer = waiting.pop(0)
            click_button(dialog, answer) if isinstance(answer, str) else answer(dialog)
            assert not dialog.isVisible(), "the dialog stayed open"
        except Exception as error:
            errors.append((texts[-1], error))
            dialog.reject()

    look_soon()
    try:
        yield texts
    finally:
        timers[-1].stop()
    assert not errors, errors
    assert not waiting, texts


def wait_for_solver(qtbot, window):
    qtbot.waitUntil(lambda: not window.solver.running, timeout=60_000)
