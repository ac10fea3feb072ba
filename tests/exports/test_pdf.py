"""The drawing set, read back with PDFium."""

import re
from dataclasses import replace

import numpy as np
import pypdfium2
import pytest
from PySide6.QtGui import QPageRanges, QPageSize
from PySide6.QtPrintSupport import QPrinter

from floorplanner_gui.drawing.sheets.drawing_set import best_paper
from floorplanner_gui.drawing.sheets.printing import new_printer, print_set
from floorplanner_gui.model import Group, InputError, Layout, Rect, RoomLine, Units
from floorplanner_gui.model.sheet_setup import SheetSetup
from floorplanner_gui.review import review
from tests.support.awkward import MARKUP, NAME, OFFICE, PLAN, STATES
from tests.support.deep_floor import DEEP, crowded
from tests.support.furnished import furnished

DOTS_PER_MM = 3


def texts(path):
    pages = pypdfium2.PdfDocument(path)
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pages]


def corridor_length_on_paper(path, page):
    """In millimetres: the longest run of the corridor's colour in the rendered page."""
    bitmap = pypdfium2.PdfDocument(path)[page].render(DOTS_PER_MM * 25.4 / 72, rev_byteorder=True)
    is_corridor = (np.abs(bitmap.to_numpy()[..., :3] - np.int16([0xEE, 0xEC, 0xE6])) < 2).all(2)
    return is_corridor.sum(axis=1).max() / DOTS_PER_MM


def set_up(project, **choices):
    return replace(project, sheet_setup=SheetSetup(**choices))


def with_length(millimetres):
    shapes = {"outline": Rect(0, 0, millimetres, 12_000).ring}
    shapes["corridors"] = (Rect(0, 5000, millimetres, 7000).ring,)
    return OFFICE.with_plan(replace(PLAN, **shapes))


def test_the_set_is_a_summary_each_floor_and_the_schedule(exported):
    summary, ground, upper, schedule = texts(exported(set_up(OFFICE, solver_remarks=True), ".pdf"))
    judged = review(OFFICE)
    for expected in ("Stacking", f"{judged.walk:.1f} m", f"{judged.proximity:.1f} m", "5 of 6"):
        assert expected in summary
    assert "1 room not placed, 1 room shrunk" in summary
    assert all(text in ground for text in ("Ground", "Finance", "40 m²", "30.00 m", "2 of 4"))
    assert "shrunk to 90%" in upper
    assert "Finance" not in upper
    assert re.search(r"Not placed.*Hall.*1250\.0 m².*fits no edge", schedule)


def test_names_stay_text(exported):
    pages = texts(exported(OFFICE, ".pdf"))
    # Without a font for them, Chinese letters are printed as boxes.
    assert all(NAME[:-2] in page for page in pages)
    assert MARKUP in pages[-1]
    assert pypdfium2.PdfDocument(exported(OFFICE, ".pdf")).get_metadata_value("Title") == NAME


@pytest.mark.parametrize(
    ("length", "units", "scale", "ratio", "paper_width"),
    [
        (30_000, Units.METRIC, "1:100", 100, 420),
        (70_000, Units.METRIC, "1:200", 200, 420),
        (100_000, Units.METRIC, "1:200", 200, 594),
        (400_000, Units.METRIC, "1:500", 500, 1189),
        (30_000, Units.IMPERIAL, '1/8" = 1\'-0"', 96, 432),
    ],
)
def test_a_floor_measures_true_to_its_stated_scale(
    exported, length, units, scale, ratio, paper_width
):
    path = exported(with_length(length), ".pdf", units)
    assert scale in texts(path)[1]
    assert units.compact_area(40) in texts(path)[1]
    assert pypdfium2.PdfDocument(path)[1].get_width() * 25.4 / 72 == pytest.approx(
        paper_width, abs=1
    )
    assert corridor_length_on_paper(path, 1) == pytest.approx(length / ratio, abs=1)


def test_feet_leave_no_metres(exported):
    text = " ".join(texts(exported(OFFICE, ".pdf", Units.IMPERIAL)))
    assert "431 ft²" in text
    assert "98'-5 1/8\"" in text
    assert not re.search(r"\d m\b|m²", text)


def test_the_schedule_runs_on_and_loses_no_room(exported):
    lines = tuple(RoomLine(10, (n,), f"Office {n}x") for n in range(1, 501))
    project = replace(OFFICE, groups=(Group("Sales", lines),), layout=Layout())
    pages = texts(exported(project, ".pdf"))
    assert re.findall(r"Office (\d+)x", " ".join(pages)) == [str(n) for n in range(1, 501)]
    assert "continued" in pages[-1]


@pytest.mark.parametrize("remarks", [True, False])
def test_the_solvers_remarks_are_there_only_if_asked_for(exported, remarks):
    for project, remark in (
        (STATES["no corridor"], "there is no corridor"),
        (STATES["overlap"], "overlaps"),
        (OFFICE, "fits no edge"),
        (DEEP, "not proven optimal"),
        (DEEP, "Proximity"),
    ):
        pages = texts(exported(set_up(project, solver_remarks=remarks), ".pdf"))
        assert (remark in " ".join(pages)) == remarks


