import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QListWidget

from floorplanner_gui.edit.programme.room_list import add_line, change_line
from floorplanner_gui.model import Needs, Project, Units
from floorplanner_gui.ui.panels.room_cells import Column
from tests.support.at_the_window import (
    LEFT,
    answering,
    choose,
    click,
    click_button,
    confirm,
    press,
    small_office,
    type_in,
)
from tests.support.furnished import furnish

FINANCE, OFFICES, DESIGN = 0, 1, 2


@pytest.fixture
def table(editor):
    editor.files.show(furnish(change_line(small_office(), "Finance", 0, area=15.12345)))
    QApplication.processEvents()
    return editor.panel("rooms").table


def centre(table, row, column):
    return table.visualRect(table.model().index(row, column)).center()


def click_cell(table, row, column):
    click(table.viewport(), centre(table, row, column))


def edit_cell(table, row, column, text):
    click_cell(table, row, column)
    # A figure is typed straight over a figure. Any other text needs Enter first.
    type_in(table.window(), f"{text}\n" if text[:1].isdigit() else f"\n{text}\n")
    QApplication.processEvents()


def offices(editor):
    return editor.document.project.groups[0].lines[0]


def test_cells_are_edited_in_place_and_letters_choose_no_tool(editor, table):
    tool = editor.canvas.tool
    edit_cell(table, OFFICES, Column.NAME, "Of =1+1 <Büro> & 研究")
    edit_cell(table, OFFICES, Column.AREA, "12,5")
    edit_cell(table, OFFICES, Column.COUNT, "7")
    click_cell(table, OFFICES, Column.DAYLIGHT)
    edit_cell(table, FINANCE, Column.NAME, "Accounts")
    line = offices(editor)
    assert (line.name, line.area, line.count) == ("Of =1+1 <Büro> & 研究", 12.5, 7)
    assert not line.daylight and editor.document.project.groups[0].name == "Accounts"
    assert editor.canvas.tool is tool and editor.document.undo_stack.count() == 5


@pytest.mark.parametrize(
    ("row", "column", "text", "cause"),
    [
        (OFFICES, Column.AREA, "big", "not an area"),
        (OFFICES, Column.AREA, "0", "above zero"),
        (OFFICES, Column.COUNT, "2.5", "whole number"),
        (OFFICES, Column.COUNT, "99999999999", "whole number"),
        (OFFICES, Column.COUNT, "20000", "limit"),
        (FINANCE, Column.NAME, "Design", "already a group"),
    ],
)
def test_a_bad_cell_is_refused_with_its_cause(editor, table, row, column, text, cause):
    edit_cell(table, row, column, text)
    assert cause in editor.page.toast.text() and editor.document.undo_stack.count() == 0


def test_units_change_what_is_shown_and_typed_but_no_stored_number(editor, table):
    editor.action("units.imperial").trigger()
    assert table.model().index(OFFICES, Column.AREA).data() == "163 ft²"
    assert all("ft" in editor.figures.labels[name].text() for name in ("Area", "Walk"))
    edit_cell(table, OFFICES, Column.AREA, "")
    assert offices(editor).area == 15.12345
    edit_cell(table, OFFICES, Column.AREA, "100")
    assert offices(editor).area == pytest.approx(9.290304)


def test_a_group_is_highlighted_and_a_line_selects_its_rooms(editor, table):
    click_cell(table, DESIGN, Column.NAME)
    assert editor.canvas.look.highlighted_group == "Design"
    editor.document.show_floor("First")
    click_cell(table, OFFICES, Column.NAME)
    assert editor.document.selection == set(offices(editor).ids)
    assert editor.document.floor == "Ground"


def test_shift_delete_removes_a_group_with_its_placed_rooms(editor, table):
    click_cell(table, FINANCE, Column.NAME)
    press(editor, "Shift+Del")
    project = editor.document.project
    assert list(project.group_named) == ["Design"] and len(project.layout.placements) == 6


def test_a_double_click_limits_rooms_to_floors(editor, table):
    def tick_the_top_floor(dialog):
        floors = dialog.findChild(QListWidget)
        click(floors.viewport(), floors.visualItemRect(floors.item(0)).topLeft() + QPoint(9, 8))
        click_button(dialog, "OK")

    click(editor.panel("rooms").more_columns)
    QApplication.processEvents()
    click_cell(table, OFFICES, Column.FLOORS)
    with answering(tick_the_top_floor):
        QTest.mouseDClick(table.viewport(), LEFT, pos=centre(table, OFFICES, Column.FLOORS))
    assert offices(editor).floors == ("First",)


def test_a_group_gets_another_colour(editor, table):
    def pick(dialog):
        dialog.setCurrentColor(QColor("#123456"))
        click_button(dialog, "OK")

    click_cell(table, DESIGN, Column.NAME)
    spot = centre(table, DESIGN, Column.NAME)
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, spot, table.mapToGlobal(spot))
    QApplication.sendEvent(table.viewport(), event)
    with answering(pick):
        choose(QApplication.activePopupWidget(), "Colour…")
    assert editor.document.project.groups[1].colour == "#123456"


