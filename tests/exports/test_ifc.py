from dataclasses import replace

import ifcopenshell
import ifcopenshell.geom
import numpy as np
import pytest
from ifcopenshell import validate
from ifcopenshell.util.element import get_aggregate, get_container, get_psets, get_type
from ifcopenshell.util.placement import get_local_placement
from ifcopenshell.util.shape import get_volume
from ifcopenshell.util.unit import calculate_unit_scale

from floorplanner_gui.files.exports.identity import with_guid
from floorplanner_gui.files.exports.ifc_record import read_record
from floorplanner_gui.model import Alternative, Drafting, Frame, Layout, Rect, Underlay, Units
from floorplanner_gui.review import survey_of
from tests.support.awkward import MARKUP, NAME, OFFICE, OPEN_PLAN, PLAN, STATES

WITH_COURTYARD = replace(PLAN, courtyards=(Rect(12_000, 8000, 16_000, 11_000).ring,))
SURVEYED = OFFICE.with_plan(replace(WITH_COURTYARD, cad_frame=Frame((100_000, 50_000), 90, 1)))


def spaces(model):
    return {space.Name: space for space in model.by_type("IfcSpace")}


def global_ids(path):
    return {entity.GlobalId for entity in ifcopenshell.open(path).by_type("IfcRoot")}


def on_ground(model, kind):
    return [element for element in model.by_type(kind) if get_container(element).Name == "Ground"]


def volume(product):
    shape = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), product)
    return get_volume(shape.geometry)


def box_in_metres(product):
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    shape = ifcopenshell.geom.create_shape(settings, product)
    points = np.reshape(shape.geometry.verts, (-1, 3))
    return pytest.approx([*points.min(axis=0), *points.max(axis=0)], abs=1e-4)


def complaints(path, express_rules):
    model, log = ifcopenshell.open(path), validate.json_logger()
    assert model.schema == "IFC4"
    validate.validate(model, log, express_rules=express_rules)
    return log.statements


def test_the_file_keeps_every_rule_of_ifc4(exported):
    plan = replace(OPEN_PLAN.plans[0], cad_frame=Frame((100_000, 50_000), 20, 1))
    plan = replace(plan, courtyards=(Rect(19_000, 11_000, 22_000, 14_000).ring,))
    path = exported(OPEN_PLAN.with_plan(plan), ".ifc", Units.IMPERIAL)
    assert complaints(path, express_rules=True) == []


@pytest.mark.parametrize("state", STATES)
def test_any_project_keeps_to_the_schema(exported, state):
    assert complaints(exported(STATES[state], ".ifc"), express_rules=False) == []


@pytest.mark.parametrize("units", Units)
def test_spaces_have_their_storey_shape_and_areas(exported, units):
    model = ifcopenshell.open(exported(OFFICE, ".ifc", units))
    shrunk, square_metres = spaces(model)["Room 5"], calculate_unit_scale(model) ** 2
    figures = get_psets(shrunk)
    assert get_aggregate(shrunk).Name == NAME
    assert box_in_metres(shrunk) == [20, 0, 3.5, 23.6, 5, 6.7]
    assert figures["Qto_SpaceBaseQuantities"]["NetFloorArea"] * square_metres == pytest.approx(18)
    assert figures["Pset_SpaceCommon"]["NetPlannedArea"] * square_metres == pytest.approx(20)


def test_groups_are_zones_and_names_stay_text(exported):
    model = ifcopenshell.open(exported(OFFICE, ".ifc"))
    zones = {
        zone.Name: sorted(space.LongName for space in zone.IsGroupedBy[0].RelatedObjects)
        for zone in model.by_type("IfcZone")
    }
    assert zones == {NAME: [NAME] * 3, "Finance": [MARKUP], "-Archive": ["@Store"]}


def test_an_imported_plan_keeps_its_drawings_coordinates(exported):
    model = ifcopenshell.open(exported(SURVEYED, ".ifc"))
    assert box_in_metres(spaces(model)["0.01"]) == [95, 50, 0, 100, 58, 3.2]


def test_a_room_keeps_its_id_when_it_moves(exported):
    moved = OFFICE.layout.by_room[1]._replace(floor=NAME)
    projects = OFFICE, OFFICE.with_layout(OFFICE.layout.with_placements([moved]))
    models = [ifcopenshell.open(exported(project, ".ifc")) for project in projects]
    assert len({spaces(model)["0.01"].GlobalId for model in models}) == 1


