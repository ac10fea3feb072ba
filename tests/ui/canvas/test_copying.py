"""Selecting several shapes, and copying, pasting, mirroring and repeating them."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from floorplanner_gui.edit.building.floors import own_plan
from floorplanner_gui.model import Block
from floorplanner_gui.ui.tools.building.clipboard import MIME_TYPE
from floorplanner_gui.ui.tools.building.walls import WallTool
from tests.support.at_the_window import press
from tests.support.drafting import SHIFT, Drafter, Key, rect


@pytest.fixture
def core(editor, bar_project):
    """A whole window. The ground floor has a core at its west end, and the first floor has none."""
    project = own_plan(bar_project, "First")
    ground = replace(
        project.plans[0],
        stairs=(Block("West", rect(4, 2, 7, 6)),),
        blocked=(Block("Lifts", rect(7, 3, 10, 6)),),
        columns=(rect(10, 5.6, 10.4, 6),),
    )
    editor.files.show(project.with_plan(ground).with_plan(replace(project.plans[1], stairs=())))
    QApplication.processEvents()
    drafter = Drafter(editor.canvas)
    drafter.drag((2, 1), (12, 7))
    return drafter


def test_a_box_or_shift_selects_several_and_they_move_as_one(core):
    core.click((8.5, 4.5), modifiers=SHIFT)
    core.drag((5.5, 4), (25.5, 4))
    assert core.plan.stairs[0].rect == rect(24, 2, 27, 6)
    assert core.plan.blocked[0].rect == rect(7, 3, 10, 6)
    assert core.plan.columns == (rect(30, 5.6, 30.4, 6),)
    assert core.steps == ["Move 2 shapes"]


def test_a_core_is_pasted_on_another_floor_where_its_stairs_join(core, editor):
    ground = core.plan
    for keys in ("Ctrl+C", "PgUp", "Ctrl+Shift+V"):
        press(editor, keys)
    assert core.plan == replace(ground, name=core.plan.name)
    press(editor, "Ctrl+Shift+V")
    assert (core.steps, "double what is there" in core.told[-1]) == (["Paste 3 shapes"], True)


def test_pasted_shapes_go_where_the_user_clicks_under_new_names(core, editor):
    press(editor, "Ctrl+C")
    press(editor, "Ctrl+V")
    core.click((33.2, 10.1))
    assert [(b.name, b.rect) for b in core.plan.blocked][1] == ("Lifts 2", rect(33, 9, 36, 12))
    assert core.plan.stairs[1] == Block("Stairs", rect(30, 8, 33, 12))
    assert len(core.canvas.tool.selection.shapes) == 3


def test_cut_shapes_come_back_as_they_were(core, editor):
    before = core.document.project
    press(editor, "Ctrl+X")
    assert not (core.plan.stairs or core.plan.blocked or core.plan.columns)
    press(editor, "Ctrl+V")
    core.enter()
    assert core.document.project == before


def test_a_copy_is_mirrored_about_the_middle_of_the_building(core, editor):
    press(editor, "Ctrl+M")
    core.enter()
    assert [stairs.rect for stairs in core.plan.stairs] == [rect(4, 2, 7, 6), rect(33, 2, 36, 6)]
    assert core.plan.columns[1] == rect(29.6, 5.6, 30, 6)


def test_shapes_are_turned_over_about_a_clicked_line(core, editor):
    core.push("Mirror")
    core.push("Keep the original")
    core.key(Key.Key_Up)
    core.click((30, 7.1))
    assert core.plan.stairs == (Block("West", rect(4, 8, 7, 12)),)
    assert core.plan.blocked == (Block("Lifts", rect(7, 8, 10, 11)),)


def test_a_corridor_is_repeated_in_rows(core, editor):
    core.click((30, 7))
    core.choose((30, 7), "Repeat")
    core.fill("Across", "1", enter=False)
    core.fill("Up", "2", enter=False)
    core.fill("Spacing up", "-2")
    assert core.plan.corridors == (rect(0, 6, 40, 8).ring, rect(0, 4, 40, 6).ring)


@pytest.mark.parametrize(
    ("field", "text", "complaint"),
    [
        ("Across", "2.5", "whole number"),
        ("Across", "1", "count of 2"),
        ("Across", "900000", "Is the spacing right?"),
        ("Spacing across", "0", "must not be zero"),
        ("Spacing across", "20000", "longer than any building"),
        ("Spacing across", "far", "not a length"),
    ],
)
def test_a_repeat_that_makes_no_sense_is_refused(core, editor, field, text, complaint):
    press(editor, "Ctrl+D")
    core.fill(field, text)
    assert core.steps == []
    assert complaint in core.told[-1]


@pytest.mark.parametrize("keys", ["Ctrl+M", "Ctrl+D"])
def test_escape_goes_back_to_the_selection(core, editor, keys):
    press(editor, keys)
    press(editor, "Esc")
    assert isinstance(core.canvas.tool, WallTool)
    assert (len(core.canvas.tool.selection.shapes), core.steps) == (3, [])


def test_a_spoilt_clipboard_is_named(core, editor):
    content = QMimeData()
    content.setData(MIME_TYPE, b'{"format": "floorplanner", "vers')
    QApplication.clipboard().setMimeData(content)
    press(editor, "Ctrl+V")
    assert core.told[-1].startswith("The shapes on the clipboard cannot be read.")


@pytest.mark.parametrize("keys", ["Ctrl+M", "Ctrl+D"])
def test_going_to_a_floor_without_the_originals_ends_the_gesture(core, editor, keys):
    core.click((10.2, 5.8))
    press(editor, keys)
    press(editor, "PgUp")
    assert isinstance(core.canvas.tool, WallTool)
    assert (core.canvas.tool.selection.shapes, core.steps) == ([], [])
