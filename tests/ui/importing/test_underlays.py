"""Drawings, pictures and PDF pages under the canvas."""

import pytest
from PySide6.QtCore import QMarginsF, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPageSize, QPainter, QPdfWriter

from floorplanner_gui.edit.building.frames import to_plan
from floorplanner_gui.files.project_file import load_project, save_project
from floorplanner_gui.model import Rect
from floorplanner_gui.ui.tools.building.outline import OutlineTool
from tests.imports.drawings import box, draw, dxf
from tests.support.at_the_window import answering, press, type_in
from tests.support.command import written
from tests.support.drafting import Drafter
from tests.support.importing import drop

WIDTH, HEIGHT = 400, 200
MARK = QRectF(100, 0, 200, 100)
"""Black, in the upper half of each picture and of the first page."""


def picture(path):
    if path.suffix == ".pdf":
        device = QPdfWriter(str(path))
        device.setResolution(72)
        device.setPageSize(QPageSize(QSizeF(WIDTH, HEIGHT), QPageSize.Unit.Point))
        device.setPageMargins(QMarginsF())
    else:
        device = QImage(WIDTH, HEIGHT, QImage.Format.Format_RGB32)
        device.fill(Qt.GlobalColor.white)
    with QPainter(device) as painter:
        painter.fillRect(MARK, Qt.GlobalColor.black)
        if path.suffix == ".pdf":
            device.newPage()
    assert path.suffix == ".pdf" or device.save(str(path))
    return path


@pytest.fixture
def drafter(editor):
    return Drafter(editor.canvas)


def on_plan(drafter, x, y):
    """In metres, of a point in the underlay's own coordinates."""
    return tuple((to_plan(drafter.plan.underlay.frame, (x, y)) / 1000).tolist())


def is_dark(drafter, x, y):
    spot = drafter.position(on_plan(drafter, x, y)).toPoint()
    return drafter.canvas.grab().toImage().pixelColor(spot).lightness() < 190


@pytest.mark.parametrize("name", ["plan.png", "plan.JPG", "plan.pdf"])
def test_a_picture_is_shown_upright_and_scaled_by_two_points(editor, drafter, tmp_path, name):
    drop(editor, picture(tmp_path / name))
    assert is_dark(drafter, 203, 133) and not is_dark(drafter, 203, 53)
    drafter.clicks(on_plan(drafter, 100, 100), on_plan(drafter, 300, 100))
    type_in(editor, "65' 7\"\n")
    assert drafter.plan.underlay.frame.mm_per_unit == pytest.approx(100, rel=0.01)
    assert drafter.steps == ["Add an underlay", "Scale the underlay"]
    press(editor, "U")
    assert not is_dark(drafter, 203, 133)


def test_another_page_of_a_pdf(editor, drafter, tmp_path, qtbot):
    drop(editor, picture(tmp_path / "plan.pdf"))
    drafter.fill("Page", "2")
    assert drafter.plan.underlay.page == 1
    qtbot.waitUntil(
        lambda: bool(editor.canvas.backdrop.source(drafter.plan.underlay)), timeout=60_000
    )
    assert not is_dark(drafter, 203, 133)


def test_drawing_snaps_to_a_dxf_and_scaling_to_its_corners(editor, drafter, tmp_path):
    shapes = {"Walls": [box(500, 300, 540.123, 314.456)]}
    with answering("Use as underlay"):
        drop(editor, dxf(tmp_path / "walls.dxf", lambda space: draw(space, shapes)))
    drafter.use(OutlineTool)
    drafter.drag((0.1, -0.1), (40.05, 14.5))
    assert Rect.around(drafter.plan.outline) == (0, 0, 40_123, 14_456)
    editor.action("underlay.scale").trigger()
    drafter.clicks((0.1, 0.1), (40.2, -0.1))
    type_in(editor, "80,246 m\n")
    assert drafter.plan.underlay.frame.mm_per_unit == pytest.approx(2000)


def test_it_is_moved_turned_and_removed(editor, drafter, tmp_path):
    drop(editor, picture(tmp_path / "plan.png"))
    editor.action("underlay.move").trigger()
    drafter.drag((10, 10), (15, 12))
    assert on_plan(drafter, 0, 0) == pytest.approx((5, 2), abs=0.01)
    drafter.push("Turn")
    assert on_plan(drafter, 400, 0)[0] == pytest.approx(on_plan(drafter, 0, 0)[0])
    editor.action("underlay.remove").trigger()
    assert drafter.plan.underlay is None and len(drafter.steps) == 4


def test_it_returns_with_the_project_and_a_missing_file_is_named(editor, drafter, tmp_path, qtbot):
    drop(editor, path := picture(tmp_path / "plan.png"))
    save_project(editor.document.project, saved := tmp_path / "a.floorplan")
    picture(path).rename(tmp_path / "gone.png")
    editor.files.show(load_project(saved))
    qtbot.waitUntil(lambda: "is not shown" in drafter.told[-1], timeout=60_000)
    assert "plan.png" in drafter.told[-1]
    picture(path)
    editor.files.show(load_project(saved))
    qtbot.waitUntil(lambda: is_dark(drafter, 203, 133), timeout=60_000)


@pytest.mark.parametrize("name", ["plan.png", "plan.pdf"])
def test_a_damaged_file_is_refused(editor, drafter, tmp_path, name):
    with answering("OK") as texts:
        drop(editor, written(tmp_path / name, "nothing of the kind"))
    assert f"“{name}”: it is damaged" in texts[0] and not drafter.steps
