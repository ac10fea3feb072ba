"""CSV and XLSX."""

import csv
from collections import Counter

import openpyxl
import pytest

from floorplanner_gui.files.tables import read_room_list
from floorplanner_gui.model import Units
from tests.support.awkward import NAME, OFFICE, STATES
from tests.support.furnished import furnished


def listed(groups):
    rooms = (room for group in groups for room in group.rooms())
    return Counter(r._replace(id=0, needs=r.needs._replace(area=round(r.area, 4))) for r in rooms)


@pytest.mark.parametrize("units", Units)
@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
@pytest.mark.parametrize("project", [OFFICE, STATES["unsolved"], furnished("three-bay")])
def test_a_schedule_imports_again_to_the_same_list(exported, project, ending, units):
    found = read_room_list(exported(project, ending, units))
    assert listed(found.groups) == listed(project.groups)
    assert [group.name for group in found.groups] == [group.name for group in project.groups]
    assert not found.warnings


def test_xlsx_holds_names_as_text_and_figures_as_numbers(exported):
    rooms = openpyxl.load_workbook(exported(OFFICE, ".xlsx"))["Rooms"]
    first = ["0.01", NAME, NAME, 40, "yes", None, "Ground", 40, 8, 5, None]
    assert [cell.value for cell in rooms[2]] == first
    assert {cell.data_type for row in rooms for cell in row} == {"s", "n"}
    assert rooms["K6"].value == "shrunk to 90% of its area"
    assert rooms["K7"].value.startswith("not placed: fits no edge")


def test_xlsx_totals_the_groups_and_the_floors(exported):
    book = openpyxl.load_workbook(exported(OFFICE, ".xlsx"))
    assert [cell.value for cell in book["Groups"][4]][:5] == ["-Archive", 2, 1, 1270, 18]
    ground = [cell.value for cell in book["Floors"][2]]
    assert ground == pytest.approx(["Ground", "Typical", 3, 260, 82.345, 177.655], abs=0.006)


def test_csv_runs_no_formula_and_has_no_number_with_two_readings(exported):
    with exported(OFFICE, ".csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert rows[0]["Name"] == f"'{NAME}"
    assert not [cell for row in rows for cell in row.values() if cell.startswith(tuple("=+-@"))]
    assert [row["Area (m²)"] for row in rows] == ["40", "12.3450", "12.3450", "30", "20", "1250"]
