import pytest

from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.model import Project, Rect, Sketch, Units
from floorplanner_gui.ui.tools.building import sketch_marks
from floorplanner_gui.ui.tools.building.corridor import CorridorTool
from floorplanner_gui.ui.tools.building.outline import OutlineTool
from tests.support.drafting import CONTROL, Key, rect, ring

L_SHAPE = (0, 0), (40, 0), (40, 14), (14, 14), (14, 30), (0, 30)


@pytest.mark.parametrize("ending", ["enter", "double click", "first corner", "menu", "one short"])
def test_clicked_corners_become_an_outline_in_one_undo_step(blank, ending):
    blank.clicks(*L_SHAPE[:-1])
    if ending == "double click":
        blank.double_click(L_SHAPE[-1])
    elif ending == "one short":
        blank.enter()
    else:
        blank.click(L_SHAPE[-1])
        {
            "enter": blank.enter,
            "first corner": lambda: blank.double_click((0.2, 0.2)),
            "menu": lambda: blank.choose((5, 5), "Finish"),
        }[ending]()
    assert (blank.plan.outline, blank.plan.sketch) == (ring(*L_SHAPE), None)
    assert blank.steps == ["Draw outline"]
    blank.document.undo_stack.undo()
    assert blank.document.project == Project()
    blank.document.undo_stack.redo()
    assert blank.plan.outline == ring(*L_SHAPE)


def test_each_wall_is_held_to_an_axis_and_never_runs_back(blank):
    blank.clicks((0.1, -0.1), (20.1, 3), (17, 10), (16, 1))
    assert blank.plan.sketch.points == ring((0, 0), (20, 0), (20, 10), (16, 10))


def test_a_drag_makes_a_rectangle(blank):
    blank.drag((30.1, 12.1), (2, 1))
    assert blank.plan.outline == rect(2, 1, 30, 12).ring
    assert blank.steps == ["Draw outline"]


def test_a_drag_along_a_line_is_refused(blank):
    blank.drag((0, 0), (20, 0))
    assert blank.steps == []
    assert "three corners" in blank.told[0]
    assert not blank.canvas.tool.busy


@pytest.mark.parametrize(
    ("units", "typed", "length"),
    [
        (Units.METRIC, "3,6", 3600),
        (Units.METRIC, "12' 6\"", 3810),
        (Units.METRIC, "540 cm", 5400),
        (Units.IMPERIAL, "20", 6096),
        (Units.IMPERIAL, "7.2m", 7200),
    ],
)
def test_a_typed_length_goes_towards_the_pointer(blank, units, typed, length):
    blank.document.set_units(units)
    blank.click((0, 0))
    blank.move((1, 20))
    blank.enter(typed)
    assert blank.plan.sketch.points == ((0, 0), (0, length))


def test_a_shape_is_drawn_by_keys_alone_and_stays_in_view(blank):
    for length, key in (("90", Key.Key_Right), ("14", Key.Key_Up), ("90", Key.Key_Left)):
        blank.enter(length, key)
    blank.enter()
    assert blank.plan.outline == rect(0, 0, 90, 14).ring
    assert blank.canvas.rect().contains(blank.position((90, 14)).toPoint())


def test_a_typed_size_makes_a_rectangle(blank):
    blank.press((30, 20))
    blank.move((25, 24))
    blank.enter("21,6 x 5.4")
    blank.release((25, 24))
    assert (blank.plan.outline, blank.plan.sketch) == (rect(8.4, 20, 30, 25.4).ring, None)


@pytest.mark.parametrize(
    ("typed", "key", "cause"),
    [
        ("3 apples", Key.Key_Return, "not a length"),
        ("0", Key.Key_Up, "more than zero"),
        ("4", Key.Key_Left, "run back"),
        ("4x4", Key.Key_Return, "only before the second corner"),
    ],
)
def test_a_bad_length_is_named_and_loses_nothing(blank, typed, key, cause):
    blank.clicks((0, 0), (10, 0))
    blank.enter(typed, key)
    assert cause in blank.told[0]
    blank.key(Key.Key_Escape)
    assert blank.plan.sketch.points == ring((0, 0), (10, 0))


def test_backspace_takes_back_a_digit_and_then_a_corner(blank):
    blank.clicks((0, 0), (10, 0), (10, 10), (5, 10))
    blank.type("1")
    blank.key(Key.Key_Backspace)
    assert len(blank.plan.sketch.points) == 4
    blank.key(Key.Key_Backspace)
    blank.key(Key.Key_Z, CONTROL)
    assert blank.plan.sketch.points == ring((0, 0), (10, 0))


def test_escape_leaves_no_trace_and_then_puts_the_tool_down(blank):
    blank.clicks((0, 0), (10, 0), (10, 10))
    blank.key(Key.Key_Escape)
    blank.press((0, 0))
    blank.move((10, 10))
    blank.key(Key.Key_Escape)
    blank.release((10, 10))
    assert (blank.document.project, blank.document.undo_stack.count()) == (Project(), 0)
    assert isinstance(blank.canvas.tool, OutlineTool)
    blank.key(Key.Key_Escape)
    assert blank.canvas.tool is blank.canvas.default_tool


def test_lengths_show_while_drawing(blank, monkeypatch):
    blank.clicks((0, 0), (20, 0))
    figures = []
    monkeypatch.setattr(sketch_marks, "paint_dimension", lambda *args: figures.append(args[3]))
    blank.move((20, 7.4))
    assert set(figures) == {"20.00 m", "7.50 m"}


def test_a_half_drawn_shape_is_saved_and_goes_on_after_opening(blank, drafter_of):
    blank.clicks(*L_SHAPE[:4])
    later = drafter_of(loads(dumps(blank.document.project)))
    later.clicks(*L_SHAPE[4:])
    later.enter()
    assert later.plan.outline == ring(*L_SHAPE)


def test_another_tool_leaves_a_half_drawn_shape_in_the_plan(blank):
    blank.clicks((0, 0), (20, 0))
    blank.use(CorridorTool)
    blank.clicks((0, 5), (9, 5), (9, 7))
    blank.enter()
    blank.drag((0, 15), (9, 17))
    assert len(blank.plan.corridors) == 2
    assert blank.plan.sketch == Sketch("outline", ring((0, 0), (20, 0)))
    blank.use(type(blank.canvas.default_tool))
    blank.choose((30, 20), "Delete the unfinished")
    assert blank.plan.sketch is None


def test_crossing_walls_are_kept_and_marked_where_they_cross(blank):
    blank.clicks((0, 10), (20, 10), (20, 20), (10, 20), (10, 0), (0, 0))
    blank.enter()
    blank.move((40, 25))
    assert loads(dumps(blank.document.project)).plans == (blank.plan,)
    assert geometry_of(blank.plan).faults[0].where == Rect(10_000, 10_000, 10_000, 10_000)
    picture, spot = blank.canvas.grab().toImage(), blank.position((10, 10)).toPoint()
    near = [picture.pixelColor(spot.x() + k, spot.y() + 3) for k in range(-10, 10)]
    assert any(colour.red() > colour.green() + 100 for colour in near)


def test_lengths_in_feet_add_up_although_they_are_no_whole_millimetres(blank):
    blank.document.set_units(Units.IMPERIAL)
    walls = ("14", Key.Key_Right), ("9", Key.Key_Up), ("7", Key.Key_Left), ("9", Key.Key_Up)
    for length, key in (*walls, ("7", Key.Key_Left)):
        blank.enter(length, key)
    blank.enter()
    assert len(blank.plan.outline) == 6
    assert len({x for x, _ in blank.plan.outline}) == 3
