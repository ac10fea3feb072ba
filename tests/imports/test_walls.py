"""Plans from drawings of walls."""

import json
import math
from dataclasses import replace
from pathlib import Path

import pytest
import shapely
from shapely import LineString, Polygon

from floorplanner_gui.edit.building.frames import to_drawing
from floorplanner_gui.edit.imports.plans import import_plan
from floorplanner_gui.files.cad import (
    Mark,
    Use,
    WallChoices,
    drawing_of,
    guess_wall_layers,
    load_drawing,
    read_walls,
    trace_walls,
)
from floorplanner_gui.files.cad.drawing import Label
from floorplanner_gui.files.cad.walls.naming import name_and_number
from floorplanner_gui.files.project_file import load_project
from floorplanner_gui.geometry.polygons import areas_of
from floorplanner_gui.model import InputError, Rect, Units, new_project
from floorplanner_gui.review import survey_of
from floorplanner_gui.review.problems import floor_problems
from tests.imports.drawings import box, dxf, lines, sides
from tests.imports.wall_drawings import STYLES, Office, random_office
from tests.support.command import call

SHARED = Path(__file__).parents[3] / "shared" / "drawings"
PLAIN = Office(window=3.6)
CORRIDOR = (((0, 5000), (30_000, 5000), (30_000, 7000), (0, 7000)),)


def in_metres(area):
    return shapely.transform(area, lambda points: points / 1000)


def assert_is_read(office, traced):
    # In line with a corridor's wall, a partition is shared out otherwise than by halves.
    areas, slack = areas_of(traced.plan), 2 if office.shape == "bar" else 80
    assert in_metres(areas.inside).hausdorff_distance(office.inside) < 0.005
    assert in_metres(areas.drawn_corridor).hausdorff_distance(office.corridor) < 0.005
    (stairs,), (blocked,) = traced.plan.stairs, traced.plan.blocked
    first, *others, last = ([1000 * n for n in room.bounds] for room, _ in office.rooms)
    assert [*stairs.rect, *blocked.rect] == pytest.approx([*first, *last], abs=slack)
    assert len(traced.rooms) == len(others)
    for bounds in others:
        assert pytest.approx(bounds, abs=slack) in [list(r.shape.bounds) for r in traced.rooms]


def read(tmp_path, office=PLAIN, also=lambda space: None, **choices):
    return read_walls(office.save(tmp_path / "a.dxf", also), office.choices(**choices))


def traced_shapes(walls, *marks, **choices):
    drawing = drawing_of("Model", {"Walls": walls}, "m")
    marks = tuple(Mark(*mark, Use.CORRIDOR) for mark in marks)
    return trace_walls(drawing, WallChoices(("Walls",), marks=marks, **choices))


def hall(outline, *more):
    """A floor of single lines whose corridor has one room on each side."""
    sides = [LineString([(0, y), (20, y)]) for y in (5, 7)]
    return [outline.boundary, *(side.intersection(outline) for side in sides), *more]


@pytest.mark.parametrize("style", STYLES)
def test_each_style_gives_the_same_plan_and_no_warning(tmp_path, style):
    office = Office(style=style, window=2.2, door_layer="A-WALL", glazing=1, glazing_layer="A-WALL")
    traced = read(tmp_path, office)
    assert_is_read(office, traced)
    assert not traced.warnings and not traced.plan.columns


@pytest.mark.parametrize("seed", [52, 54])
def test_offices_of_any_shape_unit_and_bearing(tmp_path, seed):
    office = random_office(seed)
    traced = read(tmp_path, office)
    assert_is_read(office, traced)
    corner = to_drawing(traced.plan.cad_frame, (0, 0))
    assert math.dist(corner, office.placed(0, 0)) * traced.plan.cad_frame.mm_per_unit < 3


@pytest.mark.parametrize(
    "office",
    [
        Office(facade=0.75, glazing=1, glazing_layer="A-WALL"),
        Office(facade=0.5, window=0.9, glazing=3, glazing_layer="A-WALL"),
        Office(window=3.6, seed=3),
    ],
    ids=["thick walls", "window frames", "wide gaps"],
)
def test_the_outline_is_the_inner_face_whatever_the_windows(tmp_path, office):
    assert_is_read(office, read(tmp_path, office))


def test_a_courtyard_is_told_by_its_walls_and_a_point_overrules_that(tmp_path):
    office = Office("court")
    drawing = load_drawing(office.save(tmp_path / "a.dxf"))
    traced = trace_walls(drawing, choices := office.choices())
    assert_is_read(office, traced)
    assert "taken to be outdoors" in traced.warnings[0]
    atrium = choices._replace(marks=(*choices.marks, office.mark(17, 16, Use.ROOM)))
    assert not trace_walls(drawing, atrium).plan.courtyards


