import pkgutil
import re
from pathlib import Path

import pytest

import floorplanner_gui as fp

PAGE = Path(__file__).parent.parent / "docs" / "command-line-and-api.md"


def test_the_example_in_the_docs_works(tmp_path, monkeypatch):
    (code,) = re.findall(r"```python\n(.*?)```", PAGE.read_text("utf-8"), re.DOTALL)
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(code, names)
    assert (len(names["report"]["rooms"]), names["report"]["unplaced"]) == (151, [])
    assert fp.review_project(fp.load_project("bar.floorplan")) == names["report"]
    assert Path("bar.pdf").read_bytes().startswith(b"%PDF")


def test_each_public_name_exists_is_documented_and_is_no_module():
    for name in fp.__all__:
        assert getattr(fp, name)
        assert f"`{name}" in PAGE.read_text("utf-8")
    assert not {module.name for module in pkgutil.iter_modules(fp.__path__)} & set(fp.__all__)


@pytest.mark.parametrize(
    "option",
    [{"method": "magic"}, {"objective": "area"}, {"seconds": 0}, {"seed": -1}, {"shrink": 2}],
)
def test_a_bad_option_is_named(option):
    with pytest.raises(fp.InputError, match=f"^{next(iter(option))} must be"):
        fp.solve_project(fp.load_project("bar"), **option)
