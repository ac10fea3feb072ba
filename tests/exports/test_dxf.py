from dataclasses import replace

import ezdxf
import pytest
from ezdxf.math import area
from shapely import Point, Polygon, box, union_all

from floorplanner_gui.drawing.export import export
from floorplanner_gui.files.cad import Layers, read_plan
from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.model import Frame, Layout, Units
from floorplanner_gui.review import survey_of
from tests.support.awkward import MARKUP, NAME, OFFICE, OPEN_PLAN, PLAN
from tests.support.furnished import furnished

SURVEYED = OFFICE.with_plan(replace(PLAN, cad_frame=Frame((5e8, 4e9), 90, 1)))


def on(drawing, layer, kind="*"):
    return list(drawing.modelspace().query(f"{kind}[layer=='{layer}']"))


def stamps(drawing):
    inserts = on(drawing, "F01-A-AREA-IDEN", "INSERT")
    return [{attrib.dxf.tag: attrib.plain_text() for attrib in stamp.attribs} for stamp in inserts]


def solid(drawing, layer):
    """What a layer's outlines enclose, holes left out."""
    shape = Polygon()
    for outline in on(drawing, layer, "LWPOLYLINE"):
        shape = shape.symmetric_difference(Polygon(outline.get_points("xy")))
    return shape


def across(shape, x0, y0, x1, y1):
    return pytest.approx(shape.intersection(box(x0, y0, x1, y1)).bounds)


def corners(polyline):
    return [pytest.approx(point, abs=1e-4) for point in polyline.get_points("xy")]


@pytest.mark.parametrize("project", [OPEN_PLAN, SURVEYED, furnished("courtyard")])
def test_the_audit_finds_nothing(exported, project):
    auditor = ezdxf.readfile(exported(project, ".dxf")).audit()
    assert (auditor.errors, auditor.fixes) == ([], [])


def test_each_room_has_a_closed_outline_a_door_and_a_label(exported):
    """Scripts rely on these layers, on their kinds of entity and on their order."""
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
    assert [stamp["NAME"] for stamp in stamps(drawing)] == [NAME, "", MARKUP.replace("%%", "% %")]


@pytest.mark.parametrize(
    ("name", "units"),
    [("courtyard", Units.METRIC), ("comb", Units.IMPERIAL), ("three-bay", Units.METRIC)],
)
def test_the_plan_imports_again(exported, name, units):
    project = furnished(name)
    project = replace(
        project, floors=project.floors[:1], layout=Layout(project.layout.on(project.floors[0].name))
    )
    layers = Layers(*((f"F01-{part}",) for part in ("OUTLINE", "CORRIDOR", "STAIRS", "BLOCKED")))
    found = geometry_of(read_plan(exported(project, ".dxf", units), layers).plan).areas
    drawn = geometry_of(project.plan_of(project.floors[0].name)).areas
    assert found.free.equals(drawn.free)
    assert found.corridor.equals(drawn.corridor)


@pytest.fixture(scope="module")
def open_plan(tmp_path_factory):
    path = tmp_path_factory.mktemp("dxf") / "plan.dxf"
    export(OPEN_PLAN, path)
    return ezdxf.readfile(path)


@pytest.mark.parametrize(
    ("mm_per_unit", "code"), [(1_200_000 / 3937, 21), (304.8, 2), (1e6, 7), (25.4, 1), (7, 0)]
)
def test_the_drawings_own_unit_is_kept(exported, mm_per_unit, code):
    project = OFFICE.with_plan(replace(PLAN, cad_frame=Frame(mm_per_unit=mm_per_unit)))
    drawing = ezdxf.readfile(exported(project, ".dxf"))
    assert drawing.units == code
    assert on(drawing, "F01-OUTLINE")[0][1][0] == pytest.approx(30_000 / mm_per_unit, rel=1e-9)


def test_outlines_and_stamps_carry_the_id_and_the_net_area(open_plan):
    survey = survey_of(OPEN_PLAN, "Ground")
    net = {str(room): pytest.approx(survey.net_area(room), abs=0.006) for room in survey.row_of}
    outlines = {
        outline.get_xdata("FLOORPLANNER")[1].value: area(outline.get_points("xy"))
        for outline in on(open_plan, "F01-ROOMS")
    }
    assert outlines == net
    assert outlines["4"] == pytest.approx(3.9 * 5)
    assert {s["ID"]: float(s["NET_AREA"]) for s in stamps(open_plan) if s["ID"]} == net
    first, second, *_ = stamps(open_plan)
    assert (first["MARK"], first["KIND"], second["NUMBER"], second["VIA"]) == (
        "#1", "Open room", "1.02", "1"
    )  # fmt: skip


