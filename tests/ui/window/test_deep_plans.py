"""What the panels show of rooms that are not rectangles in a row."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication

from floorplanner_gui.model import Needs, Passage, Rect
from tests.support.at_the_editor import Planner
from tests.support.at_the_window import click, click_row, deep_office, retype


@pytest.fixture
def planner(editor, qtbot):
    return Planner(editor, qtbot, deep_office())


def test_the_inspector_shows_the_real_shape_area_and_way_in(planner):
    fields = planner.editor.panel("inspector").fields
    planner.click(planner.room(1))
    assert fields.shape.text() == "L-shaped, 12.00 m × 10.00 m overall\nMain part 12.00 m × 6.00 m"
    assert (fields.given.text(), fields.lost.text()) == (
        "103.75 m²",
        "0.3 m² columns and partitions",
    )
    assert fields.way_in.text() == "From the corridor, on the south side"
    assert fields.open.isChecked() and not fields.width.isVisible()
    planner.click(planner.room(2))
    assert fields.shape.text() == "Rectangle, 4.00 m × 4.00 m" and not fields.lost.isVisible()
    assert fields.way_in.text() == "Through Open plan, on the east side"
    click(fields.other_wall)
    assert fields.way_in.text() == "Through Open plan, on the south side"
    click(fields.flip)
    assert planner.project.layout.by_room[2].door_flipped
    planner.click(planner.room(3))
    assert fields.way_in.text() == "From a passage, on the west side"


def test_the_inspector_edits_what_a_room_needs(planner):
    fields = planner.editor.panel("inspector").fields
    planner.click(planner.room(3))
    assert fields.min_width.placeholderText() == "2.40 m by rule"
    for field, text in (fields.min_width, "3"), (fields.max_aspect, "2,5"), (fields.people, "6"):
        retype(field, text)
    click(fields.open, QPoint(8, fields.open.height() // 2))
    room = planner.project.rooms[3]
    assert (room.needs, room.people) == (Needs(20, True, True, 3000, 2.5), 6)
    retype(fields.max_aspect, "0.5")
    assert "at least 1" in planner.told[-1] and fields.max_aspect.text() == "2.5"
    retype(fields.min_width, "")
    assert planner.project.rooms[3].needs.min_width is None


def test_a_click_on_a_passages_problem_shows_that_passage(planner):
    narrow, layout = Rect(18_000, 2_000, 18_600, 4_000), deep_office().layout
    layout = replace(layout, passages=(*layout.passages, Passage("Ground", narrow)))
    planner.open(deep_office().with_layout(layout))
    panel, shown = planner.editor.panel("problems"), []
    planner.document.reveal_requested.connect(lambda _floor, rect: shown.append(rect))
    QApplication.processEvents()
    click_row(panel.list, 0)
    assert "is narrower than 1.20 m" in panel.list.item(0).text()
    assert (shown[-1], panel.summary.text()) == (narrow, "1 problem.")


def test_dead_floor_is_a_figure_and_a_click_shows_where_it_is(planner):
    layout = deep_office().layout
    moved = layout.by_room[2]._replace(rect=Rect(500, 8_000, 4_000, 12_000), scale=0.8)
    planner.open(deep_office().with_layout(layout.with_placements([moved])))
    panel, shown = planner.editor.panel("problems"), []
    planner.document.reveal_requested.connect(lambda _floor, rect: shown.append(rect))
    label = planner.editor.figures.labels["Dead floor"]
    planner.qtbot.waitUntil(lambda: label.text() == "Dead floor 1.1%")
    click_row(panel.list, panel.list.count() - 1)
    assert panel.list.currentItem().text().startswith("Dead floor on Ground: 2.0 m² in 1 pocket")
    assert shown[-1] == Rect(0, 8_000, 500, 12_000)


@pytest.mark.parametrize("panel", ["rules", "rooms"])
def test_a_click_on_a_room_leaves_the_panel_open(planner, panel):
    planner.editor.panel(panel)
    QApplication.processEvents()
    planner.click(planner.room(2))
    assert (planner.editor.workspace.panel, planner.document.selection) == (panel, {2})


def test_the_room_list_marks_the_room_that_is_clicked(planner):
    table = planner.editor.panel("rooms").table
    QApplication.processEvents()
    planner.click(planner.room(2))
    assert [entry.rooms for entry in table.chosen()] == [[2]]
    assert planner.editor.focusWidget() is planner.canvas
