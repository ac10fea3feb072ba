"""Importing an IFC model in the window."""

import psutil
from PySide6.QtCore import QPoint, QPointF, QTimer
from PySide6.QtWidgets import QApplication

from floorplanner_gui.files.cad.spaces import Use
from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.model import Project
from floorplanner_gui.review import review
from tests.imports.ifc_files import office
from tests.support.at_the_window import answering, click, click_button, click_row, confirm, press
from tests.support.importing import drop, notes, settle


def click_plan(dialog, x, y):
    click(dialog.view, dialog.view.transform().map(QPointF(x * 1000, y * 1000)).toPoint())
    settle(dialog)


def test_clicks_change_what_a_space_is_and_the_import_is_one_step(editor, tmp_path):
    def mark(dialog):
        settle(dialog)
        assert dialog.summary.text().startswith("Town hall: 2 floors, 12 rooms")
        click_row(dialog.floors, 0)
        click_plan(dialog, 10, 6)
        assert "Level 1: no space is named as a corridor" in notes(dialog)
        click_plan(dialog, 10, 6)
        click_plan(dialog, 14, 2)
        click(dialog.marks[Use.BLOCKED], QPoint(8, 8))
        click_plan(dialog, 6, 9)
        assert dialog.summary.text().startswith("Town hall: 2 floors, 10 rooms")
        confirm(dialog)

    with answering(mark):
        drop(editor, office().written(tmp_path / "a.ifc"))
    project = editor.document.project
    assert [geometry_of(plan).areas.corridor.area / 1e6 for plan in project.plans] == [32, 52]
    assert [block.name for block in project.plans[1].blocked] == ["Lift", "WC"]
    assert editor.document.floor == "Level 1"
    assert len(project.layout.placements) == 10 and not review(project).problems
    press(editor, "Ctrl+Z")
    assert editor.document.project == Project()


def test_cancelling_ends_the_reading_and_changes_nothing(editor, qtbot, tmp_path):
    before = set(psutil.Process().children())

    def cancel_once_started():
        if set(psutil.Process().children()) - before:
            timer.stop()
            click_button(QApplication.activeModalWidget(), "Cancel")

    timer = QTimer(interval=5, timeout=cancel_once_started)
    timer.start()
    with answering():
        drop(editor, office().written(tmp_path / "a.ifc"))
    assert not timer.isActive()
    qtbot.waitUntil(lambda: set(psutil.Process().children()) <= before)
    assert editor.document.project == Project()
