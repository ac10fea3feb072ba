"""Formats, encodings, sheets, and the user's choices."""

from datetime import date
from pathlib import Path

import pytest

from floorplanner_gui.files.tables import Choices, Table, read_room_list
from floorplanner_gui.model import InputError, Units
from tests.imports.workbooks import ods, xlsx
from tests.support.command import call

SAMPLES = Path(__file__).with_name("samples")
ROWS = [
    ["Group", "Name", "Count", "Area (m²)"],
    ["Bürger", "=1+1 <Büro> & 研究", 3, 12.5],
    [None, "Hall", 1, 1.125],
    ["Sales", "Shop", 2, 40],
]
ROOMS = [
    ("Bürger", "=1+1 <Büro> & 研究", 3, 12.5),
    ("Bürger", "Hall", 1, 1.125),
    ("Sales", "Shop", 2, 40),
]


def rooms(found):
    return [(room.group, room.name, room.count, room.area) for room in found.rooms]


def pasted(text, **choices):
    return Table.from_text(text).read(Choices(**choices))


@pytest.mark.parametrize(
    ("name", "count", "groups", "area"),
    [
        ("raumprogramm.csv", 64, 2, 1142.0),
        ("schedule_utf16.txt", 4, 2, 148.64),
        ("sizes_as_columns.csv", 22, 3, 264.0),
    ],
)
def test_samples_give_their_totals(name, count, groups, area):
    found = call("rooms", SAMPLES / name, "--json").json["rooms"]
    assert sum(room["count"] for room in found) == count
    assert len({room["group"] for room in found}) == groups
    assert sum(room["count"] * room["area"] for room in found) == pytest.approx(area, abs=0.01)


def test_xlsx_and_ods_keep_numbers_and_names_as_they_are(tmp_path):
    assert rooms(read_room_list(xlsx(tmp_path / "a.xlsx", {"Rooms": ROWS}))) == ROOMS
    assert rooms(read_room_list(ods(tmp_path / "a.ods", ROWS))) == ROOMS


def test_xls_with_merged_cells_truth_values_and_a_date():
    found = read_room_list(SAMPLES / "rooms.xls")
    assert [(r.group, r.count, r.area, r.daylight) for r in found.rooms] == [
        ("Bürgeramt", 3, 12.5, True),
        ("Bürgeramt", 1, 1.125, True),
        ("Archiv", 2, 40, False),
    ]
    assert "D7 (“2026-05-12”) is a date" in found.skipped[-1].reason


def test_the_content_tells_the_format_and_not_the_ending(tmp_path):
    assert rooms(read_room_list(xlsx(tmp_path / "a.csv", {"Rooms": ROWS}))) == ROOMS
    (tmp_path / "a.xls").write_text("Name\tArea\nOffice\t12\n")
    assert rooms(read_room_list(tmp_path / "a.xls")) == [("Rooms", "Office", 1, 12)]


def test_merged_groups_and_floors_hold_for_their_rows_but_a_merged_area_counts_once(tmp_path):
    def merge(book, sheet):
        for cells, value in (("A2:A4", "Finance"), ("B2:B3", "Level 1"), ("D3:D4", 30)):
            sheet.merge_range(cells, value)

    rows = [
        ["Group", "Floor", "Name", "Area"],
        *([None, None, n, 12] for n in "AB"),
        [None, None, "C"],
    ]
    found = read_room_list(xlsx(tmp_path / "a.xlsx", {"Rooms": rows}, merge))
    assert [(r.group, r.floors, r.area) for r in found.rooms] == [
        ("Finance", ("Level 1",), 12),
        ("Finance", ("Level 1",), 30),
    ]
    assert found.skipped == ((4, "no area", True, "C"),)


def test_a_date_is_no_area_and_a_formula_is_its_last_value(tmp_path):
    def finish(book, sheet):
        sheet.write_datetime("B2", date(2026, 5, 12), book.add_format({"num_format": "d. mmm"}))
        sheet.write_formula("B3", "=3*4", None, 12)

    found = read_room_list(xlsx(tmp_path / "a.xlsx", {"A": [["Name", "m²"], ["A"], ["B"]]}, finish))
    assert rooms(found) == [("Rooms", "B", 1, 12)]
    assert "is a date" in found.skipped[0].reason


def test_a_unit_that_only_the_number_format_shows(tmp_path):
    def finish(book, sheet):
        sheet.write("B2", 100, book.add_format({"num_format": '#,##0 "SF"'}))

    found = read_room_list(xlsx(tmp_path / "a.xlsx", {"A": [["Name", "Area"], ["A"]]}, finish))
    assert found.rooms[0].area == pytest.approx(9.290304)
    assert "number format" in found.warnings[0]


