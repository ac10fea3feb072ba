"""The 3D view, checked against a line of sight followed through the building."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage, QPainter

from floorplanner_gui.drawing.axonometric import SLAB, Axonometric, Camera
from floorplanner_gui.drawing.look import Look
from floorplanner_gui.drawing.palette import palette_of
from floorplanner_gui.drawing.theme import LIGHT
from floorplanner_gui.model import Floor
from tests.support.awkward import OFFICE, STATES
from tests.support.deep_floor import DEEP

pytestmark = pytest.mark.usefixtures("qapp")
AREA = QRectF(0, 0, 800, 600)


def painted(picture):
    image = QImage(AREA.size().toSize(), QImage.Format.Format_RGB32)
    image.fill(LIGHT.background)
    with QPainter(image) as painter:
        picture.paint(painter)
    return image


@pytest.mark.parametrize("turn", [30, 120, 200, 330])
@pytest.mark.parametrize(("project", "spread"), [(DEEP, 1), (OFFICE, 0.3)])
def test_each_pixel_has_the_colour_of_the_nearest_room(project, spread, turn):
    picture = Axonometric(project, AREA, Look(), Camera(turn, 30, spread))
    image, palette, agreed = painted(picture), palette_of(project), []
    for x, y in np.random.default_rng(1).integers((0, 0), (800, 600), (900, 2)).tolist():
        _, room = picture.at(QPointF(x, y)) or (None, None)
        if room is not None:
            apart = abs(
                image.pixelColor(x, y).hue() - palette[project.rooms[room].group].colour.hue()
            )
            agreed.append(min(apart, 360 - apart) < 15)
    # The few others lie on an edge or a letter.
    assert len(agreed) > 25 and np.mean(agreed) > 0.88


def test_floors_stand_at_their_heights():
    floors = (Floor("Ground", "Typical", height=6000), replace(OFFICE.floors[1], height=3000))
    picture = Axonometric(replace(OFFICE, floors=floors), AREA, Look(), Camera(spread=0))
    assert picture.transform(1, 0).dy() == pytest.approx(picture.transform(0, 6000).dy())
    assert picture.transform(1, 0).dy() < picture.transform(0, 3500).dy()


def test_floors_that_are_fully_apart_hide_nothing_of_each_other():
    picture = Axonometric(OFFICE, AREA, Look(), Camera(spread=1))
    for room, floor, rect, *_ in OFFICE.layout.placements:
        top = picture.transform(OFFICE.floor_index[floor], 3500).map(QPointF(*rect.centre))
        assert picture.at(top) == (floor, room)
        assert AREA.contains(picture.transform(0, SLAB).map(QPointF(*rect.centre)))


@pytest.mark.parametrize("turn", [0, 90, 45])
def test_any_project_is_shown_from_any_side(turn):
    for project in STATES.values():
        image = painted(Axonometric(project, AREA, Look(), Camera(turn)))
        assert image.pixelColor(799, 599) == LIGHT.background