@pytest.fixture
def open_plan(exported):
    return ifcopenshell.open(exported(OPEN_PLAN, ".ifc"))


def test_all_geometry_builds_and_has_the_stated_net_volume(open_plan):
    shown = [product for product in open_plan.by_type("IfcProduct") if product.Representation]
    volumes = {product: volume(product) for product in shown}
    stated = {
        product: figures["NetVolume"]
        for product in shown
        for figures in get_psets(product, qtos_only=True).values()
        if "NetVolume" in figures
    }
    assert min(volumes.values()) > 0
    assert {product.is_a() for product in stated} == {"IfcSpace", "IfcWall", "IfcSlab", "IfcColumn"}
    assert {product: volumes[product] for product in stated} == pytest.approx(stated, abs=1e-4)


def test_another_library_reads_the_areas_of_the_review(exported):
    p21 = pytest.importorskip("steputils.p21")
    step, areas = p21.readfile(str(exported(OPEN_PLAN, ".ifc"))), {}
    for relation in (i.entity for i in step if i.entity.name == "IFCRELDEFINESBYPROPERTIES"):
        owner, found = step[relation.params[4][0]].entity, step[relation.params[5]].entity
        if found.params[2] == "Qto_SpaceBaseQuantities":
            figures = (step[quantity].entity.params for quantity in found.params[5])
            areas[owner.params[2]] = next(f[3] for f in figures if f[0] == "NetFloorArea")
    survey = survey_of(OPEN_PLAN, "Ground")
    names = [OPEN_PLAN.rooms[room].number or f"Room {room}" for room in survey.row_of]
    assert [areas[name] for name in names] == pytest.approx(list(survey.net_areas))


def test_spaces_are_net_and_storeys_have_the_users_heights(open_plan):
    meeting = spaces(open_plan)["Room 4"]
    figures = get_psets(meeting)["Qto_SpaceBaseQuantities"]
    assert box_in_metres(meeting) == [4.05, 0, 0, 7.95, 5, 3.9]
    assert (figures["NetFloorArea"], figures["GrossFloorArea"]) == (19.5, 20)
    assert [
        (storey.Elevation, get_psets(storey)["Qto_BuildingStoreyBaseQuantities"]["GrossHeight"])
        for storey in open_plan.by_type("IfcBuildingStorey")
    ] == [(0, 4.2), (4.2, 3)]


def test_passages_and_vacant_rooms_are_spaces_outside_the_zones(open_plan):
    others = {space.ObjectType: space for space in spaces(open_plan).values() if space.ObjectType}
    assert box_in_metres(others["Circulation"]) == [12, 7, 0, 13.5, 14, 3.9]
    assert box_in_metres(others["Vacant"]) == [8.05, 0, 0, 11.95, 5, 3.9]
    assert not [space for space in others.values() if space.HasAssignments]


def test_doors_fill_openings_and_have_their_hand(open_plan):
    doors = {door.Name: door for door in open_plan.by_type("IfcDoor")}
    hosts = [door.FillsVoids[0].RelatingOpeningElement.VoidsElements for door in doors.values()]
    assert sorted(doors) == ["Door", "Door 1.02", "Door 3", "Door 4", "Door 5", "Door 6"]
    assert {host.RelatingBuildingElement.is_a() for (host,) in hosts} == {"IfcWall"}
    assert box_in_metres(doors["Door 1.02"]) == [7.95, 12.05, 0, 8.05, 12.95, 2.1]
    assert box_in_metres(doors["Door 3"]) == [1.55, 5, 0, 2.45, 5.1, 2.1]
    # Both open southwards. Seen that way, the west jamb is on the right.
    assert get_local_placement(doors["Door 3"].ObjectPlacement)[:2, 1] == pytest.approx([0, -1])
    hands = [get_type(doors[name]).OperationType for name in ("Door 3", "Door 4")]
    assert hands == ["SINGLE_SWING_RIGHT", "SINGLE_SWING_LEFT"]


def test_the_real_windows_are_the_only_ones(open_plan):
    windows = sorted(on_ground(open_plan, "IfcWindow"), key=lambda window: window.OverallWidth)
    assert [box_in_metres(window) for window in windows] == [
        [0.5, -0.215, 0.9, 1.9, -0.135, 2.6],
        [-0.215, 8, 0.9, -0.135, 10, 2.6],
        [24.135, 1, 0.9, 24.215, 4, 2.6],
    ]
    assert all(w.FillsVoids and not get_psets(w)["Floorplanner"]["Assumed"] for w in windows)


