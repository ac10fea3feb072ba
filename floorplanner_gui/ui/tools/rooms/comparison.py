"""Two plans side by side, with their scores and the rooms that moved."""

from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QListWidget, QWidget

from ....edit.rooms import alternatives
from ....model import Project
from ....model.numerals import counted
from ...canvas import Canvas
from ...document import Document
from ...widgets import column, describe, heading, plain_label, row, text_button
from ...workspace import Workspace
from .alternatives import use
from .wording import change_text, place_name, rooms_title, score_changes, scores_text

CURRENT = "The plan in the editor"
ALL_FLOORS = "All floors"
MOST_MARKED = 0.5
"""If a greater share of the rooms moved, marks on them would only hide the plans."""


class Side(QWidget):
    """One of the two plans, on a canvas and in a document of its own."""

    def __init__(self, dialog: "ComparisonDialog", editor: Document, name: str | None) -> None:
        super().__init__()
        self._editor = editor
        self.document = Document(editor.project, self)
        self.document.set_units(editor.units)
        self.canvas = Canvas(self.document)
        self.canvas.set_view(legend=False, grid=False)
        self.choice = describe(QComboBox(), "Plan", "The plan to show on this side")
        self.choice.addItem(CURRENT, None)
        for alternative in editor.project.alternatives:
            self.choice.addItem(alternative.name, alternative.name)
        self.choice.setCurrentIndex(max(0, self.choice.findData(name)))
        self.choice.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.choice.currentIndexChanged.connect(dialog.compare)
        self.scores = plain_label()
        self.use = text_button("Use this plan", "Make it the plan in the editor", self._use)
        self.use.clicked.connect(dialog.accept)
        self.use.setAutoDefault(False)
        top = row(self.choice, self.use)
        top.setStretch(0, 1)
        layout = column(top, self.scores, self.canvas)
        layout.setStretch(2, 1)
        self.setLayout(layout)

    def load(self) -> Project:
        name, project = self.choice.currentData(), self._editor.project
        project = project if name is None else alternatives.restore(project, name)
        self.document.reset(project)
        unplaced = len(project.rooms) - len(project.layout.placements)
        missing = f" · {unplaced} unplaced" if unplaced else ""
        self.scores.setText(scores_text(project, self.document.units) + missing)
        self.use.setEnabled(name is not None)
        return project

    def _use(self) -> None:
        use(self._editor, self.choice.currentData())


class ComparisonDialog(QDialog):
    """A name of None is the plan in the editor."""

    def __init__(self, workspace: Workspace, first: str | None, second: str | None) -> None:
        super().__init__(workspace.parent_widget)
        self.setWindowTitle("Compare plans")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        editor = workspace.document
        self._units, self._floors = editor.units, list(editor.project.floor_index)[::-1]
        self.sides = Side(self, editor, first), Side(self, editor, second)
        self._moves: list[alternatives.Move] = []
        self.summary = heading("")
        self.floor = describe(QComboBox(), "Floor", "The floor to show on both sides")
        self.floor.addItems([ALL_FLOORS, *self._floors])
        self.floor.setCurrentIndex(1 + self._floors.index(editor.floor))
        self.floor.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.floor.currentIndexChanged.connect(self._show_floor)
        self.moved = describe(
            QListWidget(), "Rooms that moved", "Click one to see it on both sides"
        )
        self.moved.setUniformItemSizes(True)
        self.moved.setFixedHeight(5 * self.fontMetrics().height() + 16)
        self.moved.currentRowChanged.connect(self._show_move)
        self.marks = describe(QCheckBox("Mark moved rooms"), "Marks", "Outline them on both sides")
        self.marks.clicked.connect(self._mark)
        close = text_button("Close", "Back to the editor", self.reject)
        bar = row(self.summary, None, self.marks, self.floor, close)
        layout = column(row(*self.sides, spacing=12), self.moved, bar)
        layout.setContentsMargins(10, 10, 10, 10)
        self.setLayout(layout)
        self.resize(workspace.parent_widget.window().size() * 0.92)
        self.compare()

    def compare(self) -> None:
        start, end = (side.load() for side in self.sides)
        self._moves = moves = alternatives.moves_between(start, start.layout, end.layout)
        self.marks.setChecked(len(moves) <= MOST_MARKED * len(start.rooms))
        self._mark()
        changes = score_changes(start, end, self._units).items()
        facts = [f"{counted(len(moves), 'room')} moved"]
        self.summary.setText(" · ".join(facts + [change_text(*c, self._units) for c in changes]))
        self.moved.clear()
        for old, new in moves:
            was, now = place_name(start, old), place_name(end, new)
            way = f"along {now}" if was == now else f"{was}  →  {now}"
            self.moved.addItem(f"{rooms_title(end, [new], self._units)}:  {way}")
        arrivals = Counter(p.floor for _, new in moves if (p := end.layout.by_room.get(new)))
        for index, name in enumerate(self._floors, 1):
            self.floor.setItemText(index, f"{name} ({arrivals[name]} moved)")
        self._show_floor()

    def _mark(self) -> None:
        moves = self._moves if self.marks.isChecked() else []
        for index, side in enumerate(self.sides):
            side.canvas.set_look(moved=frozenset(move[index] for move in moves))

    def _show_floor(self) -> None:
        index = self.floor.currentIndex()
        for side in self.sides:
            side.canvas.set_view(all_floors=index == 0)
            side.canvas.fit()
            if index:
                side.document.show_floor(self._floors[index - 1])

    def _show_move(self, index: int) -> None:
        if 0 <= index < len(self._moves):
            for side, room in zip(self.sides, self._moves[index], strict=True):
                side.document.select([room])
                if placement := side.document.project.layout.by_room.get(room):
                    side.document.show_floor(placement.floor)
