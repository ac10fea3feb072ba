from PySide6.QtWidgets import QApplication

from tests.support.deep_floor import DEEP


def test_the_view_menu_takes_the_furniture_off_the_canvas_and_puts_it_back(editor, qtbot):
    editor.files.show(DEEP)
    QApplication.processEvents()
    action, canvas = editor.action("view.furniture"), editor.canvas
    furnished = canvas.grab().toImage()
    assert action.isChecked()
    action.trigger()
    assert not editor.document.project.sheet_setup.furniture
    qtbot.waitUntil(lambda: canvas.grab().toImage() != furnished)
    action.trigger()
    qtbot.waitUntil(lambda: canvas.grab().toImage() == furnished)
