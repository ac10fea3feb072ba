"""One office floor, as different people and programs would draw it."""

import cmath
import math
import random
import re
from pathlib import Path

import ezdxf
import pytest

from floorplanner_gui.edit.building.frames import to_drawing
from floorplanner_gui.files.cad import Layers, guess_layers, load_drawing, read_plan, trace_plan
from floorplanner_gui.geometry.polygons import areas_of
from floorplanner_gui.model import InputError, Rect, Units
from tests.imports.drawings import LAYERS, OFFICE, box, draw, dxf, lines, sides
from tests.support.command import call

SAMPLES = Path(__file__).with_name("samples")
WANTED = [1000 * n for rings in OFFICE.values() for n in (*rings[0][0], *rings[0][2])]


def corners(plan):
    rings = plan.outline, *plan.corridors, *(b.rect.ring for b in (*plan.stairs, *plan.blocked))
    assert all(len(ring) == 4 for ring in rings)
    return [n for ring in rings for n in Rect.around(ring)]


def placed(degrees=0, x=0, y=0, scale=1):
    def move(*point):
        moved = complex(*point) * cmath.rect(scale, math.radians(degrees))
        return moved.real + x, moved.imag + y

    return move


def office(pen=None, move=None, **shapes):
    options = {name: value for name, value in (("pen", pen), ("move", move)) if value}
    return lambda space: draw(space, OFFICE | shapes, **options)


def plus(paint, layer, ends):
    return lambda space: (paint(space), lines(space, ends, layer))


def loose(space, ring, layer):
    lines(space, sides(ring), layer)


def shaky(space, ring, layer):
    rng = random.Random(layer)
    for side in sides(ring):
        ends = [[n + rng.uniform(-0.015, 0.015) for n in end] for end in side]
        lines(space, [ends], layer)


def hatch(space, ring, layer):
    space.add_hatch(dxfattribs={"layer": layer}).paths.add_polyline_path(ring)


def raised(space, ring, layer):
    space.add_polyline3d([(*point, 3.5) for point in ring], close=True, dxfattribs={"layer": layer})


def never_closed(space, ring, layer):
    space.add_lwpolyline(ring, dxfattribs={"layer": layer})


def seen_from_below(space, ring, layer):
    attributes = {"layer": layer, "extrusion": (0, 0, -1)}
    space.add_lwpolyline([(-x, y) for x, y in ring], close=True, dxfattribs=attributes)


def nested_blocks(space):
    draw(space.doc.blocks.new("Floor", base_point=(5, 5)), move=placed(scale=1000))
    mirrored = {"xscale": -0.001, "yscale": 0.001, "rotation": 30}
    space.doc.blocks.new("Site").add_blockref("Floor", (3, 3), dxfattribs=mirrored)
    space.add_blockref("Site", (100, 100), dxfattribs={"rotation": 12, "extrusion": (0, 0, -1)})


def bulging(bulge):
    def paint(space):
        office(OUTLINE=[])(space)
        points = (0, 0, bulge), (40, 0, 0), (40, 14, 0), (0, 14, 0)
        space.add_lwpolyline(points, "xyb", close=True, dxfattribs={"layer": "OUTLINE"})

    return paint


