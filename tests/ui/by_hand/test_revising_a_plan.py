"""A plan is adjusted and its room list revised, and the editor says what it did."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QListWidget

from floorplanner_gui.edit.programme.room_list import add_line, change_room
from floorplanner_gui.edit.programme.rules import limit_rooms
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.model import Block
from floorplanner_gui.review import review
from floorplanner_gui.solve import Progress, Remedies, Solution
from floorplanner_gui.ui.canvas.options_bar import OptionsBar
from floorplanner_gui.ui.panels.room_cells import Column
from floorplanner_gui.ui.solving import job
from floorplanner_gui.ui.tools.rooms.relaying import Relayer
from tests.support.at_the_editor import CONTROL
from tests.support.at_the_window import (
    answering,
    click,
    click_button,
    click_row,
    confirm,
    press,
    wait_for_solver,
)
from tests.support.by_hand import deep_office, metres
from tests.support.importing import pick

DEEP = deep_office()
REVISED = (
    "Group\tRoom\tArea (m²)\tCount\r\nSales\tOpen plan\t100\t1\r\nSales\tOffice\t12\t2\r\n"
    "Sales\tDirector\t22\t1\r\nSales\tStore\t8\t1\r\nLegal\tArchive\t24\t1\r\n"
    "Legal\tCounsel\t24\t1\r\nLegal\tCopier\t9\t1\r\n"
)


@pytest.fixture
def deep(planner):
    planner.open(DEEP)
    return planner


def paste(planner, text, answer=confirm):
    QApplication.clipboard().setText(text)
    with answering(answer):
        press(planner.editor, "Ctrl+V")


def test_a_pasted_revision_replaces_the_list_and_says_that_walls_moved(deep):
    deep.open(set_pinned(limit_rooms(DEEP, [4], ["Lower"]), [7], True))
    paste(deep, REVISED)
    director = deep.project.rooms[4]
    assert (len(deep.project.rooms), director.area, director.floors) == (8, 22, ("Lower",))
    assert deep.project.layout.by_room[7].pinned
    assert "The walls of 2 rooms move to fit." in deep.told[-1]


def test_a_pasted_revision_is_added_if_the_user_says_so(deep):
    def add(dialog):
        pick(dialog, dialog.mode, "Add to the room list")
        confirm(dialog)

    paste(deep, REVISED, add)
    assert len(deep.project.rooms) == 16


def test_a_few_pasted_rows_are_added(deep):
    paste(deep, "".join(REVISED.splitlines(keepends=True)[:3]))
    assert len(deep.project.rooms) == 11


def test_the_strip_counts_the_problems_and_offers_to_mend_with_the_least_change(deep):
    deep.open(change_room(change_room(DEEP, 6, area=30), 7, area=30))
    asked = []
    deep.document.solve_requested.disconnect()
    deep.document.solve_requested.connect(asked.append)
    assert deep.editor.page.guide.step.text.startswith("2 problems.")
    click_button(deep.editor.page.guide, "Mend")
    assert [request.place_the_rest for request in asked] == [True]


def test_floor_that_is_cut_off_behind_the_stairs_is_reported(deep):
    (plan,) = DEEP.plans
    # The corridor ends at a shaft, so that it does not lead into the new strip.
    corridor, shaft = metres(0, 0, 28.5, 2).ring, Block("Shaft", metres(28.5, 0, 30, 2))
    deep.open(DEEP.with_plan(replace(plan, corridors=(corridor,), blocked=(shaft,))))
    deep.key(Qt.Key_M)
    deep.click(deep.at(23, 14))
    deep.carry(deep.at(30, 8), deep.at(31.5, 8))
    deep.move(deep.at(31.5, 8), CONTROL)
    deep.release(deep.at(31.5, 8), CONTROL)
    assert deep.project.plans[0].stairs == plan.stairs
    assert "21.0 m² on Lower, beside “A”, can no longer be walked into." in deep.told[-1]


def test_a_wall_that_cuts_nothing_off_reports_no_dead_floor(deep):
    deep.key(Qt.Key_M)
    deep.drag(deep.at(23, 14), deep.at(23, 15.5))
    assert deep.steps == 1
    assert "walked into" not in deep.told[-1]


def test_an_edit_that_ends_a_relaying_says_so(deep, monkeypatch):
    def search_in_vain(project, request, progress, stop):
        return Solution(project)

    monkeypatch.setattr(job, "solve", search_in_vain)
    monkeypatch.setattr(Relayer, "_poll", lambda self: None)
    deep.open(add_line(DEEP, "Legal", 24, name="Library", daylight=False))
    deep.drag(deep.card(9), deep.at(11, 3.5))
    deep.qtbot.waitUntil(lambda: Relayer.of(deep.canvas).running)
    deep.click(deep.room(7))
    deep.key(Qt.Key_P)
    assert not Relayer.of(deep.canvas).running
    assert "The drop was given up, because the project was changed." in deep.told


def test_a_room_is_limited_to_a_floor_from_its_menu_and_the_names_stay_readable(deep):
    def tick_lower(dialog):
        floors = dialog.findChild(QListWidget)
        click_row(floors, 1)
        if floors.item(1).checkState() != Qt.Checked:
            press(dialog, "Space")
        confirm(dialog)

    table = deep.editor.panel("rooms").table
    with answering(tick_lower):
        deep.choose(deep.menu(deep.room(6)), "Limit to floors")
    QApplication.processEvents()
    assert deep.project.rooms[6].floors == ("Lower",)
    deep.qtbot.waitUntil(lambda: table.columnWidth(Column.NAME) >= 150)


def test_the_menu_does_not_offer_to_bring_a_pinned_room(deep):
    deep.click(deep.room(7))
    deep.key(Qt.Key_P)
    menu = deep.menu(deep.room(6))
    texts = [action.text() for action in menu.actions()]
    menu.close()
    assert texts[0].startswith("Inspect")


def test_a_message_makes_way_for_the_options_of_a_tool(deep):
    deep.key(Qt.Key_N)
    deep.key(Qt.Key_M)
    deep.click(deep.at(23, 14))
    toast, options = deep.editor.page.toast, deep.canvas.findChild(OptionsBar)
    assert toast.isVisible() and options.isVisible()
    assert not toast.geometry().intersects(options.geometry())


@pytest.fixture
def solved(deep, monkeypatch):
    """The Solve button was clicked from the room list, and the solver has left a room out."""

    def solve(project, request, progress, stop):
        progress(Progress(0.1, "Searching", project, review(project).walk, None))
        return Solution(project, remedies=Remedies(add_floors=1))

    monkeypatch.setattr(job, "solve", solve)
    click_row(deep.editor.panel("rooms").table, 0)
    click(deep.editor.page.top_bar.solve_button)
    wait_for_solver(deep.qtbot, deep.editor)
    return deep


def test_after_a_click_on_solve_a_letter_is_a_shortcut_again(solved):
    press(solved.editor, "N")
    assert solved.project.rooms[1].number


def test_a_building_that_is_large_enough_is_offered_more_time_before_another_floor(solved):
    offers = [label for label, _ in solved.editor.page.guide.step.offers]
    assert offers == ["Solve again", "Add a floor", "Details"]


def test_the_score_chart_hides_no_tool_at_any_width(solved):
    bar = solved.editor.page.top_bar
    for width in range(1100, 1500, 7):
        solved.editor.resize(width, 768)
        QApplication.processEvents()
        assert bar.chart.isVisible()
        assert all(bar.tools.widgetForAction(a).isVisible() for a in bar.tools.actions()), width
