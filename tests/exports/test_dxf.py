from dataclasses import replace

import ezdxf
import pytest
from shapely import Point, Polygon

from floorplanner_gui.files.cad import Layers, read_plan
from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.model import Frame, Units
from tests.support.awkward import MARKUP, NAME, OFFICE, PLAN
from tests.support.furnished import furnished

SURVEYED = OFFICE.with_plan(replace(PLAN, cad_frame=Frame((5e8, 4e9), 90, 1)))


def on(drawing, layer, kind="*"):
    return list(drawing.modelspace().query(f"{kind}[layer=='{layer}']"))


def corners(polyline):
    return [pytest.approx(point, abs=1e-4) for point in polyline.get_points("xy")]


@pytest.mark.parametrize("project", [OFFICE, SURVEYED, furnished("comb"), furnished("courtyard")])
def test_the_audit_finds_nothing(exported, project):
    auditor = ezdxf.readfile(exported(project, ".dxf")).audit()
    assert (auditor.errors, auditor.fixes) == ([], [])


def test_each_room_has_a_closed_outline_a_door_and_a_label(exported):
    project = furnished("sM-3M")
    drawing = ezdxf.readfile(exported(project, ".dxf"))
    for number, floor in enumerate(project.floors, 1):
        rooms, doors = on(drawing, f"F0{number}-ROOMS"), on(drawing, f"F0{number}-DOORS", "ARC")
        found = rooms, doors, on(drawing, f"F0{number}-LABELS"), project.layout.on(floor.name)
        for outline, door, label, placement in zip(*found, strict=True):
            shape = Polygon(outline.get_points("xy"))
            assert outline.closed
            assert shape.area == pytest.approx(placement.rect.area)
            assert all(shape.distance(Point(p.vec2)) < 1e-6 for p in door.flattening(0.01))
            assert shape.contains(Point(label.dxf.insert.vec2))
            assert project.rooms[placement.room].group in label.plain_text()


def test_floors_drawn_in_the_editor_lie_apart_and_are_all_shown(exported):
    drawing = ezdxf.readfile(exported(OFFICE, ".dxf"))
    lower, upper = (Polygon(on(drawing, f"F0{n}-OUTLINE")[0].get_points("xy")) for n in (1, 2))
    assert drawing.units == ezdxf.units.M
    assert lower.bounds == (0, 0, 30, 12)
    assert lower.disjoint(upper)
    assert all(layer.is_on() for layer in drawing.layers)


def test_an_imported_plan_lands_in_its_drawings_coordinates(exported):
    drawing = ezdxf.readfile(exported(SURVEYED, ".dxf", Units.IMPERIAL))
    x, y = 5e8, 4e9
    turned = [(x, y), (x, y + 30_000), (x - 12_000, y + 30_000), (x - 12_000, y)]
    assert drawing.units == ezdxf.units.MM
    assert [corners(on(drawing, f"F0{n}-OUTLINE")[0]) for n in (1, 2)] == [turned, turned]
    assert [drawing.layers.get(f"F0{n}-ROOMS").is_on() for n in (1, 2)] == [True, False]
    room = Polygon(on(drawing, "F01-ROOMS")[0].get_points("xy"))
    swing = on(drawing, "F01-DOORS", "ARC")[0].flattening(10)
    assert all(room.distance(Point(point.vec2)) < 0.01 for point in swing)


def test_feet(exported):
    drawing = ezdxf.readfile(exported(OFFICE, ".dxf", Units.IMPERIAL))
    assert drawing.units == ezdxf.units.FT
    assert corners(on(drawing, "F01-OUTLINE")[0])[2] == (30 / 0.3048, 12 / 0.3048)
    assert on(drawing, "F01-LABELS")[0].plain_text().endswith("431 ft²")


def test_names_stay_text(exported):
    drawing = ezdxf.readfile(exported(OFFICE, ".dxf"))
    first, _, last = (label.plain_text(True, fast=False) for label in on(drawing, "F01-LABELS"))
    assert first == ["0.01", NAME, NAME, "40.0 m²"]
    assert last == [MARKUP, "Finance", "30.0 m²"]
    assert drawing.layers.get("F02-ROOMS").description == NAME


@pytest.mark.parametrize("units", Units)
@pytest.mark.parametrize("name", ["courtyard", "comb", "three-bay"])
def test_the_plan_imports_again(exported, name, units):
    project = furnished(name)
    layers = Layers(*((f"F01-{part}",) for part in ("OUTLINE", "CORRIDOR", "STAIRS", "BLOCKED")))
    found = geometry_of(read_plan(exported(project, ".dxf", units), layers).plan).areas
    drawn = geometry_of(project.plan_of(project.floors[0].name)).areas
    assert found.free.equals(drawn.free)
    assert found.corridor.equals(drawn.corridor)
