"""What a drawing says about the project as a whole, in words."""

from datetime import date

from ..files.exports.summary import counted, verdict
from ..model import Project, Units
from ..review import review


def floor_title(name: str) -> str:
    """A name such as "2" or "-1" says too little for a heading."""
    return f"Floor {name}" if name.strip().lstrip("+-").isdecimal() else name


def subtitle(project: Project) -> str:
    """The solver's verdict if the sheet setup asks for it. What is missing is said in any case."""
    if project.sheet_setup.solver_remarks:
        return verdict(project)
    placements = project.layout.placements
    facts = [counted(len(project.floors), "floor"), counted(len(placements), "room")]
    if project.unplaced:
        facts.append(f"{counted(len(project.unplaced), 'room')} not placed")
    if shrunk := sum(placement.scale < 1 for placement in placements):
        facts.append(f"{counted(shrunk, 'room')} shrunk")
    return ", ".join(facts)


def issue_facts(project: Project) -> dict[str, str]:
    """The title block's entries by their captions. With no date given, it is today's."""
    setup = project.sheet_setup
    day = setup.date.strip() or date.today().isoformat()
    return {"Author": setup.author.strip(), "Date": day, "Revision": setup.revision.strip()}


def withheld(project: Project, units: Units) -> str:
    """A warning for the planner if the drawings are silent about broken rules; else empty."""
    if project.sheet_setup.solver_remarks or not (problems := review(project, units).problems):
        return ""
    return f"The plan has {counted(len(problems), 'problem')}, which the drawings do not mark"