def test_a_bad_new_line_stays_to_be_mended(editor):
    press(editor, "Ctrl+R")
    type_in(editor, "Legal\tOffice\t12\tfew\n")
    assert editor.document.project.groups == ()
    type_in(editor, "3\n")
    assert editor.document.project.group_named["Legal"].area == 36


def test_a_new_layout_leaves_a_cell_that_is_being_typed_alone(editor, table):
    click_cell(table, OFFICES, Column.NAME)
    type_in(editor, "\nLib")
    project = editor.document.project
    editor.document.apply("Solve", project.with_layout(project.layout.without([1])))
    type_in(editor, "rary")
    QTest.keyClick(editor.focusWidget(), Qt.Key.Key_Return)
    QApplication.processEvents()
    assert offices(editor).name == "Library"


def test_the_group_of_another_project_leaves_the_entry_line(editor, table):
    field = editor.panel("rooms").entry.group
    field.setText("Finance")
    editor.files.show(Project())
    assert field.text() == ""


@pytest.mark.parametrize("units", list(Units))
def test_copied_rows_are_pasted_as_the_same_rooms(editor, table, units):
    editor.document.set_units(units)
    click_cell(table, FINANCE, Column.NAME)
    press(editor, "Ctrl+C")
    assert f"Area ({units.area_symbol})" in QApplication.clipboard().text()
    editor.files.show(Project())
    press(editor, "Ctrl+R")
    with answering(confirm):
        press(editor, "Ctrl+V")
    line = offices(editor)
    assert (line.name, line.area, line.count) == ("Office", pytest.approx(15.12345), 6)
    assert editor.panel("rooms").entry.group.text() == ""


def test_the_further_columns_hold_what_a_room_needs_of_its_own(editor, table):
    plan_width = editor.canvas.width()
    click(editor.panel("rooms").more_columns)
    QApplication.processEvents()
    assert editor.canvas.width() < plan_width and not table.horizontalScrollBar().maximum()
    click_cell(table, OFFICES, Column.OPEN)
    typed = {Column.MIN_WIDTH: "9'", Column.MAX_ASPECT: "2,5", Column.PEOPLE: "3"}
    for column, text in typed.items():
        edit_cell(table, OFFICES, column, text)
    assert offices(editor).needs == Needs(15.12345, True, True, 2743, 2.5)
    assert table.model().index(FINANCE, Column.PEOPLE).data() == "18"
    editor.action("units.imperial").trigger()
    assert table.model().index(OFFICES, Column.MIN_WIDTH).data() == "9'-0\""
    edit_cell(table, OFFICES, Column.MIN_WIDTH, " ")
    assert offices(editor).min_width is None


@pytest.mark.parametrize("typed", ["1679.25", "123456"])
def test_square_feet_read_back_whole_in_their_column(editor, table, typed):
    editor.action("units.imperial").trigger()
    edit_cell(table, OFFICES, Column.AREA, typed)
    assert table.model().index(OFFICES, Column.AREA).data() == f"{typed} ft²"
    assert table.columnWidth(Column.AREA) >= table.sizeHintForColumn(Column.AREA)


def test_the_dialogs_of_the_list_open_on_the_present_values(editor, table):
    project = add_line(editor.document.project, "Design", 9, floors=("First",))
    editor.files.show(change_line(project, "Design", 0, floors=("Ground",)))
    before = editor.document.project
    click_cell(table, DESIGN + 1, Column.NAME)
    QTest.mouseClick(table.viewport(), LEFT, Qt.ShiftModifier, centre(table, DESIGN + 2, 0))
    for entry in ("Limit to floors…", "Move to group…"):
        spot = centre(table, DESIGN + 1, Column.NAME)
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, spot, table.mapToGlobal(spot))
        QApplication.sendEvent(table.viewport(), event)
        with answering("OK"):
            choose(QApplication.activePopupWidget(), entry)
    assert editor.document.project == before


@pytest.mark.parametrize("units", list(Units))
def test_what_a_room_needs_of_its_own_is_copied_and_pasted_with_it(editor, table, units):
    own = {"open": True, "min_width": 2125, "max_aspect": 2.5, "people": 4}
    editor.files.show(add_line(small_office(), "Finance", 60, name="Team room", **own))
    editor.document.set_units(units)
    click_cell(table, FINANCE, Column.NAME)
    press(editor, "Ctrl+C")
    editor.files.show(Project())
    press(editor, "Ctrl+R")
    with answering(confirm):
        press(editor, "Ctrl+V")
    plain, team = editor.document.project.groups[0].lines
    assert {name: getattr(team, name) for name in own} == own
    assert (plain.open, plain.min_width, plain.people) == (False, None, None)
