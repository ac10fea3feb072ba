"""Every list in room_lists.txt, as it stands and as other programs would save it."""

import csv
import io
import random
from pathlib import Path

import pytest

from floorplanner_gui.files.tables import Choices, Table
from floorplanner_gui.model import InputError
from floorplanner_gui.model.numerals import trimmed


def cases():
    text = Path(__file__).with_name("room_lists.txt").read_text("utf-8")
    for case in text.split("\n## ")[1:]:
        title, _, rest = case.partition("\n")
        cells, _, outcome = rest.partition("\n= ")
        yield pytest.param(
            cells.replace("→", "\t"), *outcome.strip().partition("\n")[::2], id=title
        )


def digest(found):
    groups = {}
    for room in found.rooms:
        groups.setdefault(room.group, []).append(f"{room.count}×{trimmed(room.area, 2)}")
    return " | ".join(" ".join((group, *rooms)) for group, rooms in groups.items())


def read(text):
    return Table.from_text(text).read(Choices())


@pytest.mark.parametrize(("text", "expected", "remarks"), list(cases()))
def test_list_is_read(text, expected, remarks):
    if expected.startswith("?"):
        with pytest.raises(InputError) as refusal:
            read(text)
        assert expected[2:] in str(refusal.value)
        return
    found, remarks = read(text), {line[0]: line[2:] for line in remarks.splitlines()}
    assert digest(found) == expected
    assert [str(row.row) for row in found.skipped if row.lost] == remarks.get("-", "").split()
    warnings = [*found.warnings, *(doubt.text for doubt in found.doubts)]
    if "!" in remarks:
        assert remarks["!"] in " ".join(warnings)
    else:
        assert [text for text in warnings if "names no unit" not in text] == []


def regular_cases():
    for case in cases():
        text, expected, _ = case.values
        widths = {len(row.cells) for row in Table.from_text(text).sheets[0].rows}
        if not expected.startswith("?") and len(widths) == 1:
            yield case


@pytest.mark.parametrize(("text", "expected", "remarks"), list(regular_cases()))
def test_a_title_empty_rows_and_columns_and_letter_case_change_nothing(text, expected, remarks):
    sheet = Table.from_text(text).sheets[0]
    rng, saved = random.Random(text), io.StringIO()
    writer = csv.writer(saved, delimiter=sheet.separator, quoting=csv.QUOTE_ALL)
    if "no header" not in remarks:
        writer.writerows([["", "Printed on 3 March"], []])
    # Capitals may be all that tells a heading from a room.
    recase = str if any(str(row.cells[0]).isupper() for row in sheet.rows) else str.upper
    for row in sheet.rows:
        writer.writerow(["", *(f"{recase(cell)} " for cell in row.cells), ""])
        writer.writerows([[]] * (rng.random() < 0.15))
    assert digest(read(saved.getvalue())).upper() == expected.upper()