def test_windows_come_from_their_layer(tmp_path):
    office = Office(glazing=3, degrees=17)
    plan = read(tmp_path, office, windows=("A-GLAZ",)).plan
    wanted = sorted([1000 * n for n in window.bounds] for window in office.windows)
    assert [list(window) for window in plan.windows] == [pytest.approx(w, abs=2) for w in wanted]


def test_a_band_of_glass_is_parted_at_its_mullions_and_at_partitions(tmp_path):
    x = round(1000 * PLAIN.rooms[0][0].bounds[2])
    band = [((1, -0.2), (2, -0.2)), ((2, -0.2), (x / 1000 + 1, -0.2))]
    plan = read(tmp_path, also=lambda s: lines(s, band, "Glass"), windows=("Glass",)).plan
    assert [window.span(0) for window in plan.windows] == [(1000, 2000), (2000, x), (x, x + 1000)]


def test_columns_are_found_free_round_and_in_the_facade(tmp_path):
    office = replace(PLAIN, window=20)
    (x, y), (u, v) = (room.centroid.coords[0] for room, _ in office.rooms[1:3])

    def columns(space):
        lines(space, sides(box(x - 0.2, y - 0.2, x + 0.2, y + 0.2)), "A-WALL")
        lines(space, sides(box(x - 0.25, -0.2, x + 0.25, 0.3)), "A-WALL")
        space.add_circle((u, v), 0.25, dxfattribs={"layer": "A-WALL"})

    traced = read(tmp_path, office, columns)
    assert_is_read(office, traced)
    x, u = round(1000 * x), round(1000 * u)
    wanted = (
        (x - 250, 0, x + 250, 300),
        (x - 200, 2300, x + 200, 2700),
        (u - 250, 2250, u + 250, 2750),
    )
    assert list(traced.plan.columns) == [pytest.approx(rect, abs=15) for rect in wanted]


def test_treads_crosses_furniture_and_a_border_on_the_wall_layer_are_no_walls(tmp_path):
    x0, _, x1, _ = PLAIN.rooms[0][0].bounds
    u0, v0, u1, v1 = PLAIN.rooms[-1][0].bounds
    x, y = PLAIN.rooms[1][0].centroid.coords[0]

    def clutter(space):
        treads = [((x0, 1 + 0.28 * k), (x1 - 0.06, 1 + 0.28 * k)) for k in range(9)]
        cross = [((u0 + 0.06, v0 + 0.12), (u1, v1)), ((u0 + 0.06, v1), (u1, v0 + 0.12))]
        desk = sides(box(x - 0.45, y - 2, x + 0.45, y + 1))
        lines(space, [*treads, *cross, *desk, *sides(box(-8, -8, 38, 20))], "A-WALL")

    traced = read(tmp_path, also=clutter)
    assert_is_read(PLAIN, traced)
    assert "border" in " ".join(traced.warnings)


def test_a_fire_door_parts_the_corridor_and_its_other_half_is_pointed_out(tmp_path):
    def fire_door(space):
        lines(space, sides(box(15, 5, 15.1, 5.4)) + sides(box(15, 6.6, 15.1, 7)), "A-WALL")

    assert "may be more of the corridor" in " ".join(read(tmp_path, also=fire_door).warnings)
    both = PLAIN.mark(10, 6), PLAIN.mark(20, 6)
    assert read(tmp_path, also=fire_door, marks=both).plan.corridors == CORRIDOR


def test_a_dividing_line_parts_the_corridor_from_a_hall():
    walls = hall(
        shapely.box(0, 0, 30, 12), LineString([(20, 0), (20, 5)]), LineString([(20, 7), (20, 12)])
    )
    assert areas_of(traced_shapes(walls, (5, 6)).plan).corridor.area == 160e6
    parted = traced_shapes(walls, (5, 6), dividers=(((20.03, 5.2), (19.97, 6.9)),))
    assert areas_of(parted.plan).corridor.area == 40e6
    assert sorted(room.area for room in parted.rooms) == [100, 100, 120]


def test_a_crop_cuts_the_building_off(tmp_path):
    plan = read(tmp_path, marks=(PLAIN.mark(10, 6),), crop=tuple(box(-5, -5, 20, 20))).plan
    assert Rect.around(plan.outline) == (0, 0, 20_000, 12_000)
    assert areas_of(plan).corridor.area == 40e6


