"""Lists that invite a wrong reading, each in every way that people save such a file."""

import csv
import io
import json
import re
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from floorplanner_gui.files.tables import read_room_list
from floorplanner_gui.model import Project
from tests.imports.test_room_lists import digest
from tests.imports.workbooks import ods, xlsx

FAULTS = Path(__file__).with_name("samples") / "faults"
EXPECTED = json.loads((FAULTS / "expected.json").read_text("utf-8"))


def as_text(separator, encoding, newline="\n", decimal=None, quoting=csv.QUOTE_MINIMAL):
    def save(path, sheets):
        text = io.StringIO()
        writer = csv.writer(text, delimiter=separator, lineterminator=newline, quoting=quoting)
        for row in next(iter(sheets.values())):
            is_decimal = [decimal and re.fullmatch(r"\d+[.,]\d", cell) for cell in row]
            writer.writerow(
                re.sub("[.,]", decimal, c) if d else c for c, d in zip(row, is_decimal, strict=True)
            )
        fits = all(letter.encode(encoding, "ignore") for letter in set(text.getvalue()))
        path.write_bytes(text.getvalue().encode(encoding if fits else "utf-8"))

    return save


def typed(sheets):
    """A spreadsheet makes numbers of the cells that look like one."""

    def value(cell):
        is_number = re.fullmatch(r"-?\d+([.,]\d\d?)?", cell)
        return float(cell.replace(",", ".")) if is_number else cell or None

    return {name: [list(map(value, row)) for row in rows] for name, rows in sheets.items()}


WORKBOOKS = {
    "xlsx": lambda path, sheets: xlsx(path, typed(sheets)),
    "xlsx of text": xlsx,
    "ods": lambda path, sheets: ods(path, typed(sheets)),
}
TEXT_FILES = {
    "csv": as_text(",", "utf-8", decimal="."),
    "German Excel": as_text(";", "cp1252", "\r\n", ","),
    "Unicode text": as_text("\t", "utf-16", "\r\n"),
    "quoted, with a mark": as_text(",", "utf-8-sig", quoting=csv.QUOTE_ALL),
}


def readings(sheets, folder):
    for way, save in (WORKBOOKS if len(sheets) > 1 else WORKBOOKS | TEXT_FILES).items():
        save(folder / "list", sheets)
        yield way, read_room_list(folder / "list")


def sheets_of(path):
    if path.suffix == ".csv":
        return {"Rooms": list(csv.reader(io.StringIO(path.read_text("utf-8"))))}
    book = CalamineWorkbook.from_path(path)
    rows = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    return {name: [[str(c).removesuffix(".0") for c in row] for row in rows[name]] for name in rows}


@pytest.mark.parametrize("name", EXPECTED)
def test_a_sample_of_each_kind(tmp_path, name):
    expected = EXPECTED[name]
    sized = expected.get("people", [])
    for way, found in (
        ("as it is", read_room_list(FAULTS / name)),
        *readings(sheets_of(FAULTS / name), tmp_path),
    ):
        rooms = [room for room in found.rooms if room.row not in [team["row"] for team in sized]]
        near = found.into(Project()).project.rules.near
        weights = sorted({rule.weight for rule in near})
        got = {
            "rooms": sum(room.count for room in rooms),
            "groups": [group.name for group in found.groups],
            "area": sum(room.count * room.area for room in rooms),
            "names": [room.name for room in rooms],
            "numbers": [room.number for room in rooms],
            "skipped": [row.row for row in found.skipped if row.lost],
            "near": [[a, b, weights.index(weight) + 1] for a, b, weight in near],
            "people": [
                {"row": room.row, "name": room.name, "group": room.group, "people": room.people}
                for room in found.rooms
                if room not in rooms and room.area == room.people * expected["per_person"]
            ],
        }
        keys = got.keys() & expected.keys()
        assert {key: got[key] for key in keys} == {key: expected[key] for key in keys}, way


def cases():
    text = Path(__file__).with_name("misleading_lists.txt").read_text("utf-8")
    for case in text.split("\n## ")[1:]:
        title, _, rest = case.partition("\n")
        cells, _, outcome = rest.partition("\n= ")
        parts = (part.splitlines() for part in f"Rooms\n{cells}".split("\n--- "))
        sheets = {
            name: [row.replace("¶", "\n").split(";") for row in rows] for name, *rows in parts
        }
        expected = {line[0]: line[2:] for line in f"= {outcome}".strip().splitlines()}
        yield pytest.param(sheets, expected, id=title)


def facts(found):
    def each(values):
        return " ".join("-" if value is None else f"{value:g}" for value in values)

    rooms = found.rooms
    return {
        "=": digest(found),
        "N": ", ".join(room.name for room in rooms),
        "#": " ".join(room.number for room in rooms),
        "P": each(room.people for room in rooms),
        "O": ", ".join(room.name for room in rooms if room.needs.open),
        "W": each(room.needs.min_width for room in rooms),
        "A": each(room.needs.max_aspect for room in rooms),
        "~": ", ".join(f"{a} {b} {weight:g}" for a, b, weight in found.near),
        "-": " ".join(str(row.row) for row in found.skipped if row.lost),
        "U": found.unused.removeprefix("Not used: ").removesuffix("."),
    }


@pytest.mark.parametrize(("sheets", "expected"), list(cases()))
def test_other_languages_and_forms(tmp_path, sheets, expected):
    values = {"-": "", "~": ""} | {key: value for key, value in expected.items() if key != "!"}
    for way, found in readings(sheets, tmp_path):
        got = facts(found)
        assert {key: got[key] for key in values} == values, way
        assert expected.get("!", "") in " ".join(found.to_check), way
