"""The preview of a room list, by menu, paste and drop."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint
from PySide6.QtWidgets import QApplication

from floorplanner_gui.edit.programme.room_list import change_room, set_numbers
from floorplanner_gui.model import Layout, Near, Placement, Rect, Units
from tests.imports.workbooks import xlsx
from tests.support.at_the_window import (
    answering,
    click,
    click_button,
    confirm,
    press,
    retype,
    small_office,
    typing,
)
from tests.support.command import written
from tests.support.importing import drop, notes, pick, settle

LIST = """Town hall;;;;
Abteilung;Raum;Anzahl;Fläche m²;Later
Finance;<b>Office</b>;2;12,5;20
;Store;1;tbc;
Design;Studio;1;40;50
Summe;;3;65;
"""


def rooms(window):
    return [(room.group, room.name, room.area) for room in window.document.project.rooms.values()]


def readings(dialog):
    model = dialog.view.model()
    return [model.index(row, 0).data() for row in range(model.rowCount())]


def test_the_preview_shows_the_guess_the_totals_and_each_skipped_row(editor, tmp_path):
    def check(dialog):
        settle(dialog)
        assert dialog.summary.text() == "3 rooms in 2 groups, 65.00 m²; 3 rows skipped"
        assert dialog.columns["area"].currentText() == "D: Fläche m²"
        assert readings(dialog)[1:3] == ["Header", "2 × 12.5 m² in Finance"]
        tick(dialog, dialog.only_skipped)
        assert readings(dialog) == [
            "Above the header",
            "Skipped: cell D4 (“tbc”) is not an area",
            "A total, not a room",
        ]
        confirm(dialog)

    blank = editor.document.project
    with answering(typing(str(written(tmp_path / "list.csv", LIST))), check):
        press(editor, "Ctrl+I")
    assert rooms(editor) == [*[("Finance", "<b>Office</b>", 12.5)] * 2, ("Design", "Studio", 40)]
    press(editor, "Ctrl+Z")
    assert editor.document.project == blank


def test_the_sheet_a_column_and_the_unit_can_be_picked(editor, tmp_path):
    header = ["Name", "Area", "Later"]
    sheets = {"Main": [header, ["A", 9, 9], ["B", 9, 9]], "Annex": [header, ["Shed", 9, 100]]}

    def correct(dialog):
        pick(dialog, dialog.sheet, "Annex")
        pick(dialog, dialog.columns["area"], "C: Later")
        pick(dialog, dialog.unit, "ft²")
        confirm(dialog)

    with answering(correct):
        drop(editor, xlsx(tmp_path / "a.xlsx", sheets))
    assert rooms(editor) == [("Annex", "Shed", pytest.approx(9.290304))]


def test_an_ambiguous_number_is_asked_about(editor):
    def answer(dialog):
        settle(dialog)
        assert "B2 (“1,125”) is ambiguous" in notes(dialog) and "--" not in notes(dialog)
        assert not dialog.import_button.isEnabled()
        pick(dialog, dialog.decimal, "Point: 1,200.5")
        confirm(dialog)

    QApplication.clipboard().setText("Name\tArea m²\nHall\t1,125\nOffice\t12")
    with answering(answer):
        press(editor, "Ctrl+V")
    assert [area for *_, area in rooms(editor)] == [1125, 12]


def test_dropped_cells_are_added_in_the_editors_unit(editor):
    editor.files.show(small_office(rooms=1))
    editor.document.set_units(Units.IMPERIAL)
    cells = QMimeData()
    cells.setText("Design\tStudio\t100")
    with answering(confirm):
        drop(editor, cells)
    assert rooms(editor)[2:] == [("Design", "Studio", pytest.approx(9.290304))]


def tick(dialog, box):
    settle(dialog)
    click(box, QPoint(8, box.height() // 2))
    settle(dialog)


def paste(editor, text, answer):
    QApplication.clipboard().setText(text)
    with answering(answer):
        press(editor, "Ctrl+V")


def changes(dialog):
    view = dialog.changes
    assert view.isVisible()
    return [view.item(row).text() for row in range(view.count())]


def test_a_revised_list_shows_its_changes_keeps_all_else_and_is_one_undo_step(editor, tmp_path):
    project = change_room(small_office(rooms=2), 1, name="Director", floors=("Ground",))
    project = set_numbers(project, {1: "G.01"})
    roomy = Placement(1, "Ground", Rect(0, 7000, 4000, 12_000), pinned=True)
    other = Placement(3, "Ground", Rect(4000, 7000, 7000, 12_000))
    rules = replace(project.rules, side_by_side=((1, 2),))
    editor.files.show(before := replace(project, rules=rules, layout=Layout((roomy, other))))
    text = (
        "Group,Name,m²\nFinance,Director,18\nFinance,Office,15\nDesign,Office,150\nDesign,<b>Shop,9"
    )

    def check(dialog):
        settle(dialog)
        assert changes(dialog) == [
            *("Removed: 1 room", "Office of Design: 15 m²"),
            *("To the tray: 1 room", "Office of Design: no longer fits"),
            *("Resized: 2 rooms", "Director of Finance: 15 m² → 18 m²"),
            "Office of Design: 15 m² → 150 m²",
            *("Added: 1 room", "<b>Shop of Design: 9 m²"),
        ]
        assert "Of 2 placed rooms, 1 stay" in notes(dialog)
        assert editor.document.project == before
        confirm(dialog)

    with answering(check):
        drop(editor, written(tmp_path / "b.csv", text))
    after = editor.document.project
    director = after.rooms[1]
    assert (director.area, director.floors, director.number) == (18, ("Ground",), "G.01")
    assert (after.layout.placements, after.rules) == ((roomy,), rules)
    press(editor, "Ctrl+Z")
    assert editor.document.project == before


@pytest.mark.parametrize(
    ("text", "question", "answer", "count"),
    [
        (
            "Name\tNumber\tm²\nOffice\t6\t12\nStore\t2\t7",
            "or room numbers",
            "Counts of rooms from B",
            8,
        ),
        (
            "Name\tNumber\tm²\nOffice\t6\t12\nStore\t2\t7",
            "or room numbers",
            "Room numbers from B",
            2,
        ),
        ("Name\tm²\nA\t12\nB\t6\nC\t9\nTown hall\t27", "as large as", "Sums of the rooms above", 3),
    ],
)
def test_of_two_close_readings_the_user_picks_one(editor, text, question, answer, count):
    def choose(dialog):
        settle(dialog)
        assert dialog.doubt.isVisible() and question in dialog.doubt.text.text()
        click_button(dialog, answer)
        settle(dialog)
        assert not dialog.doubt.isVisible()
        confirm(dialog)

    paste(editor, text, choose)
    assert len(rooms(editor)) == count


def test_rows_with_people_and_no_area_get_a_typed_standard(editor):
    def allow(dialog):
        settle(dialog)
        assert "12 people, but no area" in notes(dialog) and "Not used: column D" in notes(dialog)
        retype(dialog.per_person, "7,5")
        settle(dialog)
        confirm(dialog)

    paste(editor, "Room\tPeople\tm²\tColour\nTeam\t12\t\tred\nLead\t1\t14\tblue", allow)
    found = editor.document.project.rooms.values()
    assert [(room.area, room.people) for room in found] == [(90, 12), (14, 1)]


@pytest.mark.parametrize("wanted", [True, False])
def test_open_rooms_and_adjacencies_are_shown_and_can_be_declined(editor, wanted):
    def look(dialog):
        settle(dialog)
        assert "“Open plan”" in notes(dialog) and "1 rule that groups" in notes(dialog)
        assert readings(dialog)[1] == "1 × 90 m² in Sales, open"
        for box in () if wanted else (dialog.open_by_name, dialog.adjacencies):
            tick(dialog, box)
        confirm(dialog)

    paste(editor, "Group\tRoom\tm²\tNear\nSales\tOpen plan\t90\tIT\nIT\tServer\t9\t", look)
    project = editor.document.project
    assert project.rooms[1].needs.open == wanted
    assert project.rules.near == (Near("Sales", "IT"),) * wanted


def test_cancelling_or_an_empty_file_changes_nothing(editor, tmp_path):
    with answering("Cancel", "OK") as texts:
        drop(editor, written(tmp_path / "list.csv", LIST))
        drop(editor, written(tmp_path / "empty.xlsx", ""))
    assert "it is empty" in texts[1]
    assert editor.document.undo_stack.count() == 0
