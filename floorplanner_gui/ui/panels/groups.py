"""Figures for each group, and the ways to see them on the plan."""

from typing import NamedTuple

from PySide6.QtCore import QItemSelectionModel, QModelIndex, Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHeaderView,
    QTableView,
)

from ...drawing.look import ColourBy
from ...drawing.palette import palette_of, swatch_icon
from ...edit.rooms.pins import rooms_of_group
from ...model.numerals import counted
from ...review import review
from ..theme import current_theme
from ..tools.rooms import commands
from ..tools.rooms.walks import WalksOverlay
from ..widgets import LivePanel, column, describe, plain_label, plain_tooltip
from ..workspace import Workspace
from .rows_model import Role, RowsModel


class Figures(NamedTuple):
    """A row of the table, in the user's units."""

    group: str
    area: float
    floors: int
    mean_walk: float
    longest_walk: float
    proximity: float


HEADERS = (
    ("Group", "Click a group to highlight it, double-click to select its rooms"),
    ("Area", "The area that its placed rooms have"),
    ("Fl.", "How many floors it is on"),
    ("Walk", "The mean walk from one of its doors to another"),
    ("Max", "The longest walk from one of its doors to another"),
    ("Prox.", "Its share of the proximity score"),
)
DECIMALS = (0, 0, 0, 1, 0, 0)


class GroupsPanel(LivePanel):
    def __init__(self, workspace: Workspace) -> None:
        document, canvas = workspace.document, workspace.canvas
        super().__init__(document, document.changed, document.units_changed)
        self._canvas, self._walks = canvas, WalksOverlay.of(canvas)
        self.figures: RowsModel[Figures] = RowsModel(self._cell)
        self.figures.set_rows((), HEADERS)
        self.table = self._table()
        self._legend = plain_label(muted=True, wrap=True)
        self.colouring = describe(QComboBox(), "Colour by", "What the colours on the plan show")
        self.colouring.addItems([choice.value for choice in ColourBy])
        self.colouring.textActivated.connect(lambda text: canvas.set_look(colour_by=ColourBy(text)))
        self.walks = describe(
            QCheckBox("Draw walks from the selected room"),
            "Draw walks",
            "Draw the walks from the selected room to the other rooms of its group",
        )
        self.walks.clicked.connect(self._walks.switch)
        form = QFormLayout()
        form.addRow("Colour by", self.colouring)
        form.addRow(self.walks)
        self.setLayout(column(form, self.table, self._legend))
        for signal in (canvas.view_changed, self._walks.switched, document.selection_changed):
            signal.connect(self._follow)

    def refresh(self) -> None:
        units, header = self.document.units, self.table.horizontalHeader()
        rows = [
            Figures(
                name,
                units.area_value(group.area),
                len(group.floors),
                *map(units.distance_value, (group.mean_walk, group.longest_walk, group.proximity)),
            )
            for name, group in review(self.document.project, units).groups.items()
        ]
        falling = header.sortIndicatorOrder() is Qt.SortOrder.AscendingOrder
        if 0 < (column := header.sortIndicatorSection()) < len(HEADERS):
            rows.sort(key=lambda row: row[column], reverse=falling)
        scrolled = self.table.verticalScrollBar().value()
        self.figures.set_rows(rows)
        self.table.verticalScrollBar().setValue(scrolled)
        self._legend.setText(
            f"Areas in {units.area_symbol}; mean walk, longest walk and proximity in "
            f"{units.length_symbol}. Click a heading to sort."
        )
        self._follow()

    def _table(self) -> QTableView:
        table = describe(QTableView(), "Figures of the groups", HEADERS[0][1])
        table.setModel(self.figures)
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        table.setShowGrid(False)
        table.setWordWrap(False)
        table.setTabKeyNavigation(False)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = table.horizontalHeader()
        header.setMinimumSectionSize(20)
        header.setHighlightSections(False)
        header.setResizeContentsPrecision(60)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.sortIndicatorChanged.connect(self.refresh)
        table.clicked.connect(self._highlight)
        table.activated.connect(self._select_rooms)
        return table

    def _follow(self) -> None:
        self.colouring.setCurrentText(self._canvas.look.colour_by.value)
        self.walks.setChecked(self._walks.wanted)
        if self.isVisible():
            chosen, flags = commands.chosen_groups(self.document), QItemSelectionModel.SelectionFlag
            row = next((k for k, f in enumerate(self.figures.rows) if [f.group] == chosen), -1)
            index = self.figures.index(row, 0)
            self.table.selectionModel().setCurrentIndex(index, flags.ClearAndSelect | flags.Rows)

    def _highlight(self, index: QModelIndex) -> None:
        document, group = self.document, self.figures.rows[index.row()].group
        document.select((), None if group == document.highlighted_group else group)
        if document.highlighted_group:
            commands.reveal(document, rooms_of_group(document.project, group))

    def _select_rooms(self, index: QModelIndex) -> None:
        group = self.figures.rows[index.row()].group
        self.document.select(rooms_of_group(self.document.project, group), group)
        commands.reveal(self.document, self.document.selection)

    def _cell(self, row: Figures, column: int, role: int) -> object:
        project = self.document.project
        if row.group not in project.group_named:
            return None
        if role == Role.DisplayRole:
            return f"{row[column]:.{DECIMALS[column]}f}" if column else row.group
        if role == Role.TextAlignmentRole and column:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.DecorationRole and not column:
            return swatch_icon(palette_of(project)[row.group], current_theme())
        return plain_tooltip(self._summary(row.group)) if role == Role.ToolTipRole else None

    def _summary(self, name: str) -> str:
        project, units = self.document.project, self.document.units
        group, figures = project.group_named[name], review(project, units).groups[name]
        floors = ", ".join(project.floors[level].name for level in figures.floors)
        return (
            f"{name}: {counted(group.count, 'room')}\n"
            f"{units.area(figures.area)} placed of {units.area(group.area)} asked\n"
            f"On {floors or 'no floor yet'}"
        )
