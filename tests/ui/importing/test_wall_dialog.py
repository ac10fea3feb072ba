"""The preview of a drawing of walls, worked with the mouse."""

import shapely
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest

from floorplanner_gui.files.cad import Use, drawing_of
from floorplanner_gui.model import Rect
from floorplanner_gui.ui.importing.drawings import import_linework
from floorplanner_gui.ui.importing.space_tools import Line
from tests.imports.drawings import box, dxf, lines, sides
from tests.imports.wall_drawings import Office
from tests.support.at_the_window import answering, click, confirm, press
from tests.support.importing import drop, notes, settle

LEFT = Qt.MouseButton.LeftButton


def pixel(dialog, point):
    return dialog.view.transform().map(QPointF(*point)).toPoint()


def use(dialog, tool, *points):
    settle(dialog)
    click(dialog.tools.buttons[tool])
    for point in points:
        click(dialog.view, pixel(dialog, point))
        settle(dialog)


def uses(dialog):
    return sorted(space.use.value for space in dialog.traced.spaces if space.use is not Use.ROOM)


def hall(space):
    """A corridor that runs into a hall at x = 20, in an outline with a jog of 0.2 m."""
    lines(space, sides([(0, 0), (30, 0), (30, 12), (6, 12), (6, 12.2), (0, 12.2)]), "Wall")
    for x in range(0, 20, 4):
        lines(space, sides(box(x, 0, x + 4, 5))[1:3], "Wall")
        lines(
            space, [((x + 4, 7), (x + 4, 12.2 if x < 4 else 12)), ((x, 7), (x + 4, 7))] * 2, "Wall"
        )


def test_spaces_are_clicked_and_the_rooms_come_in_with_one_undo_step(editor, tmp_path):
    office, before = (
        Office(glazing=1, degrees=17, origin=(412_300, 5_652_100)),
        editor.document.project,
    )
    _, stairs, blocked = (mark[:2] for mark in office.choices().marks)

    def work(dialog):
        settle(dialog)
        assert dialog.wall_list.ticked() == [("A-WALL",), ("A-GLAZ",)]
        assert uses(dialog) == ["corridor"] and "was guessed" in notes(dialog)
        use(dialog, Use.CORRIDOR, office.placed(10, 6))
        assert uses(dialog) == ["corridor"] and "was guessed" not in notes(dialog)
        use(dialog, Use.STAIRS, stairs, blocked, blocked)
        assert uses(dialog) == ["corridor", "stairs"]
        use(dialog, Use.BLOCKED, blocked)
        confirm(dialog)

    with answering(work):
        drop(editor, office.save(tmp_path / "a.dxf"))
    project = editor.document.project
    plan = project.plans[0]
    assert (len(plan.stairs), len(plan.blocked), len(plan.windows)) == (1, 1, len(office.windows))
    assert len(project.layout.placements) == len(project.rooms) == len(office.rooms) - 2
    press(editor, "Ctrl+Z")
    assert editor.document.project == before


def test_a_dividing_line_a_crop_and_the_tolerance(editor, tmp_path):
    def work(dialog):
        use(dialog, Line.DIVIDER, (10, 2))
        QTest.keyClick(dialog.view, Qt.Key.Key_Escape)
        assert dialog.isVisible()
        use(dialog, Line.DIVIDER, (20, 5), (20, 7))
        use(dialog, Use.CORRIDOR, (10, 6))
        assert Rect.around(dialog.traced.plan.corridors[0]).area < 41
        use(dialog, Line.CROP)
        QTest.mousePress(dialog.view, LEFT, pos=pixel(dialog, (-0.5, -0.5)))
        QTest.mouseRelease(dialog.view, LEFT, pos=pixel(dialog, (14, 12.7)))
        settle(dialog)
        assert abs(Rect.around(dialog.traced.plan.outline).width - 14_000) < 50
        click(dialog.tools.undo_button)
        settle(dialog)
        assert len(dialog.traced.plan.outline) == 4
        click(dialog.jog)
        dialog.jog.selectAll()
        QTest.keyClicks(dialog.jog, "10 cm")
        QTest.keyClick(dialog.jog, Qt.Key.Key_Return)
        click(dialog.take_rooms, QPoint(8, dialog.take_rooms.height() // 2))
        confirm(dialog)

    with answering(work):
        drop(editor, dxf(tmp_path / "a.dxf", hall))
    plan = editor.document.project.plans[0]
    assert (len(plan.outline), Rect.around(plan.outline).width) == (6, 30_000)
    assert not editor.document.project.rooms


def test_walls_from_another_source_open_the_same_preview(editor):
    drawing = drawing_of("Level 1", {"Walls": shapely.get_parts(Office().solid)}, "m")

    def work(dialog):
        assert not dialog.underlay_button.isVisible()
        confirm(dialog)

    with answering(work):
        import_linework(editor.workspace, drawing)
    assert Rect.around(editor.document.project.plans[0].outline) == (0, 0, 30_000, 12_000)
