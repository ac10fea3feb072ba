"""The rooms' labels on paper, where every room must be identified and nobody can zoom in.

A room that has the space shows its name, its reference and its area. A smaller one shows its
reference, and the sheet's key says the rest. The smallest has its reference on a leader.
"""

from collections.abc import Iterator
from math import cos, pi, sin
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QTransform

from ...files.exports.summary import shrink_factor
from ...geometry.symbols import label_space
from ...model import Point, Project, Units
from ..caching import ProjectCache
from ..drafting import note_box
from ..furnished_labels import among_furniture
from ..furniture import is_furnished_at
from ..labels import SMALLEST, Label, Line, Wording, draw_label, fit_label
from ..lettering import size_at
from ..references import in_order, references
from ..rooms import LIGHT_WALL, paper_fill
from ..scene import RoomShape, Scene, scene_of
from ..shapes import pen, qrect
from ..theme import LIGHT

LEADER_LENGTHS = (16, 26, 38, 52, 70, 90, 120)
"""In pixels. The shortest that reaches a free spot is taken."""
DIRECTIONS = [QPointF(sin(k * pi / 8), -cos(k * pi / 8)) for k in (0, 8, 4, 12, 2, 6, 10, 14)]
DIRECTIONS += [QPointF(sin(k * pi / 8), -cos(k * pi / 8)) for k in range(1, 16, 2)]
CELL = 64


class Stamp(NamedTuple):
    """It is laid out in pixels, with the plan's origin at (0, 0)."""

    shape: RoomShape
    reference: str
    label: Label | None
    """None if the plan is so crowded that even a leader finds no free spot."""
    centre: QPointF
    keyed: bool
    """Whether the label leaves the name to the key."""
    target: QPointF | None = None
    """Where its leader ends, in the room."""
    plate: QColor | None = None
    """What is put under a label that has to lie over the door's swing or furniture."""


def stamps_of(project: Project, floor: str, scale: float, units: Units) -> list[Stamp]:
    """`scale` is in pixels to the millimetre. They come in the order of their references."""
    scene = scene_of(project, floor)
    key = scene, round(scale, 9), units, project.sheet_setup.furniture
    return _stamps.get(key, project, scene, scale, units)


def _lay_out(project: Project, scene: Scene, scale: float, units: Units) -> list[Stamp]:
    marks = references(project)
    to_pixels, size = QTransform.fromScale(scale, -scale), size_at(scale)
    stamps = [_stamp(s, marks[s.room.id], to_pixels, size, units) for s in scene.rooms]
    if is_furnished_at(project, scale):
        stamps = [_among_furniture(stamp, scene, to_pixels, units) for stamp in stamps]
    if not all(stamp.label for stamp in stamps):
        taken, rooms = _Boxes(), _Boxes()
        for stamp in stamps:
            dot = QRectF(stamp.centre - QPointF(2, 2), stamp.centre + QPointF(2, 2))
            taken.add(stamp.label.box_around(stamp.centre) if stamp.label else dot)
            for part in stamp.shape.placement.shape.parts:
                rooms.add(to_pixels.mapRect(qrect(part)))
        named = [rect for _, rect in scene.shell.names] + [p.clear for p in scene.vacant_parts]
        for rect in (*named, *map(label_space, scene.spare)):
            middle = to_pixels.map(QPointF(*rect.centre))
            taken.add(QRectF(-28, -12, 56, 24).translated(middle) & to_pixels.mapRect(qrect(rect)))
        for note in scene.geometry.plan.drafting.notes:
            taken.add(note_box(note, to_pixels.map(QPointF(*note.at))))
        stamps = [stamp if stamp.label else _on_leader(stamp, taken, rooms) for stamp in stamps]
    return sorted(stamps, key=lambda stamp: in_order(stamp.reference))


_stamps = ProjectCache(_lay_out, size=256)


def paint_stamps(painter: QPainter, stamps: list[Stamp]) -> None:
    """The painter works in the stamps' pixels."""
    for stamp in stamps:
        if stamp.target is not None:
            painter.setPen(pen(LIGHT.ink, 0.6))
            painter.setBrush(LIGHT.ink)
            painter.drawLine(stamp.centre, stamp.target)
            painter.drawEllipse(stamp.target, 1.1, 1.1)
    for stamp in stamps:
        if stamp.label and stamp.target is not None:
            painter.setPen(pen(LIGHT.ink, 0.5))
            painter.setBrush(LIGHT.background)
            painter.drawRoundedRect(stamp.label.box_around(stamp.centre), 2, 2)
        if stamp.label:
            draw_label(painter, stamp.label, stamp.centre, LIGHT.ink, stamp.plate)