def test_the_points_choose_among_plans_that_stand_at_different_angles(tmp_path):
    other = Office(window=20, degrees=30, origin=(70, -20))
    assert_is_read(other, read(tmp_path, other, PLAIN.draw))


@pytest.mark.parametrize(("jog", "corners"), [(350, 4), (100, 6)])
def test_jogs_are_smoothed_by_the_tolerance_and_shown(jog, corners):
    outline = shapely.box(0, 0, 20, 12).union(shapely.box(0, 0, 6, 12.2))
    traced = traced_shapes(hall(outline), (5, 6), jog=jog)
    assert len(traced.plan.outline) == corners
    assert bool(traced.changes) == ("were smoothed" in " ".join(traced.warnings)) == (corners == 4)


@pytest.mark.parametrize(
    "outline",
    [
        Polygon([(0, 0), (16, 0), (20, 4), (20, 12), (0, 12)]),
        shapely.box(0, 0, 20, 12).union(shapely.Point(10, 12).buffer(4, 6)),
    ],
    ids=["skew", "curved"],
)
def test_a_skew_or_curved_wall_is_stepped_inside_its_line_and_shown(outline):
    traced = traced_shapes(hall(outline), (5, 6))
    inside = in_metres(areas_of(traced.plan).inside)
    assert outline.buffer(0.002).covers(inside) and inside.area > 0.975 * outline.area
    assert "stepped" in " ".join(traced.warnings) and traced.changes
    assert len(traced.rooms) == 2


def test_rooms_become_a_sound_layout_with_their_names_and_a_second_import_replaces_them(tmp_path):
    office = Office(glazing=1)
    room = office.rooms[1][0]

    def texts(space):
        x, y = room.centroid.coords[0]
        for k, text in enumerate(["1.02", "<b>Büro</b>", "14,5 m²"]):
            office.text(space, text, x, y - 0.4 * k)

    traced = read(tmp_path, office, texts, windows=("A-GLAZ",))
    project = import_plan(new_project(), traced.plan, rooms=traced.rooms).project
    assert len(project.rooms) == len(office.rooms) - 2 and not project.unplaced
    named = project.rooms[1]
    assert (named.name, named.number) == ("<b>Büro</b>", "1.02")
    assert named.area == pytest.approx((room.area / 5 - 0.12) * 4.88, abs=0.1)
    assert not problems_of(project)
    assert len(import_plan(project, traced.plan, rooms=traced.rooms).project.rooms) == len(
        project.rooms
    )


def problems_of(project):
    floor = project.floors[0].name
    return floor_problems(project, floor, survey_of(project, floor), Units.METRIC)


def test_an_inner_room_is_entered_through_its_neighbour_and_a_long_one_stays_sound():
    traced = traced_shapes(hall(shapely.box(0, 0, 20, 12), LineString([(0, 10), (20, 10)])), (5, 6))
    project = import_plan(new_project(), traced.plan, rooms=traced.rooms).project
    (inner,) = (p for p in project.layout.placements if p.via is not None)
    assert inner.rect == (0, 10_000, 20_000, 12_000) and project.rooms[inner.via].needs.open
    assert not problems_of(project)


@pytest.mark.parametrize(
    ("texts", "wanted"),
    [
        (["Office 2"], ("Office 2", "")),
        (["Meeting room 204"], ("Meeting room", "204")),
        (["A-101 Salle de réunion"], ("Salle de réunion", "A-101")),
        (["Open\nplan\n120 SF", "B12"], ("Open plan", "B12")),
        (["12'-6\" x 10'", "+3.20", "UP", "10\nm2"], ("", "")),
    ],
)
def test_text_gives_a_name_and_a_number(texts, wanted):
    assert name_and_number([Label(0, -k, text, 1, 0, 0) for k, text in enumerate(texts)]) == wanted


def test_a_missing_unit_is_guessed_from_walls_and_doors(tmp_path):
    office = Office(unit="in")
    traced = read_walls(office.save(tmp_path / "a.dxf", declared=False), office.choices())
    assert traced.unit == "in" and "names no unit" in traced.warnings[0]


@pytest.mark.parametrize(("version", "fmt"), [("R2000", "asc"), ("R2018", "bin")])
def test_old_and_binary_files(tmp_path, version, fmt):
    office = Office(style="wide polylines", window=20, unit="in")
    path = office.save(tmp_path / "a.dxf", version=version, fmt=fmt)
    assert_is_read(office, read_walls(path, office.choices()))


