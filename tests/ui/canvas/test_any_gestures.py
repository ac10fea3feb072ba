"""Whatever a user does with the drawing tools, nothing fails and all of it can be undone."""

from dataclasses import replace
from functools import partial
from itertools import combinations
from random import Random

import pytest
from PySide6.QtTest import QTest

from floorplanner_gui.edit.building.floors import own_plan, rename_floor
from floorplanner_gui.edit.building.windows import wall_of
from floorplanner_gui.edit.programme.room_list import add_line
from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.model import (
    Alternative,
    DimensionLine,
    Drafting,
    Footprint,
    Grid,
    Layout,
    Passage,
    Placement,
    TextNote,
    Units,
    Vacant,
)
from floorplanner_gui.ui.menus.draw import SKETCH_TOOLS
from floorplanner_gui.ui.tools.annotations.dimension_line import DimensionLineTool
from floorplanner_gui.ui.tools.annotations.measure import MeasureTool
from floorplanner_gui.ui.tools.annotations.north import NorthTool
from floorplanner_gui.ui.tools.annotations.note import NoteTool
from floorplanner_gui.ui.tools.building.column import ColumnTool
from floorplanner_gui.ui.tools.building.depth_corridor import DepthCorridorTool
from floorplanner_gui.ui.tools.building.facade_grid import FacadeGridTool
from floorplanner_gui.ui.tools.building.shape_commands import ShapeCommands
from floorplanner_gui.ui.tools.building.walls import WallTool, run_command
from floorplanner_gui.ui.tools.building.window import WindowTool
from tests.support.drafting import ALT, CONTROL, SHIFT, Key, rect, ring
from tests.support.gestures import NO_KEYS

TOOLS = (
    *SKETCH_TOOLS, DepthCorridorTool, ColumnTool, WindowTool, FacadeGridTool,
    MeasureTool, DimensionLineTool, NoteTool, NorthTool, *[WallTool] * 9,
)  # fmt: skip
COMMANDS = (
    ShapeCommands.copy, ShapeCommands.cut, ShapeCommands.paste, ShapeCommands.mirror,
    ShapeCommands.repeat, partial(ShapeCommands.paste, in_place=True),
)  # fmt: skip
KEYS = Key.Key_Return, Key.Key_Escape, Key.Key_Backspace, Key.Key_Delete, Key.Key_Up, Key.Key_Left
TEXTS = "0", "2", "6", "14", "4x6", "0x3", "1,5", "3 apples", "9999", "9999999"


def fitted_out(project):
    """Each kind of shape lies at a spot that the gestures aim at, and there is a small layout."""
    plan = replace(
        project.plans[0],
        columns=(rect(5.8, 2.8, 6.2, 3.2), rect(29, 13, 31, 14)),
        windows=(rect(4, 14, 8, 14), rect(18, 14, 22, 14), rect(40, 2, 40, 6)),
        grid=Grid(1500.0),
        drafting=Drafting(
            (TextNote("Atrium", (29_900, 3000)),),
            (DimensionLine(*ring((0, 14), (40, 14)), 3000),),
            north_at=(22_000, 8000),
        ),
    )
    layout = Layout(
        (Placement(1, "Ground", rect(3, 8, 6, 14), annexes=(rect(6, 11, 9, 14),)),),
        passages=(Passage("Ground", rect(12, 8, 13.5, 14)),),
        vacant=(Vacant("First", Footprint(rect(24, 8, 27, 14))),),
    )
    project = add_line(project.with_plan(plan), "Finance", 20.0).with_layout(layout)
    return own_plan(replace(project, alternatives=(Alternative("Kept", layout),)), "First")


def act(drafter, random):
    def spot():
        return random.choice((0, 6, 18, 20, 22, 30, 40)), random.choice((0, 3, 6, 7, 8, 14, 17))

    def menu():
        if opened := drafter.menu(spot()):
            opened.close()
            random.choice(opened.actions()).trigger()

    def type_where_the_focus_is():
        focused = drafter.canvas.focusWidget() or drafter.canvas
        QTest.keyClicks(focused, random.choice(TEXTS))
        QTest.keyClick(drafter.canvas.focusWidget() or drafter.canvas, random.choice(KEYS))

    def command():
        run_command(drafter.canvas, random.choice(COMMANDS))
        if random.random() < 0.5:
            drafter.key(Key.Key_Return)

    def rename():
        renamed = rename_floor(document.project, document.floor, f"Floor {random.random()}")
        document.apply("Rename floor", renamed)

    held, document = random.choice((NO_KEYS, NO_KEYS, ALT, SHIFT, CONTROL)), drafter.document
    gestures = {
        lambda: drafter.use(random.choice(TOOLS)): 3,
        lambda: drafter.click(spot(), modifiers=held): 8,
        lambda: drafter.double_click(spot()): 1,
        lambda: drafter.drag(spot(), spot(), modifiers=held): 5,
        lambda: (drafter.press(spot(), modifiers=held), drafter.move(spot())): 1,
        lambda: drafter.key(random.choice(KEYS)): 3,
        lambda: drafter.enter(random.choice(TEXTS), random.choice(KEYS)): 2,
        type_where_the_focus_is: 2,
        command: 3,
        lambda: drafter.key(Key.Key_A, CONTROL): 0.5,
        lambda: document.set_units(random.choice(list(Units))): 0.3,
        menu: 1,
        rename: 0.5,
        document.undo_stack.undo: 1,
        document.undo_stack.redo: 0.5,
        lambda: document.show_floor(random.choice(document.project.floors).name): 0.5,
        lambda: drafter.canvas.set_view(all_floors=random.random() < 0.3): 0.3,
    }
    random.choices(list(gestures), list(gestures.values()))[0]()
    drafter.canvas.repaint()


@pytest.mark.parametrize("seed", range(3))
def test_random_gestures_can_be_saved_and_undone(drafter_of, bar_project, seed):
    start = fitted_out(bar_project) if seed else own_plan(bar_project, "First")
    drafter, random = drafter_of(start), Random(seed)
    drafter.use(WallTool)
    for _ in range(120):
        act(drafter, random)
        project = drafter.document.project
        assert loads(dumps(project)) == project
        for plan in project.plans:
            assert all(wall_of(plan, window) for window in plan.windows), drafter.steps
            assert not any(a.adjoins(b) for a, b in combinations(plan.windows, 2)), drafter.steps
            assert all(column.area for column in plan.columns), drafter.steps
    assert drafter.steps
    drafter.use(WallTool)
    drafter.document.undo_stack.setIndex(0)
    assert drafter.document.project == start
