"""The fields of one room."""

from collections.abc import Callable, Collection
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QFormLayout, QLineEdit, QSlider, QWidget

from ...edit.programme import room_list
from ...edit.rooms import partitions
from ...model import MM2_PER_M2, Placement, Project, Room
from ...review import is_too_small, survey_of
from ..document import Document
from ..fields import AreaField, LengthField, NumberField, TextField
from ..tools.rooms import commands
from ..widgets import describe, heading, plain_label, row, set_tone, text_button
from .room_cells import parse_people
from .room_facts import lost_area_text, shape_text, way_in_text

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


class _PeopleField(NumberField):
    def parse(self, text: str) -> float:
        return parse_people(text)


class RoomFields:
    """The fields of the selected room: who it is, what it asks for, and what it has on the plan.

    Its rows show only while just one room is selected.
    """

    def __init__(self, document: Document, form: QFormLayout) -> None:
        self._document, self._form = document, form
        self._room: int | None = None
        self._kept: QLineEdit | None = None
        """The field that is being typed in, whose text a refresh leaves alone."""
        self.name = describe(TextField(), "Room name", "The room's name, such as Office")
        self.number = describe(
            TextField(),
            "Room number",
            "A number that you type stays with the room. An automatic one follows the plan",
        )
        self._make_needs(document)
        self._make_facts(document)
        self._on_the_plan = _section("On the plan")
        self._listed: list[tuple[str | None, QWidget]] = [
            ("Name", self.name),
            ("Number", self.number),
            (None, _section("What it needs")),
            ("Area asked", self.asked),
            ("People", self.people),
            ("Least width", self.min_width),
            ("Aspect limit", self.max_aspect),
            ("", self.daylight),
            ("", self.open),
        ]
        self._placed: list[tuple[str | None, QWidget]] = [
            (None, self._on_the_plan),
            ("Area given", self.given),
            ("Not counted", self.lost),
            ("Width", self.width),
            ("Depth", self.depth),
            ("Shape", self.shape),
            ("Way in", self.way_in),
            ("Door", self.door),
            ("", self._door_buttons),
        ]
        for label, widget in (*self._listed, *self._placed):
            if label is None:
                form.addRow(widget)
            else:
                form.addRow(label, widget)
        self._connect()

    def _make_needs(self, document: Document) -> None:
        self.asked = AreaField(document, "Area asked", "The least area, as in the room list")
        self.people = _PeopleField("People", "How many people the room is for")
        self.people.setPlaceholderText("not given")
        own = "Left empty, the project's rule holds"
        self.min_width = LengthField(document, "Least width", f"The room's own least width. {own}")
        self.max_aspect = NumberField(
            "Aspect limit", f"The greatest ratio of its long side to its short one. {own}"
        )
        self.daylight = describe(QCheckBox("Needs a window"), "Daylight", "Keep it on the facade")
        self.open = describe(
            QCheckBox("Open room"),
            "Open room",
            "It may have any shape, and its group's rooms may be entered through it",
        )

    def _make_facts(self, document: Document) -> None:
        self.given = AreaField(document, "Area given", "Type an area; the neighbours give way")
        self.width = LengthField(document, "Width", "Along the corridor; the neighbours give way")
        self.width.play = 1
        self.depth = describe(plain_label(), "Depth", "A room takes the full depth of its edge")
        self.lost = describe(
            plain_label(wrap=True), "Not counted", "Floor within its walls that is not in its area"
        )
        self.shape = describe(plain_label(wrap=True), "Shape", "West to east, by south to north")
        self.way_in = describe(plain_label(wrap=True), "Way in", "Where the room's door is")
        self.door = describe(
            _DoorSlider(),
            "Door position",
            "Where the door is drawn, from west to east or south to north. Scores use the middle",
        )
        self.other_wall = text_button(
            "Other wall",
            "Move the door to the next wall through which the room can be entered",
            partial(commands.next_doorway, document),
        )
        self.flip = text_button(
            "Flip", "Hinge the door on its other side", partial(commands.flip_door, document)
        )
        self._door_buttons = QWidget()
        self._door_buttons.setLayout(row(self.other_wall, self.flip, None))

    def show(self, room: int | None) -> None:
        """What is being typed stays, for as long as the room is the same."""
        project, same, self._room = self._document.project, room == self._room, room
        typing = QApplication.focusWidget() if same else None
        self._kept = typing if isinstance(typing, QLineEdit) and typing.isModified() else None
        for _, widget in self._listed:
            self._form.setRowVisible(widget, room is not None)
        shown: Collection[QWidget] = ()
        if room is not None:
            self._show_needs(project, project.rooms[room])
            if placement := project.layout.by_room.get(room):
                shown = self._show_facts(project, placement)
        for _, widget in self._placed:
            self._form.setRowVisible(widget, widget in shown)

    def _show_needs(self, project: Project, room: Room) -> None:
        needs, rules, units = room.needs, project.rules, self._document.units
        automatic = room.id in project.auto_numbered
        self.number.setPlaceholderText(f"{room.number} (automatic)".strip() if automatic else "")
        for field, text in (self.name, room.name), (self.number, "" if automatic else room.number):
            if field is not self._kept:
                field.setText(text)
        self.daylight.setChecked(needs.daylight)
        self.open.setChecked(needs.open)
        by_rule = needs._replace(min_width=None).least_width(rules)
        self.min_width.setPlaceholderText(f"{units.length(by_rule)} by rule" if by_rule else "none")
        self.max_aspect.setPlaceholderText(
            f"{rules.max_aspect:g} by rule" if rules.max_aspect else "none"
        )
        self._set(self.asked, needs.area)
        self._set(self.people, room.people)
        self._set(self.min_width, needs.min_width)
        self._set(self.max_aspect, needs.max_aspect)

    def _show_facts(self, project: Project, placement: Placement) -> list[QWidget]:
        """Returns the fields that say something of this room."""
        room, units = project.rooms[placement.room], self._document.units
        survey = survey_of(project, placement.floor)
        built, door = survey.built(room.id), survey.drawn_door(room.id)
        # Walls are whole millimetres, so the area is only as exact as a wall's length times one.
        self.given.play = max(built.shape.bounds.width, built.shape.bounds.height) / MM2_PER_M2
        self._set(self.given, built.net_area)
        if is_too_small(placement.rect, built.net_area, room.area):
            set_tone(self.given, "error")
        self.lost.setText(lost_area_text(built, units))
        self.shape.setText(shape_text(built, units))
        self.way_in.setText(way_in_text(project, placement, door))
        self.door.blockSignals(True)
        self.door.setValue(round(placement.door * DOOR_STEPS))
        self.door.blockSignals(False)
        for field in (self.given, self.width):
            field.setEnabled(not placement.pinned)
        shown: list[QWidget] = [self._on_the_plan, self.given, self.way_in]
        shown += [self.lost] if self.lost.text() else []
        shown += [self.door, self._door_buttons] if door and not room.needs.open else []
        if placement.annexes:
            return [*shown, self.shape]
        width, depth = partitions.dimensions(project, room.id)
        self._set(self.width, width)
        self.depth.setText(units.exact_length(depth, play=1))
        return [*shown, self.width, self.shape if project.is_free_form else self.depth]

    def _set(self, field: NumberField, value: float | None) -> None:
        if field is not self._kept:
            field.set_value(value)

    def _connect(self) -> None:
        edit = self._edit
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
        for name, field in (
            ("people", self.people),
            ("min_width", self.min_width),
            ("max_aspect", self.max_aspect),
        ):
            field.edited.connect(partial(self._change, name, field))
        for name, box in (("daylight", self.daylight), ("open", self.open)):
            box.clicked.connect(lambda on, name=name, box=box: self._change(name, box, on))
        self.door.sliderMoved.connect(self._try_door)
        self.door.sliderReleased.connect(lambda: self._document.preview(None))
        self.door.valueChanged.connect(
            lambda step: edit("Move door", partial(partitions.move_door, to=step / DOOR_STEPS))
        )

    def _change(self, name: str, field: QWidget, value: object) -> None:
        text = f"Change {field.accessibleName().lower()}"
        self._edit(text, partial(room_list.change_room, **{name: value}))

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
            commands.attempt(self._document, text, lambda project: edit(project, room))
            self.show(self._room)


def _section(title: str) -> QWidget:
    label = heading(title)
    label.setContentsMargins(0, 8, 0, 0)
    return label


def _named(project: Project, room: int, name: str) -> Project:
    return room_list.change_room(project, room, name=name)


def _numbered(project: Project, room: int, number: str) -> Project:
    return room_list.set_numbers(project, {room: number})
