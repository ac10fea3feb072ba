"""The main job, by mouse and keys alone."""

from floorplanner_gui.files.project_file import load_project
from floorplanner_gui.model import Rect
from floorplanner_gui.review import review
from tests.support.at_the_window import (
    answering,
    click,
    click_button,
    press,
    retype,
    type_in,
    typing,
    wait_for_solver,
)
from tests.support.gestures import Hand

L_SHAPE = (0, 0), (30_000, 0), (30_000, 12_000), (12_000, 12_000), (12_000, 24_000), (0, 24_000)


def test_from_an_empty_window_to_a_saved_solved_building(qtbot, open_window, tmp_path):
    window = open_window()
    guide, hand = window.page.guide, Hand(window.canvas)
    click_button(window.welcome, "Blank project")
    qtbot.waitUntil(window.canvas.isVisible)

    assert "outline" in guide.label.text()
    for corner in L_SHAPE:
        hand.click(corner)
    type_in(window, "\n")

    assert "corridor" in guide.label.text()
    click_button(guide, "At a depth…")
    type_in(window, "5\n")

    click_button(guide, "Draw stairs")
    hand.drag((16_000, 7_000), (20_000, 12_000))
    click_button(guide, "Add floor")

    click_button(guide, "Add rooms")
    type_in(window, "Finance\tOffice\t18\t8\nMeeting\t30,5\n")
    press(window, "Ctrl+R")
    type_in(window, "Design\tStudio\t25\t9\n")
    assert window.figures.labels["Area"].text().startswith("399.5 m² asked of 840 m²")

    click(window.side.buttons["solve"])
    retype(window.side.widget("solve").seconds, "300")
    click(window.page.top_bar.solve_button)
    qtbot.waitUntil(lambda: not window.document.project.unplaced, timeout=120_000)
    press(window, "Shift+F5")
    wait_for_solver(qtbot, window)
    assert window.canvas.shown_floors == ["Ground floor", "Floor 1"]
    assert guide.label.text().startswith("Every room is placed")

    with answering(typing(str(tmp_path / "wing"))):
        press(window, "Ctrl+S")

    saved = load_project(tmp_path / "wing.floorplan")
    assert saved == window.document.project
    assert not window.isWindowModified()
    assert [floor.plan for floor in saved.floors] == [saved.plans[0].name] * 2
    assert set(saved.plans[0].outline) == set(L_SHAPE)
    assert saved.plans[0].stairs[0].rect == Rect(16_000, 7_000, 20_000, 12_000)
    assert len(saved.layout.placements) == len(saved.rooms) == 18
    assert review(saved).problems == []
    assert window.figures.labels["Walk"].text() == f"Walk {review(saved).walk:.1f} m"
