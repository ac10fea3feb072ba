"""Shows and edits the selected room, or what several have in common."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QScrollArea, QWidget

from ...edit.programme import room_list
from ...edit.rooms import pins
from ...review import review, unplaced_reasons
from ..tools.rooms import commands
from ..tools.rooms.wording import place_name, rooms_title, rooms_word, sentence
from ..widgets import LivePanel, column, describe, heading, plain_label, set_tone
from ..workspace import Workspace
from .room_form import RoomFields
from .suggestions import SuggestionList

HOW_TO = """Click a room to see it here.

Drag it to another place, onto a floor's thumbnail or into the tray. \
Drop it on another room to swap them.

Drag the wall between two rooms to trade area, or the door of the selected room. \
R draws a room and Shift+C a passage; Shift+S splits a room, and J joins rooms.

Shift-click or drag a box to select several. Double-click selects a group. \
Ctrl+F finds a room."""
HOW_TO_SEVERAL = "Drag one to move them all. A whole group, dropped on another, swaps with it."


class InspectorPanel(LivePanel):
    def __init__(self, workspace: Workspace) -> None:
        document = workspace.document
        # The document announces the selection after every change too.
        super().__init__(document, document.selection_changed, document.units_changed)
        self.title, self.where = heading(""), plain_label(muted=True, wrap=True)
        self.title.setWordWrap(True)
        self.problems = plain_label(wrap=True)
        set_tone(self.problems, "error")
        self.group = _Choice("Group", "The group that the selected rooms belong to")
        self.floor = _Choice("Floor", "Move the selected rooms to another floor")
        self.pinned = describe(QCheckBox("Pinned"), "Pinned", "Keep it exactly as it is (P)")
        self._details = QWidget()
        self._form = QFormLayout(self._details)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(4)
        self.fields = RoomFields(document, self._form)
        self._form.insertRow(2, "Group", self.group)
        self._form.insertRow(3, "Floor", self.floor)
        self._form.addRow("", self.pinned)
        QWidget.setTabOrder(self.fields.number, self.group)
        QWidget.setTabOrder(self.group, self.floor)
        QWidget.setTabOrder(self.floor, self.fields.asked)
        self.suggestions = SuggestionList(workspace)
        self._lay_out(self.title, self.where, self.problems, self._details, self.suggestions)
        self.group.textActivated.connect(self._regroup)
        self.floor.textActivated.connect(self._move)
        self.pinned.clicked.connect(self._pin)

    def refresh(self) -> None:
        project, rooms, units = self.document.project, self.document.selection, self.document.units
        room = next(iter(rooms)) if len(rooms) == 1 else None
        for widget in (self.title, self._details):
            widget.setVisible(bool(rooms))
        self.suggestions.setVisible(room is not None)
        self.fields.show(room)
        found = review(project, units).problems if rooms else []
        messages = [problem.message for problem in found if not rooms.isdisjoint(problem.rooms)]
        self.problems.setText("\n".join(messages[:4]))
        self.problems.setVisible(bool(messages))
        how_to = HOW_TO_SEVERAL if rooms else HOW_TO
        self.where.setText(how_to if room is None else self._situation(room))
        self.where.setVisible(bool(self.where.text()))
        if not rooms:
            return
        self.title.setText(rooms_title(project, rooms, units))
        placed = project.layout.by_room
        floors = {placed[room].floor if room in placed else "" for room in rooms}
        self.group.offer(list(project.group_named), {project.rooms[r].group for r in rooms})
        self.floor.offer(list(project.floor_index)[::-1], floors)
        self.floor.setPlaceholderText("In the tray" if floors == {""} else "Several")
        self._form.setRowVisible(self.pinned, floors != {""})
        self.pinned.setChecked(pins.are_pinned(project, rooms))

    def _situation(self, room: int) -> str:
        project, units = self.document.project, self.document.units
        if room not in project.layout.by_room:
            return f"In the tray. {sentence(unplaced_reasons(project, units)[room])}."
        walk = review(project, units).groups[project.rooms[room].group].walks.get(room)
        facts = [] if project.is_free_form else [place_name(project, room)]
        facts += [] if walk is None else [f"Mean walk to its group: {units.distance(walk)}"]
        return ". ".join(facts)

    def _lay_out(self, *widgets: QWidget) -> None:
        content = QWidget()
        content.setLayout(column(*widgets, None, spacing=4))
        scroller = QScrollArea(widgetResizable=True)
        scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setWidget(content)
        self.setLayout(column(scroller))

    def _regroup(self, group: str) -> None:
        edit = partial(room_list.move_rooms_to_group, rooms=self.document.selection, group=group)
        commands.attempt(self.document, "Change group", edit)

    def _move(self, floor: str) -> None:
        commands.move_to_floor(self.document, floor)
        self.refresh()

    def _pin(self) -> None:
        rooms = commands.placed_selection(self.document)
        commands.toggle_pins(self.document, rooms, rooms_word(rooms))


class _Choice(QComboBox):
    def __init__(self, name: str, tooltip: str) -> None:
        super().__init__(placeholderText="Several")
        describe(self, name, tooltip)
        self._names: list[str] = []
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def offer(self, names: list[str], present: set[str]) -> None:
        if names != self._names:
            self._names = names
            self.clear()
            self.addItems(names)
        self.setCurrentIndex(self.findText(min(present)) if len(present) == 1 else -1)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling the panel must not change the plan."""
        event.ignore()