SURVEYED = office(move=placed(20, 569_000, 5_514_000))
TREADS = [((4, y), (8, y)) for y in range(9, 14)]
STYLES = {
    "polylines": (office(), ""),
    "loose lines": (office(loose), ""),
    "hatches": (office(hatch), ""),
    "3D polylines": (office(raised), ""),
    "mirrored extrusion": (office(seen_from_below), ""),
    "nested, mirrored blocks": (nested_blocks, "stands at -42°"),
    "surveyed and turned": (SURVEYED, "stands at 20°"),
    "a stray line at the origin": (plus(SURVEYED, "OUTLINE", [((0, 0), (1, 1))]), "ends at (0, 0)"),
    "a long stray line": (
        plus(SURVEYED, "OUTLINE", [((568_900, 5_513_950), (569_200, 5_513_950))]),
        "enclose nothing",
    ),
    "both faces of the wall": (
        office(OUTLINE=[box(0, 0, 40, 14), box(-1, -1, 41, 15)]),
        "innermost",
    ),
    "two wings": (office(OUTLINE=[box(0, 0, 20, 14), box(20, 0, 40, 14)]), ""),
    "polylines that were never closed": (office(never_closed), "lack one side"),
    "the corridor's sides alone": (
        plus(office(CORRIDOR=[]), "CORRIDOR", [((0, 6), (40, 6)), ((0, 8), (40, 8))]),
        "",
    ),
    "a fire door": (office(CORRIDOR=[box(0, 6, 20, 8), box(20.15, 6, 40, 8)]), "were joined"),
    "stairs behind a wall": (office(STAIRS=[box(4, 8.2, 8, 14)]), "drawn on to it"),
    "stairs with treads": (plus(office(), "STAIRS", TREADS), ""),
}


@pytest.mark.parametrize("style", STYLES)
def test_each_style_gives_the_same_plan(tmp_path, style):
    paint, warning = STYLES[style]
    traced = read_plan(dxf(tmp_path / "a.dxf", paint), LAYERS)
    assert corners(traced.plan) == WANTED
    assert warning in " ".join(traced.warnings) if warning else not traced.warnings


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("bar_*.dxf")), ids=lambda path: path.stem)
def test_samples_give_the_bar(path):
    flags = (f"--{role}={names[0]}" for role, names in LAYERS._asdict().items())
    plan = call("plan", path, *flags, "--json").json
    assert plan["outline"] == [[0, 0], [72.9, 0], [72.9, 12.6], [0, 12.6]]
    assert plan["corridors"] == [[[0, 5.4], [72.9, 5.4], [72.9, 7.2], [0, 7.2]]]
    assert [block["rect"] for block in (*plan["stairs"], *plan["blocked"])] == [
        [8.1, 7.2, 12.15, 12.6],
        [60.75, 7.2, 64.8, 12.6],
        [33.75, 7.2, 39.15, 12.6],
    ]


def test_shaky_lines_are_squared_and_joined_and_that_is_said(tmp_path):
    traced = read_plan(dxf(tmp_path / "a.dxf", office(shaky, placed(17))), LAYERS)
    assert corners(traced.plan) == pytest.approx(WANTED, abs=40)
    assert "squared up" in " ".join(traced.warnings) and traced.changes


def test_the_frame_leads_back_to_the_drawing(tmp_path):
    plan = read_plan(dxf(tmp_path / "a.dxf", SURVEYED, fmt="bin"), LAYERS).plan
    corner = placed(20, 569_000, 5_514_000)(40, 14)
    assert to_drawing(plan.cad_frame, (40_000, 14_000)) == pytest.approx(corner, abs=0.001)


@pytest.mark.parametrize("pen", [None, loose])
@pytest.mark.parametrize(
    "corridor",
    [
        [box(6, 6, 34, 34), box(8, 8, 32, 32)],
        [box(6, 6, 34, 8), box(6, 32, 34, 34), box(6, 6, 8, 34), box(32, 6, 34, 34)],
    ],
)
def test_a_corridor_around_a_courtyard(tmp_path, pen, corridor):
    outline = [box(0, 0, 40, 40), box(14, 14, 26, 26)]
    paint = office(pen, OUTLINE=outline, CORRIDOR=corridor, STAIRS=[box(10, 0, 14, 6)])
    areas = areas_of(read_plan(dxf(tmp_path / "a.dxf", paint), LAYERS).plan)
    assert (areas.inside.area, areas.drawn_corridor.area) == (1456e6, 208e6)


@pytest.mark.parametrize(
    ("name", "per_metre"),
    [("Metres", 1), ("Centimetres", 100), ("Millimetres", 1000), ("Feet", 1 / 0.3048)],
)
def test_a_missing_unit_is_guessed_and_that_is_said(tmp_path, name, per_metre):
    path = dxf(tmp_path / "a.dxf", office(move=placed(scale=per_metre)), units=0)
    traced = read_plan(path, LAYERS)
    assert corners(traced.plan) == WANTED
    assert f"{name} were assumed" in traced.warnings[0]


