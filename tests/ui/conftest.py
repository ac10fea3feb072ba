import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from floorplanner_gui.model import Project
from floorplanner_gui.ui.settings import HOME_VARIABLE
from floorplanner_gui.ui.theme import apply_theme


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """Settings, autosaves and logs of this test alone."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv(HOME_VARIABLE, str(folder))
    return folder


@pytest.fixture
def open_window(qtbot, home):
    """Opens a main window on its welcome page. Unsaved work is dropped when the test ends."""
    from floorplanner_gui.ui.window.main_window import MainWindow

    windows = []

    def open_one():
        apply_theme("light")
        window = MainWindow()
        windows.append(window)
        window.showNormal()
        window.resize(1366, 768)
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        return window

    yield open_one
    for window in windows:
        if window.isVisible():
            window.files.may_discard = lambda: True
            window.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def editor(open_window):
    """A main window on a blank project."""
    window = open_window()
    window.files.show(Project())
    QApplication.processEvents()
    return window
