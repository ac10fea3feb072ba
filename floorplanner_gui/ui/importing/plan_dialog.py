"""The preview of a floor plan in a drawing: on which layers, in which unit, for which floor."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QTabWidget
from shapely import Polygon

from ...edit.building.floors import floors_sharing
from ...edit.imports import Imported
from ...edit.imports.plans import import_plan, new_floor_name
from ...files.cad import (
    Layers,
    TracedPlan,
    Use,
    WallChoices,
    guess_layers,
    guess_wall_layers,
    trace_plan,
    trace_walls,
)
from ...files.cad.assembling import JOG_MM, LARGEST_JOG_MM
from ...files.cad.drawing import lines_within, with_faces
from ...files.cad.units import UNIT_NAMES
from ..fields import LengthField
from ..underlay.line_art import LineArt
from ..widgets import column, describe, row, text_button
from ..workspace import Workspace
from .layer_list import LayerList
from .preview_dialog import PreviewDialog, labelled
from .space_tools import SpaceTools
from .spaces_view import SpacesView

_SIZE = QSize(1300, 820)
_LIST_WIDTH = 370
_FEWEST_WALL_LINES = 30


class PlanDialog(PreviewDialog):
    """Its two tabs are the two ways to read a plan: from walls, or from areas on layers."""

    AS_UNDERLAY = 2
    """What `exec` returns if the drawing is to be traced by hand."""

    def __init__(self, workspace: Workspace, art: LineArt) -> None:
        title = f"Import a floor plan from {art.drawing.name}"
        super().__init__(workspace.parent_widget, title, "Give this plan to the chosen floor")
        self._document, self._drawing = workspace.document, art.drawing
        self._inside: tuple[float, float] | None = None
        self._earlier: list[WallChoices] = []
        self.traced: TracedPlan | None = None
        self.view, self.tools = SpacesView(art), SpaceTools()
        self.view.clicked.connect(self._pick_plan)
        self.view.chose.connect(self._choose)
        self.tools.chosen.connect(self.view.set_tool)
        self.tools.undone.connect(self._undo)
        self._add_tabs()
        self._add_options()
        self._lay_out()
        self.resize(_SIZE.boundedTo(self.screen().availableSize() - QSize(40, 60)))
        self._change_way()

    @property
    def from_walls(self) -> bool:
        return self.tabs.currentWidget() is self.wall_list

    def imported(self) -> tuple[Imported, str]:
        """What the import does to the project, and the floor to show."""
        assert self.traced is not None
        _, floor, shared = self._targets[self.floor.currentData()]
        rooms = self.traced.rooms if self.take_rooms.isChecked() else ()
        return import_plan(self._document.project, self.traced.plan, floor, shared, rooms), floor

    def job(self) -> Callable[[], TracedPlan]:
        unit, units, jog = self.unit.currentData(), self._document.units, self.jog.value() or 0
        self.summary.setText("Reading…")
        if self.from_walls:
            walls, windows = self.wall_list.ticked()
            choices = self.view.choices._replace(walls=walls, windows=windows, jog=jog, guess=True)
            return partial(trace_walls, self._drawing, choices, unit, units)
        layers = Layers(*self.layer_list.ticked())
        return partial(trace_plan, self._drawing, layers, unit, units, self._inside, jog)

    def show_result(self, result: TracedPlan) -> None:
        self.traced = result
        read = self._drawing.lines_on(
            (self.wall_list if self.from_walls else self.layer_list).ticked()[0]
        )
        if self.from_walls and self.view.choices.crop:
            read = lines_within(read, Polygon(self.view.choices.crop))
        self.view.show_traced(result, with_faces(read, 0)["ends"])
        self.summary.setText("No plan yet" if result.problem else result.text(self._document.units))
        self.show_notes(result.problem, result.warnings)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in the field of the jogs asks to see their effect, and not yet to import."""
        if not (self.jog.hasFocus() and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)):
            super().keyPressEvent(event)

    def _add_tabs(self) -> None:
        drawing = self._drawing
        walls, areas = guess_wall_layers(drawing), guess_layers(drawing.layers)
        self.wall_list, self.layer_list = LayerList(drawing, walls), LayerList(drawing, areas)
        self.tabs = describe(QTabWidget(), "What the drawing shows", "How the plan is to be read")
        self.tabs.setFixedWidth(_LIST_WIDTH)
        self.tabs.setDocumentMode(True)
        for layers, name, tooltip in (
            (self.wall_list, "Walls", "The drawing shows walls, and you click its spaces"),
            (self.layer_list, "Areas on layers", "The outline and the corridor have a layer each"),
        ):
            self.tabs.setTabToolTip(self.tabs.addTab(layers, name), tooltip)
            layers.changed.connect(self.read_again)
            layers.picked.connect(self._light_up)
        has_walls = sum(drawing.layers[name] for name in walls.walls) >= _FEWEST_WALL_LINES
        if (areas.outline and areas.corridor) or not has_walls:
            self.tabs.setCurrentWidget(self.layer_list)
        self.tabs.currentChanged.connect(self._change_way)

    def _add_options(self) -> None:
        tooltip = "Smaller steps in a wall are straightened, and door alcoves up to twice as deep"
        self.jog = LengthField(self._document, "Smooth jogs up to", tooltip)
        self.jog.set_value(JOG_MM)
        self.jog.setFixedWidth(90)
        self.jog.edited.connect(self._change_jog)
        text, tooltip = "Take in the rooms as they are", "They join the room list and the layout"
        self.take_rooms = describe(QCheckBox(text), text, tooltip)
        self.take_rooms.setChecked(not self._document.project.groups)
        declared = self._drawing.unit
        own = f"As the file says: {UNIT_NAMES[declared]}" if declared else "Guess from its size"
        units = (own, None), *((name.capitalize(), key) for key, name in UNIT_NAMES.items())
        self.unit = self.choice("Unit", "What one unit of the drawing is", units)
        self._targets = self._floor_choices()
        floors = ((text, number) for number, (text, _, _) in enumerate(self._targets))
        self.floor = self.choice("Plan of", "The floors that get this plan", floors)
        for box in (self.unit, self.floor):
            box.setMinimumContentsLength(24)
        tooltip = "Lay the drawing under the floor in view, and draw the plan over it"
        self.underlay_button = text_button(
            "Use as underlay", tooltip, partial(self.done, self.AS_UNDERLAY)
        )
        self.underlay_button.setAutoDefault(False)
        self.buttons.addButton(self.underlay_button, QDialogButtonBox.ButtonRole.ActionRole)

    def _lay_out(self) -> None:
        left = column(self.tabs, row(*labelled(self.jog), None), self.take_rooms)
        right = column(self.tools, self.view)
        right.setStretch(1, 1)
        top = row(left, right, spacing=10)
        top.setStretch(1, 1)
        ending = row(*labelled(self.unit), *labelled(self.floor), None, self.buttons, spacing=8)
        layout = column(top, self.summary, self.notes, ending, spacing=8)
        layout.setContentsMargins(12, 12, 12, 12)
        layout.setStretch(0, 1)
        self.setLayout(layout)

    def _change_way(self) -> None:
        self.tools.setVisible(self.from_walls)
        self.take_rooms.setVisible(self.from_walls)
        self.view.set_tool(self.tools.tool if self.from_walls else None)
        self.read_again()

    def _change_jog(self, jog: float) -> None:
        self.jog.set_value(min(max(jog, 0), LARGEST_JOG_MM))
        self.read_again()

    def _choose(self, choices: WallChoices) -> None:
        if choices.crop != self.view.choices.crop:
            self.tools.choose(Use.CORRIDOR)
        self._earlier.append(self.view.choices)
        self._show_choices(choices)

    def _undo(self) -> None:
        self._show_choices(self._earlier.pop())

    def _show_choices(self, choices: WallChoices) -> None:
        self.view.choices = choices
        self.tools.undo_button.setEnabled(bool(self._earlier))
        self.read_again()

    def _floor_choices(self) -> list[tuple[str, str, bool]]:
        """Each as its text, a floor, and whether the floors that share its plan are meant too."""
        project, floor = self._document.project, self._document.floor
        sharing = len(floors_sharing(project, project.plan_of(floor).name))
        choices = [(f"All {sharing} floors like {floor}", floor, True)] * (sharing > 1)
        others = (other.name for other in project.floors if other.name != floor)
        choices += [(name, name, False) for name in (floor, *others)]
        return [*choices, ("A new floor on top", new_floor_name(project), False)]

    def _light_up(self, layer: str) -> None:
        self.view.light_up(self._drawing.lines_on([layer])["ends"])

    def _pick_plan(self, x: float, y: float) -> None:
        if not self.from_walls:
            self._inside = x, y
            self.read_again()
