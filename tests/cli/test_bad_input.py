import json
import math
from pathlib import Path
from unittest import mock

import pytest

from tests.support.command import call, example, run_capped, written


def changed(*steps, to):
    content = inner = example()
    for step in steps[:-1]:
        inner = inner[step]
    inner[steps[-1]] = to
    return content


TEXT = json.dumps(example(), indent=1)
AREA = "groups", 1, "rooms", 2, "area"
BAD_FILES = {
    "empty": ("", "The file is empty"),
    "cut off": (TEXT[:500], "is cut off", "line "),
    "nested": ('{\n"a":\n' + "[" * 100_000, "nested more than 100 deep", "line 3"),
    "nested key": (changed("x", to=json.loads("[" * 200 + "]" * 200)), "nested", "in x"),
    "not JSON": ("Name;Area\nOffice;12", "not a Floorplanner project"),
    "other JSON": ({"type": "Feature"}, "not a Floorplanner project"),
    "last comma": ('{"a": [1,\n2,\n]}', "comma at line 2"),
    "comment": ("// Draft\n" + TEXT, "comment at line 1"),
    "double comma": (TEXT.replace('"sM-3M",', '"sM-3M",,'), "damaged at line 4"),
    "repeated key": (TEXT.replace('"name"', '"version"', 1), '"version" appears twice', "line 4"),
    "newer": (changed("version", to=3), "version 3", "newer Floorplanner"),
    "wrong type": (changed(*AREA, to="18"), "groups[1].rooms[2].area", "Math 2", "a number"),
    "NaN": (changed(*AREA, to=math.nan), "groups[1].rooms[2].area", "NaN"),
    "negative": (changed(*AREA, to=-18), "groups[1].rooms[2].area", "greater than 0", "-18"),
    "half a room": (changed(*AREA[:-1], "count", to=1.5), "rooms[2].count", "whole number"),
    "infinite corner": (changed("plans", "M", "outline", 1, 0, to=math.inf), "M.outline[1][0]"),
    "missing key": (changed("floors", 0, to={"name": "A"}), "floors[0].plan", "is missing"),
    "unknown plan": (changed("floors", 1, "plan", to="X"), "floors[1].plan", "unknown plan “X”"),
    "unknown floor": (changed("groups", 0, "floors", to=["Roof"]), "groups[0].floors", "“Roof”"),
    "unknown rule": (changed("rules", "objective", to="best"), "rules.objective", "'walk'"),
    "skew wall": (changed("plans", "M", "outline", 2, to=[31, 8]), "“M”", "skew", "(31, 8)"),
    "corridor outside": (
        changed("plans", "M", "corridors", to=[[[3, 3], [37, 3], [37, 5], [3, 5]]]),
        "corridor 1 is outside the outline at (33.5, 4)",
    ),
    "no stairs": (changed("plans", "M", "stairs", to=[]), "“M”", "no stairs"),
    "no rooms": (changed("groups", to=[]), "room"),
}


@pytest.mark.parametrize("case", BAD_FILES)
def test_a_bad_file_is_refused_with_its_cause_and_place(tmp_path, case):
    content, *words = BAD_FILES[case]
    result = call("solve", written(tmp_path / "bad.json", content), "-o", tmp_path / "out.json")
    assert (result.status, result.out) == (2, "")
    assert [word for word in words if word not in result.err] == []
    assert not (tmp_path / "out.json").exists()


@pytest.mark.parametrize("case", ["nested", "skew wall"])
def test_a_bad_file_takes_little_time_and_gives_one_json_object(tmp_path, case):
    path = written(tmp_path / "bad.json", BAD_FILES[case][0])
    result = run_capped("solve", path, "--json", megabytes=300, cpu_seconds=4)
    assert result.status == 2
    assert result.err == f"floorplanner: {result.json['error']}\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("slove bar", "Did you mean “solve”?"),
        ("bar --json", "takes one file"),
        ("solve", "FILE"),
        ("solve missing.json", "There is no file “missing.json”"),
        ("solve .", "is a folder"),
        ("solve bar --seconds 0", "--seconds: must be a number above 0"),
        ("solve bar --seconds nan", "--seconds: must be a number above 0"),
        ("solve bar --seed -1", "--seed: must be a whole number"),
        ("solve bar --shrink 95", "at most 1"),
        ("solve bar --method magic", "assign-greedy"),
        ("solve bar -o missing/out.json", "its folder does not exist"),
        ("solve bar -o out.jpg", "png"),
        ("export bar out.doc", "png"),
        ("report bar --units yards", "metric or imperial"),
        ("rooms list.csv --column area", "ROLE=COLUMN"),
        ("rooms list.csv --add", "--add needs --into"),
        ("plan a.dxf --outline A", "--corridor"),
        ("plan a.dxf --outline A --corridor B --unit ells", "--unit must be one of"),
    ],
)
def test_bad_arguments_are_named(tmp_path, monkeypatch, line, cause):
    monkeypatch.chdir(tmp_path)
    result = call(*line.split())
    assert result.status == 2
    assert cause in result.err
    assert list(tmp_path.iterdir()) == []


def test_an_unexpected_error_goes_to_a_log_file(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    with mock.patch("floorplanner_gui.cli.reporting.report_entry", side_effect=KeyError("door")):
        result = call("report", "bar")
    assert result.status == 3
    assert "Traceback" not in result.err
    assert "Traceback" in Path(result.err.split(" are in ")[1].strip()).read_text("utf-8")
