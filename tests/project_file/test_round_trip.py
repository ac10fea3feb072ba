import json
import re
from dataclasses import fields, is_dataclass, replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from floorplanner_gui import model
from floorplanner_gui.files.project_file import dumps, load_project, loads, save_project, schema
from floorplanner_gui.files.resources import examples
from floorplanner_gui.geometry import geometry_of
from tests.project_file.strategies import projects
from tests.support.command import example

VERSION_1 = Path(__file__).with_name("version-1.floorplan")
VERSION_2 = Path(__file__).with_name("version-2.floorplan")
"""Every later release must read these files, so they are never changed."""


def keys_in(value):
    if isinstance(value, dict):
        return {*value, *keys_in(list(value.values()))}
    return {key for item in value for key in keys_in(item)} if isinstance(value, list) else set()


def parts_of(value):
    if is_dataclass(value):
        yield value
        value = tuple(getattr(value, field.name) for field in fields(value))
    for item in value if isinstance(value, tuple) else ():
        yield from parts_of(item)


@given(projects())
def test_any_project_opens_as_it_was_saved(project):
    assert loads(dumps(project)) == project


@pytest.mark.parametrize("name", examples())
def test_an_example_keeps_its_building(name):
    before, after = example(name), json.loads(dumps(load_project(examples()[name])))
    assert after["floors"] == before["floors"]
    assert before["rules"].items() <= after["rules"].items()
    for plan, keys in before["plans"].items():
        assert {k: v for k, v in keys.items() if v}.items() <= after["plans"][plan].items()


def test_version_1_reads_as_it_always_did():
    project = load_project(VERSION_1)
    office, draft = project.plans
    assert project.name == "=1+1 <Büro> & 研究"
    assert project.rules == model.Rules(
        "proximity", 900, 1200, 3.5, False, True, 15, 1.5, 100, ((2, 1),),
        (model.Near("Finance", "Records", 0.5),), '{"daylight_factor": 0.02}',
    )  # fmt: skip
    assert [own.metres for own in office.distances] == [2.5, 14]
    assert office.underlay.frame == model.Frame((120.5, -40), 90, 35.25)
    assert draft.sketch == model.Sketch("corridor", ((5400, 5400), (34000, 5400)))
    assert project.rooms[1] == model.Room(1, "Finance", "Head", model.Needs(17.25), (), "0.01")
    assert project.rooms[8] == model.Room(
        8, "Records", "Archive", model.Needs(12.5, False), ("First",), ""
    )
    assert project.layout.by_room[1][:6] == (1, "Ground", (3000, 0, 9000, 3000), 1, True, 0.25)
    assert [room.id for room in project.unplaced] == [8]


def test_version_1_is_written_back_with_its_unknown_keys():
    before = json.loads(VERSION_1.read_text("utf-8"))
    del before["plans"]["Office"]["underlay"]["relative_path"]
    assert json.loads(dumps(load_project(VERSION_1))) == before


def test_version_2_opens_whole_and_is_written_back():
    project = load_project(VERSION_2)
    [plan], (open_plan, office, _) = project.plans, project.layout.placements
    assert (plan.columns, plan.grid) == (((8800, 4800, 9200, 5200),), model.Grid(1219.2, (0, 500)))
    assert (len(plan.windows), plan.north, project.floors[0].height) == (3, 30, 3600)
    assert project.rooms[1].needs == model.Needs(80, open=True)
    assert project.rooms[2].needs == model.Needs(10, min_width=2800, max_aspect=2)
    assert (open_plan.annexes, office.via) == (((3000, 6000, 3658, 10_000),), 1)
    assert project.layout.passages_on("Ground") == ((12_192, 2000, 13_411, 10_000),)
    assert json.loads(dumps(project)) == json.loads(VERSION_2.read_text("utf-8"))


def test_a_foreign_key_in_version_1_does_not_gain_the_meaning_of_version_2():
    content = example()
    content["floors"][0]["height"] = "tall"
    content["groups"][0]["rooms"][0]["open"] = True
    project = loads(json.dumps(content))
    assert not project.is_free_form
    saved = json.loads(dumps(project))
    assert (saved["version"], saved["floors"]) == (1, content["floors"])
    upgraded = replace(project, rules=model.SOUND_RULES)
    assert json.loads(dumps(upgraded))["version"] == 2
    assert loads(dumps(upgraded)) == upgraded


def test_the_saved_files_use_every_key_and_every_field_of_the_model():
    known = {key for keys in schema.Keys.__subclasses__() for key in keys.model_fields}
    assert known <= keys_in(
        [json.loads(path.read_text("utf-8")) for path in (VERSION_1, VERSION_2)]
    )
    used = {}
    for part in parts_of((load_project(VERSION_1), load_project(VERSION_2))):
        for field in fields(part):
            name = type(part).__name__, field.name
            used[name] = used.get(name) or getattr(part, field.name) != field.default
    assert [name for name, is_used in used.items() if not is_used] == []


@given(
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_encodings_and_line_ends_make_no_difference(tmp_path, encoding, line_end):
    text = line_end + VERSION_1.read_text("utf-8").replace("\n", line_end) + line_end
    (tmp_path / "saved.json").write_bytes(text.encode(encoding))
    assert load_project(tmp_path / "saved.json") == load_project(VERSION_1)


def test_a_name_from_an_undecodable_file_name_survives(tmp_path):
    project = model.Project(name="B\udcfcro")
    save_project(project, tmp_path / "saved.json")
    assert load_project(tmp_path / "saved.json") == project


def test_a_hand_edited_table_of_distances_wins_over_the_list_of_cells():
    content = json.loads(VERSION_1.read_text("utf-8"))
    matrix = content["plans"]["Office"]["distances"]["matrix"]
    matrix[0][2] = matrix[2][0] = 99
    assert 99 in geometry_of(loads(json.dumps(content)).plans[0]).distances.matrix


def test_rooms_changed_in_a_text_editor_leave_the_others_placed():
    content = json.loads(VERSION_1.read_text("utf-8"))
    content["groups"][1]["rooms"] = [{"area": 9, "count": 5}]
    content["groups"][0]["rooms"][1]["count"] = 1
    project = loads(json.dumps(content))
    assert list(project.layout.by_room) == [1, 2]
    assert [room.area for room in project.unplaced] == [9] * 5


def test_repeated_names_join_groups_and_tell_floors_apart():
    content = example()
    content["groups"][1]["name"] = "Math 1"
    content["floors"][1]["name"] = "Floor 0"
    project = loads(json.dumps(content))
    assert project.group_named["Math 1"].count == 16
    assert list(project.floor_index) == ["Floor 0", "Floor 0 (2)", "Floor 2"]


def test_an_underlay_is_found_after_its_folder_moved(tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    (old / "scans").mkdir(parents=True)
    (old / "scans" / "plan.png").touch()
    plan = replace(model.Project().plans[0], underlay=model.Underlay(str(old / "scans/plan.png")))
    save_project(model.Project().with_plan(plan), old / "a.json")
    old.rename(new)
    assert Path(load_project(new / "a.json").plans[0].underlay.path) == new / "scans/plan.png"


def test_the_docs_name_every_key_and_their_example_is_sound():
    page = (Path(__file__).parents[2] / "docs" / "file-format.md").read_text("utf-8")
    known = {key for keys in schema.Keys.__subclasses__() for key in keys.model_fields}
    assert known <= set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", page))))
    project = loads(page.split("```json")[1].split("```")[0])
    assert (len(project.rooms), geometry_of(project.plans[0]).faults) == (7, [])
