from dataclasses import replace

import ifcopenshell
import ifcopenshell.geom
import numpy as np
import pytest
from ifcopenshell import validate
from ifcopenshell.util.element import get_aggregate, get_psets
from ifcopenshell.util.unit import calculate_unit_scale

from floorplanner_gui.model import Frame, Rect, Units
from tests.support.awkward import MARKUP, NAME, OFFICE, PLAN, STATES

WITH_COURTYARD = replace(PLAN, courtyards=(Rect(12_000, 8000, 16_000, 11_000).ring,))
SURVEYED = OFFICE.with_plan(replace(WITH_COURTYARD, cad_frame=Frame((100_000, 50_000), 90, 1)))


def spaces(model):
    return {space.Name: space for space in model.by_type("IfcSpace")}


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
    assert complaints(exported(SURVEYED, ".ifc", Units.IMPERIAL), express_rules=True) == []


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
