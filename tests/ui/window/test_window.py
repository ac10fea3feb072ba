"""What holds for the window as a whole."""

import re
from collections import Counter
from pathlib import Path

import pytest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QMenuBar,
    QSlider,
    QTreeWidget,
)

import floorplanner_gui.ui
from floorplanner_gui.model import Project, Units
from floorplanner_gui.ui import app, self_test
from floorplanner_gui.ui.theme import current_theme
from tests.support import shortcuts_page
from tests.support.at_the_window import answering, click, press, small_office
from tests.support.furnished import furnish

CONTROLS = QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QSlider
COMPOUNDS = QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QMenuBar


def controls(window):
    """But for the parts that Qt puts inside its own controls."""
    for widget in (found for kind in CONTROLS for found in window.findChildren(kind)):
        parent = widget.parentWidget()
        while parent and not isinstance(parent, COMPOUNDS):
            parent = parent.parentWidget()
        if not parent and widget.isVisible() and not isinstance(widget, QHeaderView):
            yield widget


def undescribed(window):
    QApplication.processEvents()
    return [
        (type(widget).__name__, widget.accessibleName(), widget.toolTip())
        for widget in controls(window)
        if not (widget.accessibleName() and widget.toolTip())
    ]


def test_every_control_has_a_tooltip_and_an_accessible_name(open_window):
    window = open_window()
    assert undescribed(window) == []
    window.files.show(furnish(small_office(rooms=14)))
    window.document.select([1])
    for panel in window.side.panels:
        window.panel(panel)
        assert undescribed(window) == [], panel
    for row in window.menus.rows.values():
        assert row.tooltip
        if row.id.startswith("tool."):
            window.action(row.id).trigger()
            assert undescribed(window) == [], row.id


def test_no_two_commands_share_a_key(editor):
    actions = editor.menus.actions.values()
    keys = Counter(key.toString() for action in actions for key in action.shortcuts())
    keys.update(
        f"Alt+{entry.text().split('&')[1][0].upper()}" for entry in editor.menuBar().actions()
    )
    assert [key for key, uses in keys.items() if uses > 1] == []


def test_the_page_of_shortcuts_is_current(editor):
    page = shortcuts_page.PAGE.read_text(encoding="utf-8")
    assert page.endswith(shortcuts_page.table(editor)), shortcuts_page.__doc__


def test_every_command_that_a_hint_or_a_button_names_exists(editor):
    families = "|".join({action_id.split(".")[0] for action_id in editor.menus.actions})
    folder = Path(floorplanner_gui.ui.__file__).parent
    sources = [*folder.glob("window/*.py"), *folder.glob("panels/*.py")]
    text = "".join(path.read_text(encoding="utf-8") for path in sources)
    assert set(re.findall(rf'"((?:{families}|import)\.\w+)"', text)) <= set(editor.menus.actions)


def test_layout_units_theme_and_time_limit_are_remembered(editor, open_window):
    click(editor.side.buttons["solve"])
    editor.panel("solve").seconds.setValue(25)
    editor.page.splitter.moveSplitter(200, 1)
    for action_id in ("units.imperial", "theme.dark"):
        editor.action(action_id).trigger()
    assert current_theme().dark
    editor.close()

    window = open_window()
    window.files.show(Project())
    QApplication.processEvents()
    assert (window.workspace.panel, window.solver.seconds) == ("solve", 25)
    assert window.document.units is Units.IMPERIAL and window.action("theme.dark").isChecked()
    assert window.floors.width() == editor.floors.width() == 200


def test_damaged_settings_are_ignored(home, open_window):
    keys = "geometry", "splitter", "panel", "seconds", "units", "theme", "recent", "folder"
    (home / "settings.ini").write_text("[General]\n" + "".join(f"{k}=x, y\n" for k in keys))
    window = open_window()
    window.files.show(small_office())
    assert window.document.units is Units.METRIC and window.solver.seconds >= 1


def test_the_window_fits_a_full_hd_screen_at_double_scale(editor):
    editor.files.show(furnish(small_office(rooms=14)))
    for panel in editor.side.panels:
        editor.panel(panel)
        QApplication.processEvents()
        least = editor.minimumSizeHint()
        assert least.width() <= 960 and least.height() <= 480, panel


def test_help_lists_every_command(editor):
    def count(dialog):
        tree = dialog.findChild(QTreeWidget)
        menus = map(tree.topLevelItem, range(tree.topLevelItemCount()))
        assert sum(menu.childCount() for menu in menus) == len(editor.menus.actions)
        dialog.reject()

    with answering(count):
        press(editor, "F1")


@pytest.mark.parametrize(("compiles", "status"), [(True, 0), (False, 1)])
def test_the_self_test_passes_only_if_every_step_does(qapp, monkeypatch, capsys, compiles, status):
    monkeypatch.setattr(self_test, "warm_up", lambda: compiles)
    monkeypatch.setattr(self_test, "FORMATS", [".png"])
    assert self_test.run() == status
    assert ("exported .png" in capsys.readouterr().out) == compiles


def test_on_macos_qt_learns_which_arguments_are_no_files_to_open(monkeypatch):
    monkeypatch.setattr("sys.orig_argv", ["python", "-P", "bin/floorplanner", "bar"])
    monkeypatch.setattr("sys.argv", ["bin/floorplanner", "bar"])
    with monkeypatch.context() as macos:
        macos.setattr("sys.platform", "darwin")
        known = app.qt_arguments()
    assert {"bin/floorplanner", "bar", str(Path("bar").absolute())} <= {*known[1:]}
    assert "-P" not in known
