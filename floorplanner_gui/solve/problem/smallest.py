"""The project that is solved to have a search compiled."""

from ...model import Floor, Group, Plan, Project, Rect, RoomLine


def smallest_project() -> Project:
    outline, corridor = Rect(0, 0, 9000, 5000).ring, Rect(0, 0, 9000, 2000).ring
    return Project(
        plans=(Plan("", outline, corridors=(corridor,)),),
        floors=(Floor("", ""),),
        groups=(Group("", (RoomLine(9.0, (1, 2)),)),),
    )
