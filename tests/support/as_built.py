"""A layout that somebody else made, given in the form of a report."""

from floorplanner_gui.files.project_file.values import rect_from
from floorplanner_gui.model import Layout, Passage, Placement


def with_reported_layout(project, report):
    names = [floor.name for floor in project.floors]
    passages = (
        Passage(names[p["floor"]], rect_from(p["rect"])) for p in report.get("passages", [])
    )
    placements = (
        Placement(
            room["id"],
            names[room["floor"]],
            rect_from(room["rect"]),
            annexes=tuple(map(rect_from, room.get("annexes", []))),
            via=room.get("via"),
        )
        for room in report["rooms"]
    )
    return project.with_layout(Layout(passages=tuple(passages)).with_placements(placements))