def test_the_sheet_with_the_rooms_is_found_and_another_can_be_chosen(tmp_path):
    sheets = {
        "Cover": [["Town hall"], ["Revision", 3]],
        "Empty": [],
        "Summary": [["Department", "Area m²"], *([f"D{n}", 100 + n] for n in range(9))],
        "Rooms": ROWS,
        "Annex": [["Name", "Area m²"], ["Shed", 9]],
        "Old": [*ROWS, *ROWS[1:]],
    }
    path = xlsx(tmp_path / "a.xlsx", sheets, lambda book, sheet: sheet.hide())
    found = read_room_list(path)
    assert rooms(found) == ROOMS
    assert "also on “Summary”, “Annex”" in found.warnings[0]
    for name in ("annex", "5"):
        assert rooms(read_room_list(path, Choices(sheet=name))) == [("Annex", "Shed", 1, 9)]
    with pytest.raises(InputError, match=r"no sheet “Wing”.*“Cover”"):
        read_room_list(path, Choices(sheet="Wing"))


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((e, "Büro 研究") for e in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        ("utf-32", "Büro"),
        ("cp1252", "Salle de réunion près de l’entrée"),
        ("cp1252", "Dirección"),
        ("cp1250", "Księgowość"),
        ("cp1250", "Účtárna a ředitel"),
        ("cp1251", "Кабинет директора"),
        ("cp850", "Büro für Gäste"),
        ("mac_roman", "Büro für Gäste"),
    ],
)
def test_encodings(tmp_path, encoding, name, newline):
    (path := tmp_path / "a.csv").write_text(f"Name;Area\n{name};12,5\n", encoding, newline=newline)
    assert rooms(read_room_list(path)) == [("Rooms", name, 1, 12.5)]


def test_mixed_double_and_chosen_encodings(tmp_path):
    path = tmp_path / "a.csv"
    path.write_bytes("Name,m²\nBüro,12\n".encode() + "Küche,9\n".encode("cp1252"))
    assert [room.name for room in read_room_list(path).rooms] == ["Büro", "Küche"]
    path.write_text("Name,m²\nBüro,12\n".encode().decode("cp1252"), "utf-8")
    assert read_room_list(path).rooms[0].name == "Büro"
    path.write_text("Name,Area\n会议室,12\n", "gb18030")
    assert "--encoding" in read_room_list(path).warnings[0]
    assert read_room_list(path, Choices(encoding="gb18030")).rooms[0].name == "会议室"
    with pytest.raises(InputError, match="no encoding named"):
        read_room_list(path, Choices(encoding="klingon"))


def test_remarks_are_not_taken_for_names():
    found = pasted(",Qty,m²,\nOffice,2,12,near the door\nOffice,1,18,with a view")
    assert {room.name for room in found.rooms} == {"Office"}


@pytest.mark.parametrize("column", ["C", "c", "3", "Wanted", "wanted "])
def test_a_column_is_chosen_by_letter_number_or_header(column):
    found = pasted("Name,Area,Wanted\nOffice,12,14", columns={"area": column})
    assert rooms(found) == [("Rooms", "Office", 1, 14)]


def test_the_other_choices():
    text = "Name\tNumber\tArea m²\nOffice\t6\t12\nHall\t2\t1,125"
    assert [r.area for r in pasted(text, decimal=".").rooms] == [12, 1125]
    assert [r.area for r in pasted(text, decimal=",").rooms] == [12, 1.125]
    assert [r.count for r in pasted(text, decimal=".", columns={"count": "none"}).rooms] == [1, 1]
    in_feet = pasted(text, decimal=".", unit=Units.IMPERIAL)
    assert in_feet.rooms[0].area == pytest.approx(1.11483648)
    assert "names another unit" in " ".join(in_feet.warnings)
    assert pasted("Name,Area\nOffice,12 m²", unit=Units.IMPERIAL).rooms[0].area == 12
    two = "Room,Qty,Area\nOffice,2,12\n\nRoom,Area,Qty\nStore,6,3"
    assert rooms(pasted(two, header_row=4)) == [("Rooms", "Store", 3, 6)]
    spread = pasted("Type,Area,X,Y\nOffice,12,20,30", columns={"count": "C,D"})
    assert rooms(spread) == [("X", "Office", 20, 12), ("Y", "Office", 30, 12)]


@pytest.mark.parametrize(
    ("choices", "cause"),
    [
        ({"columns": {"area": "Size"}}, "no column “Size”; there are A"),
        ({"columns": {"size": "B"}}, "no kind of column"),
        ({"columns": {"area": "B", "count": "B"}}, "chosen twice"),
        ({"columns": {"area": "A"}}, r"A2 \(“Office”\) is not an area"),
        ({"header_row": 9}, "row 9 is empty"),
    ],
)
def test_wrong_choices_are_named(choices, cause):
    with pytest.raises(InputError, match=cause):
        pasted("Name,Area\nOffice,12", **choices)


@pytest.mark.parametrize(
    ("header", "cells", "daylight"),
    [
        ("Daylight", ["yes", "NO", ""], [True, False, True]),
        ("Tageslicht", ["x", "", "X"], [True, False, True]),
        ("Lumière du jour", ["", "non", ""], [True, False, True]),
        ("Innenliegend", ["", "x", ""], [True, False, True]),
        ("Window", ["1", "0", "if possible"], [True, False, True]),
    ],
)
def test_daylight(header, cells, daylight):
    found = pasted("\n".join([f"Name;Area;{header}", *(f"Office;12;{cell}" for cell in cells)]))
    assert [room.daylight for room in found.rooms] == daylight


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "it is empty"),
        (b";;\n;;\n", "it is empty"),
        (b"Name,Area\n", "a header, but no rooms"),
        (b"PK\x03\x04 cut off", "damaged or cut off"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (b"<html><table>", "save it as XLSX or CSV"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01\x02\x03\0\0", "not a table"),
        ("Name,Area\nOffice,12".encode("utf-16")[:-1], "cut off"),
    ],
)
def test_files_that_are_no_lists(tmp_path, content, cause):
    (path := tmp_path / "rooms.csv").write_bytes(content)
    with pytest.raises(InputError, match=f"rooms.csv.*{cause}"):
        read_room_list(path)
