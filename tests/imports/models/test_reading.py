"""What is read from an architect's model."""

import random
from dataclasses import replace

import pytest
import shapely
from shapely import affinity

from floorplanner_gui.edit.building.frames import to_drawing
from floorplanner_gui.files.cad.purposes import Purpose, purpose_of
from floorplanner_gui.files.cad.spaces import Use
from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.geometry import building_of, geometry_of
from floorplanner_gui.model import SOUND_RULES, InputError, Rect
from floorplanner_gui.review import review
from tests.imports.ifc_files import HEIGHT, Model, office


def sound(reading):
    project = reading.project
    assert not reading.problem
    assert not [fault.message for fault in building_of(project).faults if fault.blocking]
    assert not [problem.message for problem in review(project).problems]
    assert not project.unplaced and loads(dumps(project)) == project
    return project


def numbered(project):
    return {room.number: room for room in project.rooms.values()}


def rect_of(project, number):
    return project.layout.by_room[numbered(project)[number].id].rect


def corridor_area(project, level=0):
    return geometry_of(project.plans[level]).areas.corridor.area / 1e6


def one_floor(rooms, doors=(), windows=()):
    model = Model()
    model.storey("Ground", 0)
    model.floor(rooms, doors, windows)
    return model


def test_an_office_comes_with_its_plans_its_list_and_its_layout(opened):
    model = office()
    reading = opened(model).read()
    project, plan = sound(reading), reading.project.plans[0]
    assert not reading.warnings
    assert (project.name, project.rules) == ("Town hall", SOUND_RULES)
    assert [(floor.name, floor.height) for floor in project.floors] == [
        ("Level 0", 3500),
        ("Level 1", None),
    ]
    assert plan.outline == Rect(0, 0, 16_000, 12_000).ring
    assert [Rect.around(ring) for ring in plan.corridors] == [Rect(0, 5000, 16_000, 7000)]
    for each in project.plans:
        assert [(s.name, s.rect) for s in each.stairs] == [
            ("Stairs A", Rect(0, 7000, 3000, 12_000))
        ]
    assert [(b.name, b.rect) for b in plan.blocked] == [("Lift", Rect(3000, 7000, 5000, 12_000))]
    assert plan.columns == (Rect(11_800, 9300, 12_200, 9700),)
    assert len(plan.windows) == 5 and Rect(1000, 0, 3000, 0) in plan.windows
    room = numbered(project)["101"]
    assert (room.name, room.group, room.area, room.needs.daylight) == ("Office", "Tax", 18.72, True)
    assert project.layout.by_room[room.id][1:3] == ("Level 1", Rect(4000, 0, 8000, 5000))
    guids = {space.Name: space.GlobalId for space in model.file.by_type("IfcSpace")}
    assert dict(project.room_guids) == {r.id: guids[r.number] for r in project.rooms.values()}
    pinned = [project.rooms[p.room].name for p in project.layout.placements if p.pinned]
    assert pinned == ["WC", "WC"]


@pytest.mark.parametrize(
    "siting",
    [
        {"schema": "IFC2X3", "unit": "mm"},
        {"schema": "IFC4X3_ADD2", "unit": "ft"},
        {"degrees": 31.7, "origin": (32_691_000.0, 5_336_000.0)},
    ],
)
def test_schema_unit_and_site_make_no_difference(opened, siting):
    plain, project = (sound(opened(office(**how)).read()) for how in ({}, siting))
    assert (project.groups, project.layout) == (plain.groups, plain.layout)
    assert [replace(plan, cad_frame=None) for plan in project.plans] == [
        replace(plan, cad_frame=None) for plan in plain.plans
    ]
    frame = project.plans[0].cad_frame
    in_metres = to_drawing(frame, (0, 0)) * frame.mm_per_unit / 1000
    assert in_metres == pytest.approx(siting.get("origin", (0, 0)), abs=0.002)
    assert project.plans[0].north == pytest.approx(-siting.get("degrees", 0), abs=0.001)


def test_true_north_turns_with_the_building(opened):
    project = opened(office(floors=1, degrees=20.0, north=(-1.0, 1.0))).read().project
    assert project.plans[0].north == pytest.approx(45 - 20)


