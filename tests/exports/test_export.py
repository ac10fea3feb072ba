"""What all formats have in common."""

import csv
import errno
import os
import subprocess
import sys
from xml.etree import ElementTree

import ezdxf
import ifcopenshell
import openpyxl
import pypdfium2
import pytest
from PySide6.QtGui import QImage

from floorplanner_gui.drawing.export import FORMATS, check_target, export
from floorplanner_gui.files.project_file import save_project
from floorplanner_gui.model import InputError
from tests.support.awkward import OFFICE, STATES


@pytest.mark.parametrize("state", STATES)
def test_a_project_in_any_state_gives_files_that_open(exported, state):
    project = STATES[state]
    rooms, placed = len(project.rooms), len(project.layout.placements)
    assert len(pypdfium2.PdfDocument(exported(project, ".pdf"))) > len(project.floors)
    assert 0 < QImage(exported(project, ".png")).width() < 32_000
    assert len(ElementTree.parse(exported(project, ".svg")).findall("*[@id='rooms']/*")) == placed
    assert exported(project, ".html").read_text("utf-8").count('class="room"') == placed
    assert not ezdxf.readfile(exported(project, ".dxf")).audit().has_errors
    assert len(ifcopenshell.open(exported(project, ".ifc")).by_type("IfcSpace")) == placed
    assert openpyxl.load_workbook(exported(project, ".xlsx")).active.max_row == 1 + rooms
    with exported(project, ".csv").open(encoding="utf-8-sig", newline="") as file:
        assert len(list(csv.reader(file))) == 1 + rooms


def test_the_ending_counts_in_any_letter_case(exported):
    assert exported(OFFICE, ".PnG").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("name", ["plan.dwg", "plan"])
def test_another_ending_is_refused_with_those_that_work(tmp_path, name):
    with pytest.raises(InputError, match=r"must end in \.pdf, \.svg, \.png"):
        export(OFFICE, tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_a_missing_folder_is_named_before_any_work(tmp_path):
    with pytest.raises(InputError, match="folder does not exist"):
        check_target(tmp_path / "nowhere" / "plan.pdf")


def test_ifc_without_its_extra_says_how_to_install_it(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    with pytest.raises(InputError, match=r"(?s)floorplanner-gui\[ifc\].*-m pip install"):
        export(OFFICE, tmp_path / "plan.ifc")


@pytest.mark.parametrize("ending", FORMATS)
def test_a_failed_export_leaves_the_old_file(exported, tmp_path, monkeypatch, ending):
    def disk_is_full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    old = tmp_path / f"plan{ending}"
    old.write_text("old")
    monkeypatch.setattr(os, "fsync", disk_is_full)
    with pytest.raises(InputError, match="the disk is full"):
        exported(OFFICE, ending)
    assert [(path, path.read_text()) for path in tmp_path.iterdir()] == [(old, "old")]


def test_drawings_need_no_display(tmp_path):
    save_project(OFFICE, tmp_path / "office.json")
    code = (
        "from floorplanner_gui.drawing.export import export\n"
        "from floorplanner_gui.files.project_file import load_project\n"
        "for e in 'pdf', 'svg', 'png', 'html': export(load_project('office.json'), f'office.{e}')"
    )
    absent = "DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"
    environment = {key: value for key, value in os.environ.items() if key not in absent}
    environment["QT_QPA_PLATFORMTHEME"] = "gtk3"
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, env=environment, check=True)
    assert {path.suffix for path in tmp_path.iterdir()} == {
        ".json",
        ".pdf",
        ".svg",
        ".png",
        ".html",
    }
