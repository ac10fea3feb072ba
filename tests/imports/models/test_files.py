"""Model files as people save them, and the `building` command."""

import json
import zipfile
from concurrent.futures import CancelledError
from dataclasses import replace
from pathlib import Path
from threading import Event

import psutil
import pytest

from floorplanner_gui.edit.imports.buildings import import_building
from floorplanner_gui.files import ifc_extra
from floorplanner_gui.files.bim.building import load_model
from floorplanner_gui.files.project_file import load_project, loads, save_project
from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.model import Floor, Group, InputError, Near, RoomLine, new_project
from floorplanner_gui.review import review
from tests.imports.ifc_files import office
from tests.support.command import call

SHARED = Path(__file__).parents[4] / "shared" / "models"
TEXT = office(floors=1).file.to_string()
ESCAPED = TEXT.replace("'Meeting'", r"'B\X2\00FC\X0\ro'")
RAW = TEXT.replace("'Meeting'", "'Büro'")


def zipped(path, **members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return path


def saved(path, content):
    path.write_bytes(content)
    return path


@pytest.mark.parametrize(
    "save",
    [
        lambda folder: zipped(folder / "a.ifcZIP", **{"x/A.IFC": ESCAPED, "__MACOSX/._A.ifc": ""}),
        lambda folder: zipped(folder / "zipped.ifc", **{"a.ifc": ESCAPED, "notes.txt": ""}),
        lambda folder: saved(folder / "plain.ifczip", ESCAPED.encode()),
        lambda folder: saved(folder / "Büro 1.ifc", RAW.replace("\n", "\r\n").encode("utf-8-sig")),
        lambda folder: saved(folder / "a.ifc", RAW.encode("cp1252")),
        lambda folder: saved(folder / "a.ifc", RAW.encode("utf-16")),
        lambda folder: saved(folder / "a.ifc", ESCAPED.replace("'IFC4'", "'ifc4'").encode()),
        lambda folder: saved(folder / "a.ifc", ESCAPED.replace("',$,$,", "',#1,*,").encode()),
    ],
)
def test_each_way_to_save_a_model_gives_the_same_project(opened, tmp_path, save):
    clean = opened(saved(tmp_path / "clean.ifc", ESCAPED.encode())).read()
    reading = opened(save(tmp_path)).read()
    assert (reading.project, reading.warnings) == (clean.project, ())
    assert "Büro" in [room.name for room in reading.project.rooms.values()]


def test_a_draft_of_a_schema_is_read_as_its_release(opened, tmp_path):
    text = office(floors=1, schema="IFC4X3_ADD2").file.to_string().replace("4X3_ADD2", "4X3_RC2")
    reading = opened(saved(tmp_path / "a.ifc", text.encode())).read()
    assert len(reading.project.rooms) == 6 and "IFC4X3_RC2" in reading.warnings[0]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.ifc", b"", "is empty"),
        ("a.ifc", b"Name,Area\n", "is not an IFC model"),
        ("a.ifc", TEXT[:5000].encode(), "is cut short"),
        ("a.ifc", TEXT.replace("'IFC4'", "'AUTOMOTIVE_DESIGN'").encode(), "not an IFC model"),
        ("a.ifc", TEXT[: TEXT.index("#1=")].encode() + b"ENDSEC;END-ISO-10303-21;", "no building"),
        ("a.ifcxml", b'<?xml version="1.0"?><ifcXML/>', "is ifcXML"),
        ("a.ifczip", b"PK\x03\x04 torn", "Cannot unpack"),
        ("a.ifczip", {"a.dwg": ""}, "no .ifc file in it"),
        ("a.ifczip", {"a.ifc": TEXT, "b.ifc": TEXT}, "several models"),
        ("a.rvt", b"", "Export > IFC"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(opened, tmp_path, name, content, cause):
    path = tmp_path / name
    with pytest.raises(InputError, match=cause):
        opened(zipped(path, **content) if isinstance(content, dict) else saved(path, content))


def test_the_command_prints_and_saves_the_same_project(tmp_path):
    path, into = office(corridor="Magistrale").written(tmp_path / "a.ifc"), tmp_path / "a.json"
    flags = "--corridor", "magistrale", "--corridor", "nave", "--blocked", "WC", "--into", into
    result = call("building", path, *flags, "--json")
    project = load_project(into)
    assert result.status == 0 and loads(result.out) == project and len(project.rooms) == 10
    assert result.err.count("Warning") == 1 and "“nave”" in result.err
    assert call("report", into).status == 0


def test_the_command_refuses_a_missing_file_and_a_missing_library(tmp_path, monkeypatch):
    result = call("building", tmp_path / "a.ifc", "--into", tmp_path / "a.json")
    assert result.status == 2 and "There is no file" in result.err and not [*tmp_path.iterdir()]
    monkeypatch.setattr(ifc_extra, "find_spec", lambda name: None)
    result = call("building", tmp_path / "a.ifc")
    assert result.status == 2 and "floorplanner-gui[ifc]" in result.err


@pytest.mark.parametrize(("ending", "error"), [("cancel", CancelledError), ("crash", InputError)])
def test_the_reading_process_can_be_cancelled_and_may_crash(tmp_path, ending, error):
    path, cancel = office(floors=1).written(tmp_path / "a.ifc"), Event()
    before, readers = set(psutil.Process().children()), []

    def progress(text, share):
        if not readers:
            readers.extend(set(psutil.Process().children()) - before)
            cancel.set() if ending == "cancel" else readers[0].kill()

    with pytest.raises(error):
        load_model(path, progress=progress, cancel=cancel)
    assert len(readers) == 1 and not readers[0].is_running()


def test_a_project_keeps_its_own_rules_and_colours_or_its_whole_list(opened, tmp_path):
    building, own = opened(office()).read().project, new_project("Mine")
    lines = (RoomLine(12, (1,), floors=("1st floor", "Attic")),)
    own = replace(
        own,
        floors=(Floor("1st floor", "Plan 1"), Floor("Attic", "Plan 1")),
        groups=(Group("Tax", lines, "#112233"), Group("Gone", (RoomLine(9, (2,)),))),
        rules=replace(own.rules, floor_distance=5.0, near=(Near("Tax", "Gone"),)),
    )
    replaced, notes = import_building(own, building)
    assert (replaced.name, replaced.rules.floor_distance, replaced.rules.near) == ("Mine", 5, ())
    assert replaced.group_named["Tax"].colour == "#112233" and replaced.layout == building.layout
    assert "replace the project’s 2 rooms" in notes[-1]
    kept = import_building(own, building, keep_list=True).project
    assert [room.floors for room in kept.unplaced] == [("Level 1",), ()]
    assert len(kept.layout.vacant) == 10 and "WC" in [b.name for b in kept.plans[0].blocked]
    for project in replaced, kept:
        save_project(project, tmp_path / "a.json")
        assert load_project(tmp_path / "a.json") == project


@pytest.mark.parametrize("name", sorted(path.name for path in SHARED.glob("*.ifczip")))
def test_real_models_match_their_figures(opened, name):
    expected = json.loads((SHARED / "expected.json").read_text("utf-8"))[name]
    model = opened(SHARED / name)
    reading = model.read()
    project, spaces = reading.project, model.contents.spaces
    assert not reading.problem and not reading.warnings and not review(project).problems
    assert sum(space.shape.area for space in spaces) / 1e6 == pytest.approx(
        expected["space_area"], rel=0.001
    )
    tiles = [tile for storey in model.storeys for tile in storey.tiles if tile.space.guid]
    assert len(tiles) == expected["spaces"]
    for name, gross in expected["gross_outline_area"].items():
        assert 0.96 * gross < geometry_of(project.plan_of(name)).areas.inside.area / 1e6 < gross
    rooms = expected["space_area"] - expected["circulation_area"] - expected["stair_area"]
    assert project.asked_area == pytest.approx(rooms, rel=0.04)
