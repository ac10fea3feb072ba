"""Past a limit, a file is refused at once: within a cap on memory and processor time."""

import zipfile

import ezdxf
import pytest

from floorplanner_gui.files.limits import MAX_DXF_BYTES, MAX_ROOMS, MAX_TABLE_BYTES
from floorplanner_gui.files.tables import read_room_list
from tests.imports.workbooks import ods, ods_cell, ods_row, xlsx
from tests.support.command import run_capped

ROWS = [["Name", "Area"], ["Office", 12]]


def sparse(path, size):
    with path.open("wb") as file:
        file.truncate(size + 1)


def packed_large(path):
    with zipfile.ZipFile(
        xlsx(path, {"A": ROWS}), "a", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as zip:
        zip.writestr("xl/worksheets/sheet2.xml", bytes(MAX_TABLE_BYTES + 1))


def nested_blocks(path):
    """Ten to the twelfth lines, in a file of a few kilobytes."""
    document = ezdxf.new()
    document.blocks.new("B0").add_line((0, 0), (1, 0))
    for level in range(1, 13):
        block = document.blocks.new(f"B{level}")
        for copy in range(10):
            block.add_blockref(f"B{level - 1}", (copy, 0))
    document.modelspace().add_blockref("B12", (0, 0))
    document.saveas(path)


def long_texts(path):
    xlsx(path, {"A": [["x" * 32_000] * 10] * 1000})


FILES = {
    "large.csv": (lambda path: sparse(path, MAX_TABLE_BYTES), "limit of 50 MB"),
    "rows.csv": (lambda path: path.write_text("a,1\n" * 1_000_000), "limit of 100,000 rows"),
    "lines.csv": (lambda path: path.write_text("\n" * 40_000_000), "lines; the limit"),
    "cells.csv": (lambda path: path.write_text("," * 40_000_000), "cells; the limit"),
    "count.csv": (lambda path: path.write_text("Name,Qty,Area\nA,1e30,9"), "limit is 20,000"),
    "packed.xlsx": (packed_large, "unpacked, it is larger than the limit of 50 MB"),
    "far.xlsx": (
        lambda path: xlsx(path, {"A": ROWS}, lambda _, sheet: sheet.write("XFD1048576", 1)),
        "reaches to cell XFD1048576",
    ),
    "texts.xlsx": (long_texts, "its text is larger"),
    "repeats.ods": (
        lambda path: ods(path, ROWS, ods_row(ods_cell(1, 16_000), 1_000_000)),
        "limit is 5,000,000 cells",
    ),
    "large.dxf": (lambda path: sparse(path, MAX_DXF_BYTES), "limit of 300 MB"),
    "blocks.dxf": (nested_blocks, "limit of 5,000,000 lines"),
}


@pytest.mark.parametrize("name", FILES)
def test_refused_at_once(tmp_path, name):
    make, cause = FILES[name]
    make(path := tmp_path / name)
    command = ("plan", "--outline=0", "--corridor=0") if name.endswith("dxf") else ("rooms",)
    result = run_capped(*command, path, megabytes=500, cpu_seconds=10)
    path.unlink()
    assert result.status == 2
    assert cause in result.err
    assert "Traceback" not in result.err


def test_a_list_at_the_limit_is_read(tmp_path):
    rows = (f"G{n // 20},Room {n},{10 + n % 7}" for n in range(MAX_ROOMS))
    (path := tmp_path / "a.csv").write_text("\n".join(("Group,Name,Area", *rows)))
    assert len(read_room_list(path).rooms) == MAX_ROOMS