def test_a_client_is_still_told_what_is_missing(exported):
    summary, _, upper, schedule = texts(exported(OFFICE, ".pdf"))
    assert "1 room not placed, 1 room shrunk" in summary
    assert "shrunk to 90%" in upper
    assert re.search("Not placed.*Hall", schedule)


def test_the_chosen_paper_scale_and_title_block_are_on_every_sheet(exported):
    block = {"author": "<b>Studio</b> & Co", "date": "3 May 2027", "revision": "C2"}
    path = exported(set_up(OFFICE, paper="a 2", orientation="portrait", scale=125, **block), ".pdf")
    size = [side * 25.4 / 72 for side in pypdfium2.PdfDocument(path)[1].get_size()]
    assert size == pytest.approx([420, 594], abs=1)
    assert all(text in page for page in texts(path) for text in (*block.values(), "A2"))
    assert "1:125" in texts(path)[1]
    assert corridor_length_on_paper(path, 1) == pytest.approx(30_000 / 125, abs=1)


def test_a_chosen_scale_gets_the_smallest_paper_that_holds_it(exported):
    assert re.search("1:50 .*A1", texts(exported(set_up(OFFICE, scale=50), ".pdf"))[1])


def test_a_floor_too_large_for_its_paper_is_cut_into_parts_at_the_true_scale(exported):
    path = exported(set_up(OFFICE, paper="A4", orientation="landscape", scale=100), ".pdf")
    parts = [k for k, page in enumerate(texts(path)) if "Ground, part" in page]
    assert len(parts) == 2
    assert "0.01" in texts(path)[parts[0]] and "0.01" not in texts(path)[parts[1]]
    # Both parts show the 21 mm where they overlap.
    assert sum(corridor_length_on_paper(path, k) for k in parts) == pytest.approx(321, abs=2)


@pytest.mark.parametrize(
    ("choices", "message"),
    [({"paper": "A9"}, "“A9”.*A4, A3"), ({"paper": "A4", "scale": 5}, "At 1:5 .* smaller scale")],
)
def test_a_setup_that_gives_no_sheets_is_explained(exported, choices, message):
    with pytest.raises(InputError, match=message):
        exported(set_up(OFFICE, **choices), ".pdf")


@pytest.mark.parametrize("wanted", [True, False])
def test_dimensions_run_from_wall_to_wall_along_the_facade(exported, wanted):
    ground = texts(exported(set_up(OFFICE, dimensions=wanted), ".pdf"))[1]
    assert [figure in ground for figure in ("8.00 m", "2.47 m", "30.00 m")] == [wanted] * 3


@pytest.mark.parametrize("scale", [50, 200, 500])
def test_every_room_has_its_number_on_the_plan_and_its_name_on_the_sheet(exported, scale):
    project = set_up(crowded(), scale=scale)
    words = texts(exported(project, ".pdf"))[1].split()
    for room in project.rooms.values():
        assert room.name in words
        # A room that leaves its name to the key has its number in both places.
        assert words.count(room.number) == (1 if scale == 50 else 2)


def test_the_summary_shows_the_floors_at_the_users_heights(exported):
    floors = tuple(replace(floor, height=4200) for floor in OFFICE.floors)
    assert "+4.20 m" in texts(exported(replace(OFFICE, floors=floors), ".pdf"))[0]
    assert "+3.50 m" not in texts(exported(OFFICE, ".pdf"))[0]


def test_the_schedule_gives_sides_only_for_rectangles(exported):
    schedule = texts(exported(DEEP, ".pdf"))[-1]
    assert re.search(
        "Büro Design 16.0 m² 16.0 m² 4.00 m 4.00 m #3 Meeting Shared 30.0 m² 45.0 m² P", schedule
    )


def test_notes_and_dimension_lines_are_printed(exported):
    ground = texts(exported(DEEP, ".pdf"))[1]
    assert all(text in ground for text in ("Keep <this> clear", "second line", "5.00 m"))


def printer_to(path, project):
    printer = new_printer(project, best_paper(project, Units.METRIC))
    printer.setOutputFileName(str(path))
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    return printer


def test_printing_takes_the_scale_that_fits_the_printers_paper(qapp, tmp_path):
    path = tmp_path / "printed.pdf"
    print_set(printer_to(path, OFFICE), OFFICE, Units.METRIC)
    assert re.search("1:200.*A4", texts(path)[1])
    assert corridor_length_on_paper(path, 1) == pytest.approx(150, abs=1)


def test_printing_a_range_of_pages(qapp, tmp_path):
    path, project = tmp_path / "printed.pdf", furnished("sM-3M")
    printer = printer_to(path, project)
    printer.setPrintRange(QPrinter.PrintRange.PageRange)
    printer.setPageRanges(QPageRanges.fromString("2-3"))
    print_set(printer, project, Units.METRIC)
    assert [re.search(r"(\d) of 5", page)[1] for page in texts(path)] == ["2", "3"]
    printer.setPageRanges(QPageRanges.fromString("8-9"))
    with pytest.raises(InputError, match="the last one is page 5"):
        print_set(printer, project, Units.METRIC)
