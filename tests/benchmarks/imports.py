"""How long a long room list takes to read: `python -m tests.benchmarks.imports`."""

import csv
import json
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from floorplanner_gui.files.tables import read_room_list
from floorplanner_gui.model import Project
from tests.imports.workbooks import ods, xlsx

ROWS, RUNS = 10_000, 3
_GROUP_SIZE = 24


def plain_list():
    rng = random.Random(1)
    yield ["Number", "Name", "Department", "Area m²"]
    for n in range(ROWS):
        yield [f"R{n}", f"Office {n}", f"Team {n // _GROUP_SIZE}", rng.randrange(600, 6000) / 100]


def list_with_sums():
    """Each group's name is written once, and a subtotal follows it."""
    rng = random.Random(2)
    yield from (["Raumprogramm"], ["Abteilung", "Raum", "Anzahl", "Fläche [m²]", "Summe [m²]"])
    for group in range(ROWS // (_GROUP_SIZE + 1)):
        sizes = [(rng.randint(1, 2), rng.randrange(24, 240) / 4) for _ in range(_GROUP_SIZE)]
        for n, (count, area) in enumerate(sizes):
            yield [f"Team {group}" * (n == 0), f"Büro {group}-{n}", count, area, count * area]
        yield ["", "Zwischensumme", "", "", sum(count * area for count, area in sizes)]


def text_file(path, rows):
    with path.open("w", encoding="cp1252", newline="") as file:
        cells = ([str(cell).replace(".", ",") for cell in row] for row in rows)
        csv.writer(file, delimiter=";").writerows(cells)


WRITERS = {"csv": text_file, "xlsx": lambda path, rows: xlsx(path, {"A": rows}), "ods": ods}


def whole_command(path):
    start = time.perf_counter()
    command = [sys.executable, "-m", "floorplanner_gui", "rooms", path, "--json"]
    printed = subprocess.run(command, check=True, capture_output=True).stdout
    return time.perf_counter() - start, len(json.loads(printed)["rooms"])


def revising(path):
    """Gives the seconds in which the list, with every area changed, is matched to its project."""
    text_file(path, rows := list(plain_list()))
    project = read_room_list(path).into(Project()).project
    text_file(path, [rows[0], *([*row[:3], round(row[3] + 1, 2)] for row in rows[1:])])
    revised = read_room_list(path)
    start = time.perf_counter()
    revised.into(project)
    return time.perf_counter() - start


def main():
    print(f"`floorplanner rooms --json`, whole command, {ROWS:,} rows, median of {RUNS} runs\n")
    print("| List | Format | Rows with rooms | Seconds | Target |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for title, rows in (("A room a row", plain_list), ("With subtotals", list_with_sums)):
            for ending, write in WRITERS.items():
                write(path := Path(folder, f"list.{ending}"), list(rows()))
                runs = [whole_command(path) for _ in range(RUNS)]
                seconds, found = median(s for s, _ in runs), runs[0][1]
                print(f"| {title} | {ending.upper()} | {found:,} | {seconds:.2f} | under 2 s |")
        seconds = revising(Path(folder, "revised.csv"))
    print(f"\nMatching {ROWS:,} resized rooms to their project: {seconds:.2f} s")


if __name__ == "__main__":
    main()