def _stamp(
    shape: RoomShape, reference: str, to_pixels: QTransform, size: int, units: Units
) -> Stamp:
    inset = LIGHT_WALL * to_pixels.m11() / 2
    clear = to_pixels.mapRect(qrect(shape.parts.clear)).adjusted(inset, inset, -inset, -inset)
    # Lying over the door's swing or the band is better than standing outside the room.
    whole = to_pixels.mapRect(qrect(label_space(shape.placement.shape)))
    full, short = _wordings(shape, reference, units)
    for wordings, box in ((full, clear), (short, clear), (short[-1:], whole)):
        if label := fit_label(wordings, int(box.width()), int(box.height()), size):
            plate = shape.style.fill(LIGHT) if box is whole else None
            return Stamp(shape, reference, label, box.center(), wordings is not full, None, plate)
    return Stamp(shape, reference, None, clear.center(), True)


def _among_furniture(stamp: Stamp, scene: Scene, to_pixels: QTransform, units: Units) -> Stamp:
    if not stamp.label or stamp.plate:
        return stamp
    others = () if stamp.keyed else _wordings(stamp.shape, stamp.reference, units)[0]
    others = tuple(wording for wording in others if wording[0].flexible)
    if placing := among_furniture(scene, stamp.shape, stamp.label, others, to_pixels.m11()):
        centre, plate = (
            to_pixels.map(QPointF(*placing.centre)),
            placing.plate(paper_fill(stamp.shape)),
        )
        return stamp._replace(label=placing.label, centre=centre, plate=plate)
    return stamp


def _wordings(
    shape: RoomShape, reference: str, units: Units
) -> tuple[tuple[Wording, ...], tuple[Wording, ...]]:
    """Those that say all about the room, and those that need the key; each from the fullest."""
    room, tag, area = shape.room, shape.style.tag, Line(units.compact_area(shape.area))
    percent = shrink_factor(shape.factor) if shape.factor < 1 else ""
    note = Line(percent, bold=True)
    title, mark = Line(room.name or room.group, bold=True, flexible=True), Line(reference)
    second = Line(f"{reference} · {tag}") if room.name else mark
    full: list[Wording] = [(title, second, area, note), (title, mark, area, note)]
    if percent:
        full.insert(0, (title, second, area, Line(f"shrunk to {percent}", bold=True)))
    full.append((title, Line(f"{reference} · {area.text}"), note))
    if not room.name:
        full.append((Line(tag, bold=True), mark, area, note))
    level = [(first._replace(turns=False), *rest) for first, *rest in full]
    bold = Line(reference, bold=True)
    return (*level, *full), ((bold._replace(turns=False), area, note), (bold, note), (bold,))


class _Boxes:
    """Rectangles in a grid of cells, so that a crowded floor is searched quickly."""

    def __init__(self) -> None:
        self._cells: dict[Point, list[QRectF]] = {}

    def add(self, box: QRectF) -> None:
        for cell in self._cells_of(box):
            self._cells.setdefault(cell, []).append(box)

    def meet(self, box: QRectF) -> bool:
        near = (other for cell in self._cells_of(box) for other in self._cells.get(cell, ()))
        return any(map(box.intersects, near))

    @staticmethod
    def _cells_of(box: QRectF) -> Iterator[Point]:
        for x in range(int(box.left() // CELL), int(box.right() // CELL) + 1):
            for y in range(int(box.top() // CELL), int(box.bottom() // CELL) + 1):
                yield x, y


def _on_leader(stamp: Stamp, taken: _Boxes, rooms: _Boxes) -> Stamp:
    """At the nearest spot that hides no other label, and if possible lies in no other room."""
    label = Label((Line(stamp.reference, bold=True),), SMALLEST, False)
    choices: list[tuple[int, int, int]] = []
    for length in LEADER_LENGTHS:
        if choices and length >= min(choices)[0]:
            break
        for rank, direction in enumerate(DIRECTIONS):
            centre = stamp.centre + direction * length
            box = label.box_around(centre)
            if taken.meet(box.adjusted(-2, -2, 2, 2)):
                continue
            leader = QLineF(stamp.centre, centre)
            spots = (leader.pointAt(along / length) for along in range(6, length, 5))
            crosses = any(taken.meet(QRectF(s.x() - 1, s.y() - 1, 2, 2)) for s in spots)
            choices.append((length + 30 * rooms.meet(box) + 60 * crosses, rank, length))
    if not choices:
        return stamp
    _, rank, length = min(choices)
    centre = stamp.centre + DIRECTIONS[rank] * length
    taken.add(label.box_around(centre))
    return stamp._replace(label=label, centre=centre, target=stamp.centre)
