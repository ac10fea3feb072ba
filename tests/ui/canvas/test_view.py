from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QNativeGestureEvent, QPainter, QPointingDevice
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floorplanner_gui.drawing import labels
from floorplanner_gui.drawing.drafting import note_box
from floorplanner_gui.drawing.floor import paint_floor
from floorplanner_gui.drawing.look import ColourBy
from floorplanner_gui.edit.building.floors import own_plan, remove_floor
from floorplanner_gui.edit.building.shapes import Shape
from floorplanner_gui.edit.building.walls import move_shape
from floorplanner_gui.model import Plan
from floorplanner_gui.ui.canvas import group_tags, layers
from floorplanner_gui.ui.tools.building.corridor import CorridorTool
from floorplanner_gui.ui.tools.building.depth_corridor import DepthCorridorTool
from floorplanner_gui.ui.tools.building.walls import WallTool
from tests.support.deep_floor import DEEP
from tests.support.drafting import Drafter, Key, rect
from tests.support.furnished import furnished

SPOT = QPointF(300, 250)


def pinch(canvas, by):
    kind, device = Qt.NativeGestureType.ZoomNativeGesture, QPointingDevice.primaryPointingDevice()
    event = QNativeGestureEvent(kind, device, 2, SPOT, SPOT, SPOT, by, QPointF())
    QApplication.sendEvent(canvas, event)


@pytest.mark.parametrize("gesture", ["wheel", "pinch"])
def test_zooming_keeps_the_point_under_the_pointer(bar, gesture):
    canvas = bar.canvas
    (floor, point), scale = canvas.to_plan(SPOT), canvas.mm_per_pixel
    bar.wheel(SPOT, 2) if gesture == "wheel" else pinch(canvas, 0.44)
    assert canvas.mm_per_pixel == pytest.approx(scale / 1.44)
    assert (canvas.to_widget(floor, point) - SPOT).manhattanLength() < 2


def test_the_middle_button_and_space_pan_even_in_the_middle_of_a_shape(blank):
    blank.clicks((0, 0), (10, 0))
    origin, sketch = blank.position((0, 0)), blank.plan.sketch
    blank.drag(SPOT, SPOT + QPointF(40, 0), button=Qt.MouseButton.MiddleButton)
    QTest.keyPress(blank.canvas, Key.Key_Space)
    blank.drag(SPOT, SPOT + QPointF(0, -30))
    QTest.keyRelease(blank.canvas, Key.Key_Space)
    assert (blank.position((0, 0)), blank.plan.sketch) == (origin + QPointF(40, -30), sketch)
    blank.click((10, 10))
    assert len(blank.plan.sketch.points) == 3


def test_the_view_holds_still_while_the_building_grows(bar):
    origin = bar.position((0, 0))
    bar.drag((10, 14), (10, 18))
    assert bar.position((0, 0)) == origin


def test_the_view_keys(editor):
    editor.files.show(furnished("bar"))
    drafter, canvas = Drafter(editor.canvas), editor.canvas
    canvas.setFocus()
    QApplication.processEvents()
    fitted = canvas.frame_of(editor.document.floor)
    drafter.wheel(SPOT, 5)
    drafter.key(Key.Key_F)
    drafter.key(Key.Key_PageUp)
    assert editor.document.floor == editor.document.project.floors[1].name
    assert canvas.frame_of(editor.document.floor) == fitted
    for key in (Key.Key_G, Key.Key_E, Key.Key_A):
        drafter.key(key)
    assert canvas.view.ghost and canvas.look.show_places
    assert canvas.visible_floors == list(editor.document.project.floor_index)


def test_colouring_by_a_figure_changes_the_picture(editor):
    editor.files.show(furnished("bar"))
    pictures = []
    for colour_by in ColourBy:
        editor.action(f"view.colour_by_{colour_by.name.lower()}").trigger()
        assert editor.canvas.look.colour_by is colour_by
        pictures.append(editor.canvas.grab().toImage())
    assert all(a != b for a, b in combinations(pictures, 2))


