"""Columns, windows and the facade grid, drawn and changed with the mouse and the keys."""

from dataclasses import replace

import pytest

from floorplanner_gui.geometry import geometry_of
from floorplanner_gui.model import Grid, Units
from floorplanner_gui.ui.tools.building.column import ColumnTool
from floorplanner_gui.ui.tools.building.facade_grid import FacadeGridTool
from floorplanner_gui.ui.tools.building.walls import WallTool
from floorplanner_gui.ui.tools.building.window import WindowTool
from tests.support.drafting import CONTROL, SHIFT, Key, rect


@pytest.fixture
def fitted(drafter_of, bar_project):
    """The bar, with two windows and a pilaster in its north wall, and one free column."""
    plan = replace(
        bar_project.plans[0],
        windows=(rect(4, 14, 8, 14), rect(34, 14, 38, 14)),
        columns=(rect(9.8, 13.6, 10.2, 14), rect(29.5, 10.5, 30.5, 11.5)),
    )
    return drafter_of(bar_project.with_plan(plan))


def test_a_click_places_a_column_and_a_drag_gives_it_any_size(bar):
    bar.use(ColumnTool)
    bar.click((10.1, 10.9))
    bar.drag((30, 2), (31, 3.5))
    assert bar.control("Depth").text() == "1.5 m"
    bar.fill("Width", "60 cm")
    bar.click((5, 3))
    assert bar.plan.columns == (
        rect(9.8, 10.8, 10.2, 11.2),
        rect(30, 2, 31, 3.5),
        rect(4.7, 2.25, 5.3, 3.75),
    )
    assert bar.steps == ["Add column"] * 3


def test_a_column_on_the_facade_stands_inside_and_none_stands_outside(bar):
    bar.use(ColumnTool)
    bar.clicks((40, 14), (10, 16), (40, 14))
    assert bar.plan.columns == (rect(39.6, 13.6, 40, 14),)
    assert bar.told == ["A column must stand inside the outline", "A column stands there already"]


@pytest.mark.parametrize(
    ("typed", "module"), [("1.25", 1250), ("4 ft", 1219.2), ("5'", 1524), ("1,2 m", 1200)]
)
def test_the_grid_takes_any_typed_module_and_a_clicked_origin(bar, typed, module):
    bar.use(FacadeGridTool)
    bar.fill("Module", typed)
    bar.click((40, 14))
    assert bar.plan.grid == Grid(module, (40_000, 14_000))
    assert bar.steps == ["Set facade grid"] * 2


def test_the_grid_tool_opens_on_the_present_grid_and_looking_changes_nothing(
    drafter_of, bar_project
):
    grid = Grid(1333.333, (250, 0))
    drafter = drafter_of(bar_project.with_plan(replace(bar_project.plans[0], grid=grid)))
    drafter.use(FacadeGridTool)
    assert drafter.control("Module").currentText() == "1.333 m"
    assert drafter.control("X").text() == "0.25 m"
    drafter.fill("Module", "1.333 m")
    drafter.enter()
    for refused in ("0", "1 cm", "wide"):
        drafter.fill("Module", refused)
    assert (drafter.plan.grid, drafter.steps, len(drafter.told)) == (grid, [], 3)
    drafter.push("Remove")
    assert drafter.plan.grid is None


def test_windows_and_columns_keep_to_the_facade_grid(bar):
    bar.use(FacadeGridTool)
    bar.enter()
    bar.use(WindowTool)
    bar.click((3.1, 13.8))
    bar.use(ColumnTool)
    bar.click((8, 10.9))
    assert bar.plan.windows == (rect(2.75, 14, 4, 14),)
    assert bar.plan.columns == (rect(7.9, 10.6, 8.3, 11),)


def test_a_window_is_dragged_along_a_wall_and_never_over_another(bar):
    bar.use(WindowTool)
    bar.drag((39.8, 9), (41, 17))
    bar.drag((40, 1), (40, 10))
    assert bar.plan.windows == (rect(40, 9, 40, 14),)
    assert bar.told[-1] == "Another window is in the way"


