from dataclasses import replace
from queue import SimpleQueue

import pytest

from floorplanner_gui.edit.programme.room_list import change_group
from floorplanner_gui.model import Bound
from floorplanner_gui.review import problem_digest, review
from floorplanner_gui.solve import Progress, Remedies, Request, Solution
from floorplanner_gui.ui.solving import job, solver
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
    monkeypatch.setattr(job, "solve", script)
    monkeypatch.setattr(solver, "STOP_SECONDS", 0.3)
    editor.files.show(small_office())
    yield script
    script.put(Solution(SOLVED))


def test_each_better_plan_is_shown_and_all_are_one_undo_step(qtbot, editor, script):
    press(editor, "F5")
    assert "Looking for a first plan" in editor.page.guide.label.text()
    for project, score in ((HALF_SOLVED, 6.0), (SOLVED, 12.5)):
        script.find(project, score, bound=4.0)
        qtbot.waitUntil(lambda project=project: editor.document.shown == project)
    assert editor.solver.running and editor.page.top_bar.chart.isVisible()
    # Half the rooms have a shorter walk, but are not the better plan.
    assert [report.score for report in editor.solver.run.reports] == [None, 12.5]
    assert not editor.panel("solve").grab().isNull()
    script.put(Solution(SOLVED))
    wait_for_solver(qtbot, editor)
    press(editor, "Ctrl+Z")
    assert editor.document.project == small_office()


@pytest.mark.parametrize(
    ("start", "shown"), [(small_office(), ["Ground", "First"]), (HALF_SOLVED, ["Ground"])]
)
def test_only_a_first_plan_brings_every_floor_into_view(qtbot, editor, script, start, shown):
    editor.files.show(start)
    press(editor, "F5")
    script.put(Solution(SOLVED))
    wait_for_solver(qtbot, editor)
    assert editor.canvas.shown_floors == shown


def test_a_saved_plan_with_shrunk_rooms_says_so(editor):
    first, *others = SOLVED.layout.placements
    layout = replace(SOLVED.layout, placements=(first._replace(scale=0.9), *others))
    editor.files.show(SOLVED.with_layout(layout))
    assert "1 room smaller than asked" in editor.page.guide.label.text()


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


@pytest.mark.parametrize(
    ("remedy", "floors", "shrink"), [("Shrink by 7.7%", 2, 0.923), ("Add a floor", 3, 1.0)]
)
def test_rooms_that_do_not_fit_have_remedies_one_click_away(
    qtbot, editor, script, remedy, floors, shrink
):
    crowded = small_office(rooms=13)
    editor.files.show(crowded)
    assert "30.0 m² more" in editor.page.guide.label.text()
    press(editor, "F5")
    script.put(Solution(furnish(crowded), remedies=Remedies(shrink=0.923, add_floors=1)))
    wait_for_solver(qtbot, editor)
    assert editor.page.guide.label.text().startswith(
        "4 rooms with 60.0 m² are not placed: 4 × Office of Design (15 m²). "
        "Cause: the building is 30.0 m² short, and this layout leaves another 30.0 m² unused"
    )
    click_button(editor.page.guide, remedy)
    qtbot.waitUntil(lambda: bool(script.project.layout.placements))
    assert (len(script.project.floors), script.request.shrink) == (floors, shrink)


def test_no_message_outlives_the_undo_of_what_it_reports(qtbot, editor, script):
    press(editor, "F5")
    script.put(Solution(HALF_SOLVED, ("Time ran out.",)))
    wait_for_solver(qtbot, editor)
    notes = editor.panel("solve").notes
    assert "6 rooms with 90.0 m²" in editor.page.guide.label.text() and notes.text()
    editor.canvas.setFocus()
    press(editor, "N")
    assert editor.page.toast.isVisible()
    press(editor, "Ctrl+Z")
    assert not editor.page.toast.isVisible()
    press(editor, "Ctrl+Z")
    assert editor.page.guide.label.text().startswith("Press Solve") and not notes.text()


def test_a_new_project_inherits_no_view_of_the_last(editor):
    editor.files.show(SOLVED)
    view, look = editor.canvas.view, editor.canvas.look
    for key in ("A", "G", "E"):
        press(editor, key)
    editor.action("view.colour_by_walk").trigger()
    assert editor.canvas.view.all_floors
    press(editor, "Ctrl+N")
    assert (editor.canvas.view, editor.canvas.look) == (view, look)
