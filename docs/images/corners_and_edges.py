"""Draws corners-and-edges.png beside this file: `python docs/images/corners_and_edges.py`."""

from pathlib import Path

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage, QPainter, QTransform

from floorplanner_gui.drawing.floor import fitting, floor_bounds, paint_floor
from floorplanner_gui.drawing.headless import ensure_application
from floorplanner_gui.drawing.look import Look
from floorplanner_gui.drawing.places import COLOURS, paint_place
from floorplanner_gui.drawing.shapes import hatching, pen
from floorplanner_gui.drawing.text import draw_text, text_width
from floorplanner_gui.drawing.theme import LIGHT
from floorplanner_gui.model import Block, Floor, Plan, Project, Rect

WIDTH, HEIGHT, SCALE = 1080, 470, 0.0168


def ring(*metres):
    return tuple((1000 * x, 1000 * y) for x, y in zip(metres[::2], metres[1::2], strict=True))


def rect(*metres):
    return Rect(*(1000 * figure for figure in metres))


PARALLEL = Plan(
    "A corridor parallel to the outline",
    ring(0, 0, 24, 0, 24, 10, 10, 10, 10, 20, 0, 20),
    corridors=(ring(4, 4, 20, 4, 20, 6, 6, 6, 6, 16, 4, 16),),
    stairs=(Block("Stairs", rect(10, 0, 14, 4)),),
)
GENERAL = Plan(
    "Any other orthogonal floor",
    ring(0, 0, 34, 0, 34, 16, 24, 16, 24, 20, 0, 20),
    corridors=(
        rect(4, 4, 34, 6).ring,
        rect(4, 10, 34, 12).ring,
        rect(4, 4, 6, 12).ring,
        rect(18, 10, 20, 20).ring,
    ),
    stairs=(Block("Stairs", rect(18, 6, 23, 10)),),
    blocked=(Block("Store", rect(6, 12, 12, 16)), Block("WC", rect(24, 12, 28, 16))),
)
MEANINGS = {
    "corridor": "",
    "edge": ": a row of rooms",
    "corner": ": part of one room",
    "inner edge": ": rooms without daylight",
    "unusable": ": no door is possible",
}


def paint_plan(painter, plan, left):
    bounds = floor_bounds(plan)
    frame = QRectF(left, 56, bounds.width * SCALE, bounds.height * SCALE)
    draw_text(painter, QPointF(left, 32), plan.name, 16, LIGHT.ink, bold=True)
    painter.setWorldTransform(fitting(bounds, frame))
    project = Project(plans=(plan,), floors=(Floor("Floor", plan.name),))
    paint_floor(painter, project, "Floor", Look(show_places=True))
    painter.setWorldTransform(QTransform())
    return frame.right()


def paint_key(painter, left, top):
    for kind, meaning in MEANINGS.items():
        box, text = QRectF(left, top, 28, 18), f"{kind}{meaning}"
        if kind in COLOURS:
            paint_place(painter, box, kind, LIGHT)
        elif kind == "corridor":
            painter.fillRect(box, LIGHT.corridor)
        else:
            y_up = QTransform(1, 0, 0, -1, left, box.bottom())
            painter.setPen(pen(LIGHT.faint_ink, 0.8))
            painter.drawLines([y_up.map(line) for line in hatching(Rect(0, 0, 28, 18), 7)])
        draw_text(painter, QPointF(left + 36, top + 9), text, 13, LIGHT.ink)
        left += 64 + text_width(text, 13)


def main():
    ensure_application()
    image = QImage(2 * WIDTH, 2 * HEIGHT, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(2)
    image.fill(LIGHT.background)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_plan(painter, GENERAL, paint_plan(painter, PARALLEL, 20) + 42)
        paint_key(painter, 20, HEIGHT - 44)
    image.save(str(Path(__file__).with_name("corners-and-edges.png")))


if __name__ == "__main__":
    main()
