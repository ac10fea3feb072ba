import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from floorplanner_gui.drawing.labels import fit_label, paint_label
from floorplanner_gui.drawing.lettering import room_wordings
from floorplanner_gui.drawing.text import text_width, wrapped_within
from floorplanner_gui.model import Needs, Room, Units

pytestmark = pytest.mark.usefixtures("qapp")
NAMES = st.text("WMiljgÄ 1-/研", max_size=40)


def wordings(name, group="Finance", factor=1.0):
    room = Room(1, group, name, Needs(18), (), "2.14")
    return room_wordings(room, "FIN", 18, factor, None, Units.METRIC)


def lines(name, width, height, **more):
    label = fit_label(wordings(name, **more), width, height, 12)
    return label and [line.text for line in label.lines]


@given(NAMES, st.integers(1, 140), st.integers(1, 140), st.integers(9, 16))
def test_no_ink_leaves_the_box(name, width, height, size):
    image = QImage(200, 200, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    blank, box = image.copy(), QRectF(30, 30, width, height)
    with QPainter(image) as painter:
        paint_label(painter, box, wordings(name), size, QColor("black"))
        painter.fillRect(box, QColor("white"))
    assert image == blank


def test_a_label_says_less_as_its_room_gets_smaller():
    assert lines("Meeting room", 120, 80) == ["Meeting room", "2.14 · FIN", "18 m²"]
    assert lines("Meeting room", 52, 52) == ["Meeting", "room", "2.14 · FIN", "18 m²"]
    assert lines("Meeting room", 26, 26) == ["FIN", "18 m²"]
    assert lines("Meeting room", 20, 15) == ["FIN"]
    assert lines("Meeting room", 10, 10) is None


def test_a_narrow_room_has_its_label_turned_and_a_number_stays_with_its_word():
    label = fit_label(wordings("Accounts 12"), 40, 90, 12)
    assert label.turned
    assert label.lines[0].text == "Accounts 12"


def test_a_narrow_room_with_no_name_shows_its_tag_level():
    assert lines("", 34, 90, group="Accounts") == ["FIN", "2.14", "18 m²"]


def test_a_shrunk_room_gives_its_factor_rounded_down():
    assert lines("", 120, 80, factor=0.999)[-1] == "shrunk to 99%"


@given(NAMES, st.integers(30, 200))
def test_a_table_cell_is_wrapped_without_loss(text, width):
    rows = wrapped_within(text, 11, width, 60)
    assert "".join(rows).replace(" ", "") == text.replace(" ", "")
    assert all(text_width(row, 11) <= width + 0.01 for row in rows)
