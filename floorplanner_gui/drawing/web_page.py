"""The plan as one HTML file that a client can open, search and zoom, with no network.

The page is built as a tree of elements, so that names can only ever be text. Its script and style
are fixed files, which read all that they need from that tree.
"""

from base64 import b64encode
from dataclasses import replace
from functools import partial
from hashlib import sha256
from math import ceil
from pathlib import Path
from xml.etree.ElementTree import Element, tostring

from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF
from PySide6.QtGui import QColor, QPainter, QTransform

from ..files.exports.summary import floor_totals
from ..files.resources import resource
from ..model import Project, Rect, Room, Units
from ..model.plain_text import one_line
from .axonometric import Axonometric
from .captions import floor_title, issue_facts, subtitle
from .drafting import drawn_bounds, paint_north_arrow
from .floor import fitting, paint_floor
from .furnished_labels import among_furniture, saying_as_much
from .furniture import is_furnished_at
from .headless import ensure_application
from .labels import fit_label
from .lettering import room_wordings, size_at
from .look import Look, export_look
from .palette import paint_swatch, palette_of
from .references import in_order, references
from .rooms import paper_fill
from .scene import Scene, scene_of
from .shapes import qrect
from .svg import add_element, painted, path_data
from .text import LINE_HEIGHT, MIDDLE_TO_BASELINE
from .theme import LIGHT

SCALE = 0.025
"""The units of a floor's picture to the millimetre."""
LABEL_ZOOMS = (0.4, 0.7, 1.2, 2.4)
"""Rooms are lettered once for each of these zooms, and the script shows the set that suits."""
MARGIN = 16
STACK = QSize(900, 760)


def write_html(project: Project, path: Path, units: Units) -> None:
    ensure_application()
    look = replace(export_look(project, units), label_rooms=False)
    style, script = (resource("web", name).read_text("utf-8") for name in ("page.css", "page.js"))
    page = add_element(None, "html", lang="en")
    head = _add(page, "head")
    _add(head, "meta", charset="utf-8")
    policy = f"default-src 'none'; style-src {_digest(style)}; script-src {_digest(script)}"
    _add(head, "meta", http_equiv="Content-Security-Policy", content=policy)
    _add(head, "meta", name="viewport", content="width=device-width, initial-scale=1")
    _add(head, "title", project.name)
    _add(head, "style").text = style
    body = _add(
        page, "body", data_unit=units.length_symbol, data_per_unit=SCALE * units.mm_per_unit
    )
    _add_header(body, project)
    _add_stage(body, project, look)
    _add_lists(body, project, units)
    _add(body, "script").text = script
    path.write_bytes(b"<!DOCTYPE html>\n" + tostring(page, "utf-8", method="html"))


def _add(parent: Element, tag: str, text: str = "", /, **values: object) -> Element:
    """An underscore in an attribute's name stands for a hyphen, or at its end for nothing."""
    named = {key.rstrip("_").replace("_", "-"): one_line(str(v)) for key, v in values.items()}
    element = add_element(parent, tag, **named)
    element.text = one_line(text)
    return element


def _digest(source: str) -> str:
    return f"'sha256-{b64encode(sha256(source.encode()).digest()).decode()}'"


def _add_header(body: Element, project: Project) -> None:
    header = _add(body, "header")
    titles = _add(header, "div")
    _add(titles, "h1", project.name)
    facts = issue_facts(project)
    revision = facts["Revision"] and f"Revision {facts['Revision']}"
    parts = subtitle(project), facts["Author"], facts["Date"], revision
    _add(titles, "p", " · ".join(filter(None, parts)))
    tabs = _add(header, "nav", aria_label="Floors")
    for level, floor in enumerate(project.floors):
        _add(tabs, "button", floor_title(floor.name), data_view=level)
    _add(tabs, "button", "3D", data_view="stack", title="All floors in 3D")


def _add_stage(body: Element, project: Project, look: Look) -> None:
    stage = _add(body, "main", tabindex=0, aria_label="Floor plan")
    plans = (drawn_bounds(plan, SCALE) for plan in map(project.plan_of, project.floor_index))
    corners = tuple(corner for bounds in plans if bounds for corner in bounds.ring)
    bounds = Rect.around(corners or ((0, 0), (10_000, 10_000)))
    size = QSize(*(ceil(side * SCALE) + 2 * MARGIN for side in (bounds.width, bounds.height)))
    # All floors have one frame, so that the view holds still from floor to floor.
    transform = fitting(bounds, QRectF(QPointF(), size), SCALE)
    for level, floor in enumerate(project.floors):
        caption = floor_totals(project, floor.name, look.units)
        north = project.plan_of(floor.name).north
        picture = _add_picture(stage, size, data_view=level, data_caption=caption, data_north=north)
        _add_floor(picture, size, project, floor.name, transform, look)
    _add_stack(_add_picture(stage, STACK, data_view="stack", data_caption=""), project, look)
    _add(stage, "p", id="caption")
    _add(stage, "div", id="details", role="status", hidden="")
    _add(stage, "div", id="scale")
    arrow = _add(stage, "svg", id="north", viewBox="0 0 64 64", role="img", aria_label="North")
    arrow.append(painted(lambda p: paint_north_arrow(p, QPointF(32, 32), LIGHT), QSize(64, 64)))
    tools = _add(stage, "div", id="tools")
    for name, text, title in (("in", "+", "Zoom in"), ("out", "−", "Zoom out")):
        _add(tools, "button", text, id=f"zoom-{name}", title=title, aria_label=title)
    _add(tools, "button", "Fit", id="fit", title="Show the whole floor")


