import ezdxf
import pytest

from floorplanner_gui.files.project_file import load_project
from tests.support.command import call, written

LAYERS = "--outline", "WALLS", "--corridor", "HALL", "--stairs", "STEPS"


@pytest.fixture
def table(tmp_path):
    return written(tmp_path / "list.csv", "Group;Name;Area;Count;Later\nSales;Office;12,5;2;20\n")


@pytest.fixture
def drawing(tmp_path):
    document = ezdxf.new(units=ezdxf.units.M)
    shapes = {"WALLS": (0, 0, 30, 8), "HALL": (3, 3, 27, 5), "STEPS": (13, 0, 16, 3)}
    for layer, (x0, y0, x1, y1) in shapes.items():
        corners = (x0, y0), (x1, y0), (x1, y1), (x0, y1)
        document.modelspace().add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})
    document.saveas(tmp_path / "floor.dxf")
    return tmp_path / "floor.dxf"


def test_rooms_prints_the_list(table):
    result = call("rooms", table, "--json")
    assert (result.status, result.json["skipped"]) == (0, [])
    wanted = {"name": "Office", "group": "Sales", "area": 12.5, "count": 2}
    assert wanted.items() <= result.json["rooms"][0].items()


def test_rooms_takes_the_column_and_the_unit_from_flags(table):
    result = call("rooms", table, "--column", "area=Later", "--unit", "ft2", "--json")
    assert result.json["rooms"][0]["area"] == pytest.approx(1.858, abs=0.005)


def test_plan_prints_one_entry_of_plans(drawing):
    entry = call("plan", drawing, *LAYERS, "--json").json
    assert sorted(entry["outline"]) == [[0, 0], [0, 8], [30, 0], [30, 8]]
    assert [stairs["rect"] for stairs in entry["stairs"]] == [[13, 0, 16, 3]]


def test_into_builds_a_project_step_by_step(table, drawing, tmp_path):
    into = "--into", tmp_path / "Office.floorplan"
    assert call("rooms", table, *into).status == 0
    assert call("plan", drawing, *LAYERS, *into).status == 0
    assert call("rooms", table, *into, "--add").status == 0
    project = load_project(into[1])
    assert (project.name, len(project.rooms), len(project.floors)) == ("Office", 4, 1)
    assert {room["reason"] for room in call("report", into[1], "--json").json["unplaced"]} == {
        "not placed yet"
    }


def test_into_never_overwrites_a_file_that_is_no_project(table, tmp_path):
    other = written(tmp_path / "notes.json", "Keep me")
    assert call("rooms", table, "--into", other).status == 2
    assert other.read_text() == "Keep me"