@pytest.mark.parametrize(
    ("purpose", "names"),
    [
        (
            Purpose.CORRIDOR,
            "Flur 1.OG Treppe|CORRIDOR|Corridor3|Dégagement|Pasillo|Käytävä|Коридор",
        ),
        (Purpose.CORRIDOR, "Stichflur|Lift lobby|Verkeersruimte|廊下|Corridoio|Gang"),
        (Purpose.STAIRS, "Treppenhaus Süd|STAIR 2|Escalier|Trappenhuis|Лестница|階段室|TRH"),
        (Purpose.LIFT, "ELEV|Lastenaufzug|Ascenseur|Hiss|エレベーター"),
        (Purpose.SHAFT, "Riser|Installationsschacht|Luftraum|Gaine technique|Open to below"),
        (Purpose.SERVICES, "WC Damen|MENS RR|ELEV EQ RM|Technikraum II|Sanitaires"),
        (Purpose.OUTSIDE, "Dachterrasse|Balcony|Innenhof|Roof"),
        (Purpose.HALL, "Eingang|Foyer|VEST/ENTRY"),
        (Purpose.ROOM, "Büro Wolfgang|Stair store|Lecture hall|Roof garden office|Product design"),
        (
            Purpose.ROOM,
            "Weightlifting|Mechanical engineering office|Scalability team|Büro Bad Tölz",
        ),
    ],
)
def test_names_in_several_languages(purpose, names):
    assert {name: purpose_of(name) for name in names.split("|")} == dict.fromkeys(
        names.split("|"), purpose
    )


def test_a_category_speaks_where_the_name_does_not(opened):
    rooms = [
        ("1", "Zone 1", (0, 0, 12, 2), {"Category": "Corridor"}),
        ("2", "Studio", (0, 2, 12, 7)),
    ]
    reading = opened(one_floor(rooms)).read()
    assert corridor_area(sound(reading)) == 24 and not reading.warnings


def test_departments_come_from_zones_but_not_from_those_of_the_services(opened):
    model = Model()
    model.storey("Ground", 0)
    offices = [(str(k), "Office", (4 * k, 2, 4 * k + 4, 7)) for k in range(3)]
    _, first, second, third = model.floor([("9", "Hallway", (0, 0, 12, 2)), *offices])
    model.zone("Legal", first, second)
    model.zone("Fire compartment 1", first)
    model.zone("Heating circuit", third)
    groups = [room.group for room in sound(opened(model).read()).rooms.values()]
    assert groups == ["Legal", "Legal", "Ground"]


def test_an_unnamed_corridor_is_guessed_with_a_warning_and_can_be_named(opened):
    model = opened(office(floors=1, corridor="Magistrale"))
    guessed, named = model.read(), model.read(dict.fromkeys(model.named("MAGIS"), Use.CORRIDOR))
    assert "shape and doors: “090 Magistrale”" in guessed.warnings[0] and not named.warnings
    assert corridor_area(sound(guessed)) == corridor_area(sound(named)) == 32


def test_a_stairwell_that_has_no_space_is_found_by_its_flight(opened):
    project = sound(opened(office(stairs=None)).read())
    assert [[s.rect for s in plan.stairs] for plan in project.plans] == [
        [Rect(0, 7000, 3000, 12_000)]
    ] * 2


def test_stairs_that_stand_in_the_corridor_are_cut_out_of_it(opened):
    project = sound(opened(office(stairs="Corridor")).read())
    assert project.plans[1].stairs[0].rect == Rect(0, 8500, 3000, 12_000)
    assert corridor_area(project, 1) == 32 + 3 * 1.5


def test_a_model_with_no_spaces_is_read_by_its_walls(opened):
    reading = opened(office(spaces=False)).read()
    project = sound(reading)
    assert "has no spaces" in reading.warnings[0]
    assert [corridor_area(project, level) for level in (0, 1)] == [32, 32]
    assert [plan.stairs[0].rect for plan in project.plans] == [Rect(0, 7000, 3000, 12_000)] * 2
    assert Rect(4000, 0, 8000, 5000) in [placement.rect for placement in project.layout.placements]


