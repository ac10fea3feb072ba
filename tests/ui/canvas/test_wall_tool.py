from dataclasses import replace

import pytest

from floorplanner_gui.edit.building import wall_preview
from floorplanner_gui.edit.building.floors import own_plan
from floorplanner_gui.edit.programme.room_list import add_line
from floorplanner_gui.geometry import building_of, geometry_of
from floorplanner_gui.model import Footprint, Layout, Passage, Placement, Rect, Vacant
from floorplanner_gui.review import review
from floorplanner_gui.ui.menus import draw
from floorplanner_gui.ui.tools.building.walls import WallTool
from floorplanner_gui.ui.tools.rooms.tool import RoomTool
from tests.support.drafting import CONTROL, SHIFT, Drafter, Key, rect, ring
from tests.support.furnished import furnished


def outline(drafter):
    return Rect.around(drafter.plan.outline)


def test_a_wall_moves_across_its_length_and_the_capacities_follow(bar):
    bar.canvas.set_look(show_places=True)
    capacity = geometry_of(bar.plan).cut.capacity
    bar.press((10, 14))
    bar.move((13, 16.1))
    assert geometry_of(bar.document.shown.plans[0]).cut.capacity == capacity + 80
    assert bar.steps == []
    bar.release((13, 16.1))
    assert (bar.plan.outline, bar.steps) == (rect(0, 0, 40, 16).ring, ["Move wall"])


@pytest.mark.parametrize(("keys", "end"), [({}, 36), ({"modifiers": CONTROL}, 40)])
def test_a_corridor_keeps_to_the_facade_unless_control_is_held(bar, keys, end):
    bar.drag((40, 11), (36, 11), **keys)
    assert (outline(bar), bar.plan.corridors) == (rect(0, 0, 36, 14), (rect(0, 6, end, 8).ring,))


def test_stairs_stay_on_a_corridor_wall_that_moves(bar):
    bar.drag((10, 6), (10, 5))
    assert bar.plan.stairs[0].rect == rect(18, 0, 22, 5)


def test_a_corner_takes_both_its_walls_along(bar):
    bar.drag((40, 14), (38, 17))
    assert (bar.plan.outline, bar.steps) == (rect(0, 0, 38, 17).ring, ["Move corner"])


def test_a_shape_is_dragged_by_its_inside_but_the_building_is_not(bar):
    bar.drag((20, 3), (30.1, 11.2))
    bar.drag((10, 11), (15, 12))
    assert (bar.plan.stairs[0].rect, bar.steps) == (rect(28, 8, 32, 14), ["Move stairs"])


@pytest.mark.parametrize("ending", ["escape", "back to the start", "another tool"])
def test_a_drag_that_changes_nothing_leaves_no_step(bar, ending):
    before = bar.document.project
    bar.press((10, 14))
    bar.move((10, 18))
    if ending == "escape":
        bar.key(Key.Key_Escape)
    elif ending == "another tool":
        bar.use(RoomTool)
    bar.release((10, 14.1) if ending == "back to the start" else (10, 18))
    assert (bar.document.shown, bar.steps) == (before, [])


def test_a_distance_typed_during_a_drag_is_exact(bar):
    bar.press((10, 14))
    bar.move((10, 12))
    bar.enter("37 cm")
    bar.release((10, 12))
    assert (outline(bar), bar.steps) == (rect(0, 0, 40, 13.63), ["Move wall"])


def test_typing_sets_the_length_of_the_selected_wall(bar):
    bar.click((10, 14))
    bar.enter("72,9")
    assert outline(bar) == rect(0, 0, 72.9, 14)
    assert geometry_of(bar.plan).faults == []


def test_a_clicked_figure_is_typed_over(bar):
    bar.click((10, 8))
    bar.click(bar.figures()["6.00 m"])
    bar.enter("5.4")
    assert bar.plan.corridors == (rect(0, 6, 40, 8.6).ring,)
    bar.click((20, 3))
    bar.click(bar.figures()["4.00 m"])
    bar.enter("nonsense")
    bar.click(bar.figures()["4.00 m"])
    bar.enter("10'")
    assert bar.plan.stairs[0].rect == rect(18, 0, 21.048, 6)


def test_the_fields_set_position_and_size(bar):
    bar.click((20, 3))
    bar.fill("X", "2.25")
    bar.fill("Width", "3")
    bar.fill("Height", "0")
    assert (bar.plan.stairs[0].rect, bar.steps) == (
        rect(2.25, 0, 5.25, 6),
        ["Move stairs", "Resize stairs"],
    )
    assert bar.told == ["A size must be more than zero"]
    assert bar.control("Height").text() == "6 m"


def test_arrow_keys_nudge_by_the_grid(bar):
    bar.click((20, 3))
    bar.key(Key.Key_Left)
    assert bar.plan.stairs[0].rect == rect(17.5, 0, 21.5, 6)


