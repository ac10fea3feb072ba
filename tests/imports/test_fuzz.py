"""Whatever a file holds, reading gives sound rooms, a sound plan, or an InputError.

FUZZ_ROUNDS=50 runs fifty times as many cases.
"""

import os
import random
import re
import zipfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import pytest

from floorplanner_gui.files.cad import Layers, read_plan
from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.files.tables import ROLES, Choices, Table, read_room_list
from floorplanner_gui.model import InputError, Project, Units
from tests.imports.workbooks import ods, xlsx

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", 1))
SAMPLES = Path(__file__).with_name("samples")
LISTS = [
    case.partition("\n")[2].partition("\n= ")[0].replace("→", "\t")
    for name in ("room_lists.txt", "misleading_lists.txt")
    for case in Path(__file__).with_name(name).read_text("utf-8").split("\n## ")[1:]
]
PIECES = [
    *(
        "",
        "0",
        "-1",
        "1e308",
        "1e-320",
        "nan",
        "1,200",
        "1.2.3",
        "9" * 400,
        "٣",
        "²",
        "½",
        "0 x 5 m²",
    ),
    *("Total", "Sum: 3", "Area", "m²", "8 m²", "Qty", "Level 1", '"', "\n", "\t", ";", ",", "\0"),
    *("\ud800", "=", "'", ":", "Allowed floors", "sep=", "  ", "-", "ft²", "%"),
    *("People", "Near", "Min width", "Aspect", "1:0", "9 m² per person", "2x", "20-25", "30%"),
]


def mutated(text, rng, pieces=PIECES):
    parts = re.split(r"([,;\t\n])", text)
    for _ in range(rng.randint(1, 5)):
        at = rng.randrange(len(parts))
        parts[at] = rng.choice([rng.choice(pieces), rng.choice(parts), parts[at] * 2, ""])
    return "".join(parts)


def damaged(content, rng):
    content = bytearray(content)
    for _ in range(rng.randint(1, 6)):
        content[rng.randrange(len(content))] = rng.choice([0, 255, 127, rng.randrange(256)])
    return bytes(content[: rng.choice([None, None, None, rng.randrange(len(content))])])


def check(found):
    """What was read can be saved and opened again."""
    project = found.into(Project()).project
    assert len(loads(dumps(project)).rooms) == sum(room.count for room in found.rooms) > 0
    found.text().encode("utf-8", "backslashreplace")


def test_text():
    rng = random.Random(1)
    for _ in range(400 * ROUNDS):
        choices = Choices(
            header_row=rng.choice([None] * 9 + [0, 1, 2]),
            columns={rng.choice(ROLES): rng.choice(["A", "B", "C", "B,C", "none"])}
            if rng.random() < 0.3
            else {},
            unit=rng.choice([None, None, *Units]),
            group_sums=rng.choice([None] * 9 + ["above", "below"]),
            per_person=rng.choice([None, None, 8]),
        )
        with suppress(InputError):
            check(Table.from_text(mutated(rng.choice(LISTS), rng)).read(choices))


def test_sheets_of_adjacencies():
    rng = random.Random(3)
    books = [text for text in LISTS if "\n--- " in text]
    for _ in range(100 * ROUNDS):
        rooms, *others = rng.choice(books).split("\n--- ")
        with suppress(InputError):
            texts = (rooms, *(mutated(text, rng) for text in others))
            sheets = (Table.from_text(text).sheets[0] for text in texts)
            check(Table("the book", tuple(sheets)).read(Choices()))


@pytest.mark.parametrize("name", ["raumprogramm.csv", "schedule_utf16.txt", "rooms.xls"])
def test_damaged_bytes(tmp_path, name):
    rng, path = random.Random(name), tmp_path / name
    for _ in range(50 * ROUNDS):
        path.write_bytes(damaged((SAMPLES / name).read_bytes(), rng))
        with suppress(InputError):
            check(read_room_list(path))


@pytest.mark.parametrize("make", [lambda path, rows: xlsx(path, {"A": rows}), ods])
def test_workbooks_with_wrong_numbers_inside(tmp_path, make):
    rng, path = random.Random(2), tmp_path / "book"
    with zipfile.ZipFile(make(path, [["Name", "Area"], ["Office", 12], ["Hall", 80]])) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    names = [name for name in parts if re.search("sheet1|Strings|content.xml|workbook.xml$", name)]
    for _ in range(50 * ROUNDS):
        name = rng.choice(names)
        pieces = re.split(r"(\d+)", parts[name])
        at = rng.randrange(1, len(pieces), 2)
        pieces[at] = rng.choice(["0", "-1", "4000000000", "9" * 12, "9" * 30, "", "x"])
        with zipfile.ZipFile(path, "w") as archive:
            for part, text in (parts | {name: "".join(pieces)}).items():
                archive.writestr(part, text)
        with suppress(InputError):
            check(read_room_list(path))


@pytest.mark.parametrize("name", ["bar_feet_loose_lines.dxf", "bar_inches_negative_z.dxf"])
def test_drawings(tmp_path, name):
    rng, path = random.Random(name), tmp_path / name
    start, mark, rest = (SAMPLES / name).read_text().partition("ENTITIES\n")
    entities, end_mark, end = rest.partition("ENDSEC")
    layers = Layers(("OUTLINE",), ("CORRIDOR",), ("STAIRS",), ("BLOCKED",))
    for _ in range(15 * ROUNDS):
        lines = entities.split("\n")
        for _ in range(rng.randint(1, 3)):
            at = rng.choice([n for n, line in enumerate(lines) if "." in line])
            lines[at] = rng.choice(["0.0", "nan", "1e300", "1e9", "x.", str(rng.uniform(-50, 300))])
        path.write_text(start + mark + "\n".join(lines) + end_mark + end)
        with suppress(InputError):
            plan = read_plan(path, layers).plan
            opened = loads(dumps(Project().with_plan(replace(plan, name="Plan 1"))))
            assert opened.plans[0].outline == plan.outline
