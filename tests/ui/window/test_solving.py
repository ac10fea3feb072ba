from dataclasses import replace
from queue import SimpleQueue

import pytest

from floorplanner_gui.edit.programme import change_group
from floorplanner_gui.model import Bound
from floorplanner_gui.review import problem_digest, review
from floorplanner_gui.solve import Progress, Request, Solution
from floorplanner_gui.ui import solve_job, solver
from tests.support.at_the_window import (
    click_button,
    press,
    retype,
    small_office,
    type_in,
    wait_for_solver,
)
from tests.support.furnished import furnish

SOLVED = furnish(small_office())
HALF_SOLVED = SOLVED.with_layout(SOLVED.layout.without(range(1, 7)))


class Script(SimpleQueue):
    """A solver that reports what it is given, returns at a Solution, and is deaf to Stop."""

    def __call__(self, project, request, progress, stop):
        self.project, self.request = project, request
        while not isinstance(item := self.get(), Solution):
            progress(item)
        return item

    def find(self, project, score=10.0, bound=None):
        self.put(Progress(0.1, "Searching", project, score, bound))


@pytest.fixture
def script(editor, monkeypatch):
    script = Script()
    monkeypatch.setattr(solve_job, "solve", script)
    monkeypatch.setattr(solver, "STOP_SECONDS", 0.3)
    editor.files.show(small_office())
    yield script
    script.put(Solution(SOLVED))


def test_each_better_plan_is_shown_and_all_are_one_undo_step(qtbot, editor, script):
    press(editor, "F5")
    for project, score in ((HALF_SOLVED, 20.0), (SOLVED, 12.5)):
        script.find(project, score, bound=4.0)
        qtbot.waitUntil(lambda project=project: editor.document.shown == project)
    assert editor.solver.running and editor.page.top_bar.chart.isVisible()
    assert [report.score for report in editor.solver.run.reports] == [20.0, 12.5]
    assert not editor.panel("solve").grab().isNull()
    script.put(Solution(SOLVED))
    wait_for_solver(qtbot, editor)
    press(editor, "Ctrl+Z")
    assert editor.document.project == small_office()


def test_a_first_plan_is_shown_on_a_floor_that_has_rooms(qtbot, editor, script):
    editor.document.show_floor("First")
    press(editor, "F5")
    ground_only = SOLVED.layout.without(placement.room for placement in SOLVED.layout.on("First"))
    script.put(Solution(SOLVED.with_layout(ground_only)))
    wait_for_solver(qtbot, editor)
    assert editor.document.floor == "Ground"


def test_an_edit_is_never_overwritten_by_a_late_result(qtbot, editor, script):
    press(editor, "F5")
    press(editor, "Ctrl+Shift+N")
    edited = editor.document.project
    script.find(SOLVED)
    script.put(Solution(SOLVED))
    qtbot.wait(3 * solver.POLL_MS)
    assert editor.document.project is edited and not editor.solver.running
    assert "Solving stopped" in editor.page.toast.text()


def test_a_new_colour_survives_a_solve_that_goes_on(qtbot, editor, script):
    press(editor, "F5")
    coloured = change_group(editor.document.project, "Design", colour="#123456")
    editor.document.apply("Change colour", coloured)
    script.put(Solution(SOLVED))
    wait_for_solver(qtbot, editor)
    assert editor.document.project == coloured.with_layout(SOLVED.layout)


def test_a_solver_that_ignores_stop_is_given_up(qtbot, editor, script):
    press(editor, "F5")
    script.find(SOLVED)
    press(editor, "Shift+F5")
    wait_for_solver(qtbot, editor)
    assert "stopped answering" in editor.page.guide.label.text()
    assert editor.document.project == SOLVED and editor.action("solve.run").isEnabled()


def test_a_request_gets_the_panels_time_and_what_was_just_typed(qtbot, editor, script):
    retype(editor.panel("solve").seconds, "7")
    field = editor.panel("rules").fields["min_door"]
    field.setFocus()
    field.selectAll()
    type_in(editor, "1,5")
    press(editor, "F5")
    qtbot.waitUntil(lambda: hasattr(script, "request"))
    assert (script.request, script.project.rules.min_door) == (Request(seconds=7), 1500)


def test_optimal_is_said_only_with_a_proof_that_still_holds(editor):
    status = editor.figures.labels["Status"]
    editor.files.show(SOLVED)
    assert status.text() == "Not proven optimal"
    bound = Bound("walk", review(SOLVED).walk, problem_digest(SOLVED))
    editor.files.show(SOLVED.with_layout(replace(SOLVED.layout, bound=bound)))
    assert status.text() == "Proven optimal for walk"
    press(editor, "Ctrl+Shift+N")
    assert status.text() == "Not proven optimal"


def test_a_blank_project_says_why_it_has_no_plan(qtbot, editor):
    press(editor, "F5")
    wait_for_solver(qtbot, editor)
    assert "outline" in editor.page.guide.label.text()
    assert editor.page.guide.step.tone == "error"


@pytest.mark.parametrize(("remedy", "floors", "shrunk"), [(0, 2, True), (1, 3, False)])
def test_rooms_that_do_not_fit_have_remedies_one_click_away(qtbot, editor, remedy, floors, shrunk):
    editor.files.show(small_office(rooms=13))
    assert "30.0 m² more" in editor.page.guide.label.text()
    editor.solver.seconds = 2
    press(editor, "F5")
    wait_for_solver(qtbot, editor)
    offers = [label for label, _ in editor.page.guide.step.offers]
    assert offers[0].startswith("Shrink by ") and offers[1] == "Add a floor"
    click_button(editor.page.guide, offers[remedy])
    qtbot.waitUntil(lambda: not editor.document.project.unplaced, timeout=60_000)
    project = editor.document.project
    assert len(project.floors) == floors
    assert any(placement.scale < 1 for placement in project.layout.placements) == shrunk
