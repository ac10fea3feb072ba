import pytest
from PySide6.QtTest import QTest

from floorplanner_gui.edit.building.floors import own_plan
from floorplanner_gui.edit.building.shapes import Shape
from floorplanner_gui.edit.building.walls import remove_shapes
from floorplanner_gui.geometry import building_of, geometry_of
from floorplanner_gui.geometry.polygons import union_of
from floorplanner_gui.model import Block
from floorplanner_gui.ui.tools.building.blocked import BlockedTool
from floorplanner_gui.ui.tools.building.centre_line import CentreLineTool
from floorplanner_gui.ui.tools.building.corridor import CorridorTool
from floorplanner_gui.ui.tools.building.courtyard import CourtyardTool
from floorplanner_gui.ui.tools.building.depth_corridor import DepthCorridorTool
from floorplanner_gui.ui.tools.building.stairs import StairsTool
from tests.support.drafting import Drafter, Key, rect, ring


def corridor_is(plan, *rects):
    return geometry_of(plan).areas.drawn_corridor.equals(union_of(rects))


def test_an_outline_gains_a_wing_loses_a_piece_and_is_replaced(blank):
    blank.drag((0, 0), (40, 14))
    blank.drag((0, 10), (14, 28))
    assert set(blank.plan.outline) == set(
        ring((0, 0), (40, 0), (40, 14), (14, 14), (14, 28), (0, 28))
    )
    blank.push("Cut away")
    blank.drag((30, -1), (45, 20))
    assert geometry_of(blank.plan).areas.inside.area / 1e6 == 30 * 14 + 14 * 14
    blank.push("Replace")
    blank.drag((2, 2), (20, 12))
    assert blank.plan.outline == rect(2, 2, 20, 12).ring
    assert blank.control("Add a wing").isChecked()


@pytest.mark.parametrize(
    ("mode", "start", "end", "cause"),
    [
        ("Add a wing", (0, 20), (9, 25), "must touch"),
        ("Add a wing", (2, 2), (9, 9), "inside the outline already"),
        ("Cut away", (10, -1), (15, 20), "one piece"),
    ],
)
def test_a_senseless_change_of_the_outline_is_refused(blank, mode, start, end, cause):
    blank.drag((0, 0), (40, 14))
    blank.push(mode)
    blank.drag(start, end)
    assert cause in blank.told[0]
    assert blank.plan.outline == rect(0, 0, 40, 14).ring


def test_a_courtyard_with_a_ring_of_corridor(blank):
    blank.drag((0, 0), (48, 30))
    blank.use(CourtyardTool)
    blank.drag((12, 12), (36, 18))
    blank.use(CentreLineTool)
    blank.clicks((6, 6), (42, 6), (42, 24), (6, 24), (6, 6))
    geometry = geometry_of(blank.plan)
    assert geometry.faults == []
    assert geometry.areas.corridor.area / 1e6 == 38 * 20 - 34 * 16
    assert geometry.cut.capacity == 48 * 30 - 24 * 6 - (38 * 20 - 34 * 16)


def test_pieces_of_corridor_merge(bar):
    bar.use(CorridorTool)
    bar.drag((30, 7), (32, 14))
    bar.use(CentreLineTool)
    bar.fill("Width", "150 cm")
    bar.drag((10, 0), (10.3, 7))
    pieces = rect(0, 6, 40, 8), rect(30, 7, 32, 14), rect(9.25, 0, 10.75, 7)
    assert corridor_is(bar.plan, *pieces)
    assert len(geometry_of(bar.plan).corridor_rings) == 1
    assert bar.steps == ["Draw corridor"] * 2


def test_a_centre_line_finds_the_middle_of_a_wing_off_the_grid(blank):
    blank.enter("40 x 12.4")
    blank.use(CentreLineTool)
    blank.click((0, 6.1))
    blank.fill("Width", "1.8")
    blank.double_click((40, 6))
    assert corridor_is(blank.plan, rect(0, 5.3, 40, 7.1))


def test_a_corridor_at_a_typed_depth_is_shown_first_and_kept_by_enter(blank):
    blank.clicks((0, 0), (40, 0), (40, 14), (14, 14), (14, 30))
    blank.enter()
    blank.use(DepthCorridorTool)
    blank.canvas.repaint()
    assert corridor_is(blank.document.shown.plans[0], rect(6, 6, 34, 8), rect(6, 6, 8, 24))
    assert blank.plan.corridors == ()
    blank.type("5")
    QTest.keyClicks(blank.control("Room depth"), ",4")
    QTest.keyClick(blank.control("Room depth"), Key.Key_Return)
    assert corridor_is(blank.plan, rect(5.4, 5.4, 34.6, 8.6), rect(5.4, 5.4, 8.6, 24.6))
    assert geometry_of(blank.plan).cut.parallel
    assert blank.steps == ["Draw outline", "Make corridor"]


def test_a_depth_that_leaves_no_corridor_is_refused(bar):
    before = bar.document.project
    bar.use(DepthCorridorTool)
    bar.fill("Room depth", "7")
    bar.canvas.repaint()
    assert "too narrow" in bar.told[0]
    bar.key(Key.Key_Escape)
    assert bar.document.shown is before


def test_stairs_take_the_name_that_joins_them_to_the_floor_below(drafter_of, bar_project):
    project = remove_shapes(own_plan(bar_project, "First"), "First", [Shape("stairs")])
    upstairs = drafter_of(project)
    upstairs.document.show_floor("First")
    upstairs.use(StairsTool)
    upstairs.drag((18, 0), (22, 6))
    upstairs.fill("Name", "<East> & =1")
    upstairs.clicks((36, 8), (40, 8), (40, 14))
    upstairs.enter()
    upstairs.drag((0, 8), (4, 14))
    assert [stairs.name for stairs in upstairs.plan.stairs] == ["A", "<East> & =1", "Stairs"]
    assert upstairs.plan.stairs[1].rect == rect(36, 8, 40, 14)
    assert building_of(upstairs.document.project).faults == []


def test_stairs_that_are_no_rectangle_stay_open_to_be_mended(bar):
    bar.use(StairsTool)
    bar.clicks((2, 8), (10, 8), (10, 11), (6, 11), (6, 14))
    bar.enter()
    assert bar.told == ["Stairs must be a rectangle"]
    bar.key(Key.Key_Backspace)
    bar.key(Key.Key_Backspace)
    bar.enter()
    assert bar.plan.stairs[1] == Block("Stairs", rect(2, 8, 10, 11))


def test_a_blocked_area_may_have_any_square_shape(bar):
    bar.use(BlockedTool)
    bar.clicks((2, 8), (10, 8), (10, 11), (6, 11), (6, 14))
    bar.enter()
    blocked = union_of(block.rect for block in bar.plan.blocked)
    assert blocked.equals(union_of([rect(2, 8, 10, 11), rect(2, 8, 6, 14)]))
    assert bar.steps == ["Draw blocked area"]


def test_keys_choose_the_tools_but_not_in_the_middle_of_a_typed_length(editor):
    drafter = Drafter(editor.canvas)
    editor.canvas.setFocus()
    drafter.enter("40m x 1400 cm")
    drafter.key(Key.Key_D)
    drafter.enter()
    drafter.key(Key.Key_S)
    drafter.drag((10, 0), (14, 6))
    assert drafter.steps == ["Draw outline", "Make corridor", "Draw stairs"]
    assert corridor_is(drafter.plan, rect(6, 6, 34, 8))
    assert editor.action("tool.stairs").isChecked()
