"""CSV and XLSX."""

import csv
from collections import Counter

import openpyxl
import pytest

from floorplanner_gui.files.tables import read_room_list
from floorplanner_gui.model import Units
from floorplanner_gui.review import survey_of
from tests.support.awkward import NAME, OFFICE, OPEN_PLAN, STATES
from tests.support.furnished import furnished


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def listed(groups):
    rooms = (room for group in groups for room in group.rooms())
    return Counter(r._replace(id=0, needs=r.needs._replace(area=round(r.area, 4))) for r in rooms)


@pytest.mark.parametrize("units", Units)
@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
@pytest.mark.parametrize("project", [OFFICE, OPEN_PLAN, STATES["unsolved"], furnished("three-bay")])
def test_a_schedule_imports_again_to_the_same_list(exported, project, ending, units):
    found = read_room_list(exported(project, ending, units))
    assert listed(found.groups) == listed(project.groups)
    assert [group.name for group in found.groups] == [group.name for group in project.groups]
    assert not found.warnings


def test_xlsx_holds_names_as_text_and_figures_as_numbers(exported):
    rooms = openpyxl.load_workbook(exported(OFFICE, ".xlsx"))["Rooms"]
    first = ["0.01", NAME, NAME, 40, "yes", None, "Ground", 40, 8, 5, None]
    assert [cell.value for cell in rooms[2]][:11] == first
    assert {cell.data_type for row in rooms for cell in row} == {"s", "n"}
    assert rooms["K6"].value == "shrunk to 90% of its area"
    assert rooms["K7"].value.startswith("not placed: fits no edge")


def test_xlsx_totals_the_groups_and_the_floors(exported):
    book = openpyxl.load_workbook(exported(OFFICE, ".xlsx"))
    assert [cell.value for cell in book["Groups"][4]][:5] == ["-Archive", 2, 1, 1270, 18]
    ground = [cell.value for cell in book["Floors"][2]][:6]
    assert ground == pytest.approx(["Ground", "Typical", 3, 260, 82.345, 177.655], abs=0.006)


def test_csv_runs_no_formula_and_has_no_number_with_two_readings(exported):
    rows = rows_of(exported(OFFICE, ".csv"))
    assert rows[0]["Name"] == f"'{NAME}"
    assert not [cell for row in rows for cell in row.values() if cell.startswith(tuple("=+-@"))]
    assert [row["Area (m²)"] for row in rows] == ["40", "12.3450", "12.3450", "30", "20", "1250"]


def test_the_released_columns_stay_first(exported):
    assert ", ".join(rows_of(exported(OFFICE, ".csv"))[0]).startswith(
        "Number, Name, Group, Area (m²), Daylight, Allowed floors, Placed on, Placed area (m²), "
        "Placed width (m), Placed depth (m), Placement note, Id, "
    )


def test_sizes_are_net_and_add_up_to_the_area_of_the_review(exported):
    rows = {int(row["Id"]): row for row in rows_of(exported(OPEN_PLAN, ".csv"))}
    survey = survey_of(OPEN_PLAN, "Ground")
    assert list(rows) == list(OPEN_PLAN.rooms)
    headings = "width (m)", "depth (m)", "annex area (m²)", "column area (m²)", "area (m²)"
    for room in survey.row_of:
        width, depth, annex, columns, area = (float(rows[room][f"Placed {h}"]) for h in headings)
        assert area == pytest.approx(survey.net_area(room), abs=0.006)
        assert area == pytest.approx(width * depth + annex - columns, abs=0.02)
    assert [rows[4][f"Placed {heading}"] for heading in headings] == ["3.9", "5", "0", "0", "19.5"]
    assert [rows[1][key] for key in ("Open", "Placed glass (m)", "Placed via")] == ["yes", "2", ""]
    assert (rows[2]["Placed via"], rows[2]["Placed glass (m)"]) == ("1", "0")


def test_xlsx_lists_what_is_not_on_the_room_list(exported):
    book = openpyxl.load_workbook(exported(OPEN_PLAN, ".xlsx"))
    _, vacant, passage = book["Other spaces"].values
    ground = dict(zip(*list(book["Floors"].values)[:2], strict=True))
    assert vacant == ("Vacant", "Ground", 19.5, 20)
    # The walls of the two rooms beside the passage stand in it, with the ends of their joins.
    assert passage == ("Passage", "Ground", pytest.approx(10.5 - 0.305 - 0.505), 10.5)
    assert [ground[key] for key in ("Vacant (m²)", "Columns (m²)", "Glass (m)")] == [
        19.5,
        0.28,
        6.4,
    ]
    assert ground["Available (m²)"] == 24 * 16 - 4 - 40 - 20 - 13
