"""What tells one project from all others in an exported model."""

from dataclasses import replace
from hashlib import sha256
from json import dumps

from ...model import Project


def with_guid(project: Project) -> Project:
    """Give a project that has no guid one that follows from its building and its room list.

    A file that is only ever exported cannot be given a random guid, since nothing would keep it.
    This one is the same after a rename or a new layout. Once it is saved, it outlasts any edit.
    """
    if project.guid:
        return project
    building = [
        (plan.outline, plan.courtyards, plan.corridors, [s.rect for s in plan.stairs])
        for plan in map(project.plan_of, project.floor_index)
    ]
    rooms = [(int(r.id), r.group, r.name, float(r.area)) for r in project.rooms.values()]
    content = dumps([building, rooms], default=int)
    return replace(project, guid=sha256(content.encode()).hexdigest()[:32])
