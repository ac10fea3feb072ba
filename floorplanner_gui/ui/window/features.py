"""The one list of what the editor can do. A new tool, command or panel gets a line here."""

from functools import partial

from PySide6.QtWidgets import QWidget

from ...drawing.look import Look
from ..actions import Action
from ..canvas.view import View
from ..figures import problem_count
from ..menus import draw, export, floors, imports, rooms, view
from ..panels.alternatives import AlternativesPanel
from ..panels.distances import DistancesPanel, tell_of_meaningless_figures
from ..panels.groups import GroupsPanel
from ..panels.inspector import InspectorPanel
from ..panels.problems import ProblemsPanel
from ..panels.room_list import RoomListPanel
from ..panels.rules import RulesPanel
from ..panels.solve import SolvePanel
from ..panels.stacking import StackingPanel
from ..panels.tray import TrayPanel
from ..solving.solver import Solver
from ..tools.rooms import actions as arrange
from ..tools.rooms import setup as room_tool
from ..tools.rooms.walks import WalksOverlay
from ..workspace import Workspace
from .side_panels import Panel

ACTIONS: tuple[Action, ...] = (
    *view.ACTIONS,
    *draw.ACTIONS,
    *imports.ACTIONS,
    *export.ACTIONS,
    *floors.ACTIONS,
    *rooms.ACTIONS,
    *arrange.ACTIONS,
)


def panels(solver: Solver) -> tuple[Panel, ...]:
    return (
        Panel("rooms", "Room list", "format-list-bulleted", "The rooms to place", RoomListPanel),
        Panel("rules", "Rules", "ruler-square", "What a plan must keep to", RulesPanel),
        Panel(
            "solve", "Solver", "chart-line", "Method, time and progress",
            partial(SolvePanel, solver=solver),
        ),
        Panel(
            "inspector", "Inspector", "card-text-outline",
            "The selected room, and its best moves", InspectorPanel,
        ),
        Panel(
            "problems", "Problems", "alert-circle-outline",
            "What is wrong with the building, the rules or the plan", ProblemsPanel, problem_count,
        ),
        Panel("stacking", "Stacking", "chart-gantt", "The groups on each floor", StackingPanel),
        Panel("groups", "Groups", "account-group-outline", "Each group’s figures", GroupsPanel),
        Panel(
            "alternatives", "Alternatives", "compare", "Keep plans, and compare them",
            AlternativesPanel,
        ),
        Panel(
            "distances", "Distances", "map-marker-distance",
            "The walks between corners, edges and stairs", DistancesPanel,
        ),
    )  # fmt: skip


def install(workspace: Workspace) -> None:
    """Once for each window."""
    draw.install_tools(workspace.canvas)
    room_tool.install(workspace)
    imports.install(workspace)
    tell_of_meaningless_figures(workspace.document)


def under_canvas(workspace: Workspace) -> list[QWidget]:
    return [TrayPanel(workspace)]


def reset_view(workspace: Workspace) -> None:
    """Drop the ways of looking that were chosen for the last project. Preferences stay."""
    canvas, view, look = workspace.canvas, View(), Look()
    canvas.set_view(all_floors=view.all_floors, ghost=view.ghost, module=view.module)
    canvas.set_look(colour_by=look.colour_by, show_places=look.show_places)
    WalksOverlay.of(canvas).switch(False)


def start_over(workspace: Workspace) -> None:
    """The document holds another project."""
    imports.start_over(workspace)
    draw.start_over(workspace.canvas)
