"""The Floors menu. Each command is about the floor that is shown."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox

from ...edit.building import floors
from ...files.limits import check_limits
from ...model import Project
from ..actions import Action
from ..dialogs.form import Form
from ..fields import LengthField
from ..messages import ask, ask_choice, ask_text
from ..widgets import describe, try_edit
from ..workspace import Workspace


def _level(workspace: Workspace) -> int:
    return workspace.document.project.floor_index[workspace.document.floor]


def _edit(
    workspace: Workspace, text: str, edit: Callable[[Project, str], Project], then_show: int
) -> None:
    document = workspace.document
    if try_edit(document, text, lambda project: edit(project, document.floor)):
        document.show_floor(document.project.floors[then_show].name)


def _add(workspace: Workspace) -> None:
    _edit(workspace, "Add floor", lambda project, _: floors.add_floor(project), -1)


def _duplicate(workspace: Workspace) -> None:
    _edit(workspace, "Duplicate floor", floors.duplicate_floor, _level(workspace) + 1)


def _rename(workspace: Workspace) -> None:
    document = workspace.document
    if name := ask_text(workspace.parent_widget, "Rename floor", "Name", document.floor):
        document.apply("Rename floor", floors.rename_floor(document.project, document.floor, name))


def _set_height(workspace: Workspace) -> None:
    document = workspace.document
    project, floor = document.project, document.floor
    field = LengthField(document, "Height", "From this floor to the one above")
    field.setPlaceholderText("not known")
    field.set_value(project.floors[_level(workspace)].height)
    field.selectAll()
    everywhere = describe(QCheckBox(), "On all floors", "Give every floor this height")

    def commit() -> None:
        text = field.text().strip()
        height = document.units.parse_length(text) if text else None
        names = list(document.project.floor_index) if everywhere.isChecked() else [floor]
        changed = floors.set_height(document.project, names, height)
        check_limits(changed)
        document.apply("Set floor height", changed)

    about = f"The height of “{floor}”, from floor to floor. An IFC export stacks the floors by it."
    fields = (field, everywhere) if len(project.floors) > 1 else (field,)
    Form(workspace.parent_widget, "Floor height", about, *fields).run(commit)


def _move(workspace: Workspace, by: int) -> None:
    level = _level(workspace) + by
    _edit(workspace, "Move floor", lambda p, floor: floors.move_floor(p, floor, level), level)


def _remove(workspace: Workspace) -> None:
    document = workspace.document
    if groups := floors.limited_to_only(document.project, document.floor):
        text = (
            f"Rooms of {', '.join(groups)} are limited to “{document.floor}”. "
            "Without that floor they may go anywhere."
        )
        if not ask(workspace.parent_widget, text, "Remove floor"):
            return
    rooms = document.project.layout.on(document.floor)
    document.apply("Remove floor", floors.remove_floor(document.project, document.floor))
    if rooms:
        document.told.emit("The floor’s rooms are in the tray.")


def _own_plan(workspace: Workspace) -> None:
    _edit(workspace, "Give floor its own plan", floors.own_plan, _level(workspace))


def _share_plan(workspace: Workspace) -> None:
    document = workspace.document
    project, own = document.project, document.project.plan_of(document.floor).name
    names = sorted(project.plan_named, key=lambda name: name != own)
    plans = {f"{name} ({_users(project, name)})": name for name in names}
    label = f"Plan for “{document.floor}”"
    if chosen := ask_choice(workspace.parent_widget, "Share a plan", label, list(plans)):
        document.apply("Share plan", floors.share_plan(project, document.floor, plans[chosen]))


def _users(project: Project, plan: str) -> str:
    names = floors.floors_sharing(project, plan)
    return ", ".join(names[:3]) + ("…" if len(names) > 3 else "") or "on no floor"


def _rename_plan(workspace: Workspace) -> None:
    document = workspace.document
    old = document.project.plan_of(document.floor).name
    if name := ask_text(workspace.parent_widget, "Rename plan", "Name", old):
        document.apply("Rename plan", floors.rename_plan(document.project, old, name))


def _shares_its_plan(workspace: Workspace) -> bool:
    project = workspace.document.project
    return len(floors.floors_sharing(project, project.plan_of(workspace.document.floor).name)) > 1


ACTIONS = (
    Action(
        "floors.add", "&Add floor", "Floors", "Add a floor on top that shares the top floor’s plan",
        _add, "Ctrl+Shift+N", "plus", section="stack",
    ),
    Action(
        "floors.duplicate", "&Duplicate floor", "Floors",
        "Add a floor above this one, with a copy of its plan to change by itself",
        _duplicate, icon="content-copy", section="stack",
    ),
    Action(
        "floors.rename", "Re&name floor…", "Floors", "Give this floor another name",
        _rename, icon="pencil-outline", section="stack",
    ),
    Action(
        "floors.height", "Floor &height…", "Floors", "Set the height from this floor to the next",
        _set_height, icon="arrow-expand-vertical", section="stack",
    ),
    Action(
        "floors.remove", "&Remove floor", "Floors", "Remove this floor. Its rooms go to the tray",
        _remove, icon="trash-can-outline", section="stack",
        enabled=lambda workspace: len(workspace.document.project.floors) > 1,
    ),
    Action(
        "floors.up", "Move floor &up", "Floors", "Swap this floor with the one above",
        lambda workspace: _move(workspace, 1), icon="arrow-up", section="order",
        enabled=lambda workspace: _level(workspace) < len(workspace.document.project.floors) - 1,
    ),
    Action(
        "floors.down", "Move floor do&wn", "Floors", "Swap this floor with the one below",
        lambda workspace: _move(workspace, -1), icon="arrow-down", section="order",
        enabled=lambda workspace: _level(workspace) > 0,
    ),
    Action(
        "floors.own_plan", "Give it its &own plan", "Floors",
        "Stop sharing the plan, so that this floor’s walls can change alone",
        _own_plan, icon="link-variant-off", enabled=_shares_its_plan, section="plan",
    ),
    Action(
        "floors.share_plan", "&Share another plan…", "Floors", "Use the plan of another floor",
        _share_plan, icon="link-variant", section="plan",
        enabled=lambda workspace: len(workspace.document.project.plans) > 1,
    ),
    Action(
        "floors.rename_plan", "Rename &plan…", "Floors", "Give this floor’s plan another name",
        _rename_plan, section="plan",
    ),
)  # fmt: skip
