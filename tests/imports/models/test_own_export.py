"""Floorplanner's own IFC export reads back as the same project."""

from dataclasses import replace
from pathlib import Path

import ifcopenshell
import ifcopenshell.api.root
import pytest

from floorplanner_gui.files.exports.ifc import write_ifc
from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.model import Footprint, Passage, Rect, Units, Vacant
from floorplanner_gui.review import review
from tests.imports.ifc_files import office


@pytest.fixture
def project(opened):
    """Turned, with partitions, an annex, a passage, a vacant room and a column near a wall."""
    read = opened(office(degrees=12.0, origin=(500.0, 80.0))).read().project
    read = read.with_plan(replace(read.plans[1], columns=(Rect(12_070, 2000, 12_400, 2400),)))
    first, second, third, *others = read.layout.placements
    layout = replace(
        read.layout,
        placements=(first._replace(annexes=(Rect(4000, 0, 6800, 2500),), door=0.2), *others),
        passages=(Passage(second.floor, Rect(6800, 0, 8000, 5000)),),
        vacant=(Vacant(third.floor, Footprint(third.rect)),),
    )
    return replace(read, layout=layout, rules=replace(read.rules, partition=100))


def exported(project, folder, units=Units.METRIC, edit=None):
    write_ifc(project, path := folder / "export.ifc", units)
    if edit:
        edit(model := ifcopenshell.open(path))
        model.write(path)
    return path


def rename_site(model):
    model.by_type("IfcSite")[0].Name = "Market square"


@pytest.mark.parametrize("units", Units)
@pytest.mark.parametrize("edit", [None, rename_site])
def test_the_export_reads_back_as_the_same_project(opened, tmp_path, project, units, edit):
    model = opened(exported(project, tmp_path, units, edit))
    assert model.contents.untouched == (edit is None)
    assert model.read().project == project


def test_what_was_changed_in_another_program_comes_along(opened, tmp_path, project):
    def moved(model):
        spaces = {space.Name: space for space in model.by_type("IfcSpace")}
        spaces["100"].LongName, spaces["100"].Name = "Library", "L1"
        ifcopenshell.api.root.remove_product(model, spaces["102"])
        solid = spaces["101"].Representation.Representations[0].Items[0]
        point = model.createIfcCartesianPoint((1.0, 0.0, 0.0))
        solid.Position = model.createIfcAxis2Placement3D(point)

    read = opened(exported(project, tmp_path, edit=moved)).read().project
    rooms = {room.number: room for room in read.rooms.values()}
    assert read.rooms.keys() == project.rooms.keys() and loads(dumps(read)) == read
    assert (rooms["L1"].name, rooms["L1"].group) == ("Library", "Tax")
    assert rooms["102"] in read.unplaced
    assert read.layout.by_room[rooms["101"].id].rect == Rect(5000, 0, 9000, 5000)
    assert (read.plans, read.rules) == (project.plans, project.rules)


def test_an_export_of_version_1_0_gives_its_plan_rooms_and_layout(opened):
    read = opened(Path(__file__).with_name("version-1.ifc")).read().project
    (plan,) = read.plans
    assert [(floor.name, floor.height) for floor in read.floors] == [
        ("Ground", None),
        ("Top", None),
    ]
    assert Rect.around(plan.outline) == Rect(0, 0, 20_000, 10_000) and plan.cad_frame is None
    assert [(s.name, s.rect) for s in plan.stairs] == [("East", Rect(17_000, 6000, 20_000, 10_000))]
    assert [block.name for block in plan.blocked] == ["WC"]
    assert {
        room.id: (room.group, room.name, room.number, room.area) for room in read.rooms.values()
    } == {
        4: ("Tax", "", "", 15),
        5: ("Design", "Studio", "1.02", 30.5),
    }
    assert [placement[1:3] for placement in read.layout.placements] == [
        ("Ground", Rect(0, 0, 4000, 4000)),
        ("Top", Rect(4000, 0, 12_000, 4000)),
    ]
    assert not review(read).problems
