"""PNG and SVG."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from floorplanner_gui.drawing.board import Board
from floorplanner_gui.drawing.look import Look
from floorplanner_gui.drawing.palette import palette_of
from floorplanner_gui.drawing.theme import LIGHT
from floorplanner_gui.model import SheetSetup, Units
from tests.support.awkward import MARKUP, NAME, OFFICE
from tests.support.deep_floor import DEEP
from tests.support.furnished import furnished


def texts(path, tag):
    return [element.text for element in ElementTree.parse(path).iterfind(f".//{{*}}{tag}")]


def rendered(path):
    if path.suffix == ".png":
        return QImage(path)
    renderer = QSvgRenderer(str(path))
    image = QImage(renderer.defaultSize(), QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        renderer.render(painter)
    return image


@pytest.mark.parametrize("ending", [".png", ".svg"])
def test_every_room_of_every_floor_is_there_in_its_colour(exported, ending):
    project = replace(furnished("sM-3M"), sheet_setup=SheetSetup(furniture=False))
    image, board = rendered(exported(project, ending)), Board(project, Look())
    ratio = image.width() / board.size.width()
    for room, floor, rect, *_ in project.layout.placements:
        spot = QPointF(rect.x0 + 200, rect.centre[1])
        pixel = board.transform(project.floor_index[floor]).map(spot) * ratio
        fill = palette_of(project)[project.rooms[room].group].fill(LIGHT)
        assert image.pixelColor(pixel.toPoint()).name() == fill.name()


def test_svg_keeps_each_name_as_one_text(exported):
    path = exported(OFFICE, ".svg")
    # The title, the legend, the floor's caption and the room's label.
    assert texts(path, "text").count(NAME) >= 4
    assert f"{MARKUP} of Finance, 30.0 m², Ground" in texts(path, "title")


def test_svg_labels_every_room_with_its_area(exported):
    project = furnished("sM-3M")
    found = texts(exported(project, ".svg", Units.IMPERIAL), "text")
    asked = [project.rooms[placement.room].area for placement in project.layout.placements]
    assert found.count("161 ft²") == asked.count(15) > 0
    assert not [text for text in found if text.endswith((" m", "m²"))]


def test_svg_has_the_drafting_and_each_rooms_true_outline(exported):
    path = exported(DEEP, ".svg")
    assert {"Keep <this> clear", "5.00 m", "N", "vacant", "dead floor"} <= set(texts(path, "text"))
    assert not [text for text in texts(path, "text") if "optimal" in text]
    assert ElementTree.parse(path).find(".//*[@id='room-3']").get("d").count(",") == 6
