"""The toolbar's shared buttons, the bar of options in a small window, and the floor dialogs."""

from PySide6.QtWidgets import QApplication, QCheckBox, QComboBox, QLineEdit

from floorplanner_gui.edit.building.floors import own_plan, set_height
from floorplanner_gui.model import new_project
from floorplanner_gui.ui.menus.draw import SHARED_BUTTONS
from floorplanner_gui.ui.tools.annotations.note import NoteTool
from floorplanner_gui.ui.tools.options import Options
from tests.support.at_the_window import answering, click, click_button, press, retype
from tests.support.drafting import Drafter


def test_a_shared_button_takes_up_the_last_tool_and_nothing_jumps(editor):
    editor.files.show(new_project())
    QApplication.processEvents()
    bar = editor.page.top_bar.tools
    buttons = [bar.widgetForAction(action) for action in bar.actions()]
    places = [button.geometry() for button in buttons]
    button = bar.widgetForAction(editor.action("tool.measure"))
    for action_id in (action_id for ids in SHARED_BUTTONS for action_id in ids):
        editor.action(action_id).trigger()
        QApplication.processEvents()
        assert [button.geometry() for button in buttons] == places
    press(editor, "Shift+N")
    press(editor, "M")
    click(button)
    assert (button.text(), type(editor.canvas.tool)) == ("Note", NoteTool)
    assert bar.widgetForAction(editor.action("tool.rooms")).text() == "Rooms"


def test_a_small_window_shows_every_button_and_every_option(editor, bar_project):
    editor.files.show(bar_project)
    editor.resize(900, 600)
    QApplication.processEvents()
    Drafter(editor.canvas).click((20, 3))
    QApplication.processEvents()
    bar = editor.page.top_bar.tools
    assert all(bar.widgetForAction(action).isVisible() for action in bar.actions())
    (options,) = (found for found in editor.canvas.findChildren(Options) if found.isVisible())
    assert editor.canvas.rect().contains(options.parentWidget().geometry())


def test_the_height_dialog_opens_on_the_present_height(editor, bar_project):
    editor.files.show(set_height(bar_project, ["Ground"], 4200))

    def heights():
        return [floor.height for floor in editor.document.project.floors]

    def for_all_floors(dialog):
        field = dialog.findChild(QLineEdit)
        assert field.text() == "4.2 m"
        retype(field, "0")
        assert dialog.isVisible()
        dialog.findChild(QCheckBox).click()
        retype(field, "12'")

    for answer, expected in (
        ("OK", [4200, None]),
        (for_all_floors, [3658, 3658]),
        (lambda dialog: retype(dialog.findChild(QLineEdit), ""), [None, 3658]),
    ):
        with answering(answer):
            editor.action("floors.height").trigger()
        assert heights() == expected


def test_the_dialog_for_sharing_a_plan_opens_on_the_present_plan(editor, bar_project):
    project = own_plan(bar_project, "First")
    editor.files.show(project)
    editor.document.show_floor("First")

    def accept(dialog):
        assert dialog.findChild(QComboBox).currentText().endswith("(First)")
        click_button(dialog, "OK")

    with answering(accept):
        editor.action("floors.share_plan").trigger()
    assert editor.document.project == project
