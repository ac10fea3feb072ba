"""`auto` beside the architects' own layouts, each run as a whole `floorplanner solve` command.

Run as `python -m tests.benchmarks.real_buildings FOLDER...`. A folder holds project files, and in
`as_built/` a report of the same name for each. Figures are medians over the seeds; faults are
summed.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from statistics import median

from floorplanner_gui import load_project, review_project, save_project
from floorplanner_gui.model import Floor, Group
from floorplanner_gui.solve import warm_up
from tests.support.as_built import with_reported_layout

from .solving import trial

HEADINGS = (
    "Building", "Seconds", "Rooms placed", "Complete runs", "Area placed", "Faults", "Dead floor",
    "As built", "Walk", "As built", "Ratio", "Worst ratio", "First plan", "Whole command", "Memory",
)  # fmt: skip


def stacked(project, times):
    """The floors so many times over, each time with groups of its own."""
    step = project.next_room_id
    floors = tuple(Floor(f"{f.name}.{k}", f.plan) for k in range(times) for f in project.floors)
    groups = tuple(
        Group(
            f"{group.name}.{k}",
            tuple(replace(n, ids=tuple(room + k * step for room in n.ids)) for n in group.lines),
        )
        for k in range(times)
        for group in project.groups
    )
    return replace(project, floors=floors, groups=groups)


def count_faults(path, report, checker):
    """By the checker if there is one, and else by the review. A room left out is no fault here."""
    if not checker:
        return len(report["problems"])
    command = [sys.executable, checker, path, "-"]
    done = subprocess.run(command, input=json.dumps(report), capture_output=True, text=True)
    found = [line for line in done.stdout.splitlines()[:-1] if not line.startswith("not placed")]
    assert json.loads(done.stdout.splitlines()[-1])["rooms"] == len(report["rooms"]), done.stderr
    return len(found)


def row(path, args, folder):
    project = load_project(path)
    built = json.loads((path.parent / "as_built" / path.name).read_text("utf-8"))
    built = review_project(with_reported_layout(project, built))
    if args.stack > 1:
        path, project = (
            Path(folder, f"{path.stem} x{args.stack}.json"),
            stacked(project, args.stack),
        )
        save_project(project, path)
    trials = [trial(path, "auto", args.seconds, seed, None) for seed in range(args.seeds)]
    reports = [each.report for each in trials]
    area = median(sum(room["area"] for room in report["rooms"]) for report in reports)
    walks = [report["walk"] for report in reports]
    return (
        path.stem,
        f"{args.seconds:g}",
        f"{median(len(report['rooms']) for report in reports):g} of {len(project.rooms)}",
        f"{sum(not report['unplaced'] for report in reports)} of {args.seeds}",
        f"{area / project.asked_area:.1%}",
        sum(count_faults(path, report, args.checker) for report in reports),
        f"{median(report['dead_floor'] for report in reports):.1%}",
        f"{built['dead_floor']:.1%}",
        f"{median(walks):.2f}",
        f"{built['walk']:.2f}",
        f"{median(walks) / built['walk']:.2f}",
        f"{max(walks) / built['walk']:.2f}",
        f"{median(each.first_plan for each in trials):.1f} s",
        f"{max(each.seconds for each in trials):.1f} s",
        f"{max(each.megabytes for each in trials):.0f} MB",
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, help="folders, or single project files")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--stack", type=int, default=1, help="stack each building so many times")
    parser.add_argument("--checker", help="a script that takes the building and a report")
    args = parser.parse_args()
    warm_up()
    print("| " + " | ".join(HEADINGS) + " |\n" + "|---" * len(HEADINGS) + "|")
    with tempfile.TemporaryDirectory() as folder:
        for given in args.paths:
            for path in sorted(given.glob("*.json")) if given.is_dir() else [given]:
                print("| " + " | ".join(map(str, row(path, args, folder))) + " |", flush=True)


if __name__ == "__main__":
    main()
