"""Keeping the plan under a name, and asking the solver for others."""

from ....edit.rooms import alternatives
from ....model import Layout
from ....model.numerals import counted
from ...document import Document
from ...messages import ask_text
from ...news import sent_to_tray
from ...solving.job import UnlikeSolves
from ...workspace import Workspace
from .commands import attempt

COUNT = 3


def keep(workspace: Workspace) -> None:
    document = workspace.document
    proposed = alternatives.next_name(document.project)
    name = ask_text(workspace.parent_widget, "Keep as alternative", "Name of this plan:", proposed)
    if name is not None:
        attempt(document, "Keep alternative", lambda project: alternatives.keep(project, name))
        workspace.show_panel("alternatives")


def use(document: Document, name: str) -> None:
    kept = next(a.layout for a in document.project.alternatives if a.name == name)
    restored = alternatives.restore(document.project, name)
    document.apply(f"Use {name}", restored)
    if lost := [room for room in kept.by_room if room not in restored.layout.by_room]:
        document.told.emit(sent_to_tray(restored, lost))


def find(workspace: Workspace) -> None:
    document = workspace.document

    def done(layouts: list[Layout]) -> None:
        if layouts:
            document.apply("Find alternatives", alternatives.keep_all(document.project, layouts))
            document.told.emit(f"Kept {counted(len(layouts), 'new alternative')}.")
            workspace.show_panel("alternatives")

    document.solve_requested.emit(UnlikeSolves(COUNT, done))


def compare(workspace: Workspace, first: str | None = None, second: str | None = None) -> None:
    """None is the plan in the editor. The second is the newest alternative, unless named."""
    from .comparison import ComparisonDialog

    second = second or workspace.document.project.alternatives[-1].name
    ComparisonDialog(workspace, first, second).open()
