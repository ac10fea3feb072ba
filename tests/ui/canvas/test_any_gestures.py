"""Whatever a user does with the drawing tools, nothing fails and all of it can be undone."""

from random import Random

import pytest

from floorplanner_gui.edit.building.floors import own_plan, rename_floor
from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.ui.menus.draw import SKETCH_TOOLS
from floorplanner_gui.ui.tools.building.depth_corridor import DepthCorridorTool
from floorplanner_gui.ui.tools.building.walls import WallTool
from tests.support.drafting import ALT, CONTROL, SHIFT, Key
from tests.support.gestures import NO_KEYS

TOOLS = (*SKETCH_TOOLS, DepthCorridorTool, *[WallTool] * 5)
KEYS = Key.Key_Return, Key.Key_Escape, Key.Key_Backspace, Key.Key_Delete, Key.Key_Up, Key.Key_Left
TEXTS = "0", "2", "6", "14", "4x6", "0x3", "1,5", "3 apples", "9999", "9999999"


def act(drafter, random):
    def spot():
        return random.choice((0, 6, 18, 20, 22, 30, 40)), random.choice((0, 3, 6, 7, 8, 14, 17))

    def menu():
        if opened := drafter.menu(spot()):
            opened.close()
            random.choice(opened.actions()).trigger()

    def rename():
        renamed = rename_floor(document.project, document.floor, f"Floor {random.random()}")
        document.apply("Rename floor", renamed)

    held, document = random.choice((NO_KEYS, NO_KEYS, ALT, SHIFT, CONTROL)), drafter.document
    gestures = {
        lambda: drafter.use(random.choice(TOOLS)): 3,
        lambda: drafter.click(spot()): 8,
        lambda: drafter.double_click(spot()): 1,
        lambda: drafter.drag(spot(), spot(), modifiers=held): 5,
        lambda: (drafter.press(spot(), modifiers=held), drafter.move(spot())): 1,
        lambda: drafter.key(random.choice(KEYS)): 3,
        lambda: drafter.enter(random.choice(TEXTS), random.choice(KEYS)): 2,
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
    start = own_plan(bar_project, "First")
    drafter, random = drafter_of(start), Random(seed)
    for _ in range(120):
        act(drafter, random)
        assert loads(dumps(drafter.document.project)) == drafter.document.project
    assert drafter.steps
    drafter.document.undo_stack.setIndex(0)
    assert drafter.document.project == start