def test_a_ring_of_corridor_around_a_courtyard(opened):
    ring = shapely.box(5, 5, 25, 25).difference(shapely.box(7, 7, 23, 23))
    sides = (0, 0, 15, 5), (15, 0, 30, 5), (0, 25, 15, 30), (15, 25, 30, 30)
    sides += (0, 5, 5, 15), (0, 15, 5, 25), (25, 5, 30, 15), (25, 15, 30, 25)
    rooms = [("0", "Corridor", ring), *((str(k), "Studio", s) for k, s in enumerate(sides, 1))]
    project = sound(opened(one_floor(rooms, windows=[(10, 7, 12, 7)])).read())
    (plan,) = project.plans
    assert [Rect.around(ring) for ring in plan.courtyards] == [Rect(7000, 7000, 23_000, 23_000)]
    assert corridor_area(project) == 400 - 256 and plan.windows == (
        Rect(10_000, 7000, 12_000, 7000),
    )


@pytest.mark.parametrize(("between", "area"), [("Lobby", 32 + 56), ("Open office", 32 + 8 * 1.2)])
def test_two_corridors_are_joined_through_what_lies_between(opened, between, area):
    rooms = [
        ("1", "Corridor", (0, 0, 8, 2)),
        ("2", between, (8, 0, 16, 7)),
        ("3", "Corridor", (16, 0, 24, 2)),
        ("4", "Office", (0, 2, 8, 7)),
        ("5", "Office", (16, 2, 24, 7)),
    ]
    reading = opened(one_floor(rooms, [(8, 1), (16, 1), (4, 2), (20, 2)])).read()
    assert corridor_area(sound(reading)) == pytest.approx(area)
    assert any(f"“2 {between}”" in text for text in (*reading.notes, *reading.warnings))


def test_a_back_room_is_entered_through_the_room_that_has_its_door(opened):
    rooms = [
        ("1", "Corridor", (0, 0, 10, 2)),
        ("2", "Assistant", (0, 2, 4, 6), {"Department": "Board"}),
        ("3", "Copier", (4, 2, 10, 6), {"Department": "Post"}),
        ("4", "Director", (0, 6, 10, 10)),
    ]
    project = sound(opened(one_floor(rooms, [(2, 2), (7, 2), (2, 6)])).read())
    front, back = numbered(project)["2"], numbered(project)["4"]
    assert project.layout.by_room[back.id].via == front.id
    assert front.needs.open and back.group == "Board" and not numbered(project)["3"].needs.open


def test_walls_nearly_in_line_share_one_and_odd_rooms_get_their_own_limits(opened):
    rooms = [
        ("1", "Corridor", shapely.union(shapely.box(0, 0, 6, 2.08), shapely.box(6, 0, 16, 2))),
        ("2", "Office", (0, 2.08, 6, 9)),
        ("3", "Archive", (6, 2, 7.5, 9)),
        ("4", "Office", (7.5, 2, 16, 9)),
    ]
    project = sound(opened(one_floor(rooms, windows=[(7, 9, 9, 9)])).read())
    assert [len(ring) for ring in project.plans[0].corridors] == [4]
    assert 2000 <= rect_of(project, "2").y0 == rect_of(project, "4").y0 <= 2080
    needs = numbered(project)["3"].needs
    assert (needs.min_width, needs.max_aspect) == (1500, 4.7)
    assert [window.span(0) for window in project.plans[0].windows] == [(7000, 7500), (7500, 9000)]


def test_a_skew_wall_is_stepped_and_said(opened):
    wedge = shapely.Polygon([(10, 2), (20, 2), (16, 10), (10, 10)])
    rooms = [("1", "Corridor", (0, 0, 20, 2)), ("2", "Office", (0, 2, 10, 10)), ("3", "Lab", wedge)]
    reading = opened(one_floor(rooms)).read()
    inside = geometry_of(sound(reading).plans[0]).areas.inside
    true = shapely.transform(shapely.union(wedge, shapely.box(0, 0, 20, 2)), lambda xy: xy * 1000)
    assert true.union(shapely.box(0, 0, 10_000, 10_000)).buffer(300).covers(inside)
    assert inside.area / 1e6 > 176 and "stepped" in reading.warnings[0]


