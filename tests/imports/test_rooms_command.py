"""What `floorplanner rooms` says about doubts and changes, and what `--into` writes."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from floorplanner_gui.files.project_file import load_project, save_project
from floorplanner_gui.model import SOUND_RULES, Layout, Placement, Rect
from tests.support.at_the_window import small_office
from tests.support.command import call, written

FAULTS = Path(__file__).with_name("samples") / "faults"


def test_a_new_project_has_the_sound_rules_and_the_lists_adjacencies(tmp_path):
    call("rooms", FAULTS / "adjacency_sheet.xlsx", "--into", path := tmp_path / "lab.json")
    rules = load_project(path).rules
    assert replace(rules, near=()) == SOUND_RULES
    assert [rule.weight for rule in rules.near] == [1, 1, 0.5, 0.5]
    call("rooms", FAULTS / "adjacency_sheet.xlsx", "--into", path)
    assert load_project(path).rules == rules


def test_adjacencies_that_are_declined_are_named_as_not_used():
    found = call("rooms", FAULTS / "adjacency_sheet.xlsx", "--no-near", "--json").json
    assert (found["near"], found["warnings"]) == ([], ["Not used: sheet “Adjacencies”."])


def test_a_dry_run_lists_the_changes_that_the_real_one_makes(tmp_path):
    placed = Placement(1, "Ground", Rect(0, 7000, 4000, 12_000), pinned=True)
    before = small_office(rooms=1).with_layout(Layout((placed,)))
    save_project(before, path := tmp_path / "office.json")
    table = written(tmp_path / "a.csv", "Group,Name,m²\nFinance,Office,18\nDesign,Studio,40")
    dry = call("rooms", table, "--into", path, "--dry-run", "--json")
    assert "Resized: Office of Finance, 15 m² → 18 m²" in dry.err
    assert [change["kind"] for change in dry.json["changes"]] == ["removed", "resized", "added"]
    assert load_project(path) == before
    assert call("rooms", table, "--into", path, "--json").json == dry.json
    after = load_project(path)
    assert (after.rooms[1].area, after.layout.placements) == (18, (placed,))


@pytest.mark.parametrize(
    ("text", "first", "second"),
    [
        ("Name,Number,m²\nOffice,6,12\nStore,2,7", 86, 19),
        ("Name,Darab,m²\nOffice,3,12\nStore,1,7", 19, 43),
        ("Name,Gross m²,Net m²\nOffice,14,12", 12, 14),
        ("Name,m²\nOffice,12\nStore,6\nKitchen,9\nTown hall,27", 54, 27),
    ],
)
def test_a_doubt_names_the_flags_that_give_the_other_reading(tmp_path, text, first, second):
    def read(*flags):
        found = call("rooms", written(tmp_path / "a.csv", text), "--json", *flags).json
        doubts = re.findall(r"the other reading, use (.*?)\.$", "\n".join(found["warnings"]), re.M)
        return sum(room["area"] * room["count"] for room in found["rooms"]), doubts

    area, (flags,) = read()
    assert area == first
    assert read(*flags.split()) == (second, [])


def test_people_without_any_area_ask_for_a_standard(tmp_path):
    table = written(tmp_path / "a.csv", "Team,Headcount\nClaims,12\nLegal,3")
    refused = call("rooms", table)
    assert refused.status == 2 and "--per-person" in refused.err
    rooms = call("rooms", table, "--per-person", "100sf", "--json").json["rooms"]
    assert [(round(room["area"], 2), room["people"]) for room in rooms] == [
        (111.48, 12),
        (27.87, 3),
    ]


def test_a_skipped_room_is_named_and_an_open_one_can_be_declined(tmp_path):
    table = written(tmp_path / "a.csv", "Room,m²\nOpen plan,90\nTerrace,-\nStore,7")
    found = call("rooms", table, "--json").json
    assert found["skipped"] == [{"row": 3, "reason": "no area, for “Terrace”"}]
    assert found["rooms"][0]["open"] and "--no-open" in found["warnings"][0]
    assert not call("rooms", table, "--json", "--no-open").json["rooms"][0]["open"]
