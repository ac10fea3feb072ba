import errno
import os
from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData

from floorplanner_gui.files.project_file import load_project, save_project
from floorplanner_gui.ui.settings import recent_files
from tests.support.at_the_window import answering, click, confirm, press, small_office, typing
from tests.support.importing import drop


@pytest.fixture
def path(editor, tmp_path):
    """Of a project that is open in the editor, and has an unsaved third floor."""
    path = tmp_path / "office.floorplan"
    save_project(small_office(), path)
    editor.files.open(path)
    press(editor, "Ctrl+Shift+N")
    return path


def floors_in(path):
    return len(load_project(path).floors)


def test_the_title_marks_unsaved_work_until_it_is_saved_or_undone(editor, path):
    assert editor.isWindowModified()
    press(editor, "Ctrl+Z")
    assert not editor.isWindowModified()
    press(editor, "Ctrl+Shift+Z")
    press(editor, "Ctrl+S")
    assert not editor.isWindowModified()
    assert floors_in(path) == 3


@pytest.mark.parametrize(
    ("answer", "stays_open", "floors"),
    [("Cancel", True, 2), ("Don’t save", False, 2), ("Save", False, 3)],
)
def test_closing_asks_about_unsaved_work(editor, path, answer, stays_open, floors):
    with answering(answer):
        editor.close()
    assert (editor.isVisible(), floors_in(path)) == (stays_open, floors)


def test_a_new_project_waits_for_the_old_one_to_be_saved(editor, path):
    with answering("Cancel"):
        press(editor, "Ctrl+N")
    assert len(editor.document.project.floors) == 3
    with answering("Save"):
        press(editor, "Ctrl+N")
    assert (editor.workspace.path, editor.document.project.groups) == (None, ())
    assert floors_in(path) == 3


def test_saving_over_a_file_that_changed_on_disk_asks_first(editor, path):
    save_project(replace(small_office(), name="A colleague’s"), path)
    with answering("Cancel") as texts:
        press(editor, "Ctrl+S")
    assert "was changed" in texts[0]
    assert load_project(path).name == "A colleague’s"
    with answering("Replace"):
        press(editor, "Ctrl+S")
    assert floors_in(path) == 3


def test_a_file_that_was_only_touched_is_saved_without_a_question(editor, path):
    os.utime(path, (0, 0))
    with answering():
        press(editor, "Ctrl+S")
    assert floors_in(path) == 3


def test_a_full_disk_keeps_the_window_the_work_and_the_old_file(editor, path, monkeypatch):
    def full(_descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with answering("Save", "Cancel") as texts:
        editor.close()
    assert "the disk is full" in texts[1]
    assert editor.isVisible() and editor.isWindowModified()
    assert (floors_in(path), len(editor.document.project.floors)) == (2, 3)


def test_a_failed_save_offers_another_place(editor, tmp_path_factory, path):
    path.parent.rename(tmp_path_factory.mktemp("moved") / "away")
    elsewhere = tmp_path_factory.mktemp("elsewhere") / "copy.floorplan"
    with answering("Save elsewhere…", typing(str(elsewhere))):
        press(editor, "Ctrl+S")
    assert floors_in(elsewhere) == 3
    assert recent_files() == [elsewhere, path]


def test_a_broken_file_is_named_and_costs_no_work(editor, path):
    broken = path.with_name("<b>cut.json")
    broken.write_text('{"format": "floorplanner", ')
    with answering(typing(str(broken)), "OK") as texts:
        press(editor, "Ctrl+O")
    assert "<b>cut.json" in texts[1]
    assert len(editor.document.project.floors) == 3


def test_opening_the_same_file_after_saving_shows_what_was_saved(editor, path):
    with answering("Save"):
        editor.files.open(path)
    assert len(editor.document.project.floors) == 3 and not editor.isWindowModified()


def test_an_example_opens_as_a_copy_without_a_file(open_window):
    window = open_window()
    click(window.welcome.cards["sM-3M"])
    assert window.editing and len(window.document.project.rooms) == 35
    assert (window.workspace.path, recent_files()) == (None, [])


def test_the_welcome_page_offers_recent_projects(editor, path, qtbot):
    with answering("Save"):
        editor.action("file.close").trigger()
    assert not editor.editing and not editor.action("file.save").isEnabled()
    button = editor.welcome.recent.itemAt(0).widget()
    qtbot.waitUntil(button.isVisible)
    click(button)
    assert editor.workspace.path == path


def test_a_dropped_project_opens(open_window, qtbot, tmp_path):
    window, path = open_window(), tmp_path / "Office.JSON"
    save_project(small_office(), path)
    drop(window, path)
    qtbot.waitUntil(lambda: window.workspace.path == path)
    assert window.editing


@pytest.mark.parametrize("as_file", [True, False])
def test_a_room_list_dropped_on_the_welcome_page_starts_a_project(
    open_window, qtbot, tmp_path, as_file
):
    window, path = open_window(), tmp_path / "rooms.tsv"
    path.write_text("Group\tName\tArea\tCount\nLegal\tOffice\t12\t3\n")
    data = QMimeData()
    data.setText(path.read_text())
    with answering(confirm):
        drop(window, path if as_file else data)
        qtbot.waitUntil(lambda: window.editing)
    assert window.document.project.asked_area == 36 and window.isWindowModified()
