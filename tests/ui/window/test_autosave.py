import sys
import threading

import pytest

from floorplanner_gui.files.project_file import save_project
from floorplanner_gui.ui.window import autosave
from floorplanner_gui.ui.window.recovery import Origin, Slot, recovery_folder
from floorplanner_gui.ui.window.unexpected import ErrorReporter, log_path
from tests.support.at_the_window import answering, press, small_office


@pytest.fixture(autouse=True)
def short_delay(monkeypatch):
    monkeypatch.setattr(autosave, "DELAY_MS", 10)


def left_by_a_crash(origin=None):
    slot = Slot()
    slot.write(small_office(), origin or Origin("Office"))
    slot.release()
    return slot


def test_work_that_was_never_saved_is_kept_until_there_is_none(qtbot, editor):
    slot = editor.autosave.slot
    press(editor, "Ctrl+Shift+N")
    qtbot.waitUntil(slot.path.exists)
    assert slot.read() == editor.document.project
    press(editor, "Ctrl+Z")
    qtbot.waitUntil(lambda: not slot.path.exists())


def test_a_second_window_leaves_the_first_ones_autosave_alone(qtbot, editor, open_window):
    press(editor, "Ctrl+Shift+N")
    qtbot.waitUntil(editor.autosave.slot.path.exists)
    second = open_window()
    with answering():
        assert not second.autosave.offer_recovery()
        second.close()
    assert editor.autosave.slot.read() == editor.document.project


def test_closing_in_good_order_leaves_nothing_to_recover(qtbot, editor):
    press(editor, "Ctrl+Shift+N")
    qtbot.waitUntil(editor.autosave.slot.path.exists)
    with answering("Don’t save"):
        editor.close()
    assert list(recovery_folder().iterdir()) == []


@pytest.mark.parametrize(("answer", "kept"), [("Later", True), ("Discard", False)])
def test_recovery_can_be_put_off_or_declined(open_window, answer, kept):
    slot, window = left_by_a_crash(), open_window()
    with answering(answer):
        window.autosave.offer_recovery()
    assert (slot.path.exists(), window.editing) == (kept, False)


def test_recovered_work_is_unsaved_and_does_not_overwrite_a_newer_file(open_window, tmp_path):
    path = tmp_path / "office.floorplan"
    save_project(small_office(2), path)
    old, window = left_by_a_crash(Origin(path.name, str(path), "an older one")), open_window()
    with answering("Recover"):
        window.autosave.offer_recovery()
    assert window.document.project == small_office() and window.isWindowModified()
    assert window.autosave.slot.path.exists() and not old.path.exists()
    with answering("Cancel") as texts:
        press(window, "Ctrl+S")
    assert "was changed" in texts[0]


def test_a_failing_autosave_is_reported(qtbot, editor):
    recovery_folder().write_text("a file in the folder’s place")
    press(editor, "Ctrl+Shift+N")
    qtbot.waitUntil(lambda: "Autosave failed" in editor.page.toast.text())


def test_an_unexpected_error_gives_an_autosave_a_log_and_a_plain_dialog(qtbot, editor, monkeypatch):
    for module in (sys, threading):
        monkeypatch.setattr(module, "excepthook", module.excepthook)
    ErrorReporter(editor, editor.autosave.write_now).install()
    editor.document.changed.connect(lambda: 1 / 0)
    with answering("Close") as texts:
        press(editor, "Ctrl+Shift+N")
        qtbot.waitUntil(lambda: bool(texts))
    assert "autosaved" in texts[0] and str(log_path()) in texts[0]
    assert "ZeroDivisionError" in log_path().read_text() and "Traceback" not in texts[0]
    assert editor.autosave.slot.read() == editor.document.project
