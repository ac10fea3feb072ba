"""The fields of one room."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QSlider, QWidget

from ...edit.programme import room_list
from ...edit.rooms import partitions
from ...model import Project
from ...review import is_too_small, survey_of
from ..document import Document
from ..fields import AreaField, LengthField
from ..tools.rooms.commands import attempt
from ..widgets import describe, plain_label, set_tone

DOOR_STEPS = 20


class _DoorSlider(QSlider):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setRange(0, DOOR_STEPS)
        self.setPageStep(DOOR_STEPS // 4)
        self.setTracking(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling the panel must not change the plan."""
        event.ignore()


class RoomFields:
    """Adds its rows to a form, and shows them only while just one room is selected."""

    def __init__(self, document: Document, form: QFormLayout) -> None:
        self._document, self._form = document, form
        self._room: int | None = None
        self.name = describe(QLineEdit(), "Room name", "The room's name, such as Office")
        self.number = describe(QLineEdit(), "Room number", "The number on the room's door")
        self.asked = AreaField(document, "Area asked", "The least area, as in the room list")
        self.given = AreaField(document, "Area given", "Type an area; the neighbours slide aside")
        self.width = LengthField(
            document, "Width", "Along the corridor; the neighbours slide aside"
        )
        self.depth = describe(plain_label(), "Depth", "A room takes the full depth of its edge")
        self.door = describe(
            _DoorSlider(),
            "Door position",
            "Where the door is drawn, from west to east or south to north. Scores use the middle",
        )
        self.daylight = describe(QCheckBox("Needs a window"), "Daylight", "Keep it on the facade")
        self._listed: dict[str, QWidget] = {
            "Name": self.name,
            "Number": self.number,
            "Area asked": self.asked,
        }
        self._placed: dict[str, QWidget] = {
            "Area given": self.given,
            "Width": self.width,
            "Depth": self.depth,
            "Door": self.door,
        }
        for label, widget in {**self._listed, **self._placed, "": self.daylight}.items():
            form.addRow(label, widget)
        self._connect()

    def show(self, room: int | None) -> None:
        """What is being typed stays, for as long as the room is the same."""
        project, same, self._room = self._document.project, room == self._room, room
        for widget in (*self._listed.values(), self.daylight):
            self._form.setRowVisible(widget, room is not None)
        for widget in self._placed.values():
            self._form.setRowVisible(widget, room in project.layout.by_room)
        if room is None:
            return

        def free(field: QLineEdit) -> bool:
            return not (same and field.hasFocus() and field.isModified())

        asked = project.rooms[room]
        for field, text in ((self.name, asked.name), (self.number, asked.number)):
            if free(field):
                field.setText(text)
        self.daylight.setChecked(asked.needs.daylight)
        values: dict[AreaField | LengthField, float] = {self.asked: asked.area}
        if placement := project.layout.by_room.get(room):
            values[self.given] = given = survey_of(project, placement.floor).net_area(room)
            values[self.width], depth = partitions.dimensions(project, room)
            self.depth.setText(self._document.units.exact_length(depth))
            self.door.blockSignals(True)
            self.door.setValue(round(placement.door * DOOR_STEPS))
            self.door.blockSignals(False)
            for field in (self.given, self.width):
                field.setEnabled(not placement.pinned)
        for measure, value in values.items():
            if free(measure):
                measure.set_value(value)
        if placement and is_too_small(placement.rect, given, asked.area):
            set_tone(self.given, "error")

    def _connect(self) -> None:
        edit, change = self._edit, room_list.change_room
        self.name.editingFinished.connect(
            partial(self._read_text, self.name, "Rename room", _named)
        )
        self.number.editingFinished.connect(
            partial(self._read_text, self.number, "Number room", _numbered)
        )
        self.asked.edited.connect(
            lambda area: edit("Change area", partial(partitions.ask_for, area=area))
        )
        self.given.edited.connect(
            lambda area: edit("Resize room", partial(partitions.resize, area=area))
        )
        self.width.edited.connect(
            lambda width: edit("Resize room", partial(partitions.set_width, width=width))
        )
        self.daylight.clicked.connect(
            lambda on: edit("Change daylight", partial(change, daylight=on))
        )
        self.door.sliderMoved.connect(self._try_door)
        self.door.sliderReleased.connect(lambda: self._document.preview(None))
        self.door.valueChanged.connect(
            lambda step: edit("Move door", partial(partitions.move_door, to=step / DOOR_STEPS))
        )

    def _read_text(
        self, field: QLineEdit, text: str, edit: Callable[[Project, int, str], Project]
    ) -> None:
        if field.isModified():
            field.setModified(False)
            self._edit(text, lambda project, room: edit(project, room, field.text().strip()))

    def _try_door(self, step: int) -> None:
        if self._room is not None:
            project = self._document.project
            self._document.preview(partitions.move_door(project, self._room, step / DOOR_STEPS))

    def _edit(self, text: str, edit: Callable[[Project, int], Project]) -> None:
        if (room := self._room) is not None and room in self._document.project.rooms:
            attempt(self._document, text, lambda project: edit(project, room))
            self.show(self._room)


def _named(project: Project, room: int, name: str) -> Project:
    return room_list.change_room(project, room, name=name)


def _numbered(project: Project, room: int, number: str) -> Project:
    return room_list.set_numbers(project, {room: number})
