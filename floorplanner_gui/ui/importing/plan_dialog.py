"""The preview of a floor plan in a DXF: which layers hold it, in which unit, for which floor."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QDialogButtonBox

from ...edit.building.floors import floors_sharing
from ...edit.imports import Imported
from ...edit.imports.plans import import_plan, new_floor_name
from ...files.cad import TracedPlan, trace_plan
from ...files.cad.units import UNIT_NAMES
from ..underlay.line_art import LineArt
from ..widgets import column, row, text_button
from ..workspace import Workspace
from .drawing_view import DrawingView
from .layer_list import LayerList
from .preview_dialog import PreviewDialog, labelled

_LIST_WIDTH = 420


class PlanDialog(PreviewDialog):
    AS_UNDERLAY = 2
    """What `exec` returns if the drawing is to be traced by hand."""

    def __init__(self, workspace: Workspace, art: LineArt) -> None:
        title = f"Import a floor plan from {art.drawing.name}"
        super().__init__(workspace.parent_widget, title, "Give this plan to the chosen floor")
        self._document, self._drawing = workspace.document, art.drawing
        self._inside: tuple[float, float] | None = None
        self.traced: TracedPlan | None = None
        self.layer_list, self.view = LayerList(art.drawing), DrawingView(art)
        self.layer_list.setFixedWidth(_LIST_WIDTH)
        self.layer_list.changed.connect(self.read_again)
        self.layer_list.picked.connect(self._light_up)
        self.view.clicked.connect(self._pick_plan)
        declared = art.drawing.unit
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
        ending = row(*labelled(self.unit), *labelled(self.floor), None, self.buttons, spacing=8)
        layout = column(
            row(self.layer_list, self.view, spacing=8), self.summary, self.notes, ending, spacing=8
        )
        layout.setContentsMargins(12, 12, 12, 12)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.read_again()

    def imported(self) -> tuple[Imported, str]:
        """With the floor to show."""
        assert self.traced is not None
        _, floor, shared = self._targets[self.floor.currentData()]
        return import_plan(self._document.project, self.traced.plan, floor, shared), floor

    def job(self) -> Callable[[], TracedPlan]:
        layers, unit = self.layer_list.layers(), self.unit.currentData()
        return partial(trace_plan, self._drawing, layers, unit, self._document.units, self._inside)

    def show_result(self, result: TracedPlan) -> None:
        self.traced, layers = result, self.layer_list.layers()
        self.view.show_traced(result, self._drawing.lines_on(layers.outline)["ends"])
        self.summary.setText("No plan yet" if result.problem else result.text(self._document.units))
        self.show_notes(result.problem, result.warnings)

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
        self._inside = x, y
        self.read_again()