def test_the_ghost_is_the_floor_below(drafter_of, bar_project):
    upper = own_plan(bar_project, "First")
    drafter = drafter_of(upper.with_plan(Plan(upper.floors[1].plan)))
    drafter.document.show_floor("First")
    plain = drafter.canvas.grab().toImage()
    drafter.canvas.set_view(ghost=True)
    wall = drafter.position((10.2, 14.15)).toPoint()
    assert drafter.canvas.grab().toImage().pixelColor(wall).value() < plain.pixelColor(wall).value()


def test_a_wall_is_dragged_on_any_of_all_floors(drafter_of, bar_project):
    drafter = drafter_of(own_plan(bar_project, "First"))
    drafter.canvas.set_view(all_floors=True, module=500)
    drafter.drag((10, 14), (10, 12), floor="First")
    outlines = [plan.outline for plan in drafter.document.project.plans]
    assert outlines == [rect(0, 0, 40, 14).ring, rect(0, 0, 40, 12).ring]


def test_all_floors_lie_apart_and_panning_paints_none_again(drafter_of, monkeypatch, qtbot):
    painted = []
    monkeypatch.setattr(
        layers, "paint_floor", lambda _, project, floor, look: painted.append(floor)
    )
    drafter = drafter_of(furnished("tower-60"))
    canvas = drafter.canvas
    canvas.set_view(all_floors=True)
    painted.clear()
    qtbot.waitUntil(lambda: len(painted) == 60)
    frames = [canvas.frame_of(floor) for floor in canvas.shown_floors]
    assert all(canvas.is_clear(frame) for frame in frames)
    assert not any(a.adjusted(0, -15, 0, 0).intersects(b) for a, b in combinations(frames, 2))
    drafter.drag(SPOT, SPOT + QPointF(33, 21), button=Qt.MouseButton.MiddleButton)
    assert len(painted) == 60


def test_floors_too_small_for_labels_tag_their_groups(drafter_of, monkeypatch, qtbot):
    tags = set()
    monkeypatch.setattr(group_tags, "draw_text", lambda _, at, tag, *style: tags.add(tag))
    canvas = drafter_of(furnished("courtyard")).canvas
    canvas.grab()
    assert not tags
    canvas.set_view(all_floors=True)
    canvas.zoom(canvas.mm_per_pixel / 200)
    qtbot.waitUntil(lambda: {"T1", "T2", "T3"} <= tags)


def test_a_tag_never_lies_on_another_groups_rooms():
    apart = [QRectF(0, 0, 10, 20), QRectF(30, 0, 10, 20), QRectF(40, 0, 10, 20)]
    assert group_tags.spot_within(apart, 18) is None
    assert group_tags.spot_within([*apart, QRectF(50, 0, 10, 20)], 18) == QPointF(45, 10)


def test_the_kept_frame_follows_every_change(drafter_of):
    canvas = drafter_of(furnished("bar")).canvas
    document = canvas.document
    emptier = document.project.with_layout(document.project.layout.without(range(1, 9)))
    for change in (
        lambda: document.select([1]),
        lambda: document.apply("Unplace", emptier),
        lambda: document.show_floor("Floor 1"),
        lambda: canvas.set_look(show_places=True),
        lambda: canvas.set_view(all_floors=True),
        lambda: document.show_floor("Floor 2"),
    ):
        before = canvas.grab().toImage()
        change()
        assert canvas.grab().toImage() != before


def test_a_click_in_the_legend_highlights_a_group(drafter_of):
    drafter = drafter_of(furnished("courtyard"))
    card = drafter.control("Legend")
    assert card.legend.groups == list(drafter.document.project.group_named)
    assert not QRectF(card.geometry()).intersects(drafter.canvas.frame_of(drafter.document.floor))
    QTest.mouseClick(card, Qt.MouseButton.LeftButton, pos=QPointF(20, 16).toPoint())
    assert drafter.document.highlighted_group == card.legend.groups[0]


