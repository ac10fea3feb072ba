from itertools import pairwise

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from floorplanner_gui.geometry import building_of
from floorplanner_gui.model import Units
from tests.support.drafting import Drafter, Key

LEFT = Qt.MouseButton.LeftButton
WEST, EAST = (5000, 3000), (35_000, 3000)
"""In the edges on either side of the stairs, which are 4 m wide."""


@pytest.fixture
def panel(editor, bar_project):
    editor.files.show(bar_project)
    return editor.panel("distances")


def cell(panel, start, end):
    table = panel.model.table
    row, column = (
        next(k for k, stop in enumerate(stops) if stop.rect.covers(point))
        for stops, point in ((table.rows, start), (table.columns, end))
    )
    return panel.model.index(row, column)


def select(panel, start=WEST, end=EAST):
    index = cell(panel, start, end)
    QTest.mouseClick(panel.view.viewport(), LEFT, pos=panel.view.visualRect(index).center())
    return index


def type_over(panel, text):
    QTest.keyClicks(panel.view, text[0])
    field = panel.view.findChild(QLineEdit)
    QTest.keyClicks(field, text[1:])
    QTest.keyClick(field, Key.Key_Return)
    QApplication.processEvents()


def metres(path):
    return sum(abs(a[0] - b[0]) + abs(a[1] - b[1]) for a, b in pairwise(path)) / 1000


def test_a_selected_cell_draws_its_path_while_the_panel_is_open(editor, panel):
    assert editor.canvas.look.show_places
    before = editor.canvas.grab().toImage()
    assert select(panel).data() == "4.0"
    assert panel.overlay.paths == {"Ground": [(18_000, 6000), (22_000, 6000)]}
    assert editor.canvas.grab().toImage() != before
    editor.panel("rooms")
    assert (panel.overlay.paths, editor.canvas.look.show_places) == ({}, False)


def test_across_floors_the_walk_goes_by_the_stairs(editor, panel):
    QTest.keyClick(panel.end, Key.Key_Down)
    north = (20_000, 11_000)
    index = select(panel, north, north)
    assert index.data() == "24.0"
    assert {floor: metres(path) for floor, path in panel.overlay.paths.items()} == {
        "Ground": 2,
        "First": 2,
    }
    assert "20.0 m for the climb" in panel.detail.text()
    assert not index.flags() & Qt.ItemFlag.ItemIsEditable
    editor.document.show_floor("First")
    editor.canvas.repaint()
    assert panel.view.currentIndex() == index


@pytest.mark.parametrize("way_back", ["button", "all", "key", "undo"])
def test_a_typed_figure_is_used_marked_and_reset(editor, panel, bar_project, way_back):
    index = select(panel)
    type_over(panel, "12,5")
    mirrored = cell(panel, EAST, WEST)
    assert (index.data(), mirrored.data()) == ("12.5", "12.5")
    assert mirrored.data(Qt.ItemDataRole.FontRole).bold()
    assert "Computed: 4.0 m" in panel.detail.text()
    distances = building_of(editor.document.project).place_distances(1, 1)
    assert distances[index.row(), index.column()] == 12.5
    {
        "button": lambda: QTest.mouseClick(panel.reset, LEFT),
        "all": lambda: QTest.mouseClick(panel.reset_all, LEFT),
        "key": lambda: QTest.keyClick(panel.view, Key.Key_Delete),
        "undo": editor.document.undo_stack.undo,
    }[way_back]()
    assert editor.document.project == bar_project
    assert (index.data(), index.data(Qt.ItemDataRole.FontRole)) == ("4.0", None)


def test_feet_are_shown_and_read(editor, panel):
    editor.document.set_units(Units.IMPERIAL)
    assert select(panel).data() == "13.1"
    type_over(panel, "10")
    assert editor.document.project.plans[0].distances[0].metres == 3.048


def test_a_bad_figure_is_named(editor, panel, bar_project):
    drafter = Drafter(editor.canvas)
    select(panel)
    type_over(panel, "3 apples")
    assert "not a length" in drafter.told[0]
    assert editor.document.project == bar_project


def test_a_figure_that_a_change_makes_meaningless_is_reported(editor, panel):
    select(panel)
    type_over(panel, "9")
    drafter = Drafter(editor.canvas)
    drafter.drag((10, 14), (10, 12))
    assert (drafter.told, cell(panel, WEST, EAST).data()) == ([], "9.0")
    drafter.drag((20, 3), (38, 3))
    assert "both are now in the same place" in drafter.told[0]
    assert "both are now in the same place" in panel.warning.text()
    QTest.mouseClick(panel.drop, LEFT)
    assert drafter.plan.distances == ()
    assert panel.warning.isHidden()


def test_a_blank_plan_says_what_is_missing(editor):
    assert "Draw an outline" in editor.panel("distances").detail.text()
