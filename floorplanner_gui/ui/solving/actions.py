"""The Solve menu."""

from math import ceil

from ...edit.building.floors import add_floor
from ...solve import Remedies, Request
from ..actions import Action
from ..widgets import try_edit
from ..workspace import Workspace
from .solver import Solver


def solve_actions(solver: Solver) -> tuple[Action, ...]:
    def shrink(workspace: Workspace) -> None:
        workspace.document.solve_requested.emit(Request(shrink=solver.remedies.shrink or 1.0))

    def add_floors(workspace: Workspace) -> None:
        count = solver.remedies.add_floors or 1
        if try_edit(workspace.document, "Add floor", lambda project: add_floor(project, count)):
            workspace.document.solve_requested.emit(Request())

    return (
        Action(
            "solve.run", "&Solve", "Solve",
            "Place the rooms. A plan that is already there is improved",
            lambda _: solver.solve(), ("F5", "Ctrl+Return"), "play",
            enabled=lambda _: not solver.running,
        ),
        Action(
            "solve.stop", "S&top", "Solve", "Stop, and keep the best plan so far",
            lambda _: solver.stop(), ("Shift+F5", "Ctrl+."), "stop",
            enabled=lambda _: solver.running,
        ),
        Action(
            "solve.options", "&Method and time…", "Solve",
            "Choose how to solve, and see how the last solve went",
            lambda workspace: workspace.show_panel("solve"), icon="tune-variant",
        ),
        Action(
            "solve.shrink", "S&hrink the rooms to fit", "Solve",
            "Solve again with smaller rooms. Shrunk rooms are marked red",
            shrink, enabled=lambda _: solver.remedies.shrink is not None, section="remedies",
        ),
        Action(
            "solve.add_floors", "Add &floors to fit", "Solve",
            "Add floors like the top one, and solve again",
            add_floors, enabled=lambda _: bool(solver.remedies.add_floors), section="remedies",
        ),
    )  # fmt: skip


def remedy_offers(remedies: Remedies) -> tuple[tuple[str, str], ...]:
    """Each remedy with its figure, and the id of its action."""
    offers = []
    if remedies.shrink is not None:
        percent = ceil(round((1 - remedies.shrink) * 1000, 6)) / 10
        offers.append((f"Shrink by {percent:g}%", "solve.shrink"))
    if count := remedies.add_floors:
        offers.append(("Add a floor" if count == 1 else f"Add {count} floors", "solve.add_floors"))
    return tuple(offers)