def test_a_storey_too_low_for_a_door_still_builds(exported):
    floors = tuple(replace(floor, height=500) for floor in OPEN_PLAN.floors)
    model = ifcopenshell.open(exported(replace(OPEN_PLAN, floors=floors), ".ifc"))
    assert min(map(volume, (*model.by_type("IfcDoor"), *model.by_type("IfcWindow")))) > 0


@pytest.mark.parametrize(("north", "ratios"), [(None, (0, 1)), (0, (-1, 0)), (90, (0, -1))])
def test_true_north_turns_with_the_drawing(exported, north, ratios):
    project = SURVEYED.with_plan(replace(SURVEYED.plans[0], drafting=Drafting(north=north)))
    model = ifcopenshell.open(exported(project.with_layout(Layout()), ".ifc"))
    context = model.by_type("IfcProject")[0].RepresentationContexts[0]
    assert context.TrueNorth.DirectionRatios == pytest.approx(ratios)


@pytest.mark.parametrize("guid", ["", "0123456789abcdef" * 2, "typed by hand"])
def test_global_ids_are_the_projects_own_and_outlast_a_rename(exported, guid):
    project = replace(OPEN_PLAN, guid=guid)
    namesake = replace(OFFICE, name=project.name, guid=guid[::-1])
    own = global_ids(exported(project, ".ifc"))
    assert own == global_ids(exported(replace(project, name="Renamed"), ".ifc"))
    assert own.isdisjoint(global_ids(exported(namesake, ".ifc")))


def test_a_guid_that_was_derived_outlasts_later_edits():
    kept = with_guid(OFFICE)
    assert with_guid(replace(kept, groups=(), layout=Layout())).guid == kept.guid
    assert with_guid(replace(OFFICE, groups=(), layout=Layout())).guid != kept.guid


def test_rooms_from_a_model_keep_their_global_ids_if_those_are_sound(exported):
    known = "2O2Fr$t4X7Zf8NOew3FLOH"
    project = replace(OPEN_PLAN, room_guids=((3, known), (4, known), (5, "damaged")))
    path = exported(project, ".ifc")
    assert spaces(ifcopenshell.open(path))["Room 3"].GlobalId == known
    assert complaints(path, express_rules=False) == []


@pytest.mark.parametrize("project", [OPEN_PLAN, STATES["odd names"], SURVEYED])
def test_the_record_is_the_whole_project(exported, project):
    assert read_record(ifcopenshell.open(exported(project, ".ifc"))) == (with_guid(project), True)


def test_the_record_keeps_alternatives_and_paths_at_home(exported):
    project = OPEN_PLAN.with_plan(replace(OPEN_PLAN.plans[0], underlay=Underlay("/secret/a.png")))
    project = replace(project, alternatives=(Alternative("secret", project.layout),))
    assert "secret" not in exported(project, ".ifc").read_text()


def test_the_record_notices_an_edit_but_not_a_mere_saving(open_plan):
    assert read_record(ifcopenshell.file.from_string(open_plan.to_string())).untouched
    spaces(open_plan)["Room 3"].ObjectPlacement.RelativePlacement.Location.Coordinates = (
        0.1,
        0.0,
        0.0,
    )
    assert read_record(open_plan) == (with_guid(OPEN_PLAN), False)


def test_a_damaged_or_missing_record_is_none(open_plan):
    (text,) = open_plan.by_type("IfcPropertyListValue")
    text.ListValues = [open_plan.create_entity("IfcText", '{"format": "floorpl')]
    assert read_record(open_plan) is None
    assert read_record(ifcopenshell.file()) is None


def test_windows_in_an_inside_corner_cut_the_join(exported):
    windows = Rect(1660, 14_000, 2000, 14_000), Rect(2000, 14_000, 2000, 15_000)
    project = OPEN_PLAN.with_plan(replace(OPEN_PLAN.plans[0], windows=windows))
    model = ifcopenshell.open(exported(project, ".ifc"))
    found = on_ground(model, "IfcWindow")
    assert sorted((w.OverallWidth, len(w.FillsVoids)) for w in found) == [(0.34, 1), (1, 1)]