@pytest.mark.parametrize("declared", [ezdxf.units.MM, ezdxf.units.M, ezdxf.units.FT])
def test_a_wrong_unit_is_pointed_out_and_can_be_overruled(tmp_path, declared):
    path = dxf(tmp_path / "a.dxf", office(move=placed(scale=1 / 0.0254)), units=declared)
    warning = trace_plan(load_drawing(path), LAYERS, units=Units.IMPERIAL).warnings[0]
    assert "implausible" in warning and re.search(r"it is 131'-.*\" in inches", warning)
    assert corners(read_plan(path, LAYERS, "in").plan) == WANTED


def test_text_names_the_stairs_and_a_point_picks_one_of_two_plans(tmp_path):
    def paint(space):
        draw(space)
        office(move=placed(x=60), OUTLINE=[box(0, 0, 45, 14)])(space)
        space.add_text("Süd", dxfattribs={"layer": "STAIRS", "insert": (5, 10)})

    drawing = load_drawing(dxf(tmp_path / "a.dxf", paint))
    assert "2 separate shapes" in trace_plan(drawing, LAYERS).warnings[0]
    plan = trace_plan(drawing, LAYERS, inside=(10, 3)).plan
    assert (corners(plan), plan.stairs[0].name) == (WANTED, "Süd")


@pytest.mark.parametrize(
    ("paint", "cause"),
    [
        (
            office(OUTLINE=[[(0, 0), (38, 0), (40, 2), (40, 14), (0, 14)]]),
            "skew wall from (38, 0) to (40, 2), 45.0° out of square",
        ),
        (bulging(0.3), "curved wall"),
        (bulging(0.02), "curved wall"),
        (plus(office(OUTLINE=[]), "OUTLINE", sides(box(0, 0, 40, 14))[:2]), "ends loose at (0, 0)"),
    ],
)
def test_what_cannot_be_planned_is_named_and_marked(tmp_path, paint, cause):
    traced = trace_plan(load_drawing(dxf(tmp_path / "a.dxf", paint)), LAYERS)
    assert cause in traced.problem
    assert traced.faults and not traced.plan.outline


@pytest.mark.parametrize(
    ("layers", "cause"),
    [
        (Layers(("Walls",), ("corridor",)), "no layer “Walls”. These have lines: BLOCKED, CORR"),
        (Layers(("outline",), ("outline",)), "fills the whole outline"),
        (Layers(("stairs",), ("blocked",)), "not inside the outline"),
    ],
)
def test_wrong_layers_are_named(tmp_path, layers, cause):
    with pytest.raises(InputError, match=cause):
        read_plan(dxf(tmp_path / "a.dxf"), layers)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda content: b"", "it is empty"),
        (lambda content: b"AC1032" + content, "DWG"),
        (lambda content: b"%PDF-1.7", "not a DXF"),
        (lambda content: content[: content.index(b"LWPOLYLINE")], "cut off"),
    ],
)
def test_files_that_are_no_drawings(tmp_path, spoil, cause):
    path = dxf(tmp_path / "a.dxf")
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(InputError, match=f"a.dxf.*{cause}"):
        load_drawing(path)


@pytest.mark.parametrize(("encoding", "end"), [("utf-8-sig", ""), ("utf-16", ""), ("utf-8", " ")])
def test_a_drawing_that_a_text_editor_saved(tmp_path, encoding, end):
    path = dxf(tmp_path / "a.dxf")
    path.write_text(path.read_text("utf-8").replace("\n", f"{end}\n"), encoding, newline="\r\n")
    assert corners(read_plan(path, LAYERS).plan) == WANTED


def test_layers_are_guessed_by_their_names():
    names = "Site$0$A-FOOTPRINT", "Flur", "Stair outline", "Stair text", "Noyau", "Furniture"
    assert guess_layers(names) == ((names[0],), ("Flur",), ("Stair outline",), ("Noyau",))
