"""What the pixels of a painted floor show."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage, QPainter, QTransform

from floorplanner_gui.arrange.rows.idle import usable_areas
from floorplanner_gui.drawing.drafting import paint_north_arrow
from floorplanner_gui.drawing.floor import paint_floor
from floorplanner_gui.drawing.look import ColourBy, Look
from floorplanner_gui.drawing.palette import palette_of
from floorplanner_gui.drawing.ramp import ramp_of
from floorplanner_gui.drawing.scene import scene_of
from floorplanner_gui.drawing.shapes import outline_of, qrect
from floorplanner_gui.drawing.theme import DARK, LIGHT
from floorplanner_gui.geometry.symbols import stairs_lines, stairs_opening
from floorplanner_gui.model import Block, Footprint, Layout, Rect
from floorplanner_gui.model.plan import Frame
from floorplanner_gui.review import review
from tests.support import deep_floor
from tests.support.awkward import NAME, OFFICE, PLAN, STATES
from tests.support.deep_floor import DEEP
from tests.support.furnished import furnished

pytestmark = pytest.mark.usefixtures("qapp")
BARE = replace(DEEP, sheet_setup=replace(DEEP.sheet_setup, furniture=False))


class Picture:
    def __init__(self, project, floor="Ground", scale=0.03, **look):
        self.transform = QTransform(scale, 0, 0, -scale, 30, 400)
        self.image = QImage(960, 430, QImage.Format.Format_RGB32)
        self.image.fill(Look(**look).theme.background)
        with QPainter(self.image) as painter:
            painter.setWorldTransform(self.transform)
            paint_floor(painter, project, floor, Look(**look))
            assert painter.worldTransform() == self.transform

    def at(self, x, y):
        return self.image.pixelColor(self.transform.map(QPointF(x, y)).toPoint())

    def along(self, xs, y):
        return [self.at(x, y).name() for x in xs]


def is_red(colour):
    return colour.red() > 1.7 * max(colour.green(), colour.blue())


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_outer_walls_are_heavy_and_partitions_light(theme):
    picture = Picture(OFFICE, theme=theme)
    pixels = range(-990, 990, 33)
    outer = picture.along(pixels, 6000).count(theme.wall.name())
    partition = picture.along([8000 + x for x in pixels], 1000).count(theme.partition.name())
    assert outer >= 4 * partition > 0
    assert picture.at(15_000, 6000) == theme.corridor
    assert picture.at(1000, 1000) == palette_of(OFFICE)[NAME].fill(theme)


@pytest.mark.parametrize("name", ["sM-3M", "comb", "three-bay"])
def test_every_room_has_a_door_from_the_corridor_that_its_label_avoids(name):
    project = furnished(name)
    scene = scene_of(project, project.floors[0].name)
    assert scene.rooms
    for shape in scene.rooms:
        wall, door = scene.survey.door_wall(shape.room.id), shape.parts.door
        assert wall.covers(door.hinge) and wall.covers(door.shut)
        assert shape.placement.rect.covers(door.open)
        assert not shape.parts.clear.overlap(Rect.between(door.shut, door.open))


def test_rooms_spare_and_unusable_area_make_up_the_floor():
    project = furnished("comb")
    scene = scene_of(project, project.floors[0].name)
    taken = sum(shape.placement.rect.area for shape in scene.rooms)
    assert taken + sum(r.area for r in scene.spare) == pytest.approx(
        usable_areas(project)[0], abs=1
    )


def test_unusable_area_is_hatched():
    blocked = (Block("Plant", Rect(12_000, 7000, 20_000, 9000)),)
    picture = Picture(OFFICE.with_plan(replace(PLAN, blocked=blocked)))
    assert len(set(picture.along(range(12_500, 14_500, 33), 11_500))) > 1
    assert len(set(picture.along(range(22_000, 24_000, 33), 11_500))) == 1


@pytest.mark.parametrize("scale", [0.03, 0.004])
@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_a_shrunk_room_is_red(theme, scale):
    assert is_red(Picture(OFFICE, NAME, scale, theme=theme).at(20_700, 1000))


def test_a_highlighted_group_keeps_its_colour_and_the_others_fade():
    plain, picked = Picture(OFFICE), Picture(OFFICE, highlighted_group="Finance")
    assert picked.at(500, 10_000) == plain.at(500, 10_000)
    assert picked.at(1000, 1000).lightness() > plain.at(1000, 1000).lightness() + 20


def test_rooms_with_a_problem_are_framed_in_red():
    assert is_red(Picture(STATES["overlap"]).at(20, 2500))
    assert not is_red(Picture(STATES["overlap"], show_marks=False).at(20, 2500))


def test_a_fault_is_marked_where_it_is():
    picture = Picture(STATES["crossing walls"])
    assert any(is_red(picture.at(x, 6000)) for x in range(14_600, 15_400, 33))


@pytest.mark.parametrize(
    "look",
    [{"show_pins": False}, {"selection": frozenset([2])}, {"moved": frozenset([2])}],
)
def test_a_mark_changes_only_its_own_room(look):
    plain, marked = Picture(OFFICE), Picture(OFFICE, **look)
    assert marked.image != plain.image
    for picture in (plain, marked):
        with QPainter(picture.image) as painter:
            painter.fillRect(268, 248, 78, 154, LIGHT.ink)
    assert marked.image == plain.image


def test_colouring_by_a_figure_is_darker_where_it_is_greater():
    project = furnished("bar")
    walks = ramp_of(project, Look(colour_by=ColourBy.WALK)).metres
    assert sum(walks.values()) / len(walks) == pytest.approx(review(project).walk)
    assert ramp_of(OFFICE, Look(colour_by=ColourBy.STAIRS)).metres[1] == pytest.approx(22)
    picture = Picture(OFFICE, colour_by=ColourBy.STAIRS)
    assert picture.at(1000, 1000).lightness() < picture.at(8300, 1000).lightness()


@pytest.mark.parametrize("state", [state for state in STATES if len(STATES[state].floors) > 1])
@pytest.mark.parametrize(
    "look", [{"show_places": True}, {"ghost": True}, {"colour_by": ColourBy.WALK}]
)
def test_any_project_can_be_shown_in_any_way(state, look):
    picture = Picture(STATES[state], scale=0.01, **look)
    assert picture.at(26_300, 11_500) != LIGHT.background


def walled(picture, points):
    """Whether a partition is drawn at each of the points, give or take a pixel."""
    steps = [(dx, dy) for dx in (-33, 0, 33) for dy in (-33, 0, 33)]
    return [
        any(picture.at(x + dx, y + dy) == LIGHT.partition for dx, dy in steps) for x, y in points
    ]


def test_a_room_with_an_annex_is_one_outline():
    picture = Picture(BARE)
    assert walled(picture, [(11_500, 7000), (13_000, 9000), (14_500, 7000)]) == [True, True, False]
    assert picture.at(14_500, 7000) == picture.at(14_500, 10_000) == picture.at(10_500, 2500)


def test_an_open_room_has_no_wall_of_its_own_and_its_office_has_a_door_to_it():
    picture = Picture(DEEP)
    assert not any(walled(picture, [(x, 2000) for x in range(500, 9500, 250)]))
    dashes_and_gaps = set(picture.along(range(500, 3000, 33), 2000))
    assert len(dashes_and_gaps) == 2
    assert walled(picture, [(4000, 8500), (4000, 10_000), (4000, 11_000)]) == [True, False, True]
    assert picture.at(500, 3000).lightness() > picture.at(500, 8500).lightness()


def test_a_door_goes_to_the_wall_and_the_hinge_that_the_user_chose():
    def door(**choices):
        placement = DEEP.layout.by_room[deep_floor.OFFICE]._replace(**choices)
        project = DEEP.with_layout(DEEP.layout.with_placements([placement]))
        return scene_of(project, "Ground").rooms[1].parts.door

    assert door() == ((4000, 9550), (4000, 10_450), (3100, 9550))
    assert door(door_flipped=True) == ((4000, 10_450), (4000, 9550), (3100, 10_450))
    assert door(door_side=3) == ((1550, 8000), (2450, 8000), (1550, 8900))


def test_a_door_steps_aside_for_a_column():
    column = Rect(3700, 9700, 4100, 10_000)
    project = DEEP.with_plan(replace(deep_floor.PLAN, columns=(column,)))
    assert scene_of(project, "Ground").rooms[1].parts.door.opening == Rect(
        4000, 10_100, 4000, 11_000
    )


def test_labels_lie_inside_the_real_shape_and_clear_of_columns():
    for shape in scene_of(DEEP, "Ground").rooms:
        clear = shape.parts.clear
        assert outline_of(shape.placement.shape).contains(qrect(clear).adjusted(1, 1, -1, -1))
        assert clear.area > 8 and not clear.overlap(deep_floor.PLAN.columns[0])


def test_passages_columns_vacant_rooms_and_leftovers_are_told_apart():
    picture, scene = Picture(DEEP), scene_of(DEEP, "Ground")
    assert picture.at(16_600, 10_000) == LIGHT.corridor
    assert picture.at(7000, 7000) == LIGHT.wall
    assert picture.at(20_000, 10_500).lightness() > 250
    assert walled(picture, [(21_000, 8000), (18_000, 7000)]) == [True, False]
    assert scene.unusable == [Footprint(Rect(10_000, 7000, 13_000, 12_000))]
    assert [piece.area for piece in scene.spare] == [86]


def test_nothing_is_hatched_on_an_empty_deep_floor():
    scene = scene_of(DEEP.with_layout(Layout()), "Ground")
    assert scene.unusable == []


def test_only_the_plans_own_windows_are_drawn():
    def glass(project):
        openings, _ = scene_of(project, "Ground").windows
        return sorted(
            (round(o.left()), round(o.right())) for o in openings if o.top() > 12_000
        ), len(openings)

    assert glass(DEEP) == ([(1000, 3000), (5000, 9000)], 2)
    between_mullions, _ = glass(DEEP.with_plan(replace(deep_floor.PLAN, windows=())))
    assert between_mullions == [(x + 70, x + 930) for x in range(0, 30_000, 1000)]


def test_without_windows_or_grid_no_partition_meets_glass():
    project = DEEP.with_plan(replace(deep_floor.PLAN, windows=(), grid=None))
    north = [o for o in scene_of(project, "Ground").windows[0] if o.top() > 12_000]
    walls = 4000, 10_000, 13_000, 16_000, 18_000, 21_000
    assert not any(o.left() < x < o.right() for o in north for x in walls)
    assert any(o.left() > 21_000 for o in north)


def test_the_selection_follows_the_shape():
    picture = Picture(DEEP, selection=frozenset([deep_floor.MEETING]))
    assert picture.at(13_050, 10_000) == picture.at(11_500, 6950) == LIGHT.accent
    assert picture.at(14_500, 6950) != LIGHT.accent


def test_stairs_beside_the_corridor_are_open_only_at_their_landing():
    stairs = Rect(0, 0, 3000, 8000)
    assert stairs_opening(stairs, Rect(0, 0, 0, 8000)) == Rect(0, 0, 0, 2400)
    assert stairs_lines(stairs, Rect(0, 6000, 0, 8000)).landing == Rect(0, 5600, 3000, 8000)


def test_the_north_arrow_of_a_turned_building_points_to_the_true_north():
    # The drawing is the plan turned a quarter anticlockwise, so its north is the plan's east.
    plan = replace(PLAN, cad_frame=Frame(degrees=90))
    image = QImage(80, 80, QImage.Format.Format_RGB32)
    image.fill(LIGHT.background)
    with QPainter(image) as painter:
        paint_north_arrow(painter, QPointF(40, 40), LIGHT, plan.north)
    dark = [(x, y) for x in range(80) for y in range(80) if image.pixelColor(x, y).value() < 128]
    letter = [(x, y) for x, y in dark if abs(x - 40) > 16 or abs(y - 40) > 16]
    assert letter and all(x > 56 and abs(y - 40) < 8 for x, y in letter)


def test_furniture_is_painted_unless_it_is_switched_off_or_a_drag_is_under_way():
    scene = scene_of(DEEP, "Ground")
    studio = next(shape for shape in scene.rooms if shape.room.id == deep_floor.STUDIO)
    desk = next(piece for piece in scene.furnishing(studio).pieces if piece.kind == "desk")
    shown, hidden, hurried = (
        picture.at(*desk.rect.centre)
        for picture in (Picture(DEEP), Picture(BARE), Picture(DEEP, hurried=True))
    )
    assert hurried == hidden and shown.lightness() > hidden.lightness()