def _add_picture(stage: Element, size: QSize, **values: object) -> Element:
    box = f"0 0 {size.width()} {size.height()}"
    return _add(stage, "svg", class_="picture", viewBox=box, data_whole=box, **values)


def _add_floor(
    picture: Element, size: QSize, project: Project, floor: str, transform: QTransform, look: Look
) -> None:
    def paint(painter: QPainter) -> None:
        painter.setWorldTransform(transform)
        paint_floor(painter, project, floor, look)

    picture.append(painted(paint, size))
    scene, groups = scene_of(project, floor), list(project.group_named)
    for zoom in LABEL_ZOOMS:
        layer = _add(picture, "g", class_="labels", data_zoom=zoom)
        _add_labels(layer, scene, transform, zoom, look, is_furnished_at(project, transform.m11()))
    for shape in scene.rooms:
        outline, group = path_data(shape.placement.shape, transform), groups.index(shape.room.group)
        room = _add(
            picture, "path", class_="room", d=outline, data_room=shape.room.id, data_group=group
        )
        _add(room, "title", f"{shape.room.label}, {look.units.area(shape.area)}")


def _add_labels(
    layer: Element, scene: Scene, transform: QTransform, zoom: float, look: Look, furnished: bool
) -> None:
    for shape in scene.rooms:
        box = transform.mapRect(qrect(shape.parts.clear))
        wordings = room_wordings(
            shape.room, shape.style.tag, shape.area, shape.factor, None, look.units
        )
        space = int(box.width() * zoom), int(box.height() * zoom)
        if not (label := fit_label(wordings, *space, size_at(SCALE * zoom) + 1)):
            continue
        centre, others, scale = (
            box.center(),
            saying_as_much(label, wordings),
            transform.m11() * zoom,
        )
        if furnished and (placing := among_furniture(scene, shape, label, others, scale)):
            label, centre = placing.label, transform.map(QPointF(*placing.centre))
            if plate := placing.plate(paper_fill(shape)):
                _add_plate(layer, centre, label.box_around(QPointF()).size() / zoom, plate)
        place = f"translate({centre.x():.1f} {centre.y():.1f})"
        size, turn = label.size / zoom, " rotate(-90)" * label.turned
        text = _add(layer, "text", transform=place + turn, font_size=f"{size:.2f}")
        for row, line in enumerate(label.lines):
            y = size * (LINE_HEIGHT * (row - (len(label.lines) - 1) / 2) + MIDDLE_TO_BASELINE)
            span = _add(text, "tspan", line.text, x=0, y=f"{y:.1f}")
            if line.bold:
                span.set("font-weight", "bold")


def _add_plate(layer: Element, centre: QPointF, size: QSizeF, colour: QColor) -> None:
    width, height = size.width(), size.height()
    box = {
        "x": centre.x() - width / 2,
        "y": centre.y() - height / 2,
        "width": width,
        "height": height,
    }
    paint = {"fill": colour.name(), "opacity": f"{colour.alphaF():.2f}"}
    _add(layer, "rect", **paint, **{key: f"{value:.1f}" for key, value in box.items()})


def _add_stack(picture: Element, project: Project, look: Look) -> None:
    area = QRectF(QPointF(), STACK).adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN)
    picture.append(painted(Axonometric(project, area, look).paint, STACK))


def _add_lists(body: Element, project: Project, units: Units) -> None:
    aside = _add(body, "aside")
    hint = "Find a room or group"
    _add(aside, "input", id="search", type="search", placeholder=hint, aria_label=hint)
    groups = _add(aside, "section", id="groups")
    _add(groups, "h2", "Groups")
    for index, (name, style) in enumerate(palette_of(project).items()):
        button = _add(groups, "button", data_group=index, aria_pressed="false")
        swatch = partial(paint_swatch, rect=QRectF(0, 0, 26, 14), style=style, theme=LIGHT)
        _add(button, "svg", viewBox="0 0 26 14").append(painted(swatch, QSize(26, 14)))
        _add(button, "b", style.tag)
        _add(button, "span", name)
    rooms, marks = _add(aside, "section", id="rooms"), references(project)
    _add(rooms, "h2", "Rooms", id="found", aria_live="polite")
    for room in sorted(project.rooms.values(), key=lambda room: in_order(marks[room.id])):
        _add_room(rooms, project, room, marks[room.id], units)


def _add_room(rooms: Element, project: Project, room: Room, reference: str, units: Units) -> None:
    placement, group = (
        project.layout.by_room.get(room.id),
        list(project.group_named).index(room.group),
    )
    button = _add(rooms, "button", data_room=room.id, data_group=group)
    where, area = "not placed", f"{units.area(room.area)} asked"
    if placement:
        button.set("data-floor", str(project.floor_index[placement.floor]))
        survey = scene_of(project, placement.floor).survey
        where, area = floor_title(placement.floor), units.area(survey.net_area(room.id))
    # The search reads this and not the entry's text, where "20" would find an area.
    tag = palette_of(project)[room.group].tag
    button.set("data-words", one_line(f"{reference} {room.number} {room.name} {room.group} {tag}"))
    _add(button, "b", f"{reference} {room.name}".strip())
    _add(button, "span", f"{room.group} · {area} · {where}")
