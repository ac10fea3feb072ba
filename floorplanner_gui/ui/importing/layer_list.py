"""A drawing's layers, each with a box to tick for each part of a plan."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...files.cad import Drawing, Layers, WallLayers
from ...model.numerals import counted
from ..widgets import describe, plain_tooltip

_TICKED, _CLEAR = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class LayerList(QTreeWidget):
    changed = Signal()
    picked = Signal(str)

    def __init__(self, drawing: Drawing, guess: Layers | WallLayers) -> None:
        """There is a column for each field of `guess`, whose layers are ticked at first."""
        super().__init__()
        describe(self, "Layers", "Tick what each layer holds. Click a name to see its lines.")
        self.setHeaderLabels(["Layer", *(part.capitalize() for part in guess._fields)])
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        # A bound drawing's layers differ only at the end of their names.
        self.setTextElideMode(Qt.TextElideMode.ElideLeft)
        ticked = {name for names in guess for name in names}
        # Among a hundred layers, those that were guessed would be hard to find.
        for name, lines in sorted(drawing.layers.items(), key=lambda layer: layer[0] not in ticked):
            item = QTreeWidgetItem(self, [name])
            item.setSizeHint(0, QSize(0, self.fontMetrics().height() + 10))
            item.setToolTip(0, plain_tooltip(f"{name}: {counted(lines, 'line')}"))
            for column, names in enumerate(guess, 1):
                item.setCheckState(column, _TICKED if name in names else _CLEAR)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.itemChanged.connect(self._keep_one_tick)
        self.itemSelectionChanged.connect(self._pick)

    def ticked(self) -> list[tuple[str, ...]]:
        """For each column, the names of its layers."""
        items = list(filter(None, map(self.topLevelItem, range(self.topLevelItemCount()))))
        return [
            tuple(item.text(0) for item in items if item.checkState(column) == _TICKED)
            for column in range(1, self.columnCount())
        ]

    def _keep_one_tick(self, item: QTreeWidgetItem, column: int) -> None:
        if item.checkState(column) == _TICKED:
            for other in set(range(1, self.columnCount())) - {column}:
                item.setCheckState(other, _CLEAR)
        self.changed.emit()

    def _pick(self) -> None:
        for item in self.selectedItems():
            self.picked.emit(item.text(0))