def test_another_library_reads_the_same_areas(exported):
    entities = pytest.importorskip("dxfgrabber").readfile(exported(OPEN_PLAN, ".dxf")).entities
    net = pytest.approx(list(survey_of(OPEN_PLAN, "Ground").net_areas), abs=0.006)
    inserts = [entity for entity in entities if entity.layer == "F01-A-AREA-IDEN"][:6]
    assert [Polygon(e.points).area for e in entities if e.layer == "F01-ROOMS"] == net
    assert [float(stamp.find_attrib("NET_AREA").text) for stamp in inserts] == net


def test_walls_have_two_faces_and_open_at_doors_and_windows(open_plan):
    inner, outer = solid(open_plan, "F01-A-WALL-INTR"), solid(open_plan, "F01-A-WALL-EXTR")
    assert across(inner, 3, 1, 5, 2) == (3.95, 1, 4.05, 2)
    assert across(inner, 0, 4, 3, 6) == (0, 5, 3, 5.1)
    assert inner.intersection(box(0, 4, 3, 6)).area == pytest.approx((3 - 0.9) * 0.1)
    assert outer.intersection(box(0, -1, 24, 0)).area == pytest.approx((24 - 1.4) * 0.35)
    assert not inner.intersects(box(0, 6.5, 12, 7.5)), "an open room has no wall on the corridor"
    rooms = [Polygon(room.get_points("xy")).buffer(0) for room in on(open_plan, "F01-ROOMS")]
    assert union_all(rooms).intersection(inner).area < 1e-9


def test_doors_are_blocks_that_hang_where_the_editor_shows_them(open_plan):
    swings = [
        box(*union_all([Point(p.vec2) for p in arc.flattening(0.01)]).bounds).bounds
        for door in on(open_plan, "F01-A-DOOR", "INSERT")
        for arc in door.virtual_entities()
        if arc.dxftype() == "ARC"
    ]
    hinges = [tuple(door.dxf.insert.vec2) for door in on(open_plan, "F01-A-DOOR")]
    assert len(swings) == 6, "five closed rooms and the vacant one"
    assert swings[0] == pytest.approx((8.05, 12.05, 8.95, 12.95))
    assert swings[1:3] == [pytest.approx((x, 4.1, x + 0.9, 5)) for x in (1.55, 5.55)]
    assert hinges[1:3] == [pytest.approx((1.55, 5)), pytest.approx((6.45, 5))]


def test_real_windows_columns_passages_and_vacant_rooms(open_plan):
    widths = sorted(window.dxf.xscale for window in on(open_plan, "F01-A-GLAZ", "INSERT"))
    assert widths == pytest.approx([1.4, 2, 3])
    assert solid(open_plan, "F01-S-COLS").area == pytest.approx(0.16 + 0.12)
    assert solid(open_plan, "F01-A-AREA-VCNT").bounds == pytest.approx((8.05, 0, 11.95, 5))
    assert solid(open_plan, "F01-A-AREA-CIRC").bounds == pytest.approx((12, 7, 13.5, 14))
    assert [stamp["KIND"] for stamp in stamps(open_plan)[6:]] == ["Vacant", "Passage"]


@pytest.mark.parametrize(
    ("project", "units", "length", "figure"),
    [
        (OFFICE, Units.METRIC, 30, "30.00"),
        (OFFICE, Units.IMPERIAL, 30 / 0.3048, "98'-5 1/8\""),
        (SURVEYED, Units.METRIC, 30_000, "30000"),
    ],
)
def test_the_overall_size_is_a_dimension_that_measures_itself(
    exported, project, units, length, figure
):
    drawing = ezdxf.readfile(exported(project, ".dxf", units))
    overall = max(on(drawing, "F01-A-ANNO-DIMS", "DIMENSION"), key=lambda d: d.get_measurement())
    assert (overall.get_measurement(), overall.dxf.text) == (pytest.approx(length), "<>")
    assert [text.plain_text() for text in overall.get_geometry_block().query("MTEXT")] == [figure]


def test_the_users_notes_dimension_lines_and_north(open_plan):
    (note,), (north,) = on(open_plan, "F01-A-ANNO-NOTE"), on(open_plan, "F01-A-ANNO-SYMB")
    own = on(open_plan, "F01-A-ANNO-DIMS")[-1]
    assert note.plain_text(True, fast=False) == [MARKUP, "Keep clear"]
    assert north.dxf.rotation == 30
    assert own.get_measurement() == pytest.approx(5)
    assert tuple(own.dxf.defpoint.vec2) == pytest.approx((-0.4, 5.3))
