"""A damaged file is refused in words, or opens as a project that can be reported and saved.

`python -m tests.project_file.test_fuzz SECONDS` goes on for longer, with new seeds.
"""

import copy
import json
import math
import random
import sys
import time
from pathlib import Path

import pytest

from floorplanner_gui.files.project_file import dumps, loads
from floorplanner_gui.files.project_file.json_text import decode
from floorplanner_gui.files.report import report_entry, report_text
from floorplanner_gui.model import InputError

SAMPLE = Path(__file__).with_name("version-1.floorplan").read_bytes()
ODD_VALUES = [
    None, True, False, 0, -1, 1, 2, 7, 0.0004, -0.0, 1e-320, 1e308, 10**400, 10**9, math.nan,
    math.inf, "", " ", "3", "Ground", "Draft", "Finance", "Stairs", "\0", "\ud800", [], [[]], {},
    [0, 0], [0, 0, 0, 0], [[0, 0]], {"name": 1},
]  # fmt: skip


def slots(value):
    keys = value if isinstance(value, dict) else range(len(value)) if type(value) is list else ()
    for key in keys:
        yield value, key
        yield from slots(value[key])


def with_changed_values(chance):
    content = json.loads(SAMPLE)
    for _ in range(chance.choice([1, 1, 2, 3])):
        (owner, key), (other, other_key) = chance.choices(list(slots(content)), k=2)
        match chance.randrange(5):
            case 0:
                del owner[key]
            case 1:
                owner[key] = copy.deepcopy(other[other_key])
            case 2 if isinstance(owner, list):
                owner.append(copy.deepcopy(owner[key]))
            case 3 if type(owner[key]) is int:
                owner[key] += chance.choice([-30, -3, -1, 1, 3, 30])
            case _:
                owner[key] = copy.deepcopy(chance.choice(ODD_VALUES))
    return json.dumps(content).encode()


def with_changed_bytes(chance):
    start = chance.randrange(len(SAMPLE))
    end = start + chance.choice([0, 1, 1, 5, 100, len(SAMPLE)])
    filler = chance.choice([b"", chance.randbytes(1), b'"', b"\\", b"[", b"}", b"9" * 5000])
    return SAMPLE[:start] + filler + SAMPLE[end:]


def opens(content):
    try:
        project = loads(decode(content))
    except InputError as error:
        assert 10 < len(str(error)) < 1000
        return False
    assert loads(dumps(project)) == project
    report = report_entry(project)
    assert json.dumps(report, allow_nan=False) and report_text(project, report)
    return True


@pytest.mark.parametrize("damage", [with_changed_values, with_changed_bytes])
def test_damage_is_refused_or_harmless(damage):
    assert {opens(damage(random.Random(seed))) for seed in range(400)} == {True, False}


if __name__ == "__main__":
    end, tried = time.monotonic() + float(sys.argv[1]), 0
    while time.monotonic() < end:
        for damage in with_changed_values, with_changed_bytes:
            seed, tried = random.randrange(10**9), tried + 1
            try:
                opens(damage(random.Random(seed)))
            except Exception as error:
                print(damage.__name__, seed, ascii(error)[:200])
    print(f"{tried} files")
