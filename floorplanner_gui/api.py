"""The functions that `floorplanner_gui` offers. Each raises InputError on bad input."""

import math
from pathlib import Path
from typing import Literal

from .drawing.export import export
from .files import project_file
from .files.report import Report, report_entry
from .files.resources import project_path
from .model import OBJECTIVES, InputError, Objective, Project, Units
from .solve import METHODS, Method, Request, Solution, solve, start_warm_up

__all__ = [
    "InputError", "Project", "Report", "Solution", "export_project", "load_project",
    "review_project", "save_project", "solve_project",
]  # fmt: skip


def load_project(path: Path | str) -> Project:
    """Read a project file, or the example of that name if there is no such file."""
    return project_file.load_project(project_path(path))


def solve_project(
    project: Project,
    *,
    method: Method = "auto",
    objective: Objective | None = None,
    seconds: float = 10.0,
    seed: int = 0,
    iterations: int | None = None,
    shrink: float = 1.0,
) -> Solution:
    """Place the rooms. The options are those of `floorplanner solve`."""
    _require("method", method, method in METHODS, f"one of {METHODS}")
    _require("objective", objective, objective in (*OBJECTIVES, None), f"one of {OBJECTIVES}")
    _require("seconds", seconds, 0 < seconds < math.inf, "above 0, and finite")
    _require("seed", seed, isinstance(seed, int) and seed >= 0, "a whole number, 0 or more")
    _require("iterations", iterations, iterations is None or iterations >= 1, "1 or more")
    _require("shrink", shrink, 0 < shrink <= 1, "above 0, and at most 1")
    solution = solve(project, Request(method, objective, seconds, seed, iterations, shrink=shrink))
    if method == "auto":
        start_warm_up(outlive=True)
    return solution


def review_project(project: Project) -> Report:
    """The scores, rooms and problems of the layout, as `floorplanner report --json` gives them."""
    return report_entry(project)


def save_project(project: Project, path: Path | str) -> None:
    """Replace the file in one step, and keep its previous version as `<name>.bak`."""
    project_file.save_project(project, path)


def export_project(
    project: Project, path: Path | str, *, units: Literal["metric", "imperial"] = "metric"
) -> None:
    """Write pdf, svg, png, dxf, ifc, xlsx or csv, by the ending of `path`. Needs no display."""
    _require("units", units, units in ("metric", "imperial"), "'metric' or 'imperial'")
    export(project, path, Units(units))


def _require(name: str, value: object, holds: bool, wanted: str) -> None:
    if not holds:
        raise InputError(f"{name} must be {wanted}, but is {value!r}")
