"""The board as an SVG picture, with its lettering as text that can be searched and edited."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

from PySide6.QtCore import QBuffer, QPoint, QPointF, QRect, QSize
from PySide6.QtGui import QPainter, QTransform
from PySide6.QtSvg import QSvgGenerator

from ..geometry.footprints import rings_around
from ..model import Footprint, Project, Units
from ..model.plain_text import one_line
from ..review import survey_of
from .board import Board
from .headless import ensure_application
from .look import export_look
from .text import FAMILY

NAMESPACE = "http://www.w3.org/2000/svg"
FONTS = f"{FAMILY}, Arial, Helvetica, sans-serif"
_NEEDLESS = {
    ("fill-opacity", "1"),
    ("stroke-opacity", "1"),
    ("vector-effect", "none"),
    ("transform", "matrix(1,0,0,1,0,0)"),
}


class _NumberingPainter(QPainter):
    """Draws each text's number in its place, since Qt splits a text where its script changes."""

    def __init__(self, device: QSvgGenerator) -> None:
        super().__init__(device)
        self.texts: list[str] = []

    def drawText(self, at: QPointF, text: str) -> None:  # type: ignore[override]
        super().drawText(at, str(len(self.texts)))
        self.texts.append(text)


def write_svg(project: Project, path: Path, units: Units) -> None:
    ensure_application()
    board = Board(project, export_look(project, units))
    width, height = board.size.width(), board.size.height()
    svg = add_element(None, "svg", xmlns=NAMESPACE, width=width, height=height)
    svg.set("viewBox", f"0 0 {width} {height}")
    add_element(svg, "title").text = one_line(project.name)
    svg.append(painted(board.paint, board.size))
    _add_tooltips(svg, project, board, units)
    path.write_bytes(tostring(svg, "utf-8", xml_declaration=True))


def painted(paint: Callable[[QPainter], None], size: QSize) -> Element:
    """What `paint` draws on a picture of that size, as an SVG group."""
    buffer, generator = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    generator.setOutputDevice(buffer)
    generator.setSize(size)
    generator.setViewBox(QRect(QPoint(), size))
    with (painter := _NumberingPainter(generator)):
        paint(painter)
    return _tidied(bytes(buffer.data().data()), painter.texts)


def _tidied(generated: bytes, texts: list[str]) -> Element:
    """Qt's drawing with the texts put in, less the attributes and groups that do nothing."""
    (drawing,) = fromstring(re.sub(rb' xmlns="[^"]*"', b"", generated, count=1)).findall("g")
    drawing[:] = [group for group in drawing if len(group)]
    for element in drawing.iter():
        is_text = element.tag == "text"
        element.attrib = {
            key: value
            for key, value in element.items()
            if (key, value) not in _NEEDLESS
            and (not key.startswith("font-") or (is_text and key in ("font-size", "font-weight")))
        }
        element.text, element.tail = texts[int(element.text or 0)] if is_text else None, "\n"
    drawing.set("font-family", FONTS)
    return drawing


def _add_tooltips(svg: Element, project: Project, board: Board, units: Units) -> None:
    """A browser shows a room's whole name under the pointer, however short its label is."""
    rooms = add_element(svg, "g", id="rooms", fill="none")
    rooms.attrib |= {"pointer-events": "all", "fill-rule": "evenodd"}
    for level, floor in enumerate(project.floors):
        survey, transform = survey_of(project, floor.name), board.transform(level)
        for placement in survey.placements:
            room, outline = project.rooms[placement.room], path_data(placement.shape, transform)
            path = add_element(rooms, "path", id=f"room-{room.id}", d=outline)
            area = units.area(survey.net_area(room.id))
            add_element(path, "title").text = one_line(f"{room.label}, {area}, {floor.name}")


def path_data(shape: Footprint, transform: QTransform) -> str:
    """A room's outline as the `d` of an SVG path."""
    rings = ([transform.map(QPointF(*point)) for point in ring] for ring in rings_around(shape))
    return "".join(f"M{' '.join(f'{p.x():.2f},{p.y():.2f}' for p in ring)}Z" for ring in rings)


def add_element(parent: Element | None, tag: str, **values: Any) -> Element:
    attributes = {key: str(value) for key, value in values.items()}
    return Element(tag, attributes) if parent is None else SubElement(parent, tag, attributes)
