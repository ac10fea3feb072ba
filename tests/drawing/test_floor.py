"""What the pixels of a painted floor show."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage, QPainter, QTransform

from floorplanner_gui.arrange.rows.idle import usable_areas
from floorplanner_gui.drawing.floor import paint_floor
from floorplanner_gui.drawing.look import ColourBy, Look
from floorplanner_gui.drawing.palette import palette_of
from floorplanner_gui.drawing.ramp import ramp_of
from floorplanner_gui.drawing.scene import scene_of
from floorplanner_gui.drawing.theme import DARK, LIGHT
from floorplanner_gui.model import Block, Rect
from floorplanner_gui.review import review
from tests.support.awkward import NAME, OFFICE, PLAN, STATES
from tests.support.furnished import furnished

pytestmark = pytest.mark.usefixtures("qapp")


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
        wall, door = scene.survey.door_wall(shape.room.id), shape.door
        assert wall.covers(door.hinge) and wall.covers(door.shut)
        assert shape.placement.rect.covers(door.open)
        assert not shape.clear.overlap(Rect.between(door.shut, door.open))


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
