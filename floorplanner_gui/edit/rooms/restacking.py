"""What it means to drag a group's block in the stacking chart to another floor."""

from ...model import Project, Units
from ...review import rule_conflicts
from ..programme.rules import limit_group
from ..refusal import Refusal
from .pins import rooms_of_group


def restack(project: Project, group: str, source: str, target: str, units: Units) -> Project:
    """Limit the group to the floors that it is on, with `target` in place of `source`.

    Its rooms on `source` go to the tray, for the solver to place.
    """
    placed = [p for p in map(project.layout.by_room.get, rooms_of_group(project, group)) if p]
    if any(placement.pinned and placement.floor == source for placement in placed):
        raise Refusal(f"{group} has pinned rooms on {source}")
    floors = {placement.floor for placement in placed} - {source} | {target}
    limited = limit_group(project, group, floors)
    known = rule_conflicts(project, units)
    if conflicts := [text for text in rule_conflicts(limited, units) if text not in known]:
        raise Refusal(conflicts[0])
    leaving = (placement.room for placement in placed if placement.floor == source)
    return limited.with_layout(limited.layout.without(leaving))
