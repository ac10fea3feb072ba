"""The room list panel: a line to type new rooms in, and the list to edit in place."""

from collections import Counter
from collections.abc import Iterable

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QColorDialog, QMenu, QWidget

from ...edit.programme.room_list import (
    change_group,
    move_rooms_to_group,
    remove_groups,
    remove_rooms,
)
from ...edit.programme.rules import keep_on_one_floor, limit_group, limit_rooms
from ...model.colours import PALETTE, group_colours
from ...model.numerals import counted
from ..dialogs.rule_forms import ask_floors
from ..messages import ask_choice
from ..tools.rooms import commands
from ..tools.rooms.wording import rooms_word
from ..widgets import ElidedLabel, column, icon_button, row, text_button, try_edit
from ..workspace import Workspace
from .room_entry import RoomEntry
from .room_model import RoomModel
from .room_table import RoomTable


class RoomListPanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._document = document = workspace.document
        self.model = RoomModel(document)
        self.entry, self.table = RoomEntry(document), RoomTable(self.model)
        self._total = ElidedLabel()
        self._total.setProperty("tone", "muted")
        self._remove_button = icon_button(
            "trash-can-outline", "Remove", "Remove the selected rows from the list", self._remove
        )
        finding = icon_button(
            "magnify",
            "Find a room",
            "Find a room by its name, number or group (Ctrl+F)",
            lambda: workspace.trigger("rooms.find"),
        )
        self.more_columns = icon_button(
            "table-column-plus-after",
            "More columns",
            "Show each line’s own least width and aspect limit, its people and its floors",
            lambda: workspace.panel_growth_requested.emit(
                self.table.show_all_columns(self.more_columns.isChecked())
            ),
        )
        self.more_columns.setCheckable(True)
        self.table.width_wanted.connect(workspace.panel_growth_requested)
        importing = text_button(
            "Import…",
            "Read a room list from a spreadsheet",
            lambda: workspace.trigger("import.rooms"),
        )
        footer = row(
            self._total, finding, self.more_columns, self._remove_button, importing, spacing=3
        )
        footer.setStretch(0, 1)
        self.setLayout(column(self.entry, self.table, footer, spacing=8))
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.table.customContextMenuRequested.connect(self._open_menu)
        self.table.selectionModel().selectionChanged.connect(self._show_on_plan)
        self.table.colour_wanted.connect(self._choose_colour)
        self.table.floors_wanted.connect(self._limit)
        self.table.removal_wanted.connect(self._remove)
        self.table.tray_wanted.connect(self._send_to_tray)
        self.table.pin_wanted.connect(self._pin)
        for signal in (self.table.paste_wanted, self.entry.paste_wanted):
            signal.connect(lambda: workspace.trigger("import.paste"))
        self.entry.added.connect(self._scroll_to_end_of)
        for signal in (self.model.modelReset, self.model.dataChanged):
            signal.connect(self._refresh)
        document.selection_changed.connect(self._follow_plan)
        self._shown: object = None
        self._refresh()

    def _refresh(self) -> None:
        project = self._document.project
        counts = counted(len(project.rooms), "room"), counted(len(project.groups), "group")
        self._total.setText(" in ".join(counts) if project.groups else "")
        self._remove_button.setEnabled(bool(self.table.chosen()))
        self.entry.offer_groups(list(project.group_named))

    def _show_on_plan(self) -> None:
        chosen = self.table.chosen()
        self._remove_button.setEnabled(bool(chosen))
        if not chosen:
            return
        if len(chosen) == 1 and chosen[0].line is None:
            rooms, group = frozenset[int](), chosen[0].group.name
        else:
            rooms, group = frozenset(room for entry in chosen for room in entry.rooms), None
        self._shown = rooms, group
        self._document.select(rooms, group)
        self._go_to(room for entry in chosen for room in entry.rooms)

    def _go_to(self, rooms: Iterable[int]) -> None:
        """To the floor with most of them, unless some are on this one."""
        placed = self._document.project.layout.by_room
        floors = Counter(placed[room].floor for room in rooms if room in placed)
        if floors and self._document.floor not in floors:
            self._document.show_floor(floors.most_common(1)[0][0])

    def _follow_plan(self) -> None:
        """Bring the row of the rooms that were selected on the plan into view.

        Rows are selected only while they are just what the plan shows as selected, so that the
        list's keys and buttons never act on further rooms.
        """
        rooms = self._document.selection
        now = rooms, self._document.highlighted_group
        if now == self._shown or self.table.hasFocus():
            return
        self._shown = now
        self.table.clearSelection()
        lines = enumerate(entry.line.ids if entry.line else () for entry in self.model.entries)
        found = [(row, ids) for row, ids in lines if not rooms.isdisjoint(ids)] if rooms else []
        if len(found) == 1:
            index = self.model.index(found[0][0], 0)
            self.table.scrollTo(index)
            if now == (frozenset(found[0][1]), None):
                self.table.setCurrentIndex(index)

    def _scroll_to_end_of(self, group: str) -> None:
        rows = [k for k, entry in enumerate(self.model.entries) if entry.group.name == group]
        self.table.scrollTo(self.model.index(rows[-1], 0))

    def _open_menu(self, position: QPoint) -> None:
        menu, chosen = QMenu(self), self.table.chosen()
        if chosen and all(entry.line is None for entry in chosen):
            menu.addAction("Colour…", self._choose_colour)
            whole = menu.addAction("Keep on one floor")
            whole.setCheckable(True)
            whole.setChecked(all(entry.group.one_floor for entry in chosen))
            whole.toggled.connect(self._keep_on_one_floor)
        if chosen:
            menu.addAction("Limit to floors…", self._limit)
            menu.addAction("Move to group…", self._move)
            menu.addAction("Remove", self._remove)
            menu.addSeparator()
        menu.addAction("Paste rooms", self.table.paste_wanted.emit)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.table.viewport().mapToGlobal(position))

    def _choose_colour(self) -> None:
        groups = [entry.group.name for entry in self.table.chosen()]
        for position, colour in enumerate(PALETTE[: QColorDialog.customCount()]):
            QColorDialog.setCustomColor(position, QColor(colour))
        now = QColor(group_colours(self._document.project.groups)[groups[0]])
        if (chosen := QColorDialog.getColor(now, self, "Group colour")).isValid():
            project = self._document.project
            for group in groups:
                project = change_group(project, group, colour=chosen.name())
            self._document.apply("Change colour", project)

    def _keep_on_one_floor(self, wanted: bool) -> None:
        project = self._document.project
        for entry in self.table.chosen():
            project = keep_on_one_floor(project, entry.group.name, wanted)
        self._document.apply("Keep on one floor", project)

    def _limit(self) -> None:
        chosen = self.table.chosen()
        limits = [entry.floors for entry in chosen]
        floors = ask_floors(self, self._document.project, limits) if chosen else None
        if floors is not None:
            project = self._document.project
            for entry in chosen:
                if entry.line is None:
                    project = limit_group(project, entry.group.name, floors)
            rooms = (room for entry in chosen if entry.line for room in entry.rooms)
            self._document.apply("Limit to floors", limit_rooms(project, rooms, floors))

    def _move(self) -> None:
        rooms = [room for entry in self.table.chosen() for room in entry.rooms]
        names = list(self._document.project.group_named)
        label = "Choose a group, or type the name of a new one"
        present = self.table.chosen()[0].group.name
        group = ask_choice(self, "Move to group", label, names, editable=True, present=present)
        if group := (group or "").strip():
            try_edit(
                self._document, "Move to group", lambda p: move_rooms_to_group(p, rooms, group)
            )

    def _send_to_tray(self) -> None:
        self._document.select(self.table.chosen_on_the_plan())
        commands.to_tray(self._document)
        self._show_on_plan()

    def _pin(self) -> None:
        rooms = self.table.chosen_on_the_plan()
        commands.toggle_pins(self._document, rooms, rooms_word(rooms))

    def _remove(self) -> None:
        chosen = self.table.chosen()
        project = remove_rooms(self._document.project, (r for e in chosen for r in e.rooms))
        groups = {entry.group.name for entry in chosen if entry.line is None}
        gone = len(self._document.project.rooms) - len(project.rooms)
        self._document.apply("Remove rooms", remove_groups(project, groups))
        if gone:
            self._document.told.emit(f"Removed {counted(gone, 'room')} from the room list.")