def test_gross_areas_balconies_and_roofs_are_no_rooms(opened):
    model = office(floors=1)
    model.space("G", "Gross area", (0, 0, 16, 12))
    model.space("B", "Balcony", (0, -2, 8, -0.2))
    model.storey("Top", HEIGHT)
    model.space("R", "Roof", (0, 0, 16, 12))
    project = sound(opened(model).read())
    assert len(project.rooms) == 6 and [floor.height for floor in project.floors] == [3500]
    assert project.plans[0].outline == Rect(0, 0, 16_000, 12_000).ring


def test_a_space_may_have_only_a_footprint_and_one_without_any_shape_is_named(opened):
    model = one_floor([("1", "Corridor", (0, 0, 12, 2)), ("2", None, (0, 2, 12, 7))])
    line = model.polyline(shapely.box(0.15, 2.05, 11.85, 6.85).exterior)
    model.drawn("IfcSpace", "FootPrint", "Curve2D", line, Name="2", LongName="Studio")
    model.rooted("IfcSpace", Name="3", LongName="Ghost")
    reading = opened(model).read()
    assert rect_of(sound(reading), "2") == Rect(0, 2000, 12_000, 7000)
    assert "“3 Ghost”" in reading.warnings[0]


def test_floors_without_stairs_or_windows_are_usable_and_say_so(opened):
    model, rooms = Model(), [("1", "Corridor", (0, 0, 12, 2)), ("2", "Office", (0, 2, 12, 7))]
    for name, level, windows in ("Cellar", -3, ()), ("Ground", 0, [(2, 7, 4, 7)]):
        model.storey(name, level)
        model.floor(rooms, windows=windows)
    reading = opened(model).read()
    limits = [(room.needs.daylight, room.floors) for room in sound(reading).rooms.values()]
    assert limits == [(False, ()), (True, ("Ground",))]
    assert sum("no stairs" in warning for warning in reading.warnings) == 2


def test_nonsense_is_never_silent(opened):
    tiny = opened(one_floor([("1", "Corridor", (0, 0, 5, 1.5)), ("2", "Office", (0, 1.5, 5, 4.5))]))
    assert any("too little for a floor" in warning for warning in tiny.read().warnings)
    model = opened(office(floors=1))
    assert "no corridor" in model.read(dict.fromkeys(model.storeys[0].tiles, Use.ROOM)).problem
    frame = Model()
    frame.storey("Ground", 0)
    frame.product("IfcColumn", (0, 0, 0.3, 0.3))
    with pytest.raises(InputError, match="no spaces and no walls"):
        opened(frame)


def test_a_wing_at_an_angle_is_stepped_and_stays_joined(opened):
    def turned(*rect):
        return affinity.rotate(shapely.box(*rect), 30, origin=(24, 0))

    main = shapely.box(0, 0, 24, 12)
    rooms = [("0", "Corridor", (0, 5, 24, 7)), ("1", "Corridor", turned(18, 5, 44, 7) - main)]
    for k in range(6):
        rooms += [(f"A{k}", "Office", (4 * k, y, 4 * k + 4, y + 5)) for y in (0, 7)]
        wing = (turned(20 + 4 * k, y, 24 + 4 * k, y + 5) - main for y in (0, 7))
        rooms += [(f"B{k}", "Office", shape) for shape in wing if shape.area > 8]
    reading = opened(one_floor(rooms)).read()
    assert not reading.problem and len(reading.project.rooms) == len(rooms) - 2
    assert "stepped" in reading.warnings[0]
    assert not [p.message for p in review(reading.project).problems if p.kind != "door"]


@pytest.mark.parametrize("seed", range(4))
def test_any_marks_give_a_sound_building_or_say_why_not(opened, seed):
    rng, model = random.Random(seed), opened(office(floors=3, stairs=[None, "Corridor"][seed % 2]))
    tiles = [tile for storey in model.storeys for tile in storey.tiles]
    uses = Use.CORRIDOR, Use.STAIRS, Use.BLOCKED, Use.ROOM
    reading = model.read({tile: rng.choice(uses) for tile in rng.sample(tiles, 8)})
    assert not reading.problem or "there is no corridor" in reading.problem
    assert {problem.kind for problem in review(reading.project).problems} <= {"door"}
    assert loads(dumps(reading.project)) == reading.project