@pytest.mark.parametrize("back", [12, 16])
def test_a_drag_with_shift_makes_a_recess_or_a_bay(bar, back):
    bar.drag((10, 14), (16, back), modifiers=SHIFT)
    notch = (16, 14), (16, back), (10, back), (10, 14)
    assert bar.plan.outline == ring((0, 0), (40, 0), (40, 14), *notch, (0, 14))
    assert bar.steps == ["Add recess"]


def test_the_menu_adds_a_recess_and_takes_it_out_again(bar):
    bar.choose((10, 14), "Add a recess")
    assert set(ring((8, 12.5), (12, 12.5))) < set(bar.plan.outline)
    bar.enter("5")
    assert set(ring((8, 12.5), (13, 12.5))) < set(bar.plan.outline)
    bar.choose((10, 12.5), "Remove this wall")
    assert bar.plan.outline == rect(0, 0, 40, 14).ring


def test_delete_removes_the_selected_shape_once(bar):
    bar.click((20, 3))
    bar.key(Key.Key_Delete)
    bar.key(Key.Key_Delete)
    bar.choose((10, 7), "Delete")
    assert (bar.plan.stairs, bar.plan.corridors) == ((), ())
    assert bar.steps == ["Delete stairs", "Delete corridor"]


def test_stairs_are_renamed_on_every_floor_until_they_are_separated(drafter_of, bar_project):
    drafter = drafter_of(own_plan(bar_project, "First"))
    drafter.double_click((20, 3))
    drafter.fill("Name", "North")
    assert [plan.stairs[0].name for plan in drafter.document.project.plans] == ["North"] * 2
    assert drafter.steps == ["Rename stairs"]
    drafter.choose((20, 3), "Separate")
    assert "cannot be reached" in building_of(drafter.document.project).faults[0].text
    drafter.fill("Name", "North")
    assert building_of(drafter.document.project).faults == []


def test_a_skew_wall_is_squared_by_dragging_it(drafter_of, bar_project):
    skew = replace(bar_project.plans[0], outline=ring((0, 0), (40, 0), (40, 14), (0, 15)))
    drafter = drafter_of(bar_project.with_plan(skew))
    drafter.drag((20, 14.5), (20, 16.5))
    assert drafter.plan.outline == rect(0, 0, 40, 16).ring


@pytest.mark.parametrize("building", ["bar", "tower-6"])
def test_rooms_follow_a_wall(drafter_of, building):
    drafter = drafter_of(furnished(building))
    assert isinstance(drafter.canvas.tool, RoomTool)
    drafter.use(WallTool)
    before, top = drafter.document.project, outline(drafter).y1 / 1000
    drafter.press((25, top))
    drafter.move((25, top + 2))
    painted = drafter.canvas.tool.behind(drafter.document.shown)
    drafter.release((25, top + 2))
    after, floor = drafter.document.project, drafter.document.floor
    for shown in (painted, after):
        assert len(shown.layout.on(floor)) == len(before.layout.on(floor))
        assert max(p.rect.y1 for p in shown.layout.on(floor)) == outline(drafter).y1
    # A deeper room may now be too slender. That is told, not mended by moving its neighbours.
    assert {problem.kind for problem in review(after).problems} <= {"aspect"}


def test_the_draw_menu_adds_a_recess_on_the_buildings_module(editor, bar_project, monkeypatch):
    editor.files.show(bar_project)
    monkeypatch.setattr(draw, "ask_text", lambda *_: "135 cm")
    editor.action("draw.grid").trigger()
    drafter = Drafter(editor.canvas)
    drafter.click((10, 14))
    editor.action("draw.recess").trigger()
    assert set(ring((17.55, 12.65), (21.6, 12.65))) < set(drafter.plan.outline)


@pytest.mark.parametrize("most_rooms", [0, 250], ids=["large building", "small building"])
def test_the_preview_of_a_wall_shows_annexes_and_passages_as_the_drop_leaves_them(
    drafter_of, bar_project, monkeypatch, most_rooms
):
    monkeypatch.setattr(wall_preview, "MOST_ROOMS", most_rooms)
    layout = Layout(
        (Placement(1, "Ground", rect(3, 8, 6, 14), annexes=(rect(6, 11, 9, 14),)),),
        passages=(Passage("Ground", rect(12, 8, 13.5, 14)),),
        vacant=(Vacant("Ground", Footprint(rect(24, 8, 27, 14))),),
    )
    drafter = drafter_of(add_line(bar_project, "Finance", 20.0).with_layout(layout))
    drafter.use(WallTool)
    drafter.press((30, 14))
    drafter.move((30, 15))
    painted = drafter.canvas.tool.behind(drafter.document.shown).layout
    drafter.release((30, 15))
    assert painted == drafter.document.project.layout
    assert (painted.placements[0].shape.bounds, len(painted.passages)) == (rect(3, 8, 9, 15), 1)
