from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from floorplanner_gui.edit.rooms.alternatives import moves_between
from floorplanner_gui.edit.rooms.pins import set_pinned
from floorplanner_gui.review import review
from floorplanner_gui.solve import solve
from floorplanner_gui.ui.solving import job
from tests.support.by_hand import drop, office

SCATTERED = drop(drop(drop(office(), [1], 19, 8), [6], 1, 2, "Upper"), [3], 18, 8, "Upper")


@pytest.fixture(autouse=True)
def short_solves(monkeypatch, warm_search):
    """The real solver, for one round, with time to spare on a slow machine."""

    def briefly(project, request, *more):
        return solve(project, replace(request, iterations=1, seconds=15), *more)

    monkeypatch.setattr(job, "solve", briefly)


def solved(planner):
    planner.qtbot.waitUntil(lambda: not planner.editor.solver.running, timeout=60_000)
    assert not review(planner.project).problems
    return planner.project


def block_and_row(planner, group, floor):
    view = planner.editor.panel("stacking").view
    QApplication.processEvents()
    block = next(block for block in view.chart.blocks if block.group == group)
    return view.mapToGlobal(block.rect.center()), view.mapToGlobal(view.chart.rows[floor].center())


def test_place_the_rest_moves_no_room_that_it_need_not(planner):
    planner.click(planner.middle(planner.tray.rest))
    assert not solved(planner).unplaced
    assert (planner.project.layout.without([6]).placements, planner.steps) == (
        office().layout.placements,
        1,
    )


def test_a_solve_leaves_pinned_rooms_and_is_one_undo_step(planner):
    planner.open(SCATTERED)
    planner.click(planner.room(1))
    planner.key(Qt.Key_P)
    before = planner.project
    planner.key(Qt.Key_F5)
    assert solved(planner).layout.by_room[1] == before.layout.by_room[1]
    assert review(planner.project).walk < review(before).walk
    planner.document.undo_stack.undo()
    assert planner.project == before


def test_solving_the_selection_leaves_the_other_rooms(planner):
    planner.open(SCATTERED)
    planner.choose(planner.menu(planner.room(1)), "Solve the selection")
    assert (
        solved(planner).layout.without([1]).placements == SCATTERED.layout.without([1]).placements
    )
    assert review(planner.project).walk < review(SCATTERED).walk


def test_solving_a_floor_leaves_the_other_floors(planner):
    planner.open(SCATTERED)
    planner.choose(planner.menu(planner.at(16, 5)), "Solve this floor")
    assert solved(planner).layout.on("Upper") == SCATTERED.layout.on("Upper")
    assert review(planner.project).walk < review(SCATTERED).walk


def test_a_block_dragged_in_the_stacking_chart_sets_a_rule_and_solves(planner):
    planner.drag(*block_and_row(planner, "Sales", "Upper"))
    project = solved(planner)
    assert project.group_named["Sales"].floors == ("Upper",)
    assert {project.layout.by_room[room].floor for room in (1, 2, 3)} == {"Upper"}
    planner.document.undo_stack.undo()
    assert planner.project == office()


def test_the_stacking_chart_heeds_escape_and_pins(planner):
    start, end = block_and_row(planner, "Sales", "Upper")
    planner.carry(start, end)
    planner.key(Qt.Key_Escape)
    planner.release(end)
    assert planner.steps == 0
    planner.open(set_pinned(office(), [1], True))
    planner.drag(*block_and_row(planner, "Sales", "Upper"))
    assert (planner.steps, planner.told) == (0, ["Not moved: Sales has pinned rooms on Lower"])


def test_three_alternatives_differ_and_the_plan_stays(planner):
    panel = planner.editor.panel("alternatives")
    QApplication.processEvents()
    planner.click(planner.middle(panel.find_three))
    project = solved(planner)
    first, second, third = (alternative.layout for alternative in project.alternatives)
    for a, b in ((first, second), (first, third), (second, third)):
        assert len(moves_between(project, a, b)) >= 2
    assert (project.layout, planner.steps) == (office().layout, 1)