def test_the_legend_never_hides_a_label(drafter_of, monkeypatch):
    drafter, boxes = drafter_of(furnished("courtyard")), []
    canvas, card = drafter.canvas, drafter.control("Legend")
    floor, folded = drafter.document.floor, []
    monkeypatch.setattr(
        labels, "draw_label", lambda _, label, at, *ink: boxes.append(label.box_around(at))
    )
    drafter.wheel(SPOT, 4)
    for _ in range(12):
        drafter.drag(SPOT, SPOT - QPointF(37, 53), button=Qt.MouseButton.MiddleButton)
        canvas.repaint()
        QApplication.processEvents()
        with QPainter(picture := canvas.grab()) as painter:
            boxes.clear()
            painter.setWorldTransform(canvas.transform(floor))
            paint_floor(painter, drafter.document.project, floor, canvas.look)
        assert boxes and not picture.isNull()
        assert not (card.isVisible() and any(box.intersects(card.geometry()) for box in boxes))
        folded.append(card.folded)
    assert any(folded)
    canvas.fit()
    canvas.repaint()
    QApplication.processEvents()
    assert card.isVisible() and not card.folded


def test_a_click_unfolds_the_legend_until_the_pointer_leaves(drafter_of, qtbot):
    drafter = drafter_of(DEEP)
    card = drafter.control("Legend")
    drafter.canvas.zoom(4)
    qtbot.waitUntil(lambda: card.folded)
    QTest.mouseClick(card, Qt.MouseButton.LeftButton)
    assert not card.folded
    QApplication.sendEvent(card, QEvent(QEvent.Type.Leave))
    assert card.folded


@pytest.mark.parametrize("gone", ["passages", "vacant"])
def test_the_kept_frame_follows_passages_and_vacant_rooms(drafter_of, gone):
    canvas = drafter_of(DEEP).canvas
    before = canvas.grab().toImage()
    canvas.document.preview(DEEP.with_layout(replace(DEEP.layout, **{gone: ()})))
    assert canvas.grab().toImage() != before


def test_a_note_outside_the_building_is_in_view(drafter_of):
    canvas = drafter_of(DEEP).canvas
    (note,) = DEEP.plans[0].drafting.notes
    box, picture = note_box(note, canvas.to_widget("Ground", note.at)), canvas.grab().toImage()
    assert canvas.is_clear(box)
    end = [(int(box.right()) - x, int(box.top()) + y) for x in range(20) for y in range(14)]
    assert min(picture.pixelColor(x, y).value() for x, y in end) < 120


def test_a_plan_in_survey_coordinates_looks_the_same_close_up(drafter_of, bar_project):
    pictures = []
    for east, north in ((0, 0), (32_510_000, 5_400_000)):
        by = east * 1000, north * 1000
        drafter = drafter_of(move_shape(bar_project, "Ground", Shape("outline"), by))
        drafter.canvas.set_view(grid=False)
        drafter.canvas.zoom(drafter.canvas.mm_per_pixel / 2)
        drafter.canvas.pan(SPOT - drafter.position((east, north + 6)))
        picture = drafter.canvas.grab().toImage()
        pictures.append(
            [picture.pixelColor(300 + x, 250 + y) for x, y in ((-9, 9), (9, 9), (9, -9))]
        )
    assert pictures[0] == pictures[1]
    assert len({colour.name() for colour in pictures[0]}) == 3


@pytest.mark.parametrize("tool", [CorridorTool, DepthCorridorTool, WallTool])
def test_the_floor_under_a_resting_pointer_may_go(bar, tool):
    bar.use(tool)
    bar.move((10, 14))
    bar.document.apply("Remove floor", remove_floor(bar.document.project, "Ground"))
    bar.canvas.repaint()
    assert bar.canvas.shown_floors == ["First"]


def test_space_pans_while_a_table_has_the_keyboard(editor, bar_project):
    editor.files.show(bar_project)
    table, canvas, drafter = editor.panel("distances").view, editor.canvas, Drafter(editor.canvas)
    table.setFocus()
    for widget in (table, canvas):
        QTest.mouseMove(editor.windowHandle(), widget.mapTo(editor, widget.rect().center()))
    origin = drafter.position((0, 0))
    QTest.keyPress(table, Key.Key_Space)
    drafter.drag(SPOT, SPOT + QPointF(0, 30))
    QTest.keyRelease(canvas, Key.Key_Space)
    assert drafter.position((0, 0)) == origin + QPointF(0, 30)