@pytest.mark.parametrize(
    ("changes", "unit", "cause"),
    [
        ({}, "mm", "implausible.*probably metres"),
        ({"marks": (PLAIN.mark(50, 6),)}, None, r"point \(50, 6\) lies in no enclosed space"),
        ({"marks": (PLAIN.mark(-0.2, 6),)}, None, "lies in a wall"),
        ({"marks": (PLAIN.mark(9, 6), PLAIN.mark(20, 6, Use.STAIRS))}, None, "the same space"),
        ({"walls": ("Wall",)}, None, "no layer “Wall”"),
        ({"crop": tuple(box(50, 50, 60, 60))}, None, "crop holds no walls"),
    ],
)
def test_wrong_choices_are_named(tmp_path, changes, unit, cause):
    with pytest.raises(InputError, match=cause):
        read_walls(PLAIN.save(tmp_path / "a.dxf"), PLAIN.choices(**changes), unit)


def test_nonsense_is_never_a_silent_success():
    shell = shapely.box(0, 0, 30, 12)
    assert "fills the whole outline" in traced_shapes([shell.boundary], (5, 6)).problem
    shed = [shapely.box(0, 0, 3, 3).boundary, LineString([(20, 0), (20, 9)])]
    assert "only 9.0 m²" in traced_shapes(shed, (1, 1)).problem
    tiles = [LineString([(x / 2, 0), (x / 2, 5 + x % 3 / 9)]) for x in range(40)]
    tiles += [LineString([(x / 2, 12), (x / 2, 7 + x % 3 / 9)]) for x in range(40)]
    assert "Walls would cover" in traced_shapes(hall(shell, *tiles), (5, 6)).problem
    leaking = [shell.boundary, LineString([(0, 3), (30, 3)])]
    assert "takes 75% of the floor" in traced_shapes(leaking, (5, 6)).warnings[0]


def test_wall_layers_are_guessed_by_their_names_or_else_their_lines(tmp_path):
    def guess(*names):
        def paint(space):
            for length, name in enumerate(names, 1):
                lines(space, [((0, 0), (length, 0))], name)

        return guess_wall_layers(load_drawing(dxf(tmp_path / "a.dxf", paint)))

    names = "Site$0$A-WALL", "Außenwände", "MURS", "S-COLS", "A-WALL-DEMO", "Wall text", "Fenster"
    assert guess(*names) == (("Außenwände", "MURS", "S-COLS", "Site$0$A-WALL"), ("Fenster",))
    assert guess("Notes", "0", "Furniture").walls == ("0",)


def test_the_command_takes_negative_points_and_puts_the_rooms_into_a_project(tmp_path):
    office, into = Office(window=20, origin=(-40, -20)), tmp_path / "a.floorplan"
    points = [
        part for x, y, use in office.choices().marks for part in (f"--{use.value}-at", f"{x},{y}")
    ]
    path = office.save(tmp_path / "a.dxf")
    result = call("plan", path, "--walls", "a-wall", *points, "--rooms", "--into", into, "--json")
    assert result.json["corridors"] == [[[0, 5], [30, 5], [30, 7], [0, 7]]]
    assert len(load_project(into).layout.placements) == len(office.rooms) - 2
    assert call("report", into).status == 0


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--walls W", "needs --corridor-at"),
        ("--walls W --corridor-at 1", "must be X,Y"),
        ("--walls W --corridor-at 1,2 --stairs S", "--stairs does not go with --walls"),
        ("--outline O --corridor C --stairs-at 1,2", "--stairs-at needs --walls"),
        ("--outline O", "--corridor are required"),
        ("--walls W --corridor-at 1,2 --rooms", "--rooms needs --into"),
        ("--walls W --corridor-at 1,2 --jogs 35", "from 0 to 2"),
    ],
)
def test_flags_that_do_not_go_together(flags, cause):
    result = call("plan", "a.dxf", *flags.split())
    assert result.status == 2 and cause in result.err


def shared_cases():
    answers = SHARED / "expected.json"
    return json.loads(answers.read_text("utf-8")) if answers.exists() else {}


@pytest.mark.parametrize("name", shared_cases())
def test_reference_drawings_where_they_are_at_hand(name):
    case = shared_cases()[name]

    def areas(plan):
        blocks = (
            [shapely.box(*b["rect"]) for b in plan.get(key, [])] for key in ("stairs", "blocked")
        )
        corridors = [Polygon(ring) for ring in plan["corridors"]]
        return Polygon(plan["outline"]), *map(shapely.union_all, (corridors, *blocks))

    found = call("plan", SHARED / name, *case["args"], "--json").json
    for got, wanted in zip(areas(found), areas(case["plan"]), strict=True):
        assert got.symmetric_difference(wanted).area <= case["tolerance"] * wanted.area
