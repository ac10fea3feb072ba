"""Measuring, dimension lines, notes and the north arrow."""

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest

from floorplanner_gui.edit.building.floors import own_plan
from floorplanner_gui.model import DimensionLine, TextNote
from floorplanner_gui.ui.tools.annotations.dimension_line import DimensionLineTool
from floorplanner_gui.ui.tools.annotations.measure import MeasureTool
from floorplanner_gui.ui.tools.annotations.north import NorthTool
from floorplanner_gui.ui.tools.annotations.note import NoteTool
from floorplanner_gui.ui.tools.building.walls import WallTool
from tests.support.drafting import SHIFT, Key, ring


def test_measuring_changes_nothing_until_enter_keeps_it(bar):
    bar.use(MeasureTool)
    bar.clicks((0, 8), (10, 8.1), (10, 14), (0, 14), (0, 8))
    assert bar.canvas.tool.hint.startswith("60.0 m², 32.00 m around")
    bar.drag((18, 0), (22, 3))
    assert (bar.canvas.tool.hint[:6], bar.steps) == ("5.00 m", [])
    bar.enter()
    assert bar.plan.drafting.dimensions == (DimensionLine(*ring((18, 0), (22, 3))),)


@pytest.fixture
def dimensioned(bar):
    bar.use(DimensionLineTool)
    bar.clicks((0.1, 14), (39.9, 14.1), (20, 16))
    bar.use(WallTool)
    return bar


def test_a_dimension_line_is_drawn_set_off_changed_and_deleted(dimensioned):
    bar = dimensioned
    assert bar.plan.drafting.dimensions == (DimensionLine(*ring((0, 14), (40, 14)), 2000),)
    bar.drag((10, 16), (12, 17))
    bar.drag((40, 14), (30, 14))
    assert bar.plan.drafting.dimensions == (DimensionLine(*ring((0, 14), (30, 14)), 3000),)
    assert bar.control("Offset").text() == "3 m"
    bar.fill("Offset", "-1")
    assert bar.plan.drafting.dimensions[0].offset == -1000
    bar.key(Key.Key_Delete)
    assert bar.plan.drafting.dimensions == ()


def test_a_dimension_line_goes_on_measuring_its_walls(dimensioned):
    dimensioned.drag((40, 11), (36, 11))
    dimensioned.drag((10, 14), (10, 12))
    assert dimensioned.plan.drafting.dimensions == (DimensionLine(*ring((0, 12), (36, 12)), 2000),)


def test_escape_drops_a_half_drawn_dimension_line(bar):
    bar.use(DimensionLineTool)
    bar.clicks((0, 0), (0, 14))
    bar.key(Key.Key_Escape)
    bar.click((5, 5))
    assert (bar.steps, len(bar.canvas.tool.points)) == ([], 1)


def write(drafter, text, key=Key.Key_Return):
    editor = drafter.control("Note")
    for number, line in enumerate(text.split("\n")):
        if number:
            QTest.keyClick(editor, Key.Key_Return, SHIFT)
        QTest.keyClicks(editor, line)
    QTest.keyClick(editor, key)


def test_a_note_is_written_moved_edited_and_emptied(bar):
    bar.use(NoteTool)
    bar.click((5, 11))
    write(bar, "<b>Check</b> & ask\nthe client")
    (note,) = bar.plan.drafting.notes
    assert note.text == "<b>Check</b> & ask\nthe client"
    bar.use(WallTool)
    bar.drag((6, 11), (26, 11))
    assert bar.plan.drafting.notes[0].at == (25_000, note.at[1])
    bar.double_click((26, 11))
    assert bar.control("Note").toPlainText() == note.text
    write(bar, "Never mind", Key.Key_Escape)
    bar.key(Key.Key_F2)
    write(bar, "Agreed")
    assert bar.plan.drafting.notes == (TextNote("Agreed", (25_000, note.at[1])),)
    bar.key(Key.Key_F2)
    write(bar, " ")
    assert bar.plan.drafting.notes == ()
    assert bar.steps == ["Add note", "Move note", "Edit note", "Edit note"]


def test_a_note_is_kept_when_another_tool_is_taken_up(bar):
    bar.use(NoteTool)
    bar.click((5, 11))
    QTest.keyClicks(bar.control("Note"), "Atrium")
    bar.use(WallTool)
    assert [note.text for note in bar.plan.drafting.notes] == ["Atrium"]


def test_north_is_dragged_or_typed_and_holds_for_every_plan(drafter_of, bar_project):
    drafter = drafter_of(own_plan(bar_project, "First"))
    drafter.use(NorthTool)
    spot = drafter.position((30, 11))
    drafter.drag(spot, spot + QPointF(50, -50))
    assert [plan.north for plan in drafter.document.project.plans] == [-45, -45]
    assert drafter.control("Degrees").text() == "45"
    drafter.use(WallTool)
    drafter.drag(spot, (10, 11))
    drafter.fill("Degrees", "350")
    assert (drafter.plan.north, drafter.plan.drafting.north_at[0]) == (10, 10_000)
    drafter.key(Key.Key_Delete)
    assert drafter.plan.drafting.north_at is None