def test_a_window_slides_turns_a_corner_and_is_resized(fitted):
    fitted.drag((6, 14), (15, 14))
    assert fitted.plan.windows[0] == rect(13, 14, 17, 14)
    fitted.drag((17, 14), (19, 13))
    assert fitted.plan.windows[0] == rect(13, 14, 19, 14)
    fitted.enter("2,5")
    fitted.drag((14, 14), (0, 10.8))
    assert fitted.plan.windows[0] == rect(0, 9.5, 0, 12)
    fitted.fill("Y", "13")
    assert fitted.told[-1].startswith("A window must lie in one wall")
    assert fitted.control("Y").text() == "9.5 m"
    fitted.key(Key.Key_Delete)
    assert fitted.plan.windows == (rect(34, 14, 38, 14),)


def test_a_column_is_moved_typed_and_deleted(fitted):
    fitted.drag((30, 11), (25.1, 10))
    fitted.fill("Height", "0.5")
    assert fitted.plan.columns[1] == rect(24.5, 9.5, 25.5, 10)
    fitted.drag((25.5, 10), (27, 12))
    fitted.fill("X", "26")
    assert fitted.control("X").text() == "26 m"
    fitted.key(Key.Key_Delete)
    assert (len(fitted.plan.columns), fitted.steps[-1]) == (1, "Delete column")


@pytest.mark.parametrize("grip", [(20, 14), (6, 14)], ids=["pier", "glass"])
def test_windows_and_pilasters_stay_on_a_wall_that_moves(fitted, grip):
    fitted.drag(grip, (grip[0], 16))
    assert fitted.plan.windows == (rect(4, 16, 8, 16), rect(34, 16, 38, 16))
    assert fitted.plan.columns == (rect(9.8, 15.6, 10.2, 16), rect(29.5, 10.5, 30.5, 11.5))
    assert geometry_of(fitted.plan).faults == []


def test_a_shortened_wall_cuts_or_loses_its_windows_and_says_so(fitted):
    fitted.drag((40, 11), (36, 11))
    assert (fitted.plan.windows[1], fitted.told) == (rect(34, 14, 36, 14), [])
    fitted.drag((36, 11), (28, 11))
    assert (len(fitted.plan.windows), len(fitted.plan.columns)) == (1, 1)
    assert "no place for 1 window and 1 column" in fitted.told[-1]


def test_a_recess_takes_its_windows_to_the_back(fitted):
    fitted.drag((2, 14), (9, 12), modifiers=SHIFT)
    assert fitted.plan.windows == (rect(4, 12, 8, 12), rect(34, 14, 38, 14))


def test_a_second_click_on_a_window_selects_its_wall(fitted):
    fitted.clicks((6, 14), (6.5, 14))
    assert fitted.canvas.tool.selection.pick.part == "wall"


def test_one_window_is_repeated_round_the_facade_in_feet_without_drift(bar):
    bar.document.set_units(Units.IMPERIAL)
    bar.use(FacadeGridTool)
    bar.fill("Module", "4 ft")
    bar.use(WindowTool)
    bar.click((0.6, 0))
    bar.push("Repeat…")
    bar.pick("Pattern", "Round the facade")
    bar.enter()
    windows, facade = bar.plan.windows, geometry_of(bar.plan).facade
    assert len(windows) == 2 * 32 + 2 * 11
    assert geometry_of(bar.plan).faults == []
    assert not any(facade.objection((round(k * 1219.2), 0), 0) for k in range(33))
    last = max(window.x0 for window in windows if window.width)
    assert last == pytest.approx(31 * 1219.2 + 51, abs=1)


def test_a_column_is_repeated_over_the_floor_but_not_into_the_corridor(bar):
    bar.use(ColumnTool)
    bar.click((0, 0))
    bar.push("Repeat…")
    bar.fill("Spacing across", "10", enter=False)
    bar.fill("Spacing up", "3.5")
    middles = {column.centre for column in bar.plan.columns}
    xs, ys = (200, 10_000, 20_000, 30_000, 39_800), (200, 3500, 10_500, 13_800)
    assert middles == {(x, y) for x in xs for y in ys} - {(20_000, 200), (20_000, 3500)}
    assert isinstance(bar.canvas.tool, WallTool)
    bar.key(Key.Key_A, CONTROL)
    bar.key(Key.Key_Delete)
    assert bar.steps == ["Add column", "Repeat column", "Delete 18 columns"]
